import { Needs } from "./needs";
import { type PlannedLot, policyLot, policyLots } from "./policy-lots";
import { lotsAtLooks, lotsByPeriod, quantitiesOn, searchedLot, searchEnd } from "./searched-lots";
import { HORIZON, type Supply } from "./supply";

/** Which days to plan: today alone, or those of the year after it, with today's order counted in the position. */
export type PlanningSpan = "today" | "after today";

function hasFixedDecision({ solution: { problem } }: Supply): boolean {
  const { orderQuantity, reorderPoint, level } = problem.fixed;
  return (orderQuantity ?? reorderPoint ?? level) !== undefined;
}

function hasPriceToBeat(supply: Supply): boolean {
  return supply.priceChanges.length > 0 && !hasFixedDecision(supply);
}

/**
 * Moves a cycle's orders to where prices make them cheapest. An order on one of its own days costs nothing more, and one on
 * the last chance of a price costs `extra`. There is a chance every `step` days.
 */
function repriced(
  supply: Supply,
  lots: readonly PlannedLot[],
  firstDay: number,
  step: number,
  extra: number,
): PlannedLot[] {
  const eves = supply.priceChanges
    .map(({ from }) => step * (Math.ceil(from / step) - 1))
    .filter((day) => day >= firstDay);
  const own = new Map(lots.map(({ day, quantity }) => [day, quantity]));
  let need = supply.position;
  const days = [...new Set([...own.keys(), ...eves])]
    .sort((one, other) => one - other)
    .map((day) => ({ day, need: (need += own.get(day) ?? 0) - 1e-7, perOrder: own.has(day) ? 0 : extra }));
  return [...quantitiesOn(supply, days, searchEnd(supply))].flatMap((quantity, at) =>
    quantity > 0 ? searchedLot(days[at].day, quantity, 0) : [],
  );
}

function within(span: PlanningSpan, lots: PlannedLot[]): PlannedLot[] {
  return lots.filter(({ day }) => day < (span === "today" ? 1 : HORIZON));
}

/** One item's orders. Where nothing changes they are its policy's, and otherwise those that cost least. */
function ownLots(supply: Supply, span: PlanningSpan): PlannedLot[] {
  const { sales, solution, closures, position } = supply;
  const [needs, first] = [new Needs(supply), span === "today" ? 0 : 1];
  const isDated = hasPriceToBeat(supply);
  if (needs.isCycle && isDated) {
    const lots = policyLots(needs, first, searchEnd(supply));
    return within(span, repriced(supply, lots, first, needs.step, solution.problem.orderingCost));
  }
  if (needs.isCycle || hasFixedDecision(supply) || (sales.isSteady && !isDated && closures.length === 0)) {
    return policyLots(needs, first, span === "today" ? 0 : HORIZON - 1);
  }
  if (sales.periodStarts) return within(span, lotsByPeriod(needs, first));
  const mayOrderToday = isDated || solution.problem.maximumOrder !== undefined || needs.atLook(0) > position;
  return span === "today" && !mayOrderToday ? [] : within(span, lotsAtLooks(needs, first));
}

/**
 * Each item's orders on a shared one. That goes when a line would otherwise fall short before the next look, and has
 * every line that would before the next order.
 */
function sharedLots(supplies: readonly Supply[], span: PlanningSpan): PlannedLot[][] {
  const { cycleDays, cost } = supplies[0].round!;
  const lookDays = Math.max(
    1,
    supplies.reduce((least, { round }) => Math.min(least, round!.lookDays), cycleDays),
  );
  const lines = supplies.map((supply) => ({
    needs: new Needs(supply),
    supplied: supply.position,
    lots: [] as PlannedLot[],
  }));
  const first = span === "today" ? 0 : 1;
  const end = supplies.some(hasPriceToBeat) ? 1.5 * HORIZON : span === "today" ? 1 : HORIZON;
  for (let day = first * lookDays; day < end; day += lookDays) {
    const fallsShort = ({ needs, supplied }: (typeof lines)[number], wait: number): boolean =>
      needs.on(day, wait) > supplied + 1e-6;
    const isCalled = lines.some((line) => line.needs.supply.round!.mayCall && fallsShort(line, lookDays));
    for (const line of lines) {
      const { needs, supplied } = line;
      // With no order called, only a held line can be short before the next look. It still shows what it would order.
      const lot =
        fallsShort(line, isCalled ? cycleDays : lookDays) && policyLot(needs, day, needs.on(day) - 1e-7, supplied);
      if (!lot) continue;
      line.lots.push(lot);
      line.supplied += lot.quantity;
    }
  }
  return lines.map(({ lots }, at) =>
    within(span, hasPriceToBeat(supplies[at]) ? repriced(supplies[at], lots, first, 1, cost) : lots),
  );
}

/** The orders of each of one supplier's items, for one place. */
export function plannedLots(supplies: readonly Supply[], span: PlanningSpan): PlannedLot[][] {
  const sharing = supplies.filter(({ round }) => round);
  const shared = sharing.length > 0 ? sharedLots(sharing, span) : [];
  let next = 0;
  return supplies.map((supply) => (supply.round ? shared[next++] : ownLots(supply, span)));
}
