import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { isUntouchedPackage } from "../files";
import { systemFailure, UsageError } from "./usage";

export type OutputFormat = "csv" | "tsv" | "xlsx" | "xlsm";

/** The first headings of each table that `--out` writes as text. */
const OUR_TEXT =
  /^\ufeffItem[,\t]Description[,\t]Location[,\t](Old minimum[,\t]New minimum|Supplier[,\t]Action[,\t]On hand)[,\t]|^\ufeffItem[,\t]Location[,\t]Start[,\t]Forecast[,\t]Low[,\t]High[,\t]Why\s|^\ufeffSupplier[,\t]Item[,\t]Description[,\t]Location[,\t]Order now[,\t]Unit price[,\t]Order value\s|^\ufeff(Item[,\t])?Rank[,\t]Supplier[,\t]Unit price[,\t]Order quantity \(Q\)|^\ufeff(Item[,\t])?((Description[,\t])?(Location[,\t])?(Supplier[,\t])?Order quantity[,\t].*Yearly cost|((Plan|Value)[,\t])?(Level \(j\)[,\t]From|Demand from[,\t]Policy|Component[,\t]Paid by|Input[,\t](Value[,\t]Unit[,\t]Source|Half lower)|(Deliveries \(m\)|Order quantity \(Q\))[,\t]Level 0))/;

function isOurs(path: string): boolean {
  const head = Buffer.alloc(200);
  const file = openSync(path, "r");
  const length = readSync(file, head);
  closeSync(file);
  return length === 0 || isUntouchedPackage(head) || OUR_TEXT.test(head.toString());
}

/** Checked before any work is done, so that a long run does not end in a refusal. */
export function checkOutput(path: string, inputs: readonly string[], force: boolean): OutputFormat {
  const format = extname(path).slice(1).toLowerCase();
  const stats = (file: string): ReturnType<typeof statSync> => {
    try {
      return statSync(file, { bigint: true });
    } catch {
      return undefined;
    }
  };
  const existing = stats(path);
  // Comparing the files themselves sees through links and differences of case.
  if (existing && inputs.map(stats).some((input) => input?.ino === existing.ino && input.dev === existing.dev)) {
    throw new UsageError(`--out ${path} is one of the inputs, which JELS never overwrites. Choose another name.`);
  }
  if (!/^(csv|tsv|xlsx|xlsm)$/.test(format)) throw new UsageError("--out must end in .csv, .tsv, .xlsx or .xlsm.");
  if (existing && !existing.isFile()) throw new UsageError(`--out ${path} is not a file. Choose another name.`);
  if (existing && !force && !isOurs(path)) {
    throw new UsageError(
      `${path} already exists and is not as JELS wrote it. Choose another name, or add --force to replace it.`,
    );
  }
  return format as OutputFormat;
}

/** The file appears whole or not at all. One that is replaced keeps its permissions, and a link to it stays a link. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const isReplaced = existsSync(path);
  const target = isReplaced ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  let file: number | undefined;
  try {
    const mode = isReplaced ? statSync(target).mode & 0o777 : undefined;
    file = openSync(temporary, "wx", mode);
    try {
      // The umask has narrowed it.
      if (mode !== undefined) fchmodSync(file, mode);
      writeFileSync(file, content);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, target);
  } catch (error) {
    if (file !== undefined) rmSync(temporary, { force: true });
    throw systemFailure(`write ${path}`, error);
  }
}
