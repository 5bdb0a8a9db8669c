import { Remarks } from "../cells";
import { checkLegal, fromFirst, isDeliberate, type Reading, readingOf, Readings, standardValue } from "../data";
import { INPUT_KEYS, type InputKey, INPUTS, type Problem } from "../model";
import { yearAhead } from "./ahead";
import { buildProblem } from "./build-problem";
import { isRateCalledCost } from "./holding";
import type { Item } from "./item";

/**
 * The input as the item has it. With price breaks, Unit price is the first level's, and moves all the others. With a
 * forecast, Demand is the coming year's, and moves every period.
 */
export function baseReading({ given, problem, ahead }: Item, key: InputKey): Reading | undefined {
  if (key === "demand" && ahead) return yearAhead(ahead, given);
  const price = key === "unitPrice" && given.inputs.offer.quote ? problem?.levels[0].unitPrice : undefined;
  return price ? readingOf(key, price) : given.reading(key) && given.inputs.layer.readings.get(key);
}

/** "Ordering cost" also finds a Setup cost that stands in for it, and "Holding cost" one given as a rate. */
export function keyInUse({ given }: Item, key: InputKey): InputKey {
  if (key === "holdingCost" && !given.has(key) && isRateCalledCost(given)) return "holdingRate";
  return key === "orderingCost" && !given.reading(key) && given.has("setupCost") ? "setupCost" : key;
}

/** The numeric inputs that the item uses, and so that are worth varying. */
export function variableKeys(item: Item): InputKey[] {
  return INPUT_KEYS.filter(
    (key) =>
      !item.given.reading(key)?.choice &&
      INPUTS[key].kind !== "date" &&
      !/^(current|fixed)/.test(key) &&
      (baseReading(item, key)?.value ?? 0) !== 0,
  );
}

/** The item with one input changed, or removed, and checked afresh. */
export function varied(item: Item, key: InputKey, reading: Reading | undefined): Item {
  const { inputs } = item.given;
  const remarks = new Remarks();
  const readings = new Readings(inputs.layer.readings);
  const scalesPrices = key === "unitPrice" && inputs.offer.quote && reading;
  if (reading && !reading.choice) checkLegal(reading, remarks);
  const scalesForecast = key === "demand" && item.ahead && reading;
  if (!reading) readings.delete(key);
  else if (!scalesPrices && !scalesForecast) {
    readings.set({
      ...reading,
      provenance: {
        ...reading.provenance,
        authority: isDeliberate(reading) ? "deliberate" : "found",
        doubts: undefined,
      },
      unit: key === "holdingCost" ? { count: "unit", ...reading.unit } : reading.unit,
    });
  }
  const priceFactor = scalesPrices ? reading.value / baseReading(item, key)!.value : undefined;
  const yearly = (each: Reading): number => standardValue(each, item.given.calendar);
  const demandFactor = scalesForecast ? yearly(reading) / yearly(baseReading(item, key)!) : inputs.demandFactor;
  const { problem, onCycle, given, ahead } = buildProblem({
    ...inputs,
    layer: { ...inputs.layer, readings },
    priceFactor,
    demandFactor,
  });
  if (remarks.faults.length === 0) remarks.include(given.remarks);
  return {
    name: item.name,
    location: item.location,
    supplier: item.supplier,
    problem: remarks.faults.length === 0 ? problem : undefined,
    onCycle,
    faults: remarks.faults,
    notes: [],
    questions: [],
    given,
    ahead,
  };
}

/** The item as it would have been read with only the first periods of its history. */
export function onFirstPeriods(item: Item, count: number): Problem | undefined {
  const { inputs } = item.given;
  const readings = new Readings(inputs.layer.readings);
  for (const key of ["demand", "demandDeviation"] as const) {
    const reading = readings.get(key);
    const earlier = reading && fromFirst(count, reading);
    if (reading && !earlier) return undefined;
    if (earlier) readings.set(earlier);
  }
  return buildProblem({ ...inputs, layer: { ...inputs.layer, readings } }).problem;
}
