import { isKnownLabel } from "../../src/import/load/pairs";
import { parseInterval } from "../../src/language/intervals";
import { recognise, recogniseName } from "../../src/language/labels";
import { parseNumber } from "../../src/language/numbers";
import { INPUT_KEYS, INPUTS, isWordedOnly } from "../../src/model/inputs";
import { COLUMN_MEANINGS } from "../../src/taskpane/meanings";

const WORDINGS = {
  demand:
    "Annual demand (D); ANNUAL DEMAND; Annual_Demand; annualDemand; Yearly usage; Consumption p.a.; Annual requirements; Forecast; Demand rate; Units sold per year; Annual volume; Qty per year; Avg. weekly demand; Demand, D; D = demand; D (units/yr); 12-month usage; Usage last 12 months; Demand 2026; 1. Annual demand:; EAU; ANN_USG; Total annual demand; Annual demand for bearings; Monthly sales; Annualdemand; Demand [pcs/month]; Expected demand*",
  orderingCost:
    "Cost per order; PO cost; Reorder cost; Order cost ($/order); Cost to place an order; Cost of placing one order; Cost per PO; Purchase order cost; Fixed cost per order; Ordering cost (S); Ordering costs; Order processing fee; K; Buyer's ordering cost; Re-order cost; Admin cost per order; Ordering cost per order (A); Order Cost USD",
  holdingRate:
    "Carrying charge; Interest rate; Holding rate (r); Inventory carrying rate; Holding cost rate; Annual holding cost (% of unit cost); Cost of capital; i; Holding rate %; Carrying cost as % of price",
  holdingCost:
    "Carrying cost; Storage cost; Holding cost per unit per year; Annual holding cost per unit (H); Holding_Cost_%; Warehousing cost; h; Inventory holding cost ($/unit/yr)",
  unitPrice:
    "Unit cost; List price; Item cost; Price; Price each; Cost per unit; Purchase price; Price per 100; Std cost; Unit price (EUR); Purchase cost per unit; C",
  leadTime:
    "Lead_Time_Days; Leadtime; LT (wks); Supplier lead time; Lead-time (d); Delivery time; Avg lead time; Lead time in weeks; Replenishment lead time (L); Lead time (door to door)",
  leadTimeDeviation:
    "Lead time std dev; SD of lead time; Lead time standard deviation (days); LT StDev; Lead time variability; σ_L",
  demandDeviation:
    "Sigma; SD of demand; Forecast error; Std. dev. of daily demand; Standard deviation of demand (σ); Demand StdDev; σ; sigma_per_week; Weekly demand std; Demand_Std; St. Dev.; Std dev of demand during lead time; Demand SD",
  backorderCost:
    "Shortage cost; Stock-out cost; Back order cost; pi_x; π_x; πx; Cost per unit short; Stockout penalty; Backorder cost (π_x)",
  lostSaleCost: "Marginal profit; Lost sales cost; pi_0; π₀; Cost of a lost sale; Lost margin per unit",
  backorderRatio: "β; beta; Backorder fraction; % backordered; Share of shortage backordered; Backorder %",
  serviceLevel:
    "Cycle service level; CSL; Target service level (%); z; Z-score; z value; Service factor (z); Desired service level",
  fillRate: "Fill rate target; Fill_Rate_%",
  productionRate: "P; Production capacity; Annual production rate; Supplier's production rate (P)",
  setupCost:
    "S; Set-up cost; Supplier's setup cost; Setup cost per run; Changeover cost; Vendor setup cost; supplier's_setup_cost",
  productionCost: "C_v; Cs; Supplier's production cost; Unit production cost; Manufacturing cost per unit",
  transportCost: "F_0; F0; Supplier's transport cost; Transportation cost per trip; Fixed transportation cost",
  unitWeight: "w; Weight per unit (kg); Item weight; Weight (lbs); Weight each",
  truckCapacity: "W_x; Payload; Truck payload (t); Max truck weight; FTL shipping weight; Vehicle capacity",
  distance: "d; Distance (km); Distance to supplier; Shipping distance",
  freightRate: "F_x; Freight rate ($/lb/mile); FTL rate",
  ltlFactor: "α; alpha; LTL discount factor",
  truckloadCharge: "Cost per truck; Full truckload charge; FTL cost; Truck load charge",
  freightPerShipment: "Shipping cost per order; Delivery charge; Freight per delivery; Flat freight",
  freightPerUnit: "Shipping cost per unit; Freight/unit",
  minimumCharge: "Min charge; Minimum freight charge",
  trucks: "Max trucks; Number of trucks; Max trucks per order",
  minimumOrder: "MOQ; Min. order qty; Minimum order quantity (MOQ); Supplier MOQ; Minimum lot size",
  maximumOrder: "Max order; Maximum order quantity",
  packSize:
    "Case pack; Case pack (units); Pack_Size_Units; Order multiple; Units per case; Carton qty; Pack qty; Pcs/box; Rounding value",
  discount: "Discount type; Discount scheme; Type of discount",
  daysPerYear: "Working days; Working days per year; Days/year; Operating days a year; Days in year",
  daysPerWeek: "Working days per week",
  currentQuantity: "Current order qty; Current lot size; Existing order size",
  currentReorderPoint: "Current ROP; Current re-order level; Current min; Current minimum",
  currentMaximum: "Current max; Current max stock; Existing maximum level",
  fixedQuantity: "Fixed Q; Fixed order quantity",
};

test.each(Object.entries(WORDINGS))("%s answers to other words", (key, wordings) => {
  expect(wordings.split("; ").filter((label) => recognise(label)?.key !== key)).toEqual([]);
});

test("every input answers to its own label and symbols", () => {
  for (const key of INPUT_KEYS) {
    for (const name of [INPUTS[key].label, INPUTS[key].label.toUpperCase(), ...(INPUTS[key].symbols ?? [])]) {
      expect([name, (isWordedOnly(key) ? recogniseName : recognise)(name)?.key]).toEqual([name, key]);
    }
  }
});

test("every meaning that the pane offers is one that the reader knows", () => {
  expect(COLUMN_MEANINGS.flatMap(({ labels }) => labels).filter((label) => !isKnownLabel(label))).toEqual([]);
});

test("a planner's own workings and look-alikes are not inputs", () => {
  const others =
    "EOQ; Reorder point; R; Q; k; m; Order quantity (Q); Reorder point (r); Total cost; Annual ordering cost; Total holding cost; " +
    "Orders per year; Lead time demand; Demand during lead time; Selling price; Annual sales ($); Annual cost; " +
    "Supplier holding rate; Peak demand; Max lead time; Opening stock; Target stock; Cycle time; Number of orders; Annual spend; Average inventory; Days of supply";
  expect(others.split("; ").filter((label) => recognise(label))).toEqual([]);
});

test.each([
  ["$3,600", 3600],
  ["3 600 kr", 3600],
  ["3\u00a0600", 3600],
  ["3\u202f600", 3600],
  ["3'600.50", 3600.5],
  ["USD 12.5", 12.5],
  ["£.75", 0.75],
  ["1,00,000", 100000],
  ["4.0217E-05", 0.000040217],
  ["−5", -5],
  ["(5)", -5],
  ["10k", 10000],
  ["８", 8],
  [" 8 weeks ", 8],
  ["$0.176/lb", 0.176],
  ["$12 per 100", 12],
  ["+7", 7],
])("%s is a number", (text, value) => expect(parseNumber(text).withPoint).toBe(value));

test.each([
  "1-2",
  "1/2",
  "12 34",
  "1,2,3",
  "5+",
  "2024-01-05",
  "3 to 4 weeks",
  "1O0",
  "8 sprints",
  "01.02.2024",
  "5 m",
])("%s is not", (text) => expect(parseNumber(text)).toBeUndefined());

test.each([
  ["0 ≤ Q < 220", 0, 220],
  ["1–799", 1, 799],
  ["1,200+", 1200],
  [">= 1000", 1000],
  ["under 500", undefined, 500],
  ["500 or more", 500],
  ["Q ≥ 1,000", 1000],
  ["100 to 499 units", 100, 499],
  ["up to 99 pcs", undefined, 99],
  ["1 000 and above", 1000],
  ["18,257–more*", 18257],
  ["228–420 lb", 228, 420],
  ["5k+", 5000],
  ["1,000+ units", 1000],
])("%s is a range", (text, lower, upper = undefined) => {
  const interval = parseInterval(text);
  expect([interval.lower?.digits.withPoint, interval.upper?.digits.withPoint]).toEqual([lower, upper]);
});
