import { parseA1Ref, parseStructRef, tokenize, tokenTypes } from "@borgar/fx";
import { areaOf, type Place } from "./address";
import { type Area, type DefinedName, type Sheet, SHEET_COLUMNS, SHEET_ROWS } from "./cell";
import { memoize } from "./memo";

/** What a formula refers to. Nothing is calculated. */
export interface References {
  areas: Area[];
  /** The functions that it calls, in capitals. */
  calls: string[];
}

/** A text, or what stands before a "!" and may name another workbook: `[1]`, `'C:\Plans\[Old.xlsx]Inputs'` or `Old.xlsx`. */
const TEXT_OR_SOURCE = /"[^"]*"|('(?:[^']|'')+'|\[[1-9]\d*\]|[\p{L}\p{N}_.]+)!/gu;

/** The tokenizer knows only one way to name another workbook, and takes the rest for this one's cells. */
const tokensOf = memoize((text: string) =>
  tokenize(
    text.replace(TEXT_OR_SOURCE, (all, source: string = "") =>
      /[[\\/]|\.xl[a-z]{1,2}'?$/i.test(source) ? "[1]Other!" : all,
    ),
  ),
);

/** "[@Demand]" is the cell of this row under that heading. */
function inThisRow(text: string, sheet: Sheet, { row, column }: Place): Area | undefined {
  const { sections = [], columns = [] } = parseStructRef(text) ?? {};
  const { rows, top = 0, left = 0 } = sheet;
  if (!sections.includes("this row")) return undefined;
  for (let line = row - top - 1; line >= 0; line--) {
    const offsets = rows[line].flatMap((cell, offset) => (cell === columns[0] ? [offset] : []));
    const [nearest] = offsets.sort((one, other) => Math.abs(left + one - column) - Math.abs(left + other - column));
    if (nearest !== undefined) return areaOf({ sheet: sheet.name, row, column: left + nearest });
  }
  return undefined;
}

/** Undefined for a typed cell, and for a formula of constants such as =12*50, which is as good as typed. */
export function referencesOf(sheet: Sheet, place: Place, names: readonly DefinedName[]): References | undefined {
  const formula = sheet.formulas?.[place.row - (sheet.top ?? 0)]?.[place.column - (sheet.left ?? 0)];
  if (formula === undefined) return undefined;
  const { text, down, across } = typeof formula === "string" ? { text: formula, down: 0, across: 0 } : formula;
  const references: References = { areas: [], calls: [] };
  let refersToCells = false;
  for (const { type, value } of tokensOf(text)) {
    if (type === tokenTypes.FUNCTION) references.calls.push(value.toUpperCase());
    if (type !== tokenTypes.REF_STRUCT && !type.startsWith("range")) continue;
    refersToCells = true;
    const reference = type === tokenTypes.REF_STRUCT ? undefined : parseA1Ref(value);
    if (((reference ?? parseStructRef(value))?.context?.length ?? 0) > 1) continue;
    let area: Area | undefined;
    if (!reference) area = inThisRow(value, sheet, place);
    else if ("name" in reference) {
      const named = names.filter(({ name }) => name.toLowerCase() === reference.name.toLowerCase());
      area = (named.find((each) => each.area?.sheet === sheet.name) ?? named[0])?.area;
    } else {
      const { range, context = [] } = reference;
      const moved = (
        at: number | null | undefined,
        isFixed: boolean | null | undefined,
        by: number,
        otherwise: number,
      ): number => (typeof at === "number" ? at + (isFixed ? 0 : by) : otherwise);
      const [top, left] = [moved(range.top, range.$top, down, 0), moved(range.left, range.$left, across, 0)];
      const height = moved(range.bottom, range.$bottom, down, SHEET_ROWS - 1) - top + 1;
      const width = moved(range.right, range.$right, across, SHEET_COLUMNS - 1) - left + 1;
      area = { sheet: context.at(-1) ?? sheet.name, top, left, height, width };
    }
    if (area) references.areas.push(area);
  }
  return refersToCells || references.calls.length > 0 ? references : undefined;
}
