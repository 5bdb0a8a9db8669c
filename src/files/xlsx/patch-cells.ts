import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import { cellName, columnNumber, contains, parseArea, quoted, toDateSystem, type Value } from "../../cells";
import { FileError } from "../file-error";
import type { Package } from "./package";
import { datesLateBy, readFormats, sheetParts } from "./read-xlsx";
import type { Styles } from "./styles";
import { recalculateOnOpening } from "./workbook-part";
import { valueXml } from "./write-sheet";
import {
  attributeIn,
  type Attributes,
  elementPattern,
  elements,
  escapeAttribute,
  escapeXml,
  unescapeCodes,
} from "./xml";

/** One cell as it now stands. `format` is set only where the number format has changed too. */
export interface CellEdit {
  row: number;
  column: number;
  value: Value | boolean;
  format?: string;
  formula?: string;
}

interface Part {
  index: number;
  attributes: string;
  content: string;
  xml: string;
}

/** A sheet's rows, or a row's cells. One with no address follows the one before. */
function partsOf(xml: string, name: "row" | "c"): Part[] {
  let index = -1;
  return Array.from(xml.matchAll(elementPattern(name)), ([all, attributes = "", content = ""]) => {
    const address = attributeIn(attributes, "r");
    index = !address ? index + 1 : name === "row" ? Number(address) - 1 : columnNumber(address.replace(/\d+$/, ""));
    return { index, attributes, content, xml: all };
  });
}

/** The parts in order, with these rewritten or added. */
function patched<Change>(
  parts: readonly Part[],
  changes: ReadonlyMap<number, Change>,
  rewrite: (change: Change, index: number, old?: Part) => string,
): string {
  const byIndex = new Map(parts.map((part) => [part.index, part]));
  return [...new Set([...byIndex.keys(), ...changes.keys()])]
    .sort((one, other) => one - other)
    .map((index) =>
      changes.has(index) ? rewrite(changes.get(index)!, index, byIndex.get(index)) : byIndex.get(index)!.xml,
    )
    .join("");
}

/** A number as the workbook stores it, given its cell's own style and any new format. */
type Store = (value: number, style: number, format: string | undefined) => number;

function cellXml(edit: CellEdit, old: Part | undefined, styles: Styles, store: Store): string {
  const { row, column, format, formula } = edit;
  const own = Number(attributeIn(old?.attributes, "s") ?? 0);
  const value = typeof edit.value === "number" ? store(edit.value, own, format) : edit.value;
  const style = format === undefined ? own : styles.reformatted(own, format);
  const start = `<c r="${cellName(row, column)}"${style ? ` s="${style}"` : ""}`;
  if (formula === undefined && typeof value !== "boolean") return start + valueXml(value);
  const type = typeof value === "boolean" ? ' t="b"' : typeof value === "string" ? ' t="str"' : "";
  const saved = typeof value === "string" ? escapeXml(value) : Number(value);
  return `${start}${type}>${formula === undefined ? "" : `<f>${escapeXml(formula.replace(/^=/, ""))}</f>`}<v>${saved}</v></c>`;
}

/** A shared formula is written only in its first cell. Before that is typed over, the others get their own. */
function unshared(rows: Part[], edits: readonly CellEdit[], prefixed: (xml: string) => string): Part[] {
  const lost = new Map<string, string>();
  for (const { row, column } of edits) {
    const cell = partsOf(rows.find(({ index }) => index === row)?.content ?? "", "c").find(
      ({ index }) => index === column,
    );
    const [{ attributes: { si } = {} as Attributes, text = "" } = {}] = cell ? elements(cell.xml, "f") : [];
    if (si !== undefined && text !== "") lost.set(si, translateFormulaToR1C1(text, cellName(row, column)));
  }
  if (lost.size === 0) return rows;
  return rows.map((row) => {
    const cells = partsOf(row.content, "c").map(({ index, xml }) =>
      xml.replace(elementPattern("f"), (all, attributes: string) => {
        const formula = lost.get(attributeIn(attributes, "si") ?? "");
        return formula === undefined
          ? all
          : prefixed(`<f>${escapeXml(translateFormulaToA1(formula, cellName(row.index, index)))}</f>`);
      }),
    );
    const content = cells.join("");
    return { ...row, content, xml: `${prefixed(`<row${row.attributes}>`)}${content}${prefixed("</row>")}` };
  });
}

function patchSheet(xml: string, edits: readonly CellEdit[], styles: Styles, store: Store): string {
  const byRow = new Map<number, Map<number, CellEdit>>();
  for (const edit of edits) byRow.set(edit.row, (byRow.get(edit.row) ?? new Map()).set(edit.column, edit));
  const withData = xml.replace(elementPattern("sheetData"), (all, _, content: string = "") => {
    const [, prefix = ""] = /^<([\w.-]+:)?/.exec(all)!;
    const prefixed = (part: string): string => part.replace(/<(\/?)(?=\w)/g, `<$1${prefix}`);
    const rows = patched(unshared(partsOf(content, "row"), edits, prefixed), byRow, (cells, index, old) => {
      const attributes = old?.attributes.replace(/\s(r|spans)=["'][^"']*["']/g, "") ?? "";
      const inner = patched(partsOf(old?.content ?? "", "c"), cells, (edit, _column, cell) =>
        prefixed(cellXml(edit, cell, styles, store)),
      );
      return `<${prefix}row r="${index + 1}"${attributes}>${inner}</${prefix}row>`;
    });
    return `<${prefix}sheetData>${rows}</${prefix}sheetData>`;
  });
  // The stated extent is optional, and may no longer hold.
  return withData.replace(elementPattern("dimension"), "");
}

/** Cells, rules, validations, defined names, a table's own formulas and charts, by the element that holds a formula. */
const FORMULA = "(?:f|formula[12]?|definedName|calculatedColumnFormula|totalsRowFormula)";

function refersToColumn(file: Package, heading: string): boolean {
  // In a reference, an apostrophe goes before each character that has a meaning there.
  const plain = (text: string): string => text.replace(/['@\s]/g, "").toLowerCase();
  const wanted = `[${plain(heading)}]`;
  const parts = [
    file.workbookPath,
    ...sheetParts(file).flatMap(({ path }) => path ?? []),
    ...file.paths.filter((path) => /\/(tables|charts)\/[^/]+\.xml$/i.test(path)),
  ];
  return parts.some((path) =>
    Array.from(file.read(path).matchAll(elementPattern(FORMULA))).some(
      ([, , text]) =>
        text?.includes("[") && plain(unescapeCodes(elements(`<f>${text}</f>`, "f")[0].text)).includes(wanted),
    ),
  );
}

/** Excel repairs a workbook whose table names a column otherwise than the cell does. */
function renameTableColumns(file: Package, sheetPath: string, edits: readonly CellEdit[]): void {
  for (const { path } of file.relations(sheetPath).filter(({ type }) => type === "table")) {
    const xml = file.read(path);
    const { ref, headerRowCount } = elements(xml, "table")[0].attributes;
    const span = headerRowCount === "0" ? undefined : parseArea(`S!${ref}`);
    const names = elements(xml, "tableColumn").map(({ attributes }) => unescapeCodes(attributes.name ?? ""));
    for (const { row, column, value } of edits) {
      if (!span || !contains({ ...span, height: 1 }, row, column)) continue;
      const old = names[column - span.left];
      if (old === undefined) continue;
      const isReferredTo = refersToColumn(file, old);
      if (
        isReferredTo ||
        typeof value !== "string" ||
        names.some((name) => name !== old && name.toLowerCase() === value.toLowerCase())
      ) {
        const reason = isReferredTo
          ? "formulas refer to it by that name"
          : "a table's headings must be different texts";
        throw new FileError(
          `${cellName(row, column)} heads a table column, and ${reason}. Change it back to ${quoted(old)}, and say what it means in the pane instead.`,
        );
      }
      let at = span.left;
      const rename = (all: string): string =>
        at++ === column ? all.replace(/\sname=("[^"]*"|'[^']*')/, () => ` name="${escapeAttribute(value)}"`) : all;
      file.write(path, file.read(path).replace(elementPattern("tableColumn"), rename));
      names[column - span.left] = value;
    }
  }
}

/** Writes edited cells into their sheets. Each keeps its style, and every other cell stays as it came. */
export function patchCells(file: Package, edits: ReadonlyMap<string, readonly CellEdit[]>, styles: Styles): void {
  const [formats, lateBy] = [readFormats(styles.xml), datesLateBy(file)];
  const store: Store = (value, style, format) => toDateSystem(value, format ?? formats[style], lateBy);
  const edited = sheetParts(file).filter(({ name, path }) => path && edits.get(name)?.length);
  for (const { name, path } of edited) {
    renameTableColumns(file, path!, edits.get(name)!);
    file.write(path!, patchSheet(file.read(path!), edits.get(name)!, styles, store));
  }
  if (edited.length > 0) recalculateOnOpening(file);
}
