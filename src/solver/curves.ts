import { changed, countsWholeUnits, type PriceLevel, stretched, truckLimit } from "../model";
import { LevelSolver, withCycleOrder } from "./level-solver";
import { objectiveCost, type Solution } from "./plan";

/** The cost of each level at one value on the axis; null where the level does not apply. */
export interface CurvePoint {
  at: number;
  costs: (number | null)[];
}

const MOST_DELIVERY_POINTS = 40;
const QUANTITY_POINTS = 80;

function ascending(values: number[]): number[] {
  return [...new Set(values)].sort((first, second) => first - second);
}

/** ITC against m, with Q and k at their best for each m (Figures 3 and 4). */
export function costByDeliveries({ problem, rows }: Solution): CurvePoint[] {
  const chosen = rows.flatMap(({ plan }) => (plan ? [plan.deliveries] : []));
  const last = problem.supplier ? Math.max(10, Math.ceil(1.25 * Math.max(...chosen))) : 1;
  const count = Math.min(last, MOST_DELIVERY_POINTS);
  const spread = Array.from({ length: count }, (_, index) => Math.round(1 + (index * (last - 1)) / (count - 1 || 1)));
  return ascending([...spread, ...chosen]).map((deliveries) => {
    const solver = new LevelSolver(
      withCycleOrder(changed(problem, { fixed: { ...problem.fixed, deliveries } })),
      problem.objective,
    );
    const costs = problem.levels.map((level) => {
      const { plan, obstacle } = solver.row(level);
      return plan && !obstacle ? plan.totalCost : null;
    });
    return { at: deliveries, costs };
  });
}

/** The objective against Q, or only these `quantities`, with k and m at their best for each. Each level runs up to its next break. */
export function costByQuantity({ problem, rows, best }: Solution, quantities?: readonly number[]): CurvePoint[] {
  const { levels, objective } = problem;
  const optimum = best.plan.orderQuantity;
  const truck = truckLimit(problem.freight);
  const reach = Math.max(2 * optimum, 1.25 * levels[levels.length - 1].from);
  const first = Math.max(levels[0].from, Math.min(optimum / 3, 0.75 * levels[0].until));
  const last = truck < 2 * reach ? Math.max(reach, 1.05 * truck) : reach;
  const { ordering } = problem;
  const finest = countsWholeUnits(problem) && ordering?.rule !== "cycle" ? 1 : 0;
  const step = Math.max(finest, 10 ** Math.floor(Math.log10((last - first) / QUANTITY_POINTS)));
  const spread = Array.from({ length: QUANTITY_POINTS + 1 }, (_, index) => {
    const quantity = first + (index * (last - first)) / QUANTITY_POINTS;
    return Number((Math.ceil(quantity / step) * step).toPrecision(12));
  });
  const landmarks = [
    truck,
    ...levels.flatMap(({ from }) => [from, from - Math.min(1, from / 1000)]),
    ...rows.flatMap(({ plan, obstacle }) => (plan && !obstacle ? [plan.orderQuantity] : [])),
  ];
  // The curve runs on past the limits, which the chart marks.
  const free = changed(problem, { maximumStock: undefined });
  const solver = new LevelSolver(free, objective);
  // Under an order cycle, another Q is another cycle.
  const solverFor = (quantity: number): LevelSolver =>
    ordering?.rule === "cycle"
      ? new LevelSolver({ ...free, ordering: stretched(ordering, quantity / ordering.periodDemand) }, objective)
      : solver;
  const least = ordering?.rule === "review" ? Math.min(optimum, ordering.periodDemand) : 0;
  const costAt = (level: PriceLevel, quantity: number): number | null => {
    if (quantity < Math.max(least, level.from) || quantity >= level.until) return null;
    const plan =
      quantity === optimum && level === best.level && problem.maximumStock
        ? best.plan
        : solverFor(quantity).planAt(level, quantity);
    return objectiveCost(plan, objective);
  };
  const usual = [...spread, ...landmarks.filter((quantity) => quantity >= first && quantity <= last)];
  return ascending([...(quantities ?? usual)]).map((at) => ({
    at,
    costs: levels.map((level) => costAt(level, at)),
  }));
}
