import { dayText } from "../cells";
import { groups, type Reading, type Stretch } from "../data";
import { INPUTS } from "../model";
import type { Given } from "./given";

const SCHEDULE = groups("Schedule");
const NEVER_CLOSED: readonly Stretch[] = [];

/** Today's order would cover all of a closure, so a slip in its year would buy years of stock. */
const LONGEST = 365;

/** The days on which the item's supplier is closed, in order, with those that touch made one. */
export function closuresOf(given: Given): readonly Stretch[] {
  if (given.isSilentOn(SCHEDULE)) return NEVER_CLOSED;
  const [starts, ends] = (["closedFrom", "closedTo"] as const).map((key) => {
    const reading = given.reading(key);
    return reading ? (reading.each ?? [reading]) : [];
  });
  const areOne = (one: Reading, other: Reading): boolean =>
    starts.length + ends.length === 2 || one.place?.row === other.place?.row;
  const lacks = (lone: Reading, key: "closedFrom" | "closedTo"): void => {
    if (given.isFaulty(key)) return;
    const { label } = INPUTS[key];
    given.remarks.fault(`This closure has no ${label}. Enter that date, or clear this one.`, lone.place);
  };
  for (const end of ends) if (!starts.some((start) => areOne(start, end))) lacks(end, "closedFrom");
  const closures: Stretch[] = [];
  for (const start of [...starts].sort((one, other) => one.value - other.value)) {
    const [end, last] = [ends.find((each) => areOne(start, each)), closures.at(-1)];
    if (!end) lacks(start, "closedTo");
    else if (end.value < start.value) {
      given.remarks.fault(
        `The closure ends on ${dayText(end.value)}, before it starts on ${dayText(start.value)}. Correct one of the two dates.`,
        end.place,
      );
    } else if (end.value - start.value > LONGEST) {
      given.remarks.fault(
        `The closure lasts over a year, from ${dayText(start.value)} to ${dayText(end.value)}. Correct one of the two dates, or give its items another supplier.`,
        end.place,
      );
    } else if (last && start.value <= last.until) last.until = Math.max(last.until, end.value + 1);
    else closures.push({ from: start.value, until: end.value + 1 });
  }
  return closures;
}
