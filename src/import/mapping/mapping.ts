import type { Fault, Place, Remarks } from "../../cells";
import type { DemandSeries, Layer, Named, OwnFigure, Provenance, Reading } from "../../data";
import type { Calendar, InputKey } from "../../model";
import type { Source } from "../detect/grid";
import type { Entry, Findings, History, Labelled, Schedule, TariffTable, UnusedLabel } from "./findings";
import type { SheetTable } from "./table";

/** Two columns that hold the same names. */
export interface Join {
  from: SheetTable;
  fromColumn: number;
  to: SheetTable;
  toColumn: number;
  /** `to` is about suppliers, classes or places, so many items share one of its rows. */
  isShared?: boolean;
  /** `to` lists several items in a cell: "M01, M02". */
  lists?: Map<string, number[]>;
  /** Names in `from` that `to` spells a little otherwise, by their keys. */
  spellings?: ReadonlyMap<string, string>;
}

/** An item, by the rows that introduce it. */
export interface ItemRef {
  /** Null for a lone problem. */
  name: string | null;
  location?: string;
  /** The keys of all the locations at which its code is planned, where there are several. */
  places?: ReadonlySet<string>;
  table?: SheetTable;
  rows: readonly number[];
}

/** The items of a workbook, and how their tables hang together. */
export interface Catalogue {
  /** One, with no name, for a lone problem. */
  items: ItemRef[];
  joins: Join[];
  /** Every table in use. */
  tables: SheetTable[];
  /** Those whose rows are the items; none for a lone problem. */
  leading: SheetTable[];
  tooMany?: Fault;
}

/** What turns a line's unit into an item's own. */
export interface Packing {
  stockUnit?: string;
  /** That of its stock or its sales, which need not be the stock unit. */
  usualUnit?: string;
  packSize?: number;
}

/** The dated lines of one table, or of several that follow one another. */
export interface Log {
  tables: SheetTable[];
  remarks: Remarks;
  /** The day after its last period, where that is dated. */
  ends?: number;
  /** One item's demand, from its rows in each table. Undefined if it has no line, or a faulty one. */
  seriesOf: (
    rowsIn: (table: SheetTable) => readonly number[],
    remarks: Remarks,
    packing?: Packing,
  ) => DemandSeries | undefined;
  /** Why a line adds nothing to demand, if it does not. */
  whySkipped: (table: SheetTable, row: number) => string | undefined;
}

/** Where an input is read from: a parameter, a column, a history or a log. */
export interface Binding extends Labelled {
  /** The input that it gives, once its unit is known too. */
  key: InputKey;
  /** Set where each item has its own value. */
  table?: SheetTable;
  column?: number;
  /** Further columns that add to it, as the stock of several places does. */
  addends?: readonly number[];
  /** Set for a parameter. */
  entry?: Entry;
  history?: History;
  log?: Log;
  /** For purchase order lines: the table with a row for each order, and its column of order numbers. */
  headers?: { orders: SheetTable; column: number };
  /** A few of its cells, which speak for the rest. */
  cells: readonly Source[];
  /** What to say if it comes to be used. */
  doubts: Remarks;
}

export function isSeries({ key, history, log, table, column }: Binding): boolean {
  return (
    (key === "demand" || key === "demandDeviation") &&
    (history ?? log ?? (column === undefined ? table : undefined)) !== undefined
  );
}

/** One of the bindings that give an input, and what to do where a later one differs from it. */
export interface FieldSource {
  binding: Binding;
  provenance: Provenance;
  /** Ask which is right; say which was used; or refuse, since both look like parts of the input. */
  checks: { other: Binding; outcome: "question" | "note" | "parts" }[];
}

/** An input with its sources, best first. The first that has a value for an item gives it. */
export interface Field {
  key: InputKey;
  sources: FieldSource[];
}

/** A label that could have given an input, and why it does not. */
export interface Rejection extends Named {
  key: InputKey;
  why: string;
}

/** A figure that the planner has worked out, in a cell or a column. */
export interface OwnResult extends Named {
  what: OwnFigure["what"];
  cell?: Source;
  table?: SheetTable;
  column?: number;
}

/** How a workbook is read. With its cells, this is all that loading needs. */
export interface Mapping {
  /** Of the sheets that belong to the problem. */
  findings: readonly Findings[];
  catalogue: Catalogue;
  fields: readonly Field[];
  rejections: readonly Rejection[];
  /** Inputs that follow from others, and those that the user has set. */
  implied: readonly Reading[];
  pairs: Layer;
  calendar: Calendar;
  /** The planning date, as given or as it follows. */
  today: number;
  /** It is given, or the stock's date, and does not follow from the history or the clock. */
  isTodayStated: boolean;
  /** The price breaks that all items share. */
  schedule?: Schedule;
  tariffs: readonly TariffTable[];
  ownResults: readonly OwnResult[];
  /** Known labels that have no value. */
  unfilled: readonly Entry[];
  unused: readonly UnusedLabel[];
  /** What the sheets give too, but a pair has overridden. */
  overridden: readonly (Named & { key: InputKey })[];
  /** Whose quote alone this mapping holds; and the supplier of every item that names none. */
  bidder?: string;
  supplier?: string;
  remarks: Remarks;
}

/** Whether a binding is read from under this label. */
export function isAt({ labelPlace, table, addends = [] }: Binding, place: Place): boolean {
  const places = [
    labelPlace,
    ...addends.map((column) => table!.header.cells.find((cell) => cell.column === column)!.labelPlace),
  ];
  return places.some((own) => own && own.sheet === place.sheet && own.row === place.row && own.column === place.column);
}
