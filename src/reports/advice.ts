import { counted, countsWholeUnits, figure, listed, type Problem, withDecimals } from "../model";
import {
  type FairDeal,
  type LevelRow,
  type Limit,
  type Plan,
  type Solution,
  wholePoint,
  wholeQuantity,
} from "../solver";
import { display, money } from "./table";

/** Q as a sentence gives it. */
function orderable(plan: Plan, problem: Problem): number {
  const { orderQuantity } = plan;
  if (problem.packSize || orderQuantity < 10) return Number(orderQuantity.toPrecision(problem.packSize ? 14 : 3));
  return wholeQuantity(plan, problem) ?? orderQuantity;
}

/** "Order 393 units when stock plus open orders falls to 2,288; the supplier makes 4 deliveries per run". */
export function sentence({ problem, best: { plan } }: Solution): string {
  const { packSize, supplier } = problem;
  const point = wholePoint(plan, problem);
  const packs =
    packSize && packSize !== 1
      ? ` (${counted(Math.round(plan.orderQuantity / packSize), "pack")} of ${figure(packSize)})`
      : "";
  const run = supplier ? `; the supplier makes ${counted(plan.deliveries, "delivery", "deliveries")} per run` : "";
  const { rule = "continuous", periodDays = 0 } = problem.ordering ?? {};
  const every = periodDays === 1 ? "Each day" : `Every ${figure(Number(periodDays.toPrecision(3)))} days`;
  if (rule === "cycle") {
    const about = plan.orderQuantity < 10 ? Number(plan.orderQuantity.toPrecision(2)) : Math.round(plan.orderQuantity);
    const rounding = packSize && packSize !== 1 ? `, in packs of ${figure(packSize)}` : "";
    // With no lead time there is no level to order up to.
    if (point === undefined) return `${every}, order about ${counted(about, "unit")}${rounding}${run}.`;
    return `${every}, bring stock plus open orders up to ${figure(point!)}${rounding}; that averages ${counted(about, "unit")} a time${run}.`;
  }
  const lot = `${counted(orderable(plan, problem), "unit")}${packs}`;
  if (rule === "review") {
    return `${every}, order ${lot} if stock plus open orders is down to ${figure(point!)}, or as many lots as lift it above that${run}.`;
  }
  return `Order ${lot}${point === undefined ? " at a time" : ` when stock plus open orders falls to ${figure(point)}`}${run}.`;
}

function unitRebate(amount: number, demand: number): string {
  return withDecimals(amount / demand, amount / demand < 1 ? 4 : 2);
}

/** Each side's stake in the joint plan, and the rebate that would leave both better off. */
export function fairDealText({ joint, buyerAlone, buyerLoss, supplierGain }: FairDeal, problem: Problem): string {
  const choice = (plan: Plan): string =>
    counted(orderable(plan, problem), "unit") +
    (problem.levels.length > 1 ? ` at ${display(plan.level.unitPrice, "price")} (level ${plan.level.index})` : "");
  const opening =
    problem.objective === "joint"
      ? `On its own the buyer would order ${choice(buyerAlone)}.`
      : `Planning jointly, the order would be ${choice(joint)}.`;
  const [loss, gain] = [money(buyerLoss), money(supplierGain)];
  const stakes = `With purchases counted, the joint plan costs the buyer ${loss} a year more and gains the supplier ${gain}.`;
  const perUnit = `${unitRebate(buyerLoss, problem.demand)} to ${unitRebate(supplierGain, problem.demand)} a unit`;
  // Joined, the text is one piece in memory rather than dozens, and a catalogue holds one for each item.
  return [opening, stakes, `A rebate of ${loss} to ${gain} a year (${perUnit}) leaves both better off.`].join(" ");
}

/** Sitting on a price break is the ordinary case, and has the Binding limit column to itself. */
const NOT_WORTH_A_NOTE: readonly Limit[] = [
  "Price break",
  "Safety factor floor",
  "Fixed order quantity",
  "Order cycle",
];

function isWorthANote(limit: Limit): boolean {
  return !NOT_WORTH_A_NOTE.includes(limit);
}

/** What a planner should know about one row's plan. */
export function rowNotes({ plan, limits }: LevelRow, problem: Problem): string[] {
  if (!plan) return [];
  const notes: string[] = [];
  if (limits.some(isWorthANote)) notes.push(`Binding limit: ${listed(limits.filter(isWorthANote))}.`);
  if (limits.includes("Safety factor floor")) {
    notes.push(
      `${problem.shortageCost > 0 || !(problem.fillRate ?? problem.shortagePrice) ? "Running short is so cheap that" : "The fill rate is met without safety stock, so"} the safety factor sits on its floor of 0.`,
    );
  }
  if (plan.cover.safetyStock < (countsWholeUnits(problem) ? -1 : 0)) {
    notes.push(
      "The reorder point is below the demand over the lead time, so most cycles run out and the model understates the cost.",
    );
  }
  if (plan.shipment.declaredWeight !== undefined) {
    notes.push(
      `Declare ${figure(plan.shipment.declaredWeight)} ${problem.freight.weightUnit} to the carrier: the heavier break is cheaper.`,
    );
  }
  return notes;
}

export function solutionNotes(solution: Solution, deal: FairDeal | undefined): string[] {
  const notes = rowNotes(solution.best, solution.problem);
  if (deal) notes.push(fairDealText(deal, solution.problem));
  return notes;
}
