import { finished, mapInSteps } from "../model";
import type { Axis, Catalogue, ItemHistory, Series } from "./catalogue";
import { holdFor } from "./hold";
import type { ItemForecast } from "./item-forecast";
import { findNewLevel, restate } from "./new-level";
import { clearOffSeason } from "./off-season";
import { outlooks } from "./outlook";
import { findSpikes } from "./spikes";
import { toDays, toWeeks, weekdayShares } from "./weekdays";

const IN_A_YEAR = { day: 365.25, week: 365.25 / 7, fortnight: 365.25 / 14, month: 12, quarter: 4, year: 1 } as const;
const SLOWEST_PACE = 6;
/** Older sales would weigh next to nothing. */
const MOST_YEARS = 10;
/** Past forecasts are judged over no longer than `most`, since a short history has few long stretches. */
const HORIZON_YEARS = { usual: 1 / 6, most: 1 / 4 };
/** Quantities beyond these would overflow or vanish when squared and summed. */
const QUANTITY = { least: 1e-30, most: 1e30 };

function positive(value: number | undefined): number | undefined {
  return value !== undefined && value > 0 && value < Infinity ? value : undefined;
}

/** The last `length` periods. A period with more returns than sales had no demand. */
function knownSales({ values }: ItemHistory, length: number): Float64Array {
  const sales = new Float64Array(length).fill(NaN);
  const offset = values.length - length;
  for (let at = 0, hasSold = false; at < values.length; at++) {
    if (!Number.isFinite(values[at])) continue;
    const isSale = values[at] > QUANTITY.least;
    hasSold ||= isSale;
    if (hasSold && at >= offset) sales[at - offset] = isSale ? Math.min(QUANTITY.most, values[at]) : 0;
  }
  return sales;
}

function horizonOf({ horizon }: ItemHistory, gap: number, days: number, { year, length }: Axis): number {
  const wanted = gap / days + (positive(horizon) ?? HORIZON_YEARS.usual * year * days) / days;
  return Math.max(1, Math.round(Math.min(wanted, HORIZON_YEARS.most * year, length / 3)));
}

/** Forecasts every item, learning from all of them. The answers are in the order of the items. */
export function* forecastInSteps(catalogue: Catalogue): Generator<undefined, ItemForecast[]> {
  const { items, period } = catalogue;
  const periodsPerYear = Math.min(366, Math.max(1, positive(catalogue.periodsPerYear) ?? IN_A_YEAR[period]));
  const days = period === "day" ? Math.max(1, Math.round(periodsPerYear / IN_A_YEAR.week)) : 1;
  const year = periodsPerYear / days;
  const pace = Math.max(year, SLOWEST_PACE);
  const gap = Math.min(positive(catalogue.gap) ?? 0, MOST_YEARS * periodsPerYear);
  const longest = items.reduce((most, { values }) => Math.max(most, values.length), 0);
  const length = Math.min(longest, Math.round(MOST_YEARS * pace) * days);
  const passed = Math.floor(gap / days);
  const axis: Axis = { length: Math.ceil(length / days), year, pace, ahead: passed + Math.ceil(year) + 2 };

  const known = yield* mapInSteps(items, (item) => knownSales(item, length));
  const isWhole = known.map((sales) => sales.every((sale) => !(sale > Math.floor(sale))));
  const spikes = findSpikes(
    known,
    items.map(({ category }) => category),
  );
  spikes.forEach((spike, at) => {
    if (spike && !items[at].keepsSpikes) known[at][spike.at] = spike.capped;
  });
  const holds = yield* mapInSteps(known, (sales, at) =>
    holdFor(sales, periodsPerYear, positive(items[at].leadTime) ?? 0),
  );
  const weekdays = days > 1 ? weekdayShares(known, days) : undefined;
  const all = yield* mapInSteps(items, (item, at): Series => ({
    sales: weekdays ? toWeeks(known[at], weekdays[at]) : known[at],
    category: item.category,
    horizon: horizonOf(item, gap, days, axis),
  }));
  const newLevels = yield* mapInSteps(all, ({ sales }) => findNewLevel(sales, axis));
  newLevels.forEach((newLevel, at) => newLevel && restate(all[at].sales, newLevel));

  return yield* mapInSteps(yield* outlooks(all, axis, passed), (made, at) => {
    clearOffSeason(made.demand, all[at].sales, axis);
    const { demand, uncertainty, season, trend } = weekdays ? toDays(made, weekdays[at]) : made;
    const { values, keepsSpikes = false } = items[at];
    const [spike, newLevel] = [spikes[at], newLevels[at]];
    return {
      demand: demand.slice(Math.floor(gap), Math.floor(gap) + Math.ceil(periodsPerYear) + 1),
      periodsPerYear,
      gap,
      uncertainty,
      isWhole: isWhole[at],
      hasSales: known[at].some((sale) => sale > 0),
      season: season && {
        at: Math.max(0, (passed + season.at) * days - Math.floor(gap)),
        factor: season.factor,
        source: items.length > 1 ? season.source : "item",
      },
      trend,
      spike: spike && { ...spike, at: spike.at + values.length - length, isKept: keepsSpikes },
      newLevel: newLevel && {
        at: values.length - (axis.length - newLevel.at) * days,
        before: newLevel.before / days,
        after: newLevel.after / days,
      },
      hold: holds[at],
    };
  });
}

export function forecastCatalogue(catalogue: Catalogue): ItemForecast[] {
  return finished(forecastInSteps(catalogue));
}
