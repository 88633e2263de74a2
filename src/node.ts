// The library as Node imports it: long searches are shared between threads.
import { analyze as analyzeWith } from "./analysis/analyze";
import { cluster as clusterWith } from "./analysis/cluster";
import type * as library from "./index";
import { nodeThreads } from "./workers/node/node-threads";

export { predict, toSql } from "./index";

export const analyze: typeof library.analyze = (cells, options) =>
  analyzeWith(cells, options, nodeThreads());

export const cluster: typeof library.cluster = (data, options) =>
  clusterWith(data, options, nodeThreads());
