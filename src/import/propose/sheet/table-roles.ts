import { says } from "../../../language";
import type { LogColumns } from "../../mapping/columns";
import { backorders, billOfMaterials, purchaseOrders } from "./line-roles";
import { logColumns } from "./log-columns";
import { events, stockouts } from "./outlook-roles";
import { bareQuantity } from "./table-columns";
import { columnFor, columnsAbout, hasDemand, isTitled, repeatShare, type Verdict, type Walked } from "./walked";

// A table's role is settled first, from its shape, keys and values as well as its words.

type RoleEvidence = (walked: Walked) => Verdict | undefined;

/** A pivot table sums up other tables, unless it is a history of quantities or the planner has gone on to plan from it. */
const summary: RoleEvidence = (walked) => {
  const isPivot =
    walked.header.cells.some(({ text }) => says(text, "pivot")) &&
    columnsAbout(walked, "eoq").length === 0 &&
    walked.columns.inputs.filter(({ text }) => !says(text, "pivot")).length < 2;
  return isPivot && !walked.columns.history?.isPivot ? { role: "workings", why: "it is a pivot table" } : undefined;
};

/** Rows with no item codes that differ in a trial order quantity are a curve. */
const curve: RoleEvidence = (walked) => {
  const { columns, rows } = walked;
  if (columns.keys.length > 0 || columnsAbout(walked, "order quantity").length === 0) return undefined;
  const demand = columnFor(walked, "demand");
  const isOneDemand = demand && rows.length > 2 && repeatShare(walked, [demand.column]) >= 1 - 1 / rows.length - 1e-9;
  return isOneDemand || columnsAbout(walked, "result").length > 0
    ? { role: "workings", why: "its rows try out order quantities" }
    : undefined;
};

/** A list of stock may well have a date and some quantity too, which do not make it a log. */
const stockList: RoleEvidence = (walked) => {
  const { grid, header, columns, rows, time } = walked;
  if (
    (columns.key === undefined && columnsAbout(walked, "lot").length === 0) ||
    hasDemand(walked) ||
    columns.listed?.isCertain ||
    isTitled(walked, "suppliersOwn")
  ) {
    return undefined;
  }
  const counted = columnFor(walked, "onHand");
  if (!counted && !(isTitled(walked, "stockList") && bareQuantity(columns))) return undefined;
  const log = logColumns(grid, header, columns, rows, time);
  const moves =
    log &&
    (log.flow === "demand" ||
      log.movement ||
      (log.flow === "unsure" && !says(time?.cell.text, "dueDate") && !isTitled(walked, "stockList")));
  return moves || hasRivalSuppliers(walked) ? undefined : { role: "stock", why: "it counts stock, and has no demand" };
};

function isLog(walked: Walked, log: LogColumns): boolean {
  const { columns, rows, time } = walked;
  const period = log.quantity.meaning?.unit.period;
  // "Annual demand" beside a date is an item's own figure, as of that date.
  if (rows.length < 2 || (period === "year" && time?.period !== "year")) return false;
  if (!time) return columns.key !== undefined && repeatShare(walked, [columns.key]) > 0.5 && !period;
  if (columns.key === undefined) return log.flow === "demand" && rows.length > 2;
  const repeats = repeatShare(walked, [columns.key, ...(period ? columnsAbout(walked, "location") : [])]);
  const isTitledAsLog =
    !log.quantity.meaning && (["selling", "buying", "movements"] as const).some((cue) => isTitled(walked, cue));
  const isOfLines =
    !period &&
    (log.document ??
      log.movement ??
      (walked.header.cells[0] === time.cell || says(time.cell.text, "selling") || isTitledAsLog || undefined));
  return repeatShare(walked, [time.cell.column]) < 1 - 1 / rows.length && (Boolean(isOfLines) || repeats >= 0.25);
}

const datedLines: RoleEvidence = (walked) => {
  const { grid, header, columns, rows, time } = walked;
  const log = columns.history || columns.listed?.isCertain ? undefined : logColumns(grid, header, columns, rows, time);
  if (!log || !isLog(walked, log)) return undefined;
  // Requirements by numbered period are those to come.
  const isNeeded = time?.period !== undefined && time.year === undefined && says(log.quantity.text, "requirements");
  const isAhead = isNeeded || log.quantity.meaning?.traits.includes("forecast");
  const role = log.flow === "supply" ? "receipts" : isAhead ? "forecast" : "sales";
  return { role, log, why: "it has a quantity on each dated line" };
};

/** "Qty" may be stock or a past order, and "MOQ" a minimum; they are breaks only if items come back with other ones. */
const priceList: RoleEvidence = (walked) => {
  const { listed, key, inputs } = walked.columns;
  if (!listed || key === undefined) return undefined;
  const verdict: Verdict = { role: "price breaks", why: "its prices go by quantity" };
  const from = walked.header.cells.find(({ column }) => column === listed.from);
  // "Min" and "Max" on a list that names each item once are today's policy.
  if (listed.isCertain && !says(from?.text, "leastStock")) return verdict;
  const repeats = repeatShare(walked, [...new Set([key, ...columnsAbout(walked, "supplier", "location")])], Infinity);
  const saysMinimum = inputs.some(({ column }) => column === listed.from);
  const isOfOrders = !saysMinimum && columnsAbout(walked, "document").length > 0;
  const isTerm = saysMinimum && !hasDemand(walked);
  const isRepeated = repeats >= 1 / walked.rows.length / 2 && !isOfOrders && (repeats >= 0.25 || isTerm);
  const isLoneBreak =
    isTerm && listed.fromHeading?.role === "from" && !walked.header.cells.some(({ topic }) => topic === "stock");
  return isRepeated || isLoneBreak ? verdict : undefined;
};

function isBySupplier({
  grid,
  columns: {
    keys: [key],
  },
}: Walked): boolean {
  return key?.topic === "supplier" || (key && says(grid.sheet.name, "suppliers") && !says(key.text, "forItems"));
}

const supplierList: RoleEvidence = (walked) =>
  isBySupplier(walked) && !hasDemand(walked) ? { role: "suppliers", why: "it has a row for each supplier" } : undefined;

function hasRivalSuppliers(walked: Walked): boolean {
  const [[key], [supplier]] = [walked.columns.keys, columnsAbout(walked, "supplier")];
  if (!key || supplier === undefined || isBySupplier(walked)) return false;
  const item = [key.column, ...(columnFor(walked, "onHand") ? columnsAbout(walked, "location", "lot", "date") : [])];
  return repeatShare(walked, [...item, supplier], Infinity) < repeatShare(walked, item, Infinity);
}

/** A list of quotes may repeat its item's demand on every row, or give it on the first alone. */
function hasOneDemandEach(walked: Walked): boolean {
  const { grid, columns, rows } = walked;
  const demand = columnFor(walked, "demand");
  if (!demand || columns.history) return false;
  const item = [columns.key!, ...columnsAbout(walked, "location")];
  const filled = { ...walked, rows: rows.filter((row) => !grid.isBlank(row, demand.column)) };
  return (
    repeatShare(walked, item, Infinity) > 0 &&
    repeatShare(filled, item, Infinity) === repeatShare(filled, [...item, demand.column], Infinity)
  );
}

const quoteList: RoleEvidence = (walked) => {
  if (hasRivalSuppliers(walked) && (!hasDemand(walked) || hasOneDemandEach(walked))) {
    return { role: "quotes", why: "its items come back with other suppliers" };
  }
  const isTheirs =
    !hasDemand(walked) &&
    columnFor(walked, "onHand") &&
    columnFor(walked, "unitPrice") &&
    isTitled(walked, "suppliersOwn");
  return isTheirs ? { role: "quotes", why: "it is a supplier's list" } : undefined;
};

/** A row for each order, with codes of its own but no items. */
const orderList: RoleEvidence = (walked) => {
  const { columns, time, rows } = walked;
  const [number] = walked.header.cells.filter(({ topic, text }) => topic === "document" && !says(text, "customer"));
  const hasLines =
    columns.keys.some(({ heading }) => heading?.role === "item" && heading.rank > 1) ||
    hasDemand(walked) ||
    columnsAbout(walked, "quantity", "order quantity", "outflow").length > 0;
  return time && number && !hasLines && rows.length > 1 && repeatShare(walked, [number.column]) === 0
    ? { role: "order dates", why: "it has a date for each order" }
    : undefined;
};

const EVIDENCE = [
  summary,
  curve,
  orderList,
  events,
  stockouts,
  billOfMaterials,
  backorders,
  stockList,
  purchaseOrders,
  datedLines,
  priceList,
  supplierList,
  quoteList,
];

/** The first role that the table's evidence speaks for. */
export function proposeRole(walked: Walked): Verdict {
  for (const evidence of EVIDENCE) {
    const verdict = evidence(walked);
    if (verdict) return verdict;
  }
  return { role: "items", why: "it has a row for each item" };
}
