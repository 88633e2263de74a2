import { analyze as analyzeWith, type Analysis, type AnalyzeOptions } from "./analysis/analyze";
import {
  cluster as clusterWith,
  type ClusterOptions,
  type ClusterResult,
} from "./analysis/cluster";
import type { ClusterData } from "./analysis/prepare/cluster-data";
import type { Cells } from "./table/cells";

export type { UnusualRow } from "./analysis/describe/unusual-rows";
export type { Condition, Leaf, Rules } from "./analysis/describe/rules/rules";
export type { OutcomeSummary, ValueSummary } from "./analysis/describe/worth";
export type { KChoice } from "./analysis/fit/k-choice";
export type { KScores } from "./analysis/quality/criteria";
export type {
  Model,
  ModelVersion1,
  ModelVersion2,
  ModelVersion3,
  SavedModel,
} from "./analysis/model/model";
export { predict, type Prediction, type PredictOptions } from "./analysis/predict";
export type { StartFunction } from "./analysis/options/shared";
export type { DistanceFunction } from "./engine/distances/by-definition";
export type { Previous } from "./analysis/model/previous";
export type { Refresh } from "./analysis/model/refresh";
export type { Customers, LineOwners } from "./analysis/lines/customers";
export type { Fix, FixSetting, Note } from "./common/notes";
export type { Progress } from "./common/progress";
export type { SqlDialectName } from "./report/scoring/sql/dialects";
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
