import { type Data, type Defaults, type Layer, type Offer, type Reading, seriesReading } from "../../data";
import type { Freight, InputKey, Problem } from "../../model";
import { bySupplier, onAllotment, orderTermsOf } from "../../planning";
import { type Given, yearsIn } from "../../problems";

/** What belongs to a whole order. Items that go on one order share one of these. */
export interface Supplier {
  isNamed: boolean;
  orderCost: number;
  minimumValue: number;
  freight: Freight;
}

/** What it takes to buy an item on one offer. Every policy buys on these, and none of it depends on demand. */
export interface Terms {
  offer: Offer;
  problem: Problem;
  given: Given;
  supplier: Supplier;
  lineCost: number;
  /** In years. */
  leadTime: number;
  review?: number;
}

/** What tells of today, what was worked out from the whole history, and what no rival of JELS could act on. */
const HINDSIGHT: ReadonlySet<InputKey> = new Set<InputKey>([
  "demand",
  "demandDeviation",
  "daysOutOfStock",
  "onHand",
  "allocated",
  "unusable",
  "closedFrom",
  "closedTo",
  "transferLeadTime",
]);

function without({ readings, trouble }: Layer, keys: ReadonlySet<InputKey>): Layer {
  return {
    readings: readings.filter(({ key }) => !keys.has(key)),
    trouble: new Map([...trouble].filter(([key]) => !keys.has(key))),
  };
}

/** Takes these inputs off offers. Those that shared their defaults still do. */
export function stripper(keys: ReadonlySet<InputKey>): (offer: Offer) => Offer {
  const stripped = new Map<Defaults, Defaults>();
  return (offer) => {
    const { defaults } = offer;
    if (!stripped.has(defaults)) {
      stripped.set(defaults, {
        ...defaults,
        shared: without(defaults.shared, keys),
        pairs: without(defaults.pairs, keys),
        expected: defaults.expected.filter((key) => !keys.has(key)),
      });
    }
    return { ...offer, defaults: stripped.get(defaults)!, own: without(offer.own, keys) };
  };
}

export function withReadings(offer: Offer, readings: readonly Reading[]): Offer {
  return { ...offer, own: { readings: [...offer.own.readings, ...readings], trouble: offer.own.trouble } };
}

/** Each item with nothing left of today, and with its history's mean as a stated demand, since a problem needs one. */
export function steadyData(data: Data, items: readonly { index: number; history: Reading }[]): Data {
  const strip = stripper(HINDSIGHT);
  return {
    scope: data.scope,
    currencies: data.currencies,
    today: data.today,
    items: items.map(({ index, history }) => {
      const demand = { ...seriesReading({ ...history, key: "demand" }, history.series!)!, series: undefined };
      return data.items[index].map((offer) =>
        withReadings({ ...strip(offer), outlook: undefined, later: undefined }, [demand]),
      );
    }),
  };
}

/** For each item, the terms of each offer that can be bought on. */
export function termsOf(steady: Data): (Terms | undefined)[][] {
  const all = steady.items.map((offers): (Terms | undefined)[] => offers.map(() => undefined));
  const members = steady.items
    .flatMap((offers, index) => offers.map((_, offer) => onAllotment(steady, index, { offer, isAlone: false })))
    .filter(({ item }) => item.problem?.leadTimeDemand !== undefined);
  for (const group of bySupplier(members)) {
    const { orderCost, minimumValue, freight } = orderTermsOf(group);
    const supplier = { isNamed: Boolean(group[0].answer.supplier), orderCost, minimumValue, freight };
    for (const { item, answer } of group) {
      const { given, problem } = item;
      all[answer.index][answer.allotment.offer] = {
        offer: given.inputs.offer,
        problem: problem!,
        given,
        supplier,
        lineCost: problem!.orderingCost - (given.value("sharedOrderCost") ?? 0),
        leadTime: yearsIn(given.reading("leadTime"), given),
        review: yearsIn(given.reading("orderCycle") ?? given.reading("reviewPeriod"), given) || undefined,
      };
    }
  }
  return all;
}
