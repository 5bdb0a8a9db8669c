import { asThingsStand, type ItemSchedule, projectionOf } from "../analysis";
import type { ProjectedPeriod } from "../schedule";
import type { LineChart, Series } from "./charts";

/** One item's stock at the end of each day of the year, with what arrives, and where demand goes unmet as things stand. */
export function scheduleChart(schedule: ItemSchedule): LineChart {
  const days = projectionOf(schedule, "day");
  const isExpedited = schedule.answer.actions?.some(({ kind }) => kind === "Expedite");
  const unmoved = isExpedited ? projectionOf(asThingsStand(schedule), "day") : days;
  const arrivals = (units: (day: ProjectedPeriod) => number): Series["values"] =>
    days.map((day) => (units(day) > 0 ? day.closing : null));
  const isShort = ({ closing, lost }: ProjectedPeriod): boolean => closing < -1e-6 || lost > 1e-6;
  return {
    title: "Projected stock",
    xTitle: "Date",
    yTitle: "Units",
    x: days.map(({ start }) => schedule.needs.supply.today + start),
    isDated: true,
    series: [
      { name: "Projected stock", color: 1, values: days.map(({ closing }) => Math.max(0, closing)) },
      { name: "Safety stock", color: 5, style: "dashes", values: days.map(({ safetyStock }) => safetyStock || null) },
      {
        name: "Open order or transfer",
        color: 3,
        style: "dots",
        values: arrivals((day) => day.openOrders + day.transfers),
      },
      { name: "Planned order", color: 0, style: "dots", values: arrivals((day) => day.plannedOrders) },
      {
        name: isExpedited ? "Out of stock, unless expedited" : "Out of stock",
        color: 2,
        style: "alarm",
        values: unmoved.map((day) => (isShort(day) ? 0 : null)),
      },
    ],
  };
}
