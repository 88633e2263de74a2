// Runs the scoring tests' cases on Spark, and parses them in the dialects that cannot be run here.
// It needs pyspark, a JDK and sqlglot (docs/developing.md). An argument picks cases by their names.
import { spawnSync } from "node:child_process";
import { toSql, type Model } from "../src/index";
import { SQL_DIALECTS, type SqlDialectName } from "../src/report/scoring/sql/dialects";
import { CASES, predictEveryRow } from "../test/report/scoring/cases";
import { typesOf } from "../test/report/scoring/sql/tables";

const [only = ""] = process.argv.slice(2);
const dialects = Object.keys(SQL_DIALECTS) as SqlDialectName[];

/** BigQuery has no such signs in a column's name, and its query is refused. */
const forBigQuery = (model: Model): Model => ({
  ...model,
  columns: model.columns.map((column) => ({ ...column, name: column.name.replace(/[\\`]/g, "") })),
});

const cases = [];
for (const [name, make] of Object.entries(CASES).filter(([own]) => own.match(only))) {
  const scored = await make();
  const { model, cells } = scored;
  const { clusters, rowDistances } = await predictEveryRow(scored);
  cases.push({
    name,
    header: cells[0],
    types: typesOf(scored),
    rows: cells.slice(1).map((row) => row.map((cell) => (cell === null ? null : String(cell)))),
    columns: model.columns.map((column) => column.source?.column ?? column.name),
    levels: model.columns.flatMap((column) => column.source?.level ?? []),
    names: model.names,
    clusters,
    distances: rowDistances,
    sql: Object.fromEntries(
      dialects.map((dialect) => [
        dialect,
        toSql(dialect === "bigquery" ? forBigQuery(model) : model, { dialect }),
      ]),
    ),
  });
}

for (const script of ["parse", "run_spark"]) {
  const { status, error } = spawnSync("python3", [`scripts/sql/${script}.py`], {
    input: JSON.stringify(cases),
    stdio: ["pipe", "inherit", "inherit"],
  });
  if (error) console.error(error.message);
  if (status !== 0) process.exitCode = 1;
}
