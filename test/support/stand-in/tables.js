// Tables, and what becomes of a formula that names one of their columns.
(() => {
  const { standIn } = window;
  const { workbook, fail, Collection } = standIn;
  let lastId = 0;

  const endOf = (range) => range.RowIndex + range.RowCount;

  class Table {
    Id = `{table-${++lastId}}`;
    name = `Table${lastId}`;
    Style = "";
    ShowTotals = false;
    Sort = { Apply: ([{ key }]) => this.sortBy(key, this.range.ColumnCount) };
    Columns = Object.assign(new Collection(), { Add: (index, _values, name) => this.addColumn(index, name) });

    constructor(sheet, range) {
      Object.assign(this, { sheet, range });
      this.fitColumns();
    }
    get Name() {
      return this.name;
    }
    set Name(wanted) {
      if (!/^[A-Za-z_][\w.]*$/.test(wanted) || workbook.Tables.GetItemOrNullObject(wanted)) {
        fail("InvalidArgument", `Bad table name ${wanted}.`);
      }
      this.name = wanted;
    }
    GetRange() {
      return this.range;
    }
    ClearFilters() {
      this.isFiltered = false;
      this.showAll?.();
    }
    ConvertToRange() {
      for (const column of this.Columns.items) column.fixed = this.bodyOf(column);
      this.Delete();
      return this.range;
    }
    Resize(range) {
      standIn.need("1.13");
      if (
        range.RowIndex !== this.range.RowIndex ||
        range.ColumnIndex !== this.range.ColumnIndex ||
        range.RowCount < 2
      ) {
        fail("InvalidArgument", "The headings must stay where they are, above at least one row.");
      }
      this.range = range;
      this.fitColumns();
    }

    /** Upwards, moving the cells of this many columns. */
    sortBy(key, width) {
      const { RowIndex, ColumnIndex, RowCount } = this.range;
      const body = this.sheet.GetRangeByIndexes(RowIndex + 1, ColumnIndex, RowCount - 1, width);
      const { cells, formats } = this.sheet;
      const lines = body.map((row, column) => [cells[row][column], formats[row][column]]);
      lines.sort((one, other) => String(one[key][0].value).localeCompare(other[key][0].value));
      body.map((row, column, line, offset) => ([cells[row][column], formats[row][column]] = lines[line][offset]));
    }
    sized(height, width) {
      return this.sheet.GetRangeByIndexes(this.range.RowIndex, this.range.ColumnIndex, height, width);
    }
    bodyOf(column) {
      const { RowIndex, ColumnIndex, RowCount } = this.range;
      return this.sheet.GetRangeByIndexes(
        RowIndex + 1,
        ColumnIndex + this.Columns.items.indexOf(column),
        RowCount - 1,
        1,
      );
    }
    newColumn() {
      const indexOf = () => this.Columns.items.indexOf(column);
      const column = {
        Id: ++lastId,
        Name: "",
        Filter: {
          ApplyValuesFilter: (shown) => {
            this.isFiltered = true;
            this.showAll = this.range.filter(indexOf(), shown);
          },
        },
        Delete: () => {
          this.shift(indexOf(), 1);
          this.Columns.items.splice(indexOf(), 1);
        },
      };
      return column;
    }
    /** Removes and inserts cells in each of the table's rows, which moves all that is to their right. */
    shift(index, removed, ...added) {
      this.sheet.checkUnprotected();
      const { RowIndex, ColumnIndex, RowCount, ColumnCount } = this.range;
      for (let row = RowIndex; row < RowIndex + RowCount; row++) {
        for (const rows of [this.sheet.cells, this.sheet.formats]) {
          rows[row]?.splice(ColumnIndex + index, removed, ...added);
        }
      }
      this.range = this.sized(RowCount, ColumnCount + added.length - removed);
    }
    addColumn(index, name) {
      if (index > this.Columns.items.length) fail("InvalidArgument", "Index out of range.");
      const column = this.newColumn();
      this.shift(index, 0, undefined);
      this.Columns.items.splice(index, 0, column);
      this.sheet.cells[this.range.RowIndex][this.range.ColumnIndex + index] = { value: name };
      this.fitColumns();
      return column;
    }
    /** A column is called what its first cell says, and that is never empty, a number or another's name. */
    fitColumns() {
      const { RowIndex, ColumnIndex, ColumnCount } = this.range;
      const [cells, columns] = [(this.sheet.cells[RowIndex] ??= []), this.Columns.items];
      columns.splice(ColumnCount);
      for (let at = 0; at < ColumnCount; at++) {
        const typed = String(cells[ColumnIndex + at]?.value ?? `Column${at + 1}`);
        const isTaken = columns.slice(0, at).some(({ Name }) => Name.toLowerCase() === typed.toLowerCase());
        const value = isTaken ? `${typed}2` : typed;
        (columns[at] ??= this.newColumn()).Name = value;
        cells[ColumnIndex + at] = { value };
      }
    }
    /** Typing just below a table stretches it. That a write through the API does so too is the stricter guess. */
    onChanged(range) {
      if (range.overlaps(this.sized(1, this.range.ColumnCount))) this.fitColumns();
      const below = () =>
        this.sheet.GetRangeByIndexes(endOf(this.range), this.range.ColumnIndex, 1, this.range.ColumnCount);
      while (range.overlaps(below()) && below().Values[0].some((value) => value !== "")) {
        this.range = this.sized(this.range.RowCount + 1, this.range.ColumnCount);
      }
    }
  }

  standIn.addTable = (sheet, range, hasHeaders) => {
    if (!hasHeaders || sheet.Tables.items.some((table) => table.range.overlaps(range))) {
      fail("InvalidArgument", "A table cannot overlap another table.");
    }
    return sheet.Tables.keep(new Table(sheet, range));
  };

  /** Stands for `=SUM(Table[Heading])`: it follows that column, whatever it is later called, or its last cells. */
  standIn.sumOf = (tableName, heading) => {
    const table = workbook.Tables.GetItem(tableName);
    const column = table.Columns.GetItem(heading);
    return () => {
      if (!table.Columns.items.includes(column)) return "#REF!";
      const cells = (column.fixed ?? table.bodyOf(column)).Values.flat();
      return cells.reduce((sum, value) => sum + (typeof value === "number" ? value : 0), 0);
    };
  };
})();
