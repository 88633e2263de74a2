import { cluster, type ClusterOptions } from "excel-cluster-analysis";
import { kmeans } from "ml-kmeans";
import { toRows, type Matrix } from "../src/common/matrix";
import type { Peers } from "./peers";
import { printTable, sideBySide, timed, type Timed } from "./timing";
import { blobs, WORKLOADS } from "./workloads";

const TO_CONVERGENCE = 100_000;

const time = (result?: Timed) => (result ? `${result.ms.toFixed(result.ms < 20 ? 1 : 0)} ms` : "-");
const ratio = (peer?: Timed, ours?: Timed) => (peer && ours ? (peer.ms / ours.ms).toFixed(1) : "-");

/** On one thread, in Node and in Chromium. */
function ours(data: Matrix, { chromium }: Peers, options: ClusterOptions) {
  return {
    node: () => timed(() => cluster(data, { workers: 1, ...options })),
    browser: chromium && (() => chromium.measure<Timed>("cluster", { workers: 1, ...options })),
  };
}

async function* cases(names: string, seeds: number[], { chromium }: Peers) {
  for (const name of names) {
    for (const seed of seeds) {
      await chromium?.measure("load", WORKLOADS[name], seed);
      yield { name, seed, k: WORKLOADS[name].k as number, ...blobs(WORKLOADS[name], seed) };
    }
  }
}

export async function measureLloyd(peers: Peers, seeds: number[]): Promise<void> {
  const rows = [];
  for await (const { name, seed, k, data, start } of cases("ABCDE", seeds, peers)) {
    const centroids = toRows(start);
    const options = { n_clusters: k, init: centroids, n_init: 1, tol: 0, max_iter: TO_CONVERGENCE };
    // It takes minutes, so it runs on one seed only.
    const lists = seed === seeds[0] ? toRows(data) : undefined;
    const { node, browser, scikitLearn, ml } = await sideBySide({
      ...ours(data, peers, { centroids, maxIterations: TO_CONVERGENCE }),
      scikitLearn: peers.scikitLearn && (() => peers.scikitLearn!.fit(data, options)),
      ml:
        lists &&
        (() =>
          timed(() => ({
            objective: NaN,
            iterations: kmeans(lists, k, {
              initialization: toRows(start),
              tolerance: 0,
              maxIterations: TO_CONVERGENCE,
            }).iterations,
          }))),
    });
    const isSame = (peer?: Timed) =>
      !peer ||
      (peer.iterations === node!.iterations &&
        !(Math.abs(peer.objective / node!.objective - 1) > 1e-9));
    rows.push({
      workload: name,
      seed,
      iterations: node!.iterations,
      ours: time(node),
      "scikit-learn": time(scikitLearn),
      "x scikit-learn": ratio(scikitLearn, node),
      "x ml-kmeans": ratio(ml, node),
      "x scikit-learn, in Chromium": ratio(scikitLearn, browser),
      "same result": [scikitLearn, ml, browser].every(isSame) ? "yes" : "NO",
    });
  }
  printTable("Lloyd from the same start to convergence", rows);
}

/**
 * The pane prepares and fits as `cluster` does, but each job is the first of a new worker, and its
 * columns are often standardised, for which the rows are sorted. scikit-learn is warm.
 */
export async function measureLloydAsInPane(
  { chromium, scikitLearn }: Peers,
  seeds: number[],
): Promise<void> {
  if (!chromium || !scikitLearn) return;
  const rows = [];
  for await (const { name, seed, k, data, start } of cases("BCDE", seeds, {})) {
    const centroids = toRows(start);
    const options = { n_clusters: k, init: centroids, n_init: 1, tol: 0, max_iter: TO_CONVERGENCE };
    for (const scale of ["none", "zscore"]) {
      const { pane, peer } = await sideBySide({
        async pane() {
          await chromium.renew();
          await chromium.measure("load", WORKLOADS[name], seed);
          return chromium.measure<Timed>("cluster", {
            centroids,
            scale,
            maxIterations: TO_CONVERGENCE,
          });
        },
        peer: () => scikitLearn.fit(data, { ...options, standardise: scale === "zscore" }),
      });
      rows.push({
        workload: name,
        seed,
        scale,
        iterations: pane!.iterations,
        ours: time(pane),
        "scikit-learn": time(peer),
        "x scikit-learn": ratio(peer, pane),
        "same iterations": pane!.iterations === peer!.iterations ? "yes" : "NO",
      });
    }
  }
  printTable("The same as the pane runs it, in a new worker of Chromium", rows);
}

export async function measureDefaultFit(peers: Peers, seeds: number[]): Promise<void> {
  const rows = [];
  for await (const { name, seed, k, data } of cases("BCDE", seeds, peers)) {
    const options = { n_clusters: k, n_init: 10, random_state: seed };
    const { node, browser, scikitLearn } = await sideBySide({
      ...ours(data, peers, { k }),
      scikitLearn: peers.scikitLearn && (() => peers.scikitLearn!.fit(data, options)),
    });
    rows.push({
      workload: name,
      seed,
      ours: time(node),
      "scikit-learn": time(scikitLearn),
      "x scikit-learn": ratio(scikitLearn, node),
      "in Chromium": ratio(scikitLearn, browser),
      "its objective is higher by": scikitLearn
        ? `${(100 * (scikitLearn.objective / node!.objective - 1)).toFixed(5)}%`
        : "-",
    });
  }
  printTable("The default fit, against n_init=10 at its default tolerance", rows);
}

/** Two unrelated runs at once show how much of a second core the machine really gives. */
export async function measureWorkers(peers: Peers, seeds: number[]): Promise<void> {
  const rows = [];
  for await (const { seed, k, data } of cases("D", seeds.slice(0, 1), peers)) {
    for (const search of ["best", "classic"] as const) {
      const [one, two] = [1, 2].map((workers) => ours(data, peers, { k, search, workers }));
      const times = await sideBySide({
        node1: one.node,
        node2: two.node,
        browser1: one.browser,
        browser2: two.browser,
        together: one.browser && (async () => (await Promise.all([one.browser!(), one.node()]))[1]),
      });
      rows.push({
        search,
        seed,
        "one worker": time(times.node1),
        two: time(times.node2),
        "times faster": ratio(times.node1, times.node2),
        "in Chromium": ratio(times.browser1, times.browser2),
        "the most that the cores allow": ratio(
          times.node1 && { ...times.node1, ms: 2 * times.node1.ms },
          times.together,
        ),
        "same result":
          new Set(Object.values(times).map(({ objective }) => objective)).size === 1 ? "yes" : "NO",
      });
    }
  }
  printTable("Two workers on D", rows);
}

export async function measureGrowth(): Promise<void> {
  const rows = [];
  for (const size of [100_000, 300_000, 1_000_000]) {
    const fit = (columns: number) => {
      const { data } = blobs({ ...WORKLOADS.C, rows: size, columns }, 1);
      return () => timed(() => cluster(data, { k: WORKLOADS.C.k, workers: 1 }));
    };
    const { ten, one } = await sideBySide({ ten: fit(10), one: fit(1) });
    rows.push({
      rows: size.toLocaleString("en-US"),
      "10 columns": time(ten),
      "1 column, solved exactly": time(one),
    });
  }
  printTable("The default fit at k=10, as the rows grow", rows);
}
