import { stampedBlocks } from "../../cells/stamp";
import type { Grid } from "./grid";

/** Headings that only our own tables have side by side. A spilled formula carries no stamp, so these mark it. */
const SIGNATURES: readonly (readonly string[])[] = [
  ["Total cost (ITC)", "Order quantity (Q)", "Status"],
  ["Read from", "Input", "Source"],
  ["Paid by", "Component", "Per year"],
];
const ANCHORS = new Map(SIGNATURES.map((signature) => [signature[0], signature]));

/** Tables of ours that start with one of these are never wider than this to the left of their anchor. */
const FIRST_HEADINGS = /^(Item|Plan|Value|Input|Component|Level \(j\)|Truck capacity|Rank)$/;

function hideTable(grid: Grid, row: number, column: number, signature: readonly string[]): void {
  let first = column;
  let last = column;
  while (grid.text(row, first - 1) && !(FIRST_HEADINGS.test(grid.text(row, first)!) && !FIRST_HEADINGS.test(grid.text(row, first - 1)!))) first--;
  while (grid.text(row, last + 1)) last++;
  const headings = Array.from({ length: last - first + 1 }, (_, offset) => grid.text(row, first + offset));
  if (!signature.every((heading) => headings.includes(heading))) return;
  if (headings.includes("Notes")) last = first + headings.indexOf("Notes");
  for (let line = row; line < grid.height && !grid.isRowBlank(line, first, last); line++) grid.claim(line, first, last);
}

/** Hides what JELS itself wrote, so that a result is never read back as an input. */
export function hideOwnOutput(grid: Grid): void {
  const { top = 0, left = 0 } = grid.sheet;
  for (const block of stampedBlocks(grid.sheet)) {
    // An edited block's extent is uncertain; its tables are still known by their headings.
    if (!block.isIntact) continue;
    for (let row = 0; row < block.height; row++) {
      grid.claim(block.top - top + row, block.left - left, block.left - left + block.width - 1);
    }
  }
  grid.sheet.rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const signature = typeof cell === "string" ? ANCHORS.get(cell) : undefined;
      if (signature && !grid.isClaimed(row, column)) hideTable(grid, row, column, signature);
    }),
  );
}
