import { Bursts } from "../workbook/excel/bursts";
import { SharedAnalyst } from "../workers/shared/shared-analyst";
import type { Call } from "./arguments";
import { elbow } from "./elbow";
import {
  centroids,
  clusters,
  distances,
  model,
  names,
  probabilities,
  silhouettes,
  summary,
} from "./fit-formulas";
import type { FormulaName } from "./metadata";
import { predict, predictNames } from "./predict";
import { requireDeliverable, type Spill } from "./spill";

type Formula = (call: Call, args: never) => Promise<Spill>;

const FORMULAS: Record<FormulaName, Formula> = {
  KMEANS: clusters,
  "KMEANS.NAMES": names,
  "KMEANS.CENTROIDS": centroids,
  "KMEANS.DISTANCES": distances,
  "KMEANS.SILHOUETTE": silhouettes,
  "KMEANS.PROBABILITIES": probabilities,
  "KMEANS.SUMMARY": summary,
  "KMEANS.ELBOW": elbow,
  "KMEANS.PREDICT": predict,
  "KMEANS.PREDICT.NAMES": predictNames,
  "KMEANS.MODEL": model,
};

export type Calculate = (
  name: FormulaName,
  args: unknown[],
  caller: Pick<Call, "addresses" | "signal">,
) => Promise<Spill>;

/** All its calls share their workers, their answers and their look-ups. */
export function calculator(analyst = new SharedAnalyst()): Calculate {
  const bursts = new Bursts();
  return async (name, args, caller) =>
    requireDeliverable(await FORMULAS[name]({ analyst, bursts, ...caller }, args as never));
}
