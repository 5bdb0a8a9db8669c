import {
  type Appearance,
  type Area,
  type Block,
  type BlockChart,
  freeName,
  LOOKS,
  ownSheetKind,
  POINTS_PER_CHARACTER,
  type Span,
} from "../../cells";
import { rangeOf, sheetOf } from "./batch";
import { tablesIn } from "./tables";

/** A copy may keep this name, so a chart is ours to delete only if it also starts inside our report. */
const CHART_NAME = "JELS chart";

type RangeAt = (span: Span) => Excel.Range;

function within(context: Excel.RequestContext, area: Area): RangeAt {
  return (span) =>
    rangeOf(context, { ...span, sheet: area.sheet, top: area.top + span.top, left: area.left + span.left });
}

function applyLook(range: Excel.Range, { bold, size, color, fill, wrap, alignRight, merge }: Appearance): void {
  const { format } = range;
  if (bold) format.font.bold = true;
  if (size) format.font.size = size;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
  if (alignRight) format.horizontalAlignment = "Right";
  if (merge) range.merge(true);
  if (wrap) format.wrapText = true;
}

/** Excel guesses series from a wider source range, differently on each platform, so it is given one column only. */
function addChart(sheet: Excel.Worksheet, description: BlockChart, at: RangeAt): void {
  const { title, xTitle, yTitle, yMinimum, yMaximum, series, position, hasDots } = description;
  const chart = sheet.charts.add(hasDots ? "XYScatterLines" : "XYScatterLinesNoMarkers", at(series[0].y), "Columns");
  chart.name = CHART_NAME;
  series.forEach(({ name, color, x, y }, index) => {
    const line = index === 0 ? chart.series.getItemAt(0) : chart.series.add(name);
    line.name = name;
    line.setXAxisValues(at(x));
    line.setValues(at(y));
    line.format.line.color = color;
    if (hasDots) line.markerBackgroundColor = line.markerForegroundColor = color;
  });
  chart.title.text = title;
  chart.legend.position = "Bottom";
  chart.axes.categoryAxis.title.text = xTitle;
  chart.axes.categoryAxis.numberFormat = "#,##0";
  chart.axes.valueAxis.title.text = yTitle;
  chart.axes.valueAxis.numberFormat = "#,##0";
  chart.axes.valueAxis.minimum = yMinimum;
  if (yMaximum) chart.axes.valueAxis.maximum = yMaximum;
  const { top, left, height, width } = position;
  chart.setPosition(
    at({ top, left, height: 1, width: 1 }),
    at({ top: top + height - 1, left: left + width - 1, height: 1, width: 1 }),
  );
}

/** A chart that Excel refuses part-way would mislead, and without its name or place could never be replaced. */
async function drawCharts(context: Excel.RequestContext, area: Area, charts: readonly BlockChart[]): Promise<void> {
  const allCharts = async (): Promise<Excel.Chart[]> => {
    const collection = sheetOf(context, area).charts.load("items/id");
    await context.sync();
    return collection.items;
  };
  const earlier = (await allCharts()).map(({ id }) => id);
  try {
    for (const chart of charts) addChart(sheetOf(context, area), chart, within(context, area));
    await context.sync();
  } catch (error) {
    for (const chart of await allCharts()) if (!earlier.includes(chart.id)) chart.delete();
    await context.sync();
    throw error;
  }
}

export async function decorate(context: Excel.RequestContext, area: Area, block: Block): Promise<void> {
  const sheet = sheetOf(context, area);
  const at = within(context, area);
  const formatOf = (left: number): Excel.RangeFormat => at({ top: 0, left, height: 1, width: 1 }).format;
  const columns = block.columnWidths.map((_, left) => formatOf(left).load("columnWidth"));
  const { tables, names } = context.workbook;
  tables.load("items/name");
  names.load("items/name");
  await context.sync();
  const { filter } = block;
  const [kept] = filter ? await tablesIn(context, { ...area, top: area.top + filter.top, height: 1 }) : [];

  // The columns may hold the user's cells further up or down, so they are only ever widened.
  columns.forEach((format, index) => {
    const width = block.columnWidths[index] * POINTS_PER_CHARACTER;
    if (format.columnWidth < width) formatOf(index).columnWidth = width;
  });
  if (filter && !kept) {
    const table = sheet.tables.add(at(filter), true);
    const taken = [...tables.items, ...names.items].map(({ name }) => name);
    table.name = freeName(`JELS_${area.sheet.replace(/^JELS |\W/g, "")}`, taken, (number) => `_${number}`);
    table.style = "TableStyleLight1";
  }
  if (filter) sheet.freezePanes.freezeRows(area.top + filter.top + 1);
  for (const { look, ...span } of block.stylings) if (look) applyLook(at(span), LOOKS[look]);
  for (const [top, points] of block.rowHeights ?? []) {
    at({ top, left: 0, height: 1, width: 1 }).format.rowHeight = points;
  }
  if (block.hidesGridlines) sheet.showGridlines = false;
  await context.sync();
  if (block.charts?.length) await drawCharts(context, area, block.charts);
}

export async function setUpPages(
  context: Excel.RequestContext,
  area: Area,
  { printArea, filter, isDocument, pageBreaks = [] }: Block,
): Promise<void> {
  if (!printArea) return;
  const { pageLayout, horizontalPageBreaks } = sheetOf(context, area);
  const at = within(context, area);
  pageLayout.setPrintArea(at(printArea));
  pageLayout.orientation = isDocument ? "Portrait" : "Landscape";
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  if (filter) pageLayout.setPrintTitleRows(`$${area.top + filter.top + 1}:$${area.top + filter.top + 1}`);
  horizontalPageBreaks.removePageBreaks();
  for (const top of pageBreaks) horizontalPageBreaks.add(at({ top, left: 0, height: 1, width: 1 }));
  await context.sync();
}

export async function clear(context: Excel.RequestContext, area: Area): Promise<void> {
  const sheet = sheetOf(context, area);
  const charts = sheet.charts.load("items/name,items/top,items/left");
  const frame = rangeOf(context, area).load("top,left,height,width");
  const corner = rangeOf(context, { ...area, height: 1, width: 1 }).load("values");
  const [listed] = await tablesIn(context, area);
  // Writing under a filter misplaces rows.
  listed?.table.clearFilters();
  const isInside = ({ top, left }: Excel.Chart): boolean =>
    top >= frame.top && top < frame.top + frame.height && left >= frame.left && left < frame.left + frame.width;
  for (const chart of ownSheetKind(corner.values[0][0]) === "report" ? charts.items : []) {
    if (chart.name === CHART_NAME && isInside(chart)) chart.delete();
  }
  rangeOf(context, area).unmerge();
  rangeOf(context, area).clear("Formats");
  // Excel renames a table's column when its heading is emptied.
  const end = area.top + area.height;
  const headingRow = listed && listed.area.top >= area.top ? listed.area.top : end;
  for (const [top, bottom] of [
    [area.top, headingRow],
    [headingRow + 1, end],
  ]) {
    if (bottom > top) rangeOf(context, { ...area, top, height: bottom - top }).clear("All");
  }
  await context.sync();
}
