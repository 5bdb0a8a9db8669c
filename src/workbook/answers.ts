import { type Choice, parseArea, type Place } from "../cells";
import { itemKey } from "../data";
import { recogniseName } from "../language";
import type { InputKey } from "../model";
import { changeSettings, type Settings } from "./settings";
import type { Workbook } from "./workbook";

/** A value that the user gave in the pane, and the sheet that it is kept with. */
export interface GivenValue {
  sheetId: string;
  label: string;
  value: string;
}

export function inputNamed(label: string): InputKey | undefined {
  return recogniseName(label)?.key;
}

export function valuesFor({ sheets }: Settings, sheetId: string): GivenValue[] {
  return Object.entries(sheets[sheetId]?.values ?? {}).map(([label, value]) => ({ sheetId, label, value }));
}

/** Reads `label` as `meaning` from now on; "" for "not an input", undefined to go back to its own wording. */
export function renameLabel(workbook: Workbook, label: string, meaning: string | undefined): Promise<void> {
  return changeSettings(workbook, (settings) => {
    const others = Object.entries(settings.renames).filter(([other]) => other !== label);
    settings.renames = Object.fromEntries(meaning === undefined ? others : [...others, [label, meaning]]);
  });
}

/** The label that a key of `renames` is about, and its cell if it names one. */
export function explainedBy(key: string): { label: string; place?: Place } {
  const [, label, cell] = /^(.*) @ (.*![A-Z]+\d+)$/s.exec(key) ?? [];
  const area = cell === undefined ? undefined : parseArea(cell);
  return area ? { label, place: { sheet: area.sheet, row: area.top, column: area.left } } : { label: key };
}

/** A table's own word on a column outranks an explained label, so it must give way to a later answer. */
function dropColumns({ tables = [] }: Settings, key: string): void {
  const { label, place } = explainedBy(key);
  for (const { sheet, columns = {} } of tables) {
    if (place && place.sheet !== sheet) continue;
    for (const heading of Object.keys(columns)) if (itemKey(heading) === itemKey(label)) delete columns[heading];
  }
}

/** Whether a value under one label replaces an earlier one under the other. The cost of holding is a rate or money. */
export function answersSame(label: string, other: string): boolean {
  const asked = (each: string): InputKey | undefined =>
    inputNamed(each) === "holdingCost" ? "holdingRate" : inputNamed(each);
  return asked(label) === asked(other);
}

/**
 * A value holds for one plan, since the next sheet may be another problem: it is kept with the first of the plan's
 * sheets, and replaces what any of them had for that input.
 */
export function keepValues(settings: Settings, planSheets: readonly string[], set: Record<string, string>): void {
  const labels = Object.keys(set);
  if (labels.length === 0) return;
  for (const { sheetId, label } of planSheets.flatMap((id) => valuesFor(settings, id))) {
    if (labels.some((each) => answersSame(each, label))) delete settings.sheets[sheetId].values![label];
  }
  const choices = settings.sheets[planSheets[0]];
  settings.sheets[planSheets[0]] = { ...choices, values: { ...choices?.values, ...set } };
}

/** A meaning holds for the whole workbook, and a value for the plan that these sheets make. */
export function keepAnswers(
  workbook: Workbook,
  planSheets: readonly string[],
  { map = {}, set = {} }: Pick<Choice, "map" | "set">,
): Promise<void> {
  return changeSettings(workbook, (settings) => {
    settings.renames = { ...settings.renames, ...map };
    for (const key of Object.keys(map)) dropColumns(settings, key);
    keepValues(settings, planSheets, set);
  });
}

/** Goes back to what the sheets say of this input. */
export function forgetValue(workbook: Workbook, { sheetId, label }: GivenValue): Promise<void> {
  return changeSettings(workbook, ({ sheets }) => void delete sheets[sheetId]?.values?.[label]);
}
