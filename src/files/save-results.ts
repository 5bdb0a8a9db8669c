import { type Block, type Cell, formatsOf, holdsOnlyOurs, plainValue, type Sheet, type Value, widthOf } from "../cells";
import { type NewSheet, type WriteOptions, writeXlsx } from "./xlsx/write-xlsx";

/** Cells that came from no workbook, as a sheet. */
function copyOf({ name, rows: filled, top = 0, left = 0 }: Sheet): NewSheet {
  // Answers name their cells by address, so the cells stay where they are.
  const margin = Array<Cell>(left).fill(null);
  const rows = [...Array<Cell[]>(top).fill([]), ...filled.map((row) => (left > 0 ? [...margin, ...row] : row))];
  const width = Math.max(1, widthOf(rows));
  const convert = (value: ReturnType<typeof plainValue>): Value => (typeof value === "boolean" ? String(value) : value);
  const cells = (rows.length > 0 ? rows : [[]]).map((row) =>
    Array.from({ length: width }, (_, column) => convert(plainValue(row[column] ?? null))),
  );
  return {
    name,
    block: { rows: cells, stylings: formatsOf(rows), columnWidths: Array.from({ length: width }, () => 18) },
  };
}

export interface Sources {
  /** The user's workbook, with the sheets that were read from it. */
  workbook?: { bytes: Uint8Array; sheets: readonly Sheet[] };
  /** Sheets that it lacks, to be copied in ahead of the results. */
  copied: readonly Sheet[];
}

/** The user's workbook, or a new one, with result sheets added. Our earlier ones are replaced, unless someone has edited them. */
export function withResults(
  { workbook, copied }: Sources,
  results: readonly { name: string; block: Block }[],
  options: WriteOptions = {},
): ReturnType<typeof writeXlsx> & { copies: string[] } {
  const replaceable = new Set(
    workbook?.sheets
      .filter((sheet) => results.some(({ name }) => name === sheet.name) && holdsOnlyOurs(sheet))
      .map(({ name }) => name),
  );
  const added = results.map((result) => ({ ...result, replaces: replaceable.delete(result.name) }));
  const { bytes, names } = writeXlsx(workbook?.bytes, [...copied.map(copyOf), ...added], {
    ...options,
    front: results.length > 0 ? copied.length : undefined,
  });
  return { bytes, copies: names.slice(0, copied.length), names: names.slice(copied.length) };
}
