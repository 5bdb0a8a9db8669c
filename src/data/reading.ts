import type { Fault, Place, Remarks, Value } from "../cells";
import { figure, type InputKey, INPUTS, NO_UNIT, type Period, type Unit } from "../model";
import type { Lot, PurchaseLine } from "./stock";

/** An item's demand, period by period, oldest first where the periods are dated. */
export interface DemandSeries {
  period: Period;
  length: number;
  /** A long log is mostly zeros, so `amounts` may be only those of these periods. */
  periods?: ArrayLike<number>;
  amounts: ArrayLike<number>;
  /** The first period's day, as Excel counts days. */
  firstDay?: number;
  /** From a log, where a day with no line is a zero whether or not it was a working day. */
  countsEveryDay?: boolean;
  /** Summed from dated lines, rather than given a figure to a period. */
  isFromLog?: boolean;
  /** The day after its last period, where the periods are dated. */
  ends?: number;
  /** Every period up to then, with NaN where it is unknown. Only where `amounts`, which give the mean, leave some out. */
  timeline?: Float64Array;
  /** Where months are named without a year: the last one, from 1 to 12. */
  lastMonth?: number;
  /** The planner's figures for periods to come. With no dates, they start today. */
  isForecast?: boolean;
  /** Where the history of a Like item stands in: the first period that is the item's own. */
  ownFrom?: number;
}

/** The user's own name for something. It only ever goes into a message, or into the answer to a question. */
export interface Named {
  label: string;
  /** Absent for a pair or a defined name. */
  labelPlace?: Place;
}

/** Where the readings of one column, parameter or pair come from, and how far they can be trusted. */
export interface Provenance extends Named {
  /** As stated for all of them, before any cell's own. */
  unit: Unit;
  /** Given as a pair; said by the user to be this input; put there on purpose; or only found, as an export's columns are. */
  authority: "pair" | "said" | "deliberate" | "found";
  /** "available": allocations are already off. "calledCost": a rate that goes by the name of a cost. */
  traits: readonly ("vague" | "symbol" | "available" | "usable" | "net" | "calledCost" | "suppliers")[];
  /** What to say of it if it comes to be used. */
  doubts?: Remarks;
}

/** One input of one item: a legal number in the unit that was stated, shares as fractions. */
export interface Reading {
  key: InputKey;
  value: number;
  choice?: string;
  unit: Unit;
  provenance: Provenance;
  /** The cell to name in a fault. */
  place?: Place;
  /** A 0 from a formula's range, which may have been an empty cell. */
  mayBeBlank?: boolean;
  /** The history that it was worked out from. */
  series?: DemandSeries;
  /** The lots that On hand adds up, and the lines that On order does, in its unit. */
  lots?: readonly Lot[];
  lines?: readonly PurchaseLine[];
  /** Where an input may be given several times over, as closures are: each row's own. */
  each?: readonly Reading[];
}

/** A reading that stands in no cell. */
export function readingOf(key: InputKey, value: number, unit: Unit = NO_UNIT): Reading {
  return { key, value, unit, provenance: { label: INPUTS[key].label, unit, authority: "deliberate", traits: [] } };
}

export function isPair(reading: Reading | undefined): boolean {
  return reading?.provenance.authority === "pair";
}

/** Given on purpose, so that it may demand the rest of its group. */
export function isDeliberate(reading: Reading): boolean {
  return isPair(reading) ? reading.choice === undefined : reading.provenance.authority !== "found";
}

export function isMarked(reading: Reading | undefined, trait: Provenance["traits"][number]): boolean {
  return reading?.provenance.traits.includes(trait) ?? false;
}

export function checkLegal(reading: Reading, remarks: Remarks): Reading | undefined {
  const { key, value, place } = reading;
  const { label, legal, kind } = INPUTS[key];
  if (legal.allows(value)) return reading;
  const found = kind === "rate" || kind === "share" ? `${figure(100 * value)}%` : figure(value);
  remarks.fault(`${label} is ${found}, but must be ${legal.text}.`, place);
  if (key === "demand" && value === 0 && place) remarks.faults.at(-1)!.noDemandIn = "figure";
  return undefined;
}

/** A value to try for an input: as it is shown, and as it was read. With neither reading nor fault, the input is left out. */
export interface TriedValue {
  shown: Value;
  reading?: Reading;
  faults: Fault[];
}

/** An input to vary, and the values to try, which are read in the unit of the item's `own` unless they state another. */
export interface SweepRequest {
  key: InputKey;
  unit: Unit;
  valuesFor: (key: InputKey, own: Reading | undefined) => TriedValue[];
}
