import { SLACK } from "../model";
import { plannedLots } from "./lots";
import type { Needs } from "./needs";
import { awaitedOrders } from "./open-orders";
import { priceAt } from "./order-sizes";
import type { Receipt } from "./projection";
import { arrivalOf, levelsOn, type OpenOrder, type Supply } from "./supply";

/** One order of the coming year. Its days are whole, and count from today. */
export interface PlannedOrder {
  day: number;
  arrives: number;
  quantity: number;
  unitPrice: number;
}

/** An item with what it orders today, which may have been topped up, or typed by the buyer. */
export interface Started {
  supply: Supply;
  quantity: number;
  /** False for one that is held or discontinued. */
  ordersOn: boolean;
}

function orderOf(supply: Supply, day: number, quantity: number): PlannedOrder {
  const whole = Math.floor(day + 1e-9);
  return {
    day: whole,
    arrives: Math.round(arrivalOf(supply, whole)),
    quantity,
    unitPrice: priceAt(quantity, { levels: levelsOn(supply, day) }),
  };
}

/** Brings the next lots forward, as today's order does, until each day's order is worth the supplier's minimum. */
function upToMinimum(
  supplies: readonly Supply[],
  orders: readonly PlannedOrder[][],
  minimum: number,
): PlannedOrder[][] {
  const all = orders.flatMap((own, item) => own.map((order) => ({ item, order })));
  const moved = supplies.map((): PlannedOrder[] => []);
  let [day, value] = [-1, Infinity];
  for (const { item, order } of all.sort((one, other) => one.order.day - other.order.day)) {
    if (value >= minimum * (1 - SLACK) && order.day > day) [day, value] = [order.day, 0];
    const { maximumOrder = Infinity } = supplies[item].solution.problem;
    const last = moved[item].at(-1);
    const before = last?.day === day ? last : undefined;
    if (before && before.quantity + order.quantity > maximumOrder) {
      moved[item].push(order);
      continue;
    }
    const joined = orderOf(supplies[item], day, order.quantity + (before?.quantity ?? 0));
    value += joined.quantity * joined.unitPrice - (before ? before.quantity * before.unitPrice : 0);
    moved[item][moved[item].length - (before ? 1 : 0)] = joined;
  }
  return moved;
}

/** The year's orders for each of one supplier's items, for one place, with today's first. */
export function ordersOfTheYear(items: readonly Started[]): PlannedOrder[][] {
  const ordering = items.filter(({ ordersOn }) => ordersOn);
  const supplies = ordering.map(({ supply, quantity }) => ({ ...supply, position: supply.position + quantity }));
  const own = plannedLots(supplies, "after today").map((lots, at) =>
    lots.map(({ day, quantity }) => orderOf(supplies[at], day, quantity)),
  );
  const minimum = supplies.reduce((most, { minimumValue }) => Math.max(most, minimumValue), 0);
  const later = minimum > 0 ? upToMinimum(supplies, own, minimum) : own;
  let next = 0;
  return items.map(({ supply, quantity, ordersOn }) => [
    ...(quantity > 0 ? [orderOf(supply, 0, quantity)] : []),
    ...(ordersOn ? later[next++] : []),
  ]);
}

/** All that comes in or is moved out. An order that is to be expedited is taken to arrive when it is needed. */
export function receiptsFor(needs: Needs, orders: readonly PlannedOrder[], expedited: readonly OpenOrder[]): Receipt[] {
  return [
    ...awaitedOrders(needs).map(({ order, comes, needed }): Receipt => ({
      day: expedited.includes(order) ? needed : comes,
      quantity: order.quantity,
      as: "openOrders",
      order,
    })),
    ...needs.supply.transfers.map(({ day, quantity }): Receipt => ({ day, quantity, as: "transfers" })),
    ...orders.map(({ arrives, quantity }): Receipt => ({ day: arrives, quantity, as: "plannedOrders" })),
  ];
}
