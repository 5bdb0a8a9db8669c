import { boundaryAfter, timelineOf } from "../data";
import { type Given, givenFor, stockToday } from "../problems";
import { lotPrice, mostHeld, Needs } from "../schedule";
import { amended, type Member } from "./member";

function lastSaleOf({ inputs }: Given): number | undefined {
  const series = inputs.layer.readings.get("demand")?.series;
  if (series?.ends === undefined || series.isForecast) return undefined;
  const sold = timelineOf(series);
  let last = sold.length - 1;
  while (last >= 0 && !(sold[last] > 0)) last--;
  return last < 0 ? undefined : boundaryAfter(series.ends, last + 1 - sold.length, series.period) - 1;
}

/** Where there is no demand, all the stock is excess. */
function spareOf({ item: { given }, answer: { line, isIdle } }: Member): number | undefined {
  if (isIdle) {
    const { position, parts } =
      stockToday(givenFor(given.inputs.data, given.inputs.index, given.inputs.allotment.offer)) ?? {};
    return parts && position! - parts.onOrder;
  }
  const supply = line?.supply;
  if (!supply) return undefined;
  return supply.stock > line.point! ? supply.stock - mostHeld(new Needs(supply)) : 0;
}

export function withExcess(member: Member): Member {
  const spare = spareOf(member);
  if (spare === undefined) return member;
  const {
    item: { given },
    answer: { solution },
  } = member;
  const quantity = Math.max(0, Math.floor(spare + 1e-9));
  const price = solution ? lotPrice(solution) : given.value("unitPrice");
  const lastSale = quantity > 0 ? lastSaleOf(given) : undefined;
  return amended(member, { excess: { quantity, value: price ? price * quantity : undefined, lastSale } });
}
