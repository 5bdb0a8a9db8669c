import { chargeFor, type Freight, type Load, NO_LOAD, shipsFree, withUnits } from "../model";
import { hasRoomFor, lotOf, priceAt, upToABreak } from "../schedule";
import type { Solution } from "../solver";
import { type OrderLine, type Reason, reorderPointOf } from "./order-line";

/** A line that has a plan and a position. */
export interface Live {
  line: OrderLine;
  solution: Solution;
}

/** An order as it stands, or as it would with some lots brought forward. */
export interface Basket {
  value: number;
  load: Load;
}

/** One lot brought forward, and the order with it and with those before it. */
export interface Addition extends Basket {
  live: Live;
  quantity: number;
  /** Of all the lots so far, for the time by which they come early. */
  holding: number;
}

export const MOST_LOTS = 2000;

/** On a shared order, the plan's own problem has no freight. */
export function ownFreight({ solution: { problem } }: Live): Freight {
  return (problem.together?.alone ?? problem).freight;
}

export function freightOn({ value, load }: Basket, terms: Freight): number {
  return shipsFree(terms, value) ? 0 : chargeFor(terms, load);
}

export function basketOf(lines: readonly Live[], terms: Freight): Basket {
  return lines.reduce<Basket>(
    ({ value, load }, live) => ({
      value: value + live.line.quantity * live.line.price,
      load: withUnits(load, live.line.quantity, ownFreight(live), terms),
    }),
    { value: 0, load: NO_LOAD },
  );
}

/** How long until it would be due, with this many on the order. */
export function yearsLeft({ line, solution: { problem, best } }: Live, quantity: number): number {
  const point = problem.together?.keepsPoint ? (reorderPointOf(best.plan, problem) ?? 0) : line.point!;
  return (line.position! + quantity - point) / problem.demand;
}

export function mayOrder({ line, solution }: Live, quantity: number): boolean {
  return (
    !line.isDiscontinued && !line.held && !line.transfers && hasRoomFor(quantity, line.position!, solution.problem)
  );
}

/** The order with one line changed from one quantity to another. */
export function added(
  before: Basket & { holding: number },
  live: Live,
  from: number,
  quantity: number,
  terms: Freight,
): Addition {
  const { problem } = live.solution;
  const [price, more, lot] = [priceAt(quantity, problem), quantity - from, lotOf(live.solution)];
  // Each further lot's worth comes a cycle earlier than the one before it.
  const early = Math.max(0, yearsLeft(live, from)) + Math.max(0, more - lot) / 2 / problem.demand;
  return {
    live,
    quantity,
    value: before.value + quantity * price - from * priceAt(from, problem),
    load: withUnits(before.load, more, ownFreight(live), terms),
    holding: before.holding + more * (problem.holdingRate * price + problem.holdingCost) * early,
  };
}

/** Whole lots, each time of the item with the fewest days left before it is due. */
export function* additions(lines: readonly Live[], start: Basket, terms: Freight): Generator<Addition> {
  const open = lines.map((live) => ({ live, quantity: live.line.quantity, lot: lotOf(live.solution) }));
  let last = { ...start, holding: 0 };
  for (let lots = 0; lots < MOST_LOTS; lots++) {
    const candidates = open.filter(({ live, quantity, lot }) => mayOrder(live, quantity + lot));
    if (candidates.length === 0) return;
    const next = candidates.reduce((soonest, each) =>
      yearsLeft(each.live, each.quantity) < yearsLeft(soonest.live, soonest.quantity) ? each : soonest,
    );
    const { live, quantity, lot } = next;
    const addition = added(
      last,
      live,
      quantity,
      upToABreak(quantity + lot, live.line.position!, live.solution.problem),
      terms,
    );
    [last, next.quantity] = [addition, addition.quantity];
    yield addition;
  }
}

export function withAdditions(lines: readonly Live[], taken: readonly Addition[], reason: Reason): readonly Live[] {
  const quantities = new Map(taken.map(({ live, quantity }) => [live, quantity]));
  return lines.map((live) => {
    const [{ line, solution }, quantity] = [live, quantities.get(live)];
    if (quantity === undefined) return live;
    return {
      solution,
      line: { ...line, quantity, price: priceAt(quantity, solution.problem), reasons: [...line.reasons, reason] },
    };
  });
}
