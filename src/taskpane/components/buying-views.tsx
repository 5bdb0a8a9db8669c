import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { rankedQuotes } from "../../analysis";
import type { Answer, LimitsMet } from "../../planning";
import {
  acrossItemsSentences,
  type LineChart,
  quotesTable,
  sharedOrdersOf,
  sharedOrdersTable,
  steadyFillRate,
  tradeOffCharts,
} from "../../reports";
import { LinePlot } from "../charts/line-plot";
import { useServices } from "../context";
import { DataTable, Notes } from "./common";

export function QuotesView({ answer }: { answer: Answer }): VNode {
  const table = quotesTable(rankedQuotes(answer));
  return (
    <>
      <DataTable table={table} columns={["Supplier", "Unit price", "Gap", "Price to win"]} />
      <p class="hint">
        The gap is what a quote costs a year above the cheapest, with purchases, stock and freight. Each is priced as if
        the item were ordered alone.
      </p>
      <Notes notes={table.rows.flatMap((row) => (row.at(-1) ? `${row[1]}: ${row.at(-1)}` : []))} />
    </>
  );
}

export function SharedOrdersView({ answers }: { answers: readonly Answer[] }): VNode {
  return (
    <>
      <p>{acrossItemsSentences(answers)[0]}</p>
      <DataTable
        table={sharedOrdersTable(sharedOrdersOf(answers))}
        columns={["Supplier", "Location", "Items", "Order cycle", "Saving"]}
      />
      <p class="hint">The cycle is in days, and the saving is a year's. JELS Plan has each item's own cycle.</p>
    </>
  );
}

export function LimitsView({ answers, limits }: { answers: readonly Answer[]; limits: LimitsMet }): VNode {
  const { run } = useServices();
  const [drawn, setDrawn] = useState<{ of: LimitsMet; charts: LineChart[]; note?: string } | undefined>(undefined);
  const draw = (): void =>
    run(async (job) => {
      const tried = await job.follow(limits.tradeOffs());
      setDrawn({ of: limits, charts: tradeOffCharts(limits, tried), note: steadyFillRate(limits, tried) });
    });
  useEffect(draw, [limits]);
  return (
    <>
      <p>{acrossItemsSentences(answers).at(-1)}</p>
      {drawn?.of === limits ? (
        drawn.charts.map((chart) => (
          <LinePlot
            key={chart.title}
            chart={chart}
            caption="Each point is the best plan for all items within that limit. The ring marks yours."
          />
        ))
      ) : (
        <button type="button" onClick={draw}>
          Draw the chart
        </button>
      )}
      {drawn?.of === limits && drawn.note && <p>{drawn.note}</p>}
    </>
  );
}
