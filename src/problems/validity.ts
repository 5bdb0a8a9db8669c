import { dayText, quoted } from "../cells";
import { groups, type Reading } from "../data";
import type { Given } from "./given";

/** With no New price to date, an Effective date is that of the price itself. */
function firstDayOf(given: Given): Reading | undefined {
  const isOfNewPrice = given.reading("newPrice") ?? given.inputs.offer.defaults.expected.includes("newPrice");
  return given.reading("validFrom") ?? (isOfNewPrice ? undefined : given.reading("effectiveDate"));
}

/** Why a quote does not hold today, if it does not: "lapsed on 2024-12-31". */
export function lapseOf(given: Given): string | undefined {
  const [today, from, to] = [given.value("today"), firstDayOf(given)?.value, given.value("validTo")];
  if (today === undefined) return undefined;
  return to !== undefined && to < today
    ? `lapsed on ${dayText(to)}`
    : from !== undefined && from > today
      ? `holds only from ${dayText(from)}`
      : undefined;
}

const DATED = groups("Prices");

/** Such a quote is used only for want of another. */
export function checkValidity(given: Given): void {
  const lapse = given.isSilentOn(DATED) ? undefined : lapseOf(given);
  if (!lapse) return;
  const { name, supplier } = given.inputs.offer;
  const { place } = (given.value("validTo")! < given.value("today")! ? given.reading("validTo") : firstDayOf(given))!;
  given.remarks.ask({
    text: `The price${name ? ` of ${quoted(name)}` : ""}${supplier ? ` from ${quoted(supplier)}` : ""} ${lapse}, but was used all the same. Does it hold today?`,
    places: place ? [place] : [],
    choices: [{ text: "If so, change its date. If not, enter today's price" }],
  });
}
