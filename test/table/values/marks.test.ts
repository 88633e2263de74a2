import { analyze, predict } from "../../../src";
import { inspect } from "../../fixtures/doors";
import { readOut, sheet, tableOf, type Reading } from "../../fixtures/sheet";

function read(cells: string[], reading?: Reading) {
  const { values, codes } = readOut(
    ["Name | V", ...cells.map((cell, row) => `n${row} | ${cell}`)],
    reading,
  );
  return [values.flat(), codes];
}

test.each([
  ["2.6 b", 2.6, "footnote-marks"],
  ["2.6 ep", 2.6, "footnote-marks"],
  ["98*", 98, "footnote-marks"],
  ["410[1]", 410, "footnote-marks"],
  ["$1,200.5 †", 1200.5, "footnote-marks"],
  ["2,5 (p)", 2.5, "footnote-marks"],
  ["5+", 5, "capped-values"],
  ["<0.5", 0.5, "capped-values"],
  ["≥ 7", 7, "capped-values"],
  ["6 or more", 6, "capped-values"],
  ["5 - Excellent", 5, "labelled-points"],
  ["10 - Extremely likely", 10, "labelled-points"],
  ["1=Poor", 1, "labelled-points"],
  ["Very good (5)", 5, "labelled-points"],
])("among numbers, %j is %d, with the note %s", (cell, value, code) => {
  expect(read([cell, "3", "4"])).toEqual([[value, 3, 4], [code]]);
});

test.each(["5 k", "1.2 m", "3 bn", "12 kg", "6 - Don't know", "99 - Other", "3-4", ": c", "-"])(
  "among numbers, %j is a gap",
  (cell) => expect(read([cell, "3", "4"])).toEqual([[3, 4], ["rows-skipped"]]),
);

test.each([
  [["1 - North", "2 - South", "1 - North"]],
  [["<18", "18-64", "65+"]],
  [["5 a", "5 b", "6 c"]],
])("%j are no numbers", (cells) => {
  const rows = ["Group | X", ...cells.map((cell, row) => `${cell} | ${row / 2}`)];
  expect(readOut(rows).columns).toEqual(["X"]);
});

test("headings such as 65+ stay headings, and a column may be flagged throughout", () => {
  expect(readOut(["Town | 0-14 | 65+", "a | 1 | 2", "b | 3 | 4"]).columns).toEqual(["0-14", "65+"]);
  expect(
    readOut(["geo | 2019 | 2020", "AA | 1 e | 5 p", "BB | 2 | 6 p", "CC | 3 b | 7 p"]),
  ).toMatchObject({
    columns: ["2019", "2020"],
    values: [
      [1, 5],
      [2, 6],
      [3, 7],
    ],
  });
});

test("a marked number follows its column's decimal sign, and counts towards a total", () => {
  expect(read(["1.200 p", "2,5"])[0]).toEqual([1200, 2.5]);
  expect(readOut(["Name | X", "a | 417*", "b | 233", "c | 151", "Total | 801"]).labels).toEqual([
    "a",
    "b",
    "c",
  ]);
});

test("beside other multipliers, b is billions and no flag", () => {
  expect(read(["3.4 b", "15K", "950", "800", "720"])[0]).toEqual([950, 800, 720]);
});

test("a colon in a legend is no row of data", () => {
  const rows = [
    "TIME | 2020 | 2021 | 2022",
    "GEO (Labels)",
    "BE | 1 | 2 | 5",
    "DK | 3 | 4 | 1",
    "",
    "Special value",
    ": | not available",
  ];
  expect(readOut(rows).labels).toEqual(["BE", "DK"]);
});

test("a model reads a marked number in a row by itself", async () => {
  const { model } = await analyze(sheet("Rooms", "1", "5"), { k: 2 });
  expect((await predict(model, sheet("Rooms", "5+"), { header: true })).rowDistances).toEqual([0]);
});

describe("a dash", () => {
  const padded = [
    ["Name", "V"],
    ["a", " -   "],
    ["b", " 20 "],
    ["c", " 300 "],
  ];

  test("is zero where it is padded as in accounts, unless it is a missing code", async () => {
    expect((await analyze(padded, { k: 3 })).centroids).toEqual([[0], [20], [300]]);
    const codes = (options) => inspect(padded, options).notes.map(({ code }) => code);
    expect(codes({})).toContain("dashes-as-zero");
    expect(codes({ missingCodes: ["-"] })).toContain("rows-skipped");
  });

  test("is zero beside losses in brackets, but not beside a zero", () => {
    expect(read(["-", "(30)", "12"])[0]).toEqual([0, -30, 12]);
    expect(read(["-", "(30)", "0"])[0]).toEqual([-30, 0]);
  });

  test("means the same in every column", () => {
    expect(
      readOut(["Land | A | B", "a | 847 | (76)", "b | - | -", "c | 140 | 55"]).values[1],
    ).toEqual([0, 0]);
  });

  test("is otherwise a gap, with an offer to count it as zero", () => {
    expect(tableOf(["Name | V", "a | -", "b | 2", "c | 3"]).notes).toMatchObject([
      { fix: { option: "missing", value: "zero" } },
    ]);
  });
});

describe("units and durations", () => {
  const TICKED = { columns: ["V"] };
  const days = (...minutes: number[]) => minutes.map((one) => expect.closeTo(one / 1440, 12));

  test("are left out until they are ticked, which is offered", () => {
    const { notes } = tableOf([
      "Car | Seats | Engine | Lap",
      "a | 4 | 800 CC | 1:02:00",
      "b | 7 | 900 CC | 0:59:00",
    ]);
    expect(notes.map(({ fix }) => fix?.value)).toEqual(["#2,#3", "#2,#4"]);
  });

  test.each([
    [["800 CC", "1500cc", "900"], [800, 1500, 900], ["units-dropped"]],
    [["1,5 m²", "1.200 m²"], [1.5, 1200], ["units-dropped"]],
    [["1 year", "3 years"], [1, 3], ["units-dropped"]],
    [
      ["40 bhp", "44 kW", "50 bhp"],
      [40, 44, 50],
      ["mixed-units", "units-dropped"],
    ],
    [
      ["5 kg", "800 g"],
      [5, 800],
      ["mixed-units", "units-dropped"],
    ],
    [["1:02:00", "58:30", "30:00:00"], days(62, 58.5, 1800), ["durations"]],
    [["37:30", "8:15"], days(2250, 495), ["durations"]],
    [["1h 20m", "45 min"], days(80, 45), ["durations"]],
  ])("ticked, %j are %j", (cells, values, codes) => {
    expect(read(cells, TICKED)).toEqual([values, codes]);
  });

  test.each([
    ["[h]:mm", "duration"],
    ["mm:ss", "duration"],
    ["h:mm AM/PM", "date"],
  ])("the format %s makes a %s", (format, kind) => {
    const { columns } = inspect(sheet("V", "0.5", "0.25"), { hints: { numberFormats: [format] } });
    expect(columns[0].kind).toBe(kind);
  });
});
