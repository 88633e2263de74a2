import { analyze, cluster, predict, type ClusterOptions } from "../../../src";
import { toRows } from "../../../src/common/matrix";
import { euclidean } from "../../../src/engine/distances/euclidean";
import { cellsOf } from "../../../src/engine/methods/map";
import { revive, trainMap } from "../../../src/engine/methods/som";
import { METRICS } from "../../fixtures/method-cases";
import { closeTo, columnMatrix, evenlyWeighted, noise, oneColumn } from "../../fixtures/numbers";
import { digitsOf } from "../../fixtures/partitions";
import answers from "../../fixtures/peers/methods.json";
import { refusalOf } from "../../fixtures/refusal";
import { finish } from "../../fixtures/steps";
import { fourGroups } from "../../fixtures/tables";

describe("som", () => {
  test("two steps go as worked by hand", () => {
    // Row 2 is nearest the first node; the radius is √10 and the rate 1/2: all move, to 1, 6, 11.
    // Row 15 is nearest the last; the radius is √10 / 2 and the rate 1/4: the first node stays.
    const nodes = columnMatrix(0, 10, 20);
    let row = 0;
    const source = {
      data: columnMatrix(2, 15),
      cost: euclidean.cost,
      nextRow: () => row++,
      isOnSphere: false,
    };
    finish(trainMap(nodes, source, { across: 3, down: 1, rate: 0.5, steps: 2 }));
    expect(toRows(nodes)).toEqual([[1], [8.25], [12]]);
  });

  test.each([1, 2, 3])("a chain lies in order along one column (seed %i)", async (seed) => {
    const { map, centroids } = await cluster(noise(200, 1), {
      method: "som",
      gridSize: "7x1",
      seed,
    });
    const rising = [...centroids.keys()].sort((a, b) => centroids[a][0] - centroids[b][0]);
    expect(["1234567", "7654321"]).toContain(rising.map((one) => map!.cells[one].column).join(""));
  });

  test("on a square, each centre's nearest is its neighbour on the map", async () => {
    const { map, centroids } = await cluster(noise(800, 2), { method: "som" });
    const apart = ([x, y]: number[], [u, v]: number[]) => Math.hypot(x - u, y - v);
    const places = map!.cells.map(({ row, column }) => [row, column]);
    expect(places).toHaveLength(16);
    centroids.forEach((centre, own) => {
      const order = [...centroids.keys()].sort(
        (a, b) => apart(centre, centroids[a]) - apart(centre, centroids[b]),
      );
      expect(apart(places[own], places[order[1]])).toBeLessThan(1.5);
    });
  });

  test("the defaults train it to within 5% of scikit-learn's k-means, and a feeble training does not", async () => {
    const rows = noise(3000, 3, 3).map((row) => row.map((value) => value ** 2));
    const excess = async (options: ClusterOptions) =>
      (await cluster(rows, { method: "som", k: 8, ...options })).objective /
      answers.meanObjectives.kmeans;
    expect(await excess({})).toBeLessThan(1.05);
    expect(await excess({ trainingSteps: 1 })).toBeGreaterThan(1.1);
    expect(await excess({ learningRate: 1e-9 })).toBeGreaterThan(1.1);
  });

  test("a stranded node relieves the neighbour that holds two groups, from its own side", () => {
    const nodes = columnMatrix(5, 16, 20.5);
    const rows = evenlyWeighted(columnMatrix(0, 10, 20, 21));
    expect(revive(nodes, cellsOf({ across: 3, down: 1 }), rows, euclidean)).toBe(true);
    expect(toRows(nodes)).toEqual([[5], [10], [20.5]]);
  });

  test("the counts are those of the rows' positions, and prediction agrees", async () => {
    const cells = [...fourGroups(40, 2), ["Gap", null, 1]];
    const { map, rowCells, clusters, model } = await analyze(cells, {
      method: "som",
      gridSize: "3x2",
    });
    const counts = [
      [0, 0, 0],
      [0, 0, 0],
    ];
    for (const { row, column } of rowCells!.slice(0, 40) as NonNullable<typeof map>["cells"])
      counts[row - 1][column - 1]++;
    expect(map).toMatchObject({ across: 3, down: 2, counts });
    expect(rowCells![40]).toBeNull();
    expect((await predict(model, cells)).clusters).toEqual(clusters);
  });

  test("cells that outnumber the rows are dropped, or kept on request", async () => {
    const run = (emptyClusters?: "keep") =>
      cluster(oneColumn(1, 5, 9), {
        method: "som",
        gridSize: "3x3",
        emptyClusters,
        trainingSteps: 2000,
      });
    expect((await run()).sizes).toEqual([1, 1, 1]);
    expect((await run("keep")).sizes).toEqual([1, 1, 1, 0, 0, 0, 0, 0, 0]);
  });

  test.each(METRICS.filter((name) => !/abs|haversine/.test(name)))(
    "tells rising rows from falling ones under %s, with gaps too",
    async (metric) => {
      const rows = noise(20, 5).map((row, i) =>
        row.map((value, j) => (i === j ? NaN : value + 3 * (i % 2 ? j : 4 - j))),
      );
      const options = { metric, k: 2, missing: "partial", trainingSteps: 300 } as const;
      const { assignments } = await cluster(rows, { method: "som", ...options });
      expect(digitsOf(assignments)).toBe("01".repeat(10));
    },
  );
});

describe("grid", () => {
  const plane = { method: "grid", metric: "euclidean", gridSize: "2x2" } as const;
  const ROWS = [
    [0, 0],
    [1, 1],
    [4.9, 0],
    [5.1, 0],
    [10, 10],
    [6, 9],
  ];

  test("assigns once to the cells' middles, takes means, and stops", async () => {
    // A second pass would take (4.9, 0) to the centre at (5.1, 0).
    const { assignments, centroids, map } = await cluster(ROWS, plane);
    expect([...assignments]).toEqual([0, 0, 0, 2, 1, 1]);
    expect(centroids).toEqual(
      closeTo([
        [5.9 / 3, 1 / 3],
        [8, 9.5],
        [5.1, 0],
      ]),
    );
    expect(map!.counts).toEqual([
      [0, 2],
      [3, 1],
    ]);
  });

  test("an empty cell that is kept stays at its middle", async () => {
    const { centroids, sizes } = await cluster(ROWS, { ...plane, emptyClusters: "keep" });
    expect([centroids[3], sizes[3]]).toEqual([[2.5, 7.5], 0]);
  });

  test.each(["none", "zscore"] as const)(
    "bounds are in the data's units under scale=%s, and rows outside them join the nearest cell",
    async (scale) => {
      const { map } = await cluster(ROWS, { ...plane, scale, gridBounds: [0, 0, 4, 1] });
      expect(map!.counts).toEqual([
        [1, 2],
        [1, 2],
      ]);
    },
  );

  test.each([
    ["the date line", [170, 174, 178, -178, -172, -170], undefined, -173.33],
    [
      "the date line, within bounds",
      [170, 174, 178, -178, -172, -170],
      [-1, 160, 1, -160],
      -173.33,
    ],
    ["Greenwich, in degrees from 0 to 360", [350, 354, 358, 2, 8, 10], undefined, 6.67],
  ])("lies across %s", async (_, longitudes, gridBounds, eastern) => {
    const places = longitudes.map((longitude) => [0, longitude]);
    const { map, assignments, centroids } = await cluster(places, {
      method: "grid",
      gridSize: "2x1",
      gridBounds,
    });
    expect(Array.from(assignments, (one) => map!.cells[one].column)).toEqual([1, 1, 1, 2, 2, 2]);
    expect(centroids[assignments[5]][1]).toBeCloseTo(eastern, 1);
  });

  test("a centre on the date line is there, and not at Greenwich", async () => {
    const { centroids } = await cluster(
      [
        [0, 179],
        [0, -177],
      ],
      { method: "grid", k: 1 },
    );
    expect(centroids).toEqual(closeTo([[0, -179]]));
  });

  test("north is up and east is right, whichever column comes first", async () => {
    const cells = [
      ["Longitude", "Latitude"],
      [-120, 48],
      [-75, 45],
      [-80, 26],
      [-81, 27],
    ];
    for (const gridBounds of [undefined, [20, -130, 50, -60]]) {
      const { map } = await analyze(cells, { method: "grid", gridSize: "2x2", gridBounds });
      expect(map!.counts).toEqual([
        [1, 1],
        [0, 2],
      ]);
    }
  });

  test.each<[number[][], ClusterOptions, string]>([
    [ROWS, { ...plane, gridBounds: [5, 0, 1, 9] }, "which is no area"],
    [ROWS, { gridBounds: [0, 0, 91, 9] }, "south, west, north, east"],
    [ROWS, { ...plane, k: 5 }, "k is 5 and gridSize is 2x2, which has 4 cells"],
    [noise(5, 3), plane, "the data has 3 columns"],
  ])("refuses what is no grid (%#)", async (rows, options, reason) => {
    expect(await refusalOf(() => cluster(rows, options))).toContain(reason);
  });
});
