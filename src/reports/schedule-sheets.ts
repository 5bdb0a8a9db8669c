import { cashOf, type ItemSchedule, periodStarts, type SchedulePeriod } from "../analysis";
import { compareText } from "../data";
import { figure } from "../model";
import type { Answer } from "../planning";
import { BlockBuilder } from "./block-builder";
import { cashByMonth, cashNotes, cashTable, supplierForecastTable } from "./cash";
import type { ResultSheet } from "./result-blocks";
import { excessTable, plannedOrdersTable, projectionTable, scheduleSentence, unscheduledNotes } from "./schedule";
import { type Table, withoutEmptyColumns } from "./table";

/** Beyond these, a projection goes by month; and Excel would take minutes over a sheet, or fail. */
export const SCHEDULE_LIMITS = { itemsByWeek: 500, rows: 200_000 };

export const SCHEDULE_KINDS = ["schedule", "projection", "cash", "supplier forecast"] as const;

export type ScheduleKind = (typeof SCHEDULE_KINDS)[number];

/** By month where every history is, or where weeks would make too long a table. */
export function projectionPeriod(schedules: readonly ItemSchedule[], mostByWeek: number = Infinity): SchedulePeriod {
  return schedules.length > mostByWeek || schedules.every(({ needs }) => needs.supply.sales.isMonthly)
    ? "month"
    : "week";
}

/** Why the schedule cannot go on sheets, and what to do instead, if it cannot. */
export function tooLargeForSheets(schedules: readonly ItemSchedule[]): string | undefined {
  const orders = schedules.reduce((sum, each) => sum + each.orders.length, 0);
  const months = periodStarts(schedules[0]?.needs.supply.today ?? 0, "month").length - 1;
  const rows = Math.max(orders, months * schedules.length);
  return rows > SCHEDULE_LIMITS.rows
    ? `The schedule would take ${figure(rows)} rows, and JELS writes at most ${figure(SCHEDULE_LIMITS.rows)} on a sheet. Solve one supplier's or one location's items at a time, or run: jels solve FILE --schedule --out orders.csv`
    : undefined;
}

/** A title, what to know, and a table to sort and filter. */
function listSheet(kind: ScheduleKind, title: string, notes: readonly string[], whole: Table): ResultSheet {
  const builder = new BlockBuilder().text(title, "title");
  for (const note of notes) builder.text(note, "muted");
  if (whole.rows.length === 0) builder.table(whole);
  const filter = whole.rows.length > 0 ? builder.table(withoutEmptyColumns(whole), true) : undefined;
  return { kind, block: builder.finish(kind, { filter }) };
}

function cashSheet(schedules: readonly ItemSchedule[], answers: readonly Answer[]): ResultSheet {
  const [months, excess] = [cashOf(schedules), excessTable(answers)];
  const builder = new BlockBuilder().text("Cash for goods, without freight", "title");
  const key =
    "Ordered: planned orders, when placed. Open orders: when they arrive. To pay: both, when due. Stock value: at the month's end.";
  for (const note of [key, ...cashNotes(schedules), ...unscheduledNotes(answers)]) builder.text(note, "muted");
  builder.table(cashByMonth(months));
  if (new Set(months.map(({ supplier }) => supplier)).size > 1) {
    const bySupplierName = [...months].sort((one, other) => compareText(one.supplier ?? "", other.supplier ?? ""));
    builder.section().text("By supplier", "title").table(cashTable(bySupplierName));
  }
  if (excess.rows.length > 0) builder.section().text(excess.title, "title").table(withoutEmptyColumns(excess));
  return { kind: "cash", block: builder.finish("cash") };
}

export function scheduleSheet(
  kind: ScheduleKind,
  schedules: readonly ItemSchedule[],
  answers: readonly Answer[],
): ResultSheet {
  if (kind === "cash") return cashSheet(schedules, answers);
  if (kind === "schedule") {
    return listSheet(kind, scheduleSentence(schedules), unscheduledNotes(answers), plannedOrdersTable(schedules));
  }
  const table =
    kind === "projection"
      ? projectionTable(schedules, projectionPeriod(schedules, SCHEDULE_LIMITS.itemsByWeek))
      : supplierForecastTable(schedules);
  return listSheet(kind, table.title, [], table);
}

/** The sheets that apply: no cash without prices, and no forecast for suppliers that have no names. */
export function scheduleKinds(schedules: readonly ItemSchedule[]): ScheduleKind[] {
  const applies = {
    schedule: true,
    projection: true,
    cash: schedules.some(({ needs }) => needs.supply.solution.best.level.unitPrice > 0),
    "supplier forecast": schedules.some(({ answer, orders }) => answer.supplier && orders.length > 0),
  };
  return SCHEDULE_KINDS.filter((kind) => applies[kind]);
}
