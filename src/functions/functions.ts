/* eslint-disable @typescript-eslint/no-explicit-any -- the metadata generator reads `any` as "send the cell as it is" */
// Each function's comment is also its help page and its row in docs/functions.md: see scripts/site/function-help.ts.
import { evaluate } from "./evaluate";
import * as formulas from "./formulas";

/**
 * How many units to order each time. Gives a column for an item table.
 * @customfunction QSTAR Q
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @example =JELS.Q(Quote)
 */
export function orderQuantity(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, (dataset) => formulas.field(dataset, "Q"));
}

/**
 * How many units to order each time; the same as JELS.Q.
 * @customfunction ORDERQTY ORDERQTY
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @example =JELS.ORDERQTY(Quote)
 */
export function orderQuantityByName(
  inputs: any[][],
  more: any[][][],
  call: CustomFunctions.CancelableInvocation,
): any[][] {
  return evaluate(inputs, more, call, (dataset) => formulas.field(dataset, "Q"));
}

/**
 * The best plan's cost a year for buyer and supplier together, without purchases.
 * @customfunction ITC ITC
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @example =JELS.ITC(Quote)
 */
export function totalCost(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, (dataset) => formulas.field(dataset, "ITC"));
}

/**
 * The reorder point: order when stock plus open orders falls to this.
 * @customfunction ROP ROP
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @example =JELS.ROP(Quote)
 */
export function reorderPoint(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, (dataset) => formulas.field(dataset, "R"));
}

/**
 * Any one figure of the best plan, by its heading or symbol.
 * @customfunction FIELD FIELD
 * @param heading A result heading such as "Safety stock", or a symbol such as "k".
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks A [JSON key](functions.md#result-columns) serves too.
 * @example =JELS.FIELD("Safety stock", Quote)
 */
export function field(
  heading: string,
  inputs: any[][],
  more: any[][][],
  call: CustomFunctions.CancelableInvocation,
): any[][] {
  return evaluate(inputs, more, call, (dataset) => formulas.field(dataset, heading));
}

/**
 * The best plan, under headings: how much to order, when, at which price, and what it costs. A row per item.
 * @customfunction OPTIMAL OPTIMAL
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @example =JELS.OPTIMAL(Quote)
 */
export function optimal(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.optimal);
}

/**
 * The best plan at each price level, with the winner marked Optimal.
 * @customfunction LEVELS LEVELS
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @example =JELS.LEVELS(Quote)
 */
export function levels(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.levels);
}

/**
 * How each input was read, what was assumed, and every fault. Use it when another JELS formula gives #VALUE!.
 * @customfunction INPUTS INPUTS
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks Faults and questions come first, and the labels not used last. It never gives an error value. With an item
 * table, it lists the faults of every item (up to 500) and the inputs of the first.
 * @example =JELS.INPUTS(Quote)
 */
export function inputsRead(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.inputs);
}

/**
 * Who pays what: the seven yearly costs of the best plan, their totals, and purchases.
 * @customfunction COSTS COSTS
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @example =JELS.COSTS(Quote)
 */
export function costs(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.costs);
}

/**
 * The integrated plan beside the non-integrated one, the buyer's own and your current policy, with the saving.
 * @customfunction COMPARE COMPARE
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks Each row is a `Plan`: `Integrated`, `Non-integrated`, `Buyer alone`, and `Current` if given. `Saving` is
 * what the recommended plan saves against that row's plan. Its own row repeats the headline: against the
 * non-integrated plan under the `joint` objective, and against the current plan under `buyer`. Savings are in ITC for
 * `joint`, and in buyer cost plus purchases for `buyer`. A catalogue is ranked by saving against current policy, and
 * ends with a total.
 * @example =JELS.COMPARE(Quote)
 */
export function compare(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.compare);
}

/**
 * The best plan for each value of one input.
 * @customfunction SENSITIVITY SENSITIVITY
 * @param input The input to vary, such as "Demand".
 * @param values The values to try, in the unit that your sheet uses. Give "" for 50% and 75% either way.
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks Each row is a `Value`, with `Non-integrated cost` and `Saving %`. Values are in the unit that your sheet
 * uses, unless the name states another. `""` gives ±50% and ±75%; for a service target, that scales the shortfall from
 * 100%. Varying `"Unit price"` moves every price break in proportion. `Notes` marks where the best level changes, and
 * explains a value that is impossible.
 * @example =JELS.SENSITIVITY("Demand", "", Quote)
 */
export function sensitivity(
  input: string,
  values: any[][],
  inputs: any[][],
  more: any[][][],
  call: CustomFunctions.CancelableInvocation,
): any[][] {
  return evaluate(inputs, more, call, (dataset) => formulas.sensitivity(dataset, input, values));
}

/**
 * Yearly cost against deliveries or order quantity, a column per price level, ready to chart.
 * @customfunction CURVE CURVE
 * @param axis "m" for deliveries per run, or "Q" for order quantity.
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks It is for one item. `"Q"` gives the objective's cost, and `"m"` gives ITC.
 * @example =JELS.CURVE("Q", Quote)
 */
export function curve(
  axis: string,
  inputs: any[][],
  more: any[][][],
  call: CustomFunctions.CancelableInvocation,
): any[][] {
  return evaluate(inputs, more, call, (dataset) => formulas.curve(dataset, axis));
}

/**
 * The freight charge for one shipment, by the carrier's tariff or the freight inputs.
 * @customfunction FREIGHT FREIGHT
 * @param weight The weight of the shipment, in lb or kg as your freight inputs are; or with its unit, as in "500 kg".
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks It needs only [those inputs](order-rules.md#freight). A bare weight is in kg if the tariff (or else the
 * unit weight) is metric, and otherwise in lb.
 * @example =JELS.FREIGHT(8800, Tariff)
 */
export function freight(
  weight: any[][],
  inputs: any[][],
  more: any[][][],
  call: CustomFunctions.CancelableInvocation,
): any[][] {
  return evaluate(inputs, more, call, (dataset) => formulas.freight(dataset, weight));
}

/**
 * The working list: a row per item in whole units, with only the columns that apply, and the totals.
 * @customfunction PLAN PLAN
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks See [the working list](pane.md#catalogues).
 */
export function plan(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.plan);
}

/**
 * Runs the plan on random demand and on its history, and sets what it promised beside what it achieved.
 * @customfunction SIMULATE SIMULATE
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks A catalogue's totals come first. See [promised and achieved](forecast.md#promised-and-achieved).
 */
export function simulate(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.simulation);
}

/**
 * What to order today, by supplier, with each order's value, weight, trucks and freight. It needs On hand.
 * @customfunction ORDERS ORDERS
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks There is a total for each supplier and for all. See [today's order](buying.md#todays-order).
 */
export function orders(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.orders);
}

/**
 * Every supplier's quote, ranked, with its gap to the cheapest and the price at which it would win.
 * @customfunction QUOTES QUOTES
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks See [the choice of supplier](buying.md#the-choice-of-supplier).
 */
export function quotes(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.quotes);
}

/**
 * The coming year's demand, a row per item and period, with a low and a high figure and the reason. It needs no costs.
 * @customfunction FORECAST FORECAST
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks See [Forecasts](forecast.md).
 */
export function forecast(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.forecast);
}

/**
 * The coming year's planned orders, the soonest first, with dates, quantities and values. It needs On hand.
 * @customfunction SCHEDULE SCHEDULE
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks See [The year ahead](schedule.md).
 */
export function schedule(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.schedule);
}

/**
 * The coming year's stock, a row per item and period: opening, forecast, arrivals, closing and safety stock.
 * @customfunction PROJECTION PROJECTION
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks See [projected stock](schedule.md#projected-stock).
 */
export function projection(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.projection);
}

/**
 * What is ordered, paid and held in each month of the coming year, a row per month and supplier.
 * @customfunction CASH CASH
 * @param inputs A range with labelled inputs, price breaks or an item table; or a name such as "Demand".
 * @param more Further ranges, and "name", value pairs that add or override an input, such as "Discount", "incremental".
 * @remarks See [cash](schedule.md#cash).
 */
export function cash(inputs: any[][], more: any[][][], call: CustomFunctions.CancelableInvocation): any[][] {
  return evaluate(inputs, more, call, formulas.cash);
}
