import { type Block, freeName } from "../../cells";
import { Utf8Writer } from "../utf8-writer";
import { writeKeptAnswers } from "./kept-answers";
import { Package } from "./package";
import { type CellEdit, patchCells } from "./patch-cells";
import { datesLateBy, sheetParts } from "./read-xlsx";
import { PLAIN_STYLES, Styles } from "./styles";
import { hasSelectedSheet, openOn, setPrintNames } from "./workbook-part";
import { addCharts, holdsOnlyOurCharts } from "./write-charts";
import { aroundRows, tableXml, writeRows } from "./write-sheet";
import { appendInside, elements, escapeXml, MAIN_NAMESPACE, RELATION_NAMESPACE, XML_HEADER } from "./xml";
import type { Zlib } from "./zlib";

export interface NewSheet {
  name: string;
  block: Block;
  /** The sheet of this name holds only our own earlier results, and may be replaced. */
  replaces?: boolean;
}

export interface WriteOptions {
  zlib?: Zlib;
  /** Cells to change in the workbook's own sheets, by sheet name. */
  edits?: ReadonlyMap<string, readonly CellEdit[]>;
  /** Replaces those that the workbook keeps. */
  keptAnswers?: string;
  /** Which of the new sheets the workbook should open on. */
  front?: number;
}

/** Enough for most sheets. */
const BYTES_PER_CELL = 44;

function emptyWorkbook(zlib: Zlib | undefined): Package {
  const file = Package.empty(zlib);
  const xml = `${XML_HEADER}<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATION_NAMESPACE}"><bookViews><workbookView/></bookViews><sheets/></workbook>`;
  file.add("", "officeDocument", "spreadsheetml.sheet.main", () => "xl/workbook.xml", xml);
  return file;
}

function addTable(file: Package, sheetPath: string, { name, block }: NewSheet): string {
  const tables = file.paths
    .filter((path) => /\/tables\/[^/]+\.xml$/i.test(path))
    .flatMap((path) => elements(file.read(path), "table"));
  const taken = [...tables, ...elements(file.read(file.workbookPath), "definedName")].map(
    ({ attributes }) => attributes.displayName ?? attributes.name ?? "",
  );
  const id = Math.max(0, ...tables.map(({ attributes }) => Number(attributes.id) || 0)) + 1;
  const tableName = freeName(name.replace(/\W+/g, "_"), taken, (number) => `_${number}`);
  return file.add(
    sheetPath,
    "table",
    "spreadsheetml.table",
    (number) => `xl/tables/table${number}.xml`,
    tableXml(block, id, tableName),
  ).id;
}

function fillSheet(file: Package, path: string, sheet: NewSheet, styles: Styles, tableLink?: string): void {
  const { name, block } = sheet;
  const table = tableLink ?? (block.filter && addTable(file, path, sheet));
  const [before, after] = aroundRows(block, { table, drawing: addCharts(file, path, name, block) });
  const xml = new Utf8Writer(BYTES_PER_CELL * block.rows.length * block.columnWidths.length).text(
    file.conforming(before),
  );
  writeRows(block, styles, xml, datesLateBy(file));
  file.write(path, xml.text(after).bytes);
}

/** Rewrites one of our sheets in place, so that formulas that refer to it go on working. */
function replaceSheet(file: Package, sheet: NewSheet, styles: Styles): boolean {
  const path = sheet.replaces ? sheetParts(file).find(({ name }) => name === sheet.name)?.path : undefined;
  const all = path ? file.relations(path).filter(({ type }) => type !== "printerSettings") : [];
  const charts = all.find((link) => holdsOnlyOurCharts(file, link, sheet.block.charts?.length ?? 0));
  const links = all.filter((link) => link !== charts);
  // Any other chart, or a comment, is the user's, and would be lost.
  if (!path || links.length > (sheet.block.filter ? 1 : 0) || links.some(({ type }) => type !== "table")) return false;
  const [table] = links;
  if (table) {
    const { id, displayName = "" } = elements(file.read(table.path), "table")[0].attributes;
    file.write(table.path, tableXml(sheet.block, Number(id), escapeXml(displayName)));
  }
  if (charts) file.remove(path, charts);
  fillSheet(file, path, sheet, styles, table?.id);
  return true;
}

function addSheet(file: Package, sheet: NewSheet, styles: Styles): string {
  const { workbookPath } = file;
  const existing = sheetParts(file);
  const name = freeName(
    sheet.name,
    existing.map((part) => part.name),
  );
  const { id, path } = file.add(
    workbookPath,
    "worksheet",
    "spreadsheetml.worksheet",
    (number) => workbookPath.replace(/[^/]*$/, `worksheets/sheet${number}.xml`),
    "",
  );
  fillSheet(file, path, { ...sheet, name }, styles);
  const workbook = file.read(workbookPath);
  const declared = /<(?:[\w.-]+:)?workbook\s[^>]*xmlns:r=/.test(workbook) ? "" : ` xmlns:r="${RELATION_NAMESPACE}"`;
  const sheetId = Math.max(0, ...existing.map((part) => part.id)) + 1;
  file.write(
    workbookPath,
    appendInside(workbook, "sheets", `<sheet name="${escapeXml(name)}" sheetId="${sheetId}"${declared} r:id="${id}"/>`),
  );
  return name;
}

/**
 * A copy of a workbook (or a new one) with sheets added. Only the parts that list sheets and styles, and those with
 * edits, are touched, so formulas, charts, pivots and macros come through untouched.
 */
export function writeXlsx(
  original: Uint8Array | undefined,
  sheets: readonly NewSheet[],
  { zlib, edits, keptAnswers, front }: WriteOptions = {},
): { bytes: Uint8Array; names: string[] } {
  const file = original ? Package.open(original, zlib) : emptyWorkbook(zlib);
  const { workbookPath } = file;
  const { path: stylesPath } =
    file.relations(workbookPath).find(({ type }) => type === "styles") ??
    file.add(
      workbookPath,
      "styles",
      "spreadsheetml.styles",
      (number) => workbookPath.replace(/[^/]*$/, `styles${number > 1 ? number : ""}.xml`),
      PLAIN_STYLES,
    );
  const styles = new Styles(file.read(stylesPath));
  if (edits) patchCells(file, edits, styles);
  if (keptAnswers !== undefined) writeKeptAnswers(file, keptAnswers);
  const mayOpenOnOurs = front !== undefined && !hasSelectedSheet(file);
  const names = sheets.map((sheet) => (replaceSheet(file, sheet, styles) ? sheet.name : addSheet(file, sheet, styles)));
  sheets.forEach(({ block }, index) => setPrintNames(file, names[index], block));
  if (mayOpenOnOurs) openOn(file, names[front]);
  file.write(stylesPath, styles.xml);
  return { bytes: file.save(), names };
}
