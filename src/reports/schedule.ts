import { type ItemSchedule, projectionOf, type SchedulePeriod } from "../analysis";
import { dayText, memoize, type Value } from "../cells";
import { compareText } from "../data";
import { counted, listed } from "../model";
import type { Answer } from "../planning";
import type { ProjectedPeriod } from "../schedule";
import { actionText } from "./action-text";
import { type Column, type Format, money, type Table } from "./table";

export interface PlannedOrderRecord {
  item: string | null;
  location: string | null;
  supplier: string | null;
  orderDate: string;
  dueDate: string;
  quantity: number;
  unitPrice: number | null;
  value: number | null;
}

export interface ProjectionRecord {
  item: string | null;
  location: string | null;
  periods: (Omit<ProjectedPeriod, "start"> & { start: string })[];
}

export const NO_SCHEDULE =
  "On hand is missing, so there is no stock to project. Add a cell or a column labelled On hand.";

const dateOf = memoize(dayText);

export function columnsOf(...pairs: readonly (readonly [string, Format])[]): Column[] {
  return pairs.map(([heading, format]) => ({ heading, format }));
}

/** The soonest first, and each day's by supplier. */
export function plannedOrderRecords(schedules: readonly ItemSchedule[]): PlannedOrderRecord[] {
  const bySupplierName = [...schedules].sort((one, other) =>
    compareText(one.answer.supplier ?? "", other.answer.supplier ?? ""),
  );
  const days: PlannedOrderRecord[][] = [];
  for (const { answer, needs, orders } of bySupplierName) {
    const [{ name: item, location = null, supplier = null }, { today }] = [answer, needs.supply];
    for (const { day, arrives, quantity, unitPrice } of orders) {
      (days[day] ??= []).push({
        item,
        location,
        supplier,
        orderDate: dateOf(today + day),
        dueDate: dateOf(today + arrives),
        quantity,
        unitPrice: unitPrice || null,
        value: quantity * unitPrice || null,
      });
    }
  }
  return days.flat();
}

const ORDER_COLUMNS = columnsOf(
  ["Item", "text"],
  ["Location", "text"],
  ["Supplier", "text"],
  ["Order date", "text"],
  ["Due date", "text"],
  ["Quantity", "general"],
  ["Unit price", "price"],
  ["Value", "money"],
);

/** Its columns never change. */
export function plannedOrdersTable(schedules: readonly ItemSchedule[]): Table {
  const rows = plannedOrderRecords(schedules).map((record) => Object.values(record));
  return { title: "Planned orders", columns: ORDER_COLUMNS, rows };
}

/** "84 orders are planned for the coming year, worth 120,400.00." */
export function scheduleSentence(schedules: readonly ItemSchedule[]): string {
  let [count, value] = [0, 0];
  for (const { orders } of schedules) {
    count += orders.length;
    for (const { quantity, unitPrice } of orders) value += quantity * unitPrice;
  }
  if (count === 0) return "No order is planned for the coming year.";
  return `${counted(count, "order line")} ${count > 1 ? "are" : "is"} planned for the coming year${value > 0 ? `, worth ${money(value)}` : ""}.`;
}

/** The items whose orders are missing from the schedule, and so from its cash. */
export function unscheduledNotes(answers: readonly Answer[]): string[] {
  const namesOf = (isSo: (answer: Answer) => unknown): string =>
    listed(
      answers.filter(isSo).map(({ name }) => name ?? "the item"),
      5,
    );
  const [faulty, held] = [
    namesOf(({ line, isIdle }) => !isIdle && !line?.supply),
    namesOf(({ line }) => line?.held && !line.held.isAfterPlacing),
  ];
  return [
    ...(faulty ? [`The schedule leaves out, for a fault in the plan or the stock: ${faulty}.`] : []),
    ...(held ? [`No orders are planned for what rests on too few sales: ${held}.`] : []),
  ];
}

export function projectionRecord(schedule: ItemSchedule, period: SchedulePeriod): ProjectionRecord {
  const { name: item, location = null } = schedule.answer;
  const { today } = schedule.needs.supply;
  return {
    item,
    location,
    periods: projectionOf(schedule, period).map((each) => ({ ...each, start: dateOf(today + each.start) })),
  };
}

const PROJECTION_COLUMNS = columnsOf(
  ["Item", "text"],
  ["Location", "text"],
  ["Start", "text"],
  ["Opening stock", "tenths"],
  ["Forecast", "tenths"],
  ["Open orders", "general"],
  ["Planned orders", "general"],
  ["Transfers", "general"],
  ["Lost sales", "tenths"],
  ["Closing stock", "tenths"],
  ["Safety stock", "tenths"],
);

/** A row for each item and period. Its columns never change. */
export function projectionTable(schedules: readonly ItemSchedule[], period: SchedulePeriod): Table {
  const rows: Value[][] = [];
  for (const schedule of schedules) {
    const [{ name, location = null }, { today }] = [schedule.answer, schedule.needs.supply];
    for (const each of projectionOf(schedule, period)) {
      const moves = [each.openOrders, each.plannedOrders, each.transfers, each.lost].map((units) =>
        Math.abs(units) > 1e-9 ? units : null,
      );
      rows.push([
        name,
        location,
        dateOf(today + each.start),
        each.opening,
        each.demand,
        ...moves,
        each.closing,
        each.safetyStock,
      ]);
    }
  }
  return { title: `Projected stock by ${period}`, columns: PROJECTION_COLUMNS, rows };
}

/** All that is to be done, the most money first. */
export function actionsTable(answers: readonly Answer[]): Table {
  const rows = answers
    .flatMap((answer) => (answer.actions ?? []).map((action) => ({ answer, action })))
    .sort((one, other) => other.action.atStake - one.action.atStake)
    .map(({ answer: { name, location = null }, action }) => [
      name,
      location,
      action.kind,
      action.atStake || null,
      actionText(action),
    ]);
  const columns = columnsOf(
    ["Item", "text"],
    ["Location", "text"],
    ["Action", "text"],
    ["At stake", "money"],
    ["Why", "text"],
  );
  return { title: "Actions", columns, rows };
}

/** The most money first. */
export function excessTable(answers: readonly Answer[]): Table {
  const rows = answers
    .flatMap(({ name, location = null, excess }) => (excess?.quantity ? [{ name, location, ...excess }] : []))
    .sort((one, other) => (other.value ?? 0) - (one.value ?? 0))
    .map(({ name, location, quantity, value = null, lastSale }) => [
      name,
      location,
      quantity,
      value,
      lastSale === undefined ? null : dateOf(lastSale),
    ]);
  const columns = columnsOf(
    ["Item", "text"],
    ["Location", "text"],
    ["Excess", "general"],
    ["Excess value", "money"],
    ["Last sale", "text"],
  );
  return { title: "Stock above the most that the plan holds", columns, rows };
}
