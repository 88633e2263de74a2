import { readFileSync } from "node:fs";
import { analyze, cluster, predict } from "../../../src";
import { unpacked } from "../../../src/table/cell-store";
import { readFile } from "../../../src/workbook/file/read/read-file";
import { closeTo } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";

const metric = "haversine";
const KM_PER_DEGREE = (6371 * Math.PI) / 180;
const EAST_AND_WEST = [
  [40.71, -74.01],
  [34.05, -118.24],
  [39.29, -76.61],
  [45.52, -122.68],
  [38.9, -77.04],
];

test("a centre lies across the date line, and distances are in km", async () => {
  const cells = sheet("Lat | Lon", "0 | 179", "0 | -177", "0 | 1", "0 | 359", "0 | 0");
  expect(await analyze(cells, { metric, k: 2 })).toMatchObject({
    columns: ["Lat", "Lon"],
    clusters: [2, 2, 1, 1, 1],
    centroids: closeTo([
      [0, 0],
      [0, -179],
    ]),
    rowDistances: closeTo([[2, 2, 1, 1, 0].map((degrees) => degrees * KM_PER_DEGREE)])[0],
  });
});

test("places around a pole have it as their centre", async () => {
  const rows = [0, 90, 180, -90].map((longitude) => [80, longitude]);
  expect((await cluster(rows, { metric, k: 1 })).centroids[0][0]).toBeCloseTo(90, 9);
});

test.each([
  ["Longitude", "Latitude"],
  ["lng", "lat"],
  ["pickup_lon", "pickup_lat"],
  ["decimalLongitude", "decimalLatitude"],
  ["Long (°E)", "LAT."],
  ["GPSLongitude", "GPSLatitude"],
])("%s and %s are found by their headings, among other numbers", async (east, north) => {
  const rows = EAST_AND_WEST.map(([latitude, longitude], at) => [at * at, longitude, latitude]);
  const cells = [["Population", east, north], ...rows];
  const { columns, clusters, model } = await analyze(cells, { metric, k: 2 });
  expect([columns, clusters]).toEqual([
    [east, north],
    [1, 2, 1, 2, 1],
  ]);
  const chicago = [
    [north, east],
    [41.85, -87.65],
  ];
  expect((await predict(model, chicago)).clusters).toEqual([1]);
});

test("without such headings the latitude comes first, and a note says so", async () => {
  const { notes } = await analyze([["A", "B"], ...EAST_AND_WEST], { metric, k: 2 });
  expect(notes.map(({ code }) => code)).toContain("coordinates-by-order");
});

test.each([
  ["Latitude", "Longitude"],
  ["A", "B"],
])("%s and %s are kept though one counts up and one is constant", async (...headings) => {
  const rows = Array.from({ length: 12 }, (_, at) => [at + 1, 20]);
  const { columns, sizes } = await analyze([headings, ...rows], { metric, k: 2 });
  expect([columns, sizes]).toEqual([headings, [6, 6]]);
});

test.each([
  ["swapped", ["Lat | Lon", "-74 | 40", "-118 | 34"], /A3 is -118.* latitude .*swapped/],
  ["out of range", ["Lat | Lon", "40 | -74", "34 | 400"], /B3 is 400.* longitude/],
  ["one of three", ["A | B | C", "1 | 5 | 2", "4 | 1 | 7", "9 | 2 | 3"], /has 3 columns/],
  ["both latitudes", ["Start lat | End lat", "1 | 5", "4 | 1"], /both headed as a latitude/],
])("coordinates that are %s are refused", async (_, lines, message) => {
  expect(await refusalOf(() => analyze(sheet(...lines), { metric, k: 1 }))).toMatch(message);
});

test("swapped starting centres are refused", async () => {
  const centroids = EAST_AND_WEST.slice(0, 2).map((place) => place.toReversed());
  expect(await refusalOf(() => cluster(EAST_AND_WEST, { metric, centroids }))).toMatch(
    /row 2 of centroids is -118.24.* latitude/,
  );
});

test("each airport goes to the centre that the haversine formula finds nearest", async () => {
  const bytes = readFileSync("node_modules/vega-datasets/data/airports.csv");
  const cells = unpacked((await readFile("airports.csv", bytes))[0].cells);
  const some = cells.filter((_, row) => row % 12 === 0);
  const { columns, centroids, model } = await analyze(some, { metric, k: 12, effort: "quick" });
  expect(columns).toEqual(["latitude", "longitude"]);
  const { clusters, rowDistances } = await predict(model, cells);

  const radians = (degrees: unknown) => (Number(degrees) * Math.PI) / 180;
  const km = ([a, b]: number[], [c, d]: number[]) => {
    const share =
      Math.sin((c - a) / 2) ** 2 + Math.cos(a) * Math.cos(c) * Math.sin((d - b) / 2) ** 2;
    return 2 * 6371 * Math.asin(Math.sqrt(share));
  };
  const middles = centroids.map((centroid) => centroid.map(radians));
  const distances = cells
    .slice(1)
    .map((row) => middles.map((one) => km(row.slice(-2).map(radians), one)));
  const least = distances.map((all) => Math.min(...all));
  expect(clusters).toEqual(distances.map((all, row) => all.indexOf(least[row]) + 1));
  expect(Math.max(...least.map((own, row) => Math.abs(own - rowDistances[row]!)))).toBeLessThan(
    1e-6,
  );
});
