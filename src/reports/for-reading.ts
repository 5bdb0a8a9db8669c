import type { Answer } from "../planning";
import type { Solution } from "../solver";
import { headings, pickColumns, type Table } from "./table";

// Result tables keep their headings for formulas and programs. What a person reads is cut to what applies.

const OUTLAY = "Buyer cost + purchases";
const LEVEL = "Level (j)";
const ITC = "Total cost (ITC)";
const OF_THE_SUPPLIER = ["Deliveries (m)", "Supplier cost", "Production lot", "Non-integrated cost"];

function withoutRows(table: Table, isLeftOut: (row: Table["rows"][number]) => boolean): Table {
  const kept = table.rows.flatMap((row, index) => (isLeftOut(row) ? [] : index));
  const places = new Map(kept.map((index, place) => [index, place]));
  const moved = (rows?: number[]): number[] | undefined => rows?.flatMap((index) => places.get(index) ?? []);
  const { title, columns, rows, best, muted, marked, total } = table;
  const looks = { best: moved(best), muted: moved(muted), marked: moved(marked), total: moved(total) };
  return { title, columns, rows: kept.map((index) => rows[index]), ...looks };
}

function renamed(table: Table, names: Readonly<Record<string, string>>): Table {
  const columns = table.columns.map((column) => ({ ...column, heading: names[column.heading] ?? column.heading }));
  return { ...table, columns };
}

/** Whether no supplier's side is given, so that the paper's terms for it say nothing. */
export function isBuyerAlone(answers: readonly Answer[]): boolean {
  return answers.every(({ solution }) => !solution?.problem.supplier && solution?.problem.objective !== "joint");
}

/** For a buyer alone: no deliveries, joint cost or joint plans, and a price level goes by its price and break. */
export function inBuyersTerms(table: Table, answers: readonly Answer[]): Table {
  if (!isBuyerAlone(answers)) return table;
  const all = headings(table);
  const hasBreaks = answers.some(({ solution }) => (solution?.problem.levels.length ?? 1) > 1);
  const isShown = (heading: string): boolean =>
    !OF_THE_SUPPLIER.includes(heading) &&
    heading !== LEVEL &&
    (heading !== "From" || hasBreaks) &&
    (heading !== ITC || !all.some((other) => other === OUTLAY || other === "Best cost"));
  const [plan, payer, part] = ["Plan", "Paid by", "Component"].map((heading) => all.indexOf(heading));
  const rows = withoutRows(
    table,
    (row) => /^(Integrated|Non-integrated)$/.test(String(row[plan])) || row[payer] === "Supplier" || row[part] === ITC,
  );
  return renamed(pickColumns(rows, all.filter(isShown)), {
    [ITC]: "Cost a year",
    "Share of ITC": "Share",
  });
}

/** Each row's costs with its part of a shared order's, as the working list counts them. `solutionOf` gives a row's plan. */
export function withSharedCost(table: Table, solutionOf: (row: number) => Solution | undefined): Table {
  const costs = [OUTLAY, ITC].map((heading) => headings(table).indexOf(heading));
  const rows = table.rows.map((row, index) => {
    const share = solutionOf(index)?.problem.together?.share ?? 0;
    return row.map((value, column) => (costs.includes(column) && typeof value === "number" ? value + share : value));
  });
  return { ...table, rows };
}
