// Calculates a formula that is one JELS call, when it is entered, by the add-in's own functions.js. Its arguments may
// be ranges, texts and numbers. It also knows the two formulas of Excel's own that Check this Excel enters.
// Nothing is recalculated when a cell changes.
(() => {
  const { standIn } = window;
  const ARGUMENT = /"(?:[^"]|"")*"|(?:'(?:[^']|'')+'|[^,\s])+/g;
  const RANGE = /^(?:'?(.+?)'?!)?\$?([A-Z]+)\$?(\d+)(?::\$?([A-Z]+)\$?(\d+))?$/;
  /** The runtime's numbers for the errors that carry a message. */
  const ERRORS = { 1: "#N/A", 7: "#VALUE!" };
  const columnOf = (letters) => [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;

  function sent(cell) {
    if (!cell) return standIn.emptyArgument;
    return cell.isError ? { type: "Error", basicType: "Error", basicValue: cell.value } : cell.value;
  }

  function matrixOf(text, home) {
    if (text[0] === '"') return [[text.slice(1, -1).replaceAll('""', '"')]];
    if (!RANGE.test(text)) return [[Number(text)]];
    const [, name, firstColumn, firstRow, lastColumn = firstColumn, lastRow = firstRow] = RANGE.exec(text);
    const sheet = name ? standIn.sheet(name.replaceAll("''", "'")) : home;
    const [top, left] = [firstRow - 1, columnOf(firstColumn)];
    return sheet
      .GetRangeByIndexes(top, left, lastRow - top, columnOf(lastColumn) + 1 - left)
      .map((row, column) => sent(sheet.cells[row]?.[column]));
  }

  function argumentsFor({ parameters }, matrices) {
    return parameters.map(({ repeating, dimensionality }, index) =>
      repeating ? matrices.slice(index) : dimensionality === "matrix" ? matrices[index] : matrices[index][0][0],
    );
  }

  function spill(sheet, top, left, values) {
    const anchor = sheet.cells[top][left];
    const [, ...others] = sheet
      .GetRangeByIndexes(top, left, values.length, values[0].length)
      .map((row, column, line, offset) => ({ row, column, cell: { value: values[line][offset] ?? 0 } }))
      .flat();
    if (others.some(({ row, column }) => sheet.cells[row]?.[column])) {
      anchor.value = "#SPILL!";
      return;
    }
    for (const { row, column, cell } of others) (sheet.cells[row] ??= [])[column] = cell;
    const unspill = () => others.forEach(({ row, column }) => delete sheet.cells[row][column]);
    Object.assign(anchor, { value: values[0][0], isError: false, unspill });
  }

  function ownFormula(cell, sheet) {
    const [, table, heading] = /^=SUM\((\w+)\[(.+)\]\)$/.exec(cell.formula) ?? [];
    if (table) return (cell.sum ??= standIn.sumOf(table, heading))();
    if (cell.formula !== "=YEAR(A1)*10000+MONTH(A1)*100+DAY(A1)") return undefined;
    const days = sheet.cells[0][0].value - (standIn.workbook.countsFrom1904 ? 24_107 : 25_569);
    return Number(new Date(days * 86_400_000).toISOString().slice(0, 10).replaceAll("-", ""));
  }

  Object.assign(standIn, {
    /** The entries of functions.json. */
    functions: [],
    /** Excel is reported to send null, "" or 0, by platform and version. */
    emptyArgument: null,
    async calculate(sheet, row, column) {
      const cell = sheet.cells[row][column];
      const value = ownFormula(cell, sheet);
      if (value !== undefined) Object.assign(cell, { value, isError: typeof value === "string" });
      const [, name, list] = /^=JELS\.(\w+)\((.*)\)$/.exec(cell.formula) ?? [];
      const metadata = standIn.functions.find((each) => each.name === name);
      if (!metadata) return;
      cell.value = "#BUSY!";
      const matrices = list.match(ARGUMENT).map((text) => matrixOf(text, sheet));
      const [isSuccess, values, code] = await standIn.callFunction(metadata.id, argumentsFor(metadata, matrices));
      if (sheet.cells[row][column] !== cell) return;
      if (isSuccess) spill(sheet, row, column, values);
      else cell.value = ERRORS[code] ?? "#VALUE!";
    },
  });
})();
