import { placeName, placeOf, Remarks } from "../../cells";
import { itemKey, labelAndPlace, leaveOut, question, seriesReading } from "../../data";
import type { Meaning } from "../../language";
import { isStockToday, isSuppliersTerm, USUAL_CALENDAR } from "../../model";
import { BLANK, roughNumber, type Source } from "../detect/grid";
import { oldestFirst } from "../mapping/columns";
import type { Binding, FieldSource } from "../mapping/mapping";
import { useAs } from "../mapping/questions";
import { agree } from "./agree";
import { byPlace, latestCounts } from "./counts";
import { readHistories } from "./history";
import type { ItemRows, ItemSetting, ReadSeries } from "./item-rows";
import { ledgerBalance, receiptsAmong } from "./ledger";
import { unitsOnLines } from "./line-units";
import { numbersInLog } from "./log-numbers";
import { datesAcross, isPlaced, lastMonthOf, periodHeadings } from "./period-dates";
import { readEntry, saysNone } from "./read-entry";
import { ABSENT, NONE, type ReadResult } from "./read-result";
import { hasLineDetails, readStock } from "./read-stock";

type Reader = Pick<FieldSource, "binding" | "provenance">;

function readSource(
  { binding: { label }, provenance }: Reader,
  meaning: Meaning,
  source: Source,
  remarks: Remarks,
): ReadResult {
  const faults = remarks.faults.length;
  const reading = readEntry({ meaning, label, source }, remarks, provenance);
  return reading ?? (remarks.faults.length > faults ? undefined : saysNone(meaning.key, source.cell) ? NONE : ABSENT);
}

function readCell(reader: Reader, row: number, column: number, remarks: Remarks): ReadResult {
  const { table, meaning } = reader.binding;
  if (table!.grid.rawKind(row, column) === BLANK) return ABSENT;
  return readSource(reader, table!.withRowUnit(meaning, meaning.key, row), table!.grid.source(row, column), remarks);
}

/** What a log's lines say of their item: the one figure that they repeat, or else their mean, by quantity for a price. */
function meanOfLines(reader: Reader, all: readonly number[], { packing }: ItemSetting, remarks: Remarks): ReadResult {
  const { binding } = reader;
  const [table, column] = [binding.table!, binding.column!];
  const { isExtended } = binding.meaning.unit;
  const rows = binding.key === "unitPrice" ? receiptsAmong(table, all, column) : all;
  const [amountAt, quantityAt] = [numbersInLog(table, column), numbersInLog(table, table.log!.quantity.column)];
  const sizeAt =
    binding.key === "unitPrice" && table.columns.units.length === 0
      ? unitsOnLines(table, rows, packing, remarks)
      : undefined;
  let [weighted, weights, sum, count, first, firstValue, isSame] = [0, 0, 0, 0, -1, NaN, true];
  for (const row of rows) {
    const [amount, size] = [amountAt(row), sizeAt?.(row) ?? 1];
    const quantity = binding.key === "unitPrice" ? size * Math.abs(quantityAt(row)) : 1;
    const value = amount / (isExtended ? quantity : size);
    if (!(value > 0 && value < Infinity)) continue;
    if (first < 0) [first, firstValue] = [row, value];
    isSame &&= value === firstValue;
    weighted += (quantity || 0) * value;
    weights += quantity || 0;
    sum += value;
    count++;
  }
  const reading = first < 0 ? ABSENT : readCell(reader, first, column, remarks);
  if (typeof reading !== "object" || (isSame && !isExtended && !sizeAt)) return reading;
  if (!isSame) remarks.note(`${labelAndPlace(binding)} varies from line to line, so its mean was used.`);
  // The first line's reading shows what its unit does to a number.
  return { ...reading, value: (reading.value / amountAt(first)) * (weights > 0 ? weighted / weights : sum / count) };
}

/** The one figure that these rows give. */
function commonFigure(reader: Reader, rows: readonly number[], remarks: Remarks): ReadResult {
  const { binding } = reader;
  let first = ABSENT as ReadResult;
  for (const row of rows) {
    const outcome = readCell(reader, row, binding.column!, remarks);
    if (first === ABSENT || (typeof first === "object" && first.mayBeBlank)) {
      first = outcome === ABSENT ? first : outcome;
    } else if (
      typeof first === "object" &&
      typeof outcome === "object" &&
      !outcome.mayBeBlank &&
      !agree(first, outcome, USUAL_CALENDAR) &&
      !binding.meaning.isSettled
    ) {
      const text = `${labelAndPlace(binding)} has several different figures for one item, and the first was used. Is that right?`;
      remarks.ask(
        question(text, [binding], [useAs("Use the first", binding), leaveOut(binding, "Leave the column out")]),
      );
    }
  }
  return first;
}

/** Deviations add as their squares do. */
function total(outcomes: readonly ReadResult[]): ReadResult {
  const readings = outcomes.filter((outcome) => typeof outcome === "object");
  if (outcomes.includes(undefined)) return undefined;
  if (readings.length < 2) return readings[0] ?? (outcomes.includes(NONE) ? NONE : ABSENT);
  const power = readings[0].key === "demandDeviation" ? 2 : 1;
  return {
    ...readings[0],
    value: readings.reduce((sum, { value }) => sum + value ** power, 0) ** (1 / power),
    mayBeBlank: false,
  };
}

function everyRow(outcomes: readonly ReadResult[]): ReadResult {
  const each = outcomes.filter((outcome) => typeof outcome === "object");
  return outcomes.includes(undefined) ? undefined : each.length > 0 ? { ...each[0], each } : ABSENT;
}

/** The inputs that several locations have more of than one has. */
function addsUpOverPlaces({ key, meaning: { unit } }: Binding): boolean {
  return key === "safetyStock" || key === "maximumStock"
    ? !unit.period
    : /^(demand|currentReorderPoint|currentMaximum)$/.test(key) || (key === "demandDeviation" && unit.form !== "share");
}

/** The item's figures in a history or a log. */
export function seriesIn({ history, log, table }: Binding, item: ItemRows): ReadSeries {
  const rows = table ? item.in(table) : [];
  const across = table?.columns.history;
  return item.series((history ?? log ?? table)!, (said) => {
    if (log) return log.seriesOf((part) => (table ? item.in(part) : part.rows), said, item.setting.packing);
    if (history) return readHistories([history], said);
    const lastMonth =
      across!.period === "month" && !datesAcross(table!) ? lastMonthOf(periodHeadings(table!)) : undefined;
    const isForecast = table!.role === "forecast" && isPlaced(datesAcross(table!), periodHeadings(table!)[0]);
    const histories = byPlace(table!, rows).flatMap((here) =>
      here.slice(0, 1).map((row) => ({
        ...across!,
        dates: datesAcross(table!),
        lastMonth,
        isForecast,
        sources: oldestFirst(across!).map((column) => table!.grid.source(row, column)),
      })),
    );
    return rows.length > 0 ? readHistories(histories, said) : undefined;
  });
}

/** A location that uses none of an item adds nothing, and is no fault while another uses some. */
function withSome(places: (readonly number[])[], { key, table, column }: Binding): (readonly number[])[] {
  const some = places.filter(([row]) => key !== "demand" || roughNumber(table!.grid.cell(row, column!)) !== 0);
  return some.length > 0 ? some : places;
}

function readSeries({ binding, provenance }: Reader, item: ItemRows, remarks: Remarks): ReadResult {
  const { key, table } = binding;
  const [rows, across] = [table ? item.in(table) : [], table?.columns.history];
  const { series, remarks: own } = seriesIn(binding, item);
  remarks.include(own);
  if (!series) return own.faults.length > 0 ? undefined : ABSENT;
  const place = placeOf(
    rows.length > 0 ? table!.grid.source(rows[0], table!.log?.quantity.column ?? across!.columns[0]) : binding.cells[0],
  );
  const reading = seriesReading({ key, provenance, place }, series);
  if (reading || key !== "demand") return reading ?? ABSENT;
  const message = "The demand history is all zeros, so there is nothing to order.";
  return void remarks.faults.push({ message, place, noDemandIn: series.isFromLog ? "log" : "history" });
}

function readFigure(reader: Reader, item: ItemRows, remarks: Remarks): ReadResult {
  const { binding } = reader;
  const { key, table, column, entry, addends = [] } = binding;
  if (entry) return readSource(reader, binding.meaning, entry.source, remarks);
  if (!table || column === undefined) return readSeries(reader, item, remarks);
  const all =
    (table.log && table.columns.key === undefined) || (table.isOfLoneItem && item.item.table !== table)
      ? table.rows
      : isSuppliersTerm(key)
        ? item.in(table)
        : item.ofAnySupplier(table);
  if (key === "onHand" && column === table.log?.quantity.column) {
    return ledgerBalance(reader, all, item.setting, remarks);
  }
  if (key === "closedFrom" || key === "closedTo") {
    return everyRow(all.map((row) => readCell(reader, row, column, remarks)));
  }
  const isDetailed = isStockToday(key) && hasLineDetails(table);
  if (all.length === 1 && !table.log && addends.length === 0 && !isDetailed) {
    return readCell(reader, all[0], column, remarks);
  }
  const rows = isStockToday(key) || table.role === "stock" ? latestCounts(table, all, column) : all;
  if (isStockToday(key) && table.kind !== "quotes") {
    const readRow = (row: number): ReadResult =>
      total([column, ...addends].map((each) => readCell(reader, row, each, remarks)));
    return isDetailed ? readStock(binding, item, rows, readRow, remarks) : total(rows.map(readRow));
  }
  if (table.log) return meanOfLines(reader, rows, item.setting, remarks);
  return addsUpOverPlaces(binding) || isStockToday(key)
    ? total(withSome(byPlace(table, rows), binding).map((here) => commonFigure(reader, here, remarks)))
    : commonFigure(reader, rows, remarks);
}

/** A row of stock or of orders that is not this location's own, and so would count at the item's other locations too. */
function sharedRow({ key, table }: Binding, item: ItemRows): number | undefined {
  const { places, location = "" } = item.item;
  if (!places || !table || !isStockToday(key)) return undefined;
  return item
    .ofAnySupplier(table)
    .find((row) => itemKey(table.textAt(row, table.locationColumn)) !== itemKey(location));
}

/** An open order for a location that is not planned counts nowhere, so a slip in its name would have it ordered again. */
function askAboutUnplaced(reader: Reader, item: ItemRows, remarks: Remarks): void {
  const { binding } = reader;
  const { key, table, column } = binding;
  const rows = key === "onOrder" && table && column !== undefined ? item.atNoPlace(table) : [];
  if (rows.length === 0) return;
  const unsaid = new Remarks();
  const open = readStock(binding, item, rows, (row) => readCell(reader, row, column!, unsaid), unsaid);
  if (typeof open !== "object" || !(open.value > 0)) return;
  const text = `Some open orders at ${placeName(table!.corner)} name no location at which their item is planned, so they were not counted. Are they for somewhere else?`;
  const otherwise = { text: "If not, write their locations as they stand beside the demand" };
  remarks.ask(question(text, [binding], [{ text: "If so, take them off the list" }, otherwise]));
}

/** What a binding gives for one item. */
export function readBinding(reader: Reader, item: ItemRows, remarks: Remarks): ReadResult {
  const { binding } = reader;
  askAboutUnplaced(reader, item, remarks);
  const [read, row] = [readFigure(reader, item, remarks), sharedRow(binding, item)];
  if (row === undefined || typeof read !== "object" || read.value === 0 || binding.column === undefined) return read;
  return remarks.fault(
    "This item is planned at several locations, and this figure would count at each. Give it a row with its Location, or set Locations to together.",
    binding.table!.grid.source(row, binding.column),
  );
}
