import { historyAmong, says } from "../../../language";
import type { Grid } from "../../detect/grid";
import { type Header, nextFilledRow } from "../../detect/header";
import { datesOfHeadings, isPlaced, lastMonthOf, periodHeadings } from "../../load/period-dates";
import { oldestFirst, type TableColumns } from "../../mapping/columns";
import type { Findings } from "../../mapping/findings";

/** One row of demand under a run of periods is a lone problem's history. */
export function loneHistory(grid: Grid, header: Header, columns: TableColumns, found: Findings): boolean {
  const { columns: periods, period } = columns.history!;
  const rows: number[] = [];
  for (
    let row = nextFilledRow(grid, header.firstDataRow - 1, periods[0], periods[0]);
    periods.some((column) => grid.isValue(row, column));
    row++
  ) {
    rows.push(row);
  }
  const labelColumn = periods[0] - 1;
  const isDemand = (row: number): boolean => {
    return grid.meaning(row, labelColumn)?.key === "demand";
  };
  // Months down and years across are one history, and so are years down and months across.
  const down = historyAmong(rows.map((row) => grid.cell(row, labelColumn)));
  if (down?.period && down.indexes.length >= rows.length - 2 && (down.period === "year") !== (period === "year")) {
    const [lines, across] = [
      oldestFirst({ ...down, columns: down.indexes.map((index) => rows[index]) }),
      oldestFirst(columns.history!),
    ];
    const sources =
      period === "year"
        ? across.flatMap((column) => lines.map((row) => grid.source(row, column)))
        : lines.flatMap((row) => across.map((column) => grid.source(row, column)));
    const titles = [grid.sheet.name, ...[0, 1, 2].map((up) => grid.text(header.row - up, labelColumn))];
    found.histories.push({
      period: period === "year" ? down.period : period,
      sources,
      isUnlabelled: !titles.some((title) => says(title, "selling")),
    });
    for (const row of [header.row, ...rows]) grid.claim(row, labelColumn, periods[periods.length - 1]);
    return true;
  }
  const labelled = rows.filter(isDemand);
  const isUnlabelled =
    rows.length === 1 &&
    (grid.text(rows[0], labelColumn) === undefined || grid.meaning(header.row, labelColumn)?.key === "demand");
  const chosen = labelled.length > 0 ? labelled : isUnlabelled ? rows : [];
  for (const row of chosen) {
    const sources = oldestFirst(columns.history!).map((column) => grid.source(row, column));
    const headings = periodHeadings({ columns, header });
    found.histories.push({
      period,
      sources,
      dates: datesOfHeadings(headings, period),
      lastMonth: lastMonthOf(headings),
      isForecast: isPlaced(undefined, headings[0]) && says(grid.text(row, labelColumn) ?? "", "requirements"),
    });
    grid.claim(row, labelColumn, periods[periods.length - 1]);
  }
  if (chosen.length > 0) grid.claim(header.row, labelColumn, periods[periods.length - 1]);
  return chosen.length > 0;
}
