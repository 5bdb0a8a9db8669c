import type { Dataset } from "../import";
import { finished, nextTurn, SLICE_MS } from "../model";
import { readArguments } from "./arguments";

/** Bad input, to be shown as #VALUE! with this message. */
export class FormulaError extends Error {}

export type Spill = (string | number)[][];

/** A formula's work, which may be paused at any yield. */
export type Calculation<Result = Spill> = Generator<unknown, Result>;

type Formula = (dataset: Dataset) => Calculation;

/** Excel leaves a formula on #BUSY! if its result is over 5 MB. */
const MOST_BYTES = 5 * 2 ** 20;

function bytesOf(text: string): number {
  // Each character beyond ASCII takes up to three.
  return text.length + 2 * (text.match(/[^ -~]/g)?.length ?? 0);
}

function* withinSize(rows: Spill): Calculation {
  // One row cannot come near it, and most formulas give one cell.
  if (rows.length === 1) return rows;
  let bytes = 0;
  for (const [done, row] of rows.entries()) {
    bytes += bytesOf(JSON.stringify(row)) + 1;
    if (bytes > MOST_BYTES) {
      const [all, fitting] = [rows.length, done].map((count) => count.toLocaleString("en-US"));
      throw new FormulaError(
        `The result is too large for a formula: it has ${all} rows, and Excel takes about ${fitting} of them. Use the JELS pane, or pass fewer items.`,
      );
    }
    yield;
  }
  return rows;
}

function* calculate(inputs: unknown, more: unknown, formula: Formula): Calculation {
  const dataset = yield* readArguments(inputs, more);
  yield;
  return yield* withinSize(yield* formula(dataset));
}

/** Excel shows a message only with its own error type. */
function refusal(error: unknown): CustomFunctions.Error {
  const message = error instanceof FormulaError ? error.message : `JELS failed unexpectedly: ${String(error)}`;
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

/** The result, if it comes within one slice of time. */
function slice(calculation: Calculation): Spill | undefined {
  const end = Date.now() + SLICE_MS;
  do {
    const { done, value } = calculation.next();
    if (done) return value;
  } while (Date.now() < end);
  return undefined;
}

async function inSlices(calculation: Calculation, invocation: CustomFunctions.CancelableInvocation): Promise<Spill> {
  let isWanted = true;
  invocation.onCanceled = (): void => void (isWanted = false);
  try {
    for (;;) {
      await nextTurn();
      if (!isWanted) throw new FormulaError("The calculation was cancelled.");
      const result = slice(calculation);
      if (result) return result;
    }
  } catch (error) {
    throw refusal(error);
  }
}

/**
 * Runs a formula on its inputs, and refuses a result that Excel could not take. Quick work is answered at once. Longer work returns a
 * promise and goes on in slices, since Excel restarts an add-in that is silent for five seconds, and it ends if Excel
 * no longer wants the answer. A caller that passes no invocation, as the playground does, always gets the result itself.
 */
export function evaluate(
  inputs: unknown,
  more: unknown,
  invocation: CustomFunctions.CancelableInvocation | undefined,
  formula: Formula,
): Spill {
  const calculation = calculate(inputs, more, formula);
  try {
    if (!invocation) return finished(calculation);
    // Excel takes either, but the metadata generator accepts only one type.
    return slice(calculation) ?? (inSlices(calculation, invocation) as unknown as Spill);
  } catch (error) {
    throw refusal(error);
  }
}
