// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
//   --rebuild     build even if nothing has changed
//   --installed   called by npm itself after installing, so do not install again
//   --tools       also install what the tests and the linter need, which is most of the packages
//   --browser     also make sure that there is a browser for the tests
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const has = (flag) => process.argv.includes(flag);

// Progress goes to standard error, since `npm pack --json` reads standard output.
function run(command, args, shell = false) {
  const { status } = spawnSync(command, args, { stdio: ["ignore", 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

/** Each list of bundles gets a process of its own, so that two cores share the work. */
async function bundle(...lists) {
  const webpack = ["node_modules/webpack/bin/webpack.js", "--stats", "errors-warnings"];
  const exits = lists.map((names) => {
    const args = [...webpack, ...names.flatMap((name) => ["--config-name", name])];
    return once(spawn(process.execPath, args, { stdio: ["ignore", 2, 2] }), "exit");
  });
  if ((await Promise.all(exits)).some(([status]) => status !== 0)) process.exit(1);
}

function fingerprint(paths) {
  const hash = createHash("sha1");
  const add = (path) => {
    if (statSync(path).isDirectory()) for (const name of readdirSync(path).sort()) add(join(path, name));
    else hash.update(path).update(readFileSync(path));
  };
  paths.filter(existsSync).forEach(add);
  return hash.digest("hex");
}

/** Does `work` unless `stamp` shows that it has been done for these very files. */
async function unlessCurrent(stamp, paths, isForced, work) {
  const wanted = fingerprint(paths);
  if (!isForced && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  rmSync(stamp, { force: true });
  await work();
  mkdirSync(join(stamp, ".."), { recursive: true });
  writeFileSync(stamp, wanted);
}

// `npm ci` starts afresh, so tools that are there already must be asked for again.
const wantsTools = has("--tools") || existsSync("node_modules/jest/package.json");
const isInstalled = existsSync(`node_modules/${wantsTools ? "jest" : "webpack"}/package.json`);
const installStamp = "node_modules/.cache/jels-installed";
// With no stamp but the packages in place, someone has run `npm ci` by hand.
const isInstalledByHand = isInstalled && (has("--installed") || !existsSync(installStamp));
await unlessCurrent(installStamp, ["package-lock.json"], !isInstalled, () => {
  if (isInstalledByHand) return;
  console.error("Installing dependencies…");
  // The flags undo settings that npm passes down from `npm install --global`, `--omit=dev` or `npm pack --dry-run`.
  const flags = "--include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false";
  run(`npm ci ${flags}${wantsTools ? "" : " --workspaces=false"}`, [], true);
});

const sources = [
  "src",
  "assets",
  "manifest.xml",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "webpack.config.js",
  "scripts/licence-notices.cjs",
];
await unlessCurrent(
  "node_modules/.cache/jels-built",
  sources,
  has("--rebuild") || !existsSync("dist") || !existsSync("lib"),
  async () => {
    console.error("Building…");
    for (const folder of ["dist", "lib"]) rmSync(folder, { recursive: true, force: true });
    await bundle(["add-in"], ["playground", "node"]);
    chmodSync("lib/cli.js", 0o755);
  },
);

// The manual has a stamp of its own, so that a change to it does not build the bundles again.
await unlessCurrent(
  "node_modules/.cache/jels-help",
  ["docs", "README.md", "scripts/site"],
  !existsSync("dist/help"),
  () => run(process.execPath, ["scripts/run-ts.mjs", "scripts/site/write-help.ts"]),
);

// Only a package needs the library's declarations, so `npm start` and `npm test` do not wait for them.
if ((has("--installed") || has("--rebuild")) && !existsSync("lib/types")) {
  const declarations =
    "src/index.ts --ignoreConfig --declaration --emitDeclarationOnly --noEmitOnError --strict --skipLibCheck --types node";
  const target = "--target es2022 --module esnext --moduleResolution bundler --rootDir src --outDir lib/types";
  run(process.execPath, ["node_modules/typescript/bin/tsc", ...`${declarations} ${target}`.split(" ")]);
}

if (has("--browser")) run(process.execPath, ["scripts/browser.cjs"]);
