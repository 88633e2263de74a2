import type { WorkbookEvent } from "../workbook/workbook";
import type { HostEvent } from "./wire";

const DOCUMENT_SELECTION_CHANGED = 2;
const RICH_API_MESSAGE = 33;

const Category = { customFunction: 1, event: 65_536 };
const EVENT_TYPES = { DataChanged: 10, Activated: 11, SelectionChanged: 14 };
const PANE_VISIBILITY_CHANGED = 65_539;
const FUNCTION_MESSAGE_TYPES = { invoke: 1000, cancel: 1001 };

function message(category: number, type: number, target: string, body: object): unknown[] {
  return [category, type, target, JSON.stringify(body), "", false];
}

/** Each event goes to the handlers of its sheet and to those of the worksheet collection. */
export function workbookEvents(events: WorkbookEvent[]): HostEvent[] {
  if (events.length === 0) return [];
  const messages = events.flatMap(({ kind, ...details }) => {
    const body =
      kind === "DataChanged" ? { ...details, changeType: "RangeEdited", source: "Local" } : details;
    return [details.worksheetId, "Workbook"].map((target) =>
      message(Category.event, EVENT_TYPES[kind], target, body),
    );
  });
  const hostEvents: HostEvent[] = [[RICH_API_MESSAGE, messages]];
  if (events.some(({ kind }) => kind === "SelectionChanged"))
    hostEvents.push([DOCUMENT_SELECTION_CHANGED, []]);
  return hostEvents;
}

export function customFunctionEvent(kind: "invoke" | "cancel", body: object): HostEvent {
  return [
    RICH_API_MESSAGE,
    [message(Category.customFunction, FUNCTION_MESSAGE_TYPES[kind], "", body)],
  ];
}

export function paneVisibilityEvent(visibility: "Hidden" | "Visible"): HostEvent {
  return [RICH_API_MESSAGE, [message(Category.event, PANE_VISIBILITY_CHANGED, "", { visibility })]];
}
