import { readFileSync } from "node:fs";
import { plainValue } from "../../src/cells";
import { openFile } from "../../src/files/open-file";
import { writeXlsx } from "../../src/files/xlsx/write-xlsx";
import { workspace, xlsxOf } from "../support/command";
import { grid } from "../support/sheets";

const { file, jels, json, path } = workspace();

const BOOK = xlsxOf({
  Items: grid(`Item | Supplier | Demand | Unit price | Pack size | On hand | Current minimum | Current maximum
    A | Acme | 3650 | 10 | 10 | 90 | 80 | 300
    @B | Borg | 7300 | 4 | 20 | 150 | 150 | 900`),
  Settings: grid("Ordering cost | 50\nHolding rate | 20%\nLead time (days) | 10\nToday | 2026-03-02"),
});
const sheetsIn = (name) => openFile(name, readFileSync(path(name))).sheets;

/** Types on an item's line of a saved workbook, as in a spreadsheet. */
function type(name, sheetName, item, heading, value) {
  const { rows } = sheetsIn(name).find((sheet) => sheet.name === sheetName);
  const edit = {
    row: rows.findIndex((row) => row.includes(item)),
    column: rows.find((row) => row.includes(heading)).indexOf(heading),
    value,
  };
  file(name, writeXlsx(readFileSync(path(name)), [], { edits: new Map([[sheetName, [edit]]]) }).bytes);
}

test("a final quantity and a note go from file to file, onto the order, and are cleared when it is placed", () => {
  jels("solve", file("book.xlsx", BOOK), "--out", "1.xlsx");
  type("1.xlsx", "JELS Review", "A", "Final quantity", 500);
  type("1.xlsx", "JELS Review", "A", "Note", "for the fair");
  const { items, review } = json("1.xlsx", "--review");
  expect(items[0].optimum).toMatchObject({ finalQuantity: 500, orderNow: 500, orderValue: 5000 });
  expect(review[0]).toMatchObject({
    item: "A",
    action: "Order",
    suggested: 430,
    finalQuantity: 500,
    note: "for the fair",
  });

  expect(jels("solve", "1.xlsx", "--purchase-orders", "--out", "2.xlsx").status).toBe(0);
  const printed = sheetsIn("2.xlsx").find(({ name }) => name === "JELS Purchase orders");
  expect(printed.rows.find((row) => row[0] === "A").map(plainValue)).toEqual(expect.arrayContaining([500, 5000]));
  expect(jels("solve", "2.xlsx").stdout).toContain("PO-260302-1 and PO-260302-2 are written and not marked as placed");

  jels("solve", "2.xlsx", "--placed", "--out", "3.xlsx");
  const placed = { finalQuantity: null, orderNow: 0, position: 590 };
  expect(json("3.xlsx").items[0].optimum).toMatchObject(placed);
  expect(json("3.xlsx", "--sheet", "Items", "--sheet", "Settings").items[0].optimum).toMatchObject(placed);
  expect(json("3.xlsx", "--review").review).toContainEqual(
    expect.objectContaining({ item: "A", note: "for the fair" }),
  );
  expect(sheetsIn("3.xlsx").filter(({ name }) => /\(\d\)/.test(name))).toEqual([]);
});

test("a report that is not asked for again is marked, and a forecast is kept current", () => {
  jels("solve", file("book.xlsx", BOOK), "--report", "--forecast", "--out", "asked.xlsx");
  const corners = (name) =>
    ["JELS Report", "JELS Forecast"].map((wanted) => sheetsIn(name).find((sheet) => sheet.name === wanted).rows[0][0]);
  jels("solve", "asked.xlsx", "--out", "same.xlsx");
  expect(corners("same.xlsx")).toEqual(corners("asked.xlsx"));
  type("asked.xlsx", "Items", "A", "Demand", 5000);
  expect(jels("solve", "asked.xlsx", "--out", "changed.xlsx").stdout).toContain("JELS Report is from earlier inputs");
  const [report, forecast] = corners("changed.xlsx");
  expect([report.includes("Out of date"), forecast.includes("Out of date")]).toEqual([true, false]);
  expect(forecast).not.toBe(corners("asked.xlsx")[1]);
});

test("--min-max writes the old beside the new, and text stays text", () => {
  for (let times = 0; times < 2; times++) {
    expect(jels("solve", file("book.xlsx", BOOK), "--min-max", "--out", "rules.csv").status).toBe(0);
  }
  expect(readFileSync(path("rules.csv"), "utf8").split("\r\n").slice(1, 3)).toEqual([
    "'@B,,,150,200,900,1160",
    "A,,,80,100,300,530",
  ]);
});

test.each([
  [["--purchase-orders"], 2, "needs --out FILE.xlsx"],
  [["--purchase-orders", "--placed", "--out", "x.xlsx"], 2, "send them, and then mark them"],
  [["--placed", "--out", "x.xlsx"], 1, "No order is waiting"],
  [["--purchase-orders", "--set", "On hand=5000", "--out", "x.xlsx"], 1, "Nothing is to be ordered today"],
])("%j is refused", (flags, status, message) => {
  expect(jels("solve", file("book.xlsx", BOOK), ...flags)).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});
