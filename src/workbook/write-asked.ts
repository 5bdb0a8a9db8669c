import { type Area, isMarkedOutOfDate, outOfDateCorner } from "../cells";
import type { ResultSheet } from "../reports";
import { INPUTS_CHANGED, laidOutAgain, outdatedSheets, outOfDateNote, type Solved, withBasis } from "./asked-sheets";
import type { Job } from "./job";
import { type Placement, placeSheets } from "./placement";
import { Obstruction, type SheetInfo, type Workbook } from "./workbook";
import { writeAll } from "./write-all";

/** Brings the start of a block, which holds the decision, into view. A sheet that the user has hidden stays hidden. */
export async function reveal(workbook: Workbook, area: Area): Promise<void> {
  await workbook.select({ ...area, height: 1, width: Math.min(area.width, 8) }).catch(() => undefined);
}

/** Writes one of `ASKED_SHEETS`, which may run on over several sheets, and shows it. */
export async function writeAsked(
  workbook: Workbook,
  solved: Solved,
  sheets: readonly ResultSheet[],
  job: Job,
): Promise<Placement> {
  const stamped = sheets.map((sheet) => withBasis(sheet, solved));
  const placements = await placeSheets(workbook, await workbook.overview(), stamped, job);
  await writeAll(workbook, placements, job);
  await reveal(workbook, placements[0].area);
  return placements[0];
}

/** Turns a sheet's stamp into a warning. A sheet that cannot be written to is left to the pane's note. */
export async function markOutOfDate(workbook: Workbook, sheet: SheetInfo, warning: string): Promise<void> {
  if (isMarkedOutOfDate(sheet.firstCell) || sheet.isProtected) return;
  const corner = { ...sheet.used!, height: 1, width: 1 };
  const { value, format } = outOfDateCorner(String(sheet.firstCell), warning);
  const stylings = [{ top: 0, left: 0, height: 1, width: 1, look: "alarm" as const }];
  await workbook
    .write(corner, [[value]], [[format]])
    .then(() => workbook.decorate(corner, { rows: [[value]], stylings, columnWidths: [] }))
    .catch(() => undefined);
}

/** Writes again, or marks, each sheet that was asked for and is no longer right. Returns what to tell the user. */
export async function keepAskedCurrent(workbook: Workbook, solved: Solved, job: Job): Promise<string[]> {
  const overview = await workbook.overview();
  const outdated = outdatedSheets(overview.sheets, solved);
  const rewritten: string[] = [];
  try {
    const canRewrite = solved.answers.some(({ solution }) => solution);
    const sheets = canRewrite ? await job.follow(laidOutAgain(outdated, solved)) : [];
    // One that the user has edited is only marked: no sheet is added unasked.
    const placed = await placeSheets(workbook, overview, sheets, job);
    const kinds = sheets.filter((_, at) => placed[at].old).map(({ kind }) => kind);
    const placements = placed.filter((_, at) => kinds.includes(sheets[at].kind));
    if (placements.length > 0) await writeAll(workbook, placements, job);
    rewritten.push(...placements.map(({ area }) => area.sheet));
  } catch (error) {
    if (!(error instanceof Obstruction)) throw error;
  }
  const left = outdated.filter(({ name }) => !rewritten.includes(name));
  for (const sheet of left) await markOutOfDate(workbook, sheet, INPUTS_CHANGED);
  return left.filter(({ firstCell }) => !isMarkedOutOfDate(firstCell)).map(({ name }) => outOfDateNote(name));
}
