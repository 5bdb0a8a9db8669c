import { quoted } from "../cells";
import {
  type Data,
  isPair,
  itemKey,
  leaveOut,
  type Offer,
  type PurchaseLine,
  type Reading,
  readingOf,
  type Stretch,
} from "../data";
import { clearlyDiffers, type MeasuredLeadTime, measuredLeadTime } from "../forecast";
import { addTo, counted, type Unit, withDecimals } from "../model";
import { calendarDaysIn, planningDay } from "./durations";
import type { Given } from "./given";
import { hasSafetyGoal } from "./uncertainty";

type Received = PurchaseLine & { orderDate: number; receiptDate: number };

const CALENDAR_DAYS: Unit = { period: "day", isCalendar: true };

function receiptsOf({ own, supplier }: Offer): Received[] {
  const lines = own.readings.find(({ key }) => key === "onOrder")?.lines ?? [];
  return lines.filter(
    (line): line is Received =>
      line.receiptDate! >= line.orderDate! &&
      (!line.supplier || !supplier || itemKey(line.supplier) === itemKey(supplier)),
  );
}

const pooled = new WeakMap<Data["items"], Map<string, Received[]>>();

/** Each supplier's deliveries, of whatever item. The lines of one delivery count once. */
function suppliersReceipts({ items }: Data, supplier: string): Received[] {
  if (!pooled.has(items)) {
    const deliveries = new Map<string, [supplier: string, line: Received]>();
    for (const offer of items.flat()) {
      for (const line of receiptsOf(offer)) {
        const name = itemKey(offer.supplier ?? "");
        deliveries.set([name, line.number, line.orderDate, line.receiptDate].join("\n"), [name, line]);
      }
    }
    const bySupplier = new Map<string, Received[]>();
    for (const [name, line] of deliveries.values()) addTo(bySupplier, name, line);
    pooled.set(items, bySupplier);
  }
  return pooled.get(items)!.get(itemKey(supplier)) ?? [];
}

function measure(
  lines: readonly Received[],
  closures: readonly Stretch[],
  today: number,
): MeasuredLeadTime | undefined {
  const openDays = ({ orderDate, receiptDate }: Received): number =>
    closures.reduce(
      (days, { from, until }) => days - Math.max(0, Math.min(until, receiptDate) - Math.max(from, orderDate)),
      receiptDate - orderDate,
    );
  const known = lines.filter(({ receiptDate }) => receiptDate <= today);
  return measuredLeadTime(
    known.sort((one, other) => one.receiptDate - other.receiptDate || one.orderDate - other.orderDate).map(openDays),
  );
}

function askIfLate(stated: Reading, measured: MeasuredLeadTime, given: Given): void {
  const days = calendarDaysIn(stated, given);
  if (!clearlyDiffers(measured, days) || isPair(stated)) return;
  const { name } = given.inputs.offer;
  const [real, said] = [measured.mean, days].map((each) => counted(Math.round(each), "day"));
  given.remarks.ask({
    text: `The last ${measured.receipts} receipts${name ? ` of ${quoted(name)}` : ""} took ${real} on average, but its Lead time of ${said} was used. Which is right?`,
    places: stated.place ? [stated.place] : [],
    choices: [
      { text: "If the receipts are, correct the Lead time, or clear its cell" },
      leaveOut(stated.provenance, "Go by the receipts wherever there are enough"),
    ],
  });
}

/** Where no Lead time is given, takes that of the item's receipts, or else its supplier's. One that is given is checked. */
export function applyReceipts(given: Given, closures: readonly Stretch[] = []): void {
  const { offer, data } = given.inputs;
  if (!offer.defaults.expected.includes("onOrder") || given.isFaulty("leadTime")) return;
  const [stated, today] = [given.reading("leadTime"), planningDay(given.inputs.data)];
  const own = measure(receiptsOf(offer), closures, today);
  if (stated && !stated.mayBeBlank) return own && askIfLate(stated, own, given);
  const measured =
    own ?? (offer.supplier ? measure(suppliersReceipts(data, offer.supplier), closures, today) : undefined);
  if (!measured) return;
  const { mean, deviation, receipts } = measured;
  given.replace(readingOf("leadTime", mean, CALENDAR_DAYS));
  const hasSpread = deviation > 0 && hasSafetyGoal(given) && !given.reading("leadTimeDeviation");
  if (hasSpread) given.replace(readingOf("leadTimeDeviation", deviation, CALENDAR_DAYS));
  given.remarks.note(
    `Its Lead time is that of ${own ? "its" : "its supplier's"} last ${receipts} receipts: ${withDecimals(mean, 1)} days${hasSpread ? `, give or take ${withDecimals(deviation, 1)}` : ""}.`,
  );
}
