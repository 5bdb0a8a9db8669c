import { classified, type ListedItem, totalSaving } from "../analysis";
import type { Block, BlockKind, Span } from "../cells";
import type { Data } from "../data";
import type { Answer, HistoryVerdict } from "../planning";
import { objectiveCost } from "../solver";
import { sentence } from "./advice";
import { BlockBuilder } from "./block-builder";
import { savingsTable } from "./comparison";
import { tally, turnsOnPurchases, withDecidingCost } from "./key-figures";
import { ordersBlock, ordersOf } from "./orders";
import { planBlock } from "./plan-sheet";
import { bestLine, ResultTable } from "./results";
import { money, type Table } from "./table";
import { lineSentence } from "./why";

/** A block that goes on a sheet of our own. */
export interface ResultSheet {
  kind: BlockKind;
  block: Block;
}

export const SHEET_NAMES: Record<BlockKind, string> = {
  result: "JELS Result",
  orders: "JELS Orders",
  plan: "JELS Plan",
  summary: "JELS Summary",
  levels: "JELS Levels",
  comparison: "JELS Savings",
  analysis: "JELS Analysis",
  report: "JELS Report",
  forecast: "JELS Forecast",
  schedule: "JELS Schedule",
  projection: "JELS Projection",
  cash: "JELS Cash",
  "supplier forecast": "JELS Supplier forecast",
  backtest: "JELS Backtest",
  review: "JELS Review",
  "order log": "JELS Order log",
  "purchase orders": "JELS Purchase orders",
  "min-max": "JELS Min-max",
};

/** Of a sheet that an earlier run wrote, and that is no longer wanted. */
export function leftOutNote(sheet: string): string {
  return `The sheet ${sheet} was not written again, so it is from an earlier run. You can delete it.`;
}

/** A sheet has 1,048,576 rows; a longer table carries on in another. */
const ROWS_PER_SHEET = 1_000_000;

/** Past this heading a result table has only details, which would shrink the page beyond reading. */
const LAST_PRINTED = "Buyer cost + purchases";

const DECISION_COLUMNS = 8;

function printAreaOf({ rows, columnWidths }: Block, headingRow: number): Span {
  return {
    top: 0,
    left: 0,
    height: rows.length,
    width: rows[headingRow].indexOf(LAST_PRINTED) + 1 || columnWidths.length,
  };
}

/** A lone problem's level table under its sentence. */
export function resultBlock(answer: Answer): Block {
  const { solution, questions } = answer;
  const cost = solution && turnsOnPurchases(solution.problem) && objectiveCost(solution.best.plan, "buyer");
  const title = [
    solution ? sentence(solution) : "Not solved.",
    ...(answer.quotes ? [`Buy from ${answer.supplier}.`] : []),
    ...(answer.line ? [lineSentence(answer) ?? ""] : []),
    ...(cost ? [`With purchases, it costs ${money(cost)} a year.`] : []),
    ...(questions.length > 0 ? ["Check the questions under Notes."] : []),
    ...(answer.warnings?.length ? ["See the warning under Notes."] : []),
  ].join(" ");
  const builder =
    questions.length > 0 || answer.warnings?.length
      ? new BlockBuilder().text(title, "caution", DECISION_COLUMNS)
      : new BlockBuilder().text(title, "title");
  builder.table(withDecidingCost(ResultTable.levels(false).add([answer]), solution?.problem));
  return builder.finish("result");
}

export function tableSheets(kind: BlockKind, title: string, table: Table): ResultSheet[] {
  return Array.from({ length: Math.ceil(table.rows.length / ROWS_PER_SHEET) }, (_, part) => {
    const builder = new BlockBuilder().text(title, "title");
    const filter = builder.table(
      { ...table, rows: table.rows.slice(part * ROWS_PER_SHEET, (part + 1) * ROWS_PER_SHEET) },
      true,
    );
    const block = builder.finish(kind, { filter });
    return { kind, block: { ...block, printArea: printAreaOf(block, filter.top) } };
  });
}

/** A catalogue's results, gathered an item at a time. */
export class CatalogueResults {
  private readonly summary = ResultTable.optimal(true);
  private readonly levels: ResultTable | undefined;
  private readonly listed: ListedItem[] = [];

  constructor(
    private readonly data: Data,
    withLevels: boolean,
  ) {
    this.levels = withLevels ? ResultTable.levels(true) : undefined;
  }

  add(item: ListedItem): void {
    const { answer } = item;
    const best = bestLine(answer);
    this.summary.addOne(answer, best);
    this.levels?.addOne(answer, best);
    this.listed.push(item);
  }

  workingList(): ListedItem[] {
    return classified(this.listed);
  }

  /** Each sheet is laid out when asked for, so that a caller can pause between them. */
  *sheets(verdict: HistoryVerdict | undefined): Generator<ResultSheet> {
    const answers = this.listed.map(({ answer }) => answer);
    const ranking = this.listed.map(({ ranked }) => ranked);
    const orders = ordersOf(answers);
    if (orders) yield { kind: "orders", block: ordersBlock(orders, answers) };
    yield { kind: "plan", block: planBlock(this.workingList(), this.data, verdict) };
    yield* tableSheets("summary", tally(answers), this.summary);
    if (this.levels) {
      yield* tableSheets("levels", "Every price level of every item. Filter Status to see the winners.", this.levels);
    }
    const total = totalSaving(ranking);
    if (total) {
      yield* tableSheets(
        "comparison",
        `Total saving against current policy: ${money(total.amount)} a year.`,
        savingsTable(ranking),
      );
    }
  }
}

/** A lone problem's result, for a sheet of its own. */
export function resultSheet(answer: Answer): ResultSheet {
  const block = resultBlock(answer);
  return { kind: "result", block: { ...block, printArea: printAreaOf(block, 2) } };
}
