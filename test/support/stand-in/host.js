// Answers office.js as Excel for Windows does, through window.external, from the workbook in workbook.js.
(() => {
  const { standIn } = window;
  const { workbook, fail } = standIn;
  const PAYLOAD_CAP = 5 * 1024 * 1024;
  const PATH = { root: 1, created: 2, method: 3, property: 4, index: 5 };
  const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };
  const BATCH_METHOD = 93;
  const CANCELABLE = 1;
  const DELAY_FOR_CELL_EDIT = 64;
  const safeArray = (items) => ({ toArray: () => items });
  const member = (object, name) =>
    name in object ? object[name] : fail("NotImplemented", `The stand-in has no ${name}.`);

  // A timer would add 4 ms to every batch.
  const queue = [];
  const { port1, port2 } = new window.MessageChannel();
  port1.onmessage = () => queue.shift()();
  const later = (work) => (queue.push(work), port2.postMessage(null));

  const waiting = new Map();
  let raiseEvent;
  let markReady;
  const functionsReady = new Promise((resolve) => (markReady = resolve));
  const functionsService = {
    NotifyActionHandlerReady() {},
    _SetOsfControlContainerReadyForCustomFunctions: () => markReady(),
    SetInvocationArrayResults: (results) => results.forEach(([id, ...result]) => waiting.get(id)(result)),
  };

  function identity(object) {
    return Object.fromEntries(
      ["Id", "Name", "Key"]
        .filter((key) => key in object)
        .slice(0, 1)
        .map((key) => [key, object[key]]),
    );
  }

  function query(object, selected) {
    const fields = selected.map((path) =>
      path.replace(/^items\//i, "").replace(/^./, (letter) => letter.toUpperCase()),
    );
    const pick = (item) => ({
      ...identity(item),
      ...Object.fromEntries(fields.map((field) => [field, member(item, field)])),
    });
    return object.items ? { _Items: object.items.map(pick) } : pick(object);
  }

  function runBatch({ ObjectPaths, Actions }) {
    const objects = new Map();
    const argumentsOf = ({ ArgumentInfo }) =>
      (ArgumentInfo?.Arguments ?? []).map((value, index) =>
        ArgumentInfo.ReferencedObjectPathIds?.[index] ? resolve(ArgumentInfo.ReferencedObjectPathIds[index]) : value,
      );
    const follow = (path) => {
      if (path.ObjectPathType === PATH.root) return workbook;
      if (path.ObjectPathType === PATH.created) return functionsService;
      const parent = resolve(path.ParentObjectPathId);
      if (path.ObjectPathType === PATH.property) return member(parent, path.Name);
      return member(parent, path.ObjectPathType === PATH.index ? "GetItem" : path.Name).apply(
        parent,
        argumentsOf(path),
      );
    };
    const resolve = (id) => (objects.has(id) ? objects : objects.set(id, follow(ObjectPaths[id]))).get(id);

    const Results = [];
    standIn.batches?.push([]);
    for (const [ActionIndex, action] of Actions.entries()) {
      if (action.ActionType === ACTION.trace) {
        Results.push({ ActionId: action.Id });
        continue;
      }
      try {
        const object = resolve(action.ObjectPathId);
        if (standIn.isEditing && object !== functionsService) {
          fail("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
        }
        if (action.Name === "Values" && standIn.writesLeft-- === 0) fail("GeneralException", "The write failed.");
        standIn.batches?.at(-1).push(action.Name || ObjectPaths[action.ObjectPathId].Name);
        if (standIn.callsLeft-- === 0) fail("GeneralException", "The call failed.");
        const answer = (Value) => Results.push({ ActionId: action.Id, Value });
        if (action.ActionType === ACTION.instantiate) answer(object && identity(object));
        else if (action.ActionType === ACTION.query) answer(object && query(object, action.QueryInfo.Select));
        else if (action.ActionType === ACTION.method) {
          answer(object && member(object, action.Name).apply(object, argumentsOf(action)));
        } else if (action.ActionType === ACTION.set && action.Name in object) {
          object[action.Name] = argumentsOf(action)[0];
        } else fail("NotImplemented", `The stand-in has no ${action.Name ?? action.ActionType}.`);
      } catch (error) {
        // What came before the failing action stays applied, as in Excel.
        return {
          Error: { Code: error.Code ?? "GeneralException", Message: error.Message ?? String(error), ActionIndex },
          ProcessedResults: { Results },
        };
      }
    }
    return { Results };
  }

  function respond(request) {
    const refusal = (Code) => JSON.stringify({ Error: { Code, Message: "The payload is over 5 MB." } });
    standIn.largestRequest = Math.max(standIn.largestRequest, request.length);
    if (request.length > PAYLOAD_CAP) return refusal("RequestPayloadSizeLimitExceeded");
    const response = JSON.stringify(runBatch(JSON.parse(request)));
    if (--standIn.batchesUntilEdit === 0) standIn.isEditing = true;
    return response.length > PAYLOAD_CAP ? refusal("ResponsePayloadSizeLimitExceeded") : response;
  }

  const context = {
    AppType: 1,
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    HostFullVersion: "16.0.17000.1",
    AppUILocale: "en-US",
    AppDataLocale: "en-US",
    AppCapabilities: 0,
    ActivationMode: 0,
    ControlIntegrationLevel: 0,
    DocUrl: "",
    SolutionRef: "jels",
    SolutionToken: "",
    Settings: { Read() {} },
    get SupportedMatrix() {
      return JSON.stringify({
        excelapi: standIn.excelApi,
        sharedruntime: "1.1",
        customfunctions: "1.7",
        customfunctionsruntime: "1.3",
        ...(standIn.canDelay && { delayforcelledit: "1.1" }),
      });
    },
  };

  window.external = {
    // The logging flag keeps office.js from calling out.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [`Get${name}`, () => value])),
    RegisterEvent(_event, _target, handler, done) {
      raiseEvent = handler;
      done(safeArray([0]));
    },
    UnregisterEvent: (_event, _target, done) => done(safeArray([0])),
    Execute(method, [message], done) {
      if (method !== BATCH_METHOD) return done(safeArray([5000]));
      const answer = () =>
        standIn.isEditing && message[6] & DELAY_FOR_CELL_EDIT
          ? setTimeout(answer, 20)
          : done(safeArray([0, [200, [], respond(message[4])]]));
      later(answer);
    },
  };

  Object.assign(standIn, {
    isEditing: false,
    /** Whether a batch may ask to be held until the edit ends. */
    canDelay: true,
    /** After this many more batches, the user starts to type in a cell. */
    batchesUntilEdit: Infinity,
    /** How many more writes succeed before one fails. */
    writesLeft: Infinity,
    /** The same, for calls of any kind. */
    callsLeft: Infinity,
    /** If a test sets this to an array, it gets the names of each batch's calls. */
    batches: undefined,
    largestRequest: 0,
    /** Types in a cell as a user does, which Excel reports to whoever has asked. */
    type(name, row, column, value) {
      const sheet = standIn.sheet(name);
      (sheet.cells[row] ??= [])[column] = value === null ? undefined : { value };
      standIn.reportChange(sheet);
    },
    /** Excel reports an add-in's own writes too, once their batch has run. */
    reportChange(sheet) {
      const message = JSON.stringify({ worksheetId: sheet.Id, changeType: "RangeEdited", source: "Local" });
      const entry = safeArray([65536, 10, "Workbook", message, "", false]);
      if (workbook.isWatched) later(() => raiseEvent(0, safeArray([entry])));
    },
    async callFunction(id, args) {
      await functionsReady;
      const invocation = waiting.size + 1;
      const result = new Promise((resolve) => waiting.set(invocation, resolve));
      const flags = standIn.functions.find((each) => each.id === id)?.options?.cancelable ? CANCELABLE : 0;
      raiseEvent(
        0,
        safeArray([safeArray([1, 1000, "", JSON.stringify([invocation, id, args, null, flags]), "", false])]),
      );
      return result;
    },
  });
})();
