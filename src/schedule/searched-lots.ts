import { type PriceLevel, truckLimit } from "../model";
import { roundDownToPack } from "../solver";
import { type Chance, leastCostLots, type LotLimits, type OrderCosts } from "./least-cost";
import type { Needs } from "./needs";
import { orderCostsOf } from "./order-costs";
import { lotOf } from "./order-sizes";
import { leastCover, type PlannedLot } from "./policy-lots";
import { arrivalOf, firstDayWhen, HORIZON, lastDayBefore, levelsOn, type Supply } from "./supply";

/** A lot's life is cut into about this many chances to order. A lot that is a twelfth off costs 0.4% more to order and hold. */
const CHANCES_A_LOT = 6;
const LONGEST = { stride: 28, search: 5 * HORIZON };

/** A day on which the search may order, with what must have been ordered by then, counting today's position. */
export interface OrderDay {
  day: number;
  need: number;
  /** In the place of the item's own cost of an order. */
  perOrder?: number;
  /** The day from which it is costed as held, where that is not the day on which it arrives. */
  heldFrom?: number;
}

function limitsOf({ solution: { problem } }: Supply, chances: readonly Chance[], ends: number): LotLimits {
  const { packSize: pack = 1, maximumOrder = Infinity, freight } = problem;
  const whole = (units: number): number => (units === Infinity ? units : roundDownToPack(units, pack));
  const carried = whole(truckLimit(freight));
  // Where even an order at every chance would not do, one takes several shipments.
  const fits = chances.every(({ need }, at) => need <= (at + 1) * carried);
  const least = chances.reduce((most, { costs }) => Math.max(most, costs.least), 0);
  const most = Math.max(least, Math.min(whole(maximumOrder), fits ? carried : Infinity));
  const truckload = freight.trucks > 1 && carried < Infinity ? whole(truckLimit(freight) / freight.trucks) : undefined;
  return { pack, most, truckload, ends };
}

/** The least-cost quantity for each of these days. Demand is counted until `ends`. */
export function quantitiesOn(supply: Supply, days: readonly OrderDay[], ends: number): Float64Array {
  const { solution, sales, position } = supply;
  const { maximumStock = Infinity } = solution.problem;
  let known: { levels?: readonly PriceLevel[]; perOrder?: number; costs?: OrderCosts } = {};
  const chances = days.map(({ day, need, perOrder, heldFrom }): Chance => {
    const [levels, arrives] = [levelsOn(supply, day), arrivalOf(supply, day)];
    if (levels !== known.levels || perOrder !== known.perOrder) {
      known = { levels, perOrder, costs: orderCostsOf(solution, levels, perOrder) };
    }
    const room = maximumStock < Infinity ? maximumStock + sales.by(arrives) - position : Infinity;
    return { need: need - position, room, arrives: heldFrom ?? arrives, costs: known.costs! };
  });
  return chances.length > 0 ? leastCostLots(chances, limitsOf(supply, chances, ends)) : new Float64Array();
}

export function searchedLot(day: number, quantity: number, lacking: number): PlannedLot {
  return { day, quantity, needed: Math.max(quantity, Math.ceil(lacking - 1e-6)), basis: "search" };
}

/** The days after which an order costs more or comes later, and those from which it costs less. */
function turningDays(supply: Supply): number[] {
  return [
    ...supply.priceChanges.flatMap(({ from }) => [from - 1, from]),
    ...supply.closures.map((closure) => lastDayBefore(closure, supply)),
  ].filter((day) => day >= 0);
}

function lotDays({ solution, sales }: Supply): number {
  return (HORIZON * lotOf(solution)) / Math.max(solution.problem.demand, sales.by(HORIZON));
}

/** A forecast runs on past the horizon, so that the last orders in it are not cut short. */
export function searchEnd(supply: Supply): number {
  return Math.min(LONGEST.search, HORIZON + 2 * lotDays(supply));
}

/** Orders at the looks of the plan. The search tries only some of them, and each order then waits until it is needed. */
export function lotsAtLooks(needs: Needs, firstLook: number): PlannedLot[] {
  const { supply, step } = needs;
  const stride = Math.max(1, Math.round(Math.min(LONGEST.stride, lotDays(supply) / CHANCES_A_LOT) / step));
  const end = Math.max(firstLook + 1, Math.ceil((supply.sales.ends ?? searchEnd(supply)) / step));
  const turning = turningDays(supply).map((day) => Math.ceil((day + 1) / step) - 1);
  const regular = Array.from({ length: Math.ceil(end / stride) }, (_, at) => at * stride);
  const looks = [...new Set([firstLook, ...regular, ...turning])]
    .filter((look) => look >= firstLook && look < end)
    .sort((one, other) => one - other);
  const now = needs.atLook(firstLook);
  const first = firstLook === 0 && now > supply.position ? Math.max(now, leastCover(supply)) : now;
  const days = looks.map((look, at) => ({
    day: look * step,
    need: Math.max(first, needs.atLook((looks[at + 1] ?? end) - 1)),
  }));
  let supplied = supply.position;
  const lots: PlannedLot[] = [];
  quantitiesOn(supply, days, arrivalOf(supply, end * step)).forEach((quantity, at) => {
    if (quantity === 0) return;
    let look = looks[at];
    const [last, levels] = [(looks[at + 1] ?? end) - 1, levelsOn(supply, look * step)];
    while (look < last && needs.atLook(look) <= supplied && levelsOn(supply, (look + 1) * step) === levels) look++;
    lots.push(searchedLot(look * step, quantity, needs.atLook(look) - supplied));
    supplied += quantity;
  });
  return lots;
}

/** Orders for a planner's own list of needs, each to arrive as one of its periods starts, or as soon as it can. */
export function lotsByPeriod(needs: Needs, firstDay: number): PlannedLot[] {
  const { supply } = needs;
  const { periodStarts = [], periodDays, ends = HORIZON } = supply.sales;
  const evenly = (day: number): number | undefined =>
    periodDays && periodDays * periodStarts.filter((start) => start <= day).length;
  const lastDayFor = (start: number): number =>
    firstDayWhen((day) => arrivalOf(supply, day) > start, firstDay, start + 1) - 1;
  const orderDays = [...new Set([firstDay, ...periodStarts.map(lastDayFor)])].filter((day) => day >= firstDay);
  const days = orderDays.map((day, at) => ({
    day,
    need: needs.on(day, (orderDays[at + 1] ?? Math.max(ends, day + 1)) - day) - 1e-7,
    heldFrom: evenly(arrivalOf(supply, day)),
  }));
  let supplied = supply.position;
  return [...quantitiesOn(supply, days, periodDays ? periodDays * (periodStarts.length + 1) : ends)].flatMap(
    (quantity, at) => {
      const lacking = days[at].need - supplied;
      supplied += quantity;
      return quantity > 0 ? searchedLot(days[at].day, quantity, lacking) : [];
    },
  );
}
