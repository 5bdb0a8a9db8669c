import type { Value } from "./block";

/** Text that a spreadsheet would run as a formula gets an apostrophe. */
function textField(value: string): string {
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /^[\d ]|[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvRow(row: readonly Value[], delimiter: string = ","): string {
  const fields: string[] = [];
  for (let start = 0, end = 1; start < row.length; start = end++) {
    const value = row[start];
    if (typeof value !== "number") fields.push(value === null ? "" : textField(value));
    else {
      while (typeof row[end] === "number") end++;
      // JSON writes a run of numbers in half the time that it takes to write each.
      const run = JSON.stringify(row.slice(start, end)).slice(1, -1);
      fields.push(delimiter === "," ? run : run.replaceAll(",", delimiter));
    }
  }
  return fields.join(delimiter);
}
