import { curveOfPlan, drivers, stepsIn, study, sweep, workingList } from "../../src/analysis";
import { readBook, sweepRequest } from "../../src/import";
import { meaningOf } from "../../src/language";
import { finished } from "../../src/model";
import { planItems } from "../../src/planning";
import { itemOf } from "../../src/problems";
import {
  comparedInFull,
  costChart,
  headings,
  idleTargetSentence,
  keyFigures,
  planTable,
  reportBlock,
  splitValues,
  steadyFillRate,
  totalFigures,
  tradeOffCharts,
  whyNotLowest,
} from "../../src/reports";
import { planned } from "../support/planning";
import { byHeading, sheetsOf } from "../support/sheets";

const COSTS = "Ordering cost | 10\nHolding rate | 20%";
const SHARED = `Shared order cost | 200\n${COSTS}\n
SKU | Supplier | Annual demand | Unit price
TEA | Alder | 9000 | 5
JAM | Alder | 4000 | 3
OAT | Alder | 30 | 4`;

function studied(text, index, set = {}) {
  const data = readBook({ sheets: sheetsOf(text) }, { pairs: Object.entries(set) });
  const answers = [...planItems(data)];
  const item = itemOf(data, index, answers[index].allotment);
  return { ...study(item, answers[index]), data, answers, list: workingList(answers) };
}

describe("an item on a shared order", () => {
  test.each([0, 2])("costs the same in each view as in the plan, at the lowest point of its curve (%i)", (index) => {
    const { answer, comparison, list } = studied(SHARED, index);
    const { cost } = list[index];
    const table = comparedInFull(comparison);
    const chart = costChart(curveOfPlan(answer, "Q"));
    const shown = [
      keyFigures(answer.solution)[0].value,
      byHeading([headings(table), ...table.rows])[2]["Buyer cost + purchases"],
      chart.optimum.y,
      Math.min(...chart.series[0].values),
    ];
    expect(shown).toEqual(Array(4).fill(expect.closeTo(cost, 6)));
    expect(whyNotLowest(chart, answer.solution)).toBeUndefined();
  });

  test.each([{}, { "Stock budget": "1,000,000" }])("is planned again for another Shared order cost (%o)", (set) => {
    const { item } = studied(SHARED, 0, set);
    const { trials } = sweep(item, sweepRequest(meaningOf("sharedOrderCost"), ["50", "800"]));
    const quantityOf = ({ solution }) => solution.best.plan.orderQuantity;
    const solved = [50, 800].map((cost) => planned([SHARED], { ...set, "Shared order cost": cost })[0]);
    expect(trials.map(({ answer }) => quantityOf(answer))).toEqual(
      solved.map((each) => expect.closeTo(quantityOf(each), 6)),
    );
    const whole = (cost) => planned([SHARED], { ...set, "Shared order cost": cost })[0].shared.order.cost;
    const { higher } = drivers(item).find(({ label }) => label === "Shared order cost");
    expect(higher).toBeCloseTo(whole(300) - whole(200), 6);
  });

  test("counts as a line, and not as an order, in the totals", () => {
    expect(totalFigures(studied(SHARED, 0).list).at(-1).name).toBe("Order lines a year");
  });
});

test("a ring that is off its curve's lowest point says why", () => {
  const { answer } = studied(`Demand | 5000\nUnit price | 5\nMinimum order | 900\n${COSTS}`, 0);
  expect(whyNotLowest(costChart(curveOfPlan(answer, "Q")), answer.solution)).toMatch(/ruled out by the Minimum order/);
});

test("a limit on all items is not shown as changing nothing", () => {
  const { item } = studied(SHARED, 0, { "Stock budget": 3000 });
  expect(sweep(item, { key: "stockBudget" }).trials[0].answer.faults[0].message).toMatch(/all items together/);
  expect(drivers(item).map(({ label }) => label)).not.toContain("Stock budget");
});

test("steps such as the placeholder's are values to try", () => {
  const steps = (text) => stepsIn(splitValues(text));
  expect(["±50%, ±75%", "-10% +20%", "20%; 30%"].map(steps)).toEqual([
    [0.25, 0.5, 1, 1.5, 1.75],
    [0.9, 1, 1.2],
    undefined,
  ]);
});

test("a fill rate that the budget does not move is a sentence, and one that it moves is a chart", () => {
  const views = (target) => {
    const items = `${target}\nLead time (weeks) | 4\nStock budget | 3200\n${COSTS}\n
SKU | Annual demand | Unit price | Demand std dev (per week)\nTEA | 9000 | 5 | 90\nJAM | 4000 | 3 | 70`;
    const [{ limits }] = planned([items]);
    const tried = finished(limits.tradeOffs());
    return [tradeOffCharts(limits, tried).length, steadyFillRate(limits, tried)];
  };
  expect(views("Fill rate | 97%")).toEqual([1, "The fill rate stays at 97.0% whatever the limit."]);
  expect(views("Backorder cost | 2")).toEqual([2, undefined]);
});

test("a target that has no effect says so", () => {
  const lone = `Demand | 5000\nUnit price | 5\nLead time (days) | 7\nService level | 95%\n${COSTS}`;
  expect(idleTargetSentence(planned([lone]))).toMatch(/^The Service level has no effect: /);
  expect(idleTargetSentence(planned([lone], { "Demand std dev (per week)": 20 }))).toBeUndefined();
});

test("what many items share is told once, and marked on those that tie up most money", () => {
  const rows = Array.from({ length: 40 }, (_, at) => `P${at} | ${at + 1} | 1`);
  const table = planTable(workingList(planned([`${COSTS}\n\nSKU | Annual demand | Unit price\n${rows.join("\n")}`])));
  expect(table.common).toEqual([expect.stringMatching(/^For 40 items, one order lasts over a year/)]);
  const marked = table.rows.filter((row) => /lasts/.test(row.at(-1))).map(([item]) => item);
  expect(marked).toEqual(rows.slice(30).map((row) => row.split(" ")[0]));
});

test("the report's first page has the date, each supplier's totals, what runs out and the range of each column", () => {
  const rows = Array.from(
    { length: 12 },
    (_, at) => `P${at} | ${at < 4 ? "Alder" : "Birch"} | 3650 | 5 | ${at + 3} | ${at && 900}`,
  );
  const text = `Today | 2026-03-02\n${COSTS}\n\nSKU | Supplier | Annual demand | Unit price | Lead time (days) | On hand\n${rows.join("\n")}`;
  const request = studied(text, 0);
  const lines = reportBlock(request).rows.map((row) => row.filter((cell) => cell !== null));
  const page = lines.slice(
    0,
    lines.findIndex(([first]) => first === "One item in detail"),
  );
  const said = page.map((row) => row.join(" ")).join("\n");
  expect(said).toMatch(
    /Planned as of 2026-03-02.*1 item will run out before a delivery can arrive: P0.*Lead time 3 to 14 days/s,
  );
  const each = request.list[0].cost;
  const totals = page.filter(([first]) => /^(Alder|Birch|Total|These 10)$/.test(first));
  expect(totals.map((row) => [row[0], Math.round(row.at(-1) / each)])).toEqual([
    ["Birch", 8],
    ["Alder", 4],
    ["Total", 12],
    ["These 10", 10],
  ]);
  expect(lines.flat().join(" ")).not.toMatch(/each item's own|Level \(j\)|Deliveries|ITC|Not available/);
});

test("a report on one item of many gives that item's assumptions", () => {
  const request = studied(SHARED, 1);
  const { rows } = reportBlock({ ...request, list: workingList([request.answer]) });
  expect(rows.find((row) => row.includes("Demand"))).toContain("4,000 per year");
  expect(rows.map(([first]) => first)).toContainEqual(
    expect.stringMatching(/^JAM: Every [\d.]+ days, order about [\d,]+ units\.$/),
  );
});
