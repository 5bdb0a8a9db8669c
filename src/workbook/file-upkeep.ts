import { type Block, holdsOnlyOurs, isMarkedOutOfDate, outOfDateCorner, ownSheetKind, type Sheet } from "../cells";
import { finished } from "../planning";
import { SHEET_NAMES } from "../reports";
import { INPUTS_CHANGED, laidOutAgain, outdatedSheets, outOfDateNote, type Solved } from "./asked-sheets";

export interface NamedBlock {
  name: string;
  block: Block;
}

export interface Upkeep {
  results: NamedBlock[];
  /** The corner of each sheet that is marked out of date, by the sheet's name. */
  edits: Map<string, { row: number; column: number; value: string; format: string }[]>;
  notes: string[];
}

/** What Solve sheet does for the sheets that were asked for, done for a file that holds these sheets and gets these results. */
export function keptCurrent(held: readonly Sheet[], wanted: readonly NamedBlock[], solved: Solved): Upkeep {
  const sheets = held.map((sheet) => ({ ...sheet, firstCell: sheet.rows[0]?.[0] }));
  const kinds = wanted.map(({ block }) => ownSheetKind(block.rows[0][0]));
  const outdated = outdatedSheets(sheets, solved);
  const renewable = outdated.filter(
    (sheet) =>
      !kinds.includes(ownSheetKind(sheet.firstCell)) &&
      sheet.name === SHEET_NAMES[ownSheetKind(sheet.firstCell)!] &&
      holdsOnlyOurs(sheet),
  );
  const renewed = finished(laidOutAgain(renewable, solved)).map(({ kind, block }) => ({
    name: SHEET_NAMES[kind],
    block,
  }));
  const results = [...wanted, ...renewed];
  const isLeft = (sheet: (typeof sheets)[number]): boolean =>
    !isMarkedOutOfDate(sheet.firstCell) && !(results.some(({ name }) => name === sheet.name) && holdsOnlyOurs(sheet));
  const edits: Upkeep["edits"] = new Map();
  const mark = ({ name, top = 0, left = 0, firstCell }: (typeof sheets)[number], warning: string): unknown =>
    edits.set(name, [{ row: top, column: left, ...outOfDateCorner(String(firstCell), warning) }]);
  const left = outdated.filter(isLeft);
  for (const sheet of left) mark(sheet, INPUTS_CHANGED);
  return { results, edits, notes: left.map(({ name }) => outOfDateNote(name)) };
}
