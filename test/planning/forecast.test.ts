import { randomLcg, randomPoisson } from "d3-random";
import { forecastSheets, solveSheets } from "../../src";
import { shownForecast } from "../../src/analysis";
import { readBook } from "../../src/import";
import { historyRuns, historyVerdictOf, planItems } from "../../src/planning";
import { forecastsOf, itemOf } from "../../src/problems";
import { forecastChart, importTable, ordersOf, ordersTable } from "../../src/reports";
import { args, JELS } from "../support/formulas";
import { seededRuns } from "../support/planning";
import { COSTS, day, flat, named, salesLog, TODAY, weeks } from "../support/sales";
import { byHeading, near } from "../support/sheets";

const AIMING = { ...COSTS, "Fill rate": "95%" };
const solve = (sheets, set = AIMING) => solveSheets(named(sheets), set);
const read = (sheets, set = AIMING) => readBook({ sheets: named(sheets) }, { pairs: Object.entries(set) });
const stocked = (...rows) => [["Item", "On hand", ...weeks(rows[0].length - 2)], ...rows];

/** Items from slow to fast, whose mean in each week is scaled by `shape`. */
function noisy(count, length, shape = () => 1, seed = 1) {
  const poisson = randomPoisson.source(randomLcg(seed / 1000));
  const sold = (mean) => Array.from({ length }, (_, week) => poisson(mean * shape(week))());
  return stocked(...Array.from({ length: count }, (_, at) => [`P${at}`, 0, ...sold(2 * 1.5 ** at)]));
}

test("a history is forecast where stock is given, and is a plain mean where it is not or normal is asked for", () => {
  const sales = [...flat(60, 140), ...flat(20, 70)];
  const purchases = (Items, set) => solve({ Items }, { ...AIMING, ...set })[0].optimum.purchases / 5 / 52;
  expect(purchases(stocked(["A", 0, ...sales]))).toEqual(near(70, 2));
  expect(purchases(stocked(["A", 0, ...sales]), { "Demand model": "normal" })).toBeCloseTo(122.5);
  expect(
    purchases([
      ["Item", ...weeks(80)],
      ["A", ...sales],
    ]),
  ).toBeCloseTo(122.5);
});

test("a one-off is capped and named, unless it is kept", () => {
  const Items = stocked(["A", 0, ...flat(28, 70), 5000, 70]);
  const [[capped], [kept]] = [solve({ Items }), solve({ Items }, { ...AIMING, "Keep spikes": "yes" })];
  expect(capped.notes.join()).toContain(
    `It sold 5,000 in the week of ${day(-14)}, which was taken as a one-off and capped at 210`,
  );
  expect(kept.optimum.reorderPoint).toBeGreaterThan(3 * capped.optimum.reorderPoint);
  const { series } = forecastChart(shownForecast(read({ Items }), 0));
  expect(series.slice(0, 2).map(({ values }) => values[28])).toEqual([210, 5000]);
});

describe("the forecast of 70 a week", () => {
  const weekly = (sheets, set = AIMING) => solve(sheets, set)[0].optimum.purchases / 5 / 52;

  test("leaves out the lines that are marked to exclude, and not those marked no", () => {
    const [headings, ...lines] = salesLog(140, { A: () => 10 }, ["Exclude"]);
    const Sales = [headings, ...lines.map((line) => [...line, "No"]), [day(-30), "A", 900, "Yes"]];
    expect(weekly({ Sales }, { ...AIMING, "On hand": 0 })).toEqual(near(70, 0.5));
  });

  test("is in units where its history is in thousands", () => {
    const [headings, ...lines] = salesLog(140, { A: () => 0.01 });
    const Sales = [headings.with(2, "Quantity sold (thousands)"), ...lines];
    expect(weekly({ Sales }, { ...AIMING, "On hand": 0 })).toEqual(near(70, 0.5));
  });

  test("is twice that where it was out of stock for half of the days", () => {
    const Items = stocked(["A", 0, ...flat(30, 70)]);
    expect(weekly({ Items }, { ...AIMING, "Days out of stock": 105 })).toEqual(near(140, 0.5));
  });
});

describe("a held line", () => {
  const Items = stocked(["A", 0, ...flat(30, 70)], ["B", 0, ...flat(28, 0), 70, 70], ["C", 0, ...flat(28, 0), 70, 70]);

  test("is listed apart, and is in no total, export or top-up", () => {
    const answers = [...planItems(read({ Items }, { ...AIMING, "Minimum order value": 5000 }))];
    const orders = ordersOf(answers);
    expect([orders.lines, orders.value]).toEqual([1, 5 * answers[0].line.quantity]);
    expect(importTable(orders).rows.map((row) => row[1])).toEqual(["A"]);
    expect(ordersTable(orders).rows.at(-1)).toMatchObject({
      0: "Held",
      1: "C",
      4: null,
      6: null,
      12: expect.stringContaining("only 2 weeks of history"),
    });
  });

  test("is ordered once accepted: all, by code or in a column", () => {
    const actions = (sheets, set) => solve(sheets, { ...AIMING, ...set }).map(({ optimum }) => optimum.action);
    const [, held] = solve({ Items });
    expect(held.optimum).toMatchObject({ action: "Hold", orderNow: 0, orderValue: 0 });
    expect(solve({ Items }, { ...AIMING, "Accept held": "yes" })[1].optimum).toMatchObject({
      orderNow: held.optimum.heldQuantity,
      heldQuantity: null,
    });
    expect(actions({ Items }, { "Accept held": "only c, Z" })).toEqual(["Order", "Hold", "Order"]);
    const flags = ["Accept held", null, "yes", "no"];
    expect(actions({ Items: Items.map((row, at) => [...row, flags[at]]) })).toEqual(["Order", "Order", "Hold"]);
  });

  test("is never one that the planner has spoken for", () => {
    const Forecast = [
      ["Item", ...weeks(8, 0)],
      ["B", ...flat(8, 70)],
    ];
    expect(solve({ Items, Forecast }).map(({ optimum }) => optimum.action)).toEqual(["Order", "Order", "Hold"]);
  });
});

describe("Overall fill rate", () => {
  const Items = noisy(12, 40);
  const cycle = { ...COSTS, "Review period": "none", "Order cycle": "7 days" };
  const fillOf = (items) =>
    items.reduce((sum, { optimum }) => sum + optimum.purchases * optimum.fillRate, 0) /
    items.reduce((sum, { optimum }) => sum + optimum.purchases, 0);
  const stockOf = (items) => items.reduce((sum, { optimum }) => sum + optimum.stockValue, 0);

  test("is met with less stock than the same rate for each, and its price is in no cost", () => {
    const [overall, each] = ["Overall fill rate", "Fill rate"].map((label) =>
      solve({ Items }, { ...cycle, [label]: "98%" }),
    );
    expect(fillOf(overall)).toEqual(near(0.981, 0.001));
    expect(stockOf(overall)).toBeLessThan(stockOf(each));
    const [{ solution }] = planItems(read({ Items }, { ...cycle, "Overall fill rate": "98%" }));
    expect(solution.best.plan.costs.shortage).toBe(0);
  });

  test("leaves Fill rate a floor for each item", () => {
    const items = solve({ Items }, { ...cycle, "Overall fill rate": "98%", "Fill rate": "96%" });
    expect(Math.min(...items.map(({ optimum }) => optimum.fillRate))).toBeGreaterThanOrEqual(0.96);
  });

  test("holds on a shared order, and says so where a budget does not allow it", () => {
    const set = { ...COSTS, "Ordering cost": 1, "Overall fill rate": "99.5%" };
    expect(fillOf(solve({ Items }, { ...set, "Shared order cost": 30 }))).toEqual(near(0.995, 0.003));
    const free = solve({ Items }, { ...cycle, "Overall fill rate": "99.5%" });
    const tight = solve({ Items }, { ...cycle, "Overall fill rate": "99.5%", "Stock budget": 0.6 * stockOf(free) });
    expect(stockOf(tight)).toBeLessThanOrEqual(0.6 * stockOf(free));
    expect(tight[0].notes.join()).toMatch(/together reach a fill rate of only/);
  });
});

describe("the time ahead", () => {
  // Eight busy weeks start in four, when an order placed today arrives.
  const Items = noisy(8, 104, (week) => (week % 52 >= 4 && week % 52 < 12 ? 6 : 1));
  const busy = 6 * 2 * 1.5 ** 7;

  test.each([
    [{}],
    [{ "Pack size": 24, "Minimum order": 100 }],
    [{ "Freight per shipment": 60, Supplier: "Acme" }],
    [{ "Shared order cost": 50 }],
    [{ "Stock budget": 4000 }],
  ])("is bought for with %j", (terms) => {
    const { optimum } = solve({ Items }, { ...AIMING, ...terms })[7];
    expect(optimum.orderNow).toBeGreaterThan(0.8 * (busy + (4 * busy) / 6));
    expect(optimum.orderNow % (terms["Pack size"] ?? 1)).toBe(0);
  });

  test("goes to the cheapest quote, and covers that one's lead time", () => {
    const Quotes = [
      ["Item", "Supplier", "Unit price", "Lead time (days)"],
      ["P7", "Near", 6, 7],
      ["P7", "Far", 4, 56],
    ];
    const { optimum } = solve(
      { Items, Quotes },
      { Today: TODAY, "Ordering cost": 20, "Holding rate": "25%", "Fill rate": "95%" },
    )[7];
    expect([optimum.supplier, optimum.reorderPoint]).toEqual(["Far", near(4 * busy + (4 * busy) / 6, 1.2 * busy)]);
  });

  test("keeps a price break from buying past the end of a season", () => {
    const Prices = [
      ["Item", "From", "Price"],
      ["P7", 0, 5],
      ["P7", 6000, 4.55],
    ];
    const set = Object.fromEntries(Object.entries(AIMING).filter(([label]) => label !== "Unit price"));
    expect(solve({ Items, Prices }, { ...set, "Holding cost per unit": 1 })[7].optimum.orderQuantity).toBeLessThan(
      6000,
    );
  });

  test("is told in one sentence", () => {
    expect(forecastSheets(named({ Items }), { Today: TODAY })[7].why).toMatch(
      /^The week of 2024-0[789]-\d\d sells [34](\.\d)? times a usual week, as the other items do\.$/,
    );
  });
});

describe("the replay", () => {
  test.each(seededRuns(4))("changing later periods changes no earlier forecast: $run", ({ run, whole }) => {
    const Items = noisy(5, 80, (week) => 1.5 + Math.sin(week / 8), run + 1);
    const hidden = whole(1, 40);
    const other = Items.map((row, at) =>
      row.map((cell, column) => (at > 0 && column >= row.length - hidden ? whole(1, 5000) : cell)),
    );
    const [one, two] = [Items, other].map((rows) => {
      const data = read({ Items: rows });
      return forecastsOf({ ...data, asOf: data.today - 7 * hidden }).map(({ final }) => final);
    });
    expect(one).toEqual(two);
    const then = read({ Items: Items.map((row) => row.slice(0, -hidden)) }, { ...AIMING, Today: day(-7 * hidden) });
    expect(forecastsOf(then).map(({ final }) => final)).toEqual(one);
  });

  test("orders the same up to a surge, whether or not one follows", () => {
    const [calm, surge] = [70, 700].map((last) => {
      const item = itemOf(read({ Items: stocked(["A", 0, ...flat(57, 70), ...flat(3, last)]) }), 0);
      return historyRuns(item, false, true)[0];
    });
    const early = ({ moments }) => moments.filter(({ time }) => time < 36.9 / 52);
    expect([early(calm).length > 10, early(surge)]).toEqual([true, early(calm)]);
    expect([calm.achieved.fillRate > 0.95, surge.achieved.fillRate < 0.7]).toEqual([true, true]);
  });

  test("follows a rise that a plan made once would miss, and warns of one that it could not see", () => {
    const verdict = (shape) => {
      const data = read({ Items: noisy(8, 78, shape) });
      return historyVerdictOf([...planItems(data)], data);
    };
    expect(verdict((week) => 1 + week / 30)).toMatchObject({
      isWarning: false,
      sentences: [expect.stringMatching(/planned afresh.*8 items met 9\d/)],
    });
    expect(verdict((week) => (week > 73 ? 10 : 1)).isWarning).toBe(true);
  });
});

describe("JELS.FORECAST", () => {
  test("needs no costs, and gives a log in weeks", () => {
    const rows = byHeading(JELS.forecast(...args(salesLog(70, { A: () => 10, B: () => 2 }), "Today", TODAY)));
    expect(rows).toHaveLength(104);
    expect(rows[0]).toMatchObject({
      Item: "A",
      Start: TODAY,
      Forecast: near(70, 0.5),
      Why: expect.stringContaining("about 70 a week"),
    });
    expect(rows.every(({ Low, Forecast, High }) => Low < Forecast && Forecast < High)).toBe(true);
  });

  test("says that one row cannot learn from the others", () => {
    const [headings, ...rows] = noisy(3, 30);
    const whyOf = (...ranges) => byHeading(JELS.forecast(...args(...ranges)))[0].Why;
    expect(whyOf([headings], [rows[1]])).toContain("cannot learn from the other items");
    expect(whyOf([headings, ...rows])).not.toContain("cannot learn");
  });
});

test.each([
  ["one period", [null, null, null, 5], "Hold"],
  ["constant", flat(12, 5), "Order"],
  ["huge", flat(12, 1e12), "Order"],
  ["fractions", flat(12, 0.25), "Order"],
  ["returns", [9, -3, 8, 9, -2, 9, 7, 8], "Order"],
  ["all zeros", flat(12, 0), /all zeros/],
  ["all negative", flat(12, -4), /all zeros/],
  ["empty", flat(12, null), /Demand is missing/],
])("a history that is %s gets a forecast or a message", (_, sales, outcome) => {
  const Items = stocked(["A", 0, ...sales], ["B", 0, ...flat(sales.length, 7)]);
  const [[{ optimum, notes }], [{ periods }]] = [solve({ Items }), forecastSheets(named({ Items }), { Today: TODAY })];
  if (outcome instanceof RegExp) {
    expect([optimum, periods, notes[0]]).toEqual([null, [], expect.stringMatching(outcome)]);
  } else {
    expect([
      optimum.action,
      periods.filter(({ low, demand, high }) => low >= 0 && demand > 0 && high < Infinity).length,
    ]).toEqual([outcome, 52]);
  }
});

test("a sweep over Demand sets the coming year's forecast, not the history's mean", () => {
  const Items = stocked(["A", 0, ...flat(60, 140), ...flat(20, 70)]);
  const [rows] = [JELS.sensitivity("Demand", [[70], [210]], ...args(Items, ...Object.entries(AIMING).flat()))].map(
    byHeading,
  );
  expect(rows.map(({ Purchases }) => Purchases / 5 / 52)).toEqual([near(70, 1), near(210, 3)]);
});

test("one year of steady growth is no season, but one year that ends in a peak is", () => {
  const next = (shape) =>
    forecastSheets(named({ Items: noisy(12, 53, shape) }), { Today: TODAY })[11].periods[2].demand / (2 * 1.5 ** 11);
  expect(next((week) => 1 + week / 30)).toEqual(near(1 + 55 / 30, 0.4));
  expect(next((week) => (week % 52 > 43 ? 3 : 1))).toEqual(near(1, 0.3));
});

test("an item that sells only in its season is not bought out of it", () => {
  const Items = stocked([
    "A",
    0,
    ...Array.from({ length: 130 }, (_, week) => (week % 52 >= 18 && week % 52 < 26 ? 200 : 0)),
  ]);
  const [[{ optimum }], [{ periods }]] = [
    solve({ Items }, { ...AIMING, Today: day(21) }),
    forecastSheets(named({ Items }), { Today: TODAY }),
  ];
  expect(optimum).toMatchObject({ orderNow: 0, action: null });
  expect([periods[20].demand, periods[47].demand > 120]).toEqual([0, true]);
});

test("a forecast table wins over a stated demand where stock is given", () => {
  const Items = [
    ["Item", "On hand", "Annual demand"],
    ["A", 0, 3650],
    ["B", 0, 3650],
  ];
  const Plan = [
    ["Item", ...weeks(12, 0)],
    ["A", ...flat(12, 210)],
  ];
  const expected = ({ optimum }) => optimum.reorderPoint - optimum.safetyStock;
  expect(solve({ Items, Plan }).map(expected)).toEqual([near(4.5 * 210, 1), near(4.5 * 70, 1)]);
});

test("months with no year keep their place in the calendar", () => {
  const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  const Items = [["Item", ...months], ...["A", "B", "C"].map((item) => [item, ...flat(11, 100), 280])];
  expect(forecastSheets(named({ Items }), { Today: TODAY })[0].why).toMatch(/^December sells/);
});

test("a reorder point far above all that a thin item has ever sold is held", () => {
  const lumps = (item, sales) => sales.map(([back, quantity]) => [day(-back), item, quantity]);
  const others = ["B", "C", "D"].flatMap((item, at) =>
    lumps(
      item,
      [95, 80, 62, 41, 30, 12, 1].map((back, sale) => [back + at, 4 + ((7 * sale + at) % 17)]),
    ),
  );
  const Sales = [
    ["Date", "Item", "Quantity sold"],
    ...lumps("A", [
      [70, 2],
      [20, 2],
    ]),
    ...others,
  ];
  const Stock = [["Item", "On hand"], ...[..."ABCD"].map((item) => [item, 0])];
  const [thin, usual] = solve({ Stock, Sales }, { ...COSTS, "Service level": "95%" });
  expect([thin.optimum.action, thin.optimum.orderNow, usual.optimum.action]).toEqual(["Hold", 0, "Order"]);
  expect(thin.notes.join(" ")).toMatch(/has only ever sold 4/);
});

test("an item with no stock is not ordered out of its season", () => {
  const year = [0, 0, 0, 0, 0, 0, 0, 200, 600, 900, 0, 0];
  const months = Array.from({ length: 24 }, (_, at) => new Date(Date.UTC(2024, 2 + at)).toISOString().slice(0, 7));
  const Items = [
    ["Item", "On hand", ...months],
    ["Crackers", 0, ...year, ...year],
    ["Salt", 900, ...flat(24, 70)],
  ];
  const [{ optimum }] = solve({ Items }, { ...AIMING, Today: "2026-03-02", "Review period (days)": 7 });
  expect([optimum.reorderPoint, optimum.orderNow]).toEqual([0, 0]);
});

test("a sale whose quantity is n/a is left out with a note, for that item alone", () => {
  const lines = [40, 33, 30, 21, 9, 2].flatMap((back) => ["A", "B"].map((item) => [day(-back), item, 5]));
  lines[2][2] = "n/a";
  const told = solve({ Sales: [["Date", "Item", "Quantity sold"], ...lines] }).map(({ notes }) => notes.join(" "));
  expect(told.map((notes) => /no figure for their quantity.*Sales!C4/.test(notes))).toEqual([true, false]);
});

test("an item that has had one short season is held after it", () => {
  const months = Array.from({ length: 12 }, (_, at) => new Date(Date.UTC(2025, 2 + at)).toISOString().slice(0, 7));
  const Items = [
    ["Item", "On hand", ...months],
    ["Crackers", 0, ...flat(7, 0), 200, 600, 900, 0, 0],
    ["New", 0, ...flat(9, 0), 200, 600, 900],
  ];
  const actions = solve({ Items }, { ...AIMING, Today: "2026-03-02" }).map(({ optimum }) => optimum.action);
  expect(actions).toEqual(["Hold", "Order"]);
});
