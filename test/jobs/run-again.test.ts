import { renameCluster } from "../../src/jobs/rename-cluster";
import { writeResult } from "../../src/jobs/run";
import { runAgain } from "../../src/jobs/run-again";
import { readOptions } from "../../src/analysis/options/read";
import type { Cell, Cells } from "../../src/table/cells";
import { FileWorkbook } from "../../src/workbook/file/file-workbook";
import { requireSource } from "../../src/workbook/source";
import { localAnalyst } from "../../src/workers/questions";

const HEADINGS = ["Stop", "lat", "lon", "Driver"];
/** Four in the south, then three in the north. */
const STOPS = [40, 40.2, 40.4, 40.6, 48, 48.2, 48.4].map((lat, at): Cell[] => [
  `S${at}`,
  lat,
  -100 + at / 10,
  null,
]);
const pinning = (row: number, name: string) =>
  STOPS.map((stop, at) => (at === row ? [...stop.slice(0, 3), name] : stop));
const depots = (...rows: Cells) => ({
  centroids: [["Depot", "lat", "lon"], ...rows],
  fixedCentroids: "all",
});
const [HAYS, MINOT] = [
  ["Hays", 40, -100],
  ["Minot", 48, -100],
];

/** Runs on `STOPS`, calls cluster 1 Ed, and gives a function that runs on later rows. */
async function afterRenaming(first: object) {
  const plain = { numberFormats: [], hiddenRows: [], tables: [], untyped: false };
  const jobOn = (rows: Cells) => ({
    workbook: new FileWorkbook([{ name: "Data", cells: [HEADINGS, ...rows], ...plain }]),
    analyst: localAnalyst(),
    source: requireSource("A1:D8", "Data"),
    control: {},
  });
  const optionsOf = (more: object) => readOptions(Object.entries({ metric: "haversine", ...more }));
  const job = jobOn(STOPS);
  const written = await writeResult(job, (await runAgain(job, optionsOf(first), [])).found);
  const { outcome } = await renameCluster(job.workbook, written, { label: 0, name: "Ed" });
  return async (options: object, rows?: Cells) => {
    const results = ["Cluster Analysis (9)", outcome.sheet.name];
    // Without other rows, the result is looked up in the workbook.
    const { found } = await (rows
      ? runAgain(jobOn(rows), optionsOf(options), results, [outcome])
      : runAgain(job, optionsOf(options), results));
    return found.analysis;
  };
}

test("typed names stay with the same clusters, and with no others", async () => {
  const again = await afterRenaming({ k: 2 });
  expect((await again({ k: 2 })).model.names).toEqual(["Ed", "North"]);
  expect((await again({ k: 2 }, [...STOPS].reverse())).names).toEqual(["Ed", "North"]);
  const moved = STOPS.map((stop, at) => (at === 6 ? ["S6", 40.1, -100, null] : stop));
  expect((await again({ k: 2 }, moved)).names).toEqual(["South", "North"]);
});

test("a typed name follows its depot, and a pin may use either name", async () => {
  const again = await afterRenaming(depots(HAYS, MINOT));
  const edited = depots(MINOT, ["Pierre", 40.7, -100], ["Hays", 39.9, -100]);
  expect((await again(edited)).names).toEqual(["Minot", "Pierre", "Ed"]);
  for (const name of ["Ed", "Hays"]) {
    const { names, clusters } = await again({ ...edited, pinned: "Driver" }, pinning(6, name));
    expect([names, clusters[6]]).toEqual([["Minot", "Pierre", "Ed"], 3]);
  }
});

test("a spare column that names a cluster is offered as pins", async () => {
  const again = await afterRenaming({ k: 2 });
  const offerFor = async (rows: Cells, options = {}) =>
    (await again({ k: 2, ...options }, rows)).notes.find(({ code }) => code === "pins-offered");
  expect((await offerFor(pinning(6, "ed")))?.fix).toMatchObject({ option: "pinned", value: "#4" });
  expect(await offerFor(pinning(6, "Ring first"))).toBeUndefined();
  expect(await offerFor(pinning(6, "Ed"), { pinned: "Driver" })).toBeUndefined();
  expect(await offerFor(pinning(6, "Ed"), { ignore: "Driver" })).toBeUndefined();
  expect(await offerFor(STOPS.map((stop) => [...stop.slice(0, 3), "Ed"]))).toBeUndefined();
});
