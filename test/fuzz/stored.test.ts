import fc from "fast-check";
import { dayOf, dayText, stampedBlocks, stampFacts } from "../../src/cells";
import { withPlaced } from "../../src/data";
import { itemRecord } from "../../src/reports";
import { Job, Obstruction, solveSheet } from "../../src/workbook";
import { MemoryWorkbook } from "../support/memory-workbook";
import { holdsLater, jumbles, numbersIn } from "../support/properties";
import { grid } from "../support/sheets";

const oneOf = (...values) => fc.constantFrom(...values);
const some = (arbitrary, maxLength) => fc.array(arbitrary, { minLength: 1, maxLength });
const MONDAY = dayOf(2026, 3, 2);
const [REVIEW, LOG, ORDERS] = ["JELS Review", "JELS Order log", "JELS Purchase orders"];

let lastWeek;

/** A week after A was placed, with B's order written and a quantity typed for it. */
beforeAll(async () => {
  const workbook = new MemoryWorkbook({
    Items: grid(
      "Item | Supplier | Demand | Unit price | On hand\nA | Acme | 3650 | 10 | 90\nB | Borg | 7300 | 4 | 150",
    ),
    Settings: grid(`Ordering cost | 50\nHolding rate | 20%\nLead time (days) | 10\nToday | ${dayText(MONDAY)}`),
  });
  await solveSheet(workbook, new Job());
  workbook.typeFor(REVIEW, "B", "Final quantity", 1000);
  await solveSheet(workbook, new Job(), { withOrders: true });
  await solveSheet(workbook, new Job(), { decide: (decisions) => withPlaced(decisions, ({ name }) => name === "A") });
  workbook.type("Settings", 3, 1, dayText(MONDAY + 7));
  lastWeek = Object.fromEntries(workbook.sheets);
});

/** What A and B order. The solve may be refused in words, but may not write or give what is no number. */
async function ordered(workbook) {
  let answers;
  try {
    ({ answers } = await solveSheet(workbook, new Job()));
  } catch (error) {
    if (error instanceof Obstruction) return undefined;
    throw error;
  }
  const [records, cells] = [answers.map((answer) => itemRecord(answer)), [...workbook.sheets.values()]];
  expect(numbersIn([records, cells]).filter((value) => !Number.isFinite(value))).toEqual([]);
  expect(JSON.stringify([records, cells]).match(/.{0,60}(NaN|undefined|Infinity|∞|\[object).{0,60}/g)).toBeNull();
  const quantities = records.map(({ optimum }) => optimum?.orderNow);
  expect(quantities.filter((quantity) => quantity < 0)).toEqual([]);
  return quantities;
}

test("whatever is typed on the review or the log, two more solves order the same", () => {
  const cells = oneOf(
    ...[null, 0, -3, 0.001, 7, 46_090, 3e6, 1e15, 1e308, true, " ", "A", "Z", "Item", "yes", "cancelled", "Received"],
    ...["Written", "1,200", "1e999", "12 packs", "#N/A", "=A1", "__proto__", "03/04/2026", "9999-12-31", "1900-01-01"],
    ...[46_090.5, 1e15, -1].map((value) => ({ value, format: "yyyy-mm-dd" })),
    { value: 0.5, format: "0%" },
  );
  const edits = some(fc.tuple(oneOf(REVIEW, LOG), oneOf(1, 1, 2, 2, 3), fc.noBias(fc.nat(99)), cells), 3);
  return holdsLater(100, edits, async (typed) => {
    const workbook = new MemoryWorkbook(lastWeek);
    for (const [sheet, line, column, cell] of typed) {
      const top = lastWeek[sheet].findIndex((row) => row.includes("Item"));
      workbook.type(sheet, top + line, column % lastWeek[sheet][top].length, cell);
    }
    const first = await ordered(workbook);
    expect([first?.length, await ordered(workbook)]).toEqual([2, first]);
  });
});

test("a stamp with any facts or sizes loses no placed order, and no typed quantity", () => {
  const figures = oneOf("0", "1", "46083", "99999999", "9".repeat(22), "9".repeat(400), "-1", "1.5", "");
  const facts = fc.array(fc.tuple(oneOf("run", "day", "plan", "basis", "next"), figures), { maxLength: 3 });
  const size = fc.option(fc.tuple(...Array(2).fill(oneOf("0", "1", "5000000000", "9".repeat(400)))));
  return holdsLater(40, oneOf(REVIEW, LOG, ORDERS), facts, size, async (sheet, pairs, sizes) => {
    const workbook = new MemoryWorkbook(lastWeek);
    const corner = lastWeek[sheet][0][0]
      .replace(/(\[\w+ \d+\] )+/, pairs.map((pair) => `[${pair.join(" ")}] `).join(""))
      .replace(/(?<=v1 )\d+x\d+/, (own) => sizes?.join("x") ?? own);
    workbook.type(sheet, 0, 0, corner);
    expect(Object.values(stampFacts(corner)).filter((value) => !Number.isSafeInteger(value))).toEqual([]);
    expect(stampedBlocks({ rows: workbook.rows(sheet) })).toHaveLength(1);
    expect(await ordered(workbook)).toEqual([0, 1000]);
  });
});

test("any corrections and portable answers are used, dropped or refused in words", () => {
  const junk = (...likely) => fc.oneof(fc.jsonValue({ maxDepth: 1 }), ...likely, ...likely, ...likely);
  const record = (fields) => fc.record(fields, { requiredKeys: [] });
  const words = oneOf("Item", "Demand", "On hand", "Supplier", "", "__proto__", "Demand @ Items!C1");
  const addresses = fc.oneof(
    oneOf("Items!A1:E3", "Items!H1", "Gone!A1", "Items!A0", "Items!E3:A1"),
    jumbles([..."A1:!'$"], 6),
  );
  const counts = oneOf(0, 1, 2, -1, 1e9);
  const table = record({
    role: junk(oneOf("items", "stock", "sales", "purchase orders", "ignored")),
    columns: junk(fc.dictionary(words, words)),
    join: junk(record({ on: words, to: words })),
    headingRows: junk(counts),
    range: junk(record({ mostRows: counts })),
    isAcross: junk(fc.boolean()),
  }).map((said) => ({ sheet: "Items", row: 0, column: 0, headings: lastWeek.Items[0], ...said }));
  const choices = record({
    name: junk(words),
    inputsAt: junk(some(addresses, 2)),
    destinationAt: junk(addresses),
    otherSheets: junk(record({ Settings: junk(fc.boolean()) })),
    standsAlone: junk(),
    values: junk(fc.dictionary(words, words)),
  });
  const stored = record({
    renames: junk(fc.dictionary(words, words)),
    tables: junk(some(junk(table), 2)),
    sheets: junk(record({ Items: junk(choices) })),
    lastSolved: junk(oneOf("Items")),
    leavesOutLevels: junk(),
    portableSum: junk(),
  }).map((settings) => JSON.stringify({ version: 3, ...settings }));
  return holdsLater(80, stored, fc.option(stored), async (settings, portable) => {
    const workbook = new MemoryWorkbook(lastWeek);
    Object.assign(workbook, {
      settings,
      loadPortable: async () => portable ?? "",
      savePortable: async (text) => (portable = text),
      setName: async () => {},
    });
    await ordered(workbook);
    expect([workbook.rows("Settings"), workbook.rows("Items").map((row) => row.slice(0, 5))]).toEqual([
      lastWeek.Settings,
      lastWeek.Items.map((row) => row.slice(0, 5)),
    ]);
  });
});
