import { solve } from "../../src";
import { args, JELS } from "../support/formulas";
import { asked, solved } from "../support/reading";
import { byHeading, sheetsOf } from "../support/sheets";

const set = { "Ordering cost": 40, "Holding rate": "25%", Today: "2026-06-01" };
const ITEMS =
  "Item | Annual demand | Unit cost | Lead time (days) | Pack size\nA | 3650 | 2 | 10 | 10\nB | 730 | 5 | 10 | 6";
const HELD = "Item | On hand\nA | 20\nB | 500";
const plan = (sheets, more = {}) => solved(sheets, { ...more, set: { ...set, ...more.set } });
const figure = (key, ...rest) => plan(...rest).map(({ optimum }) => optimum?.[key] ?? null);
const positions = (...rest) => figure("position", ...rest);
const answering = (sheets, choice) => {
  const [{ choices }] = plan(sheets).flatMap(({ questions = [] }) => questions);
  return { map: choices.find(({ text }) => text === choice).map };
};

describe("lots", () => {
  test("one that will expire counts for what will be used by then, the earliest first", () => {
    const lots =
      "Item | Lot | On hand | Best before\nA | 2 | 500 | 2026-07-01\nA | 1 | 60 | 2026-06-11\nA | 3 | 40 |\nB | 4 | 9 | 2026-05-31";
    expect(positions([ITEMS, lots])).toEqual([60 + 240 + 40, 0]);
  });

  test.each([
    ["columns of unusable stock", "Item | On hand | Damaged | Quarantined\nA | 100 | 10 | 5\nB | 7 | 0 | 0"],
    ["good stock beside them", "Item | Good stock | Damaged\nA | 85 | 15\nB | 7 | 0"],
    ["a flag", "Item | Bin | On hand | Quarantined\nA | 1 | 85 | No\nA | 2 | 15 | Yes\nB | 1 | 7 | No"],
    ["a blocked lot", "Item | Bin | On hand | Status\nA | 1 | 85 | Unrestricted\nA | 2 | 15 | Blocked\nB | 1 | 7 |"],
    ["a row of totals", "Item | Location | On hand\nA | North | 80\nA | South | 5\nA | Total | 85\nB | North | 7"],
    ["a place for what is set aside", "Item | Location | On hand\nA | Main | 85\nA | Quarantine | 15\nB | Main | 7"],
    ["lines in packs", "Item | Bin | On hand | UoM\nA | 1 | 8 | CS\nA | 2 | 5 | EA\nB | 1 | 7 | EA"],
  ])("%s", (_, stock) => {
    expect(positions([ITEMS, stock])).toEqual([85, 7]);
    expect(asked(plan([ITEMS, stock]))).toEqual([]);
  });

  test("lines in another weight are put into the stock unit", () => {
    const items = "Item | Stock unit | Annual demand | Unit cost\nA | kg | 3650 | 2\nB | kg | 730 | 5";
    const stock = "Item | Bin | On hand | UoM\nA | 1 | 8 | kg\nA | 2 | 500 | g\nB | 1 | 100 | lb";
    expect(positions([items, stock])).toEqual([expect.closeTo(8.5, 3), expect.closeTo(45.359, 3)]);
  });

  test("an unknown status is a question for its item alone, and the answer holds", () => {
    const sheets = [ITEMS, "Item | Bin | On hand | Status\nA | 1 | 85 | OK\nA | 2 | 15 | Z9\nB | 1 | 7 | OK"];
    expect(plan(sheets).map(({ questions = [] }) => questions.length)).toEqual([1, 0]);
    const answer = answering(sheets, "Such stock cannot be used");
    expect([positions(sheets, answer), asked(plan(sheets, answer))]).toEqual([[85, 7], []]);
  });
});

describe("purchase orders", () => {
  const orders = (status) =>
    `PO number | Item | Quantity | Received | Status\n1 | A | 100 | 30 | ${status}\n2 | B | 5 | 5 | Open`;

  test.each([
    ["Partially received", 90, 0],
    ["In transit", 90, 0],
    ["Cancelled", 20, 0],
    ["Rejected", 20, 0],
    ["Closed", 20, 0],
    ["Draft", 20, 1],
    ["Z9", 90, 1],
  ])("%s", (status, position, questions) => {
    const sheets = [ITEMS, HELD, orders(status)];
    expect([positions(sheets), asked(plan(sheets)).length]).toEqual([[position, 500], questions]);
  });

  test("an open line with no quantity leaves its item's position unknown", () => {
    expect(positions([ITEMS, HELD, orders("Open").replace("100", "n/a")])).toEqual([null, 500]);
  });

  test("a draft counts once it is said to be coming", () => {
    const sheets = [ITEMS, HELD, orders("Draft")];
    expect(positions(sheets, answering(sheets, "They are coming"))).toEqual([90, 500]);
  });

  test("lines take their status from the table of orders", () => {
    const sheets = {
      Items: ITEMS,
      Stock: HELD,
      "PO lines": "Order ID | Item | Quantity\n71 | A | 100\n72 | A | 40\n72 | B | 6",
      "Purchase orders":
        "Order ID | Order date | Supplier | Status\n71 | 2026-05-20 | Acme | Cancelled\n72 | 2026-05-25 | Acme | Open",
    };
    expect(positions(sheets)).toEqual([60, 506]);
  });

  test.each([
    [
      "Order Reference | Vendor | Product | Quantity | Received Qty | Status\nP01 | X | A | 10 | 4 | Purchase Order\nP02 | X | B | 5 | 0 | Locked",
    ],
    ["Status | PO number | Item | Quantity | Received\nClosed | PO-2 | B | 5 | 0\nOpen | PO-1 | A | 10 | 4"],
    ["Item | On order | Status\nA | 6 | Open\nB | 5 | Cancelled"],
    ["Bestellnummer | Artikel | Lieferant | Menge | Status\n1 | A | X | 6 | offen\n2 | B | X | 5 | storniert"],
  ])("with no title: %j", (list) => {
    expect([positions([ITEMS, HELD, list]), asked(plan([ITEMS, HELD, list]))]).toEqual([[26, 500], []]);
  });

  test("a lone problem's lots and orders need name no item", () => {
    const lots = "Lot | On hand | Expiry date\nL1 | 50 | 2026-01-31\nL2 | 20 | 2030-01-31";
    const lines =
      "PO number | Due date | Quantity | Status\nP-1 | 2026-06-10 | 30 | Open\nP-2 | 2026-05-10 | 30 | Closed";
    expect(positions(["Annual demand | 3650\nUnit price | 2", lots, lines])).toEqual([50]);
  });

  test("a log of past purchases brings nothing", () => {
    const purchases = "Date | Item | Quantity\n2026-01-05 | A | 100\n2026-02-05 | A | 100\n2026-02-06 | B | 6";
    expect(positions({ Items: ITEMS, Stock: HELD, Purchases: purchases })).toEqual([20, 500]);
  });

  test("with only due dates, past ones are asked about", () => {
    const sheets = [ITEMS, HELD, "PO | Item | Quantity | Due date\n1 | A | 100 | 2026-05-01\n2 | A | 30 | 2026-06-20"];
    expect([positions(sheets), asked(plan(sheets))]).toEqual([
      [50, 500],
      [expect.stringContaining("taken to have come")],
    ]);
  });

  test("with only due dates, one that is due today is still to come", () => {
    const sheets = [ITEMS, HELD, "PO | Item | Quantity | Due date\n1 | A | 100 | 2026-06-01\n2 | A | 30 | 2026-06-20"];
    expect([positions(sheets), asked(plan(sheets))]).toEqual([[150, 500], []]);
  });

  test("what has been received is in its line's unit too", () => {
    const lines =
      "PO | Item | Quantity | Received | Unit | Status\n1 | A | 5 | 2 | CS | Open\n2 | A | 4 | 0 | EA | Open";
    expect(positions([ITEMS, HELD, lines])).toEqual([20 + 30 + 4, 500]);
  });

  test("a unit of unknown size is a question", () => {
    const sheets = [ITEMS, HELD, "Open orders\nItem | Open quantity | Unit\nA | 3 | Skid\nB | 2 | box of 24"];
    expect(asked(plan(sheets))).toEqual([expect.stringContaining('"Skid"')]);
    expect(positions(sheets, answering(sheets, "It is one pack, of the Pack size"))).toEqual([50, 548]);
  });

  test("a line's Why gives its arithmetic", () => {
    const lots =
      "Item | Lot | On hand | Expiry date\nA | L1 | 900 | 2026-01-31\nA | L2 | 20 | 2030-01-31\nB | L3 | 500 | 2030-01-31";
    const ranges = sheetsOf(ITEMS, lots, orders("Open")).map(({ rows }) => rows);
    const [{ Why }] = byHeading(JELS.orders(...args(...ranges, ...Object.entries(set).flat())));
    expect(Why).toContain(
      "920 on hand, less 900 expired (L1), plus 70 on order (1), make 90: at or below its reorder point of 100.",
    );
  });
});

test("customers' back-orders add to what is allocated", () => {
  expect(
    positions([ITEMS, "Item | On hand | Allocated | Customer backorders\nA | 20 | 5 | 30\nB | 9 | 0 | 0"]),
  ).toEqual([-15, 9]);
  expect(positions({ Items: ITEMS, Stock: HELD, Backorders: "Item | Quantity\nA | 30\nA | 5" })).toEqual([-15, 500]);
});

test.each([
  ["Status", "Obsolete", "Active"],
  ["Active", "No", "Yes"],
  ["Blocked", "Yes", "No"],
])(
  "an item that is stopped under %s is planned, and neither ordered nor used for a top-up",
  (heading, stopped, live) => {
    const items = `Item | Annual demand | Unit cost | On hand | ${heading}\nA | 3650 | 2 | 0 | ${stopped}\nB | 730 | 5 | 0 | ${live}`;
    const [first, second] = plan([items], { set: { "Minimum order value": 2000 } }).map(({ optimum }) => optimum);
    expect([first.orderQuantity > 0, first.orderNow, second.orderValue >= 2000]).toEqual([true, 0, true]);
  },
);

describe("prices", () => {
  const NEEDS = "Item | Annual demand\nA | 1000\nB | 1000";

  test("the latest price that holds today is used", () => {
    const prices =
      "Item | Price | Valid from\nA | 4 | 2025-01-01\nA | 5 | 2026-03-01\nA | 6 | 2026-09-01\nB | 9 | 2025-01-01";
    expect([figure("unitPrice", [NEEDS, prices]), asked(plan([NEEDS, prices]))]).toEqual([[5, 9], []]);
  });

  test("a lapsed quote that is the only one is a question", () => {
    const sheets = [NEEDS, "Item | Supplier | Price | Valid to\nA | Acme | 4 | 2025-12-31\nB | Acme | 9 | 9999-12-31"];
    expect([figure("unitPrice", sheets), asked(plan(sheets))]).toEqual([
      [4, 9],
      [expect.stringContaining("lapsed on 2025-12-31")],
    ]);
  });

  test.each([
    ["a column of rates", ["Item | Price | Currency | Exchange rate\nA | 10 | EUR | 1.2\nB | 10 | USD | 1"]],
    [
      "a table of rates",
      ["Item | Price | Currency\nA | 10 | EUR\nB | 10 | USD", "Currency | Exchange rate\nEUR | 1.2"],
    ],
    [
      "a column for each supplier",
      [
        "Item | Elbe price (EUR) | Ohio price (USD)\nA | 10 | 13\nB | 9 | 10",
        "Currency | Exchange rate\nEUR | 1.2\nUSD | 1",
      ],
    ],
    [
      "the supplier's currency",
      [
        "Item | Supplier | Price\nA | Elbe | 10\nB | Ohio | 10",
        "Supplier | Currency | Exchange rate\nElbe | EUR | 1.2\nOhio | USD | 1",
      ],
    ],
  ])("%s", (_, sheets) => {
    expect([figure("unitPrice", [NEEDS, ...sheets]), asked(plan([NEEDS, ...sheets]))]).toEqual([[12, 10], []]);
  });

  test("a missing rate is a fault for its item alone", () => {
    const items = plan([NEEDS, "Item | Price | Currency\nA | 10 | EUR\nB | 10 | USD"], {
      set: { "Home currency": "USD" },
    });
    expect(items).toMatchObject([
      { status: "Error", notes: [expect.stringContaining("Add an Exchange rate for EUR")] },
      { status: "Optimal" },
    ]);
  });

  test("breaks are converted and discounted too, in the library as on a sheet", () => {
    const priceBreaks = [
      { from: 0, unitPrice: 10 },
      { from: 100, unitPrice: 8 },
    ];
    const { levels } = solve({
      demand: 1000,
      orderingCost: 40,
      holdingRate: 0.25,
      priceBreaks,
      currency: "EUR",
      exchangeRate: 1.5,
      supplierDiscount: 0.1,
    });
    expect(levels.map(({ unitPrice }) => unitPrice)).toEqual([13.5, 10.8]);
  });

  test("a discount counts wherever its column stands", () => {
    expect(
      figure("unitPrice", [NEEDS, "Discount % | Item | Supplier | Price\n20% | A | Acme | 10\n0% | B | Acme | 10"]),
    ).toEqual([8, 10]);
  });

  test("a blocked supplier cannot win", () => {
    const quotes = "Item | Supplier | Price\nA | Acme | 2\nA | Borg | 3\nB | Borg | 4";
    expect(
      figure("supplier", [
        NEEDS,
        quotes,
        "Supplier | Lead time (days) | Status\nAcme | 5 | Blocked\nBorg | 5 | Active",
      ]),
    ).toEqual(["Borg", "Borg"]);
  });

  test("a log's prices in several currencies are a question", () => {
    const log =
      "Date | Item | Quantity | Unit cost | Currency\n2025-01-05 | A | 9 | 2 | USD\n2025-03-05 | A | 9 | 3 | EUR\n2025-04-05 | B | 9 | 3 | EUR";
    expect(asked(plan({ Items: NEEDS, Purchases: log }))).toContainEqual(
      expect.stringContaining("names several currencies"),
    );
  });

  test("a quote by the dozen is compared by the unit", () => {
    const quotes = "Item | Supplier | UoM | Price\nA | Acme | DZ | 24\nA | Borg | EA | 3\nB | Borg | EA | 3";
    expect(figure("unitPrice", [NEEDS, quotes])).toEqual([2, 3]);
  });
});

describe("a bill of materials", () => {
  const yearly = (sheets) =>
    Object.fromEntries(
      plan(sheets).map(({ item, optimum, notes }) => [
        item,
        optimum ? Math.round(optimum.purchases / optimum.unitPrice) : notes[0],
      ]),
    );
  const SOLD = "Item | Annual demand | Unit cost\nBIKE | 100 | 90\nWHEEL | 10 | 20\nSPOKE | 50 | 1\nBELL | 7 | 2";

  test("gives demand through every depth, on top of an item's own", () => {
    const recipe = "Parent item | Component | Quantity\nBIKE | WHEEL | 2\nWHEEL | SPOKE | 36\nBIKE | SPOKE | 1";
    expect(yearly([SOLD, recipe])).toEqual({ SPOKE: 50 + 100 + 36 * 210, BELL: 7 });
  });

  test("a circle is a fault for the items on it", () => {
    const recipe = "Parent item | Component | Quantity\nWHEEL | SPOKE | 36\nSPOKE | WHEEL | 1";
    const circle = expect.stringContaining("runs in a circle");
    expect(yearly([SOLD, recipe])).toEqual({ BIKE: 100, WHEEL: circle, SPOKE: circle, BELL: 7 });
  });
});

test.each([
  [{ unitVolume: 0.05, truckVolume: 33 }, 660],
  [{ unitVolume: 0.05, truckVolume: 33, unitWeight: 100, truckCapacity: 40_000 }, 400],
  [{ unitVolume: 0.05, truckVolume: 33, unitWeight: 10, truckCapacity: 40_000 }, 660],
])("a container is full by volume or by weight, whichever comes first", (freight, quantity) => {
  const { optimum } = solve({
    demand: 36_500,
    unitPrice: 5,
    orderingCost: 20,
    holdingRate: 0.25,
    truckloadCharge: 2500,
    ...freight,
  });
  expect([optimum.orderQuantity, optimum.trucks]).toEqual([expect.closeTo(quantity, 6), 1]);
});

describe("one supplier's freight", () => {
  const sheet = (first, second) =>
    `Item | Supplier | Annual demand | Unit cost | Lead time (days) | Freight per shipment | On hand\nA | Acme | 3650 | 2 | 10 | 200 | ${first}\nB | Acme | 3650 | 2 | 10 | 200 | ${second}`;

  test("is shared, and an order waits until one item is within a week of its reorder point", () => {
    expect(figure("reorderPoint", [sheet(0, 0)])).toEqual([expect.closeTo(100, 6), expect.closeTo(100, 6)]);
    expect(figure("orderNow", [sheet(171, 300)])).toEqual([0, 0]);
    const [first, second] = figure("orderNow", [sheet(169, 369)]);
    expect([first - second, second > 0]).toEqual([200, true]);
  });
});
