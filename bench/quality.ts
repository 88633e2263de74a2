import { cluster } from "excel-cluster-analysis";
import type { Peers } from "./peers";
import { readRecords, type KnownRecord } from "./records";
import { printTable, timed, type Timed } from "./timing";

type Contender = (record: KnownRecord, seed: number) => Promise<Timed>;

/** In percent. */
const REACHED = 0.01;

export async function measureQuality(
  folder: string,
  { scikitLearn }: Peers,
  seeds: number[],
): Promise<void> {
  const records = readRecords(folder);
  const contenders: Record<string, Contender> = {};
  if (scikitLearn) {
    contenders["scikit-learn, n_init=10"] = ({ data, k }, seed) =>
      scikitLearn.fit(data, { n_clusters: k, n_init: 10, random_state: seed });
  }
  for (const effort of ["quick", "normal", "thorough"] as const) {
    contenders[effort] = ({ data, k }, seed) =>
      timed(() => cluster(data, { k, effort, seed, workers: 1 }));
  }

  const rows = [];
  for (const [name, contender] of Object.entries(contenders)) {
    const runs = [];
    for (const record of records) {
      for (const seed of seeds) {
        const { objective, ms } = await contender(record, seed);
        runs.push({ ...record, ms, gap: 100 * (objective / record.record - 1) });
      }
    }
    const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
    const longest = (some: Timed[]) => `${Math.max(...some.map(({ ms }) => ms)).toFixed(0)} ms`;
    const worst = runs.reduce((a, b) => (b.gap > a.gap ? b : a));
    const proven = runs.filter(({ isProven }) => isProven);
    rows.push({
      "": name,
      "mean gap": `${mean(runs.map(({ gap }) => gap)).toFixed(4)}%`,
      worst: `${worst.gap.toFixed(3)}% (${worst.name}, k=${worst.k})`,
      "proven optima": `${proven.filter(({ gap }) => gap <= REACHED).length} of ${proven.length}`,
      "mean time": `${mean(runs.map(({ ms }) => ms)).toFixed(0)} ms`,
      longest: longest(runs),
      "to 1,000 rows, k=10": longest(runs.filter(({ data, k }) => data.rows <= 1000 && k <= 10)),
    });
  }
  printTable(`Quality on ${records.length} pairs, with ${seeds.length} seeds each`, rows);
}
