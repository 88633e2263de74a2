import type { Assignments } from "../analysis/assignments";
import { Refusal } from "../common/refusal";
import { count } from "../common/wording";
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
  return requireDeliverable(besideData(assignments, { cells, hints }));
}

/** One cell per row of the data. A row with no cluster gets empty text, as null would show as 0. */
function besideData(assignments: Assignments, { cells, hints }: Contents): Spill {
  const { headerRow, rowNumbers, clusters } = assignments;
  const firstRowNumber = (hints.origin?.row ?? 0) + 1;
  const spill: Spill = cells.map(() => [""]);
  if (headerRow !== null) spill[headerRow - firstRowNumber] = ["Cluster"];
  rowNumbers.forEach((row, index) => (spill[row - firstRowNumber] = [clusters[index] ?? ""]));
  return spill;
}

function requireDeliverable(spill: Spill): Spill {
  const onWeb = Office.context.platform === Office.PlatformType.OfficeOnline;
  if (!onWeb || JSON.stringify(spill).length < LONGEST_WEB_RESULT) return spill;
  throw new Refusal(
    `Excel on the web cannot spill ${count(spill.length, "row")}. Use the Cluster Analysis pane.`,
  );
}
