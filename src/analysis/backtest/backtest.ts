import type { Data } from "../../data";
import type { Steps } from "../../planning";
import { ruleInUse } from "../../problems";
import { playJels } from "./as-jels";
import { playBought, type Purchases, purchasesOf, realOpening } from "./bought";
import { type Entrant, type Entry, entryOf, meanBefore, type Refusal, reviewsApart } from "./entrants";
import type { Field, Played } from "./play";
import { bestCover, type CoverRule, playCurrent } from "./rules";
import { fillRateIn, type Score, scoreOf } from "./score";
import type { Opening } from "./shelf";
import { INSTANT, type Timetable, WEEKS_IN_YEAR } from "./timetable";

export type Policy = "JELS" | "Current" | "Bought" | "Rule";

export interface Backtest extends Entry {
  /** JELS first. */
  results: { policy: Policy; score: Score }[];
  /** What JELS ordered and held, item by item. */
  played: Played;
  /** The fill rate that was asked for, weighed by demand, if every item has one. */
  target?: number;
  /** Every item has a cost of shortage, so that the cost alone tells which policy is better. */
  pricesShortage: boolean;
  cover: CoverRule;
  /** The items that have both a minimum and a quantity or maximum of their own. */
  withCurrent: number;
  whyNotBought?: "too recent" | "no stock";
  /** The items of which more was received than sales and today's stock account for. */
  unbalanced: number;
}

/** Beyond its lead time and one review. */
export const OPENING_WEEKS = 4;

const NOTHING_SOLD =
  "There is too little history for a backtest: nothing was sold after its first orders could have arrived. Add more sales, or check the Lead time.";

function openingOf(item: Entrant, purchases: Purchases | undefined, timetable: Timetable): Opening {
  const { reviews, periodsPerYear, step } = timetable;
  const [{ time }, { leadTime }] = [reviews[item.joins], item.usual];
  const review = reviewsApart(item.usual, timetable) / (step === "week" ? WEEKS_IN_YEAR : 12);
  const periods = (leadTime + review + OPENING_WEEKS / WEEKS_IN_YEAR) * periodsPerYear;
  const usual = {
    onHand: Math.ceil(periods * meanBefore(item, timetable, time, WEEKS_IN_YEAR) - INSTANT),
    onOrder: [],
  };
  return { ...((purchases && realOpening(purchases, time)) ?? usual), counts: time + leadTime * periodsPerYear };
}

function targetOf(entrants: readonly Entrant[], { items, demand }: Score): number | undefined {
  const wanted = ({ usual: { given } }: Entrant): number =>
    given.value("overallFillRate") ?? given.value("fillRate") ?? NaN;
  return entrants.reduce((sum, item, at) => sum + wanted(item) * items[at].demand, 0) / demand || undefined;
}

/** Plays the last year of the history under JELS and under its rivals, all from the same stock. */
export function* backtest(data: Data): Steps<Backtest | Refusal> {
  yield { stage: "Preparing the backtest", share: 0 };
  const entry = entryOf(data);
  if ("refusal" in entry) return entry;
  const { timetable, entrants } = entry;
  const found = purchasesOf(entrants, data, timetable);
  const purchases = typeof found === "object" ? found : undefined;
  const openings = entrants.map((item, at) => openingOf(item, purchases?.[at], timetable));
  const field: Field = { timetable, entrants, openings };

  const played = yield* playJels(field, data, "Planning each past review");
  const ours = scoreOf(played, timetable);
  if (ours.demand === 0) return { refusal: NOTHING_SOLD };
  const target = targetOf(entrants, ours);
  const pricesShortage = entrants.every(({ usual }) => usual.problem.shortageCost > 0);
  const toMatch = Math.min(fillRateIn(ours), pricesShortage ? (target ?? 0) : 1);
  const { cover, score } = yield* bestCover(field, toMatch, "Trying weeks of cover");
  const rules = new Map(entrants.map((item) => [item, ruleInUse(item.usual.given)]));
  const stated = [...rules.values()].map(
    ({ minimum, maximum, quantity }) => Number(minimum !== undefined) + Number((maximum ?? quantity) !== undefined),
  );
  // With fewer, the row would be mostly the stand-in rule under another name.
  const hasCurrent = 2 * stated.filter(Boolean).length >= entrants.length;
  const rivals: [Policy, Played | undefined][] = [
    ["Current", hasCurrent ? playCurrent(field, rules, cover) : undefined],
    ["Bought", purchases && playBought(field, purchases)],
  ];
  return {
    ...entry,
    results: [
      { policy: "JELS", score: ours },
      ...rivals.flatMap(([policy, theirs]) => (theirs ? { policy, score: scoreOf(theirs, timetable) } : [])),
      { policy: "Rule", score },
    ],
    played,
    target,
    pricesShortage,
    cover,
    withCurrent: stated.filter((parts) => parts === 2).length,
    whyNotBought: typeof found === "string" ? found : undefined,
    unbalanced: purchases?.filter(({ onHand = 0 }) => onHand < -0.5).length ?? 0,
  };
}
