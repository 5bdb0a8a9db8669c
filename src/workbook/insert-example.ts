import type { Example } from "../reports";
import type { Job } from "./job";
import { onNewSheet } from "./placement";
import { changeChoices } from "./settings";
import type { Workbook } from "./workbook";
import { writeAll } from "./write-all";
import { reveal } from "./write-asked";

/** Puts an example on new sheets, which are read together and apart from the user's own inputs. */
export async function insertExample(
  workbook: Workbook,
  sheets: readonly Pick<Example, "sheet" | "block">[],
  job: Job,
): Promise<{ names: string[]; notes: string[] }> {
  const overview = await workbook.overview();
  const placements = sheets.map(({ sheet, block }) => onNewSheet(block, sheet, overview));
  await writeAll(workbook, placements, job);
  const names = placements.map(({ area }) => area.sheet);
  const added = (await workbook.overview()).sheets.filter(({ name }) => names.includes(name));
  for (const { id } of added) {
    const others = added.filter((other) => other.id !== id).map((other) => [other.id, true]);
    await changeChoices(workbook, id, {
      standsAlone: true,
      ...(others.length > 0 && { otherSheets: Object.fromEntries(others) }),
    });
  }
  await reveal(workbook, placements[0].area);
  return { names, notes: placements.flatMap(({ note }) => note ?? []) };
}
