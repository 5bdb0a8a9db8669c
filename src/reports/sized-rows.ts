import type { Block } from "../cells";

/** Each costs a call to Excel. */
const MOST_ROWS_SIZED = 500;

/** A row keeps its height when a sheet is written again, so on one whose layout moves every row is given its own. */
export function withEveryRowSized(block: Block, pointsOf: (row: number) => number): Block {
  const rows = Array.from(
    { length: Math.min(block.rows.length, MOST_ROWS_SIZED) },
    (_, row) => [row, pointsOf(row)] as const,
  );
  return { ...block, rowHeights: new Map([...rows, ...(block.rowHeights ?? [])]) };
}
