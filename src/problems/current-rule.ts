import type { Given } from "./given";
import { quantity } from "./quantities";

/** How the planner orders today, in units: at or below the minimum, either a fixed quantity or up to the maximum. */
export interface CurrentRule {
  minimum?: number;
  maximum?: number;
  quantity?: number;
}

export function currentRule(given: Given): CurrentRule {
  return {
    minimum: quantity("currentReorderPoint", given),
    maximum: quantity("currentMaximum", given),
    quantity: quantity("currentQuantity", given),
  };
}

/** The least that a min-max rule orders. */
export function spanOf({ minimum = Infinity, maximum = 0 }: CurrentRule): number | undefined {
  return maximum > minimum ? maximum - minimum : undefined;
}
