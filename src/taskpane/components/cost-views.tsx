import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { compared, type RankedItem, totalSaving } from "../../analysis";
import {
  comparedInFull,
  COMPONENTS,
  display,
  fairDealText,
  headings,
  isBuyerAlone,
  money,
  type ReportRequest,
  savingsTable,
  withTotalRow,
} from "../../reports";
import { Bars } from "../charts/bars";
import { DataTable, Facts } from "./common";

type Props = Pick<ReportRequest, "answer">;

const MOST_RANKED = 25;

const PLAN_MEANINGS: Record<string, string> = {
  Integrated: "Buyer and supplier plan together.",
  "Non-integrated": "Each minds its own cost; the level with the lowest sum is kept.",
  "Buyer alone": "The buyer minds its own cost, purchases included.",
  Current: "What you do today.",
};

export function WhoPays({ answer: { solution } }: Props): VNode {
  const { costs, buyerCost, supplierCost, totalCost, purchases } = solution.best.plan;
  const { supplier, together } = solution.problem;
  const share = together?.share ?? 0;
  const parts = COMPONENTS.filter(({ party }) => supplier || party === "Buyer");
  const bars = parts.map(({ key, name, party }) => ({
    label: name,
    values: party === "Buyer" ? [costs[key], null] : [null, costs[key]],
  }));
  if (share > 0) bars.push({ label: "Shared orders", values: [share, null] });
  const totals: [string, number][] = [
    ["Buyer cost", buyerCost + share],
    ["Supplier cost", supplierCost],
    ["Together", supplier ? totalCost + share : 0],
    ["Purchases, paid by the buyer", purchases],
  ];
  return (
    <>
      <Bars axisTitle="Cost a year" series={supplier ? ["Buyer pays", "Supplier pays"] : ["Buyer pays"]} bars={bars} />
      <Facts facts={totals.filter(([, cost]) => cost > 0).map(([name, cost]) => [name, money(cost)])} />
    </>
  );
}

export function Comparison({ answer }: Props): VNode {
  const { solution } = answer;
  const { supplier, objective, current } = solution.problem;
  const table = useMemo(() => comparedInFull(compared(answer)), [solution]);
  const { deal } = answer;
  const isAlone = isBuyerAlone([answer]);
  const cards = table.rows.map((row, index) => {
    const column = (heading: string): number => headings(table).indexOf(heading);
    const text = (heading: string): string => display(row[column(heading)], table.columns[column(heading)].format);
    if (!text("Order quantity (Q)")) return null;
    const isBest = table.best!.includes(index);
    const extra = row[column("Saving")] as number | null;
    const costs: [string, string][] = [
      [isAlone ? "Cost a year, with purchases" : "Buyer's cost, with purchases", text("Buyer cost + purchases")],
      ["Joint cost, without purchases", supplier || objective === "joint" ? text("Total cost (ITC)") : ""],
    ];
    const facts: [string, string][] = [
      ...(objective === "joint" ? costs.reverse() : costs),
      ["Order quantity", text("Order quantity (Q)")],
      ["Unit price", text("Unit price")],
      ["Reorder point", text("Reorder point (R)")],
      ["Deliveries per run", supplier ? text("Deliveries (m)") : ""],
      [
        `Best plan saves${objective === "joint" ? ", jointly" : ""}`,
        isBest || extra === null ? "" : `${text("Saving")} (${text("Saving %")})`,
      ],
    ];
    const caveats = text("Plan") === "Current" ? text("Notes").replace(/^Saving is.*?\.( |$)/, "") : "";
    return (
      <section key={index} class={isBest ? "card answer" : "card"}>
        <h2>
          {isAlone && isBest ? "This plan" : text("Plan")}
          {isBest && " (best)"}
        </h2>
        <p class="hint">{`${isAlone && isBest ? "Your least cost, purchases included." : PLAN_MEANINGS[text("Plan")]} ${caveats}`}</p>
        <Facts facts={facts.filter(([, value]) => value !== "")} />
      </section>
    );
  });
  return (
    <>
      {cards}
      {deal && (
        <section class="card caution">
          <h2>A fair deal</h2>
          <p>{fairDealText(deal, solution.problem)}</p>
        </section>
      )}
      {!current && (
        <p class="hint">Add Current order quantity (and Current reorder point) to see what you would save.</p>
      )}
      {!supplier && (
        <p class="hint">Add the supplier's Production rate, Setup cost and Production cost to compare joint plans.</p>
      )}
    </>
  );
}

export function Savings({ items }: { items: readonly RankedItem[] }): VNode {
  const total = totalSaving(items);
  const table = useMemo(() => savingsTable(items.filter(({ saving }) => saving)), [items]);
  if (!total) return <p>Add a Current order quantity column to rank the items by what they would save.</p>;
  return (
    <>
      <DataTable
        table={withTotalRow({ ...table, rows: table.rows.slice(0, MOST_RANKED) }, total)}
        columns={["Rank", "Item", "Saving", "Saving %"]}
      />
      <p class="hint">
        A year, against the current policy. The total covers every item
        {table.rows.length > MOST_RANKED && "; the sheet JELS Savings lists them all"}.
      </p>
    </>
  );
}
