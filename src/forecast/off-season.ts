import type { Axis } from "./catalogue";

// A season's index is shrunk toward 1, which would leave an item that sells only at Christmas some demand in spring.

/** Its sales must fall on the same dates each year this surely, since a slow mover that did so by chance would go unstocked. */
const UNLIKELY = 0.001;
/** Three months in each of two years, and nothing between, are just enough. */
const UNLIKELY_STRETCH = 0.002;
const YEARS_RECALLED = 2;
const LEAST_REPEATED = 0.7;
const REACH_YEARS = 2 / 52;

function logChoose(count: number, chosen: number): number {
  let sum = 0;
  for (let at = 0; at < chosen; at++) sum += Math.log((count - at) / (at + 1));
  return sum;
}

/** Whether it is silent for much of the year, and sells on the dates that it did a year before. By Fisher's exact test. */
function keepsToASeason(sales: Float64Array, year: number): boolean {
  let [pairs, now, before, both] = [0, 0, 0, 0];
  for (let at = year; at < sales.length; at++) {
    if (!(sales[at] >= 0 && sales[at - year] >= 0)) continue;
    pairs++;
    if (sales[at] > 0) now++;
    if (sales[at - year] > 0) before++;
    if (sales[at] > 0 && sales[at - year] > 0) both++;
  }
  const most = Math.max(now, before);
  if (both === 0 || both < LEAST_REPEATED * most || most > (2 * pairs) / 3) return false;
  let chance = 0;
  for (let same = both; same <= Math.min(now, before); same++) {
    chance += Math.exp(logChoose(before, same) + logChoose(pairs - before, now - same) - logChoose(pairs, now));
  }
  return chance < UNLIKELY;
}

/**
 * Whether two seasons or more have all their sales in one stretch of the year. Months are too few for that to show from
 * pairs alone. The first sale starts the history, so it is no evidence.
 */
function keepsToOneStretch(sales: Float64Array, year: number): boolean {
  const first = sales.findIndex((sale) => sale > 0);
  if (!sales.subarray(first + year).some((sale) => sale > 0)) return false;
  const [known, sold] = [new Int32Array(year), new Int32Array(year)];
  let [periods, selling] = [0, 0];
  for (let at = first + 1; at < sales.length; at++) {
    if (sales[at] >= 0) [periods, known[(at - first) % year]] = [periods + 1, known[(at - first) % year] + 1];
    if (sales[at] > 0) [selling, sold[(at - first) % year]] = [selling + 1, 1];
  }
  let [quiet, outside] = [0, 0];
  for (let date = 1, run = 0, inRun = 0; date < year; date++) {
    [run, inRun] = sold[date] ? [0, 0] : [run + 1, inRun + known[date]];
    if (run > quiet) [quiet, outside] = [run, inRun];
  }
  const chance = Math.exp(logChoose(periods - outside, selling) - logChoose(periods, selling));
  // Any of the stretches of that length around the first sale would have done.
  return quiet >= year / 2 && (year - quiet) * chance < UNLIKELY_STRETCH;
}

/** The mean of what earlier years sold on the date of a period ahead. */
function soldBefore(sales: Float64Array, at: number, year: number): number {
  let [sum, count] = [0, 0];
  for (let back = 1; back <= YEARS_RECALLED; back++) {
    const sale = sales[at - Math.round(back * year)];
    if (sale >= 0) [sum, count] = [sum + sale, count + 1];
  }
  return count > 0 ? sum / count : 0;
}

/** What shrinking spread over the off season was taken from the peak. It goes back, as far as earlier years sold it. */
function restorePeak(demand: Float64Array, cleared: number, sales: Float64Array, { year, length }: Axis): void {
  const lacking = demand.map((expected, step) => soldBefore(sales, length + step, year) - expected);
  let [net, short] = [0, 0];
  for (const units of lacking.subarray(0, Math.round(year))) [net, short] = [net + units, short + Math.max(0, units)];
  if (net <= 0) return;
  lacking.forEach((units, step) => (demand[step] += (Math.max(0, units) * Math.min(cleared, net)) / short));
}

/** Sets to 0 the periods ahead around whose date such an item has never sold, unless it has just sold on one of those. */
export function clearOffSeason(demand: Float64Array, sales: Float64Array, axis: Axis): void {
  const { year, length } = axis;
  if (year < 4 || ![keepsToASeason, keepsToOneStretch].some((keeps) => keeps(sales, Math.round(year)))) return;
  const reach = Math.round(REACH_YEARS * year);
  const isOff = (at: number): boolean => {
    let isKnown = false;
    for (let back = 1; at - Math.round(back * year) + reach >= 0; back++) {
      for (let near = -reach; near <= reach; near++) {
        const sale = sales[at - Math.round(back * year) + near];
        if (sale > 0) return false;
        isKnown ||= sale === 0;
      }
    }
    return isKnown;
  };
  for (let at = length - Math.round(year / 4); at < length; at++) if (sales[at] > 0 && isOff(at)) return;
  let cleared = 0;
  for (let step = 0; step < demand.length; step++) {
    if (!isOff(length + step)) continue;
    if (step < Math.round(year)) cleared += demand[step];
    demand[step] = 0;
  }
  restorePeak(demand, cleared, sales, axis);
}
