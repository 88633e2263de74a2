import { ksIn, MOST_COMPARED } from "../analysis/options/k-range";
import { wholeNumber } from "../analysis/options/value-types";
import { Refusal, say } from "../common/message";
import { quote } from "../common/wording";
import { scoreColumns } from "../report/tables/k-scores";
import { objectiveName } from "../report/text/metric-words";
import { isBlank, type Cell } from "../table/cells";
import { readFitArguments, readK, type Call, type Value, type Values } from "./arguments";
import { tableSpill, type Spill } from "./spill";

const MAX_K = wholeNumber(2, MOST_COMPARED);
/** No k is marked as the one that was used. */
const NO_K = 0;

export async function elbow(
  call: Call,
  [data, maxK, optionCells]: [data: Values, maxK: Value, options: Values],
): Promise<Spill> {
  const highest = readMaxK(await readK(call, maxK));
  const subject = await readFitArguments(call, [data, null, optionCells, null]);
  const { kRange, metric } = subject.settings;
  const settings = { ...subject.settings, kRange: highest ? endingAt(highest, kRange) : kRange };
  const ask = await call.analyst.about({ ...subject, settings }, call.signal);
  const choice = await ask("suggestK", {});
  return tableSpill(scoreColumns(choice, NO_K, objectiveName(metric)));
}

function readMaxK(given: Cell): number | undefined {
  if (isBlank(given)) return undefined;
  const maxK = MAX_K.read(given);
  if (maxK !== undefined) return maxK;
  throw new Refusal(`maxK is ${quote(given)}, but it must be ${MAX_K.expects}.`);
}

/** The range, cut short or carried on. */
function endingAt(maxK: number, ks: number[]): number[] {
  if (ks[0] > maxK) {
    throw new Refusal(
      say`maxK is ${maxK}, but {kRange} starts at ${ks[0]}. Leave one of them out.`,
    );
  }
  return [...ks.filter((k) => k <= maxK), ...ksIn(`${ks[ks.length - 1] + 1}-${maxK}`)];
}
