import { quoted, Remarks } from "../../../cells";
import { labelAndPlace, leaveOut, type Reading, readingOf } from "../../../data";
import { SURE } from "../../../language";
import { type InputKey, lendsPeriod, type Period, periodsIn, type Unit, USUAL_CALENDAR } from "../../../model";
import { isSeries } from "../../mapping/mapping";
import { useAs } from "../../mapping/questions";
import { asking, askingPeriod, type Candidate, hasTrait, isHint, noting, restated } from "../candidate";
import { type Evidence, mostly, ownValues, readingFor, times, type Trial, valuesOf } from "./trial";

// A number with no time unit takes that of its neighbours. Where they give none and it moves the answer, the user is asked.

/** The unit as the first cell has it too, since "8 weeks" and a column of units may say what the label does not. */
function statedUnit(each: Candidate, trial: Trial): Unit | undefined {
  for (const item of trial.items) {
    const reading = readingFor(each, item);
    if (reading) return reading.series ? { period: reading.series.period } : reading.unit;
  }
  return undefined;
}

function lacksPeriod(each: Candidate, trial: Trial): boolean {
  const unit = isSeries(each) || each.meaning.isSettled ? undefined : statedUnit(each, trial);
  return unit !== undefined && !unit.period && !unit.isOverLeadTime;
}

/** The period of the nearest candidate for `key` that is daily, weekly or monthly. */
function periodBeside(
  each: Candidate,
  key: InputKey,
  candidates: readonly Candidate[],
  trial: Trial,
): Period | undefined {
  const [here] = each.cells;
  const distance = ({ cells: [there] }: Candidate): number =>
    there?.sheet === here.sheet ? Math.abs(there.row - here.row) + Math.abs(there.column - here.column) : 1e9;
  const others = candidates.filter((other) => other.key === key).sort((one, other) => distance(one) - distance(other));
  return others.map((other) => statedUnit(other, trial)?.period).find(lendsPeriod);
}

/** "Annual demand 12,500" beside "Daily demand 50" is a year of 250 days. */
export function impliedWorkingDays(candidates: readonly Candidate[], trial: Trial): Reading | undefined {
  const [yearly, daily] = (["year", "day"] as const).map((period) =>
    candidates.find((each) => each.key === "demand" && each.meaning.unit.period === period && !isSeries(each)),
  );
  if (!yearly || !daily || trial.pairs.has("daysPerYear") || candidates.some(({ key }) => key === "daysPerYear")) {
    return undefined;
  }
  const ratios = valuesOf(yearly, trial)
    .map((year, index) => (year / valuesOf(daily, trial)[index]) * trial.calendar.daysPerYear)
    .filter(Boolean);
  const days = Math.round(ratios[0]);
  if (!(days >= 200 && days <= 330) || ratios.some((ratio) => Math.abs(ratio - days) > 0.1)) return undefined;
  const doubts = new Remarks();
  doubts.note(
    `${labelAndPlace(yearly)} is ${days} times ${quoted(daily.label)}, so a year was taken to have ${days} days.`,
  );
  const reading = readingOf("daysPerYear", days);
  return { ...reading, provenance: { ...reading.provenance, doubts } };
}

/** Whether the planner's own reorder point covers the lead time if demand is daily, where a year's plainly does not. */
function fitsOwnPointDaily(demand: Candidate, candidates: readonly Candidate[], trial: Trial): boolean {
  const [leadTime, [points]] = [candidates.find(({ key }) => key === "leadTime"), ownValues("reorder point", trial)];
  if (!leadTime || !points) return false;
  return mostly(
    points,
    times(valuesOf(demand, trial), valuesOf(leadTime, trial)),
    (point, cover) => point >= 0.98 * cover && point <= 3 * cover,
  );
}

function withDemandPeriod(demand: Candidate, candidates: readonly Candidate[], trial: Trial): Candidate {
  if (demand.isConfirmed) return demand;
  if (fitsOwnPointDaily(demand, candidates, trial)) {
    return restated(askingPeriod(demand, "day", ", which fits the sheet's own reorder point"), { period: "day" });
  }
  const stated = candidates.filter((each) => !isSeries(each));
  const neighbour =
    periodBeside(demand, "demandDeviation", stated, trial) ?? periodBeside(demand, "holdingCost", stated, trial);
  const isDoubtful =
    !hasTrait(demand, "plainDemand") || hasTrait(demand, "average") || (neighbour && neighbour !== "week");
  return isDoubtful && !isHint(demand) ? askingPeriod(demand, "year") : demand;
}

/** Figures "per period" agree with one another, whatever its length. Beside a named period, that length matters. */
export const anyPeriod: Evidence = (candidates, trial) => {
  const timed = candidates.filter(({ key }) => /^(demand|holding|leadTime|productionRate)/.test(key));
  const open = timed.filter(
    (each) => !each.meaning.isSettled && !isSeries(each) && statedUnit(each, trial)?.isAnyPeriod,
  );
  if (open.length === 0) return candidates;
  const isAlike = (each: Candidate): boolean => open.includes(each) || !valuesOf(each, trial).some(Boolean);
  const isWhole = timed.every(isAlike) && open.some(({ key }) => key.startsWith("holding"));
  const note = "The sheet does not say how long its period is, so a year here means one period.";
  return candidates.map((each) =>
    !open.includes(each) ? each : isWhole ? noting(each, note) : askingPeriod(each, "year"),
  );
};

export const demandPeriod: Evidence = (candidates, trial) =>
  candidates.map((each) =>
    each.key === "demand" && lacksPeriod(each, trial) ? withDemandPeriod(each, candidates, trial) : each,
  );

export const otherPeriods: Evidence = (candidates, trial) =>
  candidates.map((each) => {
    const { key } = each;
    if (!/^(leadTime|reviewPeriod|orderCycle|\w+Deviation)$/.test(key) || !lacksPeriod(each, trial)) return each;
    const beside = (other: InputKey): Period | undefined => periodBeside(each, other, candidates, trial);
    if (key === "reviewPeriod" || key === "orderCycle") {
      return (beside("leadTime") ?? beside("demand") ?? "day") !== "day" || each.meaning.strength !== SURE
        ? askingPeriod(each, "day")
        : each;
    }
    const period = beside(key === "leadTimeDeviation" ? "leadTime" : "demand");
    if (key === "leadTime") {
      // Counted in the demand's periods, it would be over a year.
      const isTooLong =
        period && valuesOf(each, trial).some((days) => days > periodsIn("year", period, USUAL_CALENDAR));
      const isAtOnce = valuesOf(each, trial).every((days) => days === 0);
      return period && period !== "day" && !isTooLong && !isAtOnce
        ? askingPeriod(each, "day", `, though demand is per ${period}`)
        : each;
    }
    if (key === "leadTimeDeviation") return period ? restated(each, { period }) : each;
    const note = `${labelAndPlace(each)} has no time unit, so it was read per ${period}, as the demand beside it is.`;
    return period ? noting(restated(each, { period }), note) : askingPeriod(each, "week");
  });

/** A lead time that varies by far more than its length is more likely something else. */
export const wildLateness: Evidence = (candidates, trial) => {
  const leadTime = candidates.find(({ key }) => key === "leadTime");
  return candidates.map((each) => {
    if (each.key !== "leadTimeDeviation" || each.meaning.isSettled || !leadTime) return each;
    if (!mostly(valuesOf(each, trial), valuesOf(leadTime, trial), (deviation, length) => deviation > 2 * length)) {
      return each;
    }
    const choices = [
      useAs("Yes", each, "leadTimeDeviation"),
      useAs("It is the deviation of demand", each, "demandDeviation"),
      leaveOut(each),
    ];
    return asking(each, "was read as Lead time std dev, but is over twice the lead time. Is that right?", ...choices);
  });
};
