export { type RankedQuote, rankedQuotes } from "./quotes";
export { compared, type ComparedItem, type RankedItem, type Saving, savingAgainst, totalSaving } from "./savings";
export { shipmentCharge } from "./shipment-charge";
export { type Simulated, simulateItem, USUAL_SEED } from "./simulate";
export { type Axis, type CurveAtLevels, curveAtLevels, curveOfPlan, type Study, study } from "./study";
export { type Driver, drivers, stepsIn, type Sweep, sweep, sweptKeys } from "./sweeps";
export { classified, largest, type ListedItem, listItem, type Totals, totalsOf, workingList } from "./working-list";
export { type ShownForecast, shownForecast, shownForecasts } from "./forecasts";
