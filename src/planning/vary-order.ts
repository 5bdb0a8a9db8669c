import type { Reading } from "../data";
import { finished, type InputKey, INPUTS } from "../model";
import { type Allotment, type Item, itemOf, varied } from "../problems";
import { Unsolvable } from "../solver";
import type { Answer } from "./answer";
import type { Member } from "./member";
import { onSharedPlan, planGroup, sharedGroups } from "./shared-orders";
import { answerItem, conflictFault } from "./solve-item";

type Fellows = NonNullable<NonNullable<Allotment["cycle"]>["fellows"]>;

/** Inputs that a shared order bears as a whole, so that changing one moves the cycle of all its items. */
function isOfWholeOrder(key: InputKey): boolean {
  const isOfShipment = INPUTS[key].group === "Freight" && key !== "freightPerUnit" && key !== "unitWeight";
  return isOfShipment || key === "sharedOrderCost" || key === "minimumOrderValue" || key === "freeFreightAbove";
}

/** Each of an order's items is asked about the same values, and the order is planned once for all of them. */
const replans = new WeakMap<Fellows, Map<string, Answer[]>>();

function replanned(item: Item, fellows: Fellows, key: InputKey, reading?: Reading): Answer[] {
  const members = fellows.map(({ index, allotment }): Member => {
    const alone = varied(itemOf(item.given.inputs.data, index, allotment), key, reading);
    return { item: alone, answer: { ...answerItem(alone), index, allotment } };
  });
  // With no cost to share, or a fault in the value, there is no shared order.
  if (members.some(({ item: { onCycle }, answer }) => !onCycle || !answer.solution)) {
    return members.map(({ answer }) => answer);
  }
  const [group] = sharedGroups(members);
  const plan = finished(planGroup(group, ({ answer }) => answer.allotment.scarcity));
  return plan instanceof Unsolvable
    ? members.map(({ item: own, answer }) => ({ ...answer, solution: undefined, faults: [conflictFault(plan, own)] }))
    : onSharedPlan(group, plan).map(({ answer }) => answer);
}

/** The item with one input changed or removed. Its own inputs leave a shared order's cycle as it is; the order's do not. */
export function answerVaried(item: Item, key: InputKey, reading: Reading | undefined): Answer {
  const { allotment, index } = item.given.inputs;
  const fellows = allotment.cycle?.fellows;
  if (!fellows || !isOfWholeOrder(key)) return answerItem(varied(item, key, reading));
  if (!replans.has(fellows)) replans.set(fellows, new Map());
  const [known, asked] = [replans.get(fellows)!, JSON.stringify([key, reading?.value, reading?.unit])];
  if (!known.has(asked)) known.set(asked, replanned(item, fellows, key, reading));
  return known.get(asked)![fellows.findIndex((fellow) => fellow.index === index)];
}
