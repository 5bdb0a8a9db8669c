// `npm run bench [part…]` prints the figures of docs/performance.md, beside their targets. Parts: solver, formulas, scale, release, log, history, forecast, schedule, backtest, buying, size.
import { equal, ok } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Problem } from "../src/model/problem";
import { solve } from "../src/solver/solve";
import { benchBacktest } from "./backtest";
import { baseline } from "./baseline";
import { loadFormulas, optimalOn } from "./built";
import { benchBuying } from "./buying";
import { benchForecast } from "./forecast";
import { benchHistory } from "./history";
import { benchLog } from "./log";
import { benchRelease } from "./release";
import { benchResponsive } from "./responsive";
import { benchSchedule } from "./schedule";
import { race, repeat, report } from "./timing";
import { PAPER_SHEET, problemsIn, randomCatalogue, TARIFF } from "./workloads";

function isClose(first: number, second: number, share: number): boolean {
  return Math.abs(first - second) <= share * Math.abs(second);
}

function checkSameRows(problem: Problem): void {
  const { rows, best } = solve(problem);
  const expected = baseline(problem);
  ok(isClose(best.plan.totalCost, expected.best.totalCost, 1e-9));
  expected.rows.forEach(({ orderQuantity, deliveries, totalCost, fitsTruck }, level) => {
    const { plan, obstacle } = rows[level];
    equal([plan!.deliveries, !obstacle].join(), [deliveries, fitsTruck].join());
    ok(isClose(plan!.orderQuantity, orderQuantity, 1e-7) && isClose(plan!.totalCost, totalCost, 1e-9));
  });
}

function benchSolver(): void {
  const [paper] = problemsIn({ PAPER_SHEET });
  const sets: [string, Problem[]][] = [
    ["the paper's example", Array.from({ length: 2000 }, () => paper)],
    ["2,000 random problems", problemsIn(randomCatalogue(2000))],
  ];
  for (const [name, problems] of sets) {
    problems.forEach(checkSameRows);
    const [ours, theirs] = race(
      21,
      () => problems.forEach((problem) => solve(problem)),
      () => problems.forEach(baseline),
    );
    const each = (time: number): string => `${((1000 * time) / problems.length).toFixed(1)} µs`;
    report(
      `Solve all levels: ${name}`,
      `${(theirs / ours).toFixed(1)}× (${each(ours)} against ${each(theirs)})`,
      "5× the baseline",
      theirs >= 5 * ours,
    );
  }
  const [packed] = problemsIn({ PAPER_SHEET, TARIFF }, [["Pack size", 1]]);
  equal(solve(packed).best.plan.orderQuantity, 454);
  const [plain, withTariff] = race(
    21,
    repeat(1000, () => solve(paper)),
    repeat(1000, () => solve(packed)),
  );
  report(
    "Pack size 1 with the paper's tariff",
    `${(withTariff / plain).toFixed(1)}× (${withTariff.toFixed(0)} µs)`,
    "within 10× the plain solve",
    withTariff <= 10 * plain,
  );
}

function benchFormulas(): void {
  const formulas = loadFormulas(".");
  const { Items, Prices, Settings } = randomCatalogue(1000);
  const rowFormula = (index: number): unknown =>
    formulas.QSTAR([Items[0]], [[Items[1 + (index % 1000)]], Settings, Prices]);
  const [shared, reread] = race(
    3,
    () => Array.from({ length: 10_000 }, (_, index) => rowFormula(index)),
    repeat(100, () => ((Prices[1][2] = Number(Prices[1][2]) + 0.01), rowFormula(0))),
  );
  report(
    `10,000 row formulas sharing a ${Prices.length}-row price list`,
    `${(shared / 10).toFixed(0)} µs each (${(reread * 10).toFixed(0)} µs if read again)`,
    "the list is read once",
    shared / 10 < reread * 5,
  );
}

function benchScale(): void {
  const formulas = loadFormulas(".");
  // The table of JELS.OPTIMAL for so many would be more than Excel takes.
  const runLarge = optimalOn(randomCatalogue(100_000), formulas, "QSTAR");
  runLarge();
  // Taken after one call, inputs included: later calls pile up garbage that a roomy machine is slow to collect.
  const megabytes = process.resourceUsage().maxRSS / 1024;
  const [small, large] = race(3, repeat(10, optimalOn(randomCatalogue(10_000), formulas, "QSTAR")), runLarge);
  const times = (10 * large) / small;
  report(
    "JELS.Q, 100,000 items against 10,000",
    `${times.toFixed(1)}× the time, ${megabytes.toFixed(0)} MB at peak`,
    "at most 12×, under 1 GB",
    times <= 12 && megabytes < 1000,
  );
}

function benchSize(): void {
  const bundles: [string, string[], number][] = [
    ["functions", ["functions.js"], 220],
    ["pane", ["taskpane.html", "taskpane.js", "taskpane.css"], 320],
  ];
  for (const [name, files, most] of bundles) {
    const size = files.reduce((sum, file) => sum + gzipSync(readFileSync(join("dist", file))).length / 1000, 0);
    report(`Download, gzipped: ${name}`, `${size.toFixed(2)} kB`, `under ${most} kB`, size < most);
  }
  const parts = readdirSync("dist/pane").map((file) => gzipSync(readFileSync(join("dist/pane", file))).length / 1000);
  const all = parts.reduce((sum, size) => sum + size);
  report(
    "The pane's views that are fetched later",
    `${all.toFixed(0)} kB in all`,
    "none over 50 kB",
    Math.max(...parts) < 50,
  );
}

const PARTS: Record<string, () => unknown> = {
  solver: benchSolver,
  formulas: benchFormulas,
  scale: benchScale,
  release: benchRelease,
  log: benchLog,
  history: benchHistory,
  forecast: benchForecast,
  schedule: benchSchedule,
  backtest: benchBacktest,
  buying: benchBuying,
  responsive: benchResponsive,
  size: benchSize,
};
const asked = process.argv.slice(2);
if (asked.length === 1) PARTS[asked[0]]();
else {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n\n| Work | Measured | Target | |\n| --- | --- | --- | --- |`,
  );
  // A process for each part, so that none inherits another's heap or compiled code.
  for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) {
    execFileSync(process.execPath, [process.argv[1], part], { stdio: "inherit" });
  }
}
