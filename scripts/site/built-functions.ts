import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import type { Rows } from "./example-sheets";

export interface Metadata {
  functions: { id: string; helpUrl?: string; parameters: { dimensionality?: string; repeating?: boolean }[] }[];
}

export type Argument = Rows | string | number;

/** Calls the built functions.js as Excel would, so that a help page shows what the add-in really gives. */
export function builtFunctions({ functions }: Metadata): (id: string, values: Argument[]) => Promise<Rows> {
  const implementations = new Map<string, (...values: unknown[]) => Rows | Promise<Rows>>();
  const CustomFunctions = {
    associate: implementations.set.bind(implementations),
    ErrorCode: {},
    Error: class extends Error {
      constructor(_code: string, message: string) {
        super(message);
      }
    },
  };
  Object.assign(globalThis, { CustomFunctions });
  runInThisContext(readFileSync("dist/functions.js", "utf8"));

  const matrix = (value: Argument): Rows => (Array.isArray(value) ? value : [[value]]);
  return async (id, values) => {
    const { parameters } = functions.find((each) => each.id === id)!;
    const shaped = parameters.map(({ dimensionality, repeating }, index) =>
      repeating ? values.slice(index).map(matrix) : dimensionality === "matrix" ? matrix(values[index]) : values[index],
    );
    return implementations.get(id)!(...shaped);
  };
}
