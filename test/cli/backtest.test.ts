import { readFileSync } from "node:fs";
import { openFile } from "../../src/files/open-file";
import { workspace } from "../support/command";
import { COSTS, flat, weeks } from "../support/sales";
import { toCsv } from "../support/sheets";

const { jels, json, file, path } = workspace();
const SET = Object.entries({ ...COSTS, "Fill rate": "95%" }).flatMap((pair) => ["--set", pair.join("=")]);

const sales = (count) =>
  file(
    `sales-${count}.csv`,
    toCsv([
      ["Item", "On hand", "Current min", "Current max", ...weeks(count)],
      ["=A", 90, 60, 200, ...flat(count, 10)],
      ["B", 90, 900, 2000, ...flat(count, 0).map((_, week) => 20 + ((7 * week) % 11))],
    ]),
  );

test("JSON has a row for each policy, and the verdict among its notes", () => {
  const { backtest, notes } = json(sales(39), "--backtest", ...SET);
  const figures = Object.fromEntries(
    ["fillRate", "stockValue", "orders", "cost"].map((key) => [key, expect.any(Number)]),
  );
  expect(backtest).toMatchObject(["JELS", "Current", "Rule"].map((policy) => ({ policy, ...figures })));
  expect(notes.join(" ")).toMatch(/Over the 26 weeks from 2024-01-01 to 2024-06-30.*JELS beat your current rule/);
});

test("a workbook gains JELS Backtest, which a change of inputs marks out of date", () => {
  expect(jels("solve", sales(39), "--backtest", ...SET, "--out", "a.xlsx").stdout).toMatch(/JELS beat.*Wrote a.xlsx/s);
  const cornerOf = (name) =>
    JSON.stringify(
      openFile(name, readFileSync(path(name))).sheets.find((each) => each.name === "JELS Backtest").rows[0][0],
    );
  jels("solve", "a.xlsx", ...SET, "--out", "same.xlsx");
  expect(cornerOf("same.xlsx")).toBe(cornerOf("a.xlsx"));
  const changed = jels("solve", "a.xlsx", ...SET, "--set", "Pack size=50", "--out", "changed.xlsx");
  expect(changed.stdout).toContain("JELS Backtest is from earlier inputs");
  expect(cornerOf("changed.xlsx")).not.toBe(cornerOf("a.xlsx"));
});

test("a CSV has the table alone", () => {
  jels("solve", sales(39), "--backtest", ...SET, "--out", "b.csv");
  expect(readFileSync(path("b.csv"), "utf8")).toMatch(/Policy,Fill rate,Stock value,Orders,Cost,.*\r\nJELS,/);
});

test("too little history fails the run, and one item is refused", () => {
  expect(jels("solve", sales(10), "--backtest", ...SET)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("too little history for a backtest: 10 weeks"),
  });
  expect(jels("solve", sales(39), "--backtest", "--item", "B", ...SET).status).toBe(2);
});
