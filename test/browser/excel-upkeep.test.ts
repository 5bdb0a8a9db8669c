import { dayOf } from "../../src/cells";
import { cellsOf, expectUsable, press, settled, useBrowser } from "../support/browser";
import { grid } from "../support/sheets";

const { openPane } = useBrowser();
const ONE = "Demand | 5000\nOrdering cost | 49\nHolding cost | 1";
const FEW = grid("Item | Demand | Ordering cost | Holding cost\nBolt | 5000 | 49 | 1\nNut | 1250 | 49 | 1");
/** Its plan has more rows, more columns, and one more line above its headings. */
const MORE = grid(`Lead time (days) | 7

Item | Description | Demand | Ordering cost | Holding cost
Bolt | Steel | 5000 | 49 | 1
Nut | Brass | 1250 | 49 | 1
Rivet | Copper | 20000 | 49 | 1`);

const fill = (page, name, rows) =>
  page.evaluate(
    ([sheet, values]) => {
      standIn.sheet(sheet).cells = values.map((row) => row.map((value) => (value === null ? undefined : { value })));
    },
    [name, rows],
  );
const results = (page) =>
  page.evaluate(() =>
    standIn.workbook.Worksheets.items
      .slice(1)
      .map((sheet) => [sheet.Name, sheet.GetUsedRangeOrNullObject()?.Values, sheet.Tables.items[0]?.range.Address]),
  );
async function solveFor(page, rows) {
  await fill(page, "Items", rows);
  return press(page, "Solve sheet");
}

describe("typing in a cell", () => {
  test.each([true, false])(
    "at any moment of a solve leaves the old results or the new ones whole (Excel can hold a batch: %s)",
    async (canDelay) => {
      const page = await openPane({ Items: FEW }, { extras: ["plant.js", ...(canDelay ? [] : ["no-delay.js"])] });
      await page.evaluate(() => {
        standIn.reportChange = () => undefined;
        plant.around(window, "setTimeout", (start, work, delay) => start(work, delay === 250 ? 0 : delay));
      });
      const whole = [];
      for (const rows of [MORE, FEW, MORE, FEW]) {
        await page.evaluate(() => void (standIn.batchesUntilEdit = 1e6));
        await solveFor(page, rows);
        whole.push(JSON.stringify(await results(page)));
      }
      const batches = 1e6 - (await page.evaluate(() => standIn.batchesUntilEdit));
      const kept = { old: 0, new: 0 };
      for (let before = 1, shown = 1; before < batches; before += 3) {
        await fill(page, "Items", [FEW, MORE][shown]);
        await page.evaluate(async (count) => {
          standIn.batchesUntilEdit = count;
          document.querySelector("button.primary").click();
          const isBusy = () => document.querySelector("progress");
          const pause = (time) => new Promise((resume) => setTimeout(resume, time));
          do await pause(2);
          while (isBusy() && !standIn.isEditing);
          await pause(30);
          standIn.isEditing = false;
          while (isBusy()) await pause(2);
        }, before);
        const found = whole.indexOf(JSON.stringify(await results(page)));
        expect([before, found]).not.toEqual([before, -1]);
        kept[found === shown ? "old" : "new"]++;
        shown = found;
      }
      expect(Math.min(kept.old, kept.new)).toBeGreaterThan(2);
    },
    200_000,
  );

  test("while an example is being added is waited for, with a word on what to press", async () => {
    const page = await openPane({ Inputs: grid(ONE) }, { extras: ["plant.js"] });
    await page.evaluate(() => plant.onSheet(() => void (standIn.batchesUntilEdit = 1)));
    await page.getByRole("button", { name: "Paper's example" }).click();
    await page.getByText("If you are typing in a cell, press Enter or Esc").waitFor();
    await expectUsable(page, "waiting-for-enter");
    await page.evaluate(() => void (standIn.isEditing = false));
    expect(await settled(page)).toContain("Added the sheet Paper example. Press Solve sheet.");
    expect(await press(page, "Solve sheet")).toContain("Order 393 units");
  });

  test.each([[[]], [["no-delay.js"]]])("as the pane starts does not keep it from noticing changes %j", async (more) => {
    const page = await openPane({ Inputs: grid(ONE) }, { extras: ["editing.js", ...more] });
    expect(await press(page, "Solve sheet")).toContain("A cell is being edited");
    await page.evaluate(() => void (standIn.isEditing = false));
    await page.waitForFunction(() => standIn.workbook.isWatched, undefined, { timeout: 5000 });
    await press(page, "Solve sheet");
    await page.evaluate(() => standIn.type("Inputs", 0, 1, 6000));
    await page.getByText("Out of date.").waitFor();
  });
});

test("if the old results cannot be put back, the pane names what is spoiled", async () => {
  const page = await openPane({ Items: FEW }, { extras: ["plant.js"] });
  await press(page, "Solve sheet");
  await page.evaluate(() =>
    plant.onWriting((value, { sheet }) =>
      sheet.Name === "JELS Summary" ? standIn.fail("GeneralException", "") : value,
    ),
  );
  expect(await solveFor(page, MORE)).toMatch(
    /stopped part-way.*Do not use what is in 'JELS Summary'!A1:[A-Z]+5\. Undo/s,
  );
});

describe("a formula on a result table", () => {
  async function openWithSums(options) {
    const page = await openPane({ Items: FEW }, options);
    await press(page, "Solve sheet");
    await page.evaluate(() => {
      window.sums = [standIn.sumOf("JELS_Plan", "Order quantity"), standIn.sumOf("JELS_Summary", "Order quantity (Q)")];
    });
    return [page, () => page.evaluate(() => window.sums.map((sum) => sum()))];
  }

  test("follows it as items, columns and the lines above it come and go, and the sheets are as if new", async () => {
    const [page, sums] = await openWithSums();
    const [first, fresh] = [await results(page), await openPane({ Items: MORE })];
    expect(await solveFor(page, MORE)).not.toContain("could not keep");
    expect(await sums()).toEqual([2450, 2450]);
    await press(fresh, "Solve sheet");
    expect(await results(page)).toEqual(await results(fresh));
    expect([first[0][2], (await results(page))[0][2]]).toEqual(["'JELS Plan'!A4:D6", "'JELS Plan'!A5:F8"]);

    await page.evaluate(() => void window.sums.push(standIn.sumOf("JELS_Plan", "Description")));
    await solveFor(page, FEW);
    expect(await sums()).toEqual([1050, 1050, "#REF!"]);
    expect(await results(page)).toEqual(first);
  });

  test("is as it was after a write that fails", async () => {
    const [page, sums] = await openWithSums();
    const first = await results(page);
    await page.evaluate(() => void (standIn.writesLeft = 1));
    expect(await solveFor(page, MORE)).toContain("did not work");
    expect([await sums(), await results(page)]).toEqual([[1050, 1050], first]);
  });

  test("is said to be fixed where Excel cannot resize a table", async () => {
    const [page] = await openWithSums({ extras: ["api-1.12.js"] });
    expect(await solveFor(page, MORE)).toContain("could not keep the table on JELS Plan");
    expect((await results(page))[0][2]).toBe("'JELS Plan'!A5:F8");
  });

  test.each([
    ["stays in it", null, "'JELS Plan'!A4:E6"],
    ["is never moved over their other cells", "=SUM(JELS_Plan[Mine])", "'JELS Plan'!A4:D6"],
  ])("a column of formulas that the user has added %s", async (_, above, address) => {
    const page = await openPane({ Items: MORE });
    await press(page, "Solve sheet");
    await page.evaluate((text) => {
      const sheet = standIn.sheet("JELS Plan");
      if (text) sheet.cells[3][6] = { formula: text, value: 3 };
      standIn.type("JELS Plan", 4, 6, "Mine");
      for (const row of [5, 6, 7]) sheet.cells[row][6] = { formula: "=[@[Order quantity]]*2", value: 1 };
      sheet.Tables.items[0].Resize(sheet.GetRangeByIndexes(4, 0, 4, 7));
    }, above);
    const said = await solveFor(page, FEW);
    expect([said.includes("could not keep"), (await results(page))[0][2]]).toEqual([above !== null, address]);
    const theirs = (await cellsOf(page, "JELS Plan")).flat().filter((cell) => /^(Mine|=)/.test(cell));
    expect(theirs).toHaveLength(above ? 5 : 4);
  });
});

test("on a Mac, a new sheet with a deleted one's id does not take its answers", async () => {
  const page = await openPane({ Notes: [["Mine"]] }, { extras: ["mac.js"] });
  await press(page, "Paper's example");
  await page.evaluate(
    (sheets) => {
      const { Id } = standIn.sheet("Paper example");
      standIn.sheet("Paper example").Delete();
      standIn.load(sheets);
      if (standIn.sheet("Demand").Id !== Id) throw new Error("The id was not used again.");
      standIn.sheet("Demand").Activate();
    },
    { Demand: [["Demand", 5000]], Costs: grid("Ordering cost | 49\nHolding cost | 1") },
  );
  // The example was read by itself, so a sheet that took its place would miss its costs.
  expect(await press(page, "Solve sheet")).toContain("Order 700 units");
});

describe("in a workbook that counts its days from 1904", () => {
  async function openFrom1904() {
    const date = (month, day) => ({ value: dayOf(2025, month, day) - 1462, format: "yyyy-mm-dd" });
    const page = await openPane({
      Inputs: [
        ...grid("Ordering cost | 49\nHolding cost | 1\nDemand | 5000\nUnit price | 5\nToday | 2025-03-04"),
        ["Valid to", date(6, 30)],
      ],
    });
    await page.evaluate(() => void (standIn.workbook.countsFrom1904 = true));
    return page;
  }

  test("a date is the day that the cell shows", async () => {
    const page = await openFrom1904();
    expect(await press(page, "Solve sheet")).toMatch(/^(?!.*lapsed).*Order 700 units/s);
    await page.evaluate(() => void (standIn.workbook.countsFrom1904 = false));
    expect(await press(page, "Solve sheet")).toContain("lapsed on 2021-06-29");
  });

  test("no formula is inserted that would read it four years early", async () => {
    expect(await press(await openFrom1904(), "Result as live formulas")).toMatch(/counts its days from 1904/);
  });
});

test.each(["Données", "売上", "Bob's"])(
  "a live formula on %s is rewritten, however Excel quotes that name",
  async (name) => {
    const page = await openPane({ Inputs: [["Demand", 5000]], [name]: grid(ONE).slice(1) }, { extras: ["plant.js"] });
    await page.evaluate(() =>
      plant.onCalculating((cell) => (cell.formula = cell.formula.replace(/(?<=[ (])'(\p{L}+)'!/gu, "$1!"))),
    );
    await press(page, "Result as live formulas");
    await page.evaluate(() => {
      const setting = standIn.workbook.Settings.GetItem("JELS");
      const settings = JSON.parse(setting.Value);
      settings.sheets[standIn.sheet("Inputs").Id].values = { "Minimum order": "900" };
      setting.Value = JSON.stringify(settings);
    });
    expect(await press(page, "Solve sheet")).not.toContain("does not have your latest answers");
    expect((await cellsOf(page, "Inputs")).flat()).toContainEqual(
      expect.stringMatching(/^=JELS.*"Minimum order", 900/),
    );
  },
);

test.each([
  ["Manual", { formula: "=C1*12", value: 5000 }, true],
  ["Manual", 5000, false],
  ["Automatic", { formula: "=C1*12", value: 5000 }, false],
])("in %s calculation, with Demand as %j, F9 is asked for: %s", async (mode, demand, isAsked) => {
  const page = await openPane({ Inputs: [["Demand", demand], ...grid(ONE).slice(1)] });
  await page.evaluate((value) => void (standIn.workbook.Application.CalculationMode = value), mode);
  expect((await press(page, "Solve sheet")).includes("Press F9")).toBe(isAsked);
});

describe("one Ctrl+Z", () => {
  async function openUndoable(sheets) {
    const page = await openPane(sheets, { extras: ["api-1.20.js", "plant.js"] });
    await page.evaluate(() => standIn.countUndoSteps());
    return page;
  }

  test("takes back one solve, or one inserted formula", async () => {
    const page = await openUndoable({ Items: FEW });
    await press(page, "Solve sheet");
    await solveFor(page, MORE);
    await page.evaluate(() => standIn.sheet("Items").Activate());
    await press(page, "Result as live formulas");
    expect(await page.evaluate(() => standIn.undoSteps)).toBe(3);
  });

  test("is given up, and the results are not, where Excel cannot undo a call", async () => {
    const [page, plain] = [await openUndoable({ Items: FEW }), await openPane({ Items: FEW })];
    await page.evaluate(() =>
      plant.onWriting((value) => (standIn.isInUndoGroup ? standIn.fail("UndoNotSupported", "") : value)),
    );
    for (const each of [page, plain]) await press(each, "Solve sheet");
    expect(await results(page)).toEqual(await results(plain));
  });
});
