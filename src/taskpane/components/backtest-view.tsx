import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Backtest, backtest, type Refusal } from "../../analysis";
import type { Data } from "../../data";
import { backtestBlock, backtestChart, backtestNotes, backtestVerdict, shortBacktestTable } from "../../reports";
import { type Outcome, refuseIfChanged, writeAsked } from "../../workbook";
import { LinePlot } from "../charts/line-plot";
import { useServices } from "../context";
import { DataTable, Notes, Section } from "./common";

/** It takes long, so it is kept while the user looks at other views. */
const finishedOn = new WeakMap<Data, Backtest | Refusal>();

function Result({ outcome, result }: { outcome: Outcome; result: Backtest }): VNode {
  const { workbook, run } = useServices();
  const { headline, sentences, cautions, isWarning } = backtestVerdict(result);
  const chart = useMemo(() => backtestChart(result), [result]);
  const table = shortBacktestTable(result);
  const write = (): void =>
    run(async (job) => {
      await refuseIfChanged(workbook, outcome, "backtest");
      const sheet = { kind: "backtest", block: backtestBlock(result) } as const;
      const { area, note } = await writeAsked(workbook, outcome, [sheet], job);
      return `The backtest is on the sheet ${area.sheet}. ${note ?? ""}`;
    });
  return (
    <>
      <section class={isWarning ? "card caution" : "card"}>
        <h2>{headline}</h2>
        {[...sentences, ...cautions].map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </section>
      <DataTable table={table} columns={["Policy", "Fill rate", "Stock value", "Average stock", "Orders", "Cost"]} />
      <LinePlot chart={chart} caption="The stock on hand at each review. The green line is JELS." />
      <Section title="What the cost is made of">
        <DataTable
          table={{ ...table, title: "What the cost is made of" }}
          columns={["Policy", "Holding", "Ordering", "Freight", "Above lowest price", "Shortage"]}
        />
      </Section>
      <Section title="How it was played">
        <Notes notes={backtestNotes(result)} />
      </Section>
      <div class="row">
        <button type="button" onClick={write}>
          Write backtest
        </button>
      </div>
    </>
  );
}

/** The last year under JELS, beside the planner's own ways of ordering. It is of all the items. */
export function BacktestView({ outcome }: { outcome: Outcome }): VNode {
  const { run } = useServices();
  const { dataset } = outcome;
  const [, setFinished] = useState<Data | undefined>(undefined);
  const result = finishedOn.get(dataset);
  const start = (): void =>
    run(async (job) => {
      finishedOn.set(dataset, await job.follow(backtest(dataset)));
      setFinished(dataset);
    });
  // Only on being opened: a later solve should not wait for another.
  useEffect(() => void (result ?? start()), []);
  if (result) {
    return "refusal" in result ? <p class="card">{result.refusal}</p> : <Result outcome={outcome} result={result} />;
  }
  return (
    <>
      <p>JELS plays the last year of your sales, planning again each week with only what was known then.</p>
      <div class="row">
        <button type="button" onClick={start}>
          Run backtest
        </button>
      </div>
    </>
  );
}
