import { equal, ok } from "node:assert/strict";
import { cashOf, projectionOf, schedulesOf } from "../src/analysis";
import { dayOf, dayText, type Value } from "../src/cells";
import { readBook } from "../src/import";
import { finished } from "../src/model";
import { type Answer, planItems } from "../src/planning";
import { type Chance, leastCostLots, type OrderCosts } from "../src/schedule/least-cost";
import { seeded } from "./random";
import { race, report } from "./timing";

const WEEKS = 104;
const TODAY = dayOf(2027, 1, 4);

/** Seeded items, each with a season and an open order. Half have price breaks, a third packs, and a tenth a price rise. */
function planned(count: number): Answer[] {
  const { random } = seeded();
  const weeks = Array.from({ length: WEEKS }, (_, week) => dayText(TODAY - 7 * (WEEKS - week)));
  const [items, prices, open]: Value[][][] = [[], [], []];
  for (let index = 0; index < count; index++) {
    const [name, mean, price] = [`P${index}`, 2 * 500 ** random(), 1 + Math.floor(40 * random())];
    const sold = weeks.map((_, week) =>
      Math.round(mean * (1 + 0.5 * Math.sin((index % 20) + week / 8.3)) * (0.5 + random())),
    );
    const rise = index % 10 === 0 ? [1.08 * price, dayText(TODAY + 60)] : [null, null];
    const terms = [7 + Math.floor(50 * random()), index % 3 === 0 ? 12 : null, Math.round(12 * mean * random())];
    items.push([name, `Group ${index % 20}`, `S${index % 50}`, ...terms, ...rise, ...sold]);
    prices.push([name, 0, price]);
    if (index % 2 === 0) {
      prices.push([name, Math.ceil(8 * mean), 0.97 * price], [name, Math.ceil(20 * mean), 0.95 * price]);
    }
    open.push([name, Math.ceil(4 * mean), dayText(TODAY + Math.floor(60 * random()))]);
  }
  const headings = [
    "Item",
    "Category",
    "Supplier",
    "Lead time (days)",
    "Pack size",
    "On hand",
    "New price",
    "Effective date",
  ];
  const sheets = [
    { name: "Items", rows: [[...headings, ...weeks], ...items] },
    { name: "Prices", rows: [["Item", "From", "Price"], ...prices] },
    { name: "Open orders", rows: [["Item", "Open quantity", "Due date"], ...open] },
  ];
  const settings = { Today: dayText(TODAY), "Ordering cost": 40, "Holding rate": "25%", "Fill rate": "95%" };
  return [...planItems(readBook({ sheets }, { pairs: Object.entries(settings) }))];
}

/** Schedules are kept with their answers, so each run is given a copy of the list. */
function scheduling(answers: readonly Answer[]): () => void {
  return () => {
    const schedules = finished(schedulesOf([...answers]));
    equal(schedules.map((each) => projectionOf(each, "week")).length, answers.length);
    ok(cashOf(schedules).length > 0);
  };
}

function benchOnePrice(): void {
  const { random } = seeded();
  const costs: OrderCosts = {
    of: (units) => 100 + 5 * units,
    holding: () => 1 / 7,
    least: 1,
    steps: [],
    lowestPrice: 5,
  };
  const items = Array.from({ length: 2000 }, () => {
    let need = 0;
    return Array.from({ length: 52 }, (_, week): Chance => ({
      need: (need += Math.floor(100 * random())),
      room: Infinity,
      arrives: 7 * week,
      costs,
    }));
  });
  const [time] = race(11, () =>
    items.forEach((chances) => leastCostLots(chances, { pack: 1, most: Infinity, ends: 364 })),
  );
  const each = (1000 * time) / items.length;
  report("Least-cost lots for 52 weeks at one price", `${each.toFixed(0)} µs an item`, "under 50 µs", each < 50);
}

export function benchSchedule(): void {
  benchOnePrice();
  const runLarge = scheduling(planned(10_000));
  const before = process.resourceUsage().maxRSS;
  runLarge();
  const megabytes = (process.resourceUsage().maxRSS - before) / 1024;
  const [large, tenth] = race(3, runLarge, scheduling(planned(1000)));
  report(
    "Orders, weekly stock and cash for a year, 10,000 planned items",
    `${(large / 1000).toFixed(1)} s, ${megabytes.toFixed(0)} MB more at peak`,
    "under 5 s and 1 GB",
    large < 5000 && megabytes < 1000,
  );
  report(
    "The same, against a tenth of the items",
    `${(large / tenth).toFixed(1)}×`,
    "at most 12×",
    large <= 12 * tenth,
  );
}
