import type { WorkbookEvent } from "../workbook/workbook";
import { type Members, method } from "./api-object";

/**
 * The calls behind `onSelectionChanged`, `onActivated` and `onChanged`. They need only be
 * accepted: the host announces every event, and office.js drops those without a handler.
 */
export function eventRegistrations(since: Record<WorkbookEvent["kind"], `1.${number}`>): Members {
  const members: Members = {};
  for (const [kind, apiSet] of Object.entries(since)) {
    members[`_Register${kind}Event`] = method(apiSet, () => {});
    members[`_Unregister${kind}Event`] = method(apiSet, () => {});
  }
  return members;
}
