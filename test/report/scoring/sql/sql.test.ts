import { DuckDBInstance, type DuckDBConnection } from "@duckdb/node-api";
import { analyze, toSql, type Cell, type SqlDialectName } from "../../../../src/index";
import { noise } from "../../../fixtures/numbers";
import { refusalOf } from "../../../fixtures/refusal";
import { CASES, plainModel, predicted, wordedModel, type Answer, type Case } from "../cases";
import { tableOf } from "./tables";

let instance: DuckDBInstance;
let database: DuckDBConnection;
beforeAll(async () => {
  instance = await DuckDBInstance.create(":memory:", { threads: "1" });
  database = await instance.connect();
});
afterAll(() => {
  database.closeSync();
  instance.closeSync();
});

/** The rows come back in their order. */
async function query(sql: string, cells: Cell[][], table = "data", types?: Case["types"]) {
  await database.run(tableOf({ cells, types }, table));
  const result = await database.runAndReadAll(`${sql} ORDER BY t.place`);
  const answers = result.getRows().map((row) => {
    const [cluster, name, distance, ...rest] = row.slice(1 + cells[0].length);
    return { cluster, name, distance, ...(rest.length > 0 && { probability: rest[0] }) } as Answer;
  });
  return { answers, headings: result.columnNames().slice(1) };
}

test.each(Object.keys(CASES))("DuckDB agrees with predict: %s", async (name) => {
  const scored = await CASES[name]();
  const { answers } = await query(toSql(scored.model), scored.cells, "data", scored.types);
  expect(answers).toEqual((await predicted(scored)).answers);
});

test("every row comes back once with three more columns, and a tie goes to the lower number", async () => {
  const { answers, headings } = await query(toSql(plainModel()), [
    ["Y", "key_1", "X"],
    [4, 1, 3],
    [4, 2, 3],
    [-12, 3, -5],
    [null, 4, 0],
    [Infinity, 5, 0],
    [NaN, 6, 0],
  ]);
  expect(headings).toEqual(["Y", "key_1", "X", "cluster", "cluster_name", "cluster_distance"]);
  expect(answers.map(Object.values)).toEqual([
    [1, "High", 5],
    [1, "High", 5],
    [2, "Low", 13],
    ...Array(3).fill([null, null, null]),
  ]);
});

test("a mixture too large to integrate gaps out says so, and places only whole rows", async () => {
  const cells: Cell[][] = [[..."ABCDEFGHIJKLMNOPQRSTUVWXY"], ...noise(60, 25)];
  cells[1][0] = null;
  const { model, clusters } = await analyze(cells, {
    k: 2,
    covariance: "tied",
    missing: "partial",
    restarts: 1,
  });
  const sql = toSql(model);
  expect(sql).toContain("gets no cluster.\n-- The saved model can place rows with missing values");
  const { answers } = await query(sql, cells);
  expect(answers.map(({ cluster }) => cluster)).toEqual([null, ...clusters.slice(1)]);
  expect(clusters[0]).not.toBeNull();
});

test("a value without a logarithm costs its row the cluster, and stops nothing", async () => {
  const columns = plainModel().columns.map((column) => ({ ...column, log: true as const }));
  const { answers } = await query(toSql(plainModel({ columns })), [
    ["X", "Y"],
    [-1, 0],
    [-7, 0],
    [0, 0],
  ]);
  expect(answers.map(({ cluster }) => cluster)).toEqual([null, null, 2]);
});

test("text that is no number stops the query, rather than count as 0", async () => {
  await expect(
    query(toSql(plainModel()), [
      ["X", "Y"],
      ["many", 1],
    ]),
  ).rejects.toThrow("many");
});

test("so does a word that is not among a column's answers", async () => {
  const rows = (answer: string) => [
    ["X", "Y"],
    [answer, 0],
  ];
  const sql = toSql(wordedModel("partial"));
  expect((await query(sql, rows("MEDIUM"))).answers[0].distance).toBe(2);
  await expect(query(sql, rows("Hihg"))).rejects.toThrow("Hihg");
});

test("a heading may hold a line break, and the answers keep clear of the model's headings", async () => {
  const header = ['a\n-- "b"', "Cluster"];
  const columns = header.map((name) => ({ name, offset: 0, divisor: 1 }));
  const { answers, headings } = await query(toSql(plainModel({ columns })), [header, [6, 9]]);
  expect(headings).toEqual([...header, "cluster (2)", "cluster_name", "cluster_distance"]);
  expect(answers).toEqual([{ cluster: 1, name: "High", distance: 1 }]);
});

const [X, Y] = plainModel().columns;

test("a day number is a date too, and a date whose order is in doubt stops the query", async () => {
  const sql = toSql(plainModel({ columns: [{ ...X, time: "date", offset: 45_322 }, Y] }));
  const days = ["2024-01-31", "45322", "20240131", "2024-01-30 12:00:00+02"];
  const { answers } = await query(sql, [["X", "Y"], ...days.map((day) => [day, 0])]);
  expect(answers.map(({ distance }) => distance)).toEqual([0, 0, 0, 0.5]);
  for (const day of ["01/02/2024", "2024-01-31 01:00:00 PM"]) {
    await expect(
      query(sql, [
        ["X", "Y"],
        [day, 0],
      ]),
    ).rejects.toThrow(day.toLowerCase());
  }
});

test("a code that the model knows as 007 or 1.0 is found in a column of numbers", async () => {
  const columns = ["007", "1.0"].map((level) => ({
    ...X,
    name: level,
    source: { column: "X", role: "category" as const, level },
  }));
  const centres = [
    [1, 0],
    [0, 1],
  ];
  const sql = toSql(plainModel({ columns, centres }));
  const { answers } = await query(sql, [["X"], [7], [1]], "data", { X: "INTEGER" });
  expect(answers.map(Object.values)).toEqual([
    [1, "High", 0],
    [2, "Low", 0],
  ]);
});

test.each<[SqlDialectName, string, string, string]>([
  ["duckdb", '"a""`]\\"', "CONCAT('it''s', CHR(92), '')", '"sales"."data"'],
  ["postgresql", '"a""`]\\"', "CONCAT('it''s', CHR(92), '')", '"sales"."data"'],
  ["spark", '`a"``]\\`', "CONCAT('it', '\\u0027', 's', '\\u005c', '')", "`sales`.`data`"],
  ["snowflake", '"a""`]\\"', "CONCAT('it''s', CHR(92), '')", '"SALES"."data"'],
  ["sqlserver", '[a"`]]\\]', "CONCAT(N'it''s', NCHAR(92), N'')", "[sales].[data]"],
])("%s quotes names and text in its own way", (dialect, column, text, table) => {
  const model = plainModel({ columns: [{ ...X, name: 'a"`]\\' }, Y], names: ["it's\\", "b"] });
  const sql = toSql(model, { dialect, table: 'sales."data"' });
  for (const part of [`t.${column}`, `THEN ${text} `, `FROM ${table} AS t`]) {
    expect(sql).toContain(part);
  }
});

test.each<[SqlDialectName, string]>([
  ["sqlserver", "[a.b].[c]]]"],
  ["bigquery", "`my-project.sales.data`"],
])("a table may be given in the quotes of %s", (dialect, table) => {
  expect(toSql(plainModel(), { dialect, table })).toContain(`FROM ${table} AS t`);
});

test("BigQuery gets no doubled apostrophe, which it would not take for one", () => {
  const sql = toSql(plainModel({ names: ["it's", "b"] }), { dialect: "bigquery" });
  expect(sql).toContain("THEN CONCAT('it', CHR(39), 's') ");
});

test.each<[SqlDialectName, string]>([
  ["spark", "${a}"],
  ["bigquery", "a`"],
  ["bigquery", "a\\"],
])("%s cannot have a column called %s", async (dialect, name) => {
  const model = plainModel({ columns: [{ ...X, name }, Y] });
  expect(await refusalOf(() => toSql(model, { dialect }))).toContain("cannot be a name");
});

test.each(["oracle", "constructor"])("the dialect %s is refused, with the list", async (name) => {
  expect(await refusalOf(() => toSql(plainModel(), { dialect: name as SqlDialectName }))).toBe(
    `The SQL dialect is "${name}", but it must be one of duckdb, postgresql, spark, bigquery, snowflake, sqlserver.`,
  );
});

test.each([
  ["main.sales", "main.sales"],
  ['"a.b"', '"a.b"'],
  ["step_1", "step_1"],
  ['x"; DROP TABLE data; --', '"x""; DROP TABLE data; --"'],
])("the table may be called %s", async (table, inSql) => {
  const { answers } = await query(
    toSql(plainModel(), { table }),
    [
      ["X", "Y"],
      [0, 1],
    ],
    inSql,
  );
  expect(answers).toEqual([{ cluster: 2, name: "Low", distance: 1 }]);
});

test.each(["", "a..b", "a."])("a table called %j is refused", async (table) => {
  expect(await refusalOf(() => toSql(plainModel(), { table }))).toContain("must be a name such as");
});
