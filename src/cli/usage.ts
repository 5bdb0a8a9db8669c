import { parseArgs, type ParseArgsConfig } from "node:util";

/** A wrong call: exit code 2. */
export class UsageError extends Error {}

/** Something that stopped the work, in words for the user: exit code 1. */
export class Failure extends Error {}

export const HELP = `JELS: how much to order, when, and at which price break.

Usage
  jels solve FILE... [options]       Solve .xlsx, .xlsm, .csv or .tsv files, as sheets of one workbook
  jels inspect FILE... [--json]      Show how they are read: tables, roles, columns, joins and skipped rows
  jels serve [--port N]              Serve the add-in and the playground on this machine (port 3000)
             [--cert F --key F]      ... over HTTPS, with this certificate
  jels site --url URL --out DIR      Write static files and a manifest for that address
            [--contact ADDRESS]      ... with this web or email address on its support page

Options for solve (--set, --map, --table, --mapping and --sheet also go with inspect)
  --set "name=value"        Add or override an input: --set "Discount=incremental", --set "Q=400"
  --map "label=meaning"     Say what one of your labels means: --map "Usage=Demand (per month)", --map "Cost=ignore"
  --table "Sheet!A1=role"   Say what the table at that cell holds: --table "PO!A1=purchase orders", "Old!A1=ignored"
  --mapping FILE            Read as this file says; start from what jels inspect --json prints
  --strict                  Exit with 1 while any question is open
  --sheet NAME              Read only this sheet; repeat for several
  --out FILE                Write .csv or .tsv, or a copy of the workbook with result sheets added
  --report                  Add the report sheet, with its charts, to the workbook that --out writes
  --no-levels-sheet         Leave JELS Levels, a catalogue's largest sheet, out of that workbook
  --force                   Let --out replace a file that JELS did not write (never an input)
  --json                    Print JSON instead of tables
  --plan                    The working list: whole units, only the columns that apply, and totals
  --orders                  What to order today, by supplier; with --out FILE.csv, the lines alone, to import
  --review                  What needs a decision, most money first, with the workbook's final quantities and notes
  --purchase-orders         Add a purchase order for each supplier, and their log, to the workbook that --out writes
  --placed                  Mark the orders in that log as placed, so that they count as on order
  --min-max                 New minimums and maximums beside the old; with --out FILE.csv, to import
  --forecast                The coming year's demand by period, with a low and a high figure; it needs no costs
  --schedule                The coming year's planned orders, projected stock, cash and actions
  --backtest                The last year of sales played under JELS, your current rule, your purchases and a plain rule
  --quotes                  Every supplier's quote, ranked, with the price at which it would win
  --levels                  For a catalogue, a row per item and price level
  --inputs                  Show how each input was read
  --costs                   Who pays what
  --compare                 Integrated, non-integrated, buyer alone and current plans, with the saving
  --sensitivity "name"      Vary an input by 50% and 75% either way, or "name=v1,v2,..." over your values;
                            with --levels, the whole level table for each value
  --simulate [--seed N]     Run the plan on random demand and on its history: promised beside achieved
  --drivers                 Rank the inputs by how much they move the cost
  --curve m|Q               Cost against deliveries or order quantity
  --item CODE               Solve only this item of a catalogue

  -h, --help                Show this help
  -v, --version             Show the version

Exit codes: 0 all solved, 1 faults in the input, 2 a wrong call.
`;

export function parseOptions<Config extends ParseArgsConfig>(config: Config): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, "."));
  }
}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or it is open in another program",
  EBUSY: "it is open in another program",
  ENOSPC: "the disk is full",
};

export function systemFailure(action: string, error: unknown): Failure {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new Failure(`Cannot ${action}: ${SYSTEM_ERRORS[code] ?? message}.`);
}
