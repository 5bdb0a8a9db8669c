import { compareCodes } from "../data";
import { mapInSteps } from "../model";
import { stockToday } from "../problems";
import { plannedLots } from "../schedule";
import { stockLine, withLot } from "./due-line";
import { withExcess } from "./excess";
import { amended, bySupplier, type Member, noted, updated } from "./member";
import { orderTermsOf } from "./order-terms";
import { supplierOrder } from "./supplier-order";
import { toppedUp } from "./top-up";
import { withTransfers } from "./transfers";

function withPosition(members: readonly Member[]): Member[] {
  return members
    .filter(({ answer }) => answer.line?.position !== undefined)
    .sort((one, other) => compareCodes(one.answer, other.answer));
}

/** One supplier's members as they must be planned: those on its shared order together, and each other alone. */
function plannedTogether(members: readonly Member[]): Member[][] {
  const usable = withPosition(members).filter(({ answer }) => !answer.line!.isDiscontinued);
  const isSharing = ({ answer }: Member): boolean => answer.line!.supply!.round !== undefined;
  return [usable.filter(isSharing), ...usable.filter((member) => !isSharing(member)).map((member) => [member])];
}

/** Each with the first period of its schedule. A held line never calls a shared order. */
function withDueLines(usable: readonly Member[]): Member[] {
  const lots = plannedLots(
    usable.map(({ answer }) => answer.line!.supply!),
    "today",
  );
  return usable.map((member, at) => amended(member, { line: withLot(member.answer.line!, lots[at][0]) }));
}

/** One supplier's members with their lines topped up, and on their order. */
function onOneOrder(members: readonly Member[]): Member[] {
  if (!members.some(({ answer }) => answer.line?.quantity)) return [];
  const usable = withPosition(members);
  const due = usable.map(({ answer }) => ({ solution: answer.solution!, line: answer.line! }));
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
  const isByValue = given.has("minimumOrderValue") || given.has("freeFreightAbove");
  const hangsOnOthers = isExcerpt && (isByValue || given.reading("transferLeadTime") !== undefined);
  const refusal = {
    faults: [
      {
        message: `Today's order depends on ${isByValue ? "the supplier's other items" : "the other locations"}. ${PASS_THE_TABLE}`,
      },
    ],
    notes: [],
    questions: [],
  };
  return amended(member, {
    line: stockLine(member, hangsOnOthers ? refusal : stock),
    questions: stock.questions.length > 0 ? [...answer.questions, ...stock.questions] : answer.questions,
  });
}

function* dueOf(members: readonly Member[]): Generator<undefined, Member[]> {
  const due = yield* mapInSteps(bySupplier(members).flatMap(plannedTogether), withDueLines);
  return updated(members, due.flat());
}

/** Gives every item its line, where the workbook gives stock. A bad item is left out, and never stops its supplier's order. */
export function* orderToday(all: readonly Member[], isExcerpt: boolean): Generator<undefined, Member[]> {
  const stocked = yield* mapInSteps(all, (member) => withExcess(withLine(member, isExcerpt)));
  const buying = yield* dueOf(stocked);
  const moved = withTransfers(stocked, buying);
  const due = moved.length > 0 ? yield* dueOf(updated(stocked, moved)) : buying;
  return updated(due, (yield* mapInSteps(bySupplier(due), onOneOrder)).flat());
}

export const PASS_THE_TABLE = "Pass the whole table in place of one row.";
