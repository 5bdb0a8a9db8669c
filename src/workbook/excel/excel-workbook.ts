import {
  type Area,
  type Block,
  type Cell,
  fromDateSystem,
  numberCell,
  parseArea,
  type Span,
  toDateSystem,
  type Value,
} from "../../cells";
import type { Cells, Overview, Workbook } from "../workbook";
import { asOneUndoStep, attend, batch, change, patientBatch, rangeOf, sheetOf } from "./batch";
import { clear, decorate, setUpPages } from "./decorate";
import { readMergedAreas } from "./merged-areas";
import { askDateSystem, readOverview } from "./overview";
import { saveWithMarks, withoutReusedIds } from "./sheet-marks";
import { EXCEL_TABLES } from "./tables";
import { readPortablePart, writePortablePart } from "./portable-part";

function toCell(value: string | number | boolean, type: string, format: string, lateBy: number): Cell {
  if (type === "Empty") return null;
  if (type === "Error") return { error: String(value) };
  return typeof value === "number" ? numberCell(fromDateSystem(value, format, lateBy), format) : value;
}

/** Excel reads a string as if typed: 00123 as a number, 1-2 as a date, =BOLT as a formula. An apostrophe stops it. */
function asTyped(value: Value, format: string | undefined, lateBy: number): string | number {
  if (typeof value === "number") return toDateSystem(value, format, lateBy);
  return value === null ? "" : `'${value}`;
}

/** The workbook behind the pane, through office.js. It needs no more than ExcelApi 1.12, as the manifest requires. */
export class ExcelWorkbook implements Workbook {
  readonly tables = EXCEL_TABLES;
  readonly attend = attend;
  readonly asOneUndoStep = asOneUndoStep;

  constructor(private readonly settingsKey: string = "JELS") {}

  overview(): Promise<Overview> {
    return batch(readOverview);
  }

  read(area: Area): Promise<Cells> {
    return batch(async (context) => {
      const range = rangeOf(context, area).load("values,valueTypes,numberFormat,formulas");
      const datesLateBy = askDateSystem(context);
      await context.sync();
      const lateBy = datesLateBy();
      const { values, valueTypes, numberFormat, formulas } = range;
      // For a typed cell, `formulas` repeats the value, which may be text that starts with "=".
      const formulaAt = (text: unknown, value: unknown): string | undefined =>
        typeof text === "string" && text[0] === "=" && text !== value ? text : undefined;
      return {
        rows: values.map((row, line) =>
          row.map((value, column) => toCell(value, valueTypes[line][column], numberFormat[line][column], lateBy)),
        ),
        formulas: values.map((row, line) => row.map((value, column) => formulaAt(formulas[line][column], value))),
      };
    });
  }

  mergedAreas(area: Area): Promise<Span[]> {
    return readMergedAreas(area);
  }

  write(area: Area, rows: Value[][], numberFormats: (string | undefined)[][]): Promise<void> {
    return change(async (context) => {
      const whole = rangeOf(context, area).load("rowHidden");
      const datesLateBy = askDateSystem(context);
      await context.sync();
      const lateBy = datesLateBy();
      // Excel is reported to misplace an array that is written across rows which a filter hides.
      const height = whole.rowHidden === false ? rows.length : 1;
      for (let start = 0; start < rows.length; start += height) {
        const range = rangeOf(context, { ...area, top: area.top + start, height });
        range.numberFormat = numberFormats
          .slice(start, start + height)
          .map((row) => row.map((format) => format ?? "General"));
        range.values = rows
          .slice(start, start + height)
          .map((row, line) => row.map((value, column) => asTyped(value, numberFormats[start + line][column], lateBy)));
      }
      await context.sync();
    });
  }

  async decorate(area: Area, block: Block): Promise<void> {
    await change((context) => decorate(context, area, block));
    // The results are worth having even where Excel refuses their page set-up.
    await change((context) => setUpPages(context, area, block)).catch(() => undefined);
  }

  async watch(onChange: () => void): Promise<void> {
    await patientBatch(async (context) => {
      context.workbook.worksheets.onChanged.add(async () => onChange());
      await context.sync();
    });
  }

  clear(area: Area): Promise<void> {
    return change((context) => clear(context, area));
  }

  writeFormula(cell: Area, formula: string): Promise<void> {
    return change(async (context) => {
      rangeOf(context, cell).formulas = [[formula]];
      await context.sync();
    });
  }

  addSheet(name: string): Promise<void> {
    return change(async (context) => {
      context.workbook.worksheets.add(name);
      await context.sync();
    });
  }

  selection(): Promise<Area[]> {
    return batch(async (context) => {
      const areas = context.workbook.getSelectedRanges().areas.load("items/address");
      await context.sync();
      return areas.items.flatMap(({ address }) => parseArea(address) ?? []);
    });
  }

  select(area: Area): Promise<void> {
    return batch(async (context) => {
      sheetOf(context, area).activate();
      rangeOf(context, area).select();
      await context.sync();
    });
  }

  async focus(): Promise<void> {
    if (!Office.context.requirements.isSetSupported("ExcelApiDesktop", "1.1")) return;
    // The cell is selected whether or not Excel lets go of the keyboard.
    await batch(async (context) => {
      context.workbook.focus();
      await context.sync();
    }).catch(() => undefined);
  }

  setName(name: string, area: Area | undefined): Promise<void> {
    return change(async (context) => {
      const { names } = context.workbook;
      const existing = names.getItemOrNullObject(name).load("name");
      await context.sync();
      if (!existing.isNullObject) existing.delete();
      if (area) names.add(name, rangeOf(context, area)).visible = false;
      await context.sync();
    });
  }

  loadPortable(): Promise<string> {
    return readPortablePart();
  }

  savePortable(answers: string): Promise<void> {
    return writePortablePart(answers);
  }

  loadSettings(): Promise<string | undefined> {
    return batch(async (context) => {
      const setting = context.workbook.settings.getItemOrNullObject(this.settingsKey).load("value");
      await context.sync();
      return setting.isNullObject ? undefined : withoutReusedIds(context, this.settingsKey, String(setting.value));
    });
  }

  saveSettings(settings: string): Promise<void> {
    return change((context) => saveWithMarks(context, this.settingsKey, settings));
  }
}
