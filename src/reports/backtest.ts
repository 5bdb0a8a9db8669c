import { type Backtest, fillRateIn, type Policy } from "../analysis";
import { type Block, dayText, type Value } from "../cells";
import { backtestNotes, backtestVerdict } from "./backtest-words";
import { BlockBuilder } from "./block-builder";
import { chartTable, type LineChart } from "./charts";
import { nativeChart } from "./native-chart";
import { type Column, headings, pickColumns, type Table, withoutEmptyColumns } from "./table";

const COLUMNS: Column[] = [
  { heading: "Policy", format: "text" },
  { heading: "Fill rate", format: "percent" },
  { heading: "Stock value", format: "whole" },
  { heading: "Orders", format: "whole" },
  { heading: "Cost", format: "whole" },
  { heading: "Holding", format: "whole" },
  { heading: "Ordering", format: "whole" },
  { heading: "Freight", format: "whole" },
  { heading: "Above lowest price", format: "whole" },
  { heading: "Shortage", format: "whole" },
  { heading: "Average stock", format: "tenths" },
  { heading: "Shipments", format: "whole" },
];

const COLORS: Record<Policy, number> = { JELS: 0, Current: 1, Bought: 2, Rule: 3 };
const CHART_ROWS = 19;
const PAGE_COLUMNS = 9;

function isPriced({ results }: Backtest): boolean {
  return results.some(({ score }) => score.stockValue > 0);
}

/** A row for each policy. Its columns never change. */
export function backtestTable(backtest: Backtest): Table {
  const rows = backtest.results.map(({ policy, score }): Value[] => [
    policy,
    fillRateIn(score),
    isPriced(backtest) ? score.stockValue : null,
    ...[score.orders, score.cost, score.holding, score.ordering, score.freight, score.prices, score.shortage],
    ...[score.stock, score.shipments],
  ]);
  return { title: "Backtest. Stock is a mean, and Orders counts lines.", columns: COLUMNS, rows };
}

/** Without the costs that no policy had. */
export function shortBacktestTable(backtest: Backtest): Table {
  const table = backtestTable(backtest);
  const isNeeded = (heading: string, at: number): boolean =>
    heading === "Average stock"
      ? !isPriced(backtest)
      : heading === "Shipments"
        ? backtest.entrants.some(({ usual }) => usual.supplier.isNamed)
        : /^(Fill rate|Orders|Cost)$/.test(heading) || table.rows.some((row) => row[at]);
  return pickColumns(table, headings(table).filter(isNeeded));
}

export function backtestChart(backtest: Backtest): LineChart {
  const { reviews, step, isDated } = backtest.timetable;
  const key = isPriced(backtest) ? "stockValue" : "stock";
  return {
    title: "Stock under each policy",
    xTitle: `${step === "week" ? "Weeks" : "Months"} from ${isDated ? dayText(reviews[0].day) : "the start"}`,
    yTitle: key === "stock" ? "Units in stock" : "Stock value",
    x: backtest.results[0].score.levels.map((_, at) => at),
    series: backtest.results.map(({ policy, score }) => ({
      name: policy,
      color: COLORS[policy],
      values: score.levels.map((level) => level[key]),
    })),
  };
}

/** Those of which JELS left most unfilled come first. */
function itemsTable(backtest: Backtest): Table {
  const { entrants, results } = backtest;
  const [stock, key] = isPriced(backtest) ? (["Stock value", "stockValue"] as const) : (["Stock", "stock"] as const);
  const forEach = (heading: string, format: Column["format"]): Column[] =>
    results.map(({ policy }) => ({ heading: `${heading}: ${policy}`, format }));
  const ours = results[0].score.items;
  const rows = [...entrants.keys()]
    .sort((one, other) => ours[other].short - ours[one].short)
    .map((at): Value[] => {
      const figures = results.map(({ score }) => score.items[at]);
      return [
        entrants[at].name,
        entrants[at].location ?? null,
        ours[at].demand,
        ...figures.map((each) => (each.demand > 0 ? fillRateIn(each) : null)),
        ...figures.map((each) => each[key]),
        ...figures.map((each) => each.orders),
      ];
    });
  const columns: Column[] = [
    { heading: "Item", format: "text" },
    { heading: "Location", format: "text" },
    { heading: "Demand", format: "whole" },
    ...forEach("Fill rate", "percent"),
    ...forEach(stock, "whole"),
    ...forEach("Orders", "whole"),
  ];
  return withoutEmptyColumns({ title: "By item, with JELS's largest shortages first", columns, rows });
}

/** The sheet JELS Backtest. Its first page has the verdict, the table, the chart and the notes. */
export function backtestBlock(backtest: Backtest): Block {
  const { headline, sentences, cautions } = backtestVerdict(backtest);
  const [table, chart] = [shortBacktestTable(backtest), backtestChart(backtest)];
  const width = Math.max(PAGE_COLUMNS, table.columns.length);
  const builder = new BlockBuilder(true).text("Backtest", "title").paragraph(headline, "section");
  for (const sentence of [...sentences, ...cautions]) builder.paragraph(sentence);
  builder.gap().table(table);
  const top = builder.text("Stock is a mean, and Orders counts lines.", "caption").height;
  builder.gap(CHART_ROWS).section().text("How it was played", "section");
  for (const note of backtestNotes(backtest)) builder.paragraph(note);
  const printArea = { top: 0, left: 0, height: builder.height, width };
  const add = (each: Table): ReturnType<BlockBuilder["table"]> =>
    builder.section().text(each.title, "section").table(each);
  if (backtest.entrants.length > 1) add(itemsTable(backtest));
  const { columns, rows } = chartTable(chart);
  const data = add({ title: "Chart data", columns: columns.map((each) => ({ ...each, format: "whole" })), rows });
  builder.charts.push({ ...nativeChart(chart, data, { top, left: 0, height: CHART_ROWS, width }), yMinimum: 0 });
  const fit = (widths: number[]): number[] =>
    Array.from({ length: Math.max(width, widths.length) }, (_, column) => Math.max(12, widths[column] ?? 0));
  return builder.finish("backtest", { printArea, hidesGridlines: true }, fit);
}
