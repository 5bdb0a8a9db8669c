import { type Data, itemKey, type PurchaseLine } from "../../data";
import { givenFor, stockToday, unitsIn } from "../../problems";
import { type Entrant, meanBefore } from "./entrants";
import { type Field, play, type Played } from "./play";
import type { Delivery, Opening } from "./shelf";
import { INSTANT, timeOf, type Timetable, WEEKS_IN_YEAR } from "./timetable";

/** What the workbook says was bought of an item. */
export interface Purchases {
  deliveries: Delivery[];
  /** Its stock when it joins, worked back from today's. Undefined where that is not given. */
  onHand?: number;
}

/** A list whose first delivery comes later than this share of the way through cannot be the whole story. */
const LATEST_START = 1 / 8;

function deliveriesOf(line: PurchaseLine, size: number, item: Entrant, timetable: Timetable, now: number): Delivery[] {
  const { supplier = "", ordered, received, state, orderDate, dueDate, receiptDate } = line;
  const terms = item.offers.find(({ offer }) => itemKey(offer.supplier ?? "") === itemKey(supplier)) ?? item.usual;
  const [sent, came] = [orderDate, receiptDate ?? dueDate].map((day) => day && timeOf(timetable, day));
  const leadTime = terms.leadTime * timetable.periodsPerYear;
  const placed = sent ?? (came === undefined ? undefined : came - leadTime);
  if (placed === undefined || state === "draft") return [];
  const arrives = came ?? placed + leadTime;
  return [
    { quantity: state === "closed" ? received || ordered : received, arrives: Math.min(arrives, now) },
    { quantity: state === "open" ? ordered - received : 0, arrives: Math.max(arrives, now + 1) },
  ].flatMap((part) =>
    part.quantity > 0 ? { terms, placed, arrives: part.arrives, quantity: size * part.quantity } : [],
  );
}

function purchasesOfItem(item: Entrant, data: Data, timetable: Timetable): Purchases {
  const given = givenFor(data, item.index, 0);
  const [now, start] = [timeOf(timetable, data.today), timetable.reviews[item.joins].time];
  const orders = given.reading("onOrder");
  const size = orders ? unitsIn(orders, given) : 1;
  const deliveries = (orders?.lines ?? []).flatMap((line) => deliveriesOf(line, size, item, timetable, now));
  const today = stockToday(given)?.parts?.onHand;
  if (today === undefined) return { deliveries };
  // Between the history's end and today, it is taken to have sold as usual.
  let onHand = today + Math.max(0, now) * meanBefore(item, timetable, 0, WEEKS_IN_YEAR);
  for (let at = Math.floor(start + INSTANT); at < 0; at++) {
    onHand += Math.max(0, item.sales[item.sales.length + at] || 0) * Math.min(1, at + 1 - start);
  }
  for (const { arrives, quantity } of deliveries) if (arrives > start + INSTANT && arrives <= now) onHand -= quantity;
  return { deliveries, onHand };
}

/** Each entrant's purchases; or, where they cannot be played, why not. Undefined where the workbook has no past ones. */
export function purchasesOf(
  entrants: readonly Entrant[],
  data: Data,
  timetable: Timetable,
): Purchases[] | "too recent" | "no stock" | undefined {
  const all = entrants.map((item) => purchasesOfItem(item, data, timetable));
  const first = all.reduce(
    (soonest, { deliveries }) => Math.min(soonest, ...deliveries.map((each) => each.arrives)),
    0,
  );
  if (first >= 0) return undefined;
  if (first > timetable.reviews[0].time * (1 - LATEST_START)) return "too recent";
  return all.some(({ onHand }) => onHand !== undefined) ? all : "no stock";
}

/** The stock and the open orders that an item really had when it joins. */
export function realOpening({ deliveries, onHand }: Purchases, start: number): Omit<Opening, "counts"> | undefined {
  const onOrder = deliveries.filter(({ placed, arrives }) => placed < start - INSTANT && arrives > start + INSTANT);
  return onHand === undefined ? undefined : { onHand: Math.max(0, onHand), onOrder };
}

export function playBought(field: Field, purchases: readonly Purchases[]): Played {
  const { entrants } = field;
  const byItem = new Map(entrants.map((item, at) => [item, purchases[at].deliveries]));
  return play(field, ({ review, time, shelves }) => {
    for (const shelf of shelves.filter(({ item }) => item.joins === review)) {
      for (const each of byItem.get(shelf.item)!) {
        const isToCome = each.arrives > time + INSTANT;
        if (isToCome && each.placed >= time - INSTANT && each.placed < 0) shelf.order(each);
      }
    }
  });
}
