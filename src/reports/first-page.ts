import { type ComparedItem, largest, type ListedItem, savingAgainst, type Study, totalsOf } from "../analysis";
import { dayText, placeName, quoted } from "../cells";
import { amountText, type Data, type Reading, sharedReadings, standardValue, unitText } from "../data";
import { addTo, counted, INPUT_KEYS, type InputKey, INPUTS, listed, USUAL_CALENDAR } from "../model";
import type { Answer, HistoryVerdict, Planned } from "../planning";
import type { Item } from "../problems";
import type { Attempt } from "../solver";
import { acrossItemsSentences } from "./across-items";
import { sentence } from "./advice";
import type { BlockBuilder } from "./block-builder";
import { type InputLine, inputLines } from "./inputs-report";
import { idleTargetSentence, type KeyFigure, keyFigures, tally } from "./key-figures";
import { addOpenQuestions } from "./open-questions";
import { type Orders, ordersOf, ordersSentence } from "./orders";
import { totalFigures, totalsCaveat } from "./plan-sheet";
import { NEEDS_A_LOOK, planTable } from "./plan-table";
import { lineSentence } from "./why";
import { bestLine } from "./results";
import { display, headings, money, NUMBER_FORMATS, pickColumns, type Table, withoutEmptyColumns } from "./table";

// A report's first page: all that its reader needs, if they read no further.

export const PAGE_COLUMNS = 10;
/** The columns in which an assumption's name, value and source start. */
const [NAME, VALUE, SOURCE] = [4, 6, 8];
const MOST_ASSUMPTIONS = 28;
const MOST_QUESTIONS = 5;
const TOP_ITEMS = 10;
const MOST_SUPPLIERS = 8;
const MOST_RUNNING_OUT = 5;

export interface ReportRequest extends Study {
  data: Data;
  verdict?: HistoryVerdict;
  /** For a catalogue. */
  list?: readonly ListedItem[];
}

type Assumption = readonly [name: string, value: string, source: string];

function assumptionOf({ input, text, source, place }: InputLine): Assumption {
  return [input, text, place ? placeName(place) : source === "Given" ? "supplied" : "assumed"];
}

/** The key figures on the left, and what they rest on to their right. */
function addSides(
  builder: BlockBuilder,
  title: string,
  figures: readonly KeyFigure[],
  assumptions: readonly Assumption[],
): void {
  const top = builder.gap().height;
  builder.put(top, [
    [0, title],
    [NAME, "The assumptions"],
  ]);
  builder.style({ top, left: 0, height: 1, width: NAME - 1, look: "heading" });
  builder.style({ top, left: NAME, height: 1, width: PAGE_COLUMNS - NAME, look: "heading" });
  figures.forEach(({ name, value, format }, index) => {
    builder.put(top + 1 + index, [
      [0, name],
      [NAME - 2, value],
    ]);
    builder.style({ top: top + 1 + index, left: NAME - 2, height: 1, width: 1, numberFormat: NUMBER_FORMATS[format] });
  });
  const more = assumptions.length - MOST_ASSUMPTIONS;
  const shown =
    more > 0 ? [...assumptions.slice(0, MOST_ASSUMPTIONS), [`And ${more} more, under Inputs`, "", ""]] : assumptions;
  shown.forEach(([name, value, source], index) =>
    builder.put(top + 1 + index, [
      [NAME, name],
      [VALUE, value],
      [SOURCE, source],
    ]),
  );
  if (shown.length > 0) builder.style({ top: top + 1, left: SOURCE, height: shown.length, width: 1, look: "caption" });
}

function addDate(builder: BlockBuilder, { today }: Data): void {
  builder.paragraph(`Planned as of ${dayText(today)}.`, "caption");
}

function addCautions(builder: BlockBuilder, answers: readonly Answer[], verdict: HistoryVerdict | undefined): void {
  if (verdict) builder.paragraph(verdict.sentences.join(" "), verdict.isWarning ? "caution" : undefined);
  const idle = idleTargetSentence(answers);
  if (idle) builder.paragraph(idle, "caution");
  addOpenQuestions(builder, answers, MOST_QUESTIONS);
}

/** What the plan saves against today's, or else against the nearest thing to it. */
export function savingSentences({ answer, plans }: ComparedItem): string[] {
  const solution = answer.solution!;
  const { problem, rows, best } = solution;
  const [first] = rows;
  const atFirstPrice =
    first.plan && !first.obstacle && first !== best ? { ...solution, best: { ...first, plan: first.plan } } : undefined;
  const others: [Attempt | undefined, string][] = [
    [plans!.current, "your current policy"],
    problem.objective === "joint"
      ? [plans!.nonIntegrated, "buyer and supplier each planning alone"]
      : [atFirstPrice, "the best order with no discount"],
  ];
  return others.flatMap(([other, name]) => {
    const saving = savingAgainst(other, solution);
    if (!saving) return [];
    const size = `${money(Math.abs(saving.amount))} a year (${display(Math.abs(saving.share), "percent")})`;
    return saving.amount > -0.005
      ? `It saves ${size} against ${name}.`
      : `It costs ${size} more than ${name}, ${problem.scarcity ? "which takes more of the budget or space" : "which misses a limit or a target"}.`;
  });
}

export function addItemPage(builder: BlockBuilder, { item, answer, verdict, comparison, data }: ReportRequest): void {
  const { solution, name } = answer;
  const savings = savingSentences(comparison);
  builder.paragraph((name === null ? "" : `${name}: `) + sentence(solution), "title");
  if (name === null) addDate(builder, data);
  if (answer.line) {
    builder.paragraph(lineSentence(answer)!, answer.line.daysShort === undefined ? undefined : "caution");
  }
  builder.paragraph(
    savings.join(" ") || "No saving is shown, since no Current order quantity is given to compare with.",
  );
  if (name === null) addCautions(builder, [answer], verdict);
  const used = inputLines(item).filter(({ source }) => source !== "Left out");
  addSides(builder, "The decision", keyFigures(solution), used.map(assumptionOf));
  builder.section();
  for (const note of bestLine({ ...answer, questions: [], warnings: name === null ? [] : answer.warnings }).notes()) {
    builder.paragraph(note);
  }
}

/** "3 to 21 days": what the items' own rows give for an input, on the offers that were chosen. */
function rangeOf(key: InputKey, { items }: Data, list: readonly ListedItem[]): string | undefined {
  const readings = list.flatMap(({ index: place, answer }) => {
    // The list may hold only some of the items.
    const { index = place, supplier }: Partial<Planned> = answer;
    const offer = items[index].find((each) => each.supplier === supplier) ?? items[index][0];
    return offer.own.readings.filter((reading) => reading.key === key);
  });
  if (readings.length === 0) return undefined;
  if (readings[0].choice !== undefined) return listed([...new Set(readings.map(amountText))], 2);
  const size = (reading: Reading): number => standardValue(reading, USUAL_CALENDAR);
  const least = readings.reduce((one, other) => (size(other) < size(one) ? other : one));
  const most = readings.reduce((one, other) => (size(other) > size(one) ? other : one));
  const rounded = (reading: Reading): Reading =>
    reading.series ? { ...reading, value: Number(reading.value.toPrecision(3)) } : reading;
  const unit = unitText(most);
  const upper = amountText(rounded(most));
  return size(least) === size(most) ? upper : `${amountText(rounded(least)).replace(unit, "").trim()} to ${upper}`;
}

/** The inputs that all items share, and the range of each that has a column. One item's price levels are not the list's. */
function catalogueAssumptions(item: Item, data: Data, list: readonly ListedItem[]): Assumption[] {
  const shared = sharedReadings(data);
  return inputLines(item).flatMap((line): Assumption[] => {
    const key = INPUT_KEYS.find((each) => INPUTS[each].label === line.input);
    const reading = key && item.given.inputs.layer.readings.get(key);
    if (!key || line.source === "Left out") return [];
    if (!reading || reading === shared.get(key)) return [assumptionOf(line)];
    return [[line.input, rangeOf(key, data, list) ?? line.text, quoted(reading.provenance.label)]];
  });
}

function addRunningOut(builder: BlockBuilder, { runningOut }: Orders): void {
  if (runningOut.length === 0) return;
  const names = runningOut.map(({ name, description }) => description ?? name!);
  const items = counted(names.length, "item");
  builder.paragraph(
    `${items} will run out before a delivery can arrive: ${listed(names, MOST_RUNNING_OUT)}.`,
    "caution",
  );
}

/** What is spent with each supplier, the largest first. */
function addSuppliers(builder: BlockBuilder, list: readonly ListedItem[], orders: Orders | undefined): void {
  const bySupplier = new Map<string, ListedItem[]>();
  for (const item of largest(list, "cost")) addTo(bySupplier, item.answer.supplier ?? "No supplier", item);
  if (bySupplier.size < 2) return;
  const cost = (items: readonly ListedItem[]): number => totalsOf(items).cost!;
  const ranked = [...bySupplier].sort(([, one], [, other]) => cost(other) - cost(one));
  const rest = ranked.length > MOST_SUPPLIERS + 1 ? ranked.splice(MOST_SUPPLIERS) : [];
  if (rest.length > 0) ranked.push([`${rest.length} others`, rest.flatMap(([, items]) => items)]);
  const rows = [...ranked, ["Total", ranked.flatMap(([, items]) => items)] as const].map(([name, items]) => {
    const today = items.reduce((sum, { answer: { line } }) => sum + (line?.order ? line.quantity * line.price : 0), 0);
    const { stockValue = null, saving = null } = totalsOf(items);
    return [name, items.length, orders ? today : null, stockValue, cost(items), saving];
  });
  const columns: Table["columns"] = [
    { heading: "Supplier", format: "text" },
    { heading: "Items", format: "whole" },
    ...["To order today", "Stock value", "Yearly cost", "Saving"].map((heading) => ({
      heading,
      format: "money" as const,
    })),
  ];
  builder.section().text("By supplier", "section");
  builder.table(withoutEmptyColumns({ title: "By supplier", columns, rows, total: [ranked.length] }));
}

export function addCataloguePage(
  builder: BlockBuilder,
  list: readonly ListedItem[],
  { item, data, verdict }: ReportRequest,
): void {
  const answers = list.map(({ answer }) => answer);
  const caveat = totalsCaveat(list);
  builder.paragraph(`Order plan: ${tally(answers)}`, "title");
  addDate(builder, data);
  if (caveat) builder.paragraph(`${caveat} The sheet JELS Plan says why.`);
  const orders = ordersOf(answers);
  for (const text of [...(orders ? [ordersSentence(orders)] : []), ...acrossItemsSentences(answers)]) {
    builder.paragraph(text);
  }
  if (orders) addRunningOut(builder, orders);
  addCautions(builder, answers, verdict);
  addSides(builder, "The totals", totalFigures(list), catalogueAssumptions(item, data, list));
  addSuppliers(builder, list, orders);
  const bySaving = largest(list, "saving");
  const top = (bySaving.length > 0 ? bySaving : largest(list, "cost")).slice(0, TOP_ITEMS);
  const table = planTable(top);
  const columns = headings(table).filter((heading) => !["Supplier", "ABC class", NEEDS_A_LOOK].includes(heading));
  builder.section().text(bySaving.length > 0 ? "The biggest savings" : "The items that cost most", "section");
  const rows = table.rows.map((row, index) =>
    index === top.length && top.length < list.length ? [`These ${top.length}`, ...row.slice(1)] : row,
  );
  builder.table(pickColumns({ ...table, rows }, columns));
}
