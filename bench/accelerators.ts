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
import type { Peers } from "./peers";
import { printTable, sideBySide, timed, type Timed } from "./timing";
import { blobs } from "./workloads";

/** Bounds suit many columns, Hamerly's with few clusters; trees suit few columns and many clusters. */
const SHAPES = [
  { rows: 5_000, columns: 200, k: 50, spread: 0.3 },
  { rows: 5_000, columns: 50, k: 50, spread: 1 },
  { rows: 20_000, columns: 10, k: 8, spread: 1 },
  { rows: 20_000, columns: 2, k: 50, spread: 10 },
  { rows: 20_000, columns: 2, k: 200, spread: 40 },
];
/** In more, a tree rules out nothing, and only takes long. */
const MOST_COLUMNS_FOR_TREES = 50;
const COMPARED = namesIn(ALGORITHMS).filter((name) => !algorithmOf(name).transfersRows);

export async function measureAccelerators({ scikitLearn }: Peers): Promise<void> {
  const table = [];
  for (const shape of SHAPES) {
    const { data, start } = blobs(shape, 1);
    const centroids = toRows(start);
    const names = COMPARED.filter(
      (name) => algorithmOf(name).needs !== "euclidean" || shape.columns <= MOST_COLUMNS_FOR_TREES,
    );
    const byAlgorithm = (run: (algorithm: AlgorithmName) => Promise<Timed | null>) =>
      sideBySide(Object.fromEntries(names.map((name) => [name, () => run(name)])));
    const times = await byAlgorithm((algorithm) =>
      timed(() => cluster(data, { centroids, algorithm, workers: 1 })),
    );
    const { objective, iterations } = times.lloyd!;
    const endsAlike = (own: Timed) => Math.abs(own.objective / objective - 1) <= 1e-9;
    const row = { shape: `${shape.rows} x ${shape.columns}, k=${shape.k}`, iterations, by: "ours" };
    const peerRow = { shape: "", iterations: "", by: "mlpack" };
    const peer = await byAlgorithm(async (algorithm) =>
      algorithm === "auto"
        ? null
        : ((await scikitLearn?.mlpack(data, { algorithm, centroids })) ?? null),
    );
    for (const name of COMPARED) {
      const [own, theirs] = [times[name], peer[name]];
      row[name] = peerRow[name] = "-";
      if (!own) continue;
      if (own.iterations !== iterations || !endsAlike(own)) {
        throw new Error(`${name} did not end as Lloyd's algorithm did.`);
      }
      const share = algorithmOf(name).assigner && shareOfDistances(name, data, start);
      row[name] = `${share ? `${(100 * share).toFixed(1)}%, ` : ""}${own.ms.toFixed(0)} ms`;
      if (theirs) peerRow[name] = `${theirs.ms.toFixed(0)} ms${endsAlike(theirs) ? "" : "*"}`;
    }
    table.push(row, ...(peer.lloyd ? [peerRow] : []));
  }
  printTable(
    "The share of Lloyd's distances that is computed, and the time (*: another end)",
    table,
  );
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
