import { analyze, cluster, predict, type ClusterOptions } from "../../src";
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

test.each(answers.prepared)("$name gives scikit-learn's clusters, at both doors", async (peer) => {
  const options = { ...peer.options, centroids: peer.data.slice(0, 3) } as ClusterOptions;
  const expected = { centroids: closeTo(peer.centres), objective: expect.closeTo(peer.inertia, 8) };
  const clusters = peer.labels.map((label) => label + 1);
  const analysis = await analyze(peer.data, options);
  expect(analysis).toMatchObject({ ...expected, clusters });
  expect(await cluster(peer.data, options)).toMatchObject(expected);
  expect((await predict(analysis.model, peer.data)).clusters).toEqual(clusters);
});

test("with gaps, the silhouette is that of scikit-learn's nan_euclidean distances", async () => {
  expect(await analyze(answers.gaps.data, { k: 2, missing: "partial" })).toMatchObject({
    clusters: answers.gaps.labels.map((label) => label + 1),
    silhouette: expect.closeTo(answers.gaps.silhouette, 9),
  });
});
