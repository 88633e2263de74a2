import { oneColumn } from "../fixtures/numbers";
import { sheet } from "../fixtures/sheet";
import { IRIS, IRIS_OPTIMUM, irisSumOfSquares, SMALL } from "../fixtures/tables";
import { HostError } from "../host";
import { failure, ref, useFormulas } from "./formulas";

const withData = useFormulas();

test("iris reaches its optimum, under the heading Cluster", async () => {
  const { kMeans } = await withData(IRIS, { origin: "C7" });
  const [heading, ...clusters] = (await kMeans(ref("C7:G157"), 3)) as unknown[];
  expect(heading).toBe("Cluster");
  expect(irisSumOfSquares(clusters)).toBeCloseTo(IRIS_OPTIMUM, 6);
});

test.each(["desktop", "web"] as const)(
  "on %s a blank is no 0, and a 0 no blank",
  async (platform) => {
    const cells = sheet("0 | 0", "1 | 1", "2 | 2", "9 | 9", "10 | 10", "9 |", "|");
    const { kMeans } = await withData(cells, { platform });
    expect(await kMeans(ref("A1:B7"), 2)).toEqual([1, 1, 1, 2, 2, "", ""]);
  },
);

test("text and errors get empty text, and stay in line", async () => {
  const { kMeans } = await withData(oneColumn<unknown>(1, 2, "n/a", "#DIV/0!", 9, 10));
  expect(await kMeans(ref("A1:A6"), 2)).toEqual([1, 1, "", "", 2, 2]);
});

test("dates are not measures, totals are not data, and hidden rows count", async () => {
  const cells = sheet("Day | X", "45000 | 1", "46000 | 2", "45001 | 9", "46001 | 10", "Total | 22");
  const options = { numberFormats: ["m/d/yyyy"], hiddenRows: [2], table: { totals: true } };
  const { kMeans } = await withData(cells, options);
  expect(await kMeans(ref("A1:B6"), 2)).toEqual(["Cluster", 1, 1, 2, 2, ""]);
});

test("its own spill is not taken for a measure", async () => {
  const { kMeans } = await withData(sheet("X | Cluster", "0.1 | 1", "0.2 | 2", "0.9 | 1", "1 | 2"));
  expect(await kMeans(ref("A1:B5"), 2)).toEqual(["Cluster", 1, 1, 2, 2]);
});

test("a whole column spills as far as its values", async () => {
  const { kMeans } = await withData(oneColumn<unknown>("X", 1, 2, 9), { origin: "A2" });
  expect(await kMeans(ref("A:A"), 2)).toEqual(["", "Cluster", 1, 1, 2]);
});

test("a computed array is taken as it arrives", async () => {
  const { host, kMeans } = await withData([]);
  expect(await kMeans(oneColumn<unknown>(0, 1, "", 9), 2)).toEqual([1, 1, "", 2]);
  expect(host.requests).toEqual([]);
});

test("options come as text or as a range, and centroids keep their order", async () => {
  const { host, kMeans } = await withData(sheet("A | B", "0 | 0", "0 | 9", "0 | 9", "1 | 0"));
  host.addSheet("My options", sheet("COLUMNS | a", "|", "k | 2", "seed |"));
  host.addSheet("Centres", sheet("B | A", "9 | 0", "0 | 0", "|"));
  const data = ref("A1:B5");
  expect(
    await Promise.all([
      kMeans(data, 2, "columns=A; Seed=7"),
      kMeans(data, null, ref("'My options'!A1:B4")),
      kMeans(data, null, null, ref("Centres!A1:B4")),
    ]),
  ).toEqual([
    ["Cluster", 1, 1, 1, 2],
    ["Cluster", 1, 1, 1, 2],
    ["Cluster", 2, 1, 1, 2],
  ]);
});

test("k is chosen when it is left out", async () => {
  const { kMeans } = await withData(SMALL);
  expect(await kMeans(ref("A1:C6"))).toEqual(["Cluster", 1, 1, 1, 2, 2]);
});

test("errors say what to fix", async () => {
  const { kMeans } = await withData(SMALL);
  const data = ref("A1:C6");
  expect(
    await Promise.all([
      kMeans(data, 2.5),
      kMeans(data, "#REF!"),
      kMeans(data, 6),
      kMeans(ref("A1:A6"), 2),
      kMeans(data, 2, "scael=zscore"),
    ]),
  ).toEqual([
    failure("k is 2.5, but it must be auto, or a whole number"),
    failure('k is "#REF!"'),
    failure("too few rows"),
    failure("no column of numbers"),
    failure('The nearest is "scale"'),
  ]);
});

test("zeros that cannot be checked are an error, never a guess", async () => {
  const { host, kMeans } = await withData(oneColumn(1, null, 9));
  host.beforeBatch = () => Promise.reject(new HostError("GeneralException"));
  expect(await kMeans(ref("A1:A3"), 2)).toEqual(failure("could not be checked for blank cells"));
});

test("a cancelled formula stops, and leaves no worker", async () => {
  const { host, alive } = await withData(oneColumn(1, 2, 9));
  const call = host.callFunction("KMEANS", [ref("A1:A3"), 2]);
  host.beforeBatch = () => call.cancel();
  expect(await call.result).toEqual(failure("abort"));
  expect(alive.size).toBe(0);
});

test("a spill that the web would lose is refused", async () => {
  const rows = Array.from({ length: 500_000 }, (_, row) => [1 + (row % 2)]);
  const { kMeans } = await withData([], { platform: "web" });
  expect(await kMeans(rows, 2, "restarts=1")).toEqual(failure("cannot spill 500,000 rows"));
});

test("cancelled formulas give up their turn, even while Excel never answers them", async () => {
  const { host, kMeans } = await withData(oneColumn(1, 2, 9));
  const answers: (() => void)[] = [];
  const stuck = [];
  while (stuck.length < 2) {
    await new Promise<void>((isStuck) => {
      host.beforeBatch = () => new Promise<void>((answer) => (answers.push(answer), isStuck()));
      stuck.push(host.callFunction("KMEANS", [ref("A1:A3"), 2]));
    });
  }
  host.beforeBatch = undefined;
  await Promise.all(stuck.map(({ cancel }) => cancel()));
  expect(await kMeans(ref("A1:A3"), 2)).toEqual([1, 1, 2]);

  // Their watchdogs would otherwise outlive the host.
  answers.forEach((answer) => answer());
  await kMeans(ref("A1:A3"), 2);
  await kMeans(ref("A1:A3"), 2);
});
