import { HINT, type Meaning, meaningOf, topicOf } from "../../language";
import type { UnusedLabel } from "../mapping/findings";
import { type Catalogue, isSeries } from "../mapping/mapping";
import { type Candidate, fromColumn, fromEntry, rejected } from "./candidate";
import { datedTerms } from "./evidence/dated-terms";
import { hints } from "./evidence/hints";
import { bareHoldingCost, bareHoldingRate, holdingTwice, yearlyTotals } from "./evidence/holding-costs";
import {
  demandAsMoney,
  noSupplierSide,
  priceAsDemand,
  sellingPrices,
  straySymbols,
  twoValues,
} from "./evidence/look-alikes";
import { ownEoq } from "./evidence/own-eoq";
import { ownPolicy, workedSafetyStock } from "./evidence/own-policy";
import { anyPeriod, demandPeriod, otherPeriods, wildLateness } from "./evidence/time-units";
import type { Evidence, Trial } from "./evidence/trial";
import type { FormulaTracer } from "./formula-tracer";

const MOST_UNKNOWNS = 40;

/** Typed numbers under labels that say nothing that we know. */
export function unknownsAmong(
  unused: readonly UnusedLabel[],
  { tables, leading }: Catalogue,
  tracer: FormulaTracer,
): Candidate[] {
  const meaning: Meaning = { ...meaningOf("demand"), strength: HINT };
  const isUnknown = (wording: string): boolean =>
    wording !== "" && !/^(eoq|reorder point|order quantity|date|document)$/.test(topicOf(wording) ?? "");
  const cells = unused.flatMap(({ label, wording, labelPlace: source, value }) =>
    value && isUnknown(wording) ? [fromEntry({ meaning, label, labelPlace: source, source: value })] : [],
  );
  const columns =
    leading.length === 0
      ? []
      : tables.flatMap((table) =>
          (table.log ? [] : table.columns.others)
            .filter(({ text }) => isUnknown(text))
            .map((cell) => fromColumn(table, cell, meaning)),
        );
  return [...columns, ...cells].filter((each) => !tracer.areWorkings(each.cells.slice(0, 1))).slice(0, MOST_UNKNOWNS);
}

/** The user's word is final: what a pair gives, the sheet is not asked for. A deviation for all items wins over a history's. */
const givenOtherwise: Evidence = (candidates, { pairs, overridden }) => {
  const hasDeviation = candidates.some(
    ({ key, entry }) => key === "demandDeviation" && entry && !(entry.source.cell === 0 && entry.source.isArgument),
  );
  return candidates.map((each) => {
    if (pairs.has(each.key) || overridden.has(each.key)) return rejected(each, "you gave that input yourself");
    return hasDeviation && each.key === "demandDeviation" && isSeries(each)
      ? rejected(each, "a deviation is given")
      : each;
  });
};

/** What a label is, before the calendar is known; and how it stands among the others, after. */
export const FIRST_EVIDENCE = [straySymbols, noSupplierSide, priceAsDemand, sellingPrices, datedTerms];
export const FURTHER_EVIDENCE = [
  ownEoq,
  ownPolicy,
  hints,
  bareHoldingCost,
  yearlyTotals,
  bareHoldingRate,
  holdingTwice,
  anyPeriod,
  demandPeriod,
  otherPeriods,
  wildLateness,
  twoValues,
  demandAsMoney,
  workedSafetyStock,
  givenOtherwise,
];

export function isOpen({ rejection }: Candidate): boolean {
  return rejection === undefined;
}

/** The candidates after each piece of evidence in turn, the rejected ones among them. */
export function weighed(
  candidates: readonly Candidate[],
  evidence: readonly Evidence[],
  trial: Trial,
): readonly Candidate[] {
  return evidence.reduce(
    (all, weigh) => [...all.filter((each) => !isOpen(each)), ...weigh(all.filter(isOpen), trial)],
    candidates,
  );
}
