import { cluster } from "excel-cluster-analysis";
import { namesIn } from "../src/analysis/options/option";
import { toRows, type Matrix } from "../src/common/matrix";
import { EUCLIDEAN } from "../src/engine/geometry/metric";
import {
  accelerated,
  algorithmOf,
  ALGORITHMS,
  type AlgorithmName,
} from "../src/engine/refine/algorithms";
import { lloyd, plainRules } from "../src/engine/refine/lloyd";
import { createSpace } from "../src/engine/state/create-space";
import { printTable, sideBySide, timed } from "./timing";
import { blobs } from "./workloads";

/** Bounds suit many columns, Hamerly's with few clusters; trees suit few columns and many clusters. */
const SHAPES = [
  { rows: 5_000, columns: 50, k: 50, spread: 1 },
  { rows: 20_000, columns: 10, k: 8, spread: 1 },
  { rows: 20_000, columns: 2, k: 50, spread: 10 },
  { rows: 20_000, columns: 2, k: 200, spread: 40 },
];
const NAMES = namesIn(ALGORITHMS).filter((name) => algorithmOf(name).assigner);

export async function measureAccelerators(): Promise<void> {
  const table = [];
  for (const shape of SHAPES) {
    const { data, start } = blobs(shape, 1);
    const centroids = toRows(start);
    const times = await sideBySide(
      Object.fromEntries(
        (["auto", "lloyd", ...NAMES] as const).map((algorithm) => [
          algorithm,
          () => timed(() => cluster(data, { centroids, algorithm, workers: 1 })),
        ]),
      ),
    );
    const { objective, iterations } = times.lloyd!;
    const row = { shape: `${shape.rows} x ${shape.columns}, k=${shape.k}`, iterations };
    for (const [name, own] of Object.entries(times)) {
      if (own!.iterations !== iterations || Math.abs(own!.objective / objective - 1) > 1e-9) {
        throw new Error(`${name} did not end as Lloyd's algorithm did.`);
      }
      const share = algorithmOf(name).assigner && shareOfDistances(name, data, start);
      row[name] = `${share ? `${(100 * share).toFixed(1)}%, ` : ""}${own!.ms.toFixed(0)} ms`;
    }
    table.push(row);
  }
  printTable("The share of Lloyd's distances that is computed, and the time", table);
}

function shareOfDistances(name: AlgorithmName, data: Matrix, start: Matrix): number {
  const space = createSpace(
    { source: data },
    { metric: EUCLIDEAN, mostCentres: start.rows, mayHaveGaps: false, takesShortcuts: true },
  );
  const assigner = accelerated(algorithmOf(name).assigner!, space);
  let passes = 0;
  Array.from(lloyd(space, start, plainRules(300), (centres) => (passes++, assigner(centres))));
  space.release();
  return assigner.distances() / (passes * data.rows * start.rows);
}
