import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { writeXlsx } from "../../src/files/xlsx/write-xlsx";
import { openSheetChoices, press, settled, useBrowser } from "../support/browser";
import { workspace, xlsxOf } from "../support/command";
import { download, enter, open, turnTo } from "../support/playground";
import { grid } from "../support/sheets";

const { openPlayground, openPane } = useBrowser();
const { file, jels, json, path } = workspace();

const SHEETS = {
  Items: grid("SKU | Annual demand | Unit price\nTEA | 5000 | 5\nJAM | 1250 | 5"),
  Stock: grid("SKU | On hand\nTEA | 10\nJAM | 20"),
  Rates: grid("Holding rate | 20%"),
  Old: grid("SKU | Minimum order\nTEA | 900\nJAM | 900"),
};
const quantities = (...args) => json(...args).items.map(({ optimum }) => Math.round(optimum.orderQuantity));
const activate = (page, name) => page.evaluate((sheet) => void (standIn.workbook.active = standIn.sheet(sheet)), name);

async function answerAndUntick(page) {
  await press(page, "Solve sheet");
  await page.getByLabel("type it: Ordering cost").fill("49");
  expect(await press(page, "Save and solve")).toMatch(/TEA\s+900.*JAM\s+900/s);
  await openSheetChoices(page);
  await page.getByLabel("Also read Old").click();
  await settled(page);
  await press(page, "Answer");
}

test("an answer or a tick that is changed from one of a plan's sheets holds from the others", async () => {
  const page = await openPane(SHEETS);
  await activate(page, "Stock");
  await answerAndUntick(page);
  await activate(page, "Items");
  expect(await press(page, "Solve sheet")).toMatch(/TEA\s+700.*JAM\s+350/s);
  await activate(page, "Rates");
  expect(await press(page, "Solve sheet")).toMatch(/TEA\s+700.*JAM\s+350/s);
  await page.getByText("Your answers (1)").click();
  await page.getByRole("button", { name: "Change Ordering cost is 49" }).click();
  await page.getByLabel("Type it: Ordering cost").fill("196");
  await press(page, "Save and solve");
  await activate(page, "Stock");
  expect(await press(page, "Solve sheet")).toMatch(/TEA\s+1,400.*JAM\s+700/s);
});

test("answers and ticks pass from the playground to the command, to Excel, and back", async () => {
  const page = await openPlayground();
  await open(page, "tea.xlsx", xlsxOf(SHEETS));
  await answerAndUntick(page);
  const saved = await download(page);
  await open(page, saved.name, saved.buffer);
  expect(await press(page, "Solve sheet")).toMatch(/TEA\s+700.*JAM\s+350/s);
  expect(quantities(file("tea.xlsx", saved.buffer))).toEqual([700, 350]);

  const partAfter = (cost) => {
    jels("solve", "tea.xlsx", "--set", `Ordering cost=${cost}`, "--out", "set.xlsx");
    return strFromU8(unzipSync(readFileSync(path("set.xlsx")))["customXml/item1.xml"]);
  };
  const excel = await openPane(SHEETS);
  await excel.evaluate((xml) => void standIn.workbook.CustomXmlParts.Add(xml), partAfter(196));
  expect(await press(excel, "Solve sheet")).toMatch(/TEA\s+1,400.*JAM\s+700/s);
  await excel.getByText("Your answers (1)").click();
  await excel.getByRole("button", { name: "Change Ordering cost is 196" }).click();
  await excel.getByLabel("Type it: Ordering cost").fill("441");
  expect(await press(excel, "Save and solve")).toMatch(/TEA\s+2,100/);
  const keptAnswers = await excel.evaluate(() =>
    standIn.workbook.CustomXmlParts.items[0].GetXml().replace(/<.*?>/g, ""),
  );
  expect(quantities(file("excel.xlsx", writeXlsx(xlsxOf(SHEETS), [], { keptAnswers }).bytes))).toEqual([2100, 1050]);

  await excel.evaluate((xml) => standIn.workbook.CustomXmlParts.items[0].SetXml(xml), partAfter(49));
  expect(await press(excel, "Solve sheet")).toMatch(/TEA\s+700.*JAM\s+350/s);
});

test("answers given in Excel by an earlier release outrank those that came with the download", async () => {
  const page = await openPane(SHEETS);
  await page.evaluate(() => {
    const answers = (sheet, cost) => JSON.stringify({ version: 2, sheets: { [sheet]: { values: { A: cost } } } });
    standIn.workbook.Settings.Add("JELS", answers("{sheet-1}", "441"));
    standIn.workbook.CustomXmlParts.Add(`<settings xmlns="urn:jels:settings">${answers("Items", "49")}</settings>`);
  });
  expect(await press(page, "Solve sheet")).toMatch(/TEA\s+2,100/);
});

test("chosen ranges travel with the download", async () => {
  const page = await openPlayground();
  await open(page, "one.csv", "Demand,5000\nOrdering cost,49\nHolding cost,1\n\nMinimum order,900");
  await openSheetChoices(page);
  await page.evaluate(() => void univerAPI.getActiveWorkbook().getActiveSheet().getRange("A1:B3").activate());
  await press(page, "Use selection as inputs");
  const { name, buffer } = await download(page);
  await open(page, name, buffer);
  expect(await press(page, "Solve sheet")).toContain("Order 700 units");
  expect(quantities(file("ranges.xlsx", buffer))).toEqual([700]);
});

test("a download is never refused, and keeps numbers as numbers and what was typed on the results", async () => {
  const page = await openPlayground();
  await open(
    page,
    "items.csv",
    "SKU,Annual demand,Unit price,Holding rate\n1.10,5000,12.50,20%\n007,1250,169.292291538624,20%",
  );
  const unsolved = await download(page);
  expect(unsolved.sheets.map(({ rows }) => rows.slice(1).map((row) => row.slice(0, 3)))).toEqual([
    [
      ["1.10", 5000, 12.5],
      ["007", 1250, 169.292291538624],
    ],
  ]);
  expect(unsolved.message).toContain("no new results");

  await press(page, "Solve sheet");
  await page.getByLabel("type it: Ordering cost").fill("49");
  await press(page, "Save and solve");
  await turnTo(page, "JELS Plan");
  await enter(page, "R8", "Ring Ann");
  await page.evaluate(() => void univerAPI.getActiveWorkbook().insertSheet("Blank").activate());
  const saved = await download(page);
  expect(saved.message).toContain("What you typed on the results is kept on JELS Plan (edited).");
  expect(saved.sheetNames).toEqual(expect.arrayContaining(["JELS Plan", "JELS Report"]));
  expect(saved.sheets.find(({ name }) => name === "JELS Plan (edited)").rows[7][17]).toBe("Ring Ann");
  await open(page, saved.name, saved.buffer);
  expect((await download(page)).sheetNames).toEqual(saved.sheetNames);
  expect(saved.keptAnswers).toContain("Ordering cost");
});

test("leaving the page asks first, only while there is work that has not been downloaded", async () => {
  const page = await openPlayground();
  const asks = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await press(page, "Solve sheet");
  await page.waitForFunction(() => dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await enter(page, "B4", 12_000);
  const [dialog] = await Promise.all([
    page.waitForEvent("dialog"),
    page.evaluate(() => void setTimeout(() => location.reload())),
  ]);
  expect(dialog.type()).toBe("beforeunload");
  await dialog.dismiss();
  await page.getByText("Out of date.").waitFor();
  expect(await asks()).toBe(true);
  await download(page);
  expect(await asks()).toBe(false);
});
