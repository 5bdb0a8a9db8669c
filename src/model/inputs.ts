/** How an input's number is measured, and so which units it takes. */
export type Kind =
  | "flow" // units per period
  | "deviation" // units per √period
  | "duration"
  | "money" // per order, run or shipment
  | "unit money"
  | "holding money" // per unit per period
  | "rate" // a share per period
  | "share"
  | "weight"
  | "distance"
  | "freight rate"
  | "quantity"
  | "stock" // units, or the time that they last
  | "number"
  | "date" // a day, as Excel counts them
  | "choice"
  | "name";

export interface Legal {
  /** Completes "must be …". */
  text: string;
  allows: (value: number) => boolean;
}

export type Group =
  | "Buyer"
  | "Uncertainty"
  | "Forecast"
  | "Supplier"
  | "Freight"
  | "Order limits"
  | "Buying"
  | "Prices"
  | "Schedule"
  | "Stock today"
  | "Settings"
  | "Fixed decisions";

export interface Input {
  label: string;
  group: Group;
  kind: Kind;
  /** The unit when none is stated. */
  unit: string;
  legal: Legal;
  symbols?: readonly string[];
  /** Leaving it out means "there is none", so "n/a" may stand for it. */
  mayBeNone?: boolean;
}

const POSITIVE: Legal = { text: "above 0", allows: (value) => value > 0 };
const NOT_NEGATIVE: Legal = { text: "0 or more", allows: (value) => value >= 0 };
const ANY: Legal = { text: "a number", allows: Number.isFinite };
const SHARE: Legal = { text: "from 0% to 100%", allows: (value) => value >= 0 && value <= 1 };
const TARGET: Legal = { text: "above 0% and below 100%", allows: (value) => value > 0 && value < 1 };
const COUNT: Legal = { text: "a whole number from 1", allows: (value) => Number.isInteger(value) && value >= 1 };

function between(least: number, most: number): Legal {
  return { text: `from ${least} to ${most}`, allows: (value) => value >= least && value <= most };
}

function oneOf(text: string): Legal {
  return { text, allows: () => false };
}

// prettier-ignore
const TABLE = {
  demand: { label: "Demand", symbols: ["D"], group: "Buyer", kind: "flow", unit: "per year", legal: POSITIVE },
  orderingCost: { label: "Ordering cost", symbols: ["A", "K", "C_o"], group: "Buyer", kind: "money", unit: "per order", legal: NOT_NEGATIVE },
  holdingRate: {
    label: "Holding rate", symbols: ["r", "i"], group: "Buyer", kind: "rate", unit: "per year",
    legal: { text: "above 0% and at most 1,000% a year", allows: (value: number): boolean => value > 0 && value <= 10 },
  },
  holdingCost: { label: "Holding cost", symbols: ["h", "H", "C_h"], group: "Buyer", kind: "holding money", unit: "per unit per year", legal: NOT_NEGATIVE, mayBeNone: true },
  unitPrice: { label: "Unit price", symbols: ["C", "C_b"], group: "Buyer", kind: "unit money", unit: "per unit", legal: POSITIVE },
  supplierDiscount: { label: "Supplier discount", group: "Buyer", kind: "share", unit: "", legal: { text: "from 0% to below 100%", allows: (value: number): boolean => value >= 0 && value < 1 }, mayBeNone: true },
  discount: { label: "Discount", group: "Buyer", kind: "choice", unit: "", legal: oneOf("all-units or incremental") },
  leadTime: { label: "Lead time", symbols: ["L"], group: "Uncertainty", kind: "duration", unit: "days", legal: NOT_NEGATIVE },
  leadTimeDeviation: { label: "Lead time std dev", symbols: ["σ_L", "σ_LT"], group: "Uncertainty", kind: "duration", unit: "days", legal: NOT_NEGATIVE, mayBeNone: true },
  demandDeviation: { label: "Demand std dev", symbols: ["σ", "σ_D"], group: "Uncertainty", kind: "deviation", unit: "per week", legal: NOT_NEGATIVE },
  backorderCost: { label: "Backorder cost", symbols: ["π_x", "π"], group: "Uncertainty", kind: "unit money", unit: "per unit", legal: NOT_NEGATIVE, mayBeNone: true },
  lostSaleCost: { label: "Lost sale cost", symbols: ["π_0"], group: "Uncertainty", kind: "unit money", unit: "per unit", legal: NOT_NEGATIVE, mayBeNone: true },
  backorderRatio: { label: "Backorder ratio", symbols: ["β"], group: "Uncertainty", kind: "share", unit: "", legal: SHARE },
  serviceLevel: { label: "Service level", symbols: ["z"], group: "Uncertainty", kind: "share", unit: "", legal: TARGET, mayBeNone: true },
  fillRate: { label: "Fill rate", group: "Uncertainty", kind: "share", unit: "", legal: TARGET, mayBeNone: true },
  overallFillRate: { label: "Overall fill rate", group: "Uncertainty", kind: "share", unit: "", legal: TARGET, mayBeNone: true },
  safetyStock: { label: "Safety stock", group: "Uncertainty", kind: "stock", unit: "units", legal: NOT_NEGATIVE, mayBeNone: true },
  demandModel: { label: "Demand model", group: "Uncertainty", kind: "choice", unit: "", legal: oneOf("normal, gamma, Poisson, negative binomial or auto") },
  reviewPeriod: { label: "Review period", group: "Uncertainty", kind: "duration", unit: "days", legal: POSITIVE, mayBeNone: true },
  orderCycle: { label: "Order cycle", group: "Uncertainty", kind: "duration", unit: "days", legal: POSITIVE, mayBeNone: true },
  daysOutOfStock: { label: "Days out of stock", group: "Forecast", kind: "number", unit: "days", legal: POSITIVE, mayBeNone: true },
  keepSpikes: { label: "Keep spikes", group: "Forecast", kind: "choice", unit: "", legal: oneOf("yes or no") },
  acceptHeld: { label: "Accept held", group: "Forecast", kind: "choice", unit: "", legal: oneOf("yes, no, or a list such as only A1, B2") },
  productionRate: { label: "Production rate", symbols: ["P"], group: "Supplier", kind: "flow", unit: "per year", legal: POSITIVE },
  setupCost: { label: "Setup cost", symbols: ["S"], group: "Supplier", kind: "money", unit: "per run", legal: NOT_NEGATIVE },
  productionCost: { label: "Production cost", symbols: ["C_s", "C_v"], group: "Supplier", kind: "unit money", unit: "per unit", legal: POSITIVE },
  transportCost: { label: "Transport cost", symbols: ["F_0"], group: "Supplier", kind: "money", unit: "per trip", legal: NOT_NEGATIVE, mayBeNone: true },
  unitWeight: { label: "Unit weight", symbols: ["w"], group: "Freight", kind: "weight", unit: "lb", legal: POSITIVE },
  truckCapacity: { label: "Truck capacity", symbols: ["W_x"], group: "Freight", kind: "weight", unit: "lb", legal: POSITIVE, mayBeNone: true },
  truckVolume: { label: "Container volume", group: "Freight", kind: "number", unit: "", legal: POSITIVE, mayBeNone: true },
  distance: { label: "Distance", symbols: ["d"], group: "Freight", kind: "distance", unit: "miles", legal: NOT_NEGATIVE },
  freightRate: { label: "Freight rate", symbols: ["F_x"], group: "Freight", kind: "freight rate", unit: "per lb per mile", legal: NOT_NEGATIVE, mayBeNone: true },
  ltlFactor: { label: "LTL factor", symbols: ["α"], group: "Freight", kind: "share", unit: "", legal: SHARE },
  truckloadCharge: { label: "Truckload charge", group: "Freight", kind: "money", unit: "per truck", legal: POSITIVE, mayBeNone: true },
  freightPerShipment: { label: "Freight per shipment", group: "Freight", kind: "money", unit: "per shipment", legal: NOT_NEGATIVE, mayBeNone: true },
  freightPerUnit: { label: "Freight per unit", group: "Freight", kind: "unit money", unit: "per unit", legal: NOT_NEGATIVE, mayBeNone: true },
  minimumCharge: { label: "Minimum charge", group: "Freight", kind: "money", unit: "per truck", legal: NOT_NEGATIVE, mayBeNone: true },
  trucks: { label: "Trucks per shipment", group: "Freight", kind: "number", unit: "", legal: COUNT, mayBeNone: true },
  minimumOrder: { label: "Minimum order", group: "Order limits", kind: "quantity", unit: "units", legal: POSITIVE, mayBeNone: true },
  maximumOrder: { label: "Maximum order", group: "Order limits", kind: "quantity", unit: "units", legal: POSITIVE, mayBeNone: true },
  packSize: { label: "Pack size", group: "Order limits", kind: "quantity", unit: "units", legal: POSITIVE, mayBeNone: true },
  maximumStock: { label: "Maximum stock", group: "Order limits", kind: "stock", unit: "units", legal: POSITIVE, mayBeNone: true },
  sharedOrderCost: { label: "Shared order cost", group: "Buying", kind: "money", unit: "per order", legal: POSITIVE, mayBeNone: true },
  minimumOrderValue: { label: "Minimum order value", group: "Buying", kind: "money", unit: "per order", legal: POSITIVE, mayBeNone: true },
  freeFreightAbove: { label: "Free freight above", group: "Buying", kind: "money", unit: "per order", legal: POSITIVE, mayBeNone: true },
  stockBudget: { label: "Stock budget", group: "Buying", kind: "money", unit: "in all", legal: POSITIVE, mayBeNone: true },
  storageSpace: { label: "Storage space", group: "Buying", kind: "number", unit: "", legal: POSITIVE, mayBeNone: true },
  unitVolume: { label: "Unit volume", group: "Buying", kind: "number", unit: "", legal: POSITIVE, mayBeNone: true },
  currency: { label: "Currency", group: "Prices", kind: "choice", unit: "", legal: oneOf("a code such as EUR") },
  exchangeRate: { label: "Exchange rate", group: "Prices", kind: "number", unit: "", legal: POSITIVE, mayBeNone: true },
  validFrom: { label: "Valid from", group: "Prices", kind: "date", unit: "", legal: POSITIVE, mayBeNone: true },
  validTo: { label: "Valid to", group: "Prices", kind: "date", unit: "", legal: POSITIVE, mayBeNone: true },
  newPrice: { label: "New price", group: "Prices", kind: "unit money", unit: "per unit", legal: POSITIVE, mayBeNone: true },
  effectiveDate: { label: "Effective date", group: "Prices", kind: "date", unit: "", legal: POSITIVE, mayBeNone: true },

  closedFrom: { label: "Closed from", group: "Schedule", kind: "date", unit: "", legal: POSITIVE, mayBeNone: true },
  closedTo: { label: "Closed to", group: "Schedule", kind: "date", unit: "", legal: POSITIVE, mayBeNone: true },
  paymentTerms: { label: "Payment terms", group: "Schedule", kind: "choice", unit: "", legal: oneOf("days, or terms such as Net 30, 30 days EOM, COD or prepaid"), mayBeNone: true },
  transferLeadTime: { label: "Transfer lead time", group: "Schedule", kind: "duration", unit: "days", legal: NOT_NEGATIVE, mayBeNone: true },
  transferCost: { label: "Transfer cost", group: "Schedule", kind: "money", unit: "per transfer", legal: NOT_NEGATIVE, mayBeNone: true },
  transferUnitCost: { label: "Transfer cost per unit", group: "Schedule", kind: "unit money", unit: "per unit", legal: NOT_NEGATIVE, mayBeNone: true },

  onHand: { label: "On hand", group: "Stock today", kind: "quantity", unit: "units", legal: ANY },
  onOrder: { label: "On order", group: "Stock today", kind: "quantity", unit: "units", legal: NOT_NEGATIVE, mayBeNone: true },
  allocated: { label: "Allocated", group: "Stock today", kind: "quantity", unit: "units", legal: NOT_NEGATIVE, mayBeNone: true },
  unusable: { label: "Unusable stock", group: "Stock today", kind: "quantity", unit: "units", legal: NOT_NEGATIVE, mayBeNone: true },
  status: { label: "Status", group: "Stock today", kind: "choice", unit: "", legal: oneOf("active or discontinued") },

  today: { label: "Today", group: "Settings", kind: "date", unit: "", legal: POSITIVE },
  homeCurrency: { label: "Home currency", group: "Settings", kind: "choice", unit: "", legal: oneOf("a code such as USD") },
  objective: { label: "Objective", group: "Settings", kind: "choice", unit: "", legal: oneOf("joint or buyer") },
  supplier: { label: "Supplier", group: "Settings", kind: "name", unit: "", legal: oneOf("a supplier's name or code") },
  locations: { label: "Locations", group: "Settings", kind: "choice", unit: "", legal: oneOf("apart or together") },
  daysPerYear: { label: "Days per year", group: "Settings", kind: "number", unit: "days", legal: between(8, 366) },
  daysPerWeek: { label: "Days per week", group: "Settings", kind: "number", unit: "days", legal: between(1, 7) },
  currentQuantity: { label: "Current order quantity", group: "Settings", kind: "quantity", unit: "units", legal: POSITIVE, mayBeNone: true },
  currentReorderPoint: { label: "Current reorder point", group: "Settings", kind: "quantity", unit: "units", legal: NOT_NEGATIVE, mayBeNone: true },
  currentMaximum: { label: "Current maximum", group: "Settings", kind: "quantity", unit: "units", legal: POSITIVE, mayBeNone: true },
  fixedQuantity: { label: "Fixed order quantity", group: "Fixed decisions", kind: "quantity", unit: "units", legal: POSITIVE, mayBeNone: true },
  fixedSafetyFactor: { label: "Fixed safety factor", group: "Fixed decisions", kind: "number", unit: "", legal: between(-30, 30), mayBeNone: true },
  fixedReorderPoint: { label: "Fixed reorder point", group: "Fixed decisions", kind: "quantity", unit: "units", legal: NOT_NEGATIVE, mayBeNone: true },
  fixedDeliveries: { label: "Fixed deliveries", group: "Fixed decisions", kind: "number", unit: "per run", legal: COUNT, mayBeNone: true },
  fixedLevel: {
    label: "Fixed level", group: "Fixed decisions", kind: "number", unit: "", mayBeNone: true,
    legal: { text: "a whole number from 0", allows: (value: number): boolean => Number.isInteger(value) && value >= 0 },
  },
} satisfies Record<string, Input>;

export type InputKey = keyof typeof TABLE;

export const INPUT_KEYS = Object.keys(TABLE) as InputKey[];

/** A table with an entry for each input. With no prototype, it is the quickest kind of object to look a key up in. */
export function byInput<Entry>(entryFor: (key: InputKey, index: number) => Entry): Readonly<Record<InputKey, Entry>> {
  const table: Record<InputKey, Entry> = Object.create(null);
  INPUT_KEYS.forEach((key, index) => (table[key] = entryFor(key, index)));
  return table;
}

/** Every input. Checking, the pane, the template and docs/inputs.md come from this table; its wordings are in language/packs. */
export const INPUTS = byInput((key): Input => {
  // All get the same fields, which keeps reading them quick.
  const { label, group, kind, unit, legal, symbols, mayBeNone }: Input = TABLE[key];
  return { label, group, kind, unit, legal, symbols, mayBeNone };
});

/** Whether an input counts today's stock, which plays no part in the plan itself. */
export function isStockToday(key: InputKey): boolean {
  return INPUTS[key].group === "Stock today";
}

const SUPPLIERS_TERMS =
  /^(orderingCost|unitPrice|supplierDiscount|discount|leadTime|leadTimeDeviation|minimumOrder|maximumOrder|packSize|sharedOrderCost|minimumOrderValue|freeFreightAbove|closedFrom|closedTo|paymentTerms)$/;

const IS_SUPPLIERS_TERM = byInput((key) => {
  const { group } = INPUTS[key];
  return (
    group === "Supplier" ||
    group === "Prices" ||
    (group === "Freight" && key !== "unitWeight") ||
    SUPPLIERS_TERMS.test(key)
  );
});

/** Whether an input may differ from one supplier's quote to the next. */
export function isSuppliersTerm(key: InputKey): boolean {
  return IS_SUPPLIERS_TERM[key];
}

/** Inputs whose labels head columns of names or states. A label gives one only where it has a single value that fits. */
export function isWordedOnly(key: InputKey): boolean {
  return key === "supplier" || key === "locations" || key === "currency" || key === "status";
}
