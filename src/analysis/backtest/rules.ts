import { addTo } from "../../model";
import type { Steps } from "../../planning";
import type { CurrentRule } from "../../problems";
import { orderable, priceAt } from "../../schedule";
import { roundDownToPack } from "../../solver";
import { type Entrant, meanBefore, reviewsApart } from "./entrants";
import { deliveryOf, type Field, play, type Played, type Turn } from "./play";
import { fillRateIn, type Score, scoreOf } from "./score";
import type { Shelf } from "./shelf";
import type { Supplier } from "./terms";
import { INSTANT, type Timetable, WEEKS_IN_YEAR, weeksIn } from "./timetable";

/** One rule for all items: when stock and open orders are down to the lead time and `least` weeks, top up by `lot` more. */
export interface CoverRule {
  least: number;
  lot: number;
  /** A week's demand is the mean of so many. */
  averaged: number;
}

/** A quarter follows a season, and a year suits slow movers. */
const WEEKS_AVERAGED = [13, 52];
/** The likeliest first, so that the others can be given up early. */
const LOTS = [4, 8, 0, 2, 13, 26];
const MOST_TENTHS = 520;

/** At or below the minimum, order up to the maximum, or else in lots. */
type MinMax = Required<Pick<CurrentRule, "minimum" | "maximum">> & Pick<CurrentRule, "quantity">;

interface Wish {
  shelf: Shelf;
  rule: MinMax;
  quantity: number;
}

function allowed(quantity: number, { usual: { problem } }: Entrant): number {
  const { maximumOrder = Infinity, packSize = 1 } = problem;
  const wanted = quantity > INSTANT ? orderable(quantity - INSTANT, problem) : 0;
  return wanted > maximumOrder ? roundDownToPack(maximumOrder, packSize) : wanted;
}

function calledFor({ position, item }: Shelf, { minimum, maximum, quantity }: MinMax): number {
  if (position > minimum + INSTANT) return 0;
  return allowed(quantity ? quantity * (Math.floor((minimum - position) / quantity) + 1) : maximum - position, item);
}

/** As a buyer would: fills up the items nearest their minimum, and then, if it is still short, orders more of all. */
function reachMinimumValue(wishes: readonly Wish[], least: number): void {
  const worth = ({ shelf, quantity }: Wish): number => quantity * priceAt(quantity, shelf.item.usual.problem);
  const total = (): number => wishes.reduce((sum, wish) => sum + worth(wish), 0);
  let value = total();
  if (value === 0 || value >= least) return;
  const fullness = ({ shelf, rule }: Wish): number => (shelf.position - rule.minimum) / (rule.maximum - rule.minimum);
  const others = wishes.filter(({ shelf, rule, quantity }) => quantity === 0 && shelf.position < rule.maximum);
  for (const wish of others.sort((one, other) => fullness(one) - fullness(other))) {
    wish.quantity = allowed(wish.rule.quantity ?? wish.rule.maximum - wish.shelf.position, wish.shelf.item);
    if ((value += worth(wish)) >= least) return;
  }
  // More may reach a lower price, and so be short again.
  for (let before = 0; value < least && value !== before; value = total()) {
    for (const wish of wishes) wish.quantity = allowed((wish.quantity * least) / value, wish.shelf.item);
    before = value;
  }
}

/** `ruleFor` gives nothing for an item that is not looked at in this turn. */
function orderBy({ shelves, time }: Turn, timetable: Timetable, ruleFor: (item: Entrant) => MinMax | undefined): void {
  const place = ({ shelf, quantity }: Wish): void => {
    if (quantity > 0) shelf.order(deliveryOf(shelf.item.usual, quantity, time, timetable));
  };
  const bound = new Map<Supplier, Wish[]>();
  for (const shelf of shelves) {
    const [rule, { supplier }] = [ruleFor(shelf.item), shelf.item.usual];
    const wish = rule && { shelf, rule, quantity: calledFor(shelf, rule) };
    if (wish && supplier.minimumValue > 0) addTo(bound, supplier, wish);
    else if (wish) place(wish);
  }
  for (const [{ minimumValue }, wishes] of bound) {
    reachMinimumValue(wishes, minimumValue);
    wishes.forEach(place);
  }
}

/** Each item's weekly demand, as it was known at each review. */
type Rates = ReadonlyMap<Entrant, readonly number[]>;

function ratesOf({ entrants, timetable }: Field, averaged: number): Rates {
  const weekly = (item: Entrant): number[] =>
    timetable.reviews.map(({ time }) => meanBefore(item, timetable, time, averaged) / weeksIn(timetable, 1));
  return new Map(entrants.map((item) => [item, weekly(item)]));
}

function covering({ usual }: Entrant, weekly: number, { least, lot }: CoverRule): MinMax {
  const minimum = weekly * (usual.leadTime * WEEKS_IN_YEAR + least);
  return { minimum, maximum: minimum + weekly * lot };
}

function playCover(field: Field, rates: Rates, cover: CoverRule): Played {
  const { timetable } = field;
  return play(field, (turn) =>
    orderBy(turn, timetable, (item) =>
      turn.review! % reviewsApart(item.usual, timetable) === 0
        ? covering(item, rates.get(item)![turn.review!], cover)
        : undefined,
    ),
  );
}

export interface TunedRule {
  cover: CoverRule;
  score: Score;
}

/**
 * The cheapest rule that reaches this fill rate, or else the one that comes nearest. Any one rule might be a straw man,
 * and costs at different fill rates cannot be compared.
 */
export function* bestCover(field: Field, fillRate: number, stage: string): Steps<TunedRule> {
  const lacks = ({ score }: TunedRule): number => Math.max(0, fillRate - INSTANT - fillRateIn(score));
  let best: TunedRule | undefined;
  // More cover can save only on shortages.
  const isHopeless = ({ score }: TunedRule): boolean =>
    lacks(best!) === 0 && score.cost - score.shortage >= best!.score.cost;
  for (const [done, averaged] of WEEKS_AVERAGED.entries()) {
    const rates = ratesOf(field, averaged);
    for (const lot of LOTS) {
      function* tryOut(tenths: number): Steps<TunedRule> {
        yield { stage, share: done / WEEKS_AVERAGED.length };
        const cover = { least: tenths / 10, lot, averaged };
        const tried = { cover, score: scoreOf(playCover(field, rates, cover), field.timetable) };
        if (!best || (lacks(best) - lacks(tried) || best.score.cost - tried.score.cost) > 0) best = tried;
        return tried;
      }
      let [low, high] = [0, MOST_TENTHS];
      let enough: TunedRule | undefined;
      while (low <= high) {
        const tenths = Math.floor(Math.sqrt((low + 1) * (high + 1)) - 0.5);
        const tried = yield* tryOut(tenths);
        if (lacks(tried) === 0) [high, enough] = [tenths - 1, tried];
        else if (isHopeless(tried)) break;
        else low = tenths + 1;
      }
      while (enough && enough.score.shortage > 0 && !isHopeless(enough) && enough.cover.least < MOST_TENTHS / 10) {
        enough = yield* tryOut(Math.round(12 * enough.cover.least) + 3);
      }
    }
  }
  return best!;
}

/** Today's minimums and maximums, looked at as often as they are today. What an item lacks is taken from `cover`. */
export function playCurrent(field: Field, rules: ReadonlyMap<Entrant, CurrentRule>, cover: CoverRule): Played {
  const { timetable } = field;
  const rates = ratesOf(field, cover.averaged);
  const [start, next] = timetable.reviews.map(({ day }) => day);
  let latest = 0;
  const ruleFor = (item: Entrant, { day, review }: Turn): MinMax | undefined => {
    const weeks = (item.usual.review ?? 0) * WEEKS_IN_YEAR;
    const isDue =
      weeks < 0.9
        ? (day - start) % Math.max(1, Math.round(weeks * (next - start))) === 0
        : review !== undefined && review % reviewsApart(item.usual, timetable) === 0;
    if (!isDue) return undefined;
    const [own, stand] = [rules.get(item)!, covering(item, rates.get(item)![latest], cover)];
    const minimum = own.minimum ?? Math.min(stand.minimum, own.maximum ?? Infinity);
    const maximum = own.maximum ?? minimum + (own.quantity ?? stand.maximum - stand.minimum);
    return { minimum, maximum, quantity: own.quantity };
  };
  const order = (turn: Turn): void => {
    latest = turn.review ?? latest;
    orderBy(turn, timetable, (item) => ruleFor(item, turn));
  };
  return play(field, order, true);
}
