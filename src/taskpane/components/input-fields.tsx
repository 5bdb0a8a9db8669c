import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type Choice, quoted } from "../../cells";
import type { InputKey } from "../../model";
import { keepAnswers, type Need } from "../../workbook";
import { useServices } from "../context";
import { answerIn, type Draft, InputField } from "./input-field";

interface Props {
  planSheets: readonly string[];
  needs: readonly Need[];
  titleOf: (key: InputKey) => string;
  /** What the fields start with. */
  first?: Partial<Record<InputKey, Draft>>;
  /** Takes back what an answer replaces. */
  makeWayFor?: (answer: Omit<Choice, "text">) => Promise<void>;
  onKept?: () => void;
}

const EMPTY: Draft = { typed: "" };

/** Fields for some inputs, whose answers are checked, kept in the workbook and solved with. */
export function InputFields({ planSheets, needs, titleOf, first = {}, makeWayFor, onKept }: Props): VNode {
  const { workbook, solveAfter } = useServices();
  const [drafts, setDrafts] = useState(first);
  const draftOf = (key: InputKey): Draft => drafts[key] ?? EMPTY;
  const submit = (event: Event): void => {
    event.preventDefault();
    const said = needs.map(({ key }, index) => {
      const { source } = draftOf(key);
      const isTaken =
        source && needs.slice(0, index).some((other) => draftOf(other.key).source?.renameKey === source.renameKey);
      return isTaken
        ? `${quoted(source.label)} is picked twice. It can be only one of the two.`
        : answerIn(key, draftOf(key));
    });
    if (!said.some(Boolean)) said[0] = "Pick or type a value first.";
    const answers = said.filter((answer) => typeof answer === "object");
    if (said.some((answer) => typeof answer === "string")) {
      const withError = ({ key }: Need, index: number): [InputKey, Draft] => [
        key,
        { ...draftOf(key), error: typeof said[index] === "string" ? said[index] : undefined },
      ];
      return setDrafts(Object.fromEntries(needs.map(withError)));
    }
    solveAfter(async () => {
      for (const answer of answers) {
        await makeWayFor?.(answer);
        await keepAnswers(workbook, planSheets, answer);
      }
      setDrafts({});
      onKept?.();
    });
  };
  return (
    <form class="stack" onSubmit={submit}>
      {needs.map(({ key, sources }) => (
        <InputField
          key={key}
          input={key}
          title={titleOf(key)}
          sources={sources}
          draft={draftOf(key)}
          onDraft={(draft) => setDrafts({ ...drafts, [key]: draft })}
        />
      ))}
      <button type="submit" class="primary">
        Save and solve
      </button>
    </form>
  );
}
