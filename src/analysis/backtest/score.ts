import { chargeFor, type Load, NO_LOAD, shipsFree, withUnits } from "../../model";
import { priceAt } from "../../schedule";
import type { Played } from "./play";
import type { Shelf } from "./shelf";
import type { Supplier } from "./terms";
import type { Timetable } from "./timetable";

/** Over the time that was played. */
export interface Figures {
  demand: number;
  short: number;
  /** Means. */
  stock: number;
  stockValue: number;
  /** Order lines. */
  orders: number;
}

const COSTS = ["holding", "ordering", "freight", "prices", "shortage"] as const;

/** How one policy fared. All are scored by this one code, from their deliveries and their stock alone. */
export interface Score extends Figures, Record<(typeof COSTS)[number], number> {
  cost: number;
  shipments: number;
  items: Figures[];
  /** The units on hand, and their value, at each review and at the end. */
  levels: { stock: number; stockValue: number }[];
}

export function fillRateIn({ demand, short }: Figures): number {
  return demand > 0 ? 1 - short / demand : 1;
}

/** The mean price that was paid, with the freight that goes by the unit. */
function landedPrice({ ordered, item: { usual } }: Shelf): number {
  let [units, paid] = [0, 0];
  for (const { terms, quantity } of ordered) {
    units += quantity;
    paid += quantity * (priceAt(quantity, terms.problem) + terms.problem.freight.perUnit);
  }
  return units > 0 ? paid / units : usual.problem.levels[0].unitPrice + usual.problem.freight.perUnit;
}

/**
 * What was paid over the item's lowest price. It is charged on what had to be bought, and not on what was, so that
 * neither stock left at the end nor sales that were lost count as spending or saving.
 */
function overLowest({ item, opening, wanted }: Shelf, landed: number): number {
  let lowest = landed;
  for (const { problem } of item.offers) {
    lowest = Math.min(lowest, problem.levels.at(-1)!.unitPrice + problem.freight.perUnit);
  }
  const needed = opening.onOrder.reduce((left, { quantity }) => left - quantity, wanted - opening.onHand);
  return Math.max(0, needed) * (landed - lowest);
}

/** What one supplier was sent on one day is one order, and one shipment. */
function shipping(shelves: readonly Shelf[]): Pick<Score, "shipments" | "ordering" | "freight"> {
  const baskets = new Map<Supplier, Map<number, { value: number; load: Load }>>();
  const total = { shipments: 0, ordering: 0, freight: 0 };
  for (const { ordered } of shelves) {
    for (const { terms, quantity, placed } of ordered) {
      const { supplier, problem, lineCost } = terms;
      const days = baskets.get(supplier) ?? baskets.set(supplier, new Map()).get(supplier)!;
      const { value, load } = days.get(placed) ?? { value: 0, load: NO_LOAD };
      days.set(placed, {
        value: value + quantity * priceAt(quantity, problem),
        load: withUnits(load, quantity, problem.freight, supplier.freight),
      });
      total.ordering += lineCost;
    }
  }
  for (const [{ freight, orderCost }, days] of baskets) {
    for (const { value, load } of days.values()) {
      total.shipments++;
      total.ordering += orderCost;
      // Freight by the unit is counted in the price.
      total.freight += (shipsFree(freight, value) ? 0 : chargeFor(freight, load)) - load.unitCharges;
    }
  }
  return total;
}

export function scoreOf({ shelves, levels: byItem }: Played, { reviews, periodsPerYear }: Timetable): Score {
  const length = -reviews[0].time;
  const levels = Array.from({ length: reviews.length + 1 }, () => ({ stock: 0, stockValue: 0 }));
  const costs = { ...shipping(shelves), holding: 0, prices: 0, shortage: 0 };
  const items = shelves.map((shelf, at): Figures => {
    const { demand, short, held, ordered } = shelf;
    const { holdingRate, holdingCost, shortageCost } = shelf.item.usual.problem;
    const { price } = shelf.item;
    costs.holding += ((holdingRate * price + holdingCost) * held) / periodsPerYear;
    costs.prices += overLowest(shelf, landedPrice(shelf));
    costs.shortage += shortageCost * short;
    byItem[at].forEach((units, review) => {
      levels[review].stock += units;
      levels[review].stockValue += units * price;
    });
    return { demand, short, stock: held / length, stockValue: (price * held) / length, orders: ordered.length };
  });
  const sum = (key: keyof Figures): number => items.reduce((total, each) => total + each[key], 0);
  return {
    ...costs,
    demand: sum("demand"),
    short: sum("short"),
    stock: sum("stock"),
    stockValue: sum("stockValue"),
    orders: sum("orders"),
    cost: COSTS.reduce((total, key) => total + costs[key], 0),
    items,
    levels,
  };
}
