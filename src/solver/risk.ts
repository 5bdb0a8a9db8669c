import {
  certain,
  countsToSum,
  countsWholeUnits,
  type Distribution,
  gamma,
  normal,
  type Problem,
  wholeUnits,
} from "../model";
import { Unsolvable } from "./unsolvable";

/** What a reorder point, or an order-up-to level, leaves to chance. Slopes are for the smooth models alone. */
export interface Exposure {
  chance: number;
  /** −d(chance)/dR. */
  chanceFall: number;
  /** Units short in a cycle. */
  short: number;
  /** −d(short)/dR, and how fast that falls in turn. */
  relief: number;
  reliefFall: number;
  /** d(short)/dQ. */
  growth: number;
}

/** One way of ordering under one model of demand: the table of docs/model.md. */
export interface Risk {
  /** The mean demand that R or S covers. The rest of it is safety stock. */
  base: number;
  /** Of demand over the lead time and the period. */
  deviation: number;
  at: (point: number, quantity: number) => Exposure;
}

/** Summing more would take longer than an answer may. */
const MOST_COUNTS = 2_000_000;

function distribution(problem: Problem, mean: number, variance: number): Distribution {
  const { model = "normal" } = problem.ordering ?? {};
  if (variance === 0 || (mean === 0 && model !== "normal")) return certain(mean);
  if (!countsWholeUnits(problem)) return (model === "gamma" ? gamma : normal)(mean, variance);
  if (countsToSum(mean, variance) <= MOST_COUNTS) return wholeUnits(mean, variance);
  throw new Unsolvable(
    `Demand model ${model} counts single units, and this demand is too large or too variable for that. Use gamma.`,
    ["demandModel"],
  );
}

function riskFrom(problem: Problem): Risk {
  const { leadTimeDemand: lead = 0, deviation, ordering } = problem;
  const { rule = "continuous", periodDemand = 0, periodVariance = 0 } = ordering ?? {};
  const early = distribution(problem, lead, deviation ** 2);
  if (rule === "continuous") {
    const at = (point: number): Exposure => {
      const { density, tail, loss } = early(point);
      return { chance: tail, chanceFall: density, short: loss, relief: tail, reliefFall: density, growth: 0 };
    };
    return { base: lead, deviation, at };
  }
  const variance = deviation ** 2 + periodVariance;
  const late = distribution(problem, lead + periodDemand, variance);
  if (rule === "cycle") {
    const at = (point: number): Exposure => {
      const [after, before] = [late(point), early(point)];
      const [short, relief, reliefFall] = [
        after.loss - before.loss,
        after.tail - before.tail,
        after.density - before.density,
      ];
      return {
        chance: after.tail,
        chanceFall: after.density,
        short: Math.max(0, short),
        relief,
        reliefFall,
        growth: 0,
      };
    };
    return { base: lead + periodDemand, deviation: Math.sqrt(variance), at };
  }
  const isWhole = countsWholeUnits(problem) && variance > 0;
  const at = (point: number, quantity: number): Exposure => {
    const [after, before, topAfter] = [late(point), early(point), late(point + quantity)];
    // Where R + Q is far out in the tail, as it mostly is, the shorter time need not be looked up.
    const topBefore = topAfter.secondLoss > 1e-12 * after.secondLoss ? early(point + quantity) : topAfter;
    const [chance, growth] = [
      (after.loss - before.loss) / periodDemand,
      (topAfter.loss - topBefore.loss) / periodDemand,
    ];
    const chanceFall = (after.tail - before.tail) / periodDemand;
    return {
      // For whole units it is taken at R + 1, since G1(R + 1) = G1(R) − P(X > R).
      chance: isWhole ? chance - chanceFall : chance,
      chanceFall,
      short: Math.max(
        0,
        (after.secondLoss - before.secondLoss - topAfter.secondLoss + topBefore.secondLoss) / periodDemand,
      ),
      relief: chance - growth,
      reliefFall: chanceFall - (topAfter.tail - topBefore.tail) / periodDemand,
      growth,
    };
  };
  return { base: lead + periodDemand / 2, deviation: Math.sqrt(variance), at };
}

let last: { key: readonly unknown[]; risk: Risk } | undefined;

/** An item is solved several times running, for its comparisons, so the last one's tables are kept. */
export function riskOf(problem: Problem): Risk {
  const key = [problem.ordering, problem.leadTimeDemand, problem.deviation];
  if (!last?.key.every((part, index) => part === key[index])) last = { key, risk: riskFrom(problem) };
  return last.risk;
}
