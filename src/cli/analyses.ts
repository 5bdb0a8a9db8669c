import {
  cashOf,
  compared,
  curveOfPlan,
  drivers,
  rankedQuotes,
  schedulesOf,
  shownForecast,
  simulateItem,
  stepsIn,
  sweep,
  totalSaving,
  USUAL_SEED,
  workingList,
} from "../analysis";
import { type Fault, Remarks } from "../cells";
import { isCatalogue } from "../data";
import { type Dataset, meaningOfName, sweepRequest } from "../import";
import { finished } from "../model";
import { type Answer, faultSummary, type HistoryVerdict, planItems, type Planned } from "../planning";
import type { Item } from "../problems";
import {
  actionsTable,
  allQuotes,
  cashByMonth,
  cashNotes,
  chartTable,
  compareAll,
  costChart,
  costsTable,
  driversTable,
  excessTable,
  forecastRecord,
  forecastTable,
  importTable,
  inputsTable,
  NO_SCHEDULE,
  NO_STOCK,
  ordersOf,
  ordersTable,
  parseAxis,
  plannedOrdersTable,
  planTable,
  type ResultSheet,
  savingsTable,
  scheduleKinds,
  scheduleRecord,
  scheduleSentence,
  scheduleSheet,
  sensitivityTable,
  simulationTable,
  splitValues,
  stackByItem,
  sweepLevelsTable,
  type Table,
  tooLargeForSheets,
  unscheduledNotes,
  withTotalRow,
} from "../reports";
import type { Progress } from "./progress";
import { Failure, UsageError } from "./usage";

export interface AnalysisOptions {
  plan?: boolean;
  orders?: boolean;
  quotes?: boolean;
  forecast?: boolean;
  schedule?: boolean;
  simulate?: boolean;
  seed?: string;
  inputs?: boolean;
  costs?: boolean;
  compare?: boolean;
  sensitivity?: string[];
  levels?: boolean;
  drivers?: boolean;
  curve?: string;
}

export interface Solved {
  dataset: Dataset;
  answers: readonly Planned[];
  item: (index: number) => Item;
  verdict?: HistoryVerdict;
  progress: Progress;
}

export interface Analysis {
  /** Its key in the JSON. */
  key: string;
  table: Table;
  /** What holds for the table as a whole. */
  notes?: readonly string[];
  /** What a text file gets in its place. */
  forImport?: Table;
  /** What JSON gets in its place. */
  records?: () => unknown[];
  /** Tables that are printed after it, keys of its own that JSON gets, and sheets that a workbook gets in its place. */
  more?: Table[];
  json?: () => object;
  sheets?: () => ResultSheet[];
  /** The faults that stop it, where it can do without a plan. */
  faults?: Fault[][];
}

type Analyse = (solved: Solved) => Analysis[];

function perItem(key: string, tableOf: (answer: Answer, item: () => Item) => Table): Analyse {
  return ({ answers, item }) => [
    {
      key,
      table: stackByItem(
        answers.map((answer, index) => ({ name: answer.name, table: tableOf(answer, () => item(index)) })),
      ),
    },
  ];
}

function planSweep(text: string, withLevels: boolean): Analyse {
  const [, name, values] = /^([^=]*)=?(.*)$/s.exec(text)!;
  const remarks = new Remarks();
  const meaning = meaningOfName(name, remarks);
  if (!meaning) throw new UsageError(`--sensitivity: ${faultSummary(remarks)}`);
  const steps = stepsIn(splitValues(values));
  const request = sweepRequest(meaning, steps ? [] : splitValues(values));
  return perItem("sensitivity", (_, item) =>
    (withLevels ? sweepLevelsTable : sensitivityTable)(sweep(item(), request, steps)),
  );
}

function planCurve(name: string): Analyse {
  const axis = parseAxis(name);
  if (!axis) throw new UsageError(`--curve must be m or Q, not "${name}".`);
  return ({ answers }) => {
    if (answers.length > 1) throw new UsageError("--curve is for one item. Name it with --item.");
    return answers.flatMap(({ solution, ...answer }) =>
      solution ? [{ key: "curve", table: chartTable(costChart(curveOfPlan({ ...answer, solution }, axis))) }] : [],
    );
  };
}

function planSimulation(seed: string = String(USUAL_SEED)): Analyse {
  if (!/^\d{1,15}$/.test(seed)) throw new UsageError(`--seed must be a whole number, not "${seed}".`);
  return ({ answers, item, progress }) => {
    const all = answers.map((answer, index) => {
      progress.count(index, answers.length, "Simulated");
      return simulateItem(item(index), answer, answers.length, Number(seed));
    });
    return [{ key: "simulation", table: simulationTable(all) }];
  };
}

function comparisons({ dataset, answers }: Solved): Analysis[] {
  const items = answers.map(compared);
  const total = isCatalogue(dataset) ? totalSaving(items) : undefined;
  return [
    { key: "compare", table: compareAll(items) },
    ...(total ? [{ key: "savings", table: withTotalRow(savingsTable(items), total) }] : []),
  ];
}

function workingPlan({ answers }: Solved): Analysis[] {
  const table = planTable(workingList(answers));
  return [{ key: "plan", table, notes: table.common }];
}

function todaysOrders({ answers }: Solved): Analysis[] {
  const orders = ordersOf(answers);
  if (!orders && answers.some(({ solution }) => solution)) throw new Failure(NO_STOCK);
  return orders ? [{ key: "orders", table: ordersTable(orders), forImport: importTable(orders) }] : [];
}

function forecasts({ dataset, answers }: Solved): Analysis[] {
  const all = answers.map(({ index }) => shownForecast(dataset, index));
  const faults = all.map((each) => each.faults);
  return [{ key: "forecast", table: forecastTable(all), records: () => all.map(forecastRecord), faults }];
}

function yearAhead({ dataset, answers }: Solved): Analysis[] {
  // One item's orders may hang on the others' of its supplier.
  const all = answers.length < dataset.items.length ? [...planItems(dataset)] : answers;
  const wanted = new Set(answers.map(({ index }) => all[index]));
  const schedules = finished(schedulesOf(all)).filter(({ answer }) => wanted.has(answer as Planned));
  if (!answers.some(({ line }) => line) && answers.some(({ solution }) => solution)) throw new Failure(NO_SCHEDULE);
  const more = [actionsTable(answers), cashByMonth(cashOf(schedules)), excessTable(answers)];
  const sheets = (): ResultSheet[] => {
    const refusal = tooLargeForSheets(schedules);
    if (refusal) throw new Failure(refusal);
    return scheduleKinds(schedules).map((kind) => scheduleSheet(kind, schedules, answers));
  };
  return [
    {
      key: "plannedOrders",
      table: plannedOrdersTable(schedules),
      notes: [scheduleSentence(schedules), ...unscheduledNotes(answers), ...cashNotes(schedules)],
      more: more.filter(({ rows }) => rows.length > 0),
      json: () => scheduleRecord(schedules, answers),
      sheets,
    },
  ];
}

/** Checks the options at once, and returns the work to do when the items are solved. */
export function planAnalyses(options: AnalysisOptions): Analyse[] {
  const planned: Analyse[] = [];
  if (options.plan) planned.push(workingPlan);
  if (options.orders) planned.push(todaysOrders);
  if (options.schedule) planned.push(yearAhead);
  if (options.forecast) planned.push(forecasts);
  if (options.quotes) planned.push(({ answers }) => [{ key: "quotes", table: allQuotes(answers.map(rankedQuotes)) }]);
  if (options.inputs) {
    planned.push(({ dataset, answers }) => [
      { key: "inputs", table: inputsTable(dataset, answers, dataset.notes, dataset.unused) },
    ]);
  }
  if (options.costs) planned.push(perItem("costs", costsTable));
  if (options.compare) planned.push(comparisons);
  for (const text of options.sensitivity ?? []) planned.push(planSweep(text, options.levels ?? false));
  if (options.simulate) planned.push(planSimulation(options.seed));
  else if (options.seed !== undefined) throw new UsageError("--seed goes with --simulate.");
  if (options.drivers) planned.push(perItem("drivers", (_, item) => driversTable(drivers(item()))));
  if (options.curve !== undefined) planned.push(planCurve(options.curve));
  return planned;
}
