import type { Axis, Series } from "./catalogue";
import { sharedRise, steadyRise } from "./first-year";

/** For each period, what the same date sold over a usual period, times its weight; and that weight. */
interface Evidence {
  actual: Float64Array;
  weight: Float64Array;
}

/** Indexes for every period of the history and ahead, where 1 is a usual period. */
export interface Seasons {
  catalogue: Float64Array;
  category: Float64Array;
  item: Float64Array;
  /** The item's earlier years as they were, which suits only an item that repeats itself. */
  repeat: Float64Array;
}

export interface LearntSeasons {
  /** The category's index, or else the catalogue's. */
  shared: (series: Series) => Float64Array;
  of: (series: Series) => Seasons;
}

/** The mean of a smaller share of a year is itself a season. */
const LEAST_KNOWN = 0.6;
const OLDER_YEAR = 0.8;
/** However steady an item is, its season differs from another's by about this variance. */
const OWN_WAY = 0.1;
/** Weights are inverse variances, so these say how far a season is thought to stray from the one above it. */
const DOUBT = { catalogue: 4, category: 30, item: 10, repeat: 0.01 };
/** A single period is doubted this much more than the weeks around it. */
const SHARP_DOUBT = 2;
/** The share of a date's surrounding year that comes after it. More would show a past forecast its own future. */
const AFTER = 1 / 4;
/** A line through a steep rise starts near 0, which is no level to divide by. */
const LEAST_GROWN = 0.2;
const SMOOTHING_YEARS = 3 / 52;

/** Each period's sales over the mean of the year around it, as far as that is known before `end`, less the first year's `rise`. */
function liftsBefore(end: number, sales: Float64Array, year: number, rise: number, into: Evidence): void {
  const { actual, weight } = emptied(into);
  const after = Math.ceil(year * AFTER);
  for (let at = 0, from = 0, to = 0, count = 0, selling = 0, sum = 0, steps = 0, squares = 0; at < end; at++) {
    const last = Math.min(end, Math.max(year, at + after));
    while (to < last || from < last - year) {
      // A period comes in with its step from the one before, and leaves with its step to the one after.
      const sign = to < last ? 1 : -1;
      const moved = sign > 0 ? to++ : from++;
      const sale = sales[moved];
      if (!(sale >= 0)) continue;
      count += sign;
      sum += sign * sale;
      if (sale > 0) selling += sign;
      const step = moved >= sign ? sale - sales[moved - sign] : NaN;
      if (Number.isNaN(step)) continue;
      steps += sign;
      squares += sign * step * step;
    }
    if (!(sales[at] >= 0) || count < LEAST_KNOWN * year || steps < 1 || selling === 0 || !(sum > 0)) continue;
    const mean = sum / count;
    // Steps from one period to the next show the noise, and little of the season.
    weight[at] = 1 / (Math.max(0, squares) / (2 * steps * mean * mean) + OWN_WAY);
    const grown = last === year ? Math.max(LEAST_GROWN, 1 + rise * ((at + 0.5) / year - 0.5)) : 1;
    actual[at] = (weight[at] * sales[at]) / (mean * grown);
  }
}

/** Making a new one for every item would take longer than filling it. */
function emptied(evidence: Evidence): Evidence {
  evidence.actual.fill(0);
  evidence.weight.fill(0);
  return evidence;
}

function noEvidence({ length, ahead }: Axis): Evidence {
  return { actual: new Float64Array(length + ahead), weight: new Float64Array(length + ahead) };
}

/** Adds what earlier years say of each date. The first year has none, and speaks for itself once it is over. */
function addEvidence(sums: Evidence, sales: Float64Array, axis: Axis, rise: number, lifts: Evidence): Evidence {
  const year = Math.round(axis.year);
  const { actual, weight } = sums;
  const add = (count: number, lag: number, share: number): void => {
    for (let at = 0; at < count && at + lag < actual.length; at++) {
      actual[at + lag] += share * lifts.actual[at];
      weight[at + lag] += share * lifts.weight[at];
    }
  };
  liftsBefore(year, sales, year, rise, lifts);
  add(year, 0, 1);
  liftsBefore(axis.length, sales, year, rise, lifts);
  for (let back = 1; back * axis.year < actual.length; back++) {
    add(axis.length, Math.round(back * axis.year), OLDER_YEAR ** (back - 1));
  }
  return sums;
}

/** The index times (actual + doubt)/(expected + doubt), over `reach` periods to each side. */
function corrected(index: Float64Array, { actual, weight }: Evidence, reach: number, doubt: number): Float64Array {
  const result = new Float64Array(index.length);
  const taper = 1 / (reach + 1);
  for (let at = 0; at < index.length; at++) {
    let sold = doubt;
    let expected = doubt;
    for (let near = Math.max(0, at - reach), end = Math.min(index.length - 1, at + reach); near <= end; near++) {
      const share = 1 - Math.abs(near - at) * taper;
      sold += share * actual[near];
      expected += share * weight[near] * index[near];
    }
    result[at] = (index[at] * sold) / expected;
  }
  return result;
}

/** Learns the seasons that items share, and gives the way to each item's own. Under a year of history, all are flat. */
export function learnSeasons(all: readonly Series[], axis: Axis): LearntSeasons {
  const flat = new Float64Array(axis.length + axis.ahead).fill(1);
  if (axis.year < 2 || axis.length < Math.round(axis.year)) {
    return { shared: () => flat, of: () => ({ catalogue: flat, category: flat, item: flat, repeat: flat }) };
  }
  const reach = Math.round(SMOOTHING_YEARS * axis.year);
  // A second year shows for itself what was growth.
  const year = Math.round(axis.year);
  const usualRise = axis.length < 2 * year ? sharedRise(all, year) : undefined;
  const riseOf = (sales: Float64Array): number => {
    if (usualRise === undefined) return 0;
    const rise = steadyRise(sales, year);
    return rise * usualRise < 0 || Math.abs(rise) > Math.abs(usualRise) ? rise : usualRise;
  };
  const [lifts, own] = [noEvidence(axis), noEvidence(axis)];
  const groups = new Map<string | undefined, Evidence>();
  for (const { category, sales } of all) {
    groups.set(category, addEvidence(groups.get(category) ?? noEvidence(axis), sales, axis, riseOf(sales), lifts));
  }
  const whole = noEvidence(axis);
  for (const { actual, weight } of groups.values()) {
    actual.forEach((value, at) => (whole.actual[at] += value));
    weight.forEach((value, at) => (whole.weight[at] += value));
  }
  // The broad shape comes first, since it takes many items to tell a single period from noise.
  const refined = (index: Float64Array, evidence: Evidence, doubt: number): Float64Array =>
    corrected(corrected(index, evidence, reach, doubt), evidence, 0, SHARP_DOUBT * doubt);
  const catalogue = refined(flat, whole, DOUBT.catalogue);
  const categories = new Map<string | undefined, Float64Array>();
  for (const [name, evidence] of groups) {
    if (name !== undefined && groups.size > 1) categories.set(name, refined(catalogue, evidence, DOUBT.category));
  }
  const shared = ({ category }: Series): Float64Array => categories.get(category) ?? catalogue;
  const of = (series: Series): Seasons => {
    const category = shared(series);
    addEvidence(emptied(own), series.sales, axis, riseOf(series.sales), lifts);
    return {
      catalogue,
      category,
      item: corrected(category, own, reach, DOUBT.item),
      repeat: corrected(category, own, Math.floor(reach / 3), DOUBT.repeat),
    };
  };
  return { shared, of };
}
