import { type ComparedItem, type RankedItem, type Saving, savingAgainst, totalSaving } from "../analysis";
import type { Value } from "../cells";
import { isRandom, listed, truckLimit } from "../model";
import { faultSummary } from "../planning";
import { type Attempt, fullCost, roundUpToPack, type Solution, Unsolvable } from "../solver";
import { rowNotes } from "./advice";
import type { Line } from "./figures";
import { withSharedCost } from "./for-reading";
import { PLAN_COLUMNS, valuesOf } from "./result-columns";
import { bestLine, OPTIMAL, statusOf } from "./results";
import { type Column, ITEM_COLUMN, stackByItem, type Table } from "./table";

export const SAVING_SHARE: Column = { heading: "Saving %", format: "percent" };
const SAVING: Column = { heading: "Saving", format: "money" };
const COLUMNS: Column[] = [{ heading: "Plan", format: "text" }, ...PLAN_COLUMNS, SAVING, SAVING_SHARE];

/** Today's policy may be cheaper only because it ignores a limit that the recommended plan keeps. */
function brokenLimits({ best: { plan } }: Solution, { problem }: Solution): string[] {
  const { orderQuantity: quantity, cover } = plan;
  const { minimumOrder = 0, maximumOrder = Infinity, packSize, serviceLevel = 0, fillRate = 0, levels } = problem;
  const checks: [string, boolean][] = [
    ["Minimum order", quantity < Math.max(minimumOrder, levels[0].from)],
    ["Maximum order", quantity > maximumOrder],
    ["Maximum stock", quantity + cover.safetyStock > (problem.maximumStock ?? Infinity) * (1 + 1e-9)],
    ["Pack size", packSize !== undefined && roundUpToPack(quantity, packSize) !== quantity],
    ["Truck capacity", quantity > truckLimit(problem.freight) * (1 + 1e-9)],
    ["Service level", 1 - cover.stockoutChance < serviceLevel - 1e-9],
    ["Fill rate", fillRate > 0 && 1 - cover.unitsShort / quantity < fillRate - 1e-9],
  ];
  const broken = checks.flatMap(([name, isBroken]) => (isBroken ? [name] : []));
  return broken.length > 0 ? [`The current policy does not meet ${listed(broken)}.`] : [];
}

function currentNotes(current: Attempt, solution: Solution): string[] {
  if (current instanceof Unsolvable) return [current.message];
  const { problem } = solution;
  const notes = [...brokenLimits(current, solution), ...rowNotes({ ...current.best, limits: [] }, problem)];
  if (problem.current?.orderQuantity === undefined) {
    notes.push("No current order quantity is given, so the best one was used.");
  }
  if (problem.current?.reorderPoint === undefined && isRandom(problem)) {
    notes.push("No current reorder point is given, so the best one was used.");
  }
  return notes;
}

/** Table 8. Each row's saving is what the recommended plan saves against it. */
function compareTable({ answer, plans: all }: ComparedItem): Table {
  const table = { title: "Plans compared", columns: COLUMNS };
  const { solution } = answer;
  if (!solution || !all) return { ...table, rows: [[...valuesOf(bestLine(answer), PLAN_COLUMNS, [null]), null, null]] };
  const { integrated, nonIntegrated, buyerAlone, current } = all;
  const isJoint = solution.problem.objective === "joint";
  const plans: [string, Attempt][] = [
    ["Integrated", integrated],
    ["Non-integrated", nonIntegrated],
    ["Buyer alone", buyerAlone],
  ];
  if (current) plans.push(["Current", current]);

  const rows = plans.map(([name, attempt]): Value[] => {
    if (attempt instanceof Unsolvable) {
      return [
        ...valuesOf({ status: "Not available", notes: () => [attempt.message] }, PLAN_COLUMNS, [name]),
        null,
        null,
      ];
    }
    const isBest = attempt === solution;
    // The recommended plan's own row carries the headline, as in the paper.
    const saving = savingAgainst(isBest ? (isJoint ? nonIntegrated : current) : attempt, solution);
    const meaning = isBest
      ? `Saving is against the ${isJoint ? "non-integrated" : "current"} plan`
      : `Saving is what the ${isJoint ? "integrated" : "buyer's best"} plan saves against this one`;
    const own = isBest ? bestLine(answer).notes() : attempt === current ? currentNotes(attempt, solution) : [];
    const notes = (): string[] => [
      ...(saving ? [`${meaning}${isJoint ? "" : ", in buyer cost plus purchases"}.`] : []),
      ...own,
    ];
    const row = attempt === current ? { ...attempt.best, limits: [] } : attempt.best;
    const line: Line = { problem: attempt.problem, row, status: isBest ? OPTIMAL : "For comparison", notes };
    return [...valuesOf(line, PLAN_COLUMNS, [name]), saving?.amount ?? null, saving?.share ?? null];
  });
  return { ...table, rows, best: [isJoint ? 0 : 2] };
}

/** The same for a person to read: each plan's cost includes its part of a shared order, as its saving does. */
export function comparedInFull(item: ComparedItem): Table {
  const { integrated, nonIntegrated, buyerAlone, current } = item.plans ?? {};
  const plans = [integrated, nonIntegrated, buyerAlone, current];
  return withSharedCost(compareTable(item), (row) => (plans[row] instanceof Unsolvable ? undefined : plans[row]));
}

function bySaving<Each extends RankedItem>(items: readonly Each[]): Each[] {
  return [...items].sort(
    (first, second) => (second.saving?.amount ?? -Number.MAX_VALUE) - (first.saving?.amount ?? -Number.MAX_VALUE),
  );
}

/** Every plan of every item. With a current policy, the largest savings come first and a total comes last. */
export function compareAll(all: readonly ComparedItem[]): Table {
  const items = bySaving(all);
  const table = stackByItem(items.map((item) => ({ name: item.answer.name, table: compareTable(item) })));
  const total = all[0].answer.name === null ? undefined : totalSaving(items);
  if (total) {
    const line: Line = {
      status: "Total",
      notes: () => ["Saving against the current policy, over all items that have one."],
    };
    table.rows.push([...valuesOf(line, PLAN_COLUMNS, ["Total", "All items"]), total.amount, total.share]);
  }
  return table;
}

const RANKING_COLUMNS: Column[] = [
  { heading: "Rank", format: "whole" },
  ITEM_COLUMN,
  SAVING,
  SAVING_SHARE,
  { heading: "Current quantity", format: "quantity" },
  { heading: "Order quantity (Q)", format: "quantity" },
  { heading: "Current cost", format: "money" },
  { heading: "Best cost", format: "money" },
  { heading: "Total cost (ITC)", format: "money" },
  { heading: "Status", format: "text" },
  { heading: "Notes", format: "text" },
];

/** A row per item, by what it saves against today's policy. The costs are by each item's objective. */
export function savingsTable(items: readonly RankedItem[]): Table {
  const rows = bySaving(items).map(({ answer, current, saving }, index): Value[] => {
    const { solution, name } = answer;
    if (!solution) {
      return [null, name, null, null, null, null, null, null, null, statusOf(answer), faultSummary(answer)];
    }
    const { plan } = solution.best;
    const notes = current ? currentNotes(current, solution).join(" ") : "No current policy is given.";
    const today = [saving?.amount, saving?.share, solution.problem.current?.orderQuantity].map(
      (value) => value ?? null,
    );
    return [
      saving ? index + 1 : null,
      name,
      ...today,
      plan.orderQuantity,
      saving?.cost ?? null,
      fullCost(solution),
      plan.totalCost,
      OPTIMAL,
      notes || null,
    ];
  });
  return { title: "Saving against current policy", columns: RANKING_COLUMNS, rows };
}

export function withTotalRow(table: Table, { amount, share, cost }: Saving): Table {
  const total: Value[] = [null, "Total", amount, share, null, null, cost, cost - amount, null, null, null];
  return { ...table, rows: [...table.rows, total], total: [table.rows.length] };
}
