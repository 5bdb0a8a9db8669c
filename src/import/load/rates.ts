import { Remarks } from "../../cells";
import { currencyIn, currencyNamed, says } from "../../language";
import { currencyCode } from "../../model";
import { profileOf } from "../detect/profile";
import { allOf } from "../mapping/findings";
import type { Mapping } from "../mapping/mapping";
import { rateColumns } from "../mapping/rate-columns";
import { readNumber } from "./read-number";
import { lineDatesOf } from "./timeline";

/** Each currency's rate, which is its latest where the table has dates; and the currency that they are in, if the table says. */
export function readRates({ findings, today }: Mapping): { rates: Map<string, number>; base?: string } {
  const rates = new Map<string, number>();
  let base: string | undefined;
  for (const table of allOf(findings, "tables").filter(({ role }) => role === "exchange rates")) {
    const { grid, header, rows, time, columns } = table;
    const named = rateColumns(header);
    const currency = named?.currency.column ?? columns.key;
    const rate =
      named?.rate ??
      header.cells.find((cell) => cell !== time?.cell && profileOf(grid, rows, cell.column).numbers > 0.5);
    if (!rate) continue;
    const dayAt = (row: number): number => (time ? lineDatesOf(table).moments[row] || 0 : 0);
    for (const row of rows.filter((each) => dayAt(each) <= today).sort((one, other) => dayAt(one) - dayAt(other))) {
      const code = currencyNamed(table.textAt(row, currency));
      const value = readNumber(grid.source(row, rate.column), "", new Remarks())?.value ?? 0;
      if (code && value > 0) rates.set(code, says(rate.text, "perHomeMoney") ? 1 / value : value);
    }
    const stated = currencyIn(rate.label);
    base ??= stated ? currencyCode(stated) : [...rates].find(([, value]) => value === 1)?.[0];
  }
  return { rates, base };
}
