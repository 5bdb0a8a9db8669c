import {
  cashOf,
  classified,
  compared,
  curveAtLevels,
  type ItemSchedule,
  listItem,
  rankedQuotes,
  schedulesOf,
  shipmentCharge,
  shownForecast,
  type Simulated,
  simulateItem,
  sweep,
  USUAL_SEED,
} from "../analysis";
import { faultText, quoted, Remarks, type Value } from "../cells";
import { isCatalogue } from "../data";
import { BLANK, type Dataset, kindOf, meaningOfName, readNumber, sweepRequest, typedValue } from "../import";
import { mapInSteps } from "../model";
import { type Answer, faultSummary, planInSteps, type Planned, prepareReplay } from "../planning";
import { itemOf, makeForecasts } from "../problems";
import {
  allQuotes,
  bestLine,
  cashTable,
  chartTable,
  compareAll,
  costChart,
  costsTable,
  ERROR,
  findColumn,
  forecastTable,
  headings,
  inputsTable,
  NO_DEMAND,
  NO_SCHEDULE,
  NO_STOCK,
  ordersOf,
  ordersTable,
  parseAxis,
  plannedOrdersTable,
  planTable,
  projectionPeriod,
  projectionTable,
  ResultTable,
  SCHEDULE_LIMITS,
  sensitivityTable,
  simulationTable,
  stackByItem,
  type Table,
  valueOf,
} from "../reports";
import { singleCell, toMatrix } from "./arguments";
import { type Calculation, FormulaError, type Spill } from "./evaluate";
import { toCell } from "./ranges";

/** Excel shows null as 0, so a figure that does not apply is sent as "". */
function spill(rows: Value[][]): Spill {
  for (const row of rows) for (let column = 0; column < row.length; column++) row[column] ??= "";
  return rows as Spill;
}

function spillTable(table: Table): Spill {
  return spill([headings(table), ...table.rows]);
}

/** What `use` makes of each item's answer, solved or not. */
function* fromEach<Result>(dataset: Dataset, use: (answer: Planned) => Result): Calculation<Result[]> {
  const results: Result[] = [];
  for (const step of planInSteps(dataset)) {
    if ("index" in step) results.push(use(step));
    yield;
  }
  return results;
}

/** A lone problem that cannot be solved is an error value; a bad item is only a row. */
function fromAnswers<Result>(dataset: Dataset, use: (answer: Planned) => Result): Calculation<Result[]> {
  return fromEach(dataset, isCatalogue(dataset) ? use : (answer): Result => use(solved(answer)));
}

function solved<Kind extends Answer>(answer: Kind): Kind {
  if (!answer.solution) throw new FormulaError(faultSummary(answer));
  return answer;
}

export function* field(dataset: Dataset, heading: unknown): Calculation {
  const name = String(singleCell(heading) ?? "");
  const column = findColumn(name);
  const isItem = /^\s*item\s*$/i.test(name);
  if (!column && !isItem) {
    throw new FormulaError(
      `${quoted(name)} is not a result column. Use a heading from JELS.LEVELS, such as "Safety stock", or a symbol such as "k".`,
    );
  }
  const tellsOfFaults = isItem || column?.key === "status" || column?.key === "notes";
  const isOfToday = /^(position|orderNow|orderValue|daysOfCover|action|heldQuantity|stockoutDate|excessValue)$/.test(
    column?.key ?? "",
  );
  const rows = yield* fromEach(dataset, (answer): Value[] => {
    const value = column ? valueOf(bestLine(answer), column) : answer.name;
    const [stockFault] = isOfToday && value === null ? (answer.line?.faults ?? []) : [];
    if (stockFault && dataset.items.length === 1) throw new FormulaError(faultText(stockFault));
    // A reorder point may be known where the plan is not.
    const isKnown = answer.solution !== undefined || (tellsOfFaults ? isCatalogue(dataset) : value !== null);
    if (!isKnown && dataset.items.length === 1 && !answer.isIdle) solved(answer);
    // An error value inside a spill can ruin the whole spill, so a bad item says so in text.
    if (stockFault) return [`${ERROR}: ${faultText(stockFault)}`];
    return [isKnown ? value : answer.isIdle ? NO_DEMAND : `${ERROR}: ${faultSummary(answer)}`];
  });
  return spill(rows);
}

function* resultTable(dataset: Dataset, table: ResultTable): Calculation {
  yield* fromAnswers(dataset, (answer) => table.add([answer]));
  return spillTable(table);
}

export function* optimal(dataset: Dataset): Calculation {
  return yield* resultTable(dataset, ResultTable.optimal(isCatalogue(dataset)));
}

export function* levels(dataset: Dataset): Calculation {
  return yield* resultTable(dataset, ResultTable.levels(isCatalogue(dataset)));
}

export function* plan(dataset: Dataset): Calculation {
  return spillTable(planTable(classified(yield* fromAnswers(dataset, (answer) => listItem(answer, answer.index)))));
}

export function* orders(dataset: Dataset): Calculation {
  const today = ordersOf(yield* fromAnswers(dataset, (answer) => answer));
  if (!today) throw new FormulaError(NO_STOCK);
  return spillTable(ordersTable(today));
}

export function* forecast(dataset: Dataset): Calculation {
  yield* makeForecasts(dataset);
  const all = yield* mapInSteps(dataset.items, (_, index) => shownForecast(dataset, index));
  if (!isCatalogue(dataset) && all[0].faults.length > 0) throw new FormulaError(faultSummary(all[0]));
  const tables = yield* mapInSteps(all, (each) => forecastTable([each]));
  return spillTable({ ...tables[0], rows: tables.flatMap(({ rows }) => rows) });
}

function* yearOf(dataset: Dataset): Calculation<ItemSchedule[]> {
  const answers = yield* fromAnswers(dataset, (answer) => answer);
  const schedules = yield* schedulesOf(answers);
  if (schedules.length > 0) return schedules;
  const [fault] = answers.flatMap(({ faults, line }) => [...faults, ...(line?.faults ?? [])]);
  throw new FormulaError(fault ? faultText(fault) : NO_SCHEDULE);
}

export function* schedule(dataset: Dataset): Calculation {
  return spillTable(plannedOrdersTable(yield* yearOf(dataset)));
}

export function* projection(dataset: Dataset): Calculation {
  const schedules = yield* yearOf(dataset);
  return spillTable(projectionTable(schedules, projectionPeriod(schedules, SCHEDULE_LIMITS.itemsByWeek)));
}

export function* cash(dataset: Dataset): Calculation {
  return spillTable(cashTable(cashOf(yield* yearOf(dataset))));
}

export function* quotes(dataset: Dataset): Calculation {
  return spillTable(allQuotes(yield* fromAnswers(dataset, rankedQuotes)));
}

export function* simulation(dataset: Dataset): Calculation {
  const all: Simulated[] = [];
  for (const answer of yield* fromAnswers(dataset, (each) => each)) {
    const item = itemOf(dataset, answer.index, answer.allotment);
    yield* prepareReplay(item);
    all.push(simulateItem(item, answer, dataset.items.length, USUAL_SEED));
    yield;
  }
  return spillTable(simulationTable(all));
}

export function* costs(dataset: Dataset): Calculation {
  return spillTable(
    stackByItem(yield* fromAnswers(dataset, (answer) => ({ name: answer.name, table: costsTable(answer) }))),
  );
}

export function* compare(dataset: Dataset): Calculation {
  return spillTable(compareAll(yield* fromAnswers(dataset, compared)));
}

export function* sensitivity(dataset: Dataset, input: unknown, values: unknown): Calculation {
  const remarks = new Remarks();
  const meaning = meaningOfName(String(singleCell(input) ?? ""), remarks);
  if (!meaning) throw new FormulaError(faultSummary(remarks));
  const cells = toMatrix(values)
    .flat()
    .map(toCell)
    .filter((cell) => kindOf(cell) !== BLANK);
  // Empty cells at the end of a range of values may arrive as zeros; one of them is enough.
  while (cells.at(-1) === 0 && cells.at(-2) === 0) cells.pop();
  const sweeps = yield* fromEach(dataset, ({ index, allotment }) =>
    sweep(itemOf(dataset, index, allotment), sweepRequest(meaning, cells)),
  );
  const [{ base, trials }] = sweeps;
  if (!isCatalogue(dataset) && trials.every(({ answer }) => !answer.solution)) {
    solved(base.solution && cells.length === 0 ? trials[0].answer : base);
  }
  return spillTable(
    stackByItem(yield* mapInSteps(sweeps, (each) => ({ name: each.base.name, table: sensitivityTable(each) }))),
  );
}

export function* curve(dataset: Dataset, axisName: unknown): Calculation {
  const name = String(singleCell(axisName) ?? "");
  const axis = parseAxis(name);
  if (!axis) throw new FormulaError(`The axis is ${quoted(name)}, but must be "m" or "Q".`);
  if (dataset.items.length > 1) {
    throw new FormulaError(
      "A curve is for one item, but the inputs hold several. Pass the headings and that item's row.",
    );
  }
  const [{ solution }] = yield* fromEach(dataset, solved);
  return spillTable(chartTable(costChart(curveAtLevels(solution!, axis))));
}

export function* freight(dataset: Dataset, weights: unknown): Calculation {
  const item = itemOf(dataset, 0);
  return yield* mapInSteps(toMatrix(weights), (row) =>
    row.map((weight) => {
      const remarks = new Remarks();
      const charge = shipmentCharge(item, readNumber(typedValue(toCell(weight)), "The weight", remarks), remarks);
      if (charge === undefined) throw new FormulaError(remarks.faults.map(faultText).join(" "));
      return charge;
    }),
  );
}

export function* inputs(dataset: Dataset): Calculation {
  return spillTable(inputsTable(dataset, yield* fromEach(dataset, (answer) => answer), dataset.notes, dataset.unused));
}
