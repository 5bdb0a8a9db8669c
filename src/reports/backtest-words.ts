import {
  type Backtest,
  fillRateIn,
  OPENING_WEEKS,
  type Policy,
  type Score,
  weeksIn,
  type WhyLeftOut,
} from "../analysis";
import { dayText } from "../cells";
import { counted, figure, listed, withDecimals } from "../model";
import { FLATTERS } from "../planning";

type Standing = "wins" | "loses" | "level" | "trades";

export interface BacktestVerdict {
  headline: string;
  /** One for each rival, and one for a target that was missed. */
  sentences: string[];
  /** Why it may say little. */
  cautions: string[];
  isWarning: boolean;
}

/** Smaller differences are noise: a share of the cost, and points of fill rate. */
const LEVEL = { cost: 0.02, fill: 0.005 };
const CLEARLY_SHORT = 0.02;

const RIVALS: Record<Policy, string> = {
  JELS: "JELS",
  Current: "your current rule",
  Bought: "what was really bought",
  Rule: "the best weeks-of-cover rule",
};

function percent(share: number, decimals: number = 1): string {
  return `${withDecimals(100 * share, decimals)}%`;
}

function beyond(difference: number, noise: number): number {
  return Math.abs(difference) > noise ? Math.sign(difference) : 0;
}

/** A lower cost may be only a lower fill rate, unless shortages have a price or both met the target. */
function standingAgainst(ours: Score, theirs: Score, goesByCost: boolean): Standing {
  const cheaper = beyond(theirs.cost - ours.cost, LEVEL.cost * theirs.cost);
  const fuller = goesByCost && cheaper !== 0 ? 0 : beyond(fillRateIn(ours) - fillRateIn(theirs), LEVEL.fill);
  return cheaper * fuller < 0 ? "trades" : cheaper + fuller > 0 ? "wins" : cheaper + fuller < 0 ? "loses" : "level";
}

function rivalSentence(ours: Score, theirs: Score, policy: Policy, standing: Standing): string {
  const opening = {
    wins: `JELS beat ${RIVALS[policy]}`,
    loses: `JELS lost to ${RIVALS[policy]}`,
    level: `JELS drew with ${RIVALS[policy]}`,
    trades: `JELS ${ours.cost < theirs.cost ? "saved against" : "filled more than"} ${RIVALS[policy]}, at a price`,
  }[standing];
  const gap = Math.abs(ours.cost - theirs.cost);
  const share = theirs.cost > 0 ? ` (${percent(gap / theirs.cost, 0)})` : "";
  const cost = `${withDecimals(gap, gap < 100 ? 2 : 0)}${share} ${ours.cost > theirs.cost ? "more" : "less"}`;
  return `${opening}: it cost ${cost}, and met ${percent(fillRateIn(ours))} of demand against ${percent(fillRateIn(theirs))}.`;
}

function spanText({ timetable: { reviews, step, ends, isDated } }: Backtest): string {
  const length = counted(reviews.length, step);
  return isDated ? `the ${length} from ${dayText(reviews[0].day)} to ${dayText(ends - 1)}` : `the last ${length}`;
}

export function backtestVerdict(backtest: Backtest): BacktestVerdict {
  const [{ score: ours }, ...rivals] = backtest.results;
  const { target, pricesShortage } = backtest;
  const meetsTarget = (score: Score): boolean => target !== undefined && fillRateIn(score) >= target;
  const standings = rivals.map(({ policy, score }) => {
    const standing = standingAgainst(ours, score, pricesShortage || (meetsTarget(ours) && meetsTarget(score)));
    // No cheaper rule reaches JELS's fill rate, so what this one fills beyond that is not to its credit.
    return policy === "Rule" && standing === "trades" && ours.cost < score.cost ? "wins" : standing;
  });
  const those = (standing: Standing): string[] =>
    rivals.flatMap(({ policy }, at) => (standings[at] === standing ? RIVALS[policy] : []));
  const [lost, won] = [those("loses"), those("wins")];
  const isShort = target !== undefined && fillRateIn(ours) < target - CLEARLY_SHORT;
  const outcome =
    lost.length > 0 ? `lost to ${listed(lost)}` : won.length > 0 ? `beat ${listed(won)}` : "neither won nor lost";
  return {
    headline: `Over ${spanText(backtest)}, JELS ${outcome}.`,
    sentences: [
      ...rivals.map(({ policy, score }, at) => rivalSentence(ours, score, policy, standings[at])),
      ...(isShort ? [`JELS fell short of your fill rate of ${percent(target)}.`] : []),
    ],
    cautions: cautionsOn(backtest),
    isWarning: lost.length > 0 || isShort,
  };
}

const LEFT_OUT: Record<WhyLeftOut, string> = {
  "no history": "with no sales of its own",
  "other periods": "with a history in other periods",
  "too new": "too new",
  discontinued: "discontinued",
  "no lead time": "with no Lead time",
  fault: "with a fault",
};

function itemsNote({ entrants, leftOut }: Backtest): string {
  const reasons = [...leftOut].flatMap(([why, count]) => (count > 0 ? `${figure(count)} ${LEFT_OUT[why]}` : []));
  const played = `${counted(entrants.length, "item")} ${entrants.length > 1 ? "were" : "was"} played`;
  return `${played}, at today's prices and lead times.${reasons.length > 0 ? ` Left out: ${listed(reasons)}.` : ""}`;
}

function currentNote({ results, entrants, withCurrent }: Backtest): string {
  if (!results.some(({ policy }) => policy === "Current")) {
    return "To see your own rule here, give most items a Current minimum and a Current maximum.";
  }
  const lacking = entrants.length - withCurrent;
  const standIn = lacking > 0 ? ` The Rule stands in for what is not given of ${counted(lacking, "item")}.` : "";
  return `Current is today's minimums and maximums, looked at daily unless there is a Review period.${standIn}`;
}

function boughtNote({ results, whyNotBought, unbalanced }: Backtest): string {
  if (results.some(({ policy }) => policy === "Bought")) {
    const doubt =
      unbalanced > 0
        ? ` For ${counted(unbalanced, "item")}, more was received than sales and stock account for, so Bought holds too much.`
        : "";
    return `Bought is your purchase orders. Its fill rate is flattered, since sales that it lost were never recorded. All start from the stock of that day, worked back from today's.${doubt}`;
  }
  const why = !whyNotBought
    ? "To see what was really bought, add your past purchase orders."
    : whyNotBought === "too recent"
      ? "What was really bought is not shown, because the purchase orders do not go back to the start."
      : "What was really bought is not shown, because there is no On hand to work the stock back from.";
  return `All start with stock for the lead time, one review and ${OPENING_WEEKS} weeks. ${why}`;
}

function cautionsOn({ timetable, entrants, results: [{ score }] }: Backtest): string[] {
  const { known, period, periodsPerYear, reviews, step } = timetable;
  const isSlow = entrants.filter(({ usual }) => 3 * usual.leadTime * periodsPerYear > -reviews[0].time);
  return [
    ...(known < periodsPerYear - 1
      ? [
          `JELS began with only ${counted(Math.round(weeksIn(timetable, known)), "week")} of sales, and so with no season. Two years of history make a fairer test.`,
        ]
      : []),
    ...(2 * isSlow.length > entrants.length || score.orders < 10
      ? ["So few orders arrived in this time that the result is mostly the opening stock and chance."]
      : []),
    ...(period !== "day" && period !== step ? [FLATTERS.replace("the plan", "every policy")] : []),
    ...(entrants.some(({ usual }) => usual.problem.objective === "joint")
      ? ["Only your own costs are counted, although JELS also plans for the supplier's."]
      : []),
  ];
}

/** How it was played. */
export function backtestNotes(backtest: Backtest): string[] {
  const { cover, timetable, pricesShortage } = backtest;
  const topUp = cover.lot > 0 ? `orders up to ${counted(cover.lot, "week")} more` : "orders up to that";
  return [
    itemsNote(backtest),
    `JELS planned again each ${timetable.step}, knowing only the sales before that day. A line that it held was ordered only if you accept it today.`,
    currentNote(backtest),
    boughtNote(backtest),
    `Rule waits until stock and open orders are down to the lead time plus ${counted(cover.least, "week")} of sales, at the mean of the last ${cover.averaged} weeks, and ${topUp}. Those weeks were picked with hindsight, to cost least${pricesShortage ? "" : " at JELS's fill rate"}.`,
    "Fill rates count from the day on which a first order could arrive. Cost is holding, ordering, freight, what was paid above the lowest price, and any cost of shortage. It leaves out the goods themselves.",
  ];
}
