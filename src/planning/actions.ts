import { adviceOn, awaitedOrders, lotPrice, Needs, stockoutDay } from "../schedule";
import type { Action } from "./answer";
import { amended, type Member } from "./member";

const BY_URGENCY: readonly Action["kind"][] = ["Expedite", "Transfer", "Order", "Hold", "Defer", "Cancel"];

function withOwnActions(member: Member): Member {
  const { line, location } = member.answer;
  if (!line?.supply) return member;
  const { supply, quantity, price, held, transfers = [] } = line;
  const { today, solution, open } = supply;
  const needs = open.length > 0 ? new Needs(supply) : undefined;
  const awaited = needs ? awaitedOrders(needs) : [];
  // A forecast that rests on too little to order by is no ground to call an order off.
  const advice = (needs ? adviceOn(needs, awaited) : []).filter(({ kind }) => !held || kind === "Expedite");
  const actions: Action[] = advice.map((each) => ({ ...each, today }));
  for (const transfer of transfers.filter(({ to }) => to === location)) {
    actions.push({
      kind: "Transfer",
      atStake: transfer.quantity * lotPrice(solution),
      transfer,
      today,
    });
  }
  if (quantity > 0) actions.push({ kind: "Order", atStake: quantity * price, quantity, today });
  if (held?.quantity) {
    actions.push({ kind: "Hold", atStake: held.quantity * held.price, quantity: held.quantity, today });
  }
  actions.sort((one, other) => BY_URGENCY.indexOf(one.kind) - BY_URGENCY.indexOf(other.kind));
  const runsOut = stockoutDay(supply, awaited);
  return amended(member, {
    actions,
    stockoutDate: runsOut === undefined ? undefined : today + runsOut,
  });
}

/** The last step: what is to be done about each item, once today's quantities are settled. */
export function withActions(members: readonly Member[]): Member[] {
  return members.map(withOwnActions);
}
