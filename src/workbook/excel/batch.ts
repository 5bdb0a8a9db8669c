import type { Area } from "../../cells";
import { cellBeingEdited, Obstruction, TooLarge } from "../workbook";

type Work<Result> = (context: Excel.RequestContext) => Promise<Result>;

/** Excel does not say that it is holding a batch back, so one that takes this long may be. */
const SLOW_MS = 2000;
const RETRY_MS = 250;

/** What the user has asked for, while it runs. */
let action: { onWait: (isWaiting: boolean) => void; hasChanged: boolean } | undefined;
/** Changes made through this context are undone together. */
let undoGroup: Excel.RequestContext | undefined;

export function supports(version: string): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", version);
}

function isCellEdit(error: unknown): boolean {
  const { code, message = "" } = error as Partial<OfficeExtension.Error>;
  return code === "InvalidOperationInCellEditMode" || (code === "InvalidOperation" && /edit/i.test(message));
}

function translate(error: unknown): unknown {
  const { code = "", message = "" } = error as Partial<OfficeExtension.Error>;
  if (isCellEdit(error)) return cellBeingEdited();
  if (/PayloadSizeLimitExceeded/.test(code)) return new TooLarge(message);
  if (code === "AccessDenied") {
    return new Obstruction(
      "Excel refused the change: the sheet or the workbook is protected. Unprotect it under Review, then try again.",
    );
  }
  if (code === "ItemNotFound") {
    return new Obstruction("A sheet has been renamed or deleted since it was read. Press Solve sheet again.");
  }
  return error;
}

/** An Excel without `delayForCellEdit` refuses the batch instead, so the work must be safe to begin again. */
async function afterAnyEdit<Result>(run: () => Promise<Result>): Promise<Result> {
  const onWait = action?.onWait;
  const timer = setTimeout(() => onWait?.(true), SLOW_MS);
  try {
    for (;;) {
      try {
        return await run();
      } catch (error) {
        if (!isCellEdit(error)) throw translate(error);
      }
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
  } finally {
    clearTimeout(timer);
    onWait?.(false);
  }
}

/** A batch that waits until the user has left the cell that they are typing in. */
export function patientBatch<Result>(work: Work<Result>): Promise<Result> {
  return afterAnyEdit(() => Excel.run({ delayForCellEdit: true }, work));
}

/**
 * `Excel.run`, with the errors that a user can put right turned into words for them. A cell edit stops an action that
 * has changed nothing yet; any other must be finished, so it waits.
 */
export async function batch<Result>(work: Work<Result>): Promise<Result> {
  if (action?.hasChanged) return patientBatch(work);
  try {
    return await Excel.run(work);
  } catch (error) {
    throw translate(error);
  }
}

/** A batch that changes the workbook. */
export async function change<Result>(work: Work<Result>): Promise<Result> {
  if (action) action.hasChanged = true;
  const group = undoGroup;
  if (!group) return patientBatch(work);
  try {
    return await afterAnyEdit(() => work(group));
  } catch (error) {
    if ((error as Partial<OfficeExtension.Error>).code !== "UndoNotSupported") throw error;
    undoGroup = undefined;
    return patientBatch(work);
  }
}

export async function attend<Result>(
  work: () => Promise<Result>,
  onWait: (isWaiting: boolean) => void,
): Promise<Result> {
  action = { onWait, hasChanged: false };
  try {
    return await work();
  } finally {
    action = undefined;
  }
}

export async function asOneUndoStep<Result>(work: () => Promise<Result>): Promise<Result> {
  if (undoGroup || !supports("1.20")) return work();
  let outcome: Promise<Result> | undefined;
  // The work counts for more than its grouping, so only its own failure is passed on.
  await Excel.run({ delayForCellEdit: true, mergeUndoGroup: true }, (context) => {
    undoGroup = context;
    return (outcome = work().finally(() => (undoGroup = undefined)));
  }).catch(() => undefined);
  return outcome ?? work();
}

export function sheetOf(context: Excel.RequestContext, { sheet }: Area): Excel.Worksheet {
  return context.workbook.worksheets.getItem(sheet);
}

export function rangeOf(context: Excel.RequestContext, area: Area): Excel.Range {
  return sheetOf(context, area).getRangeByIndexes(area.top, area.left, area.height, area.width);
}
