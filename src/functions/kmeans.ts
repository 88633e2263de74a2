import type { Assignments } from "../analysis/assignments";
import { Refusal } from "../common/refusal";
import { count } from "../common/wording";
import { widthOf } from "../table/cells";
import type { Analyst } from "../workers/analyst";
import type { Contents } from "../workbook/workbook";
import { readArguments, type Arguments } from "./arguments";

export type Spill = (string | number)[][];

/** Excel on the web drops a longer result, and leaves the cell at #BUSY! for ever. */
const LONGEST_WEB_RESULT = 1_950_000;

/** =KMEANS(data, [k], [options], [centroids]) */
export async function kMeansFormula(
  analyst: Analyst,
  args: Arguments,
  addresses: readonly string[],
  signal: AbortSignal,
): Promise<Spill> {
  const { cells, hints, options } = await readArguments(args, addresses, signal);
  const assignments = await analyst.assignClusters(cells, { ...options, hints, signal });
  return requireDeliverable(
    options.transpose
      ? belowData(assignments, { cells, hints })
      : besideData(assignments, { cells, hints }),
  );
}

/** One cell per row of the data. */
function besideData(assignments: Assignments, { cells, hints }: Contents): Spill {
  return lineOf(assignments, hints.origin?.row ?? 0, cells.length).map((cell) => [cell]);
}

/** One cell per column of the data. */
function belowData(assignments: Assignments, { cells, hints }: Contents): Spill {
  return [lineOf(assignments, hints.origin?.column ?? 0, widthOf(cells))];
}

/** A place with no cluster gets empty text, as null would show as 0. */
function lineOf(assignments: Assignments, start: number, length: number): Spill[number] {
  const { headerRow, rowNumbers, clusters } = assignments;
  const line: Spill[number] = new Array<string>(length).fill("");
  if (headerRow !== null) line[headerRow - 1 - start] = "Cluster";
  rowNumbers.forEach((row, index) => (line[row - 1 - start] = clusters[index] ?? ""));
  return line;
}

function requireDeliverable(spill: Spill): Spill {
  const onWeb = Office.context.platform === Office.PlatformType.OfficeOnline;
  if (!onWeb || JSON.stringify(spill).length < LONGEST_WEB_RESULT) return spill;
  throw new Refusal(
    `Excel on the web cannot spill ${count(spill.length, "row")}. Use the Cluster Analysis pane.`,
  );
}
