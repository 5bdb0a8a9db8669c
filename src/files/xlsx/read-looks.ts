import { type Appearance, parseArea } from "../../cells";
import { Package } from "./package";
import { sheetParts } from "./read-xlsx";
import { type Attributes, elements, walkXml } from "./xml";

/** How a cell is drawn, as far as our own results vary in that. */
export interface CellLook extends Appearance {
  numberFormat?: string;
}

export interface SheetLooks {
  /** By row and column, from 0. */
  cells: Map<number, CellLook[]>;
  /** In characters, and in points. */
  columnWidths: number[];
  rowHeights: Map<number, number>;
}

/** Excel saves these under their built-in ids. */
const BUILT_IN: Record<string, string> = { 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%" };
/** A last range of columns may run to the edge of the sheet. */
const MOST_COLUMNS = 256;

function colorOf({ rgb }: Attributes): string | undefined {
  return rgb && /^[0-9a-f]{8}$/i.test(rgb) ? `#${rgb.slice(2)}` : undefined;
}

function readStyles(xml: string): CellLook[] {
  const custom = elements(xml, "numFmt", "numFmts").map(({ attributes: own }) => [own.numFmtId, own.formatCode]);
  const formats: Record<string, string | undefined> = { ...BUILT_IN, ...Object.fromEntries(custom) };
  const lists = { fonts: [] as CellLook[], fills: [] as CellLook[], cellXfs: [] as CellLook[] };
  let list: CellLook[] | undefined;
  walkXml(xml, {
    open(tag, attributes) {
      if (Object.hasOwn(lists, tag)) list = lists[tag as keyof typeof lists];
      if (!list) return;
      const own = attributes();
      if (tag === "font" || tag === "fill") list.push({});
      if (tag === "xf") {
        const [font, fill] = [lists.fonts[Number(own.fontId)], lists.fills[Number(own.fillId)]];
        list.push({ ...font, ...fill, numberFormat: formats[own.numFmtId ?? ""] });
      }
      const look = list.at(-1) ?? {};
      if (tag === "b") look.bold = own.val !== "0";
      if (tag === "sz") look.size = Number(own.val) || undefined;
      if (tag === "color") look.color = colorOf(own);
      if (tag === "fgColor") look.fill = colorOf(own);
      if (tag === "alignment") {
        Object.assign(look, { wrap: own.wrapText === "1", alignRight: own.horizontal === "right" });
      }
    },
    close(tag) {
      if (Object.hasOwn(lists, tag)) list = undefined;
    },
  });
  return lists.cellXfs;
}

function readSheetLooks(xml: string, styles: readonly CellLook[]): SheetLooks {
  const looks: SheetLooks = { cells: new Map(), columnWidths: [], rowHeights: new Map() };
  let [row, column] = [-1, -1];
  walkXml(xml, {
    open(tag, attributes) {
      if (tag !== "col" && tag !== "row" && tag !== "c") return;
      const { min, max, width, r: address, ht: height, s: style } = attributes();
      if (tag === "col") {
        for (let at = Number(min) - 1; at < Math.min(Number(max), MOST_COLUMNS); at++) {
          looks.columnWidths[at] = Number(width);
        }
      } else if (tag === "row") {
        [row, column] = [Number(address ?? row + 2) - 1, -1];
        looks.cells.set(row, []);
        if (Number(height) > 0) looks.rowHeights.set(row, Number(height));
      } else {
        column = (address ? parseArea(`A!${address}`)?.left : undefined) ?? column + 1;
        const cells = looks.cells.get(row);
        if (style && cells) cells[column] = styles[Number(style)];
      }
    },
  });
  return looks;
}

/** The looks of these sheets of a workbook, by name. Planning needs none of them, so they are read apart from the cells. */
export function readLooks(bytes: Uint8Array, wanted: readonly string[]): Map<string, SheetLooks> {
  if (wanted.length === 0) return new Map();
  const file = Package.open(bytes, undefined);
  const part = file.relations(file.workbookPath).find(({ type }) => type === "styles");
  const styles = part ? readStyles(file.read(part.path)) : [];
  return new Map(
    sheetParts(file).flatMap(({ name, path }) =>
      path && wanted.includes(name) ? [[name, readSheetLooks(file.read(path), styles)] as const] : [],
    ),
  );
}
