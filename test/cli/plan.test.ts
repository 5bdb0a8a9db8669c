import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { openFile } from "../../src/files/open-file";
import { MESSY_LIST } from "../fixtures/messy-list";
import { ROOT, workspace } from "../support/command";
import { toCsv } from "../support/sheets";

const { file, jels, json, path } = workspace();
const messy = file("parts.csv", toCsv(MESSY_LIST.map((row) => row.map((cell) => (cell?.format ? "22%" : cell)))));
const ANSWERS = ["--map", "Mvt avg=Demand (per month)", "--set", "Ordering cost=45"];
const open = (name) => openFile(name, readFileSync(path(name)));
const partsOf = (name) =>
  Object.fromEntries(
    Object.entries(unzipSync(readFileSync(path(name)))).map(([part, bytes]) => [part, strFromU8(bytes)]),
  );

test("one cause is one message, with the flags that mend it", () => {
  const { stdout, stderr } = jels("solve", messy);
  expect((stdout + stderr).split("\n").length).toBeLessThan(20);
  expect(stderr).toMatch(
    /Demand is missing.*\(all 200 items\)\n.*"Mvt avg" \(parts!E4: 3; 40; 151\): --map "Mvt avg=Demand \(per year\)"/,
  );
  expect(stderr).toContain('--set "Ordering cost=VALUE"');
  expect(jels("solve", messy, ...ANSWERS).stderr).toBe(
    'parts!F22: Unit price is "POA", which is not a number. Enter one number. Your label is "Price". (3 items: P-1017, P-1058 and P-1131)\n  Also at parts!F63 and parts!F137.\n',
  );
});

test("notes that differ only in their figures are told once", () => {
  const rows = Array.from({ length: 40 }, (_, index) => [
    `P${index}`,
    ...Array.from({ length: 52 }, (_, week) => (week > index ? 5 : null)),
  ]);
  const history = file(
    "history.csv",
    toCsv([["Item", ...Array.from({ length: 52 }, (_, week) => `Week ${week + 1}`)], ...rows]),
  );
  const { stdout } = jels("solve", history, "--set", "Ordering cost=9", "--set", "Holding cost=2");
  expect(stdout.match(/left out of the mean.*/g)).toEqual([
    expect.stringContaining("left out"),
    expect.stringContaining("Likewise for 38 more items"),
  ]);
});

test("--plan gives the working list as text, JSON and CSV", () => {
  expect(jels("solve", messy, ...ANSWERS, "--plan").stdout).toMatch(
    /Item +Description +Supplier +Order quantity +Reorder point/,
  );
  expect(json(messy, ...ANSWERS, "--plan").plan[1]).toMatchObject({
    item: "P-1001",
    orderQuantity: 50,
    reorderPoint: 19,
    ordersPerYear: 480 / 50,
  });
  for (let run = 0; run < 2; run++) {
    expect(jels("solve", messy, ...ANSWERS, "--plan", "--out", "plan.csv").stdout).toContain("Wrote");
  }
  expect(readFileSync(path("plan.csv"), "utf8")).toMatch(/^\ufeffItem,Description.*\r\n"00400",Bearing 4 mm/);
});

test("--report opens with the totals, has native charts, and is replaced by the next run", () => {
  jels("solve", messy, ...ANSWERS, "--report", "--out", "first.xlsx");
  jels("solve", "first.xlsx", ...ANSWERS, "--report", "--out", "second.xlsx");
  const { sheets, sheetNames } = open("second.xlsx");
  expect(sheetNames).toEqual([
    "parts",
    "JELS Review",
    "JELS Orders",
    "JELS Plan",
    "JELS Summary",
    "JELS Levels",
    "JELS Savings",
    "JELS Report",
  ]);
  expect(sheets.at(-1).rows.slice(0, 30).flat().join("|")).toMatch(
    /197 items solved.*The totals.*The assumptions.*Ordering cost\|+45 per order.*The biggest savings/,
  );
  const parts = partsOf("second.xlsx");
  expect(Object.keys(parts).filter((part) => /chart\d+.xml$/.test(part))).toHaveLength(1);
  expect(parts["xl/workbook.xml"]).toContain('activeTab="1"');
  expect(parts["xl/workbook.xml"].match(/_xlnm.Print_Area/g)).toHaveLength(7);
  for (const [, xml] of Object.entries(parts).filter(
    ([part]) => /worksheets\/sheet\d/.test(part) && !part.endsWith("rels"),
  )) {
    expect(xml).toMatch(/fitToPage="1".*<pageSetup orientation="landscape" fitToWidth="1" fitToHeight="0"\/>/);
  }
  expect(jels("solve", messy, "--report")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--out FILE.xlsx"),
  });
});

test("--no-levels-sheet leaves out that sheet alone, and tells of one from an earlier run", () => {
  jels("solve", messy, ...ANSWERS, "--out", "all.xlsx");
  expect(jels("solve", messy, ...ANSWERS, "--no-levels-sheet", "--out", "less.xlsx").stdout).not.toContain("Levels");
  expect(open("less.xlsx").sheets).toEqual(open("all.xlsx").sheets.filter(({ name }) => name !== "JELS Levels"));
  expect(jels("solve", "all.xlsx", ...ANSWERS, "--no-levels-sheet", "--out", "again.xlsx").stdout).toContain(
    "The sheet JELS Levels was not written again",
  );
  expect(jels("solve", messy, "--no-levels-sheet").stderr).toContain("--out FILE.xlsx");
});

test("a lone problem's report opens with the decision, the saving and the assumptions", () => {
  jels("solve", join(ROOT, "assets/examples/quote.xlsx"), "--report", "--out", "quote.xlsx");
  const text = open("quote.xlsx").sheets[2].rows.slice(0, 20).flat().join("|");
  expect(text).toMatch(
    /Order 1,200 units.*It saves [\d,.]+ a year .* against your current policy.*The decision.*Demand\|+7,200 per year/,
  );
  expect(partsOf("quote.xlsx")["xl/charts/chart1.xml"]).toMatch(
    /<c:v>At 17.45<\/c:v><\/c:tx><c:spPr><a:ln w="22225"><a:solidFill><a:srgbClr val="107C41"/,
  );
});

test("under the buyer objective, the cost with purchases comes first", () =>
  expect(jels("solve", join(ROOT, "assets/examples/paper.xlsx"), "--set", "Objective=buyer").stdout).toMatch(
    /Buyer cost \+ purchases +Total cost \(ITC\)/,
  ));
