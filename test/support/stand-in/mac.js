// Answers office.js as Excel for Mac does, through WebKit's message handlers, by passing each call on to host.js.
(() => {
  const host = window.external;
  const METHOD = { execute: 1, registerEvent: 2, getContext: 5 };
  const SUCCESS = 0;

  // office.js reads these by position.
  const context = Object.values({
    settings: [[], []],
    solutionReference: "jels",
    appType: 1,
    majorVersion: 16,
    minorVersion: 0,
    revision: 0,
    apiVersionSequence: 0,
    capabilities: 0,
    displayLocale: "en-US",
    dataLocale: "en-US",
    bindingCount: 0,
    documentUrl: "",
    activationMode: 0,
    integrationLevel: 0,
    solutionToken: "",
    apiSetVersion: 0,
    correlationId: "correlation",
    instanceId: "instance",
    isTouchEnabled: false,
    isCommerceAllowed: true,
    requirementMatrix: host.GetContext().GetSupportedMatrix(),
    customMessage: "",
    fullVersion: "16.90",
    initialDisplayMode: 0,
  });

  function answer({ methodId, params, callbackId }) {
    const { ScriptMessaging } = window.OSF;
    const reply = (payload) => setTimeout(() => ScriptMessaging.agaveHostCallback(callbackId, payload));
    const raise = (id, entries) =>
      ScriptMessaging.agaveHostEventCallback(callbackId, [entries.toArray().map((entry) => entry.toArray()), id]);
    if (methodId === METHOD.getContext) reply(context);
    else if (methodId === METHOD.execute) {
      host.Execute(params.id, params.apiArgs, (result) => reply([result.toArray()]));
    } else if (methodId === METHOD.registerEvent) host.RegisterEvent(0, 0, raise, () => reply([SUCCESS]));
    else reply([SUCCESS]);
  }

  // It is documented to give a deleted sheet's id to a new one, at times. Here it always does.
  const { Worksheets } = window.standIn.workbook;
  const [add, ids] = [Worksheets.Add.bind(Worksheets), []];
  Worksheets.Add = (name) => {
    const free = ids.find((id) => !Worksheets.GetItemOrNullObject(id));
    const sheet = add(name);
    if (free) sheet.Id = free;
    else ids.push(sheet.Id);
    return sheet;
  };

  window.external = { GetHostInfo: () => "Excel$Mac$16.00$en-US$$$disableLogging$3" };
  window.webkit = { messageHandlers: { Agave: { postMessage: (json) => [JSON.parse(json)].flat().forEach(answer) } } };
})();
