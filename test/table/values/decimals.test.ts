import { columnOf } from "../../../src/common/matrix";
import { messagesOf, tableOf, type Reading } from "../../fixtures/sheet";

function read(rows: string[], reading?: Reading) {
  const table = tableOf(["X | Y", ...rows], {
    ...reading,
    hints: { untyped: true, ...reading?.hints },
  });
  const doubts = table.notes.filter(({ fix }) => fix?.option === "decimal");
  return { values: [...columnOf(table.matrix, 0)], doubts: doubts.map(({ code }) => code) };
}

const COMMA = { hints: { decimalSeparator: "," } };

test.each([
  ["its own cells", ["1,200 | 1", "2,5 | 2"], {}, [1.2, 2.5], []],
  ["its own cells, against Excel", ["1,200 | 1", "1,000,000 | 2"], COMMA, [1200, 1e6], []],
  ["its own cells, against a neighbour", ["'1.200 | '1.5", "2,5 | 2"], {}, [1200, 2.5], []],
  ["a neighbour", ["'1.200 | 1,5", "950 | 2"], {}, [1200, 950], ["decimal-sign"]],
  ["a neighbour with points", ["'1.200 | '1.5", "950 | 2"], {}, [1.2, 950], []],
  ["Excel's separator", ["1,200 | 1", "950 | 2"], COMMA, [1.2, 950], ["decimal-sign"]],
  ["nothing", ["1,200 | 1", "950 | 2"], {}, [1200, 950], ["ambiguous-number"]],
  ["the option", ["1,200 | '1.5", "950 | 2"], { decimal: "comma", columns: ["X"] }, [1.2, 950], []],
  ["each cell, in a mixed column", ["1,5 | 1", "'2.5 | 2"], {}, [1.5, 2.5], ["ambiguous-number"]],
])("the decimal sign is settled by %s", (_, rows, reading, values, doubts) => {
  expect(read(rows, reading as Reading)).toEqual({ values, doubts });
});

const [GERMAN, SEMICOLONS] = [{ decimalSeparator: "," }, { delimiter: ";" }];
const [PLAIN, VERSIONS] = [
  ["'3.381 | 1", "774 | 2"],
  ["'3.381 | '1.2", "774 | '2.10"],
];

test.each([
  ["a German locale", PLAIN, GERMAN, [3381, 774], ["decimal-sign"]],
  ["a German Excel", PLAIN, { ...GERMAN, untyped: false }, [3381, 774], ["decimal-sign"]],
  ["semicolons", PLAIN, { ...SEMICOLONS, decimalSeparator: "." }, [3381, 774], ["decimal-sign"]],
  ["an English locale", PLAIN, { decimalSeparator: "." }, [3.381, 774], ["ambiguous-number"]],
  ["a German locale and versions", VERSIONS, GERMAN, [3381, 774], ["ambiguous-number"]],
  ["semicolons and versions", VERSIONS, SEMICOLONS, [3381, 774], ["ambiguous-number"]],
  [
    "a German locale and other points",
    ["'3.381 | '1.2", "'7.740 | 2"],
    GERMAN,
    [3.381, 7.74],
    ["ambiguous-number"],
  ],
  [
    "a German locale and a file with commas",
    ["'3.381 | '1.2", "'7.740 | 2"],
    { ...GERMAN, delimiter: "," },
    [3.381, 7.74],
    [],
  ],
  ["semicolons, for 1,250", ["1,250 | 1", "2 | 2"], SEMICOLONS, [1.25, 2], ["decimal-sign"]],
  [
    "semicolons, for 1,250 beside 950",
    ["1,250 | 1", "950 | 2"],
    SEMICOLONS,
    [1250, 950],
    ["ambiguous-number"],
  ],
])("three digits after a mark are read by %s", (_, rows, hints, values, doubts) => {
  expect(read(rows, { hints })).toEqual({ values, doubts });
});

test("an ambiguous column names the cell and the option", () => {
  const [message] = messagesOf(tableOf(["X", "950", "1,200"]), "ambiguous-number");
  expect(message).toMatch(/^Read "1,200" in A3 as 1200\..*set decimal=comma\.$/);
});

test("a chosen sign reads no cell of the other kind", () => {
  const { skipReasons } = tableOf(["X", "1", "2", "1,5"], { decimal: "point" });
  expect(skipReasons).toEqual([null, null, 'A4 holds "1,5", not a number']);
});

test("converted cells are named, with an example", () => {
  expect(messagesOf(tableOf(["X", "$1,200.50", "7", "(3)"]), "numbers-as-text")).toEqual([
    'Read 2 numbers stored as text: A2 and A4. For example, "$1,200.50" in A2 as 1200.5.',
  ]);
});

test.each([
  [["$5", "€7"], '"$5" in A2 as 5 and "€7" in A3 as 7'],
  [["50%", "40"], '"50%" in A2 as 0.5 and 40 in A3 as 40'],
])("the mixed units in %j get a warning", (values, message) => {
  expect(messagesOf(tableOf(["X", ...values]), "mixed-units")).toEqual([
    expect.stringContaining(message),
  ]);
});

test.each([
  [["31/01/2024", "01/02/2024"], [45322, 45323], "dates-as-days"],
  [["01/31/2024", "01/02/2024"], [45322, 45293], "dates-as-days"],
  [["01.02.2024", "2024-01-01T12:00:00"], [45323, 45292.5], "dates-as-days"],
  [["01/02/2024", "01/03/2024"], [45293, 45294], "ambiguous-date"],
])("the dates %j can be ticked in, as the days %j", (dates, days, code) => {
  const { matrix, notes, numberFormats } = tableOf(
    ["Day | X", ...dates.map((date, row) => `${date} | ${row}`)],
    { columns: ["Day"] },
  );
  expect([[...matrix.values], notes.map((note) => note.code), numberFormats]).toEqual([
    days,
    [code],
    ["yyyy-mm-dd"],
  ]);
});
