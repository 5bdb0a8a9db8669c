import { CONTACTS } from "./packs/english-contacts";
import { phraseOf } from "./words";

export type ContactDetail = keyof typeof CONTACTS;

/** What a heading or a label gives a purchase order, if anything. */
export function contactDetailOf(text: string): ContactDetail | undefined {
  const phrase = phraseOf(text);
  return (Object.keys(CONTACTS) as ContactDetail[]).find((detail) => CONTACTS[detail].test(phrase));
}
