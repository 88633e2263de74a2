import { readFileSync } from "node:fs";
import { removeResult } from "../../../src/jobs/remove-result";
import { renameCluster } from "../../../src/jobs/rename-cluster";
import { runClustering, writeResult } from "../../../src/jobs/run";
import { mapChart, mapKey } from "../../../src/report/charts/map";
import { geoJsonOf } from "../../../src/report/geography/geojson";
import { MOST_OUTLINE_POINTS, outlinesIn } from "../../../src/report/geography/outlines";
import { chartLayout, widthInPoints } from "../../../src/report/plan/chart-layout";
import type { SheetPlan } from "../../../src/report/plan/sheet-plan";
import { openExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { requireSource } from "../../../src/workbook/source";
import { localAnalyst } from "../../../src/workers/questions";
import { runCommand, useFolder } from "../../cli/command";
import { findClusters } from "../../fixtures/doors";
import { useExcel } from "../../fixtures/excel";
import { noise } from "../../fixtures/numbers";
import { expectLaidOut, planOf, tableWith } from "../planned";

const KM_PER_DEGREE = (6371 * Math.PI) / 180;
const GLOBE = { metric: "haversine" } as const;
/** Along the equator or a meridian, so that each is whole degrees from its depot. */
const STOPS = [
  ["Stop", "Lat", "Lon", "Crates"],
  ["Mill", 2, 0, 3],
  ["Farm", 0, 1, 4],
  ["Dock", -3, 0, 5],
  ["Mine", 0, 21, 6],
  ["Fort", 4, 20, 6],
];
const AROUND_DEPOTS = {
  ...GLOBE,
  method: "balanced",
  load: "Crates",
  fixedCentroids: "all",
  centroids: [
    ["Depot", "Lat", "Lon"],
    ["Accra", 0, 0],
    ["Boende", 0, 20],
  ],
} as const;
const km = (...degrees: number[]) => degrees.map((one) => expect.closeTo(one * KM_PER_DEGREE, 2));
const places = (rows: number[][]) => [
  ["Name", "Lat", "Lon"],
  ...rows.map((row, at) => [`Place ${at + 1}`, ...row]),
];
const scattered = (rows: number) => noise(rows, 2).map(([a, b]) => [50 + a, 10 + b]);

const pageTops = ({ texts, print }: SheetPlan) =>
  [0, ...print!.breaks].map((row) => texts.find(({ at }) => at.row === row)?.text);

describe("the offer", () => {
  const offerOn = async (cells, options = {}) =>
    (await findClusters(cells, { k: 2, ...options })).analysis.notes.find(
      ({ code }) => code === "territories-offered",
    );

  test("sets the method and the distance", async () => {
    expect((await offerOn(STOPS))?.fix).toMatchObject({
      value: "balanced",
      with: [{ option: "metric", value: "haversine" }],
    });
  });

  test("is not made on the globe, for other columns, or for what are no degrees", async () => {
    expect(await offerOn(STOPS, GLOBE)).toBeUndefined();
    expect(await offerOn(STOPS, { columns: ["Crates"] })).toBeUndefined();
    expect(await offerOn([...STOPS, ["Moon", 91, 0, 1]])).toBeUndefined();
  });
});

describe("the sheets", () => {
  test("sum up stops, load and km, with one map and bars of the load", async () => {
    const plan = await planOf(STOPS, AROUND_DEPOTS);
    expectLaidOut(plan);
    expect(tableWith(plan, "Stops")).toMatchObject({
      Name: ["Accra", "Boende"],
      Stops: [3, 2],
      Load: [12, 12],
      "Farthest straight-line km": km(3, 4),
      "Total straight-line km": km(6, 5),
    });
    expect(plan.charts.map(({ chart }) => chart)).toMatchObject([
      { title: "Map of 5 places" },
      { series: [{ name: "Crates", values: [12, 12] }] },
    ]);
    expect(plan.details!.charts).toEqual([]);
  });

  test("list each driver's stops, nearest first, from the top of a page", async () => {
    const plan = await planOf(STOPS, AROUND_DEPOTS);
    expect(tableWith(plan.lists!, "Stop")).toMatchObject({
      Stop: ["Farm", "Mill", "Dock"],
      Latitude: [0, 2, -3],
      Longitude: [1, 0, 0],
      Crates: [4, 3, 5],
      Km: km(1, 2, 3),
    });
    expect(pageTops(plan.lists!)).toEqual(["Territory 1: Accra", "Territory 2: Boende"]);
  });

  test("head each page of a long list, at full size, and tell namesakes apart", async () => {
    const stops = scattered(50).map((at, row) => [
      `Town ${row >> 1}`,
      "Shop",
      row % 2 ? "Ohio" : "Utah",
      ...at,
    ]);
    const options = { ...GLOBE, method: "balanced", k: 1, label: "City", clusterNames: ["Ann"] };
    const lists = (await planOf([["City", "Kind", "State", "Lat", "Lon"], ...stops], options))
      .lists!;
    expect(pageTops(lists)).toEqual([1, 2].map((page) => `Territory 1: Ann (page ${page} of 2)`));
    const listed = lists.tables.flatMap(({ columns: [stop] }) => stop.values);
    expect(listed.sort()).toEqual(stops.map(([city, , state]) => `${city}, ${state}`).sort());
    // Within their margins, A4 is 494 points wide and Letter 684 high.
    const { area, orientation, breaks } = lists.print!;
    expect(orientation).toBe("portrait");
    expect(widthInPoints(area, lists.columnWidths)).toBeLessThan(494);
    expect(breaks[0] * 15).toBeLessThan(684);
  });

  test("give the source row where nothing else tells stops apart", async () => {
    const twins = STOPS.map(([name, ...rest]) => [name === "Dock" ? "Mill" : name, ...rest]);
    const { lists } = await planOf(twins, { ...AROUND_DEPOTS, label: "Stop" });
    expect(tableWith(lists!, "Stop")).toMatchObject({
      Stop: ["Farm", "Mill", "Mill"],
      "Source row": [3, 2, 4],
    });
  });

  test("show each capacity, and say that the share is of the stops", async () => {
    const plan = await planOf(STOPS, { ...AROUND_DEPOTS, capacities: [13, 20], maxLoad: 15 });
    expect(tableWith(plan, "Stops")).toMatchObject({
      "Share of stops": [0.6, 0.4],
      Capacity: [13, 15],
    });
  });
});

describe("in Excel", () => {
  const startExcel = useExcel();
  test("a new name shows on the map and over the list", async () => {
    const host = await startExcel();
    host.addSheet("Stops", STOPS);
    const workbook = await openExcelWorkbook();
    const source = requireSource("A1:D6", "Stops");
    const job = { workbook, analyst: localAnalyst(), source, control: {} };
    const done = await writeResult(job, await runClustering(job, AROUND_DEPOTS));
    const { remarks } = await renameCluster(workbook, done, { label: 0, name: "Ann's round" });
    expect(remarks).toEqual([]);
    const [map] = host.sheet("Cluster Analysis (1)").charts;
    expect(map.displayBlanksAs).toBe("NotPlotted");
    // Its stops, and the label of its depot.
    expect(map.series.filter(({ name }) => name === "1: Ann's round")).toHaveLength(2);
    const cellsOf = (stem: string) => host.sheet(`Cluster ${stem} (1)`).values().flat();
    expect(cellsOf("Drivers")).toContain("Territory 1: Ann's round");
    const cells = ["Drivers", "Details"].flatMap(cellsOf);
    expect(cells.filter((cell) => String(cell).includes("1: Accra"))).toEqual([]);
    await removeResult(workbook, done.sheet.name);
    expect(await workbook.sheetNames()).not.toContain("Cluster Drivers (1)");
  });
});

describe("the map", () => {
  test("at 60° north, draws a degree half as long across as up", async () => {
    const plan = await planOf(
      places([
        [59, 10],
        [61, 12],
      ]),
      { k: 1, ...GLOBE },
    );
    const [block] = plan.charts;
    const { xAxis, yAxis } = block.chart as ReturnType<typeof mapChart>;
    const size = { width: widthInPoints(block.area, plan.columnWidths), height: 300 };
    const { w, h } = chartLayout(block, plan.columnWidths, size)!.plot;
    const across = (w * size.width) / (xAxis.max - xAxis.min);
    expect(across / ((h * size.height) / (yAxis.max - yAxis.min))).toBeCloseTo(0.5, 3);
  });

  test("has the longitude across, and keeps places together at the date line", async () => {
    const result = await findClusters(
      places([
        [10, 178],
        [11, 179],
        [12, -179],
      ]),
      { k: 1, ...GLOBE },
    );
    const { points } = mapChart(result).series.find(({ name }) => name === "1: All rows")!;
    expect(points).toEqual([
      [178, 10],
      [179, 11],
      [181, 12],
    ]);
  });

  test("puts a far place on its edge, and says so", async () => {
    const result = await findClusters(places([...scattered(60), [0, 10]]), { k: 1, ...GLOBE });
    const { series, yAxis } = mapChart(result);
    expect(yAxis.min).toBeGreaterThan(40);
    expect(series.find(({ labels }) => labels)!.points).toContainEqual([
      10,
      expect.closeTo(yAxis.min, 1),
    ]);
    expect(mapKey(result)).toContain("drawn on its edge: Place 61.");
  });

  test("keeps outermost and pinned places in a sample", async () => {
    const rows = [...scattered(6_000), [50.5, 30], [50.5, -10], [70, 10.5], [30, 10.5]];
    const pinned = rows.map((_, row) => (row < 5 ? 1 : null));
    const { scatter } = await findClusters(places(rows), { k: 1, pinned, restarts: 1, ...GLOBE });
    expect(scatter.dots.length).toBeLessThan(2_100);
    expect(scatter.dots.map(({ label }) => label)).toEqual(
      expect.arrayContaining([1, 2, 3, 4, 5, 6001, 6002, 6003, 6004].map((row) => `Place ${row}`)),
    );
  });

  test("has the border along 49° north, cut to the view, and none in a town", async () => {
    const points = (await outlinesIn({ west: -115, east: -100, south: 45, north: 52 })).flat();
    expect(points.every(([, latitude]) => Math.abs(latitude - 49) < 0.05)).toBe(true);
    expect(points.map(([longitude]) => Math.round(longitude))).toEqual(
      expect.arrayContaining([-115, -100]),
    );
    expect(await outlinesIn({ west: -110.1, east: -110, south: 48.95, north: 49.05 })).toEqual([]);
  });

  test("of the world has no more outline than a chart can hold, and no line across it", async () => {
    const lines = await outlinesIn({ west: 0, east: 360, south: -90, north: 90 });
    expect(lines.flat().length).toBeLessThanOrEqual(MOST_OUTLINE_POINTS);
    const steps = lines.flatMap((line) =>
      line.slice(1).map(([x], at) => Math.abs(x - line[at][0])),
    );
    expect(Math.max(...steps)).toBeLessThan(90);
  });
});

describe("names from the compass", () => {
  const namesOf = async (rows: number[][]) => {
    const { names, clusters } = (await findClusters(places(rows), { k: rows.length, ...GLOBE }))
      .analysis;
    return clusters.map((cluster) => names[cluster! - 1]);
  };

  test.each([0, 180])("are those of a three by three block at the longitude %d", async (middle) => {
    const east = (step: number) => ((middle + step + 540) % 360) - 180;
    const block = [1, 0, -1].flatMap((latitude) =>
      [-1, 0, 1].map((step) => [latitude, east(step)]),
    );
    expect((await namesOf(block)).join()).toBe(
      "North-west,North,North-east,West,Centre,East,South-west,South,South-east",
    );
  });

  test("tell apart those in one direction", async () => {
    const row = [-3, -1, 1, 3].map((longitude) => [0, longitude]);
    expect(await namesOf(row)).toEqual(["Far west", "Near west", "Near east", "Far east"]);
    expect(new Set(await namesOf(scattered(40))).size).toBe(40);
  });
});

describe("GeoJSON", () => {
  const { path, save } = useFolder();

  test("has each territory's hull, anticlockwise, and each stop with the longitude first", async () => {
    const { features } = JSON.parse(geoJsonOf(await findClusters(STOPS, AROUND_DEPOTS)));
    expect(features.slice(0, 5)).toMatchObject([
      {
        properties: { kind: "territory", name: "Accra", stops: 3, load: 12, totalKm: km(6)[0] },
        geometry: {
          type: "Polygon",
          coordinates: [
            [
              [0, -3],
              [1, 0],
              [0, 2],
              [0, -3],
            ],
          ],
        },
      },
      { geometry: { type: "MultiPoint" } },
      { properties: { kind: "centre", cluster: 1 } },
      { properties: { name: "Boende" }, geometry: { coordinates: [20, 0] } },
      {
        properties: { name: "Mill", row: 2, load: 3, km: km(2)[0] },
        geometry: { coordinates: [0, 2] },
      },
    ]);
    expect(features).toHaveLength(9);
  });

  test("from the command is cut at the date line, and refused off the globe", async () => {
    save(
      "fiji.csv",
      places([
        [0, 179],
        [0, -179],
        [2, -179],
      ]),
    );
    const args = [path("fiji.csv"), "--k", "1", "--json", "--geojson", path("fiji.geojson")];
    expect((await runCommand(args)).err).toContain("haversine");
    expect((await runCommand([...args, "--metric", "haversine"])).status).toBe(0);
    expect(JSON.parse(readFileSync(path("fiji.geojson"), "utf8")).features[0].geometry).toEqual({
      type: "MultiPolygon",
      coordinates: [
        [
          [
            [179, 0],
            [180, 0],
            [180, 1],
            [179, 0],
          ],
        ],
        [
          [
            [-180, 0],
            [-179, 0],
            [-179, 2],
            [-180, 1],
            [-180, 0],
          ],
        ],
      ],
    });
  });
});
