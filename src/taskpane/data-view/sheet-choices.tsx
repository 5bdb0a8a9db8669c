import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import {
  addInputRanges,
  chooseDestination,
  forget,
  forgetOtherSheets,
  includeSheet,
  namedArea,
  type Outcome,
  type Situation,
  situationOf,
  wantLevels,
} from "../../workbook";
import { useServices } from "../context";
import { AreaLink } from "../components/common";

/** The choices belong to the sheet that was solved, or else was in front when the section was opened, wherever the user then selects. */
export function SheetChoices({ outcome }: { outcome?: Outcome }): VNode {
  const { workbook, run, solveAfter } = useServices();
  const [isOpen, setIsOpen] = useState(false);
  const [situation, setSituation] = useState<Situation | undefined>(undefined);
  useEffect(
    () => void (isOpen && situationOf(workbook, outcome?.source.id).then(setSituation, () => undefined)),
    [isOpen, outcome],
  );

  const sheet = situation?.source;
  const { inputs = [], destination } = (sheet && situation.settings.sheets[sheet.id]) ?? {};
  const supporting = outcome?.otherSheets.flatMap(({ sheet: { id }, isUsed }) => (isUsed ? id : [])) ?? [];
  const planSheets = [...(outcome?.planSheets ?? (sheet ? [sheet.id] : [])), ...supporting];
  const hasTicks = planSheets.some((id) => situation?.settings.sheets[id]?.otherSheets);
  const change = (work: () => Promise<void>) => (): void =>
    run(async () => {
      await work();
      const next = await situationOf(workbook);
      const source = next.overview.sheets.find(({ id }) => id === sheet?.id) ?? next.source;
      setSituation({ ...next, source });
      return `Remembered. Press Solve sheet on ${source.name} to use it.`;
    });
  const link = (name: string): VNode => {
    const area = namedArea(situation!, name);
    return area ? <AreaLink key={name} area={area} /> : <span key={name}>(deleted)</span>;
  };
  const toggle = (otherId: string, isUsed: boolean): void =>
    solveAfter(() => includeSheet(workbook, planSheets, otherId, isUsed));

  return (
    <details onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>Sheets and destination{isOpen && sheet && ` for ${sheet.name}`}</summary>
      <div class="stack">
        <p class="written">Inputs: {inputs.length > 0 ? inputs.map(link) : "found automatically."}</p>
        {outcome?.otherSheets.map(({ sheet: other, isUsed }) => (
          <label key={other.id} class="tick">
            <input type="checkbox" checked={isUsed} onChange={() => toggle(other.id, !isUsed)} /> Also read {other.name}
          </label>
        ))}
        {hasTicks && (
          <button type="button" onClick={() => solveAfter(() => forgetOtherSheets(workbook, planSheets))}>
            Choose sheets automatically
          </button>
        )}
        <div class="row">
          <button type="button" onClick={change(() => addInputRanges(workbook, sheet?.id))}>
            {inputs.length > 0 ? "Add selection to inputs" : "Use selection as inputs"}
          </button>
          {inputs.length > 0 && (
            <button type="button" onClick={change(() => forget(workbook, "inputs", sheet?.id))}>
              Find inputs automatically
            </button>
          )}
        </div>
        <p class="written">
          Destination: {destination ? link(destination) : "beside your cells."} A catalogue gets sheets of its own.
        </p>
        <div class="row">
          <button type="button" onClick={change(() => chooseDestination(workbook, sheet?.id))}>
            Use selection as destination
          </button>
          {destination && (
            <button type="button" onClick={change(() => forget(workbook, "destination", sheet?.id))}>
              Place automatically
            </button>
          )}
        </div>
        {outcome?.list && (
          <label class="tick">
            <input
              type="checkbox"
              checked={outcome.withLevels}
              onChange={() => solveAfter(() => wantLevels(workbook, !outcome.withLevels))}
            />{" "}
            Write JELS Levels, with every price level of every item
          </label>
        )}
      </div>
    </details>
  );
}
