import { formatFacts } from "./number-format";

// A workbook may count its days from 1904. Within JELS they count from 1900, so dates change on the way in and out.

/** How many days later the count starts. */
export const DAYS_TO_1904 = 1462;
/** A smaller number in a date's format is a time of day or a duration, which is the same in both. */
const EARLIEST_DAY = 15_000;

function isDay(value: number, format: string | undefined): boolean {
  return value >= EARLIEST_DAY && format !== undefined && formatFacts(format).isDate;
}

/** A number from a workbook whose count starts `lateBy` days after ours. */
export function fromDateSystem(value: number, format: string | undefined, lateBy: number): number {
  return lateBy > 0 && isDay(value + lateBy, format) ? value + lateBy : value;
}

export function toDateSystem(value: number, format: string | undefined, lateBy: number): number {
  return lateBy > 0 && isDay(value, format) ? value - lateBy : value;
}
