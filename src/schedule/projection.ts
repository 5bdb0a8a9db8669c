import { type Needs, triggerOf } from "./needs";
import { lotOf } from "./order-sizes";
import { HORIZON, type OpenOrder } from "./supply";

/** One period of an item's year. Opening stock plus arrivals, less the demand that is not lost, is closing stock. */
export interface ProjectedPeriod {
  start: number;
  opening: number;
  demand: number;
  openOrders: number;
  plannedOrders: number;
  transfers: number;
  /** Demand that goes unmet, and that customers do not wait for. */
  lost: number;
  /** Negative while customers wait. */
  closing: number;
  safetyStock: number;
}

/** Goods that come in at the start of a day. */
export interface Receipt {
  day: number;
  quantity: number;
  as: "openOrders" | "plannedOrders" | "transfers";
  order?: OpenOrder;
}

/** The stock through the periods that start on these days. The first is 0, and the last only ends the one before. */
export function projectStock(needs: Needs, receipts: readonly Receipt[], starts: readonly number[]): ProjectedPeriod[] {
  const { sales, solution } = needs.supply;
  const lostShare = 1 - solution.problem.backorderRatio;
  const coming = [...receipts].sort((one, other) => one.day - other.day);
  let [stock, sold, next] = [needs.supply.stock, 0, 0];
  const sellUntil = (day: number): number => {
    const demand = sales.by(day) - sold;
    const lost = lostShare * Math.max(0, demand - Math.max(0, stock));
    sold += demand;
    stock -= demand - lost;
    return lost;
  };
  const periods: ProjectedPeriod[] = [];
  for (let at = 1; at < starts.length; at++) {
    const [opening, soldBefore, end] = [stock, sold, starts[at]];
    const arrivals = { openOrders: 0, plannedOrders: 0, transfers: 0 };
    let lost = 0;
    for (; next < coming.length && coming[next].day < end; next++) {
      const { day, quantity, as } = coming[next];
      lost += sellUntil(day);
      stock += quantity;
      arrivals[as] += quantity;
    }
    lost += sellUntil(end);
    periods.push({
      start: starts[at - 1],
      opening,
      demand: sold - soldBefore,
      openOrders: arrivals.openOrders,
      plannedOrders: arrivals.plannedOrders,
      transfers: arrivals.transfers,
      lost,
      closing: stock,
      safetyStock: needs.safetyOn(end),
    });
  }
  return periods;
}

/** The most that the plan ever holds: a lot on top of its highest point in the year. */
export function mostHeld(needs: Needs): number {
  const { sales, solution, priceChanges } = needs.supply;
  const lot = needs.isCycle ? 0 : lotOf(solution);
  let most = triggerOf(solution);
  const isLevel = sales.isSteady && needs.supply.closures.length + priceChanges.length === 0;
  for (let day = 0; day < HORIZON && !isLevel; day += 7) most = Math.max(most, needs.on(day) - sales.by(day));
  return most + lot;
}
