import { labelAndPlace } from "../data";
import { shortagePrice } from "../forecast";
import { changed, INPUTS, mapInSteps, withDecimals } from "../model";
import { type Item, itemFrom } from "../problems";
import { fillRateOf, Unsolvable } from "../solver";
import { solvedAhead } from "./fit-to-forecast";
import { type Member, noted, refused } from "./member";

/** A plan this close under the target has met it, since the price is found from a sample. */
const NEAR_ENOUGH = 0.004;

function targetOf({ given, problem }: Item): number | undefined {
  return problem && given.value("overallFillRate");
}

/** The least price on a unit short at which those items that have an Overall fill rate meet it together. */
export function overallPrice(all: readonly Item[], guess?: number): number | undefined {
  const items = all.filter(targetOf);
  if (items.length === 0) return undefined;
  const target = targetOf(items[0])!;
  let [units, holding] = [0, 0];
  for (const { problem } of items) {
    units += problem!.demand;
    holding += problem!.demand * (problem!.holdingRate * problem!.levels[0].unitPrice + problem!.holdingCost);
  }
  const fillAt = (item: Item, price: number): number => {
    const { inputs } = item.given;
    const allotment = { ...inputs.allotment, shortagePrice: price };
    const { attempt } = solvedAhead({ ...item, problem: changed(item.problem!, { shortagePrice: price }) }, allotment);
    return !attempt || attempt instanceof Unsolvable ? target : fillRateOf(attempt.best.plan);
  };
  return shortagePrice(items, ({ problem }) => problem!.demand, fillAt, target, guess ?? holding / units / 4).price;
}

/** How far the plans together are above the target, or under it. */
function marginOf(members: readonly Member[]): number {
  let [units, margin] = [0, 0];
  for (const { item, answer } of members) {
    const target = targetOf(item);
    if (!target || !answer.solution) continue;
    units += answer.solution.problem.demand;
    margin += answer.solution.problem.demand * (fillRateOf(answer.solution.best.plan) - target);
  }
  return margin / units || 0;
}

/** A better price, where quotes, shared orders or limits have moved the plans from those that the price was found for. */
export function* revisedPrice(members: readonly Member[], price: number): Generator<undefined, number | undefined> {
  const isMoved = members.some(({ answer: { allotment, quotes } }) => allotment.cycle ?? allotment.scarcity ?? quotes);
  if (!isMoved || Math.abs(marginOf(members)) < NEAR_ENOUGH / 2) return undefined;
  const items = yield* mapInSteps(members, ({ item, answer }) =>
    itemFrom({ ...item.given.inputs, allotment: answer.allotment }),
  );
  const revised = overallPrice(items, price);
  return revised && Math.abs(revised / price - 1) > 0.02 ? revised : undefined;
}

/** Says where the target is missed, and refuses one that is not the same for all. */
export function withOverallVerdict(members: readonly Member[]): Member[] {
  const aiming = members.filter(({ item }) => targetOf(item));
  const [target, margin] = [aiming[0] && targetOf(aiming[0].item)!, marginOf(members)];
  const differs = aiming.some(({ item }) => targetOf(item) !== target);
  return members.map((member) => {
    if (!targetOf(member.item)) return member;
    const { provenance, place } = member.item.given.reading("overallFillRate")!;
    if (differs) {
      const message = `${labelAndPlace(provenance)} differs between items, but must be one figure for all. Give it once, or call it ${INPUTS.fillRate.label}.`;
      return refused(member, { message, place });
    }
    return margin < -NEAR_ENOUGH
      ? noted(
          member,
          `Within their limits, the items together reach a fill rate of only ${withDecimals(100 * (target + margin), 1)}%.`,
        )
      : member;
  });
}
