import { cellsOf, expectUsable, press, settled, tableIn, useBrowser } from "../support/browser";
import { COSTS, flat, weeks } from "../support/sales";

const { openPane, openPlayground } = useBrowser();
const Settings = Object.entries({ ...COSTS, "Fill rate": "95%" });

async function choose(page) {
  await press(page, "Solve sheet");
  await press(page, "Analysis");
  await page.getByLabel("Show").selectOption({ label: "Backtest" });
}

async function backtested(page) {
  await choose(page);
  await page.getByRole("button", { name: "Write backtest" }).waitFor();
  return settled(page);
}

test("the example's last year is played, charted and written", async () => {
  const page = await openPane({ Blank: [] });
  await press(page, "Sales to purchase orders");
  expect(await backtested(page)).toMatch(/Over the 52 weeks from 2025-01-06 to 2026-01-04, JELS.*Current.*Rule/s);
  await page.locator(".u-over").waitFor();
  await expectUsable(page, "backtest");
  expect(await press(page, "Write backtest")).toContain("The backtest is on the sheet JELS Backtest");
  const rows = tableIn(await cellsOf(page, "JELS Backtest"), "Policy");
  expect(rows.slice(-4, -1).map(([policy]) => policy)).toEqual(["JELS", "Current", "Rule"]);
  expect(await press(page, "Solve sheet")).not.toContain("out of date");
});

test("and in the playground", async () => {
  const page = await openPlayground();
  await page.getByRole("button", { name: "Example: sales to purchase orders" }).click();
  await page.getByText("Opened cafe-supplies.xlsx").waitFor();
  await backtested(page);
  expect(await press(page, "Write backtest")).toContain("The backtest is on the sheet JELS Backtest");
  if (process.env.JELS_SCREENSHOTS) {
    await page.screenshot({ path: `${process.env.JELS_SCREENSHOTS}/backtest-playground.png` });
  }
});

test("a loss is told first", async () => {
  const Items = [
    ["Item", "On hand", "Current min", "Current max", "Lost sale cost", ...weeks(39)],
    ["A", 50, 600, 900, 20, ...flat(30, 10), ...flat(9, 100)],
  ];
  const page = await openPane({ Items, Settings });
  await backtested(page);
  expect(await page.locator(".card.caution h2").innerText()).toContain("JELS lost to your current rule");
  await expectUsable(page, "backtest-lost");
});

test("too little history is said to be so", async () => {
  const Items = [
    ["Item", ...weeks(10)],
    ["A", ...flat(10, 5)],
  ];
  const page = await openPane({ Items, Settings });
  await choose(page);
  await page.getByText("too little history for a backtest: 10 weeks of sales, where it needs 26").waitFor();
});

test("a long one shows its progress, can be cancelled, and can be started again", async () => {
  const sold = (item) => flat(104, 0).map((_, week) => 1 + (((item + 3) * (week + 7) ** 2) % 23));
  const Items = [["Item", "On hand", ...weeks(104)], ...flat(300, 0).map((_, item) => [`P${item}`, 40, ...sold(item)])];
  const page = await openPane({ Items, Settings });
  await choose(page);
  await page.getByText("Planning each past review").waitFor();
  expect(await press(page, "Cancel")).toMatch(/Cancelled.*Run backtest/s);
  await page.getByRole("button", { name: "Run backtest" }).click();
  await page.getByText("Planning each past review").waitFor();
  expect(await press(page, "Cancel")).not.toContain("Write backtest");
});
