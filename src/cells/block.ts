import type { Span } from "./cell";

/** A string is always text, never a formula or a date. */
export type Value = string | number | null;

export type Look =
  | "caption"
  | "masthead"
  | "title"
  | "section"
  | "heading"
  | "number heading"
  | "best"
  | "marked"
  | "total"
  | "muted"
  | "caution"
  | "alarm"
  | "entry"
  | "paragraph"
  | "wrapped";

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
  series: { name: string; color: string; x: Span; y: Span }[];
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
  /** Set for a sheet of our own: the part to print, in landscape and one page wide, with the filter's headings on every page. */
  printArea?: Span;
  /** It is sent out, and so prints in portrait and with no footer. */
  isDocument?: boolean;
  /** The rows that start a new page. */
  pageBreaks?: number[];
  /** In points, by row, where text is wrapped. Rows of joined cells never fit themselves. */
  rowHeights?: Map<number, number>;
  hidesGridlines?: boolean;
}

export const POINTS_PER_CHARACTER = 5.6;

export interface Appearance {
  bold?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  wrap?: boolean;
  alignRight?: boolean;
  /** Cells of the span are joined, row by row. */
  merge?: boolean;
}

/** Green marks the best plan, and nothing else. */
export const LOOKS: Record<Look, Appearance> = {
  caption: { size: 9, color: "#616161" },
  masthead: { bold: true, size: 18, color: "#1F3347" },
  title: { bold: true, size: 12, color: "#1F3347" },
  section: { bold: true, size: 12 },
  heading: { bold: true, color: "#FFFFFF", fill: "#34495E" },
  "number heading": { bold: true, color: "#FFFFFF", fill: "#34495E", alignRight: true },
  best: { bold: true, fill: "#DFF6DD" },
  marked: { fill: "#E3EEFA" },
  total: { bold: true, fill: "#EDEDED" },
  muted: { color: "#707070" },
  caution: { bold: true, color: "#8A3707", fill: "#FFF1E5" },
  alarm: { bold: true, size: 12, color: "#B10E1C" },
  entry: { fill: "#FFF9E5" },
  paragraph: { wrap: true, merge: true },
  wrapped: { wrap: true },
};

export interface CellStyle {
  /** Later ones are drawn over earlier ones. */
  looks: Look[];
  numberFormat?: string;
}

/** The stylings that reach a row, in their order. Going down the rows passes over each only once, for a sheet may have thousands. */
function stylingsByRow(stylings: readonly Styling[]): (row: number) => Styling[] {
  const byTop = [...stylings.keys()].sort((one, other) => stylings[one].top - stylings[other].top);
  let [lastRow, next, begun] = [0, 0, [] as number[]];
  return (row) => {
    if (row < lastRow) [next, begun] = [0, []];
    lastRow = row;
    while (next < byTop.length && stylings[byTop[next]].top <= row) begun.push(byTop[next++]);
    begun = begun.filter((at) => row < stylings[at].top + stylings[at].height).sort((one, other) => one - other);
    return begun.map((at) => stylings[at]);
  };
}

/** The style of each cell of a row. Consecutive rows that are styled alike get the very same array. */
export function stylesByRow({ stylings, columnWidths }: Block): (row: number) => CellStyle[] {
  const edges = new Set(stylings.flatMap(({ top, height }) => [top, top + height]));
  const stylingsOf = stylingsByRow(stylings);
  let last = { row: NaN, styles: [] as CellStyle[] };
  return (row) => {
    const isSame = row === last.row + 1 && !edges.has(row);
    last = { row, styles: isSame ? last.styles : columnWidths.map(() => ({ looks: [] })) };
    for (const { left, width, look, numberFormat } of isSame ? [] : stylingsOf(row)) {
      for (const cell of last.styles.slice(left, left + width)) {
        if (look) cell.looks.push(look);
        cell.numberFormat = numberFormat ?? cell.numberFormat;
      }
    }
    return last.styles;
  };
}
