import type { Fault, Question } from "../cells";
import { compareText, decisionsFor, doubtfulZeroNote, isMarked, type Lot, type PurchaseLine } from "../data";
import { USUAL_CALENDAR } from "../model";
import type { Given } from "./given";
import { asPurchaseLine, inPlannedUnits, type TrackedLine, trackedLines } from "./placed-orders";
import { quantity } from "./quantities";

/** Stock that is there, but cannot be counted on. */
export interface LeftOut {
  quantity: number;
  /** "expired", or the user's own word. */
  why: string;
  lots: string[];
}

/** What a position adds up, in the units that are planned in. */
export interface PositionParts {
  onHand: number;
  leftOut: LeftOut[];
  onOrder: number;
  /** The lines that On order comes from, where it has any. */
  lines: readonly PurchaseLine[];
  allocated: number;
  /** The lines that JELS wrote for it. What they still bring is in `onOrder` and `lines`. */
  logged?: readonly TrackedLine[];
}

/** An item's stock today. */
export interface StockToday {
  /** What can be used, plus on order, less allocated. Absent where it is not given, or cannot be read. */
  position?: number;
  parts?: PositionParts;
  /** It is never to be ordered. */
  isDiscontinued?: boolean;
  faults: Fault[];
  notes: string[];
  questions: Question[];
}

const KEYS = ["onHand", "onOrder", "allocated", "unusable"] as const;

/** Lots are used in the order in which they expire, and each counts for what will be used by then. */
function unusedLots(lots: readonly Lot[], today: number, perDay: number, promised: number): LeftOut[] {
  const leftOut = new Map<string, LeftOut>();
  const leave = ({ name }: Lot, quantity: number, why: string): void => {
    const known = leftOut.get(why) ?? { quantity: 0, why, lots: [] };
    if (quantity > 0) {
      leftOut.set(why, {
        why,
        quantity: known.quantity + quantity,
        lots: name ? [...known.lots, name].sort() : known.lots,
      });
    }
  };
  let used = 0;
  for (const lot of [...lots].sort(
    (one, other) => (one.expires ?? Number.MAX_VALUE) - (other.expires ?? Number.MAX_VALUE),
  )) {
    const { quantity, expires = Infinity, heldAs } = lot;
    if (heldAs !== undefined || expires < today) leave(lot, quantity, heldAs?.toLowerCase() ?? "expired");
    else if (expires < Infinity) {
      const usable = Math.min(quantity, Math.max(0, Math.floor(promised + perDay * (expires - today) - used + 1e-9)));
      leave(lot, quantity - usable, "that will expire before use");
      used += usable;
    }
  }
  return [...leftOut.values()].sort((one, other) => compareText(one.why, other.why));
}

/** With the orders that were marked as placed, as far as the workbook does not show them yet. */
function withPlacedOrders(parts: PositionParts, given: Given, perDay: number): PositionParts {
  const log = decisionsFor(given.inputs.data, given.inputs.index)?.log;
  if (!log?.length) return parts;
  const lines = inPlannedUnits(parts.lines, parts.onOrder);
  const logged = trackedLines(log, { ...parts, lines }, given, perDay);
  const coming = logged.filter(({ toCome }) => toCome > 0);
  if (coming.length === 0) return { ...parts, logged };
  const onOrder = coming.reduce((sum, { toCome }) => sum + toCome, parts.onOrder);
  return { ...parts, onOrder, lines: [...lines, ...coming.map(asPurchaseLine)], logged };
}

/** Undefined where the workbook gives no stock at all. A fault here never stops the plan, only today's line. */
export function stockToday(given: Given, yearlyDemand: number = Infinity): StockToday | undefined {
  const { layer, offer } = given.inputs;
  const onHand = given.reading("onHand");
  if (!onHand && !offer.defaults.expected.includes("onHand") && !given.isFaulty("onHand")) return undefined;
  const known = given.remarks.faults.length;
  const [held = 0, onOrder = 0, promised = 0, unusable = 0] = KEYS.map((key) => quantity(key, given));
  const trouble =
    layer.trouble.size === 0 ? [] : [...KEYS, "status" as const].flatMap((key) => layer.trouble.get(key) ?? []);
  const faults = [
    ...trouble.flatMap((each) => each.faults),
    ...given.remarks.faults.splice(known),
    ...(decisionsFor(given.inputs.data, given.inputs.index)?.faults ?? []),
  ];
  const said = {
    faults,
    notes: trouble.flatMap(({ notes }) => notes),
    questions: trouble.flatMap(({ questions }) => questions),
  };
  if (!onHand && faults.length === 0) {
    faults.push({
      message: given.gap("onHand")?.isUnlisted
        ? "This item is missing from the stock list. Add a row for it, with 0 if there is none, or check its code."
        : "On hand is not given for this item. Enter it, or 0 if there is none.",
      place: given.gap("onHand")?.place ?? offer.place,
    });
  }
  if (!onHand || faults.length > 0) return said;
  if (onHand.mayBeBlank) said.notes.push(doubtfulZeroNote("onHand"));

  // "Available" has had its allocations taken off already, and "Good stock" what is not.
  const allocated = isMarked(onHand, "available") ? 0 : promised;
  const size = held / onHand.value || 1;
  const lots = onHand.lots?.map((lot) => ({ ...lot, quantity: size * lot.quantity }));
  const leftOut = lots
    ? unusedLots(lots, given.value("today") ?? 0, yearlyDemand / USUAL_CALENDAR.daysPerYear, allocated)
    : [];
  if (unusable > 0 && !isMarked(onHand, "available") && !isMarked(onHand, "usable")) {
    leftOut.push({ quantity: Math.min(unusable, Math.max(0, held)), why: "that cannot be used", lots: [] });
  }
  const own = { onHand: held, leftOut, onOrder, lines: given.reading("onOrder")?.lines ?? [], allocated };
  const parts = withPlacedOrders(own, given, yearlyDemand / USUAL_CALENDAR.daysPerYear);
  const position = leftOut.reduce((sum, each) => sum - each.quantity, held) + parts.onOrder - allocated;
  return { ...said, position, parts, isDiscontinued: given.reading("status")?.choice === "discontinued" };
}
