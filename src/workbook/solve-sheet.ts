import { type Draft, type ListedItem, listItem, type Review } from "../analysis";
import { type Area, type Fault, ownSheetKind, stampedBlocks } from "../cells";
import { type Decisions, isCatalogue, labelAndPlace, NO_DECISIONS } from "../data";
import type { Dataset, TableCorrection } from "../import";
import { type HistoryVerdict, historyVerdict, planInSteps, type Planned } from "../planning";
import { CatalogueResults, leftOutNote, resultBlock, type ResultSheet } from "../reports";
import { namedArea, type Situation, situationOf } from "./choices";
import { correctionNotes } from "./correction-notes";
import { contactSheets, decisionsIn, ensureUntouched, markLeftBehind, typedText } from "./decisions";
import { type LeftValue, valuesLeftBehind } from "./follow-sheets";
import { gather, type Gathered } from "./gather";
import type { Job } from "./job";
import { type Placement, placeResult, placeSheets } from "./placement";
import { type Reviewed, reviewInSteps, unreadNotes } from "./review-sheets";
import { changeSettings, type Settings } from "./settings";
import { Obstruction, type SheetInfo, type Workbook } from "./workbook";
import { writeAll } from "./write-all";
import { keepAskedCurrent, reveal } from "./write-asked";

/** What one click on Solve sheet found and did. */
export interface Outcome extends Gathered {
  source: SheetInfo;
  /** The user's explanations of labels. */
  renames: Settings["renames"];
  tables: readonly TableCorrection[];
  leftValues: LeftValue[];
  /** Whether the user wants a catalogue's JELS Levels. */
  withLevels: boolean;
  answers: Planned[];
  /** For a catalogue: the working list. */
  list?: readonly ListedItem[];
  verdict?: HistoryVerdict;
  /** For a catalogue whose stock is given, with the orders that are written and not yet placed. */
  review?: Review;
  drafts: Draft[];
  /** What the buyer's cells held when this was written. */
  typed?: string;
  written: Area[];
  notes: string[];
  /** Why the answer, though found, is not on the sheet. */
  notWritten?: Fault;
}

export interface SolveOptions {
  shouldWrite?: boolean;
  sheetId?: string;
  /** Adds what the buyer has just decided in the pane to what the sheets keep. */
  decide?: (decisions: Decisions) => Decisions;
  /** Writes the purchase orders too. */
  withOrders?: boolean;
}

function destinationOf(situation: Situation): Area | undefined {
  const { destination } = situation.choices;
  const area = destination === undefined ? undefined : namedArea(situation, destination);
  if (destination && !area) {
    throw new Obstruction(
      "The destination that you chose has been deleted, so nothing was written. Choose another under Data.",
    );
  }
  return area;
}

async function solveAll(
  dataset: Dataset,
  withLevels: boolean,
  job: Job,
): Promise<{ answers: Planned[]; catalogue?: CatalogueResults }> {
  const answers: Planned[] = [];
  const catalogue = isCatalogue(dataset) ? new CatalogueResults(dataset, withLevels) : undefined;
  for (const step of planInSteps(dataset)) {
    const { stage, share } = "index" in step ? { stage: "Solving", share: step.index / dataset.items.length } : step;
    if (job.isDue) await job.pause(stage, share);
    if (!("index" in step)) continue;
    answers.push(step);
    catalogue?.add(listItem(step, step.index));
  }
  return { answers, catalogue };
}

async function place(
  workbook: Workbook,
  situation: Situation,
  { answers: [answer], verdict }: Outcome,
  catalogue: CatalogueResults | undefined,
  review: Reviewed | undefined,
  job: Job,
): Promise<Placement[]> {
  const sheets: ResultSheet[] = [...(review?.sheets ?? [])];
  for (const sheet of catalogue?.sheets(verdict) ?? []) {
    sheets.push(sheet);
    await job.pause("Laying out the results", Math.min(1, sheets.length / 6));
  }
  const overview = await workbook.overview();
  if (catalogue) return placeSheets(workbook, overview, sheets, job);
  const source = overview.sheets.find(({ id }) => id === situation.source.id) ?? situation.source;
  return [
    await placeResult(workbook, overview, source, resultBlock(answer), destinationOf({ ...situation, overview }), job),
  ];
}

/** Our sheets that this run has left as they were must not pass as current. */
function oldSheetNotes(sheets: readonly SheetInfo[], { answers, withLevels }: Outcome): string[] {
  return sheets.flatMap(({ name, firstCell }) => {
    const kind = ownSheetKind(firstCell);
    if (kind === "levels" && !withLevels) return leftOutNote(name);
    const isOld = (kind === "orders" || kind === "review") && !answers.some(({ line }) => line);
    return isOld ? `No stock is given now, so the sheet ${name} is from earlier inputs.` : [];
  });
}

/** Reads, solves and writes. Faults in the input come back in the answers, and then nothing is written. */
export async function solveSheet(
  workbook: Workbook,
  job: Job,
  { shouldWrite = true, sheetId, decide, withOrders }: SolveOptions = {},
): Promise<Outcome> {
  const situation = await situationOf(workbook, sheetId);
  const { source } = situation;
  const gathered = await gather(workbook, situation, job);
  const { dataset } = gathered;
  const kept = isCatalogue(dataset) ? await decisionsIn(workbook, situation.overview, job) : undefined;
  dataset.decisions = decide ? decide(kept ?? NO_DECISIONS) : kept;
  const withLevels = !situation.settings.leavesOutLevels;
  const { answers, catalogue } = await solveAll(dataset, withLevels && shouldWrite, job);
  const leftValues = valuesLeftBehind(situation.settings, situation.overview.sheets);
  const outcome: Outcome = {
    ...gathered,
    source,
    renames: situation.settings.renames,
    tables: situation.settings.tables ?? [],
    leftValues,
    withLevels,
    answers,
    list: catalogue?.workingList(),
    verdict: await job.follow(historyVerdict(answers, dataset)),
    drafts: [],
    written: [],
    notes: [
      ...dataset.mappings[0].overridden.map(
        (each) =>
          `Your answer is used in place of ${labelAndPlace(each)}. To go by the sheet, forget it under "Your answers".`,
      ),
      ...[...new Set(leftValues.map(({ sheetName }) => sheetName))].map(
        (name) =>
          `The values that you gave for the sheet ${name}, which is gone, were not used. Under "Your answers", use them here or forget them.`,
      ),
      ...unreadNotes(situation.overview.sheets),
      ...correctionNotes(dataset),
      ...dataset.notes,
    ],
  };
  if (!shouldWrite) return outcome;
  if (!answers.some(({ solution }) => solution)) {
    const hasOldResult =
      dataset.findings.some(({ sheet }) => stampedBlocks(sheet).length > 0) ||
      (catalogue && situation.settings.lastSolved === source.id);
    if (hasOldResult) outcome.notes.push("The result already in the workbook is from earlier inputs.");
    outcome.notes.push(...(await keepAskedCurrent(workbook, outcome, job)));
    return outcome;
  }
  let review = await job.run("Reviewing", reviewInSteps(outcome));
  Object.assign(outcome, { review: review?.review, drafts: review?.drafts ?? [] });
  try {
    if (withOrders) {
      review = await job.run(
        "Reviewing",
        reviewInSteps(outcome, await contactSheets(workbook, situation.overview, dataset, job)),
      );
    }
    const placements = await place(workbook, situation, outcome, catalogue, review, job);
    await ensureUntouched(workbook, kept, job);
    await writeAll(workbook, placements, job);
    outcome.written = placements.map(({ area }) => area);
    if (catalogue) outcome.notes.push(...oldSheetNotes(situation.overview.sheets, outcome));
    outcome.notes.push(...placements.flatMap(({ note }) => note ?? []));
  } catch (error) {
    if (!(error instanceof Obstruction)) throw error;
    return { ...outcome, notWritten: { message: error.message, place: error.place } };
  }
  if (review) {
    await markLeftBehind(workbook, review);
    const typed = typedText(await decisionsIn(workbook, await workbook.overview(), job));
    Object.assign(outcome, { review: review.review, drafts: review.drafts, typed });
  }
  outcome.notes.push(...(await keepAskedCurrent(workbook, outcome, job)));
  if (catalogue) await changeSettings(workbook, (settings) => (settings.lastSolved = source.id));
  // A result beside the inputs would push them out of view, and the pane shows the answer anyway.
  // Nor may the sheet take the focus from a buyer who is typing in the pane.
  if (outcome.written[0].sheet !== source.name && (withOrders || !decide)) await reveal(workbook, outcome.written[0]);
  return outcome;
}
