/** A file that cannot be read, with the cause and the fix. */
export class FileError extends Error {}

const LARGEST_FILE = 100 * 1024 * 1024;
export const LARGEST_UNZIPPED = 500 * 1024 * 1024;

export function damaged(): FileError {
  return new FileError(
    "The file is damaged or is not an Excel workbook. Open it in Excel, save it as .xlsx, and try again.",
  );
}

const SAVE_AS_XLSX = 'choose File, Save As and the type "Excel Workbook (.xlsx)", and give JELS that copy.';

/** `kind` completes "The file is…". */
export function otherFormat(kind = "not an .xlsx workbook or a text table"): FileError {
  return new FileError(
    `The file is ${kind}. JELS reads .xlsx, .xlsm, .csv and .tsv files. Open it in Excel or LibreOffice, ${SAVE_AS_XLSX} Changing its name is not enough.`,
  );
}

/** A workbook with a password is kept in the same container as an .xls file. */
export function lockedOrOld(): FileError {
  return new FileError(
    `The file is encrypted (password-protected), or in the old .xls format. Open it in Excel or LibreOffice, remove any password, ${SAVE_AS_XLSX}`,
  );
}

export function checkFileSize(bytes: number): void {
  if (bytes > LARGEST_FILE) {
    throw new FileError("The file is over the limit of 100 MB. Split it, or save only the sheets with the inputs.");
  }
}

export function tooManyCells(): FileError {
  return new FileError(
    "The file spans more than the limit of 20 million cells. Split it, delete stray cells far from the data, or name the sheets to read.",
  );
}
