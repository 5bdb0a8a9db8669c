import { spread } from "../cells";
import { boundaryAfter, type Data, readingOf } from "../data";
import { type DatedForecast, forecastsOf, type Item, itemFrom, itemOf } from "../problems";
import { type Figures, figuresFrom, type Replan, replayPlans } from "../simulation";
import { currentPolicy, type Solution, Unsolvable } from "../solver";
import { solvedAhead } from "./fit-to-forecast";
import { creditFor } from "./line-ahead";
import { overallPrice } from "./overall-fill";
import { FEWEST_PERIODS_REPLAYED, promiseOf, rehearsalOf, type Run, runOf, steadyRuns } from "./runs";

// A plan that rests on a forecast is replayed as it is really made: afresh on each date, from what was known by then.

/** Each date forecasts and plans every item again, so a large catalogue is replayed on an even sample. */
const MOST_REPLAYED = 60;
const MOST_DATES = 26;
const FEWEST_DAYS = 42;

/** The sample as it was known on one day. */
interface Then {
  data: Data;
  shortagePrice?: number;
}

/** The items that are replayed together, and what was known of them on each day that has been asked for. */
interface Sample {
  indexes: number[];
  days: Map<number, Then>;
}

const samples = new WeakMap<Data, Sample>();

function sampleOf(data: Data): Sample {
  if (!samples.has(data)) {
    const withHistory = forecastsOf(data).flatMap((forecast, index) => (forecast?.history.length ? index : []));
    samples.set(data, { indexes: [...spread(withHistory, MOST_REPLAYED)], days: new Map() });
  }
  return samples.get(data)!;
}

function knownOn(day: number, data: Data, { indexes, days }: Sample, hasOverallTarget: boolean): Then {
  if (!days.has(day)) {
    const then = { ...data, items: indexes.map((index) => data.items[index]), asOf: day };
    const guess = [...days.values()].at(-1)?.shortagePrice;
    const items = hasOverallTarget ? indexes.map((_, at) => itemOf(then, at)) : [];
    days.set(day, { data: then, shortagePrice: overallPrice(items, guess) });
  }
  return days.get(day)!;
}

/** The periods at whose start it plans: each week or period of the last third, and of that the latest. */
function planningPeriods({ history: { length }, period }: DatedForecast): number[] {
  if (length < (period === "day" ? FEWEST_DAYS : FEWEST_PERIODS_REPLAYED)) return [];
  const step = period === "day" ? 7 : 1;
  const count = Math.min(MOST_DATES, Math.floor(length / 3 / step));
  return Array.from({ length: count }, (_, at) => length - (count - at) * step);
}

function dayAt(at: number, { ends, history, period }: DatedForecast): number {
  return boundaryAfter(ends, at - history.length, period);
}

/** Forecasts the sample as of each day on which this item will be replayed, for a caller that must be able to pause. */
export function* prepareReplay({ given, ahead, problem }: Item): Generator<undefined, void> {
  const { data, index } = given.inputs;
  if (!ahead || problem?.leadTimeDemand === undefined || !sampleOf(data).indexes.includes(index)) return;
  for (const at of planningPeriods(ahead.source)) {
    forecastsOf(knownOn(dayAt(at, ahead.source), data, sampleOf(data), given.has("overallFillRate")).data);
    yield;
  }
}

/** Only an item of the sample is replayed, unless it is to be watched. */
function replannedRuns(item: Item, withCurrent: boolean, isWatched: boolean): Run[] {
  const { given, ahead, problem } = item;
  const { data, index, allotment } = given.inputs;
  const { source, forecast, leadTime, periodsIn } = ahead!;
  const usual = sampleOf(data);
  const isSampled = usual.indexes.includes(index);
  if (problem?.leadTimeDemand === undefined || !(isSampled || isWatched)) return [];
  const sample = isSampled ? usual : { indexes: [...usual.indexes, index], days: new Map() };
  const plans: Replan[] = [];
  const solutions: Solution[] = [];
  for (const at of planningPeriods(source)) {
    const { data: then, shortagePrice } = knownOn(dayAt(at, source), data, sample, given.has("overallFillRate"));
    const { item: planned, attempt } = solvedAhead(
      itemFrom({
        ...given.inputs,
        data: then,
        index: sample.indexes.indexOf(index),
        allotment: { ...allotment, shortagePrice, lot: undefined, ordersUpTo: undefined },
      }),
    );
    if (!attempt || attempt instanceof Unsolvable || !planned.ahead) {
      // With nothing forecast, nothing is ordered.
      if (plans.length > 0) plans.push({ at, rehearsal: { ...plans.at(-1)!.rehearsal, point: -1 } });
      continue;
    }
    const { periodsPerYear } = planned.ahead.forecast;
    const credit: Replan["credit"] = (arrivals) =>
      creditFor(
        planned.ahead!,
        attempt,
        arrivals.map(({ at: years, quantity }) => ({ at: years * periodsPerYear, quantity })),
      );
    plans.push({ at, rehearsal: rehearsalOf(attempt)!, credit });
    solutions.push(attempt);
  }
  if (plans.length === 0) return [];

  const { periodsPerYear } = source.base;
  const review = periodsIn(readingOf("reviewPeriod", solutions[0].problem.ordering!.periodDays, { period: "day" }));
  const times = {
    periodsPerYear,
    leadTime: leadTime / forecast.periodsPerYear,
    review: review / forecast.periodsPerYear,
  };
  const isSpread = times.review * periodsPerYear < 0.95 || (leadTime > 0 && times.leadTime * periodsPerYear < 0.95);
  const best = runOf(solutions.at(-1)!, "History", "Best plan", () =>
    replayPlans(plans, source.history, times, isWatched),
  );
  const current = withCurrent ? currentPolicy(solutions[0]) : undefined;
  const kept =
    current && !(current instanceof Unsolvable)
      ? runOf(current, "History", "Current", (rehearsal) =>
          replayPlans([{ at: plans[0].at, rehearsal }], source.history, times, isWatched),
        )
      : undefined;
  return [best && { ...best, promised: meanPromise(solutions) }, kept].flatMap((run) =>
    run ? { ...run, isSpread, isReplanned: true } : [],
  );
}

function meanPromise(solutions: readonly Solution[]): Figures {
  const promises = solutions.map(promiseOf);
  return figuresFrom((measure) => {
    const weights = solutions.map(({ problem }) => (measure === "fillRate" ? problem.demand : 1));
    return (
      promises.reduce((sum, promise, at) => sum + weights[at] * promise[measure], 0) /
      weights.reduce((sum, each) => sum + each)
    );
  });
}

/** An item's runs on its own history, by the method that it is planned with. */
export function historyRuns(item: Item, withCurrent: boolean = false, isWatched: boolean = false): Run[] {
  return item.ahead ? replannedRuns(item, withCurrent, isWatched) : steadyRuns(item, withCurrent, isWatched);
}

/** The places of the items that are replayed, where any is planned on a forecast. */
export function replayedItems(data: Data): readonly number[] {
  return sampleOf(data).indexes;
}
