import { type Area, freeName } from "../../cells";
import { Cancelled, type Job } from "../job";
import { Obstruction, type Overview, type Workbook } from "../workbook";
import { FORMULA_CHECKS } from "./formula-checks";
import type { Host } from "./host";
import { REVIEW_CHECK } from "./review-check";
import { Scratch } from "./scratch";
import { SHEET_CHECKS } from "./sheet-checks";
import { type Check, Mismatch, Trial } from "./trial";
import { UPKEEP_CHECKS } from "./upkeep-checks";

const SCRATCH_NAME = "JELS check";
const CHECKS = [...SHEET_CHECKS, ...UPKEEP_CHECKS, REVIEW_CHECK, ...FORMULA_CHECKS];

export interface Verdict {
  name: string;
  /** Absent if it passed. It holds nothing of the user's. */
  failure?: string;
}

export interface HostCheck {
  verdicts: Verdict[];
  /** Tells the user what to remove by hand. */
  leftOver?: string;
}

function ensureSheetCanBeAdded({ isReadOnly, canAddSheets }: Overview): void {
  const need = "The check needs to add a sheet, but";
  if (isReadOnly) {
    throw new Obstruction(`${need} the workbook is read-only. Enable editing, or run it in a new workbook.`);
  }
  if (!canAddSheets) {
    throw new Obstruction(
      `${need} the workbook's structure is protected. Turn off Review > Protect Workbook, or run it in a new workbook.`,
    );
  }
}

function failureOf(error: unknown, host: Host): string {
  return error instanceof Mismatch || error instanceof Obstruction ? error.message : `It raised ${host.kindOf(error)}.`;
}

/** Returns why the work failed, if it did. */
async function attempt(work: Promise<void>, host: Host): Promise<string | undefined> {
  try {
    await work;
    return undefined;
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return failureOf(error, host);
  }
}

async function runCheck({ run }: Check, trial: Trial): Promise<void> {
  const { workbook, host } = trial;
  workbook.reset();
  await host.wipe(workbook.sheet);
  try {
    await run(trial);
  } catch (error) {
    // What Excel refused is the cause of whatever then went wrong.
    if (!workbook.refusal || error instanceof Cancelled) throw error;
  }
  if (workbook.refusal) throw new Mismatch(`Formats or charts were refused. ${failureOf(workbook.refusal, host)}`);
}

async function runChecks(scratch: Scratch, host: Host, job: Job): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (const [index, check] of CHECKS.entries()) {
    const pause = (): Promise<void> => job.pause(`Checking: ${check.name}`, index / CHECKS.length);
    await pause();
    const failure = await attempt(runCheck(check, new Trial(scratch, host, pause)), host);
    verdicts.push({ name: check.name, failure });
  }
  return verdicts;
}

async function removeNamesAndSettings(workbook: Workbook, host: Host, { names }: Scratch): Promise<void> {
  for (const name of names) await workbook.setName(name, undefined);
  await host.removeTrialSettings();
}

/** If adding the sheet failed, one of its name may be a co-author's, and is removed only if it is empty. */
async function removeSheet(workbook: Workbook, host: Host, name: string, knownId: string | undefined): Promise<void> {
  const id = knownId ?? (await workbook.overview()).sheets.find((sheet) => sheet.name === name && !sheet.used)?.id;
  if (id) await host.deleteSheet(id);
}

/** Each sheet keeps its own selection. It is set only if it has moved, since just one area can be selected again. */
async function goBack(workbook: Workbook, host: Host, sheetId: string, selection: Area[]): Promise<void> {
  await host.activate(sheetId);
  if (selection.length === 0 || JSON.stringify(await workbook.selection()) === JSON.stringify(selection)) return;
  await workbook.select(selection[0]);
}

/** Runs every check on a scratch sheet, and leaves the workbook as it was found. */
export async function checkHost(workbook: Workbook, host: Host, job: Job): Promise<HostCheck> {
  const before = await workbook.overview();
  ensureSheetCanBeAdded(before);
  // With a chart or a picture selected, there is no range to return to.
  const selection = await workbook.selection().catch(() => []);
  const taken = before.sheets.map(({ name }) => name);
  const scratch = new Scratch(workbook, freeName(SCRATCH_NAME, taken));
  let scratchId: string | undefined;
  const run = async (): Promise<Verdict[]> => {
    await workbook.addSheet(scratch.sheet);
    scratchId = (await scratch.overview()).active.id;
    return runChecks(scratch, host, job);
  };
  const [outcome] = await Promise.allSettled([run()]);

  const namesFailure = await attempt(removeNamesAndSettings(workbook, host, scratch), host);
  const sheetFailure = await attempt(removeSheet(workbook, host, scratch.sheet, scratchId), host);
  const viewFailure = await attempt(goBack(workbook, host, before.active.id, selection), host);
  const leftOver =
    sheetFailure &&
    `The sheet "${scratch.sheet}" could not be removed. It holds nothing of yours: right-click its tab and choose Delete.`;
  if (outcome.status === "rejected") throw leftOver ? new Obstruction(leftOver) : outcome.reason;
  const failure = sheetFailure ?? namesFailure ?? viewFailure;
  return { verdicts: [...outcome.value, { name: "Tidying up afterwards", failure }], leftOver };
}
