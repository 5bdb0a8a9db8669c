import { memoize } from "../cells";
import { boundaryAfter, boundaryAt, compareCodes, orderKey } from "../data";
import { type Answer, bySupplier, type Steps } from "../planning";
import {
  HORIZON,
  Needs,
  ordersOfTheYear,
  type PlannedOrder,
  type ProjectedPeriod,
  projectStock,
  type Receipt,
  receiptsFor,
} from "../schedule";

/** One item's year. */
export interface ItemSchedule {
  answer: Answer;
  needs: Needs;
  orders: readonly PlannedOrder[];
  receipts: readonly Receipt[];
}

export type SchedulePeriod = "day" | "week" | "month";

function suppliersSchedules(answers: readonly Answer[]): ItemSchedule[] {
  const orders = ordersOfTheYear(
    answers.map(({ line }) => ({
      supply: line!.supply!,
      quantity: line!.quantity,
      ordersOn: !line!.isDiscontinued && (!line!.held || line!.held.isAfterPlacing === true),
    })),
  );
  return answers.map((answer, at) => {
    const needs = new Needs(answer.line!.supply!);
    const expedited = (answer.actions ?? []).flatMap((action) => (action.kind === "Expedite" ? action.order : []));
    return { answer, needs, orders: orders[at], receipts: receiptsFor(needs, orders[at], expedited) };
  });
}

/** Items whose orders hang on one another's go together, and any other by itself. */
function groupsOf(answers: readonly Answer[]): Answer[][] {
  const stocked = answers.filter(({ line }) => line?.supply).map((answer) => ({ answer }));
  return bySupplier(stocked).flatMap((group) => {
    const all = group.map(({ answer }) => answer).sort(compareCodes);
    const isJoined = all.some(({ line }) => line!.supply!.round ?? line!.supply!.minimumValue > 0);
    return isJoined ? [all] : all.map((answer) => [answer]);
  });
}

const known = new WeakMap<readonly Answer[], ItemSchedule[]>();

/** The year of every item that has a plan and a position, in the order of the answers. */
export function* schedulesOf(answers: readonly Answer[]): Steps<ItemSchedule[]> {
  if (known.has(answers)) return known.get(answers)!;
  const made = new Map<Answer, ItemSchedule>();
  for (const group of groupsOf(answers)) {
    for (const schedule of suppliersSchedules(group)) made.set(schedule.answer, schedule);
    yield { stage: "Scheduling", share: made.size / answers.length };
  }
  const all = answers.flatMap((answer) => made.get(answer) ?? []);
  known.set(answers, all);
  return all;
}

/** One item's year, with no work on those that have no bearing on it. */
export function scheduleFor(answer: Answer, answers: readonly Answer[]): ItemSchedule | undefined {
  const group = groupsOf(answers.filter((other) => other.line && orderKey(other) === orderKey(answer))).find((each) =>
    each.some(({ line }) => line === answer.line),
  );
  return group && suppliersSchedules(group).find((each) => each.answer.line === answer.line);
}

const startsOf = memoize((key: string): number[] => {
  const [period, today] = [key.split(" ")[0] as SchedulePeriod, Number(key.split(" ")[1])];
  const starts = [0];
  while (starts.at(-1)! < HORIZON) starts.push(boundaryAfter(boundaryAt(today, period), starts.length, period) - today);
  // No order is planned beyond the year, so the last period ends with it.
  return [...starts.slice(0, -1), HORIZON];
});

/** The days, counted from today, on which the year's periods start; and last the day after it. */
export function periodStarts(today: number, period: SchedulePeriod): readonly number[] {
  return startsOf(`${period} ${today}`);
}

export function projectionOf({ needs, receipts }: ItemSchedule, period: SchedulePeriod): ProjectedPeriod[] {
  return projectStock(needs, receipts, periodStarts(needs.supply.today, period));
}

/** The same year, should no open order be expedited. */
export function asThingsStand(schedule: ItemSchedule): ItemSchedule {
  return { ...schedule, receipts: receiptsFor(schedule.needs, schedule.orders, []) };
}
