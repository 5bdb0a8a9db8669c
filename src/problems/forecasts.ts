import { dayOf, dayText } from "../cells";
import {
  boundaryAfter,
  boundaryAt,
  type Data,
  type DemandEvent,
  type DemandSeries,
  overlay,
  periodsBefore,
  periodsUntil,
  readingOf,
  timelineOf,
} from "../data";
import { forecastInSteps, type ItemForecast, type ItemHistory, steadyForecast } from "../forecast";
import { addTo, finished, mapInSteps, type Period, periodsIn, USUAL_CALENDAR } from "../model";
import { planningDay, yearsIn } from "./durations";
import { Given } from "./given";
import { historyReading } from "./history";
import { plannedDays, withoutEvents, withPlannersWord } from "./planners-word";
import { unitsInDemand } from "./quantities";
import { applyReceipts } from "./receipts";
import { varianceOver } from "./uncertainty";

/** An item's forecast, in units, with the dates and the history that it rests on. */
export interface DatedForecast {
  /** From the history alone, in its periods. */
  base: ItemForecast;
  /** With the planner's word, which puts it in days. */
  final: ItemForecast;
  period: Period;
  /** The periods that were over by `today`, as sold, and the day after the last. */
  history: Float64Array;
  /** The same, without its events. */
  counted: Float64Array;
  ends: number;
  today: number;
  /** Whether the history says when it was. If not, it is taken to have just ended. */
  isDated: boolean;
  /** The first and last day that have a figure of the planner's, counted from today. */
  planned?: [first: number, last: number];
  events: readonly DemandEvent[];
}

/** An item's history, as of the day that is planned from. */
interface Past extends Pick<DatedForecast, "period" | "history" | "ends" | "isDated"> {
  index: number;
  periodsPerYear: number;
  item: ItemHistory & { values: Float64Array };
  planned?: Float64Array;
  /** A year's demand, where that is stated and the history gives at most its deviation. */
  stated?: number;
  /** A year's variance, where there is no history to give it. */
  variance?: number;
}

export function givenFor(data: Data, index: number, offer: number): Given {
  const own = data.items[index][offer];
  const layer = overlay(own.defaults.shared, own.own, own.defaults.pairs);
  return new Given({ offer: own, layer, allotment: { offer, isAlone: false }, data, index });
}

/** The planner's figures: a table of their own, or else those of the history's own row from today on. */
function plannedFor(given: Given, series: DemandSeries | undefined, scale: number): Float64Array | undefined {
  const { offer, data } = given.inputs;
  const { today, asOf } = data;
  const hasPast = series !== undefined && !series.isForecast && periodsBefore(today, series) > 0;
  // A sale that is dated ahead says nothing of the days around it.
  const isAhead =
    series &&
    (series.isForecast || (series.ends ?? 0) > today) &&
    !(hasPast && series.isFromLog && series.period === "day");
  const table = offer.outlook?.planned ?? (isAhead ? series : undefined);
  if (!table || asOf !== undefined) return undefined;
  // Beside a history, the running period holds its sales so far, and zeros ahead are only cells that wait to be filled.
  const isBeside = hasPast && table === series;
  const days = plannedDays(table, table === series ? scale : unitsInDemand(given), today, isBeside ? today : -Infinity);
  return days.some((figure) => (isBeside ? figure > 0 : figure >= 0)) ? days : undefined;
}

/** The day after the latest such month that is over. Without it, a season would fall in the wrong months. */
function endOfMonth(month: number | undefined, today: number): number | undefined {
  if (month === undefined) return undefined;
  const [year] = dayText(today).split("-").map(Number);
  return [year, year - 1].map((each) => dayOf(each, month + 1, 1)).find((end) => end <= today);
}

function pastOf(data: Data, index: number): Past | undefined {
  const given = givenFor(data, index, 0);
  const [demand, reading, { outlook }] = [given.reading("demand"), historyReading(given), given.inputs.offer];
  if (!demand) return undefined;
  const series = reading?.series;
  const period = !series || series.period === "hour" || series.period === "second" ? "day" : series.period;
  const scale = (reading?.unit.scale ?? 1) * unitsInDemand(given);
  const planned = plannedFor(given, series, scale);
  const end = series?.ends ?? endOfMonth(series?.lastMonth, data.today);
  const [isDated, last] = [end !== undefined, end ?? boundaryAt(data.today, period)];
  const today = planningDay(data);
  const all = series?.period === period && !(series.isForecast && !isDated) ? timelineOf(series) : new Float64Array();
  const later = Math.max(0, -Math.floor(periodsUntil(last, today, period)));
  const sold = all.subarray(0, Math.max(0, all.length - later));
  const history = scale === 1 ? sold : sold.map((value) => scale * value);
  const ends = boundaryAfter(last, -later, period);
  const periodsPerYear = periodsIn("year", period, isDated || !series ? USUAL_CALENDAR : given.calendar);
  const offers = data.items[index].map((_, offer) => (offer === 0 ? given : givenFor(data, index, offer)));
  for (const each of offers) applyReceipts(each);
  const leadTime = periodsPerYear * Math.min(...offers.map((each) => yearsIn(each.reading("leadTime"), each)));
  const review = periodsPerYear * yearsIn(given.reading("orderCycle") ?? given.reading("reviewPeriod"), given);
  const item = {
    values: outlook?.events && isDated ? withoutEvents(history, ends, period, outlook.events) : history,
    category: outlook?.category,
    horizon: leadTime + review,
    leadTime,
    keepsSpikes: given.reading("keepSpikes")?.choice === "yes",
  };
  const stated = demand.series?.period === period ? undefined : given.value("demand")! * unitsInDemand(given);
  const variance =
    series || given.reading("demandDeviation")?.unit.isOverLeadTime
      ? undefined
      : varianceOver(readingOf("leadTime", 1, { period: "year" }), given);
  return { index, period, history, ends, isDated, periodsPerYear, item, planned, stated, variance };
}

/** Where the history does not give the level, it is the stated one; or, past the planner's last figure, their mean. */
function levelled(made: ItemForecast, { stated, variance, planned, history }: Past, isWhole: boolean): ItemForecast {
  const figures = made.hasSales ? undefined : planned?.filter((figure) => figure >= 0);
  const yearly =
    stated ?? (figures && (USUAL_CALENDAR.daysPerYear * figures.reduce((sum, each) => sum + each, 0)) / figures.length);
  if (yearly === undefined) return made;
  const steady = steadyForecast(yearly, made.periodsPerYear, history.length > 0 ? made.isWhole : isWhole);
  const uncertainty = variance === undefined ? made.uncertainty : { ...steady.uncertainty, perUnit: variance / yearly };
  return { ...steady, gap: made.gap, uncertainty };
}

function dated(made: ItemForecast, past: Past, data: Data): DatedForecast {
  const { period, history, ends, isDated, planned, index } = past;
  const [{ outlook, own }] = data.items[index];
  const today = planningDay(data);
  const base = levelled(made, past, !own.readings.some(({ key, unit }) => key === "demand" && unit.weight));
  const events = outlook?.events ?? [];
  const boundary = isDated ? ends : boundaryAt(today, period);
  const hasWord = planned !== undefined || events.some(({ until }) => until > today);
  const final = hasWord ? withPlannersWord(base, { period, boundary, today }, planned, events) : base;
  const days = planned && [...planned.keys()].filter((day) => planned[day] >= 0);
  return {
    base,
    final,
    period,
    history,
    counted: past.item.values,
    ends,
    today,
    isDated,
    planned: days && [days[0], days.at(-1)!],
    events,
  };
}

const known = new WeakMap<Data, (DatedForecast | undefined)[]>();

/** Makes the forecasts that `forecastsOf` gives, for a caller that must be able to pause. */
export function* makeForecasts(data: Data): Generator<undefined, readonly (DatedForecast | undefined)[]> {
  if (known.has(data)) return known.get(data)!;
  const axes = new Map<string, Past[]>();
  for (let index = 0; index < data.items.length; index++) {
    const past = pastOf(data, index);
    const axis = past && `${past.period} ${past.periodsPerYear} ${past.ends} ${past.isDated}`;
    if (axis) addTo(axes, axis, past);
    yield;
  }
  const forecasts = new Array<DatedForecast | undefined>(data.items.length).fill(undefined);
  for (const pasts of axes.values()) {
    const [{ period, periodsPerYear, ends, isDated }] = pasts;
    const made = yield* forecastInSteps({
      period: period as Exclude<Period, "second" | "hour">,
      // Dated weeks and days come round with the real year, which is a little longer than the one that costs go by.
      periodsPerYear: isDated ? undefined : periodsPerYear,
      gap: isDated ? periodsUntil(ends, planningDay(data), period) : 0,
      items: pasts.map(({ item }) => item),
    });
    yield* mapInSteps(
      pasts,
      (past, at) => (forecasts[past.index] = dated({ ...made[at], periodsPerYear }, past, data)),
    );
  }
  known.set(data, forecasts);
  return forecasts;
}

/** Each item's forecast, if it has any demand. Items learn from one another, so all are made when the first is asked for. */
export function forecastsOf(data: Data): readonly (DatedForecast | undefined)[] {
  return known.get(data) ?? finished(makeForecasts(data));
}
