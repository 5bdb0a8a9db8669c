import type { Styling } from "./block";
import { isFormatted, type Sheet } from "./cell";

/** Each run of cells down a column that share a format. */
export function formatsOf(rows: Sheet["rows"]): Styling[] {
  const stylings: Styling[] = [];
  const runs: (Styling | undefined)[] = [];
  rows.forEach((cells, top) =>
    cells.forEach((cell, left) => {
      const run = runs[left];
      if (!isFormatted(cell)) return;
      if (run?.numberFormat === cell.format && run.top + run.height === top) run.height++;
      else stylings.push((runs[left] = { top, left, height: 1, width: 1, numberFormat: cell.format }));
    }),
  );
  return stylings;
}
