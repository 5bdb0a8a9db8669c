import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { escapeXml } from "../files";
import { SITE_FOLDER } from "./serve";
import { ADDRESSED_FILES, addressedTo } from "./site-address";
import { parseOptions, systemFailure, UsageError } from "./usage";

const SUPPORT_PAGE = "help/support.html";

function parseAddress(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isLocal = url?.protocol === "http:" && /^(localhost|127\.0\.0\.1|\[::1\])$/.test(url.hostname);
  if (!url || (url.protocol !== "https:" && !isLocal) || url.search || url.hash || url.username) {
    throw new UsageError(
      `--url must be the https address of a folder, such as https://example.com/jels, not "${text}".`,
    );
  }
  return new URL(url.origin + url.pathname.replace(/\/*$/, "/"));
}

/** The support page's line on where to turn, which only the site's publisher knows. */
function contactLine(text: string): string {
  const link = /^[^\s@:/]+@[^\s@:/]+$/.test(text) ? `mailto:${text}` : text;
  if (!/^(https:\/\/|mailto:)\S+$/i.test(link) || !URL.canParse(link)) {
    throw new UsageError(`--contact must be an https address or an email address, not "${text}".`);
  }
  const shown = escapeXml(link.replace(/^mailto:/i, ""));
  return `<p>This site's publisher is at <a href="${escapeXml(link)}">${shown}</a>.</p>`;
}

function checkFolder(folder: string): void {
  const manifest = join(folder, "manifest.xml");
  const isEarlierSite = existsSync(manifest) && readFileSync(manifest, "utf8").includes("JELS.Namespace");
  if (existsSync(folder) && readdirSync(folder).length > 0 && !isEarlierSite) {
    throw new UsageError(`${folder} already holds other files. Choose a new or empty folder.`);
  }
}

export function siteCommand(args: string[]): number {
  const { url, out, contact } = parseOptions({
    args,
    options: { url: { type: "string" }, out: { type: "string" }, contact: { type: "string" } },
  }).values;
  if (!url || !out) throw new UsageError("site needs --url URL and --out DIR.");
  const base = parseAddress(url);
  const publisher = contact ? contactLine(contact) : "";
  const built = (file: string): string => readFileSync(join(SITE_FOLDER, file), "utf8");
  try {
    checkFolder(out);
    cpSync(SITE_FOLDER, out, { recursive: true });
    for (const file of ADDRESSED_FILES) writeFileSync(join(out, file), addressedTo(base, file, built(file)));
    writeFileSync(
      join(out, SUPPORT_PAGE),
      built(SUPPORT_PAGE).replace("<!-- contact -->", () => publisher),
    );
  } catch (error) {
    throw error instanceof UsageError ? error : systemFailure(`write ${out}`, error);
  }
  process.stdout.write(
    `Wrote ${out}. Host it at ${base.href}, allow CORS on functions.json, and deploy its manifest.xml.\n`,
  );
  return 0;
}
