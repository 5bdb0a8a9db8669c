import type { Axis } from "./catalogue";
import { COLUMN, type Errors } from "./errors";
import type { Uncertainty } from "./item-forecast";

const TERMS = 5;
const ROUNDS = 15;
/** A forecast of next to nothing can miss by any multiple of its variance. One such miss must not decide for all. */
const WORST_RATIO = 50;
const BEST_RATIO = 1e-3;
/** An item's own record counts for half once it has this many trials, since squared errors are mostly luck. */
const OWN_DOUBT = 15;
/** The catalogue's lumpiness says nothing of an item that is far steadier, or counted in other units. */
const MOST_BORROWED = 10;
/** Past errors cannot show a season that the item has not yet lived through. */
const UNSEEN_SEASON = 1.6;

/** The factors of: the catalogue's lumpiness, the item's own, noise that grows with the level, the level, its drift. */
function usualFactors({ pace }: Axis): Float64Array {
  return Float64Array.of(0.3, 0.8, 0.02, 0.02, 0.05 / pace);
}

function borrowed(typical: number, lumpiness: number): number {
  return Math.min(typical, MOST_BORROWED * lumpiness);
}

/** Writes the parts of the variance that was to be expected of one past forecast, and gives their sum. */
function parts(rows: Float64Array, at: number, factors: Float64Array, typical: number, into: Float64Array): number {
  const mean = rows[at + COLUMN.expected];
  const periods = rows[at + COLUMN.periods];
  const lumpiness = rows[at + COLUMN.lumpiness];
  const noise = mean * (1 + periods / rows[at + COLUMN.seen]);
  into[0] = factors[0] * noise * borrowed(typical, lumpiness);
  into[1] = factors[1] * noise * lumpiness;
  into[2] = (factors[2] * noise * mean) / periods;
  into[3] = factors[3] * mean * mean;
  into[4] = factors[4] * mean * mean * periods;
  return into[0] + into[1] + into[2] + into[3] + into[4];
}

/** For each past forecast: its parts at factors of 1, its weight and its squared error. */
function termsOf(pooled: readonly Float64Array[], typical: number): Float64Array {
  const count = pooled.reduce((sum, rows) => sum + rows.length / COLUMN.count, 0);
  const [terms, part, ones] = [count * (TERMS + 2), TERMS, TERMS].map((length) => new Float64Array(length));
  ones.fill(1);
  let next = 0;
  for (const rows of pooled) {
    for (let at = 0; at < rows.length; at += COLUMN.count) {
      parts(rows, at, ones, typical, part);
      for (let term = 0; term < TERMS; term++) terms[next++] = part[term];
      terms[next++] = rows[at + COLUMN.weight];
      terms[next++] = rows[at + COLUMN.square];
    }
  }
  return terms;
}

/** Each round scales a factor by how large the errors were where its part was large, so none can turn negative. */
function fitFactors(pooled: readonly Float64Array[], typical: number, usual: Float64Array): Float64Array {
  const terms = termsOf(pooled, typical);
  let factors = usual;
  for (let round = 0; round < ROUNDS; round++) {
    const [actual, expected] = [new Float64Array(TERMS), new Float64Array(TERMS)];
    for (let at = 0; at < terms.length; at += TERMS + 2) {
      let variance = 0;
      for (let term = 0; term < TERMS; term++) variance += factors[term] * terms[at + term];
      if (!(variance > 1e-200)) continue;
      const precision = 1 / variance;
      const weight = terms[at + TERMS] * precision;
      const missed = weight * Math.min(WORST_RATIO, terms[at + TERMS + 1] * precision);
      for (let term = 0; term < TERMS; term++) {
        actual[term] += missed * terms[at + term];
        expected[term] += weight * terms[at + term];
      }
    }
    // The usual factor counts as one more trial.
    factors = factors.map(
      (factor, term) => (factor * factor * actual[term] + usual[term]) / (factor * expected[term] + 1),
    );
  }
  return factors;
}

/** How an item's errors compare with what the catalogue's would be, shrunk toward 1. */
function ownRatio({ rows }: Errors, factors: Float64Array, typical: number): number {
  const part = new Float64Array(TERMS);
  let [trials, actual, expected] = [0, 0, 0];
  for (let at = 0; at < rows.length; at += COLUMN.count) {
    const variance = parts(rows, at, factors, typical, part);
    if (!(variance > 1e-200)) continue;
    const weight = rows[at + COLUMN.weight] * Math.sqrt(variance);
    trials += rows[at + COLUMN.weight];
    actual += weight * Math.min(WORST_RATIO, rows[at + COLUMN.square] / variance);
    expected += weight;
  }
  return expected > 0 ? Math.max(BEST_RATIO, actual / expected) ** (trials / (trials + OWN_DOUBT)) : 1;
}

/** Fits one rule to the squared errors of a sample of the items, then corrects it by each item's own. */
export function learnUncertainty(all: readonly Errors[], pooled: readonly Float64Array[], axis: Axis): Uncertainty[] {
  const logs = all.flatMap(({ lumpiness }) => (lumpiness > 0 ? Math.log(lumpiness) : []));
  const typical = Math.exp(logs.reduce((sum, log) => sum + log, 0) / Math.max(1, logs.length));
  const factors = fitFactors(pooled, typical, usualFactors(axis));
  return all.map((errors) => {
    const { seen, lumpiness } = errors;
    const ratio = ownRatio(errors, factors, typical) * (seen < Math.round(axis.year) ? UNSEEN_SEASON : 1);
    return {
      perUnit: ratio * (factors[0] * borrowed(typical, lumpiness) + factors[1] * lumpiness),
      perSquare: ratio * factors[2],
      seen: Math.max(1, seen),
      level: ratio * factors[3],
      drift: ratio * factors[4],
    };
  });
}
