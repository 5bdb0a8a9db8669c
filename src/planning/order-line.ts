import type { Fault } from "../cells";
import type { Problem, WeightUnit } from "../model";
import type { Exchange, PositionParts } from "../problems";
import type { Supply } from "../schedule";
import { type Plan, pointOf } from "../solver";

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
  /** Why it would be held, but for the planner's word. */
  accepted?: string;
  /** Set where `quantity` is the buyer's. */
  final?: FinalQuantity;
  /** A final quantity that no longer holds, since it has shown up in the stock figures. */
  spentFinal?: number;
  /** What its schedule is planned from, before today's order. */
  supply?: Supply;
  /** The day on which an order of today would arrive. */
  dueDate?: number;
  /** Stock that is moved in from other locations, or out to them. */
  transfers?: readonly Transfer[];
  /** Where another location has excess, why it is not moved. */
  elsewhere?: string;
  faults: Fault[];
  notes: string[];
  /** Set where anything is to be ordered. */
  order?: SupplierOrder;
}

/** The position at which an item calls for an order. An order cycle has none, unless it is only for the sake of the freight. */
export function reorderPointOf({ cover, orderQuantity }: Plan, problem: Problem): number | undefined {
  const point = pointOf(cover, problem);
  if (problem.ordering?.rule !== "cycle") return point;
  return point !== undefined && problem.together?.keepsPoint ? Math.max(0, point - orderQuantity) : undefined;
}

/** Stock that goes from one location to another today. */
export interface Transfer {
  from: string;
  to: string;
  quantity: number;
  /** Days from today. */
  arrives: number;
}
