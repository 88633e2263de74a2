import { analyze, cluster, predict, type ClusterOptions } from "../../../src";
import type { Scale } from "../../../src/table/scaling/scaling";
import { findClusters } from "../../fixtures/doors";
import { closeTo } from "../../fixtures/numbers";
import answers from "../../fixtures/peers/scikit-learn.json";
import { sumOf } from "../../fixtures/reference";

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

test.each(answers.cases.filter(({ scores }) => scores))(
  "the scores of $name are scikit-learn's",
  async ({ data, start, scale, labels, scores }) => {
    const { rowSilhouettes, centroidDistances, separations, ...rest } = scores!;
    const { varianceShares, projectedCentroids, ...figures } = rest;
    const { analysis, scatter } = await findClusters(data, {
      centroids: start,
      scale: scale as Scale,
    });
    const perCluster = start
      .map((_, label) => rowSilhouettes.filter((_, row) => labels[row] === label))
      .map((own) => sumOf(own) / own.length);
    // scikit-learn expands squared distances, which costs it half of its digits.
    expect([analysis.rowSilhouettes, analysis.silhouettePerCluster]).toEqual(
      closeTo([rowSilhouettes, perCluster], 6),
    );
    expect(analysis.centroidDistances).toEqual(closeTo(centroidDistances, 6));
    for (const [name, value] of Object.entries(figures))
      expect(analysis[name]).toBeCloseTo(value, 6);
    expect([analysis.profile.map(({ separation }) => separation)]).toEqual(
      closeTo([[...separations].sort((a, b) => b - a)]),
    );

    if (data[0].length <= 2) return;
    expect(scatter.centroids.map((at) => at.slice(0, 2))).toEqual(closeTo(projectedCentroids, 6));
    expect([scatter.axes.slice(0, 2).map(({ share }) => share)]).toEqual(
      closeTo([varianceShares], 6),
    );
  },
);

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
