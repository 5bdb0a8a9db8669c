import { INPUTS, USUAL_CALENDAR } from "../model";
import type { Given } from "./given";

/** Where the year has fewer working days, what counts calendar days is restated in working ones, as all else is. */
export function applyCalendarDays(given: Given): void {
  const { daysPerYear, daysPerWeek } = given.calendar;
  const worked =
    daysPerYear < USUAL_CALENDAR.daysPerYear
      ? daysPerYear / USUAL_CALENDAR.daysPerYear
      : daysPerWeek / USUAL_CALENDAR.daysPerWeek;
  if (worked === 1) return;
  for (const reading of given.readings.all()) {
    const { key, unit, value } = reading;
    if (!unit.isCalendar || unit.period !== "day") continue;
    const { kind } = INPUTS[key];
    const factor =
      kind === "duration" || kind === "stock" ? worked : kind === "deviation" ? worked ** -0.5 : 1 / worked;
    // A year of 365 days already counts calendar days; only a week is then shorter.
    if (
      daysPerYear < USUAL_CALENDAR.daysPerYear ||
      given.reading("demand")?.unit.period === "week" ||
      given.reading("demand")?.unit.isWorking
    ) {
      given.replace({ ...reading, value: value * factor, unit: { ...unit, isCalendar: false } });
    }
  }
}
