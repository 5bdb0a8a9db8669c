import type { VNode } from "preact";
import { counted, figure, INPUTS } from "../../model";
import type { Answer } from "../../planning";
import { keepAnswers, type Outcome } from "../../workbook";
import { useServices } from "../context";

const MOST_SHOWN = 5;

/** Lines that rest on too little. Each is accepted by its code, so that no later one is ordered unseen. */
export function HeldLines({ outcome: { answers, planSheets } }: { outcome: Outcome }): VNode | null {
  const { workbook, solveAfter } = useServices();
  const held = answers.filter(({ line }) => line?.held?.quantity);
  if (held.length === 0) return null;
  const accept = (some: readonly Answer[]): void => {
    const codes = [...answers.filter(({ line }) => line?.accepted), ...some].map(({ name }) => name);
    const set = { [INPUTS.acceptHeld.label]: codes[0] === null ? "yes" : `only ${codes.join(", ")}` };
    solveAfter(() => keepAnswers(workbook, planSheets, { set }));
  };
  return (
    <section class="card caution" aria-label="Held lines">
      <h2>{counted(held.length, "line")} held, and in no total</h2>
      {held.slice(0, MOST_SHOWN).map((answer) => (
        <div key={answer.index} class="question stack">
          <p>
            {answer.name ?? "The order"} is held, because {answer.line!.held!.why}.
          </p>
          <div class="choices">
            <button type="button" onClick={() => accept([answer])}>
              {`Order ${figure(answer.line!.held!.quantity)}${answer.name === null ? "" : ` of ${answer.name}`}`}
            </button>
          </div>
        </div>
      ))}
      {held.length > MOST_SHOWN && <p class="hint">JELS Orders lists the other {held.length - MOST_SHOWN}.</p>}
      {held.length > 1 && (
        <div class="choices">
          <button type="button" onClick={() => accept(held)}>
            {`Order all ${figure(held.length)}`}
          </button>
        </div>
      )}
    </section>
  );
}
