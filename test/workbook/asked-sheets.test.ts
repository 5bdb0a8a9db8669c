import { stampedBlocks } from "../../src/cells";
import { tableSheets } from "../../src/reports";
import { ASKED_SHEETS, Job, solveSheet, writeAsked } from "../../src/workbook";
import { MemoryWorkbook } from "../support/memory-workbook";
import { grid } from "../support/sheets";

const ITEMS = `Item | Demand | Unit price | Lead time (days) | On hand | Ordering cost | Holding rate
  A | 3650 | 10 | 10 | 20 | 50 | 20%
  B | 7300 | 4 | 10 | 30 | 50 | 20%`;
const solve = (workbook) => solveSheet(workbook, new Job());
const corner = (workbook, name) => workbook.rows(name)[0][0];

async function withAsked(kind) {
  const workbook = new MemoryWorkbook({ Items: grid(ITEMS) });
  const outcome = await solve(workbook);
  const [forecast] = await new Job().follow(ASKED_SHEETS.forecast.layOut(outcome));
  const sheets =
    kind === "forecast"
      ? [forecast]
      : tableSheets(kind, "Figures", { columns: [{ heading: "Cost", format: "money" }], rows: [[1]] });
  await writeAsked(workbook, outcome, sheets, new Job());
  return workbook;
}

test("Solve sheet adds no sheet that has to be asked for", async () => {
  const workbook = new MemoryWorkbook({ Items: grid(ITEMS) });
  await solve(workbook);
  expect(workbook.names.filter((name) => /Report|Forecast|Schedule|Backtest/.test(name))).toEqual([]);
});

test("a report is marked out of date when an input changes, and only then", async () => {
  const workbook = await withAsked("report");
  const before = workbook.rows("JELS Report");
  await solve(workbook);
  expect(workbook.rows("JELS Report")).toEqual(before);

  workbook.type("Items", 1, 1, 4000);
  expect((await solve(workbook)).notes.join()).toContain(
    "JELS Report is from earlier inputs, and is marked out of date",
  );
  const rows = workbook.rows("JELS Report");
  expect(rows[0][0]).toContain("Out of date");
  expect(rows.slice(1)).toEqual(before.slice(1));
  expect(stampedBlocks({ name: "", rows })[0].isIntact).toBe(true);
});

test("a forecast is kept current, unless it has been edited", async () => {
  const workbook = await withAsked("forecast");
  const firstWeek = () => workbook.table("JELS Forecast")[0].Forecast;
  const before = firstWeek();
  workbook.type("Items", 1, 1, 7300);
  await solve(workbook);
  expect(firstWeek()).toBeCloseTo(2 * before);
  expect(corner(workbook, "JELS Forecast")).not.toContain("Out of date");

  workbook.type("JELS Forecast", 3, 3, 999);
  workbook.type("Items", 1, 1, 3650);
  await solve(workbook);
  expect(firstWeek()).toBe(999);
  expect(corner(workbook, "JELS Forecast")).toContain("Out of date");
  expect(workbook.names).not.toContain("JELS Forecast (2)");
});

test("a word typed beside a line of JELS Orders never comes to stand beside another item", async () => {
  const workbook = new MemoryWorkbook({ Items: grid(ITEMS) });
  await solve(workbook);
  const rows = workbook.rows("JELS Orders");
  const line = rows.findIndex((row) => row.includes("B"));
  workbook.type("JELS Orders", line, rows[0].length, "PO sent");
  await solve(workbook);
  expect(workbook.names).not.toContain("JELS Orders (2)");

  workbook.type("Items", 2, 4, 5000);
  expect((await solve(workbook)).notes.join()).toMatch(
    /What you typed at 'JELS Orders'!\w+ would have come to stand beside another item/,
  );
  expect(workbook.rows("JELS Orders")[line]).toEqual(expect.arrayContaining(["B", "PO sent"]));
  expect(workbook.table("JELS Orders (2)").map(({ Item }) => Item)).not.toContain("B");
});
