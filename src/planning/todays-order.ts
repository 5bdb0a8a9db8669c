import { compareCodes } from "../data";
import { stockToday } from "../problems";
import type { Live } from "./basket";
import { stockAhead } from "./line-ahead";
import { amended, bySupplier, type Member, noted, updated } from "./member";
import { orderLine, reorderPointOf } from "./order-line";
import { orderTermsOf } from "./order-terms";
import { supplierOrder } from "./supplier-order";
import { toppedUp } from "./top-up";

/**
 * Items that share only their freight wait until one of them is down to its reorder point. The order then has each that
 * would get there before the next one.
 */
function whenCalledFor(members: readonly Member[]): Live[] {
  const isDownTo = ({ answer: { line, solution } }: Member, more: number): boolean =>
    line!.quantity > 0 &&
    line!.position! <= (reorderPointOf(solution!.best.plan, solution!.problem) ?? 0) + more + 1e-6;
  const waits = ({ item, answer }: Member): boolean =>
    answer.solution!.problem.together?.keepsPoint === true && !item.given.has("orderCycle");
  const isCalled = members.some((member) => (waits(member) ? isDownTo(member, 0) : member.answer.line!.quantity > 0));
  return members.map((member) => {
    const { line, solution, shared } = member.answer;
    const isOn = !waits(member) || (isCalled && isDownTo(member, solution!.best.plan.orderQuantity / shared!.multiple));
    return {
      solution: solution!,
      line: isOn ? line! : { ...line!, quantity: 0, price: 0, lacking: undefined, reasons: [] },
    };
  });
}

/** One supplier's members with their lines topped up, and on their order. */
function onOneOrder(members: readonly Member[]): Member[] {
  const usable = members
    .filter(({ answer }) => answer.line?.position !== undefined)
    .sort((one, other) => compareCodes(one.answer, other.answer));
  const due = whenCalledFor(usable);
  if (!due.some(({ line }) => line.quantity > 0)) return due.map(({ line }, at) => amended(usable[at], { line }));
  const terms = orderTermsOf(usable);
  const lines = toppedUp(due, terms.freight, terms.minimumValue);
  const order = supplierOrder(members[0].answer, lines, terms, "JELS");
  return lines.map(({ line }, at) =>
    amended(noted(usable[at], ...terms.notes), { line: line.quantity > 0 ? { ...line, order } : line }),
  );
}

function withLine(member: Member, isExcerpt: boolean): Member {
  const {
    item: { given },
    answer,
  } = member;
  const stock = answer.isIdle ? undefined : stockToday(given, answer.solution?.problem.demand);
  if (!stock) return member;
  const hangsOnOthers = isExcerpt && (given.has("minimumOrderValue") || given.has("freeFreightAbove"));
  const refusal = {
    faults: [{ message: `Today's order depends on the supplier's other items. ${PASS_THE_TABLE}` }],
    notes: [],
    questions: [],
  };
  const line = orderLine(
    hangsOnOthers ? refusal : stock,
    answer.solution,
    given.calendar.daysPerYear,
    stockAhead(member.item, stock, answer.solution),
  );
  return amended(member, {
    line: given.exchange ? { ...line, exchange: given.exchange } : line,
    questions: stock.questions.length > 0 ? [...answer.questions, ...stock.questions] : answer.questions,
  });
}

/** Gives every item its line, where the workbook gives stock. A bad item is left out, and never stops its supplier's order. */
export function orderToday(all: readonly Member[], isExcerpt: boolean): Member[] {
  const members = all.map((member) => withLine(member, isExcerpt));
  return updated(members, bySupplier(members).flatMap(onOneOrder));
}

export const PASS_THE_TABLE = "Pass the whole table in place of one row.";
