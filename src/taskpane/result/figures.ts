// The few means on a cluster's card.
import type { RunResult } from "../../analysis/analyze";
import { seesShapes } from "../../analysis/describe/view";
import { isMarked, meansByCluster, type MarkedMean } from "../../report/text/findings";

export interface Figure extends MarkedMean {
  /** Its departure is within the row's own pattern, of which the overall mean says nothing. */
  isOfPattern: boolean;
}

const FIGURES = 3;

/** For each cluster, those that its made name speaks of, and then the most marked. */
export function figuresOf({ analysis, departures, namedColumns }: RunResult): Figure[][] {
  const isOfPattern = seesShapes(analysis.settings.scale, analysis.settings.metric);
  const places = new Map(analysis.columns.map((name, j) => [name, j]));
  return meansByCluster(analysis).map((means, label) => {
    const all: Figure[] = [];
    for (const mean of means) {
      const j = places.get(mean.column) as number;
      const departure = isOfPattern ? (departures[j][label] ?? 0) : mean.departure;
      all[j] = { ...mean, departure, isOfPattern };
    }
    const named = namedColumns[label].map((j) => all[j]);
    const marked = all
      .filter(isMarked)
      .sort((a, b) => Math.abs(b.departure) - Math.abs(a.departure));
    return [...new Set([...named, ...marked])].slice(0, FIGURES);
  });
}
