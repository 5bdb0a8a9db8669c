// Runs a TypeScript script, bundled as the product is, so that a benchmark times the code that ships.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import configs from "../webpack.config.js";

const [script, ...args] = process.argv.slice(2);
const output = { path: resolve("node_modules/.cache/jels"), filename: `${script.replace(/\W/g, "-")}.cjs` };
const config = { ...configs.find(({ name }) => name === "node"), entry: resolve(script), output, plugins: [] };
const stats = await promisify(webpack)(config);
if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
process.exitCode =
  spawnSync(process.execPath, [resolve(output.path, output.filename), ...args], { stdio: "inherit" }).status ?? 1;
