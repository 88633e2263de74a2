import type { BridgedWindow, BridgeSettings } from "./bridge";
import type { BridgeMessage, HostEvent } from "./wire";

/** What office.js posts to the page around it. */
interface Call {
  _actionName: string;
  _actionType: number;
  _conversationId: string;
  _correlationId: number;
  _data: { eventDispId: number; DdaMethod: { DispatchId: number }; ArrayData: unknown[] };
}

/**
 * Stands in for the page of Excel on the web, with which office.js's web bundle exchanges messages.
 * Its source is sent to the browser as text, so it can use nothing from outside its own body.
 */
export function installWebBridge(
  window: BridgedWindow,
  { origin, requirementSets }: BridgeSettings,
  send: (message: BridgeMessage) => Promise<unknown[]>,
  onContext: () => void,
): (events: HostEvent[]) => void {
  const EXECUTE_BATCH = 93;
  const COMMAND_COMPLETED = 94;
  const Action = { invoke: 0, registerEvent: 1 };
  const Response = { toCall: 0, toEvent: 1 };
  const registrations = new Map<number, Call>();

  const context = {
    _id: "simulated-add-in",
    _appName: 16,
    _appVersion: 16,
    _appUILocale: "en-US",
    _dataLocale: "en-US",
    _docUrl: "Book1.xlsx",
    _clientMode: 1,
    _settings: [],
    _reason: "inserted",
    _initialDisplayMode: 2,
    _requirementMatrix: requirementSets,
  };

  function respond(call: Call, _responseType: number, _data: unknown): void {
    const data = JSON.stringify({ ...call, _messageType: 1, _errorCode: 0, _responseType, _data });
    window.dispatchEvent(new window.MessageEvent("message", { origin, data }));
  }

  async function answer(call: Call): Promise<unknown> {
    const { _actionName: name, _actionType: action, _data: data } = call;
    if (action !== Action.invoke) {
      if (action === Action.registerEvent) registrations.set(data.eventDispId, call);
      else registrations.delete(data.eventDispId);
      return { Error: 0 };
    }
    if (name === "ContextActivationManager_notifyHost") return null;
    if (name === "ContextActivationManager_getAppContextAsync") {
      onContext();
      return context;
    }
    const id = name === "executeMethod" ? data.DdaMethod.DispatchId : name;
    if (id === COMMAND_COMPLETED) return { Version: 1, Error: 0 };
    const [status, reply] = await send(
      id === EXECUTE_BATCH
        ? { kind: "batch", json: String(data.ArrayData[4]), flags: Number(data.ArrayData[6]) }
        : { kind: "violation", message: `unknown to the host: Common API call ${id}` },
    );
    return { Version: 1, Error: status, Data: reply };
  }

  function postMessage(json: string): void {
    const call: Call = JSON.parse(json);
    void answer(call).then((data) => respond(call, Response.toCall, data));
  }

  void send({ kind: "start" });
  Object.defineProperty(window, "parent", { value: { postMessage }, configurable: true });
  window.name = JSON.stringify({
    hostInfo: "Excel$Web$16.00$en-US$$$disableLogging$3",
    xdmInfo: `conversation|${context._id}|${origin}`,
    serializerVersion: 1,
  });
  return (events) => {
    for (const [id, ArrayData] of events) {
      const call = registrations.get(id);
      if (call) respond(call, Response.toEvent, { ArrayData });
    }
  };
}
