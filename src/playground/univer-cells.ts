import {
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
  type IWorksheetData,
  WrapStrategy,
} from "@univerjs/presets";
import {
  type Cell,
  type Formula,
  isError,
  isFormatted,
  plainValue,
  ownSheetKind,
  type Sheet,
  stampedBlocks,
  widthOf,
} from "../cells";
import type { CellLook, SheetLooks } from "../files";

export const PIXELS_PER_CHARACTER = 7.4;
export const SPARE_ROWS = 100;
export const SPARE_COLUMNS = 64;

/** Text is marked as text, so that 00123 and =BOLT stay as they are. */
export function cellData(cell: Cell, numberFormat?: string): ICellData {
  const value = plainValue(cell);
  const pattern = isFormatted(cell) ? cell.format : numberFormat;
  const type =
    typeof value === "number"
      ? CellValueType.NUMBER
      : typeof value === "boolean"
        ? CellValueType.BOOLEAN
        : CellValueType.STRING;
  if (value === null) return pattern ? { s: { n: { pattern } } } : {};
  return {
    v: value,
    t: type,
    ...(pattern && { s: { n: { pattern } } }),
    ...(isError(cell) && { s: { cl: { rgb: "#B10E1C" } } }),
  };
}

/** A file's formula, kept beside the value that Excel last saved. It is never calculated here. */
export interface OpenedFormula {
  formula: Formula;
  value: unknown;
  row: number;
  column: number;
}

const ROWS_MEASURED = 100;

function styleOf({ bold, size, color, fill, wrap, alignRight, numberFormat }: CellLook): IStyleData {
  return {
    ...(bold && { bl: 1 }),
    ...(size && { fs: size }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(wrap && { tb: WrapStrategy.WRAP }),
    ...(alignRight && { ht: HorizontalAlign.RIGHT }),
    ...(numberFormat && { n: { pattern: numberFormat } }),
  };
}

type Drawn = Pick<IWorksheetData, "cellData" | "columnData" | "rowData">;

/** Our results as they were saved. The user's own cells stay plain, since their looks may rest on themes that are not read. */
function drawResults(sheet: Sheet, { cells, columnWidths, rowHeights }: SheetLooks, drawn: Drawn): void {
  const styles = new Map<CellLook, IStyleData>();
  for (const { top, left, height, width } of stampedBlocks(sheet)) {
    for (let row = top; row < top + height; row++) {
      const points = ownSheetKind(sheet.rows[0][0]) && rowHeights.get(row);
      if (points) drawn.rowData[row] = { h: (points * 4) / 3, ia: 0 };
      for (let column = left; column < left + width; column++) {
        const look = cells.get(row)?.[column];
        if (!look) continue;
        if (!styles.has(look)) styles.set(look, styleOf(look));
        const line = (drawn.cellData[row] ??= {});
        const own = line[column]?.s as IStyleData | undefined;
        line[column] = { ...line[column], s: own ? { ...styles.get(look), ...own } : styles.get(look) };
      }
    }
    for (let column = left; column < left + width; column++) {
      if (columnWidths[column] > 0) {
        drawn.columnData[column] = { w: Math.round(columnWidths[column] * PIXELS_PER_CHARACTER) };
      }
    }
  }
}

/** A sheet read from a file, as Univer stores one. */
export function sheetData(sheet: Sheet, id: string, looks?: SheetLooks): Partial<IWorksheetData> {
  const { name, rows, formulas, merges = [], top = 0, left = 0 } = sheet;
  const cells: Record<number, Record<number, ICellData>> = {};
  const widths: Record<number, { w: number }> = {};
  rows.forEach((row, line) =>
    row.forEach((cell, column) => {
      if (cell === null) return;
      const formula = formulas?.[line]?.[column];
      const custom: OpenedFormula | undefined = formula
        ? { formula, value: plainValue(cell), row: top + line, column: left + column }
        : undefined;
      (cells[top + line] ??= {})[left + column] = { ...cellData(cell), ...(custom && { custom }) };
      const characters = line < ROWS_MEASURED && row.length > 1 ? Math.min(30, String(plainValue(cell)).length + 2) : 0;
      widths[left + column] = { w: Math.max(widths[left + column]?.w ?? 72, characters * PIXELS_PER_CHARACTER) };
    }),
  );
  const drawn = { cellData: cells, columnData: widths, rowData: {} };
  if (looks) drawResults(sheet, looks, drawn);
  return {
    id,
    name,
    ...drawn,
    mergeData: merges.map((merge) => ({
      startRow: merge.top,
      startColumn: merge.left,
      endRow: merge.top + merge.height - 1,
      endColumn: merge.left + merge.width - 1,
    })),
    rowCount: top + rows.length + SPARE_ROWS,
    columnCount: left + widthOf(rows) + SPARE_COLUMNS,
  };
}
