import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { curveOfPlan, type Sweep } from "../../analysis";
import { faultSummary } from "../../planning";
import { type Item, itemOf } from "../../problems";
import {
  costChart,
  display,
  isBuyerAlone,
  type ReportRequest,
  ResultTable,
  stockChart,
  whyNotLowest,
  withSharedCost,
} from "../../reports";
import type { Outcome } from "../../workbook";
import { LinePlot } from "../charts/line-plot";
import { onDemand } from "../on-demand";
import { LimitsView, QuotesView, SharedOrdersView } from "./buying-views";
import { DataTable } from "./common";
import { Comparison, Savings, WhoPays } from "./cost-views";
import { ForecastView } from "./forecast-view";
import { ReportButton } from "./report-button";
import { ScheduleButton, ScheduleView } from "./schedule-view";
import { Drivers, type SweepChoice, sweepFor, SweepView } from "./sensitivity-views";
import { SimulationView } from "./simulation-view";

const BacktestView = onDemand(async () => (await import("./backtest-view")).BacktestView);

const VIEWS = {
  schedule: "Stock and orders ahead",
  compare: "Compare plans",
  forecast: "Forecast",
  backtest: "Backtest",
  savings: "Savings by item",
  quotes: "Quotes compared",
  shared: "Shared orders",
  limits: "Budget and space",
  levels: "Price levels",
  costs: "Who pays what",
  quantity: "Cost against order quantity",
  deliveries: "Cost against deliveries",
  drivers: "What moves the cost most",
  sweep: "Vary one input",
  stock: "Stock over time",
  simulation: "Promised and achieved",
};
type View = keyof typeof VIEWS;

interface ViewProps {
  view: View;
  outcome: Outcome;
  item: Item;
  answer: ReportRequest["answer"] & { index: number };
  choice: SweepChoice;
  onChoice: (choice: SweepChoice) => void;
}

function ViewBody({ view, outcome, item, answer, choice, onChoice }: ViewProps): VNode {
  const { solution } = answer;
  const chart = useMemo(
    () =>
      view === "stock"
        ? stockChart(solution, item.given.calendar.daysPerYear)
        : view === "quantity" || view === "deliveries"
          ? costChart(curveOfPlan(answer, view === "quantity" ? "Q" : "m"))
          : undefined,
    [view, solution],
  );
  if (chart) {
    const captions: Partial<Record<View, string>> = {
      quantity: [
        answer.shared
          ? "The dots are this item on each shared order, on every second one, and so on, with its present part of their cost."
          : `Each line is one price, and the green one is best. Each has the best reorder point${solution.problem.supplier ? " and deliveries" : ""} for each quantity.`,
        "The ring marks the plan.",
        whyNotLowest(chart, solution) ?? "",
      ].join(" "),
      deliveries:
        "Each point has the best order quantity for that many deliveries. A line is missing where that quantity falls outside its level.",
      stock: solution.problem.supplier
        ? "Expected stock on hand. The buyer's never falls below its safety stock; the supplier's builds up during a production run."
        : "Expected stock on hand, which never falls below the safety stock.",
    };
    return <LinePlot chart={chart} caption={captions[view]!} />;
  }
  if (view === "schedule") {
    return (
      <>
        <ScheduleView outcome={outcome} chosen={answer.index} />
        <ScheduleButton outcome={outcome} />
      </>
    );
  }
  if (view === "backtest") return <BacktestView outcome={outcome} />;
  if (view === "forecast") return <ForecastView outcome={outcome} chosen={answer.index} />;
  if (view === "savings") return <Savings items={outcome.list?.map(({ ranked }) => ranked) ?? []} />;
  if (view === "simulation") return <SimulationView outcome={outcome} item={item} answer={answer} />;
  if (view === "quotes") return <QuotesView answer={answer} />;
  if (view === "shared") return <SharedOrdersView answers={outcome.answers} />;
  if (view === "limits") return <LimitsView answers={outcome.answers} limits={answer.limits!} />;
  if (view === "costs") return <WhoPays answer={answer} />;
  if (view === "drivers") return <Drivers item={item} />;
  if (view === "sweep") return <SweepView item={item} choice={choice} onChoice={onChoice} />;
  if (view === "compare") return <Comparison answer={answer} />;
  const cost = solution.problem.objective === "joint" ? "Total cost (ITC)" : "Buyer cost + purchases";
  const table = withSharedCost(ResultTable.levels(false).add([answer]), () => solution);
  const isAlone = isBuyerAlone([answer]);
  return (
    <>
      <DataTable table={table} columns={[isAlone ? "From" : "Level (j)", "Unit price", "Order quantity (Q)", cost]} />
      <ul class="notes">
        {solution.rows.map(
          ({ level, obstacle }) =>
            obstacle && (
              <li
                key={level.index}
              >{`${isAlone ? `The price of ${display(level.unitPrice, "price")}` : `Level ${level.index}`} cannot win: ${obstacle.replace(/^[^Q]/, (letter) => letter.toLowerCase())}.`}</li>
            ),
        )}
      </ul>
    </>
  );
}

export function Analysis({ outcome, chosen }: { outcome: Outcome; chosen: number }): VNode {
  const [wanted, setView] = useState<View>("schedule");
  const [choice, setChoice] = useState<SweepChoice>({ key: "demand", values: "" });
  const item = useMemo(() => itemOf(outcome.dataset, chosen, outcome.answers[chosen].allotment), [outcome, chosen]);
  const { solution } = outcome.answers[chosen];
  const hasForecast = item.ahead ?? item.given.inputs.layer.readings.get("demand")?.series;
  if (!solution) {
    return (
      <>
        <p class={outcome.answers[chosen].isIdle ? "card" : "card problem"}>{faultSummary(outcome.answers[chosen])}</p>
        {hasForecast && <ForecastView outcome={outcome} chosen={chosen} />}
      </>
    );
  }

  const answer = { ...outcome.answers[chosen], solution };
  const needs: Partial<Record<View, unknown>> = {
    schedule: answer.line?.supply,
    forecast: hasForecast,
    backtest: item.given.reading("demand")?.series ?? item.given.inputs.layer.readings.get("demandDeviation")?.series,
    savings: outcome.list,
    deliveries: solution.problem.supplier,
    quotes: answer.quotes,
    shared: outcome.answers.find(({ shared }) => shared),
    limits: answer.limits,
  };
  const applies = (name: View): boolean => !(name in needs) || needs[name] !== undefined;
  const view = applies(wanted) ? wanted : "compare";
  return (
    <>
      <div class="row">
        <label class="field wide">
          Show
          <select value={view} onChange={(event) => setView(event.currentTarget.value as View)}>
            {(Object.keys(VIEWS) as View[]).filter(applies).map((name) => (
              <option key={name} value={name}>
                {VIEWS[name]}
              </option>
            ))}
          </select>
        </label>
      </div>
      <ViewBody view={view} outcome={outcome} item={item} answer={answer} choice={choice} onChoice={setChoice} />
      <ReportButton
        outcome={outcome}
        chosen={chosen}
        sweepOf={view === "sweep" ? (each): Sweep => sweepFor(each, choice) : undefined}
      />
    </>
  );
}
