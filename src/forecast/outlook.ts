import { mapInSteps } from "../model";
import { Blend, ownShares, withOwn } from "./blend";
import type { Axis, Series } from "./catalogue";
import { errorRows, knownBefore } from "./errors";
import type { Reasons, Uncertainty } from "./item-forecast";
import { Levels } from "./levels";
import { reasonsFor } from "./reasons";
import { sampleOf } from "./sample";
import { Trials } from "./trials";
import { learnUncertainty } from "./uncertainty";

export interface Outlook extends Reasons {
  /** For each period after the history. */
  demand: Float64Array;
  uncertainty: Uncertainty;
}

/** The latest periods say less of the time after the horizon, so it has its own blend, judged over this long. */
const LATER_YEARS = 1 / 6;

/** Goes from the near blend to the later one over `turn` periods after the horizon. */
function demandAhead(
  levels: Levels,
  near: Float64Array,
  later: Float64Array,
  horizon: number,
  turn: number,
  axis: Axis,
): Float64Array {
  const { length, ahead } = axis;
  const demand = new Float64Array(ahead);
  const turned = demand.map((_, step) => Math.min(1, Math.max(0, (step + 1 - horizon) / turn)));
  near.forEach((share, candidate) => {
    const index = levels.indexOf(candidate, length);
    const change = later[candidate] - share;
    for (let step = 0; step < ahead; step++) {
      const weight = share + change * turned[step];
      demand[step] += weight * levels.levelAt(candidate, length, length + step) * index[length + step];
    }
  });
  return demand;
}

/** Forecasts clean series together: one pass learns the blends from a sample, and a second applies them to each. */
export function* outlooks(all: readonly Series[], axis: Axis, gap: number): Generator<undefined, Outlook[]> {
  const levels = new Levels(all, axis);
  const trials = new Trials(levels, axis);
  const beyond = Math.max(1, Math.round(LATER_YEARS * axis.year));
  const blends = [new Blend(), new Blend()];
  const sample = sampleOf(all);
  for (const at of sample) {
    const series = all[at];
    levels.read(series);
    blends[0].add(trials.over(series, 0, series.horizon));
    blends[1].add(trials.over(series, series.horizon, series.horizon + beyond));
    yield;
  }
  const shared = blends.map((blend) => blend.shares());
  const isSampled = new Set(sample);
  const made = yield* mapInSteps(all, (series, at) => {
    const { horizon } = series;
    levels.read(series);
    const record = trials.over(series, 0, horizon);
    const own = ownShares(shared[0], record);
    const [near, later] = shared.map((shares) => withOwn(shares, own));
    const known = knownBefore(series.sales, levels.seasons.item, axis);
    const rows = errorRows(record, near, known);
    // Shorter and longer totals show how errors grow with time, which only the catalogue as a whole can tell.
    const spans = isSampled.has(at) ? [1, horizon + beyond].filter((span) => span !== horizon) : [];
    const others = spans.map((span) => errorRows(trials.over(series, 0, span), near, known));
    return {
      demand: demandAhead(levels, near, later, horizon, beyond, axis),
      reasons: reasonsFor(levels, later, axis, gap),
      errors: { rows, seen: known.seen[axis.length], lumpiness: known.lumpiness[axis.length] },
      pooled: isSampled.has(at) ? [rows, ...others] : [],
    };
  });
  const uncertainties = learnUncertainty(
    made.map(({ errors }) => errors),
    made.flatMap(({ pooled }) => pooled),
    axis,
  );
  return made.map(({ demand, reasons }, at) => ({ demand, uncertainty: uncertainties[at], ...reasons }));
}
