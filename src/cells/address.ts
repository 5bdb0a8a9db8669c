import { type Area, extentOf, type Sheet, SHEET_COLUMNS, SHEET_ROWS, type Span } from "./cell";

/** One cell, counted from 0. In a formula's argument the count starts at the corner of the range. */
export interface Place {
  sheet: string;
  row: number;
  column: number;
  isArgument?: boolean;
}

/** `columnName(27)` is "AB". */
export function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

export function cellName(row: number, column: number, anchor: "" | "$" = ""): string {
  return `${anchor}${columnName(column)}${anchor}${row + 1}`;
}

/** "A1:C9", or "A1" for one cell. */
export function spanName({ top, left, height, width }: Span, anchor: "" | "$" = ""): string {
  const corner = cellName(top, left, anchor);
  return height * width === 1 ? corner : `${corner}:${cellName(top + height - 1, left + width - 1, anchor)}`;
}

function sheetPrefix(sheet: string): string {
  const isPlain = /^[A-Za-z_][\w.]*$/.test(sheet) && !/^([A-Z]{1,3}\d+|R\d*C?\d*|C\d*)$/i.test(sheet);
  return isPlain ? `${sheet}!` : `'${sheet.replaceAll("'", "''")}'!`;
}

export function areaName(area: Area, anchor: "" | "$" = ""): string {
  return sheetPrefix(area.sheet) + spanName(area, anchor);
}

/** "Inputs!B5", or "Range 2, row 5, column 2". */
export function placeName({ sheet, row, column, isArgument }: Place): string {
  return isArgument ? `${sheet}, row ${row + 1}, column ${column + 1}` : sheetPrefix(sheet) + cellName(row, column);
}

export function areaOf({ sheet, row, column }: Place): Area {
  return { sheet, top: row, left: column, height: 1, width: 1 };
}

/** `columnNumber("AB")` is 27. */
export function columnNumber(letters: string): number {
  let column = 0;
  for (let index = 0; index < letters.length; index++) column = column * 26 + (letters.charCodeAt(index) & 31);
  return column - 1;
}

const CORNER = String.raw`(?:\$?([A-Z]{1,3}))?(?:\$?(\d+))?`;
const AREA = new RegExp(`^=?(?:'((?:[^']|'')+)'|([^'!,()]+))!${CORNER}(?::${CORNER})?$`, "i");

/** Reads "Sheet1!$A$1:$C$9", "'My sheet'!B2" and whole rows or columns. */
export function parseArea(text: string): Area | undefined {
  const match = AREA.exec(text);
  if (!match || !(match[3] || match[4])) return undefined;
  const [, quoted, plain, firstColumn, firstRow, lastColumn = firstColumn, lastRow = firstRow] = match;
  const top = firstRow ? Number(firstRow) - 1 : 0;
  const left = firstColumn ? columnNumber(firstColumn) : 0;
  const height = firstRow ? Number(lastRow) - top : SHEET_ROWS;
  const width = firstColumn ? columnNumber(lastColumn) + 1 - left : SHEET_COLUMNS;
  return { sheet: quoted?.replaceAll("''", "'") ?? plain, top, left, height, width };
}

export function overlap(first: Span, second: Span): Span | undefined {
  const top = Math.max(first.top, second.top);
  const left = Math.max(first.left, second.left);
  const height = Math.min(first.top + first.height, second.top + second.height) - top;
  const width = Math.min(first.left + first.width, second.left + second.width) - left;
  return height > 0 && width > 0 ? { top, left, height, width } : undefined;
}

export function contains(span: Span, row: number, column: number): boolean {
  return row >= span.top && row < span.top + span.height && column >= span.left && column < span.left + span.width;
}

/** The address alone, which holds on to no cell and no sheet. Undefined for a typed value. */
export function placeOf({ sheet, row, column, isArgument }: Place): Place | undefined {
  return sheet === "" ? undefined : { sheet, row, column, isArgument };
}

/** The cells of a sheet that lie in a span, if any do. */
export function partOf(sheet: Sheet, span: Span): Sheet | undefined {
  const part = overlap(span, extentOf(sheet));
  if (!part) return undefined;
  const [down, across] = [part.top - (sheet.top ?? 0), part.left - (sheet.left ?? 0)];
  const cut = <Each>(rows: readonly (readonly Each[] | undefined)[]): Each[][] =>
    rows.slice(down, down + part.height).map((row = []) => row.slice(across, across + part.width));
  const formulas = sheet.formulas && cut(sheet.formulas);
  return { ...sheet, top: part.top, left: part.left, rows: cut(sheet.rows), formulas };
}
