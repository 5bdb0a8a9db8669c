import { quoted, type Value } from "../cells";
import { counted, figure, listed, withDecimals } from "../model";
import { type Answer, type LimitsMet, type SharedOrder, withSameFreight } from "../planning";
import type { LineChart } from "./charts";
import { type Column, money, type Table } from "./table";

// What shared orders and limits come to, for the workbook as a whole.

export function sharedOrdersOf(answers: readonly Answer[]): SharedOrder[] {
  return [...new Set(answers.flatMap(({ shared }) => shared?.order ?? []))];
}

export function limitsOf(answers: readonly Answer[]): LimitsMet | undefined {
  return answers.find(({ limits }) => limits)?.limits;
}

const SHARED_COLUMNS: Column[] = [
  { heading: "Supplier", format: "text" },
  { heading: "Location", format: "text" },
  { heading: "Items", format: "whole" },
  { heading: "Order cycle", format: "tenths" },
  { heading: "Average value", format: "money" },
  { heading: "Average weight", format: "tenths" },
  { heading: "Trucks", format: "whole" },
  { heading: "Shared cost", format: "money" },
  { heading: "Yearly cost", format: "money" },
  { heading: "Cost alone", format: "money" },
  { heading: "Saving", format: "money" },
];

export function sharedOrdersTable(orders: readonly SharedOrder[]): Table {
  const rows = orders.map(
    ({ supplier, location, items, cycleDays, value, weight, trucks, sharedCost, cost, costAlone, saving }): Value[] =>
      [supplier, location, items, cycleDays, value || null, weight, trucks, sharedCost, cost, costAlone, saving].map(
        (each) => each ?? null,
      ),
  );
  return { title: "Shared orders", columns: SHARED_COLUMNS, rows };
}

function sharedSentence(orders: readonly SharedOrder[], isLimited: boolean): string {
  const sum = (amount: (order: SharedOrder) => number): number =>
    orders.reduce((total, order) => total + amount(order), 0);
  const saving = sum((order) => order.saving);
  const [{ supplier, cycleDays }] = orders;
  const how =
    orders.length > 1
      ? `on ${counted(orders.length, "shared order")}`
      : `together${supplier ? ` from ${supplier}` : ""} every ${withDecimals(cycleDays, 1)} days`;
  const result =
    saving > -0.005 ? `saves ${money(Math.abs(saving))} a year against` : `costs ${money(-saving)} a year more than`;
  return `Ordering ${counted(
    sum(({ items }) => items),
    "item",
  )} ${how} ${result} ordering each alone${isLimited ? ", before the limits" : ""}.`;
}

/** Under this, a gain is only the search's own rounding. */
const WORTH_TELLING = 0.05;

function limitSentences({ limits, extraCost, mostGain }: LimitsMet): string[] {
  const each = limits.map(({ label, limit, used, worth, leftOut }) => {
    const gaps = leftOut > 0 ? ` That leaves out ${counted(leftOut, "item")} with a fault, or no price or volume.` : "";
    const more =
      worth > 0
        ? `One more unit of it is worth ${figure(Number(worth.toPrecision(3)))} a year.`
        : "It does not hold the plan back.";
    return `The plan takes ${money(used)} of the ${label} of ${figure(limit)}.${gaps} ${more}`;
  });
  return [
    ...each,
    ...(limits.some(({ worth }) => worth > 0)
      ? [`Keeping within ${limits.length > 1 ? "them" : "it"} costs ${money(extraCost)} a year.`]
      : []),
    ...(mostGain > WORTH_TELLING
      ? [
          `Price breaks or packs leave some unused; using it all could save ${money(Math.min(mostGain, extraCost))} a year at most.`,
        ]
      : []),
  ];
}

export function acrossItemsSentences(answers: readonly Answer[]): string[] {
  const [orders, limits] = [sharedOrdersOf(answers), limitsOf(answers)];
  return [
    ...(orders.length > 0 ? [sharedSentence(orders, limits !== undefined)] : []),
    ...(limits ? [limitSentences(limits).join(" ")] : []),
    ...sharingOffer(answers),
  ];
}

export function limitsTable({ limits }: LimitsMet): Table {
  const columns: Column[] = [
    { heading: "Name", format: "text" },
    { heading: "Limit", format: "money" },
    { heading: "Used", format: "money" },
    { heading: "Worth of one more", format: "factor" },
    { heading: "Items left out", format: "whole" },
  ];
  return {
    title: "Limits",
    columns,
    rows: limits.map(({ label, limit, used, worth, leftOut }) => [label, limit, used, worth, leftOut]),
  };
}

/** An axis stretched over less than this would make a cliff of the search's own rounding. */
const LEAST_FILL_RATE_CHANGE = 0.001;

function fillRateMoves(tried: readonly LimitsMet["chosen"][]): boolean {
  const rates = tried.map(({ fillRate }) => fillRate);
  return Math.max(...rates) - Math.min(...rates) >= LEAST_FILL_RATE_CHANGE;
}

/** In place of a chart of the fill rate, where that would be flat. */
export function steadyFillRate({ chosen }: LimitsMet, tried: readonly LimitsMet["chosen"][]): string | undefined {
  return chosen.fillRate < 1 && !fillRateMoves(tried)
    ? `The fill rate stays at ${withDecimals(100 * chosen.fillRate, 1)}% whatever the limit.`
    : undefined;
}

/** Cost, and the fill rate if it moves, against stock value; or against space, where that is the only limit. */
export function tradeOffCharts({ limits, chosen }: LimitsMet, tried: readonly LimitsMet["chosen"][]): LineChart[] {
  const { name, label, limit } = limits.find(({ worth }) => worth > 0) ?? limits[0];
  const points = [...new Map(tried.map((point) => [point[name], point])).values()].sort(
    (one, other) => one[name] - other[name],
  );
  const chart = (title: string, valueOf: (point: LimitsMet["chosen"]) => number): LineChart => ({
    title: `${title} against ${name === "budget" ? "stock value" : "space"}`,
    xTitle: name === "budget" ? "Average stock value" : "Peak space",
    yTitle: title,
    x: points.map((point) => point[name]),
    series: [{ name: title, color: 1, values: points.map(valueOf) }],
    markers: [{ at: limit, label, isLimit: true }],
    optimum: { x: chosen[name], y: valueOf(chosen) },
  });
  const cost = chart("Cost a year", (point) => point.cost);
  return fillRateMoves(points) ? [cost, chart("Fill rate (%)", ({ fillRate }) => 100 * fillRate)] : [cost];
}

/** With no stock given, each item's plan bears all of its supplier's freight, which it need not. */
function sharingOffer(answers: readonly Answer[]): string[] {
  const apart = answers.filter(({ supplier, line, shared }) => supplier && !line && !shared);
  const suppliers = [
    ...new Set(withSameFreight(apart.map((answer) => ({ answer }))).map(([{ answer }]) => quoted(answer.supplier!))),
  ];
  return suppliers.length > 0
    ? [
        `Each item from ${listed(suppliers.sort(), 3)} is planned to pay the whole freight. To share it, add On hand or a Shared order cost.`,
      ]
    : [];
}
