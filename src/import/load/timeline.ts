import { dayText, Remarks, spread } from "../../cells";
import { labelAndPlace, question, readAs } from "../../data";
import { type Days, daysOf, LINE_DETAILS, namedPeriod, periodOfDates, phraseOf, says } from "../../language";
import type { Period } from "../../model";
import { kindOf, roughNumber, TEXT } from "../detect/grid";
import type { HeaderCell } from "../detect/header";
import type { TimeColumn } from "../mapping/columns";
import type { SheetTable } from "../mapping/table";
import { leansMonthFirst } from "./date-order";

/** When each line of a log happened. */
export interface Timeline {
  /** By row of the grid: the day, or for named periods a number that puts them in order. */
  moments: Float64Array;
  /** Each moment once, in order. */
  distinct: number[];
  /** Set where the lines are for whole periods that are named, not dated. */
  named?: Period;
  remarks: Remarks;
}

function timelineBy(table: SheetTable, momentAt: (row: number) => number, remarks: Remarks, named?: Period): Timeline {
  const moments = new Float64Array(table.grid.height);
  const distinct = new Set<number>();
  let last = NaN;
  for (const row of table.rows) {
    const moment = momentAt(row);
    // A line with no date of its own is under the one above, as in an order of several lines.
    if (moment !== last && !Number.isNaN(moment)) distinct.add((last = moment));
    moments[row] = last;
  }
  return { moments, distinct: [...distinct].sort((one, other) => one - other), named, remarks };
}

/** 0 for day first, 1 for month first. The whole column settles it, or else the user is asked. */
function dateOrder(table: SheetTable, { cell, order }: TimeColumn, remarks: Remarks): 0 | 1 {
  const { grid, rows } = table;
  if (order) return order === "day first" ? 0 : 1;
  const seen = new Set<Days>();
  for (const row of spread(rows, 50_000)) {
    const days = daysOf(grid.cell(row, cell.column));
    if (days && days[0] !== days[1]) seen.add(days);
  }
  if (seen.size === 0) return 0;
  const readings = [0, 1].map((side) => [...seen].map((days) => days[side]));
  const [notDayFirst, notMonthFirst] = readings.map((days) => days.filter(Number.isNaN).length);
  if ((notDayFirst === 0) !== (notMonthFirst === 0)) return notDayFirst === 0 ? 0 : 1;
  // The first of each month, read the wrong way round, looks like a run of days.
  const monthly = readings.findIndex(
    (days) => seen.size > 2 && days.every((day) => day > 0 && dayText(day).endsWith("-01")),
  );
  if (monthly >= 0) return monthly as 0 | 1;
  const taken = notDayFirst > notMonthFirst || leansMonthFirst(table) ? 1 : 0;
  const orders = ["day first", "month first"];
  remarks.ask(
    question(
      `The dates under ${labelAndPlace(cell)} could be day first or month first, and were read ${orders[taken]}. Which are they?`,
      [cell],
      [taken, 1 - taken].map((side) =>
        readAs(
          `They are ${orders[side]}`,
          cell,
          `${Object.values(LINE_DETAILS).find(({ pattern }) => pattern.test(phraseOf(cell.text)) && table.log?.flow !== "demand" && table.log?.flow !== "unsure")?.label ?? "Date"} (${orders[side]})`,
        ),
      ),
    ),
  );
  return taken;
}

function ownTimeline(table: SheetTable, time: TimeColumn): Timeline {
  const { grid } = table;
  const { cell, period, year } = time;
  const remarks = new Remarks();
  if (!period) {
    const side = dateOrder(table, time, remarks);
    const dayAt = (row: number): number => {
      const days = daysOf(grid.cell(row, cell.column));
      return days ? days[side] || days[1 - side] : NaN;
    };
    return timelineBy(table, dayAt, remarks);
  }
  if (time.isAssumed) {
    const choices = (["month", "week", "day", "year"] as const).map((each) => readAs(`It is a ${each}`, cell, each));
    remarks.ask(
      question(
        `${labelAndPlace(cell)} numbers periods, and each was taken to be a month. How long is one?`,
        [cell],
        choices,
      ),
    );
  }
  const periodAt = (row: number): number => {
    const value = grid.cell(row, cell.column);
    const named = kindOf(value) === TEXT ? namedPeriod(value) : undefined;
    const inYear = named?.year ?? (year === undefined ? 0 : roughNumber(grid.cell(row, year)) || 0);
    return 1000 * inYear + (named?.number ?? roughNumber(value));
  };
  return timelineBy(table, periodAt, remarks, period);
}

/** The day in each row of one column, undefined where there is none. A doubt about their order goes into `remarks`. */
export function daysInColumn(
  table: SheetTable,
  cell: HeaderCell | undefined,
  remarks: Remarks,
): (row: number) => number | undefined {
  if (!cell) return () => undefined;
  if (!dateOrders.has(cell)) {
    const own = new Remarks();
    const order = says(cell.text, "dayFirst") ? "day first" : says(cell.text, "monthFirst") ? "month first" : undefined;
    dateOrders.set(cell, { side: dateOrder(table, { cell, order }, own), remarks: own });
  }
  const { side, remarks: own } = dateOrders.get(cell)!;
  remarks.include(own);
  return (row) => {
    const days = daysOf(table.grid.cell(row, cell.column));
    return days && (days[side] || days[1 - side]);
  };
}

const dateOrders = new WeakMap<HeaderCell, { side: 0 | 1; remarks: Remarks }>();
const timelines = new WeakMap<SheetTable, Timeline>();

/** Of a table that has dates. */
export function lineDatesOf(table: SheetTable): Timeline {
  if (!timelines.has(table)) timelines.set(table, ownTimeline(table, table.time!));
  return timelines.get(table)!;
}

/** The table that dates a log's orders, with its column of order numbers. */
export function orderDatesFor(
  table: SheetTable,
  tables: readonly SheetTable[],
): { orders: SheetTable; column: number } | undefined {
  const { document } = table.log!;
  const isItsNumber = ({ text }: HeaderCell): boolean =>
    document !== undefined && phraseOf(text) === phraseOf(document.text);
  const orders = tables.find(
    (other) => other !== table && other.time && other.role !== "ignored" && other.header.cells.some(isItsNumber),
  );
  return orders && { orders, column: orders.header.cells.find(isItsNumber)!.column };
}

/** Undefined for lines with no date, here or in a table of their orders. */
export function timelineFor(table: SheetTable, tables: readonly SheetTable[]): Timeline | undefined {
  if (table.time) return lineDatesOf(table);
  const { orders, column } = orderDatesFor(table, tables) ?? {};
  if (!orders) return undefined;
  const { moments, remarks, named } = lineDatesOf(orders);
  const dayAt = (row: number): number =>
    moments[orders.rowsWith(table.textAt(row, table.log!.document!.column), column)[0]] ?? NaN;
  return timelineBy(table, dayAt, remarks, named);
}

/** Dates that all fall on one weekday, or on one day of the month, stand for whole weeks or months. */
export function periodOfMoments(days: readonly number[]): Period | undefined {
  if (days.length < 3) return undefined;
  const even = periodOfDates(days);
  if (even) return even === "day" ? undefined : even;
  const gaps = days.slice(1).map((day, index) => day - days[index]);
  const isMostly = (least: number, most: number): boolean =>
    gaps.filter((gap) => gap >= least && gap <= most).length > 0.7 * gaps.length;
  return isMostly(7, 7) && Math.min(...gaps) >= 7
    ? "week"
    : isMostly(28, 31) && Math.min(...gaps) >= 28
      ? "month"
      : undefined;
}
