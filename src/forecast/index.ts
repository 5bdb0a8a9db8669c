export { type Catalogue, type ItemHistory } from "./catalogue";
export { forecastCatalogue, forecastInSteps } from "./forecast";
export { type ItemForecast } from "./item-forecast";
export { clearlyDiffers, type MeasuredLeadTime, measuredLeadTime } from "./lead-times";
export { type Arrival, lostSalesCredit } from "./lost-sales";
export { regrouped, rescaled, steadyForecast } from "./restate";
export { shortagePrice } from "./shortage-price";
export { lotRate, type TimeAhead, timeAhead } from "./time-ahead";
export { bandAt, demandOver, runningTotal, varianceOver, varianceTerms } from "./totals";
