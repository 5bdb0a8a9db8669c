import { type Cell, clockDay, dayText, type Question, type Remarks } from "../../cells";
import { labelAndPlace, type Named, question, type Reading } from "../../data";
import { daysOf, says } from "../../language";
import { INPUTS } from "../../model";
import { datesAcross } from "../load/period-dates";
import { allOf, type Findings } from "../mapping/findings";
import { type Binding, isSeries } from "../mapping/mapping";

/** A date that the workbook gives, and whose it is. */
interface Dated {
  day: number;
  named: Named;
  /** Follows "Today was taken to be …,". */
  source: string;
}

const MONTH = 31;

function latestOf(cells: readonly Cell[]): number {
  const days = cells.map((cell) => daysOf(cell)).filter((both) => both !== undefined);
  const side = days.some(([dayFirst]) => Number.isNaN(dayFirst)) ? 1 : 0;
  return days.reduce((latest, both) => Math.max(latest, both[side] || 0), 0);
}

function stockDate(findings: readonly Findings[], counts: readonly Binding[]): Dated | undefined {
  const columns = counts.flatMap(({ table }) => {
    const cell = table?.log
      ? undefined
      : table?.header.cells.find(
          ({ text, isSettled }) =>
            (!isSettled || text !== "") && (says(text, "stockDate") || (says(text, "bareDate") && !table.hasDemand)),
        );
    return cell ? [{ named: cell, cells: table!.rows.map((row) => table!.grid.cell(row, cell.column)) }] : [];
  });
  const labels = allOf(findings, "stockDates").map(({ cell, ...named }) => ({
    named,
    cells: [cell === named.label ? named.label.replace(/^\D*? as (of|at) /i, "") : cell],
  }));
  const [first] = [...labels, ...columns];
  return (
    first && {
      day: latestOf(first.cells),
      named: first.named,
      source: `the date of the stock under ${labelAndPlace(first.named)}`,
    }
  );
}

function historyEnd(demands: readonly Binding[]): Dated | undefined {
  for (const each of demands) {
    const { table, meaning } = each;
    if (!isSeries(each) || meaning.traits.includes("forecast") || table?.role === "forecast") continue;
    const day = each.log ? each.log.ends : (each.history?.dates ?? (table && datesAcross(table)))?.ends;
    // A period that is still running, or a plan of those to come, does not move today.
    if (day) return { day: Math.min(day, clockDay()), named: each, source: "the day after the history ends" };
  }
  return undefined;
}

function askIfCurrent({ named }: Dated, text: string, day?: number): Question {
  const { label } = INPUTS.today;
  return question(
    text,
    [named],
    [
      ...(day ? [{ text: `Plan as of ${dayText(day)}`, set: { [label]: dayText(day) } }] : []),
      { text: "The figures are current: go by the clock", set: { [label]: "today" } },
    ],
  );
}

/** The planning date: as given, else the stock's date, else the day after the history ends, else the clock's. */
export function chooseToday(
  given: Reading | undefined,
  findings: readonly Findings[],
  bindings: readonly Binding[],
  hasStock: boolean,
  remarks: Remarks,
): { today: number; isTodayStated: boolean } {
  const counted = hasStock
    ? stockDate(
        findings,
        bindings.filter(({ key }) => key === "onHand"),
      )
    : undefined;
  const dated = counted?.day ? counted : historyEnd(bindings.filter(({ key }) => key === "demand"));
  const today = given?.value ?? dated?.day ?? clockDay();
  const isOld = today < clockDay() - MONTH;
  if (given) {
    if (counted && today < counted.day - MONTH) {
      remarks.ask(
        askIfCurrent(
          counted,
          `Today is given as ${dayText(today)}, but ${labelAndPlace(counted.named)} dates the stock to ${dayText(counted.day)}. Which is the day to plan from?`,
          counted.day,
        ),
      );
    } else if (hasStock && isOld) remarks.note(`Today is given as ${dayText(today)}, which is over a month ago.`);
  } else if (counted && !counted.day) {
    remarks.ask(
      askIfCurrent(
        counted,
        `${labelAndPlace(counted.named)} dates the stock figures. Today's order is only as fresh as they are. Are they current?`,
      ),
    );
  } else if (hasStock && dated && isOld) {
    remarks.ask(
      askIfCurrent(
        dated,
        `Today was taken to be ${dayText(today)}, ${dated.source}. That is over a month ago, and today's order is only as fresh as the figures. Which is the day to plan from?`,
        today,
      ),
    );
  } else if (bindings.some(dependsOnToday) || (hasStock && dated && bindings.some(isSeries))) {
    remarks.note(
      `Today was taken to be ${dayText(today)}, ${dated?.source ?? "by the clock"}. To plan from another day, give Today.`,
    );
  }
  return { today, isTodayStated: given !== undefined || Boolean(counted?.day) };
}

export function dependsOnToday({ key, table }: Pick<Binding, "key" | "table">): boolean {
  return (
    (INPUTS[key].kind === "date" && key !== "today") ||
    (key === "onHand" && table?.details.expiry !== undefined) ||
    (key === "onOrder" && table?.details.dueDate !== undefined)
  );
}
