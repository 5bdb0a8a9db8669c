import { compareText } from "../data";
import type { Needs } from "./needs";
import { arrivalOf, firstDayWhen, HORIZON, type OpenOrder, type Sales, type Supply } from "./supply";

/** An open order, and when it is wanted. Days are whole, and Infinity is beyond the horizon. */
export interface Awaited {
  order: OpenOrder;
  /** As things stand. */
  comes: number;
  /** The day on which stock runs out without it, and that on which it falls to the safety stock. */
  needed: number;
  wanted: number;
  /** The demand that would go unmet while waiting for it. */
  short: number;
}

/** The day during which so many units are used up. */
export function dayUsedUp({ by }: Sales, units: number): number {
  return firstDayWhen((day) => by(day + 1) > units + 1e-6, 0, HORIZON);
}

/**
 * The open orders as they come. One with no date comes when it is needed, within the lead time. One that is overdue takes
 * all of the lead time.
 */
export function awaitedOrders(needs: Needs): Awaited[] {
  const { supply } = needs;
  const { open, sales, stock } = supply;
  const latest = Math.round(arrivalOf(supply, 0));
  const dayOfArrival = ({ due }: OpenOrder): number => (due === undefined ? 0 : due < 0 ? latest : due);
  let before = supply.transfers.reduce((sum, { quantity }) => sum + quantity, stock);
  return [...open]
    .sort((one, other) => dayOfArrival(one) - dayOfArrival(other) || compareText(one.number ?? "", other.number ?? ""))
    .map((order) => {
      const units = before;
      const needed = dayUsedUp(sales, units);
      const wanted = Math.min(
        needed,
        firstDayWhen((day) => sales.by(day + 1) + needs.safetyOn(day) > units + 1e-6, 0, HORIZON),
      );
      const comes = order.due === undefined ? Math.min(latest, wanted) : dayOfArrival(order);
      before += order.quantity;
      return { order, comes, needed, wanted, short: Math.min(order.quantity, Math.max(0, sales.by(comes) - units)) };
    });
}

/** The first day on which demand goes unmet, with the open orders as they stand and no new ones. */
export function stockoutDay(supply: Supply, awaited: readonly Awaited[]): number | undefined {
  const day = awaited.find(({ needed, comes }) => needed < comes)?.needed ?? dayUsedUp(supply.sales, supply.position);
  return day < Infinity ? day : undefined;
}
