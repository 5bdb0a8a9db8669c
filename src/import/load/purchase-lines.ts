import { dayText, placeName, type Remarks } from "../../cells";
import { type PurchaseLine, question } from "../../data";
import { isPlaceholder, type OrderStatus, orderStatusOf, says, statusOfCode } from "../../language";
import { BLANK, itemName, kindOf } from "../detect/grid";
import type { HeaderCell } from "../detect/header";
import type { Binding } from "../mapping/mapping";
import { giveRole } from "../mapping/questions";
import type { SheetTable } from "../mapping/table";
import { titlesOf } from "../propose/sheet/log-columns";
import { askAboutWord, wordAt } from "./cell-words";
import { readNumber } from "./read-number";
import { daysInColumn } from "./timeline";

/** A line's own cell, or else its order's in the table of orders. */
interface Whence {
  table: SheetTable;
  row: number;
}

function stateOf({ table, row }: Whence, cell: HeaderCell, remarks: Remarks): OrderStatus | undefined {
  const word = table.textAt(row, cell.column);
  if (word === "") return undefined;
  const said = wordAt(table, row, cell, word);
  const state = orderStatusOf(
    statusOfCode(
      said,
      table.header.cells.map(({ label }) => label),
    ) ?? said,
  );
  const choices = { "They are coming": "Open", "They have come": "Closed", "They will not come": "Cancelled" };
  if (!state) {
    remarks.ask(
      askAboutWord(
        cell,
        word,
        "is not a status that JELS knows, so those orders were counted as coming. Are they?",
        choices,
      ),
    );
  }
  if (state === "draft" && said === word) {
    remarks.ask(
      askAboutWord(
        cell,
        word,
        "marks orders that may not have been placed, so they were not counted. Are they coming?",
        { "Not yet": "Draft", "They are coming": "Open" },
      ),
    );
  }
  return state ?? "open";
}

/** With no status and no receipts, only its date tells whether an order has come. */
function stateByDate(
  table: SheetTable,
  { dueDate, receiptDate }: Pick<PurchaseLine, "dueDate" | "receiptDate">,
  today: number,
  remarks: Remarks,
): OrderStatus {
  const { details, log, grid, header, parts } = table;
  if (
    details.received ||
    log!.quantity.meaning?.key === "onOrder" ||
    titlesOf(grid, header).some((title) => says(title, "openOrders"))
  ) {
    return "open";
  }
  if (receiptDate !== undefined) return receiptDate <= today ? "closed" : "open";
  if (details.receiptDate || parts.correction?.role || dueDate === undefined || dueDate >= today) return "open";
  remarks.ask(
    question(
      `The orders at ${placeName(table.corner)} have no status, so those that were due before today were taken to have come. Have they?`,
      details.dueDate ? [details.dueDate] : [],
      [
        { text: "If so, add a column of statuses or of quantities received, or take them off the list" },
        giveRole("No, they are all open", table, "purchase orders"),
      ],
    ),
  );
  return "closed";
}

/** One line of an order, of which this many were ordered. `size` is the units in one of its quantities. */
export function purchaseLine(
  { table, headers }: Binding,
  row: number,
  ordered: number,
  size: number,
  today: number,
  remarks: Remarks,
): PurchaseLine {
  const { log, details, grid } = table!;
  const number = table!.textAt(row, log!.document?.column);
  const [own] = headers?.orders.rowsWith(number, headers.column) ?? [];
  const sources: Whence[] = [
    { table: table!, row },
    ...(own === undefined ? [] : [{ table: headers!.orders, row: own }]),
  ];
  const first = <Value>(read: (whence: Whence) => Value | undefined): Value | undefined =>
    sources.reduce<Value | undefined>((found, each) => found ?? read(each), undefined);
  const [orderDate, dueDate, receiptDate] = (["orderDate", "dueDate", "receiptDate"] as const).map((detail) =>
    first((whence) => daysInColumn(whence.table, whence.table.details[detail], remarks)(whence.row)),
  );
  // A column of what is open has had the receipts taken off already.
  const cell = log!.quantity.meaning?.key === "onOrder" ? undefined : details.received;
  const source = cell && grid.source(row, cell.column);
  const isEmpty = !source || kindOf(source.cell) === BLANK || isPlaceholder(itemName(source.cell));
  const received = isEmpty ? 0 : (readNumber(source, "The quantity received", remarks)?.value ?? 0);
  const state =
    first((whence) =>
      whence.table
        .about("status")
        .map((status) => stateOf(whence, status, remarks))
        .find(Boolean),
    ) ?? stateByDate(table!, { dueDate, receiptDate }, today, remarks);
  const isDone = state === "closed" || (state === "open" && received >= ordered);
  if (state === "open" && !isDone && dueDate! < orderDate!) {
    const dated = sources.find(
      (whence) => whence.table.textAt(whence.row, whence.table.details.dueDate?.column) !== "",
    )!;
    remarks.fault(
      `This order is due on ${dayText(dueDate!)}, before it was placed on ${dayText(orderDate!)}. Correct one of the two dates.`,
      dated.table.grid.source(dated.row, dated.table.details.dueDate!.column),
    );
  }
  return {
    number: number || undefined,
    supplier: first((whence) => whence.table.textAt(whence.row, whence.table.supplierColumns[0]) || undefined),
    ordered: size * ordered,
    received: size * received,
    state: isDone ? "closed" : state,
    orderDate,
    dueDate: dueDate ?? (isDone ? undefined : receiptDate),
    receiptDate: isDone ? receiptDate : undefined,
  };
}
