import type { VNode } from "preact";
import { figure, INPUTS } from "../../model";
import { keepAnswers, type Outcome } from "../../workbook";
import { useServices } from "../context";

/** A lone problem's order, where it rests on too little. A catalogue's are accepted on the review. */
export function HeldLines({ outcome: { answers, planSheets } }: { outcome: Outcome }): VNode | null {
  const { workbook, solveAfter } = useServices();
  const held = answers[0].line?.held;
  if (!held?.quantity) return null;
  const set = { [INPUTS.acceptHeld.label]: "yes" };
  return (
    <section class="card caution" aria-label="Held lines">
      <p>The order is held, because {held.why}.</p>
      <div class="choices">
        <button type="button" onClick={() => solveAfter(() => keepAnswers(workbook, planSheets, { set }))}>
          {`Order ${figure(held.quantity)}`}
        </button>
      </div>
    </section>
  );
}
