import {
  type Block,
  type CellStyle,
  columnName,
  LOOKS,
  memoize,
  SHEET_COLUMNS,
  spanName,
  stylesByRow,
  toDateSystem,
  type Value,
} from "../../cells";
import type { Utf8Writer } from "../utf8-writer";
import type { Styles } from "./styles";
import { escapeAttribute, escapeXml, MAIN_NAMESPACE, RELATION_NAMESPACE, XML_HEADER } from "./xml";

/** The rest of a cell's element, after its address and style. */
export function valueXml(value: Value): string {
  if (value === null) return "/>";
  if (typeof value === "number") return `><v>${value}</v></c>`;
  return ` t="inlineStr"><is><t${/^\s|[^\S ]| {2}| $/.test(value) ? ' xml:space="preserve"' : ""}>${escapeXml(value)}</t></is></c>`;
}

/** Statuses and verdicts come back on every row. */
const SHORT_TEXT = 20;
const shortTextXml = memoize(valueXml);

export function writeRows(block: Block, styles: Styles, xml: Utf8Writer, datesLateBy: number): void {
  const openings = block.columnWidths.map((_, column) => `<c r="${columnName(column)}`);
  const stylesOf = stylesByRow(block);
  let cellStyles: CellStyle[] = [];
  let afterAddress: string[] = [];
  block.rows.forEach((given, row) => {
    const next = stylesOf(row);
    const asStored = (value: Value, column: number): Value =>
      typeof value === "number" ? toDateSystem(value, next[column].numberFormat, datesLateBy) : value;
    const values = datesLateBy > 0 ? given.map(asStored) : given;
    if (next !== cellStyles) {
      afterAddress = next.map((style) => styles.indexOf(style)).map((index) => (index ? `" s="${index}"` : '"'));
    }
    cellStyles = next;
    const [number, points] = [String(row + 1), block.rowHeights?.get(row)];
    xml
      .text('<row r="')
      .text(number)
      .text(points ? `" ht="${points}" customHeight="1">` : '">');
    // JSON writes a list of numbers in half the time that it takes to write each.
    const digits = JSON.stringify(values.filter((value) => typeof value === "number"));
    for (let column = 0, start = 1; column < values.length; column++) {
      const value = values[column];
      if (value === null && cellStyles[column].looks.length === 0) continue;
      xml.text(openings[column]).text(number).text(afterAddress[column]);
      if (typeof value === "number") {
        const comma = digits.indexOf(",", start);
        xml
          .text("><v>")
          .text(digits, start, comma < 0 ? digits.length - 1 : comma)
          .text("</v></c>");
        start = comma + 1;
      } else xml.text(value !== null && value.length < SHORT_TEXT ? shortTextXml(value) : valueXml(value));
    }
    xml.text("</row>");
  });
}

function mergesXml({ stylings }: Block): string {
  const merged = stylings.filter(({ look, width }) => look && LOOKS[look].merge && width > 1);
  const cells = merged.map((span) => `<mergeCell ref="${spanName(span)}"/>`);
  return cells.length > 0 ? `<mergeCells count="${cells.length}">${cells.join("")}</mergeCells>` : "";
}

/** One page wide. A table is in landscape, with the sheet's name and the page number at the foot. */
function pagesXml({ pageBreaks = [], isDocument }: Block): string {
  const breaks = pageBreaks.map((row) => `<brk id="${row}" max="${SHEET_COLUMNS - 1}" man="1"/>`);
  return (
    '<pageMargins left="0.5" right="0.5" top="0.5" bottom="0.6" header="0.3" footer="0.3"/>' +
    `<pageSetup orientation="${isDocument ? "portrait" : "landscape"}" fitToWidth="1" fitToHeight="0"/>` +
    (isDocument ? "" : "<headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>") +
    (breaks.length > 0
      ? `<rowBreaks count="${breaks.length}" manualBreakCount="${breaks.length}">${breaks.join("")}</rowBreaks>`
      : "")
  );
}

/** The ids of a sheet's links to its table and its charts. */
export interface SheetLinks {
  table?: string;
  drawing?: string;
}

/** A worksheet that holds one block at A1: what comes before its rows, and what after. */
export function aroundRows(block: Block, { table: tableLink, drawing }: SheetLinks): [string, string] {
  const { filter } = block;
  const frozen =
    filter &&
    `<pane xSplit="1" ySplit="${filter.top + 1}" topLeftCell="B${filter.top + 2}" activePane="bottomRight" state="frozen"/>`;
  const columns = block.columnWidths.map(
    (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  const before = [
    `${XML_HEADER}<worksheet xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATION_NAMESPACE}">`,
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    `<dimension ref="${spanName({ top: 0, left: 0, height: block.rows.length, width: columns.length })}"/>`,
    `<sheetViews><sheetView${block.hidesGridlines ? ' showGridLines="0"' : ""} workbookViewId="0">${frozen ?? ""}</sheetView></sheetViews>`,
    `<cols>${columns.join("")}</cols><sheetData>`,
  ];
  const after = [
    "</sheetData>",
    mergesXml(block),
    pagesXml(block),
    drawing ? `<drawing r:id="${drawing}"/>` : "",
    tableLink ? `<tableParts count="1"><tablePart r:id="${tableLink}"/></tableParts>` : "",
    "</worksheet>",
  ];
  return [before.join(""), after.join("")];
}

export function tableXml({ filter, rows }: Block, id: number, name: string): string {
  const range = spanName(filter!);
  const columns = rows[filter!.top].map(
    (heading, index) => `<tableColumn id="${index + 1}" name="${escapeAttribute(String(heading))}"/>`,
  );
  return (
    `${XML_HEADER}<table xmlns="${MAIN_NAMESPACE}" id="${id}" name="${name}" displayName="${name}" ref="${range}" totalsRowShown="0">` +
    `<autoFilter ref="${range}"/><tableColumns count="${columns.length}">${columns.join("")}</tableColumns>` +
    '<tableStyleInfo name="TableStyleLight1" showRowStripes="1"/></table>'
  );
}
