import type { PurchaseOrder } from "../analysis";
import { type Block, dayText, type Value, withStampFacts } from "../cells";
import type { Contacts } from "../data";
import { figure, SLACK } from "../model";
import { BlockBuilder } from "./block-builder";
import { withEveryRowSized } from "./sized-rows";
import { type Column, NUMBER_FORMATS } from "./table";

interface Printed {
  line: PurchaseOrder["lines"][number]["line"];
  code?: string;
  packs?: string;
  currency?: string;
  price?: number;
  amount?: number;
}

// prettier-ignore
const COLUMNS: readonly (Column & { width: number; value: (each: Printed) => Value | undefined })[] = [
  { heading: "Our code", format: "text", width: 12, value: ({ line }) => line.name },
  { heading: "Your code", format: "text", width: 13, value: ({ code }) => code },
  { heading: "Description", format: "text", width: 28, value: ({ line }) => line.description },
  { heading: "Packs", format: "text", width: 11, value: ({ packs }) => packs },
  { heading: "Deliver by", format: "text", width: 12, value: ({ line }) => dayText(line.dueDate) },
  { heading: "Quantity", format: "general", width: 10, value: ({ line }) => line.quantity },
  { heading: "Currency", format: "text", width: 9, value: ({ currency }) => currency },
  { heading: "Unit price", format: "price", width: 11, value: ({ price }) => price },
  { heading: "Amount", format: "money", width: 13, value: ({ amount }) => amount },
];
const ALWAYS = /^(Our code|Description|Deliver by|Quantity|Unit price|Amount)$/;
const MASTHEAD_POINTS = 30;
const LINE_POINTS = 20;
const TEXT_POINTS = 16;

/** "20 × 6", or "20 × 6 + 4" where the buyer has broken a pack. */
function packsText(quantity: number, size: number | undefined): string | undefined {
  if (!size || size === 1) return undefined;
  const packs = Math.floor((quantity / size) * (1 + SLACK));
  const loose = quantity - packs * size;
  return `${figure(packs)} × ${figure(size)}${loose > quantity * SLACK ? ` + ${figure(loose)}` : ""}`;
}

/** In the supplier's money, rounded so that the printed figures multiply and add up. */
function printedLines({ lines }: PurchaseOrder, contacts: Contacts, home: string | undefined): Printed[] {
  return lines.map(({ line, packSize, exchange }) => {
    const price = line.unitPrice && Number((line.unitPrice / (exchange?.rate ?? 1)).toFixed(5));
    return {
      line,
      code: contacts.codeOf(line),
      packs: packsText(line.quantity, packSize),
      currency: exchange ? exchange.currency : home,
      price,
      amount: price && Math.round(100 * price * line.quantity * (1 + 1e-12)) / 100,
    };
  });
}

function addHead(builder: BlockBuilder, order: PurchaseOrder, contacts: Contacts, right: number): void {
  const { number, day, supplier, location } = order;
  builder
    .text(`Purchase order ${number}`, "masthead")
    .text(`Date: ${dayText(day)}`)
    .gap();
  const party = (title: string, lines: readonly string[], top: number, left: number): void => {
    if (lines.length === 0) return;
    [title, ...lines].forEach((text, at) => builder.put(top + at, [[left, text]]));
    builder.style({ top, left, height: 1, width: 1, look: "section" });
  };
  const top = builder.height;
  party("To", supplier ? [supplier, ...contacts.addressOf(supplier)] : [], top, 0);
  party("From", contacts.company, top, right);
  const delivery = [...(location ? [location] : []), ...contacts.deliverTo(location)];
  party("Deliver to", delivery, contacts.company.length > 0 ? top + contacts.company.length + 2 : top, right);
  builder.gap();
}

function addTotals(builder: BlockBuilder, lines: readonly Printed[], width: number): void {
  const priced = lines.filter(({ amount }) => amount);
  for (const currency of new Set(priced.map((each) => each.currency))) {
    const cents = priced.reduce(
      (sum, each) => sum + (each.currency === currency ? Math.round(100 * each.amount!) : 0),
      0,
    );
    const of = priced.length < lines.length ? " of the priced lines" : "";
    const top = builder.height;
    builder
      .text(`Total${of}${currency ? ` in ${currency}` : ""}, before freight and tax`, "total", width)
      .put(top, [[width - 1, cents / 100]])
      .style({ top, left: width - 1, height: 1, width: 1, numberFormat: NUMBER_FORMATS.money });
  }
}

/** JELS Purchase orders: a page for each. It holds nothing that the supplier should not see. */
export function purchaseOrdersBlock(
  orders: readonly PurchaseOrder[],
  contacts: Contacts,
  home: string | undefined,
  run: number,
): Block {
  const printed = orders.map((order) => printedLines(order, contacts, home));
  const isMixed = printed.some((lines) => lines.some(({ currency }) => currency !== lines[0].currency));
  const columns = COLUMNS.filter(({ heading, value }) =>
    heading === "Currency" ? isMixed : ALWAYS.test(heading) || printed.flat().some((each) => value(each)),
  );
  const right = columns.findIndex(({ heading }) => heading === "Description") + 1;
  const builder = new BlockBuilder();
  const pageBreaks: number[] = [];
  const heights = new Map<number, number>();
  orders.forEach((order, at) => {
    if (at > 0) pageBreaks.push(builder.gap().height);
    heights.set(builder.height, MASTHEAD_POINTS);
    addHead(builder, order, contacts, right);
    const rows = printed[at].map((each) => columns.map(({ value }) => value(each) ?? null));
    const { top } = builder.table({ title: order.number, columns, rows });
    builder.wrap({ top: top + 1, left: 0, height: rows.length, width: right });
    addTotals(builder, printed[at], columns.length);
    for (let row = top; row < builder.height; row++) heights.set(row, LINE_POINTS);
    builder.gap().text(`Please quote ${order.number} on the delivery note and the invoice.`);
  });
  const printArea = { top: 0, left: 0, height: builder.height, width: columns.length };
  const block = builder.finish(
    "purchase orders",
    { printArea, pageBreaks, hidesGridlines: true, isDocument: true },
    (needed) =>
      columns.map(({ heading, width }, at) =>
        heading === "Description" ? width : Math.max(width, Math.min(needed[at], 2 * width)),
      ),
  );
  // However many orders there are, each heading needs its room.
  for (const [row, points] of heights) if (points === MASTHEAD_POINTS) block.rowHeights!.set(row, points);
  // The stamp is printed only once it has become a warning.
  block.stylings.push({ top: 0, left: 0, height: 1, width: 1, numberFormat: ";;;" });
  return withStampFacts(
    withEveryRowSized(block, (row) => heights.get(row) ?? TEXT_POINTS),
    { run },
  );
}
