import { createReadStream, readFileSync, realpathSync, statSync } from "node:fs";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative, sep } from "node:path";
import { pipeline, Readable } from "node:stream";
import { createGzip } from "node:zlib";
import { ADDRESSED_FILES, addressedTo } from "./site-address";
import { Failure, parseOptions, systemFailure, UsageError } from "./usage";

/** The built add-in and playground, beside the folder that holds the command itself. */
export const SITE_FOLDER = join(__dirname, "..", "dist");

const LOOPBACK = "127.0.0.1";
const USUAL_PORT = 3000;

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".png": "image/png",
};

/** The file that a request names, if it is one inside the folder. Links are followed before that is judged. */
function fileFor(url: string, root: string): string | undefined {
  try {
    const path = decodeURIComponent(url.replace(/[?#].*/s, ""));
    const file = realpathSync(join(root, path.endsWith("/") ? `${path}index.html` : path));
    return file.startsWith(root + sep) && statSync(file).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

function respond(request: IncomingMessage, response: ServerResponse, root: string, base: URL): void {
  if (request.method !== "GET" && request.method !== "HEAD") {
    return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
  }
  const file = fileFor(request.url ?? "/", root);
  if (!file) return void response.writeHead(404, { "Content-Type": CONTENT_TYPES[".txt"] }).end("Not found\n");
  const type = extname(file);
  const isPacked = type !== ".png" && /\bgzip\b/.test(String(request.headers["accept-encoding"]));
  response.writeHead(200, {
    ...(isPacked && { "Content-Encoding": "gzip" }),
    Vary: "Accept-Encoding",
    "Content-Type": CONTENT_TYPES[type] ?? "application/octet-stream",
    "X-Content-Type-Options": "nosniff",
    // Office drops ribbon icons that it may not cache, and fetches functions.json from its own origin.
    "Cache-Control": type === ".png" ? "max-age=3600" : "no-cache",
    "Access-Control-Allow-Origin": "*",
  });
  const name = relative(root, file);
  const content = ADDRESSED_FILES.includes(name)
    ? Readable.from([addressedTo(base, name, readFileSync(file, "utf8"))])
    : createReadStream(file);
  pipeline([content, ...(isPacked ? [createGzip({ level: 3 })] : []), response], () => undefined);
}

function listen(server: Server, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, LOOPBACK, () => resolve((server.address() as AddressInfo).port));
  });
}

/** The modules are loaded only now, since they would slow the start of every other command. */
async function makeServer(cert?: string, key?: string): Promise<Server> {
  if (!cert && !key) return (await import("node:http")).createServer();
  if (!cert || !key) throw new UsageError("--cert and --key go together.");
  try {
    return (await import("node:https")).createServer({ cert: readFileSync(cert), key: readFileSync(key) });
  } catch (error) {
    throw systemFailure("use the certificate", error);
  }
}

export async function serveCommand(args: string[]): Promise<number> {
  const { values } = parseOptions({
    args,
    options: { port: { type: "string" }, cert: { type: "string" }, key: { type: "string" } },
  });
  const wanted = Number(values.port ?? USUAL_PORT);
  if (!/^\d+$/.test(values.port ?? "0") || wanted > 65_535) {
    throw new UsageError("--port must be a whole number from 0 to 65535.");
  }
  const root = realpathSync(SITE_FOLDER);
  const server = await makeServer(values.cert, values.key);
  const port = await listen(server, wanted).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE") throw systemFailure(`listen on port ${wanted}`, error);
    if (values.port === undefined) return listen(server, 0);
    throw new Failure(`Port ${wanted} is in use. Stop the other program, or choose another with --port.`);
  });
  const address = values.cert ? `https://localhost:${port}/` : `http://${LOOPBACK}:${port}/`;
  server.on("request", (request, response) => respond(request, response, root, new URL(address)));
  process.stdout.write(`JELS playground: ${address}\nPress Ctrl+C to stop.\n`);
  return 0;
}
