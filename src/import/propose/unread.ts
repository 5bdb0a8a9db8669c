import { contains, placeName, placeOf, type Question, quoted, spread, REVIEW_HEADINGS } from "../../cells";
import { itemKey, labelAndPlace, leaveOut, question, readAs } from "../../data";
import { says } from "../../language";
import { counted, INPUTS, listed } from "../../model";
import type { HeaderCell } from "../detect/header";
import { countsRows, profileOf } from "../detect/profile";
import type { Catalogue } from "../mapping/mapping";
import { giveRole } from "../mapping/questions";
import { TABLE_ROLES } from "../mapping/roles";
import type { SheetTable } from "../mapping/table";
import { type Candidate, isHint } from "./candidate";
import { isOpen } from "./choose-inputs";
import type { FormulaTracer } from "./formula-tracer";

// What was not understood, and could move an order, is a question. What is harmless is listed only in the mapping.

export interface Unread {
  /** Every table of the sheets in use. */
  tables: readonly SheetTable[];
  catalogue: Catalogue;
  /** Every candidate, rejected or not: their labels were understood. */
  candidates: readonly Candidate[];
  tracer: FormulaTracer;
}

const MOST_TABLES_ASKED = 4;

/** Columns of typed numbers whose headings say nothing that JELS knows. */
function unknownColumns(table: SheetTable, { candidates, tracer }: Unread): HeaderCell[] {
  const { grid, rows, columns, log, time } = table;
  const isUnderstood = ({ column }: HeaderCell): boolean =>
    [
      columns.key,
      table.details.received?.column,
      table.details.like?.column,
      time?.cell.column,
      log?.quantity.column,
      log?.returns?.column,
    ].includes(column) ||
    candidates.some(
      (each) =>
        each.table === table &&
        (each.addends?.includes(column) || (each.column === column && !(each.rejection && isHint(each)))),
    );
  return columns.others.filter(
    (cell) =>
      !cell.isSettled &&
      (cell.topic === undefined ||
        cell.topic === "quantity" ||
        (cell.topic === "order quantity" && table.details.received !== undefined)) &&
      !says(cell.text, "harmless") &&
      !isUnderstood(cell) &&
      profileOf(grid, rows, cell.column).numbers > 0.8 &&
      !countsRows(grid, rows, cell.column) &&
      !tracer.isFormula(grid.source(rows[0], cell.column)),
  );
}

/** Whether some column of the table is mostly the names of the items. */
function holdsItems(table: SheetTable, { leading }: Catalogue): boolean {
  const names = leading.flatMap((lead) =>
    lead.columns.keys.length > 0
      ? lead.columns.keys.map(({ column }) => lead.index(column))
      : lead.columns.key === undefined
        ? []
        : [lead.index(lead.columns.key)],
  );
  const sample = spread(table.rows, 40);
  return table.header.cells.some(
    ({ column }) =>
      !countsRows(table.grid, table.rows, column) &&
      names.some(
        (index) =>
          sample.filter((row) => table.textAt(row, column) !== "" && index.has(itemKey(table.textAt(row, column))))
            .length >
          sample.length / 2,
      ),
  );
}

/** Among the items' own figures: whole numbers that speak of no input, and that no formula in use can be adding up. */
function strayCounts(
  table: SheetTable,
  unknown: readonly HeaderCell[],
  candidates: readonly Candidate[],
): HeaderCell[] {
  const isWorkedOut = candidates.some((each) => each.table === table && each.origin === "computed" && isOpen(each));
  return unknown.filter(
    ({ column, text }) =>
      !isWorkedOut && !says(text, "aboutDemand") && profileOf(table.grid, table.rows, column).wholeNumbers === 1,
  );
}

function headingsOf(cells: readonly HeaderCell[]): string {
  return listed(
    cells.map(({ label }) => quoted(label)),
    4,
  );
}

function askAboutTable(table: SheetTable, unknown: readonly HeaderCell[]): Question {
  return question(
    `The table at ${placeName(table.corner)} lists your items with figures under ${headingsOf(unknown)}, which were not understood or used. What does it hold?`,
    unknown.slice(0, 3),
    [
      giveRole("Nothing that matters", table, "ignored"),
      giveRole("Stock", table, "stock"),
      giveRole("Purchase orders", table, "purchase orders"),
      ...(table.time ? [giveRole("Sales", table, "sales")] : []),
    ],
  );
}

function askAboutColumns(unknown: readonly HeaderCell[]): Question {
  const [first] = unknown;
  const none = { text: "No", map: Object.assign({}, ...unknown.map((cell) => leaveOut(cell).map)) };
  // In her own list it could not be cleared once it is placed, and would be ordered again each week.
  const final = unknown.find(({ text }) => itemKey(text) === itemKey(REVIEW_HEADINGS.final));
  if (final) {
    const text = `${labelAndPlace(final)} was not used: final quantities count only on JELS Review, which clears them once they are placed. Can this column be left out?`;
    return question(text, [final], [leaveOut(final, "Yes"), { text: "If not, type its quantities on JELS Review" }]);
  }
  const uses = (["onHand", "onOrder", "allocated"] as const).map((key) =>
    readAs(`It is ${INPUTS[key].label}`, first, INPUTS[key].label),
  );
  return unknown.length === 1
    ? question(`${labelAndPlace(first)} was not understood or used. Does it bear on what to order?`, unknown, [
        none,
        ...uses,
      ])
    : question(
        `${headingsOf(unknown)} (from ${placeName(first.labelPlace)}) were not understood or used. Does one bear on what to order?`,
        unknown.slice(0, 4),
        [none, { text: "If so, say what it means" }],
      );
}

/** With no movements to follow it, an opening stock may be all the stock that there is. */
function askAboutOpeningStock(tables: readonly SheetTable[]): Question[] {
  const [cell] = tables
    .flatMap(({ columns }) => (columns.history ? [] : columns.others))
    .filter(({ topic, text, isSettled }) => topic === "stock" && !isSettled && says(text, "opening"));
  return cell
    ? [
        question(
          `${labelAndPlace(cell)} was not used, and no other stock is given. Is it what you have now?`,
          [cell],
          [leaveOut(cell, "No"), readAs("Yes", cell, INPUTS.onHand.label)],
        ),
      ]
    : [];
}

/** Rows that go on under a table as its records do, though something between them ended it. */
function rowsLeftBehind(table: SheetTable, others: readonly SheetTable[]): number[] {
  const { grid, header, rows, parts } = table;
  const [last] = rows.slice(-1);
  const shapeOf = (row: number): string => header.cells.map(({ column }) => grid.rawKind(row, column)).join("");
  const isTaken = (row: number): boolean => {
    const { sheet, row: line, column } = grid.source(row, header.first);
    return (
      parts.skipped.some((each) => each.row === row) ||
      others.some(({ area }) => area.sheet === sheet && contains(area, line, column))
    );
  };
  const left: number[] = [];
  if (header.cells.length < 3 || grid.sheet.isArgument || parts.correction?.range) return left;
  for (
    let row = last + 1;
    row < grid.height && !grid.isRowBlank(row, header.first, header.last) && !isTaken(row);
    row++
  ) {
    if (shapeOf(row) === shapeOf(last)) left.push(row);
  }
  return left;
}

function askAboutRowsLeft(table: SheetTable, tables: readonly SheetTable[]): Question[] {
  const left = rowsLeftBehind(table, tables);
  if (left.length <= 1) return [];
  const place = placeOf(table.grid.source(left[0], table.header.first))!;
  const text = `${counted(left.length, "row")} from ${placeName(place)} on look like more of the table above them, but were not read. Are they?`;
  const choices = [giveRole("Yes, read them", table, table.role), { text: "If not, put an empty row above them" }];
  return [{ text, places: [place], choices }];
}

/** Of a log whose lines give the only prices. */
function askAboutMixedCurrencies(log: SheetTable): Question[] {
  const [currency] = log.about("currency");
  if (!currency || [...log.index(currency.column).keys()].filter(Boolean).length <= 1) return [];
  const text = `${labelAndPlace(currency)} names several currencies, but the prices beside it were averaged as they stand. Are they in one currency?`;
  const otherwise = { text: "If not, list today's prices with their currencies in a table of their own" };
  return [question(text, [currency], [leaveOut(currency, "Yes"), otherwise])];
}

/** Lines that name none of the listed items: sales are then given to every item, and orders to none. */
function askAboutUnnamedLines(table: SheetTable, { catalogue, candidates }: Unread, hasStock: boolean): Question[] {
  if (!table.log || catalogue.tables.includes(table) || table.parts.correction?.role) return [];
  const [lines, places] = [`The lines at ${placeName(table.corner)} name none of your items`, [table.log.quantity]];
  const mend = { text: "If not, give them a column headed Item, with the codes of your list" };
  const isShared = candidates.some((each) => each.key === "demand" && each.log?.tables[0] === table && isOpen(each));
  if (isShared && catalogue.items.length > 1) {
    const text = `${lines}, so each item was taken to sell all of them. Does it?`;
    return [question(text, places, [giveRole("Yes", table, "sales"), mend])];
  }
  const text = `${lines}, so they were not counted as on order. Are they for other things?`;
  return hasStock && table.role === "purchase orders"
    ? [question(text, places, [giveRole("Yes", table, "ignored"), mend])]
    : [];
}

/** Questions on the tables, columns and rows that were not understood. */
export function askAboutUnread(all: Unread): Question[] {
  const { tables, catalogue, candidates } = all;
  const gives = (table: SheetTable): boolean =>
    catalogue.tables.includes(table) &&
    (table.columns.breaks.length > 0 || candidates.some((each) => each.table === table && isOpen(each)));
  const prices = candidates.filter((each) => each.key === "unitPrice" && isOpen(each));
  const hasStock = candidates.some((each) => each.key === "onHand" && isOpen(each));
  const asked = hasStock || catalogue.tables.some(({ log }) => log) ? [] : askAboutOpeningStock(catalogue.leading);
  for (const table of catalogue.leading.length > 0 ? tables : []) {
    if (catalogue.tables.includes(table)) asked.push(...askAboutRowsLeft(table, tables));
    asked.push(...askAboutUnnamedLines(table, all, hasStock));
    if (table.log && prices.length > 0 && prices.every((each) => each.table === table)) {
      asked.push(...askAboutMixedCurrencies(table));
    }
    const mayMatter = table.kind === "items" || table.kind === "quotes" || table.role === "unread";
    const unknown = mayMatter ? unknownColumns(table, all) : [];
    if (unknown.length === 0) continue;
    if (gives(table) || table.parts.correction?.role) {
      const counts = TABLE_ROLES[table.role].quantity ? unknown : strayCounts(table, unknown, candidates);
      if (counts.length > 0 && table.kind === "items") asked.push(askAboutColumns(counts));
    } else if (asked.length < MOST_TABLES_ASKED && holdsItems(table, catalogue)) {
      asked.push(askAboutTable(table, unknown));
    }
  }
  return asked;
}

/** Items that are held at several locations were planned apart, which the user has not asked for. */
export function askAboutLocations({ items, leading: [lead] }: Catalogue): Question[] {
  const names = items.flatMap(({ name, location }) => (location === undefined ? [] : itemKey(name!)));
  if (new Set(names).size === names.length) return [];
  const [column] = lead.about("location");
  const choices = [
    { text: "Each location orders for itself", set: { [INPUTS.locations.label]: "apart" } },
    { text: "One order serves them all", set: { [INPUTS.locations.label]: "together" } },
  ];
  return column
    ? [
        question(
          `Each item was planned apart at each location under ${labelAndPlace(column)}. Does each order for itself?`,
          [column],
          choices,
        ),
      ]
    : [];
}
