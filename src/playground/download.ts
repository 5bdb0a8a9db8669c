import { ownSheetKind, type Sheet } from "../cells";
import { type CellEdit, withResults } from "../files";
import { withNumbers } from "../import";
import {
  Job,
  keptCurrent,
  Obstruction,
  type Outcome,
  portableAnswers,
  replacing,
  resultSheets,
  situationOf,
  solveSheet,
  type Workbook,
} from "../workbook";
import { editedResults, editsTo, hasLiveFormulas, readSheets, withoutResults } from "./edits";
import { ownSheetsToSave } from "./own-sheets";
import type { UniverWorkbook } from "./univer-workbook";

/** The workbook that the user opened, as it came. */
export interface Original {
  name: string;
  bytes: Uint8Array;
  sheets: readonly Sheet[];
  keptAnswers?: string;
}

function save(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The plan of the sheet in front, or of the last one with inputs if that is blank. Undefined if nothing can be solved. */
async function planToSave(workbook: Workbook): Promise<Outcome | undefined> {
  const { overview, settings, source } = await situationOf(workbook);
  const filled = overview.sheets.filter(({ used, firstCell }) => used && !ownSheetKind(firstCell));
  const sheet = source.used ? source : (filled.find(({ id }) => id === settings.lastSolved) ?? filled[0]);
  try {
    const outcome = await solveSheet(workbook, new Job(), { shouldWrite: false, sheetId: sheet?.id });
    return outcome.answers.some(({ solution }) => solution) ? outcome : undefined;
  } catch (error) {
    if (error instanceof Obstruction) return undefined;
    throw error;
  }
}

function nameFor(original: Original | undefined): string {
  const marked = (_: string, __: string, macros?: string): string => ` (JELS)${macros ?? ".xlsx"}`;
  return original?.name.replace(/( \(JELS\))?(\.xlsm)?(\.xlsx)?$/i, marked) ?? "JELS results.xlsx";
}

/**
 * Saves a copy of the opened workbook, with the cells edited here, the user's answers, and any results with their report.
 * Returns what to tell the user.
 */
export async function downloadResults(workbook: UniverWorkbook, original: Original | undefined): Promise<string> {
  const plan = await planToSave(workbook);
  const edits = new Map<string, CellEdit[]>();
  const copied: Sheet[] = [];
  const edited: Sheet[] = [];
  const notes = plan
    ? []
    : ["It has your cells and answers, but no new results: press Solve sheet to see what is missing."];
  const sheets = await readSheets(workbook);
  for (const sheet of sheets) {
    const opened = original?.sheets.find(({ name }) => name === sheet.name);
    edited.push(...editedResults(sheet, opened));
    if (ownSheetKind(sheet.rows[0]?.[0])) continue;
    if (opened) edits.set(sheet.name, editsTo(opened, sheet));
    else if (sheet.rows.length > 0) copied.push(withNumbers({ ...sheet, ...withoutResults(sheet) }));
  }
  if (!original && copied.length === 0) copied.push({ name: sheets[0].name, rows: [] });
  const { settings, overview } = await situationOf(workbook);
  const answers = portableAnswers({ ...settings, lastSolved: plan?.source.id ?? settings.lastSolved }, overview);
  const fresh = plan
    ? resultSheets(plan.answers, plan.dataset, plan.verdict, { withReport: true, withLevels: plan.withLevels })
    : [];
  const wanted = [...fresh, ...ownSheetsToSave(sheets, workbook.laidOut, original?.sheets ?? [], fresh, plan)];
  const upkeep = plan && keptCurrent(original?.sheets ?? [], wanted, plan);
  const results = upkeep?.results ?? wanted;
  for (const [sheet, marks] of upkeep?.edits ?? []) edits.set(sheet, marks);
  const keptAnswers = replacing(original?.keptAnswers, answers);
  const saved = withResults({ workbook: original, copied: [...copied, ...edited] }, results, { edits, keptAnswers });
  for (const name of saved.copies.slice(copied.length)) notes.push(`What you typed on the results is kept on ${name}.`);
  if (sheets.some(hasLiveFormulas)) notes.push("The =JELS formulas were left out.");
  const name = nameFor(original);
  save(name, saved.bytes);
  return [`Saved ${name}.`, ...notes].join(" ");
}
