import type { Fault, Value } from "../cells";
import { type Reading, readingOf, type SweepRequest, type TriedValue, unitText } from "../data";
import { type InputKey, INPUTS, isStockToday } from "../model";
import { type Answer, answerItem, answerVaried } from "../planning";
import { baseReading, type Item, keyInUse, readingFaults, variableKeys } from "../problems";
import { fullCost, nonIntegrated, Unsolvable } from "../solver";

/** The paper's −75%, −50%, +50% and +75%, around today's value. */
const DEFAULT_FACTORS = [0.25, 0.5, 1, 1.5, 1.75];

export interface SweepTrial {
  value: Value;
  answer: Answer;
  /** The total cost of buyer and supplier each planning alone. */
  costApart?: number;
}

export interface Sweep {
  key: InputKey;
  /** "Demand (per year)". */
  name: string;
  base: Answer;
  trials: SweepTrial[];
}

/** A target cannot grow by half, so for service targets it is the shortfall that is scaled. */
function scaled(reading: Reading, factor: number): Reading {
  const { key, value } = reading;
  const next = key === "serviceLevel" || key === "fillRate" ? 1 - (1 - value) * (2 - factor) : value * factor;
  return {
    ...reading,
    value: key === "trucks" || key === "fixedDeliveries" ? Math.max(1, Math.round(next)) : Number(next.toPrecision(14)),
  };
}

function trialOf(item: Item, reading: Reading): SweepTrial {
  return { value: reading.choice ?? reading.value, answer: answerVaried(item, reading.key, reading) };
}

function withCostApart(trial: SweepTrial): SweepTrial {
  const apart = trial.answer.solution && nonIntegrated(trial.answer.solution.problem);
  return !apart || apart instanceof Unsolvable ? trial : { ...trial, costApart: apart.best.plan.totalCost };
}

/** The price that each of these puts on all the items' stock stays as it is while one item is varied. */
const OF_ALL_ITEMS: readonly InputKey[] = ["stockBudget", "storageSpace", "overallFillRate"];

/** The inputs whose change would show in the item's plan. */
export function sweptKeys(item: Item): InputKey[] {
  return variableKeys(item).filter((key) => !OF_ALL_ITEMS.includes(key) && !isStockToday(key));
}

/** "±50%, +75%" as 0.5, 1, 1.5 and 1.75. Undefined unless each of the values is such a step. */
export function stepsIn(values: readonly string[]): number[] | undefined {
  const steps = values
    .flatMap((text) => text.replace(/%\s+/g, "%\n").split("\n"))
    .map((text) => /^(±|\+\/?-|[-+−])\s*([\d.]+)\s*%$/.exec(text));
  if (steps.length === 0 || !steps.every((step) => step && Number(step[2]) > 0)) return undefined;
  const signsOf = (sign: string): number[] => (sign === "+" ? [1] : /^[-−]$/.test(sign) ? [-1] : [-1, 1]);
  const factors = steps.flatMap((step) => signsOf(step![1]).map((sign) => 1 + (sign * Number(step![2])) / 100));
  return [...new Set([1, ...factors])].sort((one, other) => one - other);
}

/** Solves the item again for each value of one input (Tables 9 to 14). With no values, for `steps`. */
export function sweep(
  item: Item,
  asked: Pick<SweepRequest, "key"> & Partial<SweepRequest>,
  steps: readonly number[] = DEFAULT_FACTORS,
): Sweep {
  const key = keyInUse(item, asked.key);
  const own = baseReading(item, key);
  const values = asked.valuesFor?.(key, own) ?? [];
  const { label } = INPUTS[key];
  const unit = unitText(readingOf(key, 0, values.length > 0 ? { ...own?.unit, ...asked.unit } : own?.unit));
  const base = answerItem(item);
  const failed = (value: Value, faults: Fault[]): SweepTrial => ({
    value,
    answer: { name: item.name, faults, notes: [], questions: [] },
  });
  const tried = ({ shown: value, reading, faults }: TriedValue): SweepTrial =>
    faults.length > 0
      ? failed(value, faults)
      : reading
        ? trialOf(item, reading)
        : { value, answer: answerVaried(item, key, undefined) };
  const trials =
    values.length > 0
      ? values.map(tried)
      : own?.value
        ? steps.map((factor) => trialOf(item, scaled(own, factor)))
        : [failed(null, [{ message: `${label} has no number to vary. Give the values to try.` }])];
  const message = `${label} is settled for all items together, so it cannot be varied for one. Give it another value, and solve.`;
  const shown = OF_ALL_ITEMS.includes(key) ? trials.map(({ value }) => failed(value, [{ message }])) : trials;
  const isStopped = readingFaults(item).length > 0;
  return {
    key,
    name: unit ? `${label} (${unit})` : label,
    base,
    trials: shown.map((trial) => withCostApart(isStopped ? { ...trial, answer: base } : trial)),
  };
}

export interface Driver {
  label: string;
  /** The change in yearly cost with the input halved, and half as large again. Null where that is impossible. */
  lower: number | null;
  higher: number | null;
  swing: number;
}

/** Which inputs move the cost most, each changed by ±50% with the plan optimised afresh. */
export function drivers(item: Item): Driver[] {
  const costOf = ({ solution }: Answer): number | null => (solution ? fullCost(solution) : null);
  const base = costOf(answerItem(item));
  if (base === null) return [];
  const found = sweptKeys(item)
    .filter((key) => !key.startsWith("daysPer"))
    .map((key): Driver => {
      const at = (factor: number): Answer => trialOf(item, scaled(baseReading(item, key)!, factor)).answer;
      const [lower, higher] = [0.5, 1.5].map((factor) => {
        const answer = at(factor);
        // A new cycle shifts cost among an order's items, so one item's part may fall where the whole rises.
        const now = answer.shared && at(1).shared;
        if (now) return answer.shared!.order.cost - now.order.cost;
        const cost = costOf(answer);
        return cost === null ? null : cost - base;
      });
      const changes = [0, lower ?? 0, higher ?? 0];
      return { label: INPUTS[key].label, lower, higher, swing: Math.max(...changes) - Math.min(...changes) };
    });
  return found.sort((first, second) => second.swing - first.swing);
}
