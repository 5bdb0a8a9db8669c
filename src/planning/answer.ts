import { type Fault, faultText, type Question } from "../cells";
import type { Identity } from "../data";
import type { Cover } from "../model";
import type { OrderAdvice } from "../schedule";
import type { FairDeal, Solution } from "../solver";
import type { OrderLine, Transfer } from "./order-line";
import type { Run } from "./runs";
import type { Steps } from "./steps";

export type LimitName = "budget" | "space";

/** The average value of all stock, its peak space, and what it costs and achieves. */
export type StockTotals = Record<LimitName | "cost" | "fillRate", number>;

/** One supplier's quote, solved on its own terms. */
export interface PricedQuote {
  answer: Answer;
  /** The buyer's cost plus purchases, a year. Absent where it cannot be solved, or has no price. */
  cost?: number;
  isChosen: boolean;
  /** Why it does not hold today, if it does not. */
  lapse?: string;
}

/** One supplier's items on one base cycle. Costs are a year's, by each item's objective. */
export interface SharedOrder {
  supplier?: string;
  location?: string;
  items: number;
  cycleDays: number;
  ordersPerYear: number;
  /** Of the average shipment. */
  value: number;
  weight?: number;
  trucks?: number;
  /** The order's own cost and its freight, which no item's plan includes. */
  sharedCost: number;
  cost: number;
  /** Were each item ordered on its own, paying the shared cost and its freight each time. */
  costAlone: number;
  /** Against that, with neither held to a budget or a space. */
  saving: number;
}

export interface LimitMet {
  name: LimitName;
  label: string;
  limit: number;
  used: number;
  /** What one more unit of it would save a year. 0 where it does not bind. */
  worth: number;
  /** Items that it does not count, for want of a price or a volume. */
  leftOut: number;
}

export interface LimitsMet {
  limits: LimitMet[];
  /** What keeping within them costs a year, and the most of that which a plan that used them up could save. */
  extraCost: number;
  mostGain: number;
  /** The plans at other prices of the first limit, from no limit to a tight one. */
  tradeOffs: () => Steps<StockTotals[]>;
  chosen: StockTotals;
}

/** What a planner should do about an item, with the money that hangs on it. Its days count from `today`. */
export type Action = { today: number } & (
  | OrderAdvice
  | { kind: "Transfer"; atStake: number; transfer: Transfer }
  | { kind: "Order" | "Hold"; atStake: number; quantity: number }
);

/** The stock above the most that the plan holds. */
export interface Excess {
  quantity: number;
  /** Absent where there is no price. */
  value?: number;
  /** The last day of the latest period with a sale, where there is a dated history. */
  lastSale?: number;
}

/** One item, solved or not. No step changes one: each returns a new one. */
export interface Answer extends Identity {
  readonly solution?: Solution;
  /** When to order, where that is known although the costs that say how much are not. */
  readonly reorder?: { point: number; cover: Cover };
  /** It was never used, so there is nothing to order, and nothing wrong. */
  readonly isIdle?: boolean;
  /** It is planned on a forecast. */
  readonly isForecast?: boolean;
  /** How a plan made this way fared on the item's own history, and what of that is worth a warning. */
  readonly replay?: Run;
  readonly warnings?: string[];
  /** Where it has several, the cheapest first. */
  readonly quotes?: PricedQuote[];
  /** Where it is ordered together with others. */
  readonly shared?: { order: SharedOrder; multiple: number };
  /** The budget and the space that all items share. */
  readonly limits?: LimitsMet;
  /** Where planning jointly and the buyer alone would choose differently. */
  readonly deal?: FairDeal;
  /** Where stock is given. */
  readonly line?: OrderLine;
  /** The most urgent first. */
  readonly actions?: readonly Action[];
  /** The first day on which demand goes unmet, with the open orders and no new ones, if that is within a year. */
  readonly stockoutDate?: number;
  readonly excess?: Excess;
  readonly faults: Fault[];
  /** What the reader assumed, and what it was unsure of. */
  readonly notes: string[];
  readonly questions: Question[];
}

/** Why there is no plan. */
export function faultSummary({
  faults,
  isIdle,
  notes = [],
}: Pick<Answer, "faults" | "isIdle"> & { notes?: string[] }): string {
  return (isIdle ? notes : faults.map(faultText)).join(" ");
}
