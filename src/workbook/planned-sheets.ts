import type { SheetPlan } from "../report/plan/sheet-plan";
import { detailsName, listsName } from "../report/sheets/sheet-names";
import { areaAddress } from "../table/address";
import { quotedSheet } from "./source";

export interface PlannedSheet {
  name: string;
  plan: SheetPlan;
}

/** The sheet itself, and then any lists and details. The last holds the charts' data. */
export function sheetsOf({ name, plan }: PlannedSheet): PlannedSheet[] {
  const details = plan.details ? [{ name: detailsName(name), plan: plan.details }] : [];
  const lists = plan.lists ? [{ name: listsName(name), plan: plan.lists }] : [];
  return [{ name, plan }, ...lists, ...details];
}

/** For each anchor, a reference to its cell. One cell, since the pane would follow a larger selection. */
export function linkTargets(sheets: readonly PlannedSheet[]): Map<string, string> {
  return new Map(
    sheets.flatMap(({ name, plan }) =>
      plan.texts.flatMap(({ at, anchor }): [string, string][] =>
        anchor
          ? [[anchor, `${quotedSheet(name)}!${areaAddress({ ...at, rows: 1, columns: 1 })}`]]
          : [],
      ),
    ),
  );
}
