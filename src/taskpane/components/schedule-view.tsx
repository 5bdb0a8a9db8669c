import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { scheduleFor } from "../../analysis";
import { listed } from "../../model";
import {
  datedFlags,
  headings,
  plannedOrdersTable,
  runsOutSentence,
  scheduleChart,
  scheduleSentence,
  SHEET_NAMES,
  unscheduledNotes,
  withoutEmptyColumns,
} from "../../reports";
import { type Outcome, refuseIfChanged, scheduleResults, writeAsked } from "../../workbook";
import { LinePlot } from "../charts/line-plot";
import { useServices } from "../context";
import { DataTable, Notes } from "./common";

const ORDERS_SHOWN = 12;

/** One item's year ahead. Only this item, and those that share its orders, are scheduled for it. */
export function ScheduleView({ outcome, chosen }: { outcome: Outcome; chosen: number }): VNode | null {
  const { answers } = outcome;
  const schedule = useMemo(() => scheduleFor(answers[chosen], answers), [answers, chosen]);
  const chart = useMemo(() => schedule && scheduleChart(schedule), [schedule]);
  if (!schedule || !chart) return null;
  const orders = withoutEmptyColumns(plannedOrdersTable([schedule]));
  const notes = [...datedFlags(schedule.answer), ...unscheduledNotes([schedule.answer])];
  return (
    <>
      <p class="sentence">{`${runsOutSentence(schedule.answer)} ${scheduleSentence([schedule])}`}</p>
      <Notes notes={notes} />
      <LinePlot
        chart={chart}
        caption="Expected stock at the end of each day. A dot is a delivery, and red is out of stock."
      />
      {orders.rows.length > 0 && (
        <DataTable
          table={{ ...orders, rows: orders.rows.slice(0, ORDERS_SHOWN) }}
          columns={headings(orders).filter((heading) => /date|Quantity|Value/.test(heading))}
        />
      )}
      {orders.rows.length > ORDERS_SHOWN && (
        <p class="hint">{`These are the first ${ORDERS_SHOWN}. Write schedule gives them all.`}</p>
      )}
    </>
  );
}

export function ScheduleButton({ outcome }: { outcome: Outcome }): VNode {
  const { workbook, run } = useServices();
  const write = (): void =>
    run(async (job) => {
      await refuseIfChanged(workbook, outcome, "schedule");
      const sheets = await job.follow(scheduleResults(outcome));
      const { note } = await writeAsked(workbook, outcome, sheets, job);
      return `The year's orders are on ${listed(sheets.map(({ kind }) => SHEET_NAMES[kind]))}. ${note ?? ""}`;
    });
  return (
    <div class="row">
      <button type="button" onClick={write}>
        Write schedule
      </button>
    </div>
  );
}
