import { type Cell, dayOf, formatFacts, isFormatted, memoize, tidy } from "../cells";
import { LANGUAGES } from "./packs/all";
import { MONTHS } from "./packs/english";
import { folded } from "./translate";

/** A day as Excel counts them, read day first and month first: "03/04/2025" may be either. NaN where it cannot be. */
export type Days = readonly [dayFirst: number, monthFirst: number];

/** Excel has no dates from here on, whatever a cell's format. */
const YEAR_10000 = dayOf(10_000, 1, 1);

const MONTH_NUMBERS = new Map(
  [...LANGUAGES.map(({ months = [] }) => months), MONTHS].flatMap((months) =>
    months.flatMap((names, index) => names.split(" ").map((name) => [folded(name), index + 1] as const)),
  ),
);

/** From 1, in any language. */
export function monthNumber(word: string): number | undefined {
  return MONTH_NUMBERS.get(folded(word));
}

function dayNumber(year: number, month: number, date: number): number {
  const isReal = month >= 1 && month <= 12 && date >= 1 && date <= 31 && (year < 100 || (year >= 1950 && year <= 2100));
  return isReal ? dayOf(year < 100 ? 2000 + year : year, month, date) : NaN;
}

function either(dayFirst: number, monthFirst: number = dayFirst): Days | undefined {
  return Number.isNaN(dayFirst) && Number.isNaN(monthFirst) ? undefined : [dayFirst, monthFirst];
}

function daysOfNumber(value: number): Days | undefined {
  if (value > 32_000 && value < 73_000) return either(Math.floor(value));
  const isPacked = Number.isInteger(value) && value > 19_500_000;
  return isPacked ? either(dayNumber(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100)) : undefined;
}

const daysOfText = memoize((typed: string): Days | undefined => {
  const text = tidy(typed);
  if (/^\d{5}(\.\d+)?$|^\d{8}$/.test(text)) return daysOfNumber(Number(text));
  const [first, second, third] = /^(\d{1,4})[-/.] ?(\d{1,2})[-/.] ?(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (third !== undefined) {
    return first > 31
      ? either(dayNumber(first, second, third))
      : either(dayNumber(third, second, first), dayNumber(third, first, second));
  }
  const numbers = text.match(/\d+/g)?.map(Number) ?? [];
  const words = numbers.length === 2 ? (text.match(/\p{L}+/gu) ?? []) : [];
  // The last, since the French and Spanish "mar" is Tuesday too.
  const month = words.length <= 5 ? words.flatMap((word) => monthNumber(word) ?? []).at(-1) : undefined;
  const [date, year] = numbers[0] > 31 ? numbers.reverse() : numbers;
  return month ? either(dayNumber(year, month, date)) : undefined;
});

/** The day that a date or a time stamp falls on. */
export function daysOf(cell: Cell): Days | undefined {
  if (typeof cell === "number") return daysOfNumber(cell);
  if (typeof cell !== "string") {
    const isDate = isFormatted(cell) && formatFacts(cell.format).isDate && cell.value >= 0 && cell.value < YEAR_10000;
    return isDate ? either(Math.floor(cell.value)) : undefined;
  }
  // Time stamps are many and their days are few, so the time comes off before the text is looked up.
  const colon = cell.indexOf(":");
  let end = colon < 0 ? cell.length : colon;
  if (colon >= 0) while (end > 0 && cell[--end] !== " " && cell[end] !== "T");
  return end >= 5 && end <= 40 ? daysOfText(cell.slice(0, end).replace(/,$/, "")) : undefined;
}
