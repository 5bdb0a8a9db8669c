import { CANDIDATES } from "./candidates";
import { bestShares } from "./least-squares";
import type { Trial } from "./trials";

const COUNT = CANDIDATES.length;
const USUAL = Float64Array.from(CANDIDATES, ({ usual }) => usual);
/** The pull toward the usual shares: so many trials' worth, and a share of all that there are. */
const PULL = { trials: 5, share: 0.05 };
/** The odds, before its record is seen, that some one candidate suits an item better than the catalogue's blend. */
const ODD_ONE = 0.1;
/** Errors below this share of the demand are all as good as none. */
const EXACT = 0.01;

export function blended(shares: Float64Array, expected: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < COUNT; at++) sum += shares[at] * expected[at];
  return sum;
}

/** Learns from all the items' past forecasts which blend of the candidates errs least. */
export class Blend {
  /** Of each two candidates' errors, below the diagonal. */
  private readonly products = new Float64Array(COUNT * COUNT);
  /** One item's, a candidate after another. */
  private errors = new Float64Array();
  private weight = 0;
  private squaredWeight = 0;

  /** Safety stock goes with an item's deviation, not its variance, so its squares are divided by that deviation. */
  add(trials: readonly Trial[]): void {
    const usual = trials.map(({ expected }) => blended(USUAL, expected));
    const weights = trials.reduce((sum, { weight }) => sum + weight, 0);
    const mean = trials.reduce((sum, { weight, sold }, at) => sum + weight * (sold + usual[at]), 0) / (2 * weights);
    if (!(mean > 0)) return;
    // A high season errs more, and would otherwise decide alone.
    const scales = trials.map(({ weight }, at) => (2 * weight) / (1 + usual[at] / mean));
    const squares = trials.reduce((sum, { sold }, at) => sum + scales[at] * (usual[at] - sold) ** 2, 0);
    const deviation = Math.sqrt(squares / weights + (EXACT * mean) ** 2);
    if (!(deviation > 0)) return;
    this.weight += weights * deviation;
    this.squaredWeight += weights * deviation * deviation;
    const { length } = trials;
    if (this.errors.length < (COUNT + 2) * length) this.errors = new Float64Array(2 * COUNT * length);
    for (let at = 0; at < length; at++) {
      const { sold, expected } = trials[at];
      const scale = Math.sqrt(scales[at] / deviation);
      for (let row = 0; row < COUNT; row++) this.errors[row * length + at] = scale * (expected[row] - sold);
    }
    this.addProducts(length);
  }

  /** Three columns at a time, whose sums need not wait for one another. Those past the diagonal are dropped. */
  private addProducts(length: number): void {
    const { products, errors } = this;
    for (let row = 0; row < COUNT; row++) {
      for (let column = 0; column <= row; column += 3) {
        let first = 0;
        let second = 0;
        let third = 0;
        for (let own = row * length, other = column * length, end = own + length; own < end; own++, other++) {
          first += errors[own] * errors[other];
          second += errors[own] * errors[other + length];
          third += errors[own] * errors[other + 2 * length];
        }
        products[row * COUNT + column] += first;
        if (column + 1 <= row) products[row * COUNT + column + 1] += second;
        if (column + 2 <= row) products[row * COUNT + column + 2] += third;
      }
    }
  }

  shares(): Float64Array {
    const trials = this.weight ** 2 / this.squaredWeight;
    if (!(trials > 0)) return USUAL;
    const products = this.products.map((_, cell) => {
      const [row, column] = [Math.floor(cell / COUNT), cell % COUNT];
      return this.products[Math.max(row, column) * COUNT + Math.min(row, column)] / this.weight;
    });
    return bestShares(products, USUAL, PULL.share + PULL.trials / trials);
  }
}

/** The chance that each candidate suits this item better than the shared blend, given the item's own record. */
export function ownShares(shared: Float64Array, trials: readonly Trial[]): Float64Array {
  const squares = new Float64Array(COUNT);
  let [weights, sharedSquares, floor] = [0, 0, 0];
  for (const { weight, sold, expected } of trials) {
    weights += weight;
    floor += weight * (EXACT * sold) ** 2;
    sharedSquares += weight * (blended(shared, expected) - sold) ** 2;
    for (let at = 0; at < COUNT; at++) squares[at] += weight * (expected[at] - sold) ** 2;
  }
  if (!(sharedSquares > 0)) return squares.fill(0);
  floor += EXACT ** 2 * sharedSquares;
  const odds = squares.map((own) => (ODD_ONE / COUNT) * ((sharedSquares + floor) / (own + floor)) ** weights);
  const total = odds.reduce((sum, each) => sum + each, 1);
  return odds.map((each) => each / total);
}

export function withOwn(shared: Float64Array, own: Float64Array): Float64Array {
  const rest = Math.max(0, 1 - own.reduce((sum, share) => sum + share, 0));
  return shared.map((share, at) => rest * share + own[at]);
}
