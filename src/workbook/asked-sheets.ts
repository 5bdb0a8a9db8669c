import { minMaxOf, schedulesOf, type ShownForecast, shownForecast } from "../analysis";
import {
  type BlockKind,
  type Cell,
  isMarkedOutOfDate,
  ownSheetKind,
  stampFacts,
  textHash,
  withStampFacts,
} from "../cells";
import type { Data } from "../data";
import type { Dataset } from "../import";
import type { Planned } from "../planning";
import {
  forecastTable,
  minMaxTable,
  NO_SCHEDULE,
  type ResultSheet,
  SCHEDULE_KINDS,
  type ScheduleKind,
  scheduleKinds,
  scheduleSheet,
  tableSheets,
  tooLargeForSheets,
} from "../reports";
import { decisionsHash, inputsHash } from "./basis";
import { Obstruction } from "./workbook";

type Steps<Result> = Generator<{ stage: string; share: number }, Result>;

export interface Solved {
  dataset: Dataset;
  answers: readonly Planned[];
}

/** A sheet that Solve sheet never adds. Once it is there, each solve keeps it current, or marks it out of date. */
interface AskedSheet {
  /** Whether its figures follow the buyer's final quantities and placed orders, as well as the inputs. */
  followsDecisions?: boolean;
  /** Lays it out afresh. One that is slow, or rests on a choice in the pane, has none, and is marked instead. */
  layOut?: (solved: Solved) => Steps<ResultSheet[]>;
}

function* forecastSheets({ dataset }: { dataset: Data }): Steps<ResultSheet[]> {
  const all: ShownForecast[] = [];
  for (let index = 0; index < dataset.items.length; index++) {
    yield { stage: "Forecasting", share: index / dataset.items.length };
    all.push(shownForecast(dataset, index));
  }
  const table = forecastTable(all);
  return tableSheets("forecast", table.title, table);
}

function* minMaxSheets({ answers, dataset }: Solved): Steps<ResultSheet[]> {
  yield { stage: "Laying out the results", share: 0 };
  const table = minMaxTable(minMaxOf(answers, dataset), answers.length);
  return tableSheets("min-max", table.title, table);
}

/** These sheets of the schedule, or else all that apply. */
export function* scheduleResults(
  { answers }: Pick<Solved, "answers">,
  kinds?: readonly ScheduleKind[],
): Steps<ResultSheet[]> {
  const schedules = yield* schedulesOf(answers);
  const refusal = schedules.length === 0 ? NO_SCHEDULE : tooLargeForSheets(schedules);
  if (refusal) throw new Obstruction(refusal);
  const sheets: ResultSheet[] = [];
  for (const kind of kinds ?? scheduleKinds(schedules)) {
    yield { stage: "Laying out the schedule", share: sheets.length / SCHEDULE_KINDS.length };
    sheets.push(scheduleSheet(kind, schedules, answers));
  }
  return sheets;
}

function partOfSchedule(kind: ScheduleKind): AskedSheet {
  return { followsDecisions: true, layOut: (solved) => scheduleResults(solved, [kind]) };
}

/** To add a sheet, add its line here, and write it with `writeAsked` in the pane and `withBasis` in a file. */
export const ASKED_SHEETS = {
  report: { followsDecisions: true },
  forecast: { layOut: forecastSheets },
  schedule: partOfSchedule("schedule"),
  projection: partOfSchedule("projection"),
  cash: partOfSchedule("cash"),
  "supplier forecast": partOfSchedule("supplier forecast"),
  backtest: {},
  "min-max": { layOut: minMaxSheets },
} satisfies Partial<Record<BlockKind, AskedSheet>>;

function askedSheet(kind: BlockKind | undefined): AskedSheet | undefined {
  return kind && (ASKED_SHEETS as Partial<Record<BlockKind, AskedSheet>>)[kind];
}

function basisOf(kind: BlockKind, solved: Solved): number {
  return (inputsHash(solved.dataset) + (askedSheet(kind)?.followsDecisions ? decisionsHash(solved.answers) : 0)) >>> 0;
}

/** Notes in the stamp what the sheet rests on. */
export function withBasis({ kind, block }: ResultSheet, solved: Solved): ResultSheet {
  if (!askedSheet(kind)) return { kind, block };
  const [first = ""] = solved.dataset.findings.map(({ sheet }) => sheet.name).sort();
  return { kind, block: withStampFacts(block, { plan: textHash(first), basis: basisOf(kind, solved) }) };
}

/** Those of these sheets that were asked for, and rest on something that has changed since. Another plan's are not judged. */
export function outdatedSheets<Each extends { name: string; firstCell?: Cell }>(
  sheets: readonly Each[],
  solved: Solved,
): Each[] {
  const own = solved.dataset.findings.map(({ sheet }) => sheet.name);
  const others = sheets.filter(({ name }) => !own.includes(name)).map(({ name }) => textHash(name));
  return sheets.filter(({ firstCell }) => {
    const [kind, { plan = NaN, basis }] = [ownSheetKind(firstCell), stampFacts(firstCell)];
    if (!askedSheet(kind) || others.includes(plan)) return false;
    return isMarkedOutOfDate(firstCell) || basis !== basisOf(kind!, solved);
  });
}

/** The sheets to write in the place of these, for the kinds that are kept current. */
export function* laidOutAgain(outdated: readonly { firstCell?: Cell }[], solved: Solved): Steps<ResultSheet[]> {
  const sheets: ResultSheet[] = [];
  for (const kind of new Set(outdated.map(({ firstCell }) => ownSheetKind(firstCell)))) {
    const layOut = askedSheet(kind)?.layOut;
    if (layOut) sheets.push(...(yield* layOut(solved)).map((sheet) => withBasis(sheet, solved)));
  }
  return sheets;
}

export const INPUTS_CHANGED = "the inputs have changed since this sheet was written.";

export function outOfDateNote(sheet: string): string {
  return `The sheet ${sheet} is from earlier inputs, and is marked out of date. Write it again to bring it up to date.`;
}
