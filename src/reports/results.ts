import { faultText } from "../cells";
import { mapped } from "../model";
import type { Answer } from "../planning";
import { type LevelRow, objectiveCost, type Solution } from "../solver";
import { datedFlags } from "./action-text";
import { rowNotes, solutionNotes } from "./advice";
import type { Line } from "./figures";
import { LEVEL_COLUMNS, PLAN_COLUMNS, type ResultColumn, valuesOf } from "./result-columns";
import { ITEM_COLUMN, money, type Table } from "./table";
import { heldNotes } from "./why";

export const OPTIMAL = "Optimal";
export const ERROR = "Error";
export const NO_DEMAND = "No demand";
/** Opens a question among the notes. */
export const CHECK = "Check:";

export function statusOf({ solution, isIdle }: Answer): string {
  return solution ? OPTIMAL : isIdle ? NO_DEMAND : ERROR;
}

function bestNotes(answer: Answer): string[] {
  const { solution, faults, notes, questions, warnings = [], line, deal } = answer;
  const all = solution ? [] : faults.map(faultText);
  for (const { text } of questions) all.push(`${CHECK} ${text}`);
  if (!solution) return all.concat(notes);
  for (const part of [warnings, notes, solutionNotes(solution, deal)]) for (const note of part) all.push(note);
  if (line) all.push(...datedFlags(answer));
  if (line?.held) all.push(...heldNotes(line));
  for (const fault of line?.faults ?? []) all.push(`Today's order leaves it out. ${faultText(fault)}`);
  return all;
}

/** The optimum, or for a bad item its faults. */
export function bestLine(answer: Answer): Line {
  const { problem, best } = answer.solution ?? {};
  let notes: string[] | undefined;
  return { answer, problem, row: best, status: statusOf(answer), notes: () => (notes ??= bestNotes(answer)) };
}

function whyNot({ plan, obstacle }: LevelRow, { problem, best }: Solution): string {
  if (obstacle || !plan) return obstacle ?? "";
  if (problem.fixed.level !== undefined) return "Not the fixed level";
  const extra = objectiveCost(plan, problem.objective) - objectiveCost(best.plan, problem.objective);
  if (problem.scarcity && extra < -0.005) return "Takes too much of the budget or space";
  if (problem.shortagePrice && extra < -0.005) return "Runs short too often for the Overall fill rate";
  if (extra < 0.005) return "Costs the same";
  return `Costs ${money(extra)} more${problem.objective === "buyer" ? " with purchases" : ""}`;
}

export function levelLines(answer: Answer, best: Line = bestLine(answer)): Line[] {
  const { solution } = answer;
  if (!solution) return [best];
  const { problem } = solution;
  return mapped(solution.rows, (row) =>
    row === solution.best
      ? best
      : { answer: undefined, problem, row, status: whyNot(row, solution), notes: () => rowNotes(row, problem) },
  );
}

/** A table that takes its answers one at a time, so that a long catalogue can be built with pauses. */
export class ResultTable implements Table {
  readonly columns: Table["columns"];
  readonly rows: Table["rows"] = [];
  readonly best: number[] = [];
  readonly muted: number[] = [];

  private constructor(
    readonly title: string,
    private readonly resultColumns: readonly ResultColumn[],
    private readonly linesOf: (answer: Answer, best: Line) => Line[],
    private readonly isCatalogue: boolean,
  ) {
    this.columns = isCatalogue ? [ITEM_COLUMN, ...resultColumns] : resultColumns;
  }

  /** A row per item. */
  static optimal(isCatalogue: boolean): ResultTable {
    return new ResultTable("Best plan", PLAN_COLUMNS, (_, best) => [best], isCatalogue);
  }

  /** A row per item and price level (Table 6). */
  static levels(isCatalogue: boolean): ResultTable {
    return new ResultTable("Price levels", LEVEL_COLUMNS, levelLines, isCatalogue);
  }

  add(answers: Iterable<Answer>): this {
    for (const answer of answers) this.addOne(answer);
    return this;
  }

  /** Tables that are given the same `best` line work out its notes once. */
  addOne(answer: Answer, best: Line = bestLine(answer)): void {
    const lead = this.isCatalogue ? [answer.name] : [];
    for (const line of this.linesOf(answer, best)) {
      // A catalogue is filtered by Status instead; thousands of highlights would only slow it.
      if (!this.isCatalogue && line.status === OPTIMAL) this.best.push(this.rows.length);
      if (!this.isCatalogue && line.row?.obstacle) this.muted.push(this.rows.length);
      this.rows.push(valuesOf(line, this.resultColumns, lead));
    }
  }
}
