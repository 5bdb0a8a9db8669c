import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { type Choice, placeName } from "../../cells";
import { faultInValue, type LikelySource } from "../../import";
import { ESTIMATES, INPUT_HELP, type InputKey, INPUTS, labelsWithUnits } from "../../model";
import { Section } from "./common";

/** What the user has said of one input so far. */
export interface Draft {
  /** The column or cell picked; otherwise `typed` holds. */
  source?: LikelySource;
  typed: string;
  /** The input's label with the unit picked. */
  label?: string;
  error?: string;
}

const MOST_LIKELY = 3;

/** The cost of holding may be given either way. */
function labelsFor(key: InputKey): string[] {
  return [...labelsWithUnits(key), ...(key === "holdingRate" ? labelsWithUnits("holdingCost") : [])];
}

function unitPart(label: string): string {
  return label
    .replace(/.*\((.*)\)/, "$1")
    .replace("% per", "% of the price per")
    .replace(/^per unit per/, "money per unit per");
}

/** A wrong period moves the answer severalfold and looks right, so none is taken for granted. */
function mustPickUnit(key: InputKey): boolean {
  return INPUTS[key].kind === "flow" || INPUTS[key].kind === "deviation";
}

/** The answer that a draft amounts to; what is wrong with it; or nothing, if it is untouched. */
export function answerIn(
  key: InputKey,
  { source, typed, label: picked }: Draft,
): Omit<Choice, "text"> | string | undefined {
  if (!source && typed.trim() === "") return undefined;
  const label = picked ?? (mustPickUnit(key) ? undefined : labelsFor(key)[0]);
  if (label === undefined) return "Pick the period that the figures are for.";
  if (source) return { map: { [source.renameKey]: label } };
  return faultInValue(label, typed.trim()) ?? { set: { [label]: typed.trim() } };
}

interface Props {
  input: InputKey;
  title: string;
  sources: readonly LikelySource[];
  draft: Draft;
  onDraft: (draft: Draft) => void;
}

/** One input: pick its column or cell, or type it. */
export function InputField({ input, title, sources, draft, onDraft }: Props): VNode {
  const id = useId();
  const change = (part: Partial<Draft>): void => onDraft({ ...draft, error: undefined, ...part });
  const likely = sources.filter(({ isLikely }) => isLikely).slice(0, MOST_LIKELY);
  const others = sources.filter((source) => !likely.includes(source));
  const labels = labelsFor(input);
  const { kind, legal } = INPUTS[input];
  const isWorded = kind === "choice" || kind === "name" || kind === "date";
  const offer = (source: LikelySource): VNode => (
    <label key={placeName(source.place)} class="pick">
      <input
        type="radio"
        name={`${id}-source`}
        checked={draft.source === source}
        onChange={() => change({ source, typed: "" })}
      />
      <span>
        <b>{source.label}</b> <span class="hint">{placeName(source.place)}</span>
        <br />
        {source.samples.join(" · ")}
      </span>
    </label>
  );
  return (
    <fieldset class="stack">
      <legend>{title}</legend>
      <p class="hint" id={`${id}-help`}>
        {INPUT_HELP[input].replace(/;.*/, "")}. {likely.length === 0 && ESTIMATES[input]}
      </p>
      {likely.map(offer)}
      {others.length > 0 && (
        <Section title={likely.length > 0 ? "Other columns and cells" : "Pick a column or cell"}>
          {others.map(offer)}
        </Section>
      )}
      <div class="row">
        <label class="field">
          {likely.length > 0 ? "Or type it" : "Type it"}
          <input
            type="text"
            inputMode={isWorded ? "text" : "decimal"}
            placeholder={kind === "date" ? "YYYY-MM-DD" : isWorded ? legal.text : undefined}
            aria-label={`${likely.length > 0 ? "Or type it" : "Type it"}: ${INPUTS[input].label}`}
            aria-describedby={`${id}-help`}
            aria-invalid={draft.error !== undefined}
            value={draft.typed}
            onInput={(event) => change({ source: undefined, typed: event.currentTarget.value })}
          />
        </label>
        {labels.length === 1 && (
          <span class="unit">{labels[0].includes("(") ? unitPart(labels[0]) : INPUTS[input].unit}</span>
        )}
        {labels.length > 1 && !mustPickUnit(input) && (
          <label class="field wide">
            Unit
            <select value={draft.label ?? labels[0]} onChange={(event) => change({ label: event.currentTarget.value })}>
              {labels.map((label) => (
                <option key={label} value={label}>
                  {unitPart(label)}
                </option>
              ))}
            </select>
          </label>
        )}
      </div>
      {likely.length > 0 && ESTIMATES[input] && <p class="hint">{ESTIMATES[input]}</p>}
      {mustPickUnit(input) && (
        <div class="periods" role="radiogroup" aria-label={`Period of ${INPUTS[input].label}`}>
          {labels.map((label) => (
            <label key={label} class="pick">
              <input
                type="radio"
                name={`${id}-period`}
                checked={draft.label === label}
                onChange={() => change({ label })}
              />
              {unitPart(label)}
            </label>
          ))}
        </div>
      )}
      {draft.error && (
        <p class="error" role="alert">
          {draft.error}
        </p>
      )}
    </fieldset>
  );
}
