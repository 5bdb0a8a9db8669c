import { counted, figure, isRandom, type Problem } from "../model";
import { type Answer, openQuestions, reorderPointOf } from "../planning";
import { fullCost, ordersPerYear, type Solution } from "../solver";
import { orderUpTo } from "./figures";
import type { Format, Table } from "./table";

/** Whether the choice between price levels turns on purchases, so that the cost without them would mislead. */
export function turnsOnPurchases({ objective, levels }: Problem): boolean {
  return objective === "buyer" && levels.length > 1;
}

export interface KeyFigure {
  name: string;
  value: number;
  format: Format;
}

/** Those that have a value. */
export function keyFiguresAmong(all: readonly [string, number | undefined | false, Format][]): KeyFigure[] {
  return all.flatMap(([name, value, format]) => (typeof value === "number" ? [{ name, value, format }] : []));
}

/** The best plan in a few figures, with the cost that decides before the others. */
export function keyFigures(solution: Solution): KeyFigure[] {
  const [{ problem }, { plan }] = [solution, solution.best];
  const { unitPrice, surcharge } = plan.level;
  const isBuyers = problem.objective === "buyer";
  return keyFiguresAmong([
    [
      isBuyers ? (unitPrice > 0 ? "Cost a year, with purchases" : "Cost a year") : "Joint cost a year",
      fullCost(solution),
      "money",
    ],
    [isBuyers ? "Purchases" : "Purchases a year, on top", unitPrice > 0 && plan.purchases, "money"],
    ["Ordering, stock and freight", isBuyers && unitPrice > 0 && plan.buyerCost, "money"],
    ["Its part of the shared orders", problem.together?.share, "money"],
    ["Order quantity", plan.orderQuantity, "quantity"],
    ["Reorder point", reorderPointOf(plan, problem), "quantity"],
    ["Order up to", orderUpTo(plan, problem), "quantity"],
    [surcharge > 0 ? "Price of the last units" : "Unit price", unitPrice > 0 && unitPrice, "price"],
    ["Orders a year", ordersPerYear(plan, problem), "tenths"],
  ]);
}

/** Under the buyer objective, the cost without purchases is played down. */
export function withDecidingCost(table: Table, problem: Problem | undefined): Table {
  if (!problem || !turnsOnPurchases(problem)) return table;
  return {
    ...table,
    columns: table.columns.map((column) => ({ ...column, isAside: column.heading === "Total cost (ITC)" })),
  };
}

export function tally(answers: readonly Answer[]): string {
  const failed = answers.filter(({ faults }) => faults.length > 0).length;
  const idle = answers.filter(({ isIdle }) => isIdle).length;
  const solved = `${counted(answers.length - failed - idle, "item")} solved${idle > 0 ? `; ${figure(idle)} with no demand` : ""}`;
  const open = openQuestions(answers).length;
  const asked = open > 0 ? ` Check ${counted(open, "open question")}.` : "";
  return (
    (failed === 0 ? `${solved}.` : `${solved}; ${figure(failed)} ${failed === 1 ? "needs" : "need"} attention.`) + asked
  );
}

/** A target that is given, and so is listed among the inputs, must not seem to be met by safety stock that is not there. */
export function idleTargetSentence(answers: readonly Answer[]): string | undefined {
  const problems = answers.flatMap(({ solution }) => solution?.problem ?? []);
  const idle = problems.filter((each) => (each.serviceLevel ?? each.fillRate) !== undefined && !isRandom(each));
  if (idle.length === 0) return undefined;
  const target = idle[0].serviceLevel === undefined ? "Fill rate" : "Service level";
  const whose = idle.length < problems.length ? ` on ${counted(idle.length, "item")}` : "";
  return `The ${target} has no effect${whose}: demand over the lead time has no deviation. To get safety stock from it, give a Lead time and a Demand std dev or a history.`;
}
