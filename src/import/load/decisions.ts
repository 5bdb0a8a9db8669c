import {
  type Cell,
  dayText,
  formatFacts,
  isFormatted,
  ITEM_HEADINGS,
  LOG_HEADINGS,
  LOG_STATUSES,
  ownSheetKind,
  plainValue,
  quoted,
  Remarks,
  REVIEW_HEADINGS,
  type Sheet,
  stampFacts,
  tidy,
} from "../../cells";
import { type Decisions, type Identity, itemKey, type LoggedLine, type ReviewEntry, withPlaced } from "../../data";
import { daysOf, orderStatusOf, says } from "../../language";
import { itemName, type Source, typedValue } from "../detect/grid";
import { readNumber } from "./read-number";

/** One line of a table of ours, by heading, so that the buyer may sort it and move its columns. */
type Row = (heading: string) => Source;

/** Of the sheets of one kind, the one written last. Edited ones and copies stay behind it. */
export function latestSheet<Each>(
  sheets: readonly Each[],
  kind: "review" | "order log" | "purchase orders",
  cornerOf: (sheet: Each) => Cell | undefined,
): Each | undefined {
  const runOf = (sheet: Each): number => stampFacts(cornerOf(sheet)).run ?? 0;
  return sheets
    .filter((sheet) => ownSheetKind(cornerOf(sheet)) === kind)
    .sort((one, other) => runOf(other) - runOf(one))[0];
}

function textOf({ cell }: Source): string | undefined {
  return itemName(cell) || undefined;
}

function rowsOf(sheet: Sheet | undefined): Row[] {
  const { name = "", rows = [], top = 0, left = 0 } = sheet ?? {};
  const at = rows.findIndex((cells) => cells.includes(ITEM_HEADINGS.name));
  return rows
    .map((cells, line): Row => (heading) => {
      const column = rows[at].indexOf(heading);
      return { sheet: name, row: top + line, column: left + column, cell: cells[column] ?? null, origin: sheet };
    })
    .filter((row, line) => at >= 0 && line > at && textOf(row(ITEM_HEADINGS.name)) !== undefined);
}

function identityOf(row: Row): Identity {
  const { name, location, supplier, description } = ITEM_HEADINGS;
  return {
    name: textOf(row(name))!,
    location: textOf(row(location)),
    supplier: textOf(row(supplier)),
    description: textOf(row(description)),
  };
}

function figureOf({ cell }: Source): number | undefined {
  const value = plainValue(cell);
  return typeof value === "number" ? value : undefined;
}

/** Undefined too for a date that could be read two ways. */
function dayIn({ cell }: Source): number | undefined {
  const days = new Set(daysOf(cell)?.filter((day) => !Number.isNaN(day)));
  return days.size === 1 ? [...days][0] : undefined;
}

/** What the spreadsheet took for a date or a share is kept as the text that was typed. */
function asTyped({ cell }: Source): string | undefined {
  let text = String(plainValue(cell) ?? "");
  if (isFormatted(cell)) {
    const { isDate, isPercent, words } = formatFacts(cell.format);
    if (isDate) text = daysOf(cell) ? dayText(Math.floor(cell.value)) : `${text} as a date`;
    else text = isPercent ? `${Number((100 * cell.value).toPrecision(12))}%` : `${text} ${words}`.trim();
  }
  return tidy(text) === "" ? undefined : text;
}

function quantityIn(source: Source, name: string, remarks: Remarks): number | undefined {
  const [text, value] = [asTyped(source), plainValue(source.cell)];
  const amount = text === undefined ? undefined : readNumber(source, name, new Remarks());
  // "12 packs" is not 12, nor is a date a quantity.
  const isBare = text === String(value) && (typeof value === "number" || !/\p{L}/u.test(text));
  if (amount && amount.value >= 0 && !amount.isShare && isBare) return amount.value;
  return remarks.fault(`${name} is ${quoted(text ?? "")}, but must be a number of units, 0 or more.`, source);
}

function finalIn(source: Source): { quantity?: number; mistyped?: ReviewEntry["mistyped"] } {
  const [text, remarks] = [asTyped(source), new Remarks()];
  if (text === undefined) return {};
  const quantity = quantityIn(source, REVIEW_HEADINGS.final, remarks);
  // The review is sorted afresh when it is written, so the fault stands on its line and names no cell.
  const message = `${remarks.faults[0]?.message} Until then it is not ordered.`;
  return quantity === undefined ? { mistyped: { text, fault: { message } } } : { quantity };
}

/** A final quantity that is typed in the pane. */
export function typedQuantity(text: string): ReturnType<typeof finalIn> {
  return finalIn(typedValue(text));
}

function entryOf(row: Row, day: number): ReviewEntry {
  const { final, decided, decidedOn, note, suggested, earlier, onHand, onOrder } = REVIEW_HEADINGS;
  const [{ quantity: finalQuantity, mistyped }, held] = [finalIn(row(final)), figureOf(row(onHand))];
  return {
    ...identityOf(row),
    finalQuantity,
    // A quantity that differs from the one that we wrote was typed over that day's figures.
    decidedOn:
      finalQuantity === undefined
        ? undefined
        : (finalQuantity === figureOf(row(decided)) && dayIn(row(decidedOn))) || day,
    mistyped,
    note: asTyped(row(note)),
    suggested: figureOf(row(suggested)),
    earlier: figureOf(row(earlier)),
    stock: held === undefined ? undefined : { day, onHand: held, onOrder: figureOf(row(onOrder)) ?? 0 },
  };
}

function stateOf(source: Source, remarks: Remarks): LoggedLine["state"] | undefined {
  const word = asTyped(source);
  if (word === undefined || /^(no|n|false|0)$/i.test(tidy(word))) return "written";
  if (orderStatusOf(word) === "cancelled") return "cancelled";
  if (says(word, "yes") || /^(placed|sent|ordered)$/i.test(tidy(word)) || daysOf(source.cell)) return "placed";
  return remarks.fault(`${LOG_HEADINGS.placed} is ${quoted(word)}. Type yes or cancelled, or leave it empty.`, source);
}

/** Says too whether the buyer has marked the line as placed since we wrote it. */
function loggedLine(row: Row, remarks: Remarks): { line: LoggedLine; isNewlyPlaced: boolean } | undefined {
  const needed = (heading: string, read: (source: Source) => number | undefined, what: string): number =>
    read(row(heading)) ??
    remarks.fault(`${heading} must be ${what}. Put it right, or delete the row.`, row(heading)) ??
    NaN;
  const date = "a date such as 2026-03-31";
  const status = itemKey(textOf(row(LOG_HEADINGS.status)) ?? "");
  const is = (state: keyof typeof LOG_STATUSES): boolean => status === itemKey(LOG_STATUSES[state]);
  const state = is("cancelled") ? "cancelled" : stateOf(row(LOG_HEADINGS.placed), remarks);
  const settledAs = (["listed", "received"] as const).find(is);
  const isNewlyPlaced = state === "placed" && is("written");
  const line: LoggedLine = {
    ...identityOf(row),
    number: textOf(row(LOG_HEADINGS.number)) ?? "",
    quantity: quantityIn(row(LOG_HEADINGS.quantity), LOG_HEADINGS.quantity, remarks) ?? NaN,
    unitPrice: figureOf(row(LOG_HEADINGS.unitPrice)),
    dueDate: needed(LOG_HEADINGS.dueDate, dayIn, date),
    state: isNewlyPlaced ? "written" : state!,
    stock: {
      day: needed(LOG_HEADINGS.orderDate, dayIn, date),
      onHand: needed(LOG_HEADINGS.onHand, figureOf, "a number"),
      onOrder: needed(LOG_HEADINGS.onOrder, figureOf, "a number"),
    },
    // With no date beside it, the status is the buyer's own word.
    settled: settledAs && { as: settledAs, day: dayIn(row(LOG_HEADINGS.settledOn)) ?? 0 },
  };
  return remarks.faults.length > 0 ? undefined : { line, isNewlyPlaced };
}

/** Reads JELS Review and JELS Order log back. Undefined where there is neither. */
export function readDecisions(sheets: readonly Sheet[]): Decisions | undefined {
  const cornerOf = (sheet: Sheet | undefined): Cell | undefined => sheet?.rows[0]?.[0];
  const [review, logSheet] = (["review", "order log"] as const).map((kind) => latestSheet(sheets, kind, cornerOf));
  if (!review && !logSheet) return undefined;
  const reviewedOn = stampFacts(cornerOf(review)).day;
  const [log, newlyPlaced]: [LoggedLine[], Set<LoggedLine>] = [[], new Set()];
  const unreadable: Decisions["unreadable"][number][] = [];
  for (const row of rowsOf(logSheet)) {
    const remarks = new Remarks();
    const read = loggedLine(row, remarks);
    if (read) log.push(read.line);
    else unreadable.push({ ...identityOf(row), fault: remarks.faults[0] });
    if (read?.isNewlyPlaced) newlyPlaced.add(read.line);
  }
  log.sort(
    (one, other) => one.stock.day - other.stock.day || one.number.localeCompare(other.number, "en", { numeric: true }),
  );
  const run = Math.max(...[review, logSheet].map((sheet) => stampFacts(cornerOf(sheet)).run ?? 0));
  const entries = rowsOf(review).map((row) => entryOf(row, reviewedOn ?? 0));
  return withPlaced({ run, reviewedOn, entries, log, unreadable }, (line) => newlyPlaced.has(line));
}
