// The memory that the default fit of C takes, in a process of its own. Needs --expose-gc.
import { setTimeout as sleep } from "node:timers/promises";
import { cluster } from "excel-cluster-analysis";
import { printTable } from "./timing";
import { blobs, WORKLOADS } from "./workloads";

async function settledBytes(): Promise<number> {
  for (let round = 0; round < 3; round++) {
    globalThis.gc!();
    await sleep(200);
  }
  return process.memoryUsage.rss();
}

const workers = Number(process.argv[2]);
const { data } = blobs(WORKLOADS.C, 1);
const before = await settledBytes();
await cluster(data, { k: WORKLOADS.C.k, workers });
const peak = 1024 * process.resourceUsage().maxRSS;
const inMatrices = (bytes: number) => ((bytes - before) / data.values.byteLength).toFixed(2);
printTable("Memory on C, in sizes of its matrix", [
  { workers, peak: inMatrices(peak), afterwards: inMatrices(await settledBytes()) },
]);
