import { demandOver, forecastCatalogue, varianceOver } from "../../src/forecast";
import { alone, expectWithin, poisson, seeded, series } from "./histories";

describe("seasons", () => {
  test("an item that repeats its year keeps its season, and lends none to a steady one", () => {
    const salt = [930, 840, 310, 60, 31, 30, 31, 31, 30, 62, 150, 310];
    const items = [series(24, (at) => salt[at % 12]), series(24, () => 150)].map((values) => ({ values, horizon: 1 }));
    const [seasonal, steady] = forecastCatalogue({ period: "month", items });
    expectWithin(seasonal.demand[0], 900, 960);
    expect(seasonal.season).toMatchObject({ at: 0, source: "item" });
    expectWithin(seasonal.season?.factor, 3.8, 4.1);
    steady.demand.forEach((demand) => expectWithin(demand, 148, 152));
    expect(steady.season).toBeUndefined();
  });

  test("one Christmas is enough, also for an item that has not seen it", () => {
    const random = seeded(1);
    const sales = (lift: number): number[] => series(18, (at) => poisson(at === 11 ? 30 * lift : 30, random));
    const items = series(60, (at) => at).map((at) => ({
      values: sales(at < 30 ? 5 : 1),
      category: at < 30 ? "Gifts" : "Tools",
    }));
    items.push({ values: [30, 28, 33, 29], category: "Gifts" });
    const forecasts = forecastCatalogue({ period: "month", items });
    for (const gift of [forecasts[0], forecasts[60]]) {
      expectWithin(gift.demand[5], 90, 180);
      expect(gift.season).toMatchObject({ at: 5, source: "category" });
      expect(gift.spike).toBeUndefined();
    }
    expectWithin(forecasts[30].demand[5], 25, 50);
  });

  test.each([24, 36])("an item that sells for three months keeps its peak and rests, after %i months", (months) => {
    const year = [0, 0, 0, 0, 0, 0, 0, 200, 600, 900, 0, 0];
    const random = seeded(1);
    const others = series(8, (at) => at).map(() => ({ values: series(months, () => poisson(70, random)) }));
    const items = [{ values: series(months, (at) => year[at % 12]) }, ...others];
    const [{ demand }] = forecastCatalogue({ period: "month", items });
    year.forEach((sold, at) => expectWithin(demand[at], 0.8 * sold - 1e-9, 1.2 * sold + 1e-9));
  });

  test("a gap moves the season, and adds to the variance", () => {
    const items = [{ values: series(36, (at) => (at % 12 === 4 ? 200.5 : 100 + (at % 5))) }];
    const [[now], [later]] = [0, 3.5].map((gap) => forecastCatalogue({ period: "month", gap, items }));
    expect([now.season?.at, later.season?.at]).toEqual([4, 1]);
    expect(demandOver(later, 1)).toBeCloseTo((later.demand[0] + later.demand[1]) / 2, 9);
    expect(varianceOver(later, 1)).toBeGreaterThan(varianceOver({ ...later, gap: 0.5 }, 1));
  });

  test("days keep the pattern of the week", () => {
    const { demand } = alone(
      series(200, (at) => (at % 7 < 5 ? 14 : 0)),
      "day",
    );
    expect(demand.length).toBeGreaterThan(365);
    for (let at = 0; at < 14; at++) expect(Math.abs(demand[at] - ((200 + at) % 7 < 5 ? 14 : 0))).toBeLessThan(0.5);
  });
});

test("a trend goes on, and slows", () => {
  const { demand, trend, newLevel } = alone(
    series(36, (at) => 100 + 5 * at),
    "month",
  );
  expectWithin(demand[0], 272, 285);
  expectWithin(demand[11], 290, 330);
  expectWithin(trend, 0.05, 0.2);
  expect(newLevel).toBeUndefined();
});

describe("a new level", () => {
  test("is followed, and is not taken for noise", () => {
    const forecast = alone(
      series(24, (at) => (at < 14 ? 600 : 300)),
      "month",
    );
    expect(forecast.newLevel).toEqual({ at: 14, before: 600, after: 300 });
    expect(demandOver(forecast, 12)).toBeCloseTo(3600, 3);
    expect(varianceOver(forecast, 1)).toBeLessThan(400);
  });

  test("is not found in noise, or in a season that has grown", () => {
    const random = seeded(2);
    const items = series(200, (at) => at).map((at) => ({ values: series(104, () => poisson(0.2 + at / 10, random)) }));
    expect(forecastCatalogue({ period: "week", items }).filter(({ newLevel }) => newLevel)).toEqual([]);
    expect(
      alone(
        series(24, (at) => (at % 12 < 9 ? 100 : at < 12 ? 140 : 300)),
        "month",
      ).newLevel,
    ).toBeUndefined();
  });
});

describe("a one-off", () => {
  const values = series(354, (at) => (at === 63 ? 5010 : 10));

  test("is capped and named", () => {
    const forecast = alone(values, "day");
    expect(forecast.spike).toEqual({ at: 63, original: 5010, capped: 30, isKept: false });
    expectWithin(demandOver(forecast, 28), 278, 285);
  });

  test("can be kept", () => {
    const kept = alone(values, "day", { keepsSpikes: true });
    expect(kept.spike?.isKept).toBe(true);
    expect(varianceOver(kept, 28)).toBeGreaterThan(10 * varianceOver(alone(values, "day"), 28));
  });

  test("is none if it came twice", () => {
    expect(
      alone(
        series(24, (at) => (at % 12 === 5 ? 900 : 10)),
        "month",
      ).spike,
    ).toBeUndefined();
  });
});

describe("holding a line", () => {
  test("under four weeks of history, or under the lead time", () => {
    expect(alone([0, 0, 0, 12, 300, 0, 18, 0], "day").hold).toEqual({
      reason: "short history",
      periods: 5,
      needed: 28,
    });
    expect(alone([5, 6, 5, 7], "week").hold).toBeUndefined();
    expect(alone([5, 6, 5, 7], "week", { leadTime: 6 }).hold).toMatchObject({ needed: 6 });
  });

  test("after a silence far longer than its gaps", () => {
    const forecast = alone(
      series(354, (at) => (at < 99 ? 30 : 0)),
      "day",
    );
    expect(forecast.hold).toEqual({ reason: "stopped", silence: 255, longestGap: 0 });
    expect(demandOver(forecast, 28)).toBeLessThan(10);
  });

  test("but not for a slow mover, or while out of stock", () => {
    expect(
      alone(
        series(60, (at) => (at % 9 === 0 && at < 46 ? 2 : 0)),
        "week",
      ).hold,
    ).toBeUndefined();
    const outOfStock = alone(
      series(354, (at) => (at < 231 ? 10 : NaN)),
      "day",
    );
    expect(outOfStock.hold).toBeUndefined();
    expect(demandOver(outOfStock, 28)).toBeCloseTo(280, 3);
  });
});
