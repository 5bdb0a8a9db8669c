import { type Question, quoted, Remarks } from "../cells";
import { currenciesOf, itemKey, type Offer, overlay } from "../data";
import { says } from "../language";
import { counted, finished, INPUTS, listed } from "../model";
import { unmatchedNotes } from "./inspect/unmatched";
import { loadItems } from "./load/items";
import { readRates } from "./load/rates";
import type { Dataset, ReadOptions } from "./mapping/dataset";
import type { Findings } from "./mapping/findings";
import { type Bidder, findBidders } from "./propose/bidders";
import { proposeMapping } from "./propose/propose";

function areTheyRivals(bidders: readonly Bidder[]): Question {
  const { label } = INPUTS.supplier;
  return {
    text: `${listed(bidders.map(({ name }) => quoted(name)))} were read as suppliers that quote for the same thing, and the cheapest was taken. Is that right?`,
    places: bidders.flatMap(({ doubt }) => doubt ?? []),
    choices: [
      { text: "Yes, take the cheapest", set: { [label]: "cheapest" } },
      ...bidders.slice(0, 6).map(({ name }) => ({ text: `Use ${quoted(name)}`, set: { [label]: name } })),
    ],
  };
}

/** For each item, its place among each bidder's items. A repeated code is matched in order. */
function matchItems(loaded: readonly Offer[][][]): (number | undefined)[][] {
  const places = new Map<string, (number | undefined)[]>();
  loaded.forEach((items, bidder) => {
    const seen = new Map<string, number>();
    for (let index = 0; index < items.length; index++) {
      const name = itemKey(items[index][0].name ?? "");
      const key = `${seen.set(name, (seen.get(name) ?? 0) + 1).get(name)} ${name}`;
      if (!places.has(key)) places.set(key, []);
      places.get(key)![bidder] = index;
    }
  });
  return [...places.values()];
}

function isPricedBy({ owns }: Bidder, { quote, own, defaults }: Offer): boolean {
  const layer = overlay(defaults.shared, own, defaults.pairs);
  const faults = [...(layer.trouble.get("unitPrice")?.faults ?? []), ...(quote?.remarks.faults ?? [])];
  const places = [quote?.breaks[0]?.place, layer.readings.get("unitPrice")?.place, ...faults.map(({ place }) => place)];
  return places.some((place) => place && owns(place));
}

/** Suppliers with columns or sheets of their own are loaded one at a time, and their offers put together. */
function rivalOffers(bidders: readonly Bidder[], loaded: readonly Offer[][][]): Offer[][] {
  const { shared, pairs } = loaded[0][0][0].defaults;
  const wanted = overlay(shared, pairs).readings.get("supplier")?.choice ?? "";
  const isPicked = ({ name }: Bidder): boolean => itemKey(name) === itemKey(wanted);
  const isDoubtful = !says(wanted, "cheapest") && !bidders.some(isPicked) && bidders.some(({ doubt }) => doubt);
  const asked = areTheyRivals(bidders);
  return matchItems(loaded).map((places) => {
    const offers = places.flatMap((place, at) =>
      place === undefined ? [] : [{ bidder: bidders[at], offer: loaded[at][place][0] }],
    );
    const quoting = offers.filter(({ bidder, offer }) => isPricedBy(bidder, offer));
    if (quoting.length === 0) return [{ ...offers[0].offer, supplier: undefined }];
    return quoting.map(({ bidder, offer }) => {
      const remarks = new Remarks();
      if (offer.remarks) remarks.include(offer.remarks);
      if (isDoubtful && quoting.length > 1) remarks.ask(asked);
      return { ...offer, remarks, isPicked: isPicked(bidder) };
    });
  });
}

/** The one reader behind formulas, pane, command and library: it proposes a mapping, and loads by it. */
export function* assembleInSteps(all: readonly Findings[], options: ReadOptions = {}): Generator<undefined, Dataset> {
  const bidders = findBidders(all, options);
  const mappings =
    bidders.length === 0
      ? [proposeMapping(all, options)]
      : bidders.map(({ findings, name }) => proposeMapping(findings, options, name));
  const loaded: Offer[][][] = [];
  for (const mapping of mappings) loaded.push(yield* loadItems(mapping));
  const [{ catalogue, unused, findings: own }] = mappings;
  const { leading, items, tooMany } = catalogue;
  const isRead = ({ sheet }: Findings): boolean =>
    mappings.some(({ findings }) => findings.some((found) => found.sheet === sheet));
  const offers = bidders.length === 0 ? loaded[0] : rivalOffers(bidders, loaded);
  const { rates, base } = readRates(mappings[0]);
  const made = items.length - loaded[0].length;
  const notes = [
    ...unmatchedNotes(catalogue),
    ...(made > 0
      ? [
          `${counted(made, "product")} with a bill of materials and no supplier ${made > 1 ? "are" : "is"} taken to be made, so only the components are planned.`,
        ]
      : []),
  ];
  return {
    items: offers,
    currencies: currenciesOf(offers.flat(), rates, base),
    scope:
      leading.length === 0
        ? "lone problem"
        : items.length === 1 && leading[0].grid.sheet.isArgument
          ? "excerpt"
          : "catalogue",
    today: mappings[0].today,
    stop: options.stop ?? tooMany,
    mappings,
    options,
    findings: bidders.length === 0 ? own : all.filter(isRead),
    notes: all.some(({ sheet }) => sheet.isArgument) ? [] : notes,
    unused,
  };
}

export function assemble(all: readonly Findings[], options: ReadOptions = {}): Dataset {
  return finished(assembleInSteps(all, options));
}
