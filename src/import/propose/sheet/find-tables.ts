import { placeName, quoted } from "../../../cells";
import { namesAPeriod, says, type Topic } from "../../../language";
import { INPUTS } from "../../../model";
import { type Grid, roughNumber, TEXT } from "../../detect/grid";
import { type Header, headerAround } from "../../detect/header";
import { valueBeside } from "../../detect/label-values";
import { headingAt, isThresholdRole } from "../../detect/ladder";
import { headsRecords } from "../../detect/profile";
import type { Findings } from "../../mapping/findings";
import { DEEPEST_BLOCK, tryItemTable, tryOtherTable } from "./try-table";

const MOST_FALSE_HEADERS = 40;

const INPUT_LABELS = new Set(Object.values(INPUTS).map(({ label }) => label));
const MOST_NOTES = 5;

/** Only an input's very label is looked for, which costs next to nothing. */
function noteIfAnInput(grid: Grid, row: number, column: number, { notes }: Findings): void {
  const label = grid.cell(row, column);
  if (typeof label !== "string" || !INPUT_LABELS.has(label) || notes.length >= MOST_NOTES) return;
  if (!grid.isValue(row, column + 1)) return;
  notes.push(
    `${quoted(label)} (${placeName(grid.source(row, column))}) was not used, because it is past the first ${DEEPEST_BLOCK} rows of a list. Put two empty rows above it.`,
  );
}

function eachHeader(
  grid: Grid,
  found: Findings,
  startsHeader: (row: number, column: number) => boolean,
  visit: (header: Header) => void,
): void {
  const depths = new Array<number>(grid.width).fill(0);
  const falseHeaders = depths.slice();
  for (let row = 0; row < grid.height; row++) {
    // A blank line after every row does not part blocks.
    const isGap = !grid.isClaimed(row, 0) && grid.isRowBlank(row);
    if (isGap && (grid.isRowBlank(row - 1) || !grid.isRowBlank(row - 2))) depths.fill(0);
    for (let column = 0, resume = 0; column < grid.width; column++) {
      if (grid.isBlank(row, column)) continue;
      if (++depths[column] > DEEPEST_BLOCK && !grid.isFlipped && grid.mayCut) {
        noteIfAnInput(grid, row, column, found);
        grid.cutOff(row, column, depths[column] === DEEPEST_BLOCK + 1);
      } else if (column >= resume && falseHeaders[column] < MOST_FALSE_HEADERS && startsHeader(row, column)) {
        const header = headerAround(grid, row, column);
        visit(header);
        if (!grid.isClaimed(row, column)) falseHeaders[column]++;
        resume = header.last + 1;
      }
    }
  }
}

/** Text with more text beside it, and something under it, as a heading has. */
function isInHeadings(grid: Grid, row: number, column: number): boolean {
  const isText = (side: number): boolean => grid.kind(row, column + side) === TEXT;
  return !grid.isFlipped && (isText(1) || (isText(-1) && !grid.isValue(row, column + 1))) && !grid.meaning(row, column);
}

/** 40000 may be a date and 2025 a year, but not where they follow other quantities, or a heading such as "From". */
function isABreak(grid: Grid, row: number, column: number): boolean {
  const before = column - 1;
  if (grid.isValue(row, before)) return !namesAPeriod(grid.cell(row, before)) || grid.isValue(row + 1, before);
  return isThresholdRole(headingAt(grid, row, before)) && grid.meaning(row + 1, before)?.key !== "demand";
}

/** Finds items, price lists, logs, and a lone problem's demand history. */
export function findItemTables(grid: Grid, found: Findings): void {
  const isPeriodRun = (row: number, column: number): boolean =>
    namesAPeriod(grid.cell(row, column)) &&
    namesAPeriod(grid.cell(row, column + 1)) &&
    namesAPeriod(grid.cell(row, column + 2));
  const startsHeader = (row: number, column: number): boolean => {
    if (grid.kind(row, column) !== TEXT) {
      return (
        !grid.isValue(row - 1, column) &&
        grid.isValue(row + 1, column) &&
        isPeriodRun(row, column) &&
        !isABreak(grid, row, column)
      );
    }
    if (grid.heading(row, column)?.role === "item") return true;
    const meaning = grid.meaning(row, column);
    if (meaning?.key === "demand") {
      if (grid.isFlipped) return grid.isValue(row + 1, column) && grid.isValue(row + 2, column);
      // Over a run of months, it is only their banner.
      if (isPeriodRun(row + 1, column) && grid.isBlank(row, column + 1)) return false;
      const beside = valueBeside(grid, row, column, meaning);
      return !beside || beside.isDoubtful === true;
    }
    const topic = grid.topic(row, column);
    // "Week | 1 | 2 | 3…" over a row of demand.
    const numbersPeriods = (): boolean =>
      grid.meaning(row + 1, column)?.key === "demand" &&
      [1, 2, 3, 4].every((period) => roughNumber(grid.cell(row, column + period)) === period);
    if (topic === "date" && !grid.isFlipped && numbersPeriods()) return true;
    const namesLines = topic === "date" || (topic === undefined && says(grid.wording(row, column), "someCode"));
    const isLong = (): boolean =>
      headsRecords(grid, row, column) && !grid.isRowBlank(row + DEEPEST_BLOCK - 1, column, column + 1);
    return (namesLines && isInHeadings(grid, row, column)) || isPeriodRun(row, column) || (!grid.isFlipped && isLong());
  };
  eachHeader(grid, found, startsHeader, (header) => tryItemTable(grid, header, found));
}

/** Finds tables of suppliers, classes and places, and the planner's curves and lists. */
export function findOtherTables(grid: Grid, found: Findings): void {
  const headsClasses = (row: number, column: number): boolean =>
    grid.topic(row, column) === "class" &&
    grid.meaning(row, column + 1) !== undefined &&
    [1, 2].every((down) => grid.text(row + down, column) && grid.isValue(row + down, column + 1));
  const topics: (Topic | undefined)[] = [
    "supplier",
    "class",
    "location",
    "currency",
    "date",
    "document",
    "scenario",
    "order quantity",
  ];
  const startsHeader = (row: number, column: number): boolean =>
    grid.kind(row, column) === TEXT &&
    (topics.includes(grid.topic(row, column)) ||
      grid.heading(row, column)?.role === "item" ||
      says(grid.text(row, column), "pivot")) &&
    isInHeadings(grid, row, column);
  eachHeader(grid, found, grid.isFlipped ? headsClasses : startsHeader, (header) =>
    tryOtherTable(grid, header, found, false),
  );
}

/** Finds the tables that are left, by their shape alone. */
export function findUnnamedTables(grid: Grid, found: Findings): void {
  if (grid.isFlipped || grid.sheet.isArgument) return;
  eachHeader(
    grid,
    found,
    (row, column) => headsRecords(grid, row, column),
    (header) => tryOtherTable(grid, header, found, true),
  );
}
