import { type Area, areaName, freeName, parseArea } from "../cells";
import { type Settings, settingsFrom, type SheetChoices, storedText } from "./settings";
import { isText } from "./stored-shapes";
import type { Overview, Workbook } from "./workbook";

// Only Excel's pane can read its settings, and only Excel knows its sheets' ids. So the answers are also kept in the file
// in a portable form, with sheets by name and ranges by address, which the playground and the command read and write too.

const NO_ANSWERS = storedText(settingsFrom(undefined));

function rekeyed<Entry>(record: Record<string, Entry>, keys: ReadonlyMap<string, string>): Record<string, Entry> {
  return Object.fromEntries(
    Object.entries(record).flatMap(([key, entry]) => (keys.has(key) ? [[keys.get(key), entry]] : [])),
  );
}

function unlessEmpty<Some extends object>(some: Some): Some | undefined {
  return Object.values(some).some((part) => part !== undefined) ? some : undefined;
}

export function portableAnswers(settings: Settings, { sheets, names }: Overview): string {
  const sheetNames = new Map(sheets.map(({ id, name }) => [id, name]));
  const addressOf = (wanted: string): string | undefined => {
    const area = names.find(({ name }) => name === wanted)?.area;
    return area && areaName(area);
  };
  const choices = Object.entries(rekeyed(settings.sheets, sheetNames)).flatMap(([name, own]) => {
    const portable = unlessEmpty<SheetChoices>({
      values: unlessEmpty(own.values ?? {}),
      otherSheets: unlessEmpty(rekeyed(own.otherSheets ?? {}, sheetNames)),
      standsAlone: own.standsAlone,
      inputsAt: unlessEmpty((own.inputs ?? []).flatMap((input) => addressOf(input) ?? [])),
      destinationAt: own.destination && addressOf(own.destination),
    });
    return portable ? [[name, portable]] : [];
  });
  const answers = { ...settings, sheets: Object.fromEntries(choices), portableSum: undefined, lastSolved: undefined };
  if (storedText(answers) === NO_ANSWERS) return "";
  return storedText({ ...answers, lastSolved: sheetNames.get(settings.lastSolved ?? "") });
}

/** The ranges that portable choices say to read. */
export function areasChosen({ inputsAt }: SheetChoices): Area[] {
  return (Array.isArray(inputsAt) ? inputsAt.filter(isText) : []).flatMap((address) => parseArea(address) ?? []);
}

/** Gives an area a hidden name. In a workbook that cannot be changed, it holds for this reading alone. */
async function named(workbook: Workbook, { names }: Overview, prefix: string, area: Area): Promise<string> {
  const taken = names.map(({ name }) => name);
  const name = freeName(prefix, taken, (number) => `_${number}`);
  await workbook.setName(name, area).catch(() => undefined);
  names.push({ name, area });
  return name;
}

/** Portable settings as this workbook's own. */
async function localised(workbook: Workbook, overview: Overview, portable: Settings): Promise<Settings> {
  const ids = new Map(overview.sheets.map(({ id, name }) => [name, id]));
  const sheets: Settings["sheets"] = {};
  for (const [id, choices] of Object.entries(rekeyed(portable.sheets, ids))) {
    const { values, otherSheets, standsAlone, destinationAt } = choices;
    const inputs: string[] = [];
    for (const area of areasChosen(choices)) inputs.push(await named(workbook, overview, "JELS_Inputs", area));
    const corner = isText(destinationAt) ? parseArea(destinationAt) : undefined;
    sheets[id] = {
      values,
      otherSheets: otherSheets && rekeyed(otherSheets, ids),
      standsAlone,
      inputs: unlessEmpty(inputs),
      destination: corner && (await named(workbook, overview, "JELS_Destination", corner)),
    };
  }
  return { ...portable, sheets, lastSolved: ids.get(portable.lastSolved ?? "") };
}

function sumOf(text: string): string {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum = (Math.imul(sum, 31) + text.charCodeAt(at)) >>> 0;
  return sum.toString(36);
}

/** The settings with what has been answered elsewhere since they were last shared. */
export async function withPortable(
  workbook: Workbook,
  overview: Overview,
  own: Settings,
  text: string,
): Promise<Settings> {
  if (text === "" || sumOf(text) === own.portableSum) return own;
  const theirs = await localised(workbook, overview, settingsFrom(text));
  // Answers that were never shared were given without sight of the others, and nothing says that those are newer.
  const isShared = own.portableSum !== undefined;
  const sheets = { ...theirs.sheets };
  for (const [id, choices] of Object.entries(own.sheets)) {
    const { name, live, values } = choices;
    const isGone = !overview.sheets.some((sheet) => sheet.id === id);
    sheets[id] =
      isShared && !isGone
        ? { ...sheets[id], name, live }
        : { ...sheets[id], ...choices, values: unlessEmpty(values ?? {}) ?? sheets[id]?.values };
  }
  const unshared = {
    ...own,
    renames: { ...theirs.renames, ...own.renames },
    tables: own.tables?.length ? own.tables : theirs.tables,
  };
  return { ...theirs, ...(isShared ? {} : unshared), sheets, portableSum: sumOf(text) };
}

/** What is to replace the portable answers that a file has. Answers that were all forgotten must say so. */
export function replacing(earlier: string | undefined, answers: string): string {
  return answers || (earlier ? NO_ANSWERS : "");
}

/** Brings the portable answers, which are `earlier`, up to date with the settings. */
export async function share(workbook: Workbook, overview: Overview, own: Settings, earlier: string): Promise<void> {
  const text = replacing(earlier, portableAnswers(own, overview));
  if (text === earlier) return;
  await workbook.savePortable?.(text);
  own.portableSum = sumOf(text);
}
