import { workspace } from "../support/command";

const { file, jels, json } = workspace();
const COSTS = "Ordering cost,49\nHolding rate,20%\n\n";

test("--inputs shows the item that --item names", () => {
  const items = file("items.csv", `${COSTS}SKU,Annual demand,Unit price\nA,5000,5\nB,1250,7`);
  expect(jels("solve", items, "--inputs", "--item", "B").stdout).toMatch(/Shown below +B.*Demand +1,250/s);
});

test.each([
  ["a column", "SKU,Annual demand,Unit price\nA,5000,5\nB,0,5"],
  ["a history", "SKU,Jan,Feb,Mar,Apr,Unit price\nA,50,40,30,20,5\nB,0,0,0,0,5"],
])("a demand of 0 in %s is no fault", (_, table) => {
  const { status, stdout } = jels("solve", file("idle.csv", COSTS + table), "--json");
  expect([status, JSON.parse(stdout).items.map((item) => item.status)]).toEqual([0, ["Optimal", "No demand"]]);
});

test.each([
  ["prices", "SKU,Unit price\nA,5\nC,6"],
  ["price breaks", "SKU,Min qty,Price\nA,0,5\nA,100,4\nC,0,6"],
])("an item that is missing from a list of %s or stock is said to be, at that list", (_, prices) => {
  const files = [
    file("sales.csv", "Date,SKU,Qty sold\n2026-01-05,A,30\n2026-03-05,B,40\n2026-06-05,C,10\n2026-12-20,A,50"),
    file("prices.csv", COSTS + prices),
    file("stock.csv", "SKU,On hand\nA,5\nB,6"),
  ];
  const { stderr } = jels("solve", ...files, "--orders");
  expect(stderr).toMatch(/^prices!A4: This item is missing from the price list\. [^\n]*code\. \(B\)$/m);
  expect(stderr).toMatch(/^stock!A1: This item is missing from the stock list\. [^\n]*code\. \(C\)$/m);
});

test("a buyer alone is spared the supplier's terms in tables, and JSON keeps them", () => {
  const quote = file("quote.csv", `Demand,5000\n${COSTS}From,Price\n0,5\n1000,4.9`);
  const { stdout } = jels("solve", quote, "--compare", "--costs", "--sensitivity", "Demand=±20%");
  expect(stdout).toMatch(/From +Unit price.*Buyer cost \+ purchases.*Sensitivity.*4,000.*5,000.*6,000/s);
  expect(stdout).not.toMatch(/Level \(j\)|Deliveries|ITC|ntegrated|Not available|Supplier/);
  expect(json(quote, "--compare").compare.map(({ plan }) => plan)).toEqual([
    "Integrated",
    "Non-integrated",
    "Buyer alone",
  ]);
});

test.each([
  [
    "a lead time that would be years in the demand's months",
    "SKU,Monthly demand,Lead time,Unit price\nA,50,30,5\nB,40,7,5",
  ],
  [
    "one unit in the singular and the plural",
    "Date,SKU,Qty sold,Unit,Unit cost\n2026-01-05,A,3,roll,5\n2026-06-05,A,4,Rolls,5\n2026-12-20,A,5,rolls,5",
  ],
])("nothing is asked about %s", (_, table) => {
  expect(json(file("sure.csv", COSTS + table))).toMatchObject({
    questions: [],
    items: expect.arrayContaining([expect.objectContaining({ status: "Optimal" })]),
  });
});
