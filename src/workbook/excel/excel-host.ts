import type { Area } from "../../cells";
import type { DrawnChart, Host, PageSetUp } from "../check/host";
import { batch, rangeOf } from "./batch";
import { ExcelWorkbook } from "./excel-workbook";
import { marksKey } from "./sheet-marks";

const TRIAL_SETTINGS_KEY = "JELS check";
const REQUIREMENT_SETS = ["ExcelApi", "SharedRuntime", "CustomFunctionsRuntime"];
const HIGHEST_MINOR_ASKED = 40;

function highestVersion(set: string): string {
  const versions = Array.from({ length: HIGHEST_MINOR_ASKED }, (_, index) => `1.${HIGHEST_MINOR_ASKED - index}`);
  return versions.find((version) => Office.context.requirements.isSetSupported(set, version)) ?? "none";
}

function onSheet<Result>(key: string, work: (sheet: Excel.Worksheet) => Promise<Result> | Result): Promise<Result> {
  return batch(async (context) => {
    const result = await work(context.workbook.worksheets.getItem(key));
    await context.sync();
    return result;
  });
}

/** Excel itself, for Check this Excel. */
export class ExcelHost implements Host {
  readonly trialSettings = new ExcelWorkbook(TRIAL_SETTINGS_KEY);

  describe(): [string, string][] {
    const { diagnostics, displayLanguage, contentLanguage } = Office.context;
    return [
      ["Host", `${diagnostics.host} ${diagnostics.version} on ${diagnostics.platform}`],
      ["Language", `${displayLanguage}, editing in ${contentLanguage}`],
      ...REQUIREMENT_SETS.map((set): [string, string] => [set, highestVersion(set)]),
      ["Browser", navigator.userAgent],
    ];
  }

  kindOf(error: unknown): string {
    const { code, name, debugInfo } = (error ?? {}) as Partial<OfficeExtension.Error>;
    const kind = [code, name].find((each) => /^[A-Za-z]+$/.test(each ?? "")) ?? "an error";
    const member = debugInfo?.errorLocation ?? "";
    return /^[A-Z][A-Za-z]+\.[a-z][A-Za-z]+$/.test(member) ? `${kind} at ${member}` : kind;
  }

  removeTrialSettings(): Promise<void> {
    return batch(async (context) => {
      const settings = [TRIAL_SETTINGS_KEY, marksKey(TRIAL_SETTINGS_KEY)].map((key) =>
        context.workbook.settings.getItemOrNullObject(key).load("key"),
      );
      await context.sync();
      for (const setting of settings) if (!setting.isNullObject) setting.delete();
      await context.sync();
    });
  }

  removeTrialMark(sheet: string): Promise<void> {
    return onSheet(sheet, ({ customProperties }) => customProperties.getItem(TRIAL_SETTINGS_KEY).delete());
  }

  tableName(sheet: string): Promise<string> {
    return onSheet(sheet, async ({ tables, context }) => {
      const table = tables.getItemAt(0).load("name");
      await context.sync();
      return table.name;
    });
  }

  calculate(area: Area): Promise<void> {
    return onSheet(area.sheet, ({ context }) => rangeOf(context, area).calculate());
  }

  filterList(area: Area, shown: string[]): Promise<void> {
    return onSheet(area.sheet, ({ autoFilter, context }) =>
      autoFilter.apply(rangeOf(context, area), 0, { filterOn: "Values", values: shown }),
    );
  }

  filterTable(sheet: string, shown: string[]): Promise<void> {
    return onSheet(sheet, ({ tables }) => tables.getItemAt(0).columns.getItemAt(0).filter.applyValuesFilter(shown));
  }

  sortTable(sheet: string): Promise<void> {
    return onSheet(sheet, ({ tables }) => tables.getItemAt(0).sort.apply([{ key: 0, ascending: true }]));
  }

  hasHiddenRows(area: Area): Promise<boolean> {
    return batch(async (context) => {
      const range = rangeOf(context, area).load("rowHidden");
      await context.sync();
      return range.rowHidden !== false;
    });
  }

  charts(sheet: string): Promise<DrawnChart[]> {
    return onSheet(sheet, async ({ charts, context }) => {
      charts.load("items/name");
      await context.sync();
      const lines = charts.items.map(({ series }) => series.load("items/name"));
      await context.sync();
      const counts = lines.map(({ items }) => items.map(({ points }) => points.getCount()));
      await context.sync();
      return counts.map((each) => ({ points: each.map(({ value }) => value) }));
    });
  }

  pageSetUp(sheet: string): Promise<PageSetUp> {
    return onSheet(sheet, async ({ pageLayout, context }) => {
      pageLayout.load("orientation,zoom");
      await context.sync();
      return { isLandscape: pageLayout.orientation === "Landscape", pagesWide: pageLayout.zoom.horizontalFitToPages };
    });
  }

  wipe(name: string): Promise<void> {
    return onSheet(name, async (sheet) => {
      const { autoFilter, tables, charts, context } = sheet;
      autoFilter.load("enabled");
      tables.load("items/name");
      charts.load("items/name");
      await context.sync();
      if (autoFilter.enabled) autoFilter.remove();
      for (const table of tables.items) table.convertToRange();
      for (const chart of charts.items) chart.delete();
      const used = sheet.getUsedRange();
      used.rowHidden = false;
      used.unmerge();
      used.clear("All");
    });
  }

  activate(sheetId: string): Promise<void> {
    return onSheet(sheetId, (sheet) => sheet.activate());
  }

  deleteSheet(sheetId: string): Promise<void> {
    return batch(async (context) => {
      const sheet = context.workbook.worksheets.getItemOrNullObject(sheetId).load("id");
      await context.sync();
      if (!sheet.isNullObject) sheet.delete();
      await context.sync();
    });
  }
}
