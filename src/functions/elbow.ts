import { ksIn, MOST_COMPARED } from "../analysis/options/k-range";
import { wholeNumber } from "../analysis/options/option";
import { OPTIONS, type Options } from "../analysis/options";
import { Refusal } from "../common/refusal";
import { quote } from "../common/wording";
import { scoreColumns } from "../report/tables/k-scores";
import { isBlank, type Cell } from "../table/cells";
import { cellOf, readFitArguments } from "./arguments";
import type { Call, Matrix, Value } from "./call";
import { objectiveHeading } from "./headings";
import { tableSpill, type Spill } from "./spill";

const MAX_K = wholeNumber(2, MOST_COMPARED);
/** No k is marked as the one that was used. */
const NO_K = 0;

export async function elbow(
  call: Call,
  [data, maxK, optionCells]: [data: Matrix, maxK: Value, options: Matrix],
): Promise<Spill> {
  const highest = readMaxK(cellOf(maxK));
  const { cells, hints, options } = await readFitArguments(call, [data, null, optionCells, null]);
  const kRange = highest === undefined ? options.kRange : endingAt(highest, options.kRange);
  const choice = await call.analyst.suggestK(cells, { ...options, kRange, hints }, call.signal);
  return tableSpill(scoreColumns(choice, NO_K, objectiveHeading(options)));
}

function readMaxK(given: Cell): number | undefined {
  if (isBlank(given)) return undefined;
  const maxK = MAX_K.read(given);
  if (maxK !== undefined) return maxK;
  throw new Refusal(`maxK is ${quote(given)}, but it must be ${MAX_K.expects}.`);
}

/** The range, cut short or carried on. */
function endingAt(maxK: number, kRange: Options["kRange"] = OPTIONS.kRange.default): number[] {
  const ks = ksIn(String(kRange));
  if (ks[0] > maxK) {
    throw new Refusal(`maxK is ${maxK}, but kRange starts at ${ks[0]}. Leave one of them out.`);
  }
  return [...ks.filter((k) => k <= maxK), ...ksIn(`${ks[ks.length - 1] + 1}-${maxK}`)];
}
