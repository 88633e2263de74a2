// Same data, same answer.
import fc from "fast-check";
import { cluster, type ClusterOptions } from "../../src/analysis/cluster";
import { seededRandom } from "../../src/engine/data/random";
import { roughStep } from "../../src/engine/search/descend";
import { closeTo, matrixOf, noise, REPEATABLE } from "../fixtures/numbers";
import { meanOf, naiveLloyd, naiveNearest, squaredGap, sumOf } from "../fixtures/reference";
import { spaceOf, withoutWebAssembly } from "../fixtures/space";

/** Each makes other calls close: ties, offsets, rows outside the grid, a grid that is too coarse. */
const SHAPES = {
  even: (value: number) => value,
  ties: (value: number) => Math.floor(6 * value),
  offset: (value: number) => 1.7e12 + Math.floor(1000 * value),
  skewed: (value: number) => 1 / (value + 1e-5),
  farApart: (value: number, row: number) => value + 1e6 * (row % 3),
  tiny: (value: number) => value * 1e-60,
};

const tables = (size: { min: number; max: number }) =>
  fc
    .record({
      size: fc.integer(size),
      columns: fc.integer({ min: 2, max: 7 }),
      shape: fc.constantFrom(...Object.keys(SHAPES)),
      k: fc.integer({ min: 1, max: 11 }),
      seed: fc.integer({ min: 1, max: 1e9 }),
    })
    .map(({ size, columns, shape, k, seed }) => ({
      rows: noise(size, columns, seed).map((row, at) =>
        row.map((value) => SHAPES[shape](value, at)),
      ),
      k,
      seed,
    }));

const SMALL = { min: 60, max: 300 };
/** From where given centres skip the sorting, and from where the search samples. */
const UNSORTED = { min: 1_000, max: 1_500 };
const SAMPLED = { min: 10_500, max: 11_000 };

type Case = { rows: number[][]; options: ClusterOptions };
const cases = (size, optionsOf: (rows: number[][]) => ClusterOptions) =>
  tables(size).map(({ rows, k, seed }): Case => ({
    rows,
    options: { k, seed, ...optionsOf(rows.slice(0, k)) },
  }));

describe.each([
  ["the best fit", cases(SMALL, () => ({ effort: "quick" })), 40],
  ["the best fit at normal effort", cases(SMALL, () => ({})), 5],
  ["the best fit on a sample", cases(SAMPLED, () => ({ effort: "quick" })), 4],
  ["classic restarts", cases(SMALL, () => ({ restarts: 3 })), 40],
  ["given centres", cases(UNSORTED, (centroids) => ({ centroids })), 30],
  [
    "given centres, cut short",
    cases(UNSORTED, (centroids) => ({ centroids, maxIterations: 2 })),
    10,
  ],
])("%s", (_, runs, numRuns) => {
  const holds = (law: (run: Case) => Promise<void>) =>
    fc.assert(fc.asyncProperty(fc.noShrink(runs), law), { ...REPEATABLE, numRuns });

  test("does not depend on the order of the rows", () =>
    holds(async ({ rows, options }) => {
      const random = seededRandom(1);
      const order = rows
        .map((_, row) => [random(), row])
        .sort(([a], [b]) => a - b)
        .map(([, row]) => row);
      const { assignments, ...rest } = await cluster(rows, options);
      expect(
        await cluster(
          order.map((row) => rows[row]),
          options,
        ),
      ).toEqual({ ...rest, assignments: Int32Array.from(order, (row) => assignments[row]) });
    }));

  test("does not depend on SIMD", () =>
    holds(async ({ rows, options }) => {
      expect(await withoutWebAssembly(() => cluster(rows, options))).toEqual(
        await cluster(rows, options),
      );
    }));

  test("ends with each row at its nearest centroid, and reports the objective of that", () =>
    holds(async ({ rows, options }) => {
      const { assignments, centroids, objective, sizes } = await cluster(rows, options);
      const { labels, costs } = naiveNearest(rows, centroids);
      expect(assignments).toEqual(labels);
      expect(objective / sumOf([...costs])).toBeCloseTo(1, 10);
      expect(sizes).not.toContain(0);
    }));
});

test("the fast route equals plain Lloyd to the bit, however soon it is stopped", async () => {
  const sizes = fc.oneof(tables(SMALL), tables(UNSORTED));
  const law = fc.asyncProperty(
    fc.noShrink(sizes),
    fc.constantFrom(1, 4, 300),
    async ({ rows, k }, maxIterations) => {
      const options = { centroids: rows.slice(0, k), maxIterations };
      expect(await cluster(rows, options)).toEqual(
        await cluster(rows, { ...options, algorithm: "lloyd" }),
      );
    },
  );
  await fc.assert(law, { ...REPEATABLE, numRuns: 150 });
});

test.each([150, 2500])("and on %i rows, both equal Lloyd as a textbook gives it", async (size) => {
  const rows = noise(size, 3);
  const { labels, iterations } = naiveLloyd(rows, rows.slice(1, 8));
  const result = await cluster(rows, { centroids: rows.slice(1, 8) });
  expect(result).toMatchObject({ assignments: labels, iterations });
  expect(result.centroids).toEqual(
    closeTo(result.sizes.map((_, label) => meanOf(rows.filter((_, row) => labels[row] === label)))),
  );
});

test("a large table whose start leaves a cluster empty is sorted after all, and refused if it must be", async () => {
  const rows = noise(1200, 2).map(([x]) => [Math.floor(3 * x), 0]);
  const start = [
    [0, 0],
    [0, 0],
    [0, 0],
  ];
  expect((await cluster(rows, { centroids: start })).objective).toBe(0);
  await expect(cluster(rows, { centroids: [...start, [0, 0]] })).rejects.toThrow(
    "only 3 distinct rows",
  );
});

test("no pass raises the objective, and Hartigan's lower it by what they say", () => {
  const law = fc.property(fc.noShrink(tables(SMALL)), ({ rows, k }) => {
    const space = spaceOf(rows, { weights: rows.map((_, row) => 1 + (row % 3)) });
    const objective = () => {
      const centres = [...Array(k).keys()].map((label) => [
        ...space.centres.values.subarray(label * rows[0].length),
      ]);
      return sumOf(
        rows.map((row, at) => space.weights[at] * squaredGap(row, centres[space.labels[at]])),
      );
    };
    roughStep(space, matrixOf(rows.slice(0, k)));
    for (let pass = 0, before = objective(); pass < 12; pass++, before = objective()) {
      if (pass % 4 === 0) {
        space.assign();
        space.recentre();
        expect(objective()).toBeLessThanOrEqual(before * (1 + 1e-12));
      } else {
        const gain = space.transfer();
        expect((objective() + gain) / before).toBeCloseTo(1, 5);
        expect(gain).toBeGreaterThanOrEqual(0);
      }
    }
  });
  fc.assert(law, REPEATABLE);
});

test("with gaps too, the fast route equals plain Lloyd", async () => {
  const law = fc.asyncProperty(fc.noShrink(tables(SMALL)), async ({ rows, k }) => {
    const gappy = rows.map((row, at) => row.map((value, j) => (at % 11 === j ? NaN : value)));
    const options = { centroids: rows.slice(0, k), missing: "partial" } as const;
    expect(await cluster(gappy, options)).toEqual(
      await cluster(gappy, { ...options, algorithm: "lloyd" }),
    );
  });
  await fc.assert(law, { ...REPEATABLE, numRuns: 40 });
});

test("a mean with gaps is not swayed by the rounding of a light first row", async () => {
  const rows = [
    [2, 1],
    [5, 5],
    [NaN, 0],
    [5, 0],
    [5, 3],
    [1, 4],
    [2, 4],
    [1, 5],
    [2, 1],
    [NaN, 5],
  ];
  const weights = [1, 1e15, 1e-15, 1, 0.1, 1, 1, 1e15, 1e-15, 0.1];
  expect((await cluster(rows, { k: 2, missing: "partial", weights })).converged).toBe(true);
});
