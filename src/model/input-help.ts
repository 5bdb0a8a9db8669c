import { type InputKey, INPUTS, type Kind } from "./inputs";

/** For the template and the reference page. Kept apart from the input table so that functions.js does not carry it. */
export const INPUT_HELP: Record<InputKey, string> = {
  demand: "Units used or sold",
  orderingCost: "What it costs you to place one order",
  holdingRate: "The cost of holding stock, as a share of its price",
  holdingCost: "The cost of holding stock, as money; added to the holding rate",
  unitPrice: "The price with no discount; not needed if the price breaks start at 0",
  discount: "Whether a lower price applies to the whole order, or only to the units past the break",
  leadTime: "From placing an order to having it in stock",
  leadTimeDeviation: "The standard deviation of the lead time",
  demandDeviation: "The standard deviation of demand over one period",
  backorderCost: "The cost of one unit delivered late",
  lostSaleCost: "The profit lost on one unit that a customer will not wait for",
  backorderRatio: "The share of a shortage that customers wait for; 1 or 0 if only one of the two costs is given",
  serviceLevel: "The least chance of not running out in a cycle; under a z label, the z value",
  fillRate: "The least share of demand met from stock",
  overallFillRate: "The share of all the items' units to meet from stock, at the least cost",
  daysOutOfStock: "The days without stock in the time that Demand covers; they do not count as days of no demand",
  keepSpikes: "Yes to forecast from a one-off sale in full, and not cap it",
  acceptHeld: "Yes to order a line that is held for too short a history, or for having stopped selling",
  safetyStock:
    "The buffer that you keep, in units or as a time; used where there is no deviation and target to work it out from",
  demandModel:
    "The shape of demand; auto forecasts it from the history. Normal if absent, but auto for a history with On hand, and for a log with a service target or shortage cost",
  reviewPeriod: "How often you look at stock and may order; all the time if absent",
  orderCycle: "Order this often, each time up to one level, instead of a fixed quantity",
  maximumStock: "The most that an order plus the safety stock may be, in units or as the time that they last",
  productionRate: "How fast the supplier makes the item while it runs",
  setupCost: "What it costs the supplier to start one production run",
  productionCost: "What it costs the supplier to make one unit",
  transportCost: "What the supplier pays for each delivery",
  unitWeight: "The weight of one unit",
  truckCapacity: "The most weight that one truck carries",
  distance: "From the supplier to you",
  freightRate: "The full-truck rate",
  ltlFactor:
    "The share of a full truck's charge that even the smallest load pays; 0 if absent, or 1 with a truckload charge",
  truckloadCharge: "The charge for one full truck; stands for rate × capacity × distance",
  freightPerShipment: "A flat charge that you pay on each shipment",
  freightPerUnit: "A charge that you pay on each unit shipped",
  minimumCharge: "The least that the carrier bills",
  trucks: "The most trucks that one shipment may use; 1 if absent",
  minimumOrder: "The smallest order that the supplier takes",
  maximumOrder: "The largest order that you will place",
  packSize: "Orders are whole multiples of this; 1 gives whole units",
  sharedOrderCost:
    "What one order to a supplier costs, however many items are on it; Ordering cost is then that of a line",
  minimumOrderValue: "The least that the supplier's whole order may be worth",
  freeFreightAbove: "From this order value up, you pay no freight",
  stockBudget: "The most that the average stock of all items may be worth",
  storageSpace: "The most space that all items may take at their peak, in the unit of Unit volume",
  unitVolume: "The space that one unit takes",
  onHand: "Stock today; with it, JELS says what to order now",
  onOrder: "Ordered, and not yet received",
  allocated: "Promised to customers or to production, and not yet issued",
  objective:
    "joint: the least cost for buyer and supplier together (the default with a supplier). buyer: your own least cost, purchases included",
  supplier: "Whose quote to use, where an item has several; the cheapest if absent",
  locations:
    "apart: an item has a plan at each of its locations (the default). together: one plan, with demand and stock added up",
  supplierDiscount: "A share that comes off every price of a quote",
  truckVolume: "The most space that one truck or container holds, in the unit of Unit volume",
  currency: "What the supplier's prices are in",
  exchangeRate: "Home money for one foreign unit",
  validFrom: "The first day on which a price holds",
  validTo: "The last day on which a price holds",
  newPrice: "The Unit price from the Effective date on. Price breaks move with it",
  effectiveDate: "The first day of the New price",
  closedFrom: "The first day on which the supplier is closed. A table may give each several closures",
  closedTo: "The last day on which it is closed",
  paymentTerms: "When the supplier is paid, counted from delivery",
  transferLeadTime: "How long stock takes to move between locations. With it, excess is moved before more is bought",
  transferCost: "Of one move between locations",
  transferUnitCost: "Of each unit that is moved",
  unusable: "The part of On hand that is expired, rejected, quarantined or damaged",
  status: "A discontinued, obsolete or blocked item is planned, but never ordered",
  today: "The planning date. Without it: the stock's date, else the day after the history ends, else the clock's",
  homeCurrency: "What your own costs are in, and all results",
  daysPerYear: "365 if absent; use working days if the lead time counts those",
  daysPerWeek: "7 if absent",
  currentQuantity: "What you order today, to work out the saving",
  currentReorderPoint: "When you order today: the minimum of a min-max rule",
  currentMaximum: "What you order up to today; it is compared with the plan, and is no limit",
  fixedQuantity: "Use this Q and optimise the rest",
  fixedSafetyFactor: "Use this k and optimise the rest",
  fixedReorderPoint: "Use this R and optimise the rest",
  fixedDeliveries: "Use this m and optimise the rest",
  fixedLevel: "Use this price level, counted from 0",
};

/** How to put a figure on an input that is on no sheet. */
export const ESTIMATES: Partial<Record<InputKey, string>> = {
  orderingCost:
    "Add up the time to raise, chase, receive and pay for one order, at its hourly cost, and any fixed fee. " +
    "A rough figure will do: one that is twice too high adds only 6% to the cost of ordering and holding.",
  holdingRate:
    "Add your cost of capital to storage, insurance and write-offs, as a share of stock value a year. Many firms use 20% to 30%.",
  demand: "Take last year's usage, or your forecast.",
  unitPrice: "Take what you pay, not what you sell at.",
  leadTime: "Take the usual time of your last few orders, with receiving and checking.",
  serviceLevel: "95% is a common start; each point above it takes more stock than the last.",
};

const PER_PERIOD = ["per year", "per month", "per week", "per day"];
const UNITS: Partial<Record<Kind, string[]>> = {
  flow: PER_PERIOD,
  deviation: PER_PERIOD,
  duration: ["days", "weeks", "months"],
  stock: ["units", "days", "weeks"],
  rate: ["% per year", "% per month"],
  share: ["%"],
  "holding money": ["per unit per year", "per unit per month"],
  weight: ["lb", "kg", "tonnes"],
  distance: ["miles", "km"],
  "freight rate": ["per lb per mile", "per kg per km", "per lb", "per kg", "per mile", "per km"],
};

/** An input's label in each of its usual units, the commonest first: "Lead time (days)", "Lead time (weeks)"… */
export function labelsWithUnits(key: InputKey): string[] {
  const { label, kind } = INPUTS[key];
  const units = key === "unitPrice" ? ["per unit", "per 100", "per 1000"] : UNITS[kind];
  return units ? units.map((unit) => `${label} (${unit})`) : [label];
}
