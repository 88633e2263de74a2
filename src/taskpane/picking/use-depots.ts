import { useEffect } from "react";
import type { Workbook } from "../../workbook/workbook";
import type { Choices } from "../choices/choices";
import type { Form } from "../choices/form";
import { inForce } from "../choices/in-force";
import type { SelectedTable } from "../data/use-selection";

/** What has become of the depots in their cells. Undefined if they are as they were, or not in use. */
export async function changeOfDepots(
  workbook: Workbook,
  choices: Choices,
): Promise<Choices | undefined> {
  if (!choices.depotRange || !inForce(choices).choices.centroids) return undefined;
  const change = await (await import("./depot-range")).depotsReadAgain(workbook, choices);
  return change.centroids === choices.centroids ? undefined : change;
}

/** Keeps the depots on show up to date as the workbook is edited. A run reads them for itself. */
export function useDepots(workbook: Workbook, { version }: SelectedTable, form: Form): void {
  const { depotRange, fixedCentroids } = form.typed;
  const { centroids } = form.choices;
  useEffect(() => {
    let isCurrent = true;
    changeOfDepots(workbook, form.typed).then(
      (set) => set && isCurrent && form.edit({ set }),
      // They may be half typed. If they stay so, Run says what is wrong.
      () => undefined,
    );
    return () => void (isCurrent = false);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the rest of the form has no say
  }, [workbook, version, depotRange, fixedCentroids, centroids]);
}
