// Ways for a test to plant a fault in the stand-in.
(() => {
  const { standIn, performance, document } = window;

  /** Calls `change` in place of a method, with the method itself as its first argument. */
  function around(object, name, change) {
    const original = object[name].bind(object);
    object[name] = (...args) => change(original, ...args);
  }

  function onAdded(collection, change) {
    around(collection, "Add", (add, ...args) => {
      const item = add(...args);
      change(item);
      return item;
    });
  }

  function changeValues(accessors) {
    const ranges = Object.getPrototypeOf(standIn.workbook.active.GetRangeByIndexes(0, 0, 1, 1));
    const original = Object.getOwnPropertyDescriptor(ranges, "Values");
    Object.defineProperty(ranges, "Values", { ...original, ...accessors(original) });
  }

  const deepMap = (value, change) =>
    Array.isArray(value) ? value.map((each) => deepMap(each, change)) : change(value);
  const onSheet = (change) => onAdded(standIn.workbook.Worksheets, change);
  const onCalling = (change) => around(standIn, "callFunction", change);

  window.plant = {
    around,
    onSheet,
    onCalling,
    onRanges: (name, change) =>
      void (Object.getPrototypeOf(standIn.workbook.active.GetRangeByIndexes(0, 0, 1, 1))[name] = change),
    /** `kind` is "Tables" or "Charts". */
    onMade: (kind, change) => onSheet((sheet) => onAdded(sheet[kind], change)),
    onArguments: (change) => onCalling((call, id, args) => call(id, deepMap(args, change))),
    onCalculating: (change) =>
      around(standIn, "calculate", (calculate, sheet, row, column) => {
        void calculate(sheet, row, column);
        change(sheet.cells[row][column]);
      }),
    onWriting: (change) =>
      changeValues(({ set }) => ({
        set(values) {
          set.call(
            this,
            deepMap(values, (value) => change(value, this)),
          );
        },
      })),
    onReading: (change) =>
      changeValues(({ get }) => ({
        get() {
          return deepMap(get.call(this), change);
        },
      })),
    /** office.js holds each batch of results back for half a second, which would be most of every test's time. */
    sendResultsAtOnce: () =>
      around(window, "setTimeout", (start, work, delay, ...args) => start(work, delay === 500 ? 0 : delay, ...args)),
    /** Makes the clock leap while the pane shows this stage, so that a test need not sit out a wait. */
    hurry(stage) {
      let leapt = 0;
      around(performance, "now", (now) => {
        if (document.querySelector(".progress")?.textContent.includes(stage)) leapt += 5000;
        return now() + leapt;
      });
    },
  };
})();
