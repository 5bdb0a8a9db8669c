import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { compared, largest, type ListedItem, shownForecast, totalsOf } from "../../analysis";
import { faultText } from "../../cells";
import { amountText, isCatalogue } from "../../data";
import { type InputKey, INPUTS } from "../../model";
import { itemOf } from "../../problems";
import {
  acrossItemsSentences,
  display,
  fairDealText,
  forecastSentence,
  idleTargetSentence,
  type KeyFigure,
  keyFigures,
  lineSentence,
  money,
  ordersOf,
  planTable,
  rowNotes,
  savingSentences,
  sentence,
  sharedAssumptions,
  tally,
  totalFigures,
  totalsCaveat,
} from "../../reports";
import type { FairDeal, Solution } from "../../solver";
import { keepAnswers, type Need, type Outcome } from "../../workbook";
import { useServices } from "../context";
import { onDemand } from "../on-demand";
import { Causes } from "./causes";
import { AnswerCard, AreaLink, DataTable, Facts, FaultLine, Notes, Section } from "./common";
import { HeldLines } from "./held-lines";
import { ItemPicker } from "./item-picker";
import { TodaysOrders } from "./todays-orders";

const ReportButton = onDemand(async () => (await import("./report-button")).ReportButton);
const ForecastAlone = onDemand(async () => (await import("./forecast-view")).ForecastAlone);
const ReviewView = onDemand(async () => (await import("./review")).ReviewView);

const TOP_ITEMS = 5;
/** The inputs that a planner checks first. */
const MAIN_INPUTS: readonly InputKey[] = [
  "demand",
  "orderingCost",
  "holdingRate",
  "holdingCost",
  "leadTime",
  "serviceLevel",
  "fillRate",
  "overallFillRate",
];

function Figures({ figures }: { figures: readonly KeyFigure[] }): VNode {
  return <Facts facts={figures.map(({ name, value, format }) => [name, display(value, format)])} />;
}

function IdleTarget({ answers }: { answers: Outcome["answers"] }): VNode | null {
  const text = useMemo(() => idleTargetSentence(answers), [answers]);
  return text ? (
    <p>
      <b>{text}</b>
    </p>
  ) : null;
}

function Deal({ solution, deal, outcome }: { solution: Solution; deal?: FairDeal; outcome: Outcome }): VNode | null {
  const { workbook, solveAfter } = useServices();
  const isJoint = solution.problem.objective === "joint";
  const set = { [INPUTS.objective.label]: isJoint ? "buyer" : "joint" };
  return !deal ? null : (
    <section class="card caution">
      <h2>{isJoint ? "The buyer alone would choose differently" : "Planning jointly would choose differently"}</h2>
      <p>{fairDealText(deal, solution.problem)}</p>
      <button type="button" onClick={() => solveAfter(() => keepAnswers(workbook, outcome.planSheets, { set }))}>
        {isJoint ? "Switch to the buyer's own plan" : "Switch to the joint plan"}
        {isCatalogue(outcome.dataset) && ", for all items"}
      </button>
    </section>
  );
}

/** What the replay of history showed, with one click to a model that fits it. */
function HistoryCheck({ outcome: { verdict, planSheets } }: { outcome: Outcome }): VNode | null {
  const { workbook, solveAfter } = useServices();
  const set = { [INPUTS.demandModel.label]: "auto" };
  if (!verdict?.isWarning) return verdict ? <p class="hint">{verdict.sentences.join(" ")}</p> : null;
  return (
    <section class="card caution">
      <h2>This plan may miss its target</h2>
      <p>{verdict.sentences.join(" ")}</p>
      {verdict.offersFit && (
        <button type="button" onClick={() => solveAfter(() => keepAnswers(workbook, planSheets, { set }))}>
          Use the fitted model
        </button>
      )}
    </section>
  );
}

function ItemAnswer({ outcome, chosen }: { outcome: Outcome; chosen: number }): VNode {
  const answer = outcome.answers[chosen];
  const { solution, notes, questions } = answer;
  const { given } = useMemo(() => itemOf(outcome.dataset, chosen, answer.allotment), [outcome, chosen]);
  if (!solution) return <Notes notes={[...(answer.name === null ? [] : answer.faults.map(faultText)), ...notes]} />;
  const basis = MAIN_INPUTS.flatMap((key) =>
    given.has(key) ? `${INPUTS[key].label.toLowerCase()} ${amountText(given.reading(key)!)}` : [],
  );
  return (
    <>
      <AnswerCard label="Answer" isSure={questions.length === 0}>
        {answer.line && <p class="sentence">{lineSentence(answer)}</p>}
        <p class={answer.line ? undefined : "sentence"}>
          {answer.quotes && `Buy from ${answer.supplier}. `}
          {sentence(solution)}
        </p>
        <Figures figures={keyFigures(solution)} />
        {savingSentences(compared(answer)).map((text) => (
          <p key={text}>{text}</p>
        ))}
        {answer.name === null && acrossItemsSentences([answer]).map((text) => <p key={text}>{text}</p>)}
        {answer.isForecast && <p>{forecastSentence(shownForecast(outcome.dataset, chosen))}</p>}
        <IdleTarget answers={[answer]} />
        <p class="hint">From {basis.join("; ")}.</p>
      </AnswerCard>
      {answer.name === null && <HeldLines outcome={outcome} />}
      {answer.name === null && <HistoryCheck outcome={outcome} />}
      <Deal solution={solution} deal={answer.deal} outcome={outcome} />
      <Notes
        notes={[
          ...(answer.name === null ? [] : (answer.warnings ?? [])),
          ...rowNotes(solution.best, solution.problem),
          ...notes,
        ]}
      />
    </>
  );
}

function CatalogueTotals({ outcome, list }: { outcome: Outcome; list: readonly ListedItem[] }): VNode {
  const { answers, dataset } = outcome;
  const { figures, caveat, bySaving, top, heading, orders, across } = useMemo(() => {
    const savings = largest(list, "saving");
    return {
      figures: totalFigures(list),
      caveat: totalsCaveat(list),
      bySaving: savings.length > 0,
      top: planTable((savings.length > 0 ? savings : largest(list, "cost")).slice(0, TOP_ITEMS)),
      heading: tally(answers),
      orders: ordersOf(answers),
      across: acrossItemsSentences(answers),
    };
  }, [list]);
  const title = bySaving ? "Biggest savings" : "Items that cost most";
  const basis = sharedAssumptions(dataset);
  const saving = totalsOf(list).saving;
  const isSure = answers.every(({ questions }) => questions.length === 0);
  return (
    <>
      {orders && <TodaysOrders orders={orders} isSure={isSure} />}
      {orders && outcome.review && <ReviewView outcome={outcome} review={outcome.review} orders={orders} />}
      <AnswerCard label="Totals" isSure={isSure} isSecond={orders !== undefined}>
        <p class="sentence">
          {heading}
          {saving !== undefined && ` Saving against current policy: ${money(saving)} a year.`}
        </p>
        <Figures figures={figures.filter(({ value }) => value !== saving)} />
        {across.map((text) => (
          <p key={text}>{text}</p>
        ))}
        <IdleTarget answers={answers} />
        {caveat && <p class="hint">{caveat}</p>}
        {basis.length > 0 && <p class="hint">For all items: {basis.join("; ")}.</p>}
      </AnswerCard>
      <HistoryCheck outcome={outcome} />
      <h2>{title}</h2>
      <DataTable
        table={{ ...top, title, rows: top.rows.slice(0, -1) }}
        columns={["Item", "Description", "Order quantity", bySaving ? "Saving" : "Yearly cost"]}
      />
      {!bySaving && saving === undefined && (
        <p class="hint">Add a Current order quantity column to see what you would save.</p>
      )}
    </>
  );
}

export function AnswerView({
  outcome,
  needs,
  chosen,
  onChoose,
}: {
  outcome: Outcome;
  needs: readonly Need[];
  chosen: number;
  onChoose: (index: number) => void;
}): VNode {
  const { answers, written, notWritten, list } = outcome;
  const isSolved = answers.some(({ solution }) => solution);
  return (
    <>
      {notWritten && (
        <p class="card problem">
          <FaultLine fault={notWritten} />
        </p>
      )}
      {list && isSolved && <CatalogueTotals outcome={outcome} list={list} />}
      <Causes outcome={outcome} needs={needs} />
      {!list && <ItemAnswer outcome={outcome} chosen={chosen} />}
      <Notes notes={outcome.notes} />
      {written.length > 0 && (
        <p class="written">
          Written to{" "}
          {written.map((area) => (
            <AreaLink
              key={area.sheet}
              area={list ? { ...area, height: 1, width: 1 } : area}
              label={list ? area.sheet : undefined}
            />
          ))}
        </p>
      )}
      {!isSolved && <ForecastAlone outcome={outcome} chosen={chosen} onChoose={onChoose} />}
      {isSolved && <ReportButton outcome={outcome} chosen={chosen} />}
      {list && isSolved && (
        <Section title="One item">
          <ItemPicker answers={answers} chosen={chosen} onChoose={onChoose} />
          <ItemAnswer outcome={outcome} chosen={chosen} />
        </Section>
      )}
    </>
  );
}
