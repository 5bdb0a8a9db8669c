import type { Fault } from "../cells";
import { averagePrice, figure, levelOf, type Problem, SLACK, truckLimit, type WeightUnit } from "../model";
import type { Exchange, PositionParts, StockToday } from "../problems";
import { type Plan, pointOf, roundDownToPack, roundUpToPack, type Solution, wholeQuantity } from "../solver";
import type { StockAhead } from "./line-ahead";

export type Reason = "due" | "minimum value" | "free freight" | "weight break";

/** Today's order to one supplier. */
export interface SupplierOrder {
  supplier?: string;
  location?: string;
  lines: number;
  value: number;
  weight?: number;
  weightUnit: WeightUnit;
  trucks?: number;
  /** How full the last of them is. */
  fullness?: { share: number; by: "weight" | "volume" };
  /** On the combined shipment. */
  freight: number;
  /** Those of its notes that tell of a term that it breaks, and of what the buyer's quantities did to the freight. */
  breaches: string[];
  freightChange?: string;
  notes: string[];
}

/** The buyer's word on a line. */
export interface FinalQuantity {
  /** Absent where what she typed is no quantity, and nothing is ordered. */
  quantity?: number;
  /** The line as JELS had it. */
  suggested: OrderLine;
  /** The item's terms that it goes against, and what it does to the price and the stock. */
  breaches: string[];
  effects: string[];
}

/** What to order of one item today. */
export interface OrderLine {
  /** Absent where the stock or the plan is at fault, and the item is left out. */
  position?: number;
  parts?: PositionParts;
  isDiscontinued?: boolean;
  /** Set where the supplier is paid in a foreign currency. */
  exchange?: Exchange;
  /** What it lacks, where more is ordered because that costs less in all. */
  lacking?: number;
  /** R, or an order cycle's S. */
  point?: number;
  quantity: number;
  price: number;
  /** Why it is on the order, and why it was topped up, if it was. */
  reasons: Reason[];
  daysOfCover?: number;
  /** Stock and open orders will be gone this many days before a delivery can arrive. */
  daysShort?: number;
  isOverstocked?: boolean;
  /** Set where it rests on too little to be ordered unasked: why, and what it would order, which may be nothing. */
  held?: { why: string; quantity: number; price: number; isAfterPlacing?: boolean };
  /** It would be held, but for the planner's word. */
  isAccepted?: boolean;
  /** Set where `quantity` is the buyer's. */
  final?: FinalQuantity;
  /** A final quantity that no longer holds, since it has shown up in the stock figures. */
  spentFinal?: number;
  faults: Fault[];
  notes: string[];
  /** Set where anything is to be ordered. */
  order?: SupplierOrder;
}

/** A position this many times the most that the plan ever holds is far above its need. */
const OVERSTOCKED = 2;

/** The least that can be ordered of at least this many units. */
export function orderable(quantity: number, { packSize = 1, minimumOrder = 0, levels }: Problem): number {
  return roundUpToPack(Math.max(quantity, minimumOrder, levels[0].from), packSize);
}

/** One lot, in whole packs or units. */
export function lotOf({ problem, best: { plan } }: Solution): number {
  const whole = problem.packSize ? undefined : wholeQuantity(plan, problem);
  return orderable(whole ?? plan.orderQuantity, problem);
}

export function priceAt(quantity: number, { levels }: Problem): number {
  return quantity > 0 ? averagePrice(levelOf(levels, quantity), quantity) : 0;
}

/** Whether an order of this many keeps within the item's maximums. */
export function hasRoomFor(
  quantity: number,
  position: number,
  { maximumOrder = Infinity, maximumStock = Infinity, leadTimeDemand = 0 }: Problem,
): boolean {
  return quantity <= maximumOrder && position + quantity - leadTimeDemand <= maximumStock;
}

/** The quantity, or that of a price break which costs less in all. */
export function upToABreak(quantity: number, position: number, problem: Problem): number {
  const { levels, packSize = 1, together, fixed } = problem;
  const { freight } = together?.alone ?? problem;
  const costOf = (units: number): number => units * (priceAt(units, problem) + freight.perUnit);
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

/** The position at which an item calls for an order. An order cycle has none, unless it is only for the sake of the freight. */
export function reorderPointOf({ cover, orderQuantity }: Plan, problem: Problem): number | undefined {
  const point = pointOf(cover, problem);
  if (problem.ordering?.rule !== "cycle") return point;
  return point !== undefined && problem.together?.keepsPoint ? Math.max(0, point - orderQuantity) : undefined;
}

export function orderLine(
  { position, parts, isDiscontinued, faults, notes }: StockToday,
  solution: Solution | undefined,
  daysPerYear: number,
  ahead?: StockAhead,
): OrderLine {
  const line: OrderLine = { quantity: 0, price: 0, reasons: [], faults, notes };
  if (!solution || position === undefined) return line;
  const {
    problem,
    best: { plan },
  } = solution;
  const { demand, leadTimeDemand, maximumOrder = Infinity, packSize = 1 } = problem;
  const isCycle = problem.ordering?.rule === "cycle";
  const point = pointOf(plan.cover, problem) ?? plan.cover.safetyStock + (isCycle ? plan.orderQuantity : 0);
  const credit = ahead?.credit ?? 0;
  const [lot, gap] = [
    lotOf(solution),
    point - position - credit + (isCycle ? -1 : 1) * 1e3 * SLACK * (1 + Math.abs(point)),
  ];
  // Whole lots may leave the position just above R, and so short of what is forecast before the next order can come.
  const forecastGap = ahead && problem.fixed.orderQuantity === undefined ? ahead.toCover - position - credit : 0;
  const inLots = roundUpToPack(lot * (Math.floor(gap / lot) + 1), packSize);
  const needed =
    gap < 0 || isDiscontinued
      ? 0
      : isCycle
        ? orderable(gap, problem)
        : forecastGap > inLots
          ? orderable(forecastGap, problem)
          : inLots;
  const allowed = needed > maximumOrder ? Math.max(roundDownToPack(maximumOrder, packSize), 0) : needed;
  const wanted = upToABreak(allowed, position, problem);
  const quantity = ahead?.hold ? 0 : wanted;
  const daysOf = (units: number): number => (ahead ? ahead.yearsOf(units) : units / demand) * daysPerYear;
  const short = ahead
    ? ahead.leadTime * daysPerYear - daysOf(Math.max(0, position))
    : daysOf((leadTimeDemand ?? 0) - Math.max(0, position));
  const isShort = ahead ? short > 1e-6 || position < 0 : position < (leadTimeDemand ?? 0) * (1 - SLACK);
  return {
    ...line,
    position,
    parts,
    isDiscontinued,
    lacking: quantity > allowed ? allowed : undefined,
    point,
    quantity,
    price: priceAt(quantity, problem),
    reasons: quantity > 0 ? ["due"] : [],
    daysOfCover: daysOf(Math.max(0, position)),
    daysShort: isShort && !isDiscontinued ? short : undefined,
    held:
      ahead?.hold && !isDiscontinued
        ? { why: ahead.hold, quantity: wanted, price: priceAt(wanted, problem) }
        : undefined,
    isAccepted: ahead?.accepted ? true : undefined,
    isOverstocked: position > OVERSTOCKED * (point + (isCycle ? 0 : lot)),
    notes: [
      ...notes,
      ...(leadTimeDemand === undefined ? ["There is no Lead time, so delivery is taken to be at once."] : []),
      ...(credit >= 0.5 && position < point
        ? [`It needs ${figure(Math.round(credit))} fewer, for sales that will be lost before a delivery can arrive.`]
        : []),
      ...(!isCycle && needed > inLots
        ? ["It is more than a lot, to cover the forecast until the next order can arrive."]
        : []),
      ...(ahead?.accepted && quantity > 0 ? [`You accepted it, though ${ahead.accepted}.`] : []),
      ...(wanted < needed ? [`It needs ${figure(needed)}, which is above its Maximum order.`] : []),
    ],
  };
}
