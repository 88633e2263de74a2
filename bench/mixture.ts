import { copyOut, toRows } from "../src/common/matrix";
import { MixtureFitter, type MixtureFit } from "../src/engine/mixture/em";
import type { Mixture } from "../src/engine/mixture/mixture";
import { measureVariables } from "../src/engine/mixture/variables";
import type { Peers } from "./peers";
import { printTable, sideBySide, timed } from "./timing";
import { blobs, WORKLOADS } from "./workloads";

const STEPS = 20;

/** Both take the same steps from the same start. Blobs that overlap leave no row to be skipped. */
export async function measureMixture({ scikitLearn }: Peers): Promise<void> {
  const { k, columns } = WORKLOADS.B;
  const { data, start } = blobs(WORKLOADS.B, 1);
  const rows = copyOut({ source: data });
  const variables = measureVariables(rows, []);
  const fitter = new MixtureFitter(rows, variables, k);
  const means = toRows(start);
  const identity = variables.numbers.flatMap((j) => [...new Array<number>(j).fill(0), 1]);
  const mixture: Mixture = {
    covariance: "full",
    numbers: variables.numbers,
    categories: [],
    shares: means.map(() => 1 / k),
    means,
    covariances: means.map(() => identity),
    chances: means.map(() => []),
  };
  const fit = (maxIterations: number): MixtureFit => {
    const passes = fitter.fit(mixture, { maxIterations, tolerance: 0 });
    for (;;) {
      const { done, value } = passes.next();
      if (done) return value;
    }
  };

  const { ours, peer } = await sideBySide({
    ours: () => timed(() => ({ objective: fit(STEPS).logLikelihood, iterations: STEPS })),
    peer: scikitLearn && (() => scikitLearn.mixture(data, { means, steps: STEPS })),
  });
  printTable(`A step of EM: ${data.rows} rows by ${columns}, k=${k}, full covariances`, [
    {
      ms: (ours!.ms / STEPS).toFixed(1),
      ...(peer && {
        "scikit-learn's ms": (peer.ms / STEPS).toFixed(1),
        "times faster": (peer.ms / ours!.ms).toFixed(1),
        target: 2,
        // It reports the log-likelihood from before its last step.
        "log-likelihood over its": (fit(STEPS - 1).logLikelihood / peer.objective).toFixed(9),
      }),
    },
  ]);
  fitter.release();
}
