import { itemKey, readingOf, stillToCome } from "../data";
import { type Arrival, demandOver, lostSalesCredit } from "../forecast";
import { USUAL_CALENDAR } from "../model";
import { type Ahead, holdReason, type Item, type StockToday } from "../problems";
import { triggerOf } from "../schedule";
import type { Solution } from "../solver";

/** What a forecast says of today's stock. */
export interface StockAhead {
  /** Sales that will be lost before an order can arrive, and the safety stock for them: not to be bought. */
  credit: number;
  /** How long so many units last, and how long a delivery takes, in years. */
  yearsOf: (units: number) => number;
  leadTime: number;
  /** Why an order should wait for the planner. */
  hold?: string;
  /** Why it would have, where the planner has accepted it. */
  accepted?: string;
}

export function creditFor(
  { forecast, leadTime, periodsIn }: Ahead,
  { problem, best }: Solution,
  arrivals: readonly Arrival[],
): number {
  if (problem.backorderRatio === 1) return 0;
  const review = periodsIn(readingOf("reviewPeriod", problem.ordering?.periodDays ?? 0, { period: "day" }));
  return (
    (1 - problem.backorderRatio) * lostSalesCredit(forecast, arrivals, leadTime, review, best.plan.cover.safetyStock)
  );
}

/** Stock on hand, and open orders without a date, are there at once. */
function arrivalsOf({ position = 0, parts }: StockToday, { forecast, source }: Ahead): Arrival[] {
  const open = parts?.lines.filter(stillToCome) ?? [];
  const size = (parts?.onOrder ?? 0) / open.reduce((sum, line) => sum + stillToCome(line), 0);
  const perDay = forecast.periodsPerYear / USUAL_CALENDAR.daysPerYear;
  const dated = open.flatMap((line) =>
    line.dueDate && line.dueDate > source.today
      ? { at: (line.dueDate - source.today) * perDay, quantity: size * stillToCome(line) }
      : [],
  );
  return [{ at: 0, quantity: dated.reduce((left, { quantity }) => left - quantity, position) }, ...dated];
}

function yearsToSell({ forecast }: Ahead, units: number): number {
  const { demand, periodsPerYear, gap } = forecast;
  let left = units;
  for (let at = 0; at < demand.length && left > 0; at++) {
    const [start, end] = [Math.max(at, gap % 1), at + 1];
    if (demand[at] * (end - start) >= left) return (start - (gap % 1) + left / demand[at]) / periodsPerYear;
    left -= demand[at] * (end - start);
  }
  return units > 0 ? Math.max(1, units / Math.max(1e-6, demandOver(forecast, periodsPerYear))) : 0;
}

/** The choice is yes, no, or a list of codes. */
function accepts(choice: string = "no", name: string | null): boolean {
  const listOf = (text: string): string => `,${text.split(",").map(itemKey).join(",")},`;
  return choice === "yes" || (choice !== "no" && name !== null && listOf(choice).includes(listOf(name)));
}

export function stockAhead(
  { ahead, given }: Item,
  stock: StockToday,
  solution: Solution | undefined,
): StockAhead | undefined {
  if (!ahead || !solution) return undefined;
  const { name, outlook } = given.inputs.offer;
  const { safetyStock, fixed } = solution.problem;
  const isPlanners = !given.reading("demand")!.series || (safetyStock ?? fixed.reorderPoint) !== undefined;
  const hold = holdReason(ahead.source, outlook?.like !== undefined, isPlanners ? 0 : triggerOf(solution));
  const isAccepted = hold !== undefined && accepts(given.reading("acceptHeld")?.choice, name);
  return {
    credit: creditFor(ahead, solution, arrivalsOf(stock, ahead)),
    yearsOf: (units) => yearsToSell(ahead, units),
    leadTime: ahead.leadTime / ahead.forecast.periodsPerYear,
    hold: isAccepted ? undefined : hold,
    accepted: isAccepted ? hold : undefined,
  };
}
