import { placeName } from "../cells/address";
import { quoted, type Remarks } from "./fault";
import { type InputKey, INPUTS } from "./input-table";
import type { UnusedLabel } from "./layout/findings";
import type { Renames } from "./layout/grid";
import { parseHeading } from "./text/headings";
import { wordsOf } from "./text/words";
import { mentionedIn, namesAResult, recognise, slipOf, SURE } from "./text/labels";

/** Speaks up about labels that were passed over although they may hold an input that is otherwise missing. */
export function checkUnused(unused: readonly UnusedLabel[], isGiven: (key: InputKey) => boolean, renames: Renames, remarks: Remarks): void {
  const isMissing = (key: InputKey | undefined): key is InputKey =>
    key !== undefined && !isGiven(key) && !(key === "holdingCost" && isGiven("holdingRate")) && !(key === "holdingRate" && isGiven("holdingCost"));
  const told = new Set<InputKey>();
  for (const { label, source, isColumn } of unused) {
    if (Object.hasOwn(renames, label)) continue;
    if (/^(working )?week (per|a|in a|in) year$|^working week$/.test(wordsOf(label).join(" "))) remarks.note(`${quoted(label)} (${placeName(source)}) was not used: a year has 52 weeks. Give Demand per year if yours has fewer.`);
    const known = recognise(label);
    const slip = known ? undefined : slipOf(label);
    const mention = known ? (known.strength === SURE && isColumn ? known.key : undefined) : namesAResult(label) ? undefined : mentionedIn(label);
    const key = slip ?? mention;
    if (!isMissing(key) || told.has(key)) continue;
    told.add(key);
    const { label: input, unit } = INPUTS[key];
    if (slip) remarks.fault(`${quoted(label)} looks like a slip for "${input}". Correct the label, or reword it if it means something else.`, source);
    else if (known) remarks.note(`${quoted(label)} (${placeName(source)}) has several values under it, so it was not used. Give one value, or add an Item column.`);
    else remarks.note(`${quoted(label)} (${placeName(source)}) was not used. If it gives ${input}${unit ? ` (${unit})` : ""}, label it so.`);
  }
}

/** A column of weight breaks or price breaks whose charges were not found must not pass as no freight or no discount. */
export function checkOrphanBreaks(unused: readonly UnusedLabel[], has: { tariff: boolean; breaks: boolean }, renames: Renames, remarks: Remarks): void {
  for (const { label, source, isColumn } of unused) {
    const heading = isColumn ? parseHeading(Object.hasOwn(renames, label) ? renames[label] : label) : undefined;
    if (heading?.role !== "from" || (heading.isWeight ? has.tariff : has.breaks || !/quantity|break|unit/.test(wordsOf(label).join(" ")))) continue;
    const fix = heading.isWeight ? '"Rate per lb", "Rate per kg" or "Flat charge"' : '"Price" or "Discount %"';
    remarks.fault(`${quoted(label)} heads a list of breaks, but no column beside it says what they cost. Head the one to use ${fix}.`, source);
  }
}
