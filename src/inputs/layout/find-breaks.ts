import { type Heading, isTotalLabel, parseHeading } from "../text/headings";
import { parseInterval } from "../text/intervals";
import { SURE } from "../text/labels";
import { parseUnit } from "../text/units";
import type { Findings } from "./findings";
import { type Grid, type Source, TEXT } from "./grid";
import { nextFilledRow } from "./header";
import { PLAIN_PRICE } from "./item-columns";

/** Price schedules and freight tariffs share one shape: a column of thresholds with charges beside it. */
interface Ladder {
  headerRow: number;
  firstDataRow: number;
  from?: Column;
  to?: Column;
  charges: Column[];
  isTariff: boolean;
}

interface Column {
  column: number;
  heading: Heading;
}

const PLAIN_FROM: Heading = { role: "from", rank: 2, unit: {}, isWeight: false };

function isInterval(grid: Grid, row: number, column: number): boolean {
  const text = grid.text(row, column);
  return text !== undefined && parseInterval(text) !== undefined;
}

function isThreshold(grid: Grid, row: number, column: number): boolean {
  return grid.isValue(row, column) || isInterval(grid, row, column);
}

/** The heading with the unit from the row below it, if that row holds units. */
function headingAt(grid: Grid, row: number, column: number): Heading | undefined {
  const text = grid.text(row, column);
  const below = grid.text(row + 1, column);
  if (text === undefined) return undefined;
  const heading = parseHeading(below && parseUnit(below) ? `${grid.renamed(text)} ${below}` : grid.renamed(text));
  if (heading?.role === "unit" && /s$/i.test(text)) return { ...heading, role: "quantity" };
  return heading ?? (/^%$/.test(text) ? { ...PLAIN_PRICE, role: "percent off", unit: { isPercent: true } } : undefined);
}

/** The headed columns next to one another around `anchor`, up to a gap or the start of the next ladder. */
function neighbours(grid: Grid, row: number, anchor: number): Column[] {
  const columns: Column[] = [];
  const isOwn = (column: number): boolean => grid.text(row, column) !== undefined && !(grid.meaning(row, column)?.strength === SURE && !headingAt(grid, row, column));
  const isSpacer = (column: number): boolean => !grid.isClaimed(row, column) && grid.isBlank(row, column) && grid.isBlank(row + 1, column);
  const hasCharge = (): boolean => columns.some(({ heading }) => /price|percent|rate|flat/.test(heading.role));
  for (let column = anchor, gap = 0; column < anchor + 10 && gap <= 2; column++) {
    if (isSpacer(column) && !hasCharge()) gap++;
    else if (!isOwn(column)) break;
    const heading = headingAt(grid, row, column);
    if (heading && /from|quantity/.test(heading.role) && hasCharge()) break;
    if (heading) columns.push({ column, heading });
  }
  // "Price | From" happens too.
  for (let column = anchor - 1; column >= anchor - 2 && isOwn(column); column--) {
    const heading = headingAt(grid, row, column);
    if (heading && (heading.role === "log" || !hasCharge())) columns.push({ column, heading });
  }
  return columns;
}

function priceColumns(grid: Grid, columns: Column[], dataRow: number): Column[] {
  const holdsNumbers = ({ column }: Column): boolean => [0, 1, 2].some((offset) => grid.isValue(dataRow + offset, column));
  const prices = columns.filter((column) => column.heading.role === "price" && holdsNumbers(column));
  const percents = columns.filter((column) => column.heading.role === "percent off" && holdsNumbers(column));
  const topRank = Math.max(...prices.map(({ heading }) => heading.rank));
  const best = prices.filter(({ heading }) => heading.rank === topRank);
  // A price that is the same in every row, or is given once, is the list price that the percentages come off.
  const isListPrice = ({ column }: Column): boolean =>
    grid.isBlank(dataRow + 1, column) || String(grid.cell(dataRow + 1, column)) === String(grid.cell(dataRow, column)) && typeof grid.cell(dataRow, column) !== "object" || JSON.stringify(grid.cell(dataRow + 1, column)) === JSON.stringify(grid.cell(dataRow, column));
  if (percents.length > 0 && best.every(isListPrice)) return [percents[0], ...best.slice(0, 1)];
  return best;
}

function headedLadder(grid: Grid, row: number, anchor: number): Ladder | undefined {
  const columns = neighbours(grid, row, anchor);
  const hasUnitRow = columns.some(({ column }) => parseUnit(grid.text(row + 1, column) ?? "?")?.constructor && /[a-z%$€£]/i.test(grid.text(row + 1, column)!)) && !columns.some(({ column }) => isThreshold(grid, row + 1, column));
  const first = Math.min(...columns.map(({ column }) => column));
  const last = Math.max(...columns.map(({ column }) => column));
  const firstDataRow = hasUnitRow ? row + 2 : row + 1;
  const dataRow = nextFilledRow(grid, firstDataRow - 1, first, last);
  const score = ({ column, heading }: Column): number => (isInterval(grid, dataRow, column) || isInterval(grid, dataRow + 1, column) ? 3 : heading.rank);
  const candidates = columns.filter((column) => /from|quantity/.test(column.heading.role) && score(column) > 0);
  const to = columns.find(({ heading }) => heading.role === "to");
  // "Tier | Price" counts its tiers in quantities only if they are not 1, 2, 3.
  const tier = columns.find(({ column, heading }) => heading.role === "quantity" && Number(grid.cell(dataRow + 1, column)) > 5);
  const from = candidates.sort((one, other) => score(other) - score(one))[0] ?? (to ? undefined : tier);
  const threshold = from ?? to;
  if (!threshold || (columns.some(({ heading }) => heading.role === "log") && score(threshold) < 2)) return undefined;

  const freight = columns.filter(({ heading }) => heading.role === "rate" || heading.role === "flat");
  const prices = priceColumns(grid, columns, dataRow);
  const byWeight = threshold.heading.unit.weight !== undefined || parseInterval(grid.text(dataRow, threshold.column) ?? "")?.unit.weight !== undefined;
  const isTariff = threshold.heading.isWeight || (freight.length > 0 && prices.length === 0 && (byWeight || freight.some(({ heading }) => heading.unit.weight)));
  // Where there is no weight in sight, "Rate" is what some call the price.
  const rates = freight.filter(({ heading }) => heading.role === "rate").map(({ column, heading }) => ({ column, heading: { ...heading, role: "price" as const } }));
  const charges = isTariff ? (freight.length > 0 ? freight : prices) : prices.length > 0 ? prices : rates;
  return charges.length > 0 ? { headerRow: row, firstDataRow, from, to, charges, isTariff } : undefined;
}

/** Ranges such as "1-499" and "500+" beside numbers need no headings. */
function intervalLadder(grid: Grid, row: number, column: number): Ladder | undefined {
  const price = grid.isBlank(row, column + 1) ? column + 2 : column + 1;
  const next = nextFilledRow(grid, row, column, price);
  if (!isInterval(grid, next, column) || !grid.isValue(row, price) || !grid.isValue(next, price)) return undefined;
  const title = `${grid.text(row - 1, column) ?? ""} ${grid.text(row - 1, price) ?? ""}`;
  const { unit } = parseInterval(grid.text(row, column)!)!;
  const isTariff = unit.weight !== undefined && !/price/i.test(title);
  // Ages, scores and delivery times come in ranges too.
  const isUntitled = grid.text(row - 1, price) === undefined;
  const known = headingAt(grid, row - 1, price);
  const isAboutPrices = /price|discount|quot|break|tier|freight|tariff/i.test(title) || (known && /price|percent|rate|flat/.test(known.role));
  if (unit.period || !(isUntitled || isAboutPrices)) return undefined;
  const heading = known && known.role !== "value" ? known : isTariff ? { ...PLAIN_PRICE, role: "flat" as const } : PLAIN_PRICE;
  const from = { column, heading: { ...PLAIN_FROM, rank: isAboutPrices ? 2 : 1, isWeight: isTariff } };
  return { headerRow: row - 1, firstDataRow: row, from, charges: [{ column: price, heading }], isTariff };
}

function dataRows(grid: Grid, ladder: Ladder): number[] {
  const key = (ladder.from ?? ladder.to)!.column;
  const own = [ladder.from, ladder.to, ...ladder.charges].flatMap((column) => (column ? [column.column] : []));
  const rows: number[] = [];
  for (let row = ladder.firstDataRow, gap = 0; row < grid.height && gap <= 3; row++) {
    if (own.every((column) => grid.isBlank(row, column))) {
      if (own.some((column) => grid.isClaimed(row, column))) break;
      gap++;
      continue;
    }
    const hasCharge = ladder.charges.some(({ column }) => grid.isValue(row, column));
    const hasThreshold = isThreshold(grid, row, key) || (ladder.to !== undefined && grid.isValue(row, ladder.to.column));
    const label = grid.text(row, key) ?? grid.text(row, Math.min(...own) - 1);
    const isParameter = !hasThreshold && grid.meaning(row, key) !== undefined;
    if (isParameter && rows.length === 0 && ladder.isTariff && grid.meaning(row, key)?.key === "minimumCharge") continue;
    if (isParameter || (label !== undefined && isTotalLabel(label))) break;
    const isWhole = hasThreshold && hasCharge;
    // A half-filled row right under the others is a faulty line to report; past a gap it is something else.
    if (!isWhole && ((gap > 0 && rows.length > 0) || !(hasThreshold || hasCharge))) break;
    rows.push(row);
    gap = 0;
  }
  return rows;
}

function titleAbove(grid: Grid, ladder: Ladder, first: number, last: number): Source | undefined {
  for (let row = ladder.headerRow - 1; row >= ladder.headerRow - 2; row--) {
    for (let column = first - 1; column <= last; column++) {
      if (grid.text(row, column) && grid.isBlank(row, column + 1)) return grid.source(row, column);
    }
  }
  return undefined;
}

function record(grid: Grid, ladder: Ladder, found: Findings): void {
  const rows = dataRows(grid, ladder);
  const { from, to, charges } = ladder;
  const threshold = (from ?? to)!;
  const isWorded = rows.some((row) => isInterval(grid, row, threshold.column));
  // One row under "MOQ | Price" is a pair of parameters; one under "From | Price" is a schedule.
  const mayBeParameters = grid.meaning(ladder.headerRow, threshold.column) !== undefined || threshold.heading.role !== "from" || grid.isFlipped;
  if (rows.length < (mayBeParameters && !isWorded ? 2 : 1)) return;
  if (!rows.some((row) => charges.some(({ column }) => grid.isValue(row, column)))) return;

  const own = [from, to, ...charges].flatMap((column) => (column ? [column.column] : []));
  let [first, last] = [Math.min(...own), Math.max(...own)];
  // Level numbers and the planner's own workings belong to the table too.
  const belongs = (column: number): boolean =>
    grid.text(ladder.headerRow, column) !== undefined && grid.meaning(ladder.headerRow, column)?.key !== "minimumCharge" && rows.every((row) => !grid.isBlank(row, column) || grid.rawKind(row, column) !== TEXT) && rows.filter((row) => grid.isValue(row, column)).length >= Math.max(2, rows.length - 1) && !grid.isFlipped;
  if (headingAt(grid, ladder.headerRow, first - 1)?.role === "quantity") first--;
  while (belongs(last + 1) && !/from|quantity/.test(headingAt(grid, ladder.headerRow, last + 1)?.role ?? "") && grid.meaning(ladder.headerRow, last + 1)?.strength !== SURE) last++;

  const top = Math.max(0, ladder.headerRow);
  const area = grid.area({ top, left: first, height: rows[rows.length - 1] - top + 1, width: last - first + 1 });
  const ends = (row: number): { from?: Source; to?: Source } => ({ from: from && grid.source(row, from.column), to: to && grid.source(row, to.column) });
  if (ladder.isTariff) {
    const basisAt = (row: number): string | undefined =>
      Array.from({ length: last - first + 2 }, (_, offset) => grid.text(row, first + offset)).find((text) => text && /^(flat|fixed|constant|per |\/|\$ ?\/)/i.test(text));
    const lines = rows.map((row) => ({ ...ends(row), charges: charges.map(({ column, heading }) => ({ source: grid.source(row, column), heading })), basis: basisAt(row) }));
    found.tariffs.push({ lines, weightHeading: threshold.heading, area });
  } else {
    const isPercent = charges[0].heading.role === "percent off";
    if (isPercent && charges[1]) {
      const meaning = { key: "unitPrice", unit: charges[1].heading.unit, strength: SURE } as const;
      found.entries.push({ meaning, label: grid.text(ladder.headerRow, charges[1].column)!, source: grid.source(rows[0], charges[1].column) });
    }
    const title = titleAbove(grid, ladder, first, last);
    for (const { column, heading } of isPercent ? [charges[0]] : charges) {
      const lines = rows.map((row) => ({ ...ends(row), price: grid.source(row, column), fromHeading: threshold.heading, priceHeading: heading }));
      found.schedules.push({ lines, area, rank: isWorded ? threshold.heading === PLAIN_FROM ? 2 : Math.max(threshold.heading.rank, threshold.heading.role === "from" ? 1 : 2) : threshold.heading.rank, title });
    }
  }
  for (let row = ladder.headerRow; row < ladder.firstDataRow; row++) {
    if (!own.some((column) => grid.isValue(row, column))) grid.claim(row, first, last);
  }
  for (const row of rows) grid.claim(row, first, last);
}

/** Finds price schedules and tariffs under their headings. */
export function findHeadedLadders(grid: Grid, found: Findings): void {
  grid.eachText((row, column) => {
    if (!/^(from|quantity|to)$/.test(headingAt(grid, row, column)?.role ?? "")) return;
    const ladder = headedLadder(grid, row, column);
    if (ladder) record(grid, ladder, found);
  });
}

/** Finds those that are known by their ranges alone. */
export function findWordedLadders(grid: Grid, found: Findings): void {
  grid.eachText((row, column) => {
    const ladder = isInterval(grid, row, column) ? intervalLadder(grid, row, column) : undefined;
    if (ladder) record(grid, ladder, found);
  });
}
