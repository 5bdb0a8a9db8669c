import type { Cell } from "../cells/cell";
import type { Findings } from "../inputs/layout/findings";
import { scan } from "../inputs/layout/scan";

export type Matrix = readonly (readonly unknown[])[];

/** Besides plain values, Excel may send errors and data types, as objects. */
export function toCell(value: unknown): Cell {
  if (typeof value === "number") return Number.isFinite(value) ? value : { error: "#NUM!" };
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value !== "object" || value === null) return null;
  const { type, basicValue, code, numberFormat, text } = value as Record<string, unknown>;
  if (type === "Error" || code !== undefined) return { error: String(basicValue ?? code ?? "#VALUE!") };
  if (typeof basicValue === "number" && typeof numberFormat === "string") return { value: basicValue, format: numberFormat };
  const plain = type === "Empty" ? null : (text ?? basicValue ?? "[data type]");
  return typeof plain === "object" ? null : toCell(plain);
}

const RANGES_KEPT = 12;
const MOST_CELLS_KEPT = 1_000_000;

/** Most recently used first. */
const recent: Findings[] = [];

function holds({ sheet: { rows } }: Findings, matrix: Matrix): boolean {
  if (rows.length !== matrix.length) return false;
  for (let row = rows.length - 1; row >= 0; row--) {
    const kept = rows[row];
    const sent = matrix[row];
    if (kept.length !== sent.length) return false;
    for (let column = 0; column < kept.length; column++) {
      if (kept[column] !== sent[column] && (typeof sent[column] !== "object" || JSON.stringify(kept[column]) !== JSON.stringify(toCell(sent[column])))) return false;
    }
  }
  return true;
}

/**
 * Excel sends a fresh copy of every range with every call, so a price list shared by 10,000 formulas arrives 10,000
 * times. Comparing it with the last few ranges, cell by cell, is far cheaper than reading it again.
 */
export function scanRange(matrix: Matrix, index: number): Findings {
  const name = `Range ${index + 1}`;
  const at = recent.findIndex((found) => found.sheet.name === name && holds(found, matrix));
  const found = at >= 0 ? recent.splice(at, 1)[0] : scan({ name, rows: matrix.map((row) => row.map(toCell)), isArgument: true });
  if (matrix.length * (matrix[0]?.length ?? 0) <= MOST_CELLS_KEPT) recent.unshift(found);
  recent.length = Math.min(recent.length, RANGES_KEPT);
  return found;
}
