import type { InputKey } from "../../../model";
import { type Candidate, rejected, restated } from "../candidate";
import type { Evidence } from "./trial";

/** An effective date is a New price's where there is one beside it, and otherwise that of the price itself. */
export const datedTerms: Evidence = (candidates, { pairs }) => {
  const isBeside = ({ table }: Candidate, key: InputKey): boolean =>
    pairs.has(key) ||
    candidates.some((other) => other.key === key && (other.table === table || !other.table || !table));
  return candidates.map((each) => {
    if (each.key === "effectiveDate" && !isBeside(each, "newPrice")) return restated(each, {}, "validFrom");
    if (each.key === "validFrom" && isBeside(each, "newPrice") && !isBeside(each, "effectiveDate")) {
      return restated(each, {}, "effectiveDate");
    }
    const isLoneEnd = each.key === "closedTo" && !each.meaning.isSettled && !isBeside(each, "closedFrom");
    return isLoneEnd ? rejected(each, "no Closed from stands beside it") : each;
  });
};
