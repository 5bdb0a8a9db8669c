import type { Block } from "./block";
import { type Cell, plainValue, type Sheet, type Span, widthOf } from "./cell";
import { buyersCells, ITEM_HEADINGS } from "./kept-tables";

/** Each kind of block, with the button that writes it. */
const WRITTEN_BY = {
  result: "Solve sheet",
  orders: "Solve sheet",
  plan: "Solve sheet",
  summary: "Solve sheet",
  levels: "Solve sheet",
  comparison: "Solve sheet",
  analysis: "Solve sheet",
  report: "Write report",
  forecast: "Solve sheet",
  schedule: "Solve sheet",
  projection: "Solve sheet",
  cash: "Solve sheet",
  "supplier forecast": "Solve sheet",
  backtest: "Write backtest",
  review: "Solve sheet",
  "order log": "Solve sheet",
  "purchase orders": "Write purchase orders",
  "min-max": "Solve sheet",
} as const;

/**
 * Every block we write opens with a stamp such as "JELS result. … (v1 9x24 1k3f9a)": format version, the rows and
 * columns that hold something, and a checksum of the rest. It lives in the cells, so it follows the block through
 * moves, inserted rows, copies and undo, and it shows whether anyone has typed in the block since.
 */
export type BlockKind = keyof typeof WRITTEN_BY;

export interface StampedBlock extends Span {
  kind: BlockKind;
  /** Nothing in it has been added, changed or removed. Sorting and filtering do not count, nor do the buyer's own cells. */
  isIntact: boolean;
}

const STAMP = new RegExp(`^JELS (${Object.keys(WRITTEN_BY).join("|")})\\. .*\\(v1 (\\d+)x(\\d+) ([0-9a-z]+)\\)$`);

// Excel keeps 15 digits of a number, so numbers are compared at single precision.
const single = new Float32Array(1);
const singleBits = new Uint32Array(single.buffer);

function mixed(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

/** FNV-1a over a text's characters, or over a number's bits. Excel may change spaces and line ends, so they are skipped. */
function cellHash(cell: Cell): number {
  const value = plainValue(cell);
  let hash = 0x811c9dc5;
  if (typeof value === "number") {
    single[0] = value + 0;
    for (let shift = 0; shift < 32; shift += 8) hash = mixed(hash, (singleBits[0] >>> shift) & 255);
  } else {
    const text = String(value);
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 32) hash = mixed(hash, code);
    }
  }
  return hash;
}

export function textHash(text: string): number {
  return cellHash(text) >>> 0;
}

/** A sheet that is read back has one table, which the buyer may lengthen or shorten. */
export function isReadBack(kind: BlockKind | undefined): kind is "review" | "order log" {
  return kind === "review" || kind === "order log";
}

function isEmpty(cell: Cell | undefined): cell is null | undefined | "" {
  return cell === null || cell === undefined || cell === "";
}

/** A sum, so that the order of the cells does not matter. The corner, which holds the stamp, is left out. */
function checksum(rows: Sheet["rows"], { top, left, height, width }: Span, kind: BlockKind): string {
  let sum = 0;
  let headings: readonly Cell[] | undefined;
  for (let row = top; row < top + height; row++) {
    const cells = rows[row] ?? [];
    const isBuyers = headings && isReadBack(kind) && buyersCells(kind, headings, (column) => !isEmpty(cells[column]));
    for (let column = row === top ? left + 1 : left; column < left + width; column++) {
      if (!isEmpty(cells[column]) && !(isBuyers && isBuyers(column))) sum = (sum + cellHash(cells[column])) >>> 0;
    }
    if (!headings && isReadBack(kind) && cells.includes(ITEM_HEADINGS.name)) headings = cells.slice(0, left + width);
  }
  return sum.toString(36);
}

/** Writes the stamp into the block's corner, which must be free. */
export function stamp(block: Block, kind: BlockKind): Block {
  const { rows } = block;
  const filledRows = rows.filter((row, index) => index === 0 || !row.every(isEmpty)).length;
  const filledColumns = rows[0].filter((_, column) => column === 0 || rows.some((row) => !isEmpty(row[column]))).length;
  const sum = checksum(rows, { top: 0, left: 0, height: rows.length, width: rows[0].length }, kind);
  const fate = isReadBack(kind) ? "reads it back and writes it again" : "replaces it unless you edit it";
  rows[0][0] = `JELS ${kind}. ${WRITTEN_BY[kind]} ${fate}. (v1 ${filledRows}x${filledColumns} ${sum})`;
  // The format shows two words in place of the whole text, which only the formula bar then has.
  block.stylings.push({ top: 0, left: 0, height: 1, width: 1, look: "caption", numberFormat: `;;;"JELS ${kind}"` });
  return block;
}

/** How far `wanted` filled lines reach from `start`. A run of empty lines this long ends an edited block. */
function reach(start: number, wanted: number, isFilled: (line: number) => boolean, longestGap: number): number {
  let end = start + 1;
  for (let line = end, found = 1; found < wanted && line - end <= longestGap; line++) {
    if (isFilled(line)) [found, end] = [found + 1, line + 1];
  }
  return end - start;
}

function measure(rows: Sheet["rows"], top: number, left: number, match: RegExpExecArray): StampedBlock {
  const [kind, [filledRows, filledColumns, sum]] = [match[1] as BlockKind, match.slice(2)];
  const longestGap = kind === "report" ? 60 : 20;
  const rowHasCells = (row: number, width: number): boolean =>
    row < rows.length && !rows[row].slice(left, left + width).every(isEmpty);
  const isFilled = (row: number): boolean => rowHasCells(row, Number(filledColumns));
  const height = isReadBack(kind)
    ? reach(top, Infinity, isFilled, rows.length)
    : reach(top, Number(filledRows), isFilled, longestGap);
  const body = rows.slice(top, top + height);
  const width = reach(left, Number(filledColumns), (column) => body.some((row) => !isEmpty(row[column])), longestGap);
  const span = { top, left, height, width };
  return { ...span, kind, isIntact: checksum(rows, span, kind) === sum };
}

/** Our blocks on a sheet, in the sheet's own coordinates. */
export function stampedBlocks({ rows, top = 0, left = 0 }: Sheet): StampedBlock[] {
  const blocks: StampedBlock[] = [];
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const match = typeof cell === "string" && cell.startsWith("JELS ") ? STAMP.exec(cell) : null;
      if (!match) return;
      const block = measure(rows, row, column, match);
      blocks.push({ ...block, top: block.top + top, left: block.left + left });
    }),
  );
  return blocks;
}

/** The kind of results that a sheet was made for, if its first cell is the stamp of one of our sheets. */
export function ownSheetKind(firstCell: Cell | undefined): BlockKind | undefined {
  const kind = typeof firstCell === "string" ? (STAMP.exec(firstCell)?.[1] as BlockKind | undefined) : undefined;
  return kind === "result" ? undefined : kind;
}

/** Whether the sheet holds one block of ours, as we left it, and nothing else. */
export function holdsOnlyOurs(sheet: Sheet): boolean {
  const [block, other] = stampedBlocks(sheet);
  return block?.isIntact && !other && block.height === sheet.rows.length && block.width === widthOf(sheet.rows);
}
