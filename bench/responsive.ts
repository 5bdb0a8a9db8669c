import { type Area, dayOf, dayText, type Value, widthOf } from "../src/cells";
import { Job, solveSheet, type Workbook } from "../src/workbook";
import { loadFormulas } from "./built";
import { seeded } from "./random";
import { report } from "./timing";

const ITEMS = 10_000;
const LONGEST_MS = 1000;

/** Stocked items of 200 suppliers, each with its sales in a row. */
export function stockedItems(periods: number, daysEach: number): Value[][] {
  const { random, spread } = seeded();
  const today = dayOf(2025, 1, 6);
  const dates = Array.from({ length: periods }, (_, at) => dayText(today - daysEach * (periods - at)));
  const headings = [
    "Item",
    "Category",
    "Supplier",
    "Unit price",
    "Lead time (days)",
    "On hand",
    "Current order quantity",
  ];
  const items = Array.from({ length: ITEMS }, (_, index): Value[] => {
    const mean = spread(0.2, 2000);
    const sold = dates.map((_, at) => Math.floor(mean * (2 + Math.sin((index % 20) + at / 8.3)) * random() + random()));
    const terms = [Math.ceil(spread(1, 200)), 7 + Math.floor(50 * random()), Math.floor(12 * mean * random())];
    return [`P${index}`, `Group ${index % 20}`, `Supplier ${index % 200}`, ...terms, Math.ceil(4 * mean), ...sold];
  });
  return [[...headings, ...dates], ...items];
}

export const SETTINGS: Value[][] = [
  ["Ordering cost", 50],
  ["Holding rate", 0.2],
  ["Service level", 0.95],
  ["Today", "2025-01-06"],
];

/** Answers each call in a later turn, as Excel does, and keeps nothing that is written. */
export function workbookOf(grids: Record<string, Value[][]>): Workbook {
  const later = <Result>(result: Result): Promise<Result> => new Promise((done) => setImmediate(done, result));
  const sheets = Object.entries(grids).map(([name, rows]) => {
    const used = { sheet: name, top: 0, left: 0, height: rows.length, width: widthOf(rows) };
    return { id: name, name, isProtected: false, used, firstCell: rows[0][0] };
  });
  const known: Partial<Workbook> = {
    overview: () => later({ sheets, active: sheets[0], names: [], canAddSheets: true, isReadOnly: false }),
    read: ({ sheet, top, height }: Area) => later({ rows: grids[sheet].slice(top, top + height), formulas: [] }),
    mergedAreas: () => later([]),
  };
  const ignored = "write decorate clear addSheet select loadSettings saveSettings".split(" ");
  return {
    ...Object.fromEntries(ignored.map((name) => [name, (): unknown => later(undefined)])),
    ...known,
  } as Workbook;
}

/** The most processor time between two turns of the event loop, in milliseconds. The collector's threads count too. */
export async function longestStretch(work: () => unknown): Promise<{ longest: number; total: number }> {
  const used = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
  const start = used();
  let [last, longest] = [start, 0];
  const mark = (): void => void ([longest, last] = [Math.max(longest, used() - last), used()]);
  const tick = (): void => {
    mark();
    timer = setImmediate(tick);
  };
  let timer = setImmediate(tick);
  try {
    await work();
  } catch (error) {
    if (!/too large/.test(String(error))) throw error;
  }
  mark();
  clearImmediate(timer);
  return { longest, total: last - start };
}

export async function benchResponsive(): Promise<void> {
  const formulas = loadFormulas(".") as Record<string, (...parts: unknown[]) => unknown>;
  Object.assign(CustomFunctions, {
    ErrorCode: {},
    Error: class extends Error {
      constructor(_code: unknown, message: string) {
        super(message);
      }
    },
  });
  const items = stockedItems(104, 7);
  const call = (id: string, ...leading: unknown[]): [string, () => unknown] => [
    `JELS.${id}`,
    (): unknown => formulas[id](...leading, items, [SETTINGS], {}),
  ];
  const works: [string, () => unknown][] = [
    ["Solve sheet", (): unknown => solveSheet(workbookOf({ Items: items, Settings: SETTINGS }), new Job())],
    ...["OPTIMAL", "PLAN", "ORDERS", "FORECAST", "SCHEDULE", "PROJECTION", "CASH", "SIMULATE", "COMPARE", "INPUTS"].map(
      (id) => call(id),
    ),
    call("SENSITIVITY", "Ordering cost", [[25, 100]]),
  ];
  for (const [name, work] of works) {
    const { longest, total } = await longestStretch(work);
    report(
      `${name}, 10,000 items with two years of weeks`,
      `${(longest / 1000).toFixed(1)} s at a stretch, of ${(total / 1000).toFixed(1)} s`,
      "under 1 s at a stretch",
      longest < LONGEST_MS,
    );
  }
}
