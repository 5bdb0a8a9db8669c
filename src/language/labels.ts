import { LONGEST_LABEL, memoize, tidy } from "../cells";
import { combineUnits, INPUT_KEYS, type InputKey, INPUTS, isStockToday, NO_UNIT, type Unit } from "../model";
import { namesAResult, topicOf } from "./headings";
import type { Topic } from "./lexicon";
import { GUESS, inUnit, type Meaning, meaningOf, type Strength, SURE, traitsOf, VAGUE } from "./meaning";
import { CHANGES_MEANING, CUES, DECISION_NAMES, REMARK_WORDS, TRAITS, TYPED, UNIT_WORDS, WHOSE } from "./packs/english";
import { looksLikeSymbol, symbolKey } from "./symbols";
import { inEnglish } from "./translate";
import { isNeverASymbol, spellOutPer, withUnitCode } from "./unit-codes";
import { isCountWord, isLengthOfSpan, isMeasureWord, parseUnit, unitIn, withCurrency } from "./units";
import { bagOf, FILLER_WORDS, KNOWN_WORDS, type Phrase, PHRASES, WORDS_OF_INPUT } from "./vocabulary";
import { volumeUnitIn } from "./volumes";
import { oneSlipApart, wordSet, wordsOf } from "./words";

const CHANGES = wordSet(CHANGES_MEANING);
const OWNERS = wordSet(WHOSE);
const VAGUE_TIMES = wordSet(UNIT_WORDS.vagueTimes);

/** "orderingcost" is two words run together. */
function splitRunTogether(word: string): readonly string[] {
  if (word.length < 7 || KNOWN_WORDS.has(word)) return [word];
  for (let cut = 3; cut < word.length - 2; cut++) {
    const rest = splitRunTogether(word.slice(cut));
    if (KNOWN_WORDS.has(word.slice(0, cut)) && rest.every((part) => KNOWN_WORDS.has(part) || part === "per")) {
      return wordsOf([word.slice(0, cut), ...rest].join(" "));
    }
  }
  return [word];
}

/** Looks the words up whole, then with ever more of the decoration taken off. */
function findPhrase(words: readonly string[]): Phrase | undefined {
  const core = words.filter(
    (word, index) => !FILLER_WORDS.has(word) && !/^(20\d\d|fy)$/.test(word) && !isLengthOfSpan(words, index),
  );
  const unmeasured = core.filter((word) => !isMeasureWord(word) && word !== "k");
  const uncounted = unmeasured.filter((word) => !isCountWord(word));
  const perUnit = unmeasured.some(isCountWord) ? [...uncounted, "unit"] : uncounted;
  // "Holding cost (% of unit price)" names two inputs and is the first.
  if (words.includes("percent") && /\b(holding|carrying)\b.*\bof\b.*\b(price|cost|value)$/.test(words.join(" "))) {
    return { key: "holdingRate", isVague: false };
  }
  const perWhat = words.filter((word, index) => words[index - 1] === "per" && unitIn(["per", word]).basis);
  const attempts = [
    core,
    unmeasured,
    ...(unmeasured.includes("pack") || unmeasured.includes("size")
      ? [unmeasured.filter((word) => word !== "unit")]
      : []),
    perUnit,
    uncounted,
    uncounted.filter((word) => !perWhat.includes(word)),
  ];
  const unowned = attempts.map((some) => some.filter((word) => !OWNERS.has(word)));
  for (const attempt of [...attempts, ...unowned]) {
    const phrase = attempt.length > 0 ? PHRASES.get(bagOf(attempt)) : undefined;
    if (phrase) return phrase;
  }
  const past =
    core.some((word) => TRAITS.past.test(word)) && findPhrase(words.filter((word) => !TRAITS.past.test(word)));
  if (past) return past.key === "demand" ? { ...past, isVague: true } : undefined;
  const total = core.includes("total") ? findPhrase(words.filter((word) => word !== "total")) : undefined;
  if (total?.key === "onHand") return total;
  if (!total || total.isVague) return undefined;
  // "Total ordering cost" is a year's; "Total cost per order" and "Total carrying rate" sum up their parts.
  const isPerOne = words.includes("per") || words.includes("percent");
  return /^(demand|leadTime|holdingRate)$/.test(total.key) ||
    (isPerOne && /^(orderingCost|holdingCost)$/.test(total.key))
    ? total
    : undefined;
}

/** Rules out what only looks like an input: "Annual ordering cost" is a result, and "Annual sales ($)" is not units. */
export function fit({ key, isVague }: Phrase, words: readonly string[]): Meaning | undefined {
  const { kind } = INPUTS[key];
  const unit = kind === "number" || kind === "choice" || kind === "date" ? {} : unitIn(words);
  if ((key === "homeCurrency" && !words.includes("$")) || (key === "validTo" && words.at(-1) === "valid")) {
    return undefined;
  }
  // "Closed" alone is an order's status.
  if (key === "closedTo" && !words.some((word) => CUES.until.test(word))) return undefined;
  if (key === "packSize" && words.includes("conversion")) [unit.count, unit.pack] = ["pack", "case"];
  if (key === "minimumOrder" && unit.isMoney) return { key: "minimumOrderValue", unit, strength: SURE, traits: [] };
  // "Storage space (pallets)" counts pallets, and "Space per pallet" measures one.
  if (key === "unitVolume" && words.includes("space") && !words.includes("per") && words[0] !== "unit") {
    return fit({ key: "storageSpace", isVague }, words);
  }
  if (key === "onHand" && words.at(-1) === "in") return undefined;
  if (isStockToday(key) && CUES.notToday.test(words.join(" "))) return undefined;
  const isOneOff = kind === "money" || kind === "unit money" || kind === "quantity";
  if (isOneOff && unit.period && key !== "backorderCost") return undefined;
  const countsUnits = kind === "flow" || kind === "quantity" || kind === "stock";
  if (countsUnits && (isVague || kind === "stock") && (unit.isMoney || unit.isPercent)) return undefined;
  if (key === "demand" && isVague && !unit.period && !words.includes("sales") && !words.includes("sold")) {
    return undefined;
  }
  // "Day of week" names a day; it does not count days.
  if (key.startsWith("daysPer") && CUES.oneDay.test(words.join(" "))) return undefined;
  // "Order frequency per year" counts orders, and is the planner's own result.
  if (key === "orderCycle" && (words.includes("per") || (isVague && unit.period === "year"))) return undefined;
  if (key === "discount" && /^(quantity|price)$/.test(words[words.length - 1])) return undefined;
  if (words.includes("supplier") && key.startsWith("holding")) return undefined;
  if (/\bper (stockout|shortage)$/.test(words.join(" "))) unit.unknown = "per stockout";
  if (key === "demandDeviation" && words.includes("lead")) unit.isOverLeadTime = true;
  if (key.endsWith("Deviation") && (words.includes("cv") || words.includes("variance"))) {
    unit.form = words.includes("cv") ? "share" : "variance";
  }
  if (words.includes("extended")) unit.isExtended = true;
  if (key === "serviceLevel" && (words.includes("z") || words.includes("factor"))) unit.isZ = true;
  // "Annual holding cost" is the yearly total on many sheets, and the cost of one unit on others.
  const mayBeTotal = key === "holdingCost" && unit.period && !unit.count && !unit.weight && !unit.isPercent;
  // "Unit price" names the input; it does not say what is counted.
  const namesInput = kind !== "holding money" && kind !== "weight" && kind !== "flow" && !words.includes("per");
  if (unit.count === "unit" && (namesInput || key === "packSize")) delete unit.count;
  const strength = mayBeTotal && words[0] === "year" ? GUESS : isVague || mayBeTotal ? VAGUE : SURE;
  return { key, unit, strength, traits: [] };
}

export function byWords(text: string): Meaning | undefined {
  const words = wordsOf(text).flatMap(splitRunTogether);
  const phrase = findPhrase(words);
  return phrase && fit(phrase, words);
}

const familyOf = (key: InputKey): InputKey =>
  key === "holdingRate" ? "holdingCost" : key === "setupCost" ? "orderingCost" : key;

/** Two names for one thing: "Opportunity cost / Holding cost", "Unit value (or unit cost)". */
function byEitherName(text: string): Meaning | undefined {
  const sides = text.split(TYPED.either).filter((side) => /\p{L}/u.test(side));
  const [best] =
    sides.length < 2
      ? []
      : sides.flatMap((side) => byWords(side) ?? []).sort((one, other) => other.strength - one.strength);
  if (!best) return undefined;
  const family = INPUT_KEYS.filter((key) => familyOf(key) === familyOf(best.key));
  const agrees = (side: string): boolean => {
    const other = byWords(side);
    if (other) return family.includes(other.key);
    return (
      parseUnit(side) !== undefined ||
      wordsOf(side).every(
        (word) =>
          FILLER_WORDS.has(word) || isMeasureWord(word) || family.some((key) => WORDS_OF_INPUT.get(key)!.has(word)),
      )
    );
  };
  return sides.every(agrees) ? fit({ key: best.key, isVague: best.strength !== SURE }, wordsOf(text)) : undefined;
}

function bySymbol(text: string): Meaning | undefined {
  const key = symbolKey(text);
  if (key) return { ...meaningOf(key, key === "serviceLevel" ? { isZ: true } : NO_UNIT), isSymbol: true };
  // "D per month", "L_weeks", "sigma_per_week"
  const [, symbol, rest] = /^(\S+?(?:_[^\s_])?)[\s_]+(\S{2,}.*|%)$/.exec(text) ?? [];
  const unit = symbol && symbolKey(symbol) ? parseUnit(rest) : undefined;
  return unit && withUnit(bySymbol(symbol), unit);
}

function withUnit(meaning: Meaning | undefined, unit: Unit): Meaning | undefined {
  return meaning && { ...meaning, unit: combineUnits(meaning.unit, unit) };
}

function weakened(meaning: Meaning | undefined, strength: Strength): Meaning | undefined {
  return meaning && { ...meaning, strength: Math.min(meaning.strength, strength) as Strength };
}

/** The label with its symbol taken off: "Annual demand (D)", "D = demand", "Holding rate, r", "Demand D". */
export function withoutSymbol(text: string): string {
  const isSymbol = (part: string): boolean => looksLikeSymbol(part) && !isNeverASymbol(part);
  return text
    .replace(/[([]\s*([^()[\],;]+?)\s*([)\]]|[,;])/g, (all, inner: string, end: string) =>
      isSymbol(inner) ? (end === "," || end === ";" ? "(" : " ") : all,
    )
    .replace(/^(\S+) ?[-=:,] /, (all, symbol: string) => (isSymbol(symbol) ? "" : all))
    .replace(/ (\S+)(?= ?[([:=]|$)/, (all, symbol: string) =>
      symbolKey(symbol) && isSymbol(symbol) && !/^[a-z]{2}$/i.test(symbol) ? " " : all,
    );
}

/** A known label followed by a remark: "Lead time (door to door)", "Annual demand for gearboxes". */
function withRemark(text: string): Meaning | undefined {
  for (const cut of text.matchAll(TYPED.remarkStart)) {
    const head = text.slice(0, cut.index);
    const remark = wordsOf(text.slice(cut.index));
    const meaning = bySymbol(head) ?? byWords(head);
    if (!meaning) continue;
    const unit = parseUnit(text.slice(cut.index));
    if (unit) return meaning.isSymbol ? withUnit(meaning, unit) : undefined;
    const alters = (word: string): boolean => CHANGES.has(word) || REMARK_WORDS.otherFigure.test(word);
    if (
      (meaning.strength !== SURE && !(meaning.key === "unitPrice" && REMARK_WORDS.priceTerms.test(remark[0]))) ||
      remark.some(alters)
    ) {
      return undefined;
    }
    const fitted = fit({ key: meaning.key, isVague: false }, [...wordsOf(head), ...remark]);
    const strange = remark.findIndex((word, index) => isStrangeUnit(word, remark[index - 1]));
    const unknown =
      strange < 0
        ? undefined
        : remark.slice(remark[strange - 1] === "per" ? strange - 1 : strange, strange + 1).join(" ");
    return weakened(
      fitted && withUnit({ ...fitted, unit: { ...meaning.unit, ...fitted.unit } }, unknown ? { unknown } : NO_UNIT),
      GUESS,
    );
  }
  return undefined;
}

const UNIT_SPELLINGS = UNIT_WORDS.oftenMistyped.split(" ");

function isStrangeUnit(word: string, before: string | undefined): boolean {
  if (KNOWN_WORDS.has(word) || isMeasureWord(word) || isCountWord(word) || FILLER_WORDS.has(word)) return false;
  return (
    VAGUE_TIMES.has(word) ||
    (word.length > 2 && UNIT_SPELLINGS.some((unit) => oneSlipApart(word, unit))) ||
    (before === "per" && /^\D/.test(word))
  );
}

/** An unknown wording with a known symbol: "Årsbehov (D)". */
function bySymbolInBrackets(text: string): Meaning | undefined {
  const [, head, symbol] = /^(.+?)[([]\s*(\S+?)\s*[)\]]/.exec(text) ?? [];
  if (!symbol || namesAResult(head) || parseUnit(symbol) || wordsOf(head).some((word) => CHANGES.has(word))) {
    return;
  }
  return weakened(withUnit(bySymbol(symbol), unitIn(wordsOf(text.replace(symbol, "")))), GUESS);
}

/** A label in English, without its numbering or the formula that follows it. */
export function bareLabel(label: string): string {
  const text = spellOutPer(inEnglish(tidy(label))).replace(/^(\d{1,2}[.)]|[-•*]) +/, "");
  return /^([^=]{6,}?) ?=/.exec(text)?.[1] ?? text;
}

/** The input that a label names. `recognise("Lead_Time_Weeks")` is the lead time, in weeks. */
export const recognise: (label: string) => Meaning | undefined = memoize((label: string): Meaning | undefined => {
  if (label.length > LONGEST_LABEL) return undefined;
  const [, dated, order] = /^(.*) \((day first|month first)\)$/.exec(label) ?? [];
  if (dated) return withUnit(recognise(dated), { dateOrder: order as Unit["dateOrder"] });
  const text = bareLabel(label);
  const bare = withoutSymbol(text);
  const meaning =
    bySymbol(text) ??
    byWords(bare) ??
    byWords(text) ??
    byEitherName(bare) ??
    withRemark(bare) ??
    bySymbolInBrackets(text);
  if (!meaning) return undefined;
  if (meaning.key === "truckCapacity" && volumeUnitIn(label)?.litres) return meaningOf("truckVolume");
  const traits = traitsOf(meaning.isSymbol ? text : bare);
  return withUnitCode(inUnit({ ...meaning, traits }, withCurrency(meaning.unit, label)), label);
});

/** The inputs that go by the heading of a column of names or states. */
export const INPUT_OF_TOPIC: Partial<Record<Topic, InputKey>> = {
  supplier: "supplier",
  location: "locations",
  currency: "currency",
  status: "status",
};

/** As the name of a pair, Q, k, R, m and Level fix that decision, and Supplier picks a quote. */
export const recogniseName = memoize((name: string): Meaning | undefined => {
  const key = DECISION_NAMES.find(([pattern]) => pattern.test(name.trim()))?.[1] ?? INPUT_OF_TOPIC[topicOf(name)!];
  return key ? meaningOf(key) : recognise(name);
});
