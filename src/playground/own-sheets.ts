import {
  type Block,
  isMarkedOutOfDate,
  isReadBack,
  outOfDateCorner,
  ownSheetKind,
  plainValue,
  type Sheet,
  stampedBlocks,
  type Value,
  widthOf,
} from "../cells";
import { latestSheet } from "../import";
import { ASKED_SHEETS, INPUTS_CHANGED, type NamedBlock, outdatedSheets, type Outcome } from "../workbook";

const PLAIN_WIDTH = 14;

function valuesOf({ rows }: Sheet): Value[][] {
  const width = widthOf(rows);
  return rows.map((cells) =>
    Array.from({ length: width }, (_, column) => {
      const value = plainValue(cells[column] ?? null);
      return typeof value === "boolean" ? String(value) : value;
    }),
  );
}

/** The sheet's cells as they stand, in the looks that it was written with if it still has that shape. */
function asItStands(sheet: Sheet, written: Block | undefined): Block {
  const rows = valuesOf(sheet);
  return written?.rows.length === rows.length && written.columnWidths.length === rows[0].length
    ? { ...written, rows }
    : { rows, stylings: [], columnWidths: rows[0].map(() => PLAIN_WIDTH) };
}

function markedOutOfDate(block: Block): Block {
  const [[corner, ...rest], ...rows] = block.rows;
  const { value, format } = outOfDateCorner(String(corner).replace("Out of date. ", ""), INPUTS_CHANGED);
  const mark = { top: 0, left: 0, height: 1, width: 1, look: "alarm", numberFormat: format } as const;
  return { ...block, rows: [[value, ...rest], ...rows], stylings: [...block.stylings, mark] };
}

/**
 * Our sheets that a download does not lay out afresh, and would lose: those that were asked for here, such as the purchase
 * orders, and the review and its log while nothing can be solved.
 */
export function ownSheetsToSave(
  sheets: readonly Sheet[],
  laidOut: ReadonlyMap<string, Block>,
  opened: readonly Sheet[],
  fresh: readonly NamedBlock[],
  plan: Outcome | undefined,
): NamedBlock[] {
  const all = sheets.map((sheet) => ({ ...sheet, firstCell: sheet.rows[0]?.[0] }));
  const outdated = plan ? outdatedSheets(all, plan) : [];
  return all.flatMap((sheet) => {
    const { name, firstCell } = sheet;
    const kind = ownSheetKind(firstCell);
    if (!kind || fresh.some(({ block }) => ownSheetKind(block.rows[0][0]) === kind)) return [];
    const block = asItStands(sheet, laidOut.get(name));
    if (isReadBack(kind)) {
      const before = opened.find((each) => each.name === name);
      const isSame = before !== undefined && JSON.stringify(valuesOf(before)) === JSON.stringify(block.rows);
      return isSame || latestSheet(all, kind, (each) => each.firstCell) !== sheet ? [] : { name, block };
    }
    const isAskedFor = kind in ASKED_SHEETS || kind === "purchase orders";
    if (!isAskedFor || !laidOut.has(name) || !stampedBlocks(sheet)[0].isIntact) return [];
    return { name, block: outdated.includes(sheet) || isMarkedOutOfDate(firstCell) ? markedOutOfDate(block) : block };
  });
}
