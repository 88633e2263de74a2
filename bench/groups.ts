// Whether the first Run finds the groups that a table's authors recorded, and how long it takes.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { analyze } from "excel-cluster-analysis";
import Papa from "papaparse";
import { toRows } from "../src/common/matrix";
import { sum } from "../src/common/numbers";
import { seededRandom } from "../src/engine/data/random";
import { NOISE } from "../src/engine/labelling";
import { adjustedRand } from "../src/engine/scores/agreement";
import type { Peers } from "./peers";
import { printTable, RUNS, timed } from "./timing";
import { blobs } from "./workloads";

type Scores = Record<string, number>;

/** Each NAME.csv under the folder has a NAME.groups, with a row's group on each line. */
export async function measureGroups(folder: string, { scikitLearn }: Peers): Promise<void> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".groups"))
    .map((name) => join(folder, name.replace(/groups$/, "csv")))
    .sort();
  const ofPeers = scikitLearn ? peerLabels(files) : [];
  const sets = new Map<string, { table: string; found: string; scores: Scores }[]>();

  for (const [at, file] of files.entries()) {
    const groups = readFileSync(file.replace(/csv$/, "groups"), "utf8").trim().split("\n");
    const cells = Papa.parse<string[]>(readFileSync(file, "utf8").trim()).data;
    const [auto, plain] = [await labelsOf(cells, true), await labelsOf(cells, false)];
    const labels = { auto: auto.labels, "without auto": plain.labels, ...ofPeers[at] };
    const scores = Object.entries(labels).map(([name, own]) => [name, scoreOf(own, groups)]);
    const row = {
      table: basename(file, ".csv"),
      found: auto.found,
      scores: Object.fromEntries(scores),
    };
    sets.set(dirname(file), [...(sets.get(dirname(file)) ?? []), row]);
  }

  for (const [set, rows] of sets) {
    const names = Object.keys(rows[0].scores);
    const shown = (scoreBy: (name: string) => number) =>
      Object.fromEntries(names.map((name) => [name, scoreBy(name).toFixed(2)]));
    printTable(`Adjusted Rand index on ${basename(set)}`, [
      ...rows.map(({ table, found, scores }) => ({
        table,
        found,
        ...shown((name) => scores[name]),
      })),
      {
        table: "mean",
        found: "",
        ...shown((name) => sum(rows.map(({ scores }) => scores[name])) / rows.length),
      },
    ]);
  }
}

/** A row with no cluster is noise, and so are all the rows of a table that is refused. */
async function labelsOf(
  cells: string[][],
  auto: boolean,
): Promise<{ labels: number[]; found: string }> {
  const labels = cells.slice(1).map(() => NOISE);
  const result = await analyze(cells, { auto, hints: { untyped: true } }).catch(() => null);
  result?.rowNumbers.forEach((row, at) => (labels[row - 2] = result.clusters[at] ?? NOISE));
  return { labels, found: result ? `${result.settings.method} ${result.k}` : "refused" };
}

function peerLabels(files: string[]): Record<string, number[]>[] {
  const python = process.env.PYTHON ?? "python3";
  return JSON.parse(
    execFileSync(python, ["bench/groups.py", ...files], { encoding: "utf8", maxBuffer: 1e9 }),
  );
}

/** Rows whose true group is noise are not scored. */
function scoreOf(labels: number[], groups: string[]): number {
  const [names, rows] = [
    [...new Set(groups)],
    [...groups.keys()].filter((row) => groups[row] !== "noise"),
  ];
  return adjustedRand(
    Int32Array.from(rows, (row) => names.indexOf(groups[row])),
    Int32Array.from(rows, (row) => labels[row]),
  );
}

export async function measureAutoTime(): Promise<void> {
  const times = [];
  for (const [rows, columns, target] of [
    [2_500, 30, 2],
    [100_000, 10, 10],
  ]) {
    for (const gaps of [0, 0.02]) {
      const random = seededRandom(1);
      const values = toRows(blobs({ rows, columns, k: 6, spread: 1 }, 1).data);
      const cells = values.map((row) =>
        row.map((value, j) => (random() < gaps ? null : value * 10 ** (j % 3))),
      );
      const seconds = [];
      for (let run = 0; run < RUNS; run++)
        seconds.push(((await timed(() => analyze(cells, { auto: true }))).ms / 1000).toFixed(2));
      times.push({ rows, columns, gaps: `${100 * gaps}%`, seconds: seconds.join(", "), target });
    }
  }
  printTable("analyze() under auto, from cells to the scored result", times);
}
