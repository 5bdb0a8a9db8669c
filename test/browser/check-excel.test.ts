import { expectUsable, press, settled, useBrowser } from "../support/browser";
import { grid } from "../support/sheets";

const { openPane, openPlayground } = useBrowser();
const SECTION = "Is JELS working here?";
const BUTTON = "Check this Excel";
const TIDY = "Tidying up afterwards";
const CHECKS = 21;

/** A workbook with all that the check might collide with, or be misled by. */
async function openCheck({ colorScheme = "light", isPaced = false } = {}) {
  const page = await openPane(
    {
      "Secret prices": grid("Minimum order | 9000\nSecret code | 1"),
      "JELS check": [["mine"]],
      "JELS Summary": [],
    },
    { colorScheme, extras: ["plant.js"] },
  );
  await page.evaluate(() => {
    const { workbook, sheet } = standIn;
    const range = (...span) => sheet("Secret prices").GetRangeByIndexes(...span);
    workbook.selection = [range(1, 1, 1, 1), range(4, 0, 2, 2)];
    workbook.Names.Add("JELS_Formula", range(0, 0, 1, 1));
    workbook.Names.keep({ Name: "MOQ", Visible: true, Type: "Integer", Value: 2000, Formula: "=2000" });
    workbook.Settings.Add("JELS", '{"version":3}');
  });
  if (!isPaced) await page.evaluate(() => plant.sendResultsAtOnce());
  await page.getByText(SECTION).click();
  return page;
}

const stateOf = (page) =>
  page.evaluate(() => {
    const { Worksheets, Names, Settings, active, selection } = standIn.workbook;
    return JSON.stringify({
      sheets: Worksheets.items.map(({ Name, cells, formats, looks, widths }) => [Name, cells, formats, looks, widths]),
      stored: [Names.items, Settings.items],
      view: [active.Name, selection.map(({ Address }) => Address)],
    });
  });
const reportOf = (page) => page.getByLabel("Report").inputValue();
const linesOf = (report, mark) => report.split("\n").flatMap((line) => (line.startsWith(mark) ? line.slice(5) : []));

/** For each check: a fault in the host that it alone must catch, and what it then says. */
const FAULTS = [
  [
    "Solve sheet gives the paper's answer",
    "a figure is stored wrongly",
    () => plant.onWriting((value) => (Math.round(value) === 64037 ? 6403692 : value)),
    "The total cost is 6403692, not 64036.92.",
  ],
  [
    "Item codes stay text",
    "a code becomes a date",
    () => plant.onWriting((value) => (value === "'1-2" ? "1-2" : value)),
    'A5 is "46024", not "1-2".',
  ],
  [
    "Filtered results are replaced",
    "clearing a filter leaves its rows hidden",
    () => plant.onMade("Tables", (table) => (table.ClearFilters = () => void (table.isFiltered = false))),
    "Rows of the new result are still hidden.",
  ],
  [
    "A result beside a filtered list is in order",
    "what is written to a hidden row is lost",
    () => plant.onWriting((value, range) => (range.RowHidden === true ? null : value)),
    'D2 is empty, not "Order 700 units at a time.".',
  ],
  [
    "The report's charts are drawn and replaced",
    "charts stand elsewhere than asked, so that the old ones stay",
    () => plant.onMade("Charts", (chart) => (chart.SetPosition = () => void (chart.Left = 90_000))),
    "After a second report, the number of charts is 4, not 2.",
  ],
  [
    "The report's charts are drawn and replaced",
    "charts are refused, in words that quote the workbook",
    () => plant.onMade("Charts", () => standIn.fail("InvalidArgument", "Not beside 'Secret prices'!A1.")),
    "Formats or charts were refused. It raised InvalidArgument.",
  ],
  [
    "Results print one page wide",
    "the zoom is ignored",
    () => plant.onSheet(({ PageLayout }) => Object.defineProperty(PageLayout, "Zoom", { get: () => ({}), set() {} })),
    "The sheet is not fitted to one page wide.",
  ],
  [
    "A changed input is noticed",
    "no change is reported",
    () => ((standIn.reportChange = () => undefined), plant.hurry("A changed input")),
    "After 20 seconds, Excel has not reported the change.",
  ],
  [
    "Settings are kept",
    "a setting is not replaced",
    () =>
      plant.around(standIn.workbook.Settings, "Add", (add, key, value) =>
        value.includes("week") ? standIn.workbook.Settings.GetItem(key) : add(key, value),
      ),
    "A setting did not come back as it was saved.",
  ],
  [
    "A formula on a result table follows it",
    "a table cannot be moved, and so is made anew",
    () => plant.onRanges("MoveTo", () => standIn.fail("GeneralException", "")),
    "After a longer plan, the sum is 700, not 2450.",
  ],
  [
    "Dates keep their day",
    "DATE does not show that days count from 1904",
    () => {
      standIn.workbook.countsFrom1904 = true;
      standIn.workbook.Functions.Date = () => ({ Value: 36_526 });
    },
    "2025-03-04 was written as 20290305.",
  ],
  [
    "Answers stay with their own sheet",
    "a sheet does not keep its properties",
    () => plant.onSheet((sheet) => (sheet.CustomProperties.Add = (Key) => ({ Key }))),
    "A sheet was not known again by its mark.",
  ],
  [
    "What you type on the review stays with its item",
    "sorting leaves the typed columns behind",
    () => plant.onMade("Tables", (table) => (table.Sort.Apply = () => table.sortBy(0, 5))),
    "Final quantity of 00123 is 0, not 48.",
  ],
  [
    "JELS.Q calculates",
    "a name of one letter is refused",
    () => void (standIn.functions = standIn.functions.filter(({ name }) => name !== "Q")),
    "JELS.Q is #NAME?, not 392.62.",
  ],
  [
    "JELS.Q calculates",
    "the call never returns",
    () => (
      plant.onCalling((call, id, args) => (id === "QSTAR" ? new Promise(() => {}) : call(id, args))),
      plant.hurry("JELS.Q")
    ),
    "After 20 seconds, the formula is still #BUSY!.",
  ],
  [
    "JELS.OPTIMAL spills its table",
    "only the first cell is shown",
    () =>
      plant.onCalling(async (call, id, args) =>
        id === "OPTIMAL" ? [true, [[(await call(id, args))[1][0][0]]]] : call(id, args),
      ),
    "The formula did not spill its table.",
  ],
  [
    "Empty cells are read as empty",
    "an empty cell arrives as an error",
    () => void (standIn.emptyArgument = { type: "Error", basicValue: "#NULL!" }),
    "The formula's order quantity is #VALUE!, not 700.",
  ],
  [
    "Numbers stored as text are read",
    "such text reaches a formula as 0",
    () => plant.onArguments((value) => (value === "5000" ? 0 : value)),
    "The formula's order quantity is #VALUE!, not 700.",
  ],
  [
    "An error cell is reported",
    "an error reaches a formula as 0",
    () => plant.onArguments((value) => (value?.type === "Error" ? 0 : value)),
    "JELS.INPUTS does not say that Lead time is an error.",
  ],
  [
    "Bad input gives #VALUE!",
    "a refusal is shown as 0",
    () => plant.onCalling((call, id, args) => call(id, args).then((result) => (result[0] ? result : [true, [[0]]]))),
    "A negative demand gives 0, not #VALUE!.",
  ],
  [
    "A long calculation ends",
    "an answer that comes later is lost",
    () => (
      plant.onCalling((call, id, args) => (id === "SIMULATE" ? new Promise(() => {}) : call(id, args))),
      plant.hurry("A long calculation")
    ),
    "After 20 seconds, the formula is still #BUSY!.",
  ],
  [
    "An inserted formula follows your answers",
    "a formula is read back under its stored name",
    () => plant.onCalculating((cell) => (cell.formula = cell.formula.replace("JELS.", "_xldudf_JELS_"))),
    "The formula was not rewritten when an answer changed.",
  ],
];

test("every check passes in the stand-in, and nothing of the user's is changed or reported", async () => {
  const page = await openCheck({ isPaced: true });
  const before = await stateOf(page);
  expect(await press(page, BUTTON)).toMatch(new RegExp(`All ${CHECKS} checks passed.*undo history`, "s"));
  expect(await stateOf(page)).toBe(before);
  const report = await reportOf(page);
  expect(report).toMatch(/^JELS \d.*Host: Excel 16\.0\.17000\.1 on PC.*ExcelApi: 1\.13.*CustomFunctionsRuntime: 1\.3/s);
  expect(report).not.toMatch(/secret|9000|127\.0\.0\.1/i);
  expect(linesOf(report, "ok").sort()).toEqual([...new Set(FAULTS.map(([check]) => check)), TIDY].sort());
});

test.each(FAULTS)("%s: only this fails when %s", async (check, _, fault, message) => {
  const page = await openCheck();
  const before = await stateOf(page);
  await page.evaluate(fault);
  expect(await press(page, BUTTON)).toContain(`1 of ${CHECKS} checks failed.`);
  expect(linesOf(await reportOf(page), "FAIL")).toEqual([`${check}: ${message}`]);
  expect(await stateOf(page)).toBe(before);
});

test.each([0, ""])("an Excel that sends an empty cell as %j, and names its errors in German, passes", async (empty) => {
  const page = await openCheck();
  await page.evaluate((value) => {
    standIn.emptyArgument = value;
    plant.onReading((shown) => ({ "#VALUE!": "#WERT!", "#BUSY!": "#BELEGT!", "#N/A": "#NV" })[shown] ?? shown);
  }, empty);
  expect(await press(page, BUTTON)).toContain(`All ${CHECKS} checks passed.`);
});

test("cancelling removes the sheet, and brings back the user's sheet and selection", async () => {
  const page = await openCheck();
  await page.evaluate(() => {
    standIn.workbook.selection.pop();
    plant.onSheet((sheet) => (sheet.Activate(), sheet.GetRangeByIndexes(0, 0, 1, 1).Select()));
    plant.onCalling((call, id, args) => (id === "LEVELS" ? new Promise(() => {}) : call(id, args)));
  });
  const before = await stateOf(page);
  await page.getByRole("button", { name: BUTTON }).click();
  await page.waitForFunction(() => standIn.workbook.Names.GetItemOrNullObject("JELS_Formula_2"));
  await page.getByRole("button", { name: "Cancel" }).click();
  expect(await settled(page)).toContain("Cancelled.");
  expect(await stateOf(page)).toBe(before);
});

test("if the user deletes the sheet part-way, the remaining checks fail and write nowhere else", async () => {
  const page = await openCheck();
  const before = await stateOf(page);
  await page.evaluate(() => plant.onSheet((sheet) => plant.onCalling(() => (sheet.Delete(), new Promise(() => {})))));
  expect(await press(page, BUTTON)).toMatch(/^(?!.*could not be removed).*8 of \d+ checks failed/s);
  expect(await stateOf(page)).toBe(before);
});

test("a sheet that is added by a call that then fails is removed", async () => {
  const page = await openCheck();
  const before = await stateOf(page);
  await page.evaluate(() => plant.onSheet(() => standIn.fail("GeneralException", "The call failed.")));
  expect(await press(page, BUTTON)).toContain("That did not work");
  expect(await stateOf(page)).toBe(before);
});

test.each(["light", "dark"])("a sheet that cannot be removed is named, in a usable %s pane", async (colorScheme) => {
  const page = await openCheck({ colorScheme });
  await expectUsable(page, `check-before-${colorScheme}`);
  await page.evaluate(() =>
    plant.onSheet((sheet) => (sheet.Delete = () => standIn.fail("GeneralException", "Secret.xlsx is busy."))),
  );
  expect(await press(page, BUTTON)).toContain('The sheet "JELS check (2)" could not be removed.');
  expect(linesOf(await reportOf(page), "FAIL")).toEqual([`${TIDY}: It raised GeneralException.`]);
  await expectUsable(page, `check-report-${colorScheme}`);
});

test.each([
  ["read-only", () => void (standIn.workbook.ReadOnly = true)],
  ["structure is protected", () => void (standIn.workbook.Protection.Protected = true)],
  ["cell is being edited", () => void (standIn.isEditing = true)],
])("the check does not start, and says %s", async (message, arrange) => {
  const page = await openCheck();
  const before = await stateOf(page);
  await page.evaluate(arrange);
  expect(await press(page, BUTTON)).toContain(message);
  expect(await stateOf(page)).toBe(before);
});

test("the report can be copied, also where the clipboard API is refused", async () => {
  const page = await openCheck();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await press(page, BUTTON);
  const report = await reportOf(page);
  const copied = async (said) => {
    await page.getByRole("button", { name: "Copy report" }).click();
    await page.getByText(said).waitFor();
    return (await page.evaluate(() => navigator.clipboard.readText())).replaceAll("\r", "");
  };
  expect(await copied("Copied.")).toBe(report);

  await page.evaluate(async () => {
    await navigator.clipboard.writeText("something else");
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("Refused", "NotAllowedError"));
    document.execCommand = () => false;
  });
  expect(await copied("Press Ctrl+C")).toBe("something else");
  const selected = ({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd);
  expect(await page.locator(":focus").evaluate(selected)).toBe(report);

  await page.evaluate(() => delete document.execCommand);
  expect(await copied("Copied.")).toBe(report);
});

test("the section is closed at first, and the playground has none", async () => {
  const page = await openPane({ Inputs: [] });
  expect([await page.getByText(SECTION).isVisible(), await page.getByText(BUTTON).isVisible()]).toEqual([true, false]);
  expect(await (await openPlayground()).getByText(SECTION).count()).toBe(0);
});
