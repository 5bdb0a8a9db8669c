import type { Axis, CurveAtLevels } from "../analysis";
import { dayText } from "../cells";
import { listed, truckLimit } from "../model";
import { type CurvePoint, fullCost, objectiveCost, type Solution } from "../solver";
import { type Column, display, type Table } from "./table";

export interface Series {
  /** Its heading in a table, and its name in a legend where that is plainer. */
  name: string;
  label?: string;
  /** 0 is green, and kept for the best plan's line. */
  color: number;
  style?: "dashes" | "dots" | "alarm";
  values: (number | null)[];
}

const OTHER_COLORS = 6;

/** A line chart that knows nothing of what draws it. */
export interface LineChart {
  title: string;
  xTitle: string;
  yTitle: string;
  x: number[];
  series: Series[];
  /** Whole numbers on the x axis, with a dot at each. */
  isDiscrete?: boolean;
  /** Only its points can be chosen, and not what lies between them. */
  hasDots?: boolean;
  /** The x values are days, as Excel counts them. */
  isDated?: boolean;
  /** Lines that climb past this run off the top, so that they do not flatten the rest. */
  yMaximum?: number;
  /** Vertical lines. */
  markers?: { at: number; label: string; isLimit?: boolean }[];
  optimum?: { x: number; y: number };
}

export function parseAxis(text: string): Axis | undefined {
  return /^(m|deliveries( \(m\))?)$/i.test(text.trim())
    ? "m"
    : /^(q|(order )?quantity( \(q\))?)$/i.test(text.trim())
      ? "Q"
      : undefined;
}

function byLevel(points: CurvePoint[], { problem, best }: Solution): Pick<LineChart, "x" | "series" | "yMaximum"> {
  const series = problem.levels.map(({ index, unitPrice }) => ({
    name: `Level ${index}`,
    label: unitPrice > 0 ? `At ${display(unitPrice, "price")}` : "Cost",
    color: index === best.level.index ? 0 : 1 + (index % OTHER_COLORS),
    values: points.map(({ costs }) => costs[index]),
  }));
  const costs = series.map(({ values }) => values.filter((value) => value !== null)).filter(({ length }) => length > 0);
  const lows = costs.map((values) => Math.min(...values));
  const enough = Math.max(...lows) + 0.2 * Math.min(...lows);
  return {
    x: points.map(({ at }) => at),
    series,
    yMaximum: costs.flat().some((cost) => cost > enough) ? enough : undefined,
  };
}

export function costChart({ solution, axis, points, isOnSharedOrder }: CurveAtLevels): LineChart {
  const { problem, best } = solution;
  const { plan } = best;
  if (axis === "m") {
    const titles = {
      title: "Cost against deliveries per run",
      xTitle: "Deliveries (m)",
      yTitle: "Total cost (ITC) a year",
    };
    return {
      ...titles,
      ...byLevel(points, solution),
      isDiscrete: true,
      optimum: { x: plan.deliveries, y: plan.totalCost },
    };
  }
  const yTitle = problem.objective === "joint" ? "Total cost (ITC) a year" : "Buyer cost + purchases a year";
  const markers = [
    ...problem.levels.slice(1).map(({ from }) => ({ at: from, label: "Price break" })),
    { at: truckLimit(problem.freight), label: "Truck limit", isLimit: true },
    { at: (problem.maximumStock ?? Infinity) - plan.cover.safetyStock, label: "Maximum stock", isLimit: true },
    { at: problem.minimumOrder ?? Infinity, label: "Minimum", isLimit: true },
    { at: problem.maximumOrder ?? Infinity, label: "Maximum", isLimit: true },
  ].filter(({ at }) => at < Infinity);
  const optimum = {
    x: plan.orderQuantity,
    y: isOnSharedOrder ? fullCost(solution) : objectiveCost(plan, problem.objective),
  };
  return {
    title: "Cost against order quantity",
    xTitle: "Order quantity (Q)",
    yTitle,
    ...byLevel(points, solution),
    hasDots: isOnSharedOrder,
    markers,
    optimum,
  };
}

/** Why the ring on a cost curve is not at its lowest point, where it is not. */
export function whyNotLowest({ optimum, series }: LineChart, { problem, best }: Solution): string | undefined {
  const lowest = Math.min(...series.flatMap(({ values }) => values.filter((value) => value !== null)));
  if (!optimum || lowest > optimum.y - 0.005) return undefined;
  const limits = best.limits.filter((limit) => !/^(Price break|Safety factor floor|Service level)$/.test(limit));
  const reasons = [
    ...limits.flatMap((limit) => (problem.together && limit === "Order cycle" ? [] : `the ${limit}`)),
    ...(problem.scarcity ? ["the budget or space"] : []),
    ...(problem.shortagePrice ? ["the Overall fill rate"] : []),
    ...(problem.together ? ["the terms of the whole order"] : []),
  ];
  return `Cheaper points are ruled out by ${listed(reasons) || "the limits on the order"}.`;
}

export function chartTable({ title, xTitle, x, series, isDiscrete, isDated }: LineChart): Table {
  const columns: Column[] = [
    { heading: xTitle, format: isDated ? "text" : isDiscrete ? "whole" : "quantity" },
    ...series.map(({ name }): Column => ({ heading: name, format: "money" })),
  ];
  return {
    title,
    columns,
    rows: x.map((at, index) => [isDated ? dayText(at) : at, ...series.map(({ values }) => values[index])]),
  };
}

const MOST_DELIVERIES_DRAWN = 40;

/** Figure 1: both parties' expected stock, from the start of a production run. */
export function stockChart({ problem, best: { plan } }: Solution, daysPerYear: number): LineChart {
  const { orderQuantity: quantity, deliveries } = plan;
  const { demand, supplier } = problem;
  const cycle = quantity / demand;
  const firstDelivery = supplier ? quantity / supplier.productionRate : cycle / 2;
  const drawn = Math.min(MOST_DELIVERIES_DRAWN, Math.max(4, 2 * deliveries));
  const runStarts = Array.from({ length: Math.ceil(drawn / deliveries) }, (_, run) => run * deliveries * cycle);
  const runLength = deliveries * firstDelivery;
  const end = drawn * cycle;
  // Each delivery is a jump, drawn as a point just before it and one just after.
  const jumps = Array.from({ length: drawn }, (_, index) => firstDelivery + index * cycle).flatMap((time) => [
    time - cycle * 1e-7,
    time + cycle * 1e-7,
  ]);
  const corners = supplier ? runStarts.flatMap((start) => [start, start + runLength]) : [];
  const times = [...new Set([0, ...jumps, ...corners, end])]
    .filter((time) => time >= 0 && time <= end)
    .sort((first, second) => first - second);

  const shipped = (time: number): number => quantity * (Math.floor((time - firstDelivery) / cycle + 1e-9) + 1);
  const made = (time: number): number =>
    runStarts.reduce(
      (sum, start) => sum + supplier!.productionRate * Math.min(runLength, Math.max(0, time - start)),
      0,
    );
  const buyer = times.map((time) => plan.cover.safetyStock + shipped(time) - demand * (time - firstDelivery));
  const series = [
    { name: "Buyer", color: 1, values: buyer },
    ...(supplier
      ? [{ name: "Supplier", color: 2, values: times.map((time) => Math.max(0, made(time) - shipped(time))) }]
      : []),
  ];
  return {
    title: "Stock over time",
    xTitle: "Days",
    yTitle: "Units in stock",
    x: times.map((time) => time * daysPerYear),
    series,
  };
}
