import { dayOf, DAYS_TO_1904, type DefinedName, parseArea } from "../../cells";
import type { Overview, SheetInfo } from "../workbook";

function definedName({ name, formula, type, value, visible }: Excel.NamedItem): DefinedName[] {
  // A hidden name belongs to some add-in, and the user could not see why it moved the answer.
  if (name.startsWith("_xl") || (!visible && !name.startsWith("JELS_"))) return [];
  const area = parseArea(String(formula));
  const isConstant = /^(Double|Integer|String)$/.test(type);
  return [{ name, area, value: !area && isConstant ? (value as string | number) : undefined }];
}

/** After the next sync, tells how late the workbook's count of days starts. The flag that would say is only in preview. */
export function askDateSystem(context: Excel.RequestContext): () => number {
  const day = context.workbook.functions.date(2000, 1, 1).load("value");
  return () => (day.value === dayOf(2000, 1, 1) - DAYS_TO_1904 ? DAYS_TO_1904 : 0);
}

export async function readOverview(context: Excel.RequestContext): Promise<Overview> {
  const { workbook, application } = context;
  const nameFields = "items/name,items/formula,items/type,items/value,items/visible";
  const active = workbook.worksheets.getActiveWorksheet().load("id");
  workbook.worksheets.load("items/id,items/name");
  workbook.names.load(nameFields);
  workbook.load("readOnly");
  workbook.protection.load("protected");
  application.load("decimalSeparator,calculationMode");
  const datesLateBy = askDateSystem(context);
  await context.sync();

  const parts = workbook.worksheets.items.map((sheet) => ({
    sheet,
    protection: sheet.protection.load("protected"),
    names: sheet.names.load(nameFields),
    used: sheet.getUsedRangeOrNullObject(true).load("rowIndex,columnIndex,rowCount,columnCount"),
  }));
  await context.sync();
  const corners = parts.map(({ sheet, used }) =>
    used.isNullObject ? undefined : sheet.getRangeByIndexes(used.rowIndex, used.columnIndex, 1, 1).load("values"),
  );
  await context.sync();

  const sheets = parts.map(({ sheet: { id, name }, protection, used }, index): SheetInfo => {
    const firstCell = corners[index]?.values[0][0] as string | number | undefined;
    const isEmpty = used.isNullObject;
    const area = isEmpty
      ? undefined
      : { sheet: name, top: used.rowIndex, left: used.columnIndex, height: used.rowCount, width: used.columnCount };
    return { id, name, isProtected: protection.protected, used: area, firstCell };
  });
  return {
    sheets,
    active: sheets.find(({ id }) => id === active.id)!,
    names: [workbook.names, ...parts.map(({ names }) => names)].flatMap(({ items }) => items.flatMap(definedName)),
    canAddSheets: !workbook.protection.protected,
    isReadOnly: workbook.readOnly,
    isCalculatedManually: application.calculationMode === "Manual",
    datesLateBy: datesLateBy(),
    decimalMark: application.decimalSeparator === "," ? "," : ".",
  };
}
