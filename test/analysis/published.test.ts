import { readFileSync } from "node:fs";
import { analyze, cluster, predict } from "../../src";
import { closeTo } from "../fixtures/numbers";
import { sheet } from "../fixtures/sheet";
import { IRIS, IRIS_OPTIMUM, IRIS_SIZES } from "../fixtures/tables";

test("ten points in three clusters", async () => {
  const xs = [0.3968, 9.3348, 9.2882, 7.6768, 3.4434, 1.8097, 7.0698, 9.382, 8.6092, 9.1981];
  const ys = [1.9431, 6.7843, 8.1347, 2.7362, 4.191, 5.0884, 3.9285, 7.679, 0.9651, 7.7493];
  const points = xs.map((x, row) => [x, ys[row]]);
  const { centroids, objective } = await cluster(points, { k: 3 });
  const published = sheet("9.300775 | 7.586825", "1.8833 | 3.740833", "7.785267 | 2.543267");
  expect(centroids).toEqual(closeTo(published as number[][], 6));
  expect(objective).toBeCloseTo(16.546234, 6);
});

test("six cities fall into west and east, and Chicago joins the east", async () => {
  const header = "City | Latitude | Longitude";
  const cities = sheet(
    header,
    "New York | 40.71 | -74.01",
    "Los Angeles | 34.05 | -118.24",
    "Baltimore | 39.29 | -76.61",
    "Portland | 45.52 | -122.68",
    "Washington DC | 38.9 | -77.04",
    "Las Vegas | 36.11 | -115.17",
  );
  const { clusters, silhouette, model } = await analyze(cities, { k: 2 });
  expect(clusters).toEqual([2, 1, 2, 1, 2, 1]);
  expect(silhouette).toBeCloseTo(0.865407, 6);
  expect((await predict(model, sheet(header, "Chicago | 41.85 | -87.65"))).clusters).toEqual([2]);
});

test("six points in two columns of three", async () => {
  const points = sheet("1 | 2", "1 | 4", "1 | 0", "10 | 2", "10 | 4", "11 | 0");
  const published = sheet("1 | 2", "10.333333 | 2") as number[][];
  expect((await analyze(points, { k: 2 })).centroids).toEqual(closeTo(published, 6));
});

test("Fisher's iris reaches the proven optimum", async () => {
  const { objective, sizes } = await analyze(IRIS, { k: 3 });
  expect(objective).toBeCloseTo(IRIS_OPTIMUM, 6);
  expect(sizes).toEqual(IRIS_SIZES);
});

test("lists of tags", async () => {
  const lists = ["apple, orange", "black, white", "white, cyan", "apple, orange", "apple"];
  const cells = lists.map((list) => [list]);
  for (const rows of [cells, [["Tags"], ...cells]]) {
    expect((await analyze(rows, { k: 2, tokens: ["#1"] })).clusters).toEqual([1, 2, 2, 1, 1]);
  }
});

test("the Palmer penguins, standardised, with two rows skipped", async () => {
  const penguins = JSON.parse(
    readFileSync("node_modules/vega-datasets/data/penguins.json", "utf8"),
  );
  const cells = [Object.keys(penguins[0]), ...penguins.map(Object.values)];
  const { clusters, objective, sizes } = await analyze(cells, { k: 3, scale: "zscore" });
  expect(clusters.filter((cluster) => cluster === null)).toHaveLength(2);
  expect(objective).toBeCloseTo(378.283168, 6);
  expect(sizes).toEqual([132, 123, 87]);
});
