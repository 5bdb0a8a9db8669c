/** A grid drawn with | between cells. Plain numbers become numbers, as Excel would make them; `'` keeps text. */
export function grid(text) {
  const lines = text
    .replace(/^\n/, "")
    .split("\n")
    .map((line) => line.split("|").map((cell) => cell.trim()));
  const width = Math.max(...lines.map((line) => line.length));
  const toCell = (cell = "") =>
    cell === "" ? null : cell[0] === "'" ? cell.slice(1) : /^-?(0|[1-9]\d*)(\.\d+)?$/.test(cell) ? Number(cell) : cell;
  return lines.map((line) => Array.from({ length: width }, (_, column) => toCell(line[column])));
}

export function sheetsOf(...texts) {
  return texts.map((text, index) => ({
    name: `Sheet${index + 1}`,
    rows: typeof text === "string" ? grid(text) : text,
  }));
}

export function flip(rows) {
  return rows[0].map((_, column) => rows.map((row) => row[column]));
}

export function toCsv(rows, delimiter = ",") {
  const field = (cell) =>
    String(cell ?? "").includes(delimiter) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : (cell ?? "");
  return rows.map((row) => row.map(field).join(delimiter)).join("\r\n");
}

/** A spilled table as one object a row. */
export function byHeading([headings, ...rows]) {
  return rows.map((row) => Object.fromEntries(headings.map((heading, column) => [heading, row[column]])));
}

export function near(value, tolerance) {
  return {
    asymmetricMatch: (actual) => Math.abs((actual ?? 0) - value) <= tolerance,
    toAsymmetricMatcher: () => `${value} ± ${tolerance}`,
  };
}

/** Matches a result against [j, Q, R, k, m, ITC, purchases]. */
export function plan([level, quantity, point, factor, deliveries, total, purchases]) {
  const costs = { totalCost: near(total, 0.02), purchases: near(purchases, 0.02) };
  return {
    level,
    orderQuantity: near(quantity, 0.01),
    reorderPoint: near(point, 0.01),
    safetyFactor: near(factor, 0.01),
    deliveries,
    ...costs,
  };
}

/** An item table with a price list keyed by item. */
export function catalogue(count) {
  const codes = ["00123", "1-2", "=BOLT"];
  const items = [["Item", "Annual demand", "Demand std dev (per week)", "Lead time (days)"]];
  const prices = [["Item", "From", "Price"]];
  for (let index = 0; index < count; index++) {
    const code = codes[index] ?? `SKU-${index}`;
    const price = 5 + (index % 90);
    items.push([code, 500 + ((index * 37) % 40_000), 3 + (index % 50), 7 + (index % 40)]);
    prices.push([code, 0, price], [code, 300, price - 0.25], [code, 1500, price - 0.5]);
  }
  return { Items: items, Prices: prices, Settings: grid("Ordering cost | 70\nHolding rate | 25%\nBackorder cost | 9") };
}
