import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeXlsx } from "../../src/files/xlsx/write-xlsx";

export const ROOT = join(__dirname, "..", "..");
const COMMAND = join(ROOT, "lib", "cli.js");

/** A scratch folder for this test file, and the built command run inside it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), "jels-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const jels = (...args) =>
    spawnSync(process.execPath, ["--max-old-space-size=1500", COMMAND, ...args], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 2 ** 29,
      timeout: 100_000,
    });
  return {
    path,
    jels,
    json: (...args) => JSON.parse(jels("solve", ...args, "--json").stdout),
    file(name, content) {
      writeFileSync(path(name), content);
      return name;
    },
  };
}

export function xlsxOf(sheets) {
  return writeXlsx(
    undefined,
    Object.entries(sheets).map(([name, rows]) => ({
      name,
      block: { rows, stylings: [], columnWidths: rows[0].map(() => 12) },
    })),
  ).bytes;
}

/** `jels serve` on a free port. */
export async function serve(...args) {
  const server = spawn(process.execPath, [COMMAND, "serve", "--port", "0", ...args]);
  const [output] = await once(server.stdout, "data");
  return { url: /http\S+/.exec(String(output))[0], stop: () => server.kill() };
}
