import { type Data, type Identity, type Reading } from "../../data";
import { addTo, averagePrice, counted } from "../../model";
import { faultSummary, onBestQuote } from "../../planning";
import { type DatedForecast, forecastsOf, givenFor, historyReading } from "../../problems";
import { steadyData, type Terms, termsOf } from "./terms";
import { type Axis, FEWEST_WEEKS, INSTANT, type Timetable, timetableOf, WEEKS_IN_YEAR, weeksIn } from "./timetable";

/** An item that is played. */
export interface Entrant extends Identity {
  /** Its place among the data's items. */
  index: number;
  /** The reading that holds its history. */
  history: Reading;
  /** Its own demand in units, up to the timetable's end. NaN where that is unknown, as before its first sale. */
  sales: Float64Array;
  /** The review at which it joins: the first that could know of it. */
  joins: number;
  offers: Terms[];
  /** The offer that a rule buys on: the best for its mean demand. */
  usual: Terms;
  /** What a unit in stock is worth, under every policy: the price of the best lot for that demand. */
  price: number;
}

export type WhyLeftOut = "no history" | "other periods" | "too new" | "discontinued" | "no lead time" | "fault";

export interface Entry {
  timetable: Timetable;
  entrants: Entrant[];
  leftOut: Map<WhyLeftOut, number>;
}

/** Why there can be no backtest, with the way out. */
export interface Refusal {
  refusal: string;
}

interface Sold {
  index: number;
  history: Reading;
  source: DatedForecast;
  sales: Float64Array;
}

function soldOf(data: Data, index: number): Sold | undefined {
  const [history, source] = [historyReading(givenFor(data, index, 0)), forecastsOf(data)[index]];
  if (!source || !history?.series || history.series.isForecast) return undefined;
  // What a Like item sold is no demand for this one.
  const own = history.series.ownFrom ?? (data.items[index][0].outlook?.like ? Infinity : 0);
  const first = source.history.findIndex((value, at) => at >= own && value > 0);
  return first < 0 ? undefined : { index, history, source, sales: source.history.subarray(first) };
}

/** The most items whose histories have the same periods. */
function onOneAxis(all: readonly Sold[]): Sold[] {
  const axes = new Map<string, Sold[]>();
  for (const sold of all) {
    const { period, base, ends, isDated } = sold.source;
    addTo(axes, [period, base.periodsPerYear, ends, isDated].join(), sold);
  }
  return [...axes.values()].reduce((most, each) => (each.length > most.length ? each : most), []);
}

function whyTooLittle(axis: Axis, length: number): string | undefined {
  const { period, periodsPerYear } = axis;
  if (periodsPerYear < 12) return `A backtest needs sales by day, week or month, and this history is by ${period}.`;
  if (weeksIn(axis, length) >= FEWEST_WEEKS - 0.5) return undefined;
  const needed = counted(Math.ceil(((FEWEST_WEEKS - 0.5) * periodsPerYear) / WEEKS_IN_YEAR), period);
  return `There is too little history for a backtest: ${counted(length, period)} of sales, where it needs ${needed}. Add older sales; two years are best.`;
}

/** The items that can be played, and the days on which they are. */
export function entryOf(data: Data): Entry | Refusal {
  if (data.stop) return { refusal: data.stop.message };
  const all = data.items.flatMap((_, index) => soldOf(data, index) ?? []);
  const sold = onOneAxis(all);
  if (sold.length === 0) {
    return { refusal: "A backtest plays past sales, and there are none. Add at least six months of them." };
  }
  const { period, base, ends, isDated } = sold[0].source;
  const axis = { period, periodsPerYear: base.periodsPerYear, ends, isDated };
  const length = sold.reduce((most, { sales }) => Math.max(most, sales.length), 0);
  const tooLittle = whyTooLittle(axis, length);
  if (tooLittle) return { refusal: tooLittle };

  const steady = steadyData(data, sold);
  const terms = termsOf(steady);
  const isMonthly = period === "month" && terms.flat().every((each) => !each || (each.review ?? 0) >= 1 / 14);
  const timetable = timetableOf(axis, length, isMonthly);
  const leftOut = new Map<WhyLeftOut, number>([
    ["no history", data.items.length - all.length],
    ["other periods", all.length - sold.length],
  ]);
  let firstFault: string | undefined;
  const entrants = sold.flatMap(({ index, history, sales }, at): Entrant[] => {
    const { item, answer } = onBestQuote(steady, at, () => false);
    const usual = terms[at][answer.allotment.offer];
    const joins = timetable.reviews.findIndex(({ time }) => sales.length + time >= 1 - INSTANT);
    const why: WhyLeftOut | undefined = !answer.solution
      ? "fault"
      : !usual
        ? "no lead time"
        : item.given.reading("status")?.choice === "discontinued"
          ? "discontinued"
          : joins < 0
            ? "too new"
            : undefined;
    if (why === "fault") firstFault ??= faultSummary(answer);
    if (why) leftOut.set(why, (leftOut.get(why) ?? 0) + 1);
    const { name, location, description } = item;
    const offers = terms[at].flatMap((each) => each ?? []);
    if (why) return [];
    const { level, orderQuantity } = answer.solution!.best.plan;
    const price = averagePrice(level, orderQuantity);
    return [{ index, name, location, description, history, sales, joins, offers, usual: usual!, price }];
  });
  if (entrants.length > 0) return { timetable, entrants, leftOut };
  return {
    refusal: firstFault
      ? `A backtest needs items that can be planned. ${firstFault}`
      : leftOut.has("no lead time")
        ? "A backtest needs to know how long a delivery takes. Add a Lead time."
        : "There is nothing to backtest: every item with a history is discontinued or too new.",
  };
}

/** How many reviews apart an item is looked at. */
export function reviewsApart({ review = 0 }: Terms, { step }: Timetable): number {
  return Math.max(1, Math.round(review * (step === "week" ? WEEKS_IN_YEAR : 12)));
}

/** The mean demand of a period, over the known ones in so many weeks before a time. */
export function meanBefore({ sales }: Entrant, axis: Axis, time: number, weeks: number): number {
  const end = sales.length + Math.floor(time + INSTANT);
  let [sum, count] = [0, 0];
  for (let at = Math.max(0, end - Math.round(weeks / weeksIn(axis, 1))); at < end; at++) {
    if (!(sales[at] >= 0)) continue;
    sum += sales[at];
    count++;
  }
  return sum / count || 0;
}
