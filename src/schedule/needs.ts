import { inverseNormalTail, isRandom, SLACK } from "../model";
import { pointOf, type Solution } from "../solver";
import { arrivalOf, type Supply } from "./supply";

/** A safety factor that was found for next to no demand says little of a season's. */
const SAFETY_FACTORS = { least: -1, most: 4 };

/** R, or an order cycle's S. With no lead time, delivery is at once. */
export function triggerOf({ problem, best: { plan } }: Solution): number {
  return (
    pointOf(plan.cover, problem) ??
    plan.cover.safetyStock + (problem.ordering?.rule === "cycle" ? plan.orderQuantity : 0)
  );
}

/**
 * The plan's reorder point, or its order-up-to level, carried through time. A need counts from today: it is what today's
 * position and all the orders since must come to.
 */
export class Needs {
  /** The days between two chances to order. */
  readonly step: number;
  readonly isCycle: boolean;
  /** What the point holds above the demand that it covers; and the plan's own safety stock. */
  private readonly buffer: number;
  private readonly safetyStock: number;
  private readonly deviation: number;
  private readonly safetyFactor: number;
  private readonly lost: number;

  constructor(readonly supply: Supply) {
    const { solution, sales, leadDays, reviewDays } = supply;
    const { problem, best } = solution;
    const covered = sales.by(leadDays + reviewDays);
    const isExact = !isRandom(problem) && problem.fixed.reorderPoint === undefined;
    this.step = Math.max(1, reviewDays);
    this.isCycle = problem.ordering?.rule === "cycle";
    // With nothing to sell yet, there is nothing to keep safe.
    const isDormant = covered === 0 && !isExact && !sales.isSteady;
    this.safetyStock = isDormant ? 0 : Math.max(0, best.plan.cover.safetyStock);
    this.buffer = isDormant ? 0 : isExact && !sales.isSteady ? this.safetyStock : triggerOf(solution) - covered;
    this.deviation = this.deviationOf(covered);
    const factor = this.deviation > 0 ? this.buffer / this.deviation : usualSafetyFactor(solution);
    this.safetyFactor = Math.min(SAFETY_FACTORS.most, Math.max(SAFETY_FACTORS.least, factor));
    this.lost = (1 - problem.backorderRatio) * shortBeforeADelivery(supply);
  }

  /** The need of an order on this day that must last until one placed `wait` days later has come. */
  on(day: number, wait: number = this.supply.reviewDays): number {
    const { sales, solution, leadDays, reviewDays, credit } = this.supply;
    const unbought = day < leadDays ? credit : this.lost;
    if (solution.problem.fixed.reorderPoint !== undefined && wait === reviewDays) {
      const closed = arrivalOf(this.supply, day + this.step) - this.step - day - leadDays;
      return sales.by(day + closed) + triggerOf(solution) - unbought;
    }
    const more = this.safetyFactor === 0 ? 0 : this.safetyFactor * (this.deviationOn(day) - this.deviation);
    return sales.by(this.coveredUntil(day, wait)) + this.buffer + more - unbought;
  }

  /** The need at a look. Stock that is watched all the time is ordered during the day on which it reaches its point. */
  atLook(look: number): number {
    const need = look > 0 && this.supply.reviewDays === 0 ? this.on(look, 1) : this.on(look * this.step);
    // Being at a reorder point calls for an order, where being at an order-up-to level does not.
    const isAtOrBelow = !this.isCycle && (look === 0 || this.supply.reviewDays > 0) && this.isSelling(look * this.step);
    return need + (isAtOrBelow ? 1 : -1) * 1e3 * SLACK * (1 + Math.abs(need));
  }

  /** The safety stock that an order arriving on this day is planned with. */
  safetyOn(day: number): number {
    if (this.supply.sales.isSteady) return this.safetyStock;
    const deviation = this.deviationOn(Math.max(0, day - this.supply.leadDays));
    const factor =
      this.deviation > 0 ? Math.min(SAFETY_FACTORS.most, this.safetyStock / this.deviation) : this.safetyFactor;
    return Math.max(0, this.safetyStock + Math.max(0, factor) * (deviation - this.deviation));
  }

  /** Whether anything is expected to sell before the order after this day's can arrive. */
  isSelling(day: number): boolean {
    const { sales } = this.supply;
    return sales.isSteady || sales.by(arrivalOf(this.supply, day + this.step)) > sales.by(day);
  }

  /** Where stock is watched all the time, the next chance is still tomorrow's, which a closure may hold up. */
  private coveredUntil(day: number, wait: number): number {
    const next = Math.max(1, wait);
    return arrivalOf(this.supply, day + next) - next + wait;
  }

  private deviationOn(day: number): number {
    const { sales, reviewDays } = this.supply;
    return this.deviationOf(sales.by(this.coveredUntil(day, reviewDays)) - sales.by(day));
  }

  private deviationOf(mean: number): number {
    const { perUnit, perSquare } = this.supply.sales;
    return Math.sqrt(Math.max(0, mean * (perUnit + perSquare * mean)));
  }
}

/** The demand that stock and open orders leave unmet before today's order could arrive. */
function shortBeforeADelivery(supply: Supply): number {
  const coming = [...supply.open, ...supply.transfers].reduce((sum, { quantity }) => sum + quantity, supply.stock);
  return Math.max(0, supply.sales.by(arrivalOf(supply, 0)) - Math.max(0, coming));
}

/** For an item with no demand to go by today: the factor that its target, or the price of a shortage, would give a normal one. */
function usualSafetyFactor({ problem, best: { plan } }: Solution): number {
  const { serviceLevel, fillRate, shortageCost, shortagePrice = 0, holdingRate, holdingCost, demand } = problem;
  const holding = (holdingRate * plan.level.unitPrice + holdingCost) * plan.orderQuantity;
  const chance = Math.min(
    0.5,
    1 - (serviceLevel ?? fillRate ?? 0),
    holding / ((shortageCost + shortagePrice) * demand),
  );
  return chance < 0.5 ? inverseNormalTail(chance) : 0;
}
