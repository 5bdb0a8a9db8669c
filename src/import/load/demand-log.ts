import { type Cell, dayText, placeName, quoted, Remarks, spread } from "../../cells";
import { compactSeries, dayAfter, type DemandSeries, labelAndPlace, leaveOut, question, readAs } from "../../data";
import { says } from "../../language";
import { counted, figure, type Period } from "../../model";
import { itemName, type Source } from "../detect/grid";
import { type Movement, movementOf } from "../mapping/columns";
import type { PeriodDates } from "../mapping/findings";
import type { Log, Packing } from "../mapping/mapping";
import type { SheetTable } from "../mapping/table";
import { leftOutNote, netted } from "./history";
import { unitsOnLines } from "./line-units";
import { linesLeftOut } from "./log-cleaning";
import { numbersInLog } from "./log-numbers";
import { datesOfEnds, endOfNamed, inSlots, isPlaced } from "./period-dates";
import { periodOfMoments, type Timeline, timelineFor } from "./timeline";

interface DemandRule {
  /** Why a line is no demand, whatever its quantity. */
  exclusionOf: (row: number) => string | undefined;
  /** What another line's quantity adds to demand. */
  demandOf: (row: number, quantity: number) => number;
}

interface Part {
  table: SheetTable;
  timeline: Timeline;
  rule: DemandRule;
  /** The lines that are no part of the history, each with the reason. */
  leftOut: ReadonlyMap<number, string>;
}

/** Among sales, more negative lines than this are not returns: the log is a ledger, whose issues are negative. */
const MOST_RETURNS = 0.3;
const SHORTEST_WINDOW = 28;

function byCell<Result>(
  { grid }: SheetTable,
  column: number,
  judge: (text: string, row: number) => Result,
): (row: number) => Result {
  const known = new Map<Cell, Result>();
  return (row) => {
    const cell = grid.cell(row, column);
    if (!known.has(cell)) known.set(cell, judge(itemName(cell), row));
    return known.get(cell)!;
  };
}

function movements(table: SheetTable, remarks: Remarks): ((row: number) => Movement) | undefined {
  const { movement } = table.log!;
  if (!movement) return undefined;
  const strange: string[] = [];
  const movementAt = byCell(table, movement.column, (text, row) => {
    const explained = table.grid.explanation(row, movement.column, text);
    const kind = explained === "" ? "other" : movementOf(explained ?? text);
    if (kind === "unknown" && text !== "") strange.push(text);
    return kind;
  });
  for (const row of table.rows) movementAt(row);
  for (const text of strange.slice(0, 5)) {
    const choices = [
      leaveOut({ label: text }, "They are not demand"),
      readAs("They are demand", { label: text }, "Issue"),
    ];
    remarks.ask(
      question(
        `Lines marked ${quoted(text)} under ${labelAndPlace(movement)} were not counted as demand. Are they?`,
        [movement],
        choices,
      ),
    );
  }
  return movementAt;
}

function demandRule(table: SheetTable, remarks: Remarks): DemandRule {
  const { quantity, status, returns } = table.log!;
  const movementAt = movements(table, remarks);
  const isCancelled = status === undefined ? undefined : byCell(table, status, (text) => says(text, "cancelled"));
  const issues = spread(table.rows, 2000).filter((row) => !movementAt || movementAt(row) === "issue");
  const signs = issues.map(numbersInLog(table, quantity.column)).map(Math.sign).filter(Boolean);
  const negative = signs.filter((sign) => sign < 0).length / signs.length;
  const isLedger = !movementAt && !quantity.meaning && negative > MOST_RETURNS && negative < 1;
  if (isLedger) {
    remarks.note(`Under ${labelAndPlace(quantity)}, negative lines were read as issues, and the others as receipts.`);
  }
  const sign = negative > 0.5 ? -1 : 1;
  const returnedAt = returns && numbersInLog(table, returns.column);
  return {
    exclusionOf(row): string | undefined {
      const movement = movementAt?.(row) ?? "issue";
      return isCancelled?.(row)
        ? "it is cancelled"
        : movement === "issue" || movement === "return"
          ? undefined
          : "it is not a sale or an issue";
    },
    demandOf(row, amount): number {
      const issued = isLedger
        ? Math.max(0, -amount)
        : movementAt?.(row) === "return"
          ? -Math.abs(amount)
          : sign * amount;
      return issued - Math.abs(returnedAt?.(row) || 0);
    },
  };
}

/** The dated lines of one table, or of several that follow one another, as each item's demand. */
class DemandLog implements Log {
  readonly remarks = new Remarks();
  readonly period: Period;
  readonly ends?: number;
  private readonly dates?: PeriodDates;
  private readonly isForecast: boolean;
  private readonly parts: Part[];
  private readonly moments: number[];
  /** Each moment's place in a series of whole periods. Absent for days, which are counted from the first. */
  private readonly slots?: Map<number, number>;

  constructor(logs: readonly Pick<Part, "table" | "timeline">[]) {
    const all = [...new Set(logs.flatMap(({ timeline }) => timeline.distinct))].sort((one, other) => one - other);
    const strays = new Set<number>();
    this.parts = logs.map((log) => {
      const { reasons, strays: own } = linesLeftOut(log.table, log.timeline, all, this.remarks);
      for (const day of own) strays.add(day);
      return { ...log, rule: demandRule(log.table, this.remarks), leftOut: reasons };
    });
    for (const { timeline } of logs) this.remarks.include(timeline.remarks);
    this.moments = all.filter((moment) => !strays.has(moment));
    const [{ table: first }] = logs;
    const { named } = logs[0].timeline;
    const isMonthly = !named && first.role === "forecast" && all.every((day) => dayText(day).endsWith("-01"));
    const whole = named ?? (isMonthly ? "month" : periodOfMoments(this.moments));
    this.period = whole ?? "day";
    const endOf = (moment: number): number | undefined =>
      named
        ? endOfNamed(named, named === "year" ? moment : moment % 1000, Math.floor(moment / 1000))
        : dayAfter(moment, whole);
    this.dates = whole && datesOfEnds(this.moments.map(endOf), whole);
    this.isForecast =
      first.role === "forecast" &&
      (!named || !first.time || isPlaced(this.dates, first.grid.cell(first.rows[0], first.time.cell.column)));
    this.ends = whole ? this.dates?.ends : this.moments.at(-1)! + 1;
    if (whole) this.slots = new Map(this.moments.map((moment, slot) => [moment, slot]));
    else this.describeWindow();
  }

  get tables(): SheetTable[] {
    return this.parts.map(({ table }) => table);
  }

  private get length(): number {
    return this.slots?.size ?? this.moments[this.moments.length - 1] - this.moments[0] + 1;
  }

  private describeWindow(): void {
    const { moments, length } = this;
    const [{ time }, { quantity }] = [this.tables[0], this.tables[0].log!];
    const window = `${counted(length, "day")} from ${dayText(moments[0])} to ${dayText(moments[moments.length - 1])}`;
    this.remarks.note(`Demand was worked out from ${labelAndPlace(quantity)}, over the ${window}.`);
    if (!time || time.cell.isSettled) return;
    const gap = moments.reduce((widest, day, index) => Math.max(widest, day - (moments[index - 1] ?? day)), 0);
    const doubt =
      length < SHORTEST_WINDOW
        ? "which is little to judge a year by"
        : gap > length / 2 && moments.length > 10
          ? `but ${figure(gap - 1)} days running have no line, as if a date were mistyped`
          : undefined;
    const choices = [
      readAs("The dates are right", time.cell, time.order ? `Date (${time.order})` : "Date"),
      leaveOut(quantity, "Leave this log out"),
    ];
    if (doubt) {
      this.remarks.ask(
        question(
          `${labelAndPlace(time.cell)} covers ${window}, ${doubt}. Is that the period to plan from?`,
          [time.cell],
          choices,
        ),
      );
    }
  }

  whySkipped(table: SheetTable, row: number): string | undefined {
    const { rule, leftOut } = this.parts.find((part) => part.table === table)!;
    return Number.isNaN(numbersInLog(table, table.log!.quantity.column)(row))
      ? "it has no quantity"
      : (leftOut.get(row) ?? rule.exclusionOf(row));
  }

  seriesOf(
    rowsIn: (table: SheetTable) => readonly number[],
    remarks: Remarks,
    packing: Packing = {},
  ): DemandSeries | undefined {
    const { slots, period, ends, dates, isForecast } = this;
    const [first] = this.moments;
    const totals = new Float64Array(this.length);
    const lines = new Uint32Array(this.length);
    let unknown: Source | undefined;
    for (const { table, timeline, rule, leftOut } of this.parts) {
      const amountAt = numbersInLog(table, table.log!.quantity.column, "The quantity", remarks);
      const sizeAt = unitsOnLines(table, rowsIn(table), packing, remarks);
      for (const row of rowsIn(table)) {
        if (leftOut.size > 0 && leftOut.has(row)) continue;
        const amount = sizeAt ? sizeAt(row) * amountAt(row) : amountAt(row);
        if (remarks.faults.length > 0) return undefined;
        if (Number.isNaN(amount)) {
          // An empty cell is usual where a ledger's line went the other way, but "n/a" may hide a sale.
          const { column } = table.log!.quantity;
          if (!slots && /\p{L}|\?/u.test(table.textAt(row, column))) unknown ??= table.grid.source(row, column);
          continue;
        }
        const slot = (slots ? slots.get(timeline.moments[row]) : timeline.moments[row] - first) || 0;
        if (rule.exclusionOf(row) === undefined) totals[slot] += rule.demandOf(row, amount);
        lines[slot]++;
      }
    }
    if (unknown) remarks.note(`Sales with no figure for their quantity were left out, as at ${placeName(unknown)}.`);
    const covered = lines.reduce((count, each) => count + Math.min(1, each), 0);
    if (covered === 0) return undefined;
    const { quantity, movement, document } = this.parts[0].table.log!;
    const stated = quantity.meaning?.unit.period;
    const isOneEach = lines.every((count) => count <= 1);
    // "Daily demand" on a monthly line is a rate as of that month, not the month's total.
    const isRate = stated !== undefined && (stated !== period || !isOneEach || covered < this.length);
    const isHistory = slots && isOneEach && quantity.meaning && !movement && !document;
    const withGaps = (amounts: Float64Array, hasGaps: boolean): Float64Array | undefined => {
      if (!hasGaps && (!dates || dates.slots.at(-1) === this.length - 1)) return undefined;
      const known = hasGaps ? amounts.map((amount, slot) => (lines[slot] > 0 ? amount : NaN)) : amounts;
      return dates ? inSlots(known, dates, NaN) : known;
    };
    if (!isRate && !isHistory) {
      return compactSeries(netted(totals), {
        period,
        ends,
        isForecast,
        timeline: withGaps(totals, isForecast),
        firstDay: this.parts[0].timeline.named ? undefined : first,
        isFromLog: true,
        countsEveryDay: !slots && covered < this.length,
      });
    }
    if (covered < this.length && slots) remarks.note(leftOutNote(this.length - covered));
    const amounts = netted(totals.filter((_, slot) => lines[slot] > 0));
    if (stated && stated !== period) return compactSeries(amounts, { period: stated });
    return compactSeries(amounts, {
      period,
      ends,
      isForecast,
      timeline: withGaps(netted(totals), covered < this.length),
    });
  }
}

/** The workbook's logs of demand. Tables with the same headings and dates that do not overlap are one log. */
export function demandLogs(tables: readonly SheetTable[]): Log[] {
  const runs: Pick<Part, "table" | "timeline">[][] = [];
  for (const table of tables.filter(({ log }) => log && log.flow !== "supply")) {
    const timeline = timelineFor(table, tables);
    if (!timeline?.distinct.length) continue;
    const isApart = ({ distinct }: Timeline): boolean =>
      distinct[0] > timeline.distinct.at(-1)! || distinct.at(-1)! < timeline.distinct[0];
    const run = runs.find(
      (parts) =>
        parts[0].table.role === table.role &&
        parts[0].table.hasHeadingsOf(table) &&
        parts.every((part) => isApart(part.timeline)),
    );
    if (run) run.push({ table, timeline });
    else runs.push([{ table, timeline }]);
  }
  return runs.map((parts) => new DemandLog(parts));
}
