// Run by `npm run check-workbooks`, which installs the validator.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openFile } from "../../src/files";
import { EVERY_STYLE_LIST, FOREIGN, partsOf, STRICT, withoutStyleLists, withParts } from "../fixtures/foreign-workbook";
import { press, useBrowser } from "../support/browser";
import { ROOT, workspace } from "../support/command";

const { openPlayground } = useBrowser();
const { file, jels, path } = workspace();
const EXAMPLES = join(ROOT, "assets/examples");
const example = (name) => readFileSync(join(EXAMPLES, name));
let count = 0;

function faultsIn(bytes) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [process.env.JELS_VALIDATOR, path(file(`checked-${++count}.xlsx`, bytes))],
    // A bare machine may lack the Unicode library that .NET otherwise asks for.
    { encoding: "utf8", env: { ...process.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1" } },
  );
  if (!stdout) throw new Error(`The validator did not run. ${stderr}`);
  return JSON.parse(stdout).errors.map(({ path: part, xPath, description }) => `${part} ${xPath}: ${description}`);
}

/** The workbook that `jels solve --out` writes for this input. */
function solved(content, flags = [], extension = "xlsx") {
  const out = `out-${++count}.xlsx`;
  const { stderr } = jels("solve", file(`in-${count}.${extension}`, content), "--out", out, ...flags);
  expect(readdirSync(path(".")).includes(out) || stderr).toBe(true);
  return readFileSync(path(out));
}

function expectValid(bytes, sheets) {
  expect(openFile("written.xlsx", bytes).sheetNames).toEqual(expect.arrayContaining(sheets));
  expect(faultsIn(bytes)).toEqual([]);
}

test.each([
  ["elements out of order", /(<dimension [^>]*>)(.*)(<\/worksheet>)/s, "$2$1$3", /unexpected child element/],
  ["a bad attribute", /<row r="3"/, '<row r="three"', /invalid value 'three'/],
  ["a link that leads nowhere", /r:id="rId1"/, 'r:id="rId99"', /rId99/],
])("the validator rejects a workbook with %s", (_, pattern, replacement, fault) => {
  expect(faultsIn(withParts(FOREIGN, (xml) => xml.replace(pattern, replacement))).join()).toMatch(fault);
});

test.each(readdirSync(EXAMPLES))("the example %s", (name) => expect(faultsIn(example(name))).toEqual([]));

const ODD_CSV = `Item,Description,Demand,Price,Ordering cost,Holding rate
00123,"<b> & ""x"" \u0001 _x0041_ 🔩",900,2,50,20%
=X,"two\nlines",400,1,50,20%
Bad,,n/a,1,50,20%`;
const ANALYSES = "--inputs --costs --compare --drivers --simulate --curve Q --sensitivity Demand".split(" ");
const LONE = ["JELS Result", "JELS Report"];
const CATALOGUE = ["JELS Plan", "JELS Summary", "JELS Levels"];

test.each([
  ["a lone result", () => solved(example("quote.xlsx")), ["JELS Result"]],
  ["a report with charts", () => solved(example("paper.xlsx"), ["--report"]), LONE],
  ["analyses", () => solved(example("paper.xlsx"), ANALYSES), ["JELS Result", "JELS Costs"]],
  ["a catalogue", () => solved(example("catalogue.xlsx"), ["--report"]), [...CATALOGUE, "JELS Savings"]],
  ["orders and quotes", () => solved(example("cafe-supplies.xlsx"), ["--orders", "--quotes"]), ["JELS Orders"]],
  [
    "purchase orders",
    () => solved(example("cafe-supplies.xlsx"), ["--purchase-orders", "--min-max"]),
    ["JELS Purchase orders", "JELS Order log", "JELS Review"],
  ],
  [
    "a schedule",
    () => solved(example("cafe-supplies.xlsx"), ["--schedule"]),
    ["JELS Schedule", "JELS Projection", "JELS Cash", "JELS Supplier forecast"],
  ],
  ["a backtest", () => solved(example("cafe-supplies.xlsx"), ["--backtest"]), ["JELS Backtest"]],
  ["a new workbook from a CSV with odd text", () => solved(ODD_CSV, ["--report"], "csv"), CATALOGUE],
  ["another program's workbook", () => solved(FOREIGN, ["--report"]), LONE],
  ["a Strict workbook", () => solved(STRICT, ["--report"]), LONE],
  ["styles with no fonts or fills", () => solved(withoutStyleLists(FOREIGN, "fonts|fills"), ["--report"]), LONE],
  ["styles with no lists at all", () => solved(withoutStyleLists(FOREIGN, EVERY_STYLE_LIST), ["--report"]), LONE],
  ["our own sheets, replaced", () => solved(solved(example("catalogue.xlsx"), ["--report"]), ["--report"]), CATALOGUE],
])("%s", (_, write, sheets) => expectValid(write(), sheets));

test("the playground's download, with edits and kept answers", async () => {
  const page = await openPlayground();
  const buffer = Buffer.from(withParts(FOREIGN, (xml) => xml.replace("Annual demand", "Behov")));
  await page.locator("#file").setInputFiles({ name: "model.xlsx", mimeType: "application/zip", buffer });
  await page.getByText("Opened").waitFor();
  await press(page, "Solve sheet");
  await press(page, "Yes");
  await page.evaluate(() => {
    const sheet = univerAPI.getActiveWorkbook().getActiveSheet();
    const edits = { B4: 70, A20: "a < b & c", B20: true, C20: "=SUM(B4:B6)", D20: 0.5 };
    for (const [address, value] of Object.entries(edits)) sheet.getRange(address).setValue(value);
    sheet.getRange("D20").setNumberFormat("0.0%");
  });
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download results" }).click(),
  ]);
  const bytes = readFileSync(await saved.path());
  const parts = partsOf(bytes);
  expect(parts["customXml/item1.xml"]).toContain("Behov");
  expect(parts["xl/worksheets/sheet1.xml"]).toContain("<f>SUM(B4:B6)</f>");
  expectValid(bytes, LONE);
});
