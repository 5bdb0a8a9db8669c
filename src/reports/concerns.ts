import type { ListedItem } from "../analysis";
import { faultText } from "../cells";
import { counted, withDecimals } from "../model";
import { NOT_NORMAL, openQuestions } from "../planning";
import { CHECK, NO_DEMAND } from "./results";
import { stockFlags } from "./why";

// What goes under Needs a look. A warning on every row is no warning, so what many items share is told once.

/** More items than this, and than a tenth of all, are many. */
const FEW = 10;

/** Things that can wait, each with how to say it of many items. */
const CAN_WAIT = {
  longOrder: {
    has: ({ orders = Infinity }: ListedItem): boolean => orders < 0.95,
    told: "one order lasts over a year",
  },
  overstock: {
    has: ({ answer }: ListedItem): unknown => answer.line?.isOverstocked,
    told: "stock is far above the need",
  },
  discontinued: {
    has: ({ answer }: ListedItem): unknown => answer.line?.isDiscontinued,
    told: "the status is discontinued or blocked, so nothing is ordered",
  },
};
type Kind = keyof typeof CAN_WAIT;

export interface Concerns {
  /** What a planner should see to before using this item's figures. "" for nothing. */
  of: (item: ListedItem) => string;
  /** The questions that hang over many items, and what else is true of many. */
  questions: string[];
  common: string[];
}

export function concernsOf(items: readonly ListedItem[]): Concerns {
  const areMany = (count: number): boolean => count > Math.max(FEW, items.length / 10);
  const general = openQuestions(items.map(({ answer }) => answer)).filter(
    (asked) => asked.items.length === items.length || areMany(asked.items.length),
  );
  const told = new Set(general.map(({ text }) => text));
  const common: string[] = [];
  const flagged = (kind: Kind): Set<ListedItem> => {
    const all = items.filter(CAN_WAIT[kind].has);
    if (!areMany(all.length)) return new Set(all);
    common.push(
      `For ${counted(all.length, "item")}, ${CAN_WAIT[kind].told}. Only the ${FEW} that tie up most money are marked.`,
    );
    const tiedUp = ({ stockValue = 0, price = 0, answer: { line } }: ListedItem): number =>
      kind === "longOrder" ? stockValue : price * (line?.position ?? 0);
    return new Set(all.sort((one, other) => tiedUp(other) - tiedUp(one)).slice(0, FEW));
  };
  const [long, overstocked, discontinued] = (["longOrder", "overstock", "discontinued"] as const).map(flagged);
  const keyOf = ({ answer: { name, location } }: ListedItem): string => `${name}\n${location}`;
  const rows = new Map<string, number>();
  for (const item of items) rows.set(keyOf(item), (rows.get(keyOf(item)) ?? 0) + 1);
  const of = (item: ListedItem): string => {
    const { answer, orders } = item;
    const line = answer.line && {
      ...answer.line,
      isOverstocked: overstocked.has(item),
      isDiscontinued: discontinued.has(item),
    };
    return [
      ...(answer.isIdle ? [`${NO_DEMAND}.`] : answer.faults.map(faultText)),
      ...(line ? stockFlags({ ...answer, line }) : []),
      ...(answer.warnings ?? []).filter((warning) => warning !== NOT_NORMAL),
      ...answer.questions.flatMap(({ text }) => (told.has(text) ? [] : `${CHECK} ${text}`)),
      ...(long.has(item) ? [`One order lasts ${withDecimals(1 / orders!, 1)} years.`] : []),
      ...(rows.get(keyOf(item))! > 1 ? ["This code has more than one row."] : []),
    ].join(" ");
  };
  const questions = general.map(
    ({ text, items: { length } }) => `${CHECK} ${text}${length < items.length ? ` (${counted(length, "item")})` : ""}`,
  );
  return { of, questions, common };
}
