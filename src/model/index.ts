export { addTo } from "./add-to";
export { changed } from "./changed";
export { averageStock, type Costs, type Cover, yearlyCosts } from "./costs";
export { currencyCode, mayBeOneCurrency } from "./currencies";
export { certain, type Distribution, gamma, normal } from "./distributions";
export {
  chargesByShipment,
  chargesKey,
  type FreightRule,
  freightRule,
  fullTruckCharge,
  fullTrucks,
  segmentOf,
  ship,
  type Shipment,
  truckLimit,
  withoutCharges,
} from "./freight";
export { ESTIMATES, INPUT_HELP, labelsWithUnits } from "./input-help";
export { labelFor, SCALE_NAMES } from "./input-labels";
export {
  byInput,
  type Group,
  INPUT_KEYS,
  type InputKey,
  INPUTS,
  isStockToday,
  isSuppliersTerm,
  isWordedOnly,
  type Kind,
} from "./inputs";
export { chargeFor, type Load, NO_LOAD, ruleFor, truckloads, trucksFor, withUnits } from "./load";
export { finished, mapInSteps, nextTurn, SLICE_MS } from "./in-steps";
export { mapped } from "./mapped";
export {
  type Calendar,
  combineUnits,
  DOZEN,
  lendsPeriod,
  MILES_IN,
  NO_UNIT,
  type Period,
  PERIODS,
  periodsIn,
  POUNDS_IN,
  type Unit,
  USUAL_CALENDAR,
} from "./measures";
export { inverseNormalLoss, inverseNormalTail, normalDensity, normalTail } from "./normal";
export { averagePrice, leastOrderWorth, levelOf, priceLevels, quantityWorth, shipsFree } from "./pricing";
export {
  countsWholeUnits,
  type DemandModel,
  type Discount,
  type Freight,
  isRandom,
  type Objective,
  type OnCycle,
  type PriceBreak,
  type PriceLevel,
  type Problem,
  type Scarcity,
  SLACK,
  stretched,
  type Supplier,
  type TariffRow,
  type WeightUnit,
} from "./problem";
export { countsToSum, wholeUnits } from "./whole-units";
export { counted, figure, joined, listed, withDecimals } from "./wording";
