import type { InputKey } from "../../model";
import type { Role, Topic, Wordings } from "../lexicon";
import { STOCK_STATUSES } from "./english-lines";

// English is the pivot: the other packs are put into these words before anything is read. Unless a comment says
// otherwise, a pattern is matched against `phraseOf` a text: lower case, singular, and in the spellings below.

// "No" is spelled as "number".
const YES_OR_NO = { yes: /^(ye|yes|y|true|x)$/, no: /^(number|n|false)$/ };

/** One spelling for each word. */
// prettier-ignore
export const SPELLINGS: Readonly<Record<string, string>> = {
  day: "daily dy dly", week: "weekly wk wkly", month: "monthly mo mth mnth mthly pcm", quarter: "quarterly qtr qtrly", hour: "hourly hr", second: "sec",
  year: "yearly annual annually annualised annualized annum yr yrly pa", fortnight: "fortnightly",
  lb: "pound", kg: "kilo kilogram kilogramme", g: "gram gramme", oz: "ounce", t: "tonne mt", cwt: "hundredweight",
  mile: "mi", km: "kilometer kilometre", percent: "pct percentage perc", million: "mln", cent: "pence paise", litre: "liter ltr", metre: "meter mtr",
  $: "usd eur gbp cad aud nzd chf jpy inr cny rmb sek nok dkk pln czk zar mxn brl idr sgd hkd aed sar ngn kes php myr thb vnd bdt pkr egp kr zł rs rp dollar euro rupee rupiah peso money currency",
  unit: "each ea pc pce piece u", quantity: "qty qnty quant", minimum: "min smallest", maximum: "max largest", carton: "ctn", dozen: "doz", pack: "pk package packet",
  order: "ordering ordered ord po", multiple: "mult", reorder: "reordering", holding: "hold", carrying: "carry", keep: "keeping",
  charge: "fee", cost: "expense cst", price: "prc", usage: "usg", stock: "inventory inv", warehouse: "warehousing wh whse", supplier: "vendor manufacturer",
  deviation: "dev stdev stddev stdv sd sigma", variability: "variation volatility uncertainty",
  backorder: "backordered backordering", backlog: "backlogged backlogging", sales: "sale",
  freight: "shipping carriage haulage", transport: "transportation", truck: "lorry vehicle trailer", truckload: "ftl tl",
  production: "prod", manufacturing: "mfg manufacture", purchase: "purchasing purchased", buy: "buying", weight: "wt wgt",
  placing: "place placed placement", raise: "raising", admin: "administration administrative", number: "no num nr nbr",
  working: "work business operating trading", current: "existing present", fixed: "fix locked forced",
  discount: "disc", break: "breakpoint brk", catalogue: "catalog", extra: "additional", forecast: "fcst forecasted",
  required: "reqd", requirement: "req", demand: "dmd dem demanded", wait: "waiting", level: "lvl", average: "avg ave", capacity: "cap",
  selling: "sell", issue: "issued", extended: "ext extension", transaction: "txn trans trx", description: "desc descr", optimal: "optimum optimized optimised",
  economic: "economical", coefficient: "coeff coef", total: "tot", amount: "amt", balance: "bal", receipt: "received receive receiving", category: "cat", customer: "cust client",
};

/** Words that belong together. Matched before the spellings are evened out. */
export const JOINS: readonly (readonly [RegExp, string])[] = [
  [/\b(set|back|stock|change|truck|re|pay|off) (up|order(?:s|ed|ing)?|outs?|over|loads?|take)\b/g, "$1$2"],
  [/\btoday(?= (?!date))|(\w )today\b/g, "$1current"],
  [/\b(num|no|number) (of \w+ )?in stock\b/g, "quantity on hand"],
  [/\binstock\b/g, "in stock"],
  [/\bdelivery days\b|\bdays to deliver(y)?\b/g, "delivery time days"],
  [/^(from|foreign|supplier|vendor|price|purchase|quote) currency\b/g, "currency"],
  [/\bout of stock\b/g, "stockout"],
  [/\bp a\b|^ann(?= )/g, "year"],
  [/\bper cent\b|\bcents? (per|on the) (dollar\b|\$)/g, "percent"],
  [/\b(st|s) (dev|d)\b|\bstd\b(?! (dev|cost|price|unit|pack|lead|order|case|lot))/g, "deviation"],
  [/\bco ?eff?(icient)? (of )?var(iation|iance|iability)?\b|\bcov\b/g, "cv"],
  [/\b(\d{1,3}) d\b/g, "$1 days"],
  [/\b(\d{1,2}) w\b/g, "$1 weeks"],
  [/\b(3|6|12|24) m\b/g, "$1 months"],
  [/\b(last|next|past|rolling|trailing) (?=\d+ (day|week|wk|mo))/g, ""],
  [/\bper (unit (of )?)?(time( period| unit)?|period)\b/g, "per someperiod"],
  [/\bmetric tons?\b/g, "t"],
  [/\bshort tons?\b/g, "shortton"],
  [/\b(lt|leadtime)\b/g, "lead time"],
  [/\br?oq\b/g, "order quantity"],
  [/^((qty|quantity|units?|stock|inventory|total|already|current|currently) )*on (order|po)\b/g, "open order quantity"],
  [/\bmov\b/g, "minimum order value"],
  [/\bmoq\b/g, "minimum order quantity"],
  [/\b(work|biz |bus )days?\b/g, "working day"],
  [/\b(time|period|cycle) (in )?weekdays\b/g, "$1 working days"],
  [/\b(bi|semi) monthly\b/g, "per $1monthly"],
  [/\bbi ?weekly\b/g, "fortnight"],
  [/\b(semi|half) ?(annual|year)(ly)?\b/g, "6 months"],
  [/\b1 000\b/g, "1000"],
  [/\b000 s\b/g, "000"],
];

/** Words that join or decorate a label without changing what it means. */
export const FILLER =
  "per of the a an in on for to as by at and is our we my your their who that one single $ average mean expected " +
  "estimated est approx typical usual normal planned projected assumed target desired goal std standard buyer " +
  "input inbound enter amount default assumption expressed";

/** Words that turn an input's label into something else: a result, a past figure, a variant. */
export const CHANGES_MEANING =
  "last previous prior old former ytd actual achieved historic historical total peak growth change increase " +
  "optimal calculated computed result resulting eoq selling retail resale competitor during variance " +
  "minimum maximum best worst high low saving spend value budget safety alternative new proposed scenario not";

/** With those, words that keep a longer label from even hinting at the input that it mentions. */
export const SPOILS_A_HINT =
  "deviation error point cumulative rank class category flag status risk score index trend share ratio factor multiplier " +
  "revenue profit margin date id code name type number count cover coverage turnover difference delta gap over versus vs " +
  "lost unmet remaining upper lower pattern variability cv accuracy median mode range sum x excess left until since time";

/** Whose a figure is, which may be said or left out. */
export const WHOSE = "supplier product sku";

/** Words in a remark after a label: those that make it another figure, and those that only give a price's terms. */
export const REMARK_WORDS = {
  otherFigure: /^(deviation|error|stock|cost|demand|point|discount)$/,
  priceTerms: /^(ex|excl|per|net|incl|fob|exw|delivered)$/,
} as const;

export const UNIT_WORDS = {
  /** Things that are counted, and those of them that hold several units. */
  counts: "unit item litre gallon metre",
  packs: "case pack carton box pallet dozen bag drum roll reel tray crate bundle sack ream spool tube sleeve barrel",
  cases: "case pack carton box",
  shipments: "order shipment delivery trip run setup batch lot drop",
  trucks: "truck truckload load container",
  glue: "per a an in of the every calendar working short sold fraction decimal ratio flat",
  scales: { hundred: 100, thousand: 1e3, "000": 1e3, lakh: 1e5, million: 1e6, mn: 1e6, crore: 1e7, cent: 0.01 },
  /** Spellings of which a near miss is a mistyped unit, and units of time that have no fixed length. */
  oftenMistyped: "days weeks months years week month year monthly weekly daily annual miles",
  vagueTimes: "shift period season cycle minute",
} as const;

/** Units, each with the codes that stand for it only in a column of units, or in brackets at the end of a label. Elsewhere they may be symbols. */
export const UNIT_CODES = {
  count: {
    case: "cs cse cas",
    pack: "pk pac pak pck pkg pkt ve vpe",
    box: "bx",
    pallet: "pal plt",
    dozen: "dz dzn",
    unit: "st nos pcs stk",
  },
  time: {
    "working days": "wd bd at wt jo du",
    "calendar days": "cd kt",
    days: "d",
    hours: "h",
    weeks: "w wo sem",
    months: "m",
    years: "y",
  },
  period: { "per week": "pw", "per month": "pm" },
  weight: { g: "gr gm" },
  /** These stand for a period after "per" too. */
  letters: { day: "d", week: "w", year: "y", hour: "h" },
  /** Short words in brackets that are never symbols. */
  words: { any: "kg lb oz mt km mi g t wk mo yr pa hr sd lt z cv" },
} as const;

/** Marks in brackets that may scale a figure, and by how much. The Spanish "miles" is thousands, and "mil" either. */
// prettier-ignore
export const SCALE_MARKS: Readonly<Record<string, readonly number[]>> = {
  k: [1e3], m: [1e3, 1e6], mm: [1e6], mil: [1e3, 1e6], miles: [1e3], x100: [100], "100": [100], "100s": [100], "00": [100], "00s": [100], "'00": [100], x1000000: [1e6],
};

/** Matched against text as typed. */
export const TYPED = {
  shareOfPrice: /\b(of|per) (the |its )?((unit|purchase|item|stock|inventory|average) )*(cost|price|value)\b/i,
  spanOfTime: /^\W*(days?|weeks?|wks?|months?)\W*$/i,
  /** "Std dev (days)" is a length of time, and "Std dev monthly" is not. */
  endsInSpan: /^(?!.*\bper\b).*\b(days|weeks|wks|months)$/,
  /** "c =" and "μ(D)=" between a label and its value. */
  assigns: /^.{1,12}=\s*$/,
  /** A code in capitals that heads a unit is a currency: "MAD/order". */
  moneyPer: /^\s*[A-Z]{2,4}(?= ?\/| per )/,
  mentionsDiscount: /discount(?![ _]?(rate|factor|type))|rebate|price.?break/i,
  mentionsPrice: /price|cost|pre[ic]|prix|harga/i,
  /** ERPNext's name for what is in a bin, and for a line of its ledger. */
  actualQuantity: /^actual[ _](qty|quantity)$/i,
  everyPeriod: /^\s*(daily|weekly|fortnightly|monthly|quarterly)\s*$/i,
  roughly: /approx\.? |about /,
  packOf: /^\s*[a-z]+ of (.+)$/i,
  remarkStart: / ?[([,;:]| - | (?=(?:for|from|at|to|in|of|incl|including|with|per) )/gi,
  either: / ?\/ ?| or | ?\((?:or )?|\) ?/i,
  perPeriodLetter: /((?:\w{3}|\bu|[(1$€£%]) ?(?:per |\/ ?))([dwyh])(?=[\s)\]:]*$)/,
  pluralInBrackets: /[([](in )?[a-z]{3,}s[)\]]\W{0,2}$/i,
  perC: /(price\W{0,3}(?:per |\/ ?))C(?=\W*$)/i,
  /** "Per M" is per thousand to a printer, and per metre to a draper. */
  perM: /(\bper |\/ ?)M\W*$/,
  purchaseNumber: /^(p\.?o\.?|purchase.?order)([^a-z]|no|num|id|ref|$)/i,
  unitLabel:
    /^(?!.*(?: per|\/)[ _]+(?:units?|uom|period|basis):?$)(?:(.+?)[ _]+)?(units?|uom|units? of measure|period|basis|per):?$/i,
  quantityInHeading: /^(\D+?)[ _:(]*((?:[<>≤≥@]|from|over|under|at|up to)?[ =]*\d[^)]*)\)?$/i,
  /** A label with its class before or after it: "A items service level", "Service level (class B)". */
  classFirst: /^(?:[Cc]lass )?(?<name>[A-EX-Z]{1,2})[ -]+(?:(?:[Ii]tems?|[Cc]lass) )?(?<label>.+)$/,
  classLast:
    /^(?<label>.+?)[ _(,-]+(?:for )?(?:[Cc]lass[ _])?(?<name>[A-EX-Z]{1,2})(?:[ -](?:[Ii]tems?|[Cc]lass))?\)?:?$/,
  /** Opens a list of item codes. */
  onlyThese: /^\s*only\s+(?=\S)/i,
  aroundARange: /\b(q|x|w|qty|quantity|orders?( of)?|weight|(unit )?(price|cost)( for)?)\b|\*/g,
  aroundAPeriod:
    /\b(demand|sales|sold|usage|consumption|qty|quantity|units|forecast|actuals?|sum of|w\/[ce]|week (of|ending|starting))\b|[():]/g,
} as const;

// prettier-ignore
export const MONTHS = [
  "january jan", "february feb", "march mar", "april apr", "may", "june jun",
  "july jul", "august aug", "september sep sept", "october oct", "november nov", "december dec",
];

/** What numbered periods are called, as typed: "M1", "Wk 14", "FY25". */
export const PERIOD_NAMES = {
  month: "m|mo|mth|month",
  week: "w|wk|week|cw|kw",
  quarter: "q|qtr|quarter",
  day: "day",
  year: "year|fy",
} as const;

const UP = "(?:or|and|&|to|-) ?(?:more|above|over|up|upwards?|greater|higher|larger|beyond)";

/** Ranges as typed, with their numbers as N, and what those numbers are: [ and ] closed ends, ( and ) open ones. */
// prettier-ignore
export const RANGES: readonly (readonly [RegExp, string])[] = [
  [/^(?:from |between |of )?N ?(?:-+|to|up to|and|through|thru|\.\.+|…|~) ?N$/, "[]"],
  [/^(?:from )?N ?(?:-|to|but|and|,) ?(?:<|under|below|less than) ?N$/, "[)"],
  [/^(?:>|over|above|more than) ?N ?(?:-|to|up to|and up to|, up to) ?N$/, "(]"],
  [/^N ?<= ?< ?N$|^>= ?N ?(?:and|,|&)? ?< ?N$|^\[N ?[,;] ?N\)$/, "[)"],
  [/^N ?<= ?<= ?N$|^>= ?N ?(?:and|,|&)? ?<= ?N$/, "[]"],
  [/^N ?< ?<= ?N$|^> ?N ?(?:and|,|&)? ?<= ?N$/, "(]"],
  [/^N ?< ?< ?N$/, "()"],
  [new RegExp(`^(?:from |of )?N ?(?:\\+|plus|${UP}|upwards?|onwards?|- ?∞?|<=(?: ?< ?∞)?)$|^(?:>=|from|at least|min\\.?|minimum|at|@) ?N\\+?$`), "["],
  [/^(?:>|over|above|more than|greater than|exceeding) ?N$|^N ?<$/, "("],
  [/^(?:<|under|below|less than|fewer than) ?N$/, ")"],
  [/^(?:<=|up ?to|to|at most|max\.?|maximum|first) ?N$|^N (?:or|and) (?:less|fewer|under|below)$/, "]"],
];

// prettier-ignore
export const INPUT_WORDINGS: Readonly<Record<InputKey, Wordings>> = {
  demand: {
    words: ["gross requirement", "(forecast/customer/sales) demand/usage/consumption/requirement/offtake (rate/quantity/volume)", "(sales) forecast (quantity/volume)", "(number) unit/quantity/product/stock sold/used/required/needed/consumed/issue", "sales volume/quantity/unit/rate/velocity", "run/burn rate", "eau"],
    vague: ["sales", "sold", "use", "used", "consumed", "need", "issue", "throughput", "(purchase) quantity/volume/unit"],
  },
  orderingCost: {
    words: ["(fixed) (purchase) order/reorder/replenishment (placing/processing/admin/handling/raise/setup) cost/charge", "procurement/requisition cost (order)", "purchase cost order"],
    vague: ["fixed/admin cost", "supplier cost order"],
  },
  holdingRate: {
    words: ["(stock) holding/carrying/storage (cost/charge) rate/fraction/factor/ratio", "(stock) carrying charge"],
    vague: ["interest rate", "cost capital", "capital charge/rate", "wacc", "interest", "opportunity cost (rate)"],
  },
  holdingCost: {
    words: ["(stock) holding/carrying cost", "(stock) holding charge", "(extra) storage/warehouse cost/charge", "extra holding/carrying cost", "excess stock (holding) cost", "cost keep/holding/carrying (one) (stock)"],
    vague: ["(stock) holding/carrying", "stock cost"],
  },
  unitPrice: {
    words: ["unit/item/part/product/material (purchase) price/cost", "list/base/purchase/buy/quoted/regular/catalogue price", "supplier price", "cost price", "buy cost"],
    vague: ["price", "cost", "net/purchase/landed/acquisition/current/wholesale/procurement/contract cost/price", "unit/item value", "unit cogs", "extended price/cost", "unit/purchase/valuation rate"],
  },
  supplierDiscount: { words: ["supplier/trade/contract/purchase/negotiated discount (rate)"] },
  discount: {
    words: ["(quantity/price/volume/bulk) discount (type/scheme/policy/kind/model/method/mode/structure/basis)", "pricing/price/break type/scheme/model/method/mode", "pricing"],
    choices: { "all-units": /^(all ?(unit|weight|quantity)?|retroactive|whole order)( quantity)?( discount| pricing)?$/, incremental: /^(incremental|marginal|progressive|tiered|graduated)( unit| quantity)?( discount| pricing)?$/ },
  },
  leadTime: {
    words: ["(delivery/replenishment/order/reorder/restock/supply/purchase/procurement/quoted) lead time", "delivery/replenishment/resupply time"],
    vague: ["lead", "transit/procurement/freight/wait time", "production/manufacturing/transit/freight lead time"],
  },
  leadTimeDeviation: {
    words: ["(delivery/replenishment) lead time deviation/variability/variance/cv", "delivery time deviation/variability/variance/cv"],
    vague: ["lead deviation"],
  },
  demandDeviation: {
    words: ["demand/usage/consumption/sales/forecast deviation/variability/variance/cv", "(demand) forecast error (deviation)", "(forecast) rmse", "demand deviation (during/over) lead time", "deviation"],
    vague: ["cv"],
  },
  backorderCost: { words: ["backorder/backlog/shortage/stockout (penalty) cost/charge/penalty (short)", "penalty cost", "cost/penalty short"] },
  lostSaleCost: { words: ["lost sales cost/penalty/margin/profit", "(gross) marginal profit", "lost profit/margin"], vague: ["lost sales"] },
  backorderRatio: { words: ["(shortage/demand) backorder/backlog ratio/fraction/share/rate/proportion/percent", "share/fraction/percent customer wait"] },
  serviceLevel: {
    words: ["(minimum/required) (cycle/customer) service level", "csl", "(cycle) service", "z score/value/factor", "service (level) z/factor (score/value)", "safety factor z", "stock probability"],
    vague: ["confidence level", "sl"],
  },
  fillRate: { words: ["(minimum) (demand) fill rate", "fill rate service level", "fill"] },
  overallFillRate: { words: ["overall/aggregate/catalogue/portfolio fill rate"] },
  daysOutOfStock: { words: ["(number) day stockout"] },
  keepSpikes: { words: ["keep spike/outlier"], choices: YES_OR_NO },
  acceptHeld: { words: ["accept held/holding (line/order)"], choices: YES_OR_NO },
  safetyStock: { words: ["(current/fixed) safety/buffer stock (level/quantity)"], vague: ["safety", "buffer", "ss"] },
  demandModel: {
    words: ["demand distribution/model (type)"],
    choices: { normal: /^(normal|gaussian)( distribution)?$/, gamma: /^gamma( distribution)?$/, Poisson: /^poisson( distribution)?$/, "negative binomial": /^(neg(ative)? ?bin(om(ial)?)?|nbd?)( distribution)?$/, auto: /^(auto(matic)?|fit(ted)?)$/ },
  },
  reviewPeriod: { words: ["(stock) review period/interval/cycle", "time between review"], vague: ["review frequency"] },
  orderCycle: { words: ["order cycle/interval"], vague: ["order frequency"] },
  maximumStock: { words: ["maximum stock (level/quantity/cover)", "maximum cover/coverage", "shelf life"] },
  productionRate: {
    words: ["production/manufacturing/output rate/capacity/speed", "supplier capacity/output"],
    vague: ["production", "output", "plant/factory/line capacity/output/rate"],
  },
  setupCost: {
    words: ["(fixed) (production/manufacturing/machine/line) setup/changeover cost/charge (run/batch/lot)", "(production) cost run"],
    vague: ["setup/changeover"],
  },
  productionCost: { words: ["(variable) production/manufacturing/make cost"], vague: ["supplier (unit) cost"] },
  transportCost: { words: ["(fixed) transport cost (trip/shipment/delivery)", "supplier (fixed) delivery/freight/trip/dispatch cost (trip/shipment/delivery)", "cost trip"] },
  unitWeight: { words: ["unit/item/part/product (gross/freight) weight/mass"], vague: ["(gross/net) weight/mass"] },
  truckCapacity: { words: ["(full/maximum) truck/truckload/container (freight) (weight) capacity/payload/limit", "(full/maximum) truckload (freight) weight", "(maximum) payload (capacity)", "maximum truckload", "maximum load/weight (truck/shipment)", "freight weight capacity"] },
  truckVolume: { words: ["truck/container volume/cube (capacity/limit)"] },
  distance: { words: ["(freight/transport/delivery/haul/route/lane/trip) distance", "mileage", "haul length"] },
  freightRate: { words: ["(truckload) freight/transport rate", "(full) truckload rate"] },
  ltlFactor: { words: ["ltl (discount) factor/coefficient/ratio", "less than truckload (discount) factor"] },
  truckloadCharge: { words: ["(full) truck/truckload/container (freight) charge/cost/price", "freight (full) truck/truckload/container"] },
  freightPerShipment: {
    words: ["(fixed/flat) freight/delivery (cost/charge) shipment/order/trip", "(fixed/flat) freight (cost/charge) delivery", "fixed/flat freight/delivery (cost/charge)", "delivery/shipment cost/charge"],
    vague: ["freight (cost/charge)"],
  },
  freightPerUnit: { words: ["(variable) freight/delivery/transport (cost/charge/rate) unit/item", "variable freight (cost/charge)"] },
  minimumCharge: { words: ["(carrier/ltl) minimum (freight) charge (shipment/truck)", "minimum freight (cost) (shipment)"] },
  trucks: { words: ["(maximum) (number) truck shipment/order/delivery", "maximum (number) truck", "number truck", "truck allowed/available"] },
  minimumOrder: { words: ["minimum order/lot/purchase/buy/batch (quantity/size)", "minimum quantity"] },
  maximumOrder: { words: ["maximum order/lot/purchase/buy/batch (quantity/size)", "maximum quantity", "order cap/limit"] },
  packSize: {
    words: ["pack/case/carton/box/reel/tray/bundle size/quantity/multiple", "case/carton/master/inner pack (size/quantity)", "unit/quantity pack/case/carton/box/reel/tray/bundle/crate/bag/roll/drum/sack/ream/spool/tube/sleeve/barrel/tub/bale/keg/pail/tin/can/jar/bottle/strip/outer/inner", "(order/lot/purchase) (quantity) multiple/increment", "rounding value/quantity/multiple", "spq", "(uom/unit/purchase) conversion factor"],
    vague: ["pack"],
  },
  sharedOrderCost: { words: ["shared/joint/major/common/group/family (fixed) order/setup/replenishment cost/charge", "major cost"] },
  minimumOrderValue: { words: ["minimum order/purchase/invoice value/spend", "minimum spend"] },
  freeFreightAbove: { words: ["free freight/delivery (order) (value) (above/over/from/threshold/minimum/limit/level)", "freight paid (order) (value) (above/over/from/threshold/minimum/limit/level)"] },
  stockBudget: { words: ["stock (value/investment) budget", "stock value/investment limit/capacity", "maximum stock value/investment"] },
  storageSpace: { words: ["(available/maximum) storage/warehouse/shelf space (available/limit)", "space available/limit"], vague: ["storage/warehouse capacity"] },
  unitVolume: { words: ["(storage) space/cube unit/item", "item/product/part cube"] },
  onHand: {
    words: ["(current) (stock) (quantity/unit) hand/onhand (balance)", "soh", "qoh", "current/physical/actual stock (level/quantity/balance)", "good/usable/unrestricted/saleable/sellable stock/quantity"],
    vague: ["stock (level/quantity/balance/unit)", "available/free stock/quantity", "available", "warehouse/store stock (level/quantity)", "remaining/left stock/quantity/unit", "balance quantity", "closing/ending stock/balance (quantity)"],
  },
  onOrder: {
    words: ["open/outstanding/pending (purchase) order quantity/unit", "open/outstanding purchase order", "quantity outstanding/remaining receipt"],
    vague: ["open/outstanding order/quantity", "transit (stock/quantity/unit)", "incoming/pipeline stock/quantity"],
  },
  allocated: { words: ["allocated/reserved/committed (stock/quantity/unit)", "customer backorder/backlog (quantity/unit)"], vague: ["backorder (quantity/unit)", "open sales order (quantity)"] },
  unusable: { words: ["unusable/damaged/quarantine/quarantined/expired/blocked/rejected/defective (stock/quantity/unit)"] },
  status: { choices: { discontinued: STOCK_STATUSES.discontinued, active: /^(active|live|current)$/ } },
  currency: {},
  homeCurrency: { words: ["home/base/local/reporting/functional/company currency"] },
  exchangeRate: { words: ["exchange/fx/forex rate"] },
  validFrom: { words: ["(price/quote) valid/effective from (date)", "(price/quote) validity start"] },
  validTo: { words: ["(price/quote) valid/effective until/till/through/upto (date)", "(price/quote) validity end", "price/quote expiry/expire/expiration (date)", "price/quote valid"] },
  newPrice: { words: ["new/next/future (unit/purchase) price", "new/next/future unit/purchase cost", "new cost"] },
  effectiveDate: { words: ["(new) (price) effective date", "new price from/date/effective", "price change/increase/rise date"] },
  closedFrom: { words: ["(supplier/factory/plant) closed/closure/shutdown/shut/holiday from/start/begin (date)"] },
  closedTo: { words: ["(supplier/factory/plant) closed/closure/shutdown/shut/holiday until/till/through/end (date)", "(supplier/factory/plant) closed/closure/shutdown"] },
  paymentTerms: { words: ["(supplier) payment/credit term/day (day/code)", "term payment"] },
  transferLeadTime: { words: ["(stock/internal) transfer (lead) time", "transfer day"] },
  transferCost: { words: ["(stock/internal) transfer cost/charge", "cost transfer"] },
  transferUnitCost: {},
  today: { words: ["today date", "planning date"] },
  objective: {
    vague: ["optimise/optimize/minimise/minimize", "perspective"],
    choices: { joint: /^(joint|integrated|both|system|supply chain)( total)?( cost)?$/, buyer: /^buyer( only| alone)?( cost)?$/ },
  },
  supplier: {},
  locations: { choices: { apart: /^(apart|separate(ly)?|each)$/, together: /^(together|combined|pooled|as one)$/ } },
  daysPerYear: { words: ["(number) (working/calendar) day year", "(number) working day"] },
  daysPerWeek: { words: ["(number) (working/calendar) day week"] },
  currentQuantity: { words: ["current order/lot/reorder/batch (quantity/size)", "current q/quantity"] },
  currentReorderPoint: { words: ["current reorder point/level", "current rop/r", "current minimum (stock) (level)"] },
  currentMaximum: { words: ["current maximum (stock) (level)"] },
  fixedQuantity: { words: ["fixed order/lot quantity/size", "fixed q/quantity"] },
  fixedSafetyFactor: { words: ["fixed k"] },
  fixedReorderPoint: { words: ["fixed r/rop", "fixed reorder level"] },
  fixedDeliveries: { words: ["fixed m", "fixed number delivery (run)", "fixed delivery run"] },
  fixedLevel: { words: ["fixed price/discount level", "fixed j"] },
};

/** Names, as typed, that fix a decision in a "name", value pair. On a sheet they are the planner's own workings. */
export const DECISION_NAMES: readonly (readonly [RegExp, InputKey])[] = [
  [/^(q|order quantity( \(q\))?)$/i, "fixedQuantity"],
  [/^(k|[Ss]afety [Ff]actor( \(k\))?)$/, "fixedSafetyFactor"],
  [/^(R|ROP|rop|[Rr]eorder [Pp]oint( \(R\))?)$/, "fixedReorderPoint"],
  [/^(m|deliveries( \(m\))?)$/i, "fixedDeliveries"],
  [/^(j|level( \(j\))?)$/i, "fixedLevel"],
];

/** What else a label says about the input that it names. */
export const TRAITS = {
  /** One part of a holding rate, and a cost that comes on top of the rate. */
  partOfHolding: /interest|capital|wacc|storage|warehouse/,
  extraHolding: /storage|warehouse|extra/,
  total: /\btotal\b/,
  average: /\b(average|mean)\b/,
  past: /\b(last|previous|prior|past|historic|historical|actual)\b/,
  forecast: /\bforecast\b/,
  available: /\b(available|free)\b/,
  usable: /\b(good|usable|unrestricted|saleable|sellable)\b/,
  net: /\b(net|discounted|after discount|final)\b/,
  suppliers: /\bsupplier\b/,
  /** A price that may be what customers pay, and one that plainly is. */
  mayBeSelling: /^(?!.*\b(cost|purchase|buy|supplier|quoted|landed|net|standard|contract|wholesale)\b).*\bprice\b/,
  selling: /\b(selling|retail|resale|mrp|msrp|rrp)\b|\bsales price\b|\bprice( of)? sales\b/,
  /** Our own word for it, whose default unit the manual gives. */
  plainDemand: /^(d|(\w+ )?demand( rate| quantity| unit| d)?)$/,
  aboutDemand: /demand|usage|sales|forecast|consum|\bper\b/,
  truck: /truck/,
  distribution: /distribution/,
  cv: /^cv$/,
  variability: /variability/,
  calledCost: /\bcost\b(?!.*\b(rate|fraction|factor|ratio)\b)/,
  /** "Min qty" is a reorder level on a stock list, and a limit only beside a supplier's terms. */
  mayBeStockLevel: /^(minimum|maximum) quantity$|^quantity (minimum|maximum)$/,
} as const;

const THING =
  "(item|sku|part|product|material|article|component|stock|catalogue|model|ingredient|medicine|drug|good|production)";
const ID = "(code|number|id|ref|reference|key)";
const AMOUNT =
  "(quantity|q|volume|order|size|lot|purchase|buy|weight|load|shipment|value|spend|freight|range|band|bracket|tier|level|discount|scale|j|cumulative|chargeable)";
const BOUND = "(from|minimum|break|lower|start|starting|threshold|least|over|above|bound|limit|point|price break)";
const TOP = "(to|up|upto|maximum|upper|until|end|through|under|below)";
const PRICE_KIND = "(purchase|supplier|quoted|buy|tier|break|level|discount|contract|item|part|quantity|extended)";

/** Tried in order, on a heading's words less units, numbers and filler, each with a space after it. The rank decides between two of a role. */
// prettier-ignore
export const ROLES: readonly (readonly [RegExp, Role, number])[] = [
  [new RegExp(`^((our |raw |spare |parent |child )?(${THING} )+(${ID} )+|${ID} (${THING} )+|sku |code )$`), "item", 4],
  [/^((raw|spare|parent|child) )?(child|item|part|product|material|article|component|ingredient|medicine|drug|good|id|pn|p n|ref|reference|upc|ean|mpn|asin|barcode) $/, "item", 3],
  [new RegExp(`^(supplier|customer|internal) (sku|${THING} ${ID}|ref|reference) $`), "item", 2.5],
  [new RegExp(`^(${THING} )*(name|description) $|^(name|description) (${THING} )+$`), "item", 2],
  [/^(supplier|scenario|option) (name )?$/, "item", 1],
  [/^(value|figure|base case|base|input value|setting value|data) $/, "value", 1],
  [/^(uom|measure) $/, "unit", 1],
  [/^(note|comment|remark|symbol|notation|meaning|definition|explanation|source) $/, "remark", 1],
  [/^((order|invoice|receipt|delivery) )?(date|invoice) (number )?$|^order (number )$/, "log", 1],
  [new RegExp(`^(${AMOUNT} |${BOUND} )*from (${AMOUNT} )*to $`), "from", 2],
  [new RegExp(`^(${AMOUNT} |break )*(${TOP} )+(${AMOUNT} |bound |limit )*$|^(bound|limit) upper $`), "to", 1],
  [/^discount quantity $|^(usage|demand) (from|over|above) $/, "from", 2],
  [/^(minimum (order|lot|purchase|buy) (quantity |size )?)$/, "quantity", 1],
  [new RegExp(`^(${AMOUNT} )*(${BOUND} )(${AMOUNT} |${BOUND} )*$`), "from", 2],
  [/^(tier|level|band|bracket|j|range|price tier|price level|discount level|discount number) $/, "quantity", 0],
  [new RegExp(`^(${AMOUNT} )*(quantity|q|volume|size|weight|order|spend) (${AMOUNT} )*$`), "quantity", 1],
  [/^(net|discount|discounted|break|bulk|final|offer) (price|cost) $|^(price|cost) (after|with) discount $|^price net $/, "price", 3],
  [/^(list|base|regular|gross) (price|cost) $|^extended (price |cost )?$|^(line|lot) (total|price) $/, "price", 1],
  [new RegExp(`^(${PRICE_KIND} )*(price|cost|c|cb|cbj|cj|p|quote) (b |j |bj |p |c |break |tier |level |price |purchase )*$`), "price", 2],
  [/^((price|quantity|volume|tier|break|level) )*(discount|off|rebate|reduction|saving) (off |rate |list |price |this quantity )*$/, "percent off", 1],
  [/^((freight|transport|carrier|ltl) )*(flat|fixed|constant) (freight |rate |charge |cost |price )*$/, "flat", 2],
  [/^((freight|transport|carrier|ltl|variable) )*(rate|tariff|f x|fx|f y) $/, "rate", 2],
  [/^((freight|transport|carrier|delivery) )*(freight|charge) (cost |shipment )*$/, "flat", 1],
];

const named = (things: string): RegExp =>
  new RegExp(`^((${ID.slice(1, -1)}|name|primary|preferred|default|main) (of )?(the )?)*(${things})( ${ID}| name)*$`);
const NOT_A_COUNT = "(?!.*\\b(value|cost|price|amount|revenue|\\$|percent|rate|day|flag)(\\b|$))";

/** Tried in order. */
// prettier-ignore
export const TOPICS: readonly (readonly [RegExp, Topic])[] = [
  [/^(?!.*\b(cost|saving|value|percent|day|number of|per|cycle|difference|ratio)\b).*\b(eoq|economic (order|lot|purchase|batch|quantity)|optimal (order|lot|batch|quantity|q)|(quantity|lot|order) (of order )?(economic|optimal)|qopt|q opt)\b/, "eoq"],
  [/^(?!.*\b(cost|value|flag|status|below|above|day|alert)\b).*\b(reorder (point|level|threshold)|rop|rol|order point|point of (re)?order)\b/, "reorder point"],
  [/^q$|^(actual |trial |chosen |rounded )?((order|lot|batch|reorder) (quantity|size)|quantity (of |to |per )?order|(number of )?unit per order)( q)?( unit)?$/, "order quantity"],
  [/^(is )?(preferred|primary|default|main)( supplier)?( flag)?$/, "preferred"],
  [named("supplier|supplier company"), "supplier"],
  [named("location|site|plant|warehouse|store|branch|depot|dc|facility|outlet|shop|distribution cent(er|re)|(warehouse|store|storage|stock) location"), "location"],
  [named("lot|batch|bin|rack|shelf|bin location"), "lot"],
  [/^(scenario|case|option|trial|iteration|simulation|run|replication)( name| number| id)?$/, "scenario"],
  [/\b(date|datetime|timestamp|time stamp|created at|due|week (ending|starting|start|end|of))\b|^(time|period|data|ds|dt|(year )?(day|week|month|quarter|year)( number| name| year)?)$/, "date"],
  [/^((transaction|movement|entry|document|voucher|stock|record|order|operation) )*(type|kind|direction)( of (transaction|movement|operation))?$|^(movement|transaction|operation|action|event|in per out|in out)$/, "movement"],
  [/^((purchase|order|delivery|line|item|product|part|material|stock|lot|batch|quality|qc|lifecycle|life cycle) )*(status|state|condition)( of order)?$|^life ?cycle$/, "status"],
  [/^(invoice|order|sales|sales order|purchase order|transaction|document|receipt|movement|line|bill)( (id|number))$|^invoice$|^(id|number) (of )?(invoice|order|sales|transaction|movement)$|\bcustomer\b/, "document"],
  [/^\$( code)?$/, "currency"],
  [/\b(class|classification|category|abc|xyz|family|group|segment)\b/, "class"],
  [new RegExp(`^(${THING} )*(name|description)( (of )?${THING})?$`), "description"],
  [new RegExp(`^${NOT_A_COUNT}(.*\\b(out|outflow|outward|outbound|outgoing|dispatched|dispatch|shipped|dispensed|withdrawn|withdrawal|picked)\\b|(stockout|issue|used|consumed)( quantity)?$)`), "outflow"],
  [new RegExp(`^${NOT_A_COUNT}(.*\\b(inflow|inward|incoming|receipt|gr|restock|restocked|replenished|purchase|added|produced)\\b|(stock |quantity )?in( quantity)?$)`), "inflow"],
  [new RegExp(`^${NOT_A_COUNT}.*\\b(stock|hand|balance|available|opening|closing|soh)\\b`), "stock"],
  [/^((order|transaction|movement|line|item|product|total|net|invoice|invoiced|delivered|billed|actual|number of) )*(quantity|unit|volume)( (of )?(order|change|moved|delivered|unit|kg|item|product))?$/, "quantity"],
  [/^[qrkm]$|\b(itc|economic|optimal|total|safety factor|selling|order up|(number of|year) order|order per year)\b/, "result"],
];

/** What a title, a note or a cell's word may say. */
// prettier-ignore
export const CUES = {
  until: /^(to|until|till|through|end)$/,
  total: /^((grand |sub ?)?total( (all|item|demand|for|of|general)\b.*)?|sum|average|.+ (sub)?total|subtotal)$/,
  resultsTitle: /^(result|output|calculat\w+|solution|answer|working|year cost)$/,
  /** The first line of a report that Excel's Solver or Scenario Manager wrote, and the corner of a pivot table. */
  excelReport: /^microsoft excel [\d ]+ (answer|sensitivity|limit|population|feasibility|linearity) report$|^scenario (summary|pivot ?table)$/,
  pivot: /^(row|column) label$|^(sum|count|average) of \w/,
  rowLabels: /^row label$/,
  sumOf: /^(sum|count|average) of \w/,
  sumOfDemand: /^sum of .*\b(demand|usage|consumption|sold|issue)\b/,
  someQuantity: /^(?!.*\b(count of|average|minimum|maximum|reorder|safety|price|cost|value|per|day|opening)\b).*\b(quantity|unit)\b/,
  returnedUnits: /^((sales|customer|unit|quantity) )*return(ed)?( quantity| unit)?$/,
  earnsDiscount: /^(?=.*\b(quantity|minimum|from|order|break|unit|threshold)\b).*\b(off|discount|rebate)\b/,
  schedule: /\b(break|tier|schedule|discount|price list|price table|pricing|quote|quotation)\b/,
  aboutPrices: /\b(price|pricing|discount|quot\w+|break|tier|freight|tariff)\b/,
  price: /\bprice\b/,
  aboutFreight: /\b(freight|tariff|carrier|transport)\b/,
  loosePrice: /^(?!.*\b(total|line|old|previous|last|selling|retail|holding|carrying|order|setup|freight|year)\b)(.*\b(price|cost)\b|(unit|net|amount)$)/,
  extended: /\bextended\b|^(line|lot) (total|price)$/,
  namesAQuantity: /quantity|break|unit/,
  byValue: /\b(value|spend)\b/,
  byWeight: /\b(weight|load)\b/,
  kindOfDiscount: /\btype\b/,
  yearlyBreaks: /\b(year|cumulative)\b.*\b(volume|quantity|rebate|purchase)|\b(volume|quantity)\b.*\byear\b|(^|^(?!per )\S+ | (?!per )\S+ )unit (per )?year\b/,
  incremental: /^(?!.*\b(not|number|all unit)\b).*(\b(incremental|marginal (price|pricing|discount)|progressive)|\bonly (to|for|on) .*\b(above|beyond|over|within)\b)/,
  chargeBasis: /^(flat|fixed|constant|(\$ )?per )/,
  pricesTitle: /^(?!.*\b(freight|rate|lb|kg)\b).*\b(price|priced|pricing|quote|quoted|quotation)\b/,
  periodTitle: /^(note )?(all )?((day|week|month|quarter) (figure|data|demand|usage|volume|quantity|value)( by \w+)?|((figure|data|demand|usage|volume|quantity|value) ){1,2}(are |is )?(in )?(unit )?per \w+)$/,
  weeksPerYear: /^(working )?week( per| a| in a| in) year$/,
  oneDay: /^(day of (the )?(week|year)|week day)( number)?$/,
  leastStock: /^(minimum (stock( level| quantity)?|level)|stock minimum|minimum)( unit)?$/,
  mostStock: /^(maximum (stock( level| quantity)?|level)|stock maximum|maximum)( unit)?$/,
  otherHolding: /insur|obsole|shrink|storage|warehouse|spoil/,
  // "No" is spelled as "number", and "n/a" as "n per a".
  yes: /^(ye|yes|y|true|x|1|primary|preferred)$/,
  no: /^(number|n|false|0)$/,
  none: /^(none|number|nil|number (limit|minimum|maximum)|unlimited|not applicable)$/,
  noLimit: /limit/,
  notAvailable: /^(n per a|na|n a|null|nan)$/,
  noDiscount: /^(none|number discount|list|n per a)$/,
  undecided: /^(n per a|tb[acd])$/,
  /** A date that belongs to a lot or to an order, as against the day of a count. */
  lotDate: /\b(due|expir\w+|best before|use by|receipt|arriv\w+|manufactur\w+|deliver\w+|restock\w*|purchase|order|sales|sold|added|created)\b/,
  /** A heading that mentions stock, and is not some other figure about it. */
  mayBeStock: /^(?!.*\b(sold|sales|used|issue|receipt|added|opening|beginning|begin|start\w*|initial|minimum|maximum|safety|buffer|reorder|average|target|ideal|optimal|required|turn\w*|out|stockout|in|age|cover\w*|month|week|year|previous|last|excess|dead|cycle|id|code|number|status|ratio|before|supplier|transit|gap|need\w*|loss|count of|sum of)\b).*\b(stock|hand|soh|closing|balance$)\b/,
  /** Figures that no order depends on. */
  harmless: /\b(recommended|suggested|id|code|number|index|rank|score|rating|percent|share|ratio|margin|profit|revenue|sales|value|amount|total|cumulative|tax|vat|gst|mrp|msrp|rrp|retail|selling|price|cost|year|month|week|day|age|phone|zip|postal|barcode|ean|upc|width|height|length|size|turnover|cover\w*|minimum|maximum|average|reorder|opening|initial|beginning|count|flag|eoq|rop|error|forecast|variance|deviation|reliability|defect|priority|criticality)\b|\$/,
  /** Any thing's code, and the number of a row. */
  someCode: /^(\w+ ){1,2}(id|code)$|^(id|code)( \w+){1,2}$/,
  rowId: /^(id|number|s number|sr number|index)$/,
  dueDate: /\b(due|expir\w+|expected|estimated|required|deliver\w+|ship\w*|freight|updated?|last|birth)\b/,
  /** What a whole line of a log came to. */
  lineAmount: /^((gross|net|total|line|order) )*(sales|revenue|amount|value|total|subtotal|cost|price)( (amount|value|total))?( \$)?$/,
  signedQuantity: /^(stock )?movement$/,
  forItems: /\b(item|material|product|part|sku)\b/,
  suppliers: /^(supplier)( (master|list|data))?$/,
  dayFirst: /\bday first\b|\bdd (per )?mm\b/,
  monthFirst: /\bmonth first\b|\bmm (per )?dd\b/,
  /** What a log's line records. Movement codes are SAP's. */
  issue: /^(?!.*\b(return|transfer|adjust\w*|scrap\w*|purchase)\b).*\b(issue|sales|sold|out|stockout|outbound|outward|outflow|outgoing|consum\w+|usage|used|use|dispatch\w*|shipment|ship|shipped|pick\w*|withdraw\w*|demand|delivery|dispens\w+|selling|gi)\b|^(201|221|261|281|601)$/,
  customerReturn: /^(?!.*\b(supplier|purchase)\b).*\b(return\w*|refund\w*|credit note)\b|^(202|222|262|282|602|65[1-3])$/,
  otherMovement: /\b(receipt|in|inbound|inward|inflow|incoming|purchase|buy|restock\w*|replenish\w*|transfer\w*|adjust\w*|scrap\w*|damage\w*|waste|write\w*|opening|initial|count|production|output|expired|loss|return|gr|grn)\b|^[13457]\d\d$/,
  cancelled: /\b(cancel\w*|void\w*|rejected|draft)\b/,
  /** A sheet or heading about selling, about buying, and about stock counts. */
  selling: /\b(sales|sold|customer|invoice|demand|consumption|usage|issue|out|stockout|outflow|outbound|outward|dispatch\w*|revenue)\b/,
  buying: /\b(purchase|procurement|supplier|receipt|restock\w*|replenishment|inflow|inward|inbound|incoming|grn|stock in|production)\b/,
  movements: /\b(movement|transaction|ledger|log|history)\b/,
  /** A list of today's stock, one of open orders, the date of a count, and the column that holds the count. */
  stockList: /^(?!.*\b(movement|transaction|ledger|log|history|in|out|stockout|sales|order|purchase|receipt|issue|usage|consumption|demand|forecast|safety|plan\w*|model|optim\w+|analysis|management|data ?set)\b).*\b(stock|bin|on hand|stocktake)\b/,
  openOrders: /\b(open|outstanding|pending) (purchase )?order\b|^on order$/,
  /** A title over figures that are a supplier's. */
  suppliersOwn: /\b(supplier|offer|quote|quotation|price list)\b/,
  stockDate: /^(stock|count|snapshot|stocktake) (count )?(date|as (of|at))$|^as (of|at)( date)?$|^(last )?counted( on)?$|^last count date$/,
  /** A title that dates the stock figures: "Stock as of 3 March". */
  datedStock: /\b(stock|hand)\b.* as (of|at) .*\d/,
  bareDate: /^(date|(last )?updated?( on| at| date)?)$/,
  bareCost: /^(?!.*\b(price|unit)\b).*\bcost\b/,
  notToday: /\b(average|mean|expected|typical|usual|normal|planned|projected|target|desired|goal|std|standard|default|amount)\b/,
  customer: /\bcustomer\b/,
  aboutDemand: /\b(demand|usage|consumption|sold)\b/,
  purchaseOrders: /\b(purchase|procurement|supplier order|replenishment order|incoming order)\b/,
  backorders: /\b(backorder|open (sales|customer) order)\b/,
  recipes: /\b(bom|bill of material|recipe|kit|formulation|product structure)\b/,
  startDate: /^(start|from) date$|^date (start|from)$/,
  endDate: /^(end|to) date$|^date (end|to)$/,
  /** Titles over a forecast, over what is needed period by period, and over flags or days of having no stock, or some. */
  forecast: /\b(forecast|demand plan|sales plan)\b/,
  requirements: /\b(requirement|mps|mrp|master (production )?schedule)\b/,
  outOfStock: /\b(stockout|oos)\b/,
  daysOutOfStock: /\bday (stockout|oos)\b|\b(stockout|oos) day\b/,
  backInStock: /^back in stock\b/,
  inStock: /\b(in stock|instock|availability)\b/,
  exchangeRate: /\b(rate|exchange|fx)\b|^(to|in|per) \$$/,
  perHomeMoney: /\bper \$/,
  today: /^(today|now)$/,
  /** Headings over a yes or a no. */
  stoppedFlag: /^(is )?(discontinued|obsolete|blocked|disabled|inactive|end of life|eol|do not (re)?order)( flag| date| for purchase)?$/,
  activeFlag: /^(is )?(active|enabled)( flag)?$/,
  unusableFlag: /^(is )?(expired|rejected|quarantined?|damaged|on holding)( flag)?$/,
  reference: /^(order )?(ref|reference)$|^order$/,
  lineTotal: /^(?!.*\b(unit|per)\b).*\b(amount|total)\b/,
  /** A date that is a person's or a thing's, and one that is plainly the line's own. */
  otherDate: /\b(hire\w*|birth|dob|join\w*|employee|launch\w*|manufactur\w+|regist\w+|modified)\b/,
  lineDate: /^date$|\b(order|sales|sold|transaction|invoice|posting|issue|movement)\b/,
  bareRate: /^(\w+ )?rate$/,
  bareCurrent: /^current quantity$/,
  /** "Units per shipper", under any name for what holds them. */
  unitsPerSomething: /^(unit|quantity) per (?!(order|pallet|truck|load|shipment|delivery|transaction|customer|store|employee|run|batch|lot|cycle|shift|someperiod|unit|item|product|parent|assembly|kit)$)[a-z]+$/,
  /** Lines of a ledger: those that it starts from, and those that take stock away though they are no demand. */
  opening: /\b(opening|initial|beginning|starting)\b/,
  writeOff: /\b(scrap\w*|damage\w*|waste|write\w*|expired|loss|out)\b|\b(supplier|purchase)\b.*\breturn|\breturn.*\bsupplier\b/,
  transfer: /\btransfer/,
  display: /\b(dashboard|summary|report|pivot)\b/,
  cheapest: /^(cheapest|any|best|all)$/,
  counting: /\b(stock|snapshot|balance|bom)\b/,
} as const;

/** Words that tell two sets of prices apart without naming a supplier. */
export const NOT_A_SUPPLIER =
  "sheet range table tab page copy draft final version rev v case scenario option base plan budget actual test example " +
  "north south east west uk us eu domestic export import local retail trade member vip online store shop market " +
  "summer winter spring autumn fall peak promo promotion special offer sale first second next future revised updated " +
  "original initial adjusted optimistic pessimistic medium mid likely before after ex excl incl vat tax gst msrp rrp mrp " +
  "median rounded rfq benchmark sales suggested recommended effective moving bulk tier air sea ocean road rail " +
  "dashboard summary overview report analysis calc calculation calculator model master main chart pivot working " +
  "parameter variable figure data note comment remark symbol description source setting";

/** Words that a firm's name may have in one list and lack in another. */
export const LEGAL_FORMS =
  /\b(the|ltd|limited|inc|llc|llp|plc|co|corp|corporation|company|gmbh|ag|kg|sa|sas|sarl|srl|bv|nv|ab|oy|pty|pvt|ltda|and)\b/g;

/** The words around a supplier's name on a sheet's tab: "Acme price list". */
export const AROUND_A_NAME = "price pricing list pricelist quote quotation offer term from";

/** Units of space, as typed, with the litres in each. Those with none convert to no other. */
export const VOLUME_UNITS: readonly (readonly [name: string, typed: RegExp, litres?: number])[] = [
  ["cm3", /\bcm ?\^?[3³]|\bcc\b|\bml\b|cubic cent/i, 0.001],
  ["m3", /\bm ?\^?[3³]|\bcbm\b|cu(bic|\.)? ?m/i, 1000],
  ["ft3", /\bft ?\^?[3³]|\bcft\b|cu(bic|\.)? ?f/i, 28.316846592],
  ["in3", /\bin ?\^?[3³]|cu(bic|\.)? ?in/i, 0.016387064],
  ["litres", /\blit(re|er)|\(l\)/i, 1],
  ["m2", /\bm ?\^?[2²]|sq(uare|\.)? ?m/i],
  ["ft2", /\bft ?\^?[2²]|sq(uare|\.)? ?f/i],
  ["pallets", /pallet/i],
  ["units", /\bunits\b/i],
];

/** Matched against the text in lower case. */
export const PAYMENT_TERMS = {
  earlyDiscount:
    /(?:^|[^\d.,/])\d(?:[.,]\d\d?)? ?[%/] ?(?:within |in )?\d\d?(?: ?days?)?\b(?! ?%)|\b\d\d? days? \d(?:[.,]\d\d?)? ?%(?! ?\d)/,
  inFull: /\b100 ?%/,
  span: /(?:\b(n|net(?: cash)?)[ /-]?|\b)\d{1,3}(?: ?(d|days?|w|wks?|weeks?|m|mo|months?|net))?\b/,
  /** All that may stand beside days that are not called net. */
  besideSpan:
    /^(?:[ +,.]|\b(?:cash|due|in|within|net|(?:up)?on|receipt|of|invoice|delivery|l\/?c|t\/?t)\b)*(?:\b(?:credit|from|after)\b.*)?$/,
  /** Wordings that the others would mistake. */
  otherwise: /%|\b(no|not|prox\w*|following|next|before|deposit|balance)\b/,
  monthEnd: /\b(eom|end of (the )?month|month[ -]end)\b/,
  withOrder: /\b(prepa\w+|advance|pro[ -]?forma|cia|cwo|up[ -]?front|with order)\b/,
  onDelivery: /\b(cod|cash|(up)?on (receipt|delivery)|immediate\w*)\b/,
} as const;
