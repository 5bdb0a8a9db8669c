import type { Series } from "./catalogue";

// Growth through a first year looks like a season that starts low, and would forecast a collapse on its anniversary.

function meanOf(values: Float64Array, from: number, to: number): number {
  let [sum, known] = [0, 0];
  for (let at = Math.round(from), end = Math.round(to); at < end; at++) {
    if (!(values[at] >= 0)) continue;
    sum += values[at];
    known++;
  }
  return sum / known;
}

/**
 * The steady rise through the first year, as a share of its mean. A season comes back to where it began and peaks in some
 * quarters only, so this is the least that every quarter, and the year from end to end, bear out.
 */
export function steadyRise(sales: Float64Array, year: number): number {
  if (year < 4) return 0;
  const quarters = [0, 1, 2, 3].map((at) => meanOf(sales, (at * year) / 4, ((at + 1) * year) / 4));
  const edge = Math.max(1, Math.round(year / 12));
  const rises = [
    ...[1, 2, 3].map((at) => 4 * (quarters[at] - quarters[at - 1])),
    ((meanOf(sales, year - edge, year) - meanOf(sales, 0, edge)) * year) / (year - edge),
  ];
  const least = Math.max(0, Math.min(...rises)) + Math.min(0, Math.max(...rises));
  return least / meanOf(sales, 0, year) || 0;
}

/** The same for the items that sold all through that year, together, in which noise hides far less of it. */
export function sharedRise(all: readonly Series[], year: number): number {
  const [sums, weights] = [new Float64Array(year), new Float64Array(year)];
  for (const { sales } of all) {
    const root = sales[0] >= 0 ? Math.sqrt(meanOf(sales, 0, year)) : 0;
    for (let at = 0; at < year && root > 0; at++) {
      if (!(sales[at] >= 0)) continue;
      sums[at] += sales[at] / root;
      weights[at] += root;
    }
  }
  return steadyRise(
    sums.map((sum, at) => sum / weights[at]),
    year,
  );
}
