// The runs that are dear though inside the limits, beside the time that their users are told to expect.
import { analyze, type AnalyzeOptions } from "../src/analysis/analyze";
import { toRows } from "../src/common/matrix";
import { seededRandom } from "../src/engine/data/random";
import { printTable, timed } from "./timing";
import { blobs } from "./workloads";

const numbers = (rows: number, columns: number) =>
  toRows(blobs({ rows, columns, k: 5, spread: 1 }, 1).data);

/** Half of a row's eight tags are among the twenty of its group. */
function tagged(rows: number, tags: number): string[][] {
  const random = seededRandom(1);
  const tagOf = (row: number, at: number) =>
    `t${Math.floor(at % 2 ? random() * tags : 20 * ((row % 5) + random()))}`;
  const lists = Array.from({ length: rows }, (_, row) => [
    Array.from({ length: 8 }, (_, at) => tagOf(row, at)).join(", "),
  ]);
  return [["Tags"], ...lists];
}

const RUNS: [string, () => (string | number)[][], AnalyzeOptions][] = [
  ["Kendall, 10,000 x 100, k=5", () => numbers(10_000, 100), { metric: "kendall", k: 5 }],
  ["10,000 rows of 4,000 tags, k=5", () => tagged(10_000, 4_000), { tokens: ["Tags"], k: 5 }],
  ["mixture, 2,500 x 30", () => numbers(2_500, 30), { method: "mixture" }],
  ["som of 24x24, 2,000 x 10", () => numbers(2_000, 10), { method: "som", gridSize: "24x24" }],
  ["balanced, 10,000 x 2, k=1,000", () => numbers(10_000, 2), { method: "balanced", k: 1_000 }],
];

export async function measureLongRuns(): Promise<void> {
  const times = [];
  for (const [run, cellsOf, options] of RUNS) {
    let forecast = "none";
    const onProgress: AnalyzeOptions["onProgress"] = (progress) => {
      forecast = progress.forecast?.seconds.toFixed(0) ?? forecast;
    };
    const cells = cellsOf();
    const { ms } = await timed(() => analyze(cells, { ...options, onProgress }));
    times.push({ run, seconds: (ms / 1000).toFixed(1), forecast });
  }
  printTable("Long runs of analyze(), once each", times);
}
