import { type Book, freeName, type Sheet } from "../cells";
import { parseCsv } from "./csv";
import { decodeText } from "./decode";
import { checkFileSize, FileError, lockedOrOld, otherFormat } from "./file-error";
import { readXlsx } from "./xlsx/read-xlsx";
import type { Zlib } from "./xlsx/zlib";

export interface OpenedFile extends Book {
  /** Every sheet in the file, read or not. */
  sheetNames: string[];
  isWorkbook: boolean;
  notes: string[];
  /** What was answered in the playground, as settings whose sheets go by name. */
  keptAnswers?: string;
}

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** Goes by what the file holds rather than by its name, since exports are often misnamed. */
export function openFile(
  fileName: string,
  bytes: Uint8Array,
  wanted: (sheet: string) => boolean = () => true,
  zlib?: Zlib,
): OpenedFile {
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw new FileError("The file is empty.");
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) throw lockedOrOld();
  if (startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]) || /\.xls[xm]$/i.test(fileName)) {
    return { ...readXlsx(bytes, wanted, zlib), isWorkbook: true, notes: [] };
  }
  if (/\.(xlsb|f?ods|numbers|pdf|docx?)$/i.test(fileName)) throw otherFormat();

  const name = fileName.replace(/\.[^.]*$/, "") || fileName;
  if (!wanted(name)) return { sheets: [], sheetNames: [name], isWorkbook: false, notes: [] };
  const { text, guess } = decodeText(bytes);
  // Many an ERP's .xls export is a text table, which can be read. Others are a web page, XML, SYLK or older binary formats.
  if (/\.xls$/i.test(fileName) && /^\s*(<[?!a-z]|MIME-Version:|ID;P)|\0/i.test(text)) throw otherFormat();
  const notes = guess
    ? [
        `${fileName} is not valid UTF-8, so its encoding was guessed to be ${guess}. If names or symbols look wrong, save it as "CSV UTF-8".`,
      ]
    : [];
  return { sheets: [parseCsv(text, name)], sheetNames: [name], isWorkbook: false, notes };
}

/** Several files as the sheets of one workbook. A sheet whose name is taken gets a number. */
export function combineFiles(files: readonly OpenedFile[]): Required<Book> {
  const sheets: Sheet[] = [];
  const names = files.flatMap((file) => {
    const renamed = new Map<string, string>();
    for (const sheet of file.sheets) {
      renamed.set(
        sheet.name,
        freeName(
          sheet.name,
          sheets.map(({ name }) => name),
        ),
      );
      sheets.push({ ...sheet, name: renamed.get(sheet.name)! });
    }
    return (file.names ?? []).flatMap((name) => {
      const sheet = name.area && renamed.get(name.area.sheet);
      return !name.area ? [name] : sheet ? [{ ...name, area: { ...name.area, sheet } }] : [];
    });
  });
  return { sheets, names };
}
