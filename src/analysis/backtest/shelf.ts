import type { Entrant } from "./entrants";
import type { Terms } from "./terms";
import { INSTANT } from "./timetable";

/** An order line. Times are the timetable's. */
export interface Delivery {
  terms: Terms;
  quantity: number;
  placed: number;
  arrives: number;
}

/** What an item starts with, under every policy. */
export interface Opening {
  onHand: number;
  onOrder: readonly Delivery[];
  /** When its fill rate starts to count. Until an order can arrive, that says nothing of any policy. */
  counts: number;
}

/** One item's stock as time passes. A period's demand is spread evenly over it, and unknown demand is none. */
export class Shelf {
  /** On hand; or, below 0, what customers are waiting for. */
  stock: number;
  /** The soonest first. */
  readonly coming: Delivery[];
  /** All that was ordered since the start. */
  readonly ordered: Delivery[] = [];
  /** All the demand; that which counts; and the part of that which found no stock. */
  wanted = 0;
  demand = 0;
  short = 0;
  /** Units on hand, times periods. */
  held = 0;

  constructor(
    readonly item: Entrant,
    readonly opening: Opening,
    private time: number,
  ) {
    this.stock = opening.onHand;
    this.coming = [...opening.onOrder].sort((one, other) => one.arrives - other.arrives);
  }

  get position(): number {
    let position = this.stock;
    for (const { quantity } of this.coming) position += quantity;
    return position;
  }

  order(delivery: Delivery): void {
    this.ordered.push(delivery);
    let at = this.coming.length;
    while (at > 0 && this.coming[at - 1].arrives > delivery.arrives) at--;
    this.coming.splice(at, 0, delivery);
  }

  /** What arrives at that time is on the shelf by then. */
  runUntil(end: number): void {
    const { sales, usual } = this.item;
    const { coming } = this;
    const { counts } = this.opening;
    for (;;) {
      while (coming.length > 0 && coming[0].arrives <= this.time + INSTANT) this.stock += coming.shift()!.quantity;
      if (this.time >= end - INSTANT) return;
      const period = Math.floor(this.time + INSTANT);
      const isCounted = this.time >= counts - INSTANT;
      const next = Math.min(end, period + 1, coming.length > 0 ? coming[0].arrives : end, isCounted ? end : counts);
      const rate = sales[sales.length + period] > 0 ? sales[sales.length + period] : 0;
      const wanted = rate * (next - this.time);
      const onHand = Math.max(0, this.stock);
      const sold = Math.min(onHand, wanted);
      this.held += sold < wanted ? (onHand * onHand) / (2 * rate) : (onHand - sold / 2) * (next - this.time);
      this.wanted += wanted;
      if (isCounted) {
        this.demand += wanted;
        this.short += wanted - sold;
      }
      this.stock -= sold + usual.problem.backorderRatio * (wanted - sold);
      this.time = next;
    }
  }
}
