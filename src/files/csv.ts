import Papa from "papaparse";
import { csvRow, MOST_CELLS, type Sheet, type Value } from "../cells";
import { FileError, tooManyCells } from "./file-error";
import { Utf8Writer } from "./utf8-writer";

const DELIMITERS: readonly (readonly [string, RegExp])[] = [
  ["\t", /\t/],
  [";", /;/],
  ["|", /\|/],
  // A comma between digits may be a decimal mark, and one before a space is likely prose.
  [",", /[^\d],(?! )|,[^\d ]|^,|,$/],
];

/** The delimiter that shows on most lines. Counting columns, as libraries do, is misled by titles and decimal commas. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 50_000)
    .replace(/"[^"]*"/g, "q")
    .split(/[\r\n]+/);
  const counts = DELIMITERS.map(([, pattern]) => lines.filter((line) => pattern.test(line)).length);
  const spaced = lines.filter((line) => /,/.test(line) && !/[\t;|]/.test(line)).length;
  counts[3] = Math.max(counts[3], spaced);
  const most = Math.max(...counts);
  return most === 0 ? "," : DELIMITERS[counts.indexOf(most)][0];
}

function unclosedQuote(row: number): FileError {
  return new FileError(`Row ${row} has a quotation mark that is not closed. Close or remove it.`);
}

function quotesIn(text: string): number {
  return text.split('"').length - 1;
}

/** Quotes a cell that merely starts with a quoted word, as `"Big" bolt` does. One whose end is in doubt is left to be refused. */
function requoted(text: string, delimiter: string): string {
  const cell = new RegExp(`(^|[${delimiter}])("[^"]*(?:""[^"]*)*"(?!"))([^${delimiter}\\n]*)`, "gm");
  return text.replace(cell, (all, before: string, start: string, rest: string, at: number) => {
    if (rest.trim() === "" || new RegExp(`[${delimiter}\\n]`).test(start)) return all;
    const end = text.indexOf("\n", at);
    if (quotesIn(text.slice(at + all.length, end < 0 ? undefined : end)) % 2 === 1) return all;
    const whole = start + rest;
    const isEnclosed = quotesIn(whole) % 2 === 1 && whole.endsWith('"');
    return `${before}"${(isEnclosed ? whole.slice(1, -1) : whole).replaceAll('"', '""')}"`;
  });
}

/** Every cell stays text, so that codes keep their zeros and the reader can weigh "2.000" in context. */
export function parseCsv(content: string, name: string): Sheet {
  if (content.includes("\0")) throw new FileError("The file is not text. Save it from Excel as CSV or .xlsx.");
  const [declaration = "", declared] = /^"?sep=(.)"?[ \t]*(?:\r\n?|\n)/i.exec(content) ?? [];
  const text = content
    .slice(declaration.length)
    .replace(/\r\r?\n?/g, "\n")
    .replace(/\cZ$/, "");
  const delimiter = declared ?? delimiterOf(text);
  const escaped = delimiter.replace(/\W/, "\\$&");
  // Spaces typed around a quoted field would otherwise make its quotes part of the text.
  const padded = new RegExp(`(^|[${escaped}]) +(?="[^"\n]*" *(?:[${escaped}]|$))`, "gm");
  const unpadded = text.includes(' "') ? text.replace(padded, "$1") : text;
  const goesOnAfterQuote = new RegExp(`(?:^|[${escaped}])"[^"${escaped}\\n]*"[^${escaped}\\n]`, "m");
  const rows: (string | null)[][] = [];
  let width = 0;
  let failure: FileError | undefined;
  Papa.parse<string[]>(text.includes('"') && goesOnAfterQuote.test(unpadded) ? requoted(unpadded, escaped) : unpadded, {
    delimiter,
    newline: "\n",
    step({ data, errors }, parser) {
      const cells: (string | null)[] = data;
      for (let column = 0; column < data.length; column++) {
        const cell = data[column];
        // Excel writes ="00123" to keep a code's zeros.
        cells[column] = cell === "" ? null : cell[0] === "=" ? cell.replace(/^="(.*)"$/, "$1") : cell;
      }
      while (cells.at(-1) === null) cells.pop();
      rows.push(cells);
      width = Math.max(width, cells.length);
      const size = rows.length * (cells.length > 0 ? width : 1);
      if (size > MOST_CELLS) failure = tooManyCells();
      if (errors.length > 0) failure = unclosedQuote(rows.length);
      if (failure) parser.abort();
    },
  });
  if (failure) throw failure;
  while (rows.at(-1)?.length === 0) rows.pop();
  return { name, rows, decimalMark: delimiter === ";" ? "unknown" : delimiter === "," ? "." : undefined };
}

/** UTF-8 with a mark, so that Excel knows it. It takes rows as they come, so that none need be held. */
export class CsvWriter {
  private readonly out = new Utf8Writer(1 << 16).text("\ufeff");

  constructor(private readonly delimiter: string = ",") {}

  get bytes(): Uint8Array {
    return this.out.bytes;
  }

  add(rows: readonly (readonly Value[])[]): this {
    for (const row of rows) this.out.text(csvRow(row, this.delimiter)).text("\r\n");
    return this;
  }
}
