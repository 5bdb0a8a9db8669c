import type { Argument } from "./built-functions";
import { EXAMPLE_SHEETS, type Rows, USUAL_ARGUMENTS } from "./example-sheets";
import type { FunctionHelp } from "./function-help";

const MOST_ROWS = 12;

const letter = (column: number): string => String.fromCharCode(65 + column);

function shown(cell: string | number): string {
  if (typeof cell !== "number") return cell.replace(/[|<*_`]/g, "\\$&");
  return cell.toLocaleString("en-US", { maximumFractionDigits: Math.abs(cell) < 1 ? 3 : 2 });
}

function table([headings, ...rows]: Rows): string {
  const line = (cells: (string | number)[]): string => `| ${cells.map(shown).join(" | ")} |`;
  return [line(headings), line(headings.map(() => "---")), ...rows.map(line)].join("\n");
}

function sheetTable(name: string): string {
  const rows = EXAMPLE_SHEETS[name];
  return table([[name, ...rows[0].map((_, column) => letter(column))], ...rows.map((row, top) => [top + 1, ...row])]);
}

function resultText(rows: Rows): string {
  if (rows.length === 1 && rows[0].length === 1) return `gives **${shown(rows[0][0])}**.`;
  const first = rows.slice(0, MOST_ROWS + 1);
  const filled = [...rows[0].keys()].filter((column) => first.slice(1).some((row) => row[column] !== ""));
  const cuts = [
    rows.length > first.length && `the first ${MOST_ROWS} of its ${rows.length - 1} rows`,
    filled.length < rows[0].length && "without its empty columns",
  ].filter(Boolean);
  const cells = first.map((row) => filled.map((column) => row[column]));
  return `gives this${cuts.length > 0 ? ` (${cuts.join(", ")})` : ""}:\n\n${table(cells)}`;
}

async function example(help: FunctionHelp, run: (id: string, values: Argument[]) => Promise<Rows>): Promise<string> {
  const words = (help.example?.replace(/^=[\w.]+\(|\)$/g, "") ?? USUAL_ARGUMENTS).match(/"[^"]*"|[^\s,]+/g)!;
  const sheets = words.filter((word) => word in EXAMPLE_SHEETS);
  const typed = words.map((word) => {
    const rows = EXAMPLE_SHEETS[word];
    return rows ? `${word}!A1:${letter(rows[0].length - 1)}${rows.length}` : word;
  });
  const formula = `=JELS.${help.name}(${typed.join(", ")})`;
  const result = await run(
    help.id,
    words.map((word) => EXAMPLE_SHEETS[word] ?? JSON.parse(word)),
  ).catch((error: Error) => console.error(`${formula} failed, so its help page has no example. ${error.message}`));
  // The add-in is of use without it, so the build goes on, and the site's test fails.
  if (!result) return "";
  return [
    "## Example",
    sheets.length > 1 ? "With these sheets," : "With this sheet,",
    ...sheets.map(sheetTable),
    `\`${formula}\` ${resultText(result)}`,
  ].join("\n\n");
}

/** A function's help page, in Markdown. */
export async function functionPage(
  help: FunctionHelp,
  run: (id: string, values: Argument[]) => Promise<Rows>,
): Promise<string> {
  const { name, description, remarks, parameters } = help;
  return [
    `# JELS.${name}`,
    description,
    remarks,
    await example(help, run),
    "## Arguments",
    `\`=JELS.${name}(${parameters.map((each) => each.name).join(", ")}, …)\``,
    table([["Argument", "What to give"], ...parameters.map((each) => [each.name, each.description])]),
    "See also [ranges and pairs](functions.md), [every input](inputs.md), [the result columns](functions.md#result-columns) " +
      "and [errors](functions.md#errors).",
  ].join("\n\n");
}
