export { plannedLots } from "./lots";
export { Needs, triggerOf } from "./needs";
export { awaitedOrders, dayUsedUp, stockoutDay } from "./open-orders";
export { adviceOn, type OrderAdvice } from "./order-advice";
export { hasRoomFor, lotOf, lotPrice, orderable, priceAt, upToABreak } from "./order-sizes";
export { type PlannedLot } from "./policy-lots";
export { mostHeld, type ProjectedPeriod, projectStock, type Receipt } from "./projection";
export {
  arrivalOf,
  HORIZON,
  lastDayBefore,
  type OpenOrder,
  type OrderRound,
  type PaymentTerms,
  type Sales,
  type Supply,
} from "./supply";
export { ordersOfTheYear, type PlannedOrder, receiptsFor } from "./year";
