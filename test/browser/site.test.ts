import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { expectUsable, press, useBrowser } from "../support/browser";
import { ROOT, workspace } from "../support/command";
import { grid } from "../support/sheets";

const { newPage, openPane, openPlayground } = useBrowser();
const { jels, path } = workspace();
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".xml": "application/xml" };
const CONTACT = "https://example.com/owner/repo";
const read = (file) => readFileSync(path(`site/${file}`), "utf8");
const missed = [];

/** Static files under a sub-path, and nothing at the root, as on Pages. */
const host = createServer((request, response) => {
  const [, name] = /^\/repo\/([^?]*)/.exec(request.url) ?? [];
  const file = path(`site/${name || "index.html"}`);
  if (name === undefined || !existsSync(file)) {
    missed.push(request.url);
    return response.writeHead(404).end();
  }
  response.writeHead(200, { "Content-Type": TYPES[extname(file)] ?? "application/octet-stream" });
  response.end(readFileSync(file));
});
let base;

beforeAll(async () => {
  await new Promise((resolve) => host.listen(0, "127.0.0.1", resolve));
  base = `http://127.0.0.1:${host.address().port}/repo/`;
  const [, step] = /run: node lib\/cli\.js (.*)/.exec(readFileSync(join(ROOT, ".github/workflows/pages.yml"), "utf8"));
  const variables = { SITE_URL: base.slice(0, -1), CONTACT, RUNNER_TEMP: path("") };
  const args = step.split(" ").map((word) => word.replaceAll('"', "").replace(/\$(\w+)/, (_, name) => variables[name]));
  expect(jels(...args)).toMatchObject({ status: 0, stderr: "" });
});
afterEach(() => expect(missed.splice(0)).toEqual([]));
afterAll(() => {
  host.closeAllConnections();
  host.close();
});

test("a planner goes from the playground to a manifest, whose pane solves", async () => {
  const playground = await openPlayground(base);
  expect(await press(playground, "Solve sheet")).toContain("Order 393 units");
  const [page] = await Promise.all([
    playground.waitForEvent("popup"),
    playground.getByRole("link", { name: "Add to Excel" }).click(),
  ]);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download manifest.xml" }).click(),
  ]);
  const manifest = readFileSync(await download.path(), "utf8");
  const addresses = [...manifest.matchAll(/DefaultValue="(http.*?)"/g)].map(([, address]) => address);
  expect(addresses).toEqual(expect.arrayContaining([`${base}taskpane.html`, `${base}help/support.html`]));
  expect(addresses.filter((address) => !existsSync(path(`site/${address.replace(base, "")}`)))).toEqual([]);

  // The privacy page promises this.
  const kept = () => Promise.all([document.cookie, localStorage.length, indexedDB.databases()]);
  expect(await playground.evaluate(kept)).toEqual(["", 0, []]);

  const pane = await openPane({ Inputs: grid("D | 1300\nK | 8\nh | 0.225") }, { base });
  expect(await press(pane, "Solve sheet")).toContain("Order 304 units");
});

test("each function's helpUrl shows Excel's own words for it, and a worked example", async () => {
  const page = await newPage();
  const { functions } = JSON.parse(read("functions.json"));
  expect(functions.length).toBeGreaterThanOrEqual(18);
  for (const { name, description, parameters, helpUrl } of functions) {
    expect(helpUrl).toBe(`${base}help/jels-${name.toLowerCase()}.html`);
    await page.goto(helpUrl);
    const text = await page.locator("main").innerText();
    for (const words of [description, ...parameters.map((each) => each.description)]) expect(text).toContain(words);
    expect(text).toMatch(new RegExp(`^JELS.${name}\\n.*=JELS.${name}\\(.*\\) gives`, "s"));
    expect(text).not.toMatch(/\bError\b|Check:|undefined/);
    expect(read("help/functions.html")).toContain(`href="${helpUrl.split("/").at(-1)}"`);
  }
  expect(read("help/jels-freight.html")).toContain("gives <strong>600</strong>");
});

test("every link and picture in the help leads to a file of the site, and to its heading", () => {
  const pages = readdirSync(path("site/help")).filter((name) => name.endsWith(".html"));
  const broken = pages.flatMap((name) =>
    [...read(`help/${name}`).matchAll(/(?:href|src)="([^"#]*)(?:#(.*?))?"/g)]
      .filter(([, file, anchor]) => {
        const target = `help/${file || name}`;
        return !existsSync(path(`site/${target}`)) || (anchor && !read(target).includes(`id="${anchor}"`));
      })
      .map(([link]) => `${name}: ${link}`),
  );
  expect(broken).toEqual([`support.html: href="${CONTACT}"`]);
});

test.each([
  ["install", "light"],
  ["support", "dark"],
  ["privacy", "light"],
  ["jels-orders", "dark"],
])("%s.html is usable in a narrow pane (%s)", async (name, colorScheme) => {
  const page = await newPage({ viewport: { width: 320, height: 760 }, colorScheme });
  await page.goto(`${base}help/${name}.html`);
  await expectUsable(page, `help-${name}`);
});
