import type { Block, Value } from "../cells";
import { counted, listed, NO_LOAD, withUnits } from "../model";
import { type Answer, bySupplier, type SupplierOrder } from "../planning";
import { BlockBuilder } from "./block-builder";
import { addOpenQuestions } from "./open-questions";
import { type Column, headings, money, pickColumns, type Table, withoutEmptyColumns } from "./table";
import { inForeignMoney, whyOrdered, type WithLine } from "./why";

/** Today's orders, each with its lines. */
export interface Orders {
  bySupplier: { order: SupplierOrder; answers: WithLine[] }[];
  lines: number;
  value: number;
  freight: number;
  /** Items whose stock or plan is at fault. */
  leftOut: WithLine[];
  /** Those that will run out before a delivery can arrive, the soonest first. */
  runningOut: WithLine[];
  /** Those that would be ordered, but rest on too little. They are in no total. */
  held: WithLine[];
  /** Those that run out before an open order comes. */
  late: number;
}

export const NO_STOCK =
  "On hand is missing, so there is no telling what is due. Add a cell or a column labelled On hand.";
const MOST_QUESTIONS = 3;
const WHY = "Why";
const WIDEST = { text: 28, why: 44 };

/** Undefined where the workbook gives no stock. */
export function ordersOf(answers: readonly Answer[]): Orders | undefined {
  const all = answers.filter((answer): answer is WithLine => answer.line !== undefined);
  if (all.length === 0) return undefined;
  const byCover = (one: WithLine, other: WithLine): number => one.line.daysOfCover! - other.line.daysOfCover!;
  const due = all.filter(({ line }) => line.order);
  const orders = bySupplier(due.map((answer) => ({ answer })))
    .map((group) => ({ order: group[0].answer.line.order!, answers: group.map(({ answer }) => answer).sort(byCover) }))
    .sort((one, other) => (one.order.supplier ?? "").localeCompare(other.order.supplier ?? "", "en"));
  const sum = (amount: "value" | "freight"): number => orders.reduce((total, { order }) => total + order[amount], 0);
  return {
    bySupplier: orders,
    lines: due.length,
    value: sum("value"),
    freight: sum("freight"),
    leftOut: all.filter(({ line }) => line.position === undefined),
    held: all.filter(({ line }) => line.held?.quantity).sort(byCover),
    late: all.filter(({ actions }) => actions?.[0]?.kind === "Expedite").length,
    runningOut: all.filter(({ line }) => line.daysShort !== undefined).sort(byCover),
  };
}

/** "3 lines are due, from 2 suppliers, worth 15,940.00." */
export function ordersSentence({ lines, bySupplier: orders, value, freight, leftOut, held, late }: Orders): string {
  const waiting =
    held.length > 0 ? ` ${counted(held.length, "line")} ${held.length > 1 ? "are" : "is"} held for you to accept.` : "";
  const chasing = late > 0 ? ` Expedite the open orders of ${counted(late, "item")}.` : "";
  if (lines === 0) {
    return leftOut.length > 0
      ? `No line is known to be due today.${waiting}${chasing}`
      : `Nothing ${waiting ? "can be ordered unasked" : chasing ? "new is due" : "is due"} today.${waiting}${chasing}`;
  }
  const spread = orders.length > 1 ? ` on ${counted(orders.length, "order")}` : "";
  const worth = value > 0 ? `, worth ${money(value)}${freight > 0 ? ` plus ${money(freight)} of freight` : ""}` : "";
  // Where one item is asked for, the money is still that of its supplier's whole order.
  const all = orders.reduce((sum, { order }) => sum + order.lines, 0);
  const among = all > lines ? `, among ${counted(all, "line")}` : "";
  return `Order ${counted(lines, "line")} today${spread}${among}${among ? worth.slice(1) : worth}.${waiting}${chasing}`;
}

export function leftOutSentence({ leftOut }: Orders): string | undefined {
  const names = listed(
    leftOut.map(({ name }) => name ?? "the item"),
    5,
  );
  return leftOut.length > 0 ? `Left out, for a fault in the plan or the stock: ${names}.` : undefined;
}

const COLUMNS: Column[] = (
  [
    ["Supplier", "text"],
    ["Item", "text"],
    ["Description", "text"],
    ["Location", "text"],
    ["Order now", "general"],
    ["Unit price", "price"],
    ["Order value", "money"],
    ["Weight", "tenths"],
    ["Trucks", "whole"],
    ["Freight", "money"],
    ["Position", "general"],
    ["Days of cover", "tenths"],
    [WHY, "text"],
  ] as const
).map(([heading, format]) => ({ heading, format }));

function lineRow(answer: WithLine): Value[] {
  const { supplier, name, description, location, line, solution } = answer;
  const { quantity, price, position, daysOfCover, order } = line;
  const { freight } = solution!.problem;
  const weight = withUnits(NO_LOAD, quantity, freight, { ...freight, weightUnit: order!.weightUnit }).weight;
  return [
    supplier,
    name,
    description,
    location,
    quantity,
    price || null,
    quantity * price || null,
    weight || null,
    null,
    null,
    position,
    daysOfCover,
    whyOrdered(answer),
  ].map((value) => value ?? null);
}

/** Its quantity stands only in words, so that no sum of a column can count it. */
function heldRow(answer: WithLine): Value[] {
  const { name, description, location, line } = answer;
  return [
    "Held",
    name,
    description,
    location,
    null,
    null,
    null,
    null,
    null,
    null,
    line.position,
    line.daysOfCover,
    whyOrdered(answer),
  ].map((value) => value ?? null);
}

function totalRow(
  { supplier, location, lines, value, weight, weightUnit, trucks, freight, fullness, notes }: SupplierOrder,
  answers: readonly WithLine[],
): Value[] {
  const foreign = answers.flatMap(({ line: { exchange, quantity, price } }) =>
    exchange ? [{ exchange, value: quantity * price }] : [],
  );
  const sums = [...new Set(foreign.map(({ exchange }) => JSON.stringify(exchange)))].map((key) => {
    const alike = foreign.filter(({ exchange }) => JSON.stringify(exchange) === key);
    return `To pay: ${inForeignMoney(
      alike.reduce((sum, each) => sum + each.value, 0),
      alike[0].exchange,
    )}.`;
  });
  const full = fullness
    ? [
        `The ${trucks! > 1 ? "last " : ""}truck or container is ${Math.round(100 * fullness.share)}% full by ${fullness.by}.`,
      ]
    : [];
  const said = [
    `${counted(lines, "line")}${weight ? `, weighed in ${weightUnit}` : ""}.`,
    ...sums,
    ...full,
    ...notes,
  ].join(" ");
  return [
    supplier,
    "Total",
    null,
    location,
    null,
    null,
    value || null,
    weight,
    trucks,
    freight || null,
    null,
    null,
    said,
  ].map((each) => each ?? null);
}

/** Today's lines, each supplier's followed by its total, then the total of all, and last the held lines. Its columns never change. */
export function ordersTable(orders: Orders): Table {
  const rows: Value[][] = [];
  const [total, marked]: number[][] = [[], []];
  for (const { order, answers } of orders.bySupplier) {
    for (const answer of answers) {
      if (answer.line.reasons[0] !== "due") marked.push(rows.length);
      rows.push(lineRow(answer));
    }
    total.push(rows.push(totalRow(order, answers)) - 1);
  }
  const said = [ordersSentence(orders), leftOutSentence(orders) ?? ""].join(" ").trim();
  total.push(
    rows.push([
      "All suppliers",
      "Total",
      null,
      null,
      null,
      null,
      orders.value,
      null,
      null,
      orders.freight || null,
      null,
      null,
      said,
    ]) - 1,
  );
  const muted = orders.held.map((answer) => rows.push(heldRow(answer)) - 1);
  return { title: "Orders", columns: COLUMNS, rows, total, marked, muted };
}

/** The lines alone, with money to the cent, for an ERP to import. */
export function importTable(orders: Orders): Table {
  const rows = orders.bySupplier.flatMap(({ answers }) => answers.map(lineRow));
  const table = pickColumns(
    { title: "Orders", columns: COLUMNS, rows },
    COLUMNS.slice(0, 7).map(({ heading }) => heading),
  );
  const rounded = (value: Value, column: number): Value =>
    typeof value === "number" ? Number(value.toFixed(table.columns[column].format === "money" ? 2 : 6)) : value;
  return { ...table, rows: table.rows.map((row) => row.map(rounded)) };
}

/** JELS Orders. It has no filter, since sorting would part the lines from their totals. */
export function ordersBlock(orders: Orders, answers: readonly Answer[]): Block {
  const builder = new BlockBuilder(true).paragraph(ordersSentence(orders), "title");
  const leftOut = leftOutSentence(orders);
  if (leftOut) builder.paragraph(`${leftOut} The sheet JELS Plan says why.`, "caution");
  addOpenQuestions(builder, answers, MOST_QUESTIONS, ", on JELS Plan");
  const table = withoutEmptyColumns(ordersTable(orders));
  const span = builder.table(table);
  const why = headings(table).indexOf(WHY);
  builder.wrap({ top: span.top + 1, left: why, height: table.rows.length, width: 1 });
  const printArea = { top: 0, left: 0, height: builder.height, width: span.width };
  return builder.finish("orders", { printArea }, (widths) =>
    widths.map((width, column) => (column === why ? WIDEST.why : Math.min(width, WIDEST.text))),
  );
}
