import { type BlockKind, ownSheetKind, type Sheet } from "../cells";
import { isCatalogue } from "../data";
import { CsvWriter, FileError, withResults } from "../files";
import { type Dataset, type Pair, withNumbers } from "../import";
import { listed } from "../model";
import { historyVerdictOf, openQuestions, planItems, type Planned } from "../planning";
import { itemOf } from "../problems";
import { headings, leftOutNote, type ResultTable, SHEET_NAMES, tableSheets } from "../reports";
import {
  ASKED_SHEETS,
  keptCurrent,
  Obstruction,
  resultSheets,
  unreadNotes,
  type WantedSheets,
  withBasis,
} from "../workbook";
import { type Analysis, planAnalyses, type Solved } from "./analyses";
import { backtestAnalyses } from "./backtest";
import { answersToKeep } from "./kept-answers";
import { type Loaded, loadFiles } from "./load";
import { acrossItemsNotes, mainTable, printFaults, printJson, printTables, verdictNotes } from "./print";
import { Progress } from "./progress";
import { questionsText } from "./questions";
import { parseSaid, readAsSaid, READING_OPTIONS } from "./reading";
import { checkSending, markAllPlaced, REVIEW_OPTIONS, reviewAnalyses, reviewNotes } from "./review";
import { checkOutput, type OutputFormat, writeAtomically } from "./save";
import { Failure, parseOptions, UsageError } from "./usage";
import { NODE_ZLIB } from "./zlib";

const OPTIONS = {
  ...READING_OPTIONS,
  ...REVIEW_OPTIONS,
  strict: { type: "boolean" },
  out: { type: "string" },
  force: { type: "boolean" },
  json: { type: "boolean" },
  simulate: { type: "boolean" },
  seed: { type: "string" },
  plan: { type: "boolean" },
  orders: { type: "boolean" },
  forecast: { type: "boolean" },
  schedule: { type: "boolean" },
  backtest: { type: "boolean" },
  quotes: { type: "boolean" },
  report: { type: "boolean" },
  levels: { type: "boolean" },
  "no-levels-sheet": { type: "boolean" },
  inputs: { type: "boolean" },
  costs: { type: "boolean" },
  compare: { type: "boolean" },
  sensitivity: { type: "string", multiple: true },
  drivers: { type: "boolean" },
  curve: { type: "string" },
  item: { type: "string" },
} as const;

/** Writing this many items takes long enough to be worth a word. */
const MANY_ITEMS = 5000;

function oldLevelsNotes(sheets: readonly Sheet[]): string[] {
  return sheets.filter(({ rows }) => ownSheetKind(rows[0]?.[0]) === "levels").map(({ name }) => leftOutNote(name));
}

/** Writes each answer's rows as it comes, and lets its plans go, which spares much time and memory. */
function streamTo(csv: CsvWriter, table: ResultTable): (answer: Planned) => Planned {
  csv.add([headings(table)]);
  return (answer) => {
    table.addOne(answer);
    csv.add(table.rows.splice(0));
    return Object.assign({}, answer, { solution: undefined, deal: undefined });
  };
}

function solveItems(
  dataset: Dataset,
  only: string | undefined,
  progress: Progress,
  stream?: (answer: Planned) => Planned,
): Solved {
  const answers: Planned[] = [];
  for (const answer of planItems(dataset, only)) {
    progress.count(answer.index + 1, dataset.items.length);
    answers.push(stream ? stream(answer) : answer);
  }
  if (answers.length === 0) throw new UsageError(`There is no item "${only}".`);
  return {
    dataset,
    answers,
    item: (index) => itemOf(dataset, answers[index].index, answers[index].allotment),
    verdict: historyVerdictOf(answers, dataset),
    progress,
  };
}

function workbookWith(
  { answers, dataset, verdict }: Solved,
  analyses: readonly Analysis[],
  loaded: Loaded,
  wanted: WantedSheets,
  given: readonly Pair[],
): ReturnType<typeof withResults> & { notes: string[] } {
  const { workbook, sheets } = loaded;
  const extra = analyses
    .filter(({ key }) => key !== "savings" && !(/^(plan|orders|review)$/.test(key) && isCatalogue(dataset)))
    .flatMap(({ key, table, sheets: own }) => {
      if (own) {
        return own().map((sheet) => ({
          name: SHEET_NAMES[sheet.kind],
          block: withBasis(sheet, { answers, dataset }).block,
        }));
      }
      const kind = key.replace(/[A-Z]/g, "-$&").toLowerCase();
      return tableSheets(kind in ASKED_SHEETS ? (kind as BlockKind) : "analysis", table.title, table).map((sheet) => ({
        name: `JELS ${kind[0].toUpperCase()}${kind.slice(1)}`,
        block: withBasis(sheet, { answers, dataset }).block,
      }));
    });
  try {
    const isUnplanned = analyses.some(({ key }) => key === "forecast") && !answers.some(({ solution }) => solution);
    const asked = [...(isUnplanned ? [] : resultSheets(answers, dataset, verdict, wanted)), ...extra];
    const { results, edits, notes } = keptCurrent(workbook?.sheets ?? [], asked, { answers, dataset });
    const options = { zlib: NODE_ZLIB, edits, keptAnswers: answersToKeep(loaded, dataset, given) };
    return { ...withResults({ workbook, copied: workbook ? [] : sheets.map(withNumbers) }, results, options), notes };
  } catch (error) {
    if (error instanceof Obstruction) throw new Failure(error.message);
    throw error instanceof FileError ? new Failure(`${workbook?.path}: ${error.message}`) : error;
  }
}

/** Excel refuses a workbook whose name and content disagree about macros. */
function checkFormat(format: OutputFormat | undefined, { workbook }: Loaded): void {
  const needed = workbook && /\.xlsm$/i.test(workbook.path) ? "xlsm" : "xlsx";
  if (format?.startsWith("xls") && format !== needed) {
    throw new UsageError(`--out must end in .${needed} for this input, or Excel would not open it.`);
  }
}

export function solveCommand(args: string[]): number {
  const { values: options, positionals: files } = parseOptions({ args, options: OPTIONS, allowPositionals: true });
  if (files.length === 0) throw new UsageError("Name the file to solve.");
  const said = parseSaid(options);
  if (options.orders && options.item !== undefined) {
    throw new UsageError("--orders totals each supplier's whole order, so it does not go with --item.");
  }
  const planned = [...planAnalyses(options), ...reviewAnalyses(options), ...backtestAnalyses(options)];
  const { out, levels = false } = options;
  const format = out === undefined ? undefined : checkOutput(out, files, options.force ?? false);
  const isText = format === "csv" || format === "tsv";
  if (isText && planned.length > 1) {
    throw new UsageError(`A .${format} file holds one table. Ask for one analysis, or write to .xlsx.`);
  }
  checkSending(options, format);
  const wanted: WantedSheets = { withReport: options.report ?? false, withLevels: !options["no-levels-sheet"] };
  if ((wanted.withReport || !wanted.withLevels) && !format?.startsWith("xls")) {
    const does = wanted.withReport ? "--report adds a sheet to" : "--no-levels-sheet leaves a sheet out of";
    throw new UsageError(`${does} a workbook, so it needs --out FILE.xlsx.`);
  }

  const loaded = loadFiles(files, options.sheet ?? []);
  checkFormat(format, loaded);
  const progress = new Progress();
  const { dataset, notes: readingNotes } = readAsSaid(loaded, said);
  if (options.placed) markAllPlaced(dataset);
  if (options["purchase-orders"]) wanted.ordersFrom = loaded.sheets;
  const csv = new CsvWriter(format === "tsv" ? "\t" : ",");
  const isStreamed = isText && isCatalogue(dataset) && planned.length === 0 && !options.json;
  const stream = isStreamed ? streamTo(csv, mainTable(true, levels)) : undefined;
  const solved = solveItems(dataset, options.item, progress, stream);
  const { answers } = solved;
  const results = (): ResultTable => mainTable(isCatalogue(dataset), levels).add(answers);
  const hasResults = isCatalogue(dataset) || answers[0].solution !== undefined;
  const isForecastAlone = options.forecast === true && planned.length === 1;
  const analyses = planned
    .flatMap((analyse) => analyse(solved))
    .filter(({ key }) => hasResults || key === "inputs" || key === "forecast" || key === "backtest");
  const forecastFaults = isForecastAlone ? analyses[0].faults : undefined;

  let written: string | undefined;
  if (out !== undefined && (hasResults || forecastFaults?.[0].length === 0)) {
    if (answers.length >= MANY_ITEMS) progress.show(`Writing ${out}`);
    if (isText && !isStreamed) {
      const table = analyses[0]?.forImport ?? analyses[0]?.table ?? results();
      csv.add([headings(table)]).add(table.rows);
    }
    const workbook = isText ? undefined : workbookWith(solved, analyses, loaded, wanted, said.pairs);
    writeAtomically(out, (workbook ?? csv).bytes);
    readingNotes.push(...(workbook?.notes ?? []));
    written = `Wrote ${out}${workbook ? `, with ${listed(workbook.names)}` : ""}.\n`;
  }
  progress.finish();

  const notes = [
    ...acrossItemsNotes(answers, options.orders ?? false, answers.length < dataset.items.length),
    ...(isStreamed ? [] : reviewNotes(solved)),
    ...unreadNotes(loaded.sheets.map(({ name, rows }) => ({ name, firstCell: rows[0]?.[0] }))),
    ...verdictNotes(solved.verdict),
    ...readingNotes,
    ...(wanted.withLevels ? [] : oldLevelsNotes(loaded.workbook?.sheets ?? [])),
  ];
  const questions = openQuestions(answers);
  if (options.json) printJson(answers, questions, notes, analyses);
  else {
    const isFiled = written !== undefined && isCatalogue(dataset);
    printTables(
      isFiled ||
        options.plan ||
        options.orders ||
        options.schedule ||
        options.backtest ||
        options.review ||
        options["min-max"] ||
        isForecastAlone
        ? undefined
        : results(),
      answers,
      notes,
      // A verdict is short, and worth seeing at once.
      analyses.filter(({ key }) => !isFiled || key === "backtest"),
    );
    process.stdout.write(questionsText(questions, answers.length) + (written ?? ""));
  }
  // A fault in the stock figures stops nothing but today's order, and so counts only where that is asked for.
  const judged =
    options.orders || options.schedule || options.review
      ? answers.map((each) => ({ ...each, faults: [...each.faults, ...(each.line?.faults ?? [])] }))
      : forecastFaults
        ? answers.map((each, at) => ({ ...each, faults: forecastFaults[at] }))
        : answers;
  printFaults(judged, dataset, loaded.notes);
  return judged.every(({ faults }) => faults.length === 0) && !(options.strict && questions.length > 0) ? 0 : 1;
}
