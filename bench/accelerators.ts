import { cluster } from "excel-cluster-analysis";
import { toRows, type Matrix } from "../src/common/matrix";
import { accelerated, ACCELERATORS, type Accelerator } from "../src/engine/assigners/accelerators";
import { createSpace } from "../src/engine/state/create-space";
import { EUCLIDEAN } from "../src/engine/geometry/metric";
import { lloyd, plainRules } from "../src/engine/refine/lloyd";
import { printTable, sideBySide, timed } from "./timing";
import { blobs } from "./workloads";

/** Bounds suit many columns, Hamerly's with few clusters; trees suit few columns and many clusters. */
const SHAPES = [
  { rows: 5_000, columns: 50, k: 50, spread: 1 },
  { rows: 20_000, columns: 10, k: 8, spread: 1 },
  { rows: 20_000, columns: 2, k: 50, spread: 10 },
  { rows: 20_000, columns: 2, k: 200, spread: 40 },
];
const NAMES = Object.keys(ACCELERATORS) as Accelerator[];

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
      const share = name in ACCELERATORS && shareOfDistances(name as Accelerator, data, start);
      row[name] = `${share ? `${(100 * share).toFixed(1)}%, ` : ""}${own!.ms.toFixed(0)} ms`;
    }
    table.push(row);
  }
  printTable("The share of Lloyd's distances that is computed, and the time", table);
}

function shareOfDistances(name: Accelerator, data: Matrix, start: Matrix): number {
  const space = createSpace(
    { source: data },
    { metric: EUCLIDEAN, mostCentres: start.rows, mayHaveGaps: false, takesShortcuts: true },
  );
  const assigner = accelerated(name, space);
  let passes = 0;
  Array.from(lloyd(space, start, plainRules(300), (centres) => (passes++, assigner(centres))));
  space.release();
  return assigner.distances() / (passes * data.rows * start.rows);
}
