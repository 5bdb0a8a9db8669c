import { dayText } from "../cells";
import { boundaryAfter, type Data } from "../data";
import { counted, figure, INPUTS } from "../model";
import type { DatedForecast } from "./forecasts";

const ONE_ROW =
  "A formula that is given one row cannot learn from the other items. Pass the whole table for a better forecast.";

/** "on 2026-03-04", "in the week of 2026-03-02", or with no dates "in month 7". */
export function whenIn({ history, ends, period, isDated }: DatedForecast, at: number): string {
  if (!isDated) return `in ${period} ${at + 1}`;
  const day = dayText(boundaryAfter(ends, at - history.length, period));
  return period === "day" ? `on ${day}` : `in the ${period} of ${day}`;
}

/** What was changed in the history before it was forecast, and what the forecast could not see. */
export function setAsideNotes(source: DatedForecast, { scope }: Data): string[] {
  const { spike } = source.base;
  const notes = scope === "excerpt" && source.history.length > 0 ? [ONE_ROW] : [];
  if (spike && !spike.isKept) {
    notes.push(
      `It sold ${figure(source.history[spike.at])} ${whenIn(source, spike.at)}, which was taken as a one-off and capped at ${figure(spike.capped)}. To count it all, set ${INPUTS.keepSpikes.label} to yes.`,
    );
  }
  return notes;
}

/** So few sales say little of how large the next may be, and a level of this many times their sum is a guess. */
const THIN = { sales: 5, times: 2 };

function thinReason({ history }: DatedForecast, level: number): string | undefined {
  let [sales, sold] = [0, 0];
  for (let at = 0; at < history.length && sales < THIN.sales; at++) {
    if (history[at] > 0) [sales, sold] = [sales + 1, sold + history[at]];
  }
  return sales > 0 && sales < THIN.sales && level > THIN.times * sold
    ? `it would keep ${figure(Math.round(level))} in stock or on order, and has only ever sold ${figure(sold)}`
    : undefined;
}

/** One short run of sales, and then none, may be a season or the end. Months are too few for chance to be ruled out. */
const ONE_RUN = { least: 3, most: 6, silence: 2 };

function oneRunReason({ history, period }: DatedForecast, level: number): string | undefined {
  if (period !== "month") return undefined;
  const sold = Array.from(history, (sale, at) => (sale > 0 ? at : -1)).filter((at) => at >= 0);
  const [run, last] = [sold.length, sold.at(-1) ?? 0];
  const silence = history.slice(last + 1).filter((sale) => sale === 0).length;
  const isOneRun = run >= ONE_RUN.least && run <= ONE_RUN.most && last - sold[0] === run - 1;
  return isOneRun && silence >= ONE_RUN.silence && level > 0
    ? `it sold for ${counted(run, period)}, and nothing in the ${figure(silence)} since`
    : undefined;
}

/**
 * Why an order should wait for the planner. `level` is the least position that the forecast calls for. Only a demand that
 * rests on the item's own history is ever held.
 */
export function holdReason(source: DatedForecast, hasLikeItem: boolean, level: number): string | undefined {
  const {
    base: { hold },
    period,
    planned,
  } = source;
  if (planned || hasLikeItem) return undefined;
  if (!hold) return thinReason(source, level) ?? oneRunReason(source, level);
  return hold.reason === "short history"
    ? `it has only ${counted(hold.periods, period)} of history, and needs ${figure(hold.needed)}`
    : `it has sold nothing for ${counted(hold.silence, period)}, far longer than ever before`;
}
