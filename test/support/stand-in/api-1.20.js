// An Excel that can undo an add-in's changes. The office.js that the tests run is older than `mergeUndoGroup` and does
// not pass it on, so the steps are counted around it.
(() => {
  const { standIn } = window;
  standIn.excelApi = "1.20";
  standIn.countUndoSteps = () => {
    const { Excel } = window;
    const { run } = Excel;
    standIn.undoSteps = 0;
    Excel.run = (...args) => {
      const [work, options = {}] = args.reverse();
      return run(options, (context) => {
        const sync = context.sync.bind(context);
        let isCounted = false;
        context.sync = async (value) => {
          const before = standIn.changes;
          standIn.isInUndoGroup = options.mergeUndoGroup;
          await sync();
          if (standIn.changes > before && !isCounted) {
            [standIn.undoSteps, isCounted] = [standIn.undoSteps + 1, options.mergeUndoGroup];
          }
          return value;
        };
        return work(context);
      });
    };
  };
})();
