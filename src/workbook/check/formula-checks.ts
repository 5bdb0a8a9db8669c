import { type Area, type Cell, isError, plainValue, type Sheet } from "../../cells";
import { EXAMPLES } from "../../reports";
import { keepAnswers } from "../answers";
import { Job } from "../job";
import { insertLiveFormulas, solveAndUpdateFormula } from "../live-formulas";
import {
  catalogueOf,
  COST_HEADING,
  PAPER_COST,
  PAPER_QUANTITY,
  PLAIN_INPUTS,
  PLAIN_QUANTITY,
  QUANTITY_HEADING,
} from "./inputs";
import { type Check, ensure, ensureFigure, isFigure, optimal, shown, type Trial } from "./trial";

/** To the right of every check's inputs, with room to spill. */
function formulaCell(trial: Trial): Area {
  return trial.area(0, 8);
}

/** The table that the formula in this cell spills, once it has. */
async function spillAt(trial: Trial, cell: Area, lastHeading: string): Promise<Sheet> {
  const first = await trial.resultAt(cell);
  ensure(!isError(first), `The formula gives ${shown(first)}.`);
  const spill = await trial.read({ ...cell, height: 12, width: 40 });
  ensure(spill.rows[0].includes(lastHeading), "The formula did not spill its table.");
  return spill;
}

/** Excel's own errors are named in the user's language. */
async function enterError(trial: Trial, cell: Area, error: string): Promise<string> {
  await trial.workbook.writeFormula(cell, `=${error}`);
  const [[entered]] = (await trial.read(cell)).rows;
  ensure(isError(entered), `${error} was read as ${shown(entered)}, not as an error.`);
  return entered.error;
}

/** The pane and a formula must both find the plain order quantity in `range`. */
async function ensureBothRead(trial: Trial, range: string): Promise<void> {
  const { answers } = await trial.solve(false);
  ensureFigure("The pane's order quantity", answers[0].solution!.best.plan.orderQuantity, PLAIN_QUANTITY);
  const result = await trial.calculate(formulaCell(trial), `=JELS.ORDERQTY(${range})`);
  ensureFigure("The formula's order quantity", result, PLAIN_QUANTITY);
}

async function shortName(trial: Trial): Promise<void> {
  await trial.put(EXAMPLES.paper.block);
  ensureFigure("JELS.Q", await trial.calculate(formulaCell(trial), "=JELS.Q(A3:B22, E3:F9)"), PAPER_QUANTITY);
}

async function spilling(trial: Trial): Promise<void> {
  await trial.put(EXAMPLES.paper.block);
  await trial.workbook.writeFormula(formulaCell(trial), "=JELS.OPTIMAL(A3:B22, E3:F9)");
  const { rows } = await spillAt(trial, formulaCell(trial), COST_HEADING);
  const under = (heading: string): Cell | undefined => rows[1][rows[0].indexOf(heading)];
  ensureFigure("The order quantity", under(QUANTITY_HEADING), PAPER_QUANTITY);
  ensureFigure("The total cost", under(COST_HEADING), PAPER_COST);
}

async function emptyCells(trial: Trial): Promise<void> {
  const [demand, ...costs] = PLAIN_INPUTS;
  await trial.put([demand, [null, null], ...costs, ["Minimum order", null]]);
  await ensureBothRead(trial, "A1:C7");
}

async function numbersAsText(trial: Trial): Promise<void> {
  const { rows } = await trial.read(await trial.put(PLAIN_INPUTS.map((row) => row.map(String))));
  ensure(rows[0][1] === "5000", `The text "5000" came back as ${shown(rows[0][1])}.`);
  await ensureBothRead(trial, "A1:B3");
}

async function errorCells(trial: Trial): Promise<void> {
  await trial.put([...PLAIN_INPUTS, ["Lead time", null]]);
  await enterError(trial, trial.area(3, 1), "#N/A");
  await trial.workbook.writeFormula(formulaCell(trial), "=JELS.INPUTS(A1:B4)");
  const { rows } = await spillAt(trial, formulaCell(trial), "Read from");
  const isTold = rows.flat().some((cell) => /Lead time is the error/.test(String(plainValue(cell))));
  ensure(isTold, "JELS.INPUTS does not say that Lead time is an error.");
}

async function badInput(trial: Trial): Promise<void> {
  const wanted = await enterError(trial, trial.area(0, 0), "#VALUE!");
  const result = await trial.calculate(formulaCell(trial), '=JELS.ORDERQTY("Demand", -1)', wanted);
  ensure(isError(result) && result.error === wanted, `A negative demand gives ${shown(result)}, not ${wanted}.`);
}

/** Simulating these takes long enough for the formula to promise its answer, and give it later. */
async function longFormula(trial: Trial): Promise<void> {
  const [headings, ...items] = catalogueOf(["Bolt", "Nut", "Washer"]);
  await trial.put([
    [...headings, "Demand std dev", "Lead time", "Service level"],
    ...items.map((row) => [...row, 9, 7, 0.9]),
  ]);
  await trial.workbook.writeFormula(formulaCell(trial), "=JELS.SIMULATE(A1:G4)");
  await spillAt(trial, formulaCell(trial), "Item");
}

async function insertedFormula(trial: Trial): Promise<void> {
  const { workbook } = trial;
  await trial.put(PLAIN_INPUTS);
  const { source, written } = await insertLiveFormulas(workbook, new Job());
  ensure(written.length > 0, "No formula was inserted.");
  const spill = await spillAt(trial, written[0], COST_HEADING);
  ensureFigure("The order quantity", optimal(spill, QUANTITY_HEADING), PLAIN_QUANTITY);

  await keepAnswers(workbook, [source.id], { set: { Demand: "20000" } });
  await solveAndUpdateFormula(workbook, new Job());
  const { formulas } = await trial.read({ ...written[0], height: 1, width: 1 });
  ensure(String(formulas?.[0]?.[0]).includes("20000"), "The formula was not rewritten when an answer changed.");
  // Until Excel has calculated again, the cells may keep their earlier figures.
  const isDoubled = async (): Promise<boolean> =>
    isFigure(optimal(await trial.read(written[0]), QUANTITY_HEADING), 2 * PLAIN_QUANTITY);
  await trial.waitUntil(isDoubled, () => "the rewritten formula has not given its new result.");
}

export const FORMULA_CHECKS: Check[] = [
  { name: "JELS.Q calculates", run: shortName },
  { name: "JELS.OPTIMAL spills its table", run: spilling },
  { name: "Empty cells are read as empty", run: emptyCells },
  { name: "Numbers stored as text are read", run: numbersAsText },
  { name: "An error cell is reported", run: errorCells },
  { name: "Bad input gives #VALUE!", run: badInput },
  { name: "A long calculation ends", run: longFormula },
  { name: "An inserted formula follows your answers", run: insertedFormula },
];
