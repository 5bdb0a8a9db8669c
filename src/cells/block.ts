import type { Span } from "./cell";

/** A string is always text, never a formula or a date. */
export type Value = string | number | null;

export type Look =
  "caption" | "title" | "section" | "heading" | "number heading" | "best" | "muted" | "entry" | "paragraph";

export interface Styling extends Span {
  look?: Look;
  numberFormat?: string;
}

/** A scatter chart with straight lines. Spans count from the corner of the block. */
export interface BlockChart {
  title: string;
  xTitle: string;
  yTitle: string;
  yMinimum: number;
  yMaximum?: number;
  hasDots: boolean;
  series: { name: string; x: Span; y: Span }[];
  position: Span;
}

/** Cells to write, described so that Excel, the playground and an .xlsx file can each draw them. */
export interface Block {
  /** A rectangle. */
  rows: Value[][];
  /** Later ones are drawn over earlier ones. */
  stylings: Styling[];
  /** In characters. */
  columnWidths: number[];
  /** Headings and rows that get filter buttons. */
  filter?: Span;
  charts?: BlockChart[];
  /** The part to print, in landscape and one page wide. */
  printArea?: Span;
}

export interface Appearance {
  bold?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  wrap?: boolean;
  alignRight?: boolean;
  /** Cells of the span are joined, row by row. */
  merge?: boolean;
  /** In points. */
  rowHeight?: number;
}

export const LOOKS: Record<Look, Appearance> = {
  caption: { size: 9, color: "#616161" },
  title: { bold: true, size: 12, color: "#0C5F32" },
  section: { bold: true, size: 12 },
  heading: { bold: true, color: "#FFFFFF", fill: "#107C41" },
  "number heading": { bold: true, color: "#FFFFFF", fill: "#107C41", alignRight: true },
  best: { bold: true, fill: "#DFF6DD" },
  muted: { color: "#707070" },
  entry: { fill: "#FFF9E5" },
  paragraph: { wrap: true, merge: true, rowHeight: 32 },
};

export type CellStyle = Pick<Styling, "look" | "numberFormat">;

/** The style of each cell of a row. Consecutive rows that are styled alike get the very same array. */
export function stylesByRow({ stylings, columnWidths }: Block): (row: number) => CellStyle[] {
  const edges = new Set(stylings.flatMap(({ top, height }) => [top, top + height]));
  let last = { row: NaN, styles: [] as CellStyle[] };
  return (row) => {
    const isSame = row === last.row + 1 && !edges.has(row);
    last = { row, styles: isSame ? last.styles : columnWidths.map(() => ({})) };
    for (const { top, left, height, width, ...style } of isSame ? [] : stylings) {
      if (row >= top && row < top + height) {
        for (const cell of last.styles.slice(left, left + width)) Object.assign(cell, style);
      }
    }
    return last.styles;
  };
}
