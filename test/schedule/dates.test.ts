import { paymentTermsIn } from "../../src/language/payment-terms";
import { asked, solved } from "../support/reading";
import { dayNumber, lotsOf, on, scheduled, SETTINGS } from "../support/schedules";

const HEADINGS = "Item | Supplier | Annual demand | Unit cost | Lead time (days) | On hand";
const items = (...stocks) =>
  [HEADINGS, ...stocks.map((stock, at) => `${"ABC"[at]} | ${at ? "Borg" : "Acme"} | 3650 | 5 | 28 | ${stock}`)].join(
    "\n",
  );
const solve = (sheets, set = {}) => solved(sheets, { set: { ...SETTINGS, ...set } });
const orders = (...lines) =>
  [
    "PO | Item | Open quantity | Due date",
    ...lines.map(([number, item, quantity, day]) => `${number} | ${item} | ${quantity} | ${on(day)}`),
  ].join("\n");

describe("a supplier's closures", () => {
  const closures = (...rows) =>
    [
      "Supplier | Closed from | Closed to",
      ...rows.map(([from, to]) => `Acme | ${on(from)} | ${to === undefined ? "" : on(to)}`),
      "Borg | |",
    ].join("\n");

  test("do not count toward its lead time, however many there are", () => {
    const { plannedOrders, projection } = scheduled([items(0, 0), closures([10, 19], [35, 39], [200, 259])]);
    const lead = (item) =>
      plannedOrders
        .filter((order) => order.item === item)
        .map((order) => dayNumber(order.dueDate) - dayNumber(order.orderDate));
    expect([lead("A")[0], [...new Set(lead("B"))]]).toEqual([43, [28]]);
    expect(projection[0].periods.slice(7).filter(({ closing }) => closing < 0)).toEqual([]);
  });

  test("count once where one lies within another, and only from today where one has begun", () => {
    const due = (...rows) => dayNumber(scheduled([items(0), closures(...rows)]).plannedOrders[0].dueDate);
    expect([due([5, 24], [10, 12]), due([-20, 9])]).toEqual([28 + 20, 28 + 10]);
  });

  test("take the order of day and month from the other column, and ask", () => {
    const sheets = [items(0, 0), "Supplier | Closed from | Closed to\nAcme | 01/09/2027 | 01/18/2027\nBorg | |"];
    expect(scheduled(sheets).plannedOrders[0].dueDate).toBe(on(28 + 10));
    expect(asked(solve(sheets))).toEqual([expect.stringContaining("was read month first")]);
  });

  test("call for an order on the last day that gets one through, and say so", () => {
    const today = (from) => solve([items(500, 500), closures([from, from + 59])])[0].optimum.orderNow;
    expect([today(29), today(28) >= 390]).toEqual([0, true]);
  });

  test.each([
    [[30, 20], /^Sheet2!C2: The closure ends on 2027-01-24, before it starts on 2027-02-03/],
    [[30, 400], /^Sheet2!C2: The closure lasts over a year, from 2027-02-03 to 2028-02-08/],
    [[30], /^Sheet2!B2: This closure has no Closed to/],
  ])("%j names its cell, and stops only that supplier's items", (row, message) => {
    const [first, second] = solve([items(0, 0), closures(row, [100, 110])]);
    expect([first.status, first.notes[0], second.optimum.orderNow]).toEqual([
      "Error",
      expect.stringMatching(message),
      342,
    ]);
  });
});

describe("a price that changes", () => {
  const withNew = (price, day, heading = "Effective date") =>
    `${HEADINGS} | New price | ${heading}\nA | Acme | 3650 | 5 | 28 | 500 | ${price} | ${on(day)}\nB | Acme | 3650 | 5 | 28 | 500 | |`;

  test.each(["Effective date", "Valid from"])("is bought ahead of on its last day, under %s", (heading) => {
    const schedule = scheduled([withNew(5.6, 10, heading)]);
    const [[day, quantity]] = lotsOf(schedule, "A");
    // The last unit that pays is held for 0.60 / 1.25 of a year, and half a lot's time longer at the higher price.
    expect([day, quantity > 1500 && quantity < 2200]).toEqual([9, true]);
    expect(
      schedule.plannedOrders
        .filter(({ item }) => item === "A")
        .map(({ unitPrice }) => unitPrice)
        .slice(0, 2),
    ).toEqual([5, 5.6]);
    expect(lotsOf(schedule, "B")[0]).toEqual([22, 342]);
    expect(asked(solve([withNew(5.6, 10, heading)]))).toEqual([]);
  });

  test("is today's order where it rises tomorrow, within the Maximum stock", () => {
    expect(solve([withNew(5.6, 1)])[0].optimum.orderNow).toBeGreaterThan(1400);
    expect(solve([withNew(5.6, 1)], { "Maximum stock": 900 })[0].optimum.orderNow).toBeLessThanOrEqual(680);
  });

  test("is waited for where it falls", () => {
    const [first, second] = lotsOf(scheduled([withNew(4, 30)]), "A");
    expect([first, second[0]]).toEqual([[22, 80], 30]);
  });

  test("is the price once its day has come", () => {
    expect(solve([withNew(5.6, 0)]).map(({ optimum }) => optimum.unitPrice)).toEqual([5.6, 5]);
  });

  test("has the supplier's discount taken off, as today's has", () => {
    const { plannedOrders } = scheduled([withNew(6, 10)], { ...SETTINGS, "Supplier discount": "10%" });
    const prices = plannedOrders.filter(({ item }) => item === "A").map(({ unitPrice }) => unitPrice);
    expect([...new Set(prices)]).toEqual([4.5, 5.4]);
  });

  test("goes back to the list price on the day after an offer ends", () => {
    const stock = "Item | Annual demand | Lead time (days) | On hand\nA | 3650 | 28 | 500";
    const prices = `Item | Price | Valid from | Valid to\nA | 5 | ${on(-90)} |\nA | 4.5 | ${on(-5)} | ${on(30)}`;
    const { plannedOrders } = scheduled([stock, prices]);
    expect(plannedOrders.findLast(({ unitPrice }) => unitPrice === 4.5).orderDate).toBe(on(30));
    expect(plannedOrders.at(-1).unitPrice).toBe(5);
  });

  test("is refused where it looks like a slip", () => {
    expect(solve([withNew(56, 10)])[0].notes[0]).toMatch(/^Sheet1!G2: New price is 11 times the Unit price/);
  });

  test.each([{ "Order cycle (days)": 7 }, { "Shared order cost": 50 }])("is bought ahead of with %j", (set) => {
    const bought = lotsOf(scheduled([withNew(5.6, 20)], { ...SETTINGS, ...set }), "A").filter(([day]) => day < 20);
    expect(bought.reduce((sum, [, quantity]) => sum + quantity, 0)).toBeGreaterThan(1300);
  });
});

describe("an open order", () => {
  test("that comes too late is expedited, is not ordered again, and arrives in the plan when needed", () => {
    const sheets = [items(400, 400), orders(["P1", "A", 600, 120], ["P2", "B", 600, 39])];
    const [late, onTime] = solve(sheets);
    expect(late.optimum).toMatchObject({ action: "Expedite", orderNow: 0, stockoutDate: on(40) });
    expect(late.notes).toContain(
      `Expedite P1 (600), due ${on(120)}: it is needed by ${on(40)}, or about 600 will be short. If it cannot move, order 342 today, to arrive on ${on(28)}.`,
    );
    expect(onTime.optimum).toMatchObject({ action: null, stockoutDate: on(100) });
    expect(scheduled(sheets).projection[0].periods[5].openOrders).toBe(600);
  });

  test("that is a day or two late for a few cheap units is no call to make", () => {
    expect(solve([items(400), orders(["P1", "A", 600, 42])], { "Unit price": 0.5 })[0].optimum.action).toBeNull();
  });

  test("that is overdue is flagged, and is chased where stock runs out within the lead time", () => {
    const [short, covered] = solve([items(50, 400), orders(["P1", "A", 600, -5], ["P2", "B", 100, -5])]);
    expect([short.optimum.action, covered.optimum.action]).toEqual(["Expedite", null]);
    expect(covered.notes).toContain(`Overdue, and taken to arrive within the lead time: P2, due ${on(-5)}.`);
  });

  test("is needed only once those before it are used up", () => {
    const [{ optimum }] = solve([items(100), orders(["P1", "A", 500, 5], ["P2", "A", 300, 55])]);
    expect(optimum).toMatchObject({ action: null, stockoutDate: on(90) });
  });

  test("has its due date read month first where its order date must be", () => {
    const sheets = [
      items(400),
      "PO | Item | Open quantity | Order date | Due date\nP1 | A | 600 | 12/28/2026 | 02/09/2027",
    ];
    expect(solve(sheets)[0].optimum).toMatchObject({ action: null, stockoutDate: on(100) });
  });

  test("is no part of the excess, which is stock that is here", () => {
    const [{ optimum }] = solve([items(1000), orders(["P1", "A", 600, 90])]);
    expect(optimum.excessValue).toBe(5 * (1000 - 280 - 342));
  });

  test("that was placed today, and comes as soon as any could, is not expedited", () => {
    const list = `PO | Item | Open quantity | Order date | Due date\nP1 | A | 600 | ${on(0)} | ${on(28)}\nP2 | B | 600 | ${on(0)} | ${on(40)}`;
    expect(solve([items(50, 50), list]).map(({ optimum }) => optimum.action)).toEqual([null, "Expedite"]);
  });

  test("with no date is never expedited", () => {
    const [{ optimum }] = solve([`${HEADINGS} | On order\nA | Acme | 3650 | 5 | 28 | 0 | 600`]);
    expect(optimum).toMatchObject({ action: null, stockoutDate: on(60) });
  });

  test("is deferred or cancelled where it is not needed, and the larger sum comes first", () => {
    const { actions } = scheduled([
      items(2000, 5000, 1000),
      orders(["P1", "A", 600, 10], ["P2", "B", 600, 10], ["P3", "C", 10, 10]),
    ]);
    expect(actions.map(({ item, action, atStake }) => [item, action, atStake])).toEqual([
      ["B", "Cancel", 3000],
      ["A", "Defer", expect.closeTo((600 * 1.25 * 190) / 365, 6)],
    ]);
  });

  test("that is due before it was placed names its cell, and stops only that item's order", () => {
    const list = `PO | Item | Open quantity | Order date | Due date\nP1 | A | 50 | ${on(-3)} | ${on(-9)}\nP2 | B | 50 | ${on(-3)} | ${on(9)}`;
    const [first, second] = solve([items(0, 0), list]);
    expect([first.optimum.orderNow, second.optimum.orderNow]).toEqual([null, 342]);
    expect(first.notes.join(" ")).toMatch(
      /Sheet2!E2: This order is due on 2026-12-26, before it was placed on 2027-01-01/,
    );
  });
});

describe("receipts", () => {
  const received = (...days) =>
    [
      "PO | Item | Quantity ordered | Quantity received | Order date | Receipt date",
      ...days.map((took, at) => `P${at} | A | 300 | 300 | ${on(-300 + 40 * at)} | ${on(-300 + 40 * at + took)}`),
    ].join("\n");
  const bare =
    "Item | Supplier | Annual demand | Unit cost | On hand\nA | Acme | 3650 | 5 | 0\nB | Acme | 3650 | 5 | 0\nC | Borg | 3650 | 5 | 0";
  const points = (...rest) => solve(...rest).map(({ optimum }) => optimum.reorderPoint);

  test("give the lead time of the item, and of its supplier's others, from five on", () => {
    expect(points([bare, received(38, 42, 40, 36, 44)])).toEqual([
      expect.closeTo(400, 6),
      expect.closeTo(400, 6),
      null,
    ]);
    expect(points([bare, received(38, 42, 40, 36)])).toEqual([null, null, null]);
  });

  const deliveries = (lines) =>
    [
      "PO | Item | Quantity ordered | Quantity received | Order date | Receipt date",
      ...lines.map(([at, item, took]) => `P${at} | ${item} | 9 | 9 | ${on(9 * at - 500)} | ${on(9 * at - 500 + took)}`),
    ].join("\n");

  test("count only the latest thirty", () => {
    const lines = Array.from({ length: 40 }, (_, at) => [at, "A", at < 10 ? 10 : 40]);
    expect(points([bare, deliveries(lines)])[0]).toBeCloseTo(400, 6);
  });

  test("count the lines of one delivery once toward the supplier's", () => {
    const lines = [0, 1, 2, 3].map((at) => [at, "A", 20]);
    expect(points([bare, deliveries([...lines, [4, "B", 70], [0, "B", 20]])])[1]).toBeCloseTo(300, 6);
  });

  test("give its deviation where there is a target", () => {
    const [point] = points([bare, received(38, 42, 40, 36, 44)], { "Service level": "95%" });
    expect(point).toBeCloseTo(400 + 1.644854 * 10 * Math.sqrt(10), 2);
  });

  test("are asked about only where they clearly differ from a lead time that is given", () => {
    const [near, far] = [received(27, 30, 29, 28, 31), received(38, 42, 40, 36, 44)].map((list) =>
      solve([items(0, 0), list]),
    );
    expect([asked(near), far[0].optimum.reorderPoint]).toEqual([[], expect.closeTo(280, 6)]);
    expect(asked(far)).toEqual([
      expect.stringMatching(/5 receipts of "A" took 40 days on average, but its Lead time of 28 days/),
    ]);
  });
});

describe("stock at another location", () => {
  const places = (...rows) =>
    [
      "Item | Location | Annual demand | Unit cost | Lead time (days) | On hand",
      ...rows.map(([place, stock]) => `A | ${place} | 3650 | 5 | 28 | ${stock}`),
    ].join("\n");
  const MOVING = { "Transfer lead time": "2 days", Locations: "apart" };
  const ordered = (...rest) => solve(...rest).map(({ optimum }) => [optimum.action, optimum.orderNow]);

  test("is only told of without a Transfer lead time", () => {
    const [, south] = solve([places(["North", 5000], ["South", 50])]);
    expect(south.optimum.orderNow).toBe(342);
    expect(south.notes.join(" ")).toMatch(/"North" has an excess of 4,378/);
  });

  test("is given once, to whoever runs out first, and leaves the giver its own plan", () => {
    const sheets = [places(["North", 1000], ["South", 200], ["West", 50])];
    expect(ordered(sheets, MOVING)).toEqual([
      [null, 0],
      ["Order", 342],
      ["Transfer", 0],
    ]);
    const moves = scheduled(sheets, { ...SETTINGS, ...MOVING }).projection.map(({ periods }) => periods[0].transfers);
    expect(moves).toEqual([-342, 0, 342]);
  });

  test.each([{ "Transfer cost": 2000 }, { "Transfer cost per unit": 4 }, { "Transfer lead time": "40 days" }])(
    "stays where it is with %j",
    (set) => {
      expect(ordered([places(["North", 5000], ["South", 50])], { ...MOVING, ...set })[1]).toEqual(["Order", 342]);
    },
  );
});

describe("a shared order", () => {
  const pair = (first, second) =>
    `${HEADINGS}\nA | Acme | 3650 | 5 | 28 | ${first}\nB | Acme | 3650 | 5 | 28 | ${second}`;
  const SHARED = { "Shared order cost": 300 };
  const isDue = (sheet, set) => solve([sheet], { ...SHARED, ...set }).map(({ optimum }) => optimum.orderNow > 0);

  test("goes when a line would fall short before the next review, or within a week", () => {
    expect([isDue(pair(351, 400)), isDue(pair(349, 400))]).toEqual([
      [false, false],
      [true, true],
    ]);
    expect(isDue(pair(400, 450), { "Review period (days)": 14 })).toEqual([true, true]);
  });

  test("goes today on an Order cycle", () => {
    expect(isDue(pair(600, 700), { "Order cycle (days)": 60 })).toEqual([true, true]);
  });

  test("has its lines on the same days through the year", () => {
    const schedule = scheduled([pair(500, 600)], { ...SETTINGS, ...SHARED });
    const [first, second] = ["A", "B"].map((item) => lotsOf(schedule, item).map(([day]) => day));
    expect([first.length > 2, first]).toEqual([true, second]);
  });

  test("of lines that are each too small is worth the supplier's minimum on each day", () => {
    const { plannedOrders } = scheduled([pair(500, 700)], { ...SETTINGS, "Minimum order value": 3000 });
    const days = [...new Set(plannedOrders.map(({ orderDate }) => orderDate))].slice(0, -1);
    const values = days.map((day) =>
      plannedOrders.filter(({ orderDate }) => orderDate === day).reduce((sum, { value }) => sum + value, 0),
    );
    expect([values.length > 5, Math.min(...values) >= 3000]).toEqual([true, true]);
  });
});

describe("cash", () => {
  const paid = (terms) => {
    const { cash } = scheduled([`${HEADINGS} | Payment terms\nA | Acme | 365 | 5 | 28 | 0 | ${terms}`], {
      ...SETTINGS,
      "Minimum order": 1000,
    });
    return cash.filter(({ toPay }) => toPay > 0).map(({ month, toPay }) => [month, toPay]);
  };

  test.each([
    ["prepaid", "2027-01"],
    ["COD", "2027-02"],
    ["whenever", "2027-02"],
    ["Net 30", "2027-03"],
    ["45", "2027-03"],
    ["45 days EOM", "2027-04"],
  ])("on terms of %s goes out in %s", (terms, month) => {
    expect(paid(terms)).toEqual([[month, 5000]]);
  });

  test.each([
    ["2/10 net 30", 30],
    ["2% 10, N45", 45],
    ["2 months", 60],
    ["EOM + 15", 15],
    ["30% deposit, 70% on delivery", undefined],
    ["Z001", undefined],
  ])("%s gives %s days", (text, days) => {
    expect(paymentTermsIn(text)?.days).toBe(days);
  });
});

test("a discontinued item has no planned orders", () => {
  const list = `${HEADINGS} | Status\nA | Acme | 3650 | 5 | 28 | 500 | Obsolete\nB | Acme | 3650 | 5 | 28 | 500 | Active`;
  expect([...new Set(scheduled([list]).plannedOrders.map(({ item }) => item))]).toEqual(["B"]);
});

test("needs that start after a while are scheduled, and nothing is ordered for them today", () => {
  const sheets = ["Week | Requirement\n1 | 0\n2 | 0\n3 | 0\n4 | 200\n5 | 30"];
  const set = {
    Today: on(0),
    "Ordering cost": 100,
    "Holding cost per unit per week": 1,
    "Lead time (days)": 7,
    "On hand": 0,
  };
  expect(solved(sheets, { set })[0].optimum.orderNow).toBe(0);
  expect(lotsOf(scheduled(sheets, set))).toEqual([[14, 230]]);
});

test.each(["2027-01-01", "2026-12-24"])(
  "Wagner and Whitin's months, laid across, get the same lots from %s",
  (Today) => {
    const needs = [69, 29, 36, 61, 61, 26, 34, 67, 45, 67, 79, 56];
    const sheets = [
      [
        ["Month", ...needs.map((_, at) => at + 1)],
        ["Gross requirements", ...needs],
      ],
    ];
    const set = { Today, "Ordering cost": 102, "Holding cost per unit per month": 1, "Lead time": 0, "On hand": 0 };
    const orders = lotsOf(scheduled(sheets, set)).map(([, quantity]) => quantity);
    expect([orders, asked(solved(sheets, { set }))]).toEqual([[98, 97, 121, 112, 67, 135], []]);
  },
);
