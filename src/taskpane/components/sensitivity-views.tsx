import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { drivers, stepsIn, type Sweep, sweep, sweptKeys } from "../../analysis";
import { amountText } from "../../data";
import { sweepRequest } from "../../import";
import { meaningOf } from "../../language";
import { type InputKey, INPUTS } from "../../model";
import { baseReading, type Item } from "../../problems";
import { display, isBuyerAlone, sensitivityTable, splitValues, sweepLevelsTable, withSharedCost } from "../../reports";
import { Bars } from "../charts/bars";
import { DataTable, Notes, Section } from "./common";

export interface SweepChoice {
  key: InputKey;
  /** As typed; empty for the usual steps. */
  values: string;
}

const ON_SHARED_ORDER =
  "The shared order is planned again when its own cost or terms change. For any other input, its cycle stays.";

export function sweepFor(item: Item, { key, values }: SweepChoice): Sweep {
  if (!sweptKeys(item).includes(key)) return sweep(item, { key: "demand" });
  const steps = stepsIn(splitValues(values));
  return sweep(item, steps ? { key } : sweepRequest(meaningOf(key), splitValues(values)), steps);
}

export function Drivers({ item }: { item: Item }): VNode {
  const ranked = useMemo(() => drivers(item), [item]);
  const cost = item.problem?.objective === "joint" ? "total cost" : "cost with purchases";
  return (
    <>
      <Bars
        axisTitle={`Change in ${cost} a year`}
        series={["Input 50% lower", "Input 50% higher"]}
        isSigned
        bars={ranked.map(({ label, lower, higher }) => ({ label, values: [lower, higher] }))}
      />
      <p class="hint">
        The plan is optimised afresh each time. For a service target, the shortfall from 100% is what changes.
        {item.problem?.together && " For the shared order's own cost and terms, the change is that of all its items."}
      </p>
    </>
  );
}

export function SweepView({
  item,
  choice,
  onChoice,
}: {
  item: Item;
  choice: SweepChoice;
  onChoice: (choice: SweepChoice) => void;
}): VNode {
  const result = useMemo(() => sweepFor(item, choice), [item, choice]);
  const table = withSharedCost(sensitivityTable(result), (row) => result.trials[row].answer.solution);
  const levels = result.trials.flatMap(({ answer: { solution } }) =>
    (solution?.rows ?? [undefined]).map(() => solution),
  );
  const level = isBuyerAlone([result.base]) ? "Unit price" : "Level (j)";
  const cost = item.problem?.objective === "joint" ? "Total cost (ITC)" : "Buyer cost + purchases";
  const notes = result.trials.flatMap(({ value, answer }) =>
    answer.faults.map(({ message }) => `At ${display(value, table.columns[0].format)}: ${message}`),
  );
  return (
    <>
      <div class="row">
        <label class="field">
          Input
          <select
            value={result.key}
            onChange={(event) => onChoice({ key: event.currentTarget.value as InputKey, values: "" })}
          >
            {sweptKeys(item).map((key) => (
              <option key={key} value={key}>
                {INPUTS[key].label}
              </option>
            ))}
          </select>
        </label>
        <label class="field">
          Values to try
          <input
            type="text"
            value={choice.values}
            placeholder="±50%, ±75%"
            onChange={(event) => onChoice({ key: result.key, values: event.currentTarget.value })}
          />
        </label>
      </div>
      <p class="hint">
        Now {amountText(baseReading(item, result.key)!)}. Type steps such as ±20%, or values parted by semicolons, and
        press Enter.
      </p>
      <DataTable table={table} columns={["Value", level, "Order quantity (Q)", cost, "Saving %"]} />
      <Notes
        notes={[
          ...(table.marked?.length ? ["Highlighted: the best price level changes."] : []),
          ...(item.problem?.supplier ? ["Saving is against the non-integrated plan."] : []),
          ...(item.problem?.together ? [ON_SHARED_ORDER] : []),
          ...notes,
        ]}
      />
      <Section title="Every level for each value" isOpen={result.key === "truckCapacity"}>
        <DataTable
          table={withSharedCost(sweepLevelsTable(result), (row) => levels[row])}
          columns={["Value", level, "Order quantity (Q)", cost, ...(result.key === "truckCapacity" ? ["Truck"] : [])]}
        />
      </Section>
    </>
  );
}
