// Needs PostgreSQL's programs, and so runs apart from the other tests: npm run test:postgres.
import { analyze, toSql } from "../../../../src/index";
import { noise } from "../../../fixtures/numbers";
import { CASES, plainModel, predicted, type Answer, type Case } from "../cases";
import { startPostgres, type Postgres } from "./postgres-server";
import { tableOf } from "./tables";

let postgres: Postgres | undefined;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(() => postgres?.stop());

function answersTo(scored: Case, settings = ""): Answer[] {
  const sql = toSql(scored.model, { dialect: "postgresql" });
  const rows = `SELECT JSON_AGG(answer ORDER BY place) FROM (\n${sql}) AS answer`;
  const printed = postgres?.run(`${tableOf(scored)} ${settings} ${rows}`) ?? "";
  return JSON.parse(printed).map((row: object) => {
    const [cluster, name, distance, probability] = Object.values(row).slice(
      1 + scored.cells[0].length,
    );
    return { cluster, name, distance, probability };
  });
}

test.each(Object.keys(CASES))("PostgreSQL agrees with predict: %s", async (name) => {
  const scored = await CASES[name]();
  expect(answersTo(scored)).toEqual((await predicted(scored)).answers);
});

test.each([
  ["hostile text", "SET standard_conforming_strings = off;"],
  ["dates and durations in their own types, with gaps as zero", "SET DateStyle = 'SQL, DMY';"],
])("%s, after %s", async (name, settings) => {
  const scored = await CASES[name]();
  expect(answersTo(scored, settings)).toEqual((await predicted(scored)).answers);
});

test("the longest chain of steps stays within the memory cap on 20 columns", async () => {
  const header = Array.from({ length: 20 }, (_, j) => `Q${j + 1}`);
  const cells = [header, ...noise(200, 20)];
  const options = { metric: "pearson", scale: "rows", missing: "partial", log: ["all"] } as const;
  const { model } = await analyze(cells, { k: 6, effort: "quick", ...options });
  expect(answersTo({ model, cells })).toEqual((await predicted({ model, cells })).answers);
});

test("text that is no number stops the query, rather than count as 0", () => {
  const cells = [
    ["X", "Y"],
    ["many", 1],
  ];
  expect(() => answersTo({ model: plainModel(), cells })).toThrow("many");
});
