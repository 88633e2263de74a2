// A fit that is made only to be judged, before a run.
import { emptyMatrix } from "../../common/matrix";
import { partOf, type Steps } from "../../common/progress";
import { principalComponents } from "../../engine/data/principal-components";
import type { Clustering } from "../../engine/result";
import { silhouette } from "../../engine/scores/silhouette";
import { viewedPoints } from "../describe/view";
import { fitAt, partitionOf } from "../fit/fit";
import type { FitTask } from "../methods/method";
import type { Settings } from "../options/options";
import type { Structure } from "./clarity";
import type { Quality } from "./quality";
import { structureOf } from "./structure";

export interface ScoredFit extends Pick<Quality, "silhouette" | "silhouettePerCluster"> {
  clustering: Clustering;
}

export function* scoredFit(task: FitTask<Settings>, k: number): Steps<ScoredFit> {
  const { prepared, settings } = task;
  const fitting = fitAt(task, k, emptyMatrix(0, prepared.scaling.columns.length));
  const { clustering } = yield* partOf("scoring", [0, 0.8], fitting);
  const partition = partitionOf(prepared, clustering.labels, clustering.centroids);
  const score = yield* partOf("scoring", [0.8, 1], silhouette(partition, settings.seed));
  return {
    clustering,
    silhouette: score?.mean ?? null,
    silhouettePerCluster: score?.perCluster ?? [],
  };
}

/** The test for groups looks at the clusters themselves, so it takes a fit to say what a run would. */
export function* judgedFit(task: FitTask<Settings>, k: number): Steps<ScoredFit & Structure> {
  const fit = yield* partOf("scoring", [0, 0.9], scoredFit(task, k));
  const components = principalComponents(viewedPoints(task.prepared), task.settings.seed);
  const testing = structureOf(task, fit.clustering, fit, components);
  return { ...fit, ...(yield* partOf("scoring", [0.9, 1], testing)) };
}
