import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import type { Value } from "../src/cells";
import { CsvWriter, writeXlsx } from "../src/files";
import type { Grids } from "./workloads";

export type Formula = (first: Value[][], rest: Value[][][]) => Value[][];

/** The add-in's own production bundle, from the clone in this folder. */
export function loadFormulas(folder: string): Record<string, Formula> {
  const formulas: Record<string, Formula> = {};
  Object.assign(globalThis, {
    CustomFunctions: { associate: (id: string, formula: Formula): unknown => (formulas[id] = formula) },
  });
  runInThisContext(readFileSync(join(folder, "dist/functions.js"), "utf8"));
  return formulas;
}

/** Each run changes a cell of every range, so that nothing is served from the ranges kept from the last call. */
export function optimalOn(
  { Items, Prices, Settings }: Grids,
  formulas: Record<string, Formula>,
  id: string = "OPTIMAL",
): () => Value[][] {
  return () => {
    for (const range of [Items, Prices, Settings]) range[0][0] = `${range[0][0]} `;
    return formulas[id](Items, [Prices, Settings]);
  };
}

/** The grids in a new scratch folder, as CSV files and as one workbook. */
export function writeInputFiles(grids: Grids): { folder: string; texts: string[]; workbook: string } {
  const folder = mkdtempSync(join(tmpdir(), "jels-bench-"));
  const sheets = Object.entries(grids).map(([name, rows]) => ({
    name,
    block: { rows, stylings: [], columnWidths: rows[0].map(() => 9) },
  }));
  const [texts, workbook] = [sheets.map(({ name }) => join(folder, `${name}.csv`)), join(folder, "in.xlsx")];
  sheets.forEach(({ block }, at) => writeFileSync(texts[at], new CsvWriter().add(block.rows).bytes));
  writeFileSync(workbook, writeXlsx(undefined, sheets).bytes);
  return { folder, texts, workbook };
}
