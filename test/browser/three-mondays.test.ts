import { readFileSync } from "node:fs";
import { dayText, plainValue } from "../../src/cells";
import { openFile } from "../../src/files/open-file";
import { cellsOf, expectUsable, press, settled, useBrowser } from "../support/browser";

const { openPane, openPlayground } = useBrowser();
const [REVIEW, LOG, ORDERS] = ["JELS Review", "JELS Order log", "JELS Purchase orders"];

function byHeadings(rows) {
  const top = rows.findIndex((row) => row.includes("Item"));
  return rows
    .map((cells, row) => ({ row, ...Object.fromEntries(rows[top].map((heading, at) => [heading, cells[at] ?? null])) }))
    .filter(({ row, Item }) => row > top && Item);
}

async function inExcel() {
  const page = await openPane({ Blank: [] });
  await press(page, "Sales to purchase orders");
  return {
    page,
    rows: (sheet) => cellsOf(page, sheet),
    type: (sheet, cells) =>
      page.evaluate(([name, all]) => all.forEach((cell) => standIn.type(name, ...cell)), [sheet, cells]),
    look: (name) => expectUsable(page, name),
    front: () =>
      page.evaluate(() =>
        Excel.run(async (context) => {
          const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
          await context.sync();
          return sheet.name;
        }),
      ),
    reopen: () => undefined,
  };
}

async function inPlayground() {
  const page = await openPlayground();
  await page.getByRole("button", { name: "Example: sales to purchase orders" }).click();
  await page.getByText("Opened cafe-supplies.xlsx").waitFor();
  const rows = (sheet) =>
    page.evaluate((name) => univerAPI.getActiveWorkbook().getSheetByName(name).getDataRange().getRawValues(), sheet);
  return {
    page,
    rows,
    type: (sheet, cells) =>
      page.evaluate(
        ([name, all]) => {
          const target = univerAPI.getActiveWorkbook().getSheetByName(name);
          target.setRowCount(Math.max(target.getMaxRows(), ...all.map(([row]) => row + 2)));
          const changes = {};
          for (const [row, column, v] of all) (changes[row] ??= {})[column] = { v };
          target.getRange(0, 0).setValues(changes);
        },
        [sheet, cells],
      ),
    look: (name) =>
      process.env.JELS_SCREENSHOTS &&
      page.screenshot({ path: `${process.env.JELS_SCREENSHOTS}/${name}-playground.png` }),
    front: () => page.evaluate(() => univerAPI.getActiveWorkbook().getActiveSheet().getSheetName()),
    /** The week's work goes into a file, and next Monday starts from that file. */
    async reopen() {
      const [saved] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("button", { name: "Download results" }).click(),
      ]);
      const [name, buffer] = [saved.suggestedFilename(), readFileSync(await saved.path())];
      const printed = openFile(name, buffer).sheets.find((sheet) => sheet.name === ORDERS);
      const textOf = (cells) =>
        cells
          .flat()
          .map((cell) => plainValue(cell ?? null))
          .filter(Boolean);
      expect(textOf(printed.rows)).toEqual(textOf(await rows(ORDERS)));
      await page.locator("#file").setInputFiles({ name, mimeType: "application/octet-stream", buffer });
      await page.getByText(`Opened ${name}`).waitFor();
    },
  };
}

/** The café's true state, kept apart from JELS: what it has, and every order that was really sent. */
class Cafe {
  static async of(host) {
    const cafe = Object.assign(new Cafe(), { host, table: async (sheet) => byHeadings(await host.rows(sheet)) });
    cafe.stock = await cafe.table("Cafe stock");
    cafe.sales = await cafe.table("Cafe sales");
    cafe.orders = (await cafe.table("Cafe open orders")).map((line) => ({
      ...{ number: line["PO number"], supplier: line.Supplier, item: line.Item, quantity: line["Quantity ordered"] },
      ...{ ordered: line["Order date"], due: line["Due date"], isListed: true },
    }));
    cafe.listed = cafe.orders.length;
    cafe.today = Math.max(...cafe.sales.map((line) => line.Date)) + 1;
    return cafe;
  }

  onOrder(item) {
    return this.orders.reduce((sum, order) => sum + (order.item === item ? order.quantity : 0), 0);
  }

  /** Sends what is printed. Packwell's order is keyed into the ERP under a number of its own; the others never are. */
  async send() {
    let [number, supplier, headings] = [];
    const rows = await this.host.rows(ORDERS);
    rows.forEach((cells, at) => {
      number = /^Purchase order (.*)/.exec(cells[0])?.[1] ?? number;
      if (cells[0] === "To") supplier = rows[at + 1][0];
      if (cells[0] === "Our code") headings = cells;
      if (!this.stock.some(({ Item }) => Item === cells[0])) return;
      const [quantity, date] = ["Quantity", "Deliver by"].map((heading) => cells[headings.indexOf(heading)]);
      const due = this.today + (Date.parse(date) - Date.parse(dayText(this.today))) / 86_400_000;
      const isListed = supplier === "Packwell";
      this.orders.push({
        number: `ERP${number}`,
        supplier,
        item: cells[0],
        quantity,
        ordered: this.today,
        due,
        isListed,
      });
    });
  }

  /** A week goes by, and its sales, the new stock and the ERP's open orders are pasted in. */
  async nextMonday() {
    const first = this.sales.at(-1).row + 1;
    const lines = this.stock.flatMap((item) => {
      const lately = this.sales.filter((line) => line.Item === item.Item && line.Date >= this.today - 14);
      const come = this.orders.filter((order) => order.item === item.Item && order.due <= this.today + 7);
      this.orders = this.orders.filter((order) => !come.includes(order));
      item["On hand"] += come.reduce((sum, { quantity }) => sum + quantity, 0);
      const sold = Math.min(
        item["On hand"],
        Math.ceil(lately.reduce((sum, line) => sum + line["Quantity sold"], 0) / 2),
      );
      item["On hand"] -= sold;
      return sold > 0 ? { Date: this.today + 6, Item: item.Item, "Quantity sold": sold } : [];
    });
    lines.forEach((line, at) => this.sales.push({ ...line, row: first + at }));
    this.today += 7;
    const cellsOfRows = (top, rows) =>
      rows.flatMap((cells, row) => cells.map((value, column) => [top + row, column, value]));
    const listed = this.orders
      .filter(({ isListed }) => isListed)
      .map((each) => [each.number, each.supplier, each.item, each.ordered, each.due, each.quantity]);
    const blanks = Array(Math.max(0, this.listed - listed.length)).fill(Array(6).fill(null));
    this.listed = listed.length;
    const { type, rows } = this.host;
    await type(
      "Cafe sales",
      cellsOfRows(
        first,
        lines.map((line, at) => [line.Date, `INV-9${first + at}`, line.Item, line["Quantity sold"]]),
      ),
    );
    await type(
      "Cafe stock",
      this.stock.map((item) => [item.row, 1, item["On hand"]]),
    );
    await type("Cafe open orders", cellsOfRows(1, [...listed, ...blanks]));
    await type("Cafe settings", [
      [(await rows("Cafe settings")).findIndex(([label]) => label === "Today"), 1, dayText(this.today)],
    ]);
  }
}

test.each([
  ["under office.js", inExcel],
  ["in the playground", inPlayground],
])(
  "three Mondays %s, with nothing lost or ordered twice",
  async (_, open) => {
    const host = await open();
    const { page } = host;
    const cafe = await Cafe.of(host);
    const lineOf = async (item) => (await cafe.table(REVIEW)).find(({ Item }) => Item === item);
    const typeOnReview = async (item, heading, value) => {
      const column = (await host.rows(REVIEW)).find((row) => row.includes("Item")).indexOf(heading);
      await host.type(REVIEW, [[(await lineOf(item)).row, column, value]]);
    };
    const typeInPane = async (label, text) => {
      await page.getByLabel(label, { exact: true }).fill(text);
      await page.keyboard.press("Enter");
      return settled(page);
    };
    // A note keeps an item on the review, where its On order can be held against the truth.
    const expectTrueOnOrder = async () => {
      const lines = await cafe.table(REVIEW);
      expect(lines.map((line) => [line.Item, line["On order"], line.Note])).toEqual(
        lines.map(({ Item }) => [Item, cafe.onOrder(Item), `see ${Item}`]),
      );
      expect(lines).toHaveLength(cafe.stock.length);
    };

    await press(page, "Solve sheet");
    await host.look("review");
    // She tabs on to the note, and types it while her quantity is being solved.
    await page.getByLabel("Final quantity for BN-DEC", { exact: true }).fill("90");
    await page.keyboard.press("Tab");
    await page.keyboard.type("asked for by the hotel", { delay: 100 });
    await page.keyboard.press("Enter");
    await settled(page);
    expect(await lineOf("BN-DEC")).toMatchObject({ "Final quantity": 90, Note: "asked for by the hotel" });
    expect(await host.front()).toBe(REVIEW);
    await typeInPane("Final quantity for BN-DEC", "");
    await page
      .getByRole("region", { name: "Review" })
      .getByRole("button", { name: /BN-ESP/ })
      .click();
    await page.locator(".review .u-over").waitFor();
    await host.look("review-chart");
    const listed = await cafe.table(REVIEW);
    const others = cafe.stock.filter((item) => !listed.some(({ Item }) => Item === item.Item));
    await host.type(
      REVIEW,
      others.map(({ Item }, at) => [listed.at(-1).row + 1 + at, 0, Item]),
    );
    for (const { Item } of cafe.stock) await typeOnReview(Item, "Note", `see ${Item}`);

    for (const monday of [1, 2, 3]) {
      await press(page, "Solve sheet");
      await expectTrueOnOrder();
      expect((await cafe.table(REVIEW)).filter((line) => line["Final quantity"] !== null)).toEqual([]);
      await host.look(`monday-${monday}`);

      const wanted = { "CU-08": 200 * monday, "BN-ESP": 60 * monday, "OA-BAR": 50 };
      await typeOnReview("CU-08", "Final quantity", wanted["CU-08"]);
      expect(await typeInPane("Final quantity for BN-ESP", String(wanted["BN-ESP"]))).toContain(
        `You set ${wanted["BN-ESP"]} in place of`,
      );
      const held = (await cafe.table(REVIEW)).filter(({ Action }) => Action === "Hold");
      if (monday === 1) expect(held).toMatchObject([{ Item: "TE-MAT" }]);
      for (const { Item, Suggested } of held) await press(page, `Order ${(wanted[Item] = Suggested)} of ${Item}`);
      await host.look(`monday-${monday}-decided`);

      // She goes straight from a field to the button.
      await page.getByLabel("Final quantity for OA-BAR", { exact: true }).fill("50");
      await page.getByRole("button", { name: "Write purchase orders" }).click({ delay: 200 });
      await page.getByText("The orders are on the sheet").waitFor();
      await settled(page);
      await host.look(`monday-${monday}-written`);
      const before = Object.fromEntries(Object.keys(wanted).map((item) => [item, cafe.onOrder(item)]));
      await cafe.send();
      for (const item of Object.keys(wanted)) {
        expect([item, cafe.onOrder(item) - before[item]]).toEqual([item, wanted[item]]);
      }

      expect(await press(page, "Mark all as placed")).toMatch(/Nothing (is due|can be ordered unasked) today/);
      await expectTrueOnOrder();
      await host.look(`monday-${monday}-placed`);
      await host.reopen();
      if (monday < 3) await cafe.nextMonday();
    }
    const statuses = new Set((await cafe.table(LOG)).map(({ Status }) => Status));
    expect([...statuses].sort()).toEqual(["In your figures", "On order", "Received"]);
  },
  240_000,
);

test("the minimums and maximums are saved as CSV, with text kept as text", async () => {
  const Items = [
    ["Item", "Demand", "On hand", "Current minimum", "Current maximum"],
    ["=A", 3650, 90, 80, 300],
    ["B", 3650, 900, 50, 200],
  ];
  const page = await openPane({
    Items,
    Settings: [
      ["Ordering cost", 50],
      ["Holding cost", 2],
      ["Lead time (days)", 10],
    ],
  });
  await press(page, "Solve sheet");
  await page.getByText("Minimums and maximums for your ERP").click();
  await page.getByRole("button", { name: "Order another item" }).click();
  await expectUsable(page, "min-max");
  const [saved] = await Promise.all([page.waitForEvent("download"), press(page, "Save as CSV")]);
  expect(readFileSync(await saved.path(), "utf8").split("\r\n")[1]).toBe("'=A,,,80,100,300,527");
  expect(await press(page, "Write min-max sheet")).toContain("JELS Min-max");
});
