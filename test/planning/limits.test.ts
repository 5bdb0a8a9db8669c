import { solve } from "../../src";
import { finished } from "../../src/model";
import { averagePrice, costAt, enumerate } from "../support/brute-force";
import { planned, priceList, randomBreaks, seededRuns } from "../support/planning";
import { near } from "../support/sheets";

test("with one item, a minimum value and free freight give the cheapest whole order", () => {
  for (const source of seededRuns(80)) {
    const { spread, whole, chance, run } = source;
    const priceBreaks = randomBreaks(source);
    const worth = () => Math.round(priceBreaks[0].unitPrice * spread(30, 900));
    const x = {
      demand: whole(200, 9000),
      orderingCost: spread(5, 90),
      holdingRate: 0.25,
      priceBreaks,
      maximumOrder: 3000,
      discount: chance(0.3) ? "incremental" : "all-units",
      freightPerShipment: spread(10, 200),
      ...(chance(0.7) && { minimumOrderValue: worth() }),
      ...(chance(0.7) && { freeFreightAbove: worth() }),
    };
    const least = Math.min(...enumerate(x));
    expect([run, solve({ ...x, packSize: 1 }).optimum.buyerOutlay]).toEqual([run, near(least, 1e-6)]);
    const { orderQuantity, buyerOutlay } = solve(x).optimum;
    expect([run, buyerOutlay <= least + 1e-6, buyerOutlay]).toEqual([run, true, near(costAt(x, orderQuantity), 1e-6)]);
  }
});

test("a plan within a budget is within its stated bound of the best of all whole packs", () => {
  for (const source of seededRuns(25)) {
    const { spread, whole, run } = source;
    const items = [0, 1, 2].map(() => ({
      demand: whole(500, 9000),
      orderingCost: spread(20, 90),
      holdingRate: 0.25,
      priceBreaks: randomBreaks(source),
    }));
    const sheets = [
      [["Item", "Annual demand", "Ordering cost"], ...items.map((x, at) => [`P${at}`, x.demand, x.orderingCost])],
      priceList(items),
    ];
    const set = { "Holding rate": "25%", "Pack size": 25, "Maximum order": 1000 };
    const valueOf = (x, Q) => (averagePrice(x, Q) * Q) / 2;
    const valueIn = (answers) =>
      answers.reduce((sum, { solution }, at) => sum + valueOf(items[at], solution.best.plan.orderQuantity), 0);
    const smallest = items.reduce((sum, x) => sum + valueOf(x, 25), 0);
    const budget = Math.ceil(smallest + spread(0.2, 0.95) * (valueIn(planned(sheets, set)) - smallest));
    const [first, second, third] = items.map((x) =>
      Array.from({ length: 40 }, (_, packs) => [valueOf(x, 25 * packs + 25), costAt(x, 25 * packs + 25)]),
    );
    let best = Infinity;
    for (const a of first) {
      for (const b of second) {
        for (const c of third) if (a[0] + b[0] + c[0] <= budget) best = Math.min(best, a[1] + b[1] + c[1]);
      }
    }

    const answers = planned(sheets, { ...set, "Stock budget": budget });
    const cost = answers.reduce(
      (
        sum,
        {
          solution: {
            best: { plan },
          },
        },
      ) => sum + plan.buyerCost + plan.purchases,
      0,
    );
    expect([
      run,
      valueIn(answers) <= budget,
      cost >= best - 1e-6,
      cost - answers[0].limits.mostGain <= best + 1e-3,
    ]).toEqual([run, true, true, true]);
  }
});

const ITEMS =
  "Item | Annual demand | Unit cost | Unit volume (litres) | Demand std dev (per week)\nA | 12000 | 20 | 2 | 40\nB | 25000 | 10 | 30 | 90\nC | 8000 | 15 | 5 | 30";
const SET = { "Ordering cost": 50, "Holding rate": "30%" };
const costOf = (answers) => answers.reduce((sum, { solution }) => sum + solution.best.plan.buyerCost, 0);

test("one more unit of budget saves what it is said to be worth", () => {
  const [tight, looser] = [10_000, 10_001].map((budget) => planned([ITEMS], { ...SET, "Stock budget": budget }));
  expect(costOf(tight) - costOf(looser)).toBeCloseTo(tight[0].limits.limits[0].worth, 3);
});

test("both limits bind at once, and space is converted", () => {
  const [{ limits }] = planned([ITEMS], { ...SET, "Stock budget": 9000, "Storage space (m3)": 20 });
  expect(limits.limits).toMatchObject([{ used: near(8999.5, 0.5) }, { used: near(19.999, 0.001) }]);
  expect(limits.limits.map(({ worth }) => worth > 0)).toEqual([true, true]);
});

test("the budget counts the average stock and the space its peak, both with safety stock", () => {
  // 1.644854 × 40 × √4 units of safety stock, at 20 and 2 litres each.
  const safety = 131.5883;
  const quantityWithin = (limit) =>
    planned([ITEMS.split("\nB")[0]], { ...SET, "Lead time": 28, "Service level": "95%", ...limit })[0].solution.best
      .plan.orderQuantity;
  expect(quantityWithin({ "Stock budget": 4000 })).toBeCloseTo(2 * (200 - safety), 2);
  expect(quantityWithin({ "Storage space (litres)": 600 })).toBeCloseTo(300 - safety, 2);
});

test("targets that alone break the limit give the least that can be met, and that can be", () => {
  const set = { ...SET, "Lead time": 28, "Service level": "99%", "Minimum order": 100 };
  const [{ faults }] = planned([ITEMS], { ...set, "Stock budget": 5000 });
  const least = Number(/take ([\d,.]+)\. Raise/.exec(faults[0].message)[1].replace(",", ""));
  expect(least).toBeCloseTo(2.326348 * 2 * (800 + 900 + 450) + 2250, 1);
  expect(planned([ITEMS], { ...set, "Stock budget": least })[0].faults).toEqual([]);
});

test("a budget holds for shared orders too, and less of it costs more", () => {
  const [{ limits, shared }] = planned([ITEMS], { ...SET, "Shared order cost": 200, "Stock budget": 9000 });
  expect([limits.limits[0].used, shared.order.items]).toEqual([near(8999.9, 0.1), 3]);
  const costs = finished(limits.tradeOffs())
    .sort((one, other) => other.budget - one.budget)
    .map(({ cost }) => cost);
  expect(costs).toEqual([...costs].sort((one, other) => one - other));
});

test("a limit does not change what holding costs the supplier", () => {
  const set = { ...SET, "Production rate": 90_000, "Setup cost": 400, "Production cost": 8 };
  const { deliveries, orderQuantity, supplierCost } = planned([ITEMS], { ...set, "Stock budget": 6000 })[0].solution
    .best.plan;
  const { plan } = planned([ITEMS], { ...set, Q: orderQuantity })[0].solution.best;
  expect([deliveries, supplierCost]).toEqual([plan.deliveries, near(plan.supplierCost, 1e-6)]);
});

test.each([
  ["Item | Annual demand | Unit cost\nA | 900 | 2\nB | 400 | 3", { "Storage space": 10 }, /no item has a Unit volume/],
  [ITEMS, { "Storage space (pallets)": 10 }, /in a unit that converts/],
  ["Item | Annual demand | Unit cost | Stock budget\nA | 900 | 2 | 50\nB | 400 | 3 | 60", {}, /differs between items/],
])("a limit that cannot be applied is asked about, and stops nothing", (sheet, more, text) => {
  const [{ solution, questions }] = planned([sheet], { ...SET, ...more });
  expect([solution !== undefined, questions.map((each) => each.text)]).toEqual([true, [expect.stringMatching(text)]]);
});

test("the saving from sharing is not blamed for what a budget costs", () => {
  const [free, tight] = [{}, { "Stock budget": 5000 }].map(
    (more) => planned([ITEMS], { ...SET, "Shared order cost": 200, ...more })[0].shared.order,
  );
  expect([tight.cost > free.cost, tight.saving]).toEqual([true, free.costAlone - free.cost]);
});

test("a volume may carry its unit, and a bad one stops nothing where there is no space to fit", () => {
  const sheet = (volume) =>
    `Item | Annual demand | Unit cost | Unit volume\nA | 9000 | 2 | ${volume}\nB | 400 | 3 | 5 litres`;
  expect(planned([sheet("0.5 m3")], { ...SET, "Storage space": "100 m3" })[0].limits.limits[0].used).toBeCloseTo(
    100,
    3,
  );
  expect(planned([sheet("10x20x5")], SET)[0].faults).toEqual([]);
  expect(planned([sheet("10x20x5")], { ...SET, "Storage space": 100 })[0].faults).toHaveLength(1);
});
