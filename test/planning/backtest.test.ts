import { randomLcg } from "d3-random";
import { backtest, fillRateIn } from "../../src/analysis";
import { readBook } from "../../src/import";
import { solveSheets } from "../../src/index";
import { finished } from "../../src/model";
import { backtestNotes, backtestVerdict } from "../../src/reports";
import { COSTS, day, flat, named, salesLog, weeks } from "../support/sales";

const SETTINGS = { ...COSTS, "Lead time": "14 days", "Fill rate": "95%" };

function run(sheets, settings = {}) {
  const pairs = Object.entries({ ...SETTINGS, ...settings }).filter(([, value]) => value !== undefined);
  return finished(backtest(readBook({ sheets: named(sheets) }, { pairs })));
}

const scoreOf = (result, name) => result.results.find(({ policy }) => policy === name)?.score;

function noisy(count, mean, seed) {
  const random = randomLcg(seed);
  return Array.from({ length: count }, (_, at) => 1 + Math.floor(2 * mean * random() * (1 + 0.4 * Math.sin(at / 8))));
}

const wide = (items, headings = weeks(Object.values(items)[0].length)) => [
  ["Item", ...headings],
  ...Object.entries(items).map(([item, sold]) => [item, ...sold]),
];

/** JELS's order lines as [item, periods from the end, quantity]. */
const ordersIn = ({ played }) =>
  played.shelves.flatMap(({ item, ordered }) => ordered.map(({ placed, quantity }) => [item.name, placed, quantity]));

describe("no order depends on later sales", () => {
  /** From `later` periods before the end: one item soars, one stops, one has a one-off, and one is launched. */
  function futures(count, later) {
    const cut = count - later;
    const before = { A: noisy(count, 30, 1), B: noisy(count, 3, 2), C: noisy(count, 200, 3), D: flat(count, 0) };
    const change = { A: (sold) => 5 * sold + 0.5, B: () => 0, C: (sold, at) => (at === cut + 1 ? 9999 : sold) };
    const after = Object.entries(before).map(([item, sold]) => [
      item,
      sold.map((each, at) => (at < cut ? each : (change[item]?.(each, at) ?? 70))),
    ]);
    return [before, Object.fromEntries(after)];
  }
  const months = Array.from({ length: 18 }, (_, at) => new Date(Date.UTC(2023, at, 1)).toISOString().slice(0, 10));
  const asLog = (items) =>
    salesLog(items.A.length, Object.fromEntries(Object.entries(items).map(([item, sold]) => [item, (at) => sold[at]])));
  const mean = (sold) => (52 * sold.reduce((sum, each) => sum + each)) / sold.length;
  const withStated = (items) => ({
    Sales: wide(items),
    Items: [["Item", "Annual demand"], ...Object.entries(items).map(([item, sold]) => [item, mean(sold) || 1])],
  });
  const withLike = (items) => ({ Sales: wide(items), Items: [["Item", "Like item", "Pack size"], ...likes] });
  const likes = ["A", "B", "C", "D"].map((item) => [item, item === "D" ? "A" : null, 1]);
  const shared = { "Shared order cost": 60, "Minimum order value": 900, "Freight per shipment": 40 };

  test.each([
    ["weeks", 84, 12, (items) => ({ Sales: wide(items) }), {}],
    ["a log of days", 189, 56, (items) => ({ Sales: asLog(items) }), {}],
    ["months", 18, 4, (items) => ({ Sales: wide(items, months) }), { "Review period": "1 month" }],
    [
      "numbered weeks",
      39,
      12,
      (items) => ({
        Sales: wide(
          items,
          flat(39, 0).map((_, at) => `Week ${at + 1}`),
        ),
      }),
      {},
    ],
    ["the plain mean", 39, 12, (items) => ({ Sales: wide(items) }), { "Demand model": "normal" }],
    ["a demand worked out from all the history", 39, 12, withStated, {}],
    ["a like item", 39, 12, withLike, {}],
    ["shared orders", 39, 12, (items) => ({ Sales: wide(items) }), shared],
    ["one target", 27, 8, (items) => ({ Sales: wide(items) }), { "Fill rate": undefined, "Overall fill rate": "95%" }],
  ])("%s", (_, count, later, sheetsOf, settings) => {
    const [one, other] = futures(count, later).map((items) => ordersIn(run(sheetsOf(items), settings)));
    const until = (orders) => orders.filter(([, placed]) => placed <= -later);
    expect(until(one).length).toBeGreaterThan(3);
    expect(until(other)).toEqual(until(one));
    expect(other).not.toEqual(one);
    expect(other.some(([item]) => item === "D")).toBe(true);
  });

  test("nor on an event to come, or on today's stock and open orders", () => {
    const Sales = wide({ A: noisy(39, 30, 1) });
    const Events = [
      ["Item", "Start date", "End date", "Uplift %"],
      ["A", day(-56), day(-43), "300%"],
    ];
    const until = (result) => ordersIn(result).filter(([, placed]) => placed <= -8);
    expect(until(run({ Sales, Events }, { "On hand": 5000, "On order": 900, Allocated: 70 }))).toEqual(
      until(run({ Sales })),
    );
  });
});

test("each order is the one that solving the workbook of that day gives, and the score follows from them", () => {
  const items = { A: noisy(39, 30, 4), B: noisy(39, 4, 5) };
  const settings = { ...SETTINGS, "Backorder ratio": 0, "Pack size": 6, "Accept held": "yes" };
  const result = run({ Sales: wide(items) }, settings);
  const shelves = result.played.shelves.map(({ item, opening }) => ({ name: item.name, onHand: opening.onHand }));
  const lines = [];
  let [met, demand] = [0, 0];
  for (let week = -26; week < 0; week++) {
    for (const shelf of shelves) {
      shelf.onHand += lines.find(([name, placed]) => name === shelf.name && placed === week - 2)?.[2] ?? 0;
    }
    const open = lines.filter(([, placed]) => placed > week - 2);
    const sheets = {
      Items: [
        ["Item", "On hand", ...weeks(39 + week, -39)],
        ...shelves.map(({ name, onHand }) => [name, onHand, ...items[name].slice(0, week)]),
      ],
      "Open orders": [
        ["PO number", "Item", "Order date", "Due date", "Quantity ordered"],
        ...open.map(([name, placed, quantity]) => [
          `P${placed}`,
          name,
          day(7 * placed),
          day(7 * placed + 14),
          quantity,
        ]),
      ],
    };
    for (const { item, optimum } of solveSheets(named(sheets), { ...settings, Today: day(7 * week) })) {
      if (optimum.orderNow > 0) lines.push([item, week, optimum.orderNow]);
    }
    for (const shelf of shelves) {
      const wanted = items[shelf.name].at(week);
      const sold = Math.min(wanted, shelf.onHand);
      shelf.onHand -= sold;
      if (week >= -24) [met, demand] = [met + sold, demand + wanted];
    }
  }
  expect(ordersIn(result).sort()).toEqual(lines.sort());
  expect(fillRateIn(scoreOf(result, "JELS"))).toBeCloseTo(met / demand, 9);
  expect(scoreOf(result, "JELS").ordering).toBe(20 * lines.length);
});

describe("ten a week, played for 26 weeks from a stock of 70", () => {
  const steady = (columns, more = {}, settings = {}) =>
    run(
      {
        Items: [
          ["Item", "Supplier", ...Object.keys(columns), ...weeks(39)],
          ["A", "Acme", ...Object.values(columns), ...flat(39, 10)],
        ],
        ...more,
      },
      { "Lead time": "2 weeks", ...settings },
    );

  test("a min-max rule orders 50 in weeks 5, 10, 15, 20 and 25", () => {
    const result = steady({ "Current min": 20, "Current max": 70 }, {}, { "Freight per shipment": 7 });
    // Stock falls from 70 to 0 in seven weeks, from 50 to 0 three times, and then from 50 to 10.
    const unitWeeks = 7 * 35 + 15 * 25 + 4 * 30;
    expect(scoreOf(result, "Current")).toMatchObject({
      short: expect.closeTo(0),
      orders: 5,
      ordering: 100,
      freight: 35,
      stockValue: expect.closeTo((5 * unitWeeks) / 26),
      cost: expect.closeTo(135 + (1.25 * unitWeeks) / 52),
    });
  });

  test.each([
    [{ Min: 20, Max: 70 }, 5],
    [{ "Min stock": 20, "Max stock": 70 }, 5],
    [{ "Reorder level": 20, "Max level": 70 }, 5],
    [{ Min: 0, Max: 70 }, 3],
    [{ Max: 70 }, undefined],
    [{ Min: "ask Ann", Max: "#N/A" }, undefined],
  ])("an export's own %j is the current rule if it is whole, and never a fault", (columns, orders) => {
    expect(scoreOf(steady({ "On hand": 5, ...columns }), "Current")?.orders).toBe(orders);
  });

  test("a minimum that is too low runs out, and a shortage is costed", () => {
    const score = scoreOf(steady({ "Current min": 10, "Current max": 70 }, {}, { "Lost sale cost": 3 }), "Current");
    // It orders in weeks 6, 14 and 22, and each time lacks a week's sales.
    expect(score).toMatchObject({ orders: 3, short: expect.closeTo(30), shortage: expect.closeTo(90) });
  });

  test("rules keep to the supplier's packs and minimum value", () => {
    const rule = { "Current min": 20, "Current max": 30 };
    const result = steady(rule, {}, { "Minimum order value": 480, "Pack size": 25 });
    expect(scoreOf(result, "Current").orders).toBe(3);
    expect(scoreOf(result, "Rule").orders).toBeLessThanOrEqual(3);
  });

  test("a discount that is missed costs its difference on what had to be bought", () => {
    const Prices = [
      ["Item", "From quantity", "Price"],
      ["A", 0, 5],
      ["A", 100, 4],
    ];
    const result = steady({ "Current min": 20, "Current max": 70 }, { Prices }, { "Unit price": undefined });
    expect(scoreOf(result, "Current").prices).toBeCloseTo(260 - 70);
    expect(scoreOf(result, "JELS").prices).toBe(0);
    expect(backtestVerdict(result).sentences[0]).toMatch(/^JELS beat your current rule: it cost \d+ \(\d+%\) less/);
  });

  const purchases = (...received) => ({
    "Purchase orders": [
      ["PO number", "Supplier", "Item", "Order date", "Receipt date", "Quantity ordered", "Status"],
      ...received.map(([week, units]) => [`P${week}`, "Acme", "A", day(7 * week - 14), day(7 * week), units, "Closed"]),
    ],
  });

  test("with purchases, all start from the real stock and open orders", () => {
    const result = steady({ "On hand": 40 }, purchases([-30, 60], [-25, 130], [-12, 150]));
    expect(result.played.shelves[0].opening).toMatchObject({ onHand: 20, onOrder: [{ quantity: 130 }] });
    expect(result.results.map(({ score }) => score.levels[1].stock)).toEqual([140, 140, 140]);
    expect(scoreOf(result, "Bought")).toMatchObject({ orders: 1, short: 0 });
    expect(scoreOf(result, "Bought").levels.at(-1).stock).toBeCloseTo(40);
  });

  test("purchases of the last few weeks alone are not played, and a note says so", () => {
    const result = steady({ "On hand": 40 }, purchases([-6, 60], [-2, 60]));
    expect(scoreOf(result, "Bought")).toBeUndefined();
    expect(backtestNotes(result).join()).toContain("do not go back to the start");
  });
});

test("it says so when JELS loses", () => {
  // The current rule is set for a leap in sales that nothing foretold.
  const sold = [...flat(30, 10), ...flat(9, 100)];
  const Items = [
    ["Item", "Current min", "Current max", ...weeks(39)],
    ["A", 400, 800, ...sold],
  ];
  const verdict = backtestVerdict(run({ Items }, { "Lost sale cost": 20 }));
  expect(verdict).toMatchObject({ isWarning: true, headline: expect.stringMatching(/JELS lost to your current rule/) });
  expect(verdict.sentences.at(-1)).toBe("JELS fell short of your fill rate of 95.0%.");
});

test("a lower cost is a win only if the target is met as well", () => {
  const against = (sold) =>
    backtestVerdict(
      run({
        Items: [
          ["Item", "Current min", "Current max", ...weeks(39)],
          ["A", 900, 2000, ...sold],
        ],
      }),
    );
  expect(against(noisy(39, 10, 8)).sentences[0]).toMatch(/^JELS beat your current rule/);
  expect(against([...flat(30, 10), ...flat(9, 100)]).sentences[0]).toMatch(
    /^JELS saved against your current rule, at a/,
  );
});

test("the rule is the cheapest that fills as much as JELS", () => {
  const result = run({ Sales: wide({ A: noisy(39, 30, 6), B: noisy(39, 8, 7) }) });
  expect(fillRateIn(scoreOf(result, "Rule"))).toBeGreaterThan(fillRateIn(scoreOf(result, "JELS")) - 1e-5);
  expect(scoreOf(result, "Rule").demand).toBeCloseTo(scoreOf(result, "JELS").demand);
});

test("where a shortage has a price, the rule holds what pays, whatever JELS filled", () => {
  const Sales = wide({ A: [...flat(30, 10), ...flat(9, 100)] });
  const [dear, cheap] = [50, 0.05].map((cost) => run({ Sales }, { "Lost sale cost": cost, "Fill rate": undefined }));
  expect(fillRateIn(scoreOf(dear, "JELS"))).toBeLessThan(0.8);
  expect(fillRateIn(scoreOf(dear, "Rule"))).toBeGreaterThan(0.99);
  expect(dear.cover.least).toBeGreaterThan(5 * cheap.cover.least);
});

test("items that cannot be played are counted, and the others go on", () => {
  const row = (item, status, price, sold) => [item, status, price, ...sold];
  const Items = [
    ["Item", "Status", "Unit price", ...weeks(27)],
    row("A", "active", 5, flat(27, 10)),
    row("B", "discontinued", 5, flat(27, 10)),
    row("C", "active", "#N/A", flat(27, 10)),
    row("D", "active", 5, flat(27, 0)),
    row("E", "active", 5, [...flat(26, 0), 4]),
  ];
  expect(backtestNotes(run({ Items }, { "Unit price": undefined })).join()).toContain(
    "1 item was played, at today's prices and lead times. Left out: 1 with no sales of its own, 1 discontinued, 1 with a fault and 1 too new.",
  );
});

test.each([
  [{ Sales: wide({ A: flat(20, 5) }) }, {}, "too little history for a backtest: 20 weeks of sales, where it needs 26"],
  [{ Sales: wide({ A: [...flat(40, 0), ...flat(9, 5)] }) }, {}, "9 weeks of sales"],
  [
    {
      Sales: wide(
        { A: flat(8, 5) },
        flat(8, 0).map((_, at) => `Q${1 + (at % 4)} ${2022 + (at >> 2)}`),
      ),
    },
    {},
    "by quarter",
  ],
  [{ Inputs: [["Demand", 500]] }, {}, "past sales, and there are none"],
  [{ Sales: wide({ A: flat(30, 5) }) }, { "Ordering cost": undefined }, "Ordering cost is missing"],
  [{ Sales: wide({ A: flat(30, 5) }) }, { "Lead time": undefined, "Review period": undefined }, "Add a Lead time"],
  [{ Sales: wide({ A: flat(27, 5) }) }, { "Lead time": "30 weeks" }, "after its first orders could have arrived"],
])("a refusal says what is lacking: %#", (sheets, settings, words) => {
  expect(run(sheets, settings).refusal).toContain(words);
});
