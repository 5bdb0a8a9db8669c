import {
  averagePrice,
  changed,
  chargesByShipment,
  type FreightRule,
  freightRule,
  leastOrderWorth,
  type PriceLevel,
  quantityWorth,
  ship,
  shipsFree,
  SLACK,
  truckLimit,
} from "../model";
import { roundDownToPack, roundUpToPack, type Solution, withScarcityHeld } from "../solver";
import type { OrderCosts } from "./least-cost";
import { orderable } from "./order-sizes";
import { HORIZON } from "./supply";

/** Freight steps beyond this many trucks are left to the needs themselves. */
const MOST_TRUCKS = 4;

/**
 * What each order costs whatever its size. It includes the shortage that each delivery risks, at the price that the plan
 * puts on one, so that steady demand gives the plan's own lot.
 */
function costPerOrder({ problem: given, best: { plan } }: Solution): number {
  const problem = withScarcityHeld(given);
  const { cover, costs, orderQuantity, level } = plan;
  const orders = problem.demand / orderQuantity;
  const holding = problem.holdingRate * averagePrice(level, orderQuantity) + problem.holdingCost;
  // Under a fill rate, the price is the one at which this safety stock would be chosen.
  const implied = problem.fillRate && cover.stockoutChance > 0 ? holding / (orders * cover.stockoutChance) : 0;
  const suppliers = problem.objective === "joint" ? (costs.setup + costs.transport) / orders : 0;
  return problem.orderingCost + Math.max(problem.shortageCost, implied) * cover.unitsShort + suppliers;
}

function freightSteps({ bands, unitLoad, truckLoad, trucks }: FreightRule, pack: number): number[] {
  const count = truckLoad < Infinity ? Math.min(trucks, MOST_TRUCKS) : 0;
  return [
    ...bands.slice(1).map(({ from }) => roundUpToPack(from / unitLoad, pack)),
    ...Array.from({ length: count }, (_, full) => roundDownToPack(((full + 1) * truckLoad) / unitLoad, pack)),
  ];
}

/** An item's costs at these prices, as the plan decides by them. `perOrder` takes the place of its own cost of an order. */
export function orderCostsOf(
  solution: Solution,
  levels: readonly PriceLevel[],
  perOrder: number = costPerOrder(solution),
): OrderCosts {
  const problem = withScarcityHeld(solution.problem);
  const { freight, holdingRate, holdingCost, lotHoldingCost = 0, packSize = 1, minimumValue, objective } = problem;
  const { costs, orderQuantity } = solution.best.plan;
  const rule = freightRule(freight);
  const [isCharged, limit] = [chargesByShipment(freight) || freight.perUnit > 0, truckLimit(freight)];
  const beside =
    holdingCost + lotHoldingCost + (objective === "joint" ? (2 * costs.supplierHolding) / orderQuantity : 0);
  const price = (quantity: number): number => {
    let at = levels.length - 1;
    while (at > 0 && quantity * (1 + SLACK) < levels[at].from) at--;
    return averagePrice(levels[at], quantity);
  };
  const shipment = (quantity: number, value: number): number =>
    perOrder + (!isCharged || shipsFree(freight, value) ? 0 : ship(rule, quantity).charge);
  const least = orderable(leastOrderWorth(minimumValue, levels), changed(problem, { levels }));
  const thresholds = [
    ...levels.map(({ from }) => from),
    ...levels.map((level) => quantityWorth(freight.freeAbove, level)),
  ].map((quantity) => roundUpToPack(quantity, packSize));
  return {
    of: (quantity): number => {
      const each = price(quantity);
      // What the trucks cannot carry at once goes as further shipments.
      const full = quantity > limit ? Math.ceil((quantity / limit) * (1 - SLACK)) - 1 : 0;
      const rest = full > 0 ? quantity - full * limit : quantity;
      return each * quantity + shipment(rest, each * rest) + (full > 0 ? full * shipment(limit, each * limit) : 0);
    },
    holding: (quantity): number => (holdingRate * price(quantity) + beside) / HORIZON,
    least,
    steps: [...new Set([...thresholds, ...(isCharged ? freightSteps(rule, packSize) : [])])]
      .filter((step) => step > least)
      .sort((one, other) => one - other),
    lowestPrice: levels[levels.length - 1].unitPrice,
  };
}
