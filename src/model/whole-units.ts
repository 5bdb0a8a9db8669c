import { type Distribution, NOTHING_BEYOND } from "./distributions";

/** Chances this far below the likeliest count's add nothing that a double would keep. */
const NEGLIGIBLE = 1e-13;

/** About how many counts have a chance worth summing. */
export function countsToSum(mean: number, variance: number): number {
  const reach = 9 * Math.sqrt(variance);
  return Math.min(mean, reach) + reach + (mean > 0 ? (30 * variance) / mean : 0);
}

/** Each table is worked out here first, since its length is not known beforehand. */
let chances = new Float64Array(1024);

function setChance(at: number, chance: number): void {
  if (at === chances.length) {
    const longer = new Float64Array(2 * at);
    longer.set(chances);
    chances = longer;
  }
  chances[at] = chance;
}

/**
 * The negative binomial, or the Poisson where the variance is no more than the mean. Chances are summed by recurrence
 * from the likeliest count outward. `wholeUnits(1, 1)(0).tail` is 1 − 1/e.
 */
export function wholeUnits(mean: number, variance: number): Distribution {
  const failure = Math.max(0, 1 - mean / variance);
  const first = mean * (1 - failure);
  const mode = Math.max(0, Math.floor((first - failure) / (1 - failure)));
  let size = 0;
  let total = 0;
  for (let count = mode, chance = 1; count >= 0 && chance > NEGLIGIBLE; count--) {
    setChance(size++, chance);
    total += chance;
    chance *= count / (first + failure * (count - 1));
  }
  const lowest = mode + 1 - size;
  chances.subarray(0, size).reverse();
  for (let count = mode, chance = 1, least = NEGLIGIBLE * Math.min(1, first); ; count++) {
    chance *= (first + failure * count) / (count + 1);
    if (!(chance > least)) break;
    setChance(size++, chance);
    total += chance;
  }

  // Three figures for each count, in one table: a search for a shared cycle makes dozens for every item.
  const table = new Float64Array(3 * size);
  const scale = 1 / total;
  for (let at = size - 1, tail = 0, loss = 0, secondLoss = 0; at >= 0; at--) {
    table[3 * at + 2] = secondLoss += loss;
    table[3 * at + 1] = loss += tail;
    table[3 * at] = tail;
    tail += chances[at] * scale;
  }
  return (x) => {
    const at = Math.floor(x + 1e-9) - lowest;
    if (at >= size) return NOTHING_BEYOND;
    if (at >= 0) {
      const tail = table[3 * at];
      const density = (at > 0 ? table[3 * at - 3] : 1) - tail;
      return { density, tail, loss: table[3 * at + 1], secondLoss: table[3 * at + 2] };
    }
    return { density: 0, tail: 1, loss: table[1] - at, secondLoss: table[2] - at * table[1] + (at * (at + 1)) / 2 };
  };
}
