import type { ItemForecast } from "./item-forecast";

/** The normal's 90th percentile: four periods in five should fall inside the band. */
const BAND = 1.2816;

/** Σ demand^power over so many periods from today. Past the forecast's end, its last year repeats. */
function sumOver({ demand, gap, periodsPerYear }: ItemForecast, periods: number, power: 1 | 2): number {
  const [start, year] = [gap % 1, Math.min(demand.length, Math.round(periodsPerYear))];
  const between = (from: number, to: number): number => {
    let sum = 0;
    for (let at = Math.floor(from); at < to; at++) {
      sum += (power === 1 ? demand[at] : demand[at] ** 2) * (Math.min(to, at + 1) - Math.max(from, at));
    }
    return sum;
  };
  const beyond = start + periods - demand.length;
  if (!(beyond > 0)) return periods > 0 ? between(start, start + periods) : 0;
  const lastYear = demand.length - year;
  const years = Math.floor(beyond / year) * between(lastYear, demand.length);
  return between(start, demand.length) + years + between(lastYear, lastYear + (beyond % year));
}

/** Demand expected over so many periods from today, which may be a fraction. */
export function demandOver(forecast: ItemForecast, periods: number): number {
  return sumOver(forecast, periods, 1);
}

/** The level has wandered through all of `wait`, but through only a third of the periods themselves, on average. */
function varianceOf(forecast: ItemForecast, mean: number, squares: number, periods: number, wait: number): number {
  const { perUnit, perSquare, seen, level, drift } = forecast.uncertainty;
  const noise = (1 + periods / seen) * (perUnit * mean + perSquare * squares);
  const variance = noise + (level + drift * (periods + 3 * wait)) * mean * mean;
  // Units that come one at a time vary at least this much, however steady the history looks.
  return forecast.isWhole ? Math.max(mean, variance) : variance;
}

/** The variance of total demand over so many periods from today. It never falls as they grow. */
export function varianceOver(forecast: ItemForecast, periods: number): number {
  return varianceOf(forecast, demandOver(forecast, periods), sumOver(forecast, periods, 2), periods, forecast.gap);
}

/** The 10th and 90th percentiles of `demand[at]`, by Wilson and Hilferty's rule for a gamma, kept around the mean. */
export function bandAt(forecast: ItemForecast, at: number): { low: number; high: number } {
  const mean = forecast.demand[at];
  if (!(mean * mean > 0)) return { low: 0, high: mean };
  const spread = varianceOf(forecast, mean, mean * mean, 1, Math.floor(forecast.gap) + at) / (9 * mean * mean);
  const percentile = (factor: number): number => mean * Math.max(0, 1 - spread + factor * Math.sqrt(spread)) ** 3;
  return { low: Math.min(mean, percentile(-BAND)), high: Math.max(mean, percentile(BAND)) };
}

/** `demandOver`, for a caller that asks of many times. */
export function runningTotal(forecast: ItemForecast): (periods: number) => number {
  const { demand, gap } = forecast;
  const sums = new Float64Array(demand.length + 1);
  for (let at = 0; at < demand.length; at++) sums[at + 1] = sums[at] + demand[at];
  const year = Math.min(demand.length, Math.round(forecast.periodsPerYear));
  const yearly = sums[demand.length] - sums[demand.length - year];
  const upTo = (time: number): number => {
    const years = time < demand.length ? 0 : Math.floor((time - demand.length) / year) + 1;
    const within = time - years * year;
    const at = Math.floor(within);
    return years * yearly + sums[at] + demand[at] * (within - at);
  };
  const past = upTo(gap % 1);
  return (periods) => (periods > 0 ? upTo((gap % 1) + periods) - past : 0);
}

/** For demand that is spread evenly over so many periods with a mean of m in all, a variance of perUnit·m + perSquare·m². */
export function varianceTerms(
  { uncertainty, gap }: ItemForecast,
  periods: number,
): { perUnit: number; perSquare: number } {
  const { perUnit, perSquare, seen, level, drift } = uncertainty;
  const unsure = 1 + periods / seen;
  return {
    perUnit: unsure * perUnit,
    perSquare: (unsure * perSquare) / Math.max(1, periods) + level + drift * (periods + 3 * gap),
  };
}
