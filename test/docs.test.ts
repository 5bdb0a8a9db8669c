import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { REFERENCE_TABLES } from "../scripts/reference-tables";
import { solveSheets } from "../src";
import { plainValue } from "../src/cells/cell";
import { openFile } from "../src/files/open-file";
import { EXAMPLES } from "../src/reports/examples";
import { TARIFF_ROWS } from "./fixtures/paper";
import { ROOT } from "./support/command";
import { args, JELS } from "./support/formulas";
import { near, sheetsOf } from "./support/sheets";

const page = (path) => readFileSync(join(ROOT, path), "utf8");

test.each(Object.keys(REFERENCE_TABLES))("%s is up to date (npm run generate)", (path) => {
  for (const table of REFERENCE_TABLES[path]) {
    expect(page(path)).toContain(table);
    expect(table).not.toContain("undefined");
  }
});

test.each(Object.values(EXAMPLES))("assets/examples/$file is up to date (npm run generate)", ({ file, block }) => {
  const [{ rows }] = openFile(file, readFileSync(join(ROOT, "assets/examples", file))).sheets;
  expect(rows.map((row) => block.columnWidths.map((_, column) => plainValue(row[column] ?? null)))).toEqual(
    block.rows.slice(0, block.rows.findLastIndex((row) => row.some(Boolean)) + 1),
  );
});

test("every worked example gives the figures that its row shows", () => {
  const rows = page("docs/order-rules.md")
    .split("## Each rule on the paper's example")[1]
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

const tablesIn = (text) =>
  (text.match(/(^\|.*\n)+/gm) ?? []).map((table) =>
    table
      .trim()
      .split("\n")
      .filter((_, line) => line !== 1)
      .map((line) =>
        line
          .split("|")
          .slice(1, -1)
          .map((cell) => cell.trim()),
      ),
  );

const isFigure = (text) => /^[\d,.]+$/.test(text);
const typed = (text) => (isFigure(text) ? Number(text.replaceAll(",", "")) : text);

/** A result as a page would print it beside `shown`: to as many decimals, or cut short at its ellipsis. */
function printed(value, shown) {
  if (typeof value !== "number") return shown.endsWith("…") ? `${value.slice(0, shown.length - 1)}…` : value;
  const decimals = shown.split(".")[1]?.length ?? 0;
  return value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

test.each([
  ["reading", JELS.inputsRead],
  ["order-rules", JELS.plan],
  ["forecast", JELS.forecast],
  ["stock", JELS.orders],
  ["buying", JELS.orders],
  ["schedule", JELS.schedule],
])("what %s.md opens with is what its formula gives", (name, formula) => {
  const [before, pairs, after] = page(`docs/${name}.md`).split(/`=JELS\.\w+\(A1:\w+(.*?)\)`/);
  const grid = tablesIn(before).flatMap((rows) => [...rows, []]);
  const width = Math.max(...grid.map((row) => row.length));
  const sheet = grid.map((row) => Array.from({ length: width }, (_, column) => typed(row[column] ?? "")));
  const [headings, ...results] = formula(...args(sheet, ...JSON.parse(`[${pairs.slice(1)}]`)));
  const [[shownHeadings, ...shown]] = tablesIn(after);
  expect(shown.length).toBeGreaterThan(0);
  expect(
    shown.map((row, index) =>
      row.map((cell, at) => printed(results[index][headings.indexOf(shownHeadings[at])], cell)),
    ),
  ).toEqual(shown);
});

test("every link between pages leads to a page, and to its heading", () => {
  const pages = [
    "README.md",
    ...readdirSync(join(ROOT, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const anchorsOf = (path) =>
    [...page(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((path) =>
    [...page(path).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(path), file) : path;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});
