import { Refusal } from "../../../common/message";
import { quote } from "../../../common/wording";
import type { Database } from "./database";

/** The day that Excel's count starts from. */
const DAY_ZERO = "CAST('1899-12-30' AS DATE)";

const USUAL = {
  quotes: ['"', '"'],
  literal: (text) => `'${text}'`,
  character: (code) => `CHR(${code})`,
  float: (digits) => digits,
  toText: (value) => `CAST(${value} AS VARCHAR)`,
  toNumber: (value) => `CAST(${value} AS DOUBLE PRECISION)`,
  dayOf: (text) => `(CAST(${text} AS DATE) - ${DAY_ZERO})`,
  logarithm: "LN",
  extreme: (which, values) => `${which}(${values.join(", ")})`,
  step: (columns, source) => `AS (\n  SELECT ${columns}\n  FROM ${source}\n)`,
} satisfies Partial<Database>;

const DUCKDB: Database = {
  ...USUAL,
  label: "DuckDB",
  convertsDirectly: true,
  holdsNumbers: (column) =>
    `REGEXP_MATCHES(TYPEOF(${column}), '^(DOUBLE|FLOAT|DECIMAL|[A-Z]*INT(EGER)?$)')`,
  secondsOf: (text) => `EPOCH(CAST(${text} AS INTERVAL))`,
};

const POSTGRESQL: Database = {
  ...USUAL,
  label: "PostgreSQL",
  // Even with an exponent, digits alone are a decimal.
  float: (digits) => `${digits}::float8`,
  // A cast follows the session's DateStyle.
  toIsoText: (value) => `(TO_JSONB(${value}) #>> '{}')`,
  holdsNumbers: (column) =>
    `PG_TYPEOF(${column})::text IN ('double precision', 'real', 'numeric', 'bigint', 'integer', 'smallint')`,
  secondsOf: (text) => `EXTRACT(EPOCH FROM CAST(${text} AS INTERVAL))::float8`,
  step: (columns, source) => `AS MATERIALIZED (\n  SELECT ${columns}\n  FROM ${source}\n)`,
};

const SPARK: Database = {
  ...USUAL,
  label: "Spark or Databricks",
  quotes: ["`", "`"],
  // It fills in variables before it parses.
  unfitInName: /\$\{/,
  // Its CHR stops at 255.
  character: (code) => `'\\u${code.toString(16).padStart(4, "0")}'`,
  lacksDoubling: true,
  toText: (value) => `CAST(${value} AS STRING)`,
  // Outside ANSI mode, a failed cast gives NULL.
  toNumber: (value) =>
    `COALESCE(TRY_CAST(${value} AS DOUBLE), RAISE_ERROR(CONCAT('Not a number: ', ${value})))`,
  holdsNumbers: (column) => `TYPEOF(${column}) RLIKE '^(double|float|decimal|[a-z]*int$)'`,
  dayOf: (text) => `DATEDIFF(CAST(${text} AS DATE), ${DAY_ZERO})`,
};

const BIGQUERY: Database = {
  ...USUAL,
  label: "BigQuery",
  quotes: ["`", "`"],
  unfitInName: /[\\`\p{Control}]/u,
  needsPlainAliases: true,
  lacksDoubling: true,
  toText: (value) => `CAST(${value} AS STRING)`,
  toNumber: (value) => `CAST(${value} AS FLOAT64)`,
  holdsNumbers: (column) => `JSON_TYPE(TO_JSON(${column})) = 'number'`,
  dayOf: (text) => `DATE_DIFF(CAST(${text} AS DATE), ${DAY_ZERO}, DAY)`,
};

const SNOWFLAKE: Database = {
  ...USUAL,
  label: "Snowflake",
  foldTableName: (name) => (/^[a-z_][\w$]*$/i.test(name) ? name.toUpperCase() : name),
  float: (digits) => `${digits}::FLOAT`,
  // A float's text may lack its last digits.
  convertsDirectly: true,
  holdsNumbers: (column) => `TYPEOF(TO_VARIANT(${column})) IN ('DOUBLE', 'DECIMAL', 'INTEGER')`,
  dayOf: (text) => `DATEDIFF(DAY, ${DAY_ZERO}, CAST(${text} AS DATE))`,
};

const SQL_SERVER: Database = {
  ...USUAL,
  label: "SQL Server",
  quotes: ["[", "]"],
  literal: (text) => `N'${text}'`,
  character: (code) => `NCHAR(${code})`,
  // Style 126 gives a float 16 digits and not 6, and a date as ISO. A collation may ignore accents.
  toText: (value) => `CONVERT(NVARCHAR(4000), ${value}, 126) COLLATE Latin1_General_100_BIN2`,
  toNumber: (value) => `CAST(${value} AS FLOAT)`,
  // It cannot be asked the type of every column. Floats and decimals show a point.
  holdsNumbers: (_, text) => `${text} LIKE '%.%' AND TRY_CAST(${text} AS FLOAT) IS NOT NULL`,
  lacksBooleans: true,
  dayOf: (text) => `DATEDIFF(DAY, ${DAY_ZERO}, CAST(${text} AS DATE))`,
  logarithm: "LOG",
  // LEAST and GREATEST came only in 2022.
  extreme: (which, values) =>
    `(SELECT ${which === "LEAST" ? "MIN" : "MAX"}(v) FROM (VALUES (${values.join("), (")})) AS own(v))`,
  // It has no MATERIALIZED, but does not merge a TOP into the query around it.
  step: (columns, source) => USUAL.step(`TOP (9223372036854775807) ${columns}`, source),
};

export const SQL_DIALECTS = {
  duckdb: DUCKDB,
  postgresql: POSTGRESQL,
  spark: SPARK,
  bigquery: BIGQUERY,
  snowflake: SNOWFLAKE,
  sqlserver: SQL_SERVER,
};

export type SqlDialectName = keyof typeof SQL_DIALECTS;

export const DEFAULT_DIALECT: SqlDialectName = "duckdb";

export function databaseOf(dialect: unknown): Database {
  const own = Object.entries(SQL_DIALECTS).find(([name]) => name === String(dialect).toLowerCase());
  if (own) return own[1];
  throw new Refusal(
    `The SQL dialect is ${quote(dialect)}, but it must be one of ${Object.keys(SQL_DIALECTS).join(", ")}.`,
  );
}
