import uPlot from "uplot";
import { dayText } from "../../cells";
import { figure } from "../../model";
import { type LineChart, money, plainHeading } from "../../reports";

const HEIGHT = 270;
const FONT = '11px "Segoe UI", -apple-system, Arial, sans-serif';

type Colour = (name: string) => string;

/** 64,000 as 64k, with enough digits to tell neighbouring ticks apart. */
function shortNumber(value: number): string {
  const [divisor, suffix] = Math.abs(value) >= 1e6 ? [1e6, "M"] : Math.abs(value) >= 1e4 ? [1e3, "k"] : [1, ""];
  return figure(value / divisor) + suffix;
}

function drawMarkers(plot: uPlot, { markers = [], optimum }: LineChart, colour: Colour): void {
  const { ctx, bbox } = plot;
  const scale = devicePixelRatio;
  ctx.save();
  ctx.font = FONT.replace("11", String(11 * scale));
  ctx.textAlign = "right";
  ctx.textBaseline = "top";
  let labels = 0;
  for (const { at, label, isLimit } of markers) {
    const x = plot.valToPos(at, "x", true);
    if (x < bbox.left || x > bbox.left + bbox.width) continue;
    ctx.strokeStyle = ctx.fillStyle = colour(isLimit ? "danger" : "muted");
    ctx.lineWidth = scale;
    ctx.setLineDash(isLimit ? [] : [2 * scale, 3 * scale]);
    ctx.beginPath();
    ctx.moveTo(x, bbox.top);
    ctx.lineTo(x, bbox.top + bbox.height);
    ctx.stroke();
    ctx.textAlign = x > bbox.left + bbox.width / 2 ? "right" : "left";
    if (isLimit) ctx.fillText(` ${label} `, x, bbox.top + 13 * scale * labels++);
  }
  if (optimum) {
    ctx.setLineDash([]);
    ctx.strokeStyle = colour("text");
    ctx.lineWidth = 2 * scale;
    ctx.beginPath();
    ctx.arc(plot.valToPos(optimum.x, "x", true), plot.valToPos(optimum.y, "y", true), 6 * scale, 0, 2 * Math.PI);
    ctx.stroke();
  }
  ctx.restore();
}

const MONTH_NAME = new Intl.DateTimeFormat("en", { month: "short", timeZone: "UTC" });

/** A tick on the first of each month, or of every second one where there is little room. */
function monthAxis(days: readonly number[], width: number): uPlot.Axis {
  const firsts = days.filter((day) => dayText(day).endsWith("-01"));
  return {
    splits: () => firsts.filter((_, at) => width > 480 || at % 2 === 0),
    values: (_, ticks) => ticks.map((day) => MONTH_NAME.format(new Date(dayText(day)))),
  };
}

export function plotOptions(chart: LineChart, width: number, colour: Colour): uPlot.Options {
  const axis = (label: string): uPlot.Axis => ({
    label: plainHeading(label),
    labelSize: 18,
    font: FONT,
    labelFont: FONT.replace("11", "12"),
    stroke: colour("text"),
    grid: { stroke: colour("grid"), width: 1 },
    ticks: { stroke: colour("grid"), width: 1, size: 4 },
    gap: 2,
    values: (_, ticks) => ticks.map(shortNumber),
  });
  const margin = (span: number): number => (chart.isDiscrete ? 0.5 : chart.hasDots ? span / 20 : 0);
  const wholeSteps = [1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((size) => [size, 2 * size, 5 * size]);
  return {
    width,
    height: HEIGHT,
    scales: {
      x: { time: false, range: (_, least, most) => [least - margin(most - least), most + margin(most - least)] },
      y: { range: (_, least, most) => uPlot.rangeNum(least, chart.yMaximum ?? most, 0.1, true) },
    },
    cursor: { y: false, drag: { x: false, y: false } },
    axes: [
      {
        ...axis(chart.xTitle),
        size: 24,
        space: chart.isDiscrete ? 22 : 45,
        ...(chart.isDiscrete && { incrs: wholeSteps }),
        ...(chart.isDated && monthAxis(chart.x, width)),
      },
      { ...axis(chart.yTitle), size: 44 },
    ],
    series: [
      {
        label: plainHeading(chart.xTitle),
        value: (_, value) => (value === null ? "" : chart.isDated ? dayText(value) : figure(Number(value.toFixed(2)))),
      },
      ...chart.series.map(({ name, label = name, color, style }): uPlot.Series => {
        const stroke = colour(style === "alarm" ? "danger" : `series-${color}`);
        return {
          label,
          stroke,
          width: style === "dots" ? 0 : style === "alarm" ? 5 : 2,
          dash: style === "dashes" ? [6, 4] : undefined,
          points: {
            show: chart.isDiscrete ?? chart.hasDots ?? (style === "dots" || style === "alarm"),
            size: style === "alarm" || !style ? 5 : 7,
            fill: stroke,
          },
          value: (_, value) => (value === null ? "" : money(value)),
        };
      }),
    ],
    hooks: { draw: [(plot): void => drawMarkers(plot, chart, colour)] },
  };
}
