import type { Fault } from "../cells";
import { type Data, fromFirst, notYetOverNote, type Offer, periodOf, type Reading } from "../data";
import { demandOver, type ItemForecast, lotRate, rescaled } from "../forecast";
import { figure, periodsIn, type PriceLevel } from "../model";
import { applyDaysOut } from "./days-out";
import { yearsIn } from "./durations";
import { setAsideNotes } from "./forecast-notes";
import { type DatedForecast, forecastsOf, givenFor, makeForecasts } from "./forecasts";
import type { Given } from "./given";
import { modelAsked } from "./history";
import { moneyPerUnit, quantity, unitsInDemand } from "./quantities";

/** The time ahead of an item that is planned on a forecast. Times are in the forecast's periods. */
export interface Ahead {
  source: DatedForecast;
  /** As the item's inputs now stand, which a sweep may have moved. */
  forecast: ItemForecast;
  leadTime: number;
  periodsIn: (duration: Reading | undefined) => number;
}

/** Less than this is no demand. */
const LEAST_DEMAND = 1e-6;
/** A rate this far from the coming year's is worth a word. */
const FAR_FROM_YEAR = 0.25;

/** The item's forecast as days out of stock, or a sweep, have moved it. */
function forecastAsGiven({ final }: DatedForecast, given: Given): ItemForecast {
  const { layer, demandFactor = 1 } = given.inputs;
  const deviation = layer.readings.get("demandDeviation");
  const spread = deviation?.series ? deviation.value / fromFirst(Infinity, deviation)!.value || 1 : 1;
  const whileOut = given.reading("demand")!.value / layer.readings.get("demand")!.value;
  return rescaled(final, demandFactor * whileOut, whileOut * spread);
}

/** The coming year's forecast, in the unit that Demand is given in. */
export function yearAhead({ forecast }: Ahead, given: Given): Reading {
  const demand = given.inputs.layer.readings.get("demand")!;
  const year = demandOver(forecast, forecast.periodsPerYear);
  return { ...demand, value: year / periodsIn("year", periodOf(demand), given.calendar) / unitsInDemand(given) };
}

/** An item's forecast whatever its Demand model, and whether or not it has costs. */
export function forecastOf(
  data: Data,
  index: number,
): (Pick<Ahead, "source" | "forecast"> & { faults: Fault[] }) | undefined {
  const [source, given] = [forecastsOf(data)[index], givenFor(data, index, 0)];
  applyDaysOut(given);
  return source && { source, forecast: forecastAsGiven(source, given), faults: given.remarks.faults };
}

/** If any item is to be planned on a forecast, makes them all now, where that can be paused. */
export function* forecastIfNeeded(data: Data): Generator<undefined, void> {
  const needsOne = ([{ own, outlook }]: readonly Offer[], index: number): boolean =>
    (outlook !== undefined || own.readings.some(({ series }) => series !== undefined)) &&
    modelAsked(givenFor(data, index, 0)) === "auto";
  if (data.items.some(needsOne)) yield* makeForecasts(data);
}

/** The yearly rate at which today's order will sell. */
function sellingRate({ forecast, leadTime, periodsIn }: Ahead, levels: readonly PriceLevel[], given: Given): number {
  const review = periodsIn(given.reading("orderCycle") ?? given.reading("reviewPeriod"));
  const cycle = given.has("orderCycle") || given.inputs.allotment.ordersUpTo ? review : 0;
  const perOrder = (["orderingCost", "sharedOrderCost", "freightPerShipment"] as const).reduce(
    (sum, key) => sum + (given.value(key) ?? 0),
    0,
  );
  const faults = given.remarks.faults.length;
  const holding =
    (given.value("holdingRate") ?? 0) * (levels[0]?.unitPrice ?? 0) + (moneyPerUnit("holdingCost", given) ?? 0);
  const least = Math.max(
    quantity("minimumOrder", given) ?? 0,
    given.value("packSize") ?? 0,
    given.inputs.allotment.lot ?? 0,
  );
  // The builders that own these inputs tell their faults.
  given.remarks.faults.length = faults;
  const inCycle = demandOver(forecast, leadTime + cycle) - demandOver(forecast, leadTime);
  if (inCycle > Math.max(least, LEAST_DEMAND)) return (inCycle / cycle) * forecast.periodsPerYear;
  const rate = lotRate(forecast, leadTime, review, cycle > 0 ? 0 : perOrder, holding, least);
  return rate > LEAST_DEMAND ? rate : (demandOver(forecast, leadTime) / (leadTime || 1)) * forecast.periodsPerYear;
}

/** Under Demand model auto, finds the item's forecast, and puts the rate of the time ahead in the place of its plain mean. */
export function lookAhead(given: Given, levels: readonly PriceLevel[] = []): Ahead | undefined {
  const { data, index, offer, layer } = given.inputs;
  const demand = given.reading("demand");
  const hasWord = (offer.outlook?.events ?? offer.outlook?.planned) !== undefined;
  if (!demand || !(demand.series || hasWord || layer.readings.get("demandDeviation")?.series)) return undefined;
  if (modelAsked(given) !== "auto") {
    if (hasWord && !demand.series?.isForecast) {
      given.remarks.note("Events and a forecast table count only with Demand model auto.");
    }
    return undefined;
  }
  const source = forecastsOf(data)[index];
  if (!source) return undefined;
  const forecast = forecastAsGiven(source, given);
  const periods = (duration: Reading | undefined): number => yearsIn(duration, given) * forecast.periodsPerYear;
  const ahead = { source, forecast, leadTime: periods(given.reading("leadTime")), periodsIn: periods };
  const year = demandOver(forecast, forecast.periodsPerYear);
  const rate = given.inputs.allotment.isAtYearlyRate ? year : sellingRate(ahead, levels, given);
  const review = periods(given.reading("orderCycle") ?? given.reading("reviewPeriod"));
  // With stock there is a schedule, which must have the orders of a season that is still to come.
  const isSelling =
    (year >= 1 && given.reading("onHand") !== undefined) ||
    demandOver(forecast, ahead.leadTime + (review || 1)) > LEAST_DEMAND;
  if (!(rate > LEAST_DEMAND && isSelling)) {
    const message = "No demand is forecast before the next order could arrive, so there is nothing to order.";
    given.remarks.faults.push({ message, place: demand.place, noDemandIn: "log" });
    return undefined;
  }
  given.replace({
    ...demand,
    value: rate / periodsIn("year", periodOf(demand), given.calendar) / unitsInDemand(given),
  });
  const notOver = demand.series && !demand.series.isForecast && notYetOverNote(demand.series, data.today);
  for (const note of [...(notOver ? [notOver] : []), ...setAsideNotes(source, data)]) given.remarks.note(note);
  if (Math.abs(rate / year - 1) > FAR_FROM_YEAR) {
    const [now, coming] = [rate, year].map((units) => figure(Number(units.toPrecision(3))));
    given.remarks.note(
      `Its yearly costs are at the rate at which today's order will sell, ${now} a year. The coming year's forecast is ${coming}.`,
    );
  }
  return ahead;
}
