import { Remarks, spread } from "../../cells";
import { calendarOf, overlay, readingOf, type Readings } from "../../data";
import { HINT, says } from "../../language";
import { type InputKey, isStockToday } from "../../model";
import { rowsByOffer } from "../load/item-rows";
import { ownResultsIn } from "../load/own-results";
import { readPairs } from "../load/pairs";
import { itemQuote, readQuote } from "../load/price-breaks";
import { checkSplitNumbers } from "../load/split-numbers";
import { orderDatesFor } from "../load/timeline";
import type { ReadOptions } from "../mapping/dataset";
import { allOf, type Findings } from "../mapping/findings";
import { type Catalogue, isAt, type Mapping } from "../mapping/mapping";
import type { SheetTable } from "../mapping/table";
import { type Candidate, hasTrait, isHint } from "./candidate";
import { gatherCandidates } from "./candidates";
import { chooseCatalogue, type Parameters, withTermsOf } from "./catalogue";
import { FIRST_EVIDENCE, FURTHER_EVIDENCE, isOpen, unknownsAmong, weighed } from "./choose-inputs";
import { examined } from "./evidence/column-guesses";
import { impliedWorkingDays } from "./evidence/time-units";
import type { Trial } from "./evidence/trial";
import { fieldsOf, settingsAmong } from "./fields";
import { withForecastTables } from "./forecast-tables";
import { FormulaTracer } from "./formula-tracer";
import { checkPassedOver } from "./passed-over";
import { chooseSchedule } from "./schedules";
import { ownCells, sheetsApartFrom } from "./scope";
import { titlesOf } from "./sheet/log-columns";
import { askAboutSpellings } from "./spellings";
import { chooseToday, dependsOnToday } from "./today";
import { askAboutLocations, askAboutUnread } from "./unread";
import { byWeight } from "./weights";

const TRIAL_ITEMS = 6;

function parametersOf(
  candidates: readonly Candidate[],
  pairs: Readings,
  findings: readonly Findings[],
  { home, renames }: ReadOptions,
  isTogether: boolean,
): Parameters {
  const shared = candidates.filter(
    ({ table, meaning, cells }) => !table && meaning.strength !== HINT && !(cells[0].cell === 0 && cells[0].isArgument),
  );
  const has = (key: InputKey): boolean => pairs.has(key) || shared.some((each) => each.key === key);
  return {
    demand: byWeight(
      shared.filter(({ key }) => key === "demand"),
      home,
    )[0],
    hasDemand: has("demand"),
    isPriced: has("unitPrice") || has("holdingCost"),
    hasSchedule: findings.some(({ schedules }) => schedules.length > 0),
    itemName: findings.find(({ itemName }) => itemName)?.itemName,
    isTogether,
    renames,
  };
}

/** For a catalogue, a lone figure for demand, price or stock is its total or average, unless it was typed as a default. */
function isForAllItems(each: Candidate, catalogue: Catalogue): boolean {
  if (isStockToday(each.key)) return catalogue.items.length === 1;
  const isOfOneItem =
    /^(demand|demandDeviation|unitPrice|safetyStock)$/.test(each.key) &&
    catalogue.tables.some((table) => (each.key.startsWith("demand") ? table.hasDemand : table.gives(each.key)));
  const isDefault =
    each.entry &&
    each.origin === "typed" &&
    !hasTrait(each, "total") &&
    !hasTrait(each, "average") &&
    !(each.key === "demand" && catalogue.leading[0].log);
  return !isOfOneItem || Boolean(isDefault);
}

/** Lines with only an order's number are sales, or orders to suppliers, if another table dates those orders. */
function withDatedLines(all: readonly Findings[]): readonly Findings[] {
  const tables = allOf(all, "tables");
  const isSale = (orders: SheetTable): boolean =>
    !titlesOf(orders.grid, orders.header).some((title) => says(title, "buying")) && orders.supplierColumns.length === 0;
  const asSales = (table: SheetTable): SheetTable => {
    const { asLines } = table.parts;
    const dated = asLines && orderDatesFor(asLines, tables);
    return !dated
      ? table
      : isSale(dated.orders)
        ? asLines!
        : (dated.orders.about("status").length > 0 && table.parts.asOrders) || table;
  };
  return all.map((found) =>
    found.tables.some((table) => asSales(table) !== table) ? { ...found, tables: found.tables.map(asSales) } : found,
  );
}

function trialFor(
  mapping: Pick<Mapping, "catalogue" | "bidder" | "schedule" | "ownResults" | "pairs" | "calendar">,
  home: string | undefined,
  unknowns: Trial["unknowns"],
): Trial {
  const { catalogue, schedule, ownResults: own, pairs, calendar } = mapping;
  const listed = catalogue.items.filter(
    ({ table }) => catalogue.leading.length === 0 || catalogue.leading.includes(table!),
  );
  const items = spread(listed, TRIAL_ITEMS).flatMap((item) => rowsByOffer(item, mapping));
  const quotedPrices = items.map((item) =>
    ((itemQuote(item, catalogue.tables, new Remarks()) ?? (schedule && readQuote(schedule, true)))?.breaks ?? [])
      .filter(({ ofBase }) => ofBase === 0)
      .map(({ price }) => price),
  );
  return {
    items,
    calendar,
    home,
    pairs: overlay(pairs).readings,
    overridden: pairs.trouble,
    quotedPrices,
    own,
    unknowns,
  };
}

/** The mapping that the evidence speaks for. With `bidder`, these sheets hold that supplier's quote and no other's. */
export function proposeMapping(found: readonly Findings[], options: ReadOptions, bidder?: string): Mapping {
  const { names = [], constants = [], home, alsoRead = [], renames } = options;
  const all = withForecastTables(withDatedLines(found));
  const remarks = new Remarks();
  const pairs = readPairs(options.pairs ?? [], remarks);
  const examinedAll = gatherCandidates(all, constants).map(examined);
  const tracer = new FormulaTracer(all, names, examinedAll.filter(isOpen), options.readFormula);
  const gathered = examinedAll.map((each) => tracer.traced(each));

  const apart = home === undefined ? new Set<string>() : sheetsApartFrom(home, gathered.filter(isOpen));
  const isRead = (sheet: string): boolean => !apart.has(sheet) || alsoRead.includes(sheet);
  const findings = all.filter(({ sheet }) => isRead(sheet.name));
  const onSheets = gathered.filter(({ table, cells }) => isRead(table?.grid.sheet.name ?? cells[0].sheet));
  const inputs = onSheets.filter(isOpen);
  const settings = settingsAmong(inputs, pairs, home);
  const demands = byWeight(
    inputs.filter(({ key, cells }) => key === "demand" && cells.length > 0),
    home,
  );
  const tables = allOf(findings, "tables");
  const parameters = parametersOf(
    inputs,
    overlay(pairs).readings,
    findings,
    options,
    settings.get("locations")?.choice === "together",
  );
  const listed = chooseCatalogue(tables, demands, parameters);
  const catalogue = bidder === undefined ? listed : withTermsOf(bidder, listed, tables);
  const isCatalogue = catalogue.leading.length > 0;

  const isOwn = isCatalogue ? (): boolean => true : ownCells(inputs, home, remarks);
  const inScope = onSheets.filter((each) =>
    each.table
      ? catalogue.tables.includes(each.table) ||
        (!isCatalogue && (each.table.isOfLoneItem || parameters.demand?.log?.tables[0] === each.table))
      : isOwn(each.cells[0]) && (!isCatalogue || !isOpen(each) || isForAllItems(each, catalogue)),
  );
  const labels = allOf(findings, "unused").filter(({ labelPlace }) => isOwn(labelPlace));
  const schedules = allOf(findings, "schedules").filter(
    ({ lines }) => isOwn(lines[0].price) && !tracer.areWorkings(lines.slice(0, 3).map(({ price }) => price)),
  );
  const isPriced = [...pairs.readings, ...inScope.filter(isOpen)].some(({ key }) => key === "unitPrice");
  const schedule = chooseSchedule(schedules, isPriced, remarks);
  const tariffs = allOf(findings, "tariffs").filter(({ lines }) => isOwn(lines[0].charges[0].source));
  const ownResults = ownResultsIn(isCatalogue ? [] : labels, catalogue.tables);

  const first = trialFor({ catalogue, bidder, schedule, ownResults, pairs, calendar: calendarOf(settings) }, home, () =>
    unknownsAmong(labels, catalogue, tracer),
  );
  const told = weighed(inScope, FIRST_EVIDENCE, first);
  const workingDays = impliedWorkingDays(told.filter(isOpen), first);
  const trial = workingDays ? { ...first, calendar: { ...first.calendar, daysPerYear: workingDays.value } } : first;
  const candidates = weighed(told, FURTHER_EVIDENCE, trial);
  const [kept, rejections] = [candidates.filter(isOpen), candidates.filter((each) => !isOpen(each))];
  const unused = labels.filter(({ labelPlace }) => !kept.some((each) => isAt(each, labelPlace)));

  for (const { doubts, cells } of rejections) {
    if (!doubts.isEmpty && !tracer.areWorkings(cells.slice(0, 1))) remarks.include(doubts);
  }
  for (const note of allOf(findings, "notes")) remarks.note(note);
  for (const each of findings) checkSplitNumbers(each, remarks);
  const hasBreaks = schedule !== undefined || catalogue.tables.some(({ columns }) => columns.breaks.length > 0);
  checkPassedOver(
    { findings, catalogue, unused, candidates: kept, trial, hasBreaks, hasTariff: tariffs.length > 0 },
    remarks,
  );
  const fields = fieldsOf(kept, home, trial.pairs);
  const bindings = fields.flatMap(({ sources }) => sources.map(({ binding }) => binding));
  const hasStock = [...pairs.readings, ...kept].some(({ key }) => key === "onHand");
  const { today, isTodayStated } = chooseToday(settings.get("today"), findings, bindings, hasStock, remarks);
  const isDated = !settings.has("today") && (bindings.some(dependsOnToday) || pairs.readings.some(dependsOnToday));
  const questions = [
    ...(settings.has("locations") ? [] : askAboutLocations(catalogue)),
    ...askAboutSpellings(catalogue.joins, renames),
    ...askAboutUnread({ tables, catalogue, candidates, tracer }),
  ];
  for (const each of questions) remarks.ask(each);

  const suppliers = new Set(findings.flatMap(({ supplierName }) => supplierName ?? []));
  return {
    findings,
    catalogue,
    fields,
    today,
    isTodayStated,
    rejections: rejections.map(({ key, label, labelPlace, rejection }) => ({
      key,
      label,
      labelPlace,
      why: rejection!,
    })),
    implied: [workingDays ?? [], isDated ? readingOf("today", today) : []].flat(),
    pairs,
    calendar: trial.calendar,
    schedule,
    tariffs,
    ownResults,
    unfilled: allOf(findings, "unfilled").filter(({ source }) => isOwn(source)),
    unused,
    overridden: inScope.filter(
      (each) => isOpen(each) && trial.pairs.has(each.key) && !isHint(each) && each.cells.length > 0,
    ),
    bidder,
    supplier: suppliers.size === 1 ? [...suppliers][0] : undefined,
    remarks,
  };
}
