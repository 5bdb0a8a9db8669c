import type { Dataset } from "../import";
import { givenFor } from "../problems";
import { type GivenValue, inputNamed, valuesFor } from "./answers";
import type { Situation } from "./choices";
import type { SheetInfo } from "./workbook";

/** The sheets that list the items or give their demand. Any other, such as one of settings, may serve several plans. */
export function definingSheets({ mappings }: Dataset): string[] {
  return mappings.flatMap(({ catalogue, fields }) => [
    ...catalogue.leading.map(({ area }) => area.sheet),
    ...fields
      .flatMap(({ key, sources }) => (key === "demand" ? sources : []))
      .flatMap(({ binding: { table, cells } }) => table?.area.sheet ?? cells[0]?.sheet ?? []),
  ]);
}

/** The values from the pane that hold for one plan, whichever of its sheets is in front. */
export interface PlanValues {
  values: GivenValue[];
  /** The ids of the sheets that they belong to. The first takes new answers. */
  planSheets: string[];
}

/** For a dataset that was read with the front sheet's own values, from it and these other sheets. */
export function planValues(
  { settings, source }: Situation,
  others: readonly SheetInfo[],
  dataset: Dataset,
): PlanValues {
  const sheets = [source, ...others];
  const hasTypedDemand = ({ id }: SheetInfo): boolean =>
    valuesFor(settings, id).some(({ label }) => inputNamed(label) === "demand");
  const defining = definingSheets(dataset).flatMap((name) => sheets.filter((sheet) => sheet.name === name));
  const owners = defining.length > 0 ? defining : sheets.filter(hasTypedDemand).slice(0, 1);
  const values = valuesFor(settings, source.id);
  const add = (each: GivenValue): void => {
    if (!values.some(({ label }) => inputNamed(label) === inputNamed(each.label))) values.push(each);
  };
  for (const { id } of owners) valuesFor(settings, id).forEach(add);
  // What was answered for a supporting sheet, before the plan was known or by an earlier release, only fills gaps.
  const { layer, offer } = givenFor(dataset, 0, 0).inputs;
  for (const each of others.flatMap(({ id }) => valuesFor(settings, id))) {
    const key = inputNamed(each.label);
    if (key && !layer.readings.has(key) && !offer.defaults.expected.includes(key)) add(each);
  }
  return { values, planSheets: [...new Set([...owners, source].map(({ id }) => id))] };
}
