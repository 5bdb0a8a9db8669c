import { LONGEST_LABEL } from "../cells";
import { type InputKey, INPUTS } from "../model";
import { currencyNamed } from "./currencies";
import { daysOf } from "./dates";
import { INPUT_WORDINGS, TYPED } from "./packs/english";
import { paymentTermsIn } from "./payment-terms";
import { inEnglish } from "./translate";
import { phraseOf, says } from "./words";

/** `choiceIn("discount", "Tiered")` is "incremental". */
export function choiceIn(key: InputKey, text: string): string | undefined {
  const { choices } = INPUT_WORDINGS[key];
  if (key === "reviewPeriod" || key === "orderCycle") {
    return TYPED.everyPeriod.test(inEnglish(text)) ? phraseOf(text) : undefined;
  }
  if (key === "currency" || key === "homeCurrency") return currencyNamed(text);
  if (key === "acceptHeld" && TYPED.onlyThese.test(text)) return text.replace(TYPED.onlyThese, "");
  if (key === "paymentTerms") return paymentTermsIn(text) && text;
  // A date typed as text is a value too, though no number.
  if (INPUTS[key].kind === "date") return daysOf(text) || says(text, "today") ? text : undefined;
  if (!choices || text.length > LONGEST_LABEL) return undefined;
  if (Object.hasOwn(choices, text)) return text;
  const words = phraseOf(text.replace(/\(.*\)\s*$/, ""));
  return Object.keys(choices).find((choice) => choices[choice].test(words));
}
