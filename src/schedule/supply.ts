import type { Stretch } from "../data";
import type { PriceLevel } from "../model";
import type { Solution } from "../solver";

// A schedule counts calendar days from today, which is day 0.

/** How far a schedule looks. */
export const HORIZON = 365;

/** The demand that is expected of one item. */
export interface Sales {
  /** From today up to the start of this day, which may be a fraction. */
  by: (day: number) => number;
  /** The variance of the demand that one order must cover is perUnit·m + perSquare·m², where m is its mean. */
  perUnit: number;
  perSquare: number;
  /** It hardly changes through the year, so one lot size serves. */
  isSteady: boolean;
  isForecast: boolean;
  /** Its history, or its list of needs, goes by months or longer. */
  isMonthly?: boolean;
  /** For a planner's own list of needs: the days on which its periods start. */
  periodStarts?: readonly number[];
  /** Where its periods are only numbered, the days that each is costed as, whatever the calendar gives it. */
  periodDays?: number;
  /** Where that list ends. */
  ends?: number;
}

/** The prices for orders from a day on. */
export interface PriceChange {
  from: number;
  levels: readonly PriceLevel[];
}

export interface OpenOrder {
  number?: string;
  supplier?: string;
  quantity: number;
  ordered?: number;
  /** Negative where it is overdue. */
  due?: number;
}

/** Days of credit, and what they count from. */
export interface PaymentTerms {
  days: number;
  from: "delivery" | "month end" | "order";
}

/** How long a supplier takes, and when it is closed. */
export interface Delivery {
  leadDays: number;
  /** In order, and apart from one another. */
  closures: readonly Stretch[];
}

/** Items that go on one order, when one of them calls for it. */
export interface OrderRound {
  /** The usual time between two orders, and between two looks at whether one is called for. */
  cycleDays: number;
  lookDays: number;
  /** Of the order as a whole. */
  cost: number;
  /** A line that waits for the planner sends no other on its way. */
  mayCall: boolean;
}

/** All that one item's schedule depends on. */
export interface Supply extends Delivery {
  /** Day 0, as Excel counts days. */
  today: number;
  solution: Solution;
  /** Set where it goes on a shared order, when one of the items calls for that. */
  round?: OrderRound;
  sales: Sales;
  /** Between two looks at the stock, or two orders of a cycle. 0 where it is watched all the time. */
  reviewDays: number;
  /** In order of their days, all after today. */
  priceChanges: readonly PriceChange[];
  /** The least that the supplier's whole order may be worth. */
  minimumValue: number;
  /** Absent where it is not given, or cannot be read. */
  payment?: PaymentTerms;
  paymentFault?: string;
  /** What can be used, less what is allocated. */
  stock: number;
  open: readonly OpenOrder[];
  /** Between locations. What goes out is negative. */
  transfers: readonly { day: number; quantity: number }[];
  /** That stock, and all that is on its way. */
  position: number;
  /** Sales that will be lost before today's order can arrive, and the safety stock for them: not to be bought. */
  credit: number;
}

/** When an order of this day arrives. Closed days do not count toward the lead time, and nothing leaves on one. */
export function arrivalOf({ leadDays, closures }: Delivery, day: number): number {
  let arrival = day + leadDays;
  for (const { from, until } of closures) {
    if (until > day && (from < arrival || from <= day)) arrival += until - Math.max(from, day);
  }
  return arrival;
}

/** The last day before a closure on which an order still comes through ahead of it. */
export function lastDayBefore({ from }: Stretch, delivery: Delivery): number {
  let day = Math.min(from - 1, Math.floor(from - delivery.leadDays));
  while (day >= 0 && arrivalOf(delivery, day) > from) day--;
  return day;
}

export function levelsOn({ priceChanges, solution }: Supply, day: number): readonly PriceLevel[] {
  let { levels } = solution.problem;
  for (const change of priceChanges) if (change.from <= day) levels = change.levels;
  return levels;
}

/** The first whole day, from `first`, on which `isSo` holds, given that it then stays so. Infinity if none does by `last`. */
export function firstDayWhen(isSo: (day: number) => boolean, first: number, last: number): number {
  if (first > last || !isSo(last)) return Infinity;
  while (first < last) {
    const middle = Math.floor((first + last) / 2);
    if (isSo(middle)) last = middle;
    else first = middle + 1;
  }
  return first;
}
