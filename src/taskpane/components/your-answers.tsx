import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Choice, placeName, quoted } from "../../cells";
import { amountText, renameKey as keyOfCell } from "../../data";
import { type LikelySource, likelySources, type TableCorrection } from "../../import";
import { counted, figure, INPUT_KEYS, type InputKey, INPUTS, labelsWithUnits } from "../../model";
import { itemOf } from "../../problems";
import {
  answersSame,
  forgetCorrection,
  forgetValue,
  inputNamed,
  keepAnswers,
  type Outcome,
  renameLabel,
} from "../../workbook";
import { useServices } from "../context";
import { Section } from "./common";
import type { Draft } from "./input-field";
import { InputForm } from "./input-form";

/** What planners most often have in their heads, and on no sheet. */
const OFFERED: readonly InputKey[] = [
  "leadTime",
  "serviceLevel",
  "fillRate",
  "demandDeviation",
  "reviewPeriod",
  "orderingCost",
  "holdingRate",
  "minimumOrder",
  "packSize",
  "freightPerShipment",
];

const GROUPS = [...new Set(INPUT_KEYS.map((key) => INPUTS[key].group))];

interface Editing {
  key: InputKey;
  draft?: Draft;
  sources?: LikelySource[];
}

/** Any input at all, also one that a sheet gives. */
function InputPicker({ onPick }: { onPick: (key: InputKey) => void }): VNode {
  return (
    <label class="field">
      Set or change another input
      <select value="" onChange={(event) => onPick(event.currentTarget.value as InputKey)}>
        <option value="" disabled>
          Choose…
        </option>
        {GROUPS.map((group) => (
          <optgroup key={group} label={group}>
            {INPUT_KEYS.filter((key) => INPUTS[key].group === group).map((key) => (
              <option key={key} value={key}>
                {INPUTS[key].label}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </label>
  );
}

function isTyped(key: InputKey | undefined): key is InputKey {
  return key !== undefined && INPUTS[key].kind !== "choice" && INPUTS[key].kind !== "name";
}

function correctionText({ sheet, row, column, role, range, headingRows, join, columns = {} }: TableCorrection): string {
  const named = Object.keys(columns).length;
  const parts = [
    role,
    named > 0 && `${counted(named, "column")} explained`,
    range && "range chosen",
    headingRows && `${counted(headingRows, "row")} of headings`,
    join && `joined by ${quoted(join.on)}`,
  ];
  return `Table at ${placeName({ sheet, row, column })}: ${parts.filter(Boolean).join(", ") || "as found"}`;
}

function AnswerLine({
  text,
  changeWord = "Change",
  onChange,
  forget,
}: {
  text: string;
  changeWord?: string;
  onChange?: () => void;
  forget: () => Promise<void>;
}): VNode {
  const { solveAfter } = useServices();
  return (
    <li class="written">
      {text}{" "}
      {onChange && (
        <button type="button" class="link" aria-label={`${changeWord} ${text}`} onClick={onChange}>
          {changeWord}
        </button>
      )}
      <button type="button" class="link" aria-label={`Forget ${text}`} onClick={() => solveAfter(forget)}>
        Forget
      </button>
    </li>
  );
}

/** The answers kept in the workbook, each of which can be changed or taken back, and a way to add one. */
export function YourAnswers({ outcome }: { outcome: Outcome }): VNode {
  const { values, renames, tables, leftValues, planSheets, dataset } = outcome;
  const { workbook, solveAfter } = useServices();
  const [editing, setEditing] = useState<Editing | undefined>(undefined);
  const count = values.length + tables.length + leftValues.length + Object.keys(renames).length;
  const { layer, offer } = useMemo(() => itemOf(dataset, 0).given.inputs, [dataset]);
  const absent = OFFERED.filter((key) => !layer.readings.has(key) && !offer.defaults.expected.includes(key));
  const add = (key: InputKey): void => setEditing({ key, sources: isTyped(key) ? likelySources(dataset, key) : [] });
  /** A typed value would hide a cell that is picked now, and a rate would be added to money per unit. */
  const makeWayFor = async ({ map = {}, set = {} }: Omit<Choice, "text">): Promise<void> => {
    const [label] = [...Object.values(map), ...Object.keys(set)];
    for (const given of values) if (answersSame(given.label, label)) await forgetValue(workbook, given);
    const wasRate = editing!.key === "holdingRate" || values.some((given) => inputNamed(given.label) === "holdingRate");
    if (!wasRate || inputNamed(label) !== "holdingCost") return;
    const hidden = dataset.mappings[0].overridden.filter(({ key }) => key === "holdingRate");
    for (const { label: own, labelPlace } of [...hidden, layer.readings.get("holdingRate")?.provenance ?? []].flat()) {
      const isPickedNow = editing!.sources?.some((each) => each.renameKey in map && each.label === own);
      if (labelPlace && !isPickedNow) {
        await keepAnswers(workbook, planSheets, { map: { [keyOfCell(own, labelPlace)]: "" } });
      }
    }
  };
  const titleOf = (key: InputKey): string => {
    const reading = layer.readings.get(key);
    const now = offer.defaults.expected.includes(key) ? "now each item's own" : reading && `now ${amountText(reading)}`;
    return INPUTS[key].label + (now ? `, ${now}` : "");
  };
  const changeMeaning = (renameKey: string, meaning: string): (() => void) | undefined => {
    const key = inputNamed(meaning);
    const reading = key && layer.readings.get(key);
    if (!isTyped(key) || !reading?.provenance.labelPlace || !labelsWithUnits(key).includes(meaning)) return undefined;
    const picked = {
      label: reading.provenance.label,
      place: reading.provenance.labelPlace,
      renameKey,
      samples: [figure(reading.value)],
      isLikely: true,
    };
    return () => setEditing({ key, sources: [picked], draft: { source: picked, typed: "", label: meaning } });
  };
  return (
    <Section title={count > 0 ? `Your answers (${count})` : "Add an input"}>
      {count > 0 && (
        <ul>
          {Object.entries(renames).map(([label, meaning]) => (
            <AnswerLine
              key={label}
              text={`${label.replace(/ @ (.*)/, " ($1)")}: ${meaning || "not an input"}`}
              onChange={changeMeaning(label, meaning)}
              forget={() => renameLabel(workbook, label, undefined)}
            />
          ))}
          {values.map((given) => {
            const { label, value } = given;
            const key = inputNamed(label);
            const draft = { typed: value, label };
            return (
              <AnswerLine
                key={label}
                text={`${label} is ${value}`}
                onChange={key ? (): void => setEditing({ key, draft }) : undefined}
                forget={() => forgetValue(workbook, given)}
              />
            );
          })}
          {tables.map((table) => (
            <AnswerLine
              key={JSON.stringify(table)}
              text={correctionText(table)}
              forget={() => forgetCorrection(workbook, table)}
            />
          ))}
          {leftValues.map((left) => (
            <AnswerLine
              key={`${left.sheetId} ${left.label}`}
              text={`${left.label} was ${left.value} for ${left.sheetName}`}
              changeWord="Use here"
              onChange={() =>
                solveAfter(async () => {
                  await keepAnswers(workbook, planSheets, { set: { [left.label]: left.value } });
                  await forgetValue(workbook, left);
                })
              }
              forget={() => forgetValue(workbook, left)}
            />
          ))}
        </ul>
      )}
      {editing ? (
        <InputForm
          key={editing.key}
          planSheets={planSheets}
          needs={[{ key: editing.key, sources: editing.sources ?? [] }]}
          titleOf={titleOf}
          makeWayFor={makeWayFor}
          first={{ [editing.key]: editing.draft }}
          onKept={() => setEditing(undefined)}
        />
      ) : (
        <div class="choices">
          {absent.map((key) => (
            <button key={key} type="button" onClick={() => add(key)}>
              Add {INPUTS[key].label.toLowerCase()}
            </button>
          ))}
        </div>
      )}
      {!editing && <InputPicker onPick={add} />}
      {editing && (
        <button type="button" onClick={() => setEditing(undefined)}>
          Leave it as it is
        </button>
      )}
    </Section>
  );
}
