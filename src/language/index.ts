export { choiceIn } from "./choices";
export { type ContactDetail, contactDetailOf } from "./contacts";
export { currencyIn, currencyNamed } from "./currencies";
export { type Days, daysOf } from "./dates";
export {
  type Heading,
  headingWithQuantity,
  isTotalLabel,
  namesAResult,
  parseHeading,
  PLAIN_PRICE,
  topicOf,
} from "./headings";
export { type End, parseInterval } from "./intervals";
export { INPUT_OF_TOPIC, recognise, recogniseName } from "./labels";
export { type Role, type Topic } from "./lexicon";
export {
  GUESS,
  HINT,
  inUnit,
  type Meaning,
  meaningOf,
  type Strength,
  SURE,
  type Trait,
  traitsOf,
  VAGUE,
} from "./meaning";
export { isNumberedSupplier, looseName, mayNameASupplier, nameOnTab, splitByName, stockAtPlace } from "./names";
export { hintOf, slipOf } from "./near-misses";
export {
  type Digits,
  isPlaceholder,
  MAY_OPEN_A_NUMBER,
  parseCounted,
  parseNumber,
  plainDigits,
  provenMark,
} from "./numbers";
export { TYPED } from "./packs/english";
export { LINE_DETAILS } from "./packs/english-lines";
export { paymentTermsIn } from "./payment-terms";
export { daysOfHeading, historyAmong, namedPeriod, namesAPeriod, periodOfDates } from "./periods";
export { priceUnitIn, unitInCell, unitInRemark, unitLabel } from "./qualifiers";
export {
  DETAIL_LABELS,
  type LineDetail,
  namesDetail,
  type OrderStatus,
  orderStatusOf,
  statusOfCode,
  type StockStatus,
  stockStatusOf,
} from "./statuses";
export { looksLikeSymbol } from "./symbols";
export { inEnglish } from "./translate";
export { unitOfCode } from "./unit-codes";
export { isMeasureWord, isWordedAsUnit, leadingUnit, parseUnit, unitIn, unitOfLabel } from "./units";
export { volumeUnitIn } from "./volumes";
export { type Cue, oneSlipApart, phraseOf, says, wordsOf } from "./words";
