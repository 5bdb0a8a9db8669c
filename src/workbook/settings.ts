import type { TableCorrection } from "../import";
import { isRecord, isText, textsIn } from "./stored-shapes";
import { hasUnknownRole, tablesIn } from "./stored-tables";
import { Obstruction, type Workbook } from "./workbook";

/** Settings are written as the lowest version that holds them, so that earlier releases can open what they understand. */
const VERSION = 3;

/** What the user chose for one sheet. Ranges are kept as hidden names, which follow their cells when rows move. */
export interface SheetChoices {
  /** The sheet's name when last seen, by which its values and tables are found after it is renamed or replaced. */
  name?: string;
  /** Names of the ranges to read, in place of searching. */
  inputs?: string[];
  /** Name of the cell at which the result starts. */
  destination?: string;
  /** Whether to read each other sheet, by id, where the user has overruled the search. */
  otherSheets?: Record<string, boolean>;
  /** Read no other sheet unless `otherSheets` asks for it. Set on the examples that we insert. */
  standsAlone?: boolean;
  /** Inputs that the user typed or chose in the pane, by label. They override the sheets, as pairs do. */
  values?: Record<string, string>;
  /** The formula that we inserted: the name of its cell, its text, and the answers that it carries. */
  live?: { name: string; formula: string; answers: string };
  /** In portable answers, the addresses that stand for `inputs` and `destination`. */
  inputsAt?: string[];
  destinationAt?: string;
}

/** Stored in the workbook as JSON; docs/architecture.md describes the format. */
export interface Settings {
  version: number;
  /** A label as written, and the label to read in its place; "" for "not an input". */
  renames: Record<string, string>;
  /** What the user has said of whole tables. */
  tables?: TableCorrection[];
  /** By sheet id. */
  sheets: Record<string, SheetChoices>;
  /** The sheet last solved, which is solved again when one of our result sheets is in front. */
  lastSolved?: string;
  /** A catalogue gets no JELS Levels. It changes no answer, so a release that ignores it does no harm. */
  leavesOutLevels?: boolean;
  /** A checksum of the portable answers as last seen, by which to tell that another program has changed them. */
  portableSum?: string;
}

function versionNeeded({ renames, sheets, tables = [] }: Settings): number {
  if (tables.length > 0) return 3;
  const hasAnswers = ({ values = {}, live }: SheetChoices): boolean =>
    live !== undefined || Object.keys(values).length > 0;
  return Object.keys(renames).some((label) => label.includes(" @ ")) || Object.values(sheets).some(hasAnswers) ? 2 : 1;
}

export function storedText(settings: Settings): string {
  const { tables, ...rest } = settings;
  return JSON.stringify({ ...rest, version: versionNeeded(settings), tables: tables?.length ? tables : undefined });
}

/** A choice of the wrong shape is dropped. One that this release does not know is kept. */
function wellShaped(stored: Record<string, unknown>): SheetChoices {
  const { name, inputs, destination, live, values } = stored;
  const choices = { ...stored };
  if (!isText(name)) delete choices.name;
  if (!Array.isArray(inputs) || !inputs.every(isText)) delete choices.inputs;
  if (!isText(destination)) delete choices.destination;
  if (!isRecord(live) || ![live.name, live.formula, live.answers].every(isText)) delete choices.live;
  return values === undefined ? choices : { ...choices, values: textsIn(values) };
}

function sheetChoicesIn(stored: unknown): Settings["sheets"] {
  const sheets = Object.entries(isRecord(stored) ? stored : {}).flatMap(([id, choices]) =>
    isRecord(choices) ? [[id, wellShaped(choices)]] : [],
  );
  return Object.fromEntries(sheets);
}

function parseStored(text: string | undefined): Record<string, unknown> {
  try {
    const stored: unknown = JSON.parse(text ?? "{}");
    return isRecord(stored) ? stored : {};
  } catch {
    return {};
  }
}

/** Each version only adds to the one before, so one reading serves all. */
export function settingsFrom(text: string | undefined): Settings {
  const { version: stated, renames, sheets, tables, ...rest } = parseStored(text);
  const version = typeof stated === "number" ? stated : 1;
  // Choices that this release cannot understand might change the answer, so they are neither ignored nor overwritten.
  if (version > VERSION || hasUnknownRole(tables)) {
    throw new Obstruction("This workbook's JELS settings come from a newer release. Update the add-in to use them.");
  }
  return { ...rest, version, renames: textsIn(renames), sheets: sheetChoicesIn(sheets), tables: tablesIn(tables) };
}

export async function loadSettings(workbook: Workbook): Promise<Settings> {
  return settingsFrom(await workbook.loadSettings());
}

export async function changeSettings(workbook: Workbook, change: (settings: Settings) => void): Promise<void> {
  const settings = await loadSettings(workbook);
  const before = storedText(settings);
  change(settings);
  if (storedText(settings) !== before) await workbook.saveSettings(storedText(settings));
}

export function changeChoices(workbook: Workbook, sheetId: string, change: SheetChoices): Promise<void> {
  return changeSettings(workbook, ({ sheets }) => (sheets[sheetId] = { ...sheets[sheetId], ...change }));
}
