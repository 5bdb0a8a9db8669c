import type { BlockChart, Span } from "../cells";
import type { LineChart } from "./charts";
import { plainHeading } from "./table";

/** By a series' `color`. */
const SERIES_COLORS = ["#107C41", "#0F6CBD", "#CA5010", "#8764B8", "#C239B3", "#5C6B7A", "#8E562E"];

/** Each series covers only the rows where it has a cost, so that no chart draws an empty cell as 0. */
export function nativeChart(chart: LineChart, data: Span, position: Span): BlockChart {
  const series = chart.series.flatMap(({ name, label = name, color, values }, index) => {
    const first = values.findIndex((value) => value !== null);
    const height = values.length - [...values].reverse().findIndex((value) => value !== null) - first;
    const x = { top: data.top + 1 + first, left: 0, height, width: 1 };
    return first < 0 ? [] : [{ name: label, color: SERIES_COLORS[color], x, y: { ...x, left: index + 1 } }];
  });
  const costs = chart.series.flatMap(({ values }) => values.filter((value) => value !== null));
  const [least, most] = [Math.min(...costs), chart.yMaximum ?? Math.max(...costs)];
  const step = 10 ** Math.floor(Math.log10(most - least || most || 1));
  return {
    title: chart.title,
    xTitle: plainHeading(chart.xTitle),
    yTitle: plainHeading(chart.yTitle),
    yMinimum: Math.floor(least / step) * step,
    yMaximum: chart.yMaximum && Math.ceil(most / step) * step,
    series,
    position,
    hasDots: chart.isDiscrete ?? false,
  };
}
