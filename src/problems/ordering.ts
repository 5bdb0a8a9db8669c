import { type Reading, readingOf, standardValue } from "../data";
import { type TimeAhead, timeAhead } from "../forecast";
import {
  changed,
  countsToSum,
  countsWholeUnits,
  type DemandModel,
  INPUTS,
  leastOrderWorth,
  type OnCycle,
  type Problem,
  withoutCharges,
} from "../model";
import type { Ahead } from "./ahead";
import type { Given } from "./given";
import { modelAsked } from "./history";
import { ABOUT_TIMING, checkTimeUnit, demandOver, hasSafetyGoal, varianceOver } from "./uncertainty";

/** Above this much demand over the lead time and the period, a unit more or less is too little to matter. */
const LARGE_VOLUME = 500;
const MOST_COUNTS = 20_000;

function usablePeriod(key: "reviewPeriod" | "orderCycle", given: Given): Reading | undefined {
  const isUsable = given.has(key) && (given.has("sharedOrderCost") || given.require(key, ["leadTime"]));
  return isUsable ? given.reading(key) : undefined;
}

/** The review period or the order cycle. */
function periodGiven(given: Given): Reading | undefined {
  const review = usablePeriod("reviewPeriod", given);
  const cycle = usablePeriod("orderCycle", given);
  if (review && cycle) {
    given.fault(
      "Review period and Order cycle are both given, and both say when to order. Keep one of the two.",
      "orderCycle",
    );
  }
  for (const key of cycle ? (["fixedQuantity", "fixedReorderPoint"] as const) : []) {
    if (given.reading(key)) {
      given.fault(
        `An Order cycle orders up to a level, so it has no ${INPUTS[key].label}. Keep one of the two, or use a Review period.`,
        key,
      );
    }
  }
  checkTimeUnit(cycle ?? review, given);
  return cycle ?? review;
}

/** The least whole number of cycles whose demand makes an order that can be placed. */
function cycleMultiple(cycle: Reading, problem: Problem, given: Given): number {
  const { minimumOrder = 0, packSize = 0, levels, minimumValue } = problem;
  const forValue = leastOrderWorth(minimumValue, levels);
  const least = Math.max(
    minimumOrder,
    forValue,
    packSize === 1 ? 0 : packSize,
    levels[0]?.from > 1 ? levels[0].from : 0,
  );
  const multiple = Math.max(1, Math.ceil(least / demandOver(cycle, given) - 1e-9));
  if (multiple > 1 && !given.has("sharedOrderCost")) {
    given.remarks.note("One Order cycle's demand is less than the smallest order, so the cycle was stretched.");
  }
  return multiple;
}

function fittedModel(mean: number, variance: number, isWhole: boolean): DemandModel {
  return isWhole && mean <= LARGE_VOLUME && countsToSum(mean, variance) <= MOST_COUNTS ? "negative binomial" : "gamma";
}

/** The means and variances of demand over the lead time and the period after it, late deliveries apart. */
type Exposure = Omit<TimeAhead, "model">;

function steadyExposure(
  lead: number,
  asked: DemandModel | "auto",
  period: Reading | undefined,
  given: Given,
): Exposure {
  const deviation = given.reading("demandDeviation");
  const periodDemand = demandOver(period, given);
  const exposure = (leadVariance: number, periodVariance: number): Exposure => ({
    leadTimeDemand: lead,
    leadVariance,
    periodDemand,
    periodVariance,
  });
  if (given.has("safetyStock") && !deviation?.value) return exposure(0, 0);
  if (asked === "Poisson" || (!deviation?.value && asked !== "normal" && asked !== "gamma")) {
    return hasSafetyGoal(given) ? exposure(lead, lead + periodDemand - lead) : exposure(0, 0);
  }
  const leadVariance = varianceOver(given.reading("leadTime"), given);
  return exposure(
    leadVariance,
    deviation?.unit.isOverLeadTime ? (leadVariance * periodDemand) / (lead || Infinity) : varianceOver(period, given),
  );
}

/** A stated deviation wins over the forecast's own. */
function exposureAhead({ forecast, leadTime, periodsIn }: Ahead, period: Reading | undefined, given: Given): Exposure {
  const expected = timeAhead(forecast, leadTime, periodsIn(period));
  const deviation = given.reading("demandDeviation");
  if (expected.leadTimeDemand + expected.periodDemand === 0) {
    // The solver divides by the period's demand, and must not round this one up to a unit.
    const periodDemand = 1e-10 * Math.min(1, demandOver(period, given));
    return { leadTimeDemand: 0, leadVariance: 0, periodDemand, periodVariance: 0 };
  }
  if (hasSafetyGoal(given) && (deviation ? deviation.series : given.reading("demand")!.series)) return expected;
  const { leadTimeDemand, periodDemand } = expected;
  return { ...steadyExposure(leadTimeDemand, "auto", period, given), leadTimeDemand, periodDemand };
}

/**
 * An order cycle's costs are worked out for an order of one cycle at the yearly rate. Its level must still cover the whole
 * forecast, so the lead time takes what is left of that.
 */
function atSteadyRate(exposure: Exposure, periodDemand: number): Exposure {
  const leadTimeDemand = Math.max(0, exposure.leadTimeDemand + exposure.periodDemand - periodDemand);
  return { ...exposure, leadTimeDemand, periodDemand };
}

type Shape = Pick<Problem, "leadTimeDemand" | "deviation" | "latenessVariance" | "ordering">;

/** How demand is shaped for any review period or order cycle, or for none. */
function shaper(problem: Problem, ahead: Ahead | undefined, given: Given): (period: Reading | undefined) => Shape {
  const asked = modelAsked(given);
  const { leadTimeDemand: steady, latenessVariance = 0 } = problem;
  return (period) => {
    const found = ahead ? exposureAhead(ahead, period, given) : steadyExposure(steady ?? 0, asked, period, given);
    const exposure = ahead && period?.key === "orderCycle" ? atSteadyRate(found, demandOver(period, given)) : found;
    const { leadTimeDemand: lead, leadVariance, periodDemand, periodVariance } = exposure;
    const [mean, variance] = [lead + periodDemand, leadVariance + periodVariance + latenessVariance];
    const isWhole = ahead?.forecast.isWhole ?? !given.reading("demand")!.unit.weight;
    const picked = asked === "auto" ? fittedModel(mean, variance, isWhole) : asked;
    const isPoisson = (picked === "Poisson" || picked === "negative binomial") && variance <= mean * (1 + 1e-9);
    // Whole units cannot vary less than a Poisson does.
    const isRaised = isPoisson && variance > 0;
    return {
      leadTimeDemand: steady === undefined ? undefined : lead,
      deviation: Math.sqrt(isRaised ? lead : leadVariance + latenessVariance),
      latenessVariance: isRaised ? 0 : latenessVariance,
      ordering: {
        model: isPoisson ? "Poisson" : picked,
        rule: !period ? "continuous" : period.key === "orderCycle" ? "cycle" : "review",
        periodDays: period ? standardValue(period, given.calendar) : 0,
        periodDemand,
        periodVariance: isRaised ? periodDemand : periodVariance,
      },
    };
  };
}

/** The item as one line of a shared order, whose cost and freight are the group's. Call it before `applyOrdering`. */
export function asSharedLine(problem: Problem, ahead: Ahead | undefined, given: Given): OnCycle {
  const shape = shaper(problem, ahead, given);
  const cycle = readingOf("orderCycle", 1, { period: "year" });
  const line = changed(problem, {
    orderingCost: problem.orderingCost - (given.value("sharedOrderCost") ?? 0),
    freight: { ...withoutCharges(problem.freight), truckCapacity: undefined, truckVolume: undefined },
    minimumValue: undefined,
  });
  return (years) => changed(line, shape({ ...cycle, value: years }));
}

/** Adds to a problem how its demand is shaped and how often it is looked at, where that is not the paper's way. */
export function applyOrdering(problem: Problem, ahead: Ahead | undefined, given: Given): void {
  if (!ahead && given.isSilentOn(ABOUT_TIMING)) return;
  const asked = modelAsked(given);
  const stated = periodGiven(given);
  if ((asked === "normal" && !stated) || !(problem.demand > 0)) return;
  if (
    !ahead &&
    given.reading("demandModel") &&
    hasSafetyGoal(given) &&
    !given.has("demandDeviation") &&
    asked !== "gamma" &&
    asked !== "normal"
  ) {
    given.require("demandModel", ["leadTime"]);
  }
  const hasLeadTime = problem.leadTimeDemand !== undefined;
  const takesDaily = !stated && ahead !== undefined && hasLeadTime && given.has("demandDeviation");
  const upTo = stated && given.inputs.allotment.ordersUpTo;
  const first = takesDaily
    ? readingOf("reviewPeriod", 1, { period: "day" })
    : upTo
      ? { ...stated, key: "orderCycle" as const }
      : stated;
  const period =
    first?.key === "orderCycle" ? { ...first, value: first.value * cycleMultiple(first, problem, given) } : first;
  Object.assign(problem, shaper(problem, ahead, given)(period));
  // A cycle's orders vary in size, so a minimum value acts on each day's order.
  if (period?.key === "orderCycle") problem.minimumValue = undefined;
  const isShared = given.has("sharedOrderCost");
  if (asked === "auto" && !isShared) {
    given.remarks.note(
      `Demand model auto chose ${problem.ordering!.model}${ahead ? ", around a forecast of the time ahead" : ""}.`,
    );
  }
  if (upTo && !isShared) given.remarks.note("It is due at every review, so it is ordered up to a level, not in lots.");
  if (takesDaily && !isShared) {
    given.remarks.note("Stock was taken to be looked at once a day. If it is less often, add a Review period.");
  }
  if (
    countsWholeUnits(problem) &&
    !hasSafetyGoal(given) &&
    !given.has("safetyStock") &&
    !given.leftOut.includes("demandDeviation") &&
    hasLeadTime
  ) {
    given.remarks.note("There is no safety stock: add a Backorder cost or a Service level to get some.");
  }
}
