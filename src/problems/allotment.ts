import { changed, type OnCycle, type Problem, type Scarcity } from "../model";

/** What planning has settled for an item among the others. It stays so while the item's own inputs are varied. */
export interface Allotment {
  /** Which of its offers it is bought on. */
  offer: number;
  /** Nothing else is bought from its supplier. */
  isAlone: boolean;
  /** Its lot is worth enough to ship free by itself. */
  earnsFreeFreight?: boolean;
  /** It is on a shared order for the sake of the freight, though no Shared order cost is given. */
  sharesFreight?: boolean;
  /** On a shared order: its own cycle, and its part of the order's yearly cost; once that is planned, all its items. */
  cycle?: { years: number; share: number; fellows?: readonly OrderFellow[] };
  scarcity?: Scarcity;
  /** The price on a unit short at which the items together meet the Overall fill rate. */
  shortagePrice?: number;
  /** On a forecast: the lot whose selling time sets its rate; and whether it is ordered up to a level at each review. */
  lot?: number;
  ordersUpTo?: boolean;
  /** Quotes with different lead times look at different seasons, so they are compared at the coming year's mean rate. */
  isAtYearlyRate?: boolean;
}

/** An item of a shared order, as it stood before the cycle was chosen. */
interface OrderFellow {
  index: number;
  allotment: Allotment;
}

export function asAllotted(
  alone: Problem,
  onCycle: OnCycle | undefined,
  { cycle, scarcity, sharesFreight = false }: Allotment,
): Problem {
  const problem =
    cycle && onCycle
      ? changed(onCycle(cycle.years), { together: { alone, share: cycle.share, keepsPoint: sharesFreight } })
      : alone;
  return scarcity ? changed(problem, { scarcity }) : problem;
}
