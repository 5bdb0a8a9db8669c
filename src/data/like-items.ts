import { quoted, Remarks } from "../cells";
import { addTo } from "../model";
import type { Offer } from "./data";
import { isOfDemand, onTimeline, timelineOf } from "./dated-series";
import { itemKey } from "./keys";
import type { Reading } from "./reading";
import { seriesReading } from "./series";

function demandOf({ own }: Offer): Reading | undefined {
  return own.readings.find(({ key }) => key === "demand");
}

/** The lender's history up to the item's first sale, and the item's own from then on. */
function spliced(own: Reading | undefined, lent: readonly Reading[]): readonly Reading[] {
  const [ours, theirs] = [own?.series, lent.find(({ key }) => key === "demand")!.series];
  if (!ours || !theirs || ours.period !== theirs.period || ours.ends !== theirs.ends) return lent;
  const [sales, timeline] = [timelineOf(ours), timelineOf(theirs).slice()];
  const since = sales.subarray(sales.findIndex((value) => value > 0)).slice(-timeline.length);
  timeline.set(since, timeline.length - since.length);
  const series = { ...onTimeline(theirs, timeline), ownFrom: timeline.length - since.length };
  return lent.flatMap((reading) => (reading.series === theirs ? (seriesReading(reading, series) ?? []) : reading));
}

function borrowing(offer: Offer, lender: Offer | string): Offer {
  const { name, place } = offer.outlook!.like!;
  const remarks = new Remarks();
  const lent = typeof lender === "string" ? [] : lender.own.readings.filter(isOfDemand);
  if (typeof lender === "string") remarks.fault(`Like item is ${quoted(name)}, ${lender}.`, place);
  else remarks.note(`For the time before its own sales, it takes the history of ${quoted(name)}.`);
  const others = offer.own.readings.filter((reading) => !isOfDemand(reading));
  return {
    ...offer,
    own: {
      readings: lent.length > 0 ? [...others, ...spliced(demandOf(offer), lent)] : others,
      trouble: new Map([...offer.own.trouble].filter(([key]) => !isOfDemand({ key }))).set("demand", remarks),
    },
  };
}

/** Gives each item that names a Like item that one's history. A stated demand stands, and so does a fault. */
export function withLikeItems(items: Offer[][]): Offer[][] {
  if (!items.some(([{ outlook }]) => outlook?.like)) return items;
  const byName = new Map<string, Offer[]>();
  for (const [offer] of items) {
    addTo(byName, itemKey(offer.name ?? ""), offer);
  }
  const lenderOf = (offer: Offer, path: readonly Offer[]): Offer | string => {
    const named = byName.get(itemKey(offer.outlook!.like!.name)) ?? [];
    const lender = named.find(({ location }) => location === offer.location) ?? named[0];
    if (!lender) return "which is not among the items. Enter the code of one that has sales";
    if (demandOf(lender)) return lender;
    return lender.outlook?.like && !path.includes(lender)
      ? lenderOf(lender, [...path, lender])
      : "which has no demand of its own. Name an item that has sales";
  };
  const borrows = (offer: Offer): boolean => {
    const demand = demandOf(offer);
    const isFaulty = offer.own.trouble.get("demand")?.faults.some(({ noDemandIn }) => !noDemandIn);
    return offer.outlook?.like !== undefined && !isFaulty && (!demand || demand.series !== undefined);
  };
  return items.map((offers) => offers.map((offer) => (borrows(offer) ? borrowing(offer, lenderOf(offer, [])) : offer)));
}
