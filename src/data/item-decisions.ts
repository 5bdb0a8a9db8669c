import type { Fault } from "../cells";
import { addTo } from "../model";
import type { Data } from "./data";
import { type Decisions, type LoggedLine, placeKey, type ReviewEntry } from "./decisions";
import type { Identity } from "./identity";

export interface ItemDecisions {
  entry?: ReviewEntry;
  log: LoggedLine[];
  faults: Fault[];
}

/** Finds the items that a line may be about: by code and location, and among a repeated code's rows by whatever tells them apart. */
export function itemFinder({ items }: Data): (line: Identity) => number[] {
  const byKey = new Map<string, number[]>();
  items.forEach(([offer], index) => addTo(byKey, placeKey(offer), index));
  return (line) =>
    (["name", "supplier", "description"] as const).reduce(
      (found, fact) => {
        const alike = found.filter((index) => items[index].some((offer) => offer[fact] === line[fact]));
        return alike.length > 0 ? alike : found;
      },
      byKey.get(placeKey(line)) ?? [],
    );
}

const matched = new WeakMap<Data, Map<number, ItemDecisions>>();

function byItem(data: Data, { entries, log, unreadable }: Decisions): Map<number, ItemDecisions> {
  const [all, find] = [new Map<number, ItemDecisions>(), itemFinder(data)];
  const at = (index: number): ItemDecisions => all.get(index) ?? all.set(index, { log: [], faults: [] }).get(index)!;
  const isTyped = (entry?: ReviewEntry): boolean =>
    (entry?.finalQuantity ?? entry?.mistyped ?? entry?.note) !== undefined;
  for (const entry of entries) {
    const [index, rival] = find(entry);
    // Given to each of two rows, a quantity would be ordered twice.
    if (index !== undefined && rival === undefined && !isTyped(at(index).entry)) at(index).entry = entry;
  }
  for (const line of log) for (const index of find(line).slice(0, 1)) at(index).log.push(line);
  for (const line of unreadable) for (const index of find(line)) at(index).faults.push(line.fault);
  return all;
}

/** A replay of the past knows none. */
export function decisionsFor(data: Data, index: number): ItemDecisions | undefined {
  if (!data.decisions || data.asOf !== undefined) return undefined;
  if (!matched.has(data)) matched.set(data, byItem(data, data.decisions));
  return matched.get(data)!.get(index);
}
