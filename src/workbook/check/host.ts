import type { Area } from "../../cells";
import type { Workbook } from "../workbook";

export interface DrawnChart {
  /** How many points each series has. */
  points: number[];
}

export interface PageSetUp {
  isLandscape: boolean;
  pagesWide?: number;
}

/** What Check this Excel needs beyond a `Workbook`: to act as a user would, to look at the outcome, and to tidy up. */
export interface Host {
  /** The product, its version and what it supports, as names and values. Nothing about the workbook. */
  describe(): [string, string][];
  /** What kind of error this is, without the host's own words, which may quote the workbook. */
  kindOf(error: unknown): string;
  /** Settings kept as the product's are, but under a key of their own. */
  trialSettings: Pick<Workbook, "loadSettings" | "saveSettings">;
  removeTrialSettings(): Promise<void>;
  /** Takes off the mark by which those settings know a sheet. */
  removeTrialMark(sheet: string): Promise<void>;
  /** Of the sheet's first table. */
  tableName(sheet: string): Promise<string>;
  /** Calculates these cells, even if Excel is set to do so manually. */
  calculate(area: Area): Promise<void>;
  /** Shows only the rows of a plain list that start with one of these texts. */
  filterList(area: Area, shown: string[]): Promise<void>;
  /** The same, for the sheet's first table. */
  filterTable(sheet: string, shown: string[]): Promise<void>;
  /** Sorts the sheet's first table by its first column. */
  sortTable(sheet: string): Promise<void>;
  hasHiddenRows(area: Area): Promise<boolean>;
  charts(sheet: string): Promise<DrawnChart[]>;
  pageSetUp(sheet: string): Promise<PageSetUp>;
  /** Removes the sheet's cells, filters, tables and charts. */
  wipe(sheet: string): Promise<void>;
  activate(sheetId: string): Promise<void>;
  deleteSheet(sheetId: string): Promise<void>;
}
