import { type Fault, Remarks } from "../cells";
import { isMarked, labelAndPlace, leaveOut, question } from "../data";
import { figure, INPUTS, listed } from "../model";
import { unitVolume } from "../problems";
import type { LimitName, LimitsMet } from "./answer";
import { leastPrice, type Tried } from "./least-price";
import { amended, type Member, noted, refused, updated } from "./member";
import { onSharedPlan, type SharedGroup } from "./shared-orders";
import type { Steps } from "./steps";
import { type Prices, scarcityAt, type Stocked, type Stocking, stockingAt } from "./stocking";

const KEYS = { budget: "stockBudget", space: "storageSpace" } as const;
const STAGE = "Fitting the limits";
const TOLERANCE = { one: 1e-8, both: 1e-5 };
/** Prices for the chart, as multiples of the usual one. */
const CHARTED = [0, 0.1, 0.25, 0.5, 1, 2, 4, 8, 16];

interface Wanted {
  name: LimitName;
  limit: number;
  usual: number;
  leftOut: number;
  fault: (message: string) => Fault;
}

/** A limit that cannot be applied is set aside with a question, since a plan without it may not fit. */
function wanted(
  name: LimitName,
  members: readonly Member[],
  volumes: Stocked["volumes"],
): Wanted | Remarks | undefined {
  const readings = members.flatMap(({ item }) => item.given.reading(KEYS[name]) ?? []);
  if (readings.length === 0) return undefined;
  const [reading] = readings;
  let [holding, size, leftOut] = [0, 0, 0];
  for (const member of members) {
    const { problem, best } = member.answer.solution!;
    const each = name === "budget" ? best.level.unitPrice : (volumes.get(member) ?? 0);
    if (each === 0) leftOut++;
    else holding += best.plan.orderQuantity * (problem.holdingRate * best.level.unitPrice + problem.holdingCost);
    size += best.plan.orderQuantity * each;
  }
  const fault = (message: string): Fault => ({ message, place: reading.place });
  const isOne = readings.length === members.length && readings.every(({ value }) => value === reading.value);
  if (size > 0 && isOne) return { name, limit: reading.value, usual: holding / size, leftOut, fault };
  const [cause, fix] =
    size > 0
      ? ["it differs between items, and must be one figure for all", "give it once, or solve each place by itself"]
      : [
          `no item has ${name === "budget" ? "a Unit price" : "a Unit volume in a unit that converts to it"}`,
          "add that",
        ];
  const [{ provenance }, remarks] = [reading, new Remarks()];
  const text = `${labelAndPlace(provenance)} was left out, because ${cause}.`;
  if (isMarked(reading, "vague")) remarks.note(text);
  else {
    remarks.ask(
      question(`${text} Is it a limit?`, [provenance], [leaveOut(provenance, "No"), { text: `If so, ${fix}` }]),
    );
  }
  return remarks;
}

/** With two limits, each price of the first is tried with the least price of the second that fits. */
function* fit(
  stocked: Stocked,
  [first, ...rest]: readonly Wanted[],
  prices: Prices,
  tolerance: number,
  free?: Stocking,
): Steps<Stocking> {
  if (!first) return free ?? (yield* stockingAt(stocked, prices, STAGE));
  function* at(price: number): Steps<Tried<Stocking>> {
    const plan = yield* fit(
      stocked,
      rest,
      { ...prices, [first.name]: price },
      tolerance,
      price === 0 ? free : undefined,
    );
    return { price, used: plan[first.name], plan };
  }
  return (yield* leastPrice(first.limit, first.usual, tolerance, yield* at(0), at)).plan;
}

function tooTight({ name, limit, fault }: Wanted, least: number, beside?: Wanted): Fault {
  const within = beside ? `, within ${INPUTS[KEYS[beside.name]].label} (${figure(beside.limit)}),` : "";
  const enough = figure(Math.ceil(least * 100) / 100);
  return fault(
    `${INPUTS[KEYS[name]].label} (${figure(limit)}) cannot be met: the service targets and minimum orders alone${within} take ${enough}. Raise it to that, or lower them.`,
  );
}

/** Each limit alone comes first: it is far quicker, and often meets the other as well. */
function* withinLimits(stocked: Stocked, limits: readonly Wanted[], free: Stocking): Steps<Stocking | Fault> {
  const broken = (stocking: Stocking): Wanted | undefined => limits.find(({ name, limit }) => stocking[name] > limit);
  if (!broken(free)) return free;
  for (const each of limits.filter(({ name, limit }) => free[name] > limit)) {
    const stocking = yield* fit(stocked, [each], free.prices, TOLERANCE.one, free);
    if (stocking[each.name] > each.limit) return tooTight(each, stocking[each.name]);
    if (!broken(stocking)) return stocking;
  }
  const stocking = yield* fit(stocked, limits, free.prices, TOLERANCE.both, free);
  const unmet = broken(stocking);
  return unmet
    ? tooTight(
        unmet,
        stocking[unmet.name],
        limits.find((other) => other !== unmet),
      )
    : stocking;
}

function* tradeOffs(stocked: Stocked, { name, usual }: Wanted, chosen: Stocking): ReturnType<LimitsMet["tradeOffs"]> {
  const prices = [
    ...CHARTED.map((multiple) => multiple * usual),
    ...[1, 2].map((multiple) => multiple * chosen.prices[name]),
  ];
  const points: LimitsMet["chosen"][] = [];
  for (const price of new Set(prices)) {
    const { budget, space, cost, fillRate } = yield* stockingAt(
      stocked,
      { ...chosen.prices, [name]: price },
      "Trying other limits",
    );
    points.push({ budget, space, cost, fillRate });
  }
  return points;
}

/** The solved members within these limits, or refused if they cannot be met. */
function* fitted(stocked: Stocked, limits: readonly Wanted[], unsolved: number): Steps<Member[]> {
  const { alone, groups, volumes } = stocked;
  const free = yield* stockingAt(stocked, { budget: 0, space: 0 }, STAGE);
  const found = yield* withinLimits(stocked, limits, free);
  if ("message" in found) return [...volumes.keys()].map((member) => refused(member, found));

  const met = limits.map(({ name, limit, leftOut }) => ({
    name,
    label: INPUTS[KEYS[name]].label,
    limit,
    used: found[name],
    worth: found.prices[name],
    leftOut: leftOut + unsolved,
  }));
  const summary: LimitsMet = {
    limits: met,
    extraCost: found.cost - free.cost,
    mostGain: met.reduce((sum, { limit, used, worth }) => sum + worth * (limit - used), 0),
    tradeOffs: () => tradeOffs(stocked, limits.find(({ name }) => found.prices[name] > 0) ?? limits[0], found),
    chosen: found,
  };
  const note = `It is planned within the ${listed(met.filter(({ worth }) => worth > 0).map(({ label }) => label))}.`;
  return [
    ...alone.map((member, at) => amended(member, { solution: found.solutions[at] })),
    ...groups.flatMap((group, at) => (found.shared[at] ? onSharedPlan(group, found.shared[at]) : group.members)),
  ].map((member) => {
    const scarcity = scarcityAt(found.prices, unitVolume(member.item.given));
    const within = amended(member, { limits: summary, allotment: { ...member.answer.allotment, scarcity } });
    return scarcity ? noted(within, note) : within;
  });
}

/** Keeps all items within the budget and the space, by putting on each the least price that fits (docs/model.md). */
export function* applyLimits(all: readonly Member[], groups: readonly SharedGroup[]): Steps<readonly Member[]> {
  const solved = all.filter(({ answer }) => answer.solution);
  const volumes = new Map(solved.map((member) => [member, unitVolume(member.item.given) ?? 0]));
  const given = (["budget", "space"] as const).flatMap((name) => wanted(name, solved, volumes) ?? []);
  if (given.length === 0) return all;
  const limits = given.filter((each): each is Wanted => !(each instanceof Remarks));
  const setAside = given.filter((each) => each instanceof Remarks);
  const stocked: Stocked = { alone: solved.filter(({ answer }) => !answer.shared), groups, volumes };
  const unsolved = all.filter(({ answer }) => answer.faults.length > 0).length;
  const members = limits.length > 0 ? yield* fitted(stocked, limits, unsolved) : solved;
  const told = (member: Member): Member =>
    amended(noted(member, ...setAside.flatMap(({ notes }) => notes)), {
      questions: [...member.answer.questions, ...setAside.flatMap(({ questions }) => questions)],
    });
  return updated(all, setAside.length > 0 ? members.map(told) : members);
}
