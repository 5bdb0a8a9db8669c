import { CellValueType, type FUniver, type ICellData, type Nullable } from "@univerjs/presets";
import {
  type Area,
  areaName,
  type Block,
  type Cell,
  contains,
  type DefinedName,
  type Formula,
  LOOKS,
  numberCell,
  parseArea,
  type Sheet,
  type Span,
  type Value,
} from "../cells";
import { cellBeingEdited, type Cells, type Overview, type SheetInfo, type Workbook } from "../workbook";
import { cellData, type OpenedFormula, PIXELS_PER_CHARACTER, SPARE_COLUMNS, SPARE_ROWS } from "./univer-cells";
import { zoomToFit } from "./zoom";

/** Of a result beside the inputs, those up to the reorder point. */
const DECISION_COLUMNS = 5;

type Book = ReturnType<FUniver["createWorkbook"]>;
type Worksheet = ReturnType<Book["getActiveSheet"]>;
type Range = ReturnType<Worksheet["getDataRange"]>;

function holdsSomething(cell: Nullable<ICellData>): cell is ICellData {
  return Boolean(cell && ((cell.v ?? null) !== null || cell.f || cell.p));
}

/** What a formula spills is shown in the cells, but not stored in them. */
function isSpilled(sheet: Worksheet, row: number, column: number): boolean {
  return (
    !holdsSomething(sheet.getSheet().getCellRaw(row, column)) && holdsSomething(sheet.getSheet().getCell(row, column))
  );
}

function usedArea(sheet: Worksheet): Area | undefined {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      if (!holdsSomething(cell)) return;
      let [lastRow, lastColumn] = [row, column];
      while (cell.f && isSpilled(sheet, lastRow + 1, column)) lastRow++;
      while (cell.f && isSpilled(sheet, row, lastColumn + 1)) lastColumn++;
      [top, left, bottom, right] = [
        Math.min(top, row),
        Math.min(left, column),
        Math.max(bottom, lastRow),
        Math.max(right, lastColumn),
      ];
    });
  return bottom < 0
    ? undefined
    : { sheet: sheet.getSheetName(), top, left, height: bottom - top + 1, width: right - left + 1 };
}

/** The playground's spreadsheet. It has no protection, filter buttons or charts; the rest is as in Excel. */
export class UniverWorkbook implements Workbook {
  /** Our sheets as they were last written, by name. A download takes their pages and charts from here. */
  readonly laidOut = new Map<string, Block>();

  /** Called when the settings change, which no cell shows. */
  onAnswer?: () => void;
  private settings?: string;

  constructor(
    private readonly book: Book,
    private readonly decimalMark?: Sheet["decimalMark"],
    private portable: string = "",
  ) {}

  get isEditing(): boolean {
    return this.book.isCellEditing();
  }

  private sheet(name: string): Worksheet {
    return this.book.getSheetByName(name)!;
  }

  /** Univer's sheets have only the rows and columns that they are given. */
  private range({ sheet: name, top, left, height, width }: Area): Range {
    const sheet = this.sheet(name);
    if (sheet.getMaxRows() < top + height) sheet.setRowCount(top + height + SPARE_ROWS);
    if (sheet.getMaxColumns() < left + width) sheet.setColumnCount(left + width + SPARE_COLUMNS);
    return sheet.getRange(top, left, height, width);
  }

  /** Joining or parting cells selects them, which brings their sheet to the front. */
  private keepingFront(change: () => void): void {
    const front = this.book.getActiveSheet();
    change();
    if (this.book.getActiveSheet().getSheetId() !== front.getSheetId()) this.book.setActiveSheet(front);
  }

  private cellAt(sheet: Worksheet, row: number, column: number): Cell {
    const cell = sheet.getSheet().getCellRaw(row, column);
    if (!holdsSomething(cell)) return sheet.getSheet().getCell(row, column)?.v ?? null;
    if (cell.t === CellValueType.BOOLEAN) return Boolean(cell.v);
    if (typeof cell.v !== "number") return cell.p?.body?.dataStream.trimEnd() ?? cell.v ?? "";
    return numberCell(cell.v, this.book.getWorkbook().getStyles().getStyleByCell(cell)?.n?.pattern);
  }

  /** As in Excel, a click outside the sheet enters what is being typed. */
  async finishEditing(): Promise<void> {
    if (this.book.isCellEditing()) await this.book.endEditingAsync(true);
  }

  async watch(onChange: () => void): Promise<void> {
    this.book.onCommandExecuted(({ id }) => id.startsWith("sheet.mutation.") && onChange());
  }

  async overview(): Promise<Overview> {
    if (this.book.isCellEditing()) throw cellBeingEdited();
    const sheets = this.book.getSheets().map((sheet): SheetInfo => {
      const used = usedArea(sheet);
      return {
        id: sheet.getSheetId(),
        name: sheet.getSheetName(),
        isProtected: false,
        used,
        firstCell: used && this.cellAt(sheet, used.top, used.left),
      };
    });
    const names = this.book.getDefinedNames().map((name): DefinedName => {
      const text = name.getFormulaOrRefString().replace(/^=/, "");
      const area = parseArea(text);
      return {
        name: name.getName(),
        area,
        value: area || text.includes("#REF!") ? undefined : text.replace(/^"|"$/g, ""),
      };
    });
    const active = sheets.find(({ id }) => id === this.book.getActiveSheet().getSheetId())!;
    return { sheets, active, names, canAddSheets: true, isReadOnly: false, decimalMark: this.decimalMark };
  }

  /** A formula from a file holds for as long as its cell is not edited or moved. One typed here is Univer's own. */
  private formulaAt(sheet: Worksheet, row: number, column: number): Formula | undefined {
    const cell = sheet.getSheet().getCellRaw(row, column);
    if (cell?.f || cell?.si) return cell.f ?? sheet.getRange(row, column).getFormula();
    const opened = cell?.custom as OpenedFormula | undefined;
    return opened && opened.value === cell?.v && opened.row === row && opened.column === column
      ? opened.formula
      : undefined;
  }

  async read({ sheet: name, top, left, height, width }: Area): Promise<Cells> {
    const sheet = this.sheet(name);
    const each = <Content>(at: (row: number, column: number) => Content): Content[][] =>
      Array.from({ length: height }, (_, row) =>
        Array.from({ length: width }, (_, column) => at(top + row, left + column)),
      );
    return {
      rows: each((row, column) => this.cellAt(sheet, row, column)),
      formulas: each((row, column) => this.formulaAt(sheet, row, column)),
    };
  }

  async mergedAreas(area: Area): Promise<Span[]> {
    return this.sheet(area.sheet)
      .getSheet()
      .getMergeData()
      .filter(({ startRow, startColumn }) => contains(area, startRow, startColumn))
      .map(({ startRow: top, startColumn: left, endRow, endColumn }) => ({
        top,
        left,
        height: endRow - top + 1,
        width: endColumn - left + 1,
      }));
  }

  async write(area: Area, rows: Value[][], numberFormats: (string | undefined)[][]): Promise<void> {
    this.range(area).setValues(
      rows.map((row, line) => row.map((value, column) => cellData(value, numberFormats[line][column]))),
    );
  }

  async decorate(area: Area, block: Block): Promise<void> {
    const { stylings, columnWidths, filter, printArea, rowHeights = new Map() } = block;
    if (printArea) this.laidOut.set(area.sheet, block);
    const sheet = this.sheet(area.sheet);
    const at = (span: Span): Range =>
      this.range({ ...span, sheet: area.sheet, top: area.top + span.top, left: area.left + span.left });
    columnWidths.forEach((characters, index) => {
      const width = Math.round(characters * PIXELS_PER_CHARACTER);
      if (area.left === 0 || sheet.getColumnWidth(area.left + index) < width) {
        sheet.setColumnWidth(area.left + index, width);
      }
    });
    for (const { look, ...span } of stylings) {
      if (!look) continue;
      const { bold, size, color, fill, wrap, alignRight, merge } = LOOKS[look];
      const range = at(span);
      if (bold) range.setFontWeight("bold");
      if (size) range.setFontSize(size);
      if (color) range.setFontColor(color);
      if (fill) range.setBackground(fill);
      // Univer's name for right alignment.
      if (alignRight) range.setHorizontalAlignment("normal");
      if (merge) this.keepingFront(() => range.merge());
      if (wrap) range.setWrap(true);
    }
    for (const [row, points] of rowHeights) sheet.setRowHeightsForced(area.top + row, 1, (points * 4) / 3);
    if (filter) sheet.setFrozenRows(area.top + filter.top + 1);
    if (printArea ?? (area.left > 0 && area.width >= DECISION_COLUMNS)) {
      zoomToFit(sheet, area.left + (printArea?.width ?? Math.min(area.width, DECISION_COLUMNS)));
    }
  }

  async clear(area: Area): Promise<void> {
    this.keepingFront(() => this.range(area).breakApart().clear());
  }

  async writeFormula(cell: Area, formula: string): Promise<void> {
    this.range(cell).setFormula(formula);
  }

  async addSheet(name: string): Promise<void> {
    this.book.create(name, SPARE_ROWS, SPARE_COLUMNS);
  }

  async selection(): Promise<Area[]> {
    const sheet = this.book.getActiveSheet();
    const ranges = sheet.getSelection()?.getActiveRangeList() ?? [sheet.getRange(0, 0)];
    return ranges.map((range) => ({
      sheet: sheet.getSheetName(),
      top: range.getRow(),
      left: range.getColumn(),
      height: range.getHeight(),
      width: range.getWidth(),
    }));
  }

  async select(area: Area): Promise<void> {
    const sheet = this.book.setActiveSheet(this.sheet(area.sheet));
    this.range(area).activate();
    const { startRow, endRow, startColumn, endColumn } = sheet.getVisibleRange() ?? {
      startRow: 0,
      endRow: 0,
      startColumn: 0,
      endColumn: 0,
    };
    const isInView =
      area.top >= startRow &&
      area.top < endRow &&
      area.left >= startColumn &&
      area.left + Math.min(area.width, 8) <= endColumn;
    if (!isInView) {
      sheet.scrollToCell(Math.max(0, area.top - 3), area.width > 1 ? area.left : Math.max(0, area.left - 1));
    }
  }

  /** Univer takes the keys in a hidden editor, which follows the selection. */
  async focus(): Promise<void> {
    document.querySelector<HTMLElement>("[id^='__editor_'][id*='NORMAL']")?.focus({ preventScroll: true });
  }

  async setName(name: string, area: Area | undefined): Promise<void> {
    if (this.book.getDefinedName(name)) this.book.deleteDefinedName(name);
    if (area) this.book.insertDefinedName(name, areaName(area, "$"));
  }

  async loadSettings(): Promise<string | undefined> {
    return this.settings;
  }

  async saveSettings(settings: string): Promise<void> {
    this.settings = settings;
    this.onAnswer?.();
  }

  async loadPortable(): Promise<string> {
    return this.portable;
  }

  async savePortable(answers: string): Promise<void> {
    this.portable = answers;
  }
}
