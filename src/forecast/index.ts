export { type Catalogue, type ItemHistory } from "./catalogue";
export { forecastCatalogue, forecastInSteps } from "./forecast";
export { type ItemForecast } from "./item-forecast";
export { type Arrival, lostSalesCredit } from "./lost-sales";
export { regrouped, rescaled, steadyForecast } from "./restate";
export { shortagePrice } from "./shortage-price";
export { lotRate, type TimeAhead, timeAhead } from "./time-ahead";
export { bandAt, demandOver, varianceOver } from "./totals";
