import { type Draft, draftsOf, purchaseOrders, type Review, reviewOf } from "../analysis";
import { type BlockKind, type Cell, dayText, ownSheetKind, type Sheet, stampFacts } from "../cells";
import { isCatalogue, itemFinder, orderKey } from "../data";
import { readContacts } from "../import";
import { figure, finished, listed } from "../model";
import { orderLogBlock, purchaseOrdersBlock, type ResultSheet, reviewBlock, SHEET_NAMES } from "../reports";
import type { Solved } from "./asked-sheets";
import { Obstruction } from "./workbook";

/** The review of a catalogue whose stock is given, with the sheets that keep it. The one to open on is first. */
export interface Reviewed {
  review: Review;
  drafts: Draft[];
  sheets: ResultSheet[];
}

/** Each has a page, and a sheet of Excel takes 1,023 page breaks. */
const MOST_ORDERS = 1000;

/** Why no purchase orders can be written, if none can. */
function whyNoOrders(review: Review, { answers }: Solved): string | undefined {
  const earlier = draftsOf(review, answers).filter(({ day }) => day !== review.day);
  const mistyped = review.lines.filter((line) => line.mistyped && line.answer);
  if (review.logFaults.length > 0) return review.logFaults[0];
  if (mistyped.length > 0) {
    return `The final quantity of ${listed(
      mistyped.map(({ name }) => name ?? ""),
      4,
    )} is not a number. Put it right on ${SHEET_NAMES.review}.`;
  }
  if (earlier.length > 0) {
    return `It is not known whether ${listed(
      earlier.map(({ number }) => number),
      4,
    )} of ${dayText(earlier[0].day)} went out. Say so under Placed on ${SHEET_NAMES["order log"]}, so that nothing is ordered twice.`;
  }
  const orders = new Set(answers.filter(({ line }) => line?.order).map(orderKey)).size;
  if (orders > MOST_ORDERS) {
    return `There would be ${figure(orders)}, and the limit is ${figure(MOST_ORDERS)}. Solve some of the suppliers or locations at a time, or run: jels solve FILE --orders --out orders.csv`;
  }
  return orders > 0 ? undefined : "Nothing is to be ordered today.";
}

/** With `ordersFrom`, the sheets to take addresses and codes from, it writes the purchase orders too. */
export function* reviewInSteps(
  solved: Solved,
  ordersFrom?: readonly Sheet[],
): Generator<undefined, Reviewed | undefined> {
  const { answers, dataset } = solved;
  // The review of only some items would lose what it keeps for the others.
  let review = isCatalogue(dataset) && answers.length === dataset.items.length ? reviewOf(answers, dataset) : undefined;
  yield;
  const sheets: ResultSheet[] = [];
  if (ordersFrom) {
    const refusal = review ? whyNoOrders(review, solved) : "They need a list of items, with their stock under On hand.";
    if (refusal) throw new Obstruction(`No purchase orders were written. ${refusal}`);
    const written = purchaseOrders(review!, answers, dataset);
    const find = itemFinder(dataset);
    const contacts = readContacts(ordersFrom, (item) => find(item).some((index) => dataset.items[index].length > 1));
    review = written.review;
    const block = purchaseOrdersBlock(written.orders, contacts, dataset.currencies?.home, review.run);
    sheets.push({ kind: "purchase orders", block });
  }
  if (!review) return undefined;
  const drafts = draftsOf(review, answers);
  sheets.push({ kind: "review", block: reviewBlock(review, answers, drafts) });
  // A row that cannot be read would be lost by writing the log again.
  if (review.log.length > 0 && review.logFaults.length === 0) {
    sheets.push({ kind: "order log", block: orderLogBlock(review) });
  }
  yield;
  return { review, drafts, sheets };
}

export function reviewed(solved: Solved, ordersFrom?: readonly Sheet[]): Reviewed | undefined {
  return finished(reviewInSteps(solved, ordersFrom));
}

const SUPERSEDED = "a later sheet has taken its place.";
const ORDERS_CHANGED = "the review has changed since these orders were written.";

/** Those of these sheets that must not pass as current once the review is written, each with the warning for its corner. */
export function leftBehind<Each extends { firstCell?: Cell }>(
  sheets: readonly Each[],
  {
    review,
    drafts,
    sheets: written,
  }: Pick<Reviewed, "review" | "drafts"> & { sheets: readonly { kind?: BlockKind }[] },
): [Each, string][] {
  const isUnsent = drafts.some(({ day, isCurrent }) => day === review.day && !isCurrent);
  return sheets.flatMap((sheet): [Each, string][] => {
    const [kind, { run }] = [ownSheetKind(sheet.firstCell), stampFacts(sheet.firstCell)];
    if (run === undefined || run === review.run) return [];
    if (written.some((each) => each.kind === kind)) return [[sheet, SUPERSEDED]];
    return kind === "purchase orders" && isUnsent ? [[sheet, ORDERS_CHANGED]] : [];
  });
}

/** With its stamp gone from the corner, a sheet that keeps the buyer's decisions would be passed over without a word. */
export function unreadNotes(sheets: readonly { name: string; firstCell?: Cell }[]): string[] {
  return (["review", "order log"] as const).flatMap((kind) => {
    const named = sheets.find(({ name, firstCell }) => name === SHEET_NAMES[kind] && firstCell);
    return named && !sheets.some(({ firstCell }) => ownSheetKind(firstCell) === kind)
      ? `The sheet ${named.name} was not read, so its ${kind === "review" ? "quantities" : "orders"} do not count. Its first cell must be the small grey stamp: remove what stands above or before that.`
      : [];
  });
}
