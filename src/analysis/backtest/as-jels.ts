import {
  boundaryAfter,
  type Data,
  type Offer,
  onTimeline,
  type Outlook,
  type PurchaseLine,
  type Reading,
  readingOf,
  seriesReading,
  timelineOf,
} from "../../data";
import type { InputKey } from "../../model";
import { planInSteps, type Steps } from "../../planning";
import { forecastsOf, givenFor } from "../../problems";
import { type Entrant, reviewsApart } from "./entrants";
import { deliveryOf, type Field, type Played, type Turn, turnsOf } from "./play";
import type { Delivery, Shelf } from "./shelf";
import { stripper, type Terms, withReadings } from "./terms";
import { dayAt, INSTANT, type Timetable } from "./timetable";

// JELS is given, at each review, a workbook as it would have stood on that day, and its order lines are placed.

const RESTATED: ReadonlySet<InputKey> = new Set<InputKey>([
  "demand",
  "onOrder",
  "leadTime",
  "reviewPeriod",
  "orderCycle",
  "effectiveDate",
]);

/** An item's inputs, apart from those that change from day to day. */
interface Standing {
  offers: Offer[];
  outlook?: Outlook;
  deviation?: Reading;
  /** The periods of its history that were over by the timetable's end. */
  timeline: Float64Array;
}

/** JELS is told the terms that every policy is played on. */
function termsTold(terms: Terms, today: number, timetable: Timetable): Reading[] {
  const { given } = terms;
  const [looks, dated] = [
    given.has("orderCycle") ? "orderCycle" : "reviewPeriod",
    given.reading("effectiveDate"),
  ] as const;
  return [
    given.reading("leadTime")!,
    readingOf(looks, reviewsApart(terms, timetable), { period: timetable.step }),
    // Today's price holds throughout, so one that changes has always done so, or never will.
    ...(dated ? [{ ...dated, value: dated.value <= today ? 1 : 2 * today }] : []),
  ];
}

function standingOf(item: Entrant, data: Data, timetable: Timetable, strip: (offer: Offer) => Offer): Standing {
  const { index, history } = item;
  const deviation = givenFor(data, index, 0).reading("demandDeviation");
  return {
    offers: item.offers.map((terms) =>
      withReadings({ ...strip(terms.offer), ownFigures: [] }, termsTold(terms, data.today, timetable)),
    ),
    outlook: data.items[index][0].outlook,
    deviation: deviation && { ...(deviation.series ? deviation : history), key: "demandDeviation" },
    timeline: timelineOf(history.series!).subarray(0, forecastsOf(data)[index]!.history.length),
  };
}

/** An event's uplift is often filled in afterwards, so only what is past of it is known. Nor is a forecast table. */
function outlookOn(day: number, { category, like, events }: Outlook): Outlook {
  const past = events?.flatMap((event) => (event.from < day ? { ...event, until: Math.min(day, event.until) } : []));
  return { category, like, events: past };
}

function lineOf({ terms, quantity, placed, arrives }: Delivery, timetable: Timetable): PurchaseLine {
  const [orderDate, dueDate] = [dayAt(timetable, placed), dayAt(timetable, arrives)];
  return { supplier: terms.offer.supplier, ordered: quantity, received: 0, state: "open", orderDate, dueDate };
}

function offersOn({ day, time }: Turn, shelf: Shelf, standing: Standing, timetable: Timetable): Offer[] {
  const { item, stock, position, coming } = shelf;
  const { offers, outlook, deviation, timeline } = standing;
  const over = Math.floor(time + INSTANT);
  const series = {
    ...onTimeline(item.history.series!, timeline.subarray(0, timeline.length + over)),
    ends: timetable.isDated ? boundaryAfter(timetable.ends, over, timetable.period) : undefined,
    lastMonth: undefined,
  };
  const inUnits = (key: InputKey, value: number): Reading => readingOf(key, value, { count: "unit" });
  const lines = coming.map((each) => lineOf(each, timetable));
  const readings = [
    seriesReading({ ...item.history, key: "demand" }, series) ?? [],
    (deviation && seriesReading(deviation, series)) ?? [],
    inUnits("onHand", Math.max(0, stock)),
    inUnits("allocated", Math.max(0, -stock)),
    { ...inUnits("onOrder", Math.max(0, position - stock)), lines },
  ].flat();
  return offers.map((offer) => ({ ...withReadings(offer, readings), outlook: outlook && outlookOn(day, outlook) }));
}

export function* playJels(field: Field, data: Data, stage: string): Steps<Played> {
  const { timetable, entrants } = field;
  const strip = stripper(RESTATED);
  const standings = new Map(entrants.map((item) => [item, standingOf(item, data, timetable, strip)]));
  const turns = turnsOf(field);
  for (;;) {
    const { done, value: turn } = turns.next();
    if (done) return turn;
    const { day, time, review = 0, shelves } = turn;
    const isDue = (terms: Terms): boolean => review % reviewsApart(terms, timetable) === 0;
    if (!shelves.some(({ item }) => item.offers.some(isDue))) continue;
    const progress = { stage, share: review / timetable.reviews.length };
    const items = shelves.map((shelf) => offersOn(turn, shelf, standings.get(shelf.item)!, timetable));
    for (const step of planInSteps({ scope: data.scope, currencies: data.currencies, items, today: day, asOf: day })) {
      yield progress;
      if (!("index" in step) || !step.line?.quantity) continue;
      const shelf = shelves[step.index];
      const terms = shelf.item.offers[step.allotment.offer];
      if (isDue(terms)) shelf.order(deliveryOf(terms, step.line.quantity, time, timetable));
    }
  }
}
