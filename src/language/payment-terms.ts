import { PAYMENT_TERMS } from "./packs/english";
import { inEnglish } from "./translate";

/** Days of credit from delivery, or from the end of its month; or payment with the order. */
export interface PaymentWording {
  days: number;
  from: "delivery" | "month end" | "order";
}

/** "Net 30", "2/10 net 30", "60 days EOM", "COD", "prepaid". A discount for paying early is not counted on. */
export function paymentTermsIn(text: string): PaymentWording | undefined {
  const words = inEnglish(text).toLowerCase().trim();
  const net = PAYMENT_TERMS.net.exec(words);
  // Part now and part later is more than one date can say.
  if (!net && words.includes("%") && !words.startsWith("100")) return undefined;
  if (!net && PAYMENT_TERMS.withOrder.test(words)) return { days: 0, from: "order" };
  if (!net && PAYMENT_TERMS.onDelivery.test(words)) return { days: 0, from: "delivery" };
  const from = PAYMENT_TERMS.monthEnd.test(words) ? "month end" : "delivery";
  const [, count, unit] = net ?? PAYMENT_TERMS.span.exec(words.replace(PAYMENT_TERMS.monthEnd, "").trim()) ?? [];
  if (count === undefined) return from === "month end" && !/\d/.test(words) ? { days: 0, from } : undefined;
  return { days: Number(count) * (unit?.startsWith("m") ? 30 : unit?.startsWith("w") ? 7 : 1), from };
}
