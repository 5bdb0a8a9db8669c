import { type Freight, leastOrderWorth, levelOf, NO_LOAD, quantityWorth, shipsFree, SLACK, withUnits } from "../model";
import { lotOf, orderable, priceAt, upToABreak } from "../schedule";
import {
  added,
  type Addition,
  additions,
  type Basket,
  basketOf,
  freightOn,
  type Live,
  mayOrder,
  MOST_LOTS,
  ownFreight,
  withAdditions,
  yearsLeft,
} from "./basket";
import type { Reason } from "./order-line";

/** Something that an order can reach, by its value or by its weight. */
interface Goal {
  reason: Reason;
  by: "value" | "weight";
  least: number;
}

/** Whole lots may add up to this many times what is missing. */
const MOST_OVERSHOOT = 2;

function sizeOf({ value, load }: Basket, { by }: Goal): number {
  return by === "value" ? value : load.weight;
}

function reaches(basket: Basket, goal: Goal): boolean {
  return sizeOf(basket, goal) >= goal.least * (1 - SLACK);
}

function overshoots(start: Basket, end: Basket, goal: Goal): boolean {
  return sizeOf(end, goal) - sizeOf(start, goal) > MOST_OVERSHOOT * (goal.least - sizeOf(start, goal)) * (1 + SLACK);
}

/** The fewest packs that reach the goal, of the item with the fewest days left that is not yet on the order, or else of any. */
function fewestPacks(lines: readonly Live[], start: Basket, terms: Freight, goal: Goal): Addition | undefined {
  const isOn = ({ line }: Live): number => Number(line.quantity > 0);
  const soonest = [...lines].sort(
    (one, other) =>
      isOn(one) - isOn(other) || yearsLeft(one, one.line.quantity) - yearsLeft(other, other.line.quantity),
  );
  for (const live of soonest) {
    const {
      line,
      solution: { problem },
    } = live;
    const held = line.quantity * line.price;
    const needed =
      goal.by === "value"
        ? leastOrderWorth(held + goal.least - start.value, problem.levels)
        : line.quantity + (goal.least - start.load.weight) / withUnits(NO_LOAD, 1, ownFreight(live), terms).weight;
    if (!(needed > line.quantity && needed < Infinity) || problem.fixed.orderQuantity !== undefined) continue;
    // Past a break the same units are worth less, so a pack may not be enough.
    for (let quantity = orderable(needed, problem), tries = 0; tries < problem.levels.length; tries++) {
      const addition = added(
        { ...start, holding: 0 },
        live,
        line.quantity,
        upToABreak(quantity, line.position!, problem),
        terms,
      );
      if (!mayOrder(live, addition.quantity)) break;
      if (reaches(addition, goal)) return addition;
      quantity = orderable(
        quantityWorth(held + goal.least - start.value, levelOf(problem.levels, addition.quantity)),
        problem,
      );
    }
  }
  return undefined;
}

/** Brings lots forward until the order is worth the minimum. If no lots can get it there, it stays as it is. */
function reachMinimum(lines: readonly Live[], terms: Freight, goal: Goal): readonly Live[] {
  const basket = basketOf(lines, terms);
  if (reaches(basket, goal)) return lines;
  const priced = lines.filter(({ solution }) => solution.best.level.unitPrice > 0);
  const lots: Addition[] = [];
  for (const addition of additions(priced, basket, terms)) if (lots.push(addition) && reaches(addition, goal)) break;
  const end = lots.length > 0 && reaches(lots.at(-1)!, goal) ? lots.at(-1) : undefined;
  const byLots = end ? withoutNeedless(withAdditions(lines, lots, goal.reason), lines, terms, [goal]) : lines;
  const topped = basketOf(byLots, terms);
  const packs = !end || overshoots(basket, topped, goal) ? fewestPacks(priced, basket, terms, goal) : undefined;
  // No item is to last longer than the lots that were tried for it.
  const isSane = packs && (end ? packs.value < topped.value : lots.length < MOST_LOTS);
  return isSane ? withAdditions(lines, [packs], goal.reason) : byLots;
}

/** Tops the order up to reach free freight or a cheaper weight break, where that saves more than it costs to hold. */
function cutFreight(lines: readonly Live[], terms: Freight): readonly Live[] {
  const basket = basketOf(lines, terms);
  const charge = freightOn(basket, terms);
  const { tariff = [], freeAbove } = terms;
  // Sent later, the same weight would pay the rate that this order pays now.
  const rate = tariff.filter(({ from }) => from <= basket.load.weight).at(-1)?.rate ?? 0;
  if (charge === 0 || (freeAbove === undefined && rate === 0)) return lines;
  const goals = [
    ...(rate > 0 ? tariff : []).map(({ from }): Goal => ({ reason: "weight break", by: "weight", least: from })),
    ...(freeAbove === undefined ? [] : [{ reason: "free freight", by: "value", least: freeAbove } as const]),
  ].filter((goal) => !reaches(basket, goal));

  let best = { taken: [] as Addition[], gain: 0 };
  const consider = (taken: Addition[]): void => {
    const last = taken[taken.length - 1];
    const later = rate * (last.load.weight - basket.load.weight) + last.load.unitCharges - basket.load.unitCharges;
    const gain = (shipsFree(terms, last.value) ? charge : charge + later - freightOn(last, terms)) - last.holding;
    if (gain > best.gain + 1e-9 * charge) best = { taken: [...taken], gain };
  };
  const tried: Addition[] = [];
  const byLots = new Set<Goal>();
  for (const addition of additions(lines, basket, terms)) {
    tried.push(addition);
    const reached = goals.filter((goal) => reaches(addition, goal)).at(-1);
    if (!reached || !overshoots(basket, addition, reached)) {
      consider(tried);
      if (reached) byLots.add(reached);
    }
    const isPastBreaks = goals.every((goal) => goal.by === "value" || reaches(addition, goal));
    if (shipsFree(terms, addition.value) || (isPastBreaks && (freeAbove === undefined || addition.holding > charge))) {
      break;
    }
  }
  for (const goal of goals.filter((each) => !byLots.has(each))) {
    const packs = fewestPacks(lines, basket, terms, goal);
    if (packs) consider([packs]);
  }
  return withAdditions(
    lines,
    best.taken,
    shipsFree(terms, (best.taken.at(-1) ?? basket).value) ? "free freight" : "weight break",
  );
}

/** Takes back each lot that was added, if the order reaches these goals without it. Those that last longest go first. */
function withoutNeedless(
  topped: readonly Live[],
  due: readonly Live[],
  terms: Freight,
  goals: readonly Goal[],
): readonly Live[] {
  const lines = [...topped];
  let basket = basketOf(lines, terms);
  const raised = [...lines.keys()].filter((at) => lines[at].line.quantity > due[at].line.quantity);
  const left = (at: number): number => yearsLeft(topped[at], topped[at].line.quantity);
  for (const at of raised.sort((one, other) => left(other) - left(one))) {
    while (lines[at] !== due[at]) {
      const { line, solution } = lines[at];
      const quantity = line.quantity - lotOf(solution);
      const less =
        quantity > due[at].line.quantity
          ? { solution, line: { ...line, quantity, price: priceAt(quantity, solution.problem) } }
          : due[at];
      const isOrderable =
        less === due[at] ||
        upToABreak(orderable(quantity, solution.problem), line.position!, solution.problem) === quantity;
      const without = added({ ...basket, holding: 0 }, lines[at], line.quantity, less.line.quantity, terms);
      if (!isOrderable || !goals.every((goal) => reaches(without, goal))) break;
      [lines[at], basket] = [less, without];
    }
  }
  return lines;
}

/** Today's lines, with what it takes to reach the minimum value, and what it pays to add for the freight. */
export function toppedUp(due: readonly Live[], terms: Freight, minimum: number): readonly Live[] {
  const goal: Goal = { reason: "minimum value", by: "value", least: minimum };
  const lines = cutFreight(reachMinimum(due, terms, goal), terms);
  if (lines.some(({ line }) => line.reasons.includes("weight break"))) return lines;
  const basket = basketOf(lines, terms);
  const free: Goal = { reason: "free freight", by: "value", least: terms.freeAbove ?? Infinity };
  return withoutNeedless(
    lines,
    due,
    terms,
    [goal, free].filter((each) => reaches(basket, each)),
  );
}
