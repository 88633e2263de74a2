import { cluster } from "excel-cluster-analysis";
import { namesIn } from "../src/analysis/options/option";
import { CRITERIA } from "../src/analysis/quality/criteria";
import { readRecords } from "./records";
import { printTable, RUNS, timed } from "./timing";
import { blobs, WORKLOADS } from "./workloads";

const KNOWN_GROUPS = [
  { name: "ruspini", groups: 4, kRange: "2-10" },
  { name: "s1", groups: 15, kRange: "2-20" },
];

export async function measureChoosingK(folder?: string): Promise<void> {
  const { data } = blobs(WORKLOADS.B, 1);
  const times = [];
  for (const workers of [1, 2]) {
    const seconds = [];
    for (let run = 0; run < RUNS; run++) {
      seconds.push(((await timed(() => cluster(data, { workers }))).ms / 1000).toFixed(2));
    }
    times.push({ workers, seconds: seconds.join(", ") });
  }
  printTable("k = 2 to 10 on workload B, and the advised fit", times);
  if (!folder) return;

  const records = readRecords(folder);
  const advice = [];
  for (const known of KNOWN_GROUPS) {
    const { data } = records.find(({ name }) => name === known.name)!;
    const row = { ...known };
    for (const chooseBy of namesIn(CRITERIA).filter((name) => name !== "bic")) {
      row[chooseBy] = (await cluster(data, { kRange: known.kRange, chooseBy })).k;
    }
    advice.push(row);
  }
  printTable("The advice on data with known groups", advice);
}
