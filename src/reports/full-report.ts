import { totalSaving } from "../analysis";
import type { Block, Span } from "../cells";
import type { Answer } from "../planning";
import { BlockBuilder } from "./block-builder";
import { chartTable, costChart } from "./charts";
import { comparedInFull, savingsTable, withTotalRow } from "./comparison";
import { costsTable } from "./costs-report";
import { addCataloguePage, addItemPage, PAGE_COLUMNS, type ReportRequest } from "./first-page";
import { inBuyersTerms, isBuyerAlone, withSharedCost } from "./for-reading";
import { inputLines, linesTable } from "./inputs-report";
import { withDecidingCost } from "./key-figures";
import { nativeChart } from "./native-chart";
import { ResultTable } from "./results";
import { driversTable, sensitivityTable, sweepLevelsTable } from "./sensitivity";
import { pickColumns, type Table, withoutEmptyColumns } from "./table";

const DECISION = ["Level (j)", "Order quantity (Q)", "Reorder point (R)", "Deliveries (m)", "Total cost (ITC)"];
const LEAST_COLUMN = 12;
const WIDEST_COLUMN = 26;
const CHART_ROWS = 19;
const MOST_RANKED = 25;

function addTable(builder: BlockBuilder, table: Table, wanted?: readonly string[]): Span {
  builder.section().text(table.title, "section");
  return builder.table(wanted ? withoutEmptyColumns(pickColumns(table, wanted)) : table);
}

/** A table of one item's plans, with only what applies to it. */
function addPlans(builder: BlockBuilder, answer: Answer, table: Table, wanted: readonly string[]): void {
  const named = isBuyerAlone([answer])
    ? wanted.map((heading) => (heading === "Level (j)" ? "Unit price" : heading))
    : wanted;
  addTable(builder, withoutEmptyColumns(inBuyersTerms(pickColumns(table, [...new Set(named)]), [answer])));
}

function addSweeps(builder: BlockBuilder, { sweeps, answer }: ReportRequest, outlay: string[]): void {
  for (const each of sweeps) {
    const table = withSharedCost(sensitivityTable(each), (row) => each.trials[row].answer.solution);
    addPlans(builder, answer, table, ["Value", ...DECISION, ...outlay, "Non-integrated cost", "Saving %", "Status"]);
    if (table.marked?.length) builder.text("Highlighted: the best level changes.", "caption");
    const faults = each.trials.flatMap(({ value, answer: tried }) =>
      tried.faults.map(({ message }) => `At ${value}: ${message}`),
    );
    for (const fault of faults) builder.paragraph(fault);
    if (each.key === "truckCapacity") {
      addPlans(builder, answer, sweepLevelsTable(each), [
        "Value",
        ...DECISION,
        ...outlay,
        "Shipment weight",
        "Truck",
        "Status",
      ]);
    }
  }
}

/** The whole analysis of one item, one landscape page wide. */
export function reportBlock(request: ReportRequest): Block {
  const { item, answer, list, comparison, drivers, curves } = request;
  const { solution } = answer;
  const catalogue = list?.map(({ ranked }) => ranked);
  const outlay = solution.problem.objective === "buyer" ? ["Buyer cost + purchases"] : [];
  const builder = new BlockBuilder(true);
  if (list) {
    addCataloguePage(builder, list, request);
    builder.section(true).text("One item in detail", "section");
  }
  addItemPage(builder, request);

  builder.section(!list);
  const levels = withSharedCost(ResultTable.levels(false).add([answer]), () => solution);
  addPlans(builder, answer, withDecidingCost(levels, solution.problem), [
    "Level (j)",
    "From",
    "Unit price",
    ...DECISION.slice(1),
    ...(outlay.length > 0 ? outlay : ["Purchases"]),
    "Status",
  ]);

  const chartsTop = builder.section().height;
  builder.gap(CHART_ROWS);
  addPlans(builder, answer, withDecidingCost(comparedInFull(comparison), solution.problem), [
    "Plan",
    ...DECISION,
    "Buyer cost + purchases",
    "Saving",
    "Saving %",
    "Status",
  ]);
  builder.text("Saving is what the highlighted plan saves against each other plan.", "caption");
  addTable(builder, inBuyersTerms(costsTable(answer), [answer]));
  addTable(builder, driversTable(drivers));
  addSweeps(builder, request, outlay);
  const total = catalogue && totalSaving(catalogue);
  if (total) {
    const ranking = savingsTable(catalogue);
    const title =
      ranking.title + (catalogue.length > MOST_RANKED ? `: the top ${MOST_RANKED}, and the total of all items` : "");
    addTable(
      builder,
      inBuyersTerms(
        withTotalRow({ ...ranking, title, rows: ranking.rows.slice(0, MOST_RANKED) }, total),
        catalogue.map((each) => each.answer),
      ),
      ranking.columns.slice(0, -1).map(({ heading }) => heading),
    );
  }
  addTable(builder, linesTable(inputLines(item)));

  const charts = curves.map(costChart);
  const printArea = { top: 0, left: 0, height: builder.height, width: PAGE_COLUMNS };
  const width = charts.length > 1 ? PAGE_COLUMNS / 2 : PAGE_COLUMNS - 3;
  charts.forEach((chart, index) => {
    const data = addTable(builder, { ...chartTable(chart), title: `Chart data: ${chart.title.toLowerCase()}` });
    builder.charts.push(nativeChart(chart, data, { top: chartsTop, left: index * width, height: CHART_ROWS, width }));
  });
  const fit = (widths: number[]): number[] =>
    Array.from({ length: Math.max(PAGE_COLUMNS, widths.length) }, (_, column) =>
      Math.max(LEAST_COLUMN, Math.min(widths[column] ?? 0, WIDEST_COLUMN)),
    );
  return builder.finish("report", { printArea, hidesGridlines: true }, fit);
}
