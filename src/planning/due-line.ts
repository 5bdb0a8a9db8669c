import { dayText } from "../cells";
import { figure } from "../model";
import type { StockToday } from "../problems";
import {
  arrivalOf,
  dayUsedUp,
  HORIZON,
  lotOf,
  mostHeld,
  Needs,
  type PlannedLot,
  priceAt,
  type Supply,
  triggerOf,
} from "../schedule";
import { roundOf, supplyOf } from "./item-supply";
import { stockAhead } from "./line-ahead";
import type { Member } from "./member";
import type { OrderLine } from "./order-line";

/** A position this many times the most that the plan ever holds is far above its need. */
const OVERSTOCKED = 2;

/** An item's line before anything is ordered. */
export function stockLine(
  member: Member,
  { position, parts, isDiscontinued, faults, notes, questions }: StockToday,
): OrderLine {
  const { item, answer } = member;
  const [{ solution }, { exchange, calendar }] = [answer, item.given];
  if (!solution || position === undefined) return { quantity: 0, price: 0, reasons: [], faults, notes };
  const stock = { position, parts, faults, notes, questions };
  const ahead = stockAhead(item, stock, solution);
  const supply = supplyOf(item, solution, stock, ahead?.credit ?? 0);
  supply.round = roundOf(member, supply, ahead?.hold !== undefined);
  const { demand, leadTimeDemand, ordering } = solution.problem;
  const [point, arrival] = [triggerOf(solution), arrivalOf(supply, 0)];
  const daysOf = (units: number): number => (ahead ? ahead.yearsOf(units) : units / demand) * calendar.daysPerYear;
  const leadYears = (ahead?.leadTime ?? (leadTimeDemand ?? 0) / demand) + (arrival - supply.leadDays) / HORIZON;
  const short = leadYears * calendar.daysPerYear - daysOf(Math.max(0, position));
  const mostPlanned = point + (ordering?.rule === "cycle" ? 0 : lotOf(solution));
  return {
    position,
    parts,
    isDiscontinued,
    exchange,
    supply,
    dueDate: supply.today + Math.round(arrival),
    point,
    quantity: 0,
    price: 0,
    reasons: [],
    daysOfCover: daysOf(Math.max(0, position)),
    daysShort: (short > 1e-6 || position < 0) && !isDiscontinued ? short : undefined,
    held: ahead?.hold && !isDiscontinued ? { why: ahead.hold, quantity: 0, price: 0 } : undefined,
    accepted: ahead?.accepted,
    isOverstocked: position > OVERSTOCKED * mostPlanned && position > OVERSTOCKED * mostHeld(new Needs(supply)),
    faults,
    notes: [
      ...notes,
      ...(leadTimeDemand === undefined ? ["There is no Lead time, so delivery is taken to be at once."] : []),
      ...(ahead && position <= point && !new Needs(supply).isSelling(0)
        ? ["No demand is forecast before the next order could arrive."]
        : []),
      ...(supply.credit >= 0.5 && position < point
        ? [
            `It needs ${figure(Math.round(supply.credit))} fewer, for sales that will be lost before a delivery can arrive.`,
          ]
        : []),
    ],
  };
}

/** What is dated, and has a hand in the size of today's order. */
function datedReasons(supply: Supply, lasts: number): string[] {
  const { today, closures, priceChanges, solution } = supply;
  const closure = closures.find(({ from, until }) => from < lasts && lasts >= until);
  const change = priceChanges.find(({ from }) => from + supply.leadDays < lasts);
  const [now, then] = [solution.problem, change ?? solution.problem].map(({ levels }) => levels[0].unitPrice);
  return [
    ...(closure
      ? [
          `It covers the supplier's closure from ${dayText(today + closure.from)} to ${dayText(today + closure.until - 1)}.`,
        ]
      : []),
    ...(then > now
      ? [`The price rises from ${figure(now)} to ${figure(then)} on ${dayText(today + change!.from)}.`]
      : []),
  ];
}

function lotNotes({ quantity, needed, basis }: PlannedLot, { supply, accepted }: OrderLine): string[] {
  const { sales, position, today, closures, priceChanges } = supply!;
  const isDated = basis === "search" || closures.length + priceChanges.length > 0;
  const lasts = isDated ? dayUsedUp(sales, position + quantity) : 0;
  const until = lasts < Infinity ? `, and lasts until ${dayText(today + lasts)}` : "";
  return [
    ...(basis === "cover" ? ["It is more than a lot, to cover the forecast until the next order can arrive."] : []),
    ...(basis === "search" ? [`This quantity costs least for the time ahead${until}.`] : []),
    ...(isDated ? datedReasons(supply!, lasts) : []),
    ...(accepted ? [`You accepted it, though ${accepted}.`] : []),
    ...(quantity < needed ? [`It needs ${figure(needed)}, which is above its Maximum order.`] : []),
  ];
}

/** The line with the first of its planned orders, which is today's. */
export function withLot(line: OrderLine, lot: PlannedLot | undefined): OrderLine {
  if (!lot) {
    const waits = line.supply!.round && line.position! < line.point!;
    return waits ? { ...line, notes: [...line.notes, "It can wait for its supplier's next shared order."] } : line;
  }
  const { quantity, needed } = lot;
  const price = priceAt(quantity, line.supply!.solution.problem);
  if (line.held) return { ...line, held: { ...line.held, quantity, price } };
  return {
    ...line,
    lacking: quantity > needed ? needed : undefined,
    quantity,
    price,
    reasons: ["due"],
    notes: [...line.notes, ...lotNotes(lot, line)],
  };
}
