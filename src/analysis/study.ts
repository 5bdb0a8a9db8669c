import type { InputKey } from "../model";
import type { Answer } from "../planning";
import { type Item, variableKeys } from "../problems";
import { costByDeliveries, costByQuantity, type CurvePoint, type Solution } from "../solver";
import { compared, type ComparedItem } from "./savings";
import { type Driver, drivers, type Sweep, sweep } from "./sweeps";

export type Axis = "m" | "Q";

/** Cost against deliveries or against the order quantity, at each price level. */
export interface CurveAtLevels {
  solution: Solution;
  axis: Axis;
  points: CurvePoint[];
  /** Its points are the turns of a shared order that the item could take, and count its part of that order's cost. */
  isOnSharedOrder?: boolean;
}

export function curveAtLevels(solution: Solution, axis: Axis): CurveAtLevels {
  return { solution, axis, points: axis === "m" ? costByDeliveries(solution) : costByQuantity(solution) };
}

const MOST_TURNS = 40;

/** The choices that the plan was made among. On a shared order they are to be on each one, each second one, and so on. */
export function curveOfPlan({ solution, shared }: Answer & { solution: Solution }, axis: Axis): CurveAtLevels {
  if (!shared || axis === "m") return curveAtLevels(solution, axis);
  const { orderQuantity } = solution.best.plan;
  const { multiple } = shared;
  const [first, last] = [
    Math.max(1, multiple - MOST_TURNS / 2),
    multiple + Math.min(Math.max(3, multiple), MOST_TURNS / 2),
  ];
  const quantities = Array.from({ length: last - first + 1 }, (_, at) => orderQuantity * ((first + at) / multiple));
  const share = solution.problem.together?.share ?? 0;
  const points = costByQuantity(solution, quantities).map(({ at, costs }) => ({
    at,
    costs: costs.map((cost) => cost && cost + share),
  }));
  return { solution, axis, points, isOnSharedOrder: true };
}

/** The inputs that the paper varies in Tables 9 to 14. */
const PAPER_SWEEPS: readonly InputKey[] = ["demand", "demandDeviation", "unitWeight", "distance", "truckCapacity"];

/** All that the report says of one item. */
export interface Study {
  item: Item;
  answer: Answer & { solution: Solution };
  comparison: ComparedItem;
  drivers: Driver[];
  sweeps: Sweep[];
  curves: CurveAtLevels[];
}

/** `chosen` is the sweep that the planner was looking at, in place of the usual one for that input. */
export function study(item: Item, answer: Study["answer"], chosen?: Sweep): Study {
  const { solution } = answer;
  const keys = PAPER_SWEEPS.filter((key) => variableKeys(item).includes(key) && key !== chosen?.key);
  const axes: Axis[] = solution.problem.supplier ? ["Q", "m"] : ["Q"];
  return {
    item,
    answer,
    comparison: compared(answer),
    drivers: drivers(item),
    sweeps: [...(chosen ? [chosen] : []), ...keys.map((key) => sweep(item, { key }))],
    curves: axes.map((axis) => curveOfPlan(answer, axis)),
  };
}
