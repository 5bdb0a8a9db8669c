import { useBrowser } from "../support/browser";
import { grid } from "../support/sheets";

const { openPane } = useBrowser();

/**
 * Runs in the page, since it presses buttons some hundreds of times. Each trial starts from the whole result for the
 * first inputs, and writes the result for the second with one call failing. The same few calls are repeated for every
 * range and sheet, so those failed are the first and the last of each batch, and the first of each name.
 */
async function failCalls({ inputs, buttons }) {
  const press = async (name) => {
    [...document.querySelectorAll("button")].find(({ textContent }) => textContent === name).click();
    do await new Promise((resolve) => setTimeout(resolve));
    while (document.querySelector("progress, .loading"));
  };
  const run = async (rows, callsLeft = Infinity) => {
    standIn.sheet("Inputs").cells = rows.map((row) => row.map((value) => (value === null ? undefined : { value })));
    for (const button of buttons.slice(0, -1)) await press(button);
    Object.assign(standIn, { callsLeft, batches: [] });
    await press(buttons.at(-1));
    const hasFailed = standIn.callsLeft < 0;
    standIn.callsLeft = Infinity;
    const ours = standIn.workbook.Worksheets.items.slice(1);
    // Solving marks the old report as out of date, which leaves it whole.
    const unmarked = (cell) =>
      typeof cell === "string" ? cell.replace(/(?<=^JELS report\. ).*(?=Write report)/, "") : cell;
    // The review also tells what came before it, so it is judged by its lines and their quantities.
    const linesOf = (rows) => {
      const headings = rows?.find((row) => row.includes("Suggested"));
      return (
        headings &&
        rows.slice(rows.indexOf(headings)).map((row) => [row[0], row[headings.indexOf("Suggested")], row.at(-1)])
      );
    };
    const valuesOf = (sheet) => {
      const rows = sheet.GetUsedRangeOrNullObject()?.Values.map((row) => row.map(unmarked));
      return sheet.Name === "JELS Review" ? linesOf(rows) : rows;
    };
    const chartOf = ({ Name, Top, Title, Series }) => [Name, Top, Title.Text, Series.items.map(({ x, y }) => [x, y])];
    return {
      hasFailed,
      cells: JSON.stringify(ours.map((sheet) => [sheet.Name, valuesOf(sheet)])),
      tables: JSON.stringify(standIn.workbook.Tables.items.map(({ Name, range }) => [Name, range.Address])),
      charts: ours.flatMap(({ Charts }) => Charts.items.map((chart) => JSON.stringify(chartOf(chart)))),
    };
  };
  // Otherwise the pane's look for changed inputs might take the failure that is meant for the button.
  standIn.reportChange = () => undefined;

  // Columns are only ever widened, so the calls are the same from the second round on.
  for (const rows of inputs) await run(rows);
  const [old, fresh] = [await run(inputs[0]), await run(inputs[1])];
  const names = standIn.batches.flat();
  const isEdge = standIn.batches.flatMap((batch) => batch.map((_, at) => at === 0 || at === batch.length - 1));
  const tried = [...names.entries()].filter(([index, name]) => isEdge[index] || names.indexOf(name) === index);
  const kept = { old: 0, new: 0 };
  const faults = [];
  let last = "no call";
  for (const [index, name] of tried) {
    if (JSON.stringify(await run(inputs[0])) !== JSON.stringify(old)) return { faults: [`${last}: left a trace`] };
    last = `call ${index}, ${name}`;
    const { hasFailed, cells, charts } = await run(inputs[1], index);
    const whole = [old, fresh].find((each) => each.cells === cells);
    if (!hasFailed) faults.push(`${last}: was never made`);
    else if (!whole) faults.push(`${last}: left neither result whole`);
    else if (charts.some((chart) => !whole.charts.includes(chart))) faults.push(`${last}: left a chart half drawn`);
    else kept[whole === old ? "old" : "new"]++;
  }
  return { faults, kept, sheets: JSON.parse(old.cells).map(([name]) => name) };
}

const ITEMS = "Item | Demand | Price | Ordering cost | Holding rate | On hand | Current order quantity";
const ITEM = "Ordering cost | 50\nHolding rate | 20%\nUnit price | 9";

test.each([
  {
    what: "a catalogue's sheets",
    inputs: [
      `${ITEMS}\nBolt | 900 | 2 | 50 | 20% | 0 | 99\nNut | 400 | 1 | 50 | 20% | 0 | 99`,
      `${ITEMS}\nBolt | 700 | 2 | 50 | 20% | 0 | 99\nNut | 300 | 1 | 50 | 20% | 0 | 99\nRivet | 500 | 3 | 50 | 20% | 0 | 99`,
    ],
    buttons: ["Solve sheet"],
    sheets: ["JELS Review", "JELS Orders", "JELS Plan", "JELS Summary", "JELS Levels", "JELS Savings"],
  },
  {
    what: "the report",
    inputs: [`Demand | 1200\n${ITEM}`, `Demand | 3000\n${ITEM}\nMinimum order | 500`],
    buttons: ["Solve sheet", "Write report"],
    sheets: ["JELS Report"],
  },
])(
  "whichever call fails in writing $what, the old or the new is there whole",
  async ({ inputs, buttons, sheets }) => {
    const page = await openPane({ Inputs: [] });
    const found = await page.evaluate(failCalls, { inputs: inputs.map(grid), buttons });
    expect(found).toMatchObject({ faults: [], sheets });
    expect(Math.min(found.kept.old, found.kept.new)).toBeGreaterThan(10);
  },
  400_000,
);
