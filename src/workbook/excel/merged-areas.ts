import { type Area, parseArea, type Span } from "../../cells";
import { batch, rangeOf, supports } from "./batch";

/** Excel refuses to list more merged areas than this at once. */
const MOST_AREAS = 512;

async function listMerged(area: Area): Promise<Span[]> {
  try {
    return await batch(async (context) => {
      const merged = rangeOf(context, area).getMergedAreasOrNullObject().load("areaCount");
      await context.sync();
      if (merged.isNullObject) return [];
      const areas = rangeOf(context, area).getMergedAreasOrNullObject().areas.load("items/address");
      await context.sync();
      return areas.items.flatMap(({ address }) => parseArea(address) ?? []);
    });
  } catch (error) {
    if (area.height === 1 || area.height * area.width <= MOST_AREAS) throw error;
    // Excel lists an area where its first cell is, so the halves leave none out.
    const half = Math.ceil(area.height / 2);
    const upper = await listMerged({ ...area, height: half });
    return upper.concat(await listMerged({ ...area, top: area.top + half, height: area.height - half }));
  }
}

/** In an Excel that cannot list them, a merged cell counts for its first row only. */
export async function readMergedAreas(area: Area): Promise<Span[]> {
  return supports("1.13") ? listMerged(area).catch(() => []) : [];
}
