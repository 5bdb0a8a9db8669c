import { type Data, readingOf } from "../data";
import { averagePrice, averageStock, counted, figure, finished, withDecimals } from "../model";
import { type DemandHistory, hasSafetyGoal, historyOf, type Item, itemOf, modelAsked, varied } from "../problems";
import { type Solution, trySolve, Unsolvable } from "../solver";
import type { Answer } from "./answer";
import type { Planned } from "./member";
import { historyRuns, prepareReplay, replayedItems } from "./replanned";
import { FEWEST_PERIODS_REPLAYED, type Run, totalOf } from "./runs";
import { reporting, type Steps } from "./steps";

// Wherever there is a history and a promise, the one is tried on the other.

/** How far below its promise a fill rate is clearly short. One item's replay is far noisier than a total. */
const CLEARLY_SHORT = { item: 0.1, lone: 0.05, total: 0.03 };
/** With more of its periods at 0 than this, or a deviation this share of its mean, demand is plainly not normal. */
const MOST_ZEROS = 0.3;
const MOST_VARIATION = 1;

export const NOT_NORMAL = "Its history is too lumpy for normal demand. Demand model auto fits one to it.";
export const FLATTERS = "Each period's demand was spread evenly over it, which flatters the plan.";

function percent(share: number): string {
  return `${withDecimals(100 * share, 1)}%`;
}

function isShort({ promised, achieved }: Run, by: number): boolean {
  return achieved.fillRate < promised.fillRate - by;
}

function isPlainlyNotNormal({ values }: DemandHistory): boolean {
  let [zeros, sum, squares] = [0, 0, 0];
  for (let at = 0; at < values.length; at++) {
    [zeros, sum, squares] = [zeros + Number(values[at] === 0), sum + values[at], squares + values[at] ** 2];
  }
  return zeros > MOST_ZEROS * values.length || (values.length * squares) / sum ** 2 - 1 > MOST_VARIATION ** 2;
}

/** The replay, and its warnings, for a solved item that promises something. */
export function checkOnHistory(item: Item): Pick<Answer, "replay" | "warnings"> | undefined {
  const history = hasSafetyGoal(item.given) ? historyOf(item.given) : undefined;
  if (!history || history.values.length < FEWEST_PERIODS_REPLAYED) return undefined;
  const [run] = historyRuns(item);
  const fellShort = run && isShort(run, CLEARLY_SHORT[item.name === null ? "lone" : "item"]);
  const warnings = [
    ...(fellShort
      ? [
          `Planned on two thirds of its history, it met ${percent(run.achieved.fillRate)} of the demand that followed, not ${percent(run.promised.fillRate)}.`,
        ]
      : []),
    ...(modelAsked(item.given) === "normal" && isPlainlyNotNormal(history) ? [NOT_NORMAL] : []),
  ];
  return { replay: run, warnings };
}

/** What the replays of a whole workbook come to. */
export interface HistoryVerdict {
  sentences: string[];
  isWarning: boolean;
  /** Demand model auto is not in use, and is worth a try. */
  offersFit: boolean;
}

function fitSentence(now: Stocked, fitted: Stocked, runs: readonly Run[]): string {
  const [before, after, unit] =
    now.value > 0 ? [now.value, fitted.value, " in value"] : [now.units, fitted.units, " units"];
  const change = `${figure(Number(Math.abs(after - before).toPrecision(3)))}${unit} (${percent(Math.abs(after / before - 1))}) ${after >= before ? "more" : "less"}`;
  const met = runs.length > 0 ? totalOf(runs).achieved.fillRate : NaN;
  return `A fitted model (Demand model auto) holds ${change} stock${Number.isNaN(met) ? "" : `, and met ${percent(met)} when replayed`}.`;
}

interface Stocked {
  units: number;
  value: number;
}

function addStock(total: Stocked, { problem, best: { plan } }: Solution): void {
  const units = averageStock(problem, plan.orderQuantity, plan.cover);
  total.units += units;
  total.value += units * averagePrice(plan.level, plan.orderQuantity);
}

/** Of the items that are planned on a forecast and promise something. */
function* forecastVerdict(answers: readonly Planned[], data: Data): Steps<HistoryVerdict | undefined> {
  const forecast = answers.filter(({ isForecast }) => isForecast);
  if (forecast.length === 0) return undefined;
  const sample = new Set(replayedItems(data));
  const replayed = forecast.filter(({ index }) => sample.has(index));
  const runs: Run[] = [];
  for (const [done, { index, allotment }] of replayed.entries()) {
    const progress = { stage: "Replaying the history", share: done / replayed.length };
    yield progress;
    const item = itemOf(data, index, allotment);
    if (!hasSafetyGoal(item.given)) continue;
    yield* reporting(prepareReplay(item), progress);
    runs.push(...historyRuns(item));
  }
  const total = runs.length > 0 ? totalOf(runs) : undefined;
  if (!total || !(total.demand > 0)) return undefined;
  const some =
    replayed.length < forecast.length ? `a sample of ${counted(runs.length, "item")}` : counted(runs.length, "item");
  const subject = answers.length > 1 ? `their histories, ${some}` : "its history, it";
  const isWarning = isShort(total, CLEARLY_SHORT[answers.length > 1 ? "total" : "lone"]);
  const sentences = [
    `Forecast and planned afresh through the latest part of ${subject} met ${percent(total.achieved.fillRate)} of demand, against ${percent(total.promised.fillRate)} promised.`,
    ...(total.isSpread ? [FLATTERS] : []),
    ...(isWarning
      ? ["Demand rose in ways that its past did not show. Add the events that you know of, or raise the target."]
      : []),
  ];
  return { sentences, isWarning, offersFit: false };
}

/** It yields the share done as it goes, since it plans many items again. */
export function* historyVerdict(answers: readonly Planned[], data: Data): Steps<HistoryVerdict | undefined> {
  const [forecast, steady] = [yield* forecastVerdict(answers, data), yield* steadyVerdict(answers, data)];
  if (!forecast || !steady) return forecast ?? steady;
  const sentences = [...new Set([...forecast.sentences, ...steady.sentences])];
  return { sentences, isWarning: forecast.isWarning || steady.isWarning, offersFit: steady.offersFit };
}

function* steadyVerdict(answers: readonly Planned[], data: Data): Steps<HistoryVerdict | undefined> {
  const checked = answers.filter(({ warnings }) => warnings);
  const runs = checked.flatMap(({ replay }) => replay ?? []);
  const total = runs.length > 0 ? totalOf(runs) : undefined;
  const lumpy = checked.filter(({ warnings }) => warnings!.includes(NOT_NORMAL)).length;
  const fellShort = total !== undefined && isShort(total, CLEARLY_SHORT[answers.length > 1 ? "total" : "lone"]);
  const isWarning = fellShort || lumpy > checked.length / 10;
  const sentences: string[] = [];
  if (total && total.demand > 0) {
    const subject = answers.length > 1 ? `their histories, ${counted(runs.length, "item")}` : "its history, it";
    sentences.push(
      `Planned on two thirds of ${subject} met ${percent(total.achieved.fillRate)} of the demand that followed, against ${percent(total.promised.fillRate)} promised.`,
    );
    if (total.isSpread) sentences.push(FLATTERS);
  }
  if (isWarning && lumpy > 0) {
    sentences.push(
      `${answers.length > 1 ? `The demand of ${counted(lumpy, "item")}` : "Its demand"} is too lumpy to be taken as normal.`,
    );
  }
  if (!isWarning) return sentences.length > 0 ? { sentences, isWarning, offersFit: false } : undefined;

  const [now, fitted] = [
    { units: 0, value: 0 },
    { units: 0, value: 0 },
  ];
  const fittedRuns: Run[] = [];
  for (const [done, { index, solution, allotment }] of checked.entries()) {
    yield { stage: "Trying a fitted model", share: done / checked.length };
    const item = itemOf(data, index, allotment);
    if (modelAsked(item.given) === "auto") continue;
    const refitted = varied(item, "demandModel", { ...readingOf("demandModel", 0), choice: "auto" });
    const [own, other] = [solution ?? trySolve(item.problem!), refitted.problem && trySolve(refitted.problem)];
    if (!other || other instanceof Unsolvable || own instanceof Unsolvable) continue;
    addStock(now, own);
    addStock(fitted, other);
    fittedRuns.push(...historyRuns(refitted));
  }
  const offersFit = now.units > 0;
  sentences.push(
    offersFit
      ? fitSentence(now, fitted, fittedRuns)
      : "Demand may be seasonal or growing, which only Demand model auto follows.",
  );
  return { sentences, isWarning, offersFit };
}

/** For a caller that has no need to pause. */
export function historyVerdictOf(answers: readonly Planned[], data: Data): HistoryVerdict | undefined {
  return finished(historyVerdict(answers, data));
}
