import type { Needs } from "./needs";
import type { Awaited } from "./open-orders";
import { lotOf, lotPrice, orderable } from "./order-sizes";
import { arrivalOf, HORIZON, type OpenOrder } from "./supply";

/** What to do about an open order. Days count from today. */
export type OrderAdvice = { order: OpenOrder; atStake: number } & (
  | {
      kind: "Expedite";
      needed: number;
      /** The demand that goes unmet if it does not move. */
      short: number;
      /** What to order then, where a new order would come sooner. */
      instead?: { quantity: number; arrives: number };
    }
  | { kind: "Defer"; until: number }
  | { kind: "Cancel" }
);

/** An order is deferred only by this many days or more, and a shortage of this many is never too small to tell. */
const DAYS = { deferred: 28, short: 7 };

function expedite(needs: Needs, { order, comes, needed, short }: Awaited, price: number): OrderAdvice | undefined {
  const { supply } = needs;
  const { problem } = supply.solution;
  const atStake = short * Math.max(problem.shortageCost, price);
  const isSmall = short < 1 || comes - needed <= 1 || (atStake < problem.orderingCost && comes - needed < DAYS.short);
  const arrives = Math.round(arrivalOf(supply, 0));
  // One that went out today, at the full speed of its supplier, has just been agreed.
  if (isSmall || (order.ordered === 0 && comes <= arrives)) return undefined;
  const gap = supply.sales.by(comes) - supply.sales.by(Math.max(arrives, needed));
  // One lot will do for a start, since the next review looks again.
  const quantity = Math.min(orderable(gap + needs.safetyOn(comes), problem), lotOf(supply.solution));
  return {
    kind: "Expedite",
    order,
    atStake,
    needed,
    short,
    instead: arrives < comes && gap > 0 ? { quantity, arrives } : undefined,
  };
}

/** For each open order that is worth a call to the supplier, which is taken to cost as much as placing one. */
export function adviceOn(needs: Needs, awaited: readonly Awaited[]): OrderAdvice[] {
  const { solution } = needs.supply;
  const { holdingRate, holdingCost, orderingCost } = solution.problem;
  const price = lotPrice(solution);
  return awaited.flatMap((each): OrderAdvice | [] => {
    const { order, comes, needed, wanted } = each;
    if (needed < comes) return expedite(needs, each, price) ?? [];
    const holding =
      (order.quantity * (holdingRate * price + holdingCost) * (Math.min(wanted, HORIZON) - comes)) / HORIZON;
    // An order that is due beyond the horizon, or near it, may be just in time.
    if (Math.min(wanted, HORIZON) - comes < DAYS.deferred) return [];
    if (wanted === Infinity) {
      const atStake = Math.max(order.quantity * price, holding);
      return atStake > orderingCost ? { kind: "Cancel", order, atStake } : [];
    }
    return holding > orderingCost ? { kind: "Defer", order, atStake: holding, until: wanted } : [];
  });
}
