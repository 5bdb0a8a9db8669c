import { MOST_CELLS } from "../cells/cell";
import type { Problem } from "../model/problem";
import { figure } from "../model/wording";
import { buildProblem } from "./build/build-problem";
import type { Given } from "./build/given";
import { chooseTables, gatherItem, type ItemRef, listItems } from "./catalogue";
import { overlay, readLayer } from "./checks/readings";
import { type Fault, Remarks } from "./fault";
import type { Entry, Findings, UnusedLabel } from "./layout/findings";
import type { Renames } from "./layout/grid";
import type { ItemTable } from "./layout/item-table";
import { type Pair, pairEntries } from "./pairs";
import { checkPassedOver } from "./passed-over";
import { readShared, type SharedInputs } from "./shared-inputs";

export interface Item {
  /** Null for a lone problem. */
  name: string | null;
  /** Absent when there are faults. */
  problem?: Problem;
  faults: Fault[];
  notes: string[];
  given: Given;
}

/** Faults that no change to the item's inputs would mend, such as a mistyped label or two price schedules. */
export function standingFaults({ faults, given }: Item): Fault[] {
  return faults.filter((fault) => !given.remarks.faults.includes(fault));
}

/** What a workbook asks. Items are built on request, so that a caller can pause between them. */
export interface Request {
  isCatalogue: boolean;
  count: number;
  item: (index: number) => Item;
  /** Notes on the workbook as a whole. */
  notes: string[];
  findings: readonly Findings[];
  /** The item tables in use. */
  tables: readonly ItemTable[];
  /** Those of them whose rows are the items. */
  leading: readonly ItemTable[];
  /** What every item is told. */
  common: Remarks;
  shared: SharedInputs;
  unused: UnusedLabel[];
}

export interface ReadOptions {
  pairs?: readonly Pair[];
  renames?: Renames;
  /** Inputs that stand on no sheet. */
  constants?: readonly Entry[];
  /** A fault that kept the sheets from being read, and so is the only one worth telling. */
  stop?: Fault;
}

/** Why this many cells are too many to read, if they are. */
export function sizeFault(cells: number): Fault | undefined {
  if (cells <= MOST_CELLS) return undefined;
  return {
    message: `The input spans ${figure(cells)} cells, and the limit is ${figure(MOST_CELLS)}. Use fewer sheets or a smaller range.`,
  };
}

/** Puts together what was found on each sheet or range. This is the one reader behind formulas, pane and command. */
export function assemble(
  findings: readonly Findings[],
  { pairs = [], renames = {}, constants = [], stop }: ReadOptions = {},
): Request {
  const shared = readShared(findings, constants);
  const common = new Remarks();
  const pairLayer = readLayer(pairEntries(pairs, common));
  const { readings } = overlay(shared.layer, pairLayer);
  const { tables, leading, loneName } = chooseTables(findings, readings, shared.schedule !== undefined);
  const listing = listItems(leading);
  const stopping = stop ?? listing.fault;
  const items: (ItemRef | undefined)[] = listing.items.length > 0 ? listing.items : [undefined];

  const item = (index: number): Item => {
    const own = items[index];
    const remarks = new Remarks();
    remarks.include(common);
    const inputs = gatherItem(own?.row.name ?? loneName, own, tables, shared, remarks);
    inputs.layer = overlay(inputs.layer, pairLayer);
    const { problem, given } = buildProblem(inputs);
    remarks.include(given.remarks);
    const faults = stopping ? [stopping] : remarks.faults;
    return {
      name: own ? own.row.name : null,
      problem: faults.length === 0 ? problem : undefined,
      faults,
      notes: remarks.notes,
      given,
    };
  };
  const unused = findings.flatMap((found) => found.unused);
  const request: Request = {
    isCatalogue: items[0] !== undefined,
    count: items.length,
    item,
    notes: [],
    findings,
    tables,
    leading,
    common,
    shared,
    unused,
  };

  common.include(shared.remarks);
  checkPassedOver(request, readings, renames, common);
  return request;
}
