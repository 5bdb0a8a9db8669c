// A strict stand-in for Excel's object model, run in the page. It refuses what it does not implement, and where
// Excel is known to convert, refuse or misplace something, so does it. It is not Excel.
(() => {
  const fail = (Code, Message) => {
    throw { Code, Message };
  };
  const letters = (column) =>
    (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
  const sameName = (one, other) => one.toLowerCase() === other.toLowerCase();
  const need = (version) => window.standIn.excelApi < version && fail("ApiNotFound", `This needs ExcelApi ${version}.`);
  let lastId = 0;

  /** What Excel makes of a value set through the API: the same as if it had been typed. */
  function asTyped(value, format) {
    if (value === "") return undefined;
    if (typeof value !== "string" || format === "@") return { value };
    if (value[0] === "'") return { value: value.slice(1) };
    if (/^=#[A-Z/]+[!?]?$/.test(value)) return { formula: value, value: value.slice(1), isError: true };
    if (/^[=+-]/.test(value) && Number.isNaN(Number(value))) return { formula: value, value: "#NAME?", isError: true };
    if (/^\d+-\d+(-\d+)?$/.test(value)) return { value: 46024 };
    if (/^(true|false)$/i.test(value)) return { value: value.toLowerCase() === "true" };
    return { value: value.trim() === "" || Number.isNaN(Number(value)) ? value : Number(value) };
  }

  class Collection {
    constructor(items = []) {
      this.items = items;
    }
    GetItemOrNullObject(key) {
      return this.items.find((item) => item.Id === key || sameName(item.Name ?? item.Key ?? "", String(key))) ?? null;
    }
    GetItem(key) {
      return this.GetItemOrNullObject(key) ?? fail("ItemNotFound", `There is no ${key}.`);
    }
    _GetItem(key) {
      return this.GetItem(key);
    }
    GetItemAt(index) {
      return this.items[index] ?? fail("InvalidArgument", "Index out of range.");
    }
    keep(item) {
      item.Delete = () => void this.items.splice(this.items.indexOf(item), 1);
      this.items.push(item);
      return item;
    }
  }

  const keyedValues = () =>
    Object.assign(new Collection(), {
      Add(Key, Value) {
        this.GetItemOrNullObject(Key)?.Delete();
        return this.keep({ Key, Value });
      },
    });

  class Range {
    constructor(sheet, RowIndex, ColumnIndex, RowCount, ColumnCount) {
      const fits =
        RowIndex >= 0 && ColumnIndex >= 0 && RowIndex + RowCount <= 1048576 && ColumnIndex + ColumnCount <= 16384;
      if (!fits || !(RowCount > 0 && ColumnCount > 0)) fail("InvalidArgument", "The range is outside the sheet.");
      Object.assign(this, { sheet, RowIndex, ColumnIndex, RowCount, ColumnCount });
    }
    map(visit) {
      return Array.from({ length: this.RowCount }, (_, row) =>
        Array.from({ length: this.ColumnCount }, (_, column) =>
          visit(this.RowIndex + row, this.ColumnIndex + column, row, column),
        ),
      );
    }
    overlaps(other) {
      const meet = (start, size) => this[start] < other[start] + other[size] && other[start] < this[start] + this[size];
      return meet("RowIndex", "RowCount") && meet("ColumnIndex", "ColumnCount");
    }
    assign(values, set) {
      this.sheet.checkUnprotected();
      if (values.length !== this.RowCount || values.some((row) => row.length !== this.ColumnCount)) {
        fail("InvalidArgument", "The array does not match the range.");
      }
      if (this.sheet.Tables.items.some((table) => table.isFiltered && table.range.overlaps(this))) {
        fail("GeneralException", "Written under a filter.");
      }
      if (this.sheet.merges.some((merged) => merged.overlaps(this))) {
        fail("GeneralException", "Written over merged cells.");
      }
      // Excel is reported to misplace these rows. How it does so is a guess: here each gets the first one's values.
      const isScrambled = this.RowHidden !== false;
      this.map((row, column, line, offset) => {
        const value = values[isScrambled ? 0 : line][offset];
        return value !== null && set(row, column, value);
      });
    }
    get RowHidden() {
      const hidden = this.sheet.hiddenRows.filter((row) => row >= this.RowIndex && row < this.RowIndex + this.RowCount);
      return hidden.length === 0 ? false : hidden.length === this.RowCount ? true : null;
    }
    set RowHidden(isHidden) {
      const rows = Array.from({ length: this.RowCount }, (_, row) => this.RowIndex + row);
      const others = this.sheet.hiddenRows.filter((row) => !rows.includes(row));
      this.sheet.hiddenRows = isHidden ? [...others, ...rows] : others;
    }
    /** Hides the rows under the headings whose cell in this column is not one of `shown`, and returns how to undo that. */
    filter(column, shown) {
      const hidden = this.Values.flatMap((row, line) =>
        line > 0 && !shown.includes(String(row[column])) ? [this.RowIndex + line] : [],
      );
      this.sheet.hiddenRows.push(...hidden);
      return () => void (this.sheet.hiddenRows = this.sheet.hiddenRows.filter((row) => !hidden.includes(row)));
    }
    get Top() {
      return 15 * this.RowIndex;
    }
    get Left() {
      return 48 * this.ColumnIndex;
    }
    get Height() {
      return 15 * this.RowCount;
    }
    get Width() {
      return 48 * this.ColumnCount;
    }
    get Address() {
      const { RowIndex: top, ColumnIndex: left, RowCount: height, ColumnCount: width, sheet } = this;
      const name = /^\w+$/.test(sheet.Name) ? sheet.Name : `'${sheet.Name.replaceAll("'", "''")}'`;
      if (height === 1048576) return `${name}!${letters(left)}:${letters(left + width - 1)}`;
      return `${name}!${letters(left)}${top + 1}${height * width > 1 ? `:${letters(left + width - 1)}${top + height}` : ""}`;
    }
    get Values() {
      return this.map((row, column) => this.sheet.cells[row]?.[column]?.value ?? "");
    }
    set Values(values) {
      const { sheet } = this;
      this.assign(values, (row, column, value) => {
        const cells = (sheet.cells[row] ??= []);
        cells[column]?.unspill?.();
        cells[column] = asTyped(value, sheet.formats[row]?.[column]);
        if (cells[column]?.formula) void window.standIn.calculate(sheet, row, column);
      });
      for (const table of sheet.Tables.items) table.onChanged(this);
      window.standIn.reportChange(sheet);
    }
    get Formulas() {
      return this.map((row, column) => {
        const cell = this.sheet.cells[row]?.[column];
        return cell?.formula ?? cell?.value ?? "";
      });
    }
    set Formulas(formulas) {
      this.Values = formulas;
    }
    get ValueTypes() {
      const typeOf = (cell) =>
        !cell
          ? "Empty"
          : cell.isError
            ? "Error"
            : { number: "Double", string: "String", boolean: "Boolean" }[typeof cell.value];
      return this.map((row, column) => typeOf(this.sheet.cells[row]?.[column]));
    }
    get NumberFormat() {
      return this.map((row, column) => this.sheet.formats[row]?.[column] ?? "General");
    }
    set NumberFormat(formats) {
      this.assign(formats, (row, column, format) => ((this.sheet.formats[row] ??= [])[column] = format));
    }
    get Format() {
      const { sheet, ColumnIndex } = this;
      const recorder = (names, more = {}) => {
        const set = (name) => (value) => {
          sheet.checkUnprotected();
          sheet.looks.push({ range: this, name, value });
        };
        return Object.defineProperties(more, Object.fromEntries(names.map((name) => [name, { set: set(name) }])));
      };
      return recorder(["HorizontalAlignment", "VerticalAlignment", "WrapText", "RowHeight"], {
        Font: recorder(["Bold", "Size", "Color"]),
        Fill: recorder(["Color"]),
        get ColumnWidth() {
          return sheet.widths[ColumnIndex] ?? 48;
        },
        set ColumnWidth(width) {
          sheet.widths[ColumnIndex] = width;
        },
      });
    }
    // office.js sends a large array in slices, with these three.
    _ValidateArraySize(rows, columns) {
      if (rows !== this.RowCount || columns !== this.ColumnCount) {
        fail("InvalidArgument", "The array does not match the range.");
      }
    }
    GetRow(row) {
      return new Range(this.sheet, this.RowIndex + row, this.ColumnIndex, 1, this.ColumnCount);
    }
    GetBoundingRect(last) {
      return new Range(
        this.sheet,
        this.RowIndex,
        this.ColumnIndex,
        last.RowIndex - this.RowIndex + 1,
        this.ColumnCount,
      );
    }
    Clear(what) {
      const { sheet } = this;
      sheet.checkUnprotected();
      const cleared = what === "Formats" ? [sheet.formats] : [sheet.cells, sheet.formats];
      this.map((row, column) => cleared.forEach((rows) => delete rows[row]?.[column]));
      sheet.looks = sheet.looks.filter(({ range }) => !range.overlaps(this));
      for (const table of sheet.Tables.items) table.fitColumns();
    }
    /** As cutting and pasting does, it overwrites what is there, and takes along a table that it starts with. */
    MoveTo({ RowIndex, ColumnIndex }) {
      const { sheet } = this;
      sheet.checkUnprotected();
      const target = new Range(sheet, RowIndex, ColumnIndex, this.RowCount, this.ColumnCount);
      for (const rows of [sheet.cells, sheet.formats]) {
        const moved = this.map((row, column) => rows[row]?.[column]);
        this.map((row, column) => delete rows[row]?.[column]);
        target.map((row, column, line, offset) => ((rows[row] ??= [])[column] = moved[line][offset]));
      }
      for (const table of sheet.Tables.items) if (table.range.Address === this.Address) table.range = target;
    }
    GetUsedRangeOrNullObject() {
      return this.Values.flat().some((value) => value !== "") ? this : null;
    }
    Calculate() {
      this.map((row, column) => window.standIn.calculate(this.sheet, row, column));
    }
    Merge() {
      this.sheet.merges.push(this);
    }
    /** Excel is reported to list only those whose first cell is in the range, and documented to refuse over 512. */
    GetMergedAreasOrNullObject() {
      need("1.13");
      const merged = this.sheet.merges.filter((each) =>
        this.overlaps(new Range(this.sheet, each.RowIndex, each.ColumnIndex, 1, 1)),
      );
      if (merged.length > 512) fail("GeneralException", "There are too many merged areas.");
      return merged.length === 0
        ? null
        : { AreaCount: merged.length, Areas: new Collection(merged), _KeepReference() {} };
    }
    Unmerge() {
      this.sheet.merges = this.sheet.merges.filter((merged) => !merged.overlaps(this));
    }
    Select() {
      workbook.selection = [this];
    }
    _KeepReference() {}
  }

  function addChart(sheet, type, source, seriesBy) {
    const Series = new Collection();
    Series.Add = (Name) => {
      const series = Series.keep({
        Name,
        Format: { Line: { Color: "" } },
        MarkerBackgroundColor: "",
        MarkerForegroundColor: "",
        Points: { GetCount: () => series.y?.length ?? 0 },
        SetXAxisValues: (range) => void (series.x = range.Values.flat()),
        SetValues: (range) => void (series.y = range.Values.flat()),
      });
      return series;
    };
    Series.Add("Guessed by Excel");
    const axis = () => ({ Title: { Text: "" }, NumberFormat: "", Minimum: "", Maximum: "" });
    const parts = {
      Title: { Text: "" },
      Legend: { Position: "" },
      Axes: { CategoryAxis: axis(), ValueAxis: axis() },
      Top: 0,
      Left: 0,
      SetPosition({ Top, Left }) {
        Object.assign(this, { Top, Left });
      },
    };
    return sheet.Charts.keep({
      Id: `{chart-${++lastId}}`,
      Name: `Chart ${lastId}`,
      type,
      seriesBy,
      source: source.Address,
      Series,
      ...parts,
    });
  }

  class Sheet {
    cells = [];
    formats = [];
    looks = [];
    merges = [];
    hiddenRows = [];
    widths = [];
    Protection = { Protected: false };
    Names = new Collection();
    CustomProperties = keyedValues();
    Tables = Object.assign(new Collection(), { Add: (...args) => window.standIn.addTable(this, ...args) });
    Charts = Object.assign(new Collection(), { Add: (...args) => addChart(this, ...args) });
    FreezePanes = { FreezeRows: (count) => void (this.frozenRows = count) };
    PageLayout = {
      Orientation: "Portrait",
      Zoom: {},
      SetPrintArea: (range) => void (this.printArea = range.Address),
      SetPrintTitleRows: (rows) => void (this.printTitles = rows),
    };
    HorizontalPageBreaks = {
      RemovePageBreaks: () => void (this.pageBreaks = []),
      Add: (range) => (this.pageBreaks.push(range.RowIndex), {}),
    };
    AutoFilter = {
      Enabled: false,
      Apply(range, column, { values }) {
        Object.assign(this, { Enabled: true, showAll: range.filter(column, values) });
      },
      Remove() {
        this.Enabled = false;
        this.showAll?.();
      },
    };
    Gridlines = true;

    constructor(Name) {
      Object.assign(this, { Name, Id: `{sheet-${++lastId}}` });
    }
    checkUnprotected() {
      if (this.Protection.Protected) fail("AccessDenied", "The sheet is protected.");
      window.standIn.changes++;
    }
    GetRangeByIndexes(...span) {
      return new Range(this, ...span);
    }
    /** Cells that are merely formatted count here, and an empty sheet gives A1. */
    GetUsedRange() {
      const filled = [this.cells, this.formats].flatMap((rows) => this.extentOf(rows) ?? []);
      const end = (start, size) => Math.max(1, ...filled.map((range) => range[start] + range[size]));
      return new Range(this, 0, 0, end("RowIndex", "RowCount"), end("ColumnIndex", "ColumnCount"));
    }
    GetUsedRangeOrNullObject() {
      return this.extentOf(this.cells);
    }
    extentOf(rows) {
      let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
      rows.forEach((cells, row) =>
        cells.forEach((cell, column) => {
          if (cell) {
            [top, left, bottom, right] = [
              Math.min(top, row),
              Math.min(left, column),
              Math.max(bottom, row),
              Math.max(right, column),
            ];
          }
        }),
      );
      return bottom < 0 ? null : new Range(this, top, left, bottom - top + 1, right - left + 1);
    }
    Activate() {
      workbook.active = this;
    }
    Delete() {
      const { items } = workbook.Worksheets;
      if (workbook.Protection.Protected) fail("AccessDenied", "The structure is protected.");
      if (items.length === 1) fail("InvalidOperation", "A workbook must have a sheet.");
      items.splice(items.indexOf(this), 1);
      if (workbook.active === this) workbook.active = items.at(-1);
    }
  }

  const workbook = {
    selection: [],
    ReadOnly: false,
    Protection: { Protected: false },
    Application: { DecimalSeparator: ".", CalculationMode: "Automatic" },
    Worksheets: Object.assign(new Collection(), {
      _RegisterDataChangedEvent: () => void (workbook.isWatched = true),
      GetActiveWorksheet: () => workbook.active,
      Add(name) {
        if (workbook.Protection.Protected) fail("AccessDenied", "The structure is protected.");
        if (this.GetItemOrNullObject(name)) fail("ItemAlreadyExists", name);
        if (!/^[^\\/?*:[\]]{1,31}$/.test(name)) fail("InvalidArgument", name);
        const sheet = new Sheet(name);
        this.items.push(sheet);
        return sheet;
      },
    }),
    Names: Object.assign(new Collection(), {
      Add(Name, range) {
        if (this.GetItemOrNullObject(Name)) fail("ItemAlreadyExists", Name);
        return this.keep({
          Name,
          Visible: true,
          Type: "Range",
          Value: range.Address,
          Formula: `=${range.Address.replace(/([!:])([A-Z]+)(\d*)/g, (_, sign, column, row) => `${sign}$${column}${row && `$${row}`}`)}`,
        });
      },
    }),
    Settings: keyedValues(),
    Functions: {
      Date: (year, month, day) => ({
        Value: Date.UTC(year, month - 1, day) / 86_400_000 + (workbook.countsFrom1904 ? 24_107 : 25_569),
      }),
    },
    CustomXmlParts: Object.assign(new Collection(), {
      Add(xml) {
        const part = { Id: `{part-${this.items.length}}`, GetXml: () => xml, SetXml: (next) => void (xml = next) };
        return this.keep(part);
      },
      GetByNamespace(namespace) {
        return new Collection(this.items.filter((part) => part.GetXml().includes(`xmlns="${namespace}"`)));
      },
    }),
    get Tables() {
      return new Collection(this.Worksheets.items.flatMap((sheet) => sheet.Tables.items));
    },
    GetSelectedRanges: () => ({ Areas: new Collection(workbook.selection), _KeepReference() {} }),
    _RemoveReference() {},
  };

  /** Cells are plain values, or {value, format}, {error} and {formula, value}. */
  function load(sheets) {
    for (const [name, rows] of Object.entries(sheets)) {
      const sheet = workbook.Worksheets.Add(name);
      sheet.cells = rows.map((row) =>
        row.map((cell) =>
          cell === null
            ? undefined
            : cell.error
              ? { value: cell.error, isError: true }
              : typeof cell === "object"
                ? cell
                : { value: cell },
        ),
      );
      sheet.formats = rows.map((row) => row.map((cell) => cell?.format));
      workbook.active ??= sheet;
    }
  }

  window.standIn = {
    excelApi: "1.13",
    changes: 0,
    workbook,
    Collection,
    load,
    fail,
    need,
    sheet: (name) => workbook.Worksheets.GetItem(name),
  };
})();
