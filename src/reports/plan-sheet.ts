import { type ListedItem, totalsOf } from "../analysis";
import type { Block } from "../cells";
import { amountText, type Data, sharedReadings } from "../data";
import { counted, INPUTS, listed } from "../model";
import type { HistoryVerdict } from "../planning";
import { acrossItemsSentences } from "./across-items";
import { BlockBuilder } from "./block-builder";
import { idleTargetSentence, type KeyFigure, keyFiguresAmong, tally } from "./key-figures";
import { NEEDS_A_LOOK, planTable } from "./plan-table";
import { display, headings } from "./table";

const MOST_QUESTIONS = 3;
const WIDEST_TEXT = 32;

/** "Ordering cost 50 per order", for each input that all items share. */
export function sharedAssumptions(data: Data): string[] {
  return sharedReadings(data)
    .all()
    .map((reading) => `${INPUTS[reading.key].label} ${amountText(reading)}`);
}

/** A catalogue's totals, those that it has. */
export function totalFigures(items: readonly ListedItem[]): KeyFigure[] {
  const { cost, purchases, stockValue, orders, saving } = totalsOf(items);
  const sharesOrders = items.some(({ answer }) => answer.shared ?? answer.line);
  return keyFiguresAmong([
    [purchases ? "Cost a year, with purchases" : "Cost a year", cost, "money"],
    ["Saving against current policy", saving, "money"],
    ["Average stock value", stockValue, "money"],
    [sharesOrders ? "Order lines a year" : "Orders a year", orders, "whole"],
  ]);
}

/** What the totals leave out, if anything. */
export function totalsCaveat(items: readonly ListedItem[]): string | undefined {
  const unsolved = items.filter(({ answer }) => answer.faults.length > 0).length;
  const unpriced = items.filter(({ cost, price }) => cost !== undefined && price === undefined).length;
  const gaps = [
    ...(unsolved > 0 ? [`${counted(unsolved, "item")} not solved`] : []),
    ...(unpriced > 0 && unpriced + unsolved < items.length
      ? [`the purchases of ${counted(unpriced, "item")} with no price`]
      : []),
  ];
  return gaps.length > 0 && unsolved < items.length ? `The totals leave out ${listed(gaps)}.` : undefined;
}

/** JELS Plan. A question that concerns many items stands once, above the list. */
export function planBlock(items: readonly ListedItem[], data: Data, verdict: HistoryVerdict | undefined): Block {
  const answers = items.map(({ answer }) => answer);
  const table = planTable(items);
  const totals = totalFigures(items).map(({ name, value, format }) => `${name}: ${display(value, format)}.`);
  const basis = [...sharedAssumptions(data), ...table.alike];
  const builder = new BlockBuilder(true).paragraph(tally(answers), "title");
  if (totals.length > 0) builder.paragraph([...totals, totalsCaveat(items) ?? ""].join(" ").trim());
  if (basis.length > 0) builder.paragraph(`For all items: ${basis.join("; ")}.`, "caption");
  const idle = idleTargetSentence(answers);
  if (idle) builder.paragraph(idle, "caution");
  for (const text of acrossItemsSentences(answers)) builder.paragraph(text);
  if (verdict?.isWarning) builder.paragraph(verdict.sentences.join(" "), "caution");
  for (const text of table.questions.slice(0, MOST_QUESTIONS)) builder.paragraph(text, "caution");
  const more = table.questions.length - MOST_QUESTIONS;
  if (more > 0) builder.paragraph(`JELS Summary has ${counted(more, "more question")}, under Notes.`, "caution");
  for (const text of table.common) builder.paragraph(text);
  const span = builder.table(table, true);
  const concerns = headings(table).indexOf(NEEDS_A_LOOK);
  if (concerns >= 0) builder.wrap({ top: span.top + 1, left: concerns, height: items.length, width: 1 });
  // The total stays out of the filter, so that sorting leaves it last.
  const filter = { ...span, height: items.length + 1 };
  const printArea = { top: 0, left: 0, height: builder.height, width: span.width };
  return builder.finish("plan", { filter, printArea }, (widths) =>
    widths.map((width, column) => (column === concerns ? WIDEST_TEXT : Math.min(width, WIDEST_TEXT))),
  );
}
