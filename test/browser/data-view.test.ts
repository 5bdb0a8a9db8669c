import RELEASE_2 from "../fixtures/stored-by-release-2.json";
import { cellsOf, expectUsable, openSheetChoices, press, settled, tableIn, useBrowser } from "../support/browser";
import { byHeading, grid } from "../support/sheets";

const { openPane } = useBrowser();
const COSTS = grid("Ordering cost | 49\nHolding rate | 20%");
const DUTCH = grid("Artikelnummer | Jaarverbruik | Inkoopprijs\nTEA | 5000 | 5\nJAM | 1250 | 5");
const ITEMS = grid("SKU | Annual demand | Unit price\nTEA | 5000 | 5\nJAM | 1250 | 5");

const stored = (page) => page.evaluate(() => JSON.parse(standIn.workbook.Settings.GetItem("JELS").Value));
const column = async (page, heading, sheet = "JELS Summary") =>
  byHeading(tableIn(await cellsOf(page, sheet), "Item")).map((row) => row[heading]);
const quantities = async (page) => (await column(page, "Order quantity (Q)")).map(Math.round);
const card = (page, range) => page.getByRole("region", { name: `Table at ${range}` });
const activate = (page, name) => page.evaluate((sheet) => standIn.sheet(sheet).Activate(), name);
const select = (page, name, ...span) =>
  page.evaluate(
    ([sheet, at]) =>
      standIn
        .sheet(sheet)
        .GetRangeByIndexes(...at)
        .Select(),
    [name, span],
  );
const formulaOn = async (page, sheet) => (await cellsOf(page, sheet)).flat().find((cell) => /^=JELS/.test(cell));
const replaceSheet = (page, old, name, rows) =>
  page.evaluate(
    ([gone, sheets]) => {
      standIn.sheet(gone).Delete();
      standIn.load(sheets);
      standIn.sheet(Object.keys(sheets)[0]).Activate();
    },
    [old, { [name]: rows }],
  );

async function openData(sheets, options) {
  const page = await openPane(sheets, options);
  await press(page, "Solve sheet");
  await press(page, "Data");
  return page;
}

async function explainDutch(page) {
  await page.getByLabel("Meaning of Artikelnummer").selectOption("Item code");
  await page.getByLabel("Meaning of Jaarverbruik").selectOption("Demand");
  await page.getByLabel("Unit of Jaarverbruik").selectOption("Demand (per year)");
  await page.getByLabel("Meaning of Inkoopprijs").selectOption("Unit price");
  return press(page, "Apply and solve");
}

test.each(["light", "dark"])(
  "a table in an unknown language is set up by keyboard and applied once (%s)",
  async (colorScheme) => {
    const page = await openData({ Lijst: DUTCH, Costs: COSTS }, { colorScheme });
    expect(await card(page, "Lijst!A1:C3").innerText()).toMatch(/not used.*2 rows.*Jaarverbruik\s+5,000 · 1,250/s);
    await page.evaluate(() => (standIn.batches = []));
    const pickNext = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.getByLabel("Meaning of Artikelnummer").focus();
    await pickNext("Tab", "Tab", "ArrowDown");
    expect(await settled(page)).toContain('Pick the unit of "Jaarverbruik" first.');
    expect(await page.getByRole("button", { name: "Apply and solve" }).isDisabled()).toBe(true);
    await pickNext("Tab", "ArrowDown", "Tab", "Tab", "ArrowDown", "ArrowDown");
    expect(await settled(page)).toContain("2 changes not yet applied.");
    expect(await page.evaluate(() => standIn.batches)).toEqual([]);
    await expectUsable(page, `data-picked-${colorScheme}`);

    expect(await press(page, "Apply and solve")).toContain("2 items solved.");
    expect(await quantities(page)).toEqual([700, 350]);
    await expectUsable(page, `data-applied-${colorScheme}`);
    const columns = {
      Jaarverbruik: "Demand (per year)",
      Inkoopprijs: "Unit price (per unit)",
    };
    expect(await stored(page)).toMatchObject({ version: 3, tables: [{ sheet: "Lijst", headings: DUTCH[0], columns }] });
  },
);

test("corrections hold from any sheet, after a renaming and for next week's export, until they are undone", async () => {
  const page = await openData({ Lijst: DUTCH, Costs: COSTS });
  await explainDutch(page);
  await page.evaluate(() => (standIn.sheet("Lijst").Name = "Week 1"));
  await activate(page, "Costs");
  expect(await press(page, "Solve sheet")).toContain("2 items solved.");
  expect((await stored(page)).tables[0].sheet).toBe("Week 1");

  const next = grid(
    "Export\n\nInkoopprijs | Artikelnummer | Jaarverbruik\n5 | TEA | 20000\n5 | JAM | 1250\n20 | OIL | 5000",
  );
  await replaceSheet(page, "Week 1", "Week 2", next);
  await press(page, "Solve sheet");
  expect(await quantities(page)).toEqual([1400, 350, 350]);
  await page.getByLabel("Unit of Inkoopprijs").selectOption("Unit price (per 100)");
  await press(page, "Apply and solve");
  expect(await quantities(page)).toEqual([14000, 3500, 3500]);
  expect((await stored(page)).tables).toMatchObject([{ sheet: "Week 2", row: 2 }]);

  await page.getByLabel("Meaning of Inkoopprijs").selectOption({ label: "Let JELS decide" });
  expect(await press(page, "Apply and solve")).toContain("Unit price is missing");
  expect(await press(page, "Undo my corrections to this table")).toContain("Demand and Unit price are missing");
  expect((await stored(page)).version).toBe(1);
});

test("a question about a table stores its role", async () => {
  const page = await openPane({
    Items: grid(
      "Item | Annual demand | Unit cost | Lead time (days) | On hand\nA | 3650 | 5 | 28 | 50\nB | 3650 | 5 | 28 | 50",
    ),
    Pipeline: grid("Item | Zq | Zq date\nA | 600 | 2027-01-05\nB | 300 | 2027-01-09"),
    Costs: COSTS,
  });
  expect(await press(page, "Solve sheet")).toContain("Check before you order");
  await expectUsable(page, "data-table-question");
  await page
    .getByRole("group", { name: /Pipeline/ })
    .getByRole("button", { name: /order/i })
    .first()
    .click();
  await settled(page);
  expect(await stored(page)).toMatchObject({ version: 3, tables: [{ sheet: "Pipeline", role: "purchase orders" }] });
  await page.getByText("Your answers (1)").click();
  expect(await press(page, "Forget Table at Pipeline!A1: purchase orders")).toContain("Check before you order");
});

test("a card shows skipped rows, a history as one line and keys with no partner, and its join can be changed", async () => {
  const months = ["Jan", "Feb", "Mar", "Apr", "May", "Jun"];
  const page = await openData({
    Items: [
      ["SKU", "Old code", ...months],
      ["TEA", "JAM", 400, 420, 410, 400, 430, 440],
      ["JAM", "TEA", 100, 110, 100, 105, 110, 100],
      ["OIL", "X9", 10, 12, 10, 12, 10, 12],
      ["Total", null, 510, 542, 520, 517, 550, 552],
    ],
    Prices: grid("SKU | Unit price\nTEA | 5\nJAM | 20\nSALT | 1"),
    Costs: COSTS,
  });
  expect(await card(page, "Items!A1").innerText()).toMatch(/3 rows read.*Skipped row 5.*Jan to Jun\s+6 periods/s);
  const prices = card(page, "Prices!A1:B4");
  expect(await prices.innerText()).toMatch(/Joined by "SKU" to "SKU".*only here: "SALT".*only there: "OIL"/s);
  await prices.getByRole("button", { name: "Prices!A1:B4" }).click();
  await page.waitForFunction(() => standIn.workbook.selection[0]?.Address === "Prices!A1:B4");
  await prices.getByText("Change the join").click();
  await prices.getByLabel("Column with the same values").selectOption("Old code");
  await expectUsable(page, "data-join");
  expect(await press(page, "Apply and solve")).toMatch(/Joined by "SKU" to "Old code".*as you chose/);
  expect((await column(page, "Unit price")).slice(0, 2)).toEqual([20, 5]);

  await press(page, "Answer");
  expect(await press(page, "Result as live formulas")).toContain("it cannot be told the role, range or join");
  expect(await formulaOn(page, "Items")).toBeUndefined();
});

test("a selection sets a table's range, and limits its rows only if it leaves some out", async () => {
  const page = await openData({ Items: [...ITEMS, ["OIL", 5000, 20]], Costs: COSTS });
  await page.getByText("Change the range").click();
  await select(page, "Items", 1, 1, 1, 1);
  expect(await press(page, "Use selection as its range")).toContain("Select one whole table");
  await select(page, "Items", 0, 0, 3, 3);
  expect(await press(page, "Use selection as its range")).toContain("Skipped row 4: it is past the range");
  expect(await press(page, "Answer")).toMatch(/2 items solved.*leaves out 1 row after it/s);

  await press(page, "Data");
  await select(page, "Items", 0, 0, 1048576, 3);
  expect(await press(page, "Add selection as a table")).toContain("3 items solved");
  expect((await stored(page)).tables).toEqual([expect.objectContaining({ range: {} })]);
  await page.evaluate(() => ["NUT", 1250, 5].forEach((value, at) => standIn.type("Items", 4, at, value)));
  expect(await press(page, "Solve sheet")).toContain("4 items solved");
});

test("price breaks can be set aside and had back, and a table that was missed can be added", async () => {
  const page = await openData({
    Inputs: grid("Demand | 5000\nOrdering cost | 49\nHolding rate | 20%\nUnit price | 5"),
    Quote: grid("From | Price\n0 | 5\n1000 | 4.8"),
  });
  await card(page, "Quote!A1:B3").getByLabel("This table holds").selectOption("ignored");
  expect(await press(page, "Answer")).toMatch(/Order 1,000 units.*1 change not yet applied/s);
  expect(await press(page, "Apply and solve")).toContain("Order 700 units");
  await press(page, "Data");
  await card(page, "Quote!A1:B3").getByText("Ignored").first().click();
  await press(page, "Undo my corrections to this table");
  expect(await press(page, "Answer")).toContain("Order 1,000 units");

  const other = await openData({ Items: ITEMS, Costs: COSTS, Zz: grid("Za | Zb\nTEA | 73") });
  await select(other, "Zz", 0, 0, 2, 2);
  await press(other, "Add selection as a table");
  await other.getByLabel("Meaning of Za").selectOption("Item code");
  await other.getByLabel("Meaning of Zb").selectOption("Lead time");
  await other.getByLabel("Unit of Zb").selectOption("Lead time (days)");
  await press(other, "Apply and solve");
  expect((await column(other, "Reorder point (R)"))[0]).toBe(1000);
});

test("a live formula carries the columns' meanings, leaves an ignored table out, and follows a change", async () => {
  const page = await openData({ Lijst: DUTCH, Old: grid("SKU | Minimum order\nTEA | 2000\nJAM | 2000"), Costs: COSTS });
  await card(page, "Old!A1:B3")
    .locator("details")
    .first()
    .evaluate((details) => (details.open = true));
  await card(page, "Old!A1:B3").getByLabel("This table holds").selectOption("ignored");
  await explainDutch(page);
  await press(page, "Answer");
  await press(page, "Result as live formulas");
  expect(await formulaOn(page, "Lijst")).toMatch(/^(?!.*Old!).*"Map", "Jaarverbruik=Demand \(per year\)"/);
  await page.waitForFunction(() => standIn.sheet("Lijst").cells[1].some((cell) => Math.round(cell?.value) === 700));

  await activate(page, "Costs");
  await press(page, "Solve sheet");
  await press(page, "Data");
  await page.getByLabel("Unit of Jaarverbruik").selectOption("Demand (per month)");
  await press(page, "Apply and solve");
  expect(await formulaOn(page, "Lijst")).toContain("Jaarverbruik=Demand (per month)");
});

test("a typed value holds for its plan from any sheet, and is not lost with a replaced one", async () => {
  const page = await openPane({ Rates: grid("Holding rate | 20%"), Items: ITEMS });
  await press(page, "Solve sheet");
  await page.getByLabel("type it: Ordering cost").fill("196");
  await press(page, "Save and solve");
  await page.evaluate(() => ["Ordering cost", 49].forEach((value, at) => standIn.type("Rates", 1, at, value)));
  for (const front of ["Items", "Rates"]) {
    await activate(page, front);
    expect(await press(page, "Solve sheet")).toContain("Your answer is used in place of");
    expect(await quantities(page)).toEqual([1400, 700]);
  }
  await page.evaluate((rows) => standIn.load({ Other: rows }), grid("Demand | 5000\nUnit price | 5"));
  await activate(page, "Other");
  expect(await press(page, "Solve sheet")).toContain("Order 700 units");
  await page.evaluate(() => standIn.sheet("Other").Delete());

  await replaceSheet(page, "Items", "Items", ITEMS);
  await press(page, "Solve sheet");
  expect(await quantities(page)).toEqual([1400, 700]);
  await replaceSheet(page, "Items", "Week 2", ITEMS);
  expect(await press(page, "Solve sheet")).toContain("for the sheet Items, which is gone, were not used");
  await page.getByText("Your answers (1)").click();
  expect(await press(page, "Use here Ordering cost was 196 for Items")).not.toContain("which is gone");
  expect(await quantities(page)).toEqual([1400, 700]);
});

test("what release 2 stored opens whole", async () => {
  const { sheets, setting, names } = RELEASE_2;
  const { live } = JSON.parse(setting).sheets["{sheet-1}"];
  const page = await openPane(sheets);
  await page.evaluate(
    ([text, [name, sheet, ...span], formula]) => {
      standIn.workbook.Settings.Add("JELS", text);
      standIn.workbook.Names.Add(name, standIn.sheet(sheet).GetRangeByIndexes(...span));
      standIn.sheet(sheet).cells[0][5] = { formula, value: "Item" };
    },
    [setting, names[0], live.formula],
  );
  const said = await press(page, "Solve sheet");
  expect(said).not.toMatch(/Check before you order|has been edited/);
  expect(await quantities(page)).toEqual([700, 542]);
  expect(await stored(page)).toMatchObject(JSON.parse(setting));
  expect(await page.evaluate(() => standIn.workbook.Worksheets.items.map(({ Name }) => Name))).toEqual(
    Object.keys(sheets),
  );

  await page.getByText("Your answers (3)").click();
  await page.getByRole("button", { name: "Change Ordering cost is 49" }).click();
  await page.getByLabel("Type it: Ordering cost").fill("196");
  await press(page, "Save and solve");
  expect(await formulaOn(page, "Items")).toContain('"Ordering cost", 196');
  await openSheetChoices(page);
  const ticks = ["Also read Rates", "Write JELS Levels"].map((label) => page.getByLabel(label).isChecked());
  expect(await Promise.all(ticks)).toEqual([true, false]);
  expect(await page.getByLabel("Meaning of Item cost").inputValue()).toBe("Unit price");
});

test.each([
  ["however many there are", [], /1,?200 items solved\./],
  ["or are asked for where Excel cannot list them", ["api-1.12.js"], /600 items solved; 600 need attention/],
])("merged cells hold for all their rows, %s", async (_, extras, outcome) => {
  const rows = Array.from({ length: 1200 }, (_, index) => [`P-${index}`, 5000, index % 2 ? null : 5]);
  const page = await openPane({ Items: [ITEMS[0], ...rows], Costs: COSTS }, { extras });
  await page.evaluate(() => {
    for (let row = 1; row < 1200; row += 2) standIn.sheet("Items").GetRangeByIndexes(row, 2, 2, 1).Merge();
  });
  expect(await press(page, "Solve sheet")).toMatch(outcome);
});
