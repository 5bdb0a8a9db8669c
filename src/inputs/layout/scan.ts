import type { DefinedName, Sheet } from "../../cells/cell";
import { recognise } from "../text/labels";
import { combineUnits, parseUnit } from "../text/units";
import { applyQualifiers, remarkQualifiers, takeQualifiers } from "./apply-qualifiers";
import { findBareSchedules } from "./find-bare-breaks";
import { findHeadedLadders, findWordedLadders } from "./find-ladders";
import { findNumberedBreaks } from "./find-numbered-breaks";
import { findItemTables } from "./find-items";
import { findParameters } from "./find-parameters";
import type { Findings } from "./findings";
import { Grid, type Renames } from "./grid";
import { hideOwnOutput } from "./own-output";

/** A named cell whose own label was not understood takes its meaning from the name. */
function findNamedCells(grid: Grid, names: readonly DefinedName[], found: Findings): void {
  const { name: sheet, top = 0, left = 0 } = grid.sheet;
  for (const { name, area } of names) {
    if (area?.sheet !== sheet || area.height * area.width !== 1) continue;
    const [row, column] = [area.top - top, area.left - left];
    const meaning = recognise(grid.renamed(name));
    if (!meaning || grid.isBlank(row, column)) continue;
    const unit = combineUnits(meaning.unit, parseUnit(grid.text(row, column + 1) ?? "") ?? {});
    found.entries.push({ meaning: { ...meaning, unit }, label: name, source: grid.source(row, column) });
    found.unused = found.unused.filter(({ source }) => source.row !== area.top || source.column !== area.left - 1);
  }
}

/** Finds every block on a sheet. The most distinctive shapes go first, and labels get what is left. */
export function scan(sheet: Sheet, names: readonly DefinedName[] = [], renames: Renames = {}): Findings {
  const found: Findings = { sheet, entries: [], schedules: [], tariffs: [], tables: [], histories: [], unused: [], suspectedSchedules: [], notes: [] };
  const grid = Grid.of(sheet, renames);
  const views = [grid, grid.flipped()];
  hideOwnOutput(grid);
  for (const find of [findItemTables, findHeadedLadders, findWordedLadders]) {
    for (const view of views) find(view, found);
  }
  for (const view of views) findBareSchedules(view, names, found);
  const qualifiers = [...takeQualifiers(grid), ...remarkQualifiers(grid)];
  findNumberedBreaks(grid, found);
  findParameters(grid, found);
  findNamedCells(grid, names, found);
  applyQualifiers(qualifiers, found);
  return found;
}
