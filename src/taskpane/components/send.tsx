import type { VNode } from "preact";
import { type Draft, minMaxOf, type Review } from "../../analysis";
import { csvRow, dayText } from "../../cells";
import { type LoggedLine, withPlaced } from "../../data";
import { counted } from "../../model";
import { headings, minMaxTable, money, placedSentence } from "../../reports";
import { ASKED_SHEETS, haveInputsChanged, Obstruction, type Outcome, writeAsked } from "../../workbook";
import { useServices } from "../context";
import { Section } from "./common";

const MOST_SHOWN = 12;

/** Orders that were written, until the buyer says whether they went out. */
export function Drafts({ drafts, today }: { drafts: readonly Draft[]; today: number }): VNode | null {
  const { decide } = useServices();
  if (drafts.length === 0) return null;
  const isOn = (some: readonly Draft[], line: LoggedLine): boolean =>
    line.state === "written" && some.some(({ number }) => number === line.number);
  const place = (some: readonly Draft[]): void =>
    decide({ decide: (all) => withPlaced(all, (line) => isOn(some, line)) });
  const discard = (some: readonly Draft[]): void =>
    decide({
      decide: (all) => ({
        ...all,
        log: all.log.map((line) => (isOn(some, line) ? { ...line, state: "cancelled" } : line)),
      }),
    });
  return (
    <section class="card caution" aria-label="Written orders">
      <h2>{drafts.length > 1 ? `Have these ${drafts.length} orders` : "Has this order"} gone out?</h2>
      <p>An order counts as on order once it is marked as placed.</p>
      {drafts.slice(0, MOST_SHOWN).map((draft) => {
        const { number, supplier, lines, value, day, isCurrent } = draft;
        return (
          <div key={number} class="question stack">
            <p>
              <b>{number}</b>
              {supplier && ` to ${supplier}`}: {counted(lines.length, "line")}
              {value > 0 && `, ${money(value)}`}.{day !== today && ` Written on ${dayText(day)}.`}
              {day === today && !isCurrent && " The review has changed since. If it has not gone out, write it again."}
            </p>
            <div class="row">
              <button type="button" aria-label={`Mark as placed: ${number}`} onClick={() => place([draft])}>
                Mark as placed
              </button>
              <button type="button" aria-label={`Discard ${number}`} onClick={() => discard([draft])}>
                Discard
              </button>
            </div>
          </div>
        );
      })}
      {drafts.length > MOST_SHOWN && <p class="hint">JELS Order log has the other {drafts.length - MOST_SHOWN}.</p>}
      {drafts.length > 1 && (
        <div class="row">
          <button type="button" onClick={() => place(drafts)}>
            Mark all as placed
          </button>
        </div>
      )}
    </section>
  );
}

export function Send({ outcome, review }: { outcome: Outcome; review: Review }): VNode {
  const { decide } = useServices();
  const placed = placedSentence(review);
  return (
    <>
      {outcome.answers.some(({ line }) => line?.order) && (
        <div class="row">
          <button type="button" class="primary" onClick={() => decide({ withOrders: true })}>
            Write purchase orders
          </button>
        </div>
      )}
      <Drafts drafts={outcome.drafts.filter(({ day }) => day === review.day)} today={review.day} />
      {placed && <p class="hint">{placed} JELS Order log lists them.</p>}
    </>
  );
}

function save(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Not every Excel lets a pane save a file, so the same table can go on a sheet. */
export function MinMax({ outcome }: { outcome: Outcome }): VNode {
  const { workbook, run } = useServices();
  const { answers, dataset } = outcome;
  const ensureCurrent = async (): Promise<void> => {
    if (await haveInputsChanged(workbook, outcome)) {
      throw new Obstruction("The inputs have changed. Press Solve sheet first.");
    }
  };
  const saveFile = (): void =>
    run(async () => {
      await ensureCurrent();
      const table = minMaxTable(minMaxOf(answers, dataset), answers.length);
      const name = `JELS min-max ${dayText(dataset.today)}.csv`;
      save(name, `\ufeff${[headings(table), ...table.rows].map((row) => `${csvRow(row)}\r\n`).join("")}`);
      return `${table.title} If ${name} is not among your downloads, write the sheet and save that as CSV.`;
    });
  const writeSheet = (): void =>
    run(async (job) => {
      await ensureCurrent();
      const { area, note } = await writeAsked(
        workbook,
        outcome,
        await job.follow(ASKED_SHEETS["min-max"].layOut(outcome)),
        job,
      );
      return `They are on the sheet ${area.sheet}. ${note ?? ""}`;
    });
  return (
    <Section title="Minimums and maximums for your ERP">
      <p class="hint">Each item's new minimum and maximum, beside its Current minimum and Current maximum.</p>
      <div class="row">
        <button type="button" onClick={saveFile}>
          Save as CSV
        </button>
        <button type="button" onClick={writeSheet}>
          Write min-max sheet
        </button>
      </div>
    </Section>
  );
}
