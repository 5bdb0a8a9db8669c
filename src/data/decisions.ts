import type { Fault } from "../cells";
import type { Identity } from "./identity";
import { itemKey } from "./keys";

/** An item's stock as it stood on some day, by which JELS later tells that an order has shown up. */
export interface StockThen {
  day: number;
  onHand: number;
  /** With the placed orders that the workbook did not list yet. */
  onOrder: number;
}

/** One line of the last review, with what the buyer typed on it. */
export interface ReviewEntry extends Identity {
  finalQuantity?: number;
  /** The day that was being planned when she typed it. */
  decidedOn?: number;
  /** What stands in the place of a final quantity, and is none. */
  mistyped?: { text: string; fault: Fault };
  note?: string;
  /** What that solve suggested, and what the one before it had. */
  suggested?: number;
  earlier?: number;
  stock?: StockThen;
}

/** How a line came to show in the workbook's own figures. From then on they count it, and JELS does not. */
export interface Settlement {
  as: "listed" | "received";
  day: number;
}

/** One line of a purchase order that JELS wrote. */
export interface LoggedLine extends Identity {
  number: string;
  quantity: number;
  unitPrice?: number;
  dueDate: number;
  state: "written" | "placed" | "cancelled";
  /** On the day of the order, and without it. */
  stock: StockThen;
  settled?: Settlement;
}

/** What the buyer has decided, and what she was last shown. */
export interface Decisions {
  /** How often the review has been written. */
  run: number;
  /** Absent before the first review. */
  reviewedOn?: number;
  entries: readonly ReviewEntry[];
  /** The oldest first. */
  log: readonly LoggedLine[];
  /** Lines of the log that cannot be read, and so leave their item's position unknown. */
  unreadable: readonly (Identity & { fault: Fault })[];
}

export const NO_DECISIONS: Decisions = { run: 0, entries: [], log: [], unreadable: [] };

export function placeKey({ name, location }: Identity): string {
  return `${itemKey(name ?? "")}\n${itemKey(location ?? "")}`;
}

/** Lines with the same key go on one purchase order. */
export function orderKey({ supplier, location }: Identity): string {
  return `${itemKey(supplier ?? "")}\n${itemKey(location ?? "")}`;
}

/** It has gone out, and the workbook's own figures have not shown it. */
export function isAwaited({ state, settled }: LoggedLine): boolean {
  return state === "placed" && !settled;
}

/** With this changed on one item's line. */
export function withEntry(decisions: Decisions, item: Identity, change: Partial<ReviewEntry>): Decisions {
  const { name, location, supplier, description } = item;
  const alike = decisions.entries.filter((entry) => entry.name === name && placeKey(entry) === placeKey(item));
  const own = alike.find((entry) => entry.supplier === supplier && entry.description === description) ?? alike[0];
  const changed = { ...own, name, location, supplier, description, ...change };
  return { ...decisions, entries: [...decisions.entries.filter((entry) => entry !== own), changed] };
}

/** With these written lines placed. That spends their final quantities, and the zeros that kept lines off their orders. */
export function withPlaced(decisions: Decisions, isChosen: (line: LoggedLine) => boolean): Decisions {
  const placed = new Set(decisions.log.filter((line) => line.state === "written" && isChosen(line)));
  const [items, orders] = [placeKey, orderKey].map((keyOf) => new Set([...placed].map(keyOf)));
  const isSpent = (entry: ReviewEntry): boolean =>
    items.has(placeKey(entry)) || (entry.finalQuantity === 0 && orders.has(orderKey(entry)));
  return {
    ...decisions,
    log: decisions.log.map((line) => (placed.has(line) ? { ...line, state: "placed" } : line)),
    entries: decisions.entries.map((entry) =>
      isSpent(entry) ? { ...entry, finalQuantity: undefined, decidedOn: undefined } : entry,
    ),
  };
}
