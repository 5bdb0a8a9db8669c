import {
  type Cell,
  holdsOnlyOurs,
  isFormatted,
  ownSheetKind,
  partOf,
  plainValue,
  referencesOf,
  type Sheet,
  SHEET_COLUMNS,
  stampedBlocks,
} from "../cells";
import type { CellEdit } from "../files";
import { usersCells } from "../import";
import { Job, readArea, type Workbook } from "../workbook";

/** Formulas that Excel takes as they are typed here. It stores newer functions, and ours, under other names. */
const PLAIN_CALLS =
  /^(SUM|SUMIF|SUMIFS|SUMPRODUCT|AVERAGE|MIN|MAX|COUNT|COUNTIF|IF|IFERROR|AND|OR|ROUND|ROUNDUP|ROUNDDOWN|CEILING|FLOOR|SQRT|ABS|VLOOKUP|INDEX|MATCH|STDEV|NORMSINV)$/;

function formatOf(cell: Cell | undefined): string | undefined {
  return cell !== undefined && isFormatted(cell) ? cell.format : undefined;
}

/** Every sheet, as it now stands. */
export async function readSheets(workbook: Workbook): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  for (const { used, name } of (await workbook.overview()).sheets) {
    sheets.push(used ? await readArea(workbook, used, new Job()) : { name, rows: [] });
  }
  return sheets;
}

/** What has been typed or cleared since a sheet was opened. */
export function editsTo(opened: Sheet, now: Sheet): CellEdit[] {
  const keyOf = ({ row, column }: { row: number; column: number }): number => row * SHEET_COLUMNS + column;
  const before = new Map(Array.from(usersCells(opened), (each) => [keyOf(each), each]));
  const edits: CellEdit[] = [];
  for (const each of usersCells(now)) {
    const { row, column, cell, formula } = each;
    const old = before.get(keyOf(each));
    before.delete(keyOf(each));
    const format = formatOf(cell) === formatOf(old?.cell) ? undefined : (formatOf(cell) ?? "General");
    const typed = typeof formula === "string" && formula.startsWith("=") ? formula : undefined;
    if (old && plainValue(old.cell) === plainValue(cell) && typed === undefined && format === undefined) continue;
    const isPlain =
      typed !== undefined &&
      referencesOf(now, { sheet: now.name, row, column }, [])?.calls.every((call) => PLAIN_CALLS.test(call)) !== false;
    edits.push({
      row,
      column,
      value: plainValue(cell),
      format: typeof plainValue(cell) === "number" ? format : undefined,
      formula: isPlain ? typed : undefined,
    });
  }
  // A formula of ours that came with the file is still there, though it is not counted among the user's cells.
  const isEmpty = (row: number, column: number): boolean =>
    (now.rows[row - (now.top ?? 0)]?.[column - (now.left ?? 0)] ?? null) === null;
  for (const { row, column } of before.values()) if (isEmpty(row, column)) edits.push({ row, column, value: null });
  return edits;
}

/** A sheet without our results. */
export function withoutResults(sheet: Sheet): Sheet {
  const rows: Cell[][] = [];
  for (const { row, column, cell } of usersCells(sheet)) (rows[row] ??= [])[column] = cell;
  return {
    name: sheet.name,
    top: 0,
    left: 0,
    formulas: undefined,
    rows: Array.from(rows, (row = []) => Array.from(row, (cell = null) => cell)),
  };
}

/** Our results on a sheet that someone has typed in or beside. */
function typedIn(sheet: Sheet): Sheet[] {
  if (ownSheetKind(sheet.rows[0]?.[0])) return holdsOnlyOurs(sheet) ? [] : [sheet];
  return stampedBlocks(sheet)
    .filter(({ isIntact }) => !isIntact)
    .map((block) => ({ ...partOf(sheet, block)!, name: "JELS Result", top: 0, left: 0 }));
}

/** The results that have been edited since the sheet was opened, each as a sheet: a download writes its own afresh. */
export function editedResults(now: Sheet, opened?: Sheet): Sheet[] {
  const textOf = ({ rows }: Sheet): string =>
    JSON.stringify(rows.flatMap((cells) => cells.map(plainValue).filter((value) => value !== null && value !== "")));
  const earlier = (opened ? typedIn(opened) : []).map(textOf);
  return typedIn(now)
    .filter((sheet) => !earlier.includes(textOf(sheet)))
    .map((sheet) => ({ ...sheet, name: `${sheet.name.replace(/ \(edited\).*/, "")} (edited)` }));
}

export function hasLiveFormulas({ formulas = [] }: Sheet): boolean {
  return formulas.some((row) => row?.some((formula) => typeof formula === "string" && /^=.*\bJELS\./i.test(formula)));
}
