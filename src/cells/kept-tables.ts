// Two sheets of ours are read back: what the buyer decides is kept in their cells, and so travels with the file.

export const ITEM_HEADINGS = {
  name: "Item",
  description: "Description",
  location: "Location",
  supplier: "Supplier",
} as const;

export const REVIEW_HEADINGS = {
  ...ITEM_HEADINGS,
  onHand: "On hand",
  onOrder: "On order",
  earlier: "Last solve",
  suggested: "Suggested",
  final: "Final quantity",
  note: "Note",
  decided: "Decided quantity",
  decidedOn: "Decided on",
} as const;

export const LOG_HEADINGS = {
  ...ITEM_HEADINGS,
  number: "Order number",
  placed: "Placed",
  quantity: "Quantity",
  unitPrice: "Unit price",
  orderDate: "Order date",
  dueDate: "Due date",
  status: "Status",
  settledOn: "Status since",
  onHand: "On hand then",
  onOrder: "On order then",
} as const;

export const LOG_STATUSES = {
  written: "Written",
  placed: "On order",
  listed: "In your figures",
  received: "Received",
  cancelled: "Cancelled",
} as const;

/**
 * Which cells of a row under these headings are the buyer's. On the review they are her two columns, and a row that
 * she has added for another item. The log is hers to correct throughout.
 */
export function buyersCells(
  kind: "review" | "order log",
  headings: readonly unknown[],
  isFilled: (column: number) => boolean,
): (column: number) => boolean {
  const { name, location, final, note } = REVIEW_HEADINGS;
  const isTyped = (column: number): boolean => headings[column] === final || headings[column] === note;
  const filled = [...headings.keys()].filter(isFilled);
  const isAdded =
    filled.some(isTyped) &&
    filled.some((column) => headings[column] === name) &&
    filled.every((column) => isTyped(column) || headings[column] === name || headings[column] === location);
  return kind === "order log" || isAdded ? (): boolean => true : isTyped;
}
