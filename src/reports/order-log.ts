import type { Review } from "../analysis";
import { type Block, dayText, LOG_HEADINGS, LOG_STATUSES, type Value, withStampFacts } from "../cells";
import type { TrackedLine } from "../problems";
import { BlockBuilder } from "./block-builder";
import { type Column, headings, pickColumns } from "./table";

const PLACED = { written: undefined, placed: "yes", cancelled: "cancelled" } as const;
const { number, placed, supplier, name, description, location, quantity, unitPrice, dueDate } = LOG_HEADINGS;

// prettier-ignore
const COLUMNS: readonly (Column & { value: (tracked: TrackedLine) => Value | undefined })[] = [
  { heading: number, format: "text", value: ({ line }) => line.number },
  { heading: placed, format: "text", value: ({ line }) => PLACED[line.state] },
  { heading: supplier, format: "text", value: ({ line }) => line.supplier },
  { heading: name, format: "text", value: ({ line }) => line.name },
  { heading: description, format: "text", value: ({ line }) => line.description },
  { heading: location, format: "text", value: ({ line }) => line.location },
  { heading: quantity, format: "general", value: ({ line }) => line.quantity },
  { heading: unitPrice, format: "price", value: ({ line }) => line.unitPrice },
  { heading: LOG_HEADINGS.orderDate, format: "text", value: ({ line }) => dayText(line.stock.day) },
  { heading: dueDate, format: "text", value: ({ line }) => dayText(line.dueDate) },
  { heading: LOG_HEADINGS.status, format: "text", value: ({ line, settled }) => LOG_STATUSES[settled?.as ?? line.state] },
  { heading: "Counted as on order", format: "general", value: ({ toCome }) => toCome },
  { heading: LOG_HEADINGS.settledOn, format: "text", value: ({ settled }) => (settled?.day ? dayText(settled.day) : undefined) },
  { heading: LOG_HEADINGS.onHand, format: "general", value: ({ line }) => line.stock.onHand },
  { heading: LOG_HEADINGS.onOrder, format: "general", value: ({ line }) => line.stock.onOrder },
];

const OPTIONAL: readonly string[] = [supplier, description, location];
const BUYERS: readonly string[] = [number, placed, quantity, dueDate];
const HOW =
  "Type yes under Placed once an order has gone out, or cancelled if it will not come. You may correct its number, quantity and due date, or delete its rows. Then press Solve sheet.";

/** JELS Order log, the newest orders first. */
export function orderLogBlock({ log, run }: Review): Block {
  const newestFirst = [...log].sort((one, other) => other.line.stock.day - one.line.stock.day);
  const rows = newestFirst.map((tracked) => COLUMNS.map(({ value }) => value(tracked) ?? null));
  const wanted = COLUMNS.filter(
    ({ heading }, at) => !OPTIONAL.includes(heading) || rows.some((row) => row[at] !== null),
  );
  const table = pickColumns(
    { title: "Order log", columns: COLUMNS, rows },
    wanted.map(({ heading }) => heading),
  );
  const builder = new BlockBuilder(true)
    .paragraph("A placed line counts as on order until your own figures show it.", "title")
    .paragraph(HOW);
  const filter = builder.table(table, true);
  headings(table).forEach((heading, left) => {
    if (BUYERS.includes(heading)) {
      builder.style({ top: filter.top + 1, left, height: rows.length, width: 1, look: "entry" });
    }
  });
  const printArea = { top: 0, left: 0, height: builder.height, width: filter.width };
  return withStampFacts(builder.finish("order log", { filter, printArea }), { run });
}
