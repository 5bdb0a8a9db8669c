import type { MinMax } from "../analysis";
import { counted } from "../model";
import type { Column, Table } from "./table";

const COLUMNS: Column[] = [
  ...["Item", "Description", "Location"].map((heading): Column => ({ heading, format: "text" })),
  ...["Old minimum", "New minimum", "Old maximum", "New maximum"].map((heading): Column => ({
    heading,
    format: "general",
  })),
];

/** For an ERP to import, so its columns never change. */
export function minMaxTable(rules: readonly MinMax[], items: number): Table {
  const rows = rules.map(({ name, description, location, oldMinimum, minimum, oldMaximum, maximum }) =>
    [name, description, location, oldMinimum, minimum, oldMaximum, maximum].map((value) => value ?? null),
  );
  const left = items - rules.length;
  const leftOut = left > 0 ? ` Left out: ${counted(left, "item")} with no plan, or too little history.` : "";
  return { title: `Minimums and maximums for the weeks ahead.${leftOut}`, columns: COLUMNS, rows };
}
