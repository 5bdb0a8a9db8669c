import { largest, listItem, study } from "../analysis";
import type { Block, Sheet } from "../cells";
import { isCatalogue } from "../data";
import type { Dataset } from "../import";
import type { HistoryVerdict, Planned } from "../planning";
import { itemOf } from "../problems";
import { CatalogueResults, reportBlock, resultSheet, SHEET_NAMES } from "../reports";
import { withBasis } from "./asked-sheets";
import { reviewed } from "./review-sheets";

export interface WantedSheets {
  withReport: boolean;
  withLevels: boolean;
  /** For purchase orders: the sheets to take addresses and codes from. */
  ordersFrom?: readonly Sheet[];
}

/** All the results as named sheets, for a file. A catalogue's report ends with its dearest item. */
export function resultSheets(
  answers: readonly Planned[],
  data: Dataset,
  verdict: HistoryVerdict | undefined,
  { withReport, withLevels, ordersFrom }: WantedSheets,
): { name: string; block: Block }[] {
  const catalogue = isCatalogue(data) ? new CatalogueResults(data, withLevels) : undefined;
  if (catalogue) answers.forEach((answer, index) => catalogue.add(listItem(answer, index)));
  const solved = { answers, dataset: data };
  const sheets = [
    ...(reviewed(solved, ordersFrom)?.sheets ?? []),
    ...(catalogue?.sheets(verdict) ?? [resultSheet(answers[0])]),
  ];
  const list = withReport ? catalogue?.workingList() : undefined;
  const shown = answers[(list && largest(list, "cost")[0]?.index) ?? 0];
  if (withReport && shown.solution) {
    const studied = study(itemOf(data, shown.index, shown.allotment), { ...shown, solution: shown.solution });
    sheets.push(withBasis({ kind: "report", block: reportBlock({ ...studied, data, verdict, list }) }, solved));
  }
  return sheets.map(({ kind, block }) => ({ name: SHEET_NAMES[kind], block }));
}
