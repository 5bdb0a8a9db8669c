import { plainValue, textHash } from "../cells";
import { givesAny, placeKey } from "../data";
import { type Dataset, usersCells } from "../import";
import type { Answer } from "../planning";

// Sums of hashes, so that the order of sheets and rows in memory does not matter.

const known = new WeakMap<Dataset, number>();

/** Changes with any cell that was read, and with the user's answers. The date counts only where there is stock. */
export function inputsHash(dataset: Dataset): number {
  if (known.has(dataset)) return known.get(dataset)!;
  const { findings, options, today } = dataset;
  const said = [
    ...(options.pairs ?? []),
    ...Object.entries(options.renames ?? {}),
    ...(options.tables ?? []),
    ...(options.constants ?? []).map(({ source }) => source.cell),
    givesAny(dataset, new Set(["onHand"])) ? today : 0,
  ];
  let sum = said.reduce<number>((total, each) => (total + textHash(JSON.stringify(each))) >>> 0, 0);
  for (const { sheet } of findings) {
    for (const { row, column, cell } of usersCells(sheet)) {
      sum = (sum + textHash(`${row},${column},${plainValue(cell)}`)) >>> 0;
    }
  }
  return known.set(dataset, sum).get(dataset)!;
}

/** Changes with a final quantity, and with an order that is marked as placed. */
export function decisionsHash(answers: readonly Answer[]): number {
  return answers.reduce((sum, answer) => {
    const { final, parts, quantity } = answer.line ?? {};
    const isDecided = final !== undefined || parts?.logged?.some(({ toCome }) => toCome > 0);
    return isDecided ? (sum + textHash(`${placeKey(answer)},${quantity},${parts!.onOrder}`)) >>> 0 : sum;
  }, 0);
}
