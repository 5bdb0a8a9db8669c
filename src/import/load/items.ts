import { placeOf, quoted, Remarks, tidy } from "../../cells";
import {
  type Defaults,
  type Gap,
  itemKey,
  type Offer,
  withComponents,
  withKnownDemand,
  withLikeItems,
} from "../../data";
import { says } from "../../language";
import { type InputKey, mapInSteps, mapped } from "../../model";
import { ERROR, kindOf, type Source, TEXT } from "../detect/grid";
import type { Field, ItemRef, Mapping } from "../mapping/mapping";
import type { SheetTable } from "../mapping/table";
import { type ItemRows, rowsByOffer } from "./item-rows";
import { lineSetter } from "./line-setter";
import { outlookReader } from "./outlooks";
import { ownValue } from "./own-results";
import { itemQuote, readQuote } from "./price-breaks";
import { isOfItems, readFields, readShared } from "./read-fields";
import { readRecipes } from "./recipes";
import { checkSplitRow } from "./split-numbers";
import { statusColumns, withStatus } from "./statuses";
import { tariffsBySupplier } from "./tariffs";
import { datedPrices, priceDays } from "./validity";

function checkItemRow({ name, location, table, rows }: ItemRef, remarks: Remarks): void {
  const place = table!.keySource(rows[0]);
  if (name === "" || kindOf(place.cell) === ERROR) remarks.fault("This row has no item code. Enter one.", place);
  if (!table!.log) for (const row of rows) checkSplitRow(table!, row, remarks);
  const repeats = table!.isGrouped ? 0 : table!.rowsWith(name!).length;
  if (location !== undefined) remarks.note(`This is the plan for ${quoted(location)}.`);
  else if (repeats > rows.length) remarks.note(`This item has ${repeats} rows; each was solved on its own.`);
}

function gapAt(key: InputKey, source: Source): Gap {
  return { key, place: placeOf(source)!, words: kindOf(source.cell) === TEXT ? tidy(String(source.cell)) : undefined };
}

function gapIn({ key, sources }: Field, item: ItemRows): Gap[] {
  const { table, column } = sources.map(({ binding }) => binding).find((each) => item.in(each.table!).length > 0) ?? {};
  const first = column ?? table?.columns.history?.columns[0];
  if (table) return first === undefined ? [] : [gapAt(key, table.grid.source(item.in(table)[0], first))];
  return unlistedIn(key, sources[0].binding.table, item);
}

/** Only a table with rows for items can lack one's. */
function unlistedIn(key: InputKey, table: SheetTable | undefined, item: ItemRows): Gap[] {
  const isList = table?.columns.key !== undefined && table.kind !== "groups";
  return isList && item.ofAnySupplier(table).length === 0
    ? [{ key, place: placeOf(table.corner)!, isUnlisted: true }]
    : [];
}

function defaultsOf(
  { fields, implied, pairs, calendar, unfilled, remarks, today, isTodayStated }: Mapping,
  own: readonly Field[],
  more: Remarks,
): Defaults {
  const shared = withKnownDemand(readShared(fields, calendar), isTodayStated ? today : undefined);
  const all = new Remarks();
  [remarks, more].forEach((each) => all.include(each));
  return {
    shared: { ...shared, readings: [...shared.readings, ...implied] },
    pairs,
    expected: own.map(({ key }) => key),
    gaps: unfilled.map(({ meaning, source }) => gapAt(meaning.key, source)),
    log: own.find(({ key }) => key === "demand")?.sources.find(({ binding }) => binding.log)?.provenance,
    remarks: all,
  };
}

const NONE: readonly never[] = [];

/** Every item's offers, as plain data. It guesses nothing: all that it does, the mapping says. */
export function* loadItems(mapping: Mapping): Generator<undefined, Offer[][]> {
  const { catalogue, pairs, schedule, ownResults, calendar } = mapping;
  const isCatalogue = catalogue.leading.length > 0;
  const fields = mapping.fields.filter(isOfItems);
  const ofTariffs = new Remarks();
  const tariffFor = tariffsBySupplier(mapping.tariffs, catalogue.tables, ofTariffs);
  const defaults = defaultsOf(mapping, fields, ofTariffs);
  const sharedQuote = schedule && readQuote(schedule, true);
  // A list with nothing but statuses is understood, and one with figures that give nothing is not.
  const isUnderstood = (table: SheetTable): boolean =>
    fields.some(({ sources }) => sources.some(({ binding }) => binding.table === table)) ||
    !table.columns.others.some(({ topic }) => topic === "quantity" || topic === "order quantity");
  const statuses = catalogue.tables.filter((table) => statusColumns(table).length > 0 && isUnderstood(table));
  const priceList = catalogue.tables.find(({ columns }) => columns.breaks.length > 0);
  const settle = lineSetter(mapping, defaults);
  const readOutlook = outlookReader(mapping);
  const load = (rows: ItemRows, isPicked: boolean, day?: number): Offer => {
    const { item } = rows;
    const supplier = rows.about("supplier") ?? mapping.supplier;
    const remarks = new Remarks();
    if (isCatalogue) checkItemRow(item, remarks);
    settle(rows, remarks, day);
    const read = readFields(fields, rows, calendar);
    const stated = statuses.length > 0 ? withStatus(read, rows, statuses, mapping.today) : read;
    const { own, outlook } = readOutlook(rows, stated, remarks);
    const quote = itemQuote(rows, catalogue.tables, remarks) ?? sharedQuote;
    const isGiven = (field: Field): boolean => own.readings.some(({ key }) => key === field.key);
    return {
      name: item.name,
      location: item.location,
      description: rows.about("description"),
      supplier,
      defaults,
      own,
      quote,
      tariff: tariffFor(supplier),
      isPicked,
      place: isCatalogue ? placeOf(item.table!.keySource(item.rows[0])) : undefined,
      gaps:
        read.readings.length === fields.length && (quote ?? !priceList)
          ? NONE
          : [
              ...fields.flatMap((field) => (isGiven(field) ? [] : gapIn(field, rows))),
              ...(quote ? [] : unlistedIn("unitPrice", priceList, rows)),
            ],
      ownFigures:
        ownResults.length === 0
          ? NONE
          : ownResults
              .map((each) => ({
                what: each.what,
                label: each.label,
                labelPlace: each.labelPlace,
                value: ownValue(each, rows),
              }))
              .filter(({ value }) => value >= 0),
      outlook,
      remarks: remarks.isEmpty ? undefined : remarks,
    };
  };
  const dated = datedPrices(mapping);
  const wanted = itemKey(pairs.readings.find(({ key }) => key === "supplier")?.choice ?? "");
  const items = yield* mapInSteps(catalogue.items, (item) => {
    const all = rowsByOffer(item, mapping);
    const { offers } = all[0];
    const picked =
      offers.find(({ keys }) => keys.includes(wanted)) ??
      offers.find(({ isPreferred }) => isPreferred && !says(wanted, "cheapest"));
    return mapped(all, (rows, at) => {
      const days = dated.length > 0 ? priceDays(rows, dated, mapping.today) : NONE;
      const offer = load(rows, picked !== undefined && offers[at] === picked);
      if (days.length === 0) return offer;
      return {
        ...offer,
        later: days.map((from) => ({ from, offer: load(rowsByOffer(item, mapping)[at], false, from) })),
      };
    });
  });
  return catalogue.leading.some(({ parts }) => parts.recipe)
    ? withComponents(withLikeItems(items), readRecipes(mapping, defaults), calendar)
    : withLikeItems(items);
}
