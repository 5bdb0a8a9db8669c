import packageJson from "../../package.json";
import { inspectCommand } from "./inspect";
import { serveCommand } from "./serve";
import { siteCommand } from "./site";
import { solveCommand } from "./solve";
import { printable } from "./text-table";
import { Failure, HELP, systemFailure, UsageError } from "./usage";

const COMMANDS = new Map<string, (args: string[]) => number | Promise<number>>([
  ["solve", solveCommand],
  ["inspect", inspectCommand],
  ["serve", serveCommand],
  ["site", siteCommand],
]);

async function run(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  const wantsHelp = name === "help" || args.includes("--help") || args.includes("-h");
  if (wantsHelp || args.includes("--version") || args.includes("-v")) {
    process.stdout.write(wantsHelp ? HELP : `${packageJson.version}\n`);
    return 0;
  }
  const command = COMMANDS.get(name);
  if (!command) {
    throw new UsageError(
      name
        ? `"${name}" is not a command. Use solve, inspect, serve or site.`
        : "Give a command: solve, inspect, serve or site.",
    );
  }
  return command(rest);
}

function report(error: unknown): number {
  if (!(error instanceof UsageError || error instanceof Failure)) throw error;
  process.stderr.write(
    `jels: ${printable(error.message)}\n${error instanceof UsageError ? 'Run "jels --help" for usage.\n' : ""}`,
  );
  return error instanceof UsageError ? 2 : 1;
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exit(report(systemFailure("write the output", error)));
});

// With nowhere to tell of it, the exit code must do.
process.stderr.on("error", () => undefined);

void run(process.argv.slice(2))
  .catch(report)
  .then((code) => (process.exitCode = code));
