// Gives a cluster another name, on the sheets and in the model that its result already has.
import { renamed } from "../analysis/analyze";
import { Refusal } from "../common/message";
import { nextTask } from "../common/progress";
import { planResultSheet } from "../report/sheets/result-sheet";
import type { AddedNames } from "../workbook/renaming";
import { sourceAddress } from "../workbook/source";
import type { Workbook } from "../workbook/workbook";
import type { ClusteredSheet } from "./run";

export interface Renamed {
  outcome: ClusteredSheet;
  /** What could not be changed. */
  remarks: string[];
}

/** `label` counts from 0. `added` are the columns that this result has put beside the data. */
export async function renameCluster(
  workbook: Workbook,
  done: ClusteredSheet,
  { label, name }: { label: number; name: string },
  added: readonly AddedNames[] = [],
): Promise<Renamed> {
  const { names, sizes } = done.result.analysis;
  if (name.trim() === "")
    throw new Refusal("A cluster needs a name. Type one, or press Esc to keep the old one.");
  const result = renamed(
    done.result,
    names.map((old, at) => (at === label ? name.trim() : old)),
  );
  const [from, to] = [names[label], result.analysis.names[label]];
  if (from === to) return { outcome: done, remarks: [] };

  const before = planResultSheet(done.result, sourceAddress(done.source));
  // In two tasks, since for a full sheet one would stall the pane.
  await nextTask();
  const remarks = await workbook.renameClusters(done.sheet, {
    before,
    after: planResultSheet(result, sourceAddress(done.source)),
    model: result.analysis.model,
    added,
    changes: [{ key: label + 1, from, to, count: sizes[label] }],
  });
  return { outcome: { ...done, result }, remarks };
}
