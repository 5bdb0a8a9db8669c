import { type Meaning, namesAPeriod, parseInterval, says, SURE, type Topic } from "../../../language";
import { type Grid, NUMBER, TEXT, ZERO } from "../../detect/grid";
import { type Header, headerAround, type HeaderCell, headerOver, nextFilledRow, sampleRows } from "../../detect/header";
import { isThresholdRole } from "../../detect/ladder";
import { profileOf } from "../../detect/profile";
import { SKIPS } from "../../detect/table-rows";
import type { TimeColumn } from "../../mapping/columns";
import type { Located } from "../../mapping/corrections";
import type { Findings } from "../../mapping/findings";
import { rateColumns } from "../../mapping/rate-columns";
import { isOfOutlook, TABLE_ROLES, type TableRole } from "../../mapping/roles";
import type { SheetTable } from "../../mapping/table";
import { loneHistory } from "./find-lone-history";
import { timeColumn } from "./log-columns";
import { numericColumns, tableColumns } from "./table-columns";
import { inRole, tableIn } from "./table-in-role";
import { proposeRole } from "./table-roles";
import { columnsAbout, hasDemand, repeatShare, type Verdict, walk, type Walked, withBestKey } from "./walked";

/** Only tables run deeper than this. The rest of a longer list is background, too costly to search for labels. */
export const DEEPEST_BLOCK = 250;

/** With no heading that names the items, the first column of text does. */
function textColumn({
  grid,
  header,
  columns,
  time,
}: Pick<Walked, "grid" | "header" | "columns" | "time">): number | undefined {
  const row = nextFilledRow(grid, header.firstDataRow - 1, header.first, header.last);
  const named = columns.others.filter(({ topic }) => !time || topic === undefined || topic === "description");
  const candidates = [...named.map(({ column }) => column), header.first - 1];
  return candidates.find(
    (column) =>
      grid.kind(row, column) === TEXT && !numericColumns(columns).includes(column) && column !== time?.cell.column,
  );
}

function holdsItems({ grid, columns, rows, time }: Walked): boolean {
  const { key, keys, inputs, history } = columns;
  const isKeyed = keys.length > 0;
  const numeric = numericColumns(columns);
  const holds = (row: number, column: number): boolean =>
    grid.isValue(row, column) || (isKeyed && !grid.isFlipped && grid.kind(row, column) === ZERO);
  let withValues = 0;
  for (const row of rows) if (numeric.some((column) => holds(row, column)) && ++withValues === 2) break;
  const namesPeriods = key !== undefined && rows.every((row) => namesAPeriod(grid.cell(row, key)));
  const isNamed = (row: number): boolean =>
    key !== undefined && grid.text(row, key) !== undefined && !grid.meaning(row, key) && !grid.unit(row, key);
  // Down a column, "Item | Widget" heads a parameter block, and "Item | Value | Last year" too.
  if (grid.isFlipped) {
    // Uneven dates down a list of unknown headings are its items' own, not a history.
    if (history && !history.period && !isKeyed) return false;
    const namesRoles = rows.some((row) => /^(value|unit|remark)$/.test(grid.heading(row, key ?? -1)?.role ?? ""));
    return (
      withValues >= 2 &&
      !namesRoles &&
      (isKeyed || (!namesPeriods && rows.every(isNamed) && (inputs.length > 1 || history !== undefined)))
    );
  }
  if (isKeyed) {
    const hasChoices = inputs.some(({ meaning }) => meaning.key === "discount") && rows.length > 1;
    return withValues >= 1 || hasChoices || inputs.length > 1;
  }
  // "Annual volume | Price" is a schedule of sorts, not a list of items.
  const hasDemand = inputs.some(
    ({ meaning }) => meaning.key === "demand" && (meaning.strength === SURE || numeric.length > 2 || key !== undefined),
  );
  if (withValues < 2 || namesPeriods || (time && key === undefined)) return false;
  return history
    ? rows.every(isNamed)
    : hasDemand && (numeric.length > 1 || grid.sheet.isArgument === true || key !== undefined);
}

const ORDER_DETAILS = ["orderDate", "dueDate", "receiptDate", "received"] as const;

function record(table: SheetTable, found: Findings): void {
  const { grid, header, columns, rows, log, time, parts } = table;
  found.tables.push(table);
  for (const { column, label, text, labelPlace } of table.kind === "workings" && table.role !== "unread"
    ? []
    : columns.others) {
    const isRead = [
      columns.key,
      ...(log?.flow === "supply" ? ORDER_DETAILS.map((detail) => table.details[detail]?.column) : []),
      log?.flow === "supply" ? log.document?.column : undefined,
      log?.quantity.column,
      log?.returns?.column,
      log && time?.cell.column,
    ].includes(column);
    if (!isRead && rows.slice(0, 50).some((row) => grid.kind(row, column) === NUMBER)) {
      found.unused.push({ label, wording: text, labelPlace });
    }
  }
  for (let row = header.row; row < header.firstDataRow; row++) grid.claim(row, header.first, header.last);
  for (const { row, reason } of parts.skipped) if (SKIPS[reason]) grid.claim(row, header.first, header.last);
  for (const row of rows) grid.claim(row, header.first, header.last);
}

function timeOf(grid: Grid, header: Header): TimeColumn | undefined {
  return timeColumn(header, grid, sampleRows(header, grid));
}

/** With a line a day and no heading for items, a column of text is a remark on the day. */
function withoutRemarkKey(walked: Walked): Walked {
  const { columns, time } = walked;
  const isRemark = time && columns.keys.length === 0 && repeatShare(walked, [time.cell.column]) < 0.05;
  return isRemark ? { ...walked, columns: { ...columns, key: undefined } } : walked;
}

function inProposedRole(found: Walked): SheetTable {
  const walked = withBestKey(found);
  const keyless = withoutRemarkKey(walked);
  const asLog = keyless === walked ? undefined : proposeRole(keyless);
  if (asLog?.log) return tableIn(asLog, keyless);
  const verdict = proposeRole(walked);
  const isUndated =
    verdict.role === "items" && !walked.time && !hasDemand(walked) && columnsAbout(walked, "document").length > 0;
  const lines = isUndated ? inRole("sales", walked, "another table dates its orders") : undefined;
  const orders = isUndated
    ? inRole("purchase orders", walked, "another table lists its orders to suppliers")
    : undefined;
  return tableIn(verdict, walked, {
    asLines: lines?.log && tableIn(lines, walked),
    asOrders: orders?.log && tableIn(orders, walked),
  });
}

/** Dates down the first column, and figures under headings that say nothing, and so may be names. */
function isItemToAColumn(grid: Grid, header: Header, time: TimeColumn): boolean {
  const [first, ...others] = header.cells;
  const isName = ({ label, meaning, heading, topic, column }: HeaderCell): boolean =>
    label !== "" &&
    !meaning &&
    !topic &&
    (!heading || heading.role === "item") &&
    grid.isValue(header.firstDataRow, column);
  return first === time.cell && others.length > 1 && others.every(isName);
}

/** A table with headings that name items, demand or dates. */
export function tryItemTable(grid: Grid, header: Header, found: Findings): void {
  const columns = tableColumns(header, grid);
  const time = grid.isFlipped ? undefined : timeOf(grid, header);
  // In a log, a supplier is not what the lines are about.
  if (time && columns.keys[0]?.topic === "supplier" && !columns.listed?.isCertain) {
    [columns.keys, columns.key] = [[], undefined];
  }
  const isList = !grid.isFlipped && header.cells.length > 1 && (time !== undefined || columns.keys.length > 0);
  if (time && isItemToAColumn(grid, header, time)) {
    const across = grid.flipped();
    let last = header.row;
    while (!across.isBlank(header.first, last + 1)) last++;
    tryItemTable(across, headerOver(across, header.first, header.row, last, 1), found);
    if (grid.isClaimed(header.row, header.first)) return;
  }
  const isLong = !grid.isFlipped && !grid.isRowBlank(header.row + DEEPEST_BLOCK - 1, header.first, header.last);
  if (numericColumns(columns).length === 0 && !isList && !isLong) return;
  if (columns.keys.length === 0) {
    if (columns.history && loneHistory(grid, header, columns, found)) return;
    columns.key = textColumn({ grid, header, columns, time });
  }
  const walked = walk(grid, header, columns, time);
  if (walked.rows.length === 0) return;
  const isItems = holdsItems(walked);
  // A long list that holds no price breaks or tariff is kept whole, whatever its headings.
  const mayBeLadder =
    header.cells.some(({ heading }) => isThresholdRole(heading) || heading?.role === "to") ||
    parseInterval(grid.text(walked.rows[0], header.first) ?? "");
  if (
    !isItems &&
    !isList &&
    (!isLong || mayBeLadder || header.cells.some(({ topic }) => topic && GROUP_ROLES[topic]))
  ) {
    return;
  }
  const table = inProposedRole(walked);
  // A short list with no inputs is left to the other finders first. A long one would be cut short by then.
  if (isItems || table.log || table.parts.recipe || TABLE_ROLES[table.role].quantity || isOfOutlook(table.role)) {
    record(table, found);
  } else if (walked.rows.length >= DEEPEST_BLOCK) {
    record(columns.keys.length > 0 ? table : inRoleByShape(walked), found);
  }
}

const GROUP_ROLES: Partial<Record<Topic, TableRole>> = {
  supplier: "suppliers",
  class: "classes",
  location: "locations",
};

/** The column that names the rows, by its values alone: the first of words or codes, or else the first. */
function namingColumn({ grid, header, rows, time }: Pick<Walked, "grid" | "header" | "rows" | "time">): number {
  const open = header.cells.filter((cell) => cell !== time?.cell && !cell.meaning && !cell.isSettled);
  const isWorded = ({ column }: HeaderCell): boolean => {
    const { filled, numbers, dates } = profileOf(grid, rows, column);
    return filled > 0 && numbers + dates < 0.5;
  };
  return (open.find(isWorded) ?? open[0] ?? header.cells[0]).column;
}

/** A table whose headings name no items is still a table. */
function inRoleByShape(walked: Walked): SheetTable {
  const { header, time } = walked;
  const isWorkings =
    columnsAbout(walked, "order quantity", "scenario").length > 0 ||
    header.cells.some(({ text }) => says(text, "pivot"));
  const verdict: Verdict =
    time && columnsAbout(walked, "document").length > 0
      ? { role: "order dates", why: "it has a date for each order" }
      : isWorkings
        ? { role: "workings", why: "it holds trials or sums" }
        : { role: "unread", why: "no heading says what its rows are" };
  return tableIn(verdict, { ...walked, columns: { ...walked.columns, key: namingColumn(walked) } });
}

/** Labels with their values may stand under headings too. */
function holdsParameters({ grid, header, rows, time }: Walked): boolean {
  if (time || rows.length >= DEEPEST_BLOCK) return false;
  const numeric = header.cells.filter(({ column }) => grid.isValue(rows[0], column)).length;
  const isLabel = (meaning: Meaning | undefined): boolean =>
    meaning !== undefined && (!meaning.isSymbol || numeric < 2);
  return header.cells.some(({ column }) => rows.some((row) => isLabel(grid.meaning(row, column))));
}

/** Any other table is claimed too, so that its cells are not taken for labels. */
export function tryOtherTable(grid: Grid, header: Header, found: Findings, isByShape: boolean): void {
  const columns = tableColumns(header, grid);
  const time = timeOf(grid, header);
  const group =
    columns.keys.length > 0 || time ? undefined : header.cells.find(({ topic }) => topic && GROUP_ROLES[topic]);
  const walked = walk(grid, header, { ...columns, key: columns.key ?? group?.column }, time);
  // Breaks whose charges were not found are a fault, which is told from their label.
  if (isByShape && header.cells.some(({ heading }) => heading?.role === "from" && heading.isWeight)) return;
  const rates = columns.keys.length === 0 ? rateColumns(header) : undefined;
  if (rates) {
    const lines = walk(grid, header, { ...columns, key: rates.currency.column }, time);
    if (lines.rows.length > 0) {
      return record(tableIn({ role: "exchange rates", why: "it has a rate for each currency" }, lines), found);
    }
  }
  const isOfParameters = header.cells.some(({ heading }) => heading?.role === "value") && !time;
  if (walked.rows.length < 2 || header.cells.length < 2 || isOfParameters || (isByShape && holdsParameters(walked))) {
    return;
  }
  const table = group
    ? tableIn({ role: GROUP_ROLES[group.topic!]!, why: `it has a row for each ${group.topic}` }, walked)
    : columns.keys.length > 0
      ? inProposedRole(walked)
      : inRoleByShape(walked);
  const numeric = header.cells.filter(({ column }) => profileOf(grid, walked.rows, column).numbers > 0.5);
  // A short list of names with one figure each may be labels in another language, and stays open to that reading.
  const mayBeLabels =
    isByShape &&
    table.role === "unread" &&
    !time &&
    (numeric.length < 2 || header.cells.length < 3) &&
    walked.rows.length < 40;
  if (mayBeLabels) found.tables.push(table);
  else record(table, found);
}

/** A table that the user has corrected is taken as they said, before anything is searched for. */
export function takeCorrectedTable(grid: Grid, { correction, row, first, last }: Located, found: Findings): void {
  const { role, range, headingRows } = correction;
  const around = range ? { first, last } : headerAround(grid, row, first);
  let end = Math.max(last, around.last);
  while (range && namesAPeriod(grid.cell(row, end + 1))) end++;
  const header = headerOver(grid, row, Math.min(first, around.first), end, headingRows);
  const [columns, time] = [tableColumns(header, grid), timeOf(grid, header)];
  // Prices for all items and tariffs have finders of their own, which go by the corrected headings.
  if (
    role === "tariff" ||
    (columns.keys.length === 0 &&
      (role ? role === "price breaks" : columns.listed && !time && !columns.history && !hasDemand({ columns })))
  ) {
    return;
  }
  const group = header.cells.find(({ topic }) => topic && role && GROUP_ROLES[topic] === role);
  const named = group?.column ?? columns.key;
  const key = named ?? namingColumn({ grid, header, rows: sampleRows(header, grid), time });
  const isLone =
    named === undefined &&
    time !== undefined &&
    (key === time.cell.column || profileOf(grid, sampleRows(header, grid), key).numbers > 0.5);
  const walked = walk(grid, header, { ...columns, key: isLone ? undefined : key }, time, correction);
  if (walked.rows.length === 0) return;
  record(
    role
      ? tableIn(inRole(role, walked, "you said so"), role === "suppliers" ? walked : withBestKey(walked))
      : inProposedRole(walked),
    found,
  );
}
