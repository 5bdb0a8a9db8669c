import type { Identity } from "./identity";

/** What a purchase order says besides its figures, as far as the workbook has it. An address is its lines. */
export interface Contacts {
  company: string[];
  addressOf: (supplier: string) => string[];
  deliverTo: (location: string | undefined) => string[];
  /** The supplier's own code for an item. */
  codeOf: (item: Identity) => string | undefined;
}
