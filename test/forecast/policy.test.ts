import { type ItemForecast, lostSalesCredit, lotRate, shortagePrice, timeAhead } from "../../src/forecast";
import { expectWithin, seeded, series } from "./histories";

/** Poisson demand with these weekly means. */
function weekly(meanAt: (week: number) => number): ItemForecast {
  const uncertainty = { perUnit: 0, perSquare: 0, seen: 100, level: 0, drift: 0 };
  return {
    demand: Float64Array.from(series(54, meanAt)),
    periodsPerYear: 52,
    gap: 0,
    uncertainty,
    isWhole: true,
    hasSales: true,
  };
}

test("the time ahead is split at the end of the lead time", () => {
  const ahead = timeAhead(
    weekly((week) => 10 * (week + 1)),
    1.5,
    1,
  );
  expect(ahead).toEqual({
    model: "negative binomial",
    leadTimeDemand: 20,
    leadVariance: 20,
    periodDemand: 25,
    periodVariance: 25,
  });
});

test("a lot is sized for the season in which it will sell", () => {
  expect(
    lotRate(
      weekly(() => 10),
      2,
      1,
      30,
      2,
    ),
  ).toBeCloseTo(520, 9);
  expect(
    lotRate(
      weekly((week) => (week < 2 ? 100 : 10)),
      2,
      1,
      30,
      2,
    ),
  ).toBeCloseTo(520, 9);
  // A large minimum order lasts beyond the season.
  const ending = weekly((week) => (week < 6 ? 100 : 10));
  expect(lotRate(ending, 2, 1, 5, 2)).toBeCloseTo(5200, 9);
  expect(lotRate(ending, 2, 1, 5, 2, 500)).toBeCloseTo((500 / 14) * 52, 9);
});

test("a lot's life is costed by the year, whatever the periods are", () => {
  // At 12 a unit and year, covering one, two or three months costs 250, 170 and 130 a month, and the fourth adds 350.
  const months = [100, 60, 20, 100, ...Array(20).fill(100)];
  const monthly = { ...weekly(() => 0), demand: Float64Array.from(months), periodsPerYear: 12 };
  expect(lotRate(monthly, 0, 0, 200, 12)).toBeCloseTo((180 / 3) * 12, 9);
});

describe("lost sales", () => {
  const forecast = weekly(() => 50);

  test("earn no credit where stock is ample", () => {
    expect(lostSalesCredit(forecast, [{ at: 0, quantity: 300 }], 2, 1, 20)).toBe(0);
  });

  test("leave only the review period to cover where there is no stock", () => {
    expect(lostSalesCredit(forecast, [], 2, 1, 20)).toBe(Math.round(100 + 20 * (1 - Math.sqrt(1 / 3))));
  });

  test("are not met by an order that comes later", () => {
    expect(lostSalesCredit(forecast, [{ at: 1, quantity: 300 }], 2, 1, 20)).toBe(50);
  });
});

describe("the price on shortage", () => {
  const random = seeded(1);
  const items = series(20_000, () => 0).map(() => ({ demand: Math.exp(6 * random()), risk: random() }));
  type Item = (typeof items)[number];
  const demandOf = ({ demand }: Item): number => demand;
  const fillAt = ({ risk }: Item, price: number): number => 1 - (0.4 * risk) / (1 + price);

  test.each([1e-3, 1, 1e4])("meets the target for all the items from a sample, given a guess of %f", (guess) => {
    let solved = 0;
    const counted = (item: Item, price: number): number => (solved++, fillAt(item, price));
    const { price } = shortagePrice(items, demandOf, counted, 0.95, guess);
    const met = items.reduce((sum, item) => sum + item.demand * fillAt(item, price), 0);
    expectWithin(met / items.reduce((sum, { demand }) => sum + demand, 0), 0.945, 0.955);
    expect(solved).toBeLessThan(items.length / 3);
  });

  test("is next to nothing where the target is met anyway, and says so where it cannot be", () => {
    expect(shortagePrice(items, demandOf, fillAt, 0.5, 1).price).toBeLessThan(1e-3);
    expect(shortagePrice(items, demandOf, () => 0.9, 0.95, 1).fillRate).toBeCloseTo(0.9, 9);
  });
});
