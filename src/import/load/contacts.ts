import { type Cell, ownSheetKind, type Sheet } from "../../cells";
import { type Contacts, type Identity, itemKey } from "../../data";
import { type ContactDetail, contactDetailOf, looseName, parseHeading, recognise, topicOf } from "../../language";
import { addTo } from "../../model";
import { itemName } from "../detect/grid";

// Addresses and codes move no figure, and often stand on sheets that hold no input, so they are found by their headings alone.

/** A heading further down than this is in the midst of data. */
export const CONTACT_ROWS = 200;

const LONGEST_LINE = 24;

interface Listing {
  sheet: string;
  headings: { text: string; column: number; detail?: ContactDetail }[];
  rows: (readonly Cell[])[];
}

function textAt(cells: readonly Cell[], column: number | undefined): string {
  return itemName(cells[column ?? -1] ?? null);
}

function detailOf(cell: Cell): ContactDetail | undefined {
  return typeof cell === "string" ? contactDetailOf(cell) : undefined;
}

/** An address on one line is broken at its commas, if it would not fit half a page. */
function linesOf(texts: readonly string[]): string[] {
  return texts
    .flatMap((text) => text.split(text.length > LONGEST_LINE ? /[\r\n]+|, / : /[\r\n]+/))
    .map((line) => line.trim())
    .filter(Boolean);
}

/** Whether a sheet's first rows name anything that an order could use. */
export function namesContacts({ rows }: Sheet): boolean {
  return rows.slice(0, CONTACT_ROWS).some((cells) => cells.some(detailOf));
}

/** Each run of headings with such a detail among them, and the rows under it. */
function listingsOn({ name, rows }: Sheet): Listing[] {
  return rows.slice(0, CONTACT_ROWS).flatMap((cells, top) => {
    const runs: Listing["headings"][] = [[]];
    for (let column = 0; column < cells.length; column++) {
      const text = textAt(cells, column);
      if (text === "") runs.push([]);
      else runs.at(-1)!.push({ text, column, detail: detailOf(text) });
    }
    return runs
      .filter((headings) => headings.some(({ detail }) => detail))
      .map((headings) => {
        const end = rows.findIndex((row, at) => at > top && headings.every(({ column }) => !textAt(row, column)));
        return { sheet: name, headings, rows: rows.slice(top + 1, end < 0 ? undefined : end) };
      });
  });
}

function columnsAbout({ headings }: Listing, topic: "supplier" | "location"): number[] {
  return headings.filter(({ text, detail }) => !detail && topicOf(text) === topic).map(({ column }) => column);
}

function itemColumns({ headings }: Listing): number[] {
  return headings.flatMap(({ text, column, detail }) => {
    const heading = detail ? undefined : parseHeading(text);
    return heading?.role === "item" && heading.rank > 1 ? column : [];
  });
}

/** By any name that its row gives a supplier or a place. A plain "Country" on a list of items is not theirs. */
function addresses(listings: readonly Listing[], topic: "supplier" | "location"): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const listing of listings) {
    const { headings, sheet, rows } = listing;
    const isTheirSheet = topicOf(sheet) === topic;
    const names = headings.filter(({ text }) => isTheirSheet && /^(company |)name$|^company$/i.test(text));
    const keys = [...columnsAbout(listing, topic), ...names.map(({ column }) => column)];
    const isAboutThem =
      isTheirSheet ||
      (itemColumns(listing).length === 0 && (topic === "supplier" || columnsAbout(listing, "supplier").length === 0));
    const own = topic === "supplier" ? "suppliersAddress" : "deliveryAddress";
    const parts = headings.filter(({ detail }) => detail === own || (isAboutThem && detail === "address"));
    for (const row of parts.length > 0 ? rows : []) {
      const lines = linesOf(parts.map(({ column }) => textAt(row, column)));
      for (const key of keys.map((column) => looseName(textAt(row, column), topic === "supplier"))) {
        if (key && lines.length > 0 && !found.has(key)) found.set(key, lines);
      }
    }
  }
  return found;
}

/** A code is used only where its row, or else its sheet, names the supplier, or where the item has no other. */
function codeFinder(listings: readonly Listing[], hasRivals: (item: Identity) => boolean): Contacts["codeOf"] {
  const byItem = new Map<string, { code: string; suppliers: string[]; sheet: string }[]>();
  for (const listing of listings) {
    const column = listing.headings.find(({ detail }) => detail === "suppliersCode")?.column;
    const [keys, supplierColumns] = [itemColumns(listing), columnsAbout(listing, "supplier")];
    for (const row of listing.rows.filter((cells) => textAt(cells, column))) {
      const suppliers = supplierColumns.map((at) => looseName(textAt(row, at), true)).filter(Boolean);
      const found = { code: textAt(row, column), suppliers, sheet: looseName(listing.sheet, true) };
      for (const at of keys) addTo(byItem, itemKey(textAt(row, at)), found);
    }
  }
  return (item) => {
    const [all, supplier] = [byItem.get(itemKey(item.name ?? "")) ?? [], looseName(item.supplier ?? "", true)];
    const isTheirs = ({ suppliers, sheet }: (typeof all)[number]): boolean =>
      suppliers.length > 0
        ? suppliers.includes(supplier)
        : (supplier !== "" && sheet.includes(supplier)) || !hasRivals(item);
    const codes = new Set(all.filter(isTheirs).map(({ code }) => code));
    return codes.size === 1 ? [...codes][0] : undefined;
  };
}

/** What stands to the right of each such label, unless that is another heading. */
function labelled(sheets: readonly Sheet[], wanted: ContactDetail): string[] {
  const values = sheets.flatMap(({ rows }) =>
    rows.slice(0, CONTACT_ROWS).flatMap((cells) =>
      cells.flatMap((cell, column) => {
        if (detailOf(cell) !== wanted || textAt(cells, column - 1)) return [];
        const value = textAt(cells, column + 1);
        return (detailOf(value) ?? parseHeading(value) ?? topicOf(value) ?? recognise(value)) ? [] : value;
      }),
    ),
  );
  return [...new Set(linesOf(values))];
}

export function readContacts(all: readonly Sheet[], hasRivals: (item: Identity) => boolean): Contacts {
  const sheets = all.filter(({ rows }) => !ownSheetKind(rows[0]?.[0]));
  const listings = sheets.flatMap(listingsOn);
  const [suppliers, locations] = [addresses(listings, "supplier"), addresses(listings, "location")];
  const delivery = labelled(sheets, "deliveryAddress");
  return {
    company: [...labelled(sheets, "company").slice(0, 1), ...labelled(sheets, "companyAddress")],
    addressOf: (supplier) => suppliers.get(looseName(supplier, true)) ?? [],
    // One address for all deliveries cannot be that of each of several places.
    deliverTo: (location) => (location === undefined ? delivery : (locations.get(looseName(location, false)) ?? [])),
    codeOf: codeFinder(listings, hasRivals),
  };
}
