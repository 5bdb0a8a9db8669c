import { placeOf, Remarks } from "../../cells";
import { says, type Topic, topicOf } from "../../language";
import type { UnusedLabel } from "../mapping/findings";
import type { OwnResult } from "../mapping/mapping";
import type { SheetTable } from "../mapping/table";
import type { ItemRows } from "./item-rows";
import { readNumber } from "./read-number";

function isOwn(topic: Topic | OwnResult["what"] | undefined): topic is "eoq" | "reorder point" {
  return topic === "eoq" || topic === "reorder point";
}

/** A bare Min or Max may be anything, but the two together on a list of stock are the rule that it is ordered by. */
function minMaxIn(table: SheetTable): OwnResult[] {
  const open = table.header.cells.filter(({ isSettled, meaning }) => !isSettled && !meaning?.unit.period);
  const [least, most] = (["leastStock", "mostStock"] as const).map((words) =>
    open.find(({ text }) => says(text, words)),
  );
  if (!most || !(least ?? table.about("reorder point")[0]) || !table.gives("onHand")) return [];
  return (
    [
      ["minimum", least],
      ["maximum", most],
    ] as const
  ).flatMap(([what, cell]) =>
    cell ? { what, label: cell.label, labelPlace: placeOf(cell.labelPlace), table, column: cell.column } : [],
  );
}

/** A catalogue's are columns of its tables; a lone problem's are cells. */
export function ownResultsIn(unused: readonly UnusedLabel[], tables: readonly SheetTable[]): OwnResult[] {
  const cells = unused.flatMap(({ label, wording, labelPlace, value: cell }): OwnResult[] => {
    const what = topicOf(wording);
    return cell && isOwn(what) ? [{ what, label, labelPlace: placeOf(labelPlace), cell }] : [];
  });
  const columns = tables.flatMap((table) =>
    (table.log || table.kind === "groups" ? [] : table.columns.others).flatMap(
      ({ topic: what, label, labelPlace, column }): OwnResult[] =>
        isOwn(what) ? [{ what, label, labelPlace: placeOf(labelPlace), table, column }] : [],
    ),
  );
  return [...cells, ...columns, ...tables.flatMap((table) => (table.log ? [] : minMaxIn(table)))];
}

/** NaN where the item has none. */
export function ownValue({ what, cell, table, column }: OwnResult, item: ItemRows): number {
  const rows = cell ? [] : item.in(table!);
  // Several rows' rules may be meant to add up, or only repeat one.
  if (rows.length > 1 && !isOwn(what)) return NaN;
  const source = cell ?? (rows.length > 0 ? table!.grid.source(rows[0], column!) : undefined);
  const amount = source && readNumber(source, "", new Remarks());
  const isLegal = amount && !amount.isShare && (amount.value > 0 || (amount.value === 0 && what === "minimum"));
  return isLegal ? amount.value : NaN;
}
