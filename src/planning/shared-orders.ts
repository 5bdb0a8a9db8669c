import {
  changed,
  figure,
  type Load,
  NO_LOAD,
  type OnCycle,
  type Problem,
  type Scarcity,
  trucksFor,
  withDecimals,
  withUnits,
} from "../model";
import { asAllotted, demandOver } from "../problems";
import {
  type CycleCost,
  cycleCosts,
  objectiveCost,
  type SharedCycle,
  sharedCycle,
  type Solution,
  trySolve,
  Unsolvable,
} from "../solver";
import type { SharedOrder } from "./answer";
import { amended, bySupplier, type Member, noted, refused, updated } from "./member";
import { type OrderTerms, orderTermsOf } from "./order-terms";
import { conflictFault } from "./solve-item";
import { reporting, type Steps } from "./steps";

/** Items that are planned together, with what does not change from one plan of them to the next. */
export interface SharedGroup {
  members: Member[];
  terms: OrderTerms;
  load: Load;
  years?: number;
  review?: number;
  costAlone: number;
}

export interface SharedPlan {
  cycle: SharedCycle;
  sharedCost: number;
  solutions: Solution[];
}

function costOf({ problem, best }: Solution): number {
  return objectiveCost(best.plan, problem.objective);
}

export function isFixed({ item: { given } }: Member): boolean {
  return (given.reading("fixedQuantity") ?? given.reading("fixedReorderPoint")) !== undefined;
}

function withSharingNote(member: Member): Member {
  if (isFixed(member)) {
    return noted(
      member,
      "Its quantity or reorder point is fixed, so it is ordered on its own, and pays the Shared order cost each time.",
    );
  }
  return member.item.given.has("reviewPeriod")
    ? noted(member, "Stock is looked at once in each shared order's cycle, in place of the Review period.")
    : member;
}

export function sharedGroups(all: readonly Member[]): SharedGroup[] {
  return bySupplier(all).map((members) => {
    const terms = orderTermsOf(members);
    const load = members.reduce(
      (sum, { item: { problem } }) => withUnits(sum, problem!.demand, problem!.freight, terms.freight),
      NO_LOAD,
    );
    const shortest = (key: "orderCycle" | "reviewPeriod"): number | undefined => {
      const all = members.flatMap(({ item: { given, problem } }) =>
        given.has(key) ? demandOver(given.reading(key), given) / problem!.demand : [],
      );
      return all.length > 0 ? all.reduce((one, other) => Math.min(one, other)) : undefined;
    };
    return {
      members: members.map((member) => noted(member, ...terms.notes)),
      terms,
      load,
      years: shortest("orderCycle"),
      review: shortest("reviewPeriod"),
      costAlone: members.reduce((sum, { answer }) => sum + costOf(answer.solution!), 0),
    };
  });
}

/** The group's best plan, with each item deciding at its `scarcityOf`. */
export function* planGroup(
  group: SharedGroup,
  scarcityOf: (member: Member) => Scarcity | undefined,
): Generator<void, SharedPlan | Unsolvable> {
  const { members, terms, load, years, review } = group;
  const items: { demand: number; curves: CycleCost[] }[] = [];
  for (const member of members) {
    const [scarcity, { onCycle, problem }] = [scarcityOf(member), member.item];
    const deciding: OnCycle = scarcity ? (length): Problem => changed(onCycle!(length), { scarcity }) : onCycle!;
    const curves = cycleCosts(deciding);
    if (curves.length === 0) {
      return new Unsolvable(
        `On a shared order, the Maximum stock of ${member.answer.name ?? "the item"} has no room for its smallest order and its safety stock. Raise it.`,
        ["sharedOrderCost"],
      );
    }
    items.push({ demand: problem!.demand, curves });
    if (items.length % 64 === 0) yield;
  }
  const cycle = yield* sharedCycle({ ...terms, items, load, years, review });
  if (cycle instanceof Unsolvable) return cycle;
  const sharedCost = (terms.orderCost + cycle.charge) / cycle.years;
  // Each item bears the order's cost in proportion to what it buys, or evenly where there are no prices.
  const spends = cycle.multiples.map(({ curve }, at) => items[at].demand * curve.level.unitPrice);
  const spend = spends.reduce((sum, each) => sum + each, 0);
  const solutions: Solution[] = [];
  for (const [at, member] of members.entries()) {
    const { item, answer } = member;
    const own = {
      years: cycle.multiples[at].multiple * cycle.years,
      share: sharedCost * (spend > 0 ? spends[at] / spend : 1 / members.length),
    };
    const solution = trySolve(
      asAllotted(item.problem!, item.onCycle, { ...answer.allotment, cycle: own, scarcity: scarcityOf(member) }),
    );
    if (solution instanceof Unsolvable) return solution;
    solutions.push(solution);
  }
  return { cycle, sharedCost, solutions };
}

/** The group's members on this plan. */
export function onSharedPlan(group: SharedGroup, { cycle, sharedCost, solutions }: SharedPlan): Member[] {
  const { members, terms, load, costAlone } = group;
  const { years, multiples, value } = cycle;
  const shipment = { ...load, weight: years * load.weight, volume: years * load.volume };
  const [{ answer: first }] = members;
  const cost = solutions.reduce((sum, solution) => sum + costOf(solution), sharedCost);
  const order: SharedOrder = {
    supplier: first.supplier,
    location: first.location,
    items: members.length,
    cycleDays: solutions[0].problem.ordering!.periodDays / multiples[0].multiple,
    ordersPerYear: 1 / years,
    value,
    weight: shipment.weight || undefined,
    trucks: trucksFor(terms.freight, shipment),
    sharedCost,
    cost,
    costAlone,
    saving: first.shared?.order.saving ?? costAlone - cost,
  };
  const fellows = members.map(({ answer: { index, allotment } }, at) => ({
    index,
    allotment: { ...allotment, cycle: undefined, scarcity: solutions[at].problem.scarcity },
  }));
  return members.map((member, at) => {
    const [solution, { multiple }] = [solutions[at], multiples[at]];
    const allotment = {
      ...member.answer.allotment,
      cycle: { years: multiple * years, share: solution.problem.together!.share, fellows },
    };
    return amended(member, { solution, allotment, shared: { order, multiple } });
  });
}

/** All the members, with those that share an order planned together; and the groups that have a plan. */
export function* shareOrders(all: readonly Member[]): Steps<{ members: Member[]; groups: SharedGroup[] }> {
  const sharing = all.filter(({ item, answer }) => answer.solution && item.onCycle).map(withSharingNote);
  const open = sharedGroups(sharing.filter((member) => !isFixed(member)));
  const groups: SharedGroup[] = [];
  const changes = [sharing];
  for (const [done, group] of open.entries()) {
    const plan = yield* reporting(
      planGroup(group, () => undefined),
      { stage: "Sharing orders", share: done / open.length },
    );
    if (plan instanceof Unsolvable) {
      // Items that only share their freight keep their own plans.
      const bound = group.members.filter(({ answer }) => !answer.allotment.sharesFreight);
      changes.push(bound.map((member) => refused(member, conflictFault(plan, member.item))));
    } else groups.push({ ...group, members: onSharedPlan(group, plan) });
  }
  return { members: updated(all, [...changes, ...groups.map(({ members }) => members)].flat()), groups };
}

export function sharedNote({ order, multiple }: NonNullable<Member["answer"]["shared"]>): string {
  const turn = multiple === 1 ? "each" : `1 in ${figure(multiple)}`;
  return `It is on ${turn} of the shared orders, which go every ${withDecimals(order.cycleDays, 1)} days. Its own costs leave out theirs, ${withDecimals(order.sharedCost, 2)} a year with freight.`;
}
