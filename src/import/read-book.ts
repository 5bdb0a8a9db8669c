import { type Book, ownSheetKind, referencesOf, type Sheet, widthOf } from "../cells";
import { assemble } from "./assemble";
import { readDecisions } from "./load/decisions";
import { markEvidence } from "./load/read-number";
import { correctionsFor } from "./mapping/corrections";
import { type Dataset, type ReadOptions, sizeFault } from "./mapping/dataset";
import { constantEntries } from "./propose/sheet/defined-names";
import { scanSheet } from "./propose/sheet/scan";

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

/** Reads every sheet of a workbook, apart from our own result sheets, of which it takes only the buyer's decisions. */
export function readBook({ sheets: all, names = [] }: Book, options: ReadOptions = {}): Dataset {
  const sheets = all.filter(({ rows }) => !ownSheetKind(rows[0]?.[0]));
  const tooLarge = sizeFault(sheets.reduce((cells, { rows }) => cells + rows.length * widthOf(rows), 0));
  const findings = tooLarge
    ? []
    : withCommonMark(sheets).map((sheet) =>
        scanSheet(
          sheet,
          names,
          correctionsFor(
            sheet.name,
            sheets.map(({ name }) => name),
            options,
          ),
        ),
      );
  const dataset = assemble(findings, {
    ...options,
    names,
    readFormula: referencesOf,
    constants: constantEntries(names, options.renames),
    stop: tooLarge,
  });
  return Object.assign(dataset, { decisions: readDecisions(all) });
}
