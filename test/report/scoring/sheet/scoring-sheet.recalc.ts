// Needs LibreOffice, and so runs apart from the other tests: npm run test:recalc.
import type { Cell } from "../../../../src/index";
import { planScoringSheet } from "../../../../src/report/scoring/sheet/scoring-sheet";
import type { SheetPlan } from "../../../../src/report/plan/sheet-plan";
import { recalculated } from "../../recalculated";
import { CASES, plainModel, predicted, wordedModel, type Case } from "../cases";

const HEADER = ["Name", "X", "Y"];
const { reading, columns } = plainModel();
const ON_PAPER: Record<string, Case> = {
  skip: {
    model: plainModel({ reading: { ...reading, missingCodes: ["99"] } }),
    cells: [
      HEADER,
      ["tie", 3, 4],
      ["far", -5, -12],
      [null, true, false],
      [null, null, null],
      [" ", null, " "],
      ["blank", 1, null],
      ["code", 99, 1],
      ["text", 1, "1,250"],
      ["huge", 1e200, 1],
    ],
  },
  mean: {
    model: plainModel({
      reading: { ...reading, missing: "mean" },
      columns: columns.map((column) => ({ ...column, fill: 6 })),
    }),
    cells: [HEADER, ["word", "many", 8], ["text", "6", 8], [null, null, null]],
  },
  log: {
    model: plainModel({ columns: columns.map((column) => ({ ...column, log: true })) }),
    cells: [HEADER, ["low", 0, -1]],
  },
  times: {
    model: plainModel({
      columns: [
        { ...columns[0], time: "date", offset: 45_322 },
        { ...columns[1], time: "duration" },
      ],
    }),
    cells: [
      HEADER,
      ["typed", 45_323, 0],
      ["order", "01/02/2024", 0],
      ["unit", 45_322, "58:30"],
      ["no day", 20_240_230, 0],
    ],
  },
  "words, skip": { model: wordedModel("skip"), cells: [HEADER, ["slip", "Hihg", 0]] },
  "words, zero": {
    model: wordedModel("zero"),
    cells: [HEADER, ["known", "MEDIUM", 0], ["gap", "pass", 0], ["slip", "Hihg", 0]],
  },
  haversine: {
    model: plainModel({ metric: "haversine", latitudeAt: 0, farBeyond: undefined }),
    cells: [HEADER, ["pole", -90, 0], ["swapped", 120, 40]],
  },
};

/** TRUE stays text when it is typed into a cell that is formatted as text. */
const asTyped = (cell: Cell, numberFormat?: string): Cell =>
  typeof cell === "boolean" && numberFormat === "@" ? String(cell).toUpperCase() : cell;

/** The sheet with these rows typed in, and no others, since spare rows only take time. */
function typedIn({ model, cells: [header, ...rows] }: Case): SheetPlan {
  const plan = planScoringSheet(model, "Test");
  const [main, workings, parameters] = plan.tables;
  const tables = [main, workings].map((table) => ({
    ...table,
    columns: table.columns.map((column) => ({
      ...column,
      values: rows.map((row) =>
        column.formula ? null : asTyped(row[header.indexOf(column.heading)], column.numberFormat),
      ),
    })),
  }));
  return { ...plan, tables: [...tables, parameters] };
}

const scored = new Map<string, Case>();
/** For each sheet and row: the cluster, name, distance, flag, note and any probability; and the workings. */
const shown = new Map<string, { answers: Cell[][]; workings: Cell[] }>();

beforeAll(async () => {
  for (const [name, make] of Object.entries(CASES)) scored.set(name, await make());
  for (const [name, own] of Object.entries(ON_PAPER)) scored.set(`on paper: ${name}`, own);
  const plans = new Map([...scored].map(([name, own]) => [name, typedIn(own)]));
  plans.set("untouched", planScoringSheet(plainModel(), "Test"));
  const sheets = await recalculated([...plans.values()]);

  [...plans].forEach(
    (
      [
        name,
        {
          tables: [{ at, columns: own }],
        },
      ],
      index,
    ) => {
      const rows = own[0].values.map((_, row) => sheets[index].cells[at.row + 1 + row] ?? []);
      const cellsOf = (row: Cell[]) =>
        [
          0,
          1,
          own.length - 3,
          own.length - 2,
          own.length - 1,
          ...(own.at(-4)?.heading === "Probability" ? [own.length - 4] : []),
        ]
          .map((column) => row[column] ?? "")
          .map((cell) => (cell === "" ? null : cell));
      shown.set(name, {
        answers: rows.map(cellsOf),
        workings: rows.flatMap((row) => row.slice(own.length)),
      });
    },
  );
}, 120_000);

const answersOf = (name: string) => shown.get(name)?.answers ?? [];
const noCluster = (why: string) => [null, null, null, null, `No cluster: ${why}.`];
const NOTHING = [null, null, null, null, null];

test.each(Object.keys(CASES))("LibreOffice agrees with predict: %s", async (name) => {
  const { answers, isFar } = await predicted(scored.get(name) as Case);
  const rows = answersOf(name);
  expect(
    rows.map(([cluster, name, distance, , , probability]) => ({
      cluster,
      name,
      distance,
      probability,
    })),
  ).toEqual(answers);
  expect(rows.map(([, , , far]) => far && far === "Yes")).toEqual(isFar);
  expect(rows.map(([, , , , note]) => /^No cluster/.test(`${note}`))).toEqual(
    answers.map(({ cluster }) => cluster === null),
  );
});

test("no working shows an error", () => {
  const workings = [...shown.values()].flatMap((sheet) => sheet.workings);
  expect(workings.filter((cell) => /^#|^Err:/.test(`${cell}`))).toEqual([]);
});

test("the centroids fall into their own clusters, and the other rows show nothing", () => {
  expect(answersOf("untouched")).toEqual([
    [1, "High", 0, "No", null],
    [2, "Low", 0, "No", null],
    ...Array(500).fill(NOTHING),
  ]);
});

test("a tie goes to the lower number, and a row without a cluster says why", () => {
  expect(answersOf("on paper: skip")).toEqual([
    [1, "High", 5, "No", null],
    [2, "Low", 13, "Yes", null],
    [2, "Low", 1, "No", null],
    NOTHING,
    NOTHING,
    noCluster("Y is blank, marked as missing, or not a number"),
    noCluster("X is blank, marked as missing, or not a number"),
    noCluster("Y is text. Type it as a number"),
    noCluster("X is too large"),
  ]);
  expect(answersOf("on paper: log")).toEqual([
    noCluster("Y must be above -1, to take its logarithm"),
  ]);
  expect(answersOf("on paper: haversine")).toEqual([
    [2, "Low", expect.closeTo((Math.PI / 2) * 6371, 6), "Not known", null],
    noCluster("X must be from -90 to 90"),
  ]);
});

test("a typed date counts in days, and text whose meaning is in doubt is not guessed at", () => {
  expect(answersOf("on paper: times")).toEqual([
    [2, "Low", 1, "No", null],
    noCluster("X is text. Type it as a date, such as 2024-01-31"),
    noCluster("Y is text. Type it as hours, minutes and seconds, such as 1:30:00"),
    noCluster("X is blank, marked as missing, or not a number"),
  ]);
});

test("a word that is not among a column's answers is missing, and is pointed out", () => {
  const gap = "Missing values counted as zero: 1.";
  expect(answersOf("on paper: words, zero")).toEqual([
    [2, "Low", 2, "No", null],
    [2, "Low", 0, "No", gap],
    [2, "Low", 0, "No", `${gap} X has a value that is new to the model.`],
  ]);
  expect(answersOf("on paper: words, skip")).toEqual([
    noCluster("X is blank, marked as missing, or not one of its answers"),
  ]);
});

test("a filled gap and an unknown category are noted, and a number as text is never filled", () => {
  expect(answersOf("on paper: mean")).toEqual([
    [1, "High", 0, "No", "Missing values filled with the mean: 1."],
    noCluster("X is text. Type it as a number"),
    NOTHING,
  ]);
  expect(answersOf("categories with gaps passed over").at(-1)?.[4]).toBe(
    "Missing values passed over: 1. Island has a value that is new to the model.",
  );
});
