import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { REFERENCE_TABLES } from "../scripts/reference-tables";
import { solveSheets } from "../src";
import { plainValue } from "../src/cells/cell";
import { openFile } from "../src/files/open-file";
import { EXAMPLES } from "../src/reports/examples";
import { TARIFF_ROWS } from "./fixtures/paper";
import { ROOT } from "./support/command";
import { near, sheetsOf } from "./support/sheets";

const page = (path) => readFileSync(join(ROOT, path), "utf8");

test.each(Object.keys(REFERENCE_TABLES))("%s is up to date (npm run generate)", (path) => {
  expect(page(path)).toContain(REFERENCE_TABLES[path]);
  expect(REFERENCE_TABLES[path]).not.toContain("undefined");
});

test.each(Object.values(EXAMPLES))("assets/examples/$file is up to date (npm run generate)", ({ file, block }) => {
  const [{ rows }] = openFile(file, readFileSync(join(ROOT, "assets/examples", file))).sheets;
  expect(rows.map((row) => block.columnWidths.map((_, column) => plainValue(row[column] ?? null)))).toEqual(
    block.rows.slice(0, block.rows.findLastIndex((row) => row.some(Boolean)) + 1),
  );
});

test("every worked example gives the figures that its row shows", () => {
  const rows = page("docs/extensions.md")
    .split("\n")
    .filter((line) => line.startsWith("|"))
    .slice(2);
  expect(rows).toHaveLength(15);
  for (const row of rows) {
    const [, inputs, ...cells] = row.split("|").map((cell) => cell.trim());
    const [level, quantity, point, deliveries, total] = cells.map((cell) =>
      near(Number(cell.replaceAll(",", "")), 0.005),
    );
    const overrides = Object.fromEntries(
      [...inputs.matchAll(/`(.+?)=(.+?)`/g)].map(([, name, value]) => [name, value]),
    );
    const [{ optimum }] = solveSheets(
      sheetsOf(EXAMPLES.paper.block.rows, /tariff/.test(inputs) ? TARIFF_ROWS : []),
      overrides,
    );
    expect(optimum).toMatchObject({
      level,
      orderQuantity: quantity,
      reorderPoint: point,
      deliveries,
      totalCost: total,
      bindingLimit: cells[5] || null,
    });
  }
});

test("every link between pages leads somewhere", () => {
  const pages = [
    "README.md",
    ...readdirSync(join(ROOT, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const targets = pages.flatMap((path) =>
    [...page(path).matchAll(/\]\(([\w./-]+)/g)].map(([, target]) => join(dirname(path), target)),
  );
  expect(targets.filter((target) => !existsSync(join(ROOT, target)))).toEqual([]);
});
