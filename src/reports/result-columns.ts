import type { Value } from "../cells";
import { joined } from "../model";
import {
  type FurtherFigures,
  furtherFigures,
  type Line,
  type PlanFigures,
  planFigures,
  type Verdicts,
  verdicts,
} from "./figures";
import type { Column, Format } from "./table";

type LevelKey = keyof PlanFigures | keyof Verdicts | "notes";
type ResultKey = LevelKey | keyof FurtherFigures;

export interface ResultColumn<Key extends ResultKey = LevelKey> extends Column {
  /** In JSON and in the library's results. */
  key: Key;
  symbols?: readonly string[];
  isForLevelsOnly?: boolean;
}

function column<Key extends ResultKey>(
  heading: string,
  key: Key,
  format: Format,
  ...symbols: string[]
): ResultColumn<Key> {
  return { heading, key, format, symbols };
}

/** Every result column, decision first. The headings, keys and order are a public promise: add only, before Notes. */
export const LEVEL_COLUMNS: readonly ResultColumn[] = [
  column("Level (j)", "level", "whole", "j"),
  column("From", "from", "general"),
  column("Unit price", "unitPrice", "price", "C", "Price"),
  column("Order quantity (Q)", "orderQuantity", "quantity", "Q"),
  column("Reorder point (R)", "reorderPoint", "quantity", "R", "ROP"),
  column("Deliveries (m)", "deliveries", "whole", "m"),
  column("Total cost (ITC)", "totalCost", "money", "ITC"),
  column("Status", "status", "text"),
  column("Buyer cost", "buyerCost", "money"),
  column("Supplier cost", "supplierCost", "money"),
  column("Purchases", "purchases", "money"),
  column("Buyer cost + purchases", "buyerOutlay", "money"),
  column("Safety factor (k)", "safetyFactor", "factor", "k"),
  column("Safety stock", "safetyStock", "quantity"),
  column("Service level", "serviceLevel", "percent"),
  column("Fill rate", "fillRate", "percent"),
  column("Production lot", "productionLot", "quantity"),
  column("Packs", "packs", "whole"),
  column("Shipment weight", "shipmentWeight", "quantity", "W_y"),
  column("Declared weight", "declaredWeight", "quantity"),
  column("Trucks", "trucks", "whole"),
  column("Shipment charge", "shipmentCharge", "money"),
  column("Binding limit", "bindingLimit", "text"),
  { ...column("Discount", "discount", "text"), isForLevelsOnly: true },
  { ...column("Truck", "truck", "text"), isForLevelsOnly: true },
  column("Notes", "notes", "text"),
];

export const PLAN_COLUMNS: readonly ResultColumn[] = LEVEL_COLUMNS.filter(({ isForLevelsOnly }) => !isForLevelsOnly);

/** Figures that no released table has room for. They come through JELS.FIELD and JSON. */
export const FURTHER_COLUMNS: readonly ResultColumn<keyof FurtherFigures>[] = [
  column("Description", "description", "text"),
  column("Supplier", "supplier", "text"),
  column("Location", "location", "text"),
  column("Orders a year", "ordersPerYear", "tenths"),
  column("Stock value", "stockValue", "money"),
  column("Demand model", "demandModel", "text"),
  column("Order up to", "orderUpTo", "quantity", "S"),
  column("Order cycle", "orderCycle", "general"),
  column("Cycle multiple", "cycleMultiple", "whole"),
  column("Position", "position", "general"),
  column("Order now", "orderNow", "general"),
  column("Order value", "orderValue", "money"),
  column("Days of cover", "daysOfCover", "tenths"),
  column("Action", "action", "text"),
  column("Held quantity", "heldQuantity", "general"),
  column("Final quantity", "finalQuantity", "general"),
  column("Runs out", "stockoutDate", "text"),
  column("Excess value", "excessValue", "money"),
];

function notesOf(line: Line): Value {
  return joined(line.notes(), " ") || null;
}

/** A row of a table: `lead`, and then the line under these columns. */
export function valuesOf(line: Line, columns: readonly ResultColumn[], lead: readonly Value[] = []): Value[] {
  const figures = planFigures(line);
  const values = new Array<Value>(lead.length + columns.length);
  for (let at = 0; at < lead.length; at++) values[at] = lead[at];
  for (let at = 0; at < columns.length; at++) {
    const { key } = columns[at];
    values[lead.length + at] =
      key === "notes" ? notesOf(line) : key === "discount" || key === "truck" ? verdicts(line)[key] : figures[key];
  }
  return values;
}

export function valueOf(line: Line, { key }: ResultColumn<ResultKey>): Value {
  if (key === "notes") return notesOf(line);
  const figures: Partial<Record<ResultKey, Value>> = planFigures(line);
  return (key in figures ? figures : { ...verdicts(line), ...furtherFigures(line) })[key as never];
}

function compact(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9+]/g, "");
}

const BY_NAME = new Map(
  [...LEVEL_COLUMNS, ...FURTHER_COLUMNS].flatMap((found) =>
    [found.heading, found.heading.replace(/ \(.*/, ""), found.key, ...(found.symbols ?? [])].map(
      (name) => [compact(name), found] as const,
    ),
  ),
);

/** By heading, symbol or JSON key, in any case. */
export function findColumn(name: string): ResultColumn<ResultKey> | undefined {
  return BY_NAME.get(compact(name));
}
