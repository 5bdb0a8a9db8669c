import type { OwnFigure } from "../data";
import type { Given } from "./given";
import { quantity, unitsInDemand } from "./quantities";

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

/** The same, where the sheet's own Min and Max, or its reorder point and EOQ, stand in for what it does not call current. */
export function ruleInUse(given: Given): CurrentRule {
  const own = (what: OwnFigure["what"]): number | undefined => {
    const found = given.inputs.offer.ownFigures.find((each) => each.what === what);
    return found && found.value * unitsInDemand(given);
  };
  const stated = currentRule(given);
  const maximum = stated.maximum ?? own("maximum");
  return {
    minimum: stated.minimum ?? own("minimum") ?? own("reorder point"),
    maximum,
    quantity: stated.quantity ?? (maximum === undefined ? own("eoq") : undefined),
  };
}

/** The least that a min-max rule orders. */
export function spanOf({ minimum = Infinity, maximum = 0 }: CurrentRule): number | undefined {
  return maximum > minimum ? maximum - minimum : undefined;
}
