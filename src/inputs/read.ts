import { type Book, type DefinedName, MOST_CELLS, type Sheet, widthOf } from "../cells/cell";
import { ownSheetKind } from "../cells/stamp";
import type { Problem } from "../model/problem";
import { figure, listed } from "../model/wording";
import { buildProblem } from "./build/build-problem";
import type { Given } from "./build/given";
import { gatherItem, type ItemRef, leadingTables, listItems, noteStrangers } from "./catalogue";
import { markEvidence } from "./checks/read-number";
import { isPartOfHolding, overlay, readLayer } from "./checks/readings";
import { type Fault, quoted, Remarks } from "./fault";
import type { InputKey } from "./input-table";
import type { Findings, UnusedLabel } from "./layout/findings";
import type { Renames } from "./layout/grid";
import type { ItemTable } from "./layout/item-table";
import { scan } from "./layout/scan";
import { type Pair, pairEntries } from "./pairs";
import { describeArea, readShared, type SharedInputs } from "./shared-inputs";
import { checkOrphanBreaks, checkUnused } from "./unused-labels";

export interface Item {
  /** Null for a lone problem. */
  name: string | null;
  /** Absent when there are faults. */
  problem?: Problem;
  faults: Fault[];
  notes: string[];
  given: Given;
}

/** What a workbook asks. Items are built on request, so that a caller can pause between them. */
export interface Request {
  isCatalogue: boolean;
  count: number;
  item: (index: number) => Item;
  /** Faults that stop every item, such as a limit exceeded. Each item repeats them. */
  faults: Fault[];
  /** Notes on the workbook as a whole. */
  notes: string[];
  findings: readonly Findings[];
  tables: readonly ItemTable[];
  shared: SharedInputs;
  unused: UnusedLabel[];
}

export interface ReadOptions {
  pairs?: readonly Pair[];
  renames?: Renames;
  names?: readonly DefinedName[];
}

/** Why these sheets are too large to read, if they are. */
export function sizeFault(cells: number): Fault | undefined {
  if (cells <= MOST_CELLS) return undefined;
  return { message: `The input spans ${figure(cells)} cells, and the limit is ${figure(MOST_CELLS)}. Use fewer sheets or a smaller range.` };
}

export function cellCount(sheets: readonly Sheet[]): number {
  return sheets.reduce((cells, { rows }) => cells + rows.length * widthOf(rows), 0);
}

function checkPassedOver(request: Request, pairKeys: ReadonlyMap<InputKey, unknown>, renames: Renames, remarks: Remarks): void {
  const { findings, tables, shared } = request;
  const hasBreaks = shared.schedule !== undefined || tables.some(({ columns }) => columns.breaks.length > 0);
  const isGiven = (key: InputKey): boolean =>
    shared.layer.readings.has(key) ||
    shared.layer.trouble.has(key) ||
    pairKeys.has(key) ||
    (key === "unitPrice" && hasBreaks) ||
    tables.some((table) => (key === "demand" && table.hasDemand) || table.columns.inputs.some(({ meaning }) => meaning.key === key));
  checkUnused(request.unused, isGiven, renames, remarks);
  checkOrphanBreaks(request.unused, { tariff: shared.tariff !== undefined, breaks: hasBreaks }, renames, remarks);
  const rate = shared.layer.readings.get("holdingRate");
  const parts = rate && isPartOfHolding(rate) ? request.unused.filter(({ label }) => /insur|obsole|shrink|stor|wareh|spoil/i.test(label)) : [];
  if (parts.length > 0) remarks.note(`Holding rate is ${quoted(rate!.label)} alone, without ${listed(parts.map(({ label }) => quoted(label)))}. To count all, add their total as "Holding rate".`);
  const suspect = hasBreaks ? undefined : findings.flatMap(({ suspectedSchedules }) => suspectedSchedules)[0];
  if (suspect) remarks.note(`${describeArea(suspect, findings)} looks like price breaks, but was not used. If so, head its columns "From" and "Price".`);
}

/** Puts together what was found on each sheet. */
export function assemble(findings: readonly Findings[], options: ReadOptions = {}, tooLarge?: Fault): Request {
  const { pairs = [], renames = {}, names = [] } = options;
  const shared = readShared(findings, names, renames);
  const common = new Remarks();
  if (tooLarge) common.faults.push(tooLarge);
  const pairLayer = readLayer(pairEntries(pairs, common));
  const sharedReadings = overlay(shared.layer, pairLayer).readings;

  const found = findings.flatMap(({ tables }) => tables);
  const isLoneProblem = sharedReadings.has("demand");
  const loneName = findings.find(({ itemName }) => itemName)?.itemName ?? "";
  const isPicked = isLoneProblem && found.some((table) => table.rowsOf(loneName).length > 0 && loneName !== "");
  const hasPrices = shared.schedule !== undefined || sharedReadings.has("unitPrice") || sharedReadings.has("holdingCost");
  const isBackground = (table: ItemTable): boolean => !table.isPriceList || shared.schedule !== undefined;
  const leading = leadingTables(found, isLoneProblem, isPicked || (hasPrices && found.every(isBackground)));
  const tables = leading.length > 0 || isPicked ? found : [];
  const items: (ItemRef | undefined)[] = listItems(leading, common);
  const isCatalogue = items.length > 0;
  const isStopped = common.faults.length > 0 && (tooLarge !== undefined || (leading.length > 0 && !isCatalogue));
  if (!isCatalogue) items.push(undefined);

  const request: Request = {
    isCatalogue,
    count: items.length,
    faults: common.faults,
    notes: [],
    findings,
    tables,
    shared,
    unused: findings.flatMap(({ unused }) => unused),
    item(index: number): Item {
      const own = items[index];
      const remarks = new Remarks();
      remarks.include(common);
      const inputs = gatherItem(own?.row.name ?? (isPicked ? loneName : ""), own, tables, shared, remarks);
      const { problem, given } = buildProblem({ ...inputs, layer: overlay(inputs.layer, pairLayer) });
      if (!isStopped) remarks.include(given.remarks);
      const { faults, notes } = remarks;
      return { name: own ? own.row.name : null, problem: faults.length === 0 ? problem : undefined, faults, notes, given };
    },
  };
  common.include(shared.remarks);
  checkPassedOver(request, pairLayer.readings, renames, common);
  if (tables.length === 0) {
    for (const { area } of found) common.note(`The table at ${describeArea(area, findings)} has no demand column, so it was not used.`);
  } else if (isCatalogue && !findings.some(({ sheet }) => sheet.isArgument)) noteStrangers(tables, leading, request.notes, common);
  return request;
}

/** A file that cannot tell its own decimal mark follows the other files, if they agree. */
function withCommonMark(sheets: readonly Sheet[]): readonly Sheet[] {
  if (sheets.length < 2 || sheets.every(({ decimalMark }) => decimalMark !== "unknown")) return sheets;
  const proven = ([".", ","] as const).filter((mark) => sheets.some((sheet) => sheet.decimalMark === "unknown" && markEvidence(sheet)[mark] > 0));
  return proven.length === 1 ? sheets.map((sheet) => (sheet.decimalMark === "unknown" ? { ...sheet, decimalMark: proven[0] } : sheet)) : sheets;
}

/** The one reader behind the pane, the command line and the library. */
export function readBook({ sheets: all, names = [] }: Book, options: ReadOptions = {}): Request {
  const sheets = all.filter(({ rows }) => !ownSheetKind(rows[0]?.[0]));
  const tooLarge = sizeFault(cellCount(sheets));
  const findings = tooLarge ? [] : withCommonMark(sheets).map((sheet) => scan(sheet, names, options.renames));
  return assemble(findings, { ...options, names }, tooLarge);
}
