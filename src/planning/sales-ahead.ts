import { boundaryAfter, boundaryAt, monthsIn, periodsUntil, readingOf } from "../data";
import { runningTotal, varianceTerms } from "../forecast";
import { type Problem, USUAL_CALENDAR } from "../model";
import { calendarDaysIn, hasSafetyGoal, type Item } from "../problems";
import { lotOf, type Sales, type Supply } from "../schedule";
import type { Solution } from "../solver";

const YEAR = USUAL_CALENDAR.daysPerYear;

/** Months that sell within this share of their mean make a lot differ by a twentieth, which costs next to nothing. */
const STEADY_WITHIN = 0.1;

/** The lead time, and the time between two looks, as the calendar counts them. */
export function timingOf(
  { given }: Item,
  { ordering, leadTimeDemand }: Problem,
): Pick<Supply, "leadDays" | "reviewDays"> {
  const review = readingOf("reviewPeriod", ordering?.periodDays ?? 0, { period: "day" });
  return {
    leadDays: leadTimeDemand === undefined ? 0 : calendarDaysIn(given.reading("leadTime"), given),
    reviewDays: calendarDaysIn(review, given),
  };
}

function isSteady(by: Sales["by"]): boolean {
  const [span, count] = [28, 13];
  const mean = by(span * count) / count;
  for (let at = 0; at < count; at++) {
    if (Math.abs(by((at + 1) * span) - by(at * span) - mean) > STEADY_WITHIN * mean) return false;
  }
  return true;
}

/** A planner's own list of needs, with no history behind it: where it ends, and where its periods start. */
function ownList({ given, ahead }: Item, lotDays: number): Pick<Sales, "ends" | "periodStarts" | "periodDays"> {
  const { planned, history, today } = ahead!.source;
  const series = given.inputs.offer.outlook?.planned ?? given.reading("demand")!.series;
  if (!planned || !series || !given.reading("demand")!.series || history.some((sold) => sold > 0)) return {};
  const [ends, { period }] = [planned[1] + 1, series];
  const boundary = series.ends ?? boundaryAt(today, period);
  const next = Math.floor(periodsUntil(boundary, today, period)) + 1;
  const periodStarts: number[] = [];
  for (let count = next; boundaryAfter(boundary, count, period) - today < ends; count++) {
    periodStarts.push(boundaryAfter(boundary, count, period) - today);
  }
  const months = monthsIn(period);
  const periodDays = months && series.ends === undefined ? (months * YEAR) / 12 : undefined;
  // A month's need is not bought at once where a lot lasts a few days.
  const isLong = (months ?? 0) * 30 > 2 * lotDays;
  const hasOwnDays =
    given.has("orderCycle") ||
    (given.has("reviewPeriod") && given.value("reviewPeriod")! > ends / (periodStarts.length + 1));
  return isLong || hasOwnDays ? { ends } : { ends, periodStarts, periodDays };
}

/** The demand that the plan was made for, day by day. `exposure` is the days that one order must cover. */
export function salesOf(item: Item, solution: Solution, exposure: number): Sales {
  const { problem } = solution;
  const { ahead, given } = item;
  const variance = problem.deviation ** 2 + (problem.ordering?.periodVariance ?? 0);
  if (!ahead) {
    const perDay = problem.demand / YEAR;
    const perUnit = exposure > 0 ? variance / (perDay * exposure) : 0;
    return { by: (day) => perDay * day, perUnit, perSquare: 0, isSteady: true, isForecast: false };
  }
  const { forecast } = ahead;
  const total = runningTotal(forecast);
  // 52 periods a year are weeks, which last 7 days.
  const perDay = forecast.periodsPerYear === 52 ? 1 / 7 : forecast.periodsPerYear / YEAR;
  const { ends, periodStarts, periodDays } = ownList(item, (YEAR * lotOf(solution)) / problem.demand);
  const by = (day: number): number => total(perDay * Math.min(day, ends ?? Infinity));
  const mean = by(exposure);
  const learnt = hasSafetyGoal(given) ? varianceTerms(forecast, perDay * exposure) : { perUnit: 0, perSquare: 0 };
  const expected = mean * (learnt.perUnit + learnt.perSquare * mean);
  // The plan's own variance also has late deliveries in it, or a stated deviation.
  const scale = expected > 0 ? variance / expected : 1;
  return {
    by,
    perUnit: expected > 0 || mean === 0 ? scale * learnt.perUnit : variance / mean,
    perSquare: scale * learnt.perSquare,
    isSteady: ends === undefined && isSteady(by),
    isForecast: true,
    isMonthly: monthsIn(ahead.source.period) !== undefined,
    ends,
    periodStarts,
    periodDays,
  };
}
