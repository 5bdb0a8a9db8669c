// Writes dist/help: the manual and a page for each function, at which functions.json then points.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { builtFunctions, type Metadata } from "./built-functions";
import { functionHelp, signature } from "./function-help";
import { functionPage } from "./function-page";
import { htmlPage } from "./html-page";

const FOLDER = "dist/help";
/** `jels site` and `jels serve` put their own address in its place. */
const ADDRESS = "https://localhost:3000/help/";
const MANIFEST_BUTTON = '<a class="button" href="../manifest.xml" download>Download manifest.xml</a>';

const read = (path: string): string => readFileSync(path, "utf8");

function contents(): string {
  const tables = read("README.md").match(/(^\|.*\n)+/gm)!;
  return `# The JELS manual\n\n${tables.find((table) => table.includes("(docs/install.md)"))}`;
}

async function writeHelp(): Promise<void> {
  const pages = new Map([["index.html", contents()]]);
  for (const file of readdirSync("docs").filter((name) => name.endsWith(".md"))) {
    pages.set(file.replace(/md$/, "html"), read(`docs/${file}`).replace("<!-- manifest -->", MANIFEST_BUTTON));
  }

  const metadata = JSON.parse(read("dist/functions.json")) as Metadata;
  const run = builtFunctions(metadata);
  for (const help of functionHelp()) {
    const file = `jels-${help.name.toLowerCase()}.html`;
    pages.set(file, await functionPage(help, run));
    metadata.functions.find(({ id }) => id === help.id)!.helpUrl = ADDRESS + file;
    const row = `\`${signature(help)}\``;
    pages.set("functions.html", pages.get("functions.html")!.replace(`| ${row}`, `| [${row}](${file})`));
  }

  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [file, text] of pages) writeFileSync(`${FOLDER}/${file}`, htmlPage(file, text));
  cpSync("docs/images", `${FOLDER}/images`, { recursive: true });
  cpSync("scripts/site/help.css", `${FOLDER}/help.css`);
  writeFileSync("dist/functions.json", JSON.stringify(metadata, null, 2));
}

void writeHelp();
