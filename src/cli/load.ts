import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { Book, Sheet } from "../cells";
import { checkFileSize, combineFiles, FileError, type OpenedFile, openFile } from "../files";
import { listed } from "../model";
import { Failure, systemFailure, UsageError } from "./usage";
import { NODE_ZLIB } from "./zlib";

export interface Loaded extends Book {
  notes: string[];
  /** The first workbook among the files, which `--out` copies. */
  workbook?: { path: string; bytes: Uint8Array; sheets: readonly Sheet[]; sheetNames: string[]; keptAnswers?: string };
  /** Only the sheets that `--sheet` names were read. */
  isNarrowed: boolean;
}

/** Read whatever --sheet says, or an order that was placed would be placed again. */
const KEEPS_DECISIONS = /^JELS (Review|Order log)\b/;

function open(path: string, wanted: (sheet: string) => boolean): OpenedFile & { bytes: Uint8Array } {
  try {
    checkFileSize(statSync(path).size);
    const bytes = readFileSync(path);
    return { ...openFile(basename(path), bytes, wanted, NODE_ZLIB), bytes };
  } catch (error) {
    if (error instanceof FileError) throw new Failure(`${path}: ${error.message}`);
    throw (error as NodeJS.ErrnoException).code ? systemFailure(`read ${path}`, error) : error;
  }
}

/** Reads several files as the sheets of one workbook. */
export function loadFiles(paths: readonly string[], only: readonly string[]): Loaded {
  const isAmong = (names: readonly string[], sheet: string): boolean =>
    names.some((name) => name.toLowerCase() === sheet.toLowerCase());
  const files = paths.map((path) => ({
    path,
    ...open(
      path,
      (sheet) =>
        only.length === 0 || isAmong(only, sheet) || isAmong(only, basename(path)) || KEEPS_DECISIONS.test(sheet),
    ),
  }));
  const available = files.flatMap(({ sheetNames }) => sheetNames);
  const unknown = only.find((name) => !isAmong([...available, ...paths.map((path) => basename(path))], name));
  if (unknown) {
    throw new UsageError(
      `There is no sheet "${unknown}". The sheets are ${listed(
        available.map((name) => `"${name}"`),
        20,
      )}.`,
    );
  }
  return {
    ...combineFiles(files),
    notes: files.flatMap(({ notes }) => notes),
    isNarrowed: only.length > 0,
    workbook: files.find(({ isWorkbook }) => isWorkbook),
  };
}
