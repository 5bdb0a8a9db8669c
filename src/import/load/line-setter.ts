import type { Remarks } from "../../cells";
import { type Defaults, overlay } from "../../data";
import type { Mapping } from "../mapping/mapping";
import type { ItemRows } from "./item-rows";
import { lineUnitColumn, stockUnitOf, unitsOnLines, usualUnitOf } from "./line-units";
import { isOfItems, readFields } from "./read-fields";
import { datedPrices, rowsInForce } from "./validity";

/** Readies an item's rows for reading: only the prices that hold on a day, and what its lines' units come to. */
export function lineSetter(
  mapping: Mapping,
  { shared }: Pick<Defaults, "shared">,
): (item: ItemRows, remarks: Remarks, day?: number) => void {
  const {
    catalogue: { tables },
    today,
    fields,
    calendar,
    pairs,
  } = mapping;
  const dated = datedPrices(mapping);
  const withUnits = tables.filter(lineUnitColumn);
  const quotes = withUnits.filter(({ kind }) => kind === "quotes");
  const packs = fields.filter((field) => field.key === "packSize" && isOfItems(field));
  const plain = { today, packing: {} };
  return (item, remarks, day = today) => {
    for (const { table, validAt } of dated) item.narrow(table, (rows) => rowsInForce(table, rows, validAt, day));
    item.setting = plain;
    if (withUnits.length === 0) return;
    const packSize = overlay(shared, readFields(packs, item, calendar), pairs).readings.get("packSize")?.value;
    const packing = { stockUnit: stockUnitOf(item, tables), usualUnit: usualUnitOf(item, withUnits), packSize };
    item.setting = { today, packing };
    // A quote's unit is converted with its price. Here it is only asked about, if it is not the others' and has no size.
    for (const table of quotes) {
      const sizeAt = unitsOnLines(table, item.ofAnySupplier(table), packing, remarks);
      for (const row of item.in(table)) sizeAt?.(row);
    }
  };
}
