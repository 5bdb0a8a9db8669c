import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openFile } from "../../src/files/open-file";
import { ROOT, workspace } from "../support/command";

const { jels, json, file, path } = workspace();
const fixture = (name) => join(ROOT, "test/fixtures/buying", name);

test("--orders --out gives the lines alone, and replaces its own file", () => {
  for (let run = 0; run < 2; run++) {
    expect(jels("solve", fixture("order-today.csv"), "--orders", "--out", "po.csv").status).toBe(0);
  }
  expect(readFileSync(path("po.csv"), "utf8").trim().split("\r\n")).toEqual([
    "Supplier,Item,Description,Location,Order now,Unit price,Order value",
    "Acme,BOLT,,,950,2,1900",
    "Borg,PUMP,,,117,120,14040",
  ]);
});

test("a workbook gains JELS Review and JELS Orders before the other results, and can be solved again", () => {
  const cafe = join(ROOT, "assets/examples/cafe-supplies.xlsx");
  expect(jels("solve", cafe, "--report", "--out", "cafe.xlsx").stdout).toContain(
    "with JELS Review, JELS Orders, JELS Plan",
  );
  const { sheets } = openFile("cafe.xlsx", readFileSync(path("cafe.xlsx")));
  expect(sheets.find(({ name }) => name === "JELS Orders").rows[1][0]).toMatch(/^Order 8 lines today on 2 orders/);
  expect(json("cafe.xlsx", "--orders").orders).toEqual(json(cafe, "--orders").orders);
});

test("JSON gives quotes, shared orders and limits", () => {
  expect(json(fixture("quotes-in-columns.csv"), "--quotes").quotes).toMatchObject([
    { supplier: "Borg", gap: 0 },
    { supplier: "Acme" },
  ]);
  expect(json(fixture("shared-order-a1.csv")).sharedOrders[0].yearlyCost).toBeCloseTo(218.25, 2);
  expect(json(fixture("budget.csv")).limits).toMatchObject([{ name: "Stock budget", limit: 10_000 }]);
});

test("one item of a shared order is still planned with the others", () => {
  expect(json(fixture("shared-order-a1.csv"), "--item", "P4").items).toMatchObject([{ optimum: { cycleMultiple: 3 } }]);
});

test("bad stock fails the run only when orders are asked for", () => {
  const sheet = file("bad.csv", readFileSync(fixture("order-today.csv"), "utf8").replace(",310,", ",#N/A,"));
  expect(jels("solve", sheet).status).toBe(0);
  expect(jels("solve", sheet, "--orders")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("G2"),
    stdout: expect.stringContaining("PUMP"),
  });
  expect(jels("solve", fixture("budget.csv"), "--orders").stderr).toContain("On hand is missing");
});
