import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import type { LineChart } from "../../reports";
import { plotOptions } from "./plot-options";

/** A canvas takes its colours and its size when drawn, so it is drawn again when either changes. */
function draw(host: HTMLElement, whole: LineChart): () => void {
  const chart = { ...whole, series: whole.series.filter(({ values }) => values.some((value) => value !== null)) };
  let plot: uPlot | undefined;
  const redraw = (): void => {
    const style = getComputedStyle(host);
    plot?.destroy();
    const options = plotOptions(chart, host.clientWidth, (name) => style.getPropertyValue(`--${name}`));
    plot = new uPlot(options, [chart.x, ...chart.series.map(({ values }) => values)], host);
    // Until the pointer comes, the legend shows the figures at the optimum.
    const idx = chart.optimum ? chart.x.indexOf(chart.optimum.x) : 0;
    if (idx >= 0) queueMicrotask(() => plot?.setLegend({ idx }));
  };
  redraw();
  const size = new ResizeObserver(() => plot?.width !== host.clientWidth && requestAnimationFrame(redraw));
  const theme = new MutationObserver(redraw);
  size.observe(host);
  theme.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  return () => {
    size.disconnect();
    theme.disconnect();
    plot?.destroy();
  };
}

export function PlotCanvas({ chart }: { chart: LineChart }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => draw(host.current!, chart), [chart]);
  return <div ref={host} class="plot" role="img" aria-label={`${chart.title}. The figures follow as a table.`} />;
}
