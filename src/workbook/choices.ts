import { type Area, freeName, ownSheetKind } from "../cells";
import { followSheets } from "./follow-sheets";
import { share, withPortable } from "./portable";
import { changeChoices, changeSettings, loadSettings, type Settings, type SheetChoices, storedText } from "./settings";
import { forgetTicks, tick } from "./ticks";
import { Obstruction, type Overview, type SheetInfo, type Workbook } from "./workbook";

/** The workbook as it stands, with the sheet to solve and what the user has chosen for it. */
export interface Situation {
  overview: Overview;
  settings: Settings;
  source: SheetInfo;
  choices: SheetChoices;
}

/** For the sheet with this id, or else the one in front. */
export async function situationOf(workbook: Workbook, sheetId?: string): Promise<Situation> {
  const overview = await workbook.overview();
  const stored = await loadSettings(workbook);
  const { sheets } = overview;
  const before = storedText(stored);
  // Where the portable answers cannot be read they are left alone, and the settings serve as they are.
  const portable = await workbook.loadPortable?.().catch(() => undefined);
  const settings = await withPortable(workbook, overview, stored, portable ?? "");
  followSheets(settings, sheets);
  if (portable !== undefined) await share(workbook, overview, settings, portable).catch(() => undefined);
  // A workbook that cannot be changed is still solved, and is followed again next time.
  if (storedText(settings) !== before) await workbook.saveSettings(storedText(settings)).catch(() => undefined);
  const active = sheets.find(({ id }) => id === sheetId) ?? overview.active;
  const usersSheets = sheets.filter(({ used, firstCell }) => used && !ownSheetKind(firstCell));
  const source = ownSheetKind(active.firstCell)
    ? (usersSheets.find(({ id }) => id === settings.lastSolved) ?? usersSheets[0] ?? active)
    : active;
  return { overview, settings, source, choices: settings.sheets[source.id] ?? {} };
}

/** Where one of our names points now. Undefined if its cells have been deleted. */
export function namedArea({ overview }: Situation, name: string): Area | undefined {
  return overview.names.find((defined) => defined.name === name)?.area;
}

export async function nameAreas(
  workbook: Workbook,
  { overview }: Situation,
  prefix: string,
  areas: Area[],
): Promise<string[]> {
  const names: string[] = [];
  for (const area of areas) {
    names.push(freeName(prefix, [...overview.names.map(({ name }) => name), ...names], (number) => `_${number}`));
    await workbook.setName(names[names.length - 1], area);
  }
  return names;
}

/** Adds the selection to the ranges that are read for the sheet with this id, or else the active one. */
export async function addInputRanges(workbook: Workbook, sheetId?: string): Promise<void> {
  const situation = await situationOf(workbook);
  const areas = await workbook.selection();
  if (areas.every(({ height, width }) => height * width === 1)) {
    throw new Obstruction(
      "Only one cell is selected. Select the labels together with their values, or a whole table with its headings.",
    );
  }
  const id = sheetId ?? situation.source.id;
  const added = await nameAreas(workbook, situation, "JELS_Inputs", areas);
  await changeChoices(workbook, id, { inputs: [...(situation.settings.sheets[id]?.inputs ?? []), ...added] });
}

export async function chooseDestination(workbook: Workbook, sheetId?: string): Promise<void> {
  const situation = await situationOf(workbook);
  const id = sheetId ?? situation.source.id;
  const corner = { ...(await workbook.selection())[0], height: 1, width: 1 };
  await forget(workbook, "destination", id);
  const [destination] = await nameAreas(workbook, situation, "JELS_Destination", [corner]);
  await changeChoices(workbook, id, { destination });
}

/** Goes back to finding the ranges, or the destination, automatically. */
export async function forget(workbook: Workbook, what: "inputs" | "destination", sheetId?: string): Promise<void> {
  const { settings, source } = await situationOf(workbook);
  const id = sheetId ?? source.id;
  for (const name of [settings.sheets[id]?.[what] ?? []].flat()) await workbook.setName(name, undefined);
  await changeChoices(workbook, id, { [what]: undefined });
}

export function includeSheet(
  workbook: Workbook,
  planSheets: readonly string[],
  otherId: string,
  isIncluded: boolean,
): Promise<void> {
  return changeSettings(workbook, (settings) => tick(settings, planSheets, otherId, isIncluded));
}

/** Goes back to finding out which other sheets to read. */
export function forgetOtherSheets(workbook: Workbook, planSheets: readonly string[]): Promise<void> {
  return changeSettings(workbook, (settings) => forgetTicks(settings, planSheets));
}

export function wantLevels(workbook: Workbook, isWanted: boolean): Promise<void> {
  return changeSettings(workbook, (settings) => (settings.leavesOutLevels = isWanted ? undefined : true));
}
