import { type Choice, quoted, Remarks } from "../cells";
import {
  calendarOf,
  type Currencies,
  type Data,
  doubtfulZeroNote,
  type Gap,
  type Groups,
  isDeliberate,
  isMarked,
  labelAndPlace,
  type Layered,
  leaveOut,
  type Offer,
  question,
  type Reading,
  Readings,
  standardValue,
} from "../data";
import { type Calendar, type InputKey, INPUTS, listed } from "../model";
import type { Allotment } from "./allotment";

/** Everything given for one item, before it is checked as a whole. */
export interface ItemInputs {
  offer: Offer;
  layer: Layered;
  allotment: Allotment;
  /** Scales every price; set by a sweep over Unit price. */
  priceFactor?: number;
  /** Scales a forecast; set by a sweep over Demand. */
  demandFactor?: number;
  currencies?: Currencies;
  /** The items that it is forecast with, and its place among them. */
  data: Data;
  index: number;
}

export interface Exchange {
  currency?: string;
  /** Home money for one foreign unit. */
  rate: number;
}

/** Stands at the heading of the list that has no row for the item. */
function unlistedText(key: InputKey): string {
  return `This item is missing from the ${key === "unitPrice" ? "price list" : `list that gives ${INPUTS[key].label}`}. Add a row for it, or check its code.`;
}

/** Questions that the builders ask of an item's readings. Remembers which readings the problem came to use. */
export class Given {
  readonly remarks = new Remarks();
  readonly calendar: Calendar;
  readonly leftOut: InputKey[] = [];
  /** Set where the prices are in a foreign currency. */
  exchange: Exchange | undefined;
  private restated: Readings | undefined;

  constructor(readonly inputs: ItemInputs) {
    this.calendar = calendarOf(inputs.layer.readings);
  }

  reading(key: InputKey): Reading | undefined {
    return this.leftOut.length > 0 && this.leftOut.includes(key) ? undefined : this.readings.get(key);
  }

  /** As they now stand. */
  get readings(): Readings {
    return this.restated ?? this.inputs.layer.readings;
  }

  /** Most items use few groups of inputs, and need no checks of the others. */
  isSilentOn(groups: Groups): boolean {
    return !this.readings.mayHave(groups);
  }

  /** In the input's default unit. */
  value(key: InputKey): number | undefined {
    const reading = this.reading(key);
    return reading && standardValue(reading, this.calendar);
  }

  /** Given, and not 0. */
  has(key: InputKey): boolean {
    return (this.reading(key)?.value ?? 0) !== 0;
  }

  /** Given on purpose, so that it may demand the rest of its group. */
  isDeliberate(key: InputKey): boolean {
    return this.has(key) && isDeliberate(this.reading(key)!);
  }

  /** Given, but faulty: it has its own message, and must not be called missing as well. */
  isFaulty(key: InputKey): boolean {
    const { trouble } = this.inputs.layer;
    return trouble.size > 0 && (trouble.get(key)?.faults.length ?? 0) > 0;
  }

  /** Uses a figure that is fitted or converted in the place of the one that was read. */
  replace(reading: Reading): void {
    (this.restated ??= new Readings(this.inputs.layer.readings)).set(reading);
  }

  leaveOut(...keys: InputKey[]): void {
    for (const key of keys) if (this.reading(key)) this.leftOut.push(key);
  }

  fault(message: string, key?: InputKey): undefined {
    return this.remarks.fault(message, (key && this.reading(key)?.place) ?? this.inputs.offer.place);
  }

  /**
   * An input that is needed and not there; any of `keys` would do. The fault stands at the cell where it belongs, if
   * there is one, and else says how to `add` it.
   */
  lacks(keys: readonly [InputKey, ...InputKey[]], found: string, add: string): void {
    const { defaults, place: row } = this.inputs.offer;
    const key = keys.find((each) => this.gap(each)) ?? keys[0];
    const { place: cell, words, isUnlisted } = this.gap(key) ?? {};
    const hasColumn = keys.some((each) => defaults.expected.includes(each));
    const message = isUnlisted
      ? unlistedText(key)
      : words
        ? `${INPUTS[key].label} is ${quoted(words)}, which is not a number. Enter one number.`
        : hasColumn
          ? `${found} for this item. Enter it.`
          : `${found}. ${cell ? "Enter it." : add}`;
    this.remarks.faults.push({
      message,
      place: cell ?? (hasColumn ? row : undefined),
      missing: [keys[0]],
      lacksACost: key !== "demand",
    });
  }

  /** The cell that holds this input, or should. */
  gap(key: InputKey): Gap | undefined {
    const [reading, { gaps, defaults }] = [this.reading(key), this.inputs.offer];
    if (reading) return reading.place && { key, place: reading.place };
    return [...gaps, ...defaults.gaps].find((gap) => gap.key === key);
  }

  /** A fault that giving these inputs would mend. */
  faultForWantOf(missing: readonly InputKey[], message: string, cause: InputKey): void {
    this.fault(message, cause);
    this.remarks.faults.at(-1)!.missing = missing;
  }

  /**
   * Whether `cause` has the `keys` that it needs. If not, that is a fault where it was given on purpose or other items
   * have them; otherwise it is left out, and the user is told.
   */
  require(cause: InputKey, keys: InputKey[], otherwise?: string): boolean {
    if (keys.every((key) => this.reading(key))) return true;
    const absent = keys.filter((key) => !this.reading(key));
    const missing = absent.filter((key) => !this.isFaulty(key)).map((key) => INPUTS[key].label);
    if (missing.length === 0) return false;
    const [them, lack] = [
      missing.length > 1 ? "them" : "it",
      `${listed(missing)} ${missing.length > 1 ? "are" : "is"} missing`,
    ];
    const reading = this.reading(cause)!;
    const unlisted = absent.map((key) => this.gap(key)).find((gap) => gap?.isUnlisted);
    if (unlisted) {
      this.remarks.faults.push({ message: unlistedText(unlisted.key), place: unlisted.place, missing: absent });
    } else if (isDeliberate(reading) || absent.every((key) => this.inputs.offer.defaults.expected.includes(key))) {
      this.faultForWantOf(
        absent.filter((key) => !this.isFaulty(key)),
        `${INPUTS[cause].label} is given, but ${lack}. Add ${them}, or ${otherwise ?? `remove ${INPUTS[cause].label}`}.`,
        cause,
      );
    } else this.setAside(cause, `${lack}. To count it as ${INPUTS[cause].label}, add ${them}`);
    return false;
  }

  /** Leaves an input out. A charge is asked about, since the plan is then cheaper than the truth. */
  setAside(key: InputKey, reason: string, asked: Choice[] = []): void {
    const reading = this.reading(key)!;
    const { provenance } = reading;
    const text = `${labelAndPlace(provenance)} was left out, because ${reason}.`;
    if (asked.length > 0) this.remarks.ask(question(text, [provenance], [leaveOut(provenance), ...asked]));
    else if (!isMarked(reading, "symbol")) this.remarks.note(text);
    this.leaveOut(key);
  }

  /** Says so when a 0 that matters may have been an empty cell. */
  noteDoubtfulZero(key: InputKey): void {
    if (this.reading(key)?.mayBeBlank) this.remarks.note(doubtfulZeroNote(key));
  }
}
