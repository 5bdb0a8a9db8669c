import { tidy } from "../cells";
import { PAYMENT_TERMS } from "./packs/english";
import { inEnglish } from "./translate";

/** Days of credit from delivery, or from the end of its month; or payment with the order. */
export interface PaymentWording {
  days: number;
  from: "delivery" | "month end" | "order";
}

/** Every figure must be accounted for, so that part payments and days of the month are not taken for days of credit. */
function termsOf(text: string): PaymentWording | undefined {
  const { earlyDiscount, inFull, span, besideSpan, monthEnd, withOrder, onDelivery, otherwise } = PAYMENT_TERMS;
  const words = tidy(text).toLowerCase().replace(earlyDiscount, " ").replace(inFull, " ").trim();
  const figures = words.match(/\d+/g) ?? [];
  if (figures.length > 1 || otherwise.test(words)) return undefined;
  const from = withOrder.test(words) ? "order" : monthEnd.test(words) ? "month end" : "delivery";
  if (figures.length === 0) {
    return from !== "delivery" || onDelivery.test(words) ? { days: 0, from } : undefined;
  }
  const credit = words.replace(monthEnd, "").trim();
  const [found, net, unit] = span.exec(credit) ?? [];
  if (from === "order" || !found || !(net || besideSpan.test(credit.replace(found, "")))) return undefined;
  return { days: Number(figures[0]) * (unit?.startsWith("m") ? 30 : unit?.startsWith("w") ? 7 : 1), from };
}

/** "Net 30", "2/10 net 30", "60 days EOM", "COD", "prepaid". A discount for paying early is not counted on. */
export function paymentTermsIn(text: string): PaymentWording | undefined {
  // Translated, COD would be Spanish for a code.
  return termsOf(inEnglish(text)) ?? (/\d/.test(text) ? undefined : termsOf(text));
}
