import { readBook } from "../../src/import";
import { planItems } from "../../src/planning";
import { cafeSheets } from "../../src/reports";

const read = () => readBook({ sheets: cafeSheets().map(({ sheet, block }) => ({ name: sheet, rows: block.rows })) });
const orders = () => [...planItems(read())].map(({ name, line }) => [name, line.quantity]);

test("the café example solves with no question and no label left over", () => {
  const dataset = read();
  const answers = [...planItems(dataset)];
  expect(answers.filter(({ solution }) => solution)).toHaveLength(13);
  expect(answers.flatMap(({ questions }) => questions)).toEqual([]);
  expect(dataset.unused).toEqual([]);
});

test("it has a held item, an order that comes too late, and a min-max rule", () => {
  const answers = [...planItems(read())];
  expect(answers.filter(({ line }) => line.held).map(({ name }) => name)).toEqual(["TE-MAT"]);
  const { line, solution } = answers.find(({ name }) => name === "CU-12");
  const daysOfStock = (365 * (line.parts.onHand - line.parts.allocated)) / solution.problem.demand;
  expect(line.parts.lines[0].dueDate - read().today).toBeGreaterThan(2 * daysOfStock);
  expect(solution.problem.current).toEqual({ reorderPoint: 700, orderQuantity: 1500 });
});

test("its orders do not change with the clock", () => {
  const now = orders();
  jest.useFakeTimers({ now: new Date("2031-07-01") });
  try {
    expect(orders()).toEqual(now);
  } finally {
    jest.useRealTimers();
  }
});
