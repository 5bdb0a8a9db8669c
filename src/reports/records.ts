import { type Choice, placeName, type Question } from "../cells";
import { mapped } from "../model";
import type { Answer } from "../planning";
import {
  type FurtherFigures,
  furtherFigures,
  type Line,
  type OrNull,
  type PlanFigures,
  planFigures,
  type Verdicts,
  verdicts,
} from "./figures";
import { FURTHER_COLUMNS, LEVEL_COLUMNS } from "./result-columns";
import { bestLine, ERROR, levelLines, NO_DEMAND } from "./results";
import type { Table } from "./table";

export interface PlanRecord extends PlanFigures {
  notes: string[];
}

type Always = "level" | "from" | "status" | "notes";

/** A level that cannot be ordered may have no plan, so its figures may all be null. */
export type LevelRecord = Pick<PlanRecord, Always> & OrNull<Omit<PlanRecord, Always>> & Verdicts;

/** The best plan, with who the item is. */
export interface OptimumRecord extends PlanRecord, FurtherFigures {}

export interface QuestionRecord {
  text: string;
  cells: string[];
  /** Each with the `map` or `set` that gives that answer. The first is what was taken. */
  choices: Choice[];
}

export interface ItemRecord {
  item: string | null;
  /** Only for an item that is held at several. */
  location?: string;
  /** Only where there are any. */
  questions?: QuestionRecord[];
  status: "Optimal" | "Error" | "No demand";
  notes: string[];
  optimum: OptimumRecord | null;
  levels: LevelRecord[];
}

function levelRecord(line: Line): LevelRecord {
  const record = planFigures(line) as LevelRecord;
  const { discount, truck } = verdicts(line) as Verdicts;
  record.discount = discount;
  record.truck = truck;
  // The best line keeps its notes, and gives the same list to the optimum.
  record.notes = line.answer ? line.notes().slice() : line.notes();
  return record;
}

/** Spelled out, since a spread or `Object.assign` would take a tenth of the library's `solve`. */
function optimumRecord(line: Line, notes: string[]): OptimumRecord {
  const plan = planFigures(line) as PlanFigures;
  const further = furtherFigures(line) as FurtherFigures;
  return {
    level: plan.level,
    from: plan.from,
    unitPrice: plan.unitPrice,
    orderQuantity: plan.orderQuantity,
    reorderPoint: plan.reorderPoint,
    deliveries: plan.deliveries,
    totalCost: plan.totalCost,
    status: plan.status,
    buyerCost: plan.buyerCost,
    supplierCost: plan.supplierCost,
    purchases: plan.purchases,
    buyerOutlay: plan.buyerOutlay,
    safetyFactor: plan.safetyFactor,
    safetyStock: plan.safetyStock,
    serviceLevel: plan.serviceLevel,
    fillRate: plan.fillRate,
    productionLot: plan.productionLot,
    packs: plan.packs,
    shipmentWeight: plan.shipmentWeight,
    declaredWeight: plan.declaredWeight,
    trucks: plan.trucks,
    shipmentCharge: plan.shipmentCharge,
    bindingLimit: plan.bindingLimit,
    notes,
    description: further.description,
    supplier: further.supplier,
    location: further.location,
    ordersPerYear: further.ordersPerYear,
    stockValue: further.stockValue,
    demandModel: further.demandModel,
    orderUpTo: further.orderUpTo,
    orderCycle: further.orderCycle,
    cycleMultiple: further.cycleMultiple,
    position: further.position,
    orderNow: further.orderNow,
    orderValue: further.orderValue,
    daysOfCover: further.daysOfCover,
    action: further.action,
    heldQuantity: further.heldQuantity,
    stockoutDate: further.stockoutDate,
    excessValue: further.excessValue,
    finalQuantity: further.finalQuantity,
  };
}

export function questionRecord({ text, places, choices }: Question): QuestionRecord {
  return { text, cells: places.map(placeName), choices };
}

export function itemRecord(answer: Answer): ItemRecord {
  const { name: item, location, questions, solution } = answer;
  const best = bestLine(answer);
  const notes = best.notes();
  const record: ItemRecord = {
    item,
    status: solution ? "Optimal" : answer.isIdle ? NO_DEMAND : ERROR,
    notes,
    optimum: solution ? optimumRecord(best, notes) : null,
    levels: solution ? mapped(levelLines(answer, best), levelRecord) : [],
  };
  if (location !== undefined) record.location = location;
  if (questions.length > 0) record.questions = questions.map(questionRecord);
  return record;
}

/** "Saving %" is `savingPercent`; "Order quantity (Q)" is `orderQuantity`. */
function keyOf(heading: string): string {
  const known = [...LEVEL_COLUMNS, ...FURTHER_COLUMNS].find((column) => column.heading === heading)?.key;
  const words = heading.replace("%", "percent").replace(/ \(.*/, "").toLowerCase();
  return known ?? words.replace(/[ -](.)/g, (_, letter: string) => letter.toUpperCase());
}

export function tableRecords({ columns, rows }: Table): Record<string, unknown>[] {
  const keys = columns.map(({ heading }) => keyOf(heading));
  return rows.map((row) => Object.fromEntries(keys.map((key, index) => [key, row[index]])));
}
