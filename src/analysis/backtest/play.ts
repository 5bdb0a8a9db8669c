import type { Entrant } from "./entrants";
import { type Delivery, type Opening, Shelf } from "./shelf";
import type { Terms } from "./terms";
import { everyDay, type Moment, type Timetable } from "./timetable";

/** What all the policies are played on. */
export interface Field {
  timetable: Timetable;
  entrants: readonly Entrant[];
  openings: readonly Opening[];
}

/** A day of the play. */
export interface Turn extends Moment {
  /** Its place among the reviews, if it is one. */
  review?: number;
  /** Of the items that have joined. */
  shelves: readonly Shelf[];
}

export interface Played {
  /** In the order of the entrants. */
  shelves: Shelf[];
  /** For each of them, the units on hand at each review and at the end. */
  levels: Float64Array[];
}

/** Yields each turn for a policy to order in, and returns how the items then fared. */
export function* turnsOf({ timetable, entrants, openings }: Field, isDaily: boolean = false): Generator<Turn, Played> {
  const { reviews } = timetable;
  const all = entrants.map((item, at) => new Shelf(item, openings[at], reviews[item.joins].time));
  const levels = all.map(() => new Float64Array(reviews.length + 1));
  let [next, shelves] = [0, [] as Shelf[]];
  for (const { day, time } of [...(isDaily ? everyDay(timetable) : reviews), { day: timetable.ends, time: 0 }]) {
    const review = day === (reviews[next]?.day ?? timetable.ends) ? next++ : undefined;
    if (review !== undefined && shelves.length < all.length) shelves = all.filter(({ item }) => item.joins <= review);
    for (const shelf of shelves) shelf.runUntil(time);
    for (let at = 0; review !== undefined && at < all.length; at++) {
      if (entrants[at].joins <= review) levels[at][review] = Math.max(0, all[at].stock);
    }
    if (day < timetable.ends) yield { day, time, review, shelves };
  }
  return { shelves: all, levels };
}

/** Plays a policy that has no need to pause. */
export function play(field: Field, order: (turn: Turn) => void, isDaily?: boolean): Played {
  const turns = turnsOf(field, isDaily);
  for (;;) {
    const { done, value } = turns.next();
    if (done) return value;
    order(value);
  }
}

export function deliveryOf(terms: Terms, quantity: number, placed: number, { periodsPerYear }: Timetable): Delivery {
  return { terms, quantity, placed, arrives: placed + terms.leadTime * periodsPerYear };
}
