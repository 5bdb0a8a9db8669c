import { memoize } from "../cells";
import { boundaryAfter, boundaryAt, compareText, itemKey } from "../data";
import { lotPrice, type PaymentTerms } from "../schedule";
import { type ItemSchedule, periodStarts, projectionOf } from "./schedules";

/** One supplier's month. Money is for the goods, without freight. */
export interface CashMonth {
  /** Its first day. */
  month: number;
  supplier?: string;
  /** Planned orders, by the day on which they are placed. */
  ordered: number;
  /** Open orders, by the day on which they arrive. */
  openOrders: number;
  /** Both, by the day on which they are paid. */
  toPay: number;
  /** At the month's end, within the year. */
  stockValue?: number;
}

const monthOf = memoize((day: number): number => boundaryAt(day, "month"));

/** With no terms, a delivery is paid for when it comes. */
function payDay(terms: PaymentTerms | undefined, ordered: number, arrives: number): number {
  if (terms?.from === "order") return ordered;
  return (terms?.days ?? 0) + (terms?.from === "month end" ? boundaryAfter(monthOf(arrives), 1, "month") - 1 : arrives);
}

/** What is ordered, paid and held, by month and then by supplier. Open orders and stock are valued at the price of a lot. */
export function cashOf(schedules: readonly ItemSchedule[]): CashMonth[] {
  const bySupplierKey = new Map<string, { name?: string; months: Map<number, CashMonth> }>();
  const monthsOf = (name: string | undefined): ((day: number) => CashMonth) => {
    const key = itemKey(name ?? "");
    if (!bySupplierKey.has(key)) bySupplierKey.set(key, { name, months: new Map() });
    const { name: supplier, months } = bySupplierKey.get(key)!;
    return (day) => {
      const month = monthOf(day);
      if (!months.has(month)) months.set(month, { month, supplier, ordered: 0, openOrders: 0, toPay: 0 });
      return months.get(month)!;
    };
  };
  for (const schedule of schedules) {
    const { answer, needs, orders, receipts } = schedule;
    const { today, payment, solution } = needs.supply;
    const price = lotPrice(solution);
    if (price === 0) continue;
    const on = monthsOf(answer.supplier);
    for (const { day, arrives, quantity, unitPrice } of orders) {
      on(today + day).ordered += quantity * unitPrice;
      on(payDay(payment, today + day, today + arrives)).toPay += quantity * unitPrice;
    }
    for (const { day, quantity, order } of receipts) {
      if (!order) continue;
      const its = order.supplier ? monthsOf(order.supplier) : on;
      its(today + day).openOrders += quantity * price;
      // One that is paid with the order has been.
      if (payment?.from !== "order") its(payDay(payment, today, today + day)).toPay += quantity * price;
    }
    for (const { start, closing } of projectionOf(schedule, "month")) {
      const month = on(today + start);
      month.stockValue = (month.stockValue ?? 0) + Math.max(0, closing) * price;
    }
  }
  return [...bySupplierKey.values()]
    .flatMap(({ months }) => [...months.values()])
    .sort((one, other) => one.month - other.month || compareText(one.supplier ?? "", other.supplier ?? ""));
}

/** The units to be ordered of an item in each month of the year. */
export function orderedByMonth({ needs, orders }: ItemSchedule): number[] {
  const starts = periodStarts(needs.supply.today, "month");
  const units = starts.slice(1).map(() => 0);
  let at = 0;
  for (const { day, quantity } of [...orders].sort((one, other) => one.day - other.day)) {
    while (day >= starts[at + 1]) at++;
    units[at] += quantity;
  }
  return units;
}
