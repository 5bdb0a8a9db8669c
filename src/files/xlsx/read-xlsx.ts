import { DAYS_TO_1904, type DefinedName, MOST_CELLS, parseArea, type Sheet, widthOf } from "../../cells";
import { damaged } from "../file-error";
import { readKeptAnswers } from "./kept-answers";
import { Package } from "./package";
import { readSheetXml } from "./read-sheet";
import { elements, unescapeCodes, walkXml } from "./xml";
import type { Zlib } from "./zlib";

/** The built-in formats that carry meaning: money, in whatever currency is the user's, percentages, dates and times. */
function builtInFormat(id: number): string | undefined {
  if (id === 9 || id === 10) return id === 9 ? "0%" : "0.00%";
  if ((id >= 5 && id <= 8) || id === 42 || id === 44) return "¤#,##0.00";
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return isDate ? "yyyy-mm-dd" : undefined;
}

/** The number format of each cell style. */
export function readFormats(xml: string): (string | undefined)[] {
  const custom = new Map(
    elements(xml, "numFmt", "numFmts").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return elements(xml, "xf", "cellXfs").map(
    ({ attributes: { numFmtId } }) => custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)),
  );
}

function readSharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let text = "";
  let inText = false;
  let inPhonetics = false;
  walkXml(xml, {
    open(name) {
      if (name === "si") text = "";
      inPhonetics ||= name === "rPh";
      inText = name === "t" && !inPhonetics;
    },
    text(part) {
      if (inText) text += part;
    },
    close(name) {
      inText = false;
      if (name === "rPh") inPhonetics = false;
      if (name === "si") strings.push(unescapeCodes(text));
    },
  });
  return strings;
}

function readNames(xml: string): DefinedName[] {
  return elements(xml, "definedName").flatMap(({ attributes: { name = "", hidden }, text }): DefinedName[] => {
    if (name.startsWith("_xl") || hidden === "1") return [];
    const area = parseArea(text);
    if (area) return [{ name, area }];
    const constant = /^(?:"(.*)"|(-?[\d.]+(?:E[-+]?\d+)?)|([\d.]+%))$/i.exec(text);
    return constant ? [{ name, value: constant[2] ? Number(constant[2]) : (constant[1] ?? constant[3]) }] : [];
  });
}

/** How many days after 1900 the workbook's count of days starts. */
export function datesLateBy(file: Package): number {
  const [properties] = elements(file.read(file.workbookPath), "workbookPr", "workbook");
  return /^(1|true)$/.test(properties?.attributes.date1904 ?? "") ? DAYS_TO_1904 : 0;
}

export interface SheetPart {
  name: string;
  id: number;
  /** Absent for a chart sheet. */
  path?: string;
}

export function sheetParts(file: Package): SheetPart[] {
  const relations = file.relations(file.workbookPath);
  return elements(file.read(file.workbookPath), "sheet", "sheets").map(({ attributes: { name = "", sheetId, id } }) => {
    const relation = relations.find((candidate) => candidate.id === id);
    // Old macro modules leave a sheet with no part.
    if (!relation && id) throw damaged();
    return {
      name: unescapeCodes(name),
      id: Number(sheetId) || 0,
      path: relation?.type === "worksheet" ? relation.path : undefined,
    };
  });
}

export function readXlsx(
  bytes: Uint8Array,
  wanted: (sheet: string) => boolean,
  zlib?: Zlib,
): { sheets: Sheet[]; names: DefinedName[]; sheetNames: string[]; keptAnswers?: string } {
  const file = Package.open(bytes, zlib);
  const relations = file.relations(file.workbookPath);
  const [strings, styles] = ["sharedStrings", "styles"].map((type) =>
    relations.find((relation) => relation.type === type),
  );
  const lookups = {
    strings: strings ? readSharedStrings(file.read(strings.path)) : [],
    formats: styles ? readFormats(file.read(styles.path)) : [],
    datesLateBy: datesLateBy(file),
  };
  const parts = sheetParts(file);
  let cellsLeft = MOST_CELLS;
  const sheets = parts.flatMap(({ name, path }) => {
    if (!path || !wanted(name)) return [];
    const sheet = readSheetXml(file.read(path), name, lookups, cellsLeft);
    cellsLeft -= sheet.rows.length * widthOf(sheet.rows);
    return [sheet];
  });
  return {
    sheets,
    names: readNames(file.read(file.workbookPath)),
    sheetNames: parts.map(({ name }) => name),
    keptAnswers: readKeptAnswers(file),
  };
}
