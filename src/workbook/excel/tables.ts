import { type Area, overlap, parseArea } from "../../cells";
import type { Listing, Tables } from "../workbook";
import { batch, change, rangeOf, sheetOf, supports } from "./batch";

export interface PlacedTable {
  table: Excel.Table;
  area: Area;
}

export async function tablesIn(context: Excel.RequestContext, area: Area): Promise<PlacedTable[]> {
  const tables = sheetOf(context, area).tables.load("items/name,items/showTotals");
  await context.sync();
  const ranges = tables.items.map((table) => table.getRange().load("address"));
  await context.sync();
  return tables.items
    .map((table, index) => ({ table, area: { ...parseArea(ranges[index].address)!, sheet: area.sheet } }))
    .filter((each) => overlap(area, each.area));
}

/** Those of the present columns that can stay where they are among the wanted ones. */
function inOrder(present: readonly string[], wanted: readonly string[]): string[] {
  let last = -1;
  return present.filter((name) => {
    const stays = wanted.indexOf(name) > last;
    if (stays) last = wanted.indexOf(name);
    return stays;
  });
}

/** Whether moving the table to another row would put the user's own columns of it over their other cells. */
async function wouldCover(context: Excel.RequestContext, theirs: Area, top: number): Promise<boolean> {
  if (theirs.width === 0 || top === theirs.top) return false;
  const strip = { ...theirs, top: top < theirs.top ? top : theirs.top + theirs.height };
  const filled = rangeOf(context, { ...strip, height: Math.abs(top - theirs.top) })
    .getUsedRangeOrNullObject(true)
    .load("address");
  await context.sync();
  return !filled.isNullObject;
}

/**
 * Typing another heading over a column would rename it, and every formula on it would then add up something else. So
 * columns are deleted and inserted, and each keeps its heading for life.
 */
async function reshape(context: Excel.RequestContext, from: Listing, to: Listing): Promise<boolean> {
  const [found] = await tablesIn(context, {
    ...from,
    top: Math.min(from.top, to.top),
    height: from.height + to.height,
  });
  if (!found || found.area.left !== to.left) return false;
  const { table, area } = found;
  const columns = table.columns.load("items/name");
  await context.sync();
  const names = columns.items.map(({ name }) => name);
  const ours = names.filter((name) => from.headings.includes(name) || to.headings.includes(name));
  const kept = inOrder(ours, to.headings);
  const height = to.height + Number(table.showTotals);
  const moving = { ...area, height: Math.min(area.height, height) };
  const theirs = { ...moving, left: area.left + ours.length, width: names.length - ours.length };
  if (kept.length === 0 || (await wouldCover(context, theirs, to.top))) return false;

  if (height < area.height) table.resize(rangeOf(context, moving));
  for (const column of columns.items) if (ours.includes(column.name) && !kept.includes(column.name)) column.delete();
  to.headings.forEach((name, index) => kept.includes(name) || table.columns.add(index, undefined, name));
  if (to.top !== area.top) table.getRange().moveTo(rangeOf(context, { ...to, height: 1, width: 1 }));
  if (height > area.height) table.resize(rangeOf(context, { ...to, height, width: to.width + theirs.width }));
  await context.sync();
  return true;
}

export const EXCEL_TABLES: Tables = {
  find: (area) => batch(async (context) => (await tablesIn(context, area))[0]?.area),
  reshape: async (from, to) => supports("1.13") && change((context) => reshape(context, from, to)),
  dissolve: (area) =>
    change(async (context) => {
      // Converting, unlike deleting, leaves formulas on the table with cells to refer to.
      for (const { table } of await tablesIn(context, area)) {
        table.clearFilters();
        table.convertToRange();
      }
      await context.sync();
    }),
};
