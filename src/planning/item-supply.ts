import { faultText } from "../cells";
import { stillToCome } from "../data";
import {
  calendarDaysIn,
  inPlannedUnits,
  type Item,
  planningDay,
  type PositionParts,
  type StockToday,
} from "../problems";
import { HORIZON, type OpenOrder, type OrderRound, type PaymentTerms, type Supply } from "../schedule";
import type { Solution } from "../solver";
import type { Member } from "./member";
import { salesOf, timingOf } from "./sales-ahead";

function openOrdersOf({ lines, onOrder }: PositionParts, today: number): OpenOrder[] {
  const since = (day: number | undefined): number | undefined => (day === undefined ? undefined : day - today);
  return inPlannedUnits(lines.filter(stillToCome), onOrder).map((line) => ({
    number: line.number,
    supplier: line.supplier,
    quantity: stillToCome(line),
    ordered: since(line.orderDate),
    due: since(line.dueDate),
  }));
}

/** An item with a plan and a position, as the schedule sees it. */
export function supplyOf(item: Item, solution: Solution, { position, parts }: StockToday, credit: number): Supply {
  const today = planningDay(item.given.inputs.data);
  const terms = item.given.reading("paymentTerms");
  const { leadDays, reviewDays } = timingOf(item, solution.problem);
  return {
    today,
    solution,
    sales: salesOf(item, solution, leadDays + reviewDays),
    leadDays,
    reviewDays,
    closures: (item.closures ?? [])
      .filter(({ until }) => until > today)
      .map(({ from, until }) => ({ from: from - today, until: until - today })),
    priceChanges: (item.laterPrices ?? [])
      .filter(({ from }) => from > today && from <= today + 2 * HORIZON)
      .map(({ from, levels }) => ({ from: from - today, levels })),
    minimumValue: item.given.value("minimumOrderValue") ?? 0,
    payment: terms && { days: terms.value, from: terms.choice as PaymentTerms["from"] },
    paymentFault: item.given.inputs.layer.trouble.get("paymentTerms")?.faults.map(faultText)[0],
    stock: position! - parts!.onOrder,
    open: openOrdersOf(parts!, today),
    transfers: [],
    position: position!,
    credit,
  };
}

/** With no Review period, a shared order goes when a line would fall short within this many days. */
const USUAL_LOOK = 7;

/** Set for an item that waits for its shared order. With an Order cycle it does not, since today is then an order day. */
export function roundOf(
  { item: { given }, answer: { shared } }: Member,
  { reviewDays }: Supply,
  isHeld: boolean,
): OrderRound | undefined {
  if (!shared || given.has("orderCycle")) return undefined;
  const { order, multiple } = shared;
  return {
    cycleDays: reviewDays / multiple,
    lookDays: given.has("reviewPeriod") ? calendarDaysIn(given.reading("reviewPeriod"), given) : USUAL_LOOK,
    cost: order.sharedCost / order.ordersPerYear,
    mayCall: !isHeld,
  };
}
