import { DuckDBInstance, type DuckDBConnection } from "@duckdb/node-api";
import { toSql, type Cell } from "../../../../src/index";
import { refusalOf } from "../../../fixtures/refusal";
import { CASES, plainModel, predicted, type Answer } from "../cases";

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

const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** A column that holds any text is one of text. The rows come back in their order. */
async function query(sql: string, [header, ...rows]: Cell[][], table = "data") {
  const isText = header.map((_, j) => rows.some((row) => typeof row[j] === "string"));
  const columns = header.map((name, j) => `${quoted(`${name}`)} ${isText[j] ? "TEXT" : "DOUBLE"}`);
  await database.run(`CREATE OR REPLACE TABLE ${table} (place INTEGER, ${columns})`);
  const values = rows.map((row, place) => `(${place}, ${row.map(() => "?")})`);
  const texts = rows.flat().map((cell) => (cell === null ? null : String(cell)));
  await database.run(`INSERT INTO ${table} VALUES ${values}`, texts);
  const result = await database.runAndReadAll(`${sql} ORDER BY t.place`);
  const answers = result.getRows().map((row) => {
    const [cluster, name, distance] = row.slice(-3);
    return { cluster, name, distance } as Answer;
  });
  return { answers, headings: result.columnNames().slice(1) };
}

test.each(Object.keys(CASES))("DuckDB agrees with predict: %s", async (name) => {
  const scored = await CASES[name]();
  const { answers } = await query(toSql(scored.model), scored.cells);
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

test("a heading may hold a line break, and the answers keep clear of the model's headings", async () => {
  const header = ['a\n-- "b"', "Cluster"];
  const columns = header.map((name) => ({ name, offset: 0, divisor: 1 }));
  const { answers, headings } = await query(toSql(plainModel({ columns })), [header, [6, 9]]);
  expect(headings).toEqual([...header, "cluster (2)", "cluster_name", "cluster_distance"]);
  expect(answers).toEqual([{ cluster: 1, name: "High", distance: 1 }]);
});

test("no text value holds a backslash, which some databases take as an escape", () => {
  expect(toSql(plainModel({ names: ["a\\", "b"] }))).not.toContain("\\");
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
