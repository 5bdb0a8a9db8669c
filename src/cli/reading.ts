import { readFileSync } from "node:fs";
import { Remarks, type Sheet } from "../cells";
import { itemKey } from "../data";
import {
  type Dataset,
  DOUBTED_LINES,
  faultInMapping,
  meaningOfName,
  type Pair,
  parseMeaning,
  readBook,
  readByMapping,
  type Renames,
  type SaidMapping,
  withRoles,
} from "../import";
import { faultSummary } from "../planning";
import { keptAnswers } from "./kept-answers";
import type { Loaded } from "./load";
import { generalNotes } from "./print";
import { Failure, systemFailure, UsageError } from "./usage";

/** The options that say how files are read. */
export const READING_OPTIONS = {
  set: { type: "string", multiple: true },
  map: { type: "string", multiple: true },
  table: { type: "string", multiple: true },
  mapping: { type: "string" },
  sheet: { type: "string", multiple: true },
} as const;

/** What the user has said with those options. */
export interface Said {
  pairs: Pair[];
  renames: Renames;
  roles: Record<string, string>;
  mapping?: SaidMapping;
}

function parsePair(text: string): Pair {
  const [, name, value] = /^([^=]+)=(.*\S.*)$/s.exec(text) ?? [];
  if (!name) throw new UsageError(`--set needs "name=value", not "${text}".`);
  const remarks = new Remarks();
  if (!meaningOfName(name, remarks)) throw new UsageError(`--set: ${faultSummary(remarks)}`);
  return [name.trim(), value.trim()];
}

function parseMap(text: string): [label: string, meaning: string] {
  const meaning = parseMeaning(text);
  if (typeof meaning === "string") throw new UsageError(`--map ${meaning}`);
  return meaning;
}

/** A mistyped --map would otherwise change nothing without a word. */
function unmatched(renames: Renames, sheets: readonly Sheet[]): string[] {
  const isOnASheet = (label: string): boolean =>
    sheets.some(({ rows }) =>
      rows.some((cells) => cells.some((cell) => typeof cell === "string" && itemKey(cell) === itemKey(label))),
    );
  return Object.keys(renames)
    .filter((label) => !Object.values<string>(DOUBTED_LINES).includes(label))
    .filter((label) => !/ [@~] /.test(label) && !isOnASheet(label))
    .map((label) => `--map names "${label}", which no cell holds.`);
}

function parseTable(text: string): [cell: string, role: string] {
  const [, cell, role] = /^(.*\S)\s*=\s*([^=]*\S)\s*$/s.exec(text) ?? [];
  if (!cell) throw new UsageError(`--table needs "Sheet!A1=role", not "${text}".`);
  return [cell, role];
}

function readMapping(path: string): SaidMapping {
  let said: unknown;
  try {
    said = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw error instanceof SyntaxError
      ? new Failure(`${path} is not JSON: ${error.message}.`)
      : systemFailure(`read ${path}`, error);
  }
  const fault = faultInMapping(said);
  if (fault) throw new Failure(`${path}: ${fault}`);
  return said as SaidMapping;
}

export function parseSaid({
  set = [],
  map = [],
  table = [],
  mapping,
}: {
  set?: string[];
  map?: string[];
  table?: string[];
  mapping?: string;
}): Said {
  return {
    pairs: set.map(parsePair),
    renames: Object.fromEntries(map.map(parseMap)),
    roles: Object.fromEntries(table.map(parseTable)),
    mapping: mapping === undefined ? undefined : readMapping(mapping),
  };
}

/** Reads the files as the user has said, here or in the workbook. */
export function readAsSaid(
  loaded: Loaded,
  { pairs, renames, roles, mapping }: Said,
): { dataset: Dataset; notes: string[] } {
  const kept = keptAnswers(loaded, pairs);
  const options = { pairs: [...kept.pairs, ...pairs], renames: { ...kept.renames, ...renames }, tables: kept.tables };
  const mapped = mapping && readByMapping(kept.book, mapping, options);
  const said = mapped?.options ?? options;
  const tables = withRoles(kept.book, said, roles);
  if (typeof tables === "string") throw new UsageError(`--table: ${tables}`);
  const dataset = mapped && Object.keys(roles).length === 0 ? mapped : readBook(kept.book, { ...said, tables });
  return {
    dataset,
    notes: [...generalNotes(dataset, [...loaded.notes, ...kept.notes]), ...unmatched(renames, loaded.sheets)],
  };
}
