import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { shownForecast } from "../../analysis";
import { isCatalogue } from "../../data";
import { faultSummary } from "../../planning";
import { forecastChart, forecastSentence } from "../../reports";
import { ASKED_SHEETS, type Outcome, refuseIfChanged, writeAsked } from "../../workbook";
import { LinePlot } from "../charts/line-plot";
import { useServices } from "../context";
import { Notes, Section } from "./common";
import { ItemPicker } from "./item-picker";

/** One item's history and forecast, and why it is so. It needs no costs. */
export function ForecastView({ outcome, chosen }: { outcome: Outcome; chosen: number }): VNode {
  const { workbook, run } = useServices();
  const { dataset } = outcome;
  const shown = useMemo(() => shownForecast(dataset, chosen), [dataset, chosen]);
  const chart = useMemo(() => forecastChart(shown), [shown]);
  const write = (): void =>
    run(async (job) => {
      await refuseIfChanged(workbook, outcome, "forecast");
      const sheets = await job.follow(ASKED_SHEETS.forecast.layOut(outcome));
      const { area, note } = await writeAsked(workbook, outcome, sheets, job);
      return `The forecast is on the sheet ${area.sheet}. ${note ?? ""}`;
    });
  return (
    <>
      <p class="sentence">{forecastSentence(shown) ?? faultSummary({ ...shown, isIdle: shown.faults.length === 0 })}</p>
      {chart && (
        <LinePlot
          chart={chart}
          caption="Four periods in five should fall between the dashed lines. A dot is what was sold in a one-off or an event, and a gap is unknown."
        />
      )}
      {chart && <Notes notes={shown.notes} />}
      <div class="row">
        <button type="button" onClick={write}>
          Write forecast
        </button>
      </div>
    </>
  );
}

/** For a history that cannot be planned yet, as when it comes with no costs. */
export function ForecastAlone({
  outcome,
  chosen,
  onChoose,
}: {
  outcome: Outcome;
  chosen: number;
  onChoose: (index: number) => void;
}): VNode | null {
  const { dataset, answers } = outcome;
  const hasHistory = dataset.items.some(([{ own, defaults }]) =>
    [own, defaults.shared].some(({ readings }) => readings.some(({ series }) => series)),
  );
  return !hasHistory ? null : (
    <Section title="Forecast">
      {isCatalogue(dataset) && <ItemPicker answers={answers} chosen={chosen} onChoose={onChoose} />}
      <ForecastView outcome={outcome} chosen={chosen} />
    </Section>
  );
}
