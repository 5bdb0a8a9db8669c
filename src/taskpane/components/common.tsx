import type { ComponentChildren, VNode } from "preact";
import { type Area, areaName, areaOf, type Fault, type Place, placeName } from "../../cells";
import { display, pickColumns, plainHeading, ROW_LOOKS, type Table, withoutEmptyColumns } from "../../reports";
import { useServices } from "../context";

/** Selects the cells in the sheet. It leaves the pane's message alone, since the user is still reading it. */
export function AreaLink({ area, label }: { area: Area; label?: string }): VNode {
  const { workbook, run } = useServices();
  const go = (): void =>
    void workbook
      .select(area)
      .then(() => workbook.focus?.())
      .catch((error: unknown) => run(() => Promise.reject(error)));
  return (
    <button type="button" class="link" onClick={go}>
      {label ?? areaName(area)}
    </button>
  );
}

export function CellLink({ place, label }: { place: Place; label?: string }): VNode {
  return <AreaLink area={areaOf(place)} label={label ?? placeName(place)} />;
}

export function FaultLine({ fault: { place, message } }: { fault: Fault }): VNode {
  return (
    <>
      {place && <CellLink place={place} />}
      {place && ": "}
      {message}
    </>
  );
}

export function Notes({ notes }: { notes: readonly string[] }): VNode | null {
  return notes.length === 0 ? null : (
    <ul class="notes">
      {notes.map((note) => (
        <li key={note}>{note}</li>
      ))}
    </ul>
  );
}

export function Section({
  title,
  isOpen,
  children,
}: {
  title: string;
  isOpen?: boolean;
  children: ComponentChildren;
}): VNode {
  return (
    <details open={isOpen}>
      <summary>{title}</summary>
      <div class="stack">{children}</div>
    </details>
  );
}

const SHORT_HEADINGS: Record<string, string> = {
  "Level (j)": "Level",
  "Unit price": "Price",
  "Order quantity (Q)": "Usual order",
  "Reorder point (R)": "Reorder at",
  "Order quantity": "Usual order",
  "Total cost (ITC)": "Total cost",
  "Buyer cost + purchases": "Cost with purchases",
  "Share of ITC": "Share",
};

/** A few columns of a table, which is all that 320 px will hold. */
export function DataTable({ table, columns }: { table: Table; columns: readonly string[] }): VNode {
  const shown = withoutEmptyColumns(pickColumns(table, columns));
  const align = (index: number): string | undefined => (shown.columns[index].format === "text" ? undefined : "number");
  return (
    <div class="scroller" role="region" aria-label={table.title} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {shown.columns.map(({ heading }, index) => (
              <th key={heading} scope="col" class={align(index)} title={heading}>
                {SHORT_HEADINGS[heading] ?? plainHeading(heading)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.rows.map((row, line) => (
            <tr key={line} class={ROW_LOOKS.find((look) => table[look]?.includes(line))}>
              {row.map((value, index) => (
                <td key={index} class={align(index)}>
                  {display(value, shown.columns[index].format)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Facts({ facts }: { facts: readonly (readonly [string, string])[] }): VNode {
  return (
    <dl class="facts">
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Green is for an answer that can be acted on. */
export function AnswerCard({
  label,
  isSure,
  isSecond,
  children,
}: {
  label: string;
  isSure: boolean;
  /** It stands under the answer that leads. */
  isSecond?: boolean;
  children: ComponentChildren;
}): VNode {
  return (
    <section class={isSecond ? "card" : isSure ? "card answer" : "card unsure"} aria-label={label}>
      {!isSure && !isSecond && <p class="badge">Provisional: it rests on an open question</p>}
      {children}
    </section>
  );
}
