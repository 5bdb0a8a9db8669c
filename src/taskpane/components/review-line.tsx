import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { ReviewLine } from "../../analysis";
import { type ReviewEntry, withEntry } from "../../data";
import { typedQuantity } from "../../import";
import { counted, figure } from "../../model";
import { RECENT_WEEKS } from "../../problems";
import { changeText, decisionSentences, isCarriedOver, money, reviewReason } from "../../reports";
import type { Outcome } from "../../workbook";
import { useServices } from "../context";
import { ScheduleView } from "./schedule-view";

interface FieldProps {
  label: string;
  item: string;
  kept: string;
  placeholder?: string;
  isNumber?: boolean;
  onEnter: (text: string) => void;
}

/** Kept when it is left, as a cell is. */
function Field({ label, item, kept, placeholder, isNumber, onEnter }: FieldProps): VNode {
  const [text, setText] = useState(kept);
  useEffect(() => setText(kept), [kept]);
  return (
    <label class="field">
      {label}
      <input
        aria-label={`${label} for ${item}`}
        inputMode={isNumber ? "decimal" : undefined}
        placeholder={placeholder}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
        onChange={(event) => onEnter(event.currentTarget.value.trim())}
      />
    </label>
  );
}

function stockText({ answer, sales }: ReviewLine): string | undefined {
  const parts = answer?.line.parts;
  const sold = sales === undefined ? "" : `, ${figure(Math.round(sales))} sold in ${RECENT_WEEKS} weeks`;
  return parts && `${figure(parts.onHand)} on hand, ${figure(parts.onOrder)} on order${sold}.`;
}

interface Props {
  outcome: Outcome;
  line: ReviewLine;
  isOpen: boolean;
  onToggle: () => void;
}

export function ReviewLineView({ outcome, line, isOpen, onToggle }: Props): VNode {
  const { decide } = useServices();
  const { name, location, description, supplier, action, answer, suggested, finalQuantity, coverDays, value } = line;
  const { today } = outcome.dataset;
  const item = `${name}${location ? ` at ${location}` : ""}`;
  const enter = (change: Partial<ReviewEntry>): void => decide({ decide: (all) => withEntry(all, line, change) });
  const setFinal = (quantity: number | undefined, mistyped?: ReviewEntry["mistyped"]): void => {
    // It answers the figures on show, and so is not spent by what came in before them.
    enter({
      finalQuantity: quantity,
      mistyped,
      decidedOn: quantity === undefined ? undefined : today,
      stock: undefined,
    });
  };
  const worth = value || (action ? line.atStake : 0);
  const [said, change] = [decisionSentences(line, today).join(" "), changeText(line)];
  return (
    <li>
      <button type="button" class="line" aria-expanded={isOpen} onClick={onToggle}>
        {action && <span class={`action ${action}`}>{action}</span>}
        <span class="name">
          <b>{item}</b> {description}
        </span>
        {worth > 0 && <span class="number">{money(worth)}</span>}
      </button>
      {suggested !== undefined && (
        <p class="figures">
          <b>Suggested {figure(suggested)}</b>
          {change && ` (${change.toLowerCase()})`}
          {supplier && suggested > 0 && ` from ${supplier}`}. {stockText(line)} Cover after it:{" "}
          {counted(Math.round(coverDays!), "day")}.
        </p>
      )}
      <p class="hint">{reviewReason(line)}</p>
      <div class="row">
        <Field
          label="Final quantity"
          item={item}
          isNumber
          kept={line.mistyped?.text ?? String(finalQuantity ?? "")}
          placeholder={action === "Hold" || suggested === undefined ? undefined : String(suggested)}
          onEnter={(text) => {
            const { quantity, mistyped } = typedQuantity(text);
            setFinal(quantity, mistyped);
          }}
        />
        <Field label="Note" item={item} kept={line.note ?? ""} onEnter={(text) => enter({ note: text || undefined })} />
      </div>
      {said && <p class="decision">{said}</p>}
      {answer?.line.held?.quantity ? (
        <div class="row">
          <button type="button" onClick={() => setFinal(suggested)}>
            {`Order ${figure(suggested!)} of ${item}`}
          </button>
        </div>
      ) : null}
      {isCarriedOver(line, today) && (
        <div class="row">
          <button type="button" aria-label={`Keep it for ${item}`} onClick={() => setFinal(finalQuantity)}>
            Keep it
          </button>
          <button type="button" aria-label={`Clear it for ${item}`} onClick={() => setFinal(undefined)}>
            Clear it
          </button>
        </div>
      )}
      {isOpen && answer && <ScheduleView outcome={outcome} chosen={answer.index} />}
    </li>
  );
}
