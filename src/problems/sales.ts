import { boundaryAfter, eachCovered, type Stretch, timelineOf } from "../data";
import type { Given } from "./given";
import { unitsInDemand } from "./quantities";

/** What was sold in a stretch of days, and how many of them the history covers. One with no dates ends today. */
function soldIn(given: Given, stretch: (ends: number) => Stretch): { units: number; days: number } | undefined {
  const reading = given.inputs.layer.readings.get("demand");
  if (!reading?.series || reading.series.isForecast) return undefined;
  const { period, ends = given.inputs.data.today } = reading.series;
  const [values, { from, until }] = [timelineOf(reading.series), stretch(ends)];
  let sum = 0;
  eachCovered({ from, until }, { ends, period }, values.length, (at, share) => (sum += share * (values[at] || 0)));
  const days = Math.min(until, ends) - Math.max(from, boundaryAfter(ends, -values.length, period));
  return { units: sum * (reading.unit.scale ?? 1) * unitsInDemand(given), days: Math.max(0, days) };
}

export const RECENT_WEEKS = 4;

/** In the last weeks of the history, if there is one. */
export function recentSales(given: Given): number | undefined {
  const { today } = given.inputs.data;
  return soldIn(given, (ends) => ({ from: Math.min(ends, today) - 7 * RECENT_WEEKS, until: Math.min(ends, today) }))
    ?.units;
}

/** From a day until today: what the history shows, and what is to be expected of the days that it does not cover. */
export function salesSince(day: number, given: Given, perDay: number): { known: number; expected: number } {
  const { today } = given.inputs.data;
  const { units = 0, days = 0 } = soldIn(given, () => ({ from: day, until: today })) ?? {};
  return { known: units, expected: Number.isFinite(perDay) ? perDay * Math.max(0, today - day - days) : 0 };
}
