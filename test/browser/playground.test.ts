import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { MESSY_LIST } from "../fixtures/messy-list";
import { RICH_PARTS, zipOf } from "../fixtures/rich-workbook";
import { SAMPLES } from "../fixtures/sample-sheets";
import { press, tableIn, useBrowser } from "../support/browser";
import { ROOT, workspace, xlsxOf } from "../support/command";
import { download, enter, open } from "../support/playground";
import { byHeading, grid, near, toCsv } from "../support/sheets";

const { openPlayground } = useBrowser();
const { file, jels } = workspace();

const cells = (page) =>
  page.evaluate(() =>
    univerAPI
      .getActiveWorkbook()
      .getActiveSheet()
      .getDataRange()
      .getRawValues()
      .map((row) => row.map((cell) => cell ?? null)),
  );
const shows = (page, address, start) =>
  page.waitForFunction(
    ([at, text]) => {
      const range = univerAPI.getActiveWorkbook().getActiveSheet().getRange(at);
      // A spilled value is shown but not stored.
      return String(range.getRawValue() ?? range.getValue()).startsWith(text);
    },
    [address, start],
  );
const screenshot = (page, name) =>
  process.env.JELS_SCREENSHOTS && page.screenshot({ path: `${process.env.JELS_SCREENSHOTS}/${name}.png` });

test("the paper's example is live, and Solve sheet writes Table 6, then Table 7", async () => {
  const page = await openPlayground();
  await shows(page, "F13", "392.6");
  await press(page, "Solve sheet");
  await screenshot(page, "playground");
  const optimum = async () => byHeading(tableIn(await cells(page))).filter(({ Status }) => Status === "Optimal");
  const table6 = {
    "Order quantity (Q)": near(392.62, 0.01),
    "Reorder point (R)": near(2287.87, 0.01),
    "Total cost (ITC)": near(64036.92, 0.01),
  };
  expect(await optimum()).toMatchObject([{ "Level (j)": 2, "Deliveries (m)": 4, ...table6 }]);

  await enter(page, "B7", "incremental");
  await shows(page, "F15", "66947.29");
  await press(page, "Solve sheet");
  expect(await optimum()).toMatchObject([
    { "Order quantity (Q)": near(397.04, 0.01), "Total cost (ITC)": near(66947.3, 0.01) },
  ]);

  await press(page, "Result as live formulas");

  await shows(page, "AP4", "Optimal");
  expect(await press(page, "Solve sheet")).toContain("Order 397 units");
  await enter(page, "B4", "lots");
  await shows(page, "F13", "#VALUE! Range 1, row 2, column 2: Demand is");
});

test("it opens a user's files and downloads the results", async () => {
  const page = await openPlayground();
  const open = async (file) => {
    await page.locator("#file").setInputFiles(file);
    await page
      .locator("#message")
      .getByText(/Opened|damaged/)
      .waitFor();
  };
  await open({ name: "items.csv", mimeType: "text/csv", buffer: Buffer.from(toCsv(grid(SAMPLES[2][1][0]))) });
  expect(await press(page, "Solve sheet")).toContain("3 items solved");
  expect(tableIn(await cells(page), "Item").map(([item]) => item)).toEqual([
    "Item",
    "00123",
    "1-2",
    "=BOLT",
    "GASKET",
    "Total",
  ]);
  await screenshot(page, "playground-catalogue");
  expect((await download(page)).sheetNames).toEqual([
    "items",
    "JELS Plan",
    "JELS Summary",
    "JELS Levels",
    "JELS Report",
  ]);

  await open(join(ROOT, "assets/examples/quote.xlsx"));
  expect(await press(page, "Solve sheet")).toContain("Order 1,200 units");
  expect(await download(page)).toMatchObject({
    name: "quote (JELS).xlsx",
    sheetNames: ["Quote example", "JELS Result", "JELS Report"],
  });
  await enter(page, "B4", 90_000);
  const edited = await download(page);
  expect([edited.name, edited.sheets[0].rows[3][1]]).toEqual(["quote (JELS).xlsx", 90_000]);

  await open({ name: "broken.xlsx", mimeType: "application/zip", buffer: Buffer.from("PK broken") });
  expect(await page.locator("#message").innerText()).toContain("damaged");
});

test("the playground's formulas tell workings from inputs", async () => {
  const page = await openPlayground();
  await page.locator("#file").setInputFiles(join(ROOT, "test/fixtures/reading/workings-a.xlsx"));
  await page
    .locator("#message")
    .getByText(/Opened/)
    .waitFor();
  const said = await press(page, "Solve sheet");
  await screenshot(page, "playground-workings");
  expect(said).toMatch(/Order [\d,]+ units.*The sheet's own .* agrees/s);
  expect(said).not.toContain("Check before you order");
});

test("a formula's number is shown rounded, its table has room to spill, and its arguments have a hint", async () => {
  const page = await openPlayground();
  await enter(page, "H2", "=JELS.Q(A3:C22, E3:F9)");
  await enter(page, "X25", "=JELS.OPTIMAL(A3:C22, E3:F9)");
  await enter(page, "BJ90", '=JELS.CURVE("Q", A3:C22, E3:F9)');
  await shows(page, "H2", "392.6195");
  await shows(page, "AE26", "Optimal");
  await shows(page, "BK90", "Level 0");
  expect(
    await page.evaluate(() => univerAPI.getActiveWorkbook().getActiveSheet().getRange("H2").getDisplayValue()),
  ).toBe("392.62");
  await page.mouse.click(760, 200);
  await page.keyboard.type("=JELS.FIELD(", { delay: 60 });
  await page.getByText(/heading,\s*inputs/).waitFor();
  await screenshot(page, "playground-hint");
});

test("opening a file asks before it discards typed work", async () => {
  const page = await openPlayground();
  const asked = [];
  page.on("dialog", (dialog) => (asked.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept()));
  const csv = "Demand,5000\nOrdering cost,49\nHolding cost,1";
  await press(page, "Solve sheet");
  expect([await open(page, "a.csv", csv), asked]).toEqual([expect.stringContaining("Opened"), []]);
  await enter(page, "B1", 20_000);
  await page.getByRole("button", { name: "Solve sheet" }).waitFor();
  expect(await open(page, "b.csv", csv)).toContain("Nothing was opened");
  expect(await press(page, "Solve sheet")).toContain("Order 1,400 units");
  await enter(page, "B1", 30_000);
  await page.getByText("Out of date.").waitFor();
  expect([await open(page, "b.csv", csv), asked.length]).toEqual([expect.stringContaining("Opened"), 2]);
});

test("edits are written into the opened workbook, which otherwise stays as it came", async () => {
  const page = await openPlayground();
  await open(page, "rich.xlsm", zipOf(RICH_PARTS));
  await enter(page, "C5", 0.05);
  await page.evaluate(() => void univerAPI.getActiveWorkbook().getActiveSheet().insertRowBefore(3));
  expect(await page.locator("#message").innerText()).toContain("cannot be moved, inserted or renamed");
  const { name, buffer, sheets, sheetNames } = await download(page);
  expect([name, sheetNames]).toEqual(["rich (JELS).xlsm", ["R&D", "JELS Result", "JELS Report"]]);
  expect([sheets[0].rows[2][1], sheets[0].formulas[0][1], sheets[1].rows[1][0]]).toEqual([
    { value: 0.05, format: "0%" },
    "50*100",
    "Order 1,400 units at a time.",
  ]);
  const parts = unzipSync(buffer);
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toContain('<x:row r="4" hidden="1">');
  expect(strFromU8(parts["xl/vbaProject.bin"])).toBe(RICH_PARTS["xl/vbaProject.bin"]);
});

test("answers travel with the download, to the playground and to the command", async () => {
  const page = await openPlayground();
  await open(page, "parts.csv", toCsv(MESSY_LIST.map((row) => row.map((cell) => (cell?.format ? "22%" : cell)))));
  await press(page, "Solve sheet");
  await screenshot(page, "playground-form");
  await page.getByRole("radio", { name: /Mvt avg/ }).click();
  await page.getByRole("radio", { name: "per month" }).click();
  await page.getByLabel("type it: Ordering cost").fill("45");
  expect(await press(page, "Save and solve")).toContain("197 items solved");
  await screenshot(page, "playground-plan");
  const { name, buffer } = await download(page);
  await open(page, name, buffer);
  expect(await press(page, "Solve sheet")).toContain("197 items solved");
  expect((await download(page)).sheetNames.filter((each) => each.includes("("))).toEqual([]);
  expect(jels("solve", file(name, buffer), "--plan").stdout).toMatch(
    /197 items solved.*answers kept in the workbook were used/s,
  );
});

test("corrections to a table travel with the download too", async () => {
  const page = await openPlayground();
  await open(page, "lijst.csv", "Ordering cost,49\nHolding rate,20%\n\nZa,Zb,Zc\nTEA,5000,5\nJAM,1250,5\n");
  await press(page, "Solve sheet");
  await press(page, "Data");
  await page.getByLabel("Meaning of Za").selectOption("Item code");
  await page.getByLabel("Meaning of Zb").selectOption("Demand");
  await page.getByLabel("Unit of Zb").selectOption("Demand (per year)");
  await page.getByLabel("Meaning of Zc").selectOption("Unit price");
  await screenshot(page, "playground-data");
  expect(await press(page, "Apply and solve")).toContain("2 items solved");
  const { name, buffer } = await download(page);
  await open(page, name, buffer);
  expect(await press(page, "Solve sheet")).toContain("2 items solved");
  expect(jels("solve", file(name, buffer), "--plan").stdout).toMatch(
    /were used: your corrections to the table at lijst!A4.*TEA.*700.*JAM.*350/s,
  );
});

test("a merged cell holds for all its rows", async () => {
  const page = await openPlayground();
  const rows = grid("SKU | Annual demand | Unit price\nTEA | 5000 | 5\nJAM | 1250 |");
  const parts = unzipSync(xlsxOf({ Items: rows, Costs: grid("Ordering cost | 49\nHolding rate | 20%") }));
  const path = "xl/worksheets/sheet1.xml";
  const merge = '</sheetData><mergeCells count="1"><mergeCell ref="C2:C3"/></mergeCells>';
  await open(
    page,
    "merged.xlsx",
    zipSync({ ...parts, [path]: strToU8(strFromU8(parts[path]).replace("</sheetData>", merge)) }),
  );
  expect(await press(page, "Solve sheet")).toMatch(/2 items solved\..*JAM\s+350/s);
});

test("a download of release 2 opens whole, here and in the command", async () => {
  const stored = join(ROOT, "test/fixtures/stored-by-release-2.xlsx");
  const page = await openPlayground();
  await open(page, "tea.xlsx", readFileSync(stored));
  const said = await press(page, "Solve sheet");
  expect(said).toMatch(/TEA\s+700.*JAM\s+542.*Your answers \(3\)/s);
  expect(said).not.toContain("Check before you order");
  expect((await download(page)).sheetNames.filter((each) => each.includes("("))).toEqual([]);
  expect(jels("solve", stored, "--plan", "--strict")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/TEA.*700.*JAM.*542/s),
  });
});

test("of several files, the one in another format is named, with what to do", async () => {
  const page = await openPlayground();
  expect(await page.locator("#file").getAttribute("accept")).toMatch(/\.xls,\.ods/);
  await page.locator("#file").setInputFiles([
    { name: "items.csv", mimeType: "text/csv", buffer: Buffer.from("Item,Demand\nA,5") },
    { name: "stock.xls", mimeType: "application/vnd.ms-excel", buffer: Buffer.from("d0cf11e0a1b11ae1", "hex") },
  ]);
  expect(await page.locator("#message.problem").innerText()).toMatch(/^stock\.xls: .*old \.xls format.*Save As/);
});
