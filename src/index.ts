export { analyze, type Analysis, type AnalyzeOptions } from "./analysis/analyze";
export {
  cluster,
  type ClusterData,
  type ClusterOptions,
  type ClusterResult,
} from "./analysis/cluster";
export type { Model, ModelVersion1 } from "./analysis/model";
export { predict, type Prediction, type PredictOptions } from "./analysis/predict";
export type { Fix, Note } from "./common/note";
export type { Progress } from "./common/progress";
export type { Cell, Cells, Hints } from "./table/cells";
