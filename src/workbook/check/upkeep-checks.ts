import { type Block, dayOf, dayText, plainValue, type Value } from "../../cells";
import { replace, resultSheet } from "./sheet-checks";
import { type Check, ensure, ensureFigure, shown, type Trial } from "./trial";

const SUMMED = "Order quantity";

async function planOf(trial: Trial, rows: Value[][]): Promise<Block> {
  await trial.put(rows);
  return resultSheet(trial, "plan");
}

function sumIn({ rows, filter }: Block): number {
  const { top, height } = filter!;
  const column = rows[top].indexOf(SUMMED);
  return rows.slice(top + 1, top + height).reduce((sum, row) => sum + Number(row[column]), 0);
}

/** The second plan has more rows, a new column before the summed one, and one more line above its headings. */
async function keptTable(trial: Trial): Promise<void> {
  const { workbook, host } = trial;
  const costs = ["Demand", "Ordering cost", "Holding cost"];
  const first = await planOf(trial, [
    ["Item", ...costs],
    ["Bolt", 5000, 49, 1],
    ["Nut", 1250, 49, 1],
  ]);
  const second = await planOf(trial, [
    ["Lead time (days)", 7, null, null, null],
    [null, null, null, null, null],
    ["Item", "Description", ...costs],
    ["Bolt", "Steel", 5000, 49, 1],
    ["Nut", "Brass", 1250, 49, 1],
    ["Rivet", "Copper", 20_000, 49, 1],
  ]);
  await trial.put(first);
  const cell = trial.area(20, 0);
  await workbook.writeFormula(cell, `=SUM(${await host.tableName(workbook.sheet)}[${SUMMED}])`);
  for (const [when, block] of [
    ["After a longer plan", second],
    ["After a shorter plan", first],
  ] as const) {
    await replace(trial, "plan", block);
    await host.calculate(cell);
    ensureFigure(`${when}, the sum`, await trial.resultAt(cell), sumIn(block));
  }
}

async function dates(trial: Trial): Promise<void> {
  const [day, cell] = [dayOf(2025, 3, 4), trial.area(0, 0)];
  await trial.workbook.write(cell, [[day]], [["yyyy-mm-dd"]]);
  const written = await trial.calculate(trial.area(0, 1), "=YEAR(A1)*10000+MONTH(A1)*100+DAY(A1)");
  ensure(plainValue(written) === 20_250_304, `${dayText(day)} was written as ${shown(written)}.`);
  const [[read]] = (await trial.read(cell)).rows;
  ensure(plainValue(read) === day, `${dayText(day)} was read as day ${shown(read)}, not ${day}.`);
}

/** A sheet whose mark is taken off stands for a new one that has been given its id. */
async function sheetMarks({ workbook, host }: Trial): Promise<void> {
  const { id } = (await workbook.overview()).active;
  const text = JSON.stringify({ version: 1, sheets: { [id]: {} } });
  await host.trialSettings.saveSettings(text);
  ensure((await host.trialSettings.loadSettings()) === text, "A sheet was not known again by its mark.");
  await host.removeTrialMark(workbook.sheet);
  ensure((await host.trialSettings.loadSettings()) !== text, "A new sheet could take a deleted one's answers.");
}

/** What keeps a workbook right from week to week. */
export const UPKEEP_CHECKS: Check[] = [
  { name: "A formula on a result table follows it", run: keptTable },
  { name: "Dates keep their day", run: dates },
  { name: "Answers stay with their own sheet", run: sheetMarks },
];
