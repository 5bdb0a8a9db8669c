import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { largest } from "../../analysis";
import { isCatalogue } from "../../data";
import {
  type Host,
  type Job,
  needsOf,
  Obstruction,
  type Outcome,
  solveAndUpdateFormula,
  type Workbook,
} from "../../workbook";
import { Services } from "../context";
import { ApplyBar } from "../data-view/apply-bar";
import { cardsOf } from "../data-view/cards";
import { SheetChoices } from "../data-view/sheet-choices";
import { solvedSummary, unreadSummary } from "../data-view/summaries";
import { useDrafts } from "../data-view/use-drafts";
import { onDemand } from "../on-demand";
import { type Actions, useActions } from "../use-actions";
import { useDecisions } from "../use-decisions";
import { useIsStale } from "../use-stale";
import { AnswerView } from "./answer";
import { FaultLine } from "./common";
import { Insert } from "./insert";
import { ItemPicker } from "./item-picker";
import { MissingInputs, Questions } from "./questions";
import { YourAnswers } from "./your-answers";

const Analysis = onDemand(async () => (await import("./analysis")).Analysis);
const DataView = onDemand(async () => (await import("../data-view/data-view")).DataView);
const CheckExcel = onDemand(async () => (await import("./check-excel")).CheckExcel);

type View = "Answer" | "Analysis" | "Data";

function Status({ actions: { progress, notice, cancel } }: { actions: Actions }): VNode {
  return (
    <>
      {progress && (
        <div class="progress">
          <label>
            {progress.stage}…<progress value={progress.share} />
          </label>
          <button type="button" onClick={cancel}>
            Cancel
          </button>
        </div>
      )}
      <div role="status" class="live">
        {notice && (
          <p class={notice.isProblem ? "card problem" : "card"}>
            <FaultLine fault={notice} />
          </p>
        )}
      </div>
    </>
  );
}

export function Pane({ workbook, host }: { workbook: Workbook; host?: Host }): VNode {
  const actions = useActions(workbook);
  const [outcome, setOutcome] = useState<Outcome | undefined>(undefined);
  const [chosen, setChosen] = useState(0);
  const [wanted, setWanted] = useState<View>("Answer");
  const drafting = useDrafts();

  /** A failed run takes the old answer away, so that it cannot pass for the current one. */
  const show = async (find: () => Promise<Outcome>): Promise<Outcome> => {
    const name = outcome?.answers[chosen].name;
    try {
      const next = await find();
      const same = next.answers.findIndex((answer) => answer.name === name);
      const first = next.list && largest(next.list, "cost")[0]?.index;
      setChosen(same >= 0 && outcome!.answers[chosen].solution ? same : (first ?? 0));
      setOutcome(next);
      return next;
    } catch (error) {
      setOutcome(undefined);
      throw error;
    }
  };
  const solve = async (job: Job, sheetId?: string): Promise<string | void> => {
    const next = await show(() => solveAndUpdateFormula(workbook, job, sheetId));
    return view === "Data" ? solvedSummary(next) : undefined;
  };
  const solveAfter = (change: (job: Job) => Promise<void>): void =>
    actions.run(async (job) => {
      await change(job);
      const summary = await solve(job, outcome?.source.id);
      // Among the data, the user keeps their place.
      if (view !== "Data") top.current?.scrollIntoView();
      return summary;
    });
  const decide = useDecisions(actions, async (job, decision) => {
    const next = await show(() => solveAndUpdateFormula(workbook, job, outcome?.source.id, decision));
    // Its card is at the top, and she is far down the list.
    if (next.notWritten) throw new Obstruction(next.notWritten.message, next.notWritten.place);
    return decision.withOrders ? `The orders are on the sheet ${next.written[0].sheet}, a page for each.` : undefined;
  });
  const top = useRef<HTMLDivElement>(null);
  const tabs = useRef<HTMLElement>(null);
  /** For a button that goes away when it is pressed. */
  const keepFocus = (): void =>
    tabs.current?.querySelector<HTMLElement>("button:last-child")?.focus({ preventScroll: true });
  const isStale = useIsStale(workbook, outcome);
  const needs = useMemo(() => (outcome ? needsOf(outcome.answers, outcome.dataset) : []), [outcome]);
  const isSolved = outcome?.answers.some(({ solution }) => solution) ?? false;
  const views: View[] = isSolved ? ["Answer", "Analysis", "Data"] : ["Answer", "Data"];
  const view = views.includes(wanted) ? wanted : "Answer";
  // Accounting for every row takes a while in a long list, so it waits until it is looked at.
  const needsCards = view === "Data" || Object.keys(drafting.drafts).length > 0;
  const cards = useMemo(() => (outcome && needsCards ? cardsOf(outcome) : undefined), [outcome, needsCards]);
  const turnTo = (next: View): void => {
    setWanted(next);
    top.current?.scrollIntoView();
  };
  const showData = (): void => {
    turnTo("Data");
    keepFocus();
  };

  return (
    <Services.Provider value={{ workbook, run: actions.run, solveAfter, decide }}>
      <div ref={top} class="start" />
      <div class="pinned stack">
        <header class="top">
          <h1>JELS</h1>
          <button
            type="button"
            class="primary"
            aria-disabled={actions.progress !== undefined}
            onClick={() => actions.run(solve)}
          >
            Solve sheet
          </button>
        </header>
        <nav ref={tabs} class="tabs" aria-label="Views">
          {views.map((name) => (
            <button key={name} type="button" aria-pressed={view === name} onClick={() => turnTo(name)}>
              {name}
            </button>
          ))}
        </nav>
        <Status actions={actions} />
        {isStale && isSolved && (
          <p class="card stale-note" role="status">
            <b>Out of date.</b> Your cells have changed since this was solved. Press Solve sheet.
          </p>
        )}
      </div>
      {view === "Data" ? (
        <div class="stack">
          {outcome && cards ? (
            <DataView
              outcome={outcome}
              cards={cards}
              chosen={chosen}
              missing={needs.map(({ key }) => key)}
              drafting={drafting}
            />
          ) : (
            <p>
              Press <b>Solve sheet</b> to see how your tables and values are read, and to correct that.
            </p>
          )}
          <SheetChoices outcome={outcome} />
        </div>
      ) : outcome && view === "Analysis" ? (
        <div class={isStale ? "stack stale" : "stack"}>
          {isCatalogue(outcome.dataset) && (
            <ItemPicker answers={outcome.answers} chosen={chosen} onChoose={setChosen} />
          )}
          <Analysis outcome={outcome} chosen={chosen} />
        </div>
      ) : (
        <>
          <div aria-live="polite" class={isStale ? "stack stale" : "stack"}>
            {outcome && <MissingInputs outcome={outcome} needs={needs} />}
            {outcome && <Questions outcome={outcome} />}
            {outcome ? (
              <AnswerView outcome={outcome} needs={needs} chosen={chosen} onChoose={setChosen} />
            ) : (
              <p>
                Go to the sheet with your demand, costs and price breaks, and press <b>Solve sheet</b>. JELS finds them
                by their labels and writes how much to order, and when, beside them. Your own cells are never changed.
              </p>
            )}
          </div>
          {outcome && (
            <button type="button" class="link" onClick={showData}>
              Check how your data was read{unreadSummary(outcome)}
            </button>
          )}
          {outcome && <YourAnswers outcome={outcome} />}
          <Insert show={async (find) => void (await show(find))} onInserted={() => setOutcome(undefined)} />
          {host && <CheckExcel host={host} />}
        </>
      )}
      {cards && (
        <ApplyBar
          cards={cards}
          drafts={drafting.drafts}
          discard={() => {
            drafting.discard();
            keepFocus();
          }}
        />
      )}
    </Services.Provider>
  );
}
