import { mkdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { get } from "node:https";
import { generateCertificates } from "office-addin-dev-certs";
import { serve, workspace } from "../support/command";

const { jels, file, path } = workspace();
let server;
beforeAll(async () => (server = await serve()));
afterAll(() => server.stop());

/** Sends the path exactly as given, where a browser would tidy it first. */
function ask(target, method = "GET") {
  const { hostname, port } = new URL(server.url);
  return new Promise((resolve, reject) =>
    request({ hostname, port, path: target, method, agent: false }, (response) => resolve(response.resume()))
      .on("error", reject)
      .end(),
  );
}

test("it serves on loopback, with CORS on functions.json", async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await ask("/functions.json?v=1")).headers).toMatchObject({
    "access-control-allow-origin": "*",
    "content-type": expect.stringContaining("application/json"),
  });
  expect((await ask("/", "POST")).statusCode).toBe(405);
});

test("the manifest and each function's help point at the server itself", async () => {
  const { functions } = await (await fetch(`${server.url}functions.json`)).json();
  const { helpUrl } = functions.find(({ name }) => name === "Q");
  expect(helpUrl).toBe(`${server.url}help/jels-q.html`);
  expect(await (await fetch(helpUrl)).text()).toContain("<title>JELS.Q</title>");
  expect(await (await fetch(`${server.url}manifest.xml`)).text()).toContain(`"${server.url}taskpane.html"`);
});

test.each([
  "/../package.json",
  "/%2e%2e/package.json",
  "/..%2fpackage.json",
  "/..\\package.json",
  "/assets/../../lib/cli.js",
  "/%00",
  "/%zz",
  "/assets",
])("%s is not served", async (target) => {
  expect((await ask(target)).statusCode).toBe(404);
});

test("a port in use gets a message", () => {
  expect(jels("serve", "--port", new URL(server.url).port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("is in use"),
  });
});

test("site points the manifest at the address, and keeps out of a folder of other files", () => {
  for (const url of ["https://old.example.com", "https://example.com/r&d/jels/"]) {
    expect(jels("site", "--url", url, "--out", "site").status).toBe(0);
  }
  const manifest = readFileSync(path("site/manifest.xml"), "utf8");
  expect(manifest).toContain('"https://example.com/r&amp;d/jels/functions.json"');
  expect(manifest).toContain("<AppDomain>https://example.com</AppDomain>");
  expect(manifest).not.toContain("localhost");
  expect(JSON.parse(readFileSync(path("site/functions.json"), "utf8")).functions[0].helpUrl).toBe(
    "https://example.com/r&d/jels/help/jels-q.html",
  );
  mkdirSync(path("mine"));
  file("mine/index.html", "mine");
  expect(jels("site", "--url", "https://example.com", "--out", "mine").status).toBe(2);
});

test("the support page names the contact that was given, and no other", () => {
  const site = (...contact) => jels("site", "--url", "https://example.com", "--out", "site", ...contact);
  const support = () => readFileSync(path("site/help/support.html"), "utf8");
  site("--contact", "r&d@example.com");
  expect(support()).toContain('<a href="mailto:r&amp;d@example.com">r&amp;d@example.com</a>');
  site("--contact", 'https://example.com/"<b>$&');
  expect(support()).toContain('<a href="https://example.com/&quot;&lt;b&gt;$&amp;">');
  site();
  expect(support()).not.toMatch(/mailto:|https?:/);
  for (const contact of ["javascript:alert(1)", "the planning team", "example.com"]) {
    expect(site("--contact", contact)).toMatchObject({ status: 2, stderr: expect.stringContaining("--contact must") });
  }
});

test("with a certificate it serves over HTTPS, as sideloading needs", async () => {
  const [authority, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map(path);
  await generateCertificates(authority, cert, key);
  const secure = await serve("--cert", cert, "--key", key);
  const response = await new Promise((resolve, reject) =>
    get(`${secure.url}taskpane.html`, { ca: readFileSync(authority), family: 4, agent: false }, resolve).on(
      "error",
      reject,
    ),
  ).finally(secure.stop);
  expect(response.resume().statusCode).toBe(200);
});
