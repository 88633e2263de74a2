// Measures in a browser's worker, where the add-in runs its analyses.
import { cluster, type ClusterOptions } from "../src/analysis/cluster";
import type { Matrix } from "../src/common/matrix";
import { webThreads } from "../src/workers/threads/web-threads";
import { timeGrouping } from "./grouping";
import { measureReading } from "./reading";
import { timed } from "./timing";
import { blobs, type Workload } from "./workloads";

let data: Matrix;

const MEASUREMENTS = {
  measureReading,
  timeGrouping,
  load: (workload: Workload, seed: number) => void ({ data } = blobs(workload, seed)),
  cluster: (options: ClusterOptions) => timed(() => cluster(data, options, webThreads())),
};

self.onmessage = async ({ data: [name, ...args] }) => {
  try {
    self.postMessage(await MEASUREMENTS[name](...args));
  } catch (error) {
    self.postMessage(error);
  }
};
