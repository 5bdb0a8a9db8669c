import { Remarks } from "../../cells";
import type { FieldSource, Mapping } from "../mapping/mapping";
import type { SheetTable } from "../mapping/table";
import type { ItemRows } from "./item-rows";
import { readDate } from "./read-date";

/** For each row, the first and the last day on which it holds. */
export function validityIn(
  table: SheetTable,
  { fields }: Pick<Mapping, "fields">,
): ((row: number) => [from: number, to: number]) | undefined {
  const [from, to] = (["validFrom", "validTo"] as const).map((key) =>
    fields.flatMap((field) => (field.key === key ? field.sources : [])).find(({ binding }) => binding.table === table),
  );
  const dayAt = (source: FieldSource | undefined, row: number): number | undefined =>
    source &&
    readDate(
      { ...source.binding, source: table.grid.source(row, source.binding.column!) },
      source.provenance,
      new Remarks(),
    )?.value;
  if (!from && !to) return undefined;
  // A row is asked about again for each day on which one of its item's prices changes.
  const known: [number, number][] = [];
  return (row) => (known[row] ??= [dayAt(from, row) ?? -Infinity, dayAt(to, row) ?? Infinity]);
}

/** Of one supplier's rows for one item: the latest for each break among those that hold today. If none does, those nearest to today. */
export function rowsInForce(
  table: SheetTable,
  rows: readonly number[],
  validAt: (row: number) => [number, number],
  today: number,
): readonly number[] {
  const distance = (row: number): number => {
    const [from, to] = validAt(row);
    return from > today ? Number.MAX_SAFE_INTEGER / 2 + from : Math.max(0, today - to);
  };
  const nearest = rows.reduce((least, row) => Math.min(least, distance(row)), Infinity);
  const current = rows.filter((row) => distance(row) === nearest);
  const breakOf = (row: number): string =>
    table.textAt(row, table.columns.breaks.length === 1 ? table.columns.breaks[0].from : undefined);
  const latest = new Map<string, number>();
  for (const row of current) latest.set(breakOf(row), Math.max(validAt(row)[0], latest.get(breakOf(row)) ?? -Infinity));
  return current.filter((row) => validAt(row)[0] === latest.get(breakOf(row)));
}

export interface DatedTable {
  table: SheetTable;
  validAt: (row: number) => [from: number, to: number];
}

export function datedPrices(mapping: Mapping): DatedTable[] {
  return mapping.catalogue.tables.flatMap((table) => {
    const validAt = table.kind === "recipes" ? undefined : validityIn(table, mapping);
    return validAt ? [{ table, validAt }] : [];
  });
}

/** The days after today on which other rows of an item may come into force. */
export function priceDays(item: ItemRows, dated: readonly DatedTable[], today: number): number[] {
  const days = dated.flatMap(({ table, validAt }) =>
    item.in(table).length > 1 ? item.in(table).flatMap((row) => [validAt(row)[0], validAt(row)[1] + 1]) : [],
  );
  return [...new Set(days)].filter((day) => day > today && day < Infinity).sort((one, other) => one - other);
}
