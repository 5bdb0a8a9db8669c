import { type Fault, quoted } from "../cells";
import { addTo, figure } from "../model";
import type { Data } from "./data";
import { type Decisions, isAwaited, type LoggedLine, placeKey, type ReviewEntry } from "./decisions";
import type { Identity } from "./identity";
import { itemKey } from "./keys";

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

/**
 * A line that was placed for one location, where they are now planned together, or the other way round. The stock that it
 * was logged with is another's, so it cannot be followed, and without it the item would be ordered again.
 */
function regroupedFaults({ items }: Data, strays: readonly LoggedLine[]): [number, Fault][] {
  const byCode = new Map<string, LoggedLine[]>();
  for (const line of strays) addTo(byCode, itemKey(line.name ?? ""), line);
  return (strays.length > 0 ? items : []).flatMap(([{ name, location }], index): [number, Fault][] => {
    const line = byCode.get(itemKey(name ?? ""))?.find((each) => !each.location !== !location);
    if (!line) return [];
    const change = line.location
      ? `for ${quoted(line.location)}, and it is now planned as one`
      : "with no location, and it is now planned by location";
    const message = `${line.number} on JELS Order log has ${figure(line.quantity)} of this item ${change}. Put that order in your own open orders or stock, and delete its row from the log.`;
    return [[index, { message }]];
  });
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
  const strays = log.filter((line) => isAwaited(line) && find(line).length === 0);
  for (const [index, fault] of regroupedFaults(data, strays)) at(index).faults.push(fault);
  return all;
}

/** A replay of the past knows none. */
export function decisionsFor(data: Data, index: number): ItemDecisions | undefined {
  if (!data.decisions || data.asOf !== undefined) return undefined;
  if (!matched.has(data)) matched.set(data, byItem(data, data.decisions));
  return matched.get(data)!.get(index);
}
