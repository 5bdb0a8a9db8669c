import { escapeXml } from "../files";

/** The address that the site is built for, where `npm run sideload` serves. */
const BUILT_FOR = /https:\/\/localhost:3000(\/?)/g;

/** Excel takes only absolute addresses in these. Every other file of the site links by relative ones. */
export const ADDRESSED_FILES = ["manifest.xml", "functions.json"];

/** The text of one of those files, for a site whose folder is at `base`. */
export function addressedTo(base: URL, file: string, text: string): string {
  // A URL has no quote or backslash left in it for JSON to escape.
  const escape = file.endsWith(".xml") ? escapeXml : String;
  return text.replace(BUILT_FOR, (_, slash: string) => escape(slash ? base.href : base.origin));
}
