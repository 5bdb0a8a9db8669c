import { clockDay } from "../../cells";
import { boundaryAfter } from "../../data";
import { daysOfHeading, says } from "../../language";
import { datesAcross, periodHeadings } from "../load/period-dates";
import { lineDatesOf } from "../load/timeline";
import { allOf, type Findings } from "../mapping/findings";
import { SheetTable } from "../mapping/table";
import { titlesOf } from "./sheet/log-columns";

/** The first day of its demand, and the day after the last. */
function spanOf(table: SheetTable): [from: number, until: number] | undefined {
  if (table.log) {
    const { distinct = [], named } = table.time && table.hasDemand ? lineDatesOf(table) : {};
    return named || distinct.length === 0 ? undefined : [distinct[0], distinct.at(-1)! + 1];
  }
  const dates = table.kind === "items" ? datesAcross(table) : undefined;
  return dates && [boundaryAfter(dates.ends, -1 - dates.slots.at(-1)!, table.columns.history!.period!), dates.ends];
}

/** A sheet called Forecast often holds the history to forecast from, so a title is not enough: the dates must agree. */
function whyForecast(table: SheetTable, sales: readonly SheetTable[]): string | undefined {
  const headings = periodHeadings(table);
  const titles = [...titlesOf(table.grid, table.header), ...headings.filter((cell) => typeof cell === "string")];
  const isTitled = titles.some((title) => says(title, "forecast"));
  const others = sales.filter((other) => other !== table);
  const span = spanOf(table);
  if (!span) {
    const isNumbered = headings.length > 0 && headings.every((cell) => /\d/.test(String(cell)) && !daysOfHeading(cell));
    const isNeeded = titles.some((title) => says(title, "requirements")) || (isTitled && others.length > 0);
    return isNumbered && isNeeded ? "it numbers the periods to come" : undefined;
  }
  const ends = others.flatMap((other) => spanOf(other)?.[1] ?? []);
  if (ends.length === 0) return undefined;
  if (isTitled && span[1] > Math.max(...ends)) return "it is titled a forecast, and runs on past the sales";
  return !table.log && span[0] >= clockDay() && span[0] > Math.min(...ends) - 1
    ? "its periods are still to come"
    : undefined;
}

/** Tells the planner's forecast from the sales beside it, which no table's own shape does. */
export function withForecastTables(all: readonly Findings[]): readonly Findings[] {
  const sales = allOf(all, "tables").filter(
    ({ role, log, columns }) => (role === "items" || role === "sales") && (log ?? columns.history),
  );
  const forecasts = new Map<SheetTable, SheetTable>();
  for (const table of sales) {
    const why =
      table.parts.correction?.role || (table.log && sales.length === 1) ? undefined : whyForecast(table, sales);
    if (why) forecasts.set(table, new SheetTable(table.grid, { ...table.parts, role: "forecast", why }));
  }
  return forecasts.size === 0
    ? all
    : all.map((found) => ({ ...found, tables: found.tables.map((table) => forecasts.get(table) ?? table) }));
}
