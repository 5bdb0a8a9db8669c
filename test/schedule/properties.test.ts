import { solveSheets } from "../../src";
import { randomBreaks, seededRuns } from "../support/planning";
import { dayNumber, lotsOf, on, scheduled, SETTINGS, TODAY } from "../support/schedules";
import { sheetsOf } from "../support/sheets";

const WEEKS = 110;

/** A few items of one supplier, steady or with a season, with any of the things that have a date. */
function workbook(random) {
  const { whole, spread, chance } = random;
  const hasHistory = chance(0.5);
  const items = Array.from({ length: whole(1, 4) }, (_, at) => {
    const [weekly, swing, peak] = [spread(0.5, 300), spread(0.05, 1), whole(1, 52)];
    const sold = (_, week) =>
      Math.round(weekly * (1 + swing * Math.cos(((week - peak) * Math.PI) / 26)) * spread(0.7, 1.3));
    const demand = hasHistory ? Array.from({ length: WEEKS }, sold) : [Math.ceil(52 * weekly)];
    return {
      name: `P${at}`,
      weekly,
      demand,
      onHand: Math.round(weekly * spread(0.1, 40)),
      prices: randomBreaks(random),
    };
  });
  const headings = hasHistory ? Array.from({ length: WEEKS }, (_, week) => on(7 * (week - WEEKS))) : ["Annual demand"];
  const closes = whole(1, 200);
  const maybe = (share, pairs) => (chance(share) ? pairs : {});
  const set = {
    ...SETTINGS,
    "Lead time (days)": whole(1, 60),
    ...maybe(0.5, { "Fill rate": "95%" }),
    ...maybe(0.3, { "Pack size": whole(2, 50) }),
    ...maybe(0.3, { "Closed from": on(closes), "Closed to": on(closes + whole(1, 50)) }),
    ...maybe(0.3, { [chance(0.5) ? "Review period (days)" : "Order cycle (days)"]: whole(2, 30) }),
    ...maybe(0.25, { "Shared order cost": whole(20, 400) }),
    ...maybe(0.2, { "Minimum order value": whole(100, 3000) }),
    ...maybe(0.3, { "Lost sale cost": 30 }),
  };
  const rises = chance(0.3) ? on(whole(1, 200)) : undefined;
  const sheets = [
    [
      ["Item", "Supplier", "On hand", ...(rises ? ["New price", "Effective date"] : []), ...headings],
      ...items.map(({ name, onHand, demand, prices }) => [
        name,
        "Acme",
        onHand,
        ...(rises ? [prices[0].unitPrice * spread(0.9, 1.2), rises] : []),
        ...demand,
      ]),
    ],
    [
      ["Item", "From", "Price"],
      ...items.flatMap(({ name, prices }) => prices.map(({ from, unitPrice }) => [name, from, unitPrice])),
    ],
    [
      ["Item", "Open quantity", "Due date"],
      ...items.map(({ name, weekly }) => [
        name,
        chance(0.5) ? Math.ceil(weekly * spread(1, 9)) : 0,
        on(whole(1, 150) - 10),
      ]),
    ],
  ];
  return { sheets, set };
}

const RUNS = seededRuns(40).map((random) => ({ run: random.run, ...workbook(random) }));

test.each(RUNS)("run $run: stock adds up, and today's order is the schedule's first", ({ sheets, set }) => {
  const { plannedOrders, projection, cash } = scheduled(sheets, set);
  const items = solveSheets(sheetsOf(...sheets), set);
  expect(items.map(({ optimum, notes }) => (optimum ? "planned" : notes))).toEqual(items.map(() => "planned"));
  for (const [at, { item, periods }] of projection.entries()) {
    expect(periods[0].opening).toBe(sheets[0][at + 1][2]);
    periods.forEach(({ opening, openOrders, plannedOrders: arriving, demand, lost, closing }, period) => {
      expect(opening + openOrders + arriving - demand + lost).toBeCloseTo(closing, 6);
      if (period > 0) expect(opening).toBe(periods[period - 1].closing);
    });
    const own = plannedOrders.filter((order) => order.item === item);
    const sum = (orders) => orders.reduce((total, { quantity }) => total + quantity, 0);
    expect(sum(own.filter(({ orderDate }) => orderDate === TODAY))).toBe(items[at].optimum.orderNow);
    expect(periods.reduce((total, each) => total + each.plannedOrders, 0)).toBe(
      sum(own.filter(({ dueDate }) => dayNumber(dueDate) < 365)),
    );
  }
  for (const { orderDate, dueDate, quantity } of plannedOrders) {
    expect(dayNumber(orderDate)).toBeGreaterThanOrEqual(0);
    expect(dayNumber(dueDate) - dayNumber(orderDate)).toBeGreaterThanOrEqual(set["Lead time (days)"]);
    expect(quantity % (set["Pack size"] ?? 1)).toBe(0);
  }
  const total = (rows, key) => rows.reduce((sum, row) => sum + row[key], 0);
  expect(total(cash, "ordered")).toBeCloseTo(total(plannedOrders, "value"), 4);
  expect(total(cash, "toPay")).toBeCloseTo(total(cash, "ordered") + total(cash, "openOrders"), 4);
});

test("where demand is certain, stock never runs out once an order can have come", () => {
  const certain = RUNS.filter(
    ({ sheets, set }) => sheets[0][0].includes("Annual demand") && !set["Fill rate"] && !set["Lost sale cost"],
  );
  expect(certain.length).toBeGreaterThan(3);
  for (const { run, sheets, set } of certain) {
    for (const { periods } of scheduled(sheets.slice(0, 2), set).projection) {
      const first = periods.findIndex(({ plannedOrders }) => plannedOrders > 0);
      const short = periods.slice(first).filter(({ closing }) => closing < -1e-6);
      expect({ run, short: first < 0 ? [] : short }).toEqual({ run, short: [] });
    }
  }
});

test("with steady demand the orders are the paper's Q, each placed as stock reaches R", () => {
  for (const { whole, spread } of seededRuns(25)) {
    const [demand, lead] = [whole(500, 50_000), whole(1, 60)];
    const sheet = [
      ["Item", "Annual demand", "Unit price", "Demand std dev (per week)", "On hand"],
      ["A", demand, spread(1, 20), spread(1, demand / 200), Math.round((demand / 365) * (lead + whole(20, 80)))],
    ];
    const set = { ...SETTINGS, "Ordering cost": whole(100, 500), "Lead time (days)": lead, "Service level": "95%" };
    const [{ optimum }] = solveSheets(sheetsOf(sheet), set);
    const lot = Math.round(optimum.orderQuantity);
    const lots = lotsOf(scheduled([sheet], set));
    expect(lots.length).toBeGreaterThan(0);
    expect(lots).toEqual(
      lots.map((_, at) => [Math.floor(((optimum.position + at * lot - optimum.reorderPoint) * 365) / demand), lot]),
    );
  }
});
