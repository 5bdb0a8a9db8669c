import { scheduleSheets } from "../../src";
import { sheetsOf } from "./sheets";

export const TODAY = "2027-01-04";

/** So many days after `TODAY`. */
export function on(days) {
  return new Date(Date.parse(TODAY) + days * 86_400_000).toISOString().slice(0, 10);
}

export function dayNumber(date) {
  return (Date.parse(date) - Date.parse(TODAY)) / 86_400_000;
}

export const SETTINGS = { Today: TODAY, "Ordering cost": 20, "Holding rate": "25%" };

export function scheduled(sheets, set = SETTINGS) {
  return scheduleSheets(sheetsOf(...sheets), set);
}

/** An item's planned orders, as days from today and quantities. */
export function lotsOf({ plannedOrders }, item = plannedOrders[0]?.item) {
  return plannedOrders
    .filter((order) => order.item === item)
    .map((order) => [dayNumber(order.orderDate), order.quantity]);
}
