class FormulaError extends Error {
  constructor(code, message) {
    super(`${code} ${message}`);
  }
}
globalThis.CustomFunctions = { Error: FormulaError, ErrorCode: { invalidValue: "#VALUE!" } };

export * as JELS from "../../src/functions/functions";

/** Shapes a list of ranges and values as Excel passes them: the first, then all the others. */
export function args(...values) {
  const [first, ...rest] = values.map((value) => (Array.isArray(value) ? value : [[value]]));
  return [first, rest];
}

export function withBlanksAs(blank, rows) {
  return rows.map((row) => row.map((cell) => cell ?? blank));
}
