import { cellsOf, expectUsable, press, useBrowser } from "../support/browser";
import { download, open, turnTo } from "../support/playground";
import { grid } from "../support/sheets";

const { openPane, openPlayground } = useBrowser();
const ITEMS = grid("SKU | Annual demand | Unit price\nTEA | 5000 | 5\nJAM | 1250 | 5");
const COSTS = grid("Ordering cost | 49\nHolding rate | 20%");
const screenshot = (page, name) =>
  process.env.JELS_SCREENSHOTS && page.screenshot({ path: `${process.env.JELS_SCREENSHOTS}/${name}.png` });

async function set(page, input, value, unit) {
  await page.getByLabel("Set or change another input").selectOption(input);
  await page.getByLabel(`type it: ${input}`).fill(value);
  if (unit) await page.getByLabel("Unit").selectOption(unit);
  await expectUsable(page, `set-${input}`);
  return press(page, "Save and solve");
}

test("any input can be set in the pane, and money per unit replaces a holding rate, typed or on a sheet", async () => {
  const page = await openPane({ Items: ITEMS, Costs: COSTS });
  expect(await press(page, "Solve sheet")).toMatch(/Usual order.*TEA\s+700/s);
  await page.getByText("Add an input").click();
  expect(await set(page, "Holding rate", "80")).toMatch(/TEA\s+350/);
  expect(await set(page, "Holding rate", "0.25", "Holding cost (per unit per year)")).toMatch(/TEA\s+1,400/);
  expect(await set(page, "Stock budget", "2625")).toMatch(/of the Stock budget of 2,625.*TEA\s+700/s);
  await set(page, "Service level", "95");
  expect(await page.getByLabel("Totals").innerText()).toContain("The Service level has no effect");
});

test("Vary one input takes its own placeholder", async () => {
  const page = await openPane({ Items: ITEMS, Costs: COSTS });
  await press(page, "Solve sheet");
  await press(page, "Analysis");
  await page.getByLabel("Show").selectOption("sweep");
  const [field, table] = [page.getByLabel("Values to try"), page.getByRole("region", { name: /^Sensitivity/ })];
  const tried = async (text) => {
    await field.fill(text);
    await field.press("Enter");
    return table.locator("td:first-child").allInnerTexts();
  };
  expect(await tried("±20%")).toEqual(["4,000", "5,000", "6,000"]);
  expect(await tried(await field.getAttribute("placeholder"))).toEqual(["1,250", "2,500", "5,000", "7,500", "8,750"]);
});

test("a live formula takes in rows that are typed under its ranges, or the pane says that it misses them", async () => {
  const page = await openPane({ Items: ITEMS, Costs: COSTS });
  const formula = async () => (await cellsOf(page, "Items")).flat().find((cell) => /^=JELS/.test(cell));
  const typeRow = (sheet, row, cells) =>
    page.evaluate(
      ([name, at, all]) => all.forEach((cell, column) => standIn.type(name, at, column, cell)),
      [sheet, row, cells],
    );
  await press(page, "Result as live formulas");
  expect(await formula()).not.toContain("$3)");
  await typeRow("Costs", 2, ["Minimum order", 900]);
  await typeRow("Items", 3, ["OAT", 700, 2]);
  await press(page, "Solve sheet");
  expect(await formula()).toMatch(/\$C\$4, .*Costs!.*\$3\)/);
  await page.evaluate(() => (standIn.sheet("Items").cells[0].find((cell) => cell?.formula).formula += "*2"));
  expect(await press(page, "Solve sheet")).not.toContain("The live formula");
  await typeRow("Costs", 3, ["Pack size", 50]);
  expect(await press(page, "Solve sheet")).toContain("does not have your latest rows");
});

/** Whether the column with this heading ends within the sheet's part of the window. */
const isInView = (page, heading) =>
  page.evaluate((wanted) => {
    const sheet = univerAPI.getActiveWorkbook().getActiveSheet();
    const column = Math.max(
      ...sheet
        .getDataRange()
        .getRawValues()
        .map((row) => row.indexOf(wanted)),
    );
    const widths = Array.from({ length: column + 1 }, (_, at) => sheet.getColumnWidth(at));
    const edge = sheet.getZoom() * widths.reduce((sum, width) => sum + width, 46);
    return column >= 0 && edge <= document.getElementById("sheet").clientWidth;
  }, heading);

test("results fit a laptop, look the same when reopened, and a link passes the keyboard to its cell", async () => {
  const page = await openPlayground();
  await page.setViewportSize({ width: 1280, height: 720 });
  expect(await press(page, "Solve sheet")).not.toContain("not used");
  await screenshot(page, "laptop-paper");
  expect(await isInView(page, "Order quantity (Q)")).toBe(true);

  await open(page, "a.csv", "Demand,lots\nOrdering cost,49\nHolding cost,1");
  await press(page, "Solve sheet");
  await press(page, "a!B1");
  await page.keyboard.type("5000\n", { delay: 60 });
  expect(await press(page, "Solve sheet")).toContain("Order 700 units");
  await download(page);

  await page.getByRole("button", { name: /^Example/ }).click();
  await page.getByText(/^Opened cafe/).waitFor();
  await press(page, "Solve sheet");
  const looks = () =>
    page.evaluate(() => {
      const sheet = univerAPI.getActiveWorkbook().getActiveSheet();
      const range = sheet.getRange("A1:J12");
      return [range.getDisplayValues(), range.getBackgrounds(), sheet.getColumnWidth(1)];
    });
  for (const [sheet, heading] of [
    ["JELS Orders", "Why"],
    ["JELS Plan", "Needs a look"],
  ]) {
    await turnTo(page, sheet);
    await screenshot(page, `laptop-${heading}`);
    expect([heading, await isInView(page, heading)]).toEqual([heading, true]);
  }
  const written = await looks();
  const { name, buffer } = await download(page);
  await open(page, name, buffer);
  await turnTo(page, "JELS Plan");
  await screenshot(page, "laptop-reopened");
  expect(await looks()).toEqual(written);
});

test("on a phone the sheet has the whole width, above the pane", async () => {
  const page = await openPlayground();
  await page.setViewportSize({ width: 390, height: 800 });
  expect(await press(page, "Solve sheet")).toContain("Order 393 units");
  await screenshot(page, "phone");
  const [sheet, pane] = [await page.locator("#sheet").boundingBox(), await page.locator("#pane").boundingBox()];
  expect([sheet.width, pane.width, pane.y >= sheet.y + sheet.height - 1]).toEqual([390, 390, true]);
});
