import { lineSentence } from "../../src/reports";
import { planned } from "../support/planning";

const COSTS = { "Ordering cost": 2, "Holding rate": "24%", "Lead time": "10 days", Today: "2026-01-05" };

describe("a shared order's cycle", () => {
  const ITEMS = "Item | Demand | Unit price | Unit weight\nA | 90000 | 10 | 1\nB | 60000 | 10 | 1";
  const cycleDays = (more) =>
    planned([ITEMS], { ...COSTS, "Shared order cost": 20, ...more })[0].shared.order.cycleDays;

  test("is no shorter than the time between two looks at the stock", () => {
    expect(cycleDays({})).toBeLessThan(5);
    expect(cycleDays({ "Review period": "30 days" })).toBeCloseTo(30, 6);
    expect(cycleDays({ "Review period": "1 day" })).toBeCloseTo(cycleDays({}), 4);
  });

  test("unless the truck cannot take that much", () => {
    expect(cycleDays({ "Review period": "30 days", "Truck capacity": 10_000 })).toBeLessThan(25);
  });
});

describe("an order up to a level of 400, with a break at 240", () => {
  const answerWith = (onHand, lowerPrice) =>
    planned([`Demand | 3650\nOn hand | ${onHand}`, `From quantity | Price\n0 | 14\n240 | ${lowerPrice}`], {
      ...COSTS,
      "Order cycle": "30 days",
    })[0];

  test("goes up to the break where the discount outweighs the holding", () => {
    // 198 × 0.50 is saved, and holding 42 more costs about 8.
    const answer = answerWith(202, 13.5);
    expect(answer.line).toMatchObject({ quantity: 240, price: 13.5 });
    expect(lineSentence(answer)).toContain("It lacks 198, but 240 earn a discount that outweighs holding the rest.");
  });

  test("and not where it does not", () => {
    expect(answerWith(202, 13.99).line.quantity).toBe(198);
    expect(answerWith(380, 13.5).line.quantity).toBe(20);
  });
});
