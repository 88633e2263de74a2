import type { BridgeMessage, HostEvent } from "./wire";

export interface BridgeSettings {
  /** Of the page around the add-in, on the web. */
  origin: string;
  /** As JSON. */
  requirementSets: string;
}

type Send = (message: BridgeMessage) => Promise<unknown[]>;

/** One platform's way to office.js. It calls `onContext` once the platform's bundle has loaded. */
export type Transport = (
  window: BridgedWindow,
  settings: BridgeSettings,
  send: Send,
  onContext: () => void,
) => (events: HostEvent[]) => void;

/** A page's global object, with what the bridge reads or adds. */
export type BridgedWindow = Window &
  typeof globalThis & {
    receiveHostEvents?: (events: HostEvent[]) => void;
  };

interface OfficeInternals {
  CommonUtility: { _doApiNotSupportedCheck: boolean };
  CoreUtility: { _getResourceString: (id: string, args?: unknown) => string };
}

/**
 * Joins a page's office.js to the host.
 * Its source is sent to the browser as text, so it can use nothing from outside its own body.
 */
export function installBridge(
  window: BridgedWindow,
  transport: Transport,
  settings: BridgeSettings,
  send: Send,
): void {
  // office.js's own frame is no add-in.
  if (window !== window.top) return;

  /** office.js then refuses newer APIs itself. The host never sees those calls, so tell it. */
  function enforceApiLevel(): void {
    const internals: OfficeInternals | undefined = Reflect.get(window as object, "OfficeExtension");
    if (!internals) return;
    const { CommonUtility, CoreUtility } = internals;
    if (CommonUtility._doApiNotSupportedCheck) return;
    CommonUtility._doApiNotSupportedCheck = true;
    const getResourceString = CoreUtility._getResourceString;
    CoreUtility._getResourceString = (id, args) => {
      if (id === "ApiNotFoundDetails" && Array.isArray(args)) {
        void send({ kind: "violation", message: `${args[0]} needs ${args[1]}` });
      }
      return getResourceString(id, args);
    };
  }

  window.receiveHostEvents = transport(window, settings, send, enforceApiLevel);
}
