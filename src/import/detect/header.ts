import { type Cell, SHEET_COLUMNS } from "../../cells";
import {
  type Heading,
  type Meaning,
  namesAPeriod,
  parseHeading,
  parseInterval,
  parseUnit,
  recognise,
  type Topic,
  topicOf,
} from "../../language";
import { continuesPastSpacer, extendsLeft, isParameter, startsBlock } from "./block-edges";
import { explainedHeading, meaningIn } from "./explanations";
import type { Grid, Source } from "./grid";
import { isDate } from "./profile";

export interface HeaderCell {
  column: number;
  /** The heading as the user sees it, joined across the rows of the header. */
  label: string;
  /** The same, as the user has asked for it to be read. */
  text: string;
  cell: Cell;
  labelPlace: Source;
  /** The user has explained it. */
  isSettled: boolean;
  meaning?: Meaning;
  heading?: Heading;
  topic?: Topic;
}

export interface Header {
  row: number;
  /** Past any further rows of headings, units or remarks. */
  firstDataRow: number;
  first: number;
  last: number;
  cells: HeaderCell[];
}

const DEEPEST_HEADER = 8;

/** Cuts no header that runs across a sheet, only one that runs down it. */
const WIDEST_HEADER = SHEET_COLUMNS;

/** The next row with something in these columns. Blank lines may follow a header, or every row. */
export function nextFilledRow(grid: Grid, row: number, first: number, last: number): number {
  let next = row + 1;
  while (next <= row + 2 && grid.isRowBlank(next, first, last)) next++;
  return next;
}

/** A merged heading leaves a blank with the rest of the heading under it, or over it. */
function isInMergedHeading(grid: Grid, row: number, column: number, anchor: number): boolean {
  if (grid.meaning(row - 1, column) && grid.isValue(row + 1, column)) return true;
  const isInData =
    grid.isValue(row + 1, anchor) || grid.isValue(row + 1, column - 1) || isParameter(grid, row + 1, column);
  return (
    !isInData && (grid.isBlank(row + 1, anchor) ? grid.text(row + 1, column) : grid.unit(row + 1, column)) !== undefined
  );
}

function lastColumn(grid: Grid, row: number, start: number): number {
  let last = start;
  for (let column = start + 1; column < Math.min(grid.width, start + WIDEST_HEADER) && column <= last + 12; column++) {
    if (grid.isClaimed(row, column) || isParameter(grid, row, column) || startsBlock(grid, row, column, start)) break;
    const spansSpacer = column > last + 1;
    if (grid.isBlank(row, column)) {
      if (!spansSpacer && isInMergedHeading(grid, row, column, start)) last = column;
    } else if (!spansSpacer || (column <= last + 3 && continuesPastSpacer(grid, row, column))) last = column;
    else break;
  }
  return last;
}

/** A second header row holds only units and headings, and leaves the first column blank or says "Unit" there. */
function isSubheader(grid: Grid, row: number, first: number, last: number): boolean {
  let isTelling = false;
  for (let column = first; column <= last; column++) {
    if (grid.isBlank(row, column)) continue;
    const text = grid.text(row, column);
    if (isDate(grid.cell(row, column)) && isDate(grid.cell(row + 1, column))) return false;
    // Months under a merged "Demand" are headings, though they may be dates.
    if (namesAPeriod(grid.cell(row, column))) {
      isTelling ||= column > first && grid.isBlank(row - 1, column) && grid.isBlank(row, first);
    } else if (text === undefined || (column === first && text.length === 1)) return false;
    else if (parseUnit(text) ?? isUnderstood(text)) isTelling ||= /[a-z%$€£]/i.test(text);
    else if (column === first) return false;
  }
  return isTelling;
}

function isUnderstood(text: string): boolean {
  return recognise(text) !== undefined || parseHeading(text) !== undefined;
}

/** "Demand" over "Std dev" is one heading. A mere banner, such as "Supplier data", adds nothing to those below it. */
function joinHeadings(upper: string | undefined, lower: string | undefined, isBanner: boolean): string {
  if (!upper || !lower) return lower ?? (isBanner ? "" : (upper ?? ""));
  const joined = `${upper} ${lower}`;
  if (parseUnit(lower) && !isBanner) return isUnderstood(joined) ? joined : `${upper} (${lower})`;
  if (namesAPeriod(lower) || parseInterval(lower)) return lower;
  const own = recognise(lower);
  const together = recognise(joined);
  const refines =
    together && (!own || own.strength < together.strength || own.key === together.key || own.key === "demandDeviation");
  return refines || (parseHeading(joined)?.ordinal && !parseHeading(lower)?.ordinal) ? joined : lower;
}

/** Rows of units and remarks may follow the headings. They leave the first column empty, and are mostly words. */
function firstRecordRow(grid: Grid, start: number, first: number, last: number): number {
  const columns = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  for (let row = start, end = start; row < start + DEEPEST_HEADER; row++) {
    const [texts, values] = [columns.filter((at) => grid.text(row, at)), columns.filter((at) => grid.isValue(row, at))];
    if (!grid.isBlank(row, first)) return values.length > 0 ? end : start;
    if (values.length > texts.length || values.length > 1) break;
    if (texts.length > 0) end = row + 1;
  }
  return start;
}

/** The heading with whatever the further rows under it add: a unit, or words that make it an input's. */
function withLowerRows(grid: Grid, label: string, rows: readonly number[], column: number): string {
  return rows.reduce((upper, row) => {
    const lower = grid.text(row, column)?.replace(/^\((.*)\)$/, "$1");
    if (lower === undefined || upper === "") return lower ?? upper;
    const joined = parseUnit(lower) ? `${upper} (${lower})` : `${upper} ${lower}`;
    return (recognise(joined)?.strength ?? -1) >= (recognise(upper)?.strength ?? 0) ? joined : upper;
  }, label);
}

/** The headings on either side of one known heading. */
export function headerAround(grid: Grid, row: number, anchor: number): Header {
  let first = anchor;
  while (first > anchor - 20 && extendsLeft(grid, row, first - 1, anchor)) first--;
  return headerOver(grid, row, first, lastColumn(grid, row, anchor));
}

/** The headings of these columns, with merged ones and those of several rows put together. */
export function headerOver(grid: Grid, row: number, first: number, last: number, depth?: number): Header {
  const hasSubheader = depth === undefined ? isSubheader(grid, row + 1, first, last) : depth > 1;
  const [upperRow, lowerRow] = hasSubheader ? [row, row + 1] : [row - 1, row];
  const firstDataRow =
    depth === undefined ? firstRecordRow(grid, lowerRow + 1, first, last) : Math.min(row + depth, grid.height);
  const further = Array.from({ length: firstDataRow - lowerRow - 1 }, (_, down) => lowerRow + 1 + down);
  // Above a one-row header, only a row of group headings counts: no numbers, and none over the first column.
  const hasUpper =
    hasSubheader ||
    (depth === undefined &&
      Array.from({ length: last - first + 1 }).every(
        (_, offset) =>
          !grid.isValue(upperRow, first + offset) &&
          !(grid.isValue(upperRow - 1, first + offset) && grid.unit(upperRow, first + offset)),
      ));

  const cells: HeaderCell[] = [];
  let group: string | undefined;
  for (let column = first; column <= last; column++) {
    const upper = hasUpper && (hasSubheader || column > first) ? grid.text(upperRow, column) : undefined;
    const lower = grid.text(lowerRow, column);
    group = upper ?? (grid.isBlank(lowerRow, column) ? undefined : group);
    const isOwn = upper !== undefined && (hasSubheader || lower === undefined);
    const label =
      grid.explanation(lowerRow, column) !== undefined
        ? lower!
        : withLowerRows(grid, joinHeadings(group, lower, !isOwn), further, column);
    const cell =
      grid.isBlank(lowerRow, column) || (hasSubheader && lower && parseUnit(lower))
        ? grid.cell(row, column)
        : grid.cell(lowerRow, column);
    const explanation = grid.explanation(lowerRow, column, label);
    const text = explanation ?? label;
    cells.push({
      column,
      label,
      text,
      cell,
      labelPlace: grid.source(lowerRow, column),
      isSettled: explanation !== undefined,
      meaning: meaningIn(label, explanation),
      heading: explanation === undefined ? parseHeading(label) : explainedHeading(explanation),
      topic: topicOf(text),
    });
  }
  return { row, firstDataRow, first, last, cells };
}

/** How many rows tell what a column holds. */
const SAMPLE = 40;

export function sampleRows({ firstDataRow, first, last }: Header, grid: Grid): number[] {
  const rows: number[] = [];
  for (
    let row = nextFilledRow(grid, firstDataRow - 1, first, last);
    rows.length < SAMPLE && !grid.isRowBlank(row, first, last);
    row++
  ) {
    rows.push(row);
  }
  return rows;
}
