import { dayText, faultText } from "../cells";
import { type PurchaseLine, stillToCome } from "../data";
import { counted, figure, INPUTS, listed } from "../model";
import { type Answer, type OrderLine, type Reason, reorderPointOf } from "../planning";
import type { Exchange, PositionParts } from "../problems";
import { priceAt } from "../schedule";
import { datedFlags } from "./action-text";
import { money } from "./table";

export type WithLine = Answer & { line: OrderLine };

const BROUGHT_FORWARD: Record<Exclude<Reason, "due">, string> = {
  "minimum value": "the minimum order value",
  "free freight": "free freight",
  "weight break": "a cheaper weight break",
};

function days(count: number): string {
  return counted(Math.ceil(count - 1e-9), "day");
}

export function heldNotes({ held }: OrderLine): string[] {
  const toAccept = held?.isAfterPlacing ? "give it a Final quantity" : `set ${INPUTS.acceptHeld.label} to yes`;
  return held?.quantity
    ? [`An order of ${figure(held.quantity)} is held, because ${held.why}. To order it, ${toAccept}.`]
    : [];
}

/** What a planner should know of an item's stock, whether or not it is due. */
export function stockFlags(answer: Answer): string[] {
  const { line } = answer;
  if (!line) return [];
  return [
    ...line.faults.map(faultText),
    ...datedFlags(answer),
    ...heldNotes(line),
    ...(line.isDiscontinued ? ["It is discontinued or blocked, so it is not ordered."] : []),
    ...(line.daysShort === undefined
      ? []
      : [
          line.position! <= 0 ? "It has run out." : `It runs out ${days(line.daysShort)} before a delivery can arrive.`,
        ]),
    ...(line.isOverstocked ? [`Its stock is far above its need, and lasts ${days(line.daysOfCover!)}.`] : []),
  ];
}

const MOST_NAMED = 3;

function lineName({ number, dueDate }: PurchaseLine): string {
  return [number, dueDate === undefined ? undefined : `due ${dayText(dueDate)}`].filter(Boolean).join(" ");
}

function naming(names: readonly string[]): string {
  const some = [...new Set(names)].filter(Boolean).sort();
  return some.length > 0 ? ` (${listed(some, MOST_NAMED)})` : "";
}

/** "1,050 on hand, less 900 expired (L1), plus 600 on order (P1 due 2026-12-23) make 750". */
function positionSum({ onHand, leftOut, onOrder, lines, allocated }: PositionParts, position: number): string {
  const terms = [
    ...leftOut.map(({ quantity, why, lots }) => `less ${figure(quantity)} ${why}${naming(lots)}`),
    ...(onOrder > 0 ? [`plus ${figure(onOrder)} on order${naming(lines.filter(stillToCome).map(lineName))}`] : []),
    ...(allocated > 0 ? [`less ${figure(allocated)} allocated`] : []),
  ];
  return `${[`${figure(onHand)} on hand`, ...terms].join(", ")}${terms.length > 0 ? `, make ${figure(position)}` : ""}`;
}

function uncountedOrders({ lines }: PositionParts): string[] {
  return (["draft", "cancelled"] as const).flatMap((state) => {
    const some = lines.filter((line) => line.state === state);
    return some.length > 0
      ? `Not counted: ${counted(some.length, `${state} line`)}${naming(some.map(({ number = "" }) => number))}.`
      : [];
  });
}

/** The position's arithmetic, and the level that it is compared with. */
function comparison({ line, solution }: WithLine): string {
  const { problem, best } = solution!;
  const { parts, position, point, quantity, reasons } = line;
  const isUpTo =
    problem.ordering?.rule === "cycle" && (!problem.together?.keepsPoint || (quantity > 0 && reasons[0] === "due"));
  const level = isUpTo ? point! : (reorderPointOf(best.plan, problem) ?? (problem.together ? 0 : point!));
  const side = position! > level + 1e-6 ? "above" : isUpTo && position! < level - 1e-6 ? "below" : "at or below";
  return `${positionSum(parts!, position!)}: ${side} its ${isUpTo ? "order-up-to level" : "reorder point"} of ${figure(Number(level.toFixed(1)))}.`;
}

/** What the buyer made of a line, and what that costs or breaks. */
export function finalSentences({ final, faults, spentFinal }: OrderLine): string[] {
  if (spentFinal) return [`Your final quantity of ${figure(spentFinal)} was cleared: it shows in the stock figures.`];
  if (!final) return [];
  if (final.quantity === undefined) return faults.map(faultText);
  const suggested = final.suggested.quantity || (final.suggested.held?.quantity ?? 0);
  const said =
    final.quantity === suggested
      ? `You accepted ${figure(suggested)}.`
      : `You set ${figure(final.quantity)} in place of ${figure(suggested)}.`;
  return [said, ...final.breaches, ...final.effects];
}

/** Why a line orders what it does, in a buyer's words. */
export function whyOrdered(answer: WithLine): string {
  const { final } = answer.line;
  const line = final ? { ...final.suggested, held: undefined, exchange: undefined } : answer.line;
  return [...finalSentences(answer.line), whySuggested({ ...answer, line })].join(" ");
}

function breakSentence({ line: { quantity, price }, solution }: WithLine, lacking: number): string {
  const isCheaper = quantity * price < lacking * priceAt(lacking, solution!.problem);
  const gain = isCheaper ? "cost less in all" : "earn a discount that outweighs holding the rest";
  return `It lacks ${figure(lacking)}, but ${figure(quantity)} ${gain}.`;
}

function whySuggested(answer: WithLine): string {
  const { reasons, notes, parts, lacking, quantity, price, exchange } = answer.line;
  const goals = listed(reasons.flatMap((reason) => (reason === "due" ? [] : BROUGHT_FORWARD[reason])));
  return [
    comparison(answer),
    ...(lacking !== undefined && !goals ? [breakSentence(answer, lacking)] : []),
    ...(goals ? [`${reasons[0] === "due" ? "Topped up" : "Brought forward"} to reach ${goals}.`] : []),
    ...(exchange && quantity * price > 0 ? [`That is ${inForeignMoney(quantity * price, exchange)}.`] : []),
    ...uncountedOrders(parts!),
    ...stockFlags(answer),
    ...notes,
  ].join(" ");
}

/** "800.00 EUR at 1.3". */
export function inForeignMoney(value: number, { currency = "in the supplier's currency", rate }: Exchange): string {
  return `${money(value / rate)} ${currency} at ${figure(rate)}`;
}

/** For a lone problem, or one item of many. */
export function lineSentence(answer: Answer): string | undefined {
  const { line } = answer;
  if (!line || !answer.solution) return undefined;
  if (line.position === undefined) return `Today's order is not known. ${stockFlags(answer).join(" ")}`;
  const worth = line.price > 0 ? `, worth ${money(line.quantity * line.price)}` : "";
  return `${line.quantity === 0 ? `Nothing is ${line.held?.quantity ? "ordered" : "due"} today.` : `Today, order ${figure(line.quantity)}${worth}.`} ${whyOrdered({ ...answer, line })}`;
}
