import {
  type Cell,
  columnNumber,
  fromDateSystem,
  numberCell,
  parseArea,
  type Sheet,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Span,
} from "../../cells";
import { damaged, tooManyCells } from "../file-error";
import { SheetFormulas } from "./read-formulas";
import { type Attributes, unescapeCodes, walkXml } from "./xml";

export interface Lookups {
  strings: readonly string[];
  formats: readonly (string | undefined)[];
  datesLateBy: number;
}

/** Programs other than Excel often save formulas without their results. */
const UNCALCULATED: Cell = { error: "#UNCALCULATED (open the workbook in Excel and save it)" };

function toCell(
  { t: type, s: style }: Attributes,
  text: string,
  hasFormula: boolean,
  { strings, formats, datesLateBy }: Lookups,
): Cell {
  if (text === "") return !hasFormula ? null : type === "str" ? "" : UNCALCULATED;
  if (type === "str" || type === "inlineStr") return unescapeCodes(text);
  if (type === "e") return { error: text };
  if (type === "b") return text === "1" || text === "true";
  if (type === "d" && !/^\d{4}-/.test(text)) return text;
  const value = type === "d" ? Date.parse(`${text.slice(0, 10)}T00:00Z`) / 86_400_000 + 25_569 : Number(text);
  if (Number.isNaN(value) || (type === "s" && strings[value] === undefined)) throw damaged();
  if (type === "s") return strings[value];
  if (type === "d") return numberCell(value, "yyyy-mm-dd");
  const format = formats[Number(style ?? 0)];
  return numberCell(fromDateSystem(value, format, datesLateBy), format);
}

/** The column of an address such as "C12". */
function columnOf(address: string): number {
  let end = address.length;
  while (end > 0 && address[end - 1] >= "0" && address[end - 1] <= "9") end--;
  return columnNumber(address.slice(0, end));
}

/** The smallest rectangle that holds every value. Hidden and filtered rows are read like any other. */
export function readSheetXml(xml: string, name: string, lookups: Lookups, mostCells: number): Sheet {
  const lines = new Map<number, Cell[]>();
  let [top, bottom, left, right] = [Infinity, -1, Infinity, -1];
  let [row, column] = [-1, -1];
  let cell: Attributes | undefined;
  let text = "";
  let [inValue, inPhonetics, hasFormula] = [false, false, false];

  const merges: Span[] = [];
  const formulas = new SheetFormulas();
  let formula: { attributes: Attributes; text: string } | undefined;

  const store = (value: Cell): void => {
    if (!(row >= 0 && row < SHEET_ROWS && column >= 0 && column < SHEET_COLUMNS)) throw damaged();
    top = Math.min(top, row);
    bottom = Math.max(bottom, row);
    left = Math.min(left, column);
    right = Math.max(right, column);
    if ((bottom - top + 1) * (right - left + 1) > mostCells) throw tooManyCells();
    let line = lines.get(row);
    if (!line) lines.set(row, (line = []));
    line[column] = value;
  };

  walkXml(xml, {
    open(tag, attributes) {
      if (tag === "row" && !cell) {
        row = Number(attributes().r ?? row + 2) - 1;
        column = -1;
      } else if (tag === "c") {
        cell = attributes();
        column = cell.r ? columnOf(cell.r) : column + 1;
        text = "";
        hasFormula = false;
      }
      const merged = tag === "mergeCell" ? parseArea(`A!${attributes().ref}`) : undefined;
      if (merged) merges.push({ top: merged.top, left: merged.left, height: merged.height, width: merged.width });
      if (tag === "f" && cell) formula = { attributes: attributes(), text: "" };
      // An inline string may come with a copy of itself in <v>.
      if (tag === "is" || (tag === "v" && cell)) text = "";
      hasFormula ||= tag === "f";
      inPhonetics ||= tag === "rPh";
      inValue = tag === "v" || (tag === "t" && !inPhonetics);
    },
    text(part) {
      if (inValue) text += part;
      else if (formula) formula.text += part;
    },
    close(tag) {
      inValue = false;
      if (tag === "rPh") inPhonetics = false;
      if (tag === "f" && formula) formulas.add(row, column, formula.attributes, formula.text);
      formula = undefined;
      if (tag !== "c" || !cell) return;
      const value = toCell(cell, text, hasFormula, lookups);
      if (value !== null) store(value);
      cell = undefined;
    },
  });

  if (bottom < 0) return { name, rows: [] };
  const rows = Array.from({ length: bottom - top + 1 }, (_, offset) => {
    const cells = lines.get(top + offset)?.slice(left) ?? [];
    for (let at = 0; at < cells.length; at++) cells[at] ??= null;
    return cells;
  });
  return {
    name,
    top,
    left,
    rows,
    formulas: formulas.within({ top, left, height: rows.length, width: right - left + 1 }),
    merges: merges.length > 0 ? merges : undefined,
  };
}
