import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type Review, type ReviewLine, reviewLineOf } from "../../analysis";
import { placeKey, withEntry } from "../../data";
import { counted, figure } from "../../model";
import { changesSentence } from "../../reports";
import type { Outcome } from "../../workbook";
import { useServices } from "../context";
import { ItemPicker } from "./item-picker";
import { ReviewLineView } from "./review-line";

const PAGE = 15;

/** Lines move as the money does, and a field must stay with its item. */
function keyOf(line: ReviewLine, at: number): string {
  return `${placeKey(line)}\n${line.answer?.index ?? `unused ${at}`}`;
}

/** An item that needs no decision can be ordered all the same. */
function AnotherItem({ outcome }: { outcome: Outcome }): VNode {
  const [chosen, setChosen] = useState(0);
  const [isOpen, setIsOpen] = useState(false);
  const index = Math.min(chosen, outcome.answers.length - 1);
  const isListed = outcome.review!.lines.some(({ answer }) => answer?.index === index);
  const line = isListed ? undefined : reviewLineOf(outcome.dataset, outcome.answers[index]);
  return (
    <>
      <ItemPicker answers={outcome.answers} chosen={index} onChoose={setChosen} />
      {line ? (
        <ul class="review">
          <ReviewLineView
            key={index}
            outcome={outcome}
            line={line}
            isOpen={isOpen}
            onToggle={() => setIsOpen(!isOpen)}
          />
        </ul>
      ) : (
        <p class="hint">{isListed ? "It is on the list above." : "It has no demand to order for."}</p>
      )}
    </>
  );
}

/** The lines of JELS Review. */
export function ReviewList({ outcome, review }: { outcome: Outcome; review: Review }): VNode {
  const { decide } = useServices();
  const [shown, setShown] = useState(PAGE);
  const [open, setOpen] = useState<string | undefined>(undefined);
  const [isAdding, setIsAdding] = useState(false);
  const { lines, day } = review;
  const held = lines.filter(({ answer }) => answer?.line.held?.quantity);
  const changes = changesSentence(review);
  const acceptAll = (): void =>
    decide({
      decide: (start) =>
        held.reduce(
          (all, line) => withEntry(all, line, { finalQuantity: line.suggested, decidedOn: day, stock: undefined }),
          start,
        ),
    });
  return (
    <section class="stack" aria-label="Review" aria-live="off">
      <h2>
        {lines.length > 0 ? `Review ${counted(lines.length, "line")}, most money first` : "Nothing needs a decision"}
      </h2>
      {changes && <p class="hint">{changes}</p>}
      {lines.length > 0 && (
        <ul class="review">
          {lines.slice(0, shown).map((line, at) => {
            const key = keyOf(line, at);
            const toggle = (): void => setOpen(open === key ? undefined : key);
            return <ReviewLineView key={key} outcome={outcome} line={line} isOpen={open === key} onToggle={toggle} />;
          })}
        </ul>
      )}
      <div class="row">
        {lines.length > shown && (
          <button type="button" onClick={() => setShown(shown + 2 * PAGE)}>
            {`Show more of the other ${figure(lines.length - shown)}`}
          </button>
        )}
        {held.length > 1 && (
          <button type="button" onClick={acceptAll}>
            {`Order all ${figure(held.length)} held lines`}
          </button>
        )}
        <button type="button" class="link" aria-expanded={isAdding} onClick={() => setIsAdding(!isAdding)}>
          Order another item
        </button>
      </div>
      {isAdding && <AnotherItem outcome={outcome} />}
    </section>
  );
}
