import { type Book, type Sheet, widthOf } from "../cells/cell";
import { ownSheetKind } from "../cells/stamp";
import { markEvidence } from "./checks/read-number";
import { constantEntries, scanSheet } from "./layout/defined-names";
import { assemble, type ReadOptions, type Request, sizeFault } from "./request";

/** A file that cannot tell its own decimal mark follows the other such files, if they agree. */
function withCommonMark(sheets: readonly Sheet[]): readonly Sheet[] {
  const unsure = sheets.filter(({ decimalMark }) => decimalMark === "unknown");
  const proven =
    unsure.length < 2
      ? []
      : ([".", ","] as const).filter((mark) => unsure.some((sheet) => markEvidence(sheet)[mark] > 0));
  return proven.length === 1
    ? sheets.map((sheet) => (unsure.includes(sheet) ? { ...sheet, decimalMark: proven[0] } : sheet))
    : sheets;
}

/** Reads every sheet of a workbook, apart from our own result sheets. */
export function readBook({ sheets: all, names = [] }: Book, options: ReadOptions = {}): Request {
  const sheets = all.filter(({ rows }) => !ownSheetKind(rows[0]?.[0]));
  const tooLarge = sizeFault(sheets.reduce((cells, { rows }) => cells + rows.length * widthOf(rows), 0));
  const findings = tooLarge ? [] : withCommonMark(sheets).map((sheet) => scanSheet(sheet, names, options.renames));
  return assemble(findings, { ...options, constants: constantEntries(names, options.renames), stop: tooLarge });
}
