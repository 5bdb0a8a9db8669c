import { PAPER_TEXT } from "../fixtures/paper";
import { SAMPLES } from "../fixtures/sample-sheets";
import { cellsOf, openSheetChoices, press, settled, tableIn, useBrowser } from "../support/browser";
import { args } from "../support/formulas";
import { byHeading, grid, near } from "../support/sheets";

const { openPane } = useBrowser();
const PAPER_SHEET = grid(PAPER_TEXT);
const SENTENCE = "Order 393 units when stock plus open orders falls to 2,288; the supplier makes 4 deliveries per run.";
const BASIC = "Demand | 5000\nOrdering cost | 49\nHolding rate | 20%\nUnit price | 5";

const type = (page, row, column, value, sheet = "Inputs") =>
  page.evaluate(
    ([name, ...at]) => ((standIn.sheet(name).cells[at[0]] ??= [])[at[1]] = at[2]),
    [sheet, row, column, typeof value === "object" ? value : { value }],
  );
const select = (page, sheet, ...spans) =>
  page.evaluate(
    ([name, all]) =>
      void (standIn.workbook.selection = all.map((span) => standIn.sheet(name).GetRangeByIndexes(...span))),
    [sheet, spans],
  );
const stamps = async (page, sheet = "Inputs") =>
  (await cellsOf(page, sheet)).flatMap((cells, row) =>
    cells.flatMap((cell, column) => (/^JELS result/.test(cell) ? [[row, column]] : [])),
  );
const winner = async (page, sheet = "Inputs") =>
  byHeading(tableIn(await cellsOf(page, sheet))).find(({ Status }) => Status === "Optimal");

test("formulas run through office.js's own dispatcher", async () => {
  const page = await openPane({ Inputs: PAPER_SHEET });
  const call = async (id, ...values) =>
    JSON.stringify(await page.evaluate(([name, given]) => standIn.callFunction(name, given), [id, args(...values)]));
  expect(await call("QSTAR", PAPER_SHEET)).toContain("392.6");
  expect(await call("ITC", PAPER_SHEET, "Discount", "incremental")).toContain("66947.29");
  expect(await call("LEVELS", PAPER_SHEET)).toMatch(/Level \(j\).*69082\.4.*Optimal/);
  expect(await call("ROP", PAPER_SHEET, "P", 8000)).toMatch(
    /^\[false,"Production rate \(8,000 per year\) must be above Demand/,
  );
});

test("one click writes Table 6 beside the user's cells, and the next replaces only that", async () => {
  const page = await openPane({ Inputs: PAPER_SHEET });
  expect(await press(page, "Solve sheet")).toContain(SENTENCE);
  const cells = await cellsOf(page, "Inputs");
  expect(cells[1][7]).toBe(SENTENCE);
  expect(cells.map((row) => row.slice(0, 6))).toEqual(PAPER_SHEET);
  expect(byHeading(tableIn(cells)).map((row) => row["Total cost (ITC)"])).toEqual(
    [69082.47, 66899.69, 64036.92, 65101.55, 65087.92, 65744.56].map((cost) => near(cost, 0.01)),
  );
  const filledRows = await page.evaluate(() =>
    standIn
      .sheet("Inputs")
      .looks.filter(({ value }) => value === "#DFF6DD")
      .map(({ range }) => range.RowIndex),
  );
  expect(filledRows).toEqual([5]);

  await type(page, 10, 0, "Discount");
  await type(page, 10, 1, "incremental");
  await type(page, 12, 8, "my own note");
  await press(page, "Solve sheet");
  expect(await winner(page)).toMatchObject({
    "Order quantity (Q)": near(397.04, 0.01),
    "Total cost (ITC)": near(66947.3, 0.01),
  });
  expect(await stamps(page)).toEqual([[0, 7]]);
  expect((await cellsOf(page, "Inputs"))[12][8]).toBe("my own note");
});

test("the block is still ours after a row is inserted through it, but not once it is typed in", async () => {
  const page = await openPane({ Inputs: PAPER_SHEET });
  await press(page, "Solve sheet");
  await page.evaluate(() => standIn.sheet("Inputs").cells.splice(4, 0, [{ value: "MOQ" }, { value: 500 }]));
  await press(page, "Solve sheet");
  expect(await stamps(page)).toEqual([[0, 7]]);
  expect(tableIn(await cellsOf(page, "Inputs"))).toHaveLength(7);
  expect((await winner(page))["Order quantity (Q)"]).toBe(500);

  await type(page, 3, 32, "ask the supplier");
  expect(await press(page, "Solve sheet")).toMatch(/Order 500 units.*has been edited, so it was left as it is/s);
  expect((await cellsOf(page, "Inputs"))[3][32]).toBe("ask the supplier");
  await press(page, "Solve sheet");
  expect(await stamps(page)).toHaveLength(2);
});

test("chosen ranges and destination are remembered in the workbook", async () => {
  const page = await openPane({ Inputs: grid(`${BASIC}\n\nDemand | 9`), Out: [] });
  expect(await press(page, "Solve sheet")).toContain("both give Demand, and differ");
  await openSheetChoices(page);
  await select(page, "Inputs", [0, 0, 2, 2], [2, 0, 2, 2]);
  await press(page, "Use selection as inputs");
  await select(page, "Out", [4, 2, 1, 1]);
  await press(page, "Use selection as destination");
  await press(page, "Answer");
  expect(await press(page, "Solve sheet")).toContain("Order 700 units");
  expect(await stamps(page, "Out")).toEqual([[4, 2]]);
  const stored = await page.evaluate(() => JSON.parse(standIn.workbook.Settings.GetItem("JELS").Value));
  expect(stored).toEqual({
    version: 1,
    portableSum: expect.any(String),
    renames: {},
    sheets: { "{sheet-1}": { inputs: ["JELS_Inputs", "JELS_Inputs_2"], destination: "JELS_Destination" } },
  });
});

test("what release 1 stored opens whole", async () => {
  const stamp = "JELS result. Solve sheet replaces it unless you edit it. (v1 2x2 1fqc3im)";
  const page = await openPane({
    Inputs: grid(`${BASIC.replace("Demand", "Behov")}\n\nUnit price | 9`),
    Out: [
      [stamp, null],
      ["Old", 1.5],
    ],
  });
  await page.evaluate(() => {
    const { workbook, sheet } = standIn;
    workbook.Names.Add("JELS_Inputs", sheet("Inputs").GetRangeByIndexes(0, 0, 4, 2));
    workbook.Names.Add("JELS_Destination", sheet("Out").GetRangeByIndexes(0, 0, 1, 1));
    workbook.Settings.Add(
      "JELS",
      '{"version":1,"renames":{"Behov":"Demand (per year)"},"sheets":{"{sheet-1}":{"inputs":["JELS_Inputs"],"destination":"JELS_Destination"}}}',
    );
  });
  await press(page, "Solve sheet");
  expect((await cellsOf(page, "Out"))[1][0]).toBe("Order 700 units at a time.");
});

describe("nothing is written, and the pane says why, when", () => {
  const newer = () => standIn.workbook.Settings.Add("JELS", '{"version":4}');
  test.each([
    [
      "the sheet is protected",
      () => (standIn.sheet("Inputs").Protection.Protected = true),
      /Inputs is protected.*Unprotect Sheet.*Order 700 units/s,
    ],
    ["the workbook is read-only", () => (standIn.workbook.ReadOnly = true), /read-only/],
    ["a cell is being edited", () => (standIn.isEditing = true), /cell is being edited\. Press Enter/],
    [
      "the sheet is empty",
      () => void (standIn.workbook.active = standIn.workbook.Worksheets.Add("Blank")),
      /This sheet is empty/,
    ],
    ["Excel fails part-way", () => (standIn.writesLeft = 0), /did not work.*The write failed/],
    ["the settings come from a newer release", newer, /newer release/],
  ])("%s", async (_, arrange, message) => {
    const page = await openPane({ Inputs: grid(BASIC) });
    await page.evaluate(arrange);
    expect(await press(page, "Solve sheet")).toMatch(message);
    expect((await cellsOf(page, "Inputs")).map((row) => row.filter((cell) => cell !== null))).toEqual(grid(BASIC));
  });

  test("the destination holds a formula that shows nothing", async () => {
    const page = await openPane({ Inputs: grid(BASIC) });
    await type(page, 8, 3, { formula: '=""', value: "" });
    await openSheetChoices(page);
    await select(page, "Inputs", [6, 0, 1, 1]);
    await press(page, "Use selection as destination");
    await press(page, "Answer");
    expect(await press(page, "Solve sheet")).toContain("Inputs!D9 is not empty");
    expect(await stamps(page)).toEqual([]);
  });
});

test("a fault links to its cell", async () => {
  const page = await openPane({ Inputs: [...grid(BASIC), ["Lead time", { error: "#REF!" }]] });
  expect(await press(page, "Solve sheet")).toContain("Lead time is the error #REF!");
  await press(page, "Inputs!B5");
  await page.waitForFunction(() => standIn.workbook.selection[0]?.Address === "Inputs!B5");
});

test("the user can say what a label means, and live formulas then carry that meaning", async () => {
  const page = await openPane({
    Inputs: [
      ["Behov", 1250],
      ["Ordering cost", 49],
      ["Holding cost", { value: 0.2, format: "0%" }],
      ["Unit price", 5],
    ],
  });
  expect(await press(page, "Solve sheet")).toContain("Demand is missing");
  await press(page, "Check how your data was read (1 label not used)");
  await page.getByLabel("Meaning of Behov").selectOption("Demand");
  await page.getByLabel("Unit of Behov").selectOption("Demand (per month)");
  await press(page, "Apply and solve");
  expect(await press(page, "Answer")).toContain("Order 1,212 units");
  await press(page, "Result as live formulas");
  expect((await cellsOf(page, "Inputs"))[0].at(-26)).toBe(
    '=JELS.LEVELS("Demand (per month)", $B$1, "Ordering cost", $B$2, "Holding rate", $B$3, "Unit price (per unit)", $B$4)',
  );
});

test("inputs may lie on other sheets and in names, but another problem is left alone", async () => {
  const page = await openPane({
    Inputs: grid("Behov | 5000\nOrdering cost | 49"),
    Quote: grid("From | Price\n0 | 5\n1000 | 4.8"),
    Rates: grid("Holding rate | 20%"),
    Other: grid("Demand | 3\nOrdering cost | 1"),
  });
  await page.evaluate(
    () => void standIn.workbook.Names.Add("Annual_Demand", standIn.sheet("Inputs").GetRangeByIndexes(0, 1, 1, 1)),
  );
  expect(await press(page, "Solve sheet")).toMatch(/Order 1,000 units.*also read from Quote and Rates/s);
  await openSheetChoices(page);
  await page.getByLabel("Also read Other").click();
  expect(await settled(page)).toContain("1 question open");
  expect(await press(page, "Answer")).toContain("There is more than one problem here");
  await openSheetChoices(page);
  await press(page, "Choose sheets automatically");
  expect(await press(page, "Answer")).not.toContain("There is more than one problem here");
});

test.each([
  ["Paper's example", SENTENCE],
  ["Buyer-only quote", /Order 1,200 units \(50 packs of 24\)/],
  ["Catalogue", /6 items solved\. Saving against current policy/],
  ["Blank template", /Demand is missing/],
])("the button %s adds a sheet that stands apart from the user's", async (button, outcome) => {
  const page = await openPane({ Settings: grid("Minimum order | 9000") });
  await press(page, button);
  expect(await press(page, "Solve sheet")).toMatch(outcome);
  expect(await cellsOf(page, "Settings")).toEqual([["Minimum order", 9000]]);
});

test("live formulas refer to the inputs, not to our own block", async () => {
  const page = await openPane({ Inputs: grid(SAMPLES[0][1][0]) });
  await press(page, "Solve sheet");
  await press(page, "Result as live formulas");
  expect((await cellsOf(page, "Inputs"))[0].filter((cell) => /^=/.test(cell))).toEqual(["=JELS.LEVELS($A$1:$E$15)"]);
});
