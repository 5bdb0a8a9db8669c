import { spread } from "../../cells";
import { daysOf } from "../../language";
import type { SheetTable } from "../mapping/table";

/** Whether a table has dates that can only be month first, and none that can only be day first. */
export function leansMonthFirst({ grid, header, rows }: SheetTable): boolean {
  const dates = spread(rows, 500).flatMap((row) => header.cells.map(({ column }) => daysOf(grid.cell(row, column))));
  const isRuledOut = (side: 0 | 1): boolean => dates.some((days) => Number.isNaN(days?.[side]));
  return isRuledOut(0) && !isRuledOut(1);
}
