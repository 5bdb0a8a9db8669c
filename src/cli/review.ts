import { draftsOf, lastChances, minMaxOf, reviewOf } from "../analysis";
import { faultText } from "../cells";
import { isCatalogue, withPlaced } from "../data";
import type { Dataset } from "../import";
import { counted } from "../model";
import {
  minMaxTable,
  NO_STOCK,
  ordersOf,
  placedSentence,
  reviewRecords,
  reviewTable,
  reviewWarnings,
} from "../reports";
import type { Analysis, Solved } from "./analyses";
import type { OutputFormat } from "./save";
import { Failure, UsageError } from "./usage";

export const REVIEW_OPTIONS = {
  review: { type: "boolean" },
  "purchase-orders": { type: "boolean" },
  placed: { type: "boolean" },
  "min-max": { type: "boolean" },
} as const;

type Options = Partial<Record<keyof typeof REVIEW_OPTIONS, boolean>> & { item?: string };

export function checkSending(options: Options, format: OutputFormat | undefined): void {
  const [flag, other] = (["purchase-orders", "placed"] as const).filter((each) => options[each]);
  if (other) {
    throw new UsageError("Write the orders with --purchase-orders, send them, and then mark them with --placed.");
  }
  if (flag && !format?.startsWith("xls")) {
    throw new UsageError(`--${flag} is kept in the workbook's order log, so it needs --out FILE.xlsx.`);
  }
  if (flag && options.item !== undefined) {
    throw new UsageError(`--${flag} is for whole orders, so it does not go with --item.`);
  }
}

/** For --placed. */
export function markAllPlaced(dataset: Dataset): void {
  const { decisions } = dataset;
  if (decisions?.unreadable.length) throw new Failure(faultText(decisions.unreadable[0].fault));
  if (!decisions?.log.some(({ state, settled }) => state === "written" && !settled)) {
    throw new Failure("No order is waiting to be marked as placed. Write them first, with --purchase-orders.");
  }
  dataset.decisions = withPlaced(decisions, ({ settled }) => !settled);
}

function review({ answers, dataset }: Solved): Analysis[] {
  const whole = reviewOf(answers, dataset);
  if (!whole && answers.some(({ solution }) => solution)) throw new Failure(NO_STOCK);
  if (!whole) return [];
  const shown = {
    ...whole,
    lines: whole.lines.filter(({ answer }) => answer ?? answers.length === dataset.items.length),
  };
  return [{ key: "review", table: reviewTable(shown), records: () => reviewRecords(shown) }];
}

function minMax({ answers, dataset }: Solved): Analysis[] {
  return [{ key: "minMax", table: minMaxTable(minMaxOf(answers, dataset), answers.length) }];
}

export function reviewAnalyses(options: Options): ((solved: Solved) => Analysis[])[] {
  return [...(options.review ? [review] : []), ...(options["min-max"] ? [minMax] : [])];
}

/** The workbook's decisions change today's order, and a last chance may pass, so they are told whatever was asked for. */
export function reviewNotes({ answers, dataset }: Solved): string[] {
  const isWhole = isCatalogue(dataset) && answers.length === dataset.items.length;
  const whole =
    isWhole && (dataset.decisions ?? lastChances(answers).length > 0) ? reviewOf(answers, dataset) : undefined;
  if (!whole) return [];
  const finals = answers.filter(({ line }) => line?.final).length;
  return [
    ...(finals > 0
      ? [`Today's order follows ${counted(finals, "final quantity", "final quantities")} on JELS Review.`]
      : []),
    ...reviewWarnings(whole, ordersOf(answers)!, draftsOf(whole, answers)),
    ...[placedSentence(whole) ?? []].flat(),
  ];
}
