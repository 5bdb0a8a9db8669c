import type { Draft, Review, ReviewLine } from "../analysis";
import { type Block, dayText, REVIEW_HEADINGS, type Value, withStampFacts } from "../cells";
import { counted, figure, listed } from "../model";
import { RECENT_WEEKS } from "../problems";
import type { Answer } from "../planning";
import { datedFlags } from "./action-text";
import { BlockBuilder, tableWidths } from "./block-builder";
import { addOpenQuestions } from "./open-questions";
import { type Orders, ordersOf, ordersSentence } from "./orders";
import { withEveryRowSized } from "./sized-rows";
import { type Column, type Format, headings, money, pickColumns, type Table } from "./table";
import { finalSentences, stockFlags, whyOrdered } from "./why";

/** A final quantity holds until it is placed or cleared, so one from another day must not pass unseen. */
export function isCarriedOver({ decidedOn, finalQuantity }: ReviewLine, today: number): boolean {
  return finalQuantity !== undefined && decidedOn !== undefined && decidedOn !== today;
}

/** What the buyer's quantity costs or breaks. */
export function decisionSentences(line: ReviewLine, today: number): string[] {
  const { answer, decidedOn } = line;
  return [
    ...(isCarriedOver(line, today) ? [`Your quantity is from ${dayText(decidedOn!)}: check it.`] : []),
    ...(answer?.line.position === undefined ? [] : finalSentences(answer.line)),
  ];
}

/** Why JELS suggests what it does. */
export function reviewReason({ answer, whyUnused, atStake, value }: ReviewLine): string {
  if (!answer) return whyUnused!;
  if (answer.line.position === undefined) {
    return [...(answer.solution ? [] : ["It has no plan; JELS Plan says why."]), ...stockFlags(answer)].join(" ");
  }
  const line = answer.line.final?.suggested ?? answer.line;
  const dated = datedFlags(answer);
  const isOfOrder = /^(Order|Hold)$/.test(answer.actions?.[0]?.kind ?? "Order");
  const stake = isOfOrder || atStake === value ? [] : [`About ${money(atStake)} is at stake.`];
  if (line.held?.quantity) {
    return [
      `${answer.name} ${answer.line.final ? "was" : "is"} held, because ${line.held.why}.`,
      ...dated,
      ...stake,
    ].join(" ");
  }
  if (line.quantity === 0 && !isOfOrder) return [...dated, ...stake].join(" ");
  return [whyOrdered({ ...answer, line: { ...line, spentFinal: undefined } }), ...stake].join(" ");
}

/** "New", or "Was 96". */
export function changeText({ suggested, earlier }: ReviewLine): string | undefined {
  if (earlier === undefined || suggested === undefined || earlier === suggested) return undefined;
  return earlier === 0 ? "New" : `Was ${figure(earlier)}`;
}

export function changesSentence({ lines, dropped }: Review): string | undefined {
  const changes = lines.flatMap((line) => (changeText(line) === undefined ? [] : [line]));
  const fresh = changes.filter(({ earlier }) => earlier === 0).length;
  const parts = [
    ...(fresh > 0 ? [`${figure(fresh)} new`] : []),
    ...(changes.length > fresh ? [`${figure(changes.length - fresh)} changed`] : []),
    ...(dropped ? [`${figure(dropped)} no longer due`] : []),
  ];
  return parts.length > 0 ? `Since the last solve: ${listed(parts)}.` : undefined;
}

/** What the orders break, and what the buyer's quantities did to their freight. */
function orderWarnings(orders: Orders): string[] {
  return orders.bySupplier.flatMap(({ order: { supplier = "The order", location, breaches, freightChange } }) => {
    const said = [...breaches, ...(freightChange ? [freightChange] : [])];
    return said.length > 0 ? `${supplier}${location ? ` for ${location}` : ""}: ${said.join(" ")}` : [];
  });
}

function carriedOverSentence({ lines, day }: Review): string | undefined {
  const names = lines.filter((line) => isCarriedOver(line, day)).map(({ name }) => name ?? "");
  return names.length > 0
    ? `The final quantity of ${listed(names, 4)} is from an earlier day, and still holds. Check it, or clear it.`
    : undefined;
}

function unplacedSentence(drafts: readonly Draft[]): string {
  const numbers = listed(
    drafts.map(({ number }) => number),
    4,
  );
  const [is, it] = drafts.length > 1 ? ["are", "they are"] : ["is", "it is"];
  return `${numbers} ${is} written and not marked as placed, so ${it} not counted as on order.`;
}

function straysSentence({ strays }: Review): string | undefined {
  const lines = strays.map(({ number, name, location }) => `${name}${location ? ` for ${location}` : ""} on ${number}`);
  return lines.length > 0
    ? `No item matches ${listed(lines, 4)}, so what was placed is not counted as on order. If a code or a location has a new name, change it on JELS Order log too, or it may be ordered twice. Otherwise delete the row.`
    : undefined;
}

function lastChanceSentence({ lastChances }: Review): string | undefined {
  const orders = lastChances.map(
    ({ name, location, day }) => `${name}${location ? ` for ${location}` : ""} on ${dayText(day)}`,
  );
  return orders.length > 0
    ? `Order ${listed(orders, 4)}, ahead of a price rise or a closure. If you order only once a week, give a Review period of 7 days, and today's order will cover that.`
    : undefined;
}

export function placedSentence({ log }: Review): string | undefined {
  const lines = log.filter(({ toCome }) => toCome > 0).length;
  return lines > 0
    ? `${counted(lines, "placed line")} ${lines > 1 ? "count" : "counts"} as on order until your own figures show ${lines > 1 ? "them" : "it"}.`
    : undefined;
}

interface ReviewColumn extends Column {
  key: string;
  width: number;
  value: (line: ReviewLine, today: number) => Value | undefined;
  /** Left off the sheet where no line has one. */
  isOptional?: boolean;
}

function column(
  heading: string,
  key: string,
  format: Format,
  width: number,
  value: ReviewColumn["value"],
): ReviewColumn {
  return { heading, key, format, width, value };
}

const optional = (each: ReviewColumn): ReviewColumn => ({ ...each, isOptional: true });
const { name, description, location, supplier, onHand, onOrder, earlier, suggested, final, note } = REVIEW_HEADINGS;
const REASON = "Reason";

/** The widths add up to a laptop's screen. */
// prettier-ignore
const COLUMNS: readonly ReviewColumn[] = [
  column(name, "item", "text", 10, (line) => line.name),
  optional(column(description, "description", "text", 18, (line) => line.description)),
  optional(column(location, "location", "text", 10, (line) => line.location)),
  optional(column(supplier, "supplier", "text", 13, (line) => line.supplier)),
  column("Action", "action", "text", 9, (line) => line.action),
  column(onHand, "onHand", "general", 8, (line) => line.answer?.line.parts?.onHand),
  column(onOrder, "onOrder", "general", 8, (line) => line.answer?.line.parts?.onOrder),
  optional(column(`Sold in ${RECENT_WEEKS} weeks`, "recentSales", "whole", 9, (line) => line.sales)),
  optional(column(earlier, "lastSuggested", "general", 8, (line) => line.earlier)),
  column(suggested, "suggested", "general", 12, (line) => line.suggested),
  column(final, "finalQuantity", "general", 10, (line) => line.mistyped?.text ?? line.finalQuantity),
  column("Days of cover", "daysOfCover", "whole", 9, (line) => line.coverDays),
  column("Value", "value", "money", 10, (line) => line.value || undefined),
  column(note, "note", "text", 13, (line) => line.note),
  column(REASON, "reason", "text", 42, (line, today) => [...decisionSentences(line, today), reviewReason(line)].join(" ")),
];

/** Off to the right, and not printed: by these a quantity from another day is told from one just typed. */
const MEMORY: readonly ReviewColumn[] = [
  column(REVIEW_HEADINGS.decided, "", "general", 10, (line) => line.finalQuantity),
  column(REVIEW_HEADINGS.decidedOn, "", "text", 12, ({ decidedOn }) => decidedOn && dayText(decidedOn)),
].map(optional);

function tableOf({ lines, day }: Review, columns: readonly ReviewColumn[]): Table {
  return { title: "Review", columns, rows: lines.map((line) => columns.map(({ value }) => value(line, day) ?? null)) };
}

/** Its columns never change. */
export function reviewTable(review: Review): Table {
  return tableOf(review, COLUMNS);
}

export function reviewRecords(review: Review): Record<string, Value>[] {
  return reviewTable(review).rows.map((row) => Object.fromEntries(COLUMNS.map(({ key }, at) => [key, row[at]])));
}

/** What must be seen before anything is sent. */
export function reviewWarnings(review: Review, orders: Orders, drafts: readonly Draft[]): string[] {
  return [
    ...review.logFaults.slice(0, 1),
    ...[straysSentence(review) ?? []].flat(),
    ...(drafts.length > 0 ? [unplacedSentence(drafts)] : []),
    ...[carriedOverSentence(review) ?? []].flat(),
    ...[lastChanceSentence(review) ?? []].flat(),
    ...orderWarnings(orders),
  ];
}

const MOST_WARNINGS = 5;
const ROW_POINTS = 18;
const WIDEST_CODE = 20;
const HOW = `Type under ${final} and ${note}, then press Solve sheet. To accept a held line, type its quantity.`;

/** JELS Review. */
export function reviewBlock(review: Review, answers: readonly Answer[], drafts: readonly Draft[]): Block {
  const orders = ordersOf(answers)!;
  const builder = new BlockBuilder(true).paragraph(`${dayText(review.day)}. ${ordersSentence(orders)}`, "title");
  const warnings = reviewWarnings(review, orders, drafts);
  for (const text of warnings.slice(0, MOST_WARNINGS)) builder.paragraph(text, "caution");
  if (warnings.length > MOST_WARNINGS) {
    builder.paragraph("JELS Orders has more under each supplier's total.", "caution");
  }
  addOpenQuestions(builder, answers, 2, ", on JELS Plan");
  builder.paragraph([changesSentence(review) ?? [], placedSentence(review) ?? [], HOW].flat().join(" "));

  const whole = tableOf(review, [...COLUMNS, ...MEMORY]);
  const shown = [...COLUMNS, ...MEMORY].filter(
    ({ isOptional }, at) => !isOptional || whole.rows.some((row) => row[at] !== null),
  );
  const table = pickColumns(
    whole,
    shown.map(({ heading }) => heading),
  );
  const span = builder.table(table, true);
  const body = { top: span.top + 1, height: table.rows.length };
  const printed = headings(table).indexOf(REASON) + 1;
  if (body.height > 0) {
    builder.wrap({ ...body, left: 0, width: printed });
    shown.forEach(({ heading }, left) => {
      const look =
        heading === final || heading === note ? "entry" : heading === earlier || left >= printed ? "muted" : undefined;
      if (look) builder.style({ ...body, left, width: 1, look });
    });
  }
  const more = {
    filter: body.height > 0 ? span : undefined,
    printArea: { top: 0, left: 0, height: builder.height, width: printed },
  };
  // Text wraps, but a figure or a code needs its room.
  const needed = tableWidths({ ...table, columns: shown.map(({ format }) => ({ heading: "", format })) });
  const widths = shown.map(({ heading, format, width }, at) =>
    format === "text" && heading !== name ? width : Math.max(width, Math.min(WIDEST_CODE, needed[at])),
  );
  const block = builder.finish("review", more, () => widths);
  return withStampFacts(
    withEveryRowSized(block, () => ROW_POINTS),
    { run: review.run, day: review.day },
  );
}
