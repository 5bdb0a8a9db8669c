import type { VNode } from "preact";
import { chartTable, headings, type LineChart } from "../../reports";
import { DataTable, Section } from "../components/common";
import { onDemand } from "../on-demand";

const Canvas = onDemand(async () => (await import("./plot-canvas")).PlotCanvas);

export function LinePlot({ chart, caption }: { chart: LineChart; caption: string }): VNode {
  const table = chartTable(chart);
  const hasBreaks = chart.markers?.some(({ isLimit }) => !isLimit);
  return (
    <>
      <figure>
        <Canvas chart={chart} />
        <figcaption class="hint">
          {caption}
          {hasBreaks && " Dotted lines are price breaks."} Point at the chart for values.
        </figcaption>
      </figure>
      <Section title="Figures">
        <DataTable table={table} columns={headings(table)} />
      </Section>
    </>
  );
}
