import { readFileSync } from "node:fs";
import { analyze, predict, type AnalyzeOptions, type Cell, type Model } from "../../../src/index";
import { noise } from "../../fixtures/numbers";

/** A model, and rows to score under a header whose first column is the label. */
export interface Case {
  model: Model;
  cells: Cell[][];
  /** By heading, how a database stores a column; else as text if it holds any, or as doubles. */
  types?: Record<string, string>;
}

export interface Answer {
  cluster: number | null;
  name: string | null;
  distance: number | null;
  /** Only of a mixture. */
  probability?: number | null;
}

const MEASURES = ["Beak Length (mm)", "Beak Depth (mm)", "Flipper Length (mm)", "Body Mass (g)"];
const KINDS = ["Island", "Sex"];

const records: Record<string, Cell>[] = JSON.parse(
  readFileSync("node_modules/vega-datasets/data/penguins.json", "utf8"),
);
const penguinsBy = (headings: string[]): Cell[][] => [
  ["Penguin", ...headings],
  ...records.map((record, at) => [`P${at + 1}`, ...headings.map((heading) => record[heading])]),
];
export const PENGUINS = penguinsBy(MEASURES);
const MIXED = penguinsBy([...MEASURES, ...KINDS]);

const labelled = (headings: string[], rows: Cell[][]): Cell[][] => [
  ["Name", ...headings],
  ...rows.map((row, at) => [`Row ${String.fromCharCode(65 + (at % 26))}${at}`, ...row]),
];

const ITEMS = ["A", "B", "C", "D", "E"];
const ANSWERS = noise(40, 5).map((row) => row.map((value) => 6 * value - 0.9));
const SURVEY = labelled(ITEMS, ANSWERS);
const NEW_ANSWERS = labelled(ITEMS, [
  ...ANSWERS.slice(0, 20),
  [0.1, 0.1, 0.1, 0.1, 0.1],
  [0, 0, 0, 0, 0],
  [900, 2, 700, 1, 3],
  [1, null, 3, 4, 2],
  [99, 2, "n/a", 4.5, 1],
  [5, " Don't KNOW ", 1, 2, 4],
  [null, null, 2, null, null],
  [0.7, null, 0.7, null, 0.7],
  [null, 99, null, null, null],
]);

const DEGREES = noise(30, 2).map(([a, b]) => [360 * a - 180, 170 * b - 85]);
const PLACES = labelled(["Longitude", "Latitude"], DEGREES);

export const HOSTILE_HEADINGS = ['Say "hi"; --', "it's /* `100%` [x] */ \\", "=A1+§", "cluster"];
export const HOSTILE_LEVELS = [
  ...["O'Brien", "a*", "ab", "a?", "~a", "back\\", "'); DROP TABLE data; --", '"', "=1+1"],
  ...["007", "Ünï cödé", "None", "<b>&amp;", "1.5", "${x}", "$(x)", "\\u0027", "日本 🙂"],
];
const hostileRows = (levels: Cell[]): Cell[][] =>
  labelled(
    HOSTILE_HEADINGS,
    levels.map((level, at) => [...ANSWERS[at].slice(0, 3), level]),
  );

async function made(fitted: Cell[][], options: AnalyzeOptions, cells = fitted): Promise<Case> {
  const { model } = await analyze(fitted, { k: 3, label: "#1", effort: "quick", ...options });
  return { model, cells };
}

const survey = (options: AnalyzeOptions) => () =>
  made(SURVEY, { missingCodes: [99, "don't know"], ...options }, NEW_ANSWERS);
const mixed = (options: AnalyzeOptions) => () =>
  made(MIXED, { scale: "zscore", categories: KINDS, ...options }, [
    ...MIXED.slice(0, 15),
    ["Stray", 45, 15, 210, 5000, " biscoe\u00a0", "female"],
    ["Stranger", 45, 15, 210, 5000, "Anvers", "N/A"],
  ]);

const isoDay = (days: number) => new Date(Date.UTC(2023, 11, 1 + days)).toISOString().slice(0, 10);
const TIMES = ["Joined", "Seen", "Packed", "Opens", "Talk time"];
const CALLS = labelled(
  TIMES,
  noise(24, 5).map((row) => {
    const [a, b, c, d, e] = row.map((value) => Math.floor(value * 50) + 10);
    const packed = Number(isoDay(9 * c).replaceAll("-", ""));
    const clock = `${10 + (d % 14)}:${a}`;
    return [isoDay(7 * a), `${isoDay(b)}T${clock}:${c}`, packed, clock, `${e - 9}:${b}:${d}`];
  }),
);
const calls = (options: AnalyzeOptions, types?: Case["types"]) => async () => ({
  ...(await made(CALLS, { columns: TIMES, scale: "zscore", ...options }, [
    ...CALLS,
    ["Leap", "2024-02-29", "2024-02-29 23:59", 20240229, "00:00", "0:00:01.5"],
    ["Undated", null, null, null, null, "100:00:00"],
  ])),
  types,
});

const CODES = ["Region", "Store", "Grade", "Version", "Member"];
const CODED = labelled(
  ["A", ...CODES],
  ANSWERS.map(([a], at) => [
    a,
    [1, 2, 30_000_000][at % 3],
    [10, 200][at % 2],
    [0, 1.5, -2, 99][at % 4],
    ["1.1", "1.10", "01"][at % 3],
    at % 5 > 2,
  ]),
);
const coded = (types: Case["types"]) => async () => ({
  ...(await made(CODED, { categories: CODES, missingCodes: [99] }, [
    ...CODED,
    ["New", 1, 4, 20, 1, "1", true],
    ["Blank", 1, null, 10, 0, "01", true],
  ])),
  types: { Member: "BOOLEAN", ...types },
});

const AGREEMENT = ["No, not at all", "Can't agree", "Égal", "Agree", "Agree*"];
const PAY = ["None", "1-2", "3", "4+"];
const QUESTIONS = ["Fair", "Fun", "Pay", "Age"];
const WORDED = labelled(
  QUESTIONS,
  noise(30, 4).map(([a, b, c, d]) => [
    a < 0.1 ? "Hard to say" : AGREEMENT[Math.floor(5 * b)],
    AGREEMENT[Math.floor(5 * a)],
    PAY[Math.floor(4 * c)],
    d,
  ]),
);
const worded = (options: AnalyzeOptions) => () =>
  made(
    WORDED,
    { order: `${AGREEMENT.join("<")}=Yes?Pass|${PAY.join("<")}`, ...options },
    labelled(QUESTIONS, [
      ...WORDED.slice(1, 16).map((row) => row.slice(1)),
      [" AGREE\u00a0", "éGAL", "none", 0],
      ["yes", "no,  not at ALL", 3, 0],
      ["Pass", "Agree", "4+", 1],
      ["hard to say", "Don't know", "n/a", 1],
      [2.5, 99, "-", 1],
      [null, "None", null, null],
    ]),
  );

const columnWeights = { A: 3, B: 0.25, C: 0 };
const METRICS = [
  ...["euclidean", "sqeuclidean", "cityblock", "cosine", "abs-cosine", "angle"],
  ...["pearson", "abs-pearson", "tanimoto"],
] as NonNullable<AnalyzeOptions["metric"]>[];

export const CASES: Record<string, () => Promise<Case>> = {
  "every penguin": () => made(PENGUINS, { scale: "zscore" }),
  "every penguin, with its island and sex": () =>
    made(MIXED, { k: 5, scale: "zscore", categories: KINDS }),
  "gaps counted as zero": mixed({ missing: "zero", scale: "zscore" }),
  "categories with gaps filled": mixed({ missing: "mean" }),
  "categories with gaps passed over": mixed({ missing: "partial" }),
  "categories beside standardised rows": mixed({ missing: "partial", scale: "rows" }),
  ...Object.fromEntries(
    METRICS.flatMap((metric) => [
      [`${metric}`, survey({ metric })],
      [`${metric}, weighted, with gaps`, survey({ metric, columnWeights, missing: "partial" })],
    ]),
  ),
  minmax: survey({ scale: "minmax" }),
  "signed logarithms, and a limit on gaps": survey({
    signedLog: ["all"],
    missing: "partial",
    mostGaps: 0.4,
  }),
  robust: survey({ scale: "robust", missing: "mean" }),
  rows: survey({ scale: "rows" }),
  "rows with gaps": survey({ scale: "rows", missing: "partial" }),
  "logarithms with gaps filled": survey({ log: ["A", "B"], scale: "zscore", missing: "mean" }),
  "logarithms with gaps passed over": survey({ log: ["A", "B"], missing: "partial" }),
  bisecting: survey({ method: "bisecting", k: 7 }),
  "bisecting by correlation": survey({ method: "bisecting", k: 4, metric: "pearson" }),
  hierarchical: survey({ method: "hierarchical" }),
  "a round mixture": survey({ covariance: "spherical", missing: "mean" }),
  "a diagonal mixture with gaps": survey({ covariance: "diagonal", missing: "partial" }),
  "a tied mixture": survey({ covariance: "tied", log: ["A"], scale: "minmax" }),
  "a tied mixture with gaps": survey({ covariance: "tied", missing: "partial" }),
  "a full mixture": survey({ covariance: "full", k: 2, missing: "zero" }),
  "a full mixture with gaps": survey({ covariance: "full", k: 2, missing: "partial" }),
  "a mixture with categories": mixed({ covariance: "tied", missing: "partial", restarts: 1 }),
  "latent classes": () => {
    const rows = ANSWERS.map(([a, b, c]) => [
      a > 2 ? 10 : 20,
      Number(b > 2),
      c < 4 ? "xy"[Number(c > 1)] : null,
    ]);
    const cells = labelled(["A", "B", "C"], rows);
    const options = { method: "mixture", k: 2, categories: ["C"], missing: "mean" } as const;
    return made(cells, options, [...cells, ["New", 16, null, "z"]]);
  },
  haversine: () => made(PLACES, { metric: "haversine" }),
  "one cluster of one column": survey({ k: 1, columns: ["A"] }),
  "dates and durations as text": calls({}),
  "dates and durations in their own types, with gaps as zero": calls(
    { missing: "zero" },
    {
      Joined: "DATE",
      Seen: "TIMESTAMP",
      Packed: "INTEGER",
      Opens: "TIME",
      "Talk time": "INTERVAL",
    },
  ),
  "answers in words": worded({ scale: "zscore" }),
  "answers in words, with gaps passed over": worded({
    missing: "partial",
    missingCodes: [99, "égal"],
  }),
  "codes as doubles": coded({}),
  "codes as other numbers": coded({ Region: "INTEGER", Store: "DECIMAL(9,2)", Grade: "REAL" }),
  async "whole numbers, and true and false"() {
    const rows = ANSWERS.map(([a, b, c]) => [Math.round(a), Math.round(b), c > 2]);
    const own = await made(labelled(["A", "B", "C"], rows), { metric: "pearson" });
    return { ...own, types: { A: "INTEGER", B: "INTEGER", C: "BOOLEAN" } };
  },
  async "hostile text"() {
    const { model, cells } = await made(
      hostileRows([...HOSTILE_LEVELS, ...HOSTILE_LEVELS]),
      { categories: ["#5"] },
      hostileRows([...HOSTILE_LEVELS, "*", "a", "abc", " o'BRIEN ", "ÜNÏ \n CÖDÉ", "?", "7", 1.5]),
    );
    const names = ["=SUM(A1)", "it's \\'; --\n/* two lines", '"007"'];
    return { model: { ...model, names }, cells };
  },
};

/** Made without the library, so that its answers can be worked out on paper. */
export function plainModel(changes: Partial<Model> = {}): Model {
  return {
    format: "cluster-analysis-model",
    version: 4,
    method: "kmeans",
    metric: "euclidean",
    scale: "none",
    columns: ["X", "Y"].map((name) => ({ name, offset: 0, divisor: 1 })),
    centres: [
      [6, 8],
      [0, 0],
    ],
    centroids: [
      [6, 8],
      [0, 0],
    ],
    names: ["High", "Low"],
    farBeyond: [6, 6],
    options: {},
    label: "Name",
    hasHeadings: true,
    reading: { missing: "skip", missingCodes: [], decimal: "auto", transpose: false },
    ...changes,
  };
}

/** X is counted from Low to High. */
export function wordedModel(missing: Model["reading"]["missing"]): Model {
  const { columns, reading } = plainModel();
  const order = { steps: [["Low"], ["Mid, or so", "Medium"], ["High"]], gaps: ["Pass"] };
  return plainModel({
    columns: [{ ...columns[0], order }, columns[1]],
    reading: { ...reading, missing },
  });
}

export function predictEveryRow({ model, cells }: Case) {
  const keepRows = cells.slice(1).map((_, row) => row + 2);
  return predict(model, cells, { header: true, keepRows });
}

export async function predicted({ model, cells }: Case) {
  const { clusters, rowDistances, isFar, probabilities } = await predictEveryRow({ model, cells });
  expect(clusters).toHaveLength(cells.length - 1);
  const answers = clusters.map((cluster, row) => ({
    cluster,
    name: cluster === null ? null : model.names[cluster - 1],
    distance: cluster === null ? null : expect.closeTo(rowDistances[row] ?? NaN, 6),
    probability:
      probabilities && cluster && expect.closeTo(Math.max(...(probabilities[row] ?? [])), 8),
  }));
  return { answers, isFar };
}
