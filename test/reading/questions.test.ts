import { solveSheets } from "../../src";
import { args, JELS } from "../support/formulas";
import { asked, breaks, expectPlans, expectSure, solved } from "../support/reading";
import { byHeading, grid, sheetsOf } from "../support/sheets";

const BASIC = "Demand | 5000\nOrdering cost | 49\nHolding rate | 20%";
const PRICED = `${BASIC}\nUnit price | 5`;
const COSTS = "Ordering cost | 49\nHolding rate | 20%";
const PLAIN = { demand: 5000, orderingCost: 49, holdingRate: 0.2, unitPrice: 5 };
const but = (change) => ({ ...PLAIN, ...change });
const quote = (...pairs) => but({ unitPrice: undefined, priceBreaks: breaks(...pairs) });
const RISKY = but({ leadTime: 14, serviceLevel: 0.95 });

/** Each row: the sheets, the question, the answer as it stands, and the answer after the second choice. */
test.each([
  [
    "an input given twice",
    [`${PRICED}\nUnit cost | 4\nItem cost | 3`],
    /"Unit cost".*"Item cost".*4 per unit against 3/,
    but({ unitPrice: 4 }),
    but({ unitPrice: 3 }),
  ],
  [
    "two problems on a sheet",
    [`${PRICED}\n\nDemand | 800\nOrdering cost | 9\nHolding cost | 2\nMOQ | 900`],
    /more than one problem/,
    PLAIN,
    { demand: 800, orderingCost: 9, holdingCost: 2, minimumOrder: 900 },
  ],
  [
    "two problems on two sheets",
    [PRICED, "MOQ | 900\nDemand | 800\nOrdering cost | 9\nHolding cost | 2"],
    /more than one problem/,
    PLAIN,
    { demand: 800, orderingCost: 9, holdingCost: 2, minimumOrder: 900 },
  ],
  [
    "tables that disagree",
    [COSTS, "Item | Demand | Price\nA-1 | 5000 | 5", "Item | Demand\nA-1 | 4000"],
    /Sheet2!B1.*Sheet3!B1/,
    PLAIN,
    but({ demand: 4000 }),
  ],
  [
    "two sets of breaks",
    [`${BASIC}\nFrom | Price A | Price B\n0 | 5 | 6\n1000 | 4 | 5`],
    /two sets of price breaks/,
    quote([0, 5], [1000, 4]),
    quote([0, 6], [1000, 5]),
  ],
  [
    "unread prices beside the breaks",
    [`${BASIC}\nFrom | Price | Kx\n0 | 5 | 4.9\n1000 | 4 | 3.9`],
    /"Kx".*looks like prices/,
    quote([0, 5], [1000, 4]),
    quote([0, 4.9], [1000, 3.9]),
  ],
  [
    "a slip in a label",
    [`${PRICED}\nMinimun order | 2000`],
    /"Minimun order".*read as Minimum order/,
    but({ minimumOrder: 2000 }),
    PLAIN,
  ],
  [
    "a label that mentions a needed input",
    [`${PRICED}\nShenzhen lead time | 30`],
    /"Shenzhen lead time"/,
    but({ leadTime: 30 }),
    PLAIN,
  ],
  [
    "a label that mentions a limit",
    [`${PRICED}\nAcme MOQ | 900`],
    /"Acme MOQ".*was not used/,
    PLAIN,
    but({ minimumOrder: 900 }),
  ],
  [
    "freight on nothing in particular",
    [`${PRICED}\nFreight | 50`],
    /what this freight is charged on/,
    PLAIN,
    but({ freightPerShipment: 50 }),
  ],
  [
    "sales over no stated period",
    [`${COSTS}\nUnit price | 5\nUnits sold | 5000`],
    /"Units sold".*per year/,
    PLAIN,
    but({ demand: "5000 per day" }),
  ],
  [
    "a deviation beside yearly demand",
    [`${PRICED}\nLead time | 14 days\nService level | 95%\nStd dev | 9`],
    /"Std dev".*per week/,
    { ...RISKY, demandDeviation: 9 },
    { ...RISKY, demandDeviation: "9 per day" },
  ],
  [
    "a cost of holding in another block than the rate",
    [COSTS, "Item | Demand | Price | Holding cost\nA-1 | 5000 | 5 | 3"],
    /come on top/,
    but({ holdingCost: 3 }),
    PLAIN,
  ],
  [
    "a second value beside the first",
    ["Demand | 5000 | 6000\nOrdering cost | 49 | 49\nHolding rate | 20%\nUnit price | 5 | 6"],
    /"Demand".*side by side/,
    PLAIN,
    but({ demand: 6000 }),
  ],
])("%s", (_, sheets, text, first, second) => {
  const items = solved(sheets);
  expectPlans(items, [first]);
  const { choices, cells } = items[0].questions.find((question) => text.test(question.text));
  expect(cells[0]).toMatch(/^Sheet\d![A-Z]\d+$/);
  for (const [index, expected] of [first, second].entries()) {
    const answered = solved(sheets, choices[index]);
    expectPlans(answered, [expected]);
    expect(asked(answered).filter((open) => text.test(open))).toEqual([]);
  }
});

test("a number under an unknown label is taken where the sheet's EOQ needs it, and asked about", () => {
  const items = solved([`${PRICED.replace("Ordering cost", "Paperwork")}\nShelves | 12\nEOQ | 700`]);
  expectPlans(items, [PLAIN]);
  expect(asked(items)).toEqual([expect.stringMatching(/"Paperwork".*as Ordering cost/)]);
});

test("what is never guessed is a fault, with choices that mend it", () => {
  const sheets = [PRICED.replace("Holding rate | 20%", "Holding cost | 0.2")];
  const [{ status, questions }] = solved(sheets);
  expect(status).toBe("Error");
  expectSure(solved(sheets, questions[0].choices[0]), [PLAIN]);
  expectSure(solved(sheets, questions[0].choices[1]), [but({ holdingRate: undefined, holdingCost: 0.2 })]);
});

test("the user's word silences the sheet's faults and questions about that input", () => {
  const sheet = `${PRICED}\nAnnual usage | 7\nLead time | #REF!\nSetup cost | 300`;
  expectSure(solved([sheet], { set: { Demand: 5000, "Lead time": "9 days", "Ordering cost": 49 } }), [
    but({ leadTime: 9 }),
  ]);
});

test("an answer about one cell lapses when another label comes to stand there", () => {
  const map = { "Unit cost @ Sheet1!A5": "" };
  expectSure(solved([`${PRICED}\nUnit cost | 4`], { map }), [PLAIN]);
  expectSure(solved([`${PRICED}\nMOQ | 900`], { map }), [but({ minimumOrder: 900 })]);
});

test("in formulas a question stands in Notes and in JELS.INPUTS", () => {
  const range = args(grid(`${PRICED}\nFreight | 50`));
  expect(byHeading(JELS.optimal(...range))[0].Notes).toMatch(/^Check: "Freight" \(Range 1, row 5, column 1\)/);
  expect(JELS.inputsRead(...range)[1]).toEqual([
    "Check",
    expect.stringContaining("We pay it per unit"),
    "",
    "Question",
    "Range 1, row 5, column 1",
  ]);
});

test.each(["The mill gives a 3% discount on 900 or more.", "qdiscount | 900\npdiscount | 4.85"])(
  "a discount that was not read is a question: %s",
  (text) => {
    const sheets = [`${PRICED}\n\n${text}`];
    const [{ questions }] = solved(sheets);
    expect(questions).toMatchObject([{ text: expect.stringContaining("speaks of a discount") }]);
    expectSure(solved(sheets, { map: questions[0].choices[0].map }), [PLAIN]);
  },
);

test("demand formatted as money is refused, until the user says that it counts units", () => {
  const rows = [
    ["Annual demand", { value: 5000, format: "$#,##0" }],
    ["Ordering cost", 49],
    ["Holding cost", 1],
  ];
  const [{ status, questions }] = solveSheets([{ name: "Inputs", rows }]);
  expect(status).toBe("Error");
  expect(
    solveSheets([{ name: "Inputs", rows }], {}, [], questions[0].choices[0].map)[0].optimum.orderQuantity,
  ).toBeCloseTo(700);
});

describe("lines that name none of the items", () => {
  const set = { "Ordering cost": 40, "Holding rate": "25%", Today: "2026-06-01" };
  const stock = "Item | Unit cost | On hand\nA | 2 | 20\nB | 5 | 500";
  const items = "Item | Annual demand | Unit cost | On hand\nA | 3650 | 2 | 20\nB | 730 | 5 | 500";
  const sales = "Date | Quantity sold\n2026-05-04 | 30\n2026-05-05 | 4\n2026-05-19 | 25\n2026-05-31 | 7";
  const orders = (heading, ...cells) =>
    `PO | ${heading} | Quantity ordered | Status\nP1 | ${cells[0]} | 400 | Open\nP2 | ${cells[1]} | 30 | Open`;

  test.each([
    [stock, sales, "each item was taken to sell all of them"],
    [items, orders("Due date", "2026-06-09", "2026-06-20"), "not counted as on order"],
    [items, orders("Item", "X-1", "X-2"), "not counted as on order"],
  ])("are asked about, and the answer holds: %#", (list, lines, words) => {
    const [{ questions }] = solved([list, lines], { set });
    expect(questions[0].text).toContain(words);
    expect(asked(solveSheets(sheetsOf(list, lines), set, [], {}, questions[0].choices[0].table))).toEqual([]);
  });

  test("are not asked about where the items have their own demand", () => {
    expect(asked(solved([items, sales], { set }))).toEqual([]);
  });
});
