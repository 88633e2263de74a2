// The simple rules as one Excel formula, and as one SQL expression.
import type { RuleColumn } from "../../analysis/describe/rules/rule-columns";
import type { Condition, Leaf } from "../../analysis/describe/rules/rules";
import { inQuotes, nameKey } from "../../table/names";
import { textReader } from "../../table/values/cell-value";
import { databaseOf, DEFAULT_DIALECT } from "../scoring/sql/dialects";
import { sqlName, sqlText } from "../scoring/sql/quoting";
import { finderOf } from "./words";

/** What the two languages say differently. */
interface Language {
  isFilled: (column: RuleColumn) => string;
  /** With a gap as its stand-in, where the column has one. */
  number: (column: RuleColumn) => string;
  constant: (value: number, column: RuleColumn) => string;
  /** False for a gap. */
  isOneOf: (column: RuleColumn, answers: readonly string[]) => string;
  all: (tests: readonly string[]) => string;
  /** The answer of the first test that holds; none, unless `guard` holds. */
  first: (cases: readonly [test: string, cluster: number][], guard?: string) => string;
}

/** Excel's own limits. */
const MOST = { characters: 8_192, nestedLeaves: 58, inText: 255, arguments: 255 };

const isPresent = ({ cells, cell }: RuleColumn): string =>
  `${cells === "booleans" ? "ISLOGICAL" : "ISNUMBER"}(${cell})`;

const joined = (name: string, tests: readonly string[]): string =>
  tests.length === 1 ? tests[0] : `${name}(${tests.join(",")})`;

const EXCEL: Language = {
  isFilled: isPresent,
  number: (column) => {
    const value = column.cells === "booleans" ? `N(${column.cell})` : column.cell;
    return column.gapAs === undefined ? value : `IF(${isPresent(column)},${value},${column.gapAs})`;
  },
  constant: (value) => String(value).toUpperCase(),
  isOneOf: ({ cell }, answers) =>
    joined(
      "OR",
      answers.map((answer) => `TRIM(${cell})=${inQuotes(answer)}`),
    ),
  all: (tests) => joined("AND", tests),
  first: (cases, guard) => {
    const tested = cases.reduceRight((rest, [test, own]) => `IF(${test},${own},${rest})`, '""');
    return `=${guard ? `IF(${guard},${tested},"")` : tested}`;
  },
};

const DATABASE = databaseOf(DEFAULT_DIALECT);
const nameOf = ({ name }: RuleColumn): string => sqlName(name, DATABASE);

const SQL: Language = {
  isFilled: (column) => `${nameOf(column)} IS NOT NULL`,
  number: (column) => {
    const { cells, gapAs } = column;
    const value = cells === "booleans" ? `CAST(${nameOf(column)} AS INTEGER)` : nameOf(column);
    return gapAs === undefined ? value : `COALESCE(${value}, ${SQL.constant(+gapAs, column)})`;
  },
  constant: (value, { subject }) =>
    subject.time === "date"
      ? `TIMESTAMP '${textReader("yyyy-mm-dd hh:mm:ss")(value)}'`
      : String(value),
  isOneOf: (column, answers) => {
    // A database may write the code 1 as 1.0.
    const areCodes = column.answers?.every((answer) => /^(0|-?[1-9]\d*)$/.test(answer));
    if (areCodes) return `COALESCE(${nameOf(column)} IN (${answers.join(", ")}), FALSE)`;
    const texts = answers.map((answer) => sqlText(nameKey(answer), DATABASE));
    return `LOWER(TRIM(COALESCE(${DATABASE.toText(nameOf(column))}, ''))) IN (${texts.join(", ")})`;
  },
  all: (tests) => tests.join(" AND "),
  first: (cases, guard) => {
    const tested = cases.map(([test, own]) => `WHEN ${test} THEN ${own}`);
    return ["CASE", ...(guard ? [`WHEN NOT (${guard}) THEN NULL`] : []), ...tested, "END"].join(
      " ",
    );
  },
};

/** For the first row of data. Null where it is more than Excel takes. */
export function rulesFormula(
  leaves: readonly Leaf[],
  columns: readonly RuleColumn[],
): string | null {
  const formula = written(leaves, columns, EXCEL);
  const fits =
    formula.length <= MOST.characters &&
    leaves.length <= MOST.nestedLeaves &&
    columns.every(
      ({ answers = [] }) =>
        answers.length <= MOST.arguments && answers.every(({ length }) => length <= MOST.inText),
    );
  return fits ? formula : null;
}

export function rulesSql(leaves: readonly Leaf[], columns: readonly RuleColumn[]): string {
  return written(leaves, columns, SQL);
}

function written(
  leaves: readonly Leaf[],
  columns: readonly RuleColumn[],
  language: Language,
): string {
  const columnOf = finderOf(columns);
  const cases = leaves.map(({ conditions, cluster }): [string, number] => [
    language.all(conditions.flatMap((one) => testsOf(one, columnOf(one.column), language))),
    cluster,
  ]);
  // Excel would take a blank for 0, and give its row a cluster in silence.
  const needed = columns.filter(({ answers, gapAs }) => !answers && gapAs === undefined);
  return language.first(
    cases,
    needed.length > 0 ? language.all(needed.map(language.isFilled)) : "",
  );
}

function testsOf(
  { above, atMost, oneOf, orBlank }: Condition,
  column: RuleColumn,
  { number, constant, isOneOf }: Language,
): string[] {
  if (oneOf && !orBlank) return [isOneOf(column, oneOf)];
  if (oneOf) {
    // A gap has many spellings, such as n/a, so it is told by what it is not.
    const others = column.answers?.filter((answer) => !oneOf.includes(answer)) ?? [];
    return [others.length > 0 ? `NOT(${isOneOf(column, others)})` : "TRUE"];
  }
  return [
    ...(above === undefined ? [] : [`${number(column)}>${constant(above, column)}`]),
    ...(atMost === undefined ? [] : [`${number(column)}<=${constant(atMost, column)}`]),
  ];
}
