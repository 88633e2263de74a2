import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Matrix } from "../src/common/matrix";
import type { Timed } from "./timing";

export interface ScikitLearn {
  name: string;
  /** The options are those of KMeans, and `standardise`. */
  fit: (data: Matrix, options: object) => Promise<Timed>;
  /** SciPy's tree, cut at k. */
  ward: (data: Matrix, options: { k: number }) => Promise<Timed>;
  /** The options are our two sizes. Without fast_hdbscan, the second gives null. */
  hdbscan: (data: Matrix, options: object) => Promise<Timed>;
  fastHdbscan: (data: Matrix, options: object) => Promise<Timed | null>;
  /** So many steps of EM with full covariances, from round components of equal shares. */
  mixture: (data: Matrix, options: { means: number[][]; steps: number }) => Promise<Timed>;
  /** Its k-means by the algorithm that we know by this name; null without mlpack. */
  mlpack: (
    data: Matrix,
    options: { algorithm: string; centroids: number[][] },
  ) => Promise<Timed | null>;
  close: () => void;
}

export async function openScikitLearn(): Promise<ScikitLearn | undefined> {
  const python = process.env.PYTHON ?? "python3";
  if (spawnSync(python, ["-c", "import sklearn"]).status !== 0) {
    console.log(
      `scikit-learn is skipped: ${python} does not have it. Install it with\n` +
        "  micromamba create -p ~/peers -c conda-forge scikit-learn\nand set PYTHON=~/peers/bin/python.",
    );
    return undefined;
  }
  const peer = spawn(python, ["bench/scikit-learn.py"], { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(peer.stdout)[Symbol.asyncIterator]();
  const answer = async () => JSON.parse((await lines.next()).value);
  const folder = mkdtempSync(join(tmpdir(), "cluster-bench-"));
  const file = join(folder, "data");
  let written: Matrix | undefined;
  const job = (kind: string) => (data: Matrix, options: object) => {
    if (data !== written) writeFileSync(file, (written = data).values);
    peer.stdin.write(`${JSON.stringify({ kind, file, columns: data.columns, options })}\n`);
    return answer();
  };
  return {
    name: await answer(),
    fit: job("fit"),
    ward: job("ward"),
    hdbscan: job("hdbscan"),
    fastHdbscan: job("fast_hdbscan"),
    mixture: job("mixture"),
    mlpack: job("mlpack"),
    close() {
      peer.stdin.end();
      rmSync(folder, { recursive: true });
    },
  };
}
