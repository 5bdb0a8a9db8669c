import { dayText } from "../cells";
import { compareCodes, compareText, type Data, itemKey, type LoggedLine, orderKey, placeKey } from "../data";
import { addTo } from "../model";
import { bySupplier, type Planned } from "../planning";
import type { Exchange, TrackedLine } from "../problems";
import type { Review } from "./review";

export interface PurchaseOrder {
  number: string;
  supplier?: string;
  location?: string;
  day: number;
  lines: { line: LoggedLine; packSize?: number; exchange?: Exchange }[];
}

/** An order that was written, and is neither marked as placed nor in the workbook's figures. */
export interface Draft {
  number: string;
  supplier?: string;
  day: number;
  lines: LoggedLine[];
  value: number;
  /** It is what would be written now. */
  isCurrent: boolean;
}

function isDraft({ line, settled }: TrackedLine): boolean {
  return line.state === "written" && !settled;
}

function dueLines(answers: readonly Planned[]): Planned[][] {
  return bySupplier(answers.filter(({ line }) => line?.order).map((answer) => ({ answer })))
    .map((group) => group.map(({ answer }) => answer).sort(compareCodes))
    .sort(([one], [other]) => compareText(orderKey(one), orderKey(other)));
}

export function draftsOf({ log, day: today }: Review, answers: readonly Planned[]): Draft[] {
  const byNumber = new Map<string, LoggedLine[]>();
  for (const { line } of log.filter(isDraft)) addTo(byNumber, line.number, line);
  const due = new Map(byNumber.size > 0 ? dueLines(answers).map((group) => [orderKey(group[0]), group]) : []);
  return Array.from(byNumber, ([number, lines]) => {
    const [{ supplier, stock }] = lines;
    const now = (due.get(orderKey(lines[0])) ?? []).map((answer) => `${placeKey(answer)}\n${answer.line!.quantity}`);
    const then = lines.map((line) => `${placeKey(line)}\n${line.quantity}`);
    const value = lines.reduce((sum, { quantity, unitPrice = 0 }) => sum + quantity * unitPrice, 0);
    const isCurrent = stock.day === today && String(now.sort()) === String(then.sort());
    return { number, supplier, day: stock.day, lines, value, isCurrent };
  });
}

/** An order that is written again keeps its number. No other number is used twice, here or in the workbook's own list. */
function numberer({ log, day }: Review, answers: readonly Planned[]): (key: string) => string {
  const listed = answers.flatMap(({ line }) => line?.parts?.lines ?? []);
  const taken = new Set([...log.map(({ line }) => line), ...listed].map(({ number = "" }) => itemKey(number)));
  const drafts = new Map(log.filter(isDraft).map(({ line }) => [orderKey(line), line.number]));
  const numbered = (count: number): string => `PO-${dayText(day).slice(2).replaceAll("-", "")}-${count}`;
  let count = 0;
  return (key) => {
    if (drafts.has(key)) return drafts.get(key)!;
    do count++;
    while (taken.has(itemKey(numbered(count))));
    return numbered(count);
  };
}

/** Today's order to each supplier, numbered, and the review with them in its log in the place of earlier drafts. */
export function purchaseOrders(
  review: Review,
  answers: readonly Planned[],
  data: Data,
): { orders: PurchaseOrder[]; review: Review } {
  const numberFor = numberer(review, answers);
  const orders = dueLines(answers).map((group): PurchaseOrder => {
    const number = numberFor(orderKey(group[0]));
    const lines = group.map((answer) => {
      const { name, location, supplier, description, solution } = answer;
      const { quantity, price, parts, exchange, dueDate } = answer.line!;
      const stock = { day: data.today, onHand: parts!.onHand, onOrder: parts!.onOrder };
      const terms = { quantity, unitPrice: price || undefined, dueDate: dueDate! };
      const line: LoggedLine = { name, location, supplier, description, number, ...terms, state: "written", stock };
      return { line, packSize: solution!.problem.packSize, exchange };
    });
    return { number, supplier: group[0].supplier, location: group[0].location, day: data.today, lines };
  });
  const written = orders.flatMap(({ lines }) => lines.map(({ line }) => ({ line, toCome: 0 })));
  return { orders, review: { ...review, log: [...review.log.filter((each) => !isDraft(each)), ...written] } };
}
