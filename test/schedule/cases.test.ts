import { scheduleSheets } from "../../src";
import { casesIn, expectCase } from "../support/cases";

test.each(casesIn("schedule"))("$name: $why", (each) => {
  expectCase(each);
  const { plannedOrders } = scheduleSheets(each.book.sheets);
  for (const { item, orderedBy, quantity } of each.planned ?? []) {
    const orders = plannedOrders.filter((order) => order.item === item && order.orderDate <= orderedBy);
    const sum = orders.reduce((total, order) => total + order.quantity, 0);
    expect(sum).toBeGreaterThanOrEqual(quantity[0]);
    expect(sum).toBeLessThanOrEqual(quantity[1]);
  }
});
