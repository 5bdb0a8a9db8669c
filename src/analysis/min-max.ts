import { compareCodes, type Data, type Identity } from "../data";
import type { Planned } from "../planning";
import { itemOf, ruleInUse } from "../problems";
import { listItem } from "./working-list";

/** An item's rule as an ERP takes it: at or below the minimum, order up to the maximum. */
export interface MinMax extends Identity {
  oldMinimum?: number;
  minimum: number;
  oldMaximum?: number;
  maximum: number;
}

/** An ERP orders by these unasked, so an item with no plan, or whose forecast rests on too little, has none. */
export function minMaxOf(answers: readonly Planned[], data: Data): MinMax[] {
  return [...answers].sort(compareCodes).flatMap((answer) => {
    const { name, location, description, solution, line, index, allotment } = answer;
    const held = (line?.final?.suggested ?? line)?.held;
    if (!solution || (held && !held.isAfterPlacing)) return [];
    const { point, upTo, quantity = 0 } = listItem(answer, index);
    const { given } = itemOf(data, index, allotment);
    const old = ruleInUse(given);
    const isStopped = given.reading("status")?.choice === "discontinued";
    // An order cycle has no reorder point, and is due once a cycle's demand has gone.
    const minimum = Math.max(0, point ?? (upTo === undefined ? 0 : upTo - quantity));
    return {
      name,
      location,
      description,
      oldMinimum: old.minimum,
      minimum: isStopped ? 0 : minimum,
      oldMaximum: old.maximum ?? (old.minimum !== undefined && old.quantity ? old.minimum + old.quantity : undefined),
      maximum: isStopped ? 0 : (upTo ?? minimum + quantity),
    };
  });
}
