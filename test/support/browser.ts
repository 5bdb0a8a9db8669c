import { readFileSync } from "node:fs";
import { join } from "node:path";
import { source as axeSource } from "axe-core";
import { chromium } from "playwright-core";
import { findBrowser } from "../../scripts/browser.cjs";
import { ROOT, serve } from "./command";

const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const NO_NETWORK = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";

/** The stand-in for Excel as one script, with any further files from its folder. */
export function standInScript(...extras) {
  const parts = ["workbook.js", "tables.js", "host.js", "calculation.js", ...extras].map((file) =>
    readFileSync(join(__dirname, "stand-in", file), "utf8"),
  );
  const metadata = readFileSync(join(ROOT, "dist/functions.json"), "utf8");
  return [...parts, `standIn.functions = ${metadata}.functions;`].join("\n");
}

/** The production bundles in a real browser. A test fails if its page throws, or asks for anything off this machine. */
export function useBrowser() {
  let browser, server, problems;
  beforeAll(async () => {
    [browser, server] = await Promise.all([
      chromium.launch({ executablePath: findBrowser(), args: [NO_NETWORK] }),
      serve(),
    ]);
  });
  beforeEach(() => (problems = []));
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(problems).toEqual([]);
  });
  afterAll(async () => {
    server.stop();
    await browser.close();
  });

  async function newPage(options) {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
    await page.route(
      (url) => url.hostname !== "127.0.0.1",
      (route) => {
        const url = route.request().url();
        if (url.startsWith(OFFICE_CDN)) {
          // The CDN ignores case, and the package's files are in lower case.
          const file = url.slice(OFFICE_CDN.length).toLowerCase();
          return route.fulfill({ path: join(ROOT, "node_modules/@microsoft/office-js/dist", file) });
        }
        problems.push(`asked for ${url}`);
        return route.abort();
      },
    );
    return page;
  }

  /** The pane at 320 px, under the real office.js, over a stand-in workbook with these sheets. */
  async function openPane(sheets, { colorScheme = "light", base = server.url, extras = [] } = {}) {
    const page = await newPage({ viewport: { width: 320, height: 760 }, colorScheme });
    await page.addInitScript(standInScript(...extras));
    await page.goto(`${base}taskpane.html`);
    await page.evaluate((json) => standIn.load(JSON.parse(json)), JSON.stringify(sheets));
    await page.getByRole("button", { name: "Solve sheet" }).waitFor();
    return page;
  }

  async function openPlayground(base = server.url) {
    const page = await newPage({ viewport: { width: 1360, height: 720 } });
    await page.goto(base);
    await page.getByRole("button", { name: "Solve sheet" }).waitFor();
    return page;
  }

  /** Takes what has gone wrong so far, for a test that expects it. */
  const takeProblems = () => problems.splice(0);

  return { newPage, openPane, openPlayground, takeProblems };
}

export async function settled(page) {
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 20)));
  await page.locator("progress").waitFor({ state: "detached" });
  await page.locator(".loading").first().waitFor({ state: "detached" });
  return page.locator("#pane").innerText();
}

/** Presses a button, waits for the work to end, and returns all that the pane then says. */
export async function press(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  return settled(page);
}

export async function openSheetChoices(page) {
  await press(page, "Data");
  await page.getByText("Sheets and destination", { exact: true }).click();
}

/** A stand-in sheet's values from A1, with null for an empty cell. */
export async function cellsOf(page, name) {
  const json = await page.evaluate(
    (sheet) =>
      JSON.stringify(
        Array.from(standIn.sheet(sheet).cells, (row) =>
          Array.from(row ?? [], (cell) => cell?.formula ?? cell?.value ?? null),
        ),
      ),
    name,
  );
  return JSON.parse(json);
}

/** The table whose headings include `heading`, wherever it is on the sheet. */
export function tableIn(cells, heading = "Level (j)") {
  const top = cells.findIndex((row) => row.includes(heading));
  const left = cells[top].indexOf(heading);
  const end = cells.findIndex((row, index) => index > top && (row[left] ?? null) === null);
  return cells.slice(top, end < 0 ? undefined : end).map((row) => row.slice(left));
}

/** With JELS_SCREENSHOTS set to a folder, each view is also saved there to be looked at. */
export async function expectUsable(page, name) {
  await page.locator(".loading").first().waitFor({ state: "detached" });
  if (process.env.JELS_SCREENSHOTS) {
    await page.screenshot({ path: `${process.env.JELS_SCREENSHOTS}/${name}.png`, fullPage: true });
  }
  await page.evaluate(axeSource);
  const violations = await page.evaluate(async () =>
    (await axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
  );
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect({ name, violations, width }).toEqual({ name, violations: [], width: 320 });
}
