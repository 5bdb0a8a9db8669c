import {
  type Area,
  type Block,
  type BlockKind,
  type Cell,
  cellName,
  plainValue,
  stampedBlocks,
  type Value,
} from "../../cells";
import { EXAMPLES, resultBlock, SHEET_NAMES } from "../../reports";
import { keepAnswers } from "../answers";
import { hasChanged } from "../changes";
import { Job } from "../job";
import { placeSheets } from "../placement";
import { resultSheets } from "../result-sheets";
import { writeAll } from "../write-all";
import { catalogueOf, COST_HEADING, PAPER_COST, PAPER_QUANTITY, PLAIN_INPUTS, QUANTITY_HEADING } from "./inputs";
import { type Check, ensure, ensureFigure, optimal, shown, type Trial } from "./trial";

/** Excel would make a number, a date, a formula or a truth value of each, if it were typed. */
const CODES = ["00123", "1-2", "=X", "1E5", "TRUE"];

/** Excel keeps 15 digits. */
function isSame(cell: Cell, wanted: Value): boolean {
  const value = plainValue(cell);
  return typeof value === "number" && typeof wanted === "number"
    ? Math.abs(value - wanted) <= 1e-12 * Math.abs(wanted)
    : value === wanted;
}

async function ensureHolds(trial: Trial, area: Area, wanted: Value[][]): Promise<void> {
  const { rows } = await trial.read(area);
  wanted.forEach((values, row) =>
    values.forEach((value, column) => {
      const [cell, name] = [rows[row][column], cellName(area.top + row, area.left + column)];
      ensure(isSame(cell, value), `${name} is ${shown(cell)}, not ${shown(value)}.`);
    }),
  );
}

/** One of the result sheets for the inputs on the scratch sheet, which is then emptied to take it. */
export async function resultSheet(trial: Trial, kind: BlockKind): Promise<Block> {
  const { answers, dataset, verdict } = await trial.solve(false);
  await trial.host.wipe(trial.workbook.sheet);
  const sheets = resultSheets(answers, dataset, verdict, { withReport: kind === "report", withLevels: false });
  return sheets.find(({ name }) => name === SHEET_NAMES[kind])!.block;
}

async function summaryOf(trial: Trial, codes: readonly string[]): Promise<Block> {
  await trial.put(catalogueOf(codes));
  return resultSheet(trial, "summary");
}

/** Writes over the block that the sheet holds, as a second press of the button does. */
export async function replace(trial: Trial, kind: BlockKind, block: Block): Promise<Area> {
  const { workbook } = trial;
  ensure(stampedBlocks(await trial.read())[0]?.isIntact, "The first result did not come back as it was written.");
  const placements = await placeSheets(workbook, await workbook.overview(), [{ kind, block }], new Job());
  await writeAll(workbook, placements, new Job());
  return placements[0].area;
}

async function solving(trial: Trial): Promise<void> {
  await trial.put(EXAMPLES.paper.block);
  const result = await trial.read((await trial.solve()).written[0]);
  ensureFigure("The order quantity", optimal(result, QUANTITY_HEADING), PAPER_QUANTITY);
  ensureFigure("The total cost", optimal(result, COST_HEADING), PAPER_COST);
  await trial.solve();
  ensure(stampedBlocks(await trial.read()).length === 1, "Solving again did not replace the first result.");
}

async function textCodes(trial: Trial): Promise<void> {
  const block = await summaryOf(trial, CODES);
  await trial.put(block);
  const codes = trial.area(block.filter!.top + 1, 0, CODES.length, 1);
  await ensureHolds(
    trial,
    codes,
    CODES.map((code) => [code]),
  );
}

async function filteredResults(trial: Trial): Promise<void> {
  const first = await summaryOf(trial, ["Bolt", "Nut", "Washer"]);
  const second = await summaryOf(trial, ["Washer", "Rivet", "Nut", "Bolt"]);
  const firstArea = await trial.put(first);
  await trial.host.filterTable(firstArea.sheet, ["Nut"]);
  ensure(await trial.host.hasHiddenRows(firstArea), "The table could not be filtered.");
  const area = await replace(trial, "summary", second);
  ensure(!(await trial.host.hasHiddenRows(area)), "Rows of the new result are still hidden.");
  await ensureHolds(trial, area, second.rows);
}

async function besideFilter(trial: Trial): Promise<void> {
  const list = await trial.put([["Parameter", "Value"], ...PLAIN_INPUTS]);
  await trial.host.filterList(list, ["Ordering cost"]);
  ensure(await trial.host.hasHiddenRows(list), "The list could not be filtered.");
  const { answers, written } = await trial.solve();
  await ensureHolds(trial, written[0], resultBlock(answers[0]).rows);
}

async function charts(trial: Trial): Promise<void> {
  const { workbook, host } = trial;
  await trial.put(EXAMPLES.paper.block);
  await keepAnswers(workbook, [(await workbook.overview()).active.id], { set: { Demand: "12000" } });
  const block = await resultSheet(trial, "report");
  const wanted = block.charts!.map(({ series }) => series.map(({ y }) => y.height).join()).sort();
  const ensureDrawn = async (when: string): Promise<void> => {
    const drawn = (await host.charts(workbook.sheet)).map(({ points }) => points.join()).sort();
    ensure(drawn.length === wanted.length, `${when}, the number of charts is ${drawn.length}, not ${wanted.length}.`);
    ensure(String(drawn) === String(wanted), `${when}, the lines have ${drawn} points, not ${wanted}.`);
  };
  await trial.put(block);
  await ensureDrawn("At first");
  await replace(trial, "report", block);
  await ensureDrawn("After a second report");
}

async function printing(trial: Trial): Promise<void> {
  const block = await summaryOf(trial, ["Bolt", "Nut"]);
  await trial.put(block);
  const { isLandscape, pagesWide } = await trial.host.pageSetUp(trial.workbook.sheet);
  ensure(isLandscape, "The page is not in landscape.");
  ensure(pagesWide === 1, "The sheet is not fitted to one page wide.");
}

async function changes(trial: Trial): Promise<void> {
  const { workbook } = trial;
  await trial.put(PLAIN_INPUTS);
  const outcome = await trial.solve();
  ensure(!(await hasChanged(workbook, outcome)), "The answer is out of date although nothing has changed.");
  let isReported = false;
  await workbook.watch(() => (isReported = true));
  await workbook.write(trial.area(0, 1), [[6000]], [[undefined]]);
  await trial.waitUntil(
    () => isReported,
    () => "Excel has not reported the change.",
  );
  ensure(await hasChanged(workbook, outcome), "The changed input was not noticed.");
}

async function settings({ host: { trialSettings } }: Trial): Promise<void> {
  for (const meaning of ["Demand (per month)", "Demand (per week)"]) {
    const text = JSON.stringify({ version: 1, renames: { 'Größe "σ"': meaning } });
    await trialSettings.saveSettings(text);
    ensure((await trialSettings.loadSettings()) === text, "A setting did not come back as it was saved.");
  }
}

export const SHEET_CHECKS: Check[] = [
  { name: "Solve sheet gives the paper's answer", run: solving },
  { name: "Item codes stay text", run: textCodes },
  { name: "Filtered results are replaced", run: filteredResults },
  { name: "A result beside a filtered list is in order", run: besideFilter },
  { name: "The report's charts are drawn and replaced", run: charts },
  { name: "Results print one page wide", run: printing },
  { name: "A changed input is noticed", run: changes },
  { name: "Settings are kept", run: settings },
];
