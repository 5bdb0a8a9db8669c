import { solve, solveSheets } from "../../src";
import { args, JELS, withBlanksAs } from "./formulas";
import { byHeading, sheetsOf } from "./sheets";

export function read(...sheets) {
  return solveSheets(sheetsOf(...sheets));
}

/** All that is said of the first item: its faults and notes. */
export function said(...sheets) {
  const [{ status, notes }] = read(...sheets);
  return `${status}. ${notes.join(" ")}`;
}

const rounded = (figures) => figures.map((value) => Number(Number(value).toPrecision(7)));
const figuresOf = (row) => rounded([row.orderQuantity, row.totalCost, row.reorderPoint, row.purchases]);

/** The sheets must give what these typed inputs give: read as a workbook, and as ranges with each kind of blank. */
export function expectReadAs(sheets, ...items) {
  const expected = items.map((inputs) => figuresOf(solve(inputs).optimum));
  expect(read(...sheets).map(({ optimum, notes }) => (optimum ? figuresOf(optimum) : notes))).toEqual(expected);
  const headings = ["Order quantity (Q)", "Total cost (ITC)", "Reorder point (R)", "Purchases"];
  for (const blank of [null, "", 0]) {
    const rows = byHeading(JELS.optimal(...args(...sheetsOf(...sheets).map(({ rows }) => withBlanksAs(blank, rows)))));
    const figures = rows.map((row) =>
      row.Status === "Error" ? row.Notes : rounded(headings.map((heading) => row[heading])),
    );
    expect({ blank, figures }).toEqual({ blank, figures: expected });
  }
}

export function breaks(...pairs) {
  return pairs.map(([from, unitPrice]) => ({ from, unitPrice }));
}
