import { quoted } from "../cells";
import { compareCodes, itemKey } from "../data";
import { addTo, figure } from "../model";
import { calendarDaysIn, moneyPerUnit } from "../problems";
import { arrivalOf, dayUsedUp, HORIZON, lotOf } from "../schedule";
import { roundDownToPack } from "../solver";
import { amended, type Member, noted } from "./member";
import type { Transfer } from "./order-line";

/** A location with stock to spare, and how much of it is still not spoken for. */
interface Giver {
  member: Member;
  spare: number;
}

/** Moving saves the order, and the holding of those units until the giver would have used them, for at most a year. */
function paysToMove(quantity: number, { item: { given }, answer }: Member, giver: Giver): boolean {
  const { orderingCost, holdingRate, holdingCost } = answer.solution!.problem;
  const { supply } = giver.member.answer.line ?? {};
  const idle = supply ? Math.min(HORIZON, dayUsedUp(supply.sales, giver.spare)) / HORIZON : 1;
  const price = answer.line!.price;
  // What a location will never use is as good as money not spent.
  const saving = orderingCost + quantity * ((holdingRate * price + holdingCost) * idle + (supply ? 0 : price));
  return (given.value("transferCost") ?? 0) + quantity * (moneyPerUnit("transferUnitCost", given) ?? 0) <= saving;
}

/** The moves that take the place of one location's order, or else why there are none. */
function movesTo(taker: Member, givers: readonly Giver[]): Transfer[] | string {
  const {
    item: { given },
    answer: { line, location, solution },
  } = taker;
  const most = givers.reduce((best, each) => (each.spare > best.spare ? each : best));
  const elsewhere = `Stock lies elsewhere: ${quoted(most.member.answer.location!)} has an excess of ${figure(most.spare)}`;
  if (!given.reading("transferLeadTime")) {
    return `${elsewhere}. To move stock before buying, give a Transfer lead time.`;
  }
  const [arrives, supply] = [Math.round(calendarDaysIn(given.reading("transferLeadTime"), given)), line!.supply!];
  if (arrives > Math.max(arrivalOf(supply, 0), dayUsedUp(supply.sales, supply.position))) {
    return `${elsewhere}, but it would come too late.`;
  }
  const pack = solution!.problem.packSize ?? 1;
  let lacking = line!.lacking ?? line!.quantity;
  const moves: Transfer[] = [];
  for (const giver of [...givers].sort((one, other) => other.spare - one.spare)) {
    const quantity = Math.min(lacking, roundDownToPack(giver.spare, pack));
    // A few units that leave the order to be placed all the same are not worth a trip.
    if (quantity <= 0 || quantity < Math.min(lacking, lotOf(solution!)) / 4 || !paysToMove(quantity, taker, giver)) {
      continue;
    }
    moves.push({ from: giver.member.answer.location!, to: location!, quantity, arrives });
    giver.spare -= quantity;
    lacking -= quantity;
  }
  return moves.length > 0 ? moves : `${elsewhere}, but moving it does not pay.`;
}

function withMoves(member: Member, moves: readonly Transfer[], note: string | undefined): Member[] {
  const { line, location } = member.answer;
  const transfers = moves.filter(({ from, to }) => from === location || to === location);
  if (transfers.length === 0) {
    return note ? [amended(member, { line: { ...line!, elsewhere: note } })] : [];
  }
  const told = transfers.flatMap(({ from, to, quantity }) =>
    from === location ? `Send ${figure(quantity)} to ${quoted(to)}.` : [],
  );
  if (!line?.supply) return [noted(member, ...told)];
  const changes = transfers.map(({ to, quantity, arrives }) =>
    to === location ? { day: arrives, quantity } : { day: 0, quantity: -quantity },
  );
  const position = changes.reduce((sum, { quantity }) => sum + quantity, line.supply.position);
  const supply = { ...line.supply, transfers: changes, position };
  const isInTime = dayUsedUp(supply.sales, line.position!) >= changes[0].day;
  const daysShort = isInTime && position >= supply.sales.by(arrivalOf(supply, 0)) ? undefined : line.daysShort;
  return [amended(member, { line: { ...line, supply, transfers, daysShort, notes: [...line.notes, ...told] } })];
}

/**
 * The members whose lines change because one location is due while another holds excess. `stocked` have ordered nothing,
 * and `buying` are the same members with what they would buy. Whoever runs out first is served first.
 */
export function withTransfers(stocked: readonly Member[], buying: readonly Member[]): Member[] {
  const byItem = new Map<string, Member[]>();
  for (const member of buying) {
    if (member.answer.location !== undefined) addTo(byItem, itemKey(member.answer.name ?? ""), member);
  }
  return [...byItem.values()].flatMap((places) => {
    const inOrder = places.sort((one, other) => compareCodes(one.answer, other.answer));
    const givers = inOrder
      .filter(({ answer }) => answer.excess?.quantity && !answer.line?.quantity && !answer.line?.held)
      .map((member) => ({ member, spare: member.answer.excess!.quantity }));
    if (givers.length === 0) return [];
    const takers = inOrder.filter(({ answer }) => answer.line?.quantity);
    const [moves, notes] = [[] as Transfer[], new Map<Member, string>()];
    for (const taker of takers.sort((one, other) => one.answer.line!.daysOfCover! - other.answer.line!.daysOfCover!)) {
      const found = givers.some(({ spare }) => spare > 0) ? movesTo(taker, givers) : [];
      if (typeof found === "string") notes.set(taker, found);
      else moves.push(...found);
    }
    return inOrder.flatMap((member) => withMoves(stocked[member.answer.index], moves, notes.get(member)));
  });
}
