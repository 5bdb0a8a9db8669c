import { itemKey, type LoggedLine, type PurchaseLine, type Settlement, stillToCome, type StockThen } from "../data";
import type { Given } from "./given";
import { salesSince } from "./sales";

/** A line of the log as it stands today. */
export interface TrackedLine {
  line: LoggedLine;
  /** What JELS counts as on order, because the workbook does not. */
  toCome: number;
  settled?: Settlement;
}

/** The workbook's own figures, in the units that are planned in. */
interface OwnStock {
  onHand: number;
  onOrder: number;
  lines: readonly PurchaseLine[];
}

/** Stock is also lost, found and miscounted, so less than this share of an order proves nothing, and this much less than all of it is all. */
const NOISE = 0.25;

/**
 * What has been ordered or delivered since some day. Stock and open orders together only fall, by what is sold, so any
 * more than that is new, whether it is still on order or has come. Sales that are only expected count if `mayGuess`.
 */
export function orderedSince(
  then: StockThen,
  now: Pick<StockThen, "onHand" | "onOrder">,
  given: Given,
  perDay: number,
  mayGuess: boolean,
): { sure: number; likely: number } {
  const rise = now.onOrder - then.onOrder;
  // On the same day, another On hand is a correction.
  if (given.inputs.data.today <= then.day) return { sure: rise, likely: rise };
  const gain = rise + now.onHand - then.onHand;
  const { known, expected } = salesSince(then.day, given, perDay);
  // Stock that has not been counted again has not paid for the new sales, and stock that ran out could not.
  const sold = now.onHand === then.onHand && rise >= 0 ? 0 : known + (mayGuess && now.onHand > 0 ? expected : 0);
  const sure = Math.max(rise, gain);
  return { sure, likely: Math.max(sure, gain + sold) };
}

function track(line: LoggedLine, own: OwnStock, given: Given, perDay: number): TrackedLine {
  const { today } = given.inputs.data;
  const { number, quantity, supplier, state, stock, dueDate } = line;
  if (state === "cancelled") return { line, toCome: 0 };
  // On the day itself it is looked at afresh, so that a slip in the stock list can be put right.
  if (line.settled && line.settled.day < today) return { line, toCome: 0, settled: line.settled };
  const settled = (as: Settlement["as"]): TrackedLine => ({ line, toCome: 0, settled: { as, day: today } });
  const listed = own.lines.filter((each) => each.state !== "draft");
  if (listed.some((each) => itemKey(each.number ?? "") === itemKey(number))) return settled("listed");

  // Today may not have been moved on. A correction is seldom half the order, and some of a delivery may have been sold.
  const share = (own.onHand - stock.onHand) / quantity;
  if (today <= stock.day && share >= 0.5 && share <= 1 + NOISE) return settled("received");

  const isNew = (each: PurchaseLine): boolean =>
    each.state !== "cancelled" &&
    (each.orderDate ?? -Infinity) >= stock.day &&
    (!each.supplier || !supplier || itemKey(each.supplier) === itemKey(supplier));
  const entered = listed.filter(isNew).map(({ ordered }) => Math.min(ordered, quantity));
  const { sure, likely } = orderedSince(stock, own, given, perDay, dueDate <= today || entered.length > 0);
  // Under the ERP's own number, perhaps for another quantity. A line that added nothing was there before.
  if (entered.some((units) => units > 0 && likely >= units / 2)) return settled("listed");
  if (likely >= (1 - NOISE) * quantity) {
    const isComing = own.onOrder - stock.onOrder >= quantity / 2 || (own.onOrder >= quantity && dueDate > today);
    return settled(isComing ? "listed" : "received");
  }
  const seen = likely >= NOISE * quantity ? Math.round(likely) : own.onOrder > stock.onOrder ? sure : 0;
  return { line, toCome: state === "placed" ? quantity - seen : 0 };
}

/** Follows an item's logged lines, the oldest first, until each shows in the workbook's own figures. */
export function trackedLines(log: readonly LoggedLine[], own: OwnStock, given: Given, perDay: number): TrackedLine[] {
  let { onOrder } = own;
  return log.map((line) => {
    const tracked = track(line, { ...own, onOrder }, given, perDay);
    onOrder += tracked.toCome;
    return tracked;
  });
}

/** The workbook's order lines in the units that are planned in. A plain On order is one line with no date. */
export function inPlannedUnits(lines: readonly PurchaseLine[], onOrder: number): PurchaseLine[] {
  const open = lines.reduce((sum, line) => sum + stillToCome(line), 0);
  if (open === 0) return onOrder > 0 ? [...lines, { ordered: onOrder, received: 0, state: "open" }] : [...lines];
  const size = onOrder / open;
  return lines.map((line) => ({ ...line, ordered: size * line.ordered, received: size * line.received }));
}

export function asPurchaseLine({ line: { number, supplier, stock, dueDate }, toCome }: TrackedLine): PurchaseLine {
  return { number, supplier, ordered: toCome, received: 0, state: "open", orderDate: stock.day, dueDate };
}
