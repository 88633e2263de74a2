import { readFileSync } from "node:fs";
import { parse } from "papaparse";
import { analyze, cluster, predict } from "../../../src";
import { fromRows } from "../../../src/common/matrix";
import { NOTES } from "../../../src/common/notes";
import { geometryFor } from "../../../src/engine/geometry/metric";
import { straysAmong } from "../../../src/engine/refine/balance/strays";
import { noise, oneColumn } from "../../fixtures/numbers";
import { totalsOf } from "../../fixtures/partitions";
import answers from "../../fixtures/peers/territories.json";
import { squaredGap } from "../../fixtures/reference";
import { refusalOf } from "../../fixtures/refusal";

test.each(answers.cases)(
  "$rows stops go to $k depots as by SciPy's exact solver (seed $seed)",
  async ({ rows, k, seed, options, labels, objective }) => {
    const centroids = noise(k, 2, 100 + seed);
    const stops = noise(rows, 2, seed);
    const fit = await cluster(stops, { ...options, centroids, fixedCentroids: "all" });
    expect(fit.assignments.join("")).toBe(labels);
    expect(fit.objective).toBeCloseTo(objective, 9);
  },
);

test.each([{}, { maxSize: 32 }, { capacities: [400, 900, 400, 700] }])(
  "the order of the rows has no effect on loads and pins under %j",
  async (limits) => {
    const stops = noise(120, 3, 4).map(([x, y, share], at) => ({
      place: [x, y],
      load: Math.ceil(60 * share ** 3),
      pin: at % 40 === 0 ? 2 : null,
    }));
    const labelsOf = async (rows: typeof stops) => {
      const [load, pinned] = [rows.map((row) => row.load), rows.map((row) => row.pin)];
      const places = rows.map(({ place }) => place);
      const fit = await cluster(places, { k: 4, load, pinned, restarts: 2, ...limits });
      return [...fit.assignments];
    };
    const labels = await labelsOf(stops);
    expect([labels[0], labels[40], labels[80]]).toEqual([1, 1, 1]);
    expect((await labelsOf([...stops].reverse())).reverse()).toEqual(labels);
  },
);

test("a load and a limit on stops hold together", async () => {
  const places = noise(200, 2, 3);
  const load = places.map(([x]) => Math.ceil(20 * x));
  const fit = await cluster(places, { k: 4, load, minSize: 48, maxSize: 52, restarts: 1 });
  expect(fit.sizes.filter((size) => size < 48 || size > 52)).toEqual([]);
  const share = load.reduce((a, b) => a + b) / 4;
  expect(totalsOf(fit.assignments, load).filter((own) => Math.abs(own / share - 1) > 0.01)).toEqual(
    [],
  );
});

test.each([
  [500, 100],
  [120, 200],
])("stops with loads of %d leave no room idle that light stops could use", async (heavy, held) => {
  // The nearer depot takes 200: all 100 light stops, or where it fits a heavy one and 80 of them.
  const places = [...noise(100, 1, 5), ...Array.from({ length: 12 }, (_, at) => [-1 - at / 12])];
  const load = places.map((_, row) => (row < 100 ? 1 : heavy));
  const depots = { centroids: [[0], [10]], fixedCentroids: "all", capacities: [200, 10_000] };
  const { assignments } = await cluster(places, { load, ...depots });
  expect(totalsOf(assignments, load)[0]).toBe(held);
});

test("capacities give k, and clusters trade numbers only where theirs are equal", async () => {
  const rows = oneColumn(0, 10, 11, 20, 21, 22, 23, 24);
  expect((await cluster(rows, { capacities: "2,5,2" })).sizes).toEqual([2, 5, 1]);
});

test.each([
  [{ capacities: [2, 3] }, "has room for 2 + 3 = 5 rows, but there are 6. Add room for 1 more."],
  [{ capacities: [3, 3], k: 3 }, "has 2 numbers, but there are 3 clusters."],
  [{ capacities: [3, 3], maxSize: 2 }, "to 3, or make 3 clusters, with as many capacities."],
  [
    { capacities: [9, 9], load: [2, 2, 2, 2, 2, 2], maxSize: 2 },
    "or make 3 clusters, with as many",
  ],
  [
    { capacities: [9, 9], load: [2, 2, 2, 2, 2, 2], maxLoad: 4 },
    "or make 3 clusters, with as many",
  ],
  [{ centroids: [[0], [9]], minSize: 4 }, "or make 1 cluster, with no more centres."],
  [{ k: 2, maxSize: 2 }, "Raise maxSize to 3, or k to 3."],
  [{ capacities: [3.5, 3] }, "has 3.5, but without load it counts rows."],
  [{ capacities: [1, 5], minSize: 2 }, "gives cluster 1 at most 1 row, but minSize is 2."],
  [{ capacities: [5, 6], load: [2, 2, 2, 2, 2, 2] }, "5 + 6 = 11, but the total is 12."],
  [{ capacities: [6, 6], load: [1, 1, 1, 1, 1, 7] }, "one row alone has a load of 7."],
  [{ capacities: [5, 7], load: [2, 2, 2, 2, 2, 2] }, "no way was found to pack whole rows"],
  [
    { capacities: [2, 4], pinned: [1, 1, 1, null, null, null] },
    "3 rows in cluster 1, but capacities gives it 2.",
  ],
  [
    { k: 2, minSize: 3, pinned: [1, 1, 1, 1, null, null] },
    "leaves 2 rows free, but it takes 3 rows",
  ],
])("%j is refused with the arithmetic", async (limits, arithmetic) => {
  const rows = oneColumn(0, 1, 2, 3, 4, 20);
  expect(await refusalOf(() => cluster(rows, limits))).toContain(arithmetic);
});

describe("the depots' Capacity column", () => {
  const STOPS = [["Stop", "lat", "lon"], ...[0, 1, 2, 3, 4, 9].map((at) => [`S${at}`, 40, at])];
  const depots = (west: unknown, east: unknown) =>
    [
      ["Depot", "lat", "lon", "Capacity"],
      ["West", 40, 0, west],
      ["East", 40, 9, east],
    ] as (string | number)[][];
  const options = { metric: "haversine", fixedCentroids: "all", centroids: depots(2, 4) } as const;

  test("limits the territories, unless capacities are given", async () => {
    const { clusters, names, model } = await analyze(STOPS, options);
    expect(clusters).toEqual([1, 1, 2, 2, 2, 2]);
    expect([names, model.options.capacities]).toEqual([
      ["West", "East"],
      [2, 4],
    ]);
    expect((await analyze(STOPS, { ...options, capacities: "3,3" })).sizes).toEqual([3, 3]);
  });

  test("is doubted where it would count rows, with the likely load as the fix", async () => {
    const cells = STOPS.map((row, at) => [
      ...row,
      ...(at ? [1 + (at % 3), 1000 + (at % 2)] : ["Doors", "Kilos"]),
    ]);
    const doubtOn = async (more) =>
      (await analyze(cells, { ...options, ...more })).notes.find(
        ({ code }) => code === "capacities-as-rows",
      );
    const centroids = depots(3000, 4000);
    const doubt = await doubtOn({ centroids });
    expect(doubt?.message).toMatch(/.Kilos., which adds up to 6,003/);
    expect(doubt?.fix).toMatchObject({ option: "load", value: "#5" });
    expect(await doubtOn({ centroids, load: "#5" })).toBeUndefined();
    expect(await doubtOn({ centroids: depots(2, 4000) })).toBeUndefined();
  });

  test("holds under auto", async () => {
    expect((await analyze(STOPS, { ...options, auto: true })).sizes).toEqual([2, 4]);
  });

  test("holds on a refresh, which follows other depots if it is given them", async () => {
    const previous = await analyze(STOPS, options);
    expect((await analyze(STOPS, { previous })).sizes).toEqual([2, 4]);
    expect((await analyze(STOPS, { previous, centroids: depots(4, 2) })).sizes).toEqual([4, 2]);
    const typed = await analyze(STOPS, { ...options, capacities: [1, 5] });
    expect((await analyze(STOPS, { previous: typed })).sizes).toEqual([1, 5]);
  });

  test("is noted where the method has no use for it", async () => {
    const { sizes, notes } = await analyze(STOPS, { ...options, method: "kmeans" });
    expect(sizes).toEqual([5, 1]);
    expect(notes.find(({ code }) => code === "option-unused")?.fix?.value).toBe("balanced");
  });

  test("is no limit where it is clustered on", async () => {
    const cells = [
      ["Mass", "Capacity"],
      [1, 1],
      [2, 1],
      [8, 9],
      [9, 9],
    ];
    const centroids = [cells[0], cells[1], cells[4]];
    const fit = await analyze(cells, { method: "balanced", centroids, fixedCentroids: "all" });
    expect(fit.sizes).toEqual([2, 2]);
  });

  test("must have a number for each depot", async () => {
    const refusal = await refusalOf(() => analyze(STOPS, { ...options, centroids: depots(6, "") }));
    expect(refusal).toMatch(/^Row 2 of centroids, .East., has a blank for its capacity/);
  });
});

test("under a skewed load, no airport lies deep in another territory", async () => {
  const text = readFileSync("node_modules/vega-datasets/data/airports.csv", "utf8");
  const places = parse<string[]>(text.trim())
    .data.slice(1)
    .map((row) => row.slice(5).map(Number));
  const load = noise(places.length, 1, 11).map(([share]) => Math.ceil(500 * share ** 8));
  const fit = await cluster(places, { metric: "haversine", k: 8, load, restarts: 1 });
  expect(fit.balance!.imbalance).toBeLessThanOrEqual(0.01);
  // Most of them are in the main body of the country, where one has dozens within 2 degrees.
  const strays = places.filter((place, row) => {
    const near = fit.assignments.filter((_, other) => squaredGap(place, places[other]) < 4);
    return near.length > 10 && near.filter((label) => label === fit.assignments[row]).length === 1;
  });
  expect(strays).toEqual([]);
});

test("a row that the limits send among another cluster's is named", async () => {
  const line = (from: number, load: number) =>
    Array.from({ length: 10 }, (_, at) => [
      `S${from + at}`,
      40,
      from + at / 10,
      at === 5 ? load : 10,
    ]);
  // The west is 1 over, and the east has room for no more than that.
  const cells = [["Stop", "lat", "lon", "Demand"], ...line(0, 1), ...line(20, 10)];
  const { notes, balance } = await analyze(cells, {
    metric: "haversine",
    load: "Demand",
    centroids: [
      [40, 0.5],
      [40, 20.5],
    ],
    fixedCentroids: "all",
    capacities: [90, 101],
  });
  expect(balance!.strays).toEqual([5]);
  expect(notes.find(({ code }) => code === "stray-rows")!.message).toContain("S5");
});

test("one long assignment reports progress, and can be cancelled", async () => {
  // Every step seems long, so each is reported however fast the machine is.
  let now = 0;
  const clock = jest.spyOn(Date, "now").mockImplementation(() => (now += 100));
  const [controller, fractions] = [new AbortController(), new Set<number>()];
  const rows = noise(2000, 2, 3).map((row) => row.map((value) => value ** 3));
  const fitting = cluster(rows, {
    method: "balanced",
    centroids: noise(200, 2, 8),
    fixedCentroids: "all",
    signal: controller.signal,
    onProgress: ({ phase, fraction }) => {
      if (
        phase === "clustering" &&
        fraction > 0 &&
        fraction < 1 &&
        fractions.add(fraction).size === 5
      )
        controller.abort();
    },
  });
  await expect(fitting.finally(() => clock.mockRestore())).rejects.toMatchObject({
    name: "AbortError",
  });
});

describe("strays", () => {
  /** Stops at 0 to 19 along a line, and any others, with centres at 0 and at 40. */
  const straysOf = (ofFar: number[], others: number[] = [], pinned: number[] = []) => {
    const places = [...Array(20).keys(), ...others];
    const [data, centres] = [places, [0, 40]].map((each) => fromRows(oneColumn(...each), 1));
    const labels = Int32Array.from(places, (place) => Number(ofFar.includes(place)));
    const pins = labels.map((label, row) => (pinned.includes(places[row]) ? label : -1));
    const geometry = geometryFor({ source: data }, { kind: "euclidean" });
    return straysAmong(data, labels, centres, geometry, pins).map((row) => places[row]);
  };
  const from = (first: number) => [...Array(20).keys()].slice(first);

  test("include a row that is nearest to its own centre", () => {
    expect(straysOf(from(5).filter((place) => place !== 14))).toEqual([14]);
  });

  test("include rows that keep each other company", () => {
    expect(straysOf([7, 8])).toEqual([7, 8]);
  });

  test("are not at a clean border, however few of their neighbours are on their side", () => {
    expect(straysOf(from(18))).toEqual([]);
  });

  test("are not remote, nor pinned, nor beside rows that were pinned away", () => {
    expect(straysOf([-100], [-100])).toEqual([]);
    expect(straysOf([7, 8], [], [7, 8])).toEqual([]);
    const around = from(5).filter((place) => place !== 14);
    expect(straysOf(around, [], around)).toEqual([]);
  });

  test("are all named, with the two limits that force them", async () => {
    // The west has room for 20 stops but a load of only 20, so it must take every light one.
    const stops = Array.from({ length: 40 }, (_, at) => [`S${at}`, 40, at / 10, at % 2 ? 50 : 1]);
    const { notes, balance } = await analyze([["Stop", "lat", "lon", "Demand"], ...stops], {
      metric: "haversine",
      load: "Demand",
      centroids: [
        [40, -5],
        [40, 9],
      ],
      fixedCentroids: "all",
      capacities: [20, 1000],
      maxSize: 20,
    });
    const { message } = notes.find(({ code }) => code === "stray-rows")!;
    expect(message).toContain("The load and maxSize together force clusters to mix");
    expect(message).toContain("clear maxSize");
    expect(message.match(/S\d+/g)).toEqual(balance!.strays!.map((row) => `S${row}`));
    // All but a few at either end have the other cluster's stops on both sides.
    expect(balance!.strays).toEqual(expect.arrayContaining([...Array(36).keys()].slice(4)));
  });
});

describe("pins", () => {
  const clusterNames = [..."ABCDEF"];
  const pinnedTo = (name: string) => [
    ["Stop", "x", "Pin"],
    ...Array.from({ length: 12 }, (_, at) => [`S${at}`, at * at, at === 0 ? name : null]),
  ];
  const options = { k: 6, maxSize: 3, pinned: "Pin", clusterNames, restarts: 1 };

  test("are told of in view, and again when a model with limits assigns rows", async () => {
    const { notes, model } = await analyze(pinnedTo("F"), options);
    expect(notes.map(({ code }) => code)).toContain("rows-pinned");
    expect(NOTES["rows-pinned"].severity).toBe("warning");
    const assigned = await predict(model, pinnedTo("F"));
    const caveat = assigned.notes.find(({ code }) => code === "nearest-centre");
    expect(caveat?.message).toMatch(/rows pinned.*kept to limits/);
  });

  test("to no cluster are refused with every name", async () => {
    const refusal = await refusalOf(() => analyze(pinnedTo("Nowhere"), options));
    expect(refusal).toMatch(/.A., .B., .C., .D., .E. and .F./);
  });
});
