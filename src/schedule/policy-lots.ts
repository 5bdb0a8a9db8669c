import { roundDownToPack, roundUpToPack } from "../solver";
import type { Needs } from "./needs";
import { lotOf, orderable, upToABreak, upToThePlansPrice } from "./order-sizes";
import { arrivalOf, type Supply } from "./supply";

/** One planned order. */
export interface PlannedLot {
  day: number;
  quantity: number;
  /** What the policy asks for, before a Maximum order or a price break changes it. */
  needed: number;
  /** Whole lots, or up to the level; more than those, to last until the next order; or the search's choice. */
  basis: "policy" | "cover" | "search";
}

/** The least that today's order must bring the position to, so as to last until the next can arrive. */
export function leastCover(supply: Supply): number {
  const { sales, solution, reviewDays, leadDays, credit } = supply;
  return solution.problem.fixed.orderQuantity === undefined
    ? sales.by(arrivalOf(supply, reviewDays)) - (leadDays > 0 ? credit : 0)
    : 0;
}

/** What the policy orders on a day, where `supplied` is today's position and all the orders since. */
export function policyLot(needs: Needs, day: number, need: number, supplied: number): PlannedLot | undefined {
  const gap = need - supplied;
  if (gap <= 0) return undefined;
  const { solution, sales } = needs.supply;
  const { problem } = solution;
  const { maximumOrder = Infinity, packSize = 1 } = problem;
  const lot = lotOf(solution);
  const inLots = roundUpToPack(lot * Math.ceil(gap / lot), packSize);
  // Whole lots may leave the position just above R, and so short of what is forecast before the next order can come.
  const uncovered = sales.isForecast && day === 0 ? leastCover(needs.supply) - supplied : 0;
  const isRaised = !needs.isCycle && uncovered > inLots;
  const needed = needs.isCycle ? orderable(gap, problem) : isRaised ? orderable(uncovered, problem) : inLots;
  const allowed = needed > maximumOrder ? Math.max(roundDownToPack(maximumOrder, packSize), 0) : needed;
  const position = supplied - sales.by(day);
  const quantity = upToABreak(
    needs.isCycle ? upToThePlansPrice(allowed, position, solution) : allowed,
    position,
    problem,
  );
  return quantity > 0 ? { day, quantity, needed, basis: isRaised ? "cover" : "policy" } : undefined;
}

/** The policy run forward, from one look to the last that falls on or before a day. */
export function policyLots(needs: Needs, firstLook: number, lastDay: number): PlannedLot[] {
  const lots: PlannedLot[] = [];
  let supplied = needs.supply.position;
  for (let look = firstLook; look * needs.step < lastDay + 1; look++) {
    const lot = policyLot(needs, look * needs.step, needs.atLook(look), supplied);
    if (!lot) continue;
    lots.push(lot);
    supplied += lot.quantity;
  }
  return lots;
}
