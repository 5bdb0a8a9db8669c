import { Remarks } from "../../cells";
import { type DemandSeries, itemKey } from "../../data";
import { type InputKey, isSuppliersTerm } from "../../model";
import type { ItemRef, Join, Mapping, Packing } from "../mapping/mapping";
import type { SheetTable } from "../mapping/table";
import { isListOfItems, offersAmong, type Quoter, rowsOfOffer } from "./offers";

export interface ReadSeries {
  series?: DemandSeries;
  remarks: Remarks;
}

/** What the reading of an item's lines depends on. */
export interface ItemSetting {
  today: number;
  packing: Packing;
}

const NO_SETTING: ItemSetting = { today: 0, packing: {} };

/** One item's rows in every table, with one supplier's quote among them. */
export class ItemRows {
  /** Who quotes for it, where there are several. */
  readonly offers: Quoter[];
  setting: ItemSetting = NO_SETTING;
  private readonly offer: Quoter | undefined;
  private readonly byTable = new Map<SheetTable, readonly number[]>();
  private unplaced?: Map<SheetTable, readonly number[]>;
  private histories?: Map<object, ReadSeries>;
  private readonly beforeChoice?: ReadonlyMap<SheetTable, readonly number[]>;

  /** `supplier` is whose rows to keep: one of `offers` by its place, or a name from outside the tables. */
  constructor(
    readonly item: ItemRef,
    joins: readonly Join[],
    supplier: number | string = 0,
  ) {
    if (item.table) this.byTable.set(item.table, item.rows);
    // An item may start from any table, so joins by item are followed both ways until none adds anything.
    for (let known = 0; known < this.byTable.size;) {
      known = this.byTable.size;
      for (const { from, fromColumn, to, toColumn, isShared, spellings } of joins) {
        if (isShared) continue;
        if (!this.byTable.has(to)) this.follow(from, fromColumn, to, toColumn, spellings);
        else if (!this.byTable.has(from)) this.follow(to, toColumn, from, fromColumn);
      }
    }
    this.followShared(joins, true);
    this.offers = typeof supplier === "string" ? [] : offersAmong(this.byTable);
    this.offer = typeof supplier === "string" ? { name: supplier, keys: [itemKey(supplier)] } : this.offers[supplier];
    if (this.offer) {
      this.beforeChoice = new Map(this.byTable);
      for (const [table, rows] of this.beforeChoice) {
        if (table.log || table.supplierColumns.length === 0) continue;
        const own = rowsOfOffer(table, rows, this.offer);
        // A list of items says much that holds whoever supplies them.
        if (own.length > 0 || table.kind !== "items" || !isListOfItems(table, this.beforeChoice)) {
          this.byTable.set(table, own);
        }
      }
    }
    this.followShared(joins, false);
  }

  /** A history is read once, for its mean and for its deviation. */
  series(holder: object, read: (remarks: Remarks) => DemandSeries | undefined): ReadSeries {
    let known = (this.histories ??= new Map()).get(holder);
    if (!known) {
      const remarks = new Remarks();
      this.histories.set(holder, (known = { series: read(remarks), remarks }));
    }
    return known;
  }

  /** Keeps only some of its rows in one table. */
  narrow(table: SheetTable, keep: (rows: readonly number[]) => readonly number[]): void {
    if (this.in(table).length > 1) this.byTable.set(table, keep(this.in(table)));
  }

  /** Its code's lines of a log that are for none of its locations, and were not taken for this one. */
  atNoPlace(table: SheetTable): readonly number[] {
    return this.unplaced?.get(table) ?? [];
  }

  ofAnySupplier(table: SheetTable): readonly number[] {
    return this.beforeChoice?.get(table) ?? this.in(table);
  }

  /** Two suppliers' quotes are never merged, so terms on a row that names another supplier do not count. */
  isAnothers({ key, table }: { key: InputKey; table?: SheetTable }): boolean {
    if (!this.offer || !table || table.log || key === "orderingCost" || !isSuppliersTerm(key)) return false;
    const [column] = table.supplierColumns;
    return (
      column !== undefined &&
      this.text(table, column) !== "" &&
      rowsOfOffer(table, this.in(table), this.offer).length === 0
    );
  }

  in(table: SheetTable): readonly number[] {
    return this.byTable.get(table) ?? [];
  }

  /** The first thing that the item's rows say in this column. */
  text(table: SheetTable, column: number): string {
    for (const row of this.in(table)) {
      const text = table.textAt(row, column);
      if (text !== "") return text;
    }
    return "";
  }

  /** The item's description or supplier, from the first table that has one. */
  about(topic: "description" | "supplier"): string | undefined {
    if (topic === "supplier" && this.offer) return this.offer.name;
    let found: string | undefined;
    for (const table of this.byTable.keys()) {
      const isOthers = topic === "description" ? table.kind === "groups" : table.log !== undefined;
      // The supplier that quotes comes before the one that a list of items names.
      const comesFirst = topic === "description" || table.kind === "quotes";
      if (isOthers || (found !== undefined && !comesFirst)) continue;
      for (const { column } of table.about(topic)) {
        const text = this.text(table, column);
        if (!text || text === this.item.name) continue;
        if (comesFirst) return text;
        found ??= text;
      }
    }
    return found;
  }

  /** Joins to tables of suppliers, classes or places: those that list their items in a cell, or the others. */
  private followShared(joins: readonly Join[], isList: boolean): void {
    for (const { from, fromColumn, to, toColumn, isShared, lists, spellings } of joins) {
      if (!isShared || Boolean(lists) !== isList) continue;
      if (lists) this.byTable.set(to, lists.get(itemKey(this.text(from, fromColumn))) ?? []);
      else if (this.offer && to.supplierColumns.length > 0) {
        const keys = this.offer.keys.map((key) => itemKey(spellings?.get(key) ?? key));
        this.byTable.set(to, rowsOfOffer(to, to.rows, { ...this.offer, keys }));
      } else this.follow(from, fromColumn, to, toColumn, spellings);
    }
  }

  private follow(
    from: SheetTable,
    fromColumn: number,
    to: SheetTable,
    toColumn: number,
    spellings?: Join["spellings"],
  ): void {
    const name = this.text(from, fromColumn);
    const rows = to.rowsWith(spellings?.get(itemKey(name)) ?? name, toColumn);
    if (rows.length === 0) return;
    const place = this.item.location === undefined ? undefined : to.locationColumn;
    if (place === undefined) return void this.byTable.set(to, rows);
    const at = (location: string): number[] =>
      rows.filter((row) => itemKey(to.textAt(row, place)) === itemKey(location));
    const local = [at(this.item.location!), at("")].find(({ length }) => length > 0);
    // A list of items may name one home for an item that is kept at several.
    const isCounted = to.role === "stock" || (this.item.places && to.log);
    this.byTable.set(to, local ?? (to.hasDemand || rows.length > 1 || isCounted ? [] : rows));
    if (to.log?.flow !== "supply") return;
    const places = this.item.places ?? new Set([itemKey(this.item.location!)]);
    const taken = new Set(this.in(to));
    const unplaced = rows.filter((row) => !taken.has(row) && !places.has(itemKey(to.textAt(row, place))));
    (this.unplaced ??= new Map()).set(to, unplaced);
  }
}

/** An item's rows, once for each supplier that quotes for it. */
export function rowsByOffer(
  item: ItemRef,
  { catalogue: { joins }, bidder }: Pick<Mapping, "catalogue" | "bidder">,
): ItemRows[] {
  const first = new ItemRows(item, joins, bidder);
  return first.offers.length === 0
    ? [first]
    : first.offers.map((_, at) => (at === 0 ? first : new ItemRows(item, joins, at)));
}
