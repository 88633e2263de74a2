import type { Analysis } from "../analysis/analyze";
import { count } from "../common/wording";

/** What the fit figures mean, for a reader who has not met them. */
export function explainFigures({ silhouetteSampleSize }: Analysis): string[] {
  const sampled = silhouetteSampleSize
    ? ` Estimated from a sample of ${count(silhouetteSampleSize, "row")}.`
    : "";
  return [
    "Explained: the share of the variation that lies between the clusters.",
    `Silhouette: near 1, the clusters are well apart; near 0, they overlap.${sampled}`,
  ];
}

/** How the clusters were found, and the options that find them again. */
export function explainMethod({ k, settings, iterations, converged }: Analysis): string[] {
  const { scale, restarts, seed, maxIterations } = settings;
  const starts = restarts === 1 ? "from one start" : `the best of ${count(restarts, "start")}`;
  const ending = converged ? "settled after" : "was stopped after";
  const units = scale === "none" ? "the data's own units" : "standard deviations";
  return [
    `k-means, ${starts}. It ${ending} ${count(iterations, "iteration")}.`,
    `Distance: how far a row lies from its cluster's centroid, in ${units}.`,
    `k=${k}; scale=${scale}; restarts=${restarts}; seed=${seed}; maxIterations=${maxIterations}`,
  ];
}
