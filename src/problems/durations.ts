import { type Data, periodOf, type Reading } from "../data";
import { periodsIn, USUAL_CALENDAR } from "../model";
import type { Given } from "./given";

/** A duration as a share of a year, by way of the period that demand is given in, as all its other uses go. */
export function yearsIn(duration: Reading | undefined, given: Given): number {
  const demand = given.reading("demand");
  if (!duration || !demand) return 0;
  const [own, { calendar }] = [periodOf(demand), given];
  return (duration.value * periodsIn(periodOf(duration), own, calendar)) / periodsIn("year", own, calendar);
}

/** As the calendar counts it. A year is 52 weeks in some sums and 365 days in others, which must not move a date. */
export function calendarDaysIn(duration: Reading | undefined, given: Given): number {
  const days = yearsIn(duration, given) * USUAL_CALENDAR.daysPerYear;
  return Math.abs(days - Math.round(days)) < 0.003 * days + 1e-9 ? Math.round(days) : days;
}
export function planningDay({ asOf, today }: Data): number {
  return asOf ?? today;
}
