import { averagePrice, levelOf, type Problem, SLACK, truckLimit } from "../model";
import { roundUpToPack, type Solution, wholeQuantity, withScarcityHeld } from "../solver";

/** The least that can be ordered of at least this many units. */
export function orderable(quantity: number, { packSize = 1, minimumOrder = 0, levels }: Problem): number {
  return roundUpToPack(Math.max(quantity, minimumOrder, levels[0].from), packSize);
}

/** One lot, in whole packs or units. */
export function lotOf({ problem, best: { plan } }: Solution): number {
  const whole = problem.packSize ? undefined : wholeQuantity(plan, problem);
  return orderable(whole ?? plan.orderQuantity, problem);
}

export function priceAt(quantity: number, { levels }: Pick<Problem, "levels">): number {
  return quantity > 0 ? averagePrice(levelOf(levels, quantity), quantity) : 0;
}

/** What stock and open orders are valued at: the price of a unit in one lot. */
export function lotPrice(solution: Solution): number {
  return priceAt(lotOf(solution), solution.problem);
}

/** Whether an order of this many keeps within the item's maximums. */
export function hasRoomFor(
  quantity: number,
  position: number,
  { maximumOrder = Infinity, maximumStock = Infinity, leadTimeDemand = 0 }: Problem,
): boolean {
  return quantity <= maximumOrder && position + quantity - leadTimeDemand <= maximumStock;
}

/** The quantity, or that of a price break which is cheaper by `costOf`. */
function cheapestBreak(
  quantity: number,
  position: number,
  problem: Problem,
  costOf: (units: number) => number,
): number {
  const { levels, packSize = 1, together, fixed } = problem;
  if (levels.length === 1) return quantity;
  const { freight } = together?.alone ?? problem;
  const trucksOf = (units: number): number => Math.ceil((units * freight.trucks) / truckLimit(freight) - 1e-9);
  const isFixed = (fixed.orderQuantity ?? fixed.level) !== undefined;
  return (quantity > 0 && !isFixed ? levels : []).reduce((best, { from }) => {
    const more = from > quantity ? roundUpToPack(from, packSize) : quantity;
    return costOf(more) < costOf(best) * (1 - SLACK) &&
      hasRoomFor(more, position, problem) &&
      trucksOf(more) === trucksOf(quantity)
      ? more
      : best;
  }, quantity);
}

/** The quantity, or that of a price break which costs less in all. */
export function upToABreak(quantity: number, position: number, problem: Problem): number {
  const { perUnit } = (problem.together?.alone ?? problem).freight;
  return cheapestBreak(quantity, position, problem, (units) => units * (priceAt(units, problem) + perUnit));
}

/**
 * A cycle's orders vary in size, so many would stop just under the break at which the plan is priced. One goes up to it
 * where the discount on what is needed outweighs holding the rest.
 */
export function upToThePlansPrice(quantity: number, position: number, { problem, best }: Solution): number {
  const { holdingRate, holdingCost, demand, discount } = withScarcityHeld(problem);
  if (discount !== "all-units") return quantity;
  return cheapestBreak(quantity, position, problem, (units) => {
    const price = priceAt(units, problem);
    const held = ((holdingRate * price + holdingCost) * units * units) / (2 * demand);
    return units > quantity && price < best.level.unitPrice ? Infinity : quantity * price + held;
  });
}
