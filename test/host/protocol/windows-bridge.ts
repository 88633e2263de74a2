import type { BridgeSettings } from "./bridge";
import type { BridgeMessage, HostEvent } from "./wire";

type Callback = (reply: unknown) => void;
type EventHandler = (id: number, payload: unknown) => void;

/**
 * Gives a page the `window.external` through which office.js talks to Excel for Windows.
 * Its source is sent to the browser as text, so it can use nothing from outside its own body.
 */
export function installWindowsBridge(
  window: Window,
  settings: BridgeSettings,
  send: (message: BridgeMessage) => Promise<unknown[]>,
  onContext: () => void,
): (events: HostEvent[]) => void {
  const EXECUTE_BATCH = 93;
  const COMMAND_COMPLETED = 94;
  const handlers = new Map<number, EventHandler>();

  /** office.js expects COM arrays from the host. */
  function safeArray(value: unknown): unknown {
    if (!Array.isArray(value)) return value;
    return { toArray: () => value.map(safeArray), dimensions: () => 1 };
  }

  function acknowledge(done: Callback): void {
    void Promise.resolve(safeArray([0])).then(done);
  }

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "simulated-add-in",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => "16.0.13127.20296",
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "Book1.xlsx",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetInitialDisplayMode: () => 2,
    GetSettings: () => ({ Read() {}, Write() {} }),
    GetSupportedMatrix: () => settings.requirementSets,
  };

  const external = {
    GetHostInfo() {
      void send({ kind: "start" });
      // The last field holds flags: 1 for a shared runtime and 2 for custom functions.
      return "Excel$Win32$16.01$en-US$$$disableLogging$3";
    },
    GetContext() {
      onContext();
      return context;
    },
    Execute(id: number, params: unknown[][], done: Callback) {
      if (id === COMMAND_COMPLETED) return acknowledge(done);
      const message: BridgeMessage =
        id === EXECUTE_BATCH
          ? { kind: "batch", json: String(params[0][4]), flags: Number(params[0][6]) }
          : { kind: "violation", message: `unknown to the host: Common API call ${id}` };
      void send(message).then((reply) => done(safeArray(reply)));
    },
    RegisterEvent(id: number, _target: string, handler: EventHandler, done: Callback) {
      handlers.set(id, handler);
      acknowledge(done);
    },
    UnregisterEvent(id: number, _target: string, done: Callback) {
      handlers.delete(id);
      acknowledge(done);
    },
  };

  Object.defineProperty(window, "external", { value: external, configurable: true });
  return (events) => {
    for (const [id, payload] of events) handlers.get(id)?.(id, safeArray(payload));
  };
}
