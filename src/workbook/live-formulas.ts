import {
  type Area,
  areaName,
  areaOf,
  type Cell,
  extentOf,
  formatFacts,
  type Formula,
  isFormatted,
  overlap,
  plainValue,
  referencesOf,
  type Sheet,
  spanName,
} from "../cells";
import { isCatalogue, itemKey, sharedReadings } from "../data";
import {
  assembleInSteps,
  type Findings,
  IGNORE,
  scanSheet,
  TABLE_ROLES,
  type TableCorrection,
  tablesInUse,
} from "../import";
import { labelFor } from "../model";
import { type Answer, planInSteps } from "../planning";
import { ResultTable, tableStylings, tableWidths } from "../reports";
import { pointOf } from "../solver";
import { nameAreas, namedArea, situationOf } from "./choices";
import type { Job } from "./job";
import { besideEverything } from "./placement";
import { changeChoices, loadSettings } from "./settings";
import { type Outcome, type SolveOptions, solveSheet } from "./solve-sheet";
import { reveal } from "./write-asked";
import { Obstruction, type Workbook } from "./workbook";
import { asOneUndoStep, writeAll } from "./write-all";

/** The arguments of a formula: ranges, and names each with the cell that holds its value. */
interface Call {
  ranges: Area[];
  pairs: { name: string; cell: Cell; area?: Area }[];
  /** The user's explanations, for "Map" pairs. */
  meanings: Record<string, string>;
}

/** A formula's arguments and result travel in one request, which Excel caps at 5 MB. */
const MOST_ITEMS = 2000;

/** From the sheet's corner to the last input, and the unit beside it. */
function inputArea({ sheet, entries, schedules, tariffs, tables, histories }: Findings): Area[] {
  const cells = [
    ...entries.map(({ source }) => ({ ...areaOf(source), width: 2 })),
    ...histories.flatMap(({ sources }) => sources.map(areaOf)),
  ];
  const areas = [
    ...cells,
    ...schedules.flatMap(({ area, lines }) => area ?? lines.map(({ price }) => areaOf(price))),
    ...[...tariffs, ...tables].map(({ area }) => area),
  ];
  const { name, top = 0, left = 0, rows } = sheet;
  const height = Math.max(...areas.map((area) => area.top + area.height)) - top;
  const width = Math.max(...areas.map((area) => area.left + area.width)) - left;
  return areas.length > 0 ? [{ sheet: name, top, left, height, width: Math.min(width, rows[0].length) }] : [];
}

/** A formula knows no addresses, so an explanation of one cell's label goes by the label alone. */
function meaningsAmong(labels: readonly string[], renames: Outcome["renames"]): Call["meanings"] {
  const present = new Set(labels.map(itemKey));
  const meanings = Object.entries(renames).map(([key, meaning]) => [key.replace(/ @ .*![A-Z]+\d+$/, ""), meaning]);
  return Object.fromEntries(meanings.filter(([label]) => present.has(itemKey(label))));
}

/** Nor does it know tables, so a column's meaning goes by its heading alone. */
function explanationsOf({ dataset, renames }: Outcome): Outcome["renames"] {
  return Object.assign({}, renames, ...(dataset.options.tables ?? []).map(({ columns }) => columns));
}

/** The sheets as they stand, with the user's answers. */
function wholeCall(outcome: Outcome): Call {
  const [
    {
      dataset: { findings },
      values,
    },
    renames,
  ] = [outcome, explanationsOf(outcome)];
  const texts =
    Object.keys(renames).length === 0
      ? []
      : findings.flatMap(({ sheet }) => sheet.rows.flat().filter((cell) => typeof cell === "string"));
  const pairs = values.map(({ label, value }) => ({
    name: label,
    cell: value,
  }));
  return { ranges: findings.flatMap(inputArea), pairs, meanings: meaningsAmong(texts, renames) };
}

/** The tables, and each other input by name. */
function explicitCall(outcome: Outcome): Call {
  const [{ dataset, values }, renames] = [outcome, explanationsOf(outcome)];
  const typed = new Map<string, Cell>([
    ...(dataset.options.constants ?? []).map(({ label, source }) => [label, plainValue(source.cell)] as const),
    ...values.map(({ label, value }) => [label, value] as const),
  ]);
  const [
    {
      findings,
      mappings: [{ schedule }],
    },
    tables,
  ] = [dataset, tablesInUse(dataset)];
  const ranges = [
    schedule?.area ?? [],
    findings.flatMap(({ tariffs }) => tariffs.map(({ area }) => area)),
    tables.map(({ area }) => area),
  ].flat();
  const pairs = sharedReadings(dataset)
    .all()
    .map(({ key, unit, place, value, choice, provenance }) => {
      const area = place && areaOf(place);
      return {
        // The name says in words what a cell's format, or the user's own explanation, said to the pane.
        name: labelFor(key, unit),
        cell: area ? asArgument(area, findings).rows[0][0] : (typed.get(provenance.label) ?? choice ?? value),
        area,
      };
    });
  const labels = [
    ...tables.flatMap(({ header }) => header.cells),
    ...(schedule?.heading ? [schedule.heading] : []),
  ].map(({ label }) => label);
  return { ranges, pairs, meanings: meaningsAmong(labels, renames) };
}

/** The cells as a formula would get them: no formats, and 0 for an empty cell. */
function asArgument(area: Area, findings: readonly Findings[]): Sheet {
  const holds = (sheet: Sheet): boolean => sheet.name === area.sheet && overlap(area, extentOf(sheet)) !== undefined;
  const { rows, top = 0, left = 0 } = findings.map(({ sheet }) => sheet).find(holds)!;
  const lines = rows.slice(area.top - top, area.top - top + area.height);
  return {
    name: area.sheet,
    isArgument: true,
    rows: lines.map((row) =>
      row.slice(area.left - left, area.left - left + area.width).map((cell) => plainValue(cell) ?? 0),
    ),
  };
}

/** A formula sees less than the pane does, so it is only written if it gives the same answers. */
function* givesSameAnswers(
  { ranges, pairs, meanings }: Call,
  { dataset, answers }: Outcome,
): Generator<undefined, boolean> {
  const findings = ranges.map((area) => scanSheet(asArgument(area, dataset.findings), [], { renames: meanings }));
  const theirs: Answer[] = [];
  for (const step of planInSteps(
    yield* assembleInSteps(findings, { pairs: pairs.map(({ name, cell }) => [name, cell]) }),
  )) {
    if ("index" in step) theirs.push(step);
    yield;
  }
  const summary = ({ solution }: Answer): string =>
    solution
      ? [
          solution.best.plan.orderQuantity,
          solution.best.plan.totalCost,
          solution.best.plan.purchases,
          pointOf(solution.best.plan.cover, solution.problem) ?? 0,
        ]
          .map((value) => value.toPrecision(9))
          .join()
      : "";
  const isSame = (one: Answer, other: Answer): boolean =>
    summary(one) === summary(other) && (answers.length === 1 || itemKey(one.name ?? "") === itemKey(other.name ?? ""));
  return theirs.length === answers.length && theirs.every((answer, index) => isSame(answer, answers[index]));
}

/** What the user has said of this plan's tables, beyond the meanings of their columns. */
function rulings({ dataset }: Outcome): TableCorrection[] {
  return dataset.findings
    .flatMap(({ tables }) => tables.flatMap(({ parts }) => parts.correction ?? []))
    .filter(({ role, range, join, headingRows }) => (role ?? range ?? join ?? headingRows) !== undefined);
}

/** Undefined if no formula would give the pane's answers. */
async function formulaFor(outcome: Outcome, home: string, job: Job): Promise<string | undefined> {
  // Cells that the user has ruled out must stay out of the formula's ranges, even if they change nothing today.
  const rulesOut = rulings(outcome).some(({ role, range }) => range ?? (role && TABLE_ROLES[role].rows === "workings"));
  for (const call of rulesOut ? [explicitCall(outcome)] : [wholeCall(outcome), explicitCall(outcome)]) {
    if (await job.run("Trying the formula", givesSameAnswers(call, outcome))) {
      return formulaText(isCatalogue(outcome.dataset) ? "OPTIMAL" : "LEVELS", call, home);
    }
  }
  return undefined;
}

function answersOf({ values, renames, tables }: Outcome): string {
  return JSON.stringify([values.map(({ label, value }) => [label, value]), renames, ...tables]);
}

function formulaText(name: string, { ranges, pairs, meanings }: Call, home: string): string {
  const reference = (area: Area): string => (area.sheet === home ? spanName(area, "$") : areaName(area, "$"));
  const literal = (cell: Cell): string =>
    String(Number(cell)) === String(cell) ? String(cell) : `"${String(cell).replaceAll('"', '""')}"`;
  const parts = [
    ...ranges.map(reference),
    ...pairs.flatMap(({ name: label, cell, area }) => [literal(label), area ? reference(area) : literal(cell)]),
    ...Object.entries(meanings).flatMap(([label, meaning]) => ["Map", `${label}=${meaning || IGNORE}`].map(literal)),
  ];
  return `=JELS.${name}(${parts.join(", ")})`;
}

function holdsDates(findings: readonly Findings[]): boolean {
  const isDate = (cell: Cell): boolean => isFormatted(cell) && formatFacts(cell.format).isDate;
  return findings.some(({ sheet }) => sheet.rows.some((row) => row.some(isDate)));
}

/** Writes the result as one spilling formula beside everything on the sheet, formatted for today's size. */
export async function insertLiveFormulas(workbook: Workbook, job: Job): Promise<Outcome> {
  const outcome = await solveSheet(workbook, job, { shouldWrite: false });
  const { dataset, answers, source } = outcome;
  if (!answers.some(({ solution }) => solution)) return outcome;
  if (dataset.items.length > MOST_ITEMS) {
    throw new Obstruction(
      "A live formula is too slow and too large for more than 2,000 items. Use Solve sheet instead.",
    );
  }
  const table = (isCatalogue(dataset) ? ResultTable.optimal(true) : ResultTable.levels(false)).add(answers);
  // The winner can change with the inputs, so no row is highlighted; Status names it.
  const stylings = tableStylings({ ...table, best: [], muted: [] }, 0);
  const block = {
    rows: [table.columns, ...table.rows].map((row) => row.map(() => null)),
    stylings,
    columnWidths: tableWidths(table),
  };
  const overview = await workbook.overview();
  if (overview.datesLateBy && holdsDates(dataset.findings)) {
    throw new Obstruction(
      "This workbook counts its days from 1904, which a formula cannot see: it would read your dates four years early. Nothing was inserted. Use Solve sheet.",
    );
  }
  const placement = besideEverything(block, overview.sheets.find(({ id }) => id === source.id) ?? source, overview);
  const { area } = placement;
  const formula = await formulaFor(outcome, area.sheet, job);
  if (!formula) {
    throw new Obstruction(
      rulings(outcome).length > 0
        ? "A formula would give another answer, since it cannot be told the role, range or join that you chose for a table. Nothing was inserted. Use Solve sheet."
        : "A formula would read this sheet differently, since it cannot see cell formats, formulas, merged cells or empty cells. Use the labels of the template, or Solve sheet.",
    );
  }
  await asOneUndoStep(workbook, async () => {
    await writeAll(workbook, [placement], job);
    const cell = { ...area, height: 1, width: 1 };
    await workbook.writeFormula(cell, formula);
    const situation = await situationOf(workbook);
    const [planSheet] = outcome.planSheets;
    const earlier = situation.settings.sheets[planSheet]?.live;
    if (earlier) await workbook.setName(earlier.name, undefined);
    const [name] = await nameAreas(workbook, situation, "JELS_Formula", [cell]);
    await changeChoices(workbook, planSheet, { live: { name, formula, answers: answersOf(outcome) } });
  });
  await reveal(workbook, area);
  return { ...outcome, written: [area], notes: outcome.notes.concat(placement.note ?? []) };
}

/** Excel moves a formula's references with their cells, and may respace it or unquote a sheet's name; none is an edit. */
function skeletonOf(formula: Formula | undefined): string {
  return String(formula).replace(/"[^"]*"|('(?:[^']|'')+'!|[^\s"'(),!]+!)?\$[A-Z]+\$\d+|\s/g, (part) =>
    part[0] === '"' ? part : "",
  );
}

/** Excel does not widen a formula's range for a row that is typed under it. */
function missesInputs(formula: Formula, { sheet, top, left }: Area, outcome: Outcome): boolean {
  const home = { name: sheet, top, left, rows: [[null]], formulas: [[formula]] };
  const seen = referencesOf(home, { sheet, row: top, column: left }, outcome.dataset.options.names ?? [])?.areas ?? [];
  const isSeen = (area: Area): boolean =>
    seen.some((range) => {
      const shared = range.sheet === area.sheet && overlap(range, area);
      return shared && shared.height === area.height && shared.width === area.width;
    });
  const { ranges, pairs } = explicitCall(outcome);
  return ![...ranges, ...pairs.flatMap(({ area }) => area ?? [])].every(isSeen);
}

/** Brings the formula that is kept with this sheet up to date with the user's answers and rows, unless they have edited it. */
async function updateFormula(workbook: Workbook, outcome: Outcome, sheetId: string, job: Job): Promise<void> {
  const { answers, notes, notWritten } = outcome;
  const { live } = (await loadSettings(workbook)).sheets[sheetId] ?? {};
  if (!live) return;
  const cell = namedArea(await situationOf(workbook), live.name);
  const standing = cell && (await workbook.read(cell)).formulas[0][0];
  if (!cell || !/JELS/i.test(String(standing))) return;
  const hasAnswers = live.answers === answersOf(outcome);
  if (hasAnswers && !missesInputs(standing!, cell, outcome)) return;
  const canUpdate =
    skeletonOf(standing) === skeletonOf(live.formula) &&
    !notWritten &&
    answers.length <= MOST_ITEMS &&
    answers.some(({ solution }) => solution);
  const formula = canUpdate ? await formulaFor(outcome, cell.sheet, job) : undefined;
  if (formula) {
    await workbook.writeFormula(cell, formula);
    await changeChoices(workbook, sheetId, { live: { ...live, formula, answers: answersOf(outcome) } });
  } else {
    notes.unshift(
      `The live formula at ${areaName(cell)} does not have your latest ${hasAnswers ? "rows" : "answers"}. Delete it, and insert it again.`,
    );
  }
}

export async function solveAndUpdateFormula(
  workbook: Workbook,
  job: Job,
  sheetId?: string,
  options: SolveOptions = {},
): Promise<Outcome> {
  const outcome = await solveSheet(workbook, job, { ...options, sheetId });
  for (const id of outcome.planSheets) await updateFormula(workbook, outcome, id, job);
  return outcome;
}
