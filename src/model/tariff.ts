import type { TariffRow } from "./problem";

/** A stretch of load, `from` ≤ load < `until`, over which the charge is `fixed` + `rate` × load. */
export interface Band {
  from: number;
  until: number;
  fixed: number;
  rate: number;
  /** The heavier break that is cheaper than the load's own row, if there is one. */
  declare?: number;
}

/** What a carrier bills for each load: the cheapest of the load's own row and any heavier break. */
export function tariffBands(tariff: readonly TariffRow[]): Band[] {
  const bands: Band[] = [];
  let heavier = { fixed: Infinity, rate: 0, declare: 0 };
  let until = Infinity;
  for (const { from, rate, flat } of [...tariff].reverse()) {
    const atBreak = flat + rate * from;
    const switchAt = atBreak > heavier.fixed ? from : rate > 0 ? (heavier.fixed - flat) / rate : until;
    if (switchAt < until) bands.push({ from: Math.max(from, switchAt), until, ...heavier });
    if (switchAt > from) bands.push({ from, until: Math.min(until, switchAt), fixed: flat, rate });
    if (atBreak <= heavier.fixed) heavier = { fixed: atBreak, rate: 0, declare: from };
    until = from;
  }
  if (until > 0) bands.push({ from: 0, until, ...heavier });
  return bands.reverse();
}

/** The same bands with no charge below `minimum`. */
export function withMinimumCharge(bands: Band[], minimum: number): Band[] {
  if (minimum === 0) return bands;
  return bands.flatMap((band) => {
    if (band.fixed + band.rate * band.from >= minimum) return [band];
    const reachedAt = band.rate > 0 ? (minimum - band.fixed) / band.rate : Infinity;
    const floor = { ...band, until: Math.min(band.until, reachedAt), fixed: minimum, rate: 0 };
    return reachedAt < band.until ? [floor, { ...band, from: reachedAt }] : [floor];
  });
}
