import { cellsOf, expectUsable, press, settled, tableIn, useBrowser } from "../support/browser";
import { on, SETTINGS } from "../support/schedules";

const { openPane } = useBrowser();

const sheets = {
  Items: [
    ["Item", "Supplier", "Annual demand", "Unit cost", "Lead time (days)", "Safety stock", "On hand"],
    ["=Valve", "Acme", 3650, 8, 14, 60, 120],
    ["Seal", "Borg", 730, 2, 10, 10, 5000],
  ],
  "Open orders": [
    ["PO", "Item", "Open quantity", "Due date"],
    ["P1", "=Valve", 400, on(50)],
  ],
  Settings: Object.entries(SETTINGS),
};

test("an item's year is charted, and the schedule is written when asked for and then kept current", async () => {
  const page = await openPane(sheets);
  expect(await press(page, "Solve sheet")).toContain("Expedite the open orders of 1 item");
  await press(page, "Analysis");
  expect(await settled(page)).toMatch(/it runs out on 2027-01-16.*Out of stock, unless expedited/s);
  await expectUsable(page, "schedule");

  expect(await press(page, "Write schedule")).toContain(
    "JELS Schedule, JELS Projection, JELS Cash and JELS Supplier forecast",
  );
  const first = async () => tableIn(await cellsOf(page, "JELS Schedule"), "Item")[1];
  expect(await first()).toEqual(["=Valve", "Acme", on(32), on(46), 270, 8, 2160]);
  await page.evaluate(() =>
    Excel.run(async (context) => {
      context.workbook.worksheets.getItem("Items").getRangeByIndexes(1, 6, 1, 1).values = [[220]];
      await context.sync();
    }),
  );
  await press(page, "Solve sheet");
  expect((await first())[2]).toBe(on(42));
});
