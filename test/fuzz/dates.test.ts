import fc from "fast-check";
import { scheduleSheets, solveSheets } from "../../src";
import { paymentTermsIn } from "../../src/language";
import { holds, holdsAccepting, jumbles, numbersIn } from "../support/properties";
import { on, SETTINGS, TODAY } from "../support/schedules";
import { sheetsOf } from "../support/sheets";

const oneOf = (...values) => fc.constantFrom(...values);
const between = (min, max) => fc.noBias(fc.integer({ min, max }));

describe("payment terms", () => {
  const wordings = oneOf(
    "Net #",
    "N#",
    "net # U",
    "# U",
    "# U net",
    "Net\u00a0#",
    "# U on receipt of invoice",
    "cash # U",
  );

  test("give their days of credit, with or without a discount for paying early", () => {
    const units = oneOf(["days", 1], ["weeks", 7], ["months", 30]);
    const discounts = oneOf("@", "2/10 @", "1.5% 14 days, @", "@, 2% 10 days", "10 days 2%, @");
    const ends = oneOf("", " EOM", " end of month");
    holds(400, wordings, between(1, 180), units, discounts, ends, (wording, count, [unit, days], discount, end) => {
      expect(paymentTermsIn(discount.replace("@", wording.replace("#", count).replace("U", unit) + end))).toEqual({
        days: wording.includes("U") ? count * days : count,
        from: end ? "month end" : "delivery",
      });
    });
  });

  test.each([
    ["COD", { days: 0, from: "delivery" }],
    ["100% in advance", { days: 0, from: "order" }],
    ["30 jours fin de mois", undefined],
    ["no prepayment", undefined],
    ["Net 10th prox", undefined],
    ["net 1.5 months", undefined],
  ])("%s is %j", (text, terms) => expect(paymentTermsIn(text)).toEqual(terms));

  test("in parts are not read as one payment", () => {
    const parts = oneOf("S% advance, rest @", "S% deposit, balance @", "@ and S days", "@/S");
    holds(200, parts, between(10, 90), wordings, between(10, 90), (part, share, wording, count) => {
      const text = part.replace("S", share).replace("@", wording.replace("#", count).replace("U", "days"));
      expect([text, paymentTermsIn(text)]).toEqual([text, undefined]);
    });
  });

  test("of any text are whole days, or are not read", () => {
    const parts = "net|n|30|2|0|999999|1e9|%|/|-|+|.|,| | | |days|months|EOM|cash|advance|٣|\n".split("|");
    holdsAccepting(0.1, 1000, jumbles(parts, 5), (text) => {
      const terms = paymentTermsIn(text);
      if (terms) expect(String(terms.days)).toMatch(/^\d{1,5}$/);
      return terms;
    });
  });
});

test("any dates of closures, prices and orders give a sound schedule, or a fault in words", () => {
  const odd = oneOf(
    ...[null, 0, -1, 1, 0.5, 46_400.75, 73_000, 2_958_465, 20_270_301, 1e21, true, "", "TBA", "today", "#N/A"],
    ...["1900-01-01", "2072-02-01", "9999-12-31", "2027-02-30", "03/04/2027", "31.12.27", "March", "Mar 2027", "W12"],
    ...[46_400.75, 3e6, -5].map((value) => ({ value, format: "yyyy-mm-dd" })),
  );
  const date = (first, last) =>
    fc.oneof({ arbitrary: between(first, last).map(on), weight: 10 }, { arbitrary: odd, weight: 1 });
  const rows = (...cells) => fc.array(fc.tuple(...cells), { minLength: 1, maxLength: 2 });
  const books = fc.record({
    stock: between(0, 900),
    closures: rows(date(-30, 60), date(50, 120)),
    prices: rows(between(4, 7), date(-20, 400), date(100, 800)),
    announced: fc.tuple(oneOf(4, 6), date(-5, 90)),
    orders: rows(between(0, 900), date(-60, 0), date(-9, 500)),
    set: oneOf(
      {},
      { "Service level": "95%" },
      { "Order cycle (days)": 14 },
      { "Shared order cost": 90 },
      { "Payment terms": "45 days EOM" },
    ),
  });
  holdsAccepting(0.3, 100, books, ({ stock, closures, prices, announced, orders, set }) => {
    const sheets = sheetsOf(
      [
        ["Item", "Supplier", "Annual demand", "Lead time (days)", "On hand", "New price", "Effective date"],
        ["A", "Acme", 3650, 28, stock, ...announced],
        ["B", "Borg", 365, 7, 40, null, null],
      ],
      [["Supplier", "Closed from", "Closed to"], ...closures.map((row) => ["Acme", ...row]), ["Borg", null, null]],
      [
        ["Item", "Price", "Valid from", "Valid to"],
        ...["A", "B"].map((item) => [item, 5, on(-90), null]),
        ...prices.map((row) => ["A", ...row]),
      ],
      [
        ["PO", "Item", "Open quantity", "Order date", "Due date"],
        ["P", "B", 5, on(-2), on(5)],
        ...orders.map((row, at) => [`P${at}`, "A", ...row]),
      ],
    );
    const items = solveSheets(sheets, { ...SETTINGS, ...set });
    const schedule = scheduleSheets(sheets, { ...SETTINGS, ...set });
    expect(numbersIn([items, schedule]).filter((value) => !Number.isFinite(value))).toEqual([]);
    expect(JSON.stringify([items, schedule])).not.toMatch(/NaN|undefined|Infinity/);
    // No price here is worth buying four years ahead of.
    const isSound = ({ orderDate, dueDate, quantity }) =>
      TODAY <= orderDate && orderDate < dueDate && quantity > 0 && quantity < 4 * 3650;
    expect(schedule.plannedOrders.filter((order) => !isSound(order))).toEqual([]);
    expect(schedule.cash.filter(({ month, toPay }) => month < TODAY.slice(0, 7) || toPay < 0)).toEqual([]);
    return schedule.plannedOrders.some(({ item }) => item === "A");
  });
});
