import { type Question, quoted } from "../cells";
import type { Dataset } from "../import";
import { counted, INPUTS, listed } from "../model";
import type { Answer, HistoryVerdict } from "../planning";
import {
  acrossItemsSentences,
  bestLine,
  headings,
  inBuyersTerms,
  isBuyerAlone,
  itemRecord,
  leftOutSentence,
  limitsOf,
  limitsTable,
  lineSentence,
  ordersOf,
  ordersSentence,
  pickColumns,
  questionRecord,
  ResultTable,
  sentence,
  sharedOrdersOf,
  sharedOrdersTable,
  type Table,
  tableRecords,
  tally,
  withoutEmptyColumns,
} from "../reports";
import { shapeOf } from "../workbook";
import type { Analysis } from "./analyses";
import { faultLines } from "./faults";
import { flagsOf } from "./flags";
import { printable, textTable } from "./text-table";

/** Left to `--json` and `--out`, so that a table fits a terminal. */
const DETAILS =
  /^(Buyer cost|Supplier cost|Purchases|Safety .*|Service level|Fill rate|Production lot|Shipment .*|Declared weight|Trucks|Discount|Truck|Notes|Binding limit)$/;

/** More notes than this that differ only in their figures are told as one. */
const MOST_ALIKE = 6;
const OUTLAY = "Buyer cost + purchases";

function brief(table: Table, answers: readonly Answer[]): string {
  const isResult = headings(table).includes("Level (j)");
  const isJoint =
    answers.every(({ solution }) => solution?.problem.objective !== "buyer") && !headings(table).includes("Plan");
  const kept = headings(table).filter(
    (heading) =>
      (!isResult && !heading.endsWith(" margin")) ||
      (heading === "Notes" && headings(table).includes("Value")) ||
      !(
        !isResult ||
        DETAILS.test(heading) ||
        (heading === "From" && !isBuyerAlone(answers)) ||
        (isJoint && heading === OUTLAY)
      ),
  );
  // The cost that decides comes first.
  if (isResult && kept.includes(OUTLAY) && answers.every(({ solution }) => solution?.problem.objective !== "joint")) {
    kept.splice(kept.indexOf("Total cost (ITC)"), 0, ...kept.splice(kept.indexOf(OUTLAY), 1));
  }
  return textTable(withoutEmptyColumns(inBuyersTerms(pickColumns(table, kept), answers)));
}

/** Each kind of note once, with the items that it concerns. Where its figures differ, they are the first item's. */
function noteLines(answers: readonly Answer[]): string[] {
  const kinds = new Map<string, Map<string, string[]>>();
  const solved = answers.filter(({ solution }) => solution);
  for (const answer of solved) {
    for (const note of bestLine({ ...answer, questions: [] }).notes()) {
      const kind = kinds.get(shapeOf(note)) ?? new Map<string, string[]>();
      if (!kind.get(note)?.push(answer.name ?? "")) kinds.set(shapeOf(note), kind.set(note, [answer.name ?? ""]));
    }
  }
  const line = ([note, items]: [string, string[]]): string =>
    items.length === solved.length ? note : `${listed(items, 4)}: ${note}`;
  return [...kinds.values()].flatMap((kind) => {
    const [first, ...others] = [...kind];
    if (kind.size <= MOST_ALIKE) return [first, ...others].map(line);
    return `${line(first)} Likewise for ${counted(others.flatMap(([, items]) => items).length, "more item")}.`;
  });
}

export function acrossItemsNotes(answers: readonly Answer[], showsOrders: boolean, isPicked: boolean): string[] {
  const orders = showsOrders ? undefined : ordersOf(answers);
  const today =
    answers[0].name === null || (isPicked && answers.length === 1)
      ? lineSentence(answers[0])
      : orders &&
        [ordersSentence(orders), leftOutSentence(orders) ?? [], "For the lines, add --orders."].flat().join(" ");
  return [...(orders && today ? [today] : []), ...acrossItemsSentences(answers)];
}

export function verdictNotes(verdict: HistoryVerdict | undefined): string[] {
  const flag = verdict?.offersFit ? [`To use it: ${flagsOf({ set: { [INPUTS.demandModel.label]: "auto" } })}`] : [];
  return verdict ? [[...verdict.sentences, ...flag].join(" ")] : [];
}

export function generalNotes({ notes, unused }: Dataset, fileNotes: readonly string[]): string[] {
  const labels = [...new Set(unused.map(({ label }) => quoted(label)))];
  return [...fileNotes, ...notes, ...(labels.length > 0 ? [`Not used as inputs: ${listed(labels, 12)}.`] : [])];
}

export function printTables(
  main: Table | undefined,
  answers: readonly Answer[],
  notes: readonly string[],
  analyses: readonly Analysis[],
): void {
  const [{ name, solution }] = answers;
  const isForecastAlone = analyses.length === 1 && analyses[0].key === "forecast";
  const parts = isForecastAlone
    ? []
    : name === null
      ? solution
        ? [`${sentence(solution)}\n`]
        : []
      : [`${tally(answers)}\n`];
  if (main && answers.some((answer) => answer.solution ?? answer.reorder) && (name !== null || solution)) {
    parts.push(brief(main, answers));
  }
  const lines = [...(main ? noteLines(answers) : []), ...notes, ...analyses.flatMap((each) => each.notes ?? [])];
  if (lines.length > 0) parts.push(lines.map((note) => `Note: ${printable(note)}\n`).join(""));
  for (const table of analyses.flatMap((each) => [each.table, ...(each.more ?? [])])) {
    parts.push(`${table.title}\n${brief(table, answers)}`);
  }
  process.stdout.write(parts.join("\n"));
}

export function mainTable(isCatalogue: boolean, withLevels: boolean): ResultTable {
  return isCatalogue && !withLevels ? ResultTable.optimal(true) : ResultTable.levels(isCatalogue);
}

/** An item to a line, written in batches: a large catalogue is more text than one string can hold. */
export function printJson(
  answers: readonly Answer[],
  questions: readonly Question[],
  notes: readonly string[],
  analyses: readonly Analysis[],
): void {
  const batch = 1000;
  process.stdout.write('{"items":[');
  for (let start = 0; start < answers.length; start += batch) {
    const records = answers.slice(start, start + batch).map((answer) => JSON.stringify(itemRecord(answer)));
    process.stdout.write(`${start > 0 ? "," : ""}\n${records.join(",\n")}`);
  }
  const rest: Record<string, unknown[]> = {
    questions: questions.map(questionRecord),
    notes: [...notes, ...analyses.flatMap((each) => each.notes ?? [])],
  };
  const [shared, limits] = [sharedOrdersOf(answers), limitsOf(answers)];
  if (shared.length > 0) rest.sharedOrders = tableRecords(sharedOrdersTable(shared));
  if (limits) rest.limits = tableRecords(limitsTable(limits));
  for (const { key, table, records, json } of analyses) {
    if (json) {
      Object.assign(rest, json());
      continue;
    }
    const rows = records?.() ?? tableRecords(table);
    rest[key] = key === "sensitivity" ? [...(rest[key] ?? []), { title: table.title, rows }] : rows;
  }
  process.stdout.write("\n]");
  for (const [key, list] of Object.entries(rest)) {
    process.stdout.write(`,${JSON.stringify(key)}:[`);
    for (let start = 0; start < list.length; start += batch) {
      process.stdout.write(`${start > 0 ? "," : ""}${JSON.stringify(list.slice(start, start + batch)).slice(1, -1)}`);
    }
    process.stdout.write("]");
  }
  process.stdout.write("}\n");
}

/** A guessed encoding may be the cause, so that is told too. */
export function printFaults(answers: readonly Answer[], dataset: Dataset, fileNotes: readonly string[]): void {
  const lines = faultLines(answers, dataset);
  if (lines.length > 0) process.stderr.write(`${[...lines, ...fileNotes].map(printable).join("\n")}\n`);
}
