// What Windows Excel gives a page as window.external, so that Microsoft's own office.js can run on the stand-in.
(() => {
  const book = window.standIn;
  const PAYLOAD_LIMIT = 5 * 1024 * 1024;
  const [EXECUTE_BATCH, SELECTION_EVENT, MESSAGE_EVENT] = [93, 2, 33];
  const [ROOT, SERVICE, METHOD, PROPERTY, INDEXER, REFERENCE] = [1, 2, 3, 4, 5, 6];
  const [INSTANTIATE, QUERY, CALL, SET, TRACE] = [1, 2, 3, 4, 5];
  const handlers = new Map();
  const kept = new Map();
  const calls = new Map();
  let messageCount = 0;

  const safeArray = (value) =>
    Array.isArray(value) ? { toArray: () => value.map(safeArray), dimensions: () => 1 } : value;
  const fail = (code, message) => {
    throw Object.assign(new Error(message), { code });
  };
  const send = (category, type, target, message) =>
    handlers.get(MESSAGE_EVENT)?.(
      MESSAGE_EVENT,
      safeArray([[category, type, target, JSON.stringify(message), "", false]]),
    );
  const service = {
    SetInvocationArrayResults: (results) =>
      results.forEach(([id, hasWorked, value]) => calls.get(id)({ failed: !hasWorked, value })),
  };

  function member(owner, name) {
    if (owner && name in owner) return owner[name];
    // office.js announces itself, keeps objects alive and subscribes to events through these.
    if (/^_(KeepReference|RemoveReference|Register|Unregister|SetOsfControl|GetEnabledFeatures)|^Notify/.test(name))
      return () => undefined;
    return fail("ApiNotFound", `The stand-in has no ${name}.`);
  }

  function answerTo({ Actions, ObjectPaths }) {
    const objects = new Map();
    const argumentsOf = ({ ArgumentInfo: info }) =>
      (info?.Arguments ?? []).map((value, i) =>
        info.ReferencedObjectPathIds?.[i] ? objectAt(info.ReferencedObjectPathIds[i]) : value,
      );
    function objectAt(id) {
      if (!objects.has(id)) objects.set(id, create(ObjectPaths[id]));
      return objects.get(id);
    }
    function create(path) {
      const parent = () => objectAt(path.ParentObjectPathId);
      return {
        [ROOT]: () => book.application,
        [SERVICE]: () => service,
        [METHOD]: () => member(parent(), path.Name)(...argumentsOf(path)),
        [PROPERTY]: () => member(parent(), path.Name),
        [INDEXER]: () => parent().GetItem(...argumentsOf(path)),
        [REFERENCE]: () => kept.get(path.Name),
      }[path.ObjectPathType]();
    }
    const referenceTo = (object) => {
      if (!object?.place) return object && {};
      kept.set(`range-${kept.size}`, object);
      return { _ReferenceId: `range-${kept.size - 1}` };
    };
    function loaded(object, names) {
      if (!object) return null;
      if (object.items) return { _Items: object.items().map((item) => loaded(item, names)) };
      const wanted = [...names.map((name) => name[0].toUpperCase() + name.slice(1)), ...("Id" in object ? ["Id"] : [])];
      return { ...referenceTo(object), ...Object.fromEntries(wanted.map((name) => [name, member(object, name)])) };
    }
    const Results = Actions.map((action) => {
      if (action.ActionType === TRACE) return { ActionId: action.Id };
      const object = objectAt(action.ObjectPathId);
      const Value = {
        [INSTANTIATE]: () => referenceTo(object),
        [QUERY]: () =>
          loaded(object, action.QueryInfo.Select ?? fail("GeneralException", "A load names no properties.")),
        [CALL]: () => member(object, action.Name)(...argumentsOf(action)),
        [SET]: () =>
          void (action.Name in object ? (object[action.Name] = argumentsOf(action)[0]) : member(object, action.Name)),
      }[action.ActionType]();
      return { ActionId: action.Id, Value };
    });
    return { Results, TraceIds: Actions.filter(({ ActionType }) => ActionType === TRACE).map(({ Id }) => Id) };
  }

  async function execute(request) {
    book.requests.push(request.length);
    try {
      if (request.length > PAYLOAD_LIMIT) fail("RequestPayloadSizeLimitExceeded", "The request is too large.");
      const code = await book.intercept?.(request);
      if (code) fail(code, "Something went wrong.");
      const response = JSON.stringify(answerTo(JSON.parse(request)));
      return response.length > PAYLOAD_LIMIT
        ? fail("ResponsePayloadSizeLimitExceeded", "The response is too large.")
        : response;
    } catch (error) {
      if (!error.code || error.code === "ApiNotFound") console.error(error.stack);
      return JSON.stringify({
        Error: { Code: error.code ?? "GeneralException", Message: error.message, ActionIndex: 0 },
      });
    }
  }

  const sets = () => ({
    excelapi: book.apiVersion,
    sharedruntime: "1.1",
    customfunctionsruntime: book.supports("1.16") ? "1.4" : "1.3",
    customfunctions: "1.9",
  });
  const facts = {
    AppType: 1,
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    AppUILocale: "en-US",
    AppDataLocale: "en-US",
    DocUrl: "",
    SolutionRef: "almanac",
    SolutionToken: "",
    AppCapabilities: 0,
    ActivationMode: 1,
    ControlIntegrationLevel: 1,
  };
  window.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => ({
      ...Object.fromEntries(Object.entries(facts).map(([name, value]) => [`Get${name}`, () => value])),
      GetSettings: () => ({ Read() {}, Write() {} }),
      GetSupportedMatrix: () => JSON.stringify(sets()),
    }),
    Execute(id, parameters, done) {
      if (id !== EXECUTE_BATCH) return done(safeArray([0]));
      setTimeout(async () => done(safeArray([0, [200, [], await execute(parameters[0][4])]])));
    },
    RegisterEvent(id, target, handler, done) {
      handlers.set(id, handler);
      done(safeArray([0]));
    },
  };

  Object.assign(book, {
    /** The size of each request so far. */
    requests: [],
    /** A test may set this to delay a request, or to fail it by giving an error code. */
    intercept: undefined,
    supports: (version) => Number(book.apiVersion.split(".")[1]) >= Number(version.split(".")[1]),
    isListening: () => handlers.has(MESSAGE_EVENT),
    select(sheet, selection) {
      Object.assign(book, { activeSheet: sheet, selection });
      handlers.get(SELECTION_EVENT)?.(SELECTION_EVENT, safeArray([]));
    },
    notifyEdit: (sheet) =>
      send(65_536, 10, window.OfficeExtension.Constants.eventWorkbookId, {
        worksheetId: sheet.id,
        changeType: "RangeEdited",
      }),
    /** Calls a custom function as the calculation engine does, and gives the result as it came back. */
    call: (name, args, flags = 0) =>
      new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error(`${name} was left at #BUSY!.`)), 20_000);
        calls.set(++messageCount, resolve);
        send(1, 1_000, "", [messageCount, name, args, null, flags]);
      }),
  });
})();
