import type { Discount, PriceBreak, PriceLevel } from "./problem";

/** Numbers the breaks (given in rising order) and works out E_j, so that one code path serves both discounts. */
export function priceLevels(breaks: readonly PriceBreak[], discount: Discount): PriceLevel[] {
  let surcharge = 0;
  return breaks.map(({ from, unitPrice }, index) => {
    if (discount === "incremental" && index > 0) surcharge += (breaks[index - 1].unitPrice - unitPrice) * from;
    return { index, from, until: index + 1 < breaks.length ? breaks[index + 1].from : Infinity, unitPrice, surcharge };
  });
}

/** c = C_j + E_j/Q, the average price paid in an order of this size. */
export function averagePrice(level: PriceLevel, quantity: number): number {
  return level.unitPrice + level.surcharge / quantity;
}
