import { groups, labelAndPlace, type Stretch } from "../data";
import { figure, type InputKey, INPUTS, isStockToday, type Objective, type OnCycle, type Problem } from "../model";
import { type Ahead, lookAhead } from "./ahead";
import { asAllotted } from "./allotment";
import { applyCalendarDays } from "./calendar-days";
import { closuresOf } from "./closures";
import { applyExchange, checkCurrencies } from "./currencies";
import { currentRule, spanOf } from "./current-rule";
import { applyDaysOut } from "./days-out";
import { buildFreight } from "./freight";
import { Given, type ItemInputs } from "./given";
import { checkHolding } from "./holding";
import { datedPricesOf, type LaterPrices } from "./later-prices";
import { applyOrdering, asSharedLine } from "./ordering";
import { moneyPerUnit, quantity, unitsInDemand } from "./quantities";
import { applyReceipts } from "./receipts";
import { isIdleSpace } from "./space";
import { buildSupplier, isSetupTheOrderingCost } from "./supplier";
import { buildUncertainty, givenStock } from "./uncertainty";
import { checkValidity } from "./validity";

export interface Built {
  /** Absent when there are faults. */
  problem?: Problem;
  /** The problem as far as it goes, where only costs are missing. */
  uncosted?: Problem;
  /** Set where there is a Shared order cost. `problem` is then the item ordered alone, unless its place has been settled. */
  onCycle?: OnCycle;
  /** Set where it is planned on a forecast. */
  ahead?: Ahead;
  /** What will change, which only the schedule counts. */
  closures?: readonly Stretch[];
  laterPrices?: readonly LaterPrices[];
  given: Given;
}

function isMissing(key: InputKey, given: Given): boolean {
  return !given.reading(key) && !given.isFaulty(key);
}

function checkDemand(given: Given): void {
  const {
    defaults: { log },
    place,
  } = given.inputs.offer;
  if (!isMissing("demand", given)) return;
  if (log) {
    const message = `This item has no line under ${labelAndPlace(log)}, so there is nothing to order.`;
    given.remarks.faults.push({ message, place, noDemandIn: "log" });
  } else {
    const add = place
      ? "Say which column holds it, or add one headed Demand."
      : "Add a cell labelled Demand with the units a year beside it.";
    given.lacks(["demand"], "Demand is missing or 0", add);
  }
}

/** With no cost per order, ever smaller orders would be ever cheaper, unless something else stops them. */
function hasReasonToBatch({
  orderingCost,
  freight,
  supplier,
  objective,
  minimumOrder,
  minimumValue,
  packSize,
  levels,
  fixed,
  ordering,
}: Problem): boolean {
  const perOrder =
    orderingCost +
    freight.perShipment +
    freight.minimumCharge +
    (freight.formula ? freight.formula.ltlFactor * freight.formula.truckloadCharge : 0);
  const supplierPays = objective === "joint" && (supplier?.transportCost ?? 0) > 0;
  return (
    perOrder > 0 ||
    supplierPays ||
    (ordering?.periodDemand ?? 0) > 0 ||
    levels[0].from > 0 ||
    (freight.tariff ?? minimumOrder ?? minimumValue ?? packSize ?? fixed.orderQuantity) !== undefined
  );
}

function checkWhole(problem: Problem, given: Given): void {
  const { fixed, levels, supplier, objective } = problem;
  if (!hasReasonToBatch(problem)) {
    given.fault(
      "Ordering cost is 0 and nothing else is paid per order, so there is no best quantity. Enter what one order costs.",
      "orderingCost",
    );
  }
  const { unitWeight = 0, truckCapacity = Infinity, weightUnit } = problem.freight;
  if (unitWeight * Math.min(1, problem.packSize ?? 1) > truckCapacity) {
    given.fault(
      `Unit weight (${figure(unitWeight)} ${weightUnit}) is above Truck capacity (${figure(truckCapacity)} ${weightUnit}), so not one unit fits. Check their units.`,
      "truckCapacity",
    );
  }
  if (fixed.level !== undefined && fixed.level >= levels.length) {
    given.fault(
      `Fixed level is ${figure(fixed.level)}, but the levels run from 0 to ${levels.length - 1}.`,
      "fixedLevel",
    );
  }
  if (!supplier && (fixed.deliveries ?? 1) > 1) {
    given.require("fixedDeliveries", ["productionRate", "setupCost", "productionCost"]);
  }
  if (!supplier && objective === "joint" && levels.length > 1) {
    given.remarks.note(
      "Objective joint leaves out purchases, and there are no supplier inputs. Use buyer to count what the discounts save you.",
    );
  }
}

const FIXED = groups("Fixed decisions");
const NONE_FIXED: Problem["fixed"] = {
  orderQuantity: undefined,
  safetyFactor: undefined,
  reorderPoint: undefined,
  deliveries: undefined,
  level: undefined,
};

function fixedDecisions(given: Given): Problem["fixed"] {
  if (given.isSilentOn(FIXED)) return NONE_FIXED;
  return {
    orderQuantity: quantity("fixedQuantity", given),
    safetyFactor: given.value("fixedSafetyFactor"),
    reorderPoint: quantity("fixedReorderPoint", given),
    deliveries: given.value("fixedDeliveries"),
    level: given.value("fixedLevel"),
  };
}

/** Checks an item's readings as a whole and turns them into a problem. */
export function buildProblem(inputs: ItemInputs): Built {
  const given = new Given(inputs);
  for (const [key, remarks] of inputs.layer.trouble) {
    if (!isStockToday(key) && key !== "paymentTerms" && !isIdleSpace(key, given)) given.remarks.include(remarks);
  }
  checkDemand(given);
  applyExchange(given);
  const closures = closuresOf(given);
  applyReceipts(given, closures);
  applyCalendarDays(given);
  checkValidity(given);
  const usesSetup = isSetupTheOrderingCost(given);
  if (usesSetup) {
    given.remarks.note("Setup cost was used as the ordering cost, because there is no other supplier input.");
  } else if (!given.isFaulty("setupCost") && isMissing("orderingCost", given) && !given.has("sharedOrderCost")) {
    given.lacks(
      ["orderingCost"],
      "Ordering cost is missing or 0",
      "Add a cell labelled Ordering cost with the cost of one order beside it.",
    );
  }
  const prices = datedPricesOf(given);
  checkHolding(given, prices?.levels);
  applyDaysOut(given);
  const ahead = lookAhead(given, prices?.levels);
  const uncertainty = buildUncertainty(given, ahead !== undefined);
  const supplier = buildSupplier(given);
  const freight = buildFreight(given);

  const maximum = quantity("maximumOrder", given);
  const current = currentRule(given);
  const currentQuantity = current.quantity ?? spanOf(current);
  const currentPoint = uncertainty.leadTimeDemand === undefined ? undefined : current.minimum;
  const problem: Problem = {
    demand: (given.value("demand") ?? 0) * unitsInDemand(given),
    orderingCost: (given.value(usesSetup ? "setupCost" : "orderingCost") ?? 0) + (given.value("sharedOrderCost") ?? 0),
    holdingRate: given.value("holdingRate") ?? 0,
    holdingCost: moneyPerUnit("holdingCost", given) ?? 0,
    levels: prices?.levels ?? [],
    discount: prices?.discount ?? "all-units",
    objective: (given.reading("objective")?.choice as Objective | undefined) ?? (supplier ? "joint" : "buyer"),
    leadTimeDemand: uncertainty.leadTimeDemand,
    deviation: uncertainty.deviation,
    latenessVariance: uncertainty.latenessVariance,
    shortageCost: uncertainty.shortageCost,
    backorderRatio: uncertainty.backorderRatio,
    serviceLevel: uncertainty.serviceLevel,
    fillRate: uncertainty.fillRate,
    safetyStock: uncertainty.safetyStock,
    ordering: undefined,
    maximumStock: givenStock("maximumStock", given),
    supplier,
    freight,
    minimumOrder: quantity("minimumOrder", given),
    maximumOrder: prices?.limit === undefined ? maximum : Math.min(prices.limit, maximum ?? Infinity),
    packSize: given.value("packSize"),
    fixed: fixedDecisions(given),
    current:
      (currentQuantity ?? currentPoint) === undefined
        ? undefined
        : { orderQuantity: currentQuantity, reorderPoint: currentPoint },
    minimumValue: undefined,
    lotHoldingCost: undefined,
    scarcity: undefined,
    shortagePrice: given.has("overallFillRate") ? inputs.allotment.shortagePrice : undefined,
    together: undefined,
  };
  applyOrderValues(problem, given);
  const onCycle =
    (given.has("sharedOrderCost") || inputs.allotment.sharesFreight) && problem.demand > 0
      ? asSharedLine(problem, ahead, given)
      : undefined;
  applyOrdering(problem, ahead, given);
  if (prices?.limit !== undefined && prices.limit === problem.maximumOrder) {
    given.remarks.note(`The last price break ends at ${figure(prices.limit)} units, so that is the maximum order.`);
  }
  const readings = inputs.layer.readings.all();
  checkCurrencies(readings, given);
  for (const {
    key,
    provenance: { doubts },
  } of readings) {
    if (doubts && !doubts.isEmpty && given.reading(key)) given.remarks.include(doubts);
  }
  const { faults } = given.remarks;
  if (faults.length === 0) checkWhole(problem, given);
  return {
    problem: faults.length === 0 ? asAllotted(problem, onCycle, inputs.allotment) : undefined,
    onCycle,
    ahead,
    closures,
    laterPrices: prices?.later,
    uncosted: faults.length > 0 && faults.every(({ lacksACost }) => lacksACost) ? problem : undefined,
    given,
  };
}

/** A supplier's terms by value act on Q only where its order is this one item, or its lot meets them by itself. */
function applyOrderValues(problem: Problem, given: Given): void {
  if (!given.has("minimumOrderValue") && !given.has("freeFreightAbove")) return;
  for (const key of ["minimumOrderValue", "freeFreightAbove"] as const) {
    if (given.has(key) && problem.levels[0]?.unitPrice === 0) {
      given.setAside(key, `there is no ${INPUTS.unitPrice.label}`);
    }
  }
  const { isAlone, earnsFreeFreight } = given.inputs.allotment;
  if (isAlone) problem.minimumValue = given.value("minimumOrderValue");
  if (isAlone || earnsFreeFreight) problem.freight.freeAbove = given.value("freeFreightAbove");
}
