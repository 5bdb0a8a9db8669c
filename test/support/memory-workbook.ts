/** The least that Solve sheet needs of a spreadsheet, for tests of what it writes and reads back. It keeps no looks. */
export class MemoryWorkbook {
  constructor(sheets) {
    this.sheets = new Map(Object.entries(structuredClone(sheets)));
    this.active = this.names[0];
  }

  get names() {
    return [...this.sheets.keys()];
  }

  /** From A1 to the last cell that holds something. */
  rows(name) {
    const all = Array.from(this.sheets.get(name), (row = []) => row);
    const isFilled = (cell) => (cell ?? null) !== null;
    const width = Math.max(0, ...all.map((row) => row.findLastIndex(isFilled) + 1));
    return all
      .slice(0, all.findLastIndex((row) => row.some(isFilled)) + 1)
      .map((row) => Array.from({ length: width }, (_, column) => row[column] ?? null));
  }

  /** The rows under the heading Item, by their headings. */
  table(name) {
    const rows = this.rows(name);
    const top = rows.findIndex((row) => row.includes("Item"));
    return rows.slice(top + 1).map((row) => Object.fromEntries(rows[top].map((heading, at) => [heading, row[at]])));
  }

  type(name, row, column, value) {
    (this.sheets.get(name)[row] ??= [])[column] = value;
  }

  /** Types on the first line of this item. */
  typeFor(name, item, heading, value) {
    const rows = this.rows(name);
    const headings = rows.find((row) => row.includes("Item"));
    const row = rows.findIndex((cells) => cells[headings.indexOf("Item")] === item);
    if (row < 0 || !headings.includes(heading)) throw new Error(`${name} has no ${heading} for ${item}.`);
    this.type(name, row, headings.indexOf(heading), value);
  }

  async overview() {
    const sheets = this.names.map((name) => {
      const rows = this.rows(name);
      const used =
        rows.length > 0 ? { sheet: name, top: 0, left: 0, height: rows.length, width: rows[0].length } : undefined;
      return { id: name, name, isProtected: false, used, firstCell: rows[0]?.[0] };
    });
    const active = sheets.find(({ name }) => name === this.active);
    return { sheets, active, names: [], canAddSheets: true, isReadOnly: false };
  }

  async read({ sheet, top, left, height, width }) {
    const rows = Array.from({ length: height }, (_, row) =>
      Array.from({ length: width }, (_, column) => this.sheets.get(sheet)[top + row]?.[left + column] ?? null),
    );
    return { rows, formulas: rows.map((row) => row.map(() => undefined)) };
  }

  async write({ sheet, top, left }, rows) {
    rows.forEach((values, row) => values.forEach((value, column) => this.type(sheet, top + row, left + column, value)));
  }

  async clear(area) {
    await this.write(area, Array(area.height).fill(Array(area.width).fill(null)));
  }

  async addSheet(name) {
    this.sheets.set(name, []);
  }

  async select({ sheet }) {
    this.active = sheet;
  }

  async mergedAreas() {
    return [];
  }

  async decorate() {}

  async loadSettings() {
    return this.settings;
  }

  async saveSettings(settings) {
    this.settings = settings;
  }
}
