export {
  type Attempt,
  compare,
  type Comparison,
  currentPolicy,
  type FairDeal,
  fairDeal,
  nonIntegrated,
} from "./compare";
export { costByDeliveries, costByQuantity, type CurvePoint } from "./curves";
export { CycleCost, cycleCosts } from "./cycle-costs";
export { roundDownToPack, roundUpToPack, unitsIn } from "./packs";
export {
  fillRateOf,
  fullCost,
  type LevelRow,
  type Limit,
  objectiveCost,
  ordersPerYear,
  outlayOf,
  type Plan,
  pointOf,
  type Solution,
  stockValue,
} from "./plan";
export { edgeBetween } from "./roots";
export { withScarcityHeld } from "./scarcity";
export { type SharedCycle, sharedCycle } from "./shared-cycle";
export { trySolve } from "./solve";
export { type Constraint, Unsolvable } from "./unsolvable";
export { wholePoint, wholeQuantity } from "./whole-quantity";
export { coverWithoutCosts } from "./without-costs";
