import type { Review } from "../analysis";
import { type Block, dayText, LOG_HEADINGS, LOG_STATUSES, type Value, withStampFacts } from "../cells";
import type { TrackedLine } from "../problems";
import { BlockBuilder } from "./block-builder";
import { type Column, type Format, headings, pickColumns } from "./table";

const PLACED = { written: undefined, placed: "yes", cancelled: "cancelled" } as const;
const { number, placed, supplier, name, description, location, quantity, unitPrice, dueDate } = LOG_HEADINGS;

// prettier-ignore
const COLUMNS: readonly (readonly [string, Format, (tracked: TrackedLine) => Value | undefined])[] = [
  [number, "text", ({ line }) => line.number],
  [placed, "text", ({ line }) => PLACED[line.state]],
  [supplier, "text", ({ line }) => line.supplier],
  [name, "text", ({ line }) => line.name],
  [description, "text", ({ line }) => line.description],
  [location, "text", ({ line }) => line.location],
  [quantity, "general", ({ line }) => line.quantity],
  [unitPrice, "price", ({ line }) => line.unitPrice],
  [LOG_HEADINGS.orderDate, "text", ({ line }) => dayText(line.stock.day)],
  [dueDate, "text", ({ line }) => dayText(line.dueDate)],
  [LOG_HEADINGS.status, "text", ({ line, settled }) => LOG_STATUSES[settled?.as ?? line.state]],
  ["Counted as on order", "general", ({ toCome }) => toCome],
  [LOG_HEADINGS.settledOn, "text", ({ settled }) => (settled?.day ? dayText(settled.day) : undefined)],
  [LOG_HEADINGS.onHand, "general", ({ line }) => line.stock.onHand],
  [LOG_HEADINGS.onOrder, "general", ({ line }) => line.stock.onOrder],
];

const OPTIONAL: readonly string[] = [supplier, description, location];
const BUYERS: readonly string[] = [number, placed, quantity, dueDate];
const HOW =
  "Type yes under Placed once an order has gone out, or cancelled if it will not come. You may correct its number, quantity and due date, or delete its rows. Then press Solve sheet.";

/** JELS Order log, the newest orders first. */
export function orderLogBlock({ log, run }: Review): Block {
  const newestFirst = [...log].sort((one, other) => other.line.stock.day - one.line.stock.day);
  const rows = newestFirst.map((tracked) => COLUMNS.map(([, , value]) => value(tracked) ?? null));
  const columns = COLUMNS.map(([heading, format]): Column => ({ heading, format }));
  const wanted = columns.filter(
    ({ heading }, at) => !OPTIONAL.includes(heading) || rows.some((row) => row[at] !== null),
  );
  const table = pickColumns(
    { title: "Order log", columns, rows },
    wanted.map(({ heading }) => heading),
  );
  const builder = new BlockBuilder(true)
    .paragraph("A placed line counts as on order until your own figures show it.", "title")
    .paragraph(HOW);
  const filter = builder.table(table, true);
  headings(table).forEach((heading, left) => {
    if (BUYERS.includes(heading))
      builder.style({ top: filter.top + 1, left, height: rows.length, width: 1, look: "entry" });
  });
  const printArea = { top: 0, left: 0, height: builder.height, width: filter.width };
  return withStampFacts(builder.finish("order log", { filter, printArea }), { run });
}
