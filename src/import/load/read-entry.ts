import { type Cell, isFormatted, placeOf, quoted, type Remarks } from "../../cells";
import { checkLegal, type Provenance, type Reading } from "../../data";
import {
  choiceIn,
  isPlaceholder,
  type Meaning,
  meaningOf,
  parseCounted,
  paymentTermsIn,
  says,
  SURE,
  volumeUnitIn,
} from "../../language";
import {
  byInput,
  combineUnits,
  figure,
  type InputKey,
  INPUTS,
  NO_UNIT,
  normalTail,
  type Period,
  type Unit,
} from "../../model";
import { ERROR, itemName, kindOf, type Source, TEXT } from "../detect/grid";
import { type Entry, provenanceOf } from "../mapping/findings";
import { readDate } from "./read-date";
import { type Amount, plainNumber, readNumber, shown } from "./read-number";

/** What follows from an input's kind, worked out once, since every cell asks. */
const FACTS = byInput((key) => {
  const { kind, label } = INPUTS[key];
  const takesPeriod = /^(flow|deviation|duration|holding money|rate|number|stock)$/.test(kind);
  return {
    kind,
    label,
    isWorded: kind === "choice" || kind === "name",
    isFreight: /^(freight|transportCost|truckloadCharge)/.test(key),
    takesPeriod,
    dependsOnUnit: takesPeriod || /^(weight|distance|freight rate|quantity|unit money)$/.test(kind),
    isZeroNeverMeant: /^(orderingCost|fixed.*|currentReorderPoint|safetyStock)$/.test(key),
  };
});

function isSpace(key: InputKey): boolean {
  return key === "storageSpace" || key === "unitVolume" || key === "truckVolume";
}

/** Labels such as "Holding cost" and "Freight" name one input or another, depending on the unit. */
function keyByUnit({ key, isSymbol, isSettled, traits }: Meaning, unit: Unit, { isShare, value }: Amount): InputKey {
  const isInDays = key === "demandDeviation" && (unit.isSpan || traits.includes("spanOfTime"));
  if (isInDays && !isSymbol && !isSettled && !traits.includes("aboutDemand")) return "leadTimeDeviation";
  const isPercent = isShare || unit.isPercent;
  if (key === "minimumOrder" && unit.isMoney) return "minimumOrderValue";
  if (key === "holdingCost") return isPercent ? "holdingRate" : key;
  if (key === "holdingRate") {
    return !isPercent && (unit.count || (unit.isMoney && unit.weight)) && unit.isMoney ? "holdingCost" : key;
  }
  if (key === "transferCost" && unit.count) return "transferUnitCost";
  if (!FACTS[key].isFreight) return key;
  if (unit.weight || unit.distance) return "freightRate";
  if (unit.count) return "freightPerUnit";
  if (unit.basis === "truck" || (key === "freightRate" && value >= 1 && traits.includes("truck"))) {
    return "truckloadCharge";
  }
  return unit.basis === "shipment" && key !== "transportCost" ? "freightPerShipment" : key;
}

/** Why a unit cannot belong to this input, if it cannot. */
function unitProblem(key: InputKey, unit: Unit, isShare: boolean): string | undefined {
  if (unit === NO_UNIT && !isShare) return undefined;
  const { kind, takesPeriod, dependsOnUnit } = FACTS[key];
  if (unit.periods && kind !== "flow") {
    return `has the unit "${unit.periods} ${unit.period}s", which is unclear. State one unit, such as "${INPUTS[key].unit}"`;
  }
  if (unit.unknown === "ton" && /weight|freight/.test(kind)) {
    return 'is in tons, which differ by country. Write "tonnes" or "short tons"';
  }
  const isTimeUnknown = unit.unknown && /\b(or|\d+|per|shift|period|cycle|season)\b|\//.test(unit.unknown);
  if (
    unit.unknown &&
    unit.unknown !== "ton" &&
    kind !== "number" &&
    dependsOnUnit &&
    (isTimeUnknown || /duration|weight|distance/.test(kind))
  ) {
    return `has the unit ${quoted(unit.unknown)}, which is unclear. State one unit, such as "${INPUTS[key].unit}"`;
  }
  if ((isShare || unit.isPercent) && kind !== "rate" && kind !== "share" && unit.form !== "share") {
    return `is a percentage. Give it as an amount (${INPUTS[key].unit || "a number"})`;
  }
  if (unit.isMoney && /^(flow|deviation|duration|weight|distance|quantity|stock)$/.test(kind)) {
    return "is an amount of money. Give it in units";
  }
  if (unit.period && !takesPeriod && kind !== "share") {
    return `is given per ${unit.period}, but must be ${kind === "quantity" ? "in units" : INPUTS[key].unit}`;
  }
  if (kind === "money" && (unit.count || unit.weight)) {
    return `is given per ${unit.count ?? unit.weight}, but must be ${INPUTS[key].unit}`;
  }
  if (kind === "unit money" && unit.basis) return `is given per ${unit.basis}, but must be per unit`;
  if (unit.per && /^(flow|deviation|duration|quantity)$/.test(kind)) {
    return `has the unit "per ${unit.per}", which is unclear`;
  }
  if (kind === "duration" && (unit.weight ?? unit.distance ?? unit.count)) {
    return "must be in days, weeks, months or years";
  }
  return undefined;
}

/** 20 under a % label and 0.2 anywhere are both 20%. A bare 20 could be 20% or a sum of money. */
function shareOf(key: InputKey, amount: Amount, unit: Unit, source: Source, remarks: Remarks): number | undefined {
  const { value, isShare } = amount;
  const { label } = INPUTS[key];
  if (unit.isZ && !isShare) {
    return value > 0 && value <= 7
      ? 1 - normalTail(value)
      : remarks.fault(`The z value of ${label} is ${figure(value)}, but must be above 0 and at most 7.`, source);
  }
  if (isShare || value < 1) {
    const isSteep = !isShare && unit.isPercent && unit.period && unit.period !== "year" && value >= 0.1;
    if (!isSteep) return value;
  } else if (unit.isPercent && value > 1) return value / 100;
  else if (value === 1 && !(unit.isPercent && key === "holdingRate")) return value;
  const fix = unit.isPercent
    ? `which could be ${figure(value)}% or ${figure(100 * value)}%. Type it with its % sign.`
    : `which as a share is ${figure(100 * value)}%. If you mean ${figure(value)}%, type the % sign or put % in the label.`;
  return remarks.fault(`${label} is ${figure(value)}, ${fix}`, source);
}

function readingIn(
  entry: Entry,
  provenance: Provenance,
  key: InputKey,
  value: number,
  unit: Unit,
  mayBeBlank: boolean,
  choice: string | undefined,
): Reading {
  return {
    key,
    value,
    choice,
    unit,
    provenance,
    place: placeOf(entry.source),
    mayBeBlank,
    series: undefined,
  };
}

function readChoice(entry: Entry, provenance: Provenance, remarks: Remarks): Reading | undefined {
  const { meaning, source, isPair } = entry;
  const { key, unit } = meaning;
  if (key === "paymentTerms") {
    const text = itemName(source.cell);
    const terms = paymentTermsIn(/^\d+$/.test(text) && unit.period ? `${text} ${unit.period}s` : text);
    if (terms) return readingIn(entry, provenance, key, terms.days, NO_UNIT, false, terms.from);
  }
  const choice =
    INPUTS[key].kind === "name"
      ? itemName(source.cell)
      : typeof source.cell === "string"
        ? choiceIn(key, source.cell)
        : undefined;
  if (choice) return readingIn(entry, provenance, key, 0, unit, false, choice);
  if (source.cell === 0 && (source.isArgument || isPair)) return undefined;
  const hint =
    key === "discount" && kindOf(source.cell) !== TEXT
      ? " A percentage off goes in a price table, beside the quantity that earns it."
      : "";
  return remarks.fault(
    `${INPUTS[key].label} is ${shown(source.cell)}, but must be ${INPUTS[key].legal.text}.${hint}`,
    source,
  );
}

/** "None" or "no limit", which for an item turns off what the others share. */
export function saysNone(key: InputKey, cell: Cell): boolean {
  if (typeof cell !== "string" || !INPUTS[key].mayBeNone || kindOf(cell) !== TEXT) return false;
  return says(cell, "none") && !(key === "trucks" && says(cell, "noLimit"));
}

function saysNothing({ source: { cell }, meaning, isPair }: Entry): boolean {
  if (typeof cell !== "string" || kindOf(cell) !== TEXT) return false;
  const { key, strength } = meaning;
  const { kind, mayBeNone } = INPUTS[key];
  const isMereWords = strength !== SURE && !isPair && kind !== "choice" && !/\d/.test(cell) && !choiceIn(key, cell);
  return isMereWords || saysNone(key, cell) || (isPlaceholder(cell) && (mayBeNone || !/\p{L}/u.test(cell)));
}

function readAmount({ meaning: { key }, source }: Entry, remarks: Remarks): Amount | undefined {
  const { kind, label } = INPUTS[key];
  const { cell } = source;
  if (typeof cell !== "string") return readNumber(source, label, remarks);
  const every = kind === "duration" ? choiceIn(key, cell) : undefined;
  if (every) return { value: 1, unit: { period: every as Period }, isShare: false };
  const counted = kind === "quantity" && kindOf(cell) === TEXT ? parseCounted(cell) : undefined;
  // "95% (z = 1.65)"
  const share = kind === "share" ? /^([^(]+%)\s*\([^%]*\)\s*$/.exec(cell)?.[1] : undefined;
  // "0.5 m3"
  const isVolume = isSpace(key) && volumeUnitIn(cell);
  const bare =
    counted?.digits ?? share ?? (isVolume ? /^\s*([\d.,]+)\s*[^\d\s.,]\D*[23]?\s*$/.exec(cell)?.[1] : undefined);
  const amount = readNumber(bare === undefined ? source : { ...source, cell: bare }, label, remarks);
  return amount && counted?.strange ? { ...amount, unit: { strange: counted.strange } } : amount;
}

function valueOf(key: InputKey, amount: Amount, unit: Unit, source: Source, remarks: Remarks): number | undefined {
  const { kind } = INPUTS[key];
  if (kind === "rate" || kind === "share") return shareOf(key, amount, unit, source, remarks);
  if (unit.form === "share") {
    return unit.isPercent && !amount.isShare && amount.value > 1 ? amount.value / 100 : amount.value;
  }
  const value = (amount.value * (unit.scale ?? 1)) / (unit.per ?? unit.periods ?? 1);
  return unit.form === "variance" && value > 0 ? Math.sqrt(value) : value;
}

/** Whether a 0 says that there is no such input. */
function isZeroNothing(key: InputKey, mayBeBlank: boolean): boolean {
  const { legal, mayBeNone = false } = INPUTS[key];
  return mayBeBlank ? !legal.allows(0) || FACTS[key].isZeroNeverMeant : mayBeNone && !legal.allows(0);
}

/** Reads an entry's cell. Undefined if it is faulty (see `remarks`), or says that there is no such input. */
export function readEntry(
  entry: Entry,
  remarks: Remarks,
  provenance: Provenance = provenanceOf(entry),
): Reading | undefined {
  const { meaning, source } = entry;
  const { kind, label, isWorded } = FACTS[meaning.key];
  if (kind === "date") return readDate(entry, provenance, remarks);
  if (meaning.key === "truckCapacity" && typeof source.cell === "string" && volumeUnitIn(source.cell)?.litres) {
    return readEntry({ ...entry, meaning: meaningOf("truckVolume") }, remarks, provenance);
  }
  const isPlain = !isWorded && !Number.isNaN(plainNumber(source.cell));
  if (!isPlain && saysNothing(entry)) return undefined;
  if (isWorded && kindOf(source.cell) !== ERROR) return readChoice(entry, provenance, remarks);
  const amount = isPlain ? readNumber(source, label, remarks) : readAmount(entry, remarks);
  if (!amount) return undefined;

  const isMisformatted = kind === "flow" && isFormatted(source.cell) && meaning.isSettled && amount.unit.isMoney;
  let unit = isMisformatted ? meaning.unit : combineUnits(meaning.unit, amount.unit);
  const key = keyByUnit(meaning, unit, amount);
  if ((amount.isShare || unit.isPercent) && key.endsWith("Deviation") && unit.form !== "variance") {
    unit = { ...unit, form: "share" };
  }
  if (unit.unknown && INPUTS[key].kind === "quantity" && /^\p{L}+$/u.test(unit.unknown)) {
    unit = { ...unit, unknown: undefined, strange: unit.unknown };
  }
  if (unit.isByFormat && meaning.unit.currency) unit = { ...unit, isByFormat: false };
  if (isSpace(key)) {
    unit = {
      ...unit,
      volume: volumeUnitIn(
        [entry.label, typeof source.cell === "string" ? source.cell : "", unit.unknown, unit.count].join(" "),
      ),
    };
  }
  const mayBeBlank = amount.value === 0 && source.isArgument === true;
  if (amount.value === 0 && isZeroNothing(key, mayBeBlank)) return undefined;
  const problem = unitProblem(key, unit, amount.isShare);
  if (problem) return remarks.fault(`${INPUTS[key].label} ${problem}.`, source);

  const value = valueOf(key, amount, unit, source, remarks);
  if (value === undefined) return undefined;
  const reading = readingIn(entry, provenance, key, value, unit, mayBeBlank, undefined);
  return value === 0 && key === "holdingRate" ? reading : checkLegal(reading, remarks);
}
