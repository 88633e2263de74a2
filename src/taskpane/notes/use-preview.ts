import { useCallback, useMemo, useState } from "react";
import { inspect, type Inspection } from "../../analysis/inspect";
import type { Settings } from "../../analysis/options/options";
import { readOptions, withDefaults } from "../../analysis/options/read";
import type { Workload } from "../../analysis/prepare/workload";
import { settleCommas } from "../../jobs/decimal-commas";
import { feedOf } from "../../table/cell-store";
import { sizeOf } from "../../workbook/source";
import type { Contents, Workbook } from "../../workbook/workbook";
import { workerAnalyst } from "../../workers/analyst";
import type { Choices } from "../choices/choices";
import { withChosenRoles } from "../choices/column-choices";
import { inForce } from "../choices/in-force";
import { NO_COLUMN, readingOptions, ticksNothing } from "../choices/run-options";
import type { SelectedTable } from "../data/use-selection";
import { useFullCheck, type FullCheck, type Inspected, type Inspector } from "./use-full-check";
import { inPaneWords, shownProblem } from "./vocabulary";

/** How a run would read the table, as far as that is known. */
export interface Preview {
  inspection?: Inspection;
  /** But for the roles, it is from before the last change, which cannot be read or is being checked. */
  isStale: boolean;
  problem?: string;
  /** Only the first rows have been looked at. */
  isPartial: boolean;
  sampledRows: number;
  /** Of all the rows, if need be by the first ones. */
  workload?: Workload;
  check: FullCheck;
}

type Answer = Pick<Preview, "inspection" | "problem">;

export function usePreview(workbook: Workbook, table: SelectedTable, choices: Choices): Preview {
  // As text, so that typing k does not inspect the table again.
  const options = JSON.stringify(readingOptions(choices));
  const inspector = useCallback<Inspector>(
    (contents, signal) => inspectAll(contents, parsed(options), signal),
    [options],
  );
  const check = useFullCheck(workbook, table, inspector);

  const used = inForce(choices).choices;
  const isTurned = used.transpose === "true";
  const ofAll = check.inspection?.isTurned === isTurned ? check.inspection : undefined;
  const sampledRows = table.sample.cells.length;
  const isPartial = sampledRows < sizeOf(table.source).rows && !ofAll;
  // Turned, the sample lacks whole columns, and a list made from it would drop them unseen.
  const skipsSample = (isPartial && isTurned) || ofAll !== undefined;
  const ofSample = useMemo(
    () => (skipsSample ? {} : inspectSample(table.sample, options)),
    [skipsSample, table.sample, options],
  );
  const lastGood = useLastGood(ofSample.inspection, `${table.version} ${isTurned}`);

  const isStale = ofAll ? check.isPending || !!check.problem : !ofSample.inspection;
  const last = ofAll ?? ofSample.inspection ?? (ofSample.problem ? lastGood : undefined);
  const found = last && isStale ? { ...last, columns: withChosenRoles(last.columns, used) } : last;
  const inspection = found && ticksNothing(used) ? withNoColumn(found) : found;
  const problem =
    check.problem ??
    ofSample.problem ??
    (inspection?.problem ? inPaneWords(inspection.problem) : undefined);
  const seen = problem ? undefined : inspection?.workload;
  const times = isPartial ? sizeOf(table.source).rows / sampledRows : 1;
  const workload = seen && { ...seen, rows: Math.round(seen.rows * times) };
  return { inspection, isStale, problem, isPartial, sampledRows, workload, check };
}

/** The latest that there was under this key. It stands in while a choice cannot be read. */
function useLastGood(inspection: Inspection | undefined, key: string): Inspection | undefined {
  const [last, setLast] = useState<{ key: string; inspection: Inspection }>();
  if (inspection && (inspection !== last?.inspection || key !== last.key))
    setLast({ key, inspection });
  return last?.key === key ? last.inspection : undefined;
}

/** No option says this, so the table was inspected with its default columns. */
function withNoColumn(inspection: Inspection): Inspection {
  const columns = inspection.columns.map((column) =>
    column.role === "number" ? { ...column, role: "unused" as const } : column,
  );
  return { ...inspection, columns, notes: [], problem: [NO_COLUMN] };
}

function inspectSample(sample: Contents, text: string): Answer {
  try {
    const settings = parsed(text);
    const { cells, hints, notes } = settleCommas(sample, settings.decimal);
    const inspection = inspect({ cells, hints, settings });
    return { inspection: { ...inspection, notes: [...notes, ...inspection.notes] } };
  } catch (error) {
    return { problem: shownProblem(error) };
  }
}

async function inspectAll(
  contents: Contents,
  settings: Settings,
  signal: AbortSignal,
): Promise<Inspected> {
  const { notes, ...settled } = settleCommas(contents, settings.decimal);
  const inspection = await workerAnalyst()("inspect", feedOf(settled), { signal, settings });
  return { ...inspection, notes: [...notes, ...inspection.notes], isTurned: settings.transpose };
}

function parsed(options: string): Settings {
  return withDefaults(readOptions(Object.entries(JSON.parse(options) as Record<string, string>)));
}
