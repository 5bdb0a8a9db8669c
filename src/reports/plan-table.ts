import { type ListedItem, type Totals, totalsOf } from "../analysis";
import type { Value } from "../cells";
import { type Concerns, concernsOf } from "./concerns";
import { type Column, display, type Format, ITEM_COLUMN, type Table } from "./table";

interface PlanColumn extends Column {
  value: (item: ListedItem) => Value | undefined;
  total?: keyof Totals;
  /** Shown even if it is the same for every item. */
  isEssential?: boolean;
}

export const NEEDS_A_LOOK = "Needs a look";

const summed = (heading: string, total: keyof Totals, format: Format): PlanColumn => ({
  heading,
  format,
  total,
  value: (item) => item[total],
});

const COLUMNS: readonly PlanColumn[] = [
  { ...ITEM_COLUMN, value: ({ answer }) => answer.name, isEssential: true },
  { heading: "Description", format: "text", value: ({ answer }) => answer.description },
  { heading: "Location", format: "text", value: ({ answer }) => answer.location },
  { heading: "Supplier", format: "text", value: ({ answer }) => answer.supplier },
  { heading: "Order quantity", format: "general", value: ({ quantity }) => quantity, isEssential: true },
  { heading: "Reorder point", format: "whole", value: ({ point }) => point, isEssential: true },
  { heading: "Order up to", format: "whole", value: ({ upTo }) => upTo, isEssential: true },
  {
    heading: "Order cycle",
    format: "general",
    value: ({ cycleDays }) => cycleDays && Number(cycleDays.toFixed(1)),
    isEssential: true,
  },
  { heading: "Unit price", format: "price", value: ({ price }) => price },
  summed("Orders a year", "orders", "tenths"),
  summed("Stock value", "stockValue", "money"),
  { ...summed("Yearly cost", "cost", "money"), isEssential: true },
  summed("Saving", "saving", "money"),
  { heading: "ABC class", format: "text", value: ({ abcClass }) => abcClass },
];

export interface PlanTable extends Table, Omit<Concerns, "of"> {
  /** What is the same for every item, and so has no column: "Supplier: Acme". */
  alike: string[];
}

/** The working list, with only the columns that tell items apart, and for several items their totals. */
export function planTable(items: readonly ListedItem[]): PlanTable {
  const { of, questions, common } = concernsOf(items);
  const concerns: PlanColumn = {
    heading: NEEDS_A_LOOK,
    format: "text",
    value: (item) => of(item) || null,
    isEssential: true,
  };
  const alike: string[] = [];
  const kept = [...COLUMNS, concerns].flatMap((column) => {
    const values = items.map((item) => column.value(item) ?? null);
    const first = values.find((value) => value !== null);
    if (first === undefined) return [];
    // An item that is not solved has no figures, which makes them no less alike.
    const isAlike = (value: Value, row: number): boolean =>
      value === first || (value === null && !items[row].answer.solution);
    if (column.isEssential || items.filter(({ cost }) => cost).length < 2 || !values.every(isAlike)) {
      return [{ column, values }];
    }
    alike.push(`${column.heading}: ${display(first, column.format)}`);
    return [];
  });
  const rows = items.map((_, row) => kept.map(({ values }) => values[row]));
  const totals = totalsOf(items);
  const hasTotal = items.length > 0 && items[0].answer.name !== null && totals.cost !== undefined;
  if (hasTotal) {
    rows.push(kept.map(({ column }, index) => (column.total ? totals[column.total]! : index === 0 ? "Total" : null)));
  }
  return {
    title: "Plan",
    columns: kept.map(({ column }) => column),
    rows,
    total: hasTotal ? [items.length] : [],
    alike,
    questions,
    common,
  };
}
