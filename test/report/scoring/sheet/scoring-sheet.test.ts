import { strFromU8, unzipSync } from "fflate";
import { toSql, type Model } from "../../../../src/index";
import type { SheetPlan } from "../../../../src/report/plan/sheet-plan";
import { planScoringSheet } from "../../../../src/report/scoring/sheet/scoring-sheet";
import { nextScoringName } from "../../../../src/report/sheets/sheet-names";
import { addSheet } from "../../../../src/workbook/excel/add-sheet";
import { useExcel } from "../../../fixtures/excel";
import { refusalOf } from "../../../fixtures/refusal";
import { CASES, HOSTILE_HEADINGS, plainModel, wordedModel } from "../cases";
import { writeXlsx } from "../../../workbook/file/write/whole-xlsx";

/** All are in Excel 2007, and mean the same in every language. */
const FUNCTIONS = (
  "ABS ACOS AND ASIN COS DATE DAY EXACT FIND IF IFERROR INDEX INT ISLOGICAL ISNUMBER ISTEXT LEN LN " +
  "LOWER MATCH MAX MID MIN MOD MONTH OR SIGN SIN SQRT SUBSTITUTE SUMPRODUCT TRIM VALUE"
).split(" ");

const firstFormulas = ({ tables }: SheetPlan) =>
  tables.flatMap(({ columns }) => columns.flatMap(({ formula }) => formula ?? []));

async function shortHostileSheet(): Promise<SheetPlan> {
  return shortened(planScoringSheet((await CASES["hostile text"]()).model, "=M"));
}

/** Down to the examples, since spare rows only take time. */
function shortened(plan: SheetPlan): SheetPlan {
  for (const { columns } of plan.tables) {
    for (const column of columns) {
      column.values = column.values.slice(0, 3);
      column.fills &&= column.fills.slice(0, 3);
    }
  }
  return plan;
}

function nesting(formula: string): number {
  let depth = 0;
  const brackets = formula.match(/[()]/g) ?? [];
  return brackets.reduce((most, sign) => Math.max(most, (depth += sign === "(" ? 1 : -1)), 0);
}

function modelOfSize(columns: number, k: number, changes: Partial<Model> = {}): Model {
  const centres = Array.from({ length: k }, (_, label) => Array(columns).fill(label));
  return plainModel({
    columns: centres[0].map((_, j) => ({ name: `Q${j}`, offset: 1, divisor: 2 })),
    centres,
    centroids: centres,
    names: centres.map(String),
    farBeyond: centres.map(() => 1),
    ...changes,
  });
}

test("a scoring sheet is numbered one above the highest", () => {
  expect(nextScoringName(["Cluster Analysis (4)"])).toBe("Cluster Scoring (1)");
  expect(nextScoringName(["cluster scoring (3)", "Cluster Scoring (1)"])).toBe(
    "Cluster Scoring (4)",
  );
});

test("formulas keep to old functions and to Excel's limits, also for 100 clusters", async () => {
  const splits = Array.from({ length: 19 }, (_, at) => ({
    cluster: 0,
    into: at + 1,
    centres: [[0], [at]],
  }));
  const models = [modelOfSize(20, 100), modelOfSize(150, 5), modelOfSize(1, 20, { splits })];
  for (const name of ["haversine", "hostile text", "dates and durations as text"])
    models.push((await CASES[name]()).model);
  const { reading, columns } = plainModel();
  const gappy: Partial<Model> = {
    scale: "rows",
    columns: columns.map((column) => ({ ...column, log: true })),
    reading: { ...reading, missing: "partial" },
  };
  for (const metric of ["angle", "abs-pearson", "cityblock", "tanimoto"] as const) {
    models.push(plainModel({ ...gappy, metric }));
  }
  const formulas = models.flatMap((model) => firstFormulas(planScoringSheet(model, "M")));
  expect([...new Set(formulas.join().match(/[A-Z.]+(?=\()/g))].sort()).toEqual(FUNCTIONS);
  expect(Math.max(...formulas.map(({ length }) => length))).toBeLessThanOrEqual(8_192);
  expect(Math.max(...formulas.map(nesting))).toBeLessThanOrEqual(64);
});

test("the examples are the centroids, with a category's commonest value", () => {
  const level = (name: string) => ({
    name: `Y: ${name}`,
    source: { column: "Y", role: "category" as const, level: name },
    offset: 0,
    divisor: 1,
  });
  const centres = [
    [6, 0.2, 0.8],
    [1, 0.7, 0.3],
  ];
  const columns = [plainModel().columns[0], level("a"), level("b")];
  const [table] = planScoringSheet(
    plainModel({ columns, centres, centroids: centres }),
    "M",
  ).tables;
  expect(
    table.columns.slice(0, 5).map(({ heading, values }) => [heading, ...values.slice(0, 3)]),
  ).toEqual([
    ["Cluster", null, null, null],
    ["Cluster name", null, null, null],
    ["Name", "Centroid 1", "Centroid 2", null],
    ["X", 6, 1, null],
    ["Y", "b", "a", null],
  ]);
});

test("dates, times of day and durations are shown as such", async () => {
  const { model } = await CASES["dates and durations as text"]();
  const inputs = planScoringSheet(model, "M").tables[0].columns.slice(3, 8);
  expect(inputs.map(({ numberFormat }) => numberFormat)).toEqual([
    ...Array(3).fill("yyyy-mm-dd"),
    "hh:mm",
    "[h]:mm:ss",
  ]);
});

test("both forms say when the method's own rule was another", () => {
  const model = plainModel({ method: "hierarchical" });
  expect(JSON.stringify(planScoringSheet(model, "M").texts)).toContain("cut from a tree");
  expect(toSql(model)).toContain("cut from a tree");
  expect(toSql(plainModel())).not.toContain("differently");
});

const tags = { column: "Likes", role: "tokens" as const, level: "tea" };

test.each<[string, Model]>([
  ["spearman, which ranks", plainModel({ metric: "spearman" })],
  ["kendall, which ranks", plainModel({ metric: "kendall" })],
  ["own function", plainModel({ metric: "custom" })],
  [
    '"Likes" holds lists of tags',
    plainModel({ columns: plainModel().columns.map((own) => ({ ...own, source: tags })) }),
  ],
  ["no means", plainModel({ reading: { ...plainModel().reading, missing: "mean" } })],
  ["600 columns by 2 clusters", modelOfSize(600, 2)],
  ["5,000 columns by 9 clusters", modelOfSize(5_000, 9)],
])("both forms refuse with the reason: %s", async (reason, model) => {
  expect(await refusalOf(() => planScoringSheet(model, "M"))).toContain(reason);
  expect(await refusalOf(() => toSql(model))).toContain(reason);
});

test("a file holds the formulas, none with a user's text, and is calculated when opened", async () => {
  const plan = await shortHostileSheet();
  const parts = unzipSync(await writeXlsx([], [{ name: "S", plan }]));
  const formulas = strFromU8(parts["xl/worksheets/sheet1.xml"]).match(/<f>.*?<\/f>/g) ?? [];
  expect(formulas).toHaveLength(firstFormulas(plan).length * 3);
  expect(formulas.join()).not.toMatch(/Brien|DROP|SUM\(A1|A1\+|100%/);
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toMatch(
    /<pane (?=[^>]*xSplit="3")(?=[^>]*ySplit="7")[^>]*state="frozen"/,
  );
  expect(strFromU8(parts["xl/workbook.xml"])).toContain('fullCalcOnLoad="1"');
});

describe("in the simulated host", () => {
  const startExcel = useExcel();

  test("formulas arrive as formulas, and the user's text as text", async () => {
    const plan = await shortHostileSheet();
    const host = await startExcel({ platform: "web" });
    const { name, notes } = await addSheet(nextScoringName, plan);
    expect([name, notes]).toEqual(["Cluster Scoring (1)", []]);
    const sheet = host.sheet(name);
    expect(sheet.frozen).toBe("A1:C7");
    expect(sheet.values("D7:G7")).toEqual([HOSTILE_HEADINGS]);
    expect(sheet.values("A10")).toEqual([[{ formula: expect.stringMatching(/^=\$[A-Z]+10$/) }]]);
    expect(sheet.values("L3:FZ3")[0]).toEqual(expect.arrayContaining(["=1+1", "007", "=SUM(A1)"]));
  });

  test("a column of answers offers them in a drop-down, as it does in a file", async () => {
    const plan = shortened(planScoringSheet(wordedModel("skip"), "Survey"));
    const host = await startExcel();
    const sheet = host.sheet((await addSheet(nextScoringName, plan)).name);
    const [{ address, rule, errorAlert }, ...others] = sheet.validations;
    expect([address, errorAlert?.showAlert, others]).toEqual(["D8:D10", false, []]);
    const source = rule?.list.source.slice(1) ?? "";
    expect(sheet.values(source.replaceAll("$", ""))).toEqual([
      ["Low", "Mid, or so", "High", "Pass"],
    ]);

    const parts = unzipSync(await writeXlsx([], [{ name: "Scoring", plan }]));
    expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toContain(
      `<formula1>${source}</formula1>`,
    );
  });
});
