import { inverseNormalTail, normalDensity } from "../src/model/normal";
import type { PriceLevel, Problem } from "../src/model/problem";

export interface BaselineRow {
  orderQuantity: number;
  safetyFactor: number;
  deliveries: number;
  totalCost: number;
  fitsTruck: boolean;
}

/** Q is settled once a round moves it by less than this share. The solver is good to more digits than this. */
const SETTLED = 1e-9;

/**
 * The paper's algorithm, step by step (sections 4.1 and 4.2): m counted up from 1 until the cost rises, and for each
 * m the Q and k equations alternated from k = 0. It uses the solver's normal functions, hoists what does not change,
 * and gets ψ from the tail that it already has.
 */
function baselineRow(problem: Problem, level: PriceLevel): BaselineRow {
  const { demand, orderingCost, holdingRate, deviation, shortageCost, freight } = problem;
  const { productionRate, setupCost, productionCost, transportCost } = problem.supplier!;
  const { truckloadCharge, ltlFactor } = freight.formula!;
  const { from, until, unitPrice, surcharge } = level;
  const truck = freight.truckCapacity! / freight.unitWeight!;
  const lostShare = 1 - problem.backorderRatio;
  const utilisation = demand / productionRate;
  let safetyFactor = 0;
  let loss = 0;
  const chooseFactor = (quantity: number): void => {
    const holding = holdingRate * (unitPrice * quantity + surcharge);
    const tail = Math.min(0.5, holding / (shortageCost * demand + lostShare * holding));
    safetyFactor = inverseNormalTail(tail);
    loss = normalDensity(safetyFactor) - safetyFactor * tail;
  };

  let best: BaselineRow | undefined;
  for (let deliveries = 1; ; deliveries++) {
    const perOrder = orderingCost + setupCost / deliveries + transportCost + ltlFactor * truckloadCharge;
    const supplierHolding = holdingRate * productionCost * (deliveries * (1 - utilisation) - 1 + 2 * utilisation);
    safetyFactor = 0;
    loss = normalDensity(0);
    let quantity = 0;
    for (;;) {
      const top =
        demand * (perOrder + shortageCost * deviation * loss) +
        holdingRate * surcharge * deviation * (safetyFactor + lostShare * loss);
      const next = Math.min(truck, Math.sqrt((2 * top) / (holdingRate * unitPrice + supplierHolding)));
      if (Math.abs(next - quantity) <= SETTLED * next) break;
      chooseFactor((quantity = next));
    }
    if (quantity >= until) continue;
    if (quantity < from) chooseFactor((quantity = from));

    const stock = quantity / 2 + deviation * (safetyFactor + lostShare * loss);
    const totalCost =
      ((perOrder + shortageCost * deviation * loss) * demand) / quantity +
      holdingRate * (unitPrice + surcharge / quantity) * stock +
      (demand * (1 - ltlFactor) * truckloadCharge) / truck +
      (supplierHolding * quantity) / 2;
    if (best && totalCost >= best.totalCost) return best;
    best = { orderQuantity: quantity, safetyFactor, deliveries, totalCost, fitsTruck: quantity <= truck };
  }
}

export function baseline(problem: Problem): { rows: BaselineRow[]; best: BaselineRow } {
  const rows = problem.levels.map((level) => baselineRow(problem, level));
  return { rows, best: rows.reduce((best, row) => (row.fitsTruck && row.totalCost < best.totalCost ? row : best)) };
}
