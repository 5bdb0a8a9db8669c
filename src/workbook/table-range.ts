import { type Area, areaName, type Cell, overlap, ownSheetKind } from "../cells";
import { correctionOver, correctionsFor, scanSheet, type TableCorrection } from "../import";
import { includeSheet, situationOf } from "./choices";
import { chosenAreas, readSheet } from "./gather";
import type { Job } from "./job";
import { changeSettings } from "./settings";
import { replaceCorrection } from "./table-corrections";
import { Obstruction, type Workbook } from "./workbook";

const SELECT_A_TABLE = "Select one whole table, with its headings in the first row and at least one row under them.";

function isFilled(cell: Cell): boolean {
  return cell !== null && cell !== "";
}

/** Reads the selected cells as a table from now on: a new one, or the one that `earlier` says something of. */
export async function takeSelectionAsTable(
  workbook: Workbook,
  job: Job,
  sourceId: string,
  earlier?: TableCorrection,
): Promise<void> {
  const situation = await situationOf(workbook, sourceId);
  const { overview, settings, source, choices } = situation;
  const [selected, ...more] = await workbook.selection();
  const home = overview.sheets.find(({ name }) => name === selected?.sheet);
  const span = home?.used && overlap(selected, home.used);
  if (!home?.used || !span || more.length > 0 || span.height < 2) throw new Obstruction(SELECT_A_TABLE);
  if (ownSheetKind(home.firstCell)) throw new Obstruction(`${home.name} holds results. Select a table of your own.`);
  if (
    choices.inputs?.length &&
    !chosenAreas(situation).some((each) => each.sheet === home.name && overlap(each, span))
  ) {
    throw new Obstruction(
      'Only the ranges that you chose are read. Under "Sheets and destination", add this one or choose "Find inputs automatically".',
    );
  }

  const { used } = home;
  const sheet = await readSheet(workbook, situation, used, job);
  // Whole columns may be selected, with empty rows over the headings.
  const blankRows = sheet.rows
    .slice(span.top - used.top, span.top - used.top + span.height)
    .findIndex((row) => row.slice(span.left - used.left, span.left - used.left + span.width).some(isFilled));
  if (blankRows < 0) throw new Obstruction(SELECT_A_TABLE);
  const area: Area = { ...span, sheet: home.name, top: span.top + blankRows, height: span.height - blankRows };

  const names = overview.sheets.map(({ name }) => name);
  const standing = scanSheet(sheet, [], correctionsFor(home.name, names, settings)).tables;
  const replaced = standing.flatMap((table) => (overlap(table.area, area) && table.parts.correction) || []);
  const said = earlier ?? replaced[0];
  const next: TableCorrection = { ...said, ...correctionOver(sheet, area, said?.isAcross), range: {} };
  const table = scanSheet(sheet, [], { renames: settings.renames, tables: [next] }).tables.find(
    ({ parts }) => parts.correction === next,
  );
  if (!table) {
    throw new Obstruction(
      `${areaName(area)} could not be taken as a table. ${SELECT_A_TABLE} Price breaks for all items and tariffs are found by their headings, and need no range.`,
    );
  }
  // A selection that takes in every row sets no limit, so that next week's longer export is read whole.
  const end = next.isAcross ? area.left + area.width - used.left : area.top + area.height - used.top;
  const inside = table.rows.filter((row) => row < end).length;
  if (inside === 0) throw new Obstruction(SELECT_A_TABLE);
  const range = inside < table.rows.length ? { mostRows: inside } : {};

  await changeSettings(workbook, (stored) => {
    for (const each of replaced) replaceCorrection(stored, each);
    replaceCorrection(stored, earlier, { ...next, range });
  });
  if (home.id !== source.id && !choices.inputs?.length && !earlier) {
    await includeSheet(workbook, [source.id], home.id, true);
  }
}
