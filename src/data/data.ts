import type { Fault, Place, Remarks } from "../cells";
import type { InputKey } from "../model";
import type { Decisions } from "./decisions";
import type { Identity } from "./identity";
import { compareText } from "./keys";
import { type Layer, overlay } from "./layers";
import type { Outlook } from "./outlook";
import type { Quote } from "./prices";
import type { Named } from "./reading";
import type { Readings } from "./readings";
import type { Tariff } from "./tariff";

/** A figure that the planner has worked out for an item. */
export interface OwnFigure extends Named {
  what: "eoq" | "reorder point" | "minimum" | "maximum";
  value: number;
}

/** Where an input that is missing belongs, and the words that stand there in its place, if any. */
export interface Gap {
  key: InputKey;
  place: Place;
  words?: string;
  /** The item has no row in the table that gives this input, whose heading is then the place. */
  isUnlisted?: boolean;
}

/** What holds for every item that is bought on one set of terms. */
export interface Defaults {
  /** What an item takes unless its own rows say otherwise, and what the user has set over both. */
  shared: Layer;
  pairs: Layer;
  /** The inputs that have a column, so that an item without one has an empty cell. */
  expected: readonly InputKey[];
  gaps: readonly Gap[];
  /** The log that should have given each item's demand. */
  log?: Named;
  remarks: Remarks;
}

/** An item as one supplier offers it. */
export interface Offer extends Identity {
  defaults: Defaults;
  own: Layer;
  quote?: Quote;
  tariff?: Tariff;
  /** The user has said to buy from this supplier, whatever the others quote. */
  isPicked?: boolean;
  /** The item's own row, to point at when something is missing from it. */
  place?: Place;
  gaps: readonly Gap[];
  ownFigures: readonly OwnFigure[];
  outlook?: Outlook;
  /** The offer as its dated rows have it from each of these days on, the earliest first. */
  later?: readonly { from: number; offer: Offer }[];
  remarks?: Remarks;
}

/** The currencies of all prices, which no item can tell by itself. */
export interface Currencies {
  /** Absent where nothing tells, and every price that names a currency has a rate. */
  home?: string;
  /** Nothing speaks for that one but that most prices are in it. */
  isAssumed: boolean;
  foreign: readonly string[];
  /** Home money for one foreign unit, from a table of rates. */
  rates: ReadonlyMap<string, number>;
}

/** All that planning knows: plain values, with no sheet behind them. */
export interface Data {
  /** For each item, its suppliers' offers; for most, just one. */
  items: readonly (readonly Offer[])[];
  /** A formula's excerpt is one row of a table, whose other rows it cannot see. */
  scope: "lone problem" | "catalogue" | "excerpt";
  /** A fault that kept the sheets from being read, and so is the only one worth telling. */
  stop?: Fault;
  currencies?: Currencies;
  /** The planning date. */
  today: number;
  /** For a replay: the earlier day to plan from, knowing nothing of what was sold since. */
  asOf?: number;
  /** Where the workbook has been reviewed before. */
  decisions?: Decisions;
}

export function isCatalogue({ scope }: Data): boolean {
  return scope !== "lone problem";
}

/** The inputs that all items share. */
export function sharedReadings({ items }: Data): Readings {
  const { shared, pairs } = items[0][0].defaults;
  return overlay(shared, pairs).readings;
}

/** Whether any item has one of these inputs, or a column for it. */
export function givesAny({ items }: Data, keys: ReadonlySet<InputKey>): boolean {
  const isIn = ({ readings }: Layer): boolean => readings.some(({ key }) => keys.has(key));
  let seen: Defaults | undefined;
  for (const offers of items) {
    for (const { own, defaults } of offers) {
      if (isIn(own)) return true;
      if (defaults === seen) continue;
      if (isIn(defaults.shared) || isIn(defaults.pairs) || defaults.expected.some((key) => keys.has(key))) return true;
      seen = defaults;
    }
  }
  return false;
}

/** Breaks a tie, so that the order of rows decides nothing. */
export function compareCodes(one: Identity, other: Identity): number {
  const [first, second] = [one, other].map(({ name, location, supplier }) => [name, location, supplier].join("\n"));
  return compareText(first, second);
}

/** Whether a planner's figure is this one, rounded as planners round. */
export function isRoundingOf(own: number, exact: number): boolean {
  return Math.abs(own - exact) <= Math.max(0.002 * exact, Number.isInteger(own) ? 1 : 0.051);
}
