import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../common/refusal";
import { isResultSheet } from "../../report/result-sheet";
import { createGrid, type Grid } from "../../table/grid";
import type { Source } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";

export interface SelectedTable {
  kind: "table";
  source: Source;
  /** Its first rows: enough to show what is understood, and quick to read at every click. */
  sample: Grid;
}

export type Selected =
  SelectedTable | { kind: "loading" | "nothing" } | { kind: "problem"; message: string };

const SAMPLE = { rows: 2_000, cells: 30_000, fewestRows: 5 };

/** Follows the workbook's selection, except while `paused`. */
export function useSelection(workbook: Workbook, paused: boolean): Selected {
  const [selected, setSelected] = useState<Selected>({ kind: "loading" });
  const isPaused = useRef(paused);
  useEffect(() => void (isPaused.current = paused), [paused]);

  useEffect(() => {
    const refresh = oneAtATime(async () => {
      const next = await describeSelection(workbook);
      if (isPaused.current) return;
      setSelected((last) => next ?? (last.kind === "loading" ? { kind: "nothing" } : last));
    });
    refresh();
    return workbook.onSelectionChanged(() => {
      if (!isPaused.current) refresh();
    });
  }, [workbook]);
  return selected;
}

/** Null for a click on a chart or a result, which is no wish to cluster something else. */
async function describeSelection(workbook: Workbook): Promise<Selected | null> {
  try {
    const selection = await workbook.selection();
    if (!selection || (selection.fromOneCell && isResultSheet(selection.sheet))) return null;
    const { sheet, area } = selection;
    if (!area) return { kind: "nothing" };

    const affordable = Math.max(Math.floor(SAMPLE.cells / area.columns), SAMPLE.fewestRows);
    const rows = Math.min(area.rows, SAMPLE.rows, affordable);
    const { cells, hints } = await workbook.read({ sheet, area: { ...area, rows } });
    return { kind: "table", source: { sheet, area }, sample: createGrid(cells, hints) };
  } catch (error) {
    return { kind: "problem", message: messageOf(error) };
  }
}

/** Calls that come during the work, as when an arrow key is held, add up to one more round. */
function oneAtATime(work: () => Promise<void>): () => void {
  let working = false;
  let wanted = false;
  const drain = async (): Promise<void> => {
    working = true;
    while (wanted) {
      wanted = false;
      await work();
    }
    working = false;
  };
  return () => {
    wanted = true;
    if (!working) void drain();
  };
}
