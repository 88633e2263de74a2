import { readFileSync, writeFileSync } from "node:fs";
import { strToU8, unzipSync, zipSync } from "fflate";
import { OPTION_NAMES } from "../../src/analysis/options/options";
import { IRIS, IRIS_OPTIMUM, SMALL } from "../fixtures/tables";
import { runCommand, useFolder } from "./command";
import { writeXlsx } from "../workbook/file/write/whole-xlsx";

const { path, save, files, sheetsOf } = useFolder();

/** Words that look like file names are taken to be in the test's folder. */
const command = (line: string) =>
  runCommand(line.split(" ").map((word) => (/\.[a-z]+$/.test(word) ? path(word) : word)));

const json = async (line: string) => JSON.parse((await command(`${line} --json`)).out);

test("--json gives iris's optimum, the same bytes each time, and no file", async () => {
  save("iris.csv", IRIS);
  const first = await command("iris.csv --k 3 --json");
  expect(JSON.parse(first.out).objective).toBeCloseTo(IRIS_OPTIMUM, 6);
  expect(await command("iris.csv --k 3 --json")).toEqual(first);
  expect(files()).toEqual(["iris.csv", "small.csv"]);
});

test("by default it prints a summary, and writes a new workbook each time", async () => {
  const { status, out } = await command("small.csv -k 2");
  expect(status).toBe(0);
  expect(out).toContain("Cluster  Size   X    Y\n1           3   2   20\n2           2  11  110\n");
  expect((await command("small.csv -k 2")).out).toContain(`Wrote ${path("small-clusters-2.xlsx")}`);

  const [copy, result] = await sheetsOf("small-clusters.xlsx");
  expect(copy.cells).toEqual(SMALL);
  expect([result.name, result.tables.length]).toEqual(["Cluster Analysis (1)", 2]);
});

test("flags reach the analysis", async () => {
  const flags = "--k 2 --columns Y --label #2 --max-iterations 7 --range A1:C5 --scale zscore";
  expect(await json(`small.csv ${flags}`)).toMatchObject({
    columns: ["Y"],
    rowLabels: ["1", "2", "3", "10"],
    settings: { maxIterations: 7, scale: "zscore" },
  });
});

test("--centroids takes a file", async () => {
  writeFileSync(path("centres.csv"), "Y,X\n120,12\n10,1\n");
  expect((await json("small.csv --centroids centres.csv")).clusters).toEqual([2, 2, 2, 1, 1]);

  await command("small.csv --centroids centres.csv --out earlier.xlsx");
  expect((await json("small.csv --centroids earlier.xlsx")).clusters).toEqual([2, 2, 2, 1, 1]);
});

test("the sheet with the largest table is read, with a note, unless --sheet says otherwise", async () => {
  const plain = { numberFormats: [], hiddenRows: [], tables: [], untyped: false };
  const sheets = [
    { ...plain, name: "Cover", cells: [["Survey"], ["Made in", 2024], ["Draft"]] },
    { ...plain, name: "Notes", cells: Array.from({ length: 900 }, () => ["A remark"]) },
    { ...plain, name: "Small", cells: SMALL },
    { ...plain, name: "Iris", cells: IRIS },
  ];
  writeFileSync(path("book.xlsx"), await writeXlsx(sheets, []));
  const { sizes, notes } = await json("book.xlsx --k 1");
  expect(sizes).toEqual([150]);
  expect(notes[0].message).toMatch(/"Iris", .* and not "Cover", "Notes" and "Small"/);
  expect((await json("book.xlsx --k 1 --sheet small")).sizes).toEqual([5]);
});

test("a saved model assigns new rows", async () => {
  await command("small.csv --k 2 --scale zscore --json --save-model model.json");
  writeFileSync(path("new.csv"), "Y,Name,X\n115,p,11\n15,q,1\n");
  expect(await json("new.csv --model model.json --out new.xlsx")).toMatchObject({
    rowLabels: ["p", "q"],
    clusters: [2, 1],
  });
  const [, { cells }] = await sheetsOf("new.xlsx");
  expect(cells.slice(-2).map((row) => row.slice(0, 2).join())).toEqual(["p,2", "q,1"]);
});

test.each(["--model", "--refresh"])("%s reads lines such as 1,5 as its model did", async (flag) => {
  writeFileSync(path("lines.csv"), "1,5\n2,25\n20,25\n");
  await command("lines.csv --k 2 --decimal comma --json --save-model model.json");
  // 1.5 and 2.25 each lie 0.375 from their mean.
  expect(await json(`lines.csv ${flag} model.json`)).toMatchObject({
    clusters: [1, 1, 2],
    objective: 2 * 0.375 ** 2,
  });
});

test.each([
  ["small.csv --k-range 9-2", 'kRange is "9-2", but it must be a range'],
  ["small.csv --k 1.5", 'k is "1.5", but it must be auto, or a whole number'],
  ["small.csv --k 6", "too few rows"],
  ["small.csv --k 2 --range A:A", "no column of numbers"],
  ["small.csv --k 2 --range H1:H9", "small!H1:H9 is empty"],
  ["small.csv --k 2 --range top", '"top" is not a range'],
  ["small.csv --k 2 --sheet Data", 'no visible sheet named "Data". The file has "small"'],
  ["small.csv --k 2 --scale zscor", 'Did you mean "zscore"?'],
  ["small.csv --k 2 --columns B", "#2 is the second"],
  ["small.csv --k 2 --restart 3", "Did you mean --restarts?"],
  ["small.csv --k 2 --out small.csv", "must end in .xlsx"],
  ["small.csv --k 2 --out gone/new.xlsx", "Its folder does not exist"],
  ["small.csv --k 2 --save-model small.csv", "already exists"],
  ["small.csv --k 2 --model small.csv", "k cannot be set with --model"],
  ["small.csv --model small.csv", "It is not JSON"],
  ["gone.csv --k 2", "There is no such file"],
])("%s is refused, and writes nothing", async (line, message) => {
  expect(await command(line)).toEqual({
    status: 2,
    out: "",
    err: expect.stringContaining(message),
  });
  expect(files()).toEqual(["small.csv"]);
});

test("--help lists every option, and --verbose keeps standard output clean", async () => {
  const { status, out } = await command("--help");
  const flags = out.match(/--[a-z-]+/g)!.map((flag) => flag.replaceAll("-", ""));
  expect(status).toBe(0);
  expect(flags).toEqual(expect.arrayContaining(OPTION_NAMES.map((name) => name.toLowerCase())));

  const verbose = await command("small.csv --k 2 --json --verbose");
  expect([JSON.parse(verbose.out).k, verbose.err]).toEqual([
    2,
    expect.stringMatching(/clustering/),
  ]);
});

describe("a month later", () => {
  const january = [
    ["Who", "Spend"],
    ["a", 1],
    ["b", 2],
    ["c", 4],
    ["d", 90],
    ["e", 93],
  ];
  const february = [
    ["Spend", "Who"],
    [1, "a"],
    [95, "c"],
    [91, "d"],
    [94, "e"],
    [99, "f"],
  ];
  beforeEach(async () => {
    save("january.csv", january);
    save("february.csv", february);
    const line =
      "january.csv --k 2 --cluster-names Small,Large --out january.xlsx --save-model model.json";
    writeFileSync(path("result.json"), JSON.stringify(await json(line)));
  });

  test.each(["january.xlsx", "result.json"])(
    "--refresh %s keeps the clusters and says who moved",
    async (file) => {
      expect(await json(`february.csv --refresh ${file}`)).toMatchObject({
        clusters: [1, 2, 2, 2, 2],
        names: ["Small", "Large"],
        refresh: {
          moves: { moved: [{ label: "c", from: 1, to: 2 }], gone: [{ label: "b", from: 1 }] },
        },
      });
    },
  );

  test("--refresh with a model alone keeps the clusters", async () => {
    const { clusters, refresh } = await json("february.csv --refresh model.json");
    expect([clusters, refresh.moves]).toEqual([[1, 2, 2, 2, 2], null]);
  });

  test("--model takes a result workbook too", async () => {
    expect((await json("february.csv --model january.xlsx")).clusters).toEqual([1, 2, 2, 2, 2]);
  });

  test("--refresh leaves the copy of the data unread", async () => {
    const parts = unzipSync(readFileSync(path("january.xlsx")));
    parts["xl/worksheets/sheet1.xml"] = strToU8("<worksheet>cut short");
    writeFileSync(path("unread.xlsx"), zipSync(parts));
    expect((await json("february.csv --refresh unread.xlsx")).refresh.moves.gone).toHaveLength(1);
  });

  test("a file with no model is refused", async () => {
    writeFileSync(path("plain.xlsx"), await writeXlsx(await sheetsOf("january.csv"), []));
    expect(await command("february.csv --refresh plain.xlsx")).toMatchObject({
      status: 2,
      err: expect.stringContaining("holds no model"),
    });
    expect((await command("february.csv --refresh january.csv")).err).toContain("not JSON");
  });
});
