import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { Book, DefinedName, Sheet } from "../cells/cell";
import { freeName } from "../cells/sheet-names";
import { checkFileSize, FileError } from "../files/file-error";
import { type OpenedFile, openFile } from "../files/open-file";
import { listed } from "../model/wording";
import { Failure, systemFailure, UsageError } from "./usage";

export interface Loaded extends Book {
  notes: string[];
  /** The first workbook among the files, which `--out` copies. */
  workbook?: { path: string; bytes: Uint8Array; sheets: readonly Sheet[] };
}

function open(path: string, wanted: (sheet: string) => boolean): OpenedFile & { bytes: Uint8Array } {
  try {
    checkFileSize(statSync(path).size);
    const bytes = readFileSync(path);
    return { ...openFile(basename(path), bytes, wanted), bytes };
  } catch (error) {
    if (error instanceof FileError) throw new Failure(`${path}: ${error.message}`);
    throw (error as NodeJS.ErrnoException).code ? systemFailure(`read ${path}`, error) : error;
  }
}

/** Reads several files as the sheets of one workbook. */
export function loadFiles(paths: readonly string[], only: readonly string[]): Loaded {
  const isAmong = (names: readonly string[], sheet: string): boolean => names.some((name) => name.toLowerCase() === sheet.toLowerCase());
  const sheets: Sheet[] = [];
  const names: DefinedName[] = [];
  const available: string[] = [];
  const loaded: Loaded = { sheets, names, notes: [] };
  for (const path of paths) {
    const file = open(path, (sheet) => only.length === 0 || isAmong(only, sheet) || isAmong(only, basename(path)));
    const renamed = new Map<string, string>();
    for (const sheet of file.sheets) {
      const taken = sheets.map(({ name }) => name);
      renamed.set(sheet.name, isAmong(taken, sheet.name) ? freeName(sheet.name, taken) : sheet.name);
      sheets.push({ ...sheet, name: renamed.get(sheet.name)! });
    }
    for (const name of file.names ?? []) names.push(name.area ? { ...name, area: { ...name.area, sheet: renamed.get(name.area.sheet) ?? "" } } : name);
    available.push(...file.sheetNames);
    loaded.notes.push(...file.notes);
    if (file.isWorkbook) loaded.workbook ??= { path, bytes: file.bytes, sheets: file.sheets };
  }
  const unknown = only.find((name) => !isAmong([...available, ...paths.map((path) => basename(path))], name));
  if (unknown) throw new UsageError(`There is no sheet "${unknown}". The sheets are ${listed(available.map((name) => `"${name}"`), 20)}.`);
  return loaded;
}
