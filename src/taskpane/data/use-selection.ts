import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { Refusal } from "../../common/message";
import { isOwnSheet } from "../../report/sheets/sheet-names";
import { sizeOf, sourceAddress, type Source } from "../../workbook/source";
import type { Glimpse, Workbook } from "../../workbook/workbook";
import { outlineOf, type Outline } from "../choices/outline";
import { shownProblem } from "../notes/vocabulary";
import type { RunState } from "../run/use-run";

export interface SelectedTable {
  kind: "table";
  source: Source;
  /** Its first rows: enough to show what is understood, and quick to read at every click. */
  sample: Glimpse;
  /** Stays the same from one click in the table to the next, unless the table changes. */
  version: string;
  outline: Outline;
}

export type Selected =
  SelectedTable | { kind: "loading" | "nothing" } | { kind: "problem"; message: string };

export interface Following {
  selected: Selected;
  /** Gives the table that the selection then stands for. If there is none, the old one stays. */
  select: (source: Source) => Promise<SelectedTable>;
  /** Waits for a click that is still being read, and gives its table. It fails if that has none. */
  caughtUp: () => Promise<SelectedTable>;
  /** Stays with the table while other cells are picked. Gives a function that selects it again. */
  hold: () => () => void;
}

const SAMPLE = { rows: 2_000, cells: 30_000, fewestRows: 5 };

/** Follows the workbook's selection, but stays with the table of a run that is under way. */
export function useSelection(workbook: Workbook, run: RunState["status"]): Following {
  const [selected, setSelected] = useState<Selected>({ kind: "loading" });
  const isPaused = useRef(false);
  const waiting = useRef(0);
  const holds = useRef(0);
  const shown = useRef(selected);
  const show = useCallback((next: Selected) => setSelected((shown.current = next)), []);

  const { request: refresh, finished } = useMemo(
    () =>
      oneAtATime(async () => {
        const staysPut = (): boolean =>
          (isPaused.current && waiting.current === 0) || holds.current > 0;
        const next = staysPut() ? null : await describeSelection(workbook);
        if (staysPut()) return;
        show(next ?? (shown.current.kind === "loading" ? { kind: "nothing" } : shown.current));
      }),
    [workbook, show],
  );
  useEffect(() => workbook.onChange(refresh), [workbook, refresh]);
  useEffect(() => {
    isPaused.current = run === "running";
    // After a result or a failure it stays put, so that they can be read.
    if (run === "idle" || run === "cancelled") refresh();
  }, [run, refresh]);

  const hold = useCallback(() => {
    holds.current++;
    return () => {
      const table = shown.current;
      const release = (): void => void holds.current--;
      // If the table's sheet is gone, the pane follows the next selection.
      if (table.kind === "table") workbook.select(table.source).then(release, release);
      else release();
    };
  }, [workbook]);

  const select: Following["select"] = async (source) => {
    const goBack = hold();
    try {
      await workbook.select(source);
      const next = await describeSelection(workbook);
      if (next?.kind === "problem") throw new Refusal(next.message);
      if (next?.kind !== "table")
        throw new Refusal(`${sourceAddress(source)} holds no data. Type another range.`);
      show(next);
      holds.current--;
      return next;
    } catch (error) {
      goBack();
      throw error;
    }
  };
  const caughtUp: Following["caughtUp"] = async () => {
    waiting.current++;
    await finished();
    waiting.current--;
    if (shown.current.kind === "table") return shown.current;
    throw new Refusal("No table is selected. Click in one.");
  };
  return { selected, select, caughtUp, hold };
}

/** Null for a click on a chart or a result, which is no wish to cluster something else. */
async function describeSelection(workbook: Workbook): Promise<Selected | null> {
  try {
    const selection = await workbook.selection();
    if (!selection) return null;
    const { sheet, areas, fromOneCell } = selection;
    if (fromOneCell && isOwnSheet(sheet)) return null;
    if (areas.length === 0) return { kind: "nothing" };

    const source = { sheet, areas };
    const affordable = Math.floor(SAMPLE.cells / sizeOf(source).columns);
    const rows = Math.min(SAMPLE.rows, Math.max(affordable, SAMPLE.fewestRows));
    const sample = await workbook.peek(source, rows);
    const { edits, hidesRows, hints } = sample;
    const hidden = [hidesRows, hints.hiddenRows, hints.hiddenColumns];
    const version = JSON.stringify([sourceAddress(source), edits, hidden]);
    return { kind: "table", source, sample, version, outline: outlineOf(source, sample) };
  } catch (error) {
    return { kind: "problem", message: shownProblem(error) };
  }
}

/** Calls that come during the work, as when an arrow key is held, share one more round. */
function oneAtATime(work: () => Promise<void>): {
  request: () => void;
  finished: () => Promise<void>;
} {
  let last = Promise.resolve();
  let isWaiting = false;
  const request = (): void => {
    if (isWaiting) return;
    isWaiting = true;
    last = last.then(() => {
      isWaiting = false;
      return work();
    });
  };
  return { request, finished: () => last };
}
