import { faultText } from "../cells";
import {
  compareCodes,
  type Data,
  decisionsFor,
  type Identity,
  isAwaited,
  itemFinder,
  type LoggedLine,
  type ReviewEntry,
} from "../data";
import { type Action, coverAfter, type OrderLine, type Planned } from "../planning";
import { itemOf, recentSales, type TrackedLine } from "../problems";
import { type LastChance, lastChances } from "./last-chances";

type Stocked = Planned & { line: OrderLine };

/** "Check" is for a fault that keeps the item off the order. */
export type ReviewAction = Action["kind"] | "Check";

/** An item that needs a decision, or that the buyer has typed something for. */
export interface ReviewLine extends Identity, Pick<ReviewEntry, "finalQuantity" | "decidedOn" | "mistyped" | "note"> {
  /** Absent where what she typed belongs to no item of today's plan. It is kept all the same. */
  answer?: Stocked;
  whyUnused?: string;
  action?: ReviewAction;
  /** The money that ranks it. A final quantity does not move a suggested line. */
  atStake: number;
  sales?: number;
  /** What JELS would order, held or not, and what it suggested before that changed. */
  suggested?: number;
  earlier?: number;
  coverDays?: number;
  value?: number;
}

export interface Review {
  day: number;
  /** The number of times that it will have been written. */
  run: number;
  lines: ReviewLine[];
  /** Lines of the last review that have no suggestion now. Absent for a first review. */
  dropped?: number;
  log: TrackedLine[];
  /** Placed lines whose code and location are no item's, and so count for none. */
  strays: LoggedLine[];
  lastChances: LastChance[];
  /** Why the log must stay as it is. */
  logFaults: string[];
}

function isStocked(answer: Planned): answer is Stocked {
  return answer.line !== undefined;
}

function isTyped({ finalQuantity, mistyped, note }: Partial<ReviewEntry>): boolean {
  return (finalQuantity ?? mistyped ?? note) !== undefined;
}

function actionOf({ line, actions }: Stocked): ReviewAction | undefined {
  if (line.position === undefined || line.faults.length > 0) return "Check";
  return actions?.[0]?.kind;
}

/** Solving again on the same day, as every edit does, keeps what the line is compared with. */
function earlierSuggestion(
  { decisions, today }: Data,
  entry: ReviewEntry | undefined,
  now: number,
): number | undefined {
  if (decisions?.reviewedOn === undefined) return undefined;
  const last = entry?.suggested ?? 0;
  return decisions.reviewedOn === today && last === now ? entry?.earlier : last;
}

function needsALine(data: Data, answer: Stocked): boolean {
  return actionOf(answer) !== undefined || isTyped(decisionsFor(data, answer.index)?.entry ?? {});
}

/** Any item's line, whether or not it needs a decision. Undefined where it has no stock to plan for. */
export function reviewLineOf(data: Data, answer: Planned): ReviewLine | undefined {
  if (!isStocked(answer)) return undefined;
  const { name, location, supplier, description, line, index, allotment } = answer;
  const [entry, action] = [decisionsFor(data, index)?.entry, actionOf(answer)];
  const { finalQuantity, decidedOn, mistyped, note } = entry ?? {};
  const typed = line.spentFinal ? { note } : { finalQuantity, decidedOn, mistyped, note };
  const known = { name, location, supplier, description, answer, action, ...typed };
  if (line.position === undefined) return { ...known, atStake: 0 };
  const item = itemOf(data, index, allotment);
  const ours = line.final?.suggested ?? line;
  const { quantity: suggested, price } = ours.held?.quantity ? ours.held : ours;
  const others = answer.actions?.filter(({ kind }) => kind !== "Order" && kind !== "Hold") ?? [];
  const shown = line.held?.quantity ? line.held : line;
  return {
    ...known,
    atStake: Math.max(suggested * price || line.quantity * line.price, ...others.map(({ atStake }) => atStake)),
    sales: recentSales(item.given),
    suggested,
    earlier: earlierSuggestion(data, entry, suggested),
    coverDays: coverAfter(shown.quantity, { item, answer }),
    value: shown.quantity * shown.price,
  };
}

function unusedLines(data: Data, lines: readonly ReviewLine[]): ReviewLine[] {
  const used = new Set(lines.map(({ answer }) => decisionsFor(data, answer!.index)?.entry));
  const left = data.decisions?.entries.filter((entry) => isTyped(entry) && !used.has(entry)) ?? [];
  const find = left.length > 0 ? itemFinder(data) : undefined;
  return left.map((entry) => {
    const [index, rival] = find!(entry);
    const whyUnused =
      index === undefined
        ? "No item has this code and location, so what you typed is kept, and not used."
        : rival !== undefined
          ? "Several items have this code, so what you typed is kept, and not used. Give each a code of its own."
          : decisionsFor(data, index)?.entry === entry
            ? "This item is not in today's plan, so what you typed is kept, and not used."
            : "This item has another line here, which is the one that counts.";
    return { ...entry, suggested: undefined, earlier: undefined, action: "Check", atStake: 0, whyUnused };
  });
}

/** What needs a decision, most money first. Undefined where the workbook gives no stock. */
export function reviewOf(answers: readonly Planned[], data: Data): Review | undefined {
  const stocked = answers.filter(isStocked);
  if (stocked.length === 0) return undefined;
  const { decisions } = data;
  const lines = stocked.filter((answer) => needsALine(data, answer)).map((answer) => reviewLineOf(data, answer)!);
  const still = new Set(
    lines.flatMap(({ answer, suggested }) => (suggested && decisionsFor(data, answer!.index)?.entry) || []),
  );
  const tracked = new Map(stocked.flatMap(({ line }) => line.parts?.logged ?? []).map((each) => [each.line, each]));
  const untracked = decisions?.log.filter((line) => isAwaited(line) && !tracked.has(line)) ?? [];
  const find = untracked.length > 0 ? itemFinder(data) : undefined;
  const strays = new Set(untracked.filter((line) => find!(line).length === 0));
  return {
    day: data.today,
    run: (decisions?.run ?? 0) + 1,
    lines: [...lines, ...unusedLines(data, lines)].sort(
      (one, other) =>
        other.atStake - one.atStake || Number(!one.action) - Number(!other.action) || compareCodes(one, other),
    ),
    dropped:
      decisions?.reviewedOn === undefined
        ? undefined
        : decisions.entries.filter((entry) => entry.suggested && !still.has(entry)).length,
    log: (decisions?.log ?? []).map(
      (line) =>
        tracked.get(line) ?? {
          line,
          settled: line.settled,
          toCome: isAwaited(line) && !strays.has(line) ? line.quantity : 0,
        },
    ),
    strays: [...strays],
    lastChances: lastChances(stocked),
    logFaults: decisions?.unreadable.map(({ fault }) => faultText(fault)) ?? [],
  };
}
