import {
  averagePrice,
  figure,
  type Freight,
  type FreightRule,
  type Load,
  ruleFor,
  segmentOf,
  ship,
  shipsFree,
  SLACK,
  truckloads,
} from "../model";
import { CYCLE_YEARS, type CycleCost } from "./cycle-costs";
import { addUnderline, bestMultiple, type Multiple, sagBetween, WIDEST_CHORD } from "./multiples";
import { Unsolvable } from "./unsolvable";

/** Items that are ordered together. */
export interface SharedProblem {
  items: readonly { demand: number; curves: readonly CycleCost[] }[];
  orderCost: number;
  freight: Freight;
  /** A year's demand of all the items. */
  load: Load;
  minimumValue: number;
  /** The base cycle in years, where it is given. */
  years?: number;
  /** The time between two looks at the stock. No order can go sooner than that. */
  review?: number;
}

export interface SharedCycle {
  years: number;
  multiples: Multiple[];
  /** What the average shipment is worth, and what it costs to send. */
  value: number;
  charge: number;
  /** A year. Infinite where an item or the order breaks a limit. */
  cost: number;
}

/** The search ends within this share of the costs that the cycle moves. */
const CLOSE_ENOUGH = 1e-12;
const NARROWEST = 1 + 1e-10;
/** Within this share of a break, a cycle is taken to be on it. */
const ON_A_BREAK = 1e-6;
const POLISHING_STEP = 1e-3;

/** Branch and bound over the base cycle T (docs/model.md). */
class CycleSearch {
  private readonly rule: FreightRule;
  private readonly longest: number;
  private readonly shortest: number;
  /** A year's purchases at the highest prices. */
  private readonly mostSpend: number;

  constructor(private readonly shared: SharedProblem) {
    const { freight, load, items } = shared;
    this.rule = ruleFor(freight, load);
    this.longest = Math.min(CYCLE_YEARS.most, freight.trucks / (truckloads(freight, load)?.count ?? 0));
    this.shortest = Math.max(CYCLE_YEARS.least, shared.review ?? 0);
    const dearest = ({ level, shortest }: CycleCost, demand: number): number =>
      demand * averagePrice(level, demand * shortest);
    this.mostSpend = items.reduce(
      (sum, { demand, curves }) => sum + Math.max(...curves.map((curve) => dearest(curve, demand))),
      0,
    );
  }

  at(years: number, kept?: readonly Multiple[]): SharedCycle {
    const { items, orderCost, freight, minimumValue } = this.shared;
    const multiples: Multiple[] = [];
    let [cost, value] = [0, 0];
    for (const [index, { demand, curves }] of items.entries()) {
      const chosen = kept ? exactly(kept[index], years) : bestMultiple(curves, years);
      const { level, ideal } = chosen?.curve ?? curves[0];
      cost += chosen?.cost ?? Infinity;
      value += years * demand * averagePrice(level, demand * (chosen ? chosen.multiple * years : ideal));
      if (chosen) multiples.push(chosen);
    }
    const charge = shipsFree(freight, value) ? 0 : ship(this.rule, years).charge;
    const isAllowed =
      value >= minimumValue * (1 - SLACK) &&
      years <= this.longest * (1 + SLACK) &&
      years >= (this.shared.review ?? 0) * (1 - SLACK);
    return { years, multiples, value, charge, cost: isAllowed ? cost + (orderCost + charge) / years : Infinity };
  }

  /** No cycle from `low` to `high` costs less. An order in between is taken to be worth no more than at either end's prices. */
  private bound(low: number, high: number, spend: number): number {
    const { items, orderCost, freight, minimumValue } = this.shared;
    if (spend * high < minimumValue * (1 - SLACK)) return Infinity;
    const sag = sagBetween(low, high);
    const isFree = shipsFree(freight, spend * high);
    const [before, after] = [low, high].map((years) => orderCost + (isFree ? 0 : ship(this.rule, years).charge));
    const isSmooth = high < WIDEST_CHORD * low && (isFree || segmentOf(this.rule, low) === segmentOf(this.rule, high));
    const slack = (sag * Math.max(before, Math.abs(before - ((after - before) * low) / (high - low)))) / low;
    const total = isSmooth
      ? { atLow: before / low - slack, atHigh: after / high - slack }
      : { atLow: before / high, atHigh: before / high };
    for (const { curves } of items) addUnderline(curves, low, high, sag, total);
    return Math.min(total.atLow, total.atHigh);
  }

  /** Yields now and then, so that a caller can pause. */
  *run(): Generator<void, SharedCycle> {
    const constant = this.shared.items.reduce(
      (sum, { curves }) => sum + Math.min(...curves.map((curve) => curve.constant)),
      0,
    );
    let best: SharedCycle = { years: NaN, multiples: [], value: 0, charge: 0, cost: Infinity };
    const mayBeat = (bound: number): boolean =>
      bound < (best.cost < Infinity ? best.cost - CLOSE_ENOUGH * (best.cost - constant) - 1e-15 * best.cost : Infinity);
    const spends = new Map<number, number>();
    const spendAt = (years: number): number => {
      if (!spends.has(years)) {
        const tried = this.at(years);
        spends.set(years, tried.value / years);
        if (tried.cost < best.cost) best = tried;
      }
      return spends.get(years)!;
    };
    const open = [{ low: this.shortest, high: this.longest, bound: -Infinity }];
    while (open.length > 0 && mayBeat(open[open.length - 1].bound)) {
      const { low, high } = open.pop()!;
      const middle = Math.sqrt(low * high);
      for (const [start, end] of high > NARROWEST * low
        ? [
            [low, middle],
            [middle, high],
          ]
        : []) {
        // Wide ranges are only bounded, which spares pricing every item on cycles of minutes or decades.
        const spend = end < WIDEST_CHORD * start ? Math.max(spendAt(start), spendAt(end)) : this.mostSpend;
        const bound = this.bound(start, end, spend);
        if (mayBeat(bound)) open.push({ low: start, high: end, bound });
      }
      open.sort((one, other) => other.bound - one.bound);
      yield;
    }
    return best.cost < Infinity ? this.polished(best) : best;
  }

  /** The search went by fitted costs and ended next to a break, or in a valley. This puts it on the break, or at the true bottom. */
  private polished({ years, multiples, value }: SharedCycle): SharedCycle {
    const { minimumValue, freight } = this.shared;
    const breaks = [
      ...multiples.flatMap(({ curve, multiple }) => [curve.shortest / multiple, curve.longest / multiple]),
      ...[minimumValue, freight.freeAbove ?? 0].map((worth) => (years * worth) / value),
      this.shortest,
      this.longest,
    ].filter((edge) => Math.abs(edge / years - 1) < ON_A_BREAK);
    const priced = (cycle: number): SharedCycle => this.at(cycle, multiples);
    const cheapest = (all: SharedCycle[]): SharedCycle =>
      all.reduce((best, each) => (each.cost < best.cost ? each : best));
    if (breaks.length > 0) return cheapest([...new Set(breaks), years].map(priced));
    const [under, here, over] = [-1, 0, 1].map((side) => priced(years * Math.exp(side * POLISHING_STEP)));
    const step = (POLISHING_STEP * (under.cost - over.cost)) / (2 * (under.cost - 2 * here.cost + over.cost));
    return Math.abs(step) < 0.1 ? cheapest([here, priced(years * Math.exp(step))]) : here;
  }
}

function exactly({ multiple, curve }: Multiple, base: number): Multiple {
  const years = multiple * base;
  const isWithin = years >= curve.shortest * (1 - SLACK) && years <= curve.longest * (1 + SLACK);
  return { multiple, curve, cost: isWithin ? curve.exactlyAt(years) : Infinity };
}

/** Names the limit that no cycle can meet, with the nearest that one can. */
function conflict(shared: SharedProblem): Unsolvable {
  const { freight, load, minimumValue, years, items } = shared;
  const capacity = (freight.truckCapacity ?? Infinity) * freight.trucks;
  const weight = (amount: number): string => `${figure(amount)} ${freight.weightUnit}`;
  const loads = truckloads(freight, load);
  if (years !== undefined && loads?.by === "volume" && years * loads.count > freight.trucks) {
    return new Unsolvable(
      `One Order cycle's shared order fills ${figure(years * loads.count)} containers, and ${figure(freight.trucks)} may go. Shorten the cycle, or allow more trucks.`,
      ["orderCycle", "truckCapacity"],
    );
  }
  if (years !== undefined && years * load.weight > capacity) {
    return new Unsolvable(
      `One Order cycle's shared order weighs ${weight(years * load.weight)}, and Truck capacity allows ${weight(capacity)}. Shorten the cycle to ${figure(Math.floor((100 * capacity) / (years * load.weight)))}% of its length, or allow more trucks.`,
      ["orderCycle", "truckCapacity"],
    );
  }
  const longest = items.reduce(
    (least, { curves }) => Math.min(least, Math.max(...curves.map((curve) => curve.longest))),
    freight.trucks / (loads?.count ?? 0),
  );
  const { value } = new CycleSearch(shared).at(years ?? Math.min(longest, CYCLE_YEARS.most));
  if (value < minimumValue) {
    const cause =
      years === undefined
        ? "The largest shared order that the trucks and the items' maximums allow"
        : "One Order cycle's shared order";
    return new Unsolvable(
      `${cause} is worth ${figure(value)}, which is under Minimum order value (${figure(minimumValue)}). Change one of the two.`,
      ["minimumOrderValue", years === undefined ? "truckCapacity" : "orderCycle"],
    );
  }
  return new Unsolvable(
    "No shared order cycle keeps every item within its minimum and maximum. Widen those, or remove Shared order cost.",
    ["sharedOrderCost"],
  );
}

/** The base cycle and the multiples that cost least. */
export function* sharedCycle(shared: SharedProblem): Generator<void, SharedCycle | Unsolvable> {
  const search = new CycleSearch(shared);
  const best = shared.years === undefined ? yield* search.run() : search.at(shared.years);
  if (best.cost < Infinity) return best;
  // Where trucks or maximums cannot take a review's demand, the order has to go more often.
  return shared.review ? yield* sharedCycle({ ...shared, review: undefined }) : conflict(shared);
}
