import { dayText } from "../cells";
import { groups, overlay } from "../data";
import { figure, type PriceLevel, priceLevels } from "../model";
import { applyExchange } from "./currencies";
import { planningDay } from "./durations";
import { Given } from "./given";
import { buildPrices, type Prices } from "./prices";
import { moneyPerUnit } from "./quantities";

/** The prices for orders from a day on. */
export interface LaterPrices {
  from: number;
  levels: PriceLevel[];
}

/** Beyond this, a New price is more likely a slip, or in another unit, than a rise. */
const MOST_TIMES = 3;

function scaled(levels: readonly PriceLevel[], factor: number, { discount }: Prices): PriceLevel[] {
  const breaks = levels.map(({ from, unitPrice }) => ({
    from,
    unitPrice: Number((unitPrice * factor).toPrecision(14)),
  }));
  return priceLevels(breaks, discount);
}

function announced(prices: Prices, given: Given): LaterPrices | undefined {
  if (!given.has("newPrice") || !given.require("newPrice", ["effectiveDate"])) return undefined;
  const net = (given.inputs.priceFactor ?? 1) * (1 - (given.value("supplierDiscount") ?? 0));
  const factor = (net * moneyPerUnit("newPrice", given)!) / prices.levels[0].unitPrice;
  if (!(factor < MOST_TIMES && factor > 1 / MOST_TIMES)) {
    const found =
      factor < Infinity
        ? `is ${figure(Number(factor.toPrecision(2)))} times the Unit price`
        : "has no Unit price to follow";
    return given.fault(`New price ${found}. Give both, in the same unit, or remove the New price.`, "newPrice");
  }
  return { from: given.value("effectiveDate")!, levels: scaled(prices.levels, factor, prices) };
}

/** What the dated rows of a price list come to. One that is faulty stops the item, as today's would. */
function listedLater(given: Given): LaterPrices[] {
  return (given.inputs.offer.later ?? []).flatMap(({ from, offer }) => {
    const layer = overlay(offer.defaults.shared, offer.own, offer.defaults.pairs);
    const then = new Given({ ...given.inputs, offer, layer });
    applyExchange(then);
    const levels = buildPrices(then)?.levels;
    const faults = [...(layer.trouble.get("unitPrice")?.faults ?? []), ...then.remarks.faults];
    if (given.remarks.faults.length === 0) given.remarks.faults.push(...faults);
    return levels && faults.length === 0 && levels[0].unitPrice > 0 ? { from, levels } : [];
  });
}

const DATED = groups("Prices");

/** Today's prices, with a New price that has come into force; and each change that is still to come. */
export function datedPricesOf(given: Given): (Prices & { later?: LaterPrices[] }) | undefined {
  const prices = buildPrices(given);
  if (!prices || given.isSilentOn(DATED)) return prices;
  const [today, change] = [planningDay(given.inputs.data), announced(prices, given)];
  const isInForce = change !== undefined && change.from <= today;
  if (isInForce) given.remarks.note(`The New price was used, since it has held from ${dayText(change.from)}.`);
  const levels = isInForce ? change.levels : prices.levels;
  const all = [...listedLater(given), ...(change && !isInForce ? [change] : [])].sort(
    (one, other) => one.from - other.from,
  );
  const later = all.filter((each, at) => JSON.stringify(each.levels) !== JSON.stringify(all[at - 1]?.levels ?? levels));
  return { ...prices, levels, later };
}
