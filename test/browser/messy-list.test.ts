import { EXAMPLES } from "../../src/reports/examples";
import { MESSY_ITEMS, MESSY_LIST } from "../fixtures/messy-list";
import RELEASE_1 from "../fixtures/stored-by-release-1.json";
import { cellsOf, expectUsable, press, settled, tableIn, useBrowser } from "../support/browser";
import { byHeading, grid } from "../support/sheets";

const { openPane } = useBrowser();
const quantityFor = ({ monthly, price }, orderingCost) =>
  Math.round(Math.sqrt((2 * 12 * monthly * orderingCost) / (0.22 * price)));
const plan = async (page) => byHeading(tableIn(await cellsOf(page, "JELS Plan"), "Item"));
const front = (page) => page.evaluate(() => standIn.workbook.active.Name);
const settings = (page) => page.evaluate(() => standIn.workbook.Settings.GetItem("JELS").Value);
const type = (page, ...cell) => page.evaluate((all) => standIn.type(...all), cell);

/** Five clicks and one typed value. */
async function planned(options, look = async () => undefined) {
  const page = await openPane({ Parts: MESSY_LIST }, options);
  await page.evaluate(() => document.addEventListener("pointerdown", () => (window.clicks = (window.clicks ?? 0) + 1)));
  await look(page, await press(page, "Solve sheet"));
  await page.getByRole("radio", { name: /Mvt avg/ }).click();
  await page.getByRole("radio", { name: "per month" }).click();
  await page.getByLabel("type it: Ordering cost").click();
  await page.keyboard.type("45");
  await press(page, "Save and solve");
  return page;
}

test.each(["light", "dark"])(
  "a messy list reaches its plan and today's orders in five clicks and one typed value (%s)",
  async (colorScheme) => {
    const page = await planned({ colorScheme }, async (pane, said) => {
      expect(said).toMatch(
        /JELS needs 2 more things to plan 200 items.*Demand is missing.*Mvt avg.*3 · 40 · 151.*Ordering cost is missing.*raise, chase/s,
      );
      expect(said).not.toMatch(/Add a cell|need attention\./);
      await expectUsable(pane, `messy-form-${colorScheme}`);
    });
    expect([await page.evaluate(() => window.clicks), await front(page)]).toEqual([5, "JELS Review"]);
    const said = await settled(page);
    expect(said).toMatch(
      /197 items solved; 3 need attention.*Cost a year, with purchases.*leave out 3 items.*Biggest savings/s,
    );
    expect(said.match(/not a number/g)).toHaveLength(1);
    expect(said).toMatch(
      /Parts!F22: Unit price is "POA".*Your label is "Price". \(3 items: P-1017, P-1058 and P-1131.*F63.*F137/s,
    );
    await expectUsable(page, `messy-plan-${colorScheme}`);
    for (const summary of await page.locator("summary").all()) await summary.click();
    await page.getByLabel("Find").fill("valve 39");
    expect(await settled(page)).toContain(`Order ${quantityFor(MESSY_ITEMS[5], 45)} units`);
    await expectUsable(page, `messy-details-${colorScheme}`);

    const rows = await plan(page);
    expect(rows.slice(0, 17).map((row) => [row.Item, row["Order quantity"]])).toEqual(
      MESSY_ITEMS.slice(0, 17).map((item) => [item.code, quantityFor(item, 45)]),
    );
    expect([rows.length, rows[200].Item, rows[17]["Needs a look"]]).toEqual([
      201,
      "Total",
      expect.stringContaining("Parts!F22"),
    ]);
    const layout = await page.evaluate(() =>
      (({ PageLayout, printTitles }) => [PageLayout.Zoom, printTitles])(standIn.sheet("JELS Plan")),
    );
    expect(layout).toEqual([{ horizontalFitToPages: 1, verticalFitToPages: 0 }, "$6:$6"]);
  },
);

test("reopened, it solves in one click, even with a column inserted", async () => {
  const before = await planned();
  const shifted = MESSY_LIST.map((row) => [null, ...row]);
  const page = await openPane({ Parts: shifted, "JELS Plan": await cellsOf(before, "JELS Plan") });
  await page.evaluate(
    (text) => {
      standIn.workbook.Settings.Add("JELS", text);
      standIn.sheet("JELS Plan").Activate();
    },
    await settings(before),
  );
  expect(await press(page, "Solve sheet")).toContain("197 items solved");
  expect((await plan(page))[0]["Order quantity"]).toBe(quantityFor(MESSY_ITEMS[0], 45));
  expect(
    await page.evaluate(() => standIn.workbook.Worksheets.items.filter(({ Name }) => /Plan/.test(Name)).length),
  ).toBe(1);
});

test("the form takes no period for granted, and keeps nothing that is wrong", async () => {
  const page = await openPane({ Parts: MESSY_LIST });
  await press(page, "Solve sheet");
  expect(await press(page, "Save and solve")).toContain("Pick or type a value first");
  await page.getByRole("radio", { name: /Mvt avg/ }).click();
  await page.getByLabel("type it: Ordering cost").fill("about lots");
  expect(await press(page, "Save and solve")).toMatch(/Pick the period.*"about lots", which is not a number/s);
  await expectUsable(page, "messy-errors");
  expect(await page.evaluate(() => standIn.workbook.Settings.items.length)).toBe(0);
});

test("answers reach the live formula, and so does a change to them", async () => {
  const page = await planned();
  await press(page, "Result as live formulas");
  const formula = async () => (await cellsOf(page, "Parts")).flat().find((cell) => /^=JELS/.test(cell));
  expect(await formula()).toBe(
    '=JELS.OPTIMAL($A$4:$I$205, "Ordering cost", 45, "Holding rate", $B$2, "Map", "Mvt avg=Demand (per month)")',
  );
  await page.getByText("Your answers (2)").click();
  await page.getByRole("button", { name: "Change Ordering cost is 45" }).click();
  await page.getByLabel("Type it: Ordering cost").fill("180");
  await expectUsable(page, "messy-change");
  await press(page, "Save and solve");
  expect(await formula()).toContain('"Ordering cost", 180,');
  expect((await plan(page))[0]["Order quantity"]).toBe(quantityFor(MESSY_ITEMS[0], 180));

  await page.evaluate(() => (standIn.sheet("Parts").cells[0].find((cell) => cell?.formula).formula += "*2"));
  await page.getByRole("button", { name: "Add service level" }).click();
  await page.getByLabel("Type it: Service level").fill("95");
  expect(await press(page, "Save and solve")).toContain("does not have your latest answers");
  expect(await formula()).toMatch(/\*2$/);
});

test("a typed value holds for its own problem alone, and says when it hides the sheet's", async () => {
  const page = await openPane({
    One: grid("Demand | 5000\nHolding cost | 1"),
    Two: grid("Demand | 800\nHolding cost | 1\nOrdering cost | 4"),
  });
  await press(page, "Solve sheet");
  await page.getByLabel("type it: Ordering cost").fill("49");
  expect(await press(page, "Save and solve")).toContain("Order 700 units");
  await page.evaluate(() => standIn.sheet("Two").Activate());
  expect(await press(page, "Solve sheet")).toContain("Order 80 units");
  await page.evaluate(() => standIn.sheet("One").Activate());
  await type(page, "One", 2, 0, "Order cost");
  await type(page, "One", 2, 1, 12);
  expect(await press(page, "Solve sheet")).toMatch(
    /Order 700 units.*Your answer is used in place of "Order cost" \(One!A3\)/s,
  );
});

test("an answer whose inputs have changed says so, until they are changed back or solved again", async () => {
  const page = await openPane({ Inputs: grid("Demand | 5000\nOrdering cost | 49\nHolding cost | 1") });
  await press(page, "Solve sheet");
  const note = page.getByText("Out of date.");
  await type(page, "Inputs", 0, 1, 6000);
  await note.waitFor();
  await expectUsable(page, "stale");
  expect(await press(page, "Write report")).toContain("no report was written");
  await type(page, "Inputs", 0, 1, 5000);
  await note.waitFor({ state: "detached" });
  await type(page, "Inputs", 1, 1, 196);
  await note.waitFor();
  expect(await press(page, "Solve sheet")).toMatch(/^(?!.*Out of date).*Order 1,400 units/s);
});

test("one click switches between the joint plan and the buyer's own, which leads with its purchases", async () => {
  const page = await openPane({ Inputs: EXAMPLES.paper.block.rows });
  await press(page, "Solve sheet");
  expect(await page.evaluate(() => standIn.workbook.selection)).toEqual([]);
  expect(await press(page, "Switch to the buyer's own plan")).toMatch(
    /Order 1,000 units[^\n]*\s+Cost a year, with purchases/,
  );
  await expectUsable(page, "buyer-plan");
  expect((await cellsOf(page, "Inputs"))[1][7]).toMatch(/With purchases, it costs 2,0\d\d,\d+\.\d\d a year/);
  expect(await press(page, "Switch to the joint plan")).toContain("Order 393 units");
});

test("a workbook stored by the first release takes answers, and loses nothing", async () => {
  const page = await openPane(RELEASE_1.sheets);
  await page.evaluate(({ setting, names }) => {
    standIn.workbook.Settings.Add("JELS", setting);
    for (const [name, sheet, ...span] of names) {
      standIn.workbook.Names.Add(name, standIn.sheet(sheet).GetRangeByIndexes(...span));
    }
  }, RELEASE_1);
  expect(await press(page, "Solve sheet")).toContain("2 items solved");
  await page.getByText("Your answers (1)").click();
  await page.getByRole("button", { name: "Add lead time" }).click();
  await page.getByLabel("Type it: Lead time").fill("73");
  await press(page, "Save and solve");
  expect((await plan(page)).map((row) => row["Reorder point"])).toEqual([1000, 240, null]);
  const old = JSON.parse(RELEASE_1.setting);
  const sheets = { "{sheet-1}": { ...old.sheets["{sheet-1}"], name: "Items", values: { "Lead time (days)": "73" } } };
  expect(JSON.parse(await settings(page))).toEqual({ ...old, version: 2, sheets, portableSum: expect.any(String) });
  const names = await page.evaluate(() => standIn.workbook.Worksheets.items.map(({ Name }) => Name));
  expect(names).toEqual([...Object.keys(RELEASE_1.sheets), "JELS Plan"]);
});
