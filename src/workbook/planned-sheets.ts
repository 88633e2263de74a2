import type { SheetPlan } from "../report/plan/sheet-plan";
import { detailsName, listsName } from "../report/sheets/sheet-names";
import { cellAddress } from "../table/address";
import { quotedSheet } from "./source";
import type { Namer } from "./unique-names";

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

/** What a sheet must know of the rest of its workbook. */
export interface Surroundings {
  nameTable: Namer;
  /** The sheet with the charts' data: in Excel its id, and in a file its name. */
  dataSheet: string;
  /** For each anchor, a reference to its cell. */
  targets: ReadonlyMap<string, string>;
}

export function surroundingsOf(
  sheets: readonly (PlannedSheet & { id?: string })[],
  nameTable: Namer,
): Surroundings {
  const targets = new Map<string, string>();
  for (const { name, plan } of sheets) {
    for (const { at, anchor } of plan.texts) {
      // One cell, since the pane would follow a larger selection.
      if (anchor) targets.set(anchor, `${quotedSheet(name)}!${cellAddress(at)}`);
    }
  }
  const { id, name } = sheets[sheets.length - 1];
  return { nameTable, dataSheet: id ?? name, targets };
}
