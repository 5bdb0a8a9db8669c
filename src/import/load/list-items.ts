import { itemKey } from "../../data";
import { addTo } from "../../model";
import type { ItemRef, Join } from "../mapping/mapping";
import type { SheetTable } from "../mapping/table";
import { ItemRows } from "./item-rows";

/** An item held at several locations is an item per location. */
function byLocation(table: SheetTable, name: string, rows: readonly number[], place: number | undefined): ItemRef[] {
  if (place === undefined) return [{ name, table, rows }];
  const groups = new Map<string, ItemRef & { rows: number[] }>();
  for (const row of rows) {
    const location = table.textAt(row, place);
    if (!groups.get(itemKey(location))?.rows.push(row)) {
      groups.set(itemKey(location), { name, location, table, rows: [row] });
    }
  }
  return [...groups.values()];
}

function itemsOf(table: SheetTable, isTogether: boolean): ItemRef[] {
  const [{ key }, column] = [table.columns, table.locationColumn];
  const hasPlaces =
    column !== undefined &&
    column !== key &&
    table.hasDemand &&
    [...table.index(column).keys()].filter(Boolean).length > 1;
  const place = hasPlaces && !isTogether ? column : undefined;
  if (key === undefined || !(table.isGrouped || table.role === "stock" || (hasPlaces && isTogether))) {
    return table.rows.map((row, index) => ({
      name: key === undefined ? String(index + 1) : table.textAt(row, key),
      location: place === undefined ? undefined : table.textAt(row, place),
      table,
      rows: [row],
    }));
  }
  return [...table.index(key)].flatMap(([its, rows]) => {
    if (its === "" && table.log) return [];
    const names = table.log
      ? [table.textAt(rows[0], key)]
      : [...new Map(rows.map((row) => [table.textAt(row, key).length, table.textAt(row, key)])).values()];
    return names.flatMap((name) =>
      byLocation(table, name, table.log || its === "" ? rows : table.rowsWith(name), place),
    );
  });
}

/** A log's items, in the order of the list that describes them, and with those of its items that have no line. */
function inOrderOfList(items: ItemRef[], { fromColumn, to, toColumn, spellings }: Join): ItemRef[] {
  const rowOf = (item: ItemRef): number => {
    const name = item.table!.textAt(item.rows[0], fromColumn);
    return to.rowsWith(spellings?.get(itemKey(name)) ?? name, toColumn)[0] ?? Infinity;
  };
  const placed = items.map((item) => ({ item, row: rowOf(item) }));
  const taken = new Set(placed.map(({ row }) => row));
  for (const [name, [row]] of to.index(toColumn)) {
    if (name && !taken.has(row)) placed.push({ item: { name: to.textAt(row, toColumn), table: to, rows: [row] }, row });
  }
  return placed.sort((one, other) => (one.row === other.row ? 0 : one.row - other.row)).map(({ item }) => item);
}

function withPlaces(items: ItemRef[]): ItemRef[] {
  const byCode = new Map<string, string[]>();
  for (const { name, location } of items) if (location !== undefined) addTo(byCode, itemKey(name!), itemKey(location));
  if (byCode.size === 0) return items;
  const sets = new Map(Array.from(byCode, ([code, places]) => [code, new Set(places)]));
  return items.map((item) => {
    const places = sets.get(itemKey(item.name!));
    return places && places.size > 1 ? { ...item, places } : item;
  });
}

/** The items of the leading tables, each once. */
export function listItems(leading: readonly SheetTable[], joins: readonly Join[], isTogether: boolean): ItemRef[] {
  let items = itemsOf(leading[0], isTogether);
  leading.slice(1).forEach((table, index) => {
    const earlier = leading.slice(0, index + 1);
    const isNew = (item: ItemRef): boolean => {
      const rows = new ItemRows(item, joins);
      return earlier.every((other) => rows.in(other).length === 0);
    };
    items = items.concat(itemsOf(table, isTogether).filter(isNew));
  });
  const [lead] = leading;
  const list =
    lead.log &&
    joins.find(
      ({ from, to }) =>
        from === lead &&
        to.kind === "items" &&
        to.role !== "back-orders" &&
        to.isKeyed &&
        (to.gives("unitPrice") || to.gives("leadTime")),
    );
  return withPlaces(list ? inOrderOfList(items, list) : items);
}
