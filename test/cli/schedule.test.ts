import { readFileSync } from "node:fs";
import { openFile } from "../../src/files";
import { SCHEDULE_LIMITS } from "../../src/reports";
import { workspace } from "../support/command";
import { args, JELS } from "../support/formulas";
import { SETTINGS, TODAY } from "../support/schedules";
import { toCsv } from "../support/sheets";

const { jels, json, file, path } = workspace();
const set = (more = {}) =>
  Object.entries({ ...SETTINGS, ...more }).flatMap(([label, value]) => ["--set", `${label}=${value}`]);
const HEADINGS = ["Item", "Supplier", "Annual demand", "Unit cost", "Lead time (days)", "On hand"];
const list = (count, demand = 3650) => [
  HEADINGS,
  ...Array.from({ length: count }, (_, at) => [`P${at}`, "Acme", demand, 5, 28, 200 + at]),
];

test("--schedule gives the orders, the projection and the cash, and one item's are the same with --item", () => {
  const name = file("items.csv", toCsv(list(3)));
  const shared = set({ "Shared order cost": 200 });
  const { plannedOrders, projection, cash } = json(name, "--schedule", ...shared);
  expect(Object.keys(plannedOrders[0])).toEqual([
    "item",
    "location",
    "supplier",
    "orderDate",
    "dueDate",
    "quantity",
    "unitPrice",
    "value",
  ]);
  expect([plannedOrders[0].orderDate, projection[0].periods.length, cash[0].month]).toEqual([TODAY, 53, "2027-01"]);
  expect(json(name, "--schedule", "--item", "P2", ...shared).plannedOrders).toEqual(
    plannedOrders.filter(({ item }) => item === "P2"),
  );
  jels("solve", name, "--schedule", "--out", "year.xlsx", ...set());
  expect(openFile("year.xlsx", readFileSync(path("year.xlsx"))).sheetNames.slice(-4)).toEqual([
    "JELS Schedule",
    "JELS Projection",
    "JELS Cash",
    "JELS Supplier forecast",
  ]);
});

test("without stock there is no schedule, and the message says what to add", () => {
  const { status, stderr } = jels(
    "solve",
    file("bare.csv", toCsv(list(2).map((row) => row.slice(0, -1)))),
    "--schedule",
    ...set(),
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining("labelled On hand")]);
});

test("a schedule that is too large for a sheet or a formula is refused, and the way out works", () => {
  // Each is ordered every day.
  const rows = list(Math.ceil(SCHEDULE_LIMITS.rows / 365) + 1, 40_000_000);
  const name = file("daily.csv", toCsv(rows));
  const { status, stderr } = jels("solve", name, "--schedule", "--out", "large.xlsx", ...set());
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/at most 200,000 on a sheet.*--schedule --out orders.csv/),
  ]);
  expect(jels("solve", name, "--schedule", "--out", "orders.csv", ...set()).status).toBe(0);
  expect(readFileSync(path("orders.csv"), "utf8").split("\n").length).toBeGreaterThan(SCHEDULE_LIMITS.rows);
  expect(() => JELS.schedule(...args(rows.slice(0, 300), ...Object.entries(SETTINGS).flat()))).toThrow(
    /too large for a formula/,
  );
});
