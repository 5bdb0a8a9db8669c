import { spawnSync } from "node:child_process";
import { chmodSync, closeSync, lstatSync, openSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { openFile } from "../../src/files/open-file";
import { ROOT, workspace, xlsxOf } from "../support/command";
import { grid } from "../support/sheets";

const { file, jels, json, path } = workspace();
const quantity = (...args) => Math.round(json(...args).items[0].optimum.orderQuantity);
const BASIC = "Demand,5000\nOrdering cost,49\nUnit price,5\n";

test("--out keeps --set, --map and --sheet, and money per unit then replaces a holding rate", () => {
  const sheets = { Inputs: grid("Behov | 5000\nOrdering cost | 49\nUnit price | 5"), Old: grid("Minimum order | 900") };
  const said = ["--set", "Holding rate=20%", "--map", "Behov=Demand (per year)", "--sheet", "Inputs"];
  jels("solve", file("in.xlsx", xlsxOf(sheets)), ...said, "--out", "kept.xlsx");
  expect(quantity("kept.xlsx")).toBe(700);
  expect(quantity("kept.xlsx", "--sheet", "Inputs", "--sheet", "Old")).toBe(900);
  jels("solve", "kept.xlsx", "--set", "Holding cost=4", "--out", "again.xlsx");
  expect(quantity("again.xlsx")).toBe(350);
});

test.each([
  [",", "12.50", 12.5, "169.292291538624", 169.292291538624, '"1,250"', "1.10"],
  [";", "12,50", 12.5, "169,292291538624", 169.292291538624, "1.250", "1,10"],
])("numbers in a CSV file with %s are copied as numbers, and codes as text", (mark, ...cells) => {
  const lines = [
    ["SKU", "Annual demand", "Unit price", "Bar code"],
    [cells[5], "5000", cells[0], "4006381333931"],
    ["007", cells[4], cells[2], "4006381333948"],
  ];
  const said = ["--set", "Ordering cost=49", "--set", "Holding rate=20%"];
  jels("solve", file("list.csv", lines.map((line) => line.join(mark)).join("\n")), ...said, "--out", "list.xlsx");
  expect(openFile("list.xlsx", readFileSync(path("list.xlsx"))).sheets[0].rows.slice(1)).toEqual([
    [cells[5], 5000, cells[1], "4006381333931"],
    ["007", 1250, cells[3], "4006381333948"],
  ]);
});

test("decimal commas stay where other text is read by them", () => {
  const csv = file("de.csv", "Demand;1.250 units\nOrdering cost;49,5\nHolding cost;1,5");
  jels("solve", csv, "--out", "de.xlsx");
  expect([quantity(csv), quantity("de.xlsx")]).toEqual([287, 287]);
});

test("a replaced file keeps its permissions, and a link to it stays a link", () => {
  const input = file("basic.csv", `${BASIC}Holding rate,20%`);
  chmodSync(path(file("private.csv", "")), 0o600);
  const { mode } = statSync(path("private.csv"));
  symlinkSync(path("private.csv"), path("link.csv"));
  expect(jels("solve", input, "--out", "link.csv").status).toBe(0);
  expect(readFileSync(path("private.csv"), "utf8")).toContain("Optimal");
  expect([statSync(path("private.csv")).mode, lstatSync(path("link.csv")).isSymbolicLink()]).toEqual([mode, true]);
});

test("output that cannot be written is told in one line", () => {
  const readOnly = openSync(path(file("output.txt", "")), "r");
  const args = [join(ROOT, "lib/cli.js"), "solve", path(file("basic.csv", `${BASIC}Holding rate,20%`))];
  const { status, stderr } = spawnSync(process.execPath, args, { stdio: ["ignore", readOnly, "pipe"] });
  closeSync(readOnly);
  expect([status, String(stderr)]).toEqual([1, expect.stringMatching(/^jels: Cannot write the output: .*\n$/)]);
});
