import {
  type Block,
  type BlockChart,
  type BlockKind,
  type Look,
  POINTS_PER_CHARACTER,
  type Span,
  stamp,
  type Styling,
  type Value,
} from "../cells";
import { display, headings, NUMBER_FORMATS, ROW_LOOKS, type Table } from "./table";

/** The most text that Excel lets a cell hold. */
const LONGEST_TEXT = 32_767;
const ROWS_MEASURED = 200;
const WIDEST_COLUMN = 48;

/** A page in landscape is about this much higher than it is wide, within its margins, on A4 and on Letter. */
const PAGE_SHAPE = 0.64;
const LINE_POINTS = 15;
const HIGHEST_ROW = 409;
/** Each costs a call to Excel, which fits the rest by itself. */
const MOST_ROWS_SIZED = 500;

/** A column of figures with no format of its own still gets thousands separators, if they are whole. */
function numberFormatOf({ columns, rows }: Table, column: number): string | undefined {
  const { format } = columns[column];
  const isWhole =
    format === "general" && rows.every((row) => typeof row[column] !== "number" || Number.isInteger(row[column]));
  return NUMBER_FORMATS[isWhole ? "whole" : format];
}

/** The number formats and looks of a table whose headings are in row `top`. */
export function tableStylings(table: Table, top: number, hasFilter: boolean = false): Styling[] {
  const width = table.columns.length;
  const formats = table.columns.flatMap(({ isAside }, left): Styling[] => {
    const numberFormat = numberFormatOf(table, left);
    const span = { top: top + 1, left, height: table.rows.length, width: 1 };
    return numberFormat && span.height > 0 ? [{ ...span, numberFormat, look: isAside ? "muted" : undefined }] : [];
  });
  // Filter buttons sit at the right of a heading, so only tables without them align headings with their numbers.
  const aligned = table.columns.flatMap(({ format }, left): Styling[] =>
    format === "text" || hasFilter ? [] : [{ top, left, height: 1, width: 1, look: "number heading" }],
  );
  return [
    { top, left: 0, height: 1, width, look: "heading" },
    ...aligned,
    ...formats,
    ...ROW_LOOKS.flatMap((look) =>
      (table[look] ?? []).map((index) => ({ top: top + 1 + index, left: 0, height: 1, width, look })),
    ),
  ];
}

/** The width of a heading that is broken at its best space. */
function widthOnTwoLines(heading: string): number {
  return Math.min(
    heading.length,
    ...Array.from(heading.matchAll(/ /g), ({ index }) => Math.max(index, heading.length - index - 1)),
  );
}

/** In digits' widths. Capitals are wider, and codes are mostly capitals. */
function textWidth(text: string): number {
  return Math.ceil(
    text.length + 0.3 * Math.max(0, text.replace(/[^A-Z]/g, "").length - text.replace(/[^a-z]/g, "").length),
  );
}

export function tableWidths({ columns, rows }: Table, wrapsHeadings: boolean = false): number[] {
  const largest = new Float64Array(columns.length);
  for (const row of rows) {
    for (let column = 0; column < largest.length; column++) {
      const value = row[column];
      if (typeof value === "number" && Math.abs(value) > largest[column]) largest[column] = Math.abs(value);
    }
  }
  return columns.map(({ heading, format }, column) => {
    const sample = [-largest[column], ...rows.slice(0, ROWS_MEASURED).map((row) => row[column])];
    return Math.min(
      WIDEST_COLUMN,
      Math.max(
        (wrapsHeadings ? widthOnTwoLines(heading) : heading.length) + 3,
        ...sample.map((value) => textWidth(display(value, format)) + 2),
      ),
    );
  });
}

function fitsCell(value: Value | undefined): boolean {
  return typeof value === "string" ? value !== "" && value.length < LONGEST_TEXT : value !== undefined;
}

/** The row at this width, with only what cells can hold. Most rows are so already, and are not copied. */
function asCells(row: Value[], width: number): Value[] {
  let fitting = 0;
  while (fitting < width && fitsCell(row[fitting])) fitting++;
  if (fitting === width && row.length === width) return row;
  return Array.from({ length: width }, (_, column) => {
    const value = row[column] ?? null;
    return typeof value === "string" ? value.slice(0, LONGEST_TEXT - 1) || null : value;
  });
}

/** Stacks lines of text and tables into one block. Its first row is kept for the stamp. */
export class BlockBuilder {
  private readonly rows: Value[][] = [[]];
  private readonly stylings: Styling[] = [];
  private readonly widths: number[] = [];
  private readonly paragraphs: { row: number; look?: Look }[] = [];
  private readonly wrapped: Span[] = [];
  private readonly sections: { row: number; opensPage: boolean }[] = [];
  readonly charts: BlockChart[] = [];

  /** A block meant for paper wraps its headings, so that its type is not shrunk to fit the page. */
  constructor(private readonly wrapsHeadings: boolean = false) {}

  get height(): number {
    return this.rows.length;
  }

  style(styling: Styling): this {
    this.stylings.push(styling);
    return this;
  }

  text(text: string, look?: Look, width: number = 1): this {
    if (look) this.style({ top: this.height, left: 0, height: 1, width, look });
    this.rows.push([text]);
    return this;
  }

  /** Text that is wrapped across the printed width. */
  paragraph(text: string, look?: Look): this {
    this.paragraphs.push({ row: this.height, look });
    return this.text(text);
  }

  /** Wraps the text of these cells, and makes their rows high enough for it. */
  wrap(span: Span): this {
    this.wrapped.push(span);
    return this.style({ ...span, look: "wrapped" });
  }

  /** Fills cells that stand beside others, without widening their columns. */
  put(row: number, cells: readonly (readonly [column: number, value: Value])[]): this {
    this.gap(row + 1 - this.height);
    for (const [column, value] of cells) this.rows[row][column] = value;
    return this;
  }

  gap(rows: number = 1): this {
    for (let row = 0; row < rows; row++) this.rows.push([]);
    return this;
  }

  /** Starts a part that no page break should cut. */
  section(opensPage: boolean = false): this {
    this.sections.push({ row: this.gap().height, opensPage });
    return this;
  }

  /** Returns where the table stands, headings included. */
  table(table: Table, hasFilter: boolean = false): Span {
    const top = this.height;
    this.stylings.push(...tableStylings(table, top, hasFilter));
    tableWidths(table, this.wrapsHeadings).forEach(
      (width, column) => (this.widths[column] = Math.max(width, this.widths[column] ?? 0)),
    );
    if (this.wrapsHeadings) this.wrap({ top, left: 0, height: 1, width: table.columns.length });
    this.rows.push(headings(table));
    for (const row of table.rows) this.rows.push(row);
    return { top, left: 0, height: table.rows.length + 1, width: table.columns.length };
  }

  private rowHeights(columnWidths: readonly number[], pageWidth: number): Map<number, number> {
    const heights = new Map<number, number>();
    const fit = (row: number, lines: number): unknown =>
      heights.set(row, Math.min(HIGHEST_ROW, LINE_POINTS * lines + 3));
    for (const { row, look } of this.paragraphs) {
      fit(row, Math.ceil(((look ? 1.15 : 1) * String(this.rows[row][0]).length) / pageWidth));
    }
    for (const { top, left, height, width } of this.wrapped) {
      for (let row = top; row < top + height && heights.size < MOST_ROWS_SIZED; row++) {
        const lines = this.rows[row]
          .slice(left, left + width)
          .map((text, at) => Math.ceil(String(text ?? "").length / (columnWidths[left + at] - 2)));
        if (Math.max(...lines) > 1) fit(row, Math.max(...lines));
      }
    }
    return heights;
  }

  private pageBreaks(pagePoints: number, end: number, rowHeights: Map<number, number>): number[] {
    const breaks: number[] = [];
    const pointsOf = (from: number, to: number): number =>
      [...rowHeights].reduce(
        (sum, [row, points]) => sum + (row >= from && row < to ? points - LINE_POINTS : 0),
        (to - from) * LINE_POINTS,
      );
    this.sections.forEach(({ row, opensPage }, index) => {
      const isOverfull = pointsOf(breaks.at(-1) ?? 0, this.sections[index + 1]?.row ?? end) > pagePoints;
      if (row < end && (opensPage || isOverfull)) breaks.push(row);
    });
    return breaks;
  }

  /** `fit` has the last word on the columns' widths. */
  finish(
    kind: BlockKind,
    more: Partial<Block> = {},
    fit: (widths: number[]) => number[] = (widths): number[] => widths,
  ): Block {
    const columnWidths = fit(this.widths);
    const { width = columnWidths.length, height = this.height } = more.printArea ?? {};
    const characters = columnWidths.slice(0, width).reduce((sum, each) => sum + each, 0);
    const rowHeights = this.rowHeights(columnWidths, characters);
    for (const { row, look } of this.paragraphs) {
      const span = { top: row, left: 0, height: 1, width };
      this.stylings.push({ ...span, look: "paragraph" }, ...(look ? [{ ...span, look }] : []));
    }
    const rows = this.rows.map((row) => asCells(row, columnWidths.length));
    const pageBreaks = this.pageBreaks(PAGE_SHAPE * characters * POINTS_PER_CHARACTER, height, rowHeights);
    return stamp(
      { rows, stylings: this.stylings, columnWidths, charts: this.charts, rowHeights, pageBreaks, ...more },
      kind,
    );
  }
}
