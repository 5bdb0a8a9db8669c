import { dayOf, dayText } from "../../src/cells";
import { withEntry, withPlaced } from "../../src/data";
import { itemRecord, ordersOf, ordersSentence } from "../../src/reports";
import { hasChanged, Job, solveSheet } from "../../src/workbook";
import { MemoryWorkbook } from "../support/memory-workbook";
import { grid } from "../support/sheets";

const MONDAY = dayOf(2026, 3, 2);
const [REVIEW, LOG, ORDERS] = ["JELS Review", "JELS Order log", "JELS Purchase orders"];

// A sells 10 a day and orders 430 at 100; B sells 20 and orders 960 at 200; C has plenty.
const ITEMS = `Item | Supplier | Demand | Unit price | Pack size | On hand | On order
  A | Acme | 3650 | 10 | 10 | 90 | 0
  B | Borg | 7300 | 4 | 20 | 150 | 0
  C | Acme | 3650 | 2 | 10 | 900 | 0`;
const SETTINGS = `Ordering cost | 50\nHolding rate | 20%\nLead time (days) | 10\nToday | ${dayText(MONDAY)}`;

const open = (more = {}, items = ITEMS) =>
  new MemoryWorkbook({ Items: grid(items), Settings: grid(SETTINGS), ...more });
const solve = (workbook, options) => solveSheet(workbook, new Job(), options);
const lineOf = (workbook, item, sheet = REVIEW) => workbook.table(sheet).find(({ Item }) => Item === item);
const optimum = ({ answers }, item) => itemRecord(answers.find(({ name }) => name === item)).optimum;
const textOf = (workbook, sheet) => workbook.rows(sheet).flat().filter(Boolean).join(" | ");
const placeAll = { decide: (decisions) => withPlaced(decisions, () => true) };

function later(workbook, days, stock = {}) {
  workbook.type("Settings", 3, 1, dayText(MONDAY + days));
  for (const [item, [onHand, onOrder]] of Object.entries(stock)) {
    workbook.typeFor("Items", item, "On hand", onHand);
    if (onOrder !== undefined) workbook.typeFor("Items", item, "On order", onOrder);
  }
}

async function solved(...sheets) {
  const workbook = open(...sheets);
  await solve(workbook);
  return workbook;
}

async function placed(...sheets) {
  const workbook = open(...sheets);
  await solve(workbook, { withOrders: true });
  await solve(workbook, placeAll);
  return workbook;
}

describe("the review", () => {
  test("opens on what needs a decision, most money first", async () => {
    const workbook = await solved();
    expect(workbook.active).toBe(REVIEW);
    expect(workbook.table(REVIEW)).toMatchObject([
      { Item: "A", Action: "Order", "On hand": 90, Suggested: 430, "Days of cover": 52, Value: 4300 },
      { Item: "B", Suggested: 960, Value: 3840, "Final quantity": null },
    ]);
  });

  test("counts a transfer in the cover", async () => {
    const workbook = await solved(
      { Settings: grid(`${SETTINGS}\nTransfer lead time (days) | 2`) },
      `Item | Location | Demand | Unit price | Pack size | On hand
       A | North | 3650 | 10 | 10 | 60
       A | South | 365 | 10 | 10 | 900`,
    );
    expect(lineOf(workbook, "A")).toMatchObject({ Action: "Transfer", "Days of cover": expect.closeTo(49) });
  });

  test("says where final quantities belong, if her own list has a column of them", async () => {
    const items = "Item | Demand | Unit price | On hand | Final quantity\nA | 3650 | 10 | 90 | 77\nB | 730 | 4 | 5 | 9";
    expect(textOf(await solved({}, items), REVIEW)).toContain("final quantities count only on JELS Review");
  });

  test("does not give one line the worth of its whole order", async () => {
    const { answers } = await solve(open({}, ITEMS.replace("Borg", "Acme")));
    expect(ordersSentence(ordersOf(answers.slice(0, 1)))).toBe("Order 1 line today, among 2 lines worth 8,140.00.");
  });

  test("is not written for one EOQ, or without stock", async () => {
    const lone = new MemoryWorkbook({ Mine: grid("Demand | 1000\nOrdering cost | 50\nHolding cost | 2\nOn hand | 0") });
    await solve(lone);
    expect(lone.names).toEqual(["Mine"]);
    expect((await solved({}, "Item | Demand | Unit price\nA | 100 | 2\nB | 200 | 3")).names).not.toContain(REVIEW);
  });

  test("keeps a quantity and a note with their item, however either sheet is sorted", async () => {
    const workbook = await solved();
    workbook.typeFor(REVIEW, "B", "Final quantity", 1200);
    workbook.typeFor(REVIEW, "B", "Note", "=ask Bo");
    const rows = workbook.sheets.get(REVIEW);
    rows.push(...rows.splice(-2).reverse());
    workbook.sheets.get("Items").push(...workbook.sheets.get("Items").splice(1).reverse());
    for (let times = 0; times < 2; times++) {
      const outcome = await solve(workbook);
      expect(optimum(outcome, "B")).toMatchObject({ finalQuantity: 1200, orderNow: 1200, orderValue: 4800 });
      expect(optimum(outcome, "A")).toMatchObject({ finalQuantity: null, orderNow: 430 });
      expect(lineOf(workbook, "B")).toMatchObject({ Suggested: 960, "Final quantity": 1200, Note: "=ask Bo" });
    }
    expect(textOf(workbook, "JELS Orders")).toContain("worth 9,100.00");
    expect(workbook.names).not.toContain(`${REVIEW} (2)`);
  });

  test("typing on it puts the answer out of date, and sorting it does not", async () => {
    const workbook = open();
    const outcome = await solve(workbook);
    const rows = workbook.sheets.get(REVIEW);
    rows.push(...rows.splice(-2).reverse());
    expect(await hasChanged(workbook, outcome)).toBe(false);
    workbook.typeFor(REVIEW, "A", "Final quantity", 0);
    expect(await hasChanged(workbook, outcome)).toBe(true);
  });

  test("an item at two places, and codes that differ by their zeros, each keep their own", async () => {
    const items = `Item | Location | Demand | Unit price | On hand\nA | North | 3650 | 10 | 0\nA | South | 3650 | 10 | 0`;
    const workbook = await solved({}, items);
    const south = workbook.rows(REVIEW).findIndex((row) => row.includes("South"));
    workbook.type(
      REVIEW,
      south,
      workbook
        .rows(REVIEW)
        .find((row) => row.includes("Item"))
        .indexOf("Final quantity"),
      7,
    );
    const finals = ({ answers }) => answers.map(({ line }) => line.final?.quantity);
    expect(finals(await solve(workbook))).toEqual([undefined, 7]);

    const zeros = open({
      Items: [
        ["Item", "Demand", "Unit price", "On hand"],
        ["007", 3650, 10, 0],
        ["7", 3650, 9, 0],
      ],
    });
    await solve(zeros);
    zeros.typeFor(REVIEW, "7", "Final quantity", 5);
    expect(finals(await solve(zeros))).toEqual([undefined, 5]);
  });

  test("a quantity for a code that two rows share is kept, and used for neither", async () => {
    const workbook = await solved({}, "Item | Demand | Unit price | On hand\nA | 3650 | 10 | 0\nA | 900 | 4 | 0");
    workbook.typeFor(REVIEW, "A", "Final quantity", 7);
    expect((await solve(workbook)).answers.map(({ line }) => line.final)).toEqual([undefined, undefined]);
    expect(textOf(workbook, REVIEW)).toContain("Several items have this code");
  });

  test("a row typed under the list orders another item, and one for no item is kept", async () => {
    const workbook = await solved();
    const end = workbook.rows(REVIEW).length;
    for (const [at, item] of ["C", "Gone"].entries()) {
      workbook.type(REVIEW, end + at, 0, item);
      workbook.typeFor(REVIEW, item, "Final quantity", 50);
    }
    expect(optimum(await solve(workbook), "C").orderNow).toBe(50);
    expect(lineOf(workbook, "Gone")).toMatchObject({
      Action: "Check",
      "Final quantity": 50,
      Reason: expect.stringContaining("No item has this code"),
    });
    expect(workbook.names).not.toContain(`${REVIEW} (2)`);
  });

  test("one that is edited elsewhere is left and marked, and its quantities move on to the next", async () => {
    const workbook = await solved();
    workbook.typeFor(REVIEW, "A", "Final quantity", 500);
    workbook.typeFor(REVIEW, "A", "Reason", "my own words");
    await solve(workbook);
    expect(lineOf(workbook, "A").Reason).toBe("my own words");
    expect(workbook.rows(REVIEW)[0][0]).toContain("Out of date");
    workbook.typeFor(`${REVIEW} (2)`, "A", "Final quantity", null);
    expect(optimum(await solve(workbook), "A").orderNow).toBe(430);
  });

  test.each(["lots", -5, "12 packs", { value: 0.5, format: "0%" }])(
    "a final quantity of %j orders nothing, and stays",
    async (typed) => {
      const workbook = await solved();
      workbook.typeFor(REVIEW, "A", "Final quantity", typed);
      expect(optimum(await solve(workbook), "A").orderNow).toBe(0);
      expect(lineOf(workbook, "A")).toMatchObject({
        Action: "Check",
        Reason: expect.stringContaining("must be a number of units"),
      });
      if (typeof typed === "string") expect(lineOf(workbook, "A")["Final quantity"]).toBe(typed);
      expect((await solve(workbook, { withOrders: true })).notWritten.message).toContain(
        "final quantity of A is not a number",
      );
    },
  );

  test("price levels, freight and minimums follow her quantity, and it says what that costs or breaks", async () => {
    const workbook = open({
      Items: grid(
        "Item | Supplier | Demand | Pack size | On hand\nA | Acme | 3650 | 10 | 90\nC | Acme | 3650 | 10 | 9000",
      ),
      Prices: grid("Item | From quantity | Unit price\nA | 0 | 10\nA | 400 | 9\nC | 0 | 2"),
      Suppliers: grid(
        "Supplier | Freight per shipment | Free freight above | Minimum order value\nAcme | 40 | 3000 | 1500",
      ),
    });
    await solve(workbook);
    workbook.typeFor(REVIEW, "A", "Final quantity", 105);
    const { answers } = await solve(workbook);
    expect(answers[0].line).toMatchObject({ quantity: 105, price: 10, order: { value: 1050, freight: 40, lines: 1 } });
    expect(lineOf(workbook, "A").Reason).toMatch(
      /not whole packs of 10; 110 is.*from 9.00 to 10.00, which costs 105.00/,
    );
    expect(textOf(workbook, REVIEW)).toContain(
      "Acme: It is 450.00 under the Minimum order value of 1,500. Freight goes from 0.00 to 40.00.",
    );
  });

  test("says what changed since the last solve, and goes on saying so while she edits", async () => {
    const workbook = await solved();
    later(workbook, 7, { A: [900], C: [50] });
    await solve(workbook);
    expect(textOf(workbook, REVIEW)).toContain("Since the last solve: 1 new and 1 no longer due.");
    await solve(workbook, { decide: (all) => withEntry(all, { name: "C" }, { note: "hm" }) });
    expect([lineOf(workbook, "B")["Last solve"], lineOf(workbook, "C")["Last solve"]]).toEqual([960, 0]);
  });

  test("a quantity from another day holds with a warning, until it shows in the stock figures", async () => {
    const workbook = await solved();
    workbook.typeFor(REVIEW, "A", "Final quantity", 500);
    later(workbook, 1, { A: [80] });
    await solve(workbook);
    expect(optimum(await solve(workbook), "A").orderNow).toBe(500);
    expect(lineOf(workbook, "A").Reason).toContain("Your quantity is from 2026-03-02: check it.");
    later(workbook, 7, { A: [20, 500] });
    expect(optimum(await solve(workbook), "A")).toMatchObject({ orderNow: 0, finalQuantity: null });
    expect(lineOf(workbook, "A").Reason).toContain("Your final quantity of 500 was cleared");
  });
});

describe("placed orders", () => {
  const position = async (workbook, item = "A") => optimum(await solve(workbook), item).position;

  test("count only once they are marked, which clears their final quantities and keeps the notes", async () => {
    const workbook = await solved();
    workbook.typeFor(REVIEW, "A", "Final quantity", 500);
    workbook.typeFor(REVIEW, "A", "Note", "for the fair");
    await solve(workbook, { withOrders: true });
    expect(await position(workbook)).toBe(90);
    workbook.typeFor(LOG, "A", "Placed", "x");
    const outcome = await solve(workbook);
    expect(optimum(outcome, "A")).toMatchObject({ position: 590, orderNow: 0, finalQuantity: null });
    expect(outcome.answers[0].line.parts.lines).toMatchObject([
      { number: "PO-260302-1", state: "open", ordered: 500, dueDate: MONDAY + 10 },
    ]);
    expect(lineOf(workbook, "A")).toMatchObject({ "Final quantity": null, Note: "for the fair" });
    expect(optimum(outcome, "B").orderNow).toBe(960);
    expect(workbook.names).not.toContain(`${LOG} (2)`);
  });

  test.each([
    ["is in no figure yet", 7, [20, 0], 450],
    ["is overdue", 14, [0, 0], 430],
    ["has raised On order", 7, [20, 430], 450],
    ["has raised On order on the day itself", 0, [90, 430], 520],
    ["was entered for a little less", 7, [20, 400], 420],
    ["was entered in part", 7, [20, 200], 450],
    ["has come", 14, [380, 0], 380],
    ["has come early", 7, [450, 0], 450],
    ["has come, and is mostly sold", 42, [100, 0], 100],
    ["has come before Today was moved on", 0, [520, 0], 520],
    ["has come and been partly sold before then", 0, [390, 0], 390],
    ["is not a corrected count", 0, [290, 0], 720],
  ])("an order that %s", async (_, days, stock, expected) => {
    const workbook = await placed();
    later(workbook, days, { A: stock });
    expect(await position(workbook)).toBe(expected);
  });

  test("one that was seen on order is not counted again when it leaves that column", async () => {
    const workbook = await placed();
    later(workbook, 7, { A: [20, 430] });
    await solve(workbook);
    later(workbook, 14, { A: [0, 0] });
    expect(await position(workbook)).toBe(0);
  });

  test("a slip in the stock list can be put right on the same day", async () => {
    const workbook = await placed();
    later(workbook, 7, { A: [2000] });
    await solve(workbook);
    later(workbook, 7, { A: [20] });
    expect(await position(workbook)).toBe(450);
  });

  test("one that is entered as an earlier order arrives is seen, though On order has not risen", async () => {
    const workbook = await placed({}, ITEMS.replace("| 90 | 0", "| 0 | 90"));
    later(workbook, 7, { A: [20, 430] });
    expect(await position(workbook)).toBe(450);
  });

  describe("in the workbook's own list", () => {
    const list = (...rows) => [
      ["PO number", "Supplier", "Item", "Order date", "Due date", "Quantity ordered", "Status"],
      ["P1", "Acme", "A", "2026-01-05", "2026-01-15", 430, "Closed"],
      ...rows,
    ];
    const items = ITEMS.replace(/ \| (On order|0)$/gm, "");

    test.each([
      ["an old order of the same size is not it", [], 450],
      ["by its number", [["PO-260302-1", "Acme", "A", "2026-03-03", "2026-03-12", 100, "Open"]], 120],
      ["by its number, cancelled", [["PO-260302-1", "Acme", "A", "2026-03-03", "2026-03-12", 430, "Cancelled"]], 20],
      ["under the ERP's number", [["P2", "Acme", "A", "2026-03-02", "2026-03-12", 430, "Open"]], 450],
      ["under the ERP's number, for fewer", [["P2", "Acme", "A", "2026-03-03", "2026-03-12", 200, "Open"]], 220],
    ])("%s", async (_, rows, expected) => {
      const workbook = await placed({ "Purchase orders": list() }, items);
      workbook.sheets.set("Purchase orders", list(...rows));
      later(workbook, 7, { A: [20] });
      expect(await position(workbook)).toBe(expected);
    });
  });

  test("two orders of one item are followed apart", async () => {
    const workbook = await placed();
    later(workbook, 7, { A: [20] });
    await solve(workbook, { withOrders: true, decide: (all) => withEntry(all, { name: "A" }, { finalQuantity: 430 }) });
    await solve(workbook, placeAll);
    later(workbook, 8, { A: [10, 430] });
    expect(await position(workbook)).toBe(870);
    later(workbook, 9, { A: [0, 860] });
    expect(await position(workbook)).toBe(860);
    expect(
      workbook
        .table(LOG)
        .filter(({ Item }) => Item === "A")
        .map(({ Status }) => Status),
    ).toEqual(["In your figures", "In your figures"]);
  });

  test("a small order that overtakes a large one is seen to have come", async () => {
    const workbook = await placed();
    later(workbook, 7, { A: [20] });
    await solve(workbook, { withOrders: true, decide: (all) => withEntry(all, { name: "A" }, { finalQuantity: 100 }) });
    await solve(workbook, placeAll);
    later(workbook, 8, { A: [110] });
    expect(await position(workbook)).toBe(110 + 430);
  });

  test("what she cut from a placed order is held, and not ordered after it", async () => {
    const workbook = await solved();
    workbook.typeFor(REVIEW, "A", "Final quantity", 10);
    await solve(workbook, { withOrders: true });
    expect(optimum(await solve(workbook, placeAll), "A")).toMatchObject({ orderNow: 0, action: "Hold" });
  });

  test("written again they keep their numbers, and a changed quantity marks the printed ones", async () => {
    const workbook = open();
    await solve(workbook, { withOrders: true });
    workbook.typeFor(REVIEW, "A", "Final quantity", 0);
    await solve(workbook);
    expect(workbook.rows(ORDERS)[0][0]).toContain("Out of date");
    await solve(workbook, { withOrders: true });
    expect(workbook.rows(ORDERS)[0][0]).not.toContain("Out of date");
    expect(workbook.table(LOG)).toMatchObject([{ "Order number": "PO-260302-2", Item: "B" }]);
  });

  test("none is written while last week's may or may not have gone out", async () => {
    const workbook = open();
    await solve(workbook, { withOrders: true });
    later(workbook, 7, { A: [20], B: [10] });
    expect((await solve(workbook, { withOrders: true })).notWritten.message).toContain(
      "whether PO-260302-1 and PO-260302-2 of 2026-03-02 went out",
    );
    workbook.typeFor(LOG, "A", "Placed", "yes");
    workbook.typeFor(LOG, "B", "Placed", "cancelled");
    await solve(workbook, { withOrders: true });
    expect(workbook.table(LOG).map((row) => [row.Item, row.Status])).toEqual([
      ["B", "Written"],
      ["A", "On order"],
      ["B", "Cancelled"],
    ]);
  });

  test("a log that is no longer known for ours is told of", async () => {
    const workbook = await placed();
    workbook.sheets.get(LOG).unshift(["My orders"]);
    expect((await solve(workbook)).notes.join()).toContain("JELS Order log was not read");
  });

  test("a row of the log that cannot be read names its cell, stops its item and is not written over", async () => {
    const workbook = await placed();
    workbook.typeFor(LOG, "A", "Due date", "soon");
    expect(await position(workbook)).toBe(null);
    expect(lineOf(workbook, "A").Reason).toMatch(/'JELS Order log'!\w+: Due date must be a date/);
    expect(lineOf(workbook, "A", LOG)["Due date"]).toBe("soon");
    expect(await position(workbook, "B")).toBe(1110);
  });
});

test("a purchase order has the addresses, the supplier's codes, packs, and prices in the supplier's currency", async () => {
  const workbook = open({
    Items:
      grid(`Item | Description | Supplier | Vendor SKU | Demand | Unit price | Currency | Exchange rate | Pack size | On hand
      A | =Bolt | Acme | X-9 | 3650 | 8 | EUR | 1.25 | 10 | 90
      B | Nut | Borg | | 7300 | 4 | USD | 1 | 20 | 150`),
    Addresses: grid("Supplier | Street | City\nBorg | 2 Quay | Bay\nAcme Ltd | 1 Hill Road | Ely"),
    Us: grid("Company | Corner Stores\nDelivery address | 5 Back Lane"),
  });
  await solve(workbook, { withOrders: true, decide: (all) => withEntry(all, { name: "B" }, { note: "haggle" }) });
  expect(workbook.active).toBe(ORDERS);
  const [, acme, borg] = textOf(workbook, ORDERS).split("Purchase order PO-");
  expect(acme).toMatch(
    /^260302-1 \| Date: 2026-03-02 \| To \| From \| Acme \| Corner Stores \| 1 Hill Road \| Ely \| Deliver to \| 5 Back Lane/,
  );
  expect(acme).toContain(
    "A | X-9 | =Bolt | 43 × 10 | 2026-03-12 | 430 | 8 | 3440 | Total in EUR, before freight and tax | 3440",
  );
  expect(borg).toMatch(/2 Quay.*B \| Nut \| 48 × 20.*Total in USD/);
  expect(borg).not.toContain("haggle");
});

describe("a placed line that matches no item", () => {
  test("is told, and counts again once the log has the new code", async () => {
    const workbook = await placed();
    workbook.typeFor("Items", "A", "Item", "A2");
    later(workbook, 1);
    await solve(workbook);
    expect(textOf(workbook, REVIEW)).toContain("No item matches A on PO-260302-1");
    expect(lineOf(workbook, "A", LOG)["Counted as on order"]).toBe(0);
    workbook.typeFor(LOG, "A", "Item", "A2");
    expect(optimum(await solve(workbook), "A2").orderNow).toBe(0);
    expect(textOf(workbook, REVIEW)).not.toContain("No item matches");
  });

  test.each([
    ["apart", "together"],
    ["together", "apart"],
  ])("is not ordered again when locations go from %s to %s", async (before, after) => {
    const workbook = await placed(
      { Settings: grid(`${SETTINGS}\nLocations | ${before}`) },
      `Item | Location | Demand | Unit price | On hand
       A | North | 3650 | 10 | 90
       A | South | 3650 | 10 | 90
       B | North | 3650 | 10 | 900
       B | South | 3650 | 10 | 900`,
    );
    workbook.type("Settings", 4, 1, after);
    later(workbook, 1);
    const { answers } = await solve(workbook);
    expect(answers.filter(({ line }) => line.quantity > 0)).toEqual([]);
    expect(lineOf(workbook, "A")).toMatchObject({ Action: "Check", Reason: expect.stringContaining("PO-260302-1") });
  });
});

describe("an item at two locations", () => {
  const TWO = "Item | Location | Demand | Unit price | On hand\nA | North | 3650 | 10 | 90\nA | South | 3650 | 10 | 90";
  const DUE = dayText(MONDAY + 3);
  const positions = async (more, items = TWO) =>
    (await solve(open(more, items))).answers.map(({ line }) => line.position);

  test("has its one open order only where that goes", async () => {
    const Orders = grid(`PO number | Item | Location | Open quantity | Due date\nP1 | A | North | 800 | ${DUE}`);
    expect(await positions({ Orders })).toEqual([890, 90]);
  });

  test("does not count an order with no location at both", async () => {
    const Orders = grid(`PO number | Item | Open quantity | Due date\nP1 | A | 800 | ${DUE}`);
    expect(await positions({ Orders })).toEqual([undefined, undefined]);
    expect(lineOf(await solved({ Orders }, TWO), "A").Reason).toMatch(/Orders!C2.*would count at each/);
    expect(await positions({ Orders, Settings: grid(`${SETTINGS}\nLocations | together`) })).toEqual([980]);
  });

  test.each([
    ["Nth", "Open", true],
    ["Nth", "Closed", false],
    ["South", "Open", false],
  ])("an order for %s that is %s is asked about: %s", async (place, status, isAsked) => {
    const Orders = grid(`PO number | Item | Location | Quantity ordered | Status | Due date
      P1 | A | North | 80 | Open | ${DUE}
      P2 | A | ${place} | 800 | ${status} | ${DUE}`);
    const workbook = await solved({ Orders, Settings: grid(`${SETTINGS}\nLocations | apart`) }, TWO);
    expect(textOf(workbook, REVIEW).includes("name no location at which")).toBe(isAsked);
  });

  test("does not count stock with no location at both", async () => {
    const items =
      "Item | Location | Demand | Unit price\nA | North | 3650 | 10\nA | South | 3650 | 10\nB | South | 730 | 4";
    expect(await positions({ Stock: grid("Item | On hand\nA | 150\nB | 10") }, items)).toEqual([
      undefined,
      undefined,
      10,
    ]);
  });
});

test("an order that must beat a price rise before next week is told, or is today's with a Review period", async () => {
  const items = `Item | Demand | Unit price | On hand | New price | Effective date
    A | 3650 | 10 | 600 | 12 | ${dayText(MONDAY + 3)}
    B | 3650 | 10 | 600 | 12 | ${dayText(MONDAY + 30)}`;
  expect(textOf(await solved({}, items), REVIEW)).toContain("Order A on 2026-03-04, ahead of a price rise");
  const weekly = await solved({ Settings: grid(`${SETTINGS}\nReview period (days) | 7`) }, items);
  expect(weekly.table(REVIEW)).toMatchObject([{ Item: "A", Action: "Order" }]);
});
