import { type Area, type DefinedName, overlap, ownSheetKind, referencesOf, type Sheet, spread } from "../cells";
import {
  assembleInSteps,
  constantEntries,
  correctionsFor,
  type Dataset,
  type Findings,
  type ReadOptions,
  scanSheet,
  sizeFault,
} from "../import";
import { listed } from "../model";
import { forecastIfNeeded, itemOf } from "../problems";
import { type GivenValue, valuesFor } from "./answers";
import { namedArea, type Situation } from "./choices";
import type { Job } from "./job";
import { type PlanValues, planValues } from "./plan-values";
import { ticksOf } from "./ticks";
import { readArea } from "./transfer";
import { Obstruction, type SheetInfo, type Workbook } from "./workbook";

/** Another sheet that holds inputs, and whether they were used. */
export interface OtherSheet {
  sheet: SheetInfo;
  isUsed: boolean;
}

export interface Gathered extends PlanValues {
  dataset: Dataset;
  otherSheets: OtherSheet[];
}

function cellsIn(areas: readonly Area[]): number {
  return areas.reduce((cells, { height, width }) => cells + height * width, 0);
}

function usersNames({ overview }: Situation): DefinedName[] {
  return overview.names.filter(({ name }) => !name.startsWith("JELS_"));
}

/** The cells of an area, with all that the reader goes by. */
export async function readSheet(workbook: Workbook, { overview }: Situation, area: Area, job: Job): Promise<Sheet> {
  const sheet = await readArea(workbook, area, job);
  const merges = await workbook.mergedAreas(area);
  return { ...sheet, merges: merges.length > 0 ? merges : undefined, decimalMark: overview.decimalMark };
}

async function scanAreas(
  workbook: Workbook,
  situation: Situation,
  areas: readonly Area[],
  job: Job,
): Promise<Findings[]> {
  const tooLarge = sizeFault(cellsIn(areas));
  if (tooLarge) throw new Obstruction(tooLarge.message);
  const sheetNames = situation.overview.sheets.map(({ name }) => name);
  const findings: Findings[] = [];
  for (const area of areas) {
    const sheet = await readSheet(workbook, situation, area, job);
    await job.pause(`Reading ${area.sheet}`, 1);
    findings.push(scanSheet(sheet, usersNames(situation), correctionsFor(area.sheet, sheetNames, situation.settings)));
  }
  return findings;
}

/** A chosen range may be whole columns, so it is cut down to the cells in use. */
export function chosenAreas(situation: Situation): Area[] {
  return (situation.choices.inputs ?? []).flatMap((name) => {
    const area = namedArea(situation, name);
    if (!area) {
      throw new Obstruction(
        'One of the ranges that you chose has been deleted. Under Data, open "Sheets and destination" and choose "Find inputs automatically", or select them again.',
      );
    }
    const used = situation.overview.sheets.find((sheet) => sheet.name === area.sheet)?.used;
    const filled = used && overlap(area, used);
    return filled ? [{ ...filled, sheet: area.sheet }] : [];
  });
}

function holdsInputs({ entries, schedules, tariffs, tables, histories }: Findings): boolean {
  return entries.length + schedules.length + tariffs.length + tables.length + histories.length > 0;
}

async function isSolvable(dataset: Dataset, job: Job): Promise<boolean> {
  await job.run("Forecasting", forecastIfNeeded(dataset));
  return spread(
    Array.from({ length: dataset.items.length }, (_, index) => index),
    20,
  ).some((index) => itemOf(dataset, index).problem);
}

async function readInputs(workbook: Workbook, situation: Situation, job: Job): Promise<Gathered> {
  const { overview, settings, source, choices } = situation;
  const constants = choices.standsAlone ? [] : constantEntries(usersNames(situation), settings.renames);
  const ownValues = valuesFor(settings, source.id);
  const options = (values: readonly GivenValue[]): ReadOptions => ({
    constants,
    readFormula: referencesOf,
    renames: settings.renames,
    tables: settings.tables,
    names: usersNames(situation),
    pairs: values.map(({ label, value }) => [label, value]),
  });
  let ticks = choices.otherSheets ?? {};
  const ticked = (): string[] => overview.sheets.filter(({ id }) => ticks[id]).map(({ name }) => name);
  const read = (findings: Findings[], values: readonly GivenValue[]): Promise<Dataset> =>
    job.run(
      "Reading the items",
      assembleInSteps(findings, { ...options(values), home: source.name, alsoRead: ticked() }),
    );
  if (choices.inputs?.length) {
    const findings = await scanAreas(workbook, situation, chosenAreas(situation), job);
    return {
      dataset: await job.run("Reading the items", assembleInSteps(findings, options(ownValues))),
      otherSheets: [],
      values: ownValues,
      planSheets: [source.id],
    };
  }
  if (!source.used || ownSheetKind(source.firstCell)) {
    throw new Obstruction(
      "This sheet is empty. Go to the sheet with your inputs, or insert an example or the template.",
    );
  }

  const isWanted = ({ id }: SheetInfo): boolean =>
    ticks[id] ?? !(choices.standsAlone || settings.sheets[id]?.standsAlone);
  const [own] = await scanAreas(workbook, situation, [source.used], job);
  const areas = [source.used];
  const others: (OtherSheet & { found: Findings })[] = [];
  const unread: string[] = [];
  for (const sheet of overview.sheets) {
    if (sheet === source || !sheet.used || ownSheetKind(sheet.firstCell)) continue;
    if (sizeFault(cellsIn([...areas, sheet.used]))) {
      unread.push(sheet.name);
      continue;
    }
    areas.push(sheet.used);
    const [found] = await scanAreas(workbook, situation, [sheet.used], job);
    if (holdsInputs(found)) others.push({ sheet, found, isUsed: isWanted(sheet) });
  }

  const readUsed = async (): Promise<Omit<Gathered, "otherSheets">> => {
    const findings = (): Findings[] => [own, ...others.filter(({ isUsed }) => isUsed).map(({ found }) => found)];
    // Which plan this is, and so which answers hold for it, is known only once it has been read.
    const first = await read(findings(), ownValues);
    for (const other of others) other.isUsed &&= first.findings.includes(other.found);
    const sheets = others.filter(({ isUsed }) => isUsed).map(({ sheet }) => sheet);
    const plan = planValues(situation, sheets, first);
    return { ...plan, dataset: plan.values.length > ownValues.length ? await read(findings(), plan.values) : first };
  };
  let { dataset, values, planSheets } = await readUsed();
  // What was ticked with another of the plan's sheets in front holds here too.
  const plans = ticksOf(settings, [source.id, ...planSheets]);
  if (others.some(({ sheet: { id } }) => plans[id] !== ticks[id])) {
    ticks = plans;
    for (const other of others) other.isUsed = isWanted(other.sheet);
    ({ dataset, values, planSheets } = await readUsed());
  }
  const optional = others.filter(({ sheet, isUsed }) => isUsed && !ticks[sheet.id]);
  // A sheet that is whole by itself is not held up by old figures elsewhere.
  if (
    optional.length > 0 &&
    !(await isSolvable(dataset, job)) &&
    (await isSolvable(await read([own], ownValues), job))
  ) {
    for (const other of optional) other.isUsed = false;
    ({ dataset, values, planSheets } = await readUsed());
    dataset.notes.push(
      `The inputs on ${listed(optional.map(({ sheet }) => sheet.name))} do not fit with this sheet's, and were left out. To see why, tick them under Data, in "Sheets and destination".`,
    );
  }
  const used = others.filter(({ isUsed }) => isUsed).map(({ sheet }) => sheet.name);
  if (used.length > 0) dataset.notes.push(`Inputs were also read from ${listed(used)}.`);
  if (unread.length > 0) {
    dataset.notes.push(`${listed(unread)} would pass the limit of 20 million cells, and was not searched for inputs.`);
  }
  return { dataset, values, planSheets, otherSheets: others.map(({ sheet, isUsed }) => ({ sheet, isUsed })) };
}

/** Reads the sheet to solve, together with the other sheets that hold its settings, prices or tariff. */
export async function gather(workbook: Workbook, situation: Situation, job: Job): Promise<Gathered> {
  const gathered = await readInputs(workbook, situation, job);
  const { findings, notes } = gathered.dataset;
  const calculated = [...new Set(findings.flatMap(({ sheet }) => (sheet.formulas ? sheet.name : [])))];
  // Excel's own word on whether anything waits to be calculated is reported to be unreliable.
  if (situation.overview.isCalculatedManually && calculated.length > 0) {
    notes.unshift(
      `Excel is set to calculate manually, so the formulas on ${listed(calculated)} may be out of date. Press F9, then Solve sheet.`,
    );
  }
  return gathered;
}
