import { analyze } from "../../../src";
import { inspect } from "../../fixtures/doors";
import { closeTo, noise } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";

const AS_THEY_ARE = { k: 3, auto: true, scale: "none" } as const;
const sorted = (rows: number[][]) => [...rows].sort((a, b) => a[0] - b[0] || a[1] - b[1]);

const LIKERT = sheet(
  "Person | Pay is fair | Work is fun",
  "p1 | Strongly agree | Agree",
  "p2 | Agree | Strongly agree",
  "p3 | Disagree | Strongly disagree",
  "p4 | Strongly disagree | Disagree",
  "p5 | Neutral | Neutral",
  "p6 | Neutral | Neutral",
);

test.each([
  {
    kind: "a class column",
    cells: sheet(
      "len | wid | target",
      "1 | 1.1 | 0",
      "1.1 | 1 | 2",
      "1.5 | 1.6 | 1",
      "1.6 | 1.5 | 0",
      "2 | 2.1 | 2",
      "2.1 | 2 | 1",
    ),
    columns: ["len", "wid"],
    centroids: [
      [1.05, 1.05],
      [1.55, 1.55],
      [2.05, 2.05],
    ],
  },
  {
    kind: "answers in words",
    cells: LIKERT,
    columns: ["Pay is fair", "Work is fun"],
    centroids: [
      [1.5, 1.5],
      [3, 3],
      [4.5, 4.5],
    ],
  },
  {
    kind: "a survey tool's own columns",
    cells: sheet(
      "ResponseId | Duration (in seconds) | LocationLatitude | Q1 | Q2",
      "Response ID | Duration (in seconds) | Location Latitude | I like the price | I like the staff",
      ["_recordId", "duration", "locationLatitude", "QID1", "QID2"]
        .map((id) => `{"ImportId":"${id}"}`)
        .join("|"),
      ...["R_a | 60 | 40.1 | 1 | 1", "R_b | 300 | 40.4 | 1 | 2", "R_c | 900 | 40.7 | 5 | 5"],
      ...["R_d | 65 | 41 | 5 | 4", "R_e | 310 | 41.3 | 1 | 5", "R_f | 910 | 41.6 | 2 | 5"],
    ),
    columns: ["Q1", "Q2"],
    centroids: [
      [1, 1.5],
      [1.5, 5],
      [5, 4.5],
    ],
  },
  {
    kind: "values with units",
    cells: sheet(
      "Car | Seats | Engine | Power",
      ...["A | 4 | 800 CC | 40 bhp", "B | 5 | 820 CC | 44 bhp", "C | 4 | 1500 CC | 100 bhp"],
      ...["D | 5 | 1520 CC | 104 bhp", "E | 7 | 2500 CC | 170 bhp", "F | 5 | 2520 CC | 174 bhp"],
    ),
    columns: ["Seats", "Engine", "Power"],
    centroids: [
      [4.5, 810, 42],
      [4.5, 1510, 102],
      [6, 2510, 172],
    ],
  },
  {
    kind: "durations",
    cells: [
      ["Agent", "Calls", "Talk time"],
      ...[10, 12, 30, 31, 50, 53].map((calls, at) => [
        "abcdef"[at],
        calls,
        [1, 2, 30, 31, 60, 61][at] / 24,
      ]),
    ],
    hints: { numberFormats: ["General", "General", "[h]:mm:ss"] },
    columns: ["Calls", "Talk time"],
    centroids: [
      [11, 1.5 / 24],
      [30.5, 30.5 / 24],
      [51.5, 60.5 / 24],
    ],
  },
])("$kind", async ({ cells, hints, columns, centroids }) => {
  const result = await analyze(cells, { ...AS_THEY_ARE, hints });
  expect(result.columns).toEqual(columns);
  expect(sorted(result.centroids)).toEqual(closeTo(centroids));
  expect(result.clusters).not.toContain(null);
  expect(result.model.reading.missing).toBe("skip");
});

const KINDS = {
  measure: (value: number) => 10 + 50 * value,
  rating: (value: number) => 1 + Math.floor(5 * value),
  flag: (value: number) => Number(value < 0.3),
  code: (value: number) => 1 + Math.floor(2 * value),
  word: (value: number) => ["North", "South", "West"][Math.floor(3 * value)],
};

/** Forty rows of noise, under headings with their kinds. */
function tableWith(kinds: Record<string, keyof typeof KINDS>) {
  const makers = Object.values(kinds).map((kind) => KINDS[kind]);
  const rows = noise(40, makers.length).map((row, at) => [
    `r${at}`,
    ...row.map((value, j) => makers[j](value)),
  ]);
  return [["Name", ...Object.keys(kinds)], ...rows];
}

const used = (cells, options = {}) =>
  inspect(cells, { auto: true, ...options })
    .columns.filter(({ role }) => role === "number" || role === "category")
    .map(({ name }) => name);

const ratings = Object.fromEntries([..."ABCDE"].map((name) => [name, "rating" as const]));

test.each([
  [
    "a flag or a code beside measures only describes",
    { Age: "measure", Spend: "measure", Member: "flag", Gender: "code" },
    ["Age", "Spend"],
  ],
  ["flags alone are used", { Hair: "flag", Eggs: "flag" }, ["Hair", "Eggs"]],
  ["words alone are used", { Home: "word", Work: "word" }, ["Home", "Work"]],
  [
    "as many categories as measures are used",
    { Age: "measure", Home: "word", Work: "word", Car: "flag" },
    ["Age", "Home", "Work", "Car"],
  ],
  [
    "a questionnaire goes by its ratings",
    { ...ratings, Age: "measure", Home: "word" },
    [..."ABCDE"],
  ],
  [
    "a response of yes and no is an outcome",
    { Age: "measure", Hair: "flag", Eggs: "flag", Milk: "flag", Response: "flag" },
    ["Age", "Hair", "Eggs", "Milk"],
  ],
  ["a measured response is not", { Dose: "measure", Response: "measure" }, ["Dose", "Response"]],
  [
    "progress is a measure outside a survey",
    { Cost: "measure", Progress: "measure" },
    ["Cost", "Progress"],
  ],
  ["an outcome is used if there is nothing else", { Outcome: "measure" }, ["Outcome"]],
  ["a sales target is a measure", { Target: "measure", Actual: "measure" }, ["Target", "Actual"]],
] as const)("%s", (_, kinds, expected) => {
  expect(used(tableWith(kinds))).toEqual(expected);
});

test("columns and categories that the user names are used as they are", () => {
  const cells = tableWith({ Age: "measure", Target: "flag", Home: "word", Member: "flag" });
  expect(used(cells, { columns: ["Target", "Member"] })).toEqual(["Target", "Member"]);
  expect(used(cells, { categories: ["Home"] })).toEqual(["Age", "Home"]);
});

test("a column that is left out still describes the clusters, and a fix brings it back", async () => {
  const cells = tableWith({ Age: "measure", Spend: "measure", Outcome: "flag" });
  const { profile, notes } = await analyze(cells, { k: 2, auto: true });
  expect(profile.map(({ name }) => name)).toContain("Outcome");
  const { fix } = notes.find(({ brief }) => brief === 'left out "Outcome"');
  expect(used(cells, { [fix.option]: fix.value })).toEqual(["Age", "Spend", "Outcome"]);
});

test("without auto, answers in words are offered and not used", async () => {
  expect(await refusalOf(() => analyze(LIKERT, { k: 3 }))).toContain("auto=true");
  const withAges = LIKERT.map((row, at) => [...row, at === 0 ? "Age" : 20 + at * at]);
  const { columns, notes } = await analyze(withAges, { k: 2 });
  expect(columns).toEqual(["Age"]);
  expect(notes.find(({ code }) => code === "auto-offered").fix).toMatchObject({
    option: "auto",
    value: "true",
  });
});

test("who says Don't know stays, and who left most questions blank does not", async () => {
  const answers = ["Never", "Rarely", "Sometimes", "Often", "Always"];
  const rows = noise(30, 6).map((row) => row.map((value) => answers[Math.floor(5 * value)]));
  rows[0].fill("Don't know", 1);
  rows[1].fill(null, 0, 1);
  rows[2].fill(null);
  const cells = [["Name", ..."ABCDEF"], ...rows.map((row, at) => [`r${at}`, ...row])];
  const { clusters, notes } = await analyze(cells, { k: 2, auto: true });
  expect(clusters.slice(0, 3)).toEqual([expect.any(Number), expect.any(Number), null]);
  expect(notes.map(({ code }) => code)).not.toContain("few-values");
});

test("small counts are no questionnaire, and a stray 99 leaves a question in it", () => {
  const counts = [...Array(60).keys()].map((at) => [
    1 + (at % 9),
    at % 4,
    at % 11,
    at % 3,
    at % 5,
    200.5 * at,
  ]);
  expect(used([[..."ABCDE", "Spend"], ...counts])).toContain("Spend");
  const cells = tableWith({ ...ratings, F: "rating", Age: "measure" });
  cells[3][2] = cells[9][2] = 99;
  expect(used(cells)).toEqual([..."ABCDEF"]);
});

test("an order of the user's adds to those that are found", () => {
  const sizes = ["Size", "Klein", "Gross", "Mittel", "Klein", "Gross", "Mittel"];
  const cells = LIKERT.map((row, at) => [...row, sizes[at]]);
  expect(used(cells, { order: "Klein<Mittel<Gross" })).toEqual([
    "Pay is fair",
    "Work is fun",
    "Size",
  ]);
});

test("a way back changes its own columns only", () => {
  const cells = tableWith({
    Age: "measure",
    Home: "word",
    Work: "word",
    Car: "word",
    Target: "flag",
  });
  const { fix } = inspect(cells, { auto: true }).notes.find(({ brief }) =>
    brief?.startsWith("left out"),
  );
  expect(used(cells, { [fix.option]: fix.value })).toEqual([
    "Age",
    "Home",
    "Work",
    "Car",
    "Target",
  ]);
});
