export { plannedLots } from "./lots";
export { Needs, triggerOf } from "./needs";
export { awaitedOrders, dayUsedUp, stockoutDay } from "./open-orders";
export { adviceOn, type OrderAdvice } from "./order-advice";
export { hasRoomFor, lotOf, orderable, priceAt, upToABreak } from "./order-sizes";
export { type PlannedLot } from "./policy-lots";
export { mostHeld } from "./projection";
export { arrivalOf, HORIZON, type OpenOrder, type OrderRound, type Sales, type Supply } from "./supply";
