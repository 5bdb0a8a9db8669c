import { boundaryAfter, periodsUntil } from "../../data";
import type { Period } from "../../model";

/** The periods of the histories that are played. A time counts them from the histories' end, and so is negative. */
export interface Axis {
  period: Period;
  periodsPerYear: number;
  ends: number;
  isDated: boolean;
}

/** A day on which stock is looked at. */
export interface Moment {
  day: number;
  time: number;
}

export interface Timetable extends Axis {
  /** The days on which JELS plans, a week or a month apart. The first is the start. */
  reviews: Moment[];
  step: "week" | "month";
  /** The periods that were known at the start. */
  known: number;
}

export const WEEKS_IN_YEAR = 52;
export const FEWEST_WEEKS = 26;
/** Times this close are one. */
export const INSTANT = 1e-6;

export function timeOf({ ends, period }: Axis, day: number): number {
  return periodsUntil(ends, day, period);
}

export function dayAt({ ends, period }: Axis, time: number): number {
  const whole = Math.floor(time);
  const [start, end] = [whole, whole + 1].map((count) => boundaryAfter(ends, count, period));
  return Math.round(start + (time - whole) * (end - start));
}

export function weeksIn({ periodsPerYear }: Axis, periods: number): number {
  return (periods * WEEKS_IN_YEAR) / periodsPerYear;
}

/** The last year of `length` periods, but never their first third, which is there to learn from. */
export function timetableOf(axis: Axis, length: number, isMonthly: boolean): Timetable {
  const { period, periodsPerYear, ends } = axis;
  // A history of working days has fewer than seven to a week.
  const week = period === "day" ? Math.round(periodsPerYear / WEEKS_IN_YEAR) : 7;
  const most = Math.min(periodsPerYear, Math.floor((2 * length) / 3));
  const played = period === "day" ? most - (most % week) : most;
  const start = boundaryAfter(ends, -played, period);
  const days = isMonthly
    ? Array.from({ length: played }, (_, at) => boundaryAfter(start, at, period))
    : Array.from({ length: Math.round((ends - start) / week) }, (_, at) => start + week * at);
  return {
    ...axis,
    reviews: days.map((day) => ({ day, time: timeOf(axis, day) })),
    step: isMonthly ? "month" : "week",
    known: length - played,
  };
}

/** Every day of it, for a rule that is looked at between the reviews. */
export function everyDay(timetable: Timetable): Moment[] {
  const [{ day: start }] = timetable.reviews;
  return Array.from({ length: timetable.ends - start }, (_, at) => ({
    day: start + at,
    time: timeOf(timetable, start + at),
  }));
}
