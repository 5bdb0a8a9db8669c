import { itemKey } from "../../data";
import { says } from "../../language";
import { addTo } from "../../model";
import { BLANK } from "../detect/grid";
import type { SheetTable } from "../mapping/table";
import { lineDatesOf } from "./timeline";

/** Whether a table's dates are those of its counts, as against those of its lots or orders. */
function isDatedCount({ time, role, log }: SheetTable): boolean {
  return (
    time !== undefined &&
    role !== "purchase orders" &&
    role !== "back-orders" &&
    role !== "quotes" &&
    (log !== undefined || !says(time.cell.text, "lotDate"))
  );
}

function groupedBy(table: SheetTable, rows: readonly number[], columns: readonly number[]): (readonly number[])[] {
  if (columns.length === 0) return [rows];
  const groups = new Map<string, number[]>();
  for (const row of rows) {
    const key = columns.map((column) => itemKey(table.textAt(row, column))).join("\n");
    addTo(groups, key, row);
  }
  return [...groups.values()];
}

/** An item's rows, location by location. */
export function byPlace(table: SheetTable, rows: readonly number[]): (readonly number[])[] {
  return groupedBy(
    table,
    rows,
    table.about("location").map(({ column }) => column),
  );
}

/** Of an item's rows that are filled in this column, those that hold today: at each location, the latest count. */
export function latestCounts(table: SheetTable, all: readonly number[], column: number): readonly number[] {
  if (all.length < 2 || !isDatedCount(table)) return all;
  const { grid, log } = table;
  const rows = all.filter((row) => grid.rawKind(row, column) !== BLANK);
  // A figure that every line of a log repeats was looked up from one list.
  if (log && rows.every((row) => table.textAt(row, column) === table.textAt(rows[0], column))) return rows.slice(0, 1);
  const { moments } = lineDatesOf(table);
  const isNewestFirst = moments[table.rows[0]] > moments[table.rows[table.rows.length - 1]];
  const lots = table.about("lot").map((cell) => cell.column);
  return byPlace(table, rows).flatMap((here) => {
    if (!log && lots.length > 0 && groupedBy(table, here, lots).length === here.length) return here;
    const last = here.reduce((latest, row) => Math.max(latest, moments[row] || 0), 0);
    const counts = here.filter((row) => (moments[row] || 0) === last);
    // A log's balance runs on from line to line, so only the last one stands.
    return log ? counts.at(isNewestFirst ? 0 : -1)! : counts;
  });
}
