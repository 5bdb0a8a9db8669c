import { dayText, quoted } from "../cells";
import { figure, listed } from "../model";
import type { Action, Answer } from "../planning";
import type { OpenOrder, Supply } from "../schedule";
import { money } from "./table";

function overdueNotes({ open, today }: Supply): string[] {
  const late = open.filter(({ due }) => due! < 0);
  const names = listed(
    late.map(({ number, quantity, due }) => `${number ?? figure(quantity)}, due ${dayText(today + due!)}`),
    3,
  );
  return late.length > 0 ? [`Overdue, and taken to arrive within the lead time: ${names}.`] : [];
}

function orderName({ number, quantity }: OpenOrder): string {
  return number ? `${number} (${figure(quantity)})` : `the open order of ${figure(quantity)}`;
}

/** What to do, and why, in a buyer's words. */
export function actionText(action: Action): string {
  const date = (day: number): string => dayText(action.today + day);
  const due = ({ due }: OpenOrder): string => (due === undefined ? "" : `, due ${date(due)}`);
  switch (action.kind) {
    case "Expedite": {
      const { order, needed, short, instead } = action;
      const otherwise = instead
        ? ` If it cannot move, order ${figure(instead.quantity)} today, to arrive on ${date(instead.arrives)}.`
        : "";
      return `Expedite ${orderName(order)}${due(order)}: it is needed ${needed > 0 ? `by ${date(needed)}` : "now"}, or about ${figure(Math.round(short))} will be short.${otherwise}`;
    }
    case "Defer":
      return `Defer ${orderName(action.order)}${due(action.order)}: it is not needed until ${date(action.until)}, which saves ${money(action.atStake)} of holding.`;
    case "Cancel":
      return `Cancel ${orderName(action.order)}${due(action.order)}: it is not needed within a year.`;
    case "Transfer": {
      const { quantity, from, arrives } = action.transfer;
      return `Move ${figure(quantity)} from ${quoted(from)}, which has them to spare, to arrive on ${date(arrives)}.`;
    }
    case "Order":
      return `Order ${figure(action.quantity)} today.`;
    case "Hold":
      return `An order of ${figure(action.quantity)} is held for you to accept.`;
  }
}

/** What there is to do or to know about an item's open orders, and its stock elsewhere. */
export function datedFlags({ actions = [], line }: Answer): string[] {
  return [
    ...actions.filter(({ kind }) => kind !== "Order" && kind !== "Hold").map(actionText),
    ...(line?.supply ? overdueNotes(line.supply) : []),
    ...(line?.elsewhere ? [line.elsewhere] : []),
  ];
}

export function runsOutSentence({ stockoutDate, line }: Answer): string {
  if (stockoutDate === undefined) return "It does not run out within a year.";
  const basis = line?.supply?.open.length ? "With its open orders and no new ones" : "With no new order";
  return `${basis}, it runs out ${stockoutDate > line!.supply!.today ? `on ${dayText(stockoutDate)}` : "today"}.`;
}
