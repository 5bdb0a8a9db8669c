import { draftsOf, reviewOf } from "../analysis";
import {
  type Block,
  type BlockKind,
  type Cell,
  holdsOnlyOurs,
  isMarkedOutOfDate,
  isReadBack,
  outOfDateCorner,
  ownSheetKind,
  type Sheet,
} from "../cells";
import { latestSheet } from "../import";
import { finished } from "../model";
import { SHEET_NAMES } from "../reports";
import { INPUTS_CHANGED, laidOutAgain, outdatedSheets, outOfDateNote, type Solved } from "./asked-sheets";
import { leftBehind } from "./review-sheets";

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

type Held = Sheet & { firstCell?: Cell };

function kindOf({ block }: NamedBlock): BlockKind | undefined {
  return ownSheetKind(block.rows[0][0]);
}

/** A sheet that is read back goes over the latest of its kind, whatever that is called, so that they do not pile up. */
function overLatest(result: NamedBlock, sheets: readonly Held[]): NamedBlock {
  const kind = kindOf(result);
  const latest = isReadBack(kind) ? latestSheet(sheets, kind, ({ firstCell }) => firstCell) : undefined;
  return latest && holdsOnlyOurs(latest) ? { ...result, name: latest.name } : result;
}

/** Does for a file, which holds these sheets and gets these results, what Solve sheet does for the sheets that it leaves. */
export function keptCurrent(held: readonly Sheet[], wanted: readonly NamedBlock[], solved: Solved): Upkeep {
  const sheets = held.map((sheet): Held => ({ ...sheet, firstCell: sheet.rows[0]?.[0] }));
  const outdated = outdatedSheets(sheets, solved);
  const renewable = outdated.filter((sheet) => {
    const kind = ownSheetKind(sheet.firstCell)!;
    return !wanted.some((each) => kindOf(each) === kind) && sheet.name === SHEET_NAMES[kind] && holdsOnlyOurs(sheet);
  });
  const results = [
    ...wanted.map((result) => overLatest(result, sheets)),
    ...finished(laidOutAgain(renewable, solved)).map(({ kind, block }) => ({ name: SHEET_NAMES[kind], block })),
  ];
  const isLeft = (sheet: Held): boolean =>
    !isMarkedOutOfDate(sheet.firstCell) && !(results.some(({ name }) => name === sheet.name) && holdsOnlyOurs(sheet));
  const edits: Upkeep["edits"] = new Map();
  const mark = ({ name, top = 0, left = 0, firstCell }: Held, warning: string): unknown =>
    edits.set(name, [{ row: top, column: left, ...outOfDateCorner(String(firstCell), warning) }]);
  const left = outdated.filter(isLeft);
  for (const sheet of left) mark(sheet, INPUTS_CHANGED);
  const written = results.map((result) => ({ kind: kindOf(result) }));
  const review =
    solved.dataset.decisions &&
    written.some(({ kind }) => kind === "review") &&
    reviewOf(solved.answers, solved.dataset);
  const behind = review
    ? leftBehind(sheets, { review, drafts: draftsOf(review, solved.answers), sheets: written })
    : [];
  for (const [sheet, warning] of behind) if (isLeft(sheet)) mark(sheet, warning);
  return { results, edits, notes: left.map(({ name }) => outOfDateNote(name)) };
}
