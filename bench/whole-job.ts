// From a CSV file to the answer, as processes that start, use every core and end.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { rowOf } from "../src/common/matrix";
import { printTable, RUNS } from "./timing";
import { blobs } from "./workloads";

const TABLE = { rows: 1_000_000, columns: 10, k: 8, spread: 1 };
const DECIMALS = 4;

interface Cost {
  seconds: number;
  megabytes: number;
}

export function measureWholeJob(): void {
  const folder = mkdtempSync(join(tmpdir(), "whole-job-"));
  try {
    const [file, workbook] = [join(folder, "table.csv"), join(folder, "result.xlsx")];
    writeFileSync(file, csvText());
    const command = [process.execPath, "dist/node/cli.mjs", file];
    const k = String(TABLE.k);
    const jobs = Object.entries({
      "pandas and scikit-learn": [process.env.PYTHON ?? "python3", "bench/whole-job.py", file, k],
      "to JSON": [...command, "--k", k, "--json"],
      "to .xlsx": [...command, "--k", k, "--out", workbook],
      "to JSON under auto": [...command, "--auto", "--json"],
    });
    // They take turns, so that a busy spell hits them all.
    const rounds = Array.from({ length: RUNS }, () => {
      rmSync(workbook, { force: true });
      return jobs.map(([, args]) => costOf(args, folder));
    });
    const each = (figure: (round: (Cost | null)[]) => string | undefined): string =>
      rounds.map((round) => figure(round) ?? "skipped").join(", ");
    printTable(
      "1,000,000 rows by 10 from a CSV file, at k=8, in three rounds",
      jobs.map(([job], at) => ({
        job,
        seconds: each((round) => round[at]?.seconds.toFixed(1)),
        "times the script's": each((round) => timesAsLong(round[at], round[0])),
        "peak MB": each((round) => round[at]?.megabytes.toFixed(0)),
      })),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function csvText(): string {
  const { data } = blobs(TABLE, 1);
  const header = ["Name", ...Array.from({ length: data.columns }, (_, j) => `x${j + 1}`)];
  const lines = Array.from({ length: data.rows }, (_, row) =>
    [`Row ${row + 1}`, ...Array.from(rowOf(data, row), (value) => value.toFixed(DECIMALS))].join(),
  );
  return `${header.join()}\n${lines.join("\n")}\n`;
}

/** By GNU time, with the output thrown away. Null if either program is missing or fails. */
function costOf(args: string[], folder: string): Cost | null {
  const report = join(folder, "time.txt");
  const { status } = spawnSync("time", ["-f", "%e %M", "-o", report, ...args], { stdio: "ignore" });
  if (status !== 0) return null;
  const [seconds, kibibytes] = readFileSync(report, "utf8").split(" ").map(Number);
  return { seconds, megabytes: (kibibytes * 1024) / 1e6 };
}

function timesAsLong(own: Cost | null, peer: Cost | null): string | undefined {
  return own && peer ? (own.seconds / peer.seconds).toFixed(2) : undefined;
}
