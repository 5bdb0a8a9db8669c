import { figure, SLACK, truckloads, trucksFor, withDecimals } from "../model";
import { basketOf, freightOn, type Live, MOST_LOTS, ownFreight } from "./basket";
import type { SupplierOrder } from "./order-line";
import type { OrderTerms } from "./order-terms";

/** The order that these lines make. Where the buyer has had the last word, JELS has not tried to top it up. */
export function supplierOrder(
  { supplier, location }: Pick<SupplierOrder, "supplier" | "location">,
  lines: readonly Live[],
  { freight: terms, minimumValue }: OrderTerms,
  quantitiesBy: "JELS" | "buyer",
): SupplierOrder {
  const ordered = lines.filter(({ line }) => line.quantity > 0);
  const basket = basketOf(lines, terms);
  const { value, load } = basket;
  const [freight, trucks] = [freightOn(basket, terms), trucksFor(terms, load)];
  const [{ freeAbove }, loads] = [terms, truckloads(terms, load)];
  const isOurs = quantitiesBy === "JELS";
  const breaches = [
    ...(value < minimumValue * (1 - SLACK)
      ? [
          isOurs
            ? `It is under the Minimum order value of ${figure(minimumValue)}, and cannot be topped up within the items' maximums and ${figure(MOST_LOTS)} more lots.`
            : `It is ${withDecimals(minimumValue - value, 2)} under the Minimum order value of ${figure(minimumValue)}.`,
        ]
      : []),
    ...(trucks !== undefined && trucks > terms.trucks
      ? [`It takes more trucks than the ${figure(terms.trucks)} allowed for a shipment.`]
      : []),
  ];
  return {
    supplier,
    location,
    lines: ordered.length,
    value,
    weight: load.weight || undefined,
    weightUnit: terms.weightUnit,
    trucks,
    fullness: loads && { share: loads.count - trucks! + 1, by: loads.by },
    freight,
    breaches,
    notes: [
      ...breaches,
      ...(freeAbove === undefined
        ? []
        : [
            freight === 0
              ? "Freight is free."
              : `Free freight needs ${withDecimals(freeAbove - value, 2)} more${isOurs ? "; further lots would cost more to hold than that saves" : ""}.`,
          ]),
      ...(load.weight > 0 && ordered.some((live) => !ownFreight(live).unitWeight)
        ? ["The weight leaves out lines with no Unit weight."]
        : []),
    ],
  };
}
