import { RICH_PARTS, zipOf } from "../fixtures/rich-workbook";
import { workspace } from "../support/command";

// Each run is capped at 1.5 GB of heap and 100 seconds by the workspace.
const { jels, file } = workspace();
const SETTINGS = "Ordering cost,49\nHolding cost,2\n";

function expectLimit(within, beyond, message, ...more) {
  expect(jels("solve", within, ...more)).toMatchObject({ status: 0 });
  expect(jels("solve", beyond, ...more)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
}

test("200,000 items", () => {
  const items = (count) =>
    file(
      `${count}.csv`,
      `${SETTINGS}\nItem,Demand\n${Array.from({ length: count }, (_, index) => `P${index},${index + 1}`).join("\n")}`,
    );
  expectLimit(items(200_000), items(200_001), /200,001 items, and the limit is 200,000/, "--out", "out.csv");
});

test("20 million cells", () => {
  const cells = (rows) => file(`${rows}.csv`, `${SETTINGS}Demand,5000\n${`${"7,".repeat(99)}7\n`.repeat(rows - 3)}`);
  expectLimit(cells(200_000), cells(200_001), /20 million cells/);
});

test("100 MB a file", () => {
  const bytes = (size) => file(`${size}.csv`, `${SETTINGS}Demand,5000\n`.padEnd(size, "x"));
  expectLimit(bytes(100 * 2 ** 20), bytes(100 * 2 ** 20 + 1), /100 MB/);
});

test("500 MB unzipped", () => {
  // A part that is never read counts by the size that it declares.
  const declaring = (megabytes) => {
    const zip = Buffer.from(zipOf(RICH_PARTS));
    zip.writeUInt32LE(megabytes * 2 ** 20, zip.lastIndexOf("xl/vbaProject.bin") - 22);
    return file(`${megabytes}.xlsm`, zip);
  };
  expectLimit(declaring(499), declaring(500), /500 MB unzipped/);
});

test("200 price levels, and 200 tariff rows", () => {
  const ladder = (headings, count) =>
    file(
      `${headings[0]}${count}.csv`,
      `${SETTINGS}Demand,5000\nUnit weight,2\n\n${headings}\n${Array.from({ length: count }, (_, at) => `${300 * at},${900 - at}`).join("\n")}`,
    );
  for (const headings of ["From,Price", "Weight from (lb),Rate per lb"]) {
    expectLimit(ladder(headings, 200), ladder(headings, 201), /201 .*, and the limit is 200/);
  }
});

test("1,000 purchase orders", () => {
  const suppliers = (count) =>
    file(
      `suppliers${count}.csv`,
      `${SETTINGS}\nItem,Supplier,Demand,On hand\n${Array.from({ length: count }, (_, at) => `P${at},S${at},900,0`).join("\n")}`,
    );
  const writing = ["--purchase-orders", "--out", "orders.xlsx", "--force"];
  expectLimit(suppliers(1000), suppliers(1001), /would be 1,001, and the limit is 1,000/, ...writing);
});
