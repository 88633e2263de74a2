import type { SheetPlan } from "../../src/report/plan/sheet-plan";
import { planResultSheet } from "../../src/report/sheets/result-sheet";
import { findClusters } from "../fixtures/doors";

export async function planOf(cells, options): Promise<SheetPlan> {
  return planResultSheet(await findClusters(cells, options), "Data!A1");
}

/** All the text outside tables, with its wrapped lines joined again. */
export function wordsOf({ texts }: SheetPlan): string {
  return texts.map(({ text }) => text).join(" ");
}

/** The first table that has this heading, as its values by heading. */
export function tableWith({ tables }: SheetPlan, wanted: string): Record<string, unknown[]> {
  const found = tables.find(({ columns }) => columns.some(({ heading }) => heading === wanted));
  if (!found) throw new Error(`No table has the heading ${wanted}.`);
  return Object.fromEntries(found.columns.map(({ heading, values }) => [heading, [...values]]));
}
