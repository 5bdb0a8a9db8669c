import { areaName, type Book, partOf, placeName, type Sheet } from "../cells";
import type { Dataset, Pair, Renames, TableCorrection } from "../import";
import { listed } from "../model";
import {
  answersSame,
  areasChosen,
  definingSheets,
  keepValues,
  Obstruction,
  type Settings,
  settingsFrom,
  storedText,
  tick,
  ticksOf,
  valuesFor,
} from "../workbook";
import { flagsOf } from "./flags";
import type { Loaded } from "./load";
import { Failure } from "./usage";

/** What the answers in a workbook say of how to read it. */
export interface KeptAnswers {
  book: Book;
  pairs: Pair[];
  renames: Renames;
  tables: TableCorrection[];
  notes: string[];
}

function settingsOf({ workbook }: Loaded): Settings {
  try {
    return settingsFrom(workbook?.keptAnswers);
  } catch (error) {
    throw error instanceof Obstruction ? new Failure(`${workbook?.path}: ${error.message}`) : error;
  }
}

/** The cells to read, by the ranges and ticks of the pane, and the sheets whose values then hold. `--sheet` overrides both. */
function chosenCells(
  loaded: Loaded,
  settings: Settings,
): { sheets: readonly Sheet[]; owners: string[]; said?: string } {
  const names = (loaded.workbook?.sheets ?? []).map(({ name }) => name);
  if (loaded.isNarrowed) return { sheets: loaded.sheets, owners: names };
  const fronts = [...names.filter((name) => name === settings.lastSolved), ...names];
  const front = fronts.find((name) => name === settings.lastSolved || settings.sheets[name]);
  const areas = areasChosen(settings.sheets[front ?? ""] ?? {});
  if (areas.length > 0) {
    const parts = areas.flatMap((area) =>
      loaded.sheets.flatMap((sheet) => (sheet.name === area.sheet && partOf(sheet, area)) || []),
    );
    return {
      sheets: [...parts, ...loaded.sheets.filter(({ name }) => !names.includes(name))],
      owners: [front!],
      said: `your choice to read only ${listed(areas.map((area) => areaName(area)))}`,
    };
  }
  const ticks = ticksOf(settings, fronts);
  const unticked = names.filter((name) => ticks[name] === false);
  return {
    sheets: loaded.sheets.filter(({ name }) => !unticked.includes(name)),
    owners: names.filter((name) => !unticked.includes(name)),
    said: unticked.length > 0 ? `your choice to leave out ${listed(unticked)} (--sheet overrides it)` : undefined,
  };
}

/** The answers that a workbook carries for the sheets in use, less those that `--set` overrides. */
export function keptAnswers(loaded: Loaded, given: readonly Pair[]): KeptAnswers {
  const settings = settingsOf(loaded);
  const { sheets, owners, said } = chosenCells(loaded, settings);
  const pairs = owners
    .flatMap((name) => valuesFor(settings, name))
    .filter(({ label }) => !given.some(([name]) => answersSame(name, label)))
    .map(({ label, value }) => [label, value] as const);
  const { tables = [], renames } = settings;
  const corners = tables.map(({ sheet, row, column }) => placeName({ sheet, row, column }));
  const corrected = `your corrections to the table${corners.length > 1 ? "s" : ""} at ${listed(corners)}`;
  const used = [flagsOf({ map: renames, set: Object.fromEntries(pairs) }), corners.length > 0 && corrected, said]
    .filter(Boolean)
    .join(", and ");
  const notes = used ? [`The answers kept in the workbook were used: ${used}.`] : [];
  return { book: { ...loaded, sheets }, pairs, renames, tables, notes };
}

/** The workbook's answers with all that this run was told, so that its copy solves to the results in it. "" for none. */
export function answersToKeep(loaded: Loaded, dataset: Dataset, given: readonly Pair[]): string {
  const { renames = {}, tables = [] } = dataset.options;
  const settings: Settings = { ...settingsOf(loaded), renames: { ...renames }, tables: [...tables] };
  const read = (loaded.workbook ?? loaded).sheets.map(({ name }) => name);
  const { owners } = chosenCells(loaded, settings);
  const inUse = loaded.workbook ? owners : read;
  const planSheets = [...new Set([...definingSheets(dataset).filter((name) => inUse.includes(name)), ...inUse])];
  if (planSheets.length > 0) {
    keepValues(settings, planSheets, Object.fromEntries(given.map(([label, value]) => [label, String(value)])));
    const others = loaded.isNarrowed ? (loaded.workbook?.sheetNames ?? []) : [];
    for (const name of others.filter((other) => !read.includes(other))) tick(settings, planSheets, name, false);
    if (others.length > 0) settings.lastSolved = planSheets[0];
  }
  const text = storedText(settings);
  return text === storedText(settingsFrom(undefined)) && !loaded.workbook?.keptAnswers ? "" : text;
}
