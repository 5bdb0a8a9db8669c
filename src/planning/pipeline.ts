import { type Data, givesAny, itemKey } from "../data";
import { type InputKey, INPUTS, mapInSteps } from "../model";
import { forecastIfNeeded, historyOf, itemOf } from "../problems";
import { fairDeal } from "../solver";
import { withActions } from "./actions";
import { withFinalQuantities } from "./final-quantities";
import { checkOnHistory } from "./history-check";
import { applyLimits } from "./limits";
import { amended, bySupplier, type Member, noted, type Planned, refused, updated } from "./member";
import { overallPrice, revisedPrice, withOverallVerdict } from "./overall-fill";
import { onAllotment, onBestQuote } from "./quotes";
import { withFreightShared } from "./shared-freight";
import { sharedNote, shareOrders } from "./shared-orders";
import { type Progress, reporting, type Steps } from "./steps";
import { orderToday, PASS_THE_TABLE } from "./todays-order";

/** Inputs that make one item's plan depend on the others, and those that make its order do so. */
const JOINS_PLANS: readonly InputKey[] = ["sharedOrderCost", "stockBudget", "storageSpace", "overallFillRate"];
const BY_VALUE: readonly InputKey[] = ["minimumOrderValue", "freeFreightAbove"];
const JOINS_ITEMS: ReadonlySet<InputKey> = new Set([...JOINS_PLANS, ...BY_VALUE, "onHand"]);

/** For each supplier, whether there is only one item that it quotes for. */
function soleItems({ items, scope }: Data, isByValue: boolean): (supplier: string | undefined) => boolean {
  if (items.length === 1 || !isByValue) return () => items.length === 1 && scope !== "excerpt";
  const counts = new Map<string, number>();
  for (const { supplier = "" } of items.flat()) counts.set(itemKey(supplier), (counts.get(itemKey(supplier)) ?? 0) + 1);
  return (supplier = "") => counts.get(itemKey(supplier)) === 1;
}

/** A supplier that quotes for many items may win only one, whose order must then meet its terms by itself. */
function withSoleWinners(data: Data, members: readonly Member[]): Member[] {
  const replanned = bySupplier(members).flatMap(([member, other]) => {
    const { index, allotment } = member.answer;
    if (other || allotment.isAlone || !BY_VALUE.some((key) => member.item.given.has(key))) return [];
    const { item, answer } = onAllotment(data, index, { ...allotment, isAlone: true });
    return amended(
      { ...member, item },
      { solution: answer.solution, faults: answer.faults, allotment: answer.allotment },
    );
  });
  return updated(members, replanned);
}

function asExcerpt(member: Member): Member {
  const { given } = member.item;
  const key = JOINS_PLANS.find((each) => given.has(each) && (each !== "storageSpace" || given.has("unitVolume")));
  if (key) {
    return refused(member, {
      message: `With ${key === "overallFillRate" ? "an" : "a"} ${INPUTS[key].label}, this item's plan depends on the others. ${PASS_THE_TABLE}`,
    });
  }
  return BY_VALUE.some(
    (each) => given.has(each) && !(each === "freeFreightAbove" && member.answer.allotment.earnsFreeFreight),
  )
    ? noted(member, "The supplier's terms by value are for its whole order, so this row's plan leaves them out.")
    : member;
}

function* planAcross(data: Data, solved: readonly Member[]): Steps<Member[]> {
  const isExcerpt = data.scope === "excerpt";
  const { members, groups } = yield* shareOrders(
    isExcerpt ? solved.map(asExcerpt) : withFreightShared(data, withSoleWinners(data, solved)),
  );
  const limited = yield* applyLimits(members, groups);
  return limited.map((member) => (member.answer.shared ? noted(member, sharedNote(member.answer.shared)) : member));
}

/** Each round plans every item again, so an Overall fill rate gets only a few. */
const MOST_ROUNDS = 4;

function* planTogether(
  data: Data,
  isAlone: (supplier: string | undefined) => boolean,
  hasOverallTarget: boolean,
): Steps<Member[]> {
  const { items, scope } = data;
  const asFirstOffered = mapInSteps(items, ([{ supplier }], index) =>
    itemOf(data, index, { offer: 0, isAlone: isAlone(supplier) }),
  );
  const pricing = { stage: "Meeting the overall fill rate", share: 0 };
  let price = hasOverallTarget ? overallPrice(yield* reporting(asFirstOffered, pricing)) : undefined;
  for (let round = 1; ; round++) {
    const solved: Member[] = [];
    for (let index = 0; index < items.length; index++) {
      solved.push(onBestQuote(data, index, isAlone, price));
      yield { stage: "Solving", share: index / items.length };
    }
    const members = yield* planAcross(data, solved);
    price = price && round < MOST_ROUNDS ? yield* reporting(revisedPrice(members, price), pricing) : undefined;
    if (price) continue;
    const planned = hasOverallTarget ? withOverallVerdict(members) : members;
    const ordered = yield* reporting(orderToday(planned, scope === "excerpt"), {
      stage: "Working out today's orders",
      share: 0,
    });
    return data.asOf === undefined ? withActions(withFinalQuantities(data, ordered)) : ordered;
  }
}

/** The final plan, tried on the item's history and set beside the buyer's own choice. */
function reviewed(data: Data, { item, answer }: Member): Planned {
  // A past day's plan is wanted only for its orders.
  if (data.asOf !== undefined) return answer;
  const { cycle, scarcity } = answer.allotment;
  const isReplanned = (cycle ?? scarcity) && historyOf(item.given);
  // A forecast is replayed with the other items, which `historyVerdict` does for those that want it.
  const check =
    answer.solution && !item.ahead
      ? checkOnHistory(isReplanned ? itemOf(data, answer.index, answer.allotment) : item)
      : undefined;
  const deal = answer.solution && fairDeal(answer.solution);
  return (check ?? deal) ? Object.assign({}, answer, check, { deal }) : answer;
}

/**
 * The one way from data to answers, for the formulas, the pane, the command and the library: quotes, items, shared
 * orders, limits, today's order. Where items are independent, each answer comes at once, so that none need be held.
 */
export function* planInSteps(data: Data, only?: string): Generator<Planned | Progress> {
  const { items } = data;
  const isWanted = (index: number): boolean =>
    only === undefined || itemKey(items[index][0].name ?? "") === itemKey(only);
  if (items.length > 1) yield* reporting(forecastIfNeeded(data), { stage: "Forecasting", share: 0 });
  const isJoined = givesAny(data, JOINS_ITEMS);
  const isAlone = soleItems(data, isJoined && givesAny(data, new Set(BY_VALUE)));
  if (!isJoined) {
    for (let index = 0; index < items.length; index++) {
      if (isWanted(index)) yield reviewed(data, onBestQuote(data, index, isAlone));
    }
    return;
  }
  for (const member of yield* planTogether(data, isAlone, givesAny(data, new Set(["overallFillRate"])))) {
    if (isWanted(member.answer.index)) yield reviewed(data, member);
  }
}

/** For a caller that shows no progress. */
export function* planItems(data: Data, only?: string): Generator<Planned> {
  for (const step of planInSteps(data, only)) if ("index" in step) yield step;
}
