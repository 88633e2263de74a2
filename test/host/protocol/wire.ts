/** The JSON that office.js sends for one `context.sync()`. */
export interface BatchRequest {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

export interface Action {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
  QueryInfo?: Query;
}

export interface ObjectPath {
  Id: number;
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
}

export interface ArgumentInfo {
  Arguments?: unknown[];
  /** Parallel to `Arguments`: where not 0, the argument is the object at that path. */
  ReferencedObjectPathIds?: number[];
}

export interface Query {
  Select?: string[];
  Expand?: string[];
  Skip?: number;
  Top?: number;
}

export const ActionType = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };
export const PathType = {
  root: 1,
  service: 2,
  method: 3,
  property: 4,
  indexer: 5,
  reference: 6,
  nullObject: 7,
};

/** The request flag set by `Excel.run({ delayForCellEdit: true })`. */
export const DELAY_FOR_CELL_EDIT = 64;
export const WRITE_OPERATION = 1;

/** The first element of every reply to `window.external.Execute`. */
export const Status = {
  success: 0,
  internalError: 5001,
  InvalidOperationInCellEditMode: 5004,
  RequestPayloadSizeLimitExceeded: 5103,
  ResponsePayloadSizeLimitExceeded: 5104,
};

/** What the bridge in the page sends to the host. */
export type BridgeMessage =
  | { kind: "start" }
  | { kind: "batch"; json: string; flags: number }
  | { kind: "violation"; message: string };

/** What the host sends to the page: the id given to `RegisterEvent`, and a payload. */
export type HostEvent = [id: number, payload: unknown[]];
