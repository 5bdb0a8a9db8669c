import { schedulesOf, shownForecasts } from "./analysis";
import { type Book, faultText } from "./cells";
import { readBook, readTypedProblem, typedInput, withRoles } from "./import";
import {
  type DemandModel,
  type Discount,
  finished,
  type InputKey,
  INPUTS,
  type Objective,
  type PriceBreak,
} from "./model";
import { planItems, type Planned } from "./planning";
import {
  type ForecastRecord,
  forecastRecord,
  type ItemRecord,
  itemRecord,
  type OptimumRecord,
  type ScheduleRecord,
  scheduleRecord,
} from "./reports";

export type { Cell, Choice, Formula, Sheet } from "./cells";
export type { DemandModel, Discount, Objective, PriceBreak } from "./model";
export type {
  ForecastRecord,
  ItemRecord,
  LevelRecord,
  OptimumRecord,
  PlannedOrderRecord,
  PlanRecord,
  ProjectionRecord,
  QuestionRecord,
  ScheduleRecord,
} from "./reports";

/** A number in the input's default unit, or text with its own: "8 weeks", "20%". */
export type Amount = number | string;

/** One problem. docs/inputs.md gives each input's key, meaning and default unit. */
export type Inputs = {
  [
    Key in Exclude<
      InputKey,
      "discount" | "objective" | "supplier" | "locations" | "demandModel" | "keepSpikes" | "acceptHeld"
    >
  ]?: Amount;
} & {
  demand: Amount;
  discount?: Discount;
  objective?: Objective;
  demandModel?: DemandModel | "auto";
  priceBreaks?: readonly PriceBreak[];
  /** Weights in lb; each row has a `rate` per lb or a `flat` charge. */
  tariff?: readonly { from: number; rate?: number; flat?: number }[];
};

export type Result = ItemRecord & { status: "Optimal"; optimum: OptimumRecord };

/** The inputs cannot be solved. Each fault names the input, what was found and what is needed. */
export class InputError extends Error {
  constructor(readonly faults: readonly string[]) {
    super(faults.join(" "));
    this.name = "InputError";
  }
}

/**
 * The best plan, and the best plan at each price level.
 * `solve({ demand: 1300, orderingCost: 8, holdingCost: 0.225 }).optimum.orderQuantity` is 304.05.
 */
export function solve(inputs: Inputs): Result {
  const { priceBreaks = [], tariff = [] } = inputs;
  const given: ReturnType<typeof typedInput>[] = [];
  for (const key of Object.keys(inputs) as (keyof Inputs)[]) {
    if (key === "priceBreaks" || key === "tariff") continue;
    if (!Object.hasOwn(INPUTS, key)) throw new InputError([`"${key}" is not an input.`]);
    given.push(typedInput(key, inputs[key]));
  }
  const answer: Planned = planItems(readTypedProblem({ inputs: given, priceBreaks, tariff })).next().value;
  if (!answer.solution) throw new InputError(answer.faults.map(faultText));
  return itemRecord(answer) as Result;
}

/**
 * Solves grids of cells, as `jels solve --json` does. A bad item has the status "Error".
 * `overrides` are what `--set` gives, `meanings` what `--map` does, and `roles` what `--table` does.
 * Only a role that cannot be given throws an `InputError`.
 */
export function solveSheets(
  sheets: Book["sheets"],
  overrides: Readonly<Record<string, Amount>> = {},
  names: Book["names"] = [],
  meanings: Readonly<Record<string, string>> = {},
  roles: Readonly<Record<string, string>> = {},
): ItemRecord[] {
  const tables = withRoles({ sheets, names }, { renames: meanings }, roles);
  if (typeof tables === "string") throw new InputError([tables]);
  return Array.from(
    planItems(readBook({ sheets, names }, { pairs: Object.entries(overrides), renames: meanings, tables })),
    itemRecord,
  );
}

/** Each item's demand for the coming year, as `jels solve --forecast --json` gives it. It needs no costs. */
export function forecastSheets(
  sheets: Book["sheets"],
  overrides: Readonly<Record<string, Amount>> = {},
): ForecastRecord[] {
  return shownForecasts(readBook({ sheets }, { pairs: Object.entries(overrides) })).map(forecastRecord);
}

/** The year's planned orders, projected stock, cash and actions, as `jels solve --schedule --json` gives them. */
export function scheduleSheets(
  sheets: Book["sheets"],
  overrides: Readonly<Record<string, Amount>> = {},
): ScheduleRecord {
  const answers = [...planItems(readBook({ sheets }, { pairs: Object.entries(overrides) }))];
  return scheduleRecord(finished(schedulesOf(answers)), answers);
}
