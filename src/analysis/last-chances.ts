import type { Planned } from "../planning";
import { lastDayBefore, plannedLots } from "../schedule";

/** An order that is not due today, but cannot wait for next week, since a price rises or the supplier closes. */
export interface LastChance {
  name: string | null;
  location?: string;
  day: number;
}

const WEEK = 7;

/** With no Review period the plan counts on a look every day, which a buyer who comes once a week would miss. */
export function lastChances(answers: readonly Planned[]): LastChance[] {
  return answers
    .flatMap(({ name, location, line }): LastChance | [] => {
      const supply = line?.supply;
      if (!supply || supply.reviewDays > 0 || line.held || line.isDiscontinued) return [];
      const { closures, priceChanges, solution, position, today } = supply;
      const rises = priceChanges.filter(({ levels }) => levels[0].unitPrice > solution.problem.levels[0].unitPrice);
      const ends = [...closures.map((each) => lastDayBefore(each, supply)), ...rises.map(({ from }) => from - 1)];
      const last = Math.max(0, ...ends.filter((day) => day < WEEK));
      if (last === 0) return [];
      const [[next]] = plannedLots([{ ...supply, position: position + line.quantity }], "after today");
      return next && Math.floor(next.day) <= last ? { name, location, day: today + Math.floor(next.day) } : [];
    })
    .sort((one, other) => one.day - other.day);
}
