import { compareCodes, type Data, decisionsFor, orderKey, type ReviewEntry } from "../data";
import { figure, SLACK, USUAL_CALENDAR, withDecimals } from "../model";
import { orderedSince } from "../problems";
import { priceAt, upToABreak } from "../schedule";
import { roundUpToPack } from "../solver";
import { stockAhead } from "./line-ahead";
import { amended, bySupplier, type Member, updated } from "./member";
import { type OrderLine, reorderPointOf } from "./order-line";
import { orderTermsOf } from "./order-terms";
import { supplierOrder } from "./supplier-order";

function money(value: number): string {
  return withDecimals(value, 2);
}

/** The days that the item's position would last, with its transfers and this many more. */
export function coverAfter(quantity: number, { item, answer: { line, solution } }: Member): number {
  const units = Math.max(0, (line!.supply?.position ?? line!.position!) + quantity);
  const ahead = stockAhead(item, { ...line!, questions: [] }, solution);
  return (ahead ? ahead.yearsOf(units) : units / solution!.problem.demand) * item.given.calendar.daysPerYear;
}

/** The item's own terms that this quantity goes against. */
function breachesOf(quantity: number, { answer: { line, solution } }: Member): string[] {
  const { position, isDiscontinued } = line!;
  const { levels, packSize, minimumOrder = 0, maximumOrder = Infinity, maximumStock = Infinity } = solution!.problem;
  const least = Math.max(minimumOrder, levels[0].from);
  const whole = packSize ? roundUpToPack(quantity, packSize) : quantity;
  const peak = position! + quantity - (solution!.problem.leadTimeDemand ?? 0);
  if (quantity === 0) return [];
  return [
    ...(isDiscontinued ? ["The item is discontinued or blocked."] : []),
    ...(quantity < least ? [`It is under the Minimum order of ${figure(least)}.`] : []),
    ...(quantity > maximumOrder ? [`It is over the Maximum order of ${figure(maximumOrder)}.`] : []),
    ...(whole > quantity * (1 + SLACK) ? [`It is not whole packs of ${figure(packSize!)}; ${figure(whole)} is.`] : []),
    ...(peak > maximumStock ? [`It takes stock over the Maximum stock of ${figure(maximumStock)}.`] : []),
  ];
}

/** What ordering this many, and not the suggested quantity, does to the price and the stock. */
function effectsOf(quantity: number, suggested: number, { answer: { line, solution } }: Member): string[] {
  const { problem, best } = solution!;
  const [price, before] = [priceAt(quantity, problem), priceAt(suggested, problem)];
  const [more, spent] = [quantity - suggested, quantity * price - suggested * before];
  const point = reorderPointOf(best.plan, problem);
  const cheaper = upToABreak(quantity, line!.position!, problem);
  // The further units wait until those before them are sold.
  const years = (Math.max(0, line!.position! - (problem.leadTimeDemand ?? 0)) + suggested + more / 2) / problem.demand;
  const holding = more * (problem.holdingRate * price + problem.holdingCost) * years;
  const change = quantity > 0 && suggested > 0 ? quantity * (price - before) : 0;
  if (more === 0) return [];
  return [
    ...(Math.abs(spent) >= 0.005 ? [`That is ${money(Math.abs(spent))} ${spent > 0 ? "more" : "less"} to pay.`] : []),
    ...(Math.abs(change) >= 0.005
      ? [
          `The unit price goes from ${money(before)} to ${money(price)}, which ${change > 0 ? "costs" : "saves"} ${money(Math.abs(change))}.`,
        ]
      : []),
    ...(cheaper > quantity ? [`${figure(cheaper)} would cost less in all.`] : []),
    ...(holding >= 0.5 ? [`Holding the extra costs about ${figure(Math.round(holding))}.`] : []),
    ...(more < 0 && point !== undefined && line!.position! + quantity <= point
      ? [`It stays under its reorder point of ${figure(Math.ceil(point))}, so it may run short.`]
      : []),
  ];
}

/** A quantity that was ordered some other way, and has shown up in the stock figures, must not be ordered again. */
function hasShownUp({ finalQuantity, stock }: ReviewEntry, { item, answer: { line, solution } }: Member): boolean {
  if (!finalQuantity || !stock) return false;
  const perDay = solution!.problem.demand / USUAL_CALENDAR.daysPerYear;
  return orderedSince(stock, line!.parts!, item.given, perDay, false).likely >= finalQuantity / 2;
}

/** What is left over once the supplier has had today's order is not sent after it unasked. */
function afterPlacing(line: OrderLine, number: string): OrderLine {
  const { quantity, price, reasons } = line;
  const why = `${number} was placed with this supplier today`;
  const held = reasons[0] === "due" ? { why, quantity, price, isAfterPlacing: true } : undefined;
  return { ...line, quantity: 0, price: 0, reasons: [], lacking: undefined, held };
}

function decidedLine(member: Member, entry: ReviewEntry | undefined, placedToday: string | undefined): OrderLine {
  const { solution } = member.answer;
  const line =
    placedToday && member.answer.line!.quantity > 0
      ? afterPlacing(member.answer.line!, placedToday)
      : member.answer.line!;
  if (!entry || (entry.finalQuantity ?? entry.mistyped) === undefined) return line;
  if (hasShownUp(entry, member)) return { ...line, spentFinal: entry.finalQuantity };
  const [quantity, suggested] = [entry.finalQuantity ?? 0, line.quantity || (line.held?.quantity ?? 0)];
  return {
    ...line,
    quantity,
    price: priceAt(quantity, solution!.problem),
    held: undefined,
    faults: entry.mistyped ? [...line.faults, entry.mistyped.fault] : line.faults,
    final: {
      quantity: entry.finalQuantity,
      suggested: line,
      breaches: breachesOf(quantity, member),
      effects: entry.mistyped ? [] : effectsOf(quantity, suggested, member),
    },
  };
}

function onOneOrder(data: Data, members: readonly Member[], placed: ReadonlyMap<string, string>): Member[] {
  const usable = members
    .filter(({ answer }) => answer.line?.position !== undefined)
    .sort((one, other) => compareCodes(one.answer, other.answer));
  const lines = usable.map((member) => ({
    solution: member.answer.solution!,
    line: decidedLine(member, decisionsFor(data, member.answer.index)?.entry, placed.get(orderKey(member.answer))),
  }));
  if (lines.every(({ line }, at) => line.quantity === usable[at].answer.line!.quantity)) {
    return lines.map(({ line }, at) => amended(usable[at], { line }));
  }
  const before = usable.find(({ answer }) => answer.line!.order)?.answer.line!.order;
  const order = supplierOrder(members[0].answer, lines, orderTermsOf(usable), "buyer");
  if (before && Math.abs(order.freight - before.freight) >= 0.005) {
    order.freightChange = `Freight goes from ${money(before.freight)} to ${money(order.freight)}.`;
    order.notes.unshift(order.freightChange);
  }
  return lines.map(({ line }, at) =>
    amended(usable[at], { line: { ...line, order: line.quantity > 0 ? order : undefined } }),
  );
}

/** Gives the buyer the last word. Prices, totals and freight follow her quantities; the other lines stay as suggested. */
export function withFinalQuantities(data: Data, members: Member[]): Member[] {
  if (!data.decisions || data.asOf !== undefined) return members;
  const today = data.decisions.log.filter(({ state, stock }) => state === "placed" && stock.day === data.today);
  const placed = new Map(today.map((line) => [orderKey(line), line.number]));
  return updated(
    members,
    bySupplier(members).flatMap((group) => onOneOrder(data, group, placed)),
  );
}
