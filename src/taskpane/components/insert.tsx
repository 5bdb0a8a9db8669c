import type { VNode } from "preact";
import { listed } from "../../model";
import { insertExample, insertLiveFormulas, type Outcome } from "../../workbook";
import { useServices } from "../context";

interface Props {
  show: (find: () => Promise<Outcome>) => Promise<void>;
  onInserted: () => void;
}

const OFFERS = [
  ["Sales to purchase orders", "cafe"],
  ["Paper's example", "paper"],
  ["Buyer-only quote", "quote"],
  ["Catalogue", "catalogue"],
  ["Blank template", "template"],
] as const;

export function Insert({ show, onInserted }: Props): VNode {
  const { workbook, run } = useServices();
  const insert = (example: (typeof OFFERS)[number][1]): void =>
    run(async (job) => {
      const { EXAMPLE_SHEETS } = await import("../example-sheets");
      const { names, notes } = await insertExample(workbook, EXAMPLE_SHEETS[example](), job);
      onInserted();
      const added = `Added the sheet${names.length > 1 ? "s" : ""} ${listed(names)}.`;
      return [added, ...notes, `${example === "template" ? "Fill it in, then press" : "Press"} Solve sheet.`].join(" ");
    });
  return (
    <section class="stack insert">
      <h2>Insert</h2>
      <div class="row">
        {OFFERS.map(([label, example]) => (
          <button key={label} type="button" onClick={() => insert(example)}>
            {label}
          </button>
        ))}
        <button type="button" onClick={() => run((job) => show(() => insertLiveFormulas(workbook, job)))}>
          Result as live formulas
        </button>
      </div>
    </section>
  );
}
