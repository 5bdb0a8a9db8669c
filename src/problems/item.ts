import { type Fault, type Question, Remarks } from "../cells";
import { type Data, type Identity, overlay } from "../data";
import type { Allotment } from "./allotment";
import { buildProblem, type Built } from "./build-problem";
import type { ItemInputs } from "./given";

export interface Item extends Built, Identity {
  faults: Fault[];
  notes: string[];
  questions: Question[];
}

/** One item, checked as a whole: on its first offer and by itself, unless its allotment is given. */
export function itemOf(
  data: Data,
  index: number,
  allotment: Allotment = { offer: 0, isAlone: data.scope === "lone problem" },
): Item {
  const { items, currencies } = data;
  const offer = items[index][allotment.offer];
  const { shared, pairs } = offer.defaults;
  const layer = overlay(shared, offer.own, pairs);
  return itemFrom({ offer, layer, allotment, priceFactor: undefined, currencies, data, index });
}

export function itemFrom(inputs: ItemInputs): Item {
  const {
    offer,
    data: { stop },
  } = inputs;
  const { problem, uncosted, onCycle, given, ahead, closures, laterPrices } = buildProblem(inputs);
  const remarks = new Remarks();
  remarks.include(offer.defaults.remarks);
  if (offer.remarks) remarks.include(offer.remarks);
  const isSound = !stop && remarks.faults.length === 0;
  remarks.include(given.remarks);
  const { faults, notes, questions } = remarks;
  // Spelled out, since a spread is many times slower and this runs for every item.
  return {
    name: offer.name,
    location: offer.location,
    description: offer.description,
    supplier: offer.supplier,
    problem: isSound ? problem : undefined,
    uncosted: isSound ? uncosted : undefined,
    onCycle,
    ahead,
    closures,
    laterPrices,
    faults: stop ? [stop] : faults,
    notes,
    questions,
    given,
  };
}

/** Faults that no change to the item's inputs would mend, such as a mistyped label or two price schedules. */
export function readingFaults({ faults, given }: Item): Fault[] {
  return faults.filter((fault) => !given.remarks.faults.includes(fault));
}
