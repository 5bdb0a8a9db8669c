import { type Block, dayText, type Value } from "../cells";

// An invented wholesaler to cafés, with two years of sales, three suppliers, today's stock and the orders on their way.

/** Monday 5 January 2026, as Excel counts days. It is fixed, so that the example's answers never change with the clock. */
const TODAY = 46_027;
const DAYS_OF_SALES = 735;

type Product = [
  code: string,
  name: string,
  weight: number,
  pack: number,
  salesAWeek: number,
  unitsASale: number,
  /** How far midwinter's sales are above the year's mean, and midsummer's below it. */
  winter: number,
  onHand: number,
  allocated: number,
  minimum: number | null,
  maximum: number | null,
];

// prettier-ignore
const PRODUCTS: Product[] = [
  ["BN-ESP", "Espresso beans, 1 kg", 1.05, 6, 4, 18, 0.2, 170, 24, 200, 560],
  ["BN-DEC", "Decaf beans, 1 kg", 1.05, 6, 1.5, 6, 0.2, 61, 0, 40, 130],
  ["TE-BRK", "Breakfast tea, 200 bags", 0.7, 4, 1.2, 5, 0.4, 34, 0, 30, 110],
  ["CH-DRK", "Drinking chocolate, 2 kg", 2.1, 4, 2, 5, 0.8, 38, 0, 30, 110],
  ["CU-08", "Cups 8 oz, sleeve of 50", 0.45, 20, 3, 30, 0.4, 1400, 0, 500, 1700],
  ["CU-12", "Cups 12 oz, sleeve of 50", 0.6, 20, 4, 35, 0.4, 260, 80, 700, 2200],
  ["LD-12", "Lids, sleeve of 100", 0.35, 10, 3, 20, 0.4, 310, 0, 300, 1000],
  ["NP-WHT", "Napkins, pack of 500", 0.9, 8, 2, 10, 0, 40, 0, 80, 320],
  ["SY-VAN", "Vanilla syrup, 1 litre", 1.4, 6, 2, 6, -0.6, 11, 0, 24, 120],
  ["SY-CAR", "Caramel syrup, 1 litre", 1.4, 6, 1.5, 6, -0.6, 66, 0, 24, 96],
  ["OA-BAR", "Oat drink, case of 6", 6.4, 10, 4, 12, 0, 55, 0, 80, 300],
  ["FL-WTR", "Water filter cartridge", 1.8, 1, 0.2, 2, 0, 58, 0, 10, 60],
  ["TE-MAT", "Matcha powder, 500 g", 0.55, 4, 4, 3, 0, 6, 0, null, null],
];

/** The days since a new product's launch, which are too few to order on unasked. */
const DAYS_ON_SALE: Record<string, number> = { "TE-MAT": 18 };

// prettier-ignore
const QUOTES: Value[][] = [
  ["Item", "Supplier", "Supplier item code", "From quantity", "Unit cost"],
  ["BN-ESP", "Highland Roasters", "HR-101", 0, 14.2], ["BN-ESP", "Highland Roasters", "HR-101", 240, 13.6],
  ["BN-ESP", "Metro Wholesale", "M40112", 0, 14.05],
  ["BN-DEC", "Highland Roasters", "HR-108", 0, 15.9], ["BN-DEC", "Metro Wholesale", "M40119", 0, 16.8],
  ["TE-BRK", "Highland Roasters", "HR-310", 0, 8.4], ["CH-DRK", "Highland Roasters", "HR-420", 0, 11.5],
  ["CU-08", "Packwell", "PW/C8-50", 0, 2.9], ["CU-08", "Packwell", "PW/C8-50", 600, 2.7],
  ["CU-12", "Packwell", "PW/C12-50", 0, 3.4], ["CU-12", "Packwell", "PW/C12-50", 600, 3.15],
  ["CU-12", "Metro Wholesale", "M71204", 0, 3.3],
  ["LD-12", "Packwell", "PW/L12-100", 0, 2.6],
  ["NP-WHT", "Packwell", "PW/N-500", 0, 4.1], ["NP-WHT", "Metro Wholesale", "M73350", 0, 3.85],
  ["SY-VAN", "Metro Wholesale", "M52201", 0, 5.6], ["SY-CAR", "Metro Wholesale", "M52202", 0, 5.6],
  ["OA-BAR", "Metro Wholesale", "M61876", 0, 7.9], ["OA-BAR", "Metro Wholesale", "M61876", 200, 7.5],
  ["FL-WTR", "Metro Wholesale", "M90431", 0, 42],
  ["TE-MAT", "Highland Roasters", "HR-355", 0, 19.5],
];

// prettier-ignore
const SUPPLIERS: Value[][] = [
  ["Supplier", "Lead time (days)", "Freight per shipment", "Free freight above", "Minimum order value", "Truck capacity (kg)", "Review period (days)", "Shared order cost", "Address"],
  ["Highland Roasters", 10, 35, 4000, null, 1200, 7, null, "4 Kiln Yard, Northtown NT1 4KY"],
  ["Packwell", 21, 90, null, 6000, 2500, 7, null, "Unit 12, Mill Estate, Easton EA7 2ME"],
  ["Metro Wholesale", 4, 25, 2000, 300, 3500, null, 30, "80 Market Road, Midford MF3 8MR"],
];

// The 12 oz cups run out well before theirs is due.
// prettier-ignore
const OPEN_ORDERS: Value[][] = [
  ["PO number", "Supplier", "Item", "Order date", "Due date", "Quantity ordered"],
  ["PO-2041", "Packwell", "CU-12", TODAY - 7, TODAY + 18, 1500],
  ["PO-2041", "Packwell", "LD-12", TODAY - 7, TODAY + 18, 500],
  ["PO-2042", "Metro Wholesale", "NP-WHT", TODAY - 3, TODAY + 1, 160],
];

const SETTINGS: Value[][] = [
  ["Setting", "Value"],
  ["Ordering cost", 18],
  ["Holding rate", "24%"],
  ["Fill rate", "97%"],
  ["Today", dayText(TODAY)],
  ["Company", "Crema Café Supplies"],
  ["Delivery address", "7 Dock Lane, Midford MF1 7DL"],
];

function salesLog(): Value[][] {
  // Park and Miller's generator, so that the example is the same everywhere.
  let state = 2020;
  const random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const rows: Value[][] = [["Date", "Invoice", "Item", "Quantity sold"]];
  for (let daysAgo = DAYS_OF_SALES; daysAgo > 0; daysAgo--) {
    const cold = Math.cos((2 * Math.PI * daysAgo) / 365.25);
    for (const [code, , , , salesAWeek, unitsASale, winter] of PRODUCTS) {
      if (daysAgo <= (DAYS_ON_SALE[code] ?? Infinity) && random() < (salesAWeek / 7) * (1 + winter * cold)) {
        rows.push([TODAY - daysAgo, `INV-${1000 + rows.length}`, code, Math.ceil(unitsASale * (0.3 + 1.4 * random()))]);
      }
    }
  }
  return rows;
}

function listing(rows: Value[][], formats: Record<number, string> = {}): Block {
  const stylings = Object.entries(formats).map(([left, numberFormat]) => ({
    top: 1,
    left: Number(left),
    height: rows.length - 1,
    width: 1,
    numberFormat,
  }));
  return {
    rows,
    stylings: [{ top: 0, left: 0, height: 1, width: rows[0].length, look: "heading" }, ...stylings],
    columnWidths: rows[0].map((_, column) => Math.max(9, ...rows.map((row) => String(row[column]).length)) + 3),
  };
}

const DATE = "yyyy-mm-dd";

export const CAFE_FILE = "cafe-supplies.xlsx";

export function cafeSheets(): { sheet: string; block: Block }[] {
  const items = PRODUCTS.map((product) => product.slice(0, 4));
  const stock = PRODUCTS.map((product) => [product[0], ...product.slice(7)]);
  const stockHeadings = ["Item", "On hand", "Allocated", "Current minimum", "Current maximum"];
  return [
    { sheet: "Cafe items", block: listing([["Item", "Description", "Unit weight (kg)", "Pack size"], ...items]) },
    { sheet: "Cafe sales", block: listing(salesLog(), { 0: DATE }) },
    { sheet: "Cafe suppliers", block: listing(SUPPLIERS) },
    { sheet: "Cafe quotes", block: listing(QUOTES, { 4: "0.00" }) },
    { sheet: "Cafe stock", block: listing([stockHeadings, ...stock]) },
    { sheet: "Cafe open orders", block: listing(OPEN_ORDERS, { 3: DATE, 4: DATE }) },
    { sheet: "Cafe settings", block: listing(SETTINGS) },
  ];
}
