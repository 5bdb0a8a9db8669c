import { quoted, Remarks, spread } from "../../../cells";
import { labelAndPlace, leaveOut, readAs } from "../../../data";
import { choiceIn, type Days, daysOf, GUESS, says, SURE, unitOfLabel } from "../../../language";
import { figure, INPUTS, isStockToday, labelFor, SCALE_NAMES, type Unit } from "../../../model";
import { kindOf, NUMBER, roughNumber, TEXT } from "../../detect/grid";
import { leansMonthFirst } from "../../load/date-order";
import { readEntry, saysNone } from "../../load/read-entry";
import { type Amount, readNumber } from "../../load/read-number";
import { isSeries } from "../../mapping/mapping";
import { useAs } from "../../mapping/questions";
import { asking, type Candidate, hasTrait, isHint, noting, rejected, restated } from "../candidate";

// A guess that holds for a column is made once for the column, from a few of its cells.

const SECONDS_IN_AN_HOUR = 3600;

/** The numbers in its cells, if none of them carries a unit or a % sign. */
export function bareNumbers({ cells }: Candidate): number[] {
  const amounts = cells
    .map((cell) => readNumber(cell, "", new Remarks()))
    .filter((amount): amount is Amount => amount !== undefined && amount.value !== 0);
  return amounts.every(({ unit, isShare }) => !isShare && Object.keys(unit).length === 0)
    ? amounts.map(({ value }) => value)
    : [];
}

function askingCode(each: Candidate, taken: string, other: string, unit: Unit): Candidate {
  return asking(
    each,
    `was read ${taken}, but may be ${other}. Which is it?`,
    useAs(`It is ${taken}`, each, each.key),
    useAs(`It is ${other}`, each, each.key, unit),
  );
}

/** One date that can be read only one way settles the others. */
function withDateOrder(each: Candidate): Candidate {
  const { key, table, column, cells, meaning } = each;
  const all = table ? spread(table.rows, 5000).map((row) => table.grid.cell(row, column!)) : [cells[0].cell];
  const days = all.map((cell) => daysOf(cell)).filter((both) => both && both[0] !== both[1]) as Days[];
  if (days.length === 0 || meaning.unit.dateOrder) return each;
  const [taken, other] =
    days.some(([dayFirst]) => Number.isNaN(dayFirst)) || (table && leansMonthFirst(table))
      ? (["month first", "day first"] as const)
      : (["day first", "month first"] as const);
  const choices = [taken, other].map((dateOrder) => useAs(`It is ${dateOrder}`, each, key, { dateOrder }));
  const isProven = days.some((both) => both.some(Number.isNaN));
  return restated(
    isProven
      ? each
      : asking(each, `could be day first or month first, and was read ${taken}. Which is it?`, ...choices),
    { dateOrder: taken },
  );
}

/** Numbers under "Discount" come off the price beside them, on a supplier's list. On a list of our own items they may be our customers'. */
function asSupplierDiscount(each: Candidate): Candidate {
  const { key, table, cells, label } = each;
  if (
    key !== "discount" ||
    !table ||
    table.log ||
    !cells.every(({ cell }) => kindOf(cell) === NUMBER) ||
    table.columns.breaks.length > 0
  ) {
    return each;
  }
  const isPercent = unitOfLabel(label).isPercent;
  const off = restated(
    { ...each, meaning: { ...each.meaning, strength: SURE } },
    isPercent ? { isPercent } : {},
    "supplierDiscount",
  );
  if (table.supplierColumns.length > 0 && !table.hasDemand) return off;
  const choices = [
    leaveOut(each, "No"),
    readAs("Yes, take it off", each, labelFor("supplierDiscount", { isPercent: true })),
  ];
  const unread = rejected(each, "nothing says that it is the supplier's");
  return table.isPriced && cells.some(({ cell }) => roughNumber(cell) > 0)
    ? asking(unread, "was not taken off the price. Is it a discount that you get?", ...choices)
    : unread;
}

/** With a purchase unit and no unit of its own, a price on a list of items may be for either unit. */
function askingPriceUnit(each: Candidate): Candidate {
  const { table, key, meaning } = each;
  const unit = table?.details.purchaseUnit;
  const isTaken =
    unit && table.hasDemand && table.columns.units.some((its) => its.key === key && its.column === unit.column);
  return isTaken && !meaning.isSettled
    ? asking(
        each,
        `was read as the price of one ${quoted(unit.label)}. Is it?`,
        readAs("Yes", each, "Unit price (per pack)"),
        readAs("No, it is for one stock unit", each, "Unit price (per unit)"),
      )
    : each;
}

function withLikelyUnit(each: Candidate): Candidate {
  const { key, meaning } = each;
  if (INPUTS[key].kind === "date") return withDateOrder(each);
  if (
    key === "currentQuantity" &&
    !meaning.isSettled &&
    says(each.label, "bareCurrent") &&
    each.table?.gives("onHand") === false
  ) {
    const choices = [useAs("It is what I have", each, "onHand"), useAs("It is what I order each time", each, key)];
    return each.table.hasDemand
      ? asking(each, "was read as today's order quantity, but may be the stock. Which is it?", ...choices.reverse())
      : restated(each, {}, "onHand");
  }
  if (hasTrait(each, "mayBePacks")) return askingCode(each, "in units", "in packs", { count: "pack" });
  if (hasTrait(each, "mayBePerThousand")) return askingCode(each, "per unit", "per 1,000", { per: 1000 });
  if (key === "unitPrice") return askingPriceUnit(each);
  if (meaning.scales) {
    const choices = [1, ...meaning.scales].map((scale) =>
      useAs(`One is ${figure(scale)}`, each, key, scale > 1 ? { scale } : {}),
    );
    return asking(
      each,
      `was read in units, but may be in ${meaning.scales.map((scale) => SCALE_NAMES[scale]).join(" or ")}. Which is it?`,
      ...choices,
    );
  }
  if (!/^(serviceLevel|fillRate|leadTime|demandDeviation)$/.test(key) || Object.keys(meaning.unit).length > 0) {
    return each;
  }
  const numbers = bareNumbers(each);
  const all = (test: (value: number) => boolean): boolean => numbers.length > 0 && numbers.every(test);
  if (INPUTS[key].kind === "share" && all((value) => value >= 50 && value < 100)) {
    return restated(each, { isPercent: true });
  }
  if (key === "serviceLevel" && all((value) => value > 1 && value <= 4)) {
    return noting(restated(each, { isZ: true }), `${labelAndPlace(each)} was read as a z value.`);
  }
  if (key === "leadTime" && all((value) => value % SECONDS_IN_AN_HOUR === 0)) {
    return noting(restated(each, { period: "second" }), `${labelAndPlace(each)} was read in seconds.`);
  }
  if (key !== "demandDeviation" || !hasTrait(each, "variability") || !all((value) => value < 1)) return each;
  const choices = [
    useAs("It is a share of demand", each, key, { form: "share" }),
    useAs("It is in units a week", each, key, { period: "week" }),
  ];
  return restated(asking(each, "was read as a share of demand. Is it?", ...choices), { form: "share" });
}

function holdsWords({ key, cells }: Candidate): boolean {
  return cells.every(
    ({ cell }) =>
      kindOf(cell) === TEXT && !/\d/.test(String(cell)) && !saysNone(key, cell) && !choiceIn(key, String(cell)),
  );
}

/** Why a label means something else here, going by its cells. */
function otherMeaning(each: Candidate): string | undefined {
  const { key, meaning, table, cells } = each;
  const [first, isChoice] = [String(cells[0].cell), choiceIn(key, String(cells[0].cell)) !== undefined];
  if (meaning.unit.isExtended && !table?.log) return "only a log's lines say what quantity it is for";
  if (meaning.isSettled) return undefined;
  if (isStockToday(key) && table?.kind === "groups") return "it is the total of several items";
  if (
    key === "demand" &&
    says(each.label, "bareRate") &&
    table?.columns.inputs.some((other) => other.meaning.key === "unitPrice" && says(other.text, "bareRate"))
  ) {
    return "a rate beside the purchase rate is a price";
  }
  if (key === "today" && table) return "there is one planning date for all items";
  if (key === "unusable" && (table ? !table.gives("onHand") : meaning.strength !== SURE)) {
    return "it stands beside no stock";
  }
  if (table?.log && /^(closed|newPrice|transfer)/.test(key)) return "it is about one line of a log";
  if (table && meaning.unit.form === "variance" && cells.some(({ cell }) => roughNumber(cell) < 0)) {
    return "it is a gap between plan and fact";
  }
  if (table && !/^(choice|date)$/.test(INPUTS[key].kind) && cells.length > 1 && holdsWords(each)) {
    return "it holds words";
  }
  if (isStockToday(key) && hasTrait(each, "suppliers")) return "it is the supplier's stock";
  // On a Solver sheet, "Objective" is the cost that is minimised; simulation sheets have distributions of their own.
  const isSolvers = key === "objective" && (kindOf(cells[0].cell) !== TEXT || first.includes(" "));
  return !isChoice && (isSolvers || (key === "demandModel" && !table && hasTrait(each, "distribution")))
    ? "it is the sheet's own working"
    : undefined;
}

/** Settles which input a candidate gives and in what unit. Weak evidence that cannot be read must not stop a run. */
export function examined(labelled: Candidate): Candidate {
  const found = labelled.cells.length > 0 ? asSupplierDiscount(labelled) : labelled;
  if (isSeries(found) || found.rejection) return found;
  const { meaning, table, cells } = found;
  if (cells.length === 0) {
    return meaning.strength === SURE && INPUTS[found.key].kind !== "date" ? found : rejected(found, "it is empty");
  }
  const other = otherMeaning(found);
  if (other) return rejected(found, other);
  const each = withLikelyUnit(found);
  const remarks = new Remarks();
  for (const source of cells) {
    const reading = readEntry({ meaning: each.meaning, label: each.label, source }, remarks);
    if (reading) return reading.key === each.key ? each : { ...each, key: reading.key };
  }
  const isEssential = /^(demand|orderingCost|holding|unitPrice)/.test(each.key);
  const isWeak =
    isHint(each) ||
    ((meaning.strength !== SURE || meaning.isSymbol || table) && !isEssential && (!table || cells.length > 1));
  // Only its unit weakened "Lead time (weks)".
  const isMistyped = !table && meaning.strength === GUESS && meaning.unit.unknown !== undefined;
  if (meaning.isSettled || remarks.faults.length === 0 || !isWeak || isMistyped) return each;
  const unread = rejected(each, "its values cannot be read as that");
  return isHint(each) || meaning.isSymbol || holdsWords(each)
    ? unread
    : noting(unread, `${labelAndPlace(each)} was left out. ${remarks.faults[0].message}`);
}
