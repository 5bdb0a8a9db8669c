import { ownSheetKind, type Sheet } from "../cells";
import type { Decisions } from "../data";
import { CONTACT_ROWS, type Dataset, latestSheet, namesContacts, readDecisions, sizeFault } from "../import";
import type { Job } from "./job";
import { leftBehind, type Reviewed } from "./review-sheets";
import { readArea } from "./transfer";
import { Obstruction, type Overview, type SheetInfo, type Workbook } from "./workbook";
import { markOutOfDate } from "./write-asked";

const cornerOf = ({ firstCell }: SheetInfo): SheetInfo["firstCell"] => firstCell;

/** What the buyer has typed and placed, as the workbook has it now. */
export async function decisionsIn(workbook: Workbook, { sheets }: Overview, job: Job): Promise<Decisions | undefined> {
  const read: Sheet[] = [];
  for (const kind of ["review", "order log"] as const) {
    const used = latestSheet(sheets, kind, cornerOf)?.used;
    if (used) read.push(await readArea(workbook, used, job));
  }
  return readDecisions(read);
}

/** Changes with what the buyer can type, and not with sorting. */
export function typedText(decisions: Decisions | undefined): string {
  const { entries = [], log = [], unreadable = [] } = decisions ?? {};
  const typed = entries.map(({ name, location, finalQuantity, mistyped, note }) => [
    name,
    location,
    finalQuantity,
    mistyped?.text,
    note,
  ]);
  return [...typed, ...log, unreadable.length]
    .map((each) => JSON.stringify(each))
    .sort()
    .join();
}

/** Writing the review over something typed while the solver ran would lose it. */
export async function ensureUntouched(workbook: Workbook, read: Decisions | undefined, job: Job): Promise<void> {
  if (read && typedText(await decisionsIn(workbook, await workbook.overview(), job)) !== typedText(read)) {
    throw new Obstruction(
      "You typed on the review while it was being solved, so nothing was written. Press Solve sheet again.",
    );
  }
}

/** The sheets that were read, and any other that names an address or a supplier's code. */
export async function contactSheets(
  workbook: Workbook,
  { sheets }: Overview,
  { findings }: Dataset,
  job: Job,
): Promise<Sheet[]> {
  const all = findings.map(({ sheet }) => sheet);
  for (const { name, used, firstCell } of sheets) {
    if (!used || ownSheetKind(firstCell) || all.some((sheet) => sheet.name === name)) continue;
    if (sizeFault(used.height * used.width)) continue;
    const head = await readArea(workbook, { ...used, height: Math.min(used.height, CONTACT_ROWS) }, job);
    if (namesContacts(head)) all.push(used.height > CONTACT_ROWS ? await readArea(workbook, used, job) : head);
  }
  return all;
}

export async function markLeftBehind(workbook: Workbook, done: Reviewed): Promise<void> {
  for (const [sheet, warning] of leftBehind((await workbook.overview()).sheets, done)) {
    await markOutOfDate(workbook, sheet, warning);
  }
}
