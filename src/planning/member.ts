import type { Fault } from "../cells";
import { orderKey } from "../data";
import { addTo } from "../model";
import type { Allotment, Item } from "../problems";
import type { Answer } from "./answer";

/** An item with its answer. */
export interface Planned extends Answer {
  /** Its place among the data's items, and among the other items: with these, `itemOf` gives it as it was planned. */
  readonly index: number;
  readonly allotment: Allotment;
}

/** An item on its way through the steps that work across items. */
export interface Member {
  item: Item;
  answer: Planned;
}

/** Those that would be on one purchase order: one supplier's items, for one place. */
export function bySupplier<Each extends { answer: Answer }>(entries: readonly Each[]): Each[][] {
  const groups = new Map<string, Each[]>();
  for (const entry of entries) addTo(groups, orderKey(entry.answer), entry);
  return [...groups.values()];
}

export function amended({ item, answer }: Member, changes: Partial<Planned>): Member {
  return { item, answer: { ...answer, ...changes } };
}

export function refused(member: Member, fault: Fault): Member {
  return amended(member, { solution: undefined, shared: undefined, faults: [...member.answer.faults, fault] });
}

export function noted(member: Member, ...notes: string[]): Member {
  return notes.length === 0 ? member : amended(member, { notes: [...new Set([...member.answer.notes, ...notes])] });
}

/** All the members, with these in the place of their earlier selves. */
export function updated(all: readonly Member[], changes: readonly Member[]): Member[] {
  const members = [...all];
  for (const member of changes) members[member.answer.index] = member;
  return members;
}
