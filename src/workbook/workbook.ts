import type { Area, Block, Cell, DefinedName, Formula, Place, Sheet, Span, Value } from "../cells";

export interface SheetInfo {
  /** Survives renaming. */
  id: string;
  name: string;
  isProtected: boolean;
  /** The smallest area that holds every value. Absent on an empty sheet. */
  used?: Area;
  /** The top-left cell of `used`, by which our own result sheets are known without reading them. */
  firstCell?: Cell;
}

export interface Overview {
  sheets: SheetInfo[];
  active: SheetInfo;
  names: DefinedName[];
  canAddSheets: boolean;
  isReadOnly: boolean;
  /** Formulas keep their last results until the user presses F9. */
  isCalculatedManually?: boolean;
  /** How many days after 1900 the workbook's own count starts. Cells are read and written as if it did not. */
  datesLateBy?: number;
  decimalMark?: Sheet["decimalMark"];
}

export interface Cells {
  rows: Cell[][];
  /** Laid out like `rows`; undefined for a typed cell. */
  formulas: (Formula | undefined)[][];
}

/** A table with filter buttons: its row of headings, and the rows below. */
export interface Listing extends Area {
  headings: string[];
}

/** The user's formulas, pivots and charts may name one of our tables, so it outlives the results in it. */
export interface Tables {
  /** Where the table that reaches into an area stands. */
  find(area: Area): Promise<Area | undefined>;
  /** Moves and resizes a table, and inserts and deletes columns, so that each keeps its heading. False if it cannot. */
  reshape(from: Listing, to: Listing): Promise<boolean>;
  /** Turns the tables in an area into plain cells. */
  dissolve(area: Area): Promise<void>;
}

/** What JELS needs of a spreadsheet. Each call is one small request; larger jobs are cut up in transfer.ts. */
export interface Workbook {
  /** Absent where the spreadsheet has none. */
  readonly tables?: Tables;
  /** Runs what the user has asked for. Once that has changed anything, it waits for a cell edit to end, and says so. */
  attend?<Result>(work: () => Promise<Result>, onWait: (isWaiting: boolean) => void): Promise<Result>;
  asOneUndoStep?<Result>(work: () => Promise<Result>): Promise<Result>;
  overview(): Promise<Overview>;
  read(area: Area): Promise<Cells>;
  /** The merged cells that start in an area; none where the spreadsheet cannot tell. */
  mergedAreas(area: Area): Promise<Span[]>;
  /** Strings are written as text, whatever they look like. */
  write(area: Area, rows: Value[][], numberFormats: (string | undefined)[][]): Promise<void>;
  /** Applies a block's looks, widths, filter buttons and charts, once its values are in `area`. */
  decorate(area: Area, block: Block): Promise<void>;
  /** Removes one of our blocks, with its charts. A table stays, with its headings and no filter. */
  clear(area: Area): Promise<void>;
  writeFormula(cell: Area, formula: string): Promise<void>;
  addSheet(name: string): Promise<void>;
  selection(): Promise<Area[]>;
  select(area: Area): Promise<void>;
  /** Passes the keyboard from the pane to the selected cell, where the spreadsheet lets a pane do that. */
  focus?(): Promise<void>;
  /** Points a hidden name at an area, or removes the name. */
  setName(name: string, area: Area | undefined): Promise<void>;
  /** Calls back whenever cells may have changed, for as long as the workbook is open. */
  watch(onChange: () => void): Promise<void>;
  loadSettings(): Promise<string | undefined>;
  saveSettings(settings: string): Promise<void>;
  /** The answers as the file carries them to other programs (portable.ts); "" if it has none. */
  loadPortable?(): Promise<string>;
  savePortable?(answers: string): Promise<void>;
}

/** Something in the workbook's state that the user can put right. Unless it says so, nothing has been left half written. */
export class Obstruction extends Error {
  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

export function cellBeingEdited(): Obstruction {
  return new Obstruction("A cell is being edited. Press Enter or Esc in the sheet, then try again.");
}

/** A request that the host refused for its size. A smaller one may pass. */
export class TooLarge extends Error {}
