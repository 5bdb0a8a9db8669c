import { type Area, areaName, type Block, formatsOf, plainValue, type Sheet, type Value } from "../cells";
import { listed } from "../model";
import { Job } from "./job";
import type { Placement } from "./placement";
import { writeCells } from "./transfer";
import { type Listing, Obstruction, type Workbook } from "./workbook";

/** An earlier block's figures and number formats. */
function blockAt({ top, left, height, width }: Area, sheet: Sheet): Block {
  const [down, across] = [top - (sheet.top ?? 0), left - (sheet.left ?? 0)];
  const cells = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => sheet.rows[down + row]?.[across + column] ?? null),
  );
  const rows = cells.map((row) => row.map((cell) => plainValue(cell) as Value));
  return { rows, stylings: formatsOf(cells), columnWidths: rows[0].map(() => 0) };
}

/** The table of an earlier block, and what it is to become. */
interface Succession {
  from: Listing;
  to?: Listing;
}

/** A placement whose earlier block has been touched. */
interface Replaced {
  placement: Placement;
  table?: Succession;
}

async function successionOf(
  { tables }: Workbook,
  { old, before, area, block }: Placement,
): Promise<Succession | undefined> {
  const found = await tables?.find(old!);
  if (!found) return undefined;
  const [headings] = before ? blockAt({ ...old!, top: found.top, height: 1 }, before).rows : [[]];
  const { filter } = block;
  return {
    from: { ...found, width: old!.width, headings: headings.map(String) },
    to: filter && {
      ...area,
      top: area.top + filter.top,
      height: filter.height,
      width: filter.width,
      headings: block.rows[filter.top].slice(0, filter.width).map(String),
    },
  };
}

/** Gives an emptied table its new shape. Failing that, it makes way, and the answer is false. */
async function handOver(workbook: Workbook, from: Listing, to: Listing | undefined): Promise<boolean> {
  const tables = workbook.tables!;
  if (to && (await tables.reshape(from, to).catch(() => false))) return true;
  for (const area of to ? [from, to] : [from]) await tables.dissolve(area);
  await workbook.clear({ ...from, height: 1 });
  return false;
}

/** Excel stretches a table over a row that is written just below it, which would count the total twice. */
async function trim({ tables }: Workbook, table: Listing): Promise<void> {
  if (!(await tables!.reshape(table, table).catch(() => false))) await tables!.dissolve(table);
}

/** The figures return, but not their looks. */
async function restore(workbook: Workbook, { placement: { old, before }, table }: Replaced): Promise<void> {
  await workbook.clear(old!);
  const isKept = table && (await handOver(workbook, table.to ?? table.from, table.from));
  if (before) await writeCells(workbook, old!, blockAt(old!, before), new Job());
  if (isKept) await trim(workbook, table.from);
}

/** Takes back what was written, and writes the earlier results again. Returns the areas where that failed. */
async function undo(workbook: Workbook, written: readonly Area[], replaced: readonly Replaced[]): Promise<Area[]> {
  const spoiled: Area[] = [];
  for (const area of written) await workbook.clear(area).catch(() => spoiled.push(area));
  for (const each of replaced) await restore(workbook, each).catch(() => spoiled.push(each.placement.old!));
  return spoiled;
}

function leftUnfinished(spoiled: readonly Area[]): Obstruction {
  const [{ sheet, top: row, left: column }] = spoiled;
  return new Obstruction(
    `The writing stopped part-way, and Excel would not let JELS put things back. Do not use what is in ${listed([...new Set(spoiled.map((area) => areaName(area)))])}. Undo with Ctrl+Z, or else clear it, and try again.`,
    { sheet, row, column },
  );
}

function addNote(placement: Placement, note: string): void {
  placement.note = [placement.note ?? "", note].join(" ").trim();
}

async function writeFigures(workbook: Workbook, placements: readonly Placement[], job: Job): Promise<void> {
  const written: Area[] = [];
  const replaced: Replaced[] = [];
  const kept: Listing[] = [];
  try {
    for (const placement of placements.filter(({ old }) => old)) {
      const table = await successionOf(workbook, placement);
      replaced.push({ placement, table });
      await workbook.clear(placement.old!);
      if (!table) continue;
      if (await handOver(workbook, table.from, table.to)) kept.push(table.to!);
      else {
        addNote(
          placement,
          `JELS could not keep the table on ${placement.area.sheet}. Any formula of yours that named it now refers to fixed cells, and must be entered again.`,
        );
      }
    }
    for (const { block, area, isNewSheet } of placements) {
      if (isNewSheet) await workbook.addSheet(area.sheet);
      written.push(area);
      await writeCells(workbook, area, block, job);
    }
    for (const table of kept) await trim(workbook, table);
  } catch (error) {
    const spoiled = await undo(workbook, written, replaced);
    throw spoiled.length > 0 ? leftUnfinished(spoiled) : error;
  }
}

/** One Ctrl+Z takes back all that `work` changes, where the spreadsheet allows it. */
export function asOneUndoStep<Result>(workbook: Workbook, work: () => Promise<Result>): Promise<Result> {
  return workbook.asOneUndoStep?.(work) ?? work();
}

/** Excel has no transactions. If a write fails or is cancelled, the earlier results are put back; if only a look fails, the new ones stay. */
export async function writeAll(workbook: Workbook, placements: readonly Placement[], job: Job): Promise<void> {
  await job.pause("Writing", 0);
  await asOneUndoStep(workbook, async () => {
    await writeFigures(workbook, placements, job);
    for (const placement of placements) {
      await workbook.decorate(placement.area, placement.block).catch(() => {
        addNote(
          placement,
          `Excel refused some formats or charts on ${placement.area.sheet}. Its figures are whole; try again for the rest.`,
        );
      });
    }
  });
}
