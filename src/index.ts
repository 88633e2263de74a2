import { analyze as analyzeWith, type Analysis, type AnalyzeOptions } from "./analysis/analyze";
import {
  cluster as clusterWith,
  type ClusterData,
  type ClusterOptions,
  type ClusterResult,
} from "./analysis/cluster";
import type { Cells } from "./table/cells";

export type { KChoice, KScores } from "./analysis/fit/k-choice";
export type { Model, ModelVersion1, ModelVersion2, SavedModel } from "./analysis/model/model";
export { predict, type Prediction, type PredictOptions } from "./analysis/predict";
export type { StartFunction } from "./analysis/method-options";
export type { DistanceFunction } from "./engine/distances/by-definition";
export type { Previous } from "./analysis/model/previous";
export type { Refresh } from "./analysis/model/refresh";
export type { Fix, Note } from "./common/note";
export type { Progress } from "./common/progress";
export { sqlFor as toSql, type SqlOptions } from "./report/scoring/sql/sql";
export type { Cell, Cells, Hints } from "./table/cells";
export type { Analysis, AnalyzeOptions, ClusterData, ClusterOptions, ClusterResult };

/** Finds the table in a sheet's cells, and clusters its rows. */
export function analyze(cells: Cells, options?: AnalyzeOptions): Promise<Analysis> {
  return analyzeWith(cells, options);
}

/** Clusters rows of plain numbers. */
export function cluster(data: ClusterData, options?: ClusterOptions): Promise<ClusterResult> {
  return clusterWith(data, options);
}
