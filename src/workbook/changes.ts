import type { Sheet } from "../cells";
import { sizeFault, usersCells } from "../import";
import { decisionsIn, typedText } from "./decisions";
import { chosenAreas } from "./gather";
import { Job } from "./job";
import { loadSettings } from "./settings";
import type { Outcome } from "./solve-sheet";
import { readArea } from "./transfer";
import { Obstruction, type Workbook } from "./workbook";

function holdSameInputs(before: Sheet, now: Sheet): boolean {
  const earlier = usersCells(before);
  for (const { row, column, cell } of usersCells(now)) {
    const { value: old } = earlier.next();
    if (
      old?.row !== row ||
      old.column !== column ||
      (old.cell !== cell && JSON.stringify(old.cell) !== JSON.stringify(cell))
    ) {
      return false;
    }
  }
  return earlier.next().done === true;
}

/** Whether any of the cells that an answer was read from has changed since. Our own results do not count. */
export async function haveInputsChanged(workbook: Workbook, { dataset, source }: Outcome): Promise<boolean> {
  const [overview, settings] = [await workbook.overview(), await loadSettings(workbook)];
  const choices = settings.sheets[source.id] ?? {};
  const chosen = choices.inputs?.length ? chosenAreas({ overview, settings, source, choices }) : undefined;
  for (const [index, { sheet }] of dataset.findings.entries()) {
    const area = chosen ? chosen[index] : overview.sheets.find(({ name }) => name === sheet.name)?.used;
    if (
      !area ||
      sizeFault(area.height * area.width) ||
      !holdSameInputs(sheet, await readArea(workbook, area, new Job()))
    ) {
      return true;
    }
  }
  return false;
}

/** Or whether the buyer has typed on the review since. */
export async function hasChanged(workbook: Workbook, outcome: Outcome): Promise<boolean> {
  if (await haveInputsChanged(workbook, outcome)) return true;
  if (outcome.typed === undefined) return false;
  return typedText(await decisionsIn(workbook, await workbook.overview(), new Job())) !== outcome.typed;
}

/** A sheet that is asked for must not be written from an answer that is out of date. */
export async function refuseIfChanged(workbook: Workbook, outcome: Outcome, sheet: string): Promise<void> {
  if (await hasChanged(workbook, outcome)) {
    throw new Obstruction(`The inputs have changed, so no ${sheet} was written. Press Solve sheet first.`);
  }
}
