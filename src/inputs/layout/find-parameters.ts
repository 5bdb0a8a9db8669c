import { plainValue } from "../../cells/cell";
import { INPUTS } from "../input-table";
import { choiceIn } from "../text/choices";
import { type Heading, isTotalLabel } from "../text/headings";
import { type Meaning, namesAResult, recognise, SURE, VAGUE } from "../text/labels";
import { combineUnits, leadingUnit, parseUnit, type Unit } from "../text/units";
import { looksLikeSymbol } from "../text/vocabulary";
import type { BreakLine, Entry, Findings } from "./findings";
import { type Grid, kindOf, NUMBER, type Source, TEXT, ZERO } from "./grid";
import { nextFilledRow } from "./header";
import { itemName } from "./item-table";

/** A label merged across several columns leaves this many blanks before its value, at most. */
const WIDEST_GAP = 4;
const MOST_UNUSED = 1000;

/** Where a label's value stands along its row, and the unit found on the way. */
interface Hit {
  column: number;
  unit?: Unit;
  /** Only a 0 that may be an empty cell, or text where a number belongs. */
  isDoubtful?: boolean;
}

/** The nearest header above a label, such as "Parameter | Symbol | Value | Unit": the role of each column. */
function rolesAbove(grid: Grid, row: number, column: number): (Heading["role"] | undefined)[] | undefined {
  for (let line = row - 1; line >= 0 && line >= row - 60; line--) {
    if (grid.isValue(line, column + 1)) continue;
    const roles: (Heading["role"] | undefined)[] = [undefined];
    for (let next = column + 1; next <= column + 5 && grid.text(line, next); next++) roles.push(grid.heading(line, next)?.role);
    if (roles.includes("value")) return roles;
  }
  return undefined;
}

function hasOwnValue(grid: Grid, row: number, column: number): boolean {
  return grid.meaning(row, column) !== undefined && grid.isValue(row, column + 1);
}

/** Walks right from a label, past its symbol, unit or description, to its value. */
function valueBeside(grid: Grid, row: number, start: number, meaning: Meaning): Hit | undefined {
  const isChoice = INPUTS[meaning.key].kind === "choice";
  let doubtful: Hit | undefined;
  let unit: Unit | undefined;
  let gap = 0;
  for (let column = start + 1; column < grid.width && gap <= WIDEST_GAP && !grid.isClaimed(row, column); column++) {
    const kind = grid.kind(row, column);
    if (grid.isValue(row, column)) {
      // Under a "Value" heading an empty cell is empty, whatever stands further on.
      const valueOffset = gap > 0 ? rolesAbove(grid, row, start)?.indexOf("value") : undefined;
      return valueOffset !== undefined && start + valueOffset < column ? doubtful : { column, unit };
    }
    if (kind !== TEXT) {
      if (kind === ZERO) doubtful ??= { column, unit, isDoubtful: true };
      gap++;
      continue;
    }
    const text = grid.text(row, column)!;
    if (isChoice && choiceIn(meaning.key, text)) return { column };
    const other = grid.meaning(row, column);
    const isOwnSymbol = other?.key === meaning.key || (gap === 0 && !meaning.isSymbol && looksLikeSymbol(text) && grid.isValue(row, column + 1) && !parseUnit(text));
    const stated = isOwnSymbol || (gap > 0 && hasOwnValue(grid, row, column)) ? undefined : parseUnit(text);
    const isDash = /^-+$/.test(text) && !grid.isValue(row, column + 1);
    if (isOwnSymbol) unit = combineUnits(unit ?? {}, other?.key === meaning.key ? other.unit : {});
    else if (stated && !isDash) unit = combineUnits(unit ?? {}, stated);
    else if (other || gap > 0) break;
    else if (!isDescription(grid, row, start, column)) return { column, unit, isDoubtful: true };
    // A unit after an empty value ends the entry.
    if (stated && gap > 0 && !grid.isValue(row, column + 1)) break;
  }
  return doubtful;
}

function isDescription(grid: Grid, row: number, start: number, column: number): boolean {
  const valueOffset = rolesAbove(grid, row, start)?.indexOf("value");
  if (valueOffset !== undefined) return column < start + valueOffset;
  const text = grid.text(row, column)!;
  return !/^\W*\d/.test(text) && text.split(" ").length >= 3 && (grid.isValue(row, column + 1) || grid.isValue(row, column + 2));
}

/** Looks under a label, past a row of symbols or units, for its value. */
function valueBelow(grid: Grid, start: number, column: number, meaning?: Meaning): Hit | undefined {
  let unit: Unit | undefined;
  for (let row = start, steps = 0; steps < 3; steps++) {
    row = grid.isRowBlank(row + 1) && steps === 0 && grid.text(start, column + 1) ? nextFilledRow(grid, row, 0, grid.width - 1, 1) : row + 1;
    const text = grid.text(row, column);
    if (grid.isValue(row, column)) return { column: row, unit };
    if (text === undefined) return grid.kind(row, column) === ZERO ? { column: row, unit, isDoubtful: true } : undefined;
    if (meaning && INPUTS[meaning.key].kind === "choice" && choiceIn(meaning.key, text)) return { column: row };
    const stated = parseUnit(text);
    if (stated) unit = stated;
    else if (!meaning || grid.meaning(row, column)?.key !== meaning.key) {
      // In a row of values under a row of labels, text is a value that cannot be read.
      const isAmongValues = [-1, 1].some((side) => grid.meaning(start, column + side) && !grid.isBlank(row, column + side) && grid.rawKind(row, column + side) === NUMBER || grid.isClaimed(start, column + side) && grid.rawKind(start, column + side) === TEXT && grid.rawKind(row, column + side) === NUMBER);
      return isAmongValues && !grid.meaning(row, column) && !looksLikeSymbol(text) ? { column: row, unit, isDoubtful: true } : undefined;
    }
  }
  return undefined;
}

/** The unit that follows a value. Under a "Unit" heading, words that name no unit are not passed over. */
function unitAfter(grid: Grid, row: number, start: number, column: number): Unit | undefined {
  const next = grid.isBlank(row, column + 1) && !grid.isFlipped && !grid.isValue(row, column + 3) ? column + 2 : column + 1;
  const text = grid.text(row, next);
  if (text === undefined || hasOwnValue(grid, row, next)) return undefined;
  const unit = leadingUnit(text);
  if (unit && (!grid.meaning(row, next)?.isSymbol || next === column + 1)) {
    if (!grid.isFlipped || !grid.isValue(row + 1, next)) grid.claim(row, next);
    return unit;
  }
  const isHeadedUnit = !grid.isFlipped && rolesAbove(grid, row, start)?.[next - start] === "unit";
  const opensAsUnit = next === column + 1 && /^(per |\/|\S+ ?(\/| per ) ?\S+$)/i.test(text) && !/^n\/a$/i.test(text) && !grid.meaning(row, next);
  return isHeadedUnit || opensAsUnit ? { unknown: text } : undefined;
}

function entryAt(grid: Grid, row: number, start: number, hit: Hit, meaning: Meaning): Entry {
  const label = grid.text(row, start)!;
  grid.claim(row, start, hit.column);
  const stated = combineUnits(hit.unit ?? {}, unitAfter(grid, row, start, hit.column) ?? {});
  // The user's own explanation of a label settles its unit.
  const isSettled = grid.isRenamed(label) && (meaning.unit.period ?? meaning.unit.weight ?? meaning.unit.distance);
  const unit = isSettled ? meaning.unit : combineUnits(meaning.unit, stated);
  return { meaning: { ...meaning, unit }, label, source: grid.source(row, hit.column) };
}

/** "A", "B", "C" in a line are classes or column letters, not symbols. */
function isInAlphabet(grid: Grid, row: number, column: number): boolean {
  const isB = (line: number, at: number): boolean => String(grid.cell(line, at)).trim().toUpperCase() === "B";
  const place = "ABCD".indexOf(grid.text(row, column)!.toUpperCase()) - 1;
  return place >= -1 && (isB(row - place, column) || isB(row, column - place));
}

/** A symbol after a description is only as sure as that description allows. */
function labelAt(grid: Grid, row: number, column: number): Meaning | undefined {
  const meaning = grid.meaning(row, column);
  if (!meaning?.isSymbol || grid.isRenamed(grid.text(row, column)!)) return meaning;
  if (isInAlphabet(grid, row, column)) return undefined;
  const next = grid.meaning(row, column + 1);
  if (next && !next.isSymbol && grid.isValue(row, column + 2) && !grid.meaning(row + 1, column)?.strength === false && next.key !== meaning.key) return undefined;
  const description = [grid.text(row, column - 1), grid.text(row, column + 1)].find((text) => text && !parseUnit(text) && !recognise(text) && !looksLikeSymbol(text));
  if (description === undefined) return meaning;
  return namesAResult(description) || grid.renamed(description) === "" ? undefined : { ...meaning, strength: VAGUE };
}

/** "Demand: 10,000" and "D = 10000" in one cell. */
function inlineEntry(grid: Grid, row: number, column: number): Entry | undefined {
  const [, label, value] = /^([^:=]+?) ?[:=] ?([^:=]+)$/.exec(grid.text(row, column)!) ?? [];
  const meaning = label ? recognise(grid.renamed(label)) : undefined;
  if (!meaning || !(kindOf(value) === NUMBER || choiceIn(meaning.key, value))) return undefined;
  grid.claim(row, column);
  return { meaning, label, source: grid.source(row, column, value) };
}

function findAcross(grid: Grid, found: Findings): void {
  grid.eachText((row, column) => {
    const inline = /[:=]./.test(grid.text(row, column)!) ? inlineEntry(grid, row, column) : undefined;
    if (inline) return void found.entries.push(inline);
    const meaning = labelAt(grid, row, column);
    const hit = meaning && valueBeside(grid, row, column, meaning);
    if (!hit) return;
    if (hit.isDoubtful) {
      // A value underneath is the likelier one, and a vague word with no number is just a word.
      const below = valueBelow(grid, row, column, meaning);
      if ((below && !below.isDoubtful) || (meaning.strength !== SURE && grid.kind(row, hit.column) === TEXT)) return;
      // A section title with other titles or blanks beside it.
      if (grid.kind(row, hit.column) === TEXT && (meaning.isSymbol || grid.heading(row, hit.column))) return;
    }
    const isHeaded = grid.isValue(row, hit.column + 1) && rolesAbove(grid, row, column) !== undefined;
    const rival = grid.kind(row, hit.column + 1) === NUMBER && !isHeaded ? grid.source(row, hit.column + 1) : undefined;
    const entry = entryAt(grid, row, column, hit, meaning);
    found.entries.push(rival && plainValue(rival.cell) !== plainValue(entry.source.cell) ? { ...entry, rival } : entry);
  });
}

function findDown(grid: Grid, found: Findings): void {
  const flipped = grid.flipped();
  grid.eachText((row, column) => {
    const meaning = grid.meaning(row, column);
    const hit = meaning && !isInAlphabet(grid, row, column) ? valueBelow(grid, row, column, meaning) : undefined;
    if (!meaning || !hit || (hit.isDoubtful && meaning.strength !== SURE)) return;
    // "Cost" over the values of a parameter block is that block's heading.
    if (meaning.strength !== SURE && grid.text(hit.column, column - 1) !== undefined) return;
    let last = hit.column;
    while (grid.isValue(last + 1, column) && plainValue(grid.cell(last + 1, column)) === plainValue(grid.cell(last, column))) last++;
    if (grid.isValue(last + 1, column)) return;
    found.entries.push(entryAt(flipped, column, row, hit, meaning));
    flipped.claim(column, row, last);
  });
}

/** "Break 1 | 500" and "Price 1 | 8.10" as parameters, across or down. */
function findNumberedBreaks(grid: Grid, found: Findings): void {
  const slots = new Map<number, { from?: Source; price?: Source; fromHeading?: Heading; priceHeading?: Heading; at: [number, number][] }>();
  grid.eachText((row, column) => {
    const heading = /\d/.test(grid.text(row, column)!) ? grid.heading(row, column) : undefined;
    const isAcross = grid.isValue(row, column + 1) || (!grid.isValue(row + 1, column) && grid.kind(row, column + 1) === ZERO);
    const [valueRow, valueColumn] = isAcross ? [row, column + 1] : [row + 1, column];
    if (heading?.ordinal === undefined || grid.isBlank(valueRow, valueColumn) && grid.kind(valueRow, valueColumn) !== ZERO || grid.kind(valueRow, valueColumn) === TEXT) return;
    const slot = slots.get(heading.ordinal) ?? { at: [] };
    const source = grid.source(valueRow, valueColumn);
    if (/price|percent/.test(heading.role)) Object.assign(slot, { price: source, priceHeading: heading });
    else if (/from|quantity/.test(heading.role)) Object.assign(slot, { from: source, fromHeading: heading });
    else return;
    slot.at.push([row, column], [valueRow, valueColumn]);
    slots.set(heading.ordinal, slot);
  });
  if (![...slots.values()].some(({ from, price }) => from && price)) return;
  const lines: BreakLine[] = [];
  for (const { from, price, fromHeading, priceHeading, at } of slots.values()) {
    if (!price || !priceHeading) continue;
    if (price.cell !== 0 || (from && from.cell !== 0)) lines.push({ from, price, fromHeading, priceHeading });
    for (const [row, column] of at) grid.claim(row, column);
  }
  found.schedules.push({ lines, rank: 2 });
}

function listUnused(grid: Grid, found: Findings): void {
  grid.eachText((row, column) => {
    const label = grid.text(row, column)!;
    if (found.unused.length >= MOST_UNUSED || parseUnit(label) || isTotalLabel(label)) return;
    if (grid.heading(row, column)?.role === "item" && !grid.isBlank(row, column + 1) && !grid.heading(row, column + 1)) {
      found.itemName ??= itemName(grid.cell(row, column + 1));
    }
    const skips = (next: number): boolean => grid.isBlank(row, next) || looksLikeSymbol(grid.text(row, next) ?? "") || parseUnit(grid.text(row, next) ?? "?x") !== undefined;
    const isBeside = grid.isValue(row, column + 1) || (grid.isValue(row, column + 2) && skips(column + 1)) || choiceIn("discount", grid.text(row, column + 1) ?? "") !== undefined;
    const isAbove = !isBeside && grid.isValue(row + 1, column) && grid.heading(row, column)?.role !== "value";
    if (isBeside || isAbove) found.unused.push({ label, source: grid.source(row, column), isColumn: isAbove && grid.isValue(row + 2, column) });
  });
}

/** Finds each label with its value, across or down, among the cells that no table has claimed. */
export function findParameters(grid: Grid, found: Findings): void {
  findNumberedBreaks(grid, found);
  findAcross(grid, found);
  findDown(grid, found);
  listUnused(grid, found);
}
