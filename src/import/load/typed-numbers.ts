import { type Cell, Remarks, type Sheet } from "../../cells";
import type { SheetTable } from "../mapping/table";
import { scanSheet } from "../propose/sheet/scan";
import { markEvidence, readNumber } from "./read-number";

/** Digits and their marks alone. Leading zeros, and whole numbers as long as a bar code, are those of codes. */
const BARE_NUMBER = /^-?(?!0\d|\d{11,}$)\d[\d.,]*([eE][-+]\d+)?%?$/;
const NAMING_TOPICS = ["supplier", "location", "document", "description", "lot", "class"] as const;

function namesColumns(table: SheetTable): number[] {
  const { keys, key } = table.columns;
  const cells = [...keys, ...NAMING_TOPICS.flatMap((topic) => table.about(topic))];
  return [...cells.map(({ column }) => column), ...(key === undefined ? [] : [key])];
}

/** The cells that name something, as "row,column" on the sheet. */
function namingCells(sheet: Sheet): Set<string> {
  const cells = new Set<string>();
  for (const table of scanSheet(sheet, [], {}).tables) {
    for (const column of new Set(namesColumns(table))) {
      for (const line of table.rows) {
        const place = table.grid.source(line, column);
        cells.add(`${place.row},${place.column}`);
      }
    }
  }
  return cells;
}

function asNumber(text: string, origin: Sheet): Cell {
  const amount = readNumber({ sheet: origin.name, row: 0, column: 0, cell: text, origin }, "", new Remarks());
  if (!amount) return text;
  return amount.isShare ? { value: amount.value, format: /[.,]/.test(text) ? "0.00%" : "0%" } : amount.value;
}

/** Text such as "1.250 kg", which is read by the decimal marks of the text around it. */
function needsMark(cell: Cell): boolean {
  return typeof cell === "string" && /\d[.,]\d{3}(?!\d)/.test(cell);
}

/** A sheet of text, as from a CSV file, with its numbers as numbers. They are read as the plan reads them. */
export function withNumbers(sheet: Sheet): Sheet {
  const { top = 0, left = 0 } = sheet;
  const naming = namingCells(sheet);
  const converted = (wholesOnly: boolean): Cell[][] =>
    sheet.rows.map((cells, row) =>
      cells.map((cell, column) => {
        if (typeof cell !== "string" || !BARE_NUMBER.test(cell)) return cell;
        const mayChange = /^\d+$/.test(cell) || !(wholesOnly || naming.has(`${top + row},${left + column}`));
        return mayChange ? asNumber(cell, sheet) : cell;
      }),
    );
  const rows = converted(false);
  const hasCommas = markEvidence(sheet)[","] > 0;
  return { ...sheet, rows: hasCommas && rows.some((cells) => cells.some(needsMark)) ? converted(true) : rows };
}
