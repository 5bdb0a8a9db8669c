export { type CashMonth, cashOf, orderedByMonth } from "./cash";
export { type ShownForecast, shownForecast, shownForecasts } from "./forecasts";
export { type MinMax, minMaxOf } from "./min-max";
export { type Draft, draftsOf, type PurchaseOrder, purchaseOrders } from "./purchase-orders";
export { type RankedQuote, rankedQuotes } from "./quotes";
export { type Review, type ReviewLine, reviewLineOf, reviewOf } from "./review";
export { compared, type ComparedItem, type RankedItem, type Saving, savingAgainst, totalSaving } from "./savings";
export {
  asThingsStand,
  type ItemSchedule,
  periodStarts,
  projectionOf,
  scheduleFor,
  type SchedulePeriod,
  schedulesOf,
} from "./schedules";
export { shipmentCharge } from "./shipment-charge";
export { type Simulated, simulateItem, USUAL_SEED } from "./simulate";
export { type Axis, type CurveAtLevels, curveAtLevels, curveOfPlan, type Study, study } from "./study";
export { type Driver, drivers, stepsIn, type Sweep, sweep, sweptKeys } from "./sweeps";
export { classified, largest, type ListedItem, listItem, type Totals, totalsOf, workingList } from "./working-list";
export { type Backtest, backtest, OPENING_WEEKS, type Policy } from "./backtest/backtest";
export type { Refusal, WhyLeftOut } from "./backtest/entrants";
export { fillRateIn, type Score } from "./backtest/score";
export { weeksIn } from "./backtest/timetable";
export { lastChances } from "./last-chances";
