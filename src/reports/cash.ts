import { type CashMonth, type ItemSchedule, orderedByMonth, periodStarts } from "../analysis";
import { dayText, type Value } from "../cells";
import { compareText } from "../data";
import { counted } from "../model";
import { columnsOf } from "./schedule";
import type { Table } from "./table";

const CASH_COLUMNS = columnsOf(
  ["Month", "text"],
  ["Supplier", "text"],
  ["Ordered", "money"],
  ["Open orders", "money"],
  ["To pay", "money"],
  ["Stock value", "money"],
);

function monthName(day: number): string {
  return dayText(day).slice(0, 7);
}

/** A row for each month and supplier. Its columns never change. */
export function cashTable(months: readonly CashMonth[]): Table {
  const rows = months.map(({ month, supplier = null, ordered, openOrders, toPay, stockValue = null }) => [
    monthName(month),
    supplier,
    ordered,
    openOrders,
    toPay,
    stockValue,
  ]);
  return { title: "Cash by month and supplier", columns: CASH_COLUMNS, rows };
}

/** The same for all suppliers together. */
export function cashByMonth(months: readonly CashMonth[]): Table {
  const totals = new Map<number, CashMonth>();
  for (const { month, ordered, openOrders, toPay, stockValue } of months) {
    const sum = totals.get(month) ?? { month, ordered: 0, openOrders: 0, toPay: 0 };
    totals.set(month, {
      month,
      supplier: "All suppliers",
      ordered: sum.ordered + ordered,
      openOrders: sum.openOrders + openOrders,
      toPay: sum.toPay + toPay,
      stockValue: stockValue === undefined ? sum.stockValue : stockValue + (sum.stockValue ?? 0),
    });
  }
  return { ...cashTable([...totals.values()]), title: "Cash by month" };
}

/** What the figures rest on, where that is not plain. */
export function cashNotes(schedules: readonly ItemSchedule[]): string[] {
  const supplies = schedules.map(({ needs }) => needs.supply);
  const termless = supplies.filter(({ payment }) => !payment);
  const unread = [...new Set(termless.flatMap(({ paymentFault }) => paymentFault ?? []))];
  const unpriced = supplies.filter(({ solution }) => solution.best.level.unitPrice === 0).length;
  return [
    ...(termless.length > 0
      ? [
          `${termless.length < supplies.length ? "Where there are" : "With"} no Payment terms, goods are taken to be paid for on delivery.`,
        ]
      : []),
    ...unread.slice(0, 3),
    ...(unpriced > 0 ? [`The cash leaves out ${counted(unpriced, "item")} with no price.`] : []),
  ];
}

/** The units to be ordered in each month, by supplier, for sending to them. It has no prices and no stock. */
export function supplierForecastTable(schedules: readonly ItemSchedule[]): Table {
  const today = schedules[0]?.needs.supply.today ?? 0;
  const months = schedules.length > 0 ? periodStarts(today, "month").slice(0, -1) : [];
  const rows = schedules
    .filter(({ orders }) => orders.length > 0)
    .sort((one, other) => compareText(one.answer.supplier ?? "", other.answer.supplier ?? ""))
    .map((schedule): Value[] => {
      const { supplier = null, name, description = null, location = null } = schedule.answer;
      return [supplier, name, description, location, ...orderedByMonth(schedule)];
    });
  const columns = columnsOf(
    ["Supplier", "text"],
    ["Item", "text"],
    ["Description", "text"],
    ["Location", "text"],
    ...months.map((start) => [monthName(today + start), "general"] as const),
  );
  return { title: "Units that we expect to order, by month. This is a forecast, not an order.", columns, rows };
}
