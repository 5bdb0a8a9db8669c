import type { Reading } from "../checks/reading";
import { type InputKey, INPUTS } from "../input-table";
import type { Source } from "../layout/grid";
import type { Unit } from "../text/units";
import type { Given } from "./given";

const PACKS = /^(pack|case|carton|box)$/;

function countedIn({ count, weight }: Unit): string | undefined {
  return weight ?? count;
}

/**
 * Demand, prices and limits may count anything, cases or kg, as long as they count the same thing.
 * Returns how many of demand's units there are in one of `unit`.
 */
export function unitsPer(unit: Unit, name: string, source: Source | undefined, given: Given, mayConvert: boolean): number {
  const thing = countedIn(unit);
  if (thing === undefined) return 1;
  const demandThing = countedIn(given.reading("demand")?.unit ?? {});
  const packSize = given.reading("packSize")?.value;
  // "Per unit" fits whatever demand counts, and demand that names nothing fits any price.
  if (thing === demandThing || thing === "unit" || (demandThing === undefined && (!packSize || (!PACKS.test(thing) && thing !== "pallet")) && thing !== "dozen" && !(mayConvert && thing === "pallet"))) return 1;
  if (mayConvert && packSize && PACKS.test(thing)) return packSize;
  const message = `${name} counts by the ${thing}, but Demand by the ${demandThing ?? "unit"}. Give both in the same unit.`;
  given.remarks.fault(message, source?.origin && source);
  return 1;
}

export function checkCounts({ key, unit, source }: Reading, given: Given): void {
  if (/^(unit money|holding money|flow|deviation)$/.test(INPUTS[key].kind)) unitsPer(unit, INPUTS[key].label, source, given, false);
}

/** An order limit or a decision, in units even where it was given in packs. */
export function quantity(key: InputKey, given: Given): number | undefined {
  const reading = given.reading(key);
  return reading && reading.value * unitsPer(reading.unit, INPUTS[key].label, reading.source, given, true);
}
