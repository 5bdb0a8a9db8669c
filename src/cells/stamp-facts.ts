import type { Block } from "./block";
import type { Cell } from "./cell";

/** What a sheet of ours remembers of the solve that wrote it. It stands in the stamp, and so travels with the sheet. */
export interface StampFacts {
  /** Counts the times that it was written, so that the latest is known among copies and edited ones. */
  run?: number;
  /** The day that was planned. */
  day?: number;
  /** Hashes of the name of the plan's first sheet, and of all that the figures rest on. */
  plan?: number;
  basis?: number;
}

/** A figure that is too long to be one of ours is passed over. */
const FACT = /\[(run|plan|basis|day(?= \d{1,5}\])) (\d{1,10})\]/g;

const OUT_OF_DATE = "Out of date.";

export function stampFacts(corner: Cell | undefined): StampFacts {
  const found = typeof corner === "string" ? corner.matchAll(FACT) : [];
  return Object.fromEntries(Array.from(found, ([, name, value]) => [name, Number(value)]));
}

/** Adds to the stamp of a finished block. */
export function withStampFacts(block: Block, facts: StampFacts): Block {
  const text = Object.entries(facts).map(([name, value]) => `[${name} ${value}] `);
  block.rows[0][0] = String(block.rows[0][0]).replace("(v1 ", `${text.join("")}(v1 `);
  return block;
}

export function isMarkedOutOfDate(corner: Cell | undefined): boolean {
  return typeof corner === "string" && corner.includes(`. ${OUT_OF_DATE} `);
}

/** The stamp, and a format that makes it read as this warning. No other cell of the sheet changes. */
export function outOfDateCorner(corner: string, warning: string): { value: string; format: string } {
  return { value: corner.replace(". ", `. ${OUT_OF_DATE} `), format: `;;;"OUT OF DATE: ${warning}"` };
}
