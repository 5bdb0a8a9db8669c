import { dayText } from "../cells";
import { type DemandModel, isRandom, joined, NO_LOAD, type Problem, trucksFor, withUnits } from "../model";
import { type Action, type Answer, reorderPointOf } from "../planning";
import { fillRateOf, type LevelRow, ordersPerYear, type Plan, pointOf, stockValue } from "../solver";

/** What one row of results is drawn from. A bad item has neither problem nor row. */
export interface Line {
  answer?: Answer;
  problem?: Problem;
  row?: LevelRow;
  status: string;
  /** Deferred, since a formula that wants one number has no use for them. */
  notes: () => string[];
}

/** One row of results by JSON key; docs/functions.md explains each. A figure that does not apply is null. */
export interface PlanFigures {
  level: number;
  from: number;
  unitPrice: number | null;
  orderQuantity: number;
  reorderPoint: number | null;
  deliveries: number;
  totalCost: number;
  status: string;
  buyerCost: number;
  supplierCost: number;
  purchases: number | null;
  buyerOutlay: number;
  safetyFactor: number;
  safetyStock: number;
  serviceLevel: number | null;
  fillRate: number | null;
  productionLot: number | null;
  packs: number | null;
  shipmentWeight: number | null;
  declaredWeight: number | null;
  trucks: number | null;
  shipmentCharge: number | null;
  bindingLimit: string | null;
}

/** Whether a level can be ordered, in the words of the paper's Table 6. */
export interface Verdicts {
  discount: "Valid" | "Invalid";
  truck: "Satisfied" | "Not satisfied" | null;
}

/** Who the item is, and the figures that no released table has room for. */
export interface FurtherFigures {
  description: string | null;
  supplier: string | null;
  location: string | null;
  ordersPerYear: number;
  stockValue: number | null;
  demandModel: DemandModel;
  orderUpTo: number | null;
  orderCycle: number | null;
  cycleMultiple: number | null;
  position: number | null;
  orderNow: number | null;
  orderValue: number | null;
  daysOfCover: number | null;
  action: Action["kind"] | null;
  heldQuantity: number | null;
  /** As 2026-12-31. */
  stockoutDate: string | null;
  excessValue: number | null;
  finalQuantity: number | null;
}

/** A line with no plan lacks most of its figures. */
export type OrNull<Figures> = { [Key in keyof Figures]: Figures[Key] | null };

export function orderUpTo({ cover }: Plan, problem: Problem): number | undefined {
  return problem.ordering?.rule === "cycle" ? pointOf(cover, problem) : undefined;
}

function packsIn({ orderQuantity }: Plan, { packSize, ordering }: Problem): number | null {
  return packSize && ordering?.rule !== "cycle" ? Math.round(orderQuantity / packSize) : null;
}

function trucksIn({ orderQuantity }: Plan, { freight }: Problem): number | null {
  const needed = trucksFor(freight, withUnits(NO_LOAD, orderQuantity, freight, freight));
  return needed === undefined ? null : Math.min(freight.trucks, needed);
}

export function planFigures({ answer, problem, row, status }: Line): OrNull<PlanFigures> {
  const plan = problem && row?.plan;
  const isUncertain = plan && (isRandom(problem) || plan.cover.unitsShort > 0);
  const weight = plan && problem.freight.unitWeight ? problem.freight.unitWeight * plan.orderQuantity : null;
  return {
    level: row?.level.index ?? null,
    from: row?.level.from ?? null,
    unitPrice: row?.level.unitPrice || null,
    orderQuantity: plan?.orderQuantity ?? null,
    reorderPoint: answer?.reorder?.point ?? (plan && reorderPointOf(plan, problem)) ?? null,
    deliveries: plan?.deliveries ?? null,
    totalCost: plan?.totalCost ?? null,
    status,
    buyerCost: plan?.buyerCost ?? null,
    supplierCost: plan?.supplierCost ?? null,
    purchases: plan && plan.level.unitPrice > 0 ? plan.purchases : null,
    buyerOutlay: plan ? plan.buyerCost + plan.purchases : null,
    safetyFactor: plan?.cover.safetyFactor ?? null,
    safetyStock: (row?.plan ?? answer?.reorder)?.cover.safetyStock ?? null,
    serviceLevel: isUncertain ? 1 - plan.cover.stockoutChance : null,
    fillRate: isUncertain ? fillRateOf(plan) : null,
    productionLot: plan && problem.supplier ? plan.deliveries * plan.orderQuantity : null,
    packs: plan ? packsIn(plan, problem) : null,
    shipmentWeight: weight,
    declaredWeight: plan?.shipment.declaredWeight ?? null,
    trucks: plan && (weight !== null || problem.freight.truckVolume) ? trucksIn(plan, problem) : null,
    shipmentCharge: plan && plan.shipment.charge > 0 ? plan.shipment.charge : null,
    bindingLimit: row?.limits.length ? joined(row.limits, ", ") : null,
  };
}

export function verdicts({ row }: Line): OrNull<Verdicts> {
  const overloads = row?.obstacle === "Overloads the truck";
  return {
    discount: row ? (!row.obstacle || overloads ? "Valid" : "Invalid") : null,
    truck: row?.plan ? (overloads ? "Not satisfied" : "Satisfied") : null,
  };
}

export function furtherFigures({ answer, problem, row }: Line): OrNull<FurtherFigures> {
  const plan = problem && row?.plan;
  const today = answer?.line?.position === undefined ? undefined : answer.line;
  return {
    description: answer?.description ?? null,
    supplier: answer?.supplier ?? null,
    location: answer?.location ?? null,
    ordersPerYear: plan ? ordersPerYear(plan, problem) : null,
    stockValue: (plan && stockValue(plan, problem)) || null,
    demandModel: plan ? (problem.ordering?.model ?? "normal") : null,
    orderUpTo: (plan && orderUpTo(plan, problem)) ?? null,
    orderCycle: plan && problem.ordering?.rule === "cycle" ? problem.ordering.periodDays : null,
    cycleMultiple: answer?.shared?.multiple ?? null,
    position: today?.position ?? null,
    orderNow: today?.quantity ?? null,
    orderValue: today ? today.quantity * today.price : null,
    daysOfCover: today?.daysOfCover ?? null,
    action: answer?.actions?.[0]?.kind ?? null,
    stockoutDate: answer?.stockoutDate === undefined ? null : dayText(answer.stockoutDate),
    excessValue: answer?.excess?.value ?? null,
    heldQuantity: today?.held?.quantity || null,
    finalQuantity: today?.final?.quantity ?? null,
  };
}
