import { costOfOrders, leastCost, priceOf } from "../support/exhaustive-lots";
import { seededRuns } from "../support/planning";
import { lotsOf, on, scheduled, TODAY } from "../support/schedules";

function plainTerms({ whole, spread, chance }) {
  const needs = Array.from({ length: whole(6, 14) }, () => (chance(0.25) ? 0 : whole(3, 60)));
  return {
    needs: needs.some(Boolean) ? needs : [...needs, 10],
    onHand: chance(0.3) ? whole(1, 30) : 0,
    orderingCost: whole(5, 300),
    holding: spread(0.1, 2),
    prices: [[0, whole(5, 40)]],
  };
}

function withBreaks(terms, { whole, spread, chance }) {
  const prices = [...terms.prices];
  do prices.push([prices.at(-1)[0] + whole(15, 90), Number((prices.at(-1)[1] * (1 - spread(0.01, 0.12))).toFixed(2))]);
  while (prices.length < 4 && chance(0.5));
  return { ...terms, prices, isIncremental: chance(0.25) };
}

const KINDS = {
  breaks: withBreaks,
  packs: (terms, { whole }) => ({ ...terms, pack: whole(2, 40) }),
  "a minimum": (terms, { whole }) => ({ ...terms, minimum: whole(20, 150) }),
  "a maximum": (terms, { whole }) => ({ ...terms, maximum: whole(60, 120) }),
  trucks: (terms, { whole }) => ({
    ...terms,
    truck: { units: whole(30, 90), charge: whole(20, 300), count: whole(2, 4) },
  }),
  "a new price": (terms, { whole, spread }) => ({ ...terms, rise: { period: whole(1, 5), times: spread(0.85, 1.3) } }),
  "all of them": (terms, random) =>
    ["breaks", "packs", "a minimum", "a new price"].reduce((more, kind) => KINDS[kind](more, random), terms),
};

/** Through the whole product, as a planner would type it. */
function ordersFor({
  needs,
  onHand,
  orderingCost,
  holding,
  prices,
  isIncremental,
  pack,
  minimum,
  maximum,
  truck,
  rise,
}) {
  const pairs = Object.entries({
    Today: TODAY,
    "Ordering cost": orderingCost,
    "Holding cost per unit per week": holding,
    "Lead time (days)": 0,
    "On hand": onHand,
    "Unit price": prices.length === 1 ? prices[0][1] : undefined,
    Discount: isIncremental ? "incremental" : undefined,
    "Pack size": pack,
    "Minimum order": minimum,
    "Maximum order": maximum,
    ...(truck && { "Unit weight": 1, "Truck capacity": truck.units, "Truckload charge": truck.charge }),
    ...(truck && { "Trucks per shipment": truck.count }),
    ...(rise && { "New price": prices[0][1] * rise.times, "Effective date": on(7 * rise.period) }),
  }).filter(([, value]) => value !== undefined);
  const sheets = [
    [["Week", "Requirement"], ...needs.map((need, week) => [week + 1, need])],
    ...(prices.length > 1 ? [[["From", "Price"], ...prices]] : []),
  ];
  const orders = needs.map(() => 0);
  for (const [day, quantity] of lotsOf(scheduled(sheets, Object.fromEntries(pairs)))) orders[day / 7] = quantity;
  return orders;
}

/** As a share of the least cost, counting only what is above the needs at the lowest price. */
function gapOf(terms) {
  const { needs, onHand, prices, rise } = terms;
  const bought = Math.max(0, needs.reduce((sum, need) => sum + need, 0) - onHand);
  const floor = bought * prices.at(-1)[1] * Math.min(1, rise?.times ?? 1);
  const least = leastCost(terms);
  return (costOfOrders(terms, ordersFor(terms)) - least) / (least - floor);
}

test("the search prices an incremental discount by its steps", () => {
  expect(
    priceOf(
      {
        prices: [
          [0, 10],
          [5, 8],
        ],
        isIncremental: true,
      },
      7,
    ),
  ).toBe(66);
});

test("known needs by week get Wagner and Whitin's orders", () => {
  const terms = { needs: [40, 0, 0, 200, 30, 0, 0, 150], onHand: 0, orderingCost: 100, holding: 1, prices: [[0, 5]] };
  expect(ordersFor(terms)).toEqual([40, 0, 0, 230, 0, 0, 0, 150]);
});

test("with one price, the orders cost exactly the least", () => {
  for (const random of seededRuns(60)) {
    const terms = plainTerms(random);
    expect({ terms, gap: gapOf(terms) }).toEqual({ terms, gap: expect.closeTo(0, 9) });
  }
});

test.each(Object.keys(KINDS))("with %s, they are within 1% of the least on average, and 5% at worst", (kind) => {
  const all = seededRuns(30).map((random) => KINDS[kind](plainTerms(random), random));
  const gaps = all.map(gapOf);
  const [mean, worst] = [gaps.reduce((sum, gap) => sum + gap) / gaps.length, Math.max(...gaps)];
  // The figures of docs/schedule.md come from a longer run.
  if (process.env.JELS_RUNS) process.stdout.write(`${kind}: mean ${mean}, worst ${worst}\n`);
  expect(all.filter((_, at) => !(gaps[at] > -1e-9 && gaps[at] <= 0.05))).toEqual([]);
  expect(mean).toBeLessThanOrEqual(0.01);
});
