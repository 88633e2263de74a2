import { cluster } from "excel-cluster-analysis";
import type { Peers } from "./peers";
import { printTable, sideBySide, timed } from "./timing";
import { blobs } from "./workloads";

const CASES = [
  { rows: 50_000, columns: 2, spread: 10, minClusterSize: 500, minSamples: 5, target: 5 },
  { rows: 50_000, columns: 2, spread: 10, minClusterSize: 100, minSamples: 100, target: 5 },
  { rows: 20_000, columns: 10, spread: 3, minClusterSize: 500, minSamples: 5, target: 1 },
  // Blobs that overlap leave a tree of boxes little to rule out.
  { rows: 20_000, columns: 10, spread: 1, minClusterSize: 10, minSamples: 10, target: 1 },
];

export async function measureDensity({ scikitLearn }: Peers): Promise<void> {
  const table = [];
  for (const { rows, columns, spread, target, ...sizes } of CASES) {
    const { data } = blobs({ rows, columns, k: 8, spread }, 1);
    const { ours, peer, fast } = await sideBySide({
      ours: () => timed(() => cluster(data, sizes)),
      peer: scikitLearn && (() => scikitLearn.hdbscan(data, sizes)),
      fast: scikitLearn && (() => scikitLearn.fastHdbscan(data, sizes)),
    });
    table.push({
      table: `${rows} x ${columns}, spread ${spread}`,
      sizes: `${sizes.minClusterSize}, ${sizes.minSamples}`,
      ms: ours!.ms.toFixed(0),
      ...(peer && {
        "scikit-learn's ms": peer.ms.toFixed(0),
        "times faster": (peer.ms / ours!.ms).toFixed(1),
        target,
        "objective over its": (ours!.objective / peer.objective).toFixed(4),
        "fast_hdbscan's ms": fast?.ms.toFixed(0) ?? "not installed",
      }),
    });
  }
  printTable("HDBSCAN on eight blobs, with minClusterSize and minSamples", table);
}
