import { MessageChannel as Channel } from "node:worker_threads";
import { Job } from "../../src/workbook/job";
import { args, JELS } from "../support/formulas";

const items = (count, name = (index) => `P${index}`) => [
  ["Item", "Demand", "Ordering cost", "Holding cost"],
  ...Array.from({ length: count }, (_, index) => [name(index), 1000 + index, 49, 1]),
];

/** Each look at the clock takes this long, so that no test depends on the machine's speed. */
function clockTicks(milliseconds) {
  let now = Date.now();
  return jest.spyOn(Date, "now").mockImplementation(() => (now += milliseconds));
}
afterEach(() => jest.restoreAllMocks());

test("quick work is answered at once", () => {
  clockTicks(0);
  expect(JELS.orderQuantity(...args(items(2)), {})).toEqual(JELS.orderQuantity(...args(items(2))));
});

test.each(["orderQuantity", "optimal", "levels", "plan", "costs", "compare", "inputsRead", "quotes", "forecast"])(
  "long work in %s is paused at every item, and ends in the same result",
  async (name) => {
    const whole = JELS[name](...args(items(30)));
    clockTicks(50);
    const turns = jest.spyOn(globalThis, "MessageChannel");
    turns.mockImplementation(() => new Channel());
    expect(await JELS[name](...args(items(30)), {})).toEqual(whole);
    expect(turns.mock.calls.length).toBeGreaterThan(30);
  },
);

test("long work stops when Excel cancels it, and still tells of bad input", async () => {
  const clock = clockTicks(50);
  const call = {};
  const result = JELS.optimal(...args(items(300)), call);
  call.onCanceled();
  const looks = clock.mock.calls.length;
  await expect(result).rejects.toThrow("cancelled");
  expect(clock.mock.calls.length).toBe(looks);
  await expect(JELS.orderQuantity(...args("Demand", -1), {})).rejects.toThrow(/^#VALUE! Demand/);
});

test("a result that Excel could not take is refused with a way out, counting bytes and not letters", () => {
  const named = (letter) => args(items(2500, (index) => `${index} ${letter.repeat(800)}`));
  expect(JELS.field("Item", ...named("e"))).toHaveLength(2500);
  expect(() => JELS.field("Item", ...named("茶"))).toThrow(
    /too large for a formula: it has 2,500 rows, and Excel takes about 2,1\d\d of them\. Use the JELS pane/,
  );
});

test("a solve pauses without a timer, which a hidden pane would hold for a second", async () => {
  const timers = jest.spyOn(globalThis, "setTimeout");
  clockTicks(50);
  const order = [];
  const paused = new Job().pause("Solving", 0).then(() => order.push("resumed"));
  for (let step = 0; step < 20; step++) await Promise.resolve();
  order.push("waited");
  await paused;
  expect([order, timers.mock.calls]).toEqual([["waited", "resumed"], []]);
});
