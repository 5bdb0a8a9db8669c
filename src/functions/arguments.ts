import { type Cell, type Fault, quoted } from "../cells";
import {
  assembleInSteps,
  type Dataset,
  isBlankKind,
  kindOf,
  NUMBER,
  type Pair,
  parseMeaning,
  sizeFault,
  TEXT,
} from "../import";
import { namesAPeriod } from "../language";
import { mapInSteps } from "../model";
import { type Matrix, scanRange, toCell } from "./ranges";

/** Excel sends every argument as a matrix. Other hosts may send a bare value, and an omitted argument is null. */
export function toMatrix(argument: unknown): Matrix {
  return Array.isArray(argument) ? argument.map((row) => (Array.isArray(row) ? row : [row])) : [[argument]];
}

function isSingle(matrix: Matrix): boolean {
  return matrix.length === 1 && matrix[0].length === 1;
}

export function singleCell(argument: unknown): Cell {
  return toCell(toMatrix(argument)[0]?.[0]);
}

function isHeadingRow(matrix: Matrix): boolean {
  const cells = matrix.length === 1 ? matrix[0].map(toCell) : [];
  const numbers = cells.filter((cell) => kindOf(cell, true) === NUMBER && !namesAPeriod(cell)).length;
  return (
    kindOf(cells[0] ?? null) === TEXT &&
    (numbers === 0 || (cells.length > 2 && kindOf(cells[1]) === TEXT) || numbers > 1)
  );
}

/** The name of the pair that says what a label means: "Map", "Usage=Demand (per month)". */
const MAP = /^\s*map\s*$/i;

/** Sorts a call's arguments into ranges and "name", value pairs, and reads them. */
export function* readArguments(first: unknown, rest: unknown): Generator<undefined, Dataset> {
  const matrices = [first, ...(Array.isArray(rest) ? rest : [])].map(toMatrix);
  const ranges: Matrix[] = [];
  const pairs: Pair[] = [];
  const meanings: [string, string][] = [];
  let fault: Fault | undefined;
  for (let index = 0; index < matrices.length; index++) {
    const matrix = matrices[index];
    const next: Matrix | undefined = matrices[index + 1];
    const single = isSingle(matrix) ? toCell(matrix[0][0]) : undefined;
    if (single === undefined) {
      const joins = next !== undefined && next[0]?.length === matrix[0]?.length && isHeadingRow(matrix);
      ranges.push(joins ? [...matrix, ...matrices[++index]] : matrix);
    } else if (typeof single !== "string" || single.trim() === "") {
      if (single) {
        fault ??= {
          message: `Argument ${index + 1} of the inputs is a value with no name. Put a name such as "Demand" before it, or pass a range.`,
        };
      }
    } else if (!next) {
      fault ??= { message: `${quoted(single)} has no value after it. Inputs go in pairs, such as "Demand", 1300.` };
    } else if (MAP.test(single)) {
      const said = matrices[++index]
        .flat()
        .map(toCell)
        .filter((cell) => !isBlankKind(kindOf(cell, true)));
      for (const meaning of said.map((cell) => parseMeaning(String(cell)))) {
        if (typeof meaning === "string") fault ??= { message: `"Map" ${meaning}` };
        else meanings.push(meaning);
      }
    } else if (isSingle(matrices[++index])) pairs.push([single, toCell(next[0][0])]);
    else if (next[0]?.length === 1) ranges.push([[single], ...next]);
    else {
      fault ??= {
        message: `${quoted(single)} is followed by a range several columns wide. Give it one cell, or one column.`,
      };
    }
  }
  fault ??= sizeFault(ranges.reduce((cells, range) => cells + range.length * (range[0]?.length ?? 0), 0));
  const findings = yield* mapInSteps(fault ? [] : ranges, (range, index) => scanRange(range, index, meanings));
  return yield* assembleInSteps(findings, {
    pairs,
    renames: Object.fromEntries(meanings),
    stop: fault,
  });
}
