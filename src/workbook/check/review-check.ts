import { type Cell, plainValue, REVIEW_HEADINGS, type Sheet, type Value } from "../../cells";
import { planItems } from "../../planning";
import { decisionsIn } from "../decisions";
import { Job } from "../job";
import { reviewed } from "../review-sheets";
import { catalogueOf } from "./inputs";
import { replace } from "./sheet-checks";
import { type Check, ensure, shown, type Trial } from "./trial";

const { name, final, note } = REVIEW_HEADINGS;

/** Excel would make a number of the first code, and a formula of the note, if they were written as if typed. */
const CODES = ["00123", "Bolt", "Nut"];
const TYPED: Record<string, Value[]> = { "00123": [48, null], Bolt: [null, null], Nut: [0, "=ask Acme"] };

/** The rows of the review that the sheet holds, each with its place and its cells by heading. */
function linesOf({ rows }: Sheet): { row: number; code: string; under: (heading: string) => Cell }[] {
  const top = rows.findIndex((row) => row.includes(final));
  ensure(top >= 0, "The review has no headings.");
  return rows.slice(top + 1).map((cells, line) => {
    const under = (heading: string): Cell => cells[rows[top].indexOf(heading)];
    return { row: top + 1 + line, code: String(plainValue(under(name))), under };
  });
}

/** Solve sheet's own steps, taken one by one since the inputs and the review must share the scratch sheet. */
async function typedOnReview(trial: Trial): Promise<void> {
  const { workbook, host } = trial;
  const [headings, ...items] = catalogueOf(CODES);
  await trial.put([[...headings, "Unit price", "On hand"], ...items.map((row) => [...row, 5, 0])]);
  const first = await trial.solve(false);
  await host.wipe(workbook.sheet);
  const [{ block }] = reviewed(first)!.sheets;
  await trial.put(block);

  const before = linesOf(await trial.read());
  for (const { row, code } of before) {
    for (const [at, heading] of [final, note].entries()) {
      const cell = trial.area(row, block.rows[block.filter!.top].indexOf(heading));
      await workbook.write(cell, [[TYPED[code]?.[at] ?? null]], [[undefined]]);
    }
  }
  await host.sortTable(workbook.sheet);
  ensure(linesOf(await trial.read())[0].code !== before[0].code, "The review could not be sorted.");

  const dataset = { ...first.dataset, decisions: await decisionsIn(workbook, await workbook.overview(), new Job()) };
  const [again] = reviewed({ ...first, dataset, answers: [...planItems(dataset)] })!.sheets;
  await replace(trial, "review", again.block);
  const after = linesOf(await trial.read());
  for (const [code, typed] of Object.entries(TYPED)) {
    const line = after.find((each) => each.code === code);
    [final, note].forEach((heading, at) => {
      const cell = line?.under(heading);
      ensure(cell === typed[at], `${heading} of ${code} is ${shown(cell)}, not ${shown(typed[at])}.`);
    });
  }
}

export const REVIEW_CHECK: Check = { name: "What you type on the review stays with its item", run: typedOnReview };
