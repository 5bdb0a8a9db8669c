import { cellsOf, expectUsable, press, settled, tableIn, useBrowser } from "../support/browser";
import { catalogue, grid } from "../support/sheets";

const { openPane, openPlayground } = useBrowser();
const TODAY = /Order 8 lines today on 2 orders, worth 12,136.40/;

async function show(page, label) {
  await page.getByLabel("Show").selectOption({ label });
  return settled(page);
}

test("the example goes to purchase orders in one click, whatever else the workbook holds", async () => {
  const page = await openPane({ Mine: grid("Demand | 5\nOrdering cost | 999\nHolding cost | 1") });
  await press(page, "Sales to purchase orders");
  const said = await press(page, "Solve sheet");
  expect(said).toMatch(TODAY);
  expect(said).toMatch(/1 item will run out.*Matcha powder/s);
  expect(said).not.toContain("Provisional");
  await expectUsable(page, "orders-answer");
  const rows = tableIn(await cellsOf(page, "JELS Orders"), "Supplier");
  expect(rows.find((row) => row[1] === "CH-DRK").at(-1)).toContain("below its order-up-to level");
  expect(await press(page, "Solve sheet")).toMatch(TODAY);

  await press(page, "Analysis");
  expect(await show(page, "Quotes compared")).toMatch(/Highland Roasters.*Metro Wholesale/s);
  await expectUsable(page, "orders-quotes");
  expect(await show(page, "Shared orders")).toMatch(/13 items on 3 shared orders.*Metro Wholesale\s+5/s);
  await expectUsable(page, "orders-shared");
});

test("and in the playground", async () => {
  const page = await openPlayground();
  await page.getByRole("button", { name: "Example: sales to purchase orders" }).click();
  await page.getByText("Opened cafe-supplies.xlsx").waitFor();
  expect(await press(page, "Solve sheet")).toMatch(TODAY);
  expect(await page.evaluate(() => univerAPI.getActiveWorkbook().getActiveSheet().getSheetName())).toBe("JELS Review");
  if (process.env.JELS_SCREENSHOTS) {
    await page.screenshot({ path: `${process.env.JELS_SCREENSHOTS}/orders-playground.png` });
  }
});

test("a budget is told beside the totals, and charted", async () => {
  const sheets = catalogue(30);
  const page = await openPane({ ...sheets, Settings: [...sheets.Settings, ["Stock budget", 60_000]] });
  expect(await press(page, "Solve sheet")).toMatch(/of the Stock budget of 60,000.*One more unit of it is worth/);
  await press(page, "Analysis");
  await show(page, "Budget and space");
  await page.locator(".u-over").nth(1).waitFor();
  await expectUsable(page, "orders-budget");
});

test("a large shared order can be cancelled while it is searched", async () => {
  const sheets = catalogue(6000);
  const page = await openPane({ ...sheets, Settings: [...sheets.Settings, ["Shared order cost", 500]] });
  await page.getByRole("button", { name: "Solve sheet" }).click();
  await page.getByText("Sharing orders").waitFor();
  expect(await press(page, "Cancel")).not.toContain("items solved");
});
