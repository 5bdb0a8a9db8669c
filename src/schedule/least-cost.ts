import { roundDownToPack, roundUpToPack, unitsIn } from "../solver";

// Wagner and Whitin (1958), with stock that may be left over where a minimum, a break or a truck makes that pay.

/** What an order costs on one set of prices. */
export interface OrderCosts {
  /** Ordering, freight and the goods. */
  of: (quantity: number) => number;
  /** Of one unit of such an order, for a day. */
  holding: (quantity: number) => number;
  /** The least that can be ordered; and the larger quantities at which a unit gets cheaper, in rising order. */
  least: number;
  steps: readonly number[];
  lowestPrice: number;
}

/** A day on which an order may be placed. */
export interface Chance {
  /** What this order and those before it must come to. */
  need: number;
  /** The most that they may, beyond that need. */
  room: number;
  arrives: number;
  costs: OrderCosts;
}

/** Every quantity is a multiple of the pack. `most` may be Infinity, and what is left at `ends` is worth nothing. */
export interface LotLimits {
  pack: number;
  most: number;
  /** One truck's load, where an order may take several. */
  truckload?: number;
  ends: number;
}

/** One way to meet the needs up to some chance: its last order, and what all its orders come to. */
interface Way {
  supplied: number;
  /** The sum, over its units, of the day on which each is needed. */
  unitDays: number;
  cost: number;
  /** Its cost, less what its units would be worth at the lowest price. */
  rank: number;
  chance: number;
  before: Way | undefined;
}

/** Ways that are kept of those that run out at the same chance. With one price and no minimum, there is only one. */
const MOST_WAYS = 6;

/** Full orders, or trucks, that one order is sized to be followed by. */
const MOST_FULL = 4;

/** Needs in whole packs that never fall, and never rise by more than one order can bring. */
function targetsOf(chances: readonly Chance[], { pack, most }: LotLimits): Float64Array {
  const targets = new Float64Array(chances.length);
  let highest = 0;
  for (let at = 0; at < chances.length; at++) {
    const { need } = chances[at];
    if (need > highest) highest = roundUpToPack(need, pack);
    targets[at] = highest;
  }
  if (most === Infinity) return targets;
  for (let at = targets.length - 2; at >= 0; at--) targets[at] = Math.max(targets[at], targets[at + 1] - most);
  for (let at = 0; at < targets.length; at++) targets[at] = Math.min(targets[at], (targets[at - 1] ?? 0) + most);
  return targets;
}

/** For the first so many units, the sum of the days on which they are needed. */
function unitDaysOf(chances: readonly Chance[], ends: number): (units: number) => number {
  const [needs, sums] = [new Float64Array(chances.length + 1), new Float64Array(chances.length + 1)];
  for (let at = 0; at < chances.length; at++) {
    needs[at + 1] = Math.max(needs[at], chances[at].need);
    sums[at + 1] = sums[at] + (needs[at + 1] - needs[at]) * chances[at].arrives;
  }
  // Each call asks of a quantity near the last one's.
  let at = 0;
  return (units) => {
    while (at > 0 && needs[at] > units) at--;
    while (at < chances.length && needs[at + 1] <= units) at++;
    return sums[at] + (units - needs[at]) * (at < chances.length ? chances[at].arrives : ends);
  };
}

class LotSearch {
  private readonly targets: Float64Array;
  private readonly unitDays: (units: number) => number;
  private readonly targetDays: Float64Array;
  /** By the first chance whose need they do not meet. */
  private readonly ways: Way[][];
  private readonly lowestPrice: number;
  private readonly slack: number;

  constructor(
    private readonly chances: readonly Chance[],
    private readonly limits: LotLimits,
  ) {
    this.targets = targetsOf(chances, limits);
    this.unitDays = unitDaysOf(chances, limits.ends);
    this.targetDays = this.targets.map((units) => this.unitDays(units));
    this.ways = Array.from({ length: chances.length + 1 }, () => []);
    this.lowestPrice = chances.reduce((least, { costs }) => Math.min(least, costs.lowestPrice), Infinity);
    this.slack = 1e-6 * limits.pack;
  }

  best(): Way {
    const { chances, ways } = this;
    const eves: number[] = [];
    ways[this.runsOutAt(0, 0)].push({ supplied: 0, unitDays: 0, cost: 0, rank: 0, chance: -1, before: undefined });
    for (let due = 0; due < chances.length; due++) {
      if (due > 0 && chances[due].costs !== chances[due - 1].costs) eves.push(due - 1);
      for (const way of ways[due]) {
        this.orderFrom(way, due, due);
        // An order before it is needed can pay only on the last day of a price.
        for (const eve of eves) if (eve > way.chance) this.orderFrom(way, eve, due);
      }
    }
    return ways[chances.length].reduce((best, way) => (way.cost < best.cost ? way : best));
  }

  private runsOutAt(supplied: number, from: number): number {
    while (from < this.targets.length && this.targets[from] <= supplied + this.slack) from++;
    return from;
  }

  private costOf(chance: number, quantity: number, unitDays: number): number {
    const { costs, arrives } = this.chances[chance];
    return costs.of(quantity) + costs.holding(quantity) * (unitDays - quantity * arrives);
  }

  /** Tries each order that could follow a way which runs out at `due`. */
  private orderFrom(way: Way, chance: number, due: number): void {
    const { targets, targetDays, slack } = this;
    const { costs, room } = this.chances[chance];
    const { least, steps } = costs;
    const smallest = Math.max(least, targets[due] - way.supplied);
    const largest = Math.min(this.limits.most, Math.max(chance === due ? smallest : 0, room - way.supplied));
    const size = (quantity: number): void => {
      if (quantity < smallest - slack || quantity > largest + slack) return;
      const unitDays = this.unitDays(way.supplied + quantity);
      this.keep(way, chance, quantity, unitDays, this.costOf(chance, quantity, unitDays - way.unitDays), due);
    };
    if (least === smallest) size(least);
    for (const step of steps) size(step);
    const lastStep = steps.length > 0 ? steps[steps.length - 1] : least;
    for (let last = due; last < targets.length; last++) {
      const quantity = targets[last] - way.supplied;
      if (quantity < smallest - slack || (last > due && targets[last] === targets[last - 1])) continue;
      if (quantity > largest + slack) {
        size(roundDownToPack(largest, this.limits.pack));
        break;
      }
      const cost = this.costOf(chance, quantity, targetDays[last] - way.unitDays);
      const split = (due + last + 1) / 2;
      if (Number.isInteger(split) && this.isCheaperInTwo(way, chance, split, last, lastStep, cost)) break;
      this.keep(way, chance, quantity, targetDays[last], cost, last);
    }
    if (this.limits.most < Infinity || this.limits.truckload) this.orderBeforeFullOnes(way, due, size);
  }

  /** Tries the orders after which the next ones can be the largest allowed, or whole trucks, with nothing left over. */
  private orderBeforeFullOnes(way: Way, due: number, size: (quantity: number) => void): void {
    const { most, truckload: full = most } = this.limits;
    for (let last = due; last < this.targets.length; last++) {
      const quantity = this.targets[last] - way.supplied;
      if (quantity > (MOST_FULL + 1) * full) return;
      for (let count = 1; count <= MOST_FULL; count++) size(quantity - count * full);
    }
  }

  /**
   * Whether this order, and any longer one, costs more than it does cut in two. Short of the last step, a longer one may
   * earn more off, so the halves must then beat the goods at the lowest price with nothing else to pay but holding.
   */
  private isCheaperInTwo(way: Way, chance: number, split: number, last: number, step: number, cost: number): boolean {
    const { targets, targetDays } = this;
    const { costs } = this.chances[chance];
    const head = targets[split - 1] - way.supplied;
    const tail = targets[last] - targets[split - 1];
    if (head < costs.least || tail < this.chances[split].costs.least) return false;
    const first = this.costOf(chance, head, targetDays[split - 1] - way.unitDays);
    const halves = first + this.costOf(split, tail, targetDays[last] - targetDays[split - 1]);
    if (halves >= cost) return false;
    const isPastSteps = head >= step && tail >= step && !this.limits.truckload;
    return isPastSteps || halves < cost - costs.of(head + tail) + (head + tail) * costs.lowestPrice;
  }

  private keep(before: Way, chance: number, quantity: number, unitDays: number, more: number, from: number): void {
    const [supplied, cost] = [before.supplied + quantity, before.cost + more];
    const end = this.runsOutAt(supplied, from);
    const ways = this.ways[end];
    const rank = end < this.targets.length ? cost - supplied * this.lowestPrice : cost;
    let rival = -1;
    for (let at = 0; at < ways.length; at++) {
      if (Math.abs(ways[at].supplied - supplied) <= this.slack) {
        rival = at;
        break;
      }
      if (ways.length === MOST_WAYS && (rival < 0 || ways[at].rank > ways[rival].rank)) rival = at;
    }
    if (rival >= 0 && ways[rival].rank <= rank) return;
    ways[rival < 0 ? ways.length : rival] = { supplied, unitDays, cost, rank, chance, before };
  }
}

/** The quantity to order at each chance, so that the needs are met at the least cost. Exact for one price and no limits. */
export function leastCostLots(chances: readonly Chance[], limits: LotLimits): Float64Array {
  const quantities = new Float64Array(chances.length);
  for (let way = new LotSearch(chances, limits).best(); way.before; way = way.before) {
    quantities[way.chance] = unitsIn(Math.round((way.supplied - way.before.supplied) / limits.pack), limits.pack);
  }
  return quantities;
}
