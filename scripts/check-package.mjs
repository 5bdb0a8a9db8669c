// Installs the package outside the checkout, from `npm pack` or with --git from the last commit, and uses it there.
import { equal, match } from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const checkout = resolve(".");
const folder = mkdtempSync(join(tmpdir(), "jels-package-"));
const run = (command, cwd = folder) =>
  execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

function install() {
  const packed = () => run(`npm pack --silent --pack-destination "${folder}"`, checkout).trim();
  const source = process.argv.includes("--git") ? `git+${pathToFileURL(checkout)}` : `./${packed()}`;
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  run(`npm install --no-audit --no-fund "${source}"`);
}

async function checkServe() {
  const server = spawn(process.execPath, ["node_modules/jels/lib/cli.js", "serve", "--port", "0"], { cwd: folder });
  try {
    const [url] = /http\S+/.exec(String(await once(server.stdout, "data")));
    for (const file of ["", "playground.js", "functions.json", "taskpane.html"]) {
      const [response] = await once(get(url + file), "response");
      equal(response.resume().statusCode, 200);
    }
  } finally {
    server.kill();
  }
}

function checkLibrary() {
  const program = `import { solve } from "jels";
    const quantity: number = solve({ demand: 1300, orderingCost: 8, holdingCost: 0.225 }).optimum.orderQuantity;
    // @ts-expect-error: the types are real
    const wrong: string = quantity;
    console.log(wrong);`;
  for (const file of ["program.mts", "program.cts"]) writeFileSync(join(folder, file), program);
  run(`node "${join(checkout, "node_modules/typescript/bin/tsc")}" --strict --module node16 program.mts program.cts`);
  for (const file of ["program.mjs", "program.cjs"]) match(run(`node ${file}`), /^304\.04/);
}

try {
  install();
  match(
    run("npx --no-install jels solve node_modules/jels/assets/examples/paper.xlsx"),
    /Order 393 units.*64,036\.92/s,
  );
  run("npx --no-install jels site --url https://example.com/jels --out site");
  match(readFileSync(join(folder, "site/manifest.xml"), "utf8"), /example\.com\/jels\/taskpane\.html/);
  await checkServe();
  checkLibrary();
  console.log("The installed package solves, serves, writes a site and imports with its types.");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
