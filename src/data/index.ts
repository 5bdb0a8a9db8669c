export { type Usage, withComponents } from "./components";
export type { Contacts } from "./contacts";
export { currenciesOf, priceCurrency, statedCurrency } from "./currencies";
export {
  compareCodes,
  type Currencies,
  type Data,
  type Defaults,
  type Gap,
  givesAny,
  isCatalogue,
  isRoundingOf,
  type Offer,
  type OwnFigure,
  sharedReadings,
} from "./data";
export {
  eachCovered,
  isOfDemand,
  notYetOverNote,
  onTimeline,
  periodsBefore,
  timelineOf,
  withKnownDemand,
} from "./dated-series";
export {
  type Decisions,
  type LoggedLine,
  NO_DECISIONS,
  orderKey,
  isAwaited,
  placeKey,
  type ReviewEntry,
  type Settlement,
  type StockThen,
  withEntry,
  withPlaced,
} from "./decisions";
export type { Identity } from "./identity";
export { decisionsFor, itemFinder } from "./item-decisions";
export { compareText, itemKey } from "./keys";
export { doubtfulZeroNote, EMPTY_LAYER, type Layer, type Layered, NO_TROUBLE, overlay } from "./layers";
export { withLikeItems } from "./like-items";
export { type DemandEvent, type Outlook, type Stretch } from "./outlook";
export { boundaryAfter, boundaryAt, dayAfter, monthsIn, periodsUntil } from "./periods";
export { priceBreaks, type Quote, type QuotedBreak, rateOrMoneyText } from "./prices";
export { labelAndPlace, leaveOut, question, readAs, renameKey } from "./questions";
export {
  checkLegal,
  type DemandSeries,
  isDeliberate,
  isMarked,
  isPair,
  type Named,
  type Provenance,
  type Reading,
  readingOf,
  type SweepRequest,
  type TriedValue,
} from "./reading";
export { type Groups, groups, Readings } from "./readings";
export { compactSeries, fromFirst, periodValues, seriesReading } from "./series";
export { amountText, calendarOf, periodOf, standardValue, unitText } from "./standard-units";
export { type Lot, type PurchaseLine, stillToCome } from "./stock";
export { type Tariff, tariffIn } from "./tariff";
