import { equal, ok } from "node:assert/strict";
import { backtest } from "../src/analysis";
import { dayOf, dayText, type Value } from "../src/cells";
import type { Data } from "../src/data";
import { readBook } from "../src/import";
import { finished } from "../src/model";
import { seeded } from "./random";
import { report } from "./timing";

const [ITEMS, SUPPLIERS, WEEKS] = [1000, 20, 104];

/** Seeded items with seasons, from ten units a year to thousands a week, and a min-max rule of their own. */
function twoYears(terms: Record<string, Value>): Data {
  const { random } = seeded();
  const weeks = Array.from({ length: WEEKS + 1 }, (_, week) => dayText(dayOf(2022, 1, 3) + 7 * week));
  const items = Array.from({ length: ITEMS }, (_, index): Value[] => {
    const [mean, group, leadTime] = [0.2 * 10_000 ** random(), index % SUPPLIERS, 1 + (index % 4)];
    const sold = Array.from({ length: WEEKS }, (_, week) =>
      Math.floor(mean * (1 + 0.5 * Math.sin(group + week / 8.3)) * 2 * random() + (week === 0 ? 1 : random())),
    );
    const [least, most] = [4, 10].map((cover) => Math.ceil(mean * (leadTime + cover)));
    return [`P${index}`, `Supplier ${group}`, 7 * leadTime, 1 + 30 * random(), least, least, most, ...sold];
  });
  const headings = ["Item", "Supplier", "Lead time (days)", "Unit price", "On hand", "Current min", "Current max"];
  const settings = { Today: weeks[WEEKS], "Ordering cost": 20, "Holding rate": "25%", "Fill rate": "95%", ...terms };
  return readBook({
    sheets: [
      { name: "Items", rows: [[...headings, ...weeks.slice(0, WEEKS)], ...items] },
      { name: "Settings", rows: Object.entries(settings) },
    ],
  });
}

/** Processor time, of all threads, which other work on the machine moves less than it does the clock. */
function timed(work: string, data: Data): void {
  const start = process.cpuUsage();
  const result = finished(backtest(data));
  const { user, system } = process.cpuUsage(start);
  ok("results" in result);
  equal([result.entrants.length, result.timetable.reviews.length, result.results.length].join(), `${ITEMS},52,3`);
  const seconds = (user + system) / 1e6;
  report(work, `${seconds.toFixed(1)} s of processor time`, "under 30 s", seconds < 30);
}

export function benchBacktest(): void {
  timed("A backtest of 1,000 items over 52 weeks", twoYears({}));
  timed("The same, sharing freight and minimums", twoYears({ "Freight per shipment": 80, "Minimum order value": 500 }));
}
