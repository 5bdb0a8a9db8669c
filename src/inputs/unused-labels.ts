import { placeName } from "../cells/address";
import { quoted, type Remarks } from "./fault";
import { type InputKey, INPUTS } from "./input-table";
import type { UnusedLabel } from "./layout/findings";
import type { Renames } from "./layout/grid";
import { mentionedIn, namesAResult, recognise, slipOf, SURE } from "./text/labels";

/** Speaks up about labels that were passed over although they may hold an input that is otherwise missing. */
export function checkUnused(unused: readonly UnusedLabel[], isGiven: (key: InputKey) => boolean, renames: Renames, remarks: Remarks): void {
  const isMissing = (key: InputKey | undefined): key is InputKey =>
    key !== undefined && !isGiven(key) && !(key === "holdingCost" && isGiven("holdingRate")) && !(key === "holdingRate" && isGiven("holdingCost"));
  const told = new Set<InputKey>();
  for (const { label, source, isColumn } of unused) {
    if (Object.hasOwn(renames, label)) continue;
    const known = recognise(label);
    const slip = known ? undefined : slipOf(label);
    const mention = known ? (known.strength === SURE && isColumn ? known.key : undefined) : namesAResult(label) ? undefined : mentionedIn(label);
    const key = slip ?? mention;
    if (!isMissing(key) || told.has(key)) continue;
    told.add(key);
    const input = INPUTS[key].label;
    if (slip) remarks.fault(`${quoted(label)} looks like a slip for "${input}". Correct the label, or reword it if it means something else.`, source);
    else if (known) remarks.note(`${quoted(label)} (${placeName(source)}) has several values under it, so it was not used. Give one value, or add an Item column.`);
    else remarks.note(`${quoted(label)} (${placeName(source)}) was not used. If it is the ${input.toLowerCase()}, label it "${input}".`);
  }
}
