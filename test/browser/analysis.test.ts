import { EXAMPLES } from "../../src/reports/examples";
import { cellsOf, expectUsable, press, settled, useBrowser } from "../support/browser";

const { openPane } = useBrowser();

async function solved(example, options) {
  const page = await openPane({ Inputs: example.block.rows }, options);
  await press(page, "Solve sheet");
  return page;
}

async function show(page, view) {
  await page.getByLabel("Show").selectOption({ label: view });
  return settled(page);
}

test.each([
  ["paper", "light"],
  ["paper", "dark"],
  ["catalogue", "light"],
])("every view of the %s example passes axe and fits 320 px, in the %s theme", async (example, colorScheme) => {
  const page = await openPane({ Inputs: EXAMPLES[example].block.rows }, { colorScheme });
  const name = (view) => `${example}-${colorScheme}-${view.replaceAll(" ", "-")}`;
  await expectUsable(page, name("start"));
  await press(page, "Solve sheet");
  await expectUsable(page, name("answer"));
  for (const summary of await page.locator("summary").all()) await summary.click();
  await expectUsable(page, name("details"));
  await press(page, "Analysis");
  for (const view of await page.getByLabel("Show").locator("option").allInnerTexts()) {
    await show(page, view);
    await expectUsable(page, name(view));
  }
  await press(page, "Answer");
  await page.evaluate(() => (standIn.sheet("Inputs").cells[4][1] = { value: "<b>x</b>" }));
  expect(await press(page, "Solve sheet")).toContain('"<b>x</b>"');
  await expectUsable(page, name("fault"));
});

test("it works by keyboard", async () => {
  const page = await openPane({ Inputs: EXAMPLES.paper.block.rows });
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  expect(await settled(page)).toContain("Order 393 units");
  for (const key of ["Tab", "Tab", "Space"]) await page.keyboard.press(key);
  await settled(page);
  for (const key of ["Tab", "Tab", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  expect(await settled(page)).toMatch(/Buyer pays.*Supplier cost\s+42,845.88/s);
});

test("the answer warns that the buyer alone would choose differently", async () => {
  const page = await solved(EXAMPLES.paper);
  expect(await settled(page)).toMatch(
    /1,000 units at 200.00 \(level 5\).*rebate of 492,946.48 to 494,654.12 a year \(49.29 to 49.47 a unit\)/,
  );
});

test("charts give values under the pointer, and a sweep takes the planner's own values", async () => {
  const page = await solved(EXAMPLES.paper);
  await press(page, "Analysis");
  await show(page, "Cost against deliveries");
  const { width, height } = await page.locator(".u-over").boundingBox();
  await page.locator(".u-over").hover({ position: { x: width * 0.35, y: height / 2 } });
  await page.getByText("64,036.92").first().waitFor();

  await show(page, "Vary one input");
  await page.getByLabel("Values to try").fill("5,000; 50,000");
  await page.keyboard.press("Enter");
  expect(await settled(page)).toMatch(/5,000\s+5\s+1,000.00\s+45,538.62.*At 50,000: Production rate/s);
});

test("in a catalogue the analysis follows the chosen item", async () => {
  const page = await solved(EXAMPLES.catalogue);
  await press(page, "Analysis");
  await page.getByRole("combobox", { name: "Item" }).selectOption({ label: "MTR-3KW" });
  expect(await show(page, "Price levels")).toMatch(/610.00.*595.00.*588.00/s);
});

test("Write report makes a printable sheet with two charts, and replaces it the next time", async () => {
  const page = await solved(EXAMPLES.paper);
  await press(page, "Analysis");
  expect(await press(page, "Write report")).toContain("The report starts at");
  const first = await cellsOf(page, "JELS Report");
  await page.evaluate(
    () => void standIn.sheet("JELS Report").Charts.Add("Line", standIn.sheet("Inputs").GetRangeByIndexes(0, 0, 1, 1)),
  );
  await press(page, "Write report");
  expect(await cellsOf(page, "JELS Report")).toEqual(first);
  expect(first.map(([title]) => title)).toEqual(
    expect.arrayContaining([
      "Price levels",
      "Plans compared",
      "Who pays what",
      "Sensitivity to Demand (per year)",
      "Price levels by Truck capacity (lb)",
    ]),
  );

  const { charts, layout, sheets } = await page.evaluate(() => {
    const { Charts, PageLayout } = standIn.sheet("JELS Report");
    const describe = ({ Title, Series }) => [
      Title.Text,
      Series.items.length,
      Math.min(...Series.items.flatMap(({ y = [] }) => y)).toFixed(2),
    ];
    return { charts: Charts.items.map(describe), layout: PageLayout, sheets: standIn.workbook.Worksheets.items.length };
  });
  expect(charts.slice(1)).toEqual([
    ["Cost against order quantity", 6, "64036.92"],
    ["Cost against deliveries per run", 6, "64036.92"],
  ]);
  expect([charts[0][0], layout.Orientation, sheets]).toEqual(["", "Landscape", 2]);
  expect(await press(page, "Solve sheet")).toContain("Integrated (best)");
});
