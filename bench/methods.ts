import { readFileSync } from "node:fs";
import { analyze, cluster, type AnalyzeOptions } from "excel-cluster-analysis";
import Papa from "papaparse";
import { toRows } from "../src/common/matrix";
import { seededRandom } from "../src/engine/data/random";
import type { Peers } from "./peers";
import { printTable, sideBySide, timed } from "./timing";
import { blobs } from "./workloads";

const ROWS = 20_000;

/** Seven groups, so that twenty equal clusters have to cut through them. */
export async function measureBalanced(seeds: number[]): Promise<void> {
  const table = [];
  for (const columns of [2, 10]) {
    const seconds = [];
    for (const seed of seeds) {
      const { data } = blobs({ rows: ROWS, columns, k: 7, spread: 3 }, seed);
      const { ms } = await timed(() => cluster(data, { method: "balanced", k: 20, workers: 1 }));
      seconds.push((ms / 1000).toFixed(1));
    }
    table.push({ columns, seconds: seconds.join(", "), target: 10 });
  }
  printTable("20,000 rows in 20 clusters of equal size", table);
}

/** A fifth of the airports have about nine tenths of the load. */
export async function measureTerritories(): Promise<void> {
  const text = readFileSync("node_modules/vega-datasets/data/airports.csv", "utf8");
  const airports = Papa.parse<string[]>(text.trim()).data.slice(1);
  const places = airports.map((row) => row.slice(5).map(Number));
  const load = places.map((_, row) => Math.ceil(500 * ((row * Math.SQRT2) % 1) ** 9));
  const table = [];
  for (const k of [6, 12, 30]) {
    const { balance, objective } = await cluster(places, { metric: "haversine", k, load });
    const [imbalance, strays] = [balance!.imbalance.toFixed(4), balance!.strays?.length ?? 0];
    table.push({ k, imbalance, strays, objective: objective.toPrecision(4) });
  }
  printTable("3,376 airports in territories of equal load", table);
}

/** The whole of `analyze`, on the same blobs with and without 3% of their cells. */
export async function measureGapsAndMedians(): Promise<void> {
  const k = 8;
  const whole = toRows(blobs({ rows: 50_000, columns: 10, k, spread: 1 }, 1).data);
  const random = seededRandom(1);
  const withGaps = whole.map((row) => row.map((value) => (random() < 0.03 ? "" : value)));
  const header = whole[0].map((_, j) => `x${j + 1}`);
  const run = (rows: (number | string)[][], options: AnalyzeOptions) => () =>
    timed(() => analyze([header, ...rows], { k, workers: 1, ...options }));
  const times = await sideBySide({
    default: run(whole, {}),
    "missing=partial": run(withGaps, { missing: "partial" }),
    kmedians: run(whole, { method: "kmedians" }),
  });
  printTable(
    "50,000 rows by 10 at k=8, from cells to the analysis",
    Object.entries(times).map(([name, { ms }]) => ({
      run: name,
      ms: ms.toFixed(0),
      "times the default": (ms / times.default!.ms).toFixed(2),
      target: name === "default" ? "" : 1.5,
    })),
  );
}

export async function measureWard({ scikitLearn }: Peers): Promise<void> {
  const k = 8;
  const { data } = blobs({ rows: ROWS, columns: 10, k, spread: 1 }, 1);
  const { ours, scipy } = await sideBySide({
    ours: () => timed(() => cluster(data, { linkage: "ward", k, workers: 1 })),
    scipy: scikitLearn && (() => scikitLearn.ward(data, { k })),
  });
  printTable("Ward's tree of 20,000 rows by 10", [
    {
      ms: ours!.ms.toFixed(0),
      ...(scipy && {
        "SciPy's ms": scipy.ms.toFixed(0),
        "times faster": (scipy.ms / ours!.ms).toFixed(1),
        target: 5,
        "objective over SciPy's": (ours!.objective / scipy.objective).toFixed(9),
      }),
    },
  ]);
}
