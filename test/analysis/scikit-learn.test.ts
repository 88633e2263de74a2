import { analyze } from "../../src/analysis/analyze";
import type { Scale } from "../../src/table/scaling";
import { closeTo } from "../fixtures/numbers";
import answers from "../fixtures/scikit-learn.json";

test.each(answers.cases)("from the same start, $name ends as in scikit-learn", async (peer) => {
  const analysis = await analyze(peer.data, {
    centroids: peer.start,
    scale: peer.scale as Scale,
    maxIterations: peer.maxIterations,
  });
  expect(analysis).toMatchObject({
    clusters: peer.labels.map((label) => label + 1),
    centroids: closeTo(peer.centres),
    objective: expect.closeTo(peer.inertia, 9),
    iterations: peer.iterations,
    converged: peer.iterations < peer.maxIterations,
    silhouette: expect.closeTo(peer.silhouette, 9),
  });
});
