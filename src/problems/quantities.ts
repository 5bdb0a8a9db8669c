import { type Place, quoted } from "../cells";
import { labelAndPlace, question, readAs, type Reading, standardValue } from "../data";
import { counted, DOZEN, type InputKey, INPUTS, labelFor, NO_UNIT, type Unit } from "../model";
import type { Given } from "./given";

// Demand, prices and limits may count anything, cases or kg, as long as they count the same thing or the pack size converts them.

function countedIn({ count, weight }: Unit): string | undefined {
  return weight ?? count;
}

/** The units in one of these packs, if the sheet says. */
function sizeOfPack({ pack }: Unit, given: Given): number | undefined {
  const size = given.reading("packSize");
  return pack === "dozen" ? DOZEN : pack && size?.unit.pack === pack ? size.value : undefined;
}

/** "Demand (cases)" beside "Units per case" is planned in units, like the pack size itself. */
export function unitsInDemand(given: Given): number {
  const unit = given.reading("demand")?.unit;
  return unit?.pack && unit.count === given.reading("packSize")?.unit.count ? sizeOfPack(unit, given)! : 1;
}

function priceUnitOf(given: Given): Unit {
  return given.reading("unitPrice")?.unit ?? given.inputs.offer.quote?.priceUnit ?? NO_UNIT;
}

/** Demand that names nothing is taken to count what the price is for, unless other inputs show that it counts units. */
function demandMayCount(unit: Unit, key: InputKey, given: Given): boolean {
  const { weight, pack } = unit;
  if (weight ? given.has("unitWeight") : pack === "pallet" || (pack === "case" && given.has("packSize"))) return false;
  const priced = countedIn(priceUnitOf(given));
  return (
    key === "unitPrice" ||
    priced === countedIn(unit) ||
    (key !== "holdingCost" && priced === undefined && pack !== "case")
  );
}

/** A limit that counts something of unknown size is asked about, with the pack size taken for it if there is one. */
function unitsInStrange(reading: Reading, word: string, given: Given): number {
  const size = reading.key === "packSize" ? 1 : (given.value("packSize") ?? 1);
  const { provenance } = reading;
  if (provenance.authority === "said") return size;
  const text = `${labelAndPlace(provenance)} counts by the ${quoted(word)}, which was taken as ${counted(size, "unit")}. Is that right?`;
  given.remarks.ask(
    question(
      text,
      [provenance],
      [
        readAs("Yes", provenance, labelFor(reading.key, provenance.unit)),
        { text: "If not, give it in units, or add a Pack size" },
      ],
    ),
  );
  return size;
}

/** How many of the units that are planned in there are in one of `unit`, in which the input `key` is given. */
export function unitsPer(unit: Unit, key: InputKey, name: string, place: Place | undefined, given: Given): number {
  const thing = countedIn(unit);
  const scale = unitsInDemand(given);
  // What names nothing counts what demand counts.
  if (thing === undefined || thing === "unit") return thing ? 1 : scale;
  const demandThing = countedIn(given.reading("demand")?.unit ?? NO_UNIT);
  if (thing === demandThing) return scale;
  const countsUnits = demandThing === undefined || demandThing === "unit" || scale !== 1;
  const isLimit = INPUTS[key].kind === "quantity";
  const size = sizeOfPack(unit, given) ?? (isLimit && unit.pack === "case" ? given.value("packSize") : undefined);
  if (size && countsUnits) return size;
  if (demandThing === undefined && demandMayCount(unit, key, given)) return 1;
  const tariffHint =
    unit.weight && name.startsWith("The") ? ' If this is a freight tariff, head it "Weight from" and "Rate".' : "";
  const message = `${name} counts by the ${thing}, but Demand by the ${demandThing ?? "unit"}. Give both in the same unit.${tariffHint}`;
  given.remarks.fault(message, place);
  return 1;
}

export function unitsIn({ key, unit, place }: Reading, given: Given): number {
  return unitsPer(unit, key, INPUTS[key].label, place, given);
}

/** A limit, a decision or a flow, in units even where it was given in packs. */
export function quantity(key: InputKey, given: Given): number | undefined {
  const reading = given.reading(key);
  if (!reading) return undefined;
  const { strange, pack, count } = reading.unit;
  const isOfUnknownSize =
    INPUTS[key].kind === "quantity" &&
    pack &&
    pack !== "case" &&
    pack !== "pallet" &&
    !sizeOfPack(reading.unit, given) &&
    ![given.reading("demand")?.unit.count, priceUnitOf(given).count].includes(count);
  const word = strange ?? (isOfUnknownSize ? count : undefined);
  return (
    standardValue(reading, given.calendar) * (word ? unitsInStrange(reading, word, given) : unitsIn(reading, given))
  );
}

/** Money for one unit, even where it was given for a pack. */
export function moneyPerUnit(key: InputKey, given: Given): number | undefined {
  const reading = given.reading(key);
  return reading && standardValue(reading, given.calendar) / unitsIn(reading, given);
}
