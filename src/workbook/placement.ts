import {
  type Area,
  areaName,
  type Block,
  type BlockKind,
  type Cell,
  contains,
  extentOf,
  freeName,
  ITEM_HEADINGS,
  overlap,
  ownSheetKind,
  type Place,
  placeName,
  plainValue,
  type Sheet,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Span,
  type StampedBlock,
  stampedBlocks,
} from "../cells";
import { sizeFault } from "../import";
import { type ResultSheet, SHEET_NAMES } from "../reports";
import type { Job } from "./job";
import { readArea } from "./transfer";
import { Obstruction, type Overview, type SheetInfo, type Workbook } from "./workbook";

/** Where a block will go, worked out in full before anything is written. */
export interface Placement {
  block: Block;
  area: Area;
  isNewSheet?: boolean;
  /** Our earlier block, which this one replaces. */
  old?: Area;
  /** Its sheet as it was read, from which to put it back if the writing fails. */
  before?: Sheet;
  /** Tells the user that an edited block was left as it is. */
  note?: string;
}

function areaFor(block: Block, sheet: string, top: number, left: number): Area {
  return { sheet, top, left, height: block.rows.length, width: block.columnWidths.length };
}

function spanOf({ top, left, height, width }: Span, sheet: string): Area {
  return { sheet, top, left, height, width };
}

/** The first of the user's cells in `area`. A formula that shows nothing is one of them. */
function firstOccupied(sheet: Sheet, area: Area, ours: Span | undefined): Place | undefined {
  const { name, rows, top = 0, left = 0 } = sheet;
  const shared = overlap(area, extentOf(sheet));
  for (let row = shared?.top ?? 0; shared && row < shared.top + shared.height; row++) {
    for (let column = shared.left; column < shared.left + shared.width; column++) {
      if (rows[row - top][column - left] !== null && !(ours && contains(ours, row, column))) {
        return { sheet: name, row, column };
      }
    }
  }
  return undefined;
}

/** The first cell that the user has typed beside a line of ours, if the new block would put another item on that line. */
function firstParted(sheet: Sheet, ours: Span, block: Block): Place | undefined {
  const { name, rows, formulas, top = 0, left = 0 } = sheet;
  if (extentOf(sheet).width === ours.width) return undefined;
  const old = rows.slice(ours.top - top, ours.top - top + ours.height).map((row) => row.slice(ours.left - left));
  const itemsOf = (table: readonly (readonly Cell[])[]): ((row: number) => string) => {
    const headings = table.find((row) => row.includes(ITEM_HEADINGS.name)) ?? [];
    const columns = Object.values(ITEM_HEADINGS).map((heading) => headings.indexOf(heading));
    return (row) => columns.map((column) => plainValue(table[row]?.[column] ?? null)).join("\n");
  };
  const [before, after] = [itemsOf(old), itemsOf(block.rows)];
  for (let line = 0; line < ours.height; line++) {
    const row = ours.top + line;
    // The heading of a column of theirs belongs to no item, and moves with the table.
    if (old[line].includes(ITEM_HEADINGS.name)) continue;
    // A formula follows whatever its row comes to hold.
    const at = rows[row - top].findIndex(
      (cell, offset) => cell !== null && !contains(ours, row, left + offset) && !formulas?.[row - top]?.[offset],
    );
    if (at >= 0 && before(line).trim() && before(line) !== after(line)) return { sheet: name, row, column: left + at };
  }
  return undefined;
}

function fitsSheet({ top, left, height, width }: Span): boolean {
  return top + height <= SHEET_ROWS && left + width <= SHEET_COLUMNS;
}

function checkWritable(sheet: SheetInfo | undefined, { isReadOnly, canAddSheets }: Overview): void {
  if (isReadOnly) {
    throw new Obstruction(
      "The workbook is read-only, so nothing was written. Enable editing or save a copy, then try again.",
    );
  }
  if (sheet?.isProtected) {
    throw new Obstruction(
      `The sheet ${sheet.name} is protected, so nothing was written. Use Review > Unprotect Sheet, or choose a destination on another sheet under Data.`,
    );
  }
  if (!sheet && !canAddSheets) {
    throw new Obstruction(
      "The workbook's structure is protected, so no sheet could be added. Turn off Review > Protect Workbook, then try again.",
    );
  }
}

/** Read afresh, since the user may have typed while the solver ran. */
async function contents(workbook: Workbook, { name, used }: SheetInfo, job: Job): Promise<Sheet> {
  return used ? readArea(workbook, used, job) : { name, rows: [] };
}

function keptNote(blocks: readonly StampedBlock[], sheet: string): string | undefined {
  return blocks.length > 0 && blocks.every(({ isIntact }) => !isIntact)
    ? `The earlier result at ${areaName(spanOf(blocks[0], sheet))} has been edited, so it was left as it is and is now out of date.`
    : undefined;
}

export function onNewSheet(block: Block, name: string, overview: Overview, taken: readonly string[] = []): Placement {
  // A cancelled run leaves its sheet behind, empty: deleting a sheet would wipe the user's undo history.
  const empty = overview.sheets.find((sheet) => sheet.name === name && !sheet.used && !taken.includes(name));
  checkWritable(empty, overview);
  if (empty) return { block, area: areaFor(block, name, 0, 0) };
  const free = freeName(name, [...overview.sheets.map((sheet) => sheet.name), ...taken]);
  return { block, area: areaFor(block, free, 0, 0), isNewSheet: true };
}

/** One empty column to the right of everything, where the block's column widths disturb nothing. */
export function besideEverything(block: Block, sheet: SheetInfo, overview: Overview): Placement {
  const { used } = sheet;
  const area = areaFor(block, sheet.name, used?.top ?? 0, used ? used.left + used.width + 1 : 0);
  if (!fitsSheet(area)) return onNewSheet(block, SHEET_NAMES.result, overview);
  checkWritable(sheet, overview);
  return { block, area };
}

/** A lone problem's block goes to the chosen cell, or else over our earlier block, or else beside everything. */
export async function placeResult(
  workbook: Workbook,
  overview: Overview,
  source: SheetInfo,
  block: Block,
  chosen: Area | undefined,
  job: Job,
): Promise<Placement> {
  const target = overview.sheets.find(({ name }) => name === (chosen?.sheet ?? source.name)) ?? source;
  checkWritable(target, overview);
  if (target.used && sizeFault(target.used.height * target.used.width)) {
    return onNewSheet(block, SHEET_NAMES.result, overview);
  }
  const sheet = await contents(workbook, target, job);
  const blocks = stampedBlocks(sheet).filter(({ kind }) => kind === "result");
  const intact = blocks.filter(({ isIntact }) => isIntact);
  const ours = intact.find((each) => chosen && contains(each, chosen.top, chosen.left)) ?? intact.at(-1);
  const old = ours && spanOf(ours, target.name);
  const corner = chosen ?? ours;
  const area = corner && areaFor(block, target.name, corner.top, corner.left);
  const occupied = area && firstOccupied(sheet, area, ours);
  if (area && !occupied && fitsSheet(area)) return { block, area, old, before: sheet };
  if (!chosen) {
    return { ...besideEverything(block, target, overview), old, before: sheet, note: keptNote(blocks, target.name) };
  }
  const cause = occupied ? `${placeName(occupied)} is not empty` : "that runs off the sheet";
  throw new Obstruction(
    `The result needs ${areaName(area!)}, but ${cause}, so nothing was written. Clear it, or choose another destination under Data.`,
    occupied,
  );
}

/** Each block goes over our earlier sheet of its kind if that is as we left it, and otherwise on a new sheet. */
export async function placeSheets(
  workbook: Workbook,
  overview: Overview,
  results: readonly ResultSheet[],
  job: Job,
): Promise<Placement[]> {
  const placements: Placement[] = [];
  const taken = (): string[] => placements.map(({ area }) => area.sheet);
  const place = async (kind: BlockKind, block: Block): Promise<Placement> => {
    let note: string | undefined;
    for (const info of overview.sheets.filter(
      ({ name, firstCell }) => ownSheetKind(firstCell) === kind && !taken().includes(name),
    )) {
      checkWritable(info, overview);
      const sheet = await contents(workbook, info, job);
      const [ours] = stampedBlocks(sheet);
      const area = areaFor(block, info.name, ours.top, ours.left);
      const parted = ours.isIntact ? firstParted(sheet, ours, block) : undefined;
      if (ours.isIntact && !parted && !firstOccupied(sheet, area, ours)) {
        return { block, area, old: spanOf(ours, info.name), before: sheet };
      }
      note = parted
        ? `What you typed at ${placeName(parted)} would have come to stand beside another item, so that sheet was left as it is and is now out of date. A Note on ${SHEET_NAMES.review} stays with its item.`
        : `The sheet ${info.name} has been edited, so it was left as it is and is now out of date.`;
    }
    return { ...onNewSheet(block, SHEET_NAMES[kind], overview, taken()), note };
  };
  for (const { kind, block } of results) placements.push(await place(kind, block));
  return placements;
}
