import type { Remarks } from "../../cells";
import { itemKey } from "../../data";
import { namesDetail, unitOfCode } from "../../language";
import { DOZEN, NO_UNIT, POUNDS_IN } from "../../model";
import { roughNumber } from "../detect/grid";
import type { HeaderCell } from "../detect/header";
import type { Packing } from "../mapping/mapping";
import type { SheetTable } from "../mapping/table";
import { askAboutWord, wordAt } from "./cell-words";
import type { ItemRows } from "./item-rows";

/** The column that gives each line's unit. On a list of items, that is the stock unit itself. */
export function lineUnitColumn({ details, role, log, kind }: SheetTable): HeaderCell | undefined {
  return log || kind === "quotes" || kind === "recipes" || role === "stock" || role === "back-orders"
    ? (details.unit ?? (role === "purchase orders" ? details.purchaseUnit : undefined))
    : undefined;
}

/** How many units there are in one of this, where that can be told: "dozen", "box of 24", or a pack. */
function sizeOf(word: string, packSize: number | undefined): number | undefined {
  const [, before, count, after] = /^(\D*?)(?: of)?[ x(-]*(\d+)\)? ?(\D*)$/i.exec(word) ?? [];
  if (count) return [before, after].every((part) => part === "" || unitOfCode(part)?.count) ? Number(count) : undefined;
  const { count: thing, pack } = unitOfCode(word) ?? NO_UNIT;
  return pack === "dozen" ? DOZEN : pack && pack !== "pallet" ? packSize : thing === "unit" ? 1 : undefined;
}

function isSameUnit(one: string, other: string): boolean {
  const [first, second] = [one, other].map(
    (word) => unitOfCode(word)?.weight ?? unitOfCode(word)?.count ?? itemKey(word).replace(/(\p{L}{3})s$/u, "$1"),
  );
  return first === second;
}

function inStockUnits(word: string, { stockUnit = "unit", packSize }: Packing): number | undefined {
  if (word === "" || isSameUnit(word, stockUnit)) return 1;
  const [ours, theirs] = [word, stockUnit].map((each) => POUNDS_IN[unitOfCode(each)?.weight ?? ""]);
  if (ours && theirs) return ours / theirs;
  // A pack size counts stock units, whatever they are.
  const [size, own] = [sizeOf(word, packSize), unitOfCode(word)?.pack === "case" ? 1 : sizeOf(stockUnit, packSize)];
  return size && own ? size / own : undefined;
}

/** Where nothing names an item's stock unit, the one unit of all its lines in a table may be that. */
function isStockUnitItself(
  table: SheetTable,
  [word, ...others]: readonly string[],
  { stockUnit, usualUnit, packSize }: Packing,
): boolean {
  if (stockUnit !== undefined || !others.every((other) => isSameUnit(other, word))) return false;
  const unit = unitOfCode(word);
  if (table.role === "purchase orders") {
    return (
      (usualUnit !== undefined && isSameUnit(word, usualUnit) && !sizeOf(word, packSize)) ||
      (unit !== undefined && !unit.pack)
    );
  }
  // A line's own price is for the line's unit.
  return table.role === "stock" || !unit?.pack || !sizeOf(word, packSize) || table.gives("unitPrice");
}

/** For an item's lines in one table: the stock units in one of each line's. Undefined where they all count stock units. */
export function unitsOnLines(
  table: SheetTable,
  rows: readonly number[],
  packing: Packing,
  remarks: Remarks,
): ((row: number) => number) | undefined {
  const cell = lineUnitColumn(table);
  if (!cell) return undefined;
  const words = [...new Set(rows.map((row) => table.textAt(row, cell.column)))].filter(Boolean).sort();
  const said = words.map((word) => wordAt(table, rows[0], cell, word));
  if (words.length === 0 || isStockUnitItself(table, said, packing)) return undefined;
  const weights = said
    .filter((word) => unitOfCode(word)?.weight)
    .sort((one, other) => POUNDS_IN[unitOfCode(other)!.weight!] - POUNDS_IN[unitOfCode(one)!.weight!]);
  const stockUnit = packing.stockUnit ?? (weights.length === said.length ? weights[0] : undefined);
  const factor = table.columns.inputs.find(
    ({ meaning, text }) => meaning.key === "packSize" && (table.log !== undefined || namesDetail(text, "quantityPer")),
  );
  const sizes = new Map(words.map((word, at) => [word, inStockUnits(said[at], { ...packing, stockUnit })]));
  return (row) => {
    const word = table.textAt(row, cell.column);
    const own = factor && roughNumber(table.grid.cell(row, factor.column));
    const size =
      word === "" ? 1 : own && own > 0 ? (inStockUnits(word, { stockUnit, packSize: own }) ?? own) : sizes.get(word);
    if (size === undefined) {
      const choices = {
        "It is one": stockUnit ?? "unit",
        "It is a dozen": "dozen",
        "It is one pack, of the Pack size": "pack",
        "If the item has no Pack size, add one": "",
      };
      remarks.ask(
        askAboutWord(
          cell,
          word,
          `is a unit of unknown size, and was counted as one ${stockUnit ?? "unit"}. How many is it?`,
          choices,
        ),
      );
    }
    return size ?? 1;
  };
}

/** An item's stock unit, from the first of its tables that names one. */
export function stockUnitOf(item: ItemRows, tables: readonly SheetTable[]): string | undefined {
  for (const table of tables) {
    const { stockUnit, unit } = table.details;
    const isOwnList =
      table.role === "items" &&
      (table.hasDemand || table.supplierColumns.length === 0) &&
      !table.columns.units.some(({ column, key }) => column === unit?.column && key !== "demand");
    const cell = stockUnit ?? (isOwnList ? unit : undefined);
    const text = cell && item.text(table, cell.column);
    if (text) return text;
  }
  return undefined;
}

/** The unit that its stock or its sales are counted in. */
export function usualUnitOf(item: ItemRows, tables: readonly SheetTable[]): string | undefined {
  const counted = tables.filter((table) => (table.role === "stock" || table.role === "sales") && lineUnitColumn(table));
  return counted.map((table) => item.text(table, lineUnitColumn(table)!.column)).find(Boolean);
}
