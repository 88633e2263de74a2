import { analyze, predict } from "../../../src";
import { inspect } from "../../fixtures/doors";
import { laidOut, readOut, sheet, tableOf } from "../../fixtures/sheet";

const DISTRICTS = [10234, 20877, 31002, 45121, 58341];
const beside = (heading: string, values: (number | string)[]) => [
  `${heading} | Share`,
  ...values.map((value, row) => `${value} | ${row / 4}`),
];

test.each([
  ...[
    "Kundennr.",
    "Artikelnummer",
    "Postleitzahl",
    "Code postal",
    "Código",
    "Codice cliente",
    "Kod pocztowy",
    "Код клиента",
    "客户编号",
    "顧客番号",
  ].map((heading) => [heading, [17, 4, 17]]),
  ["CODGEO", DISTRICTS],
  ["cod_mun", [31002, 20877, 31002]],
  ["N° client", [5531, 1207, 9932]],
  ["Kortti", [400012345678, 400087654321, 400011112223]],
  ["Liittyi", [20240101, 20231215, 20240101]],
  ["", [20030601, 7, 512]],
])("%j over %j is no measure", (heading, values) => {
  expect(readOut(beside(heading, values)).columns).toEqual(["Share"]);
});

test.each([
  ["Einkommen", DISTRICTS],
  ["Income", DISTRICTS],
  ["Tulot", [20000, 35000, 41500, 58000, 72500]],
  ["Tulot", DISTRICTS.map((value) => value.toLocaleString("en-US"))],
  ["Tulot", [9234, 20877, 131002, 45121, 58341]],
  ["GDP", [400012345678, 700087654321, 900011112223]],
  ["Cod", [12, 400, 12]],
  ["Lines of code", DISTRICTS],
  ["Nº de hijos", [0, 1, 2]],
  ["Built", [1907, 2008, 1967, 1999]],
])("%j over %j is a measure, with no doubt", (heading, values) => {
  const { columns, codes } = readOut(beside(heading, values));
  expect(columns).toEqual([heading, "Share"]);
  expect(codes).not.toContain("possible-id");
});

test.each([
  [
    "goes by the heading",
    beside("AGS", [11000, 9162, 5315, 2000]),
    { option: "label", value: "#1" },
  ],
  ["makes it the label", beside("Kunta", DISTRICTS), { option: "label", value: "#1" }],
  [
    "leaves it out",
    beside("Kunta", DISTRICTS).map((row, at) => `n${"abcdef"[at]} | ${row}`),
    { option: "columns", value: "#3" },
  ],
])("a guess is a warning whose fix %s, with no advice to standardise", (_, rows, fix) => {
  const { notes } = inspect(sheet(...rows), {});
  expect(notes).toMatchObject([{ code: "dominant-code" }, { code: "possible-id", fix }]);
  expect(JSON.stringify(notes)).not.toMatch(/standardis|zscore/i);
});

test("dates of eight digits count days once they are ticked, but not for a model of the digits", async () => {
  const rows = beside("Joined", [20240131, 20240201]);
  expect(readOut(rows, { columns: ["Joined"] }).values).toEqual([[45322], [45323]]);
  const { model } = await analyze(sheet("Joined", "20240131", "20240201", "20240199"), { k: 3 });
  expect((await predict(model, sheet(...rows))).rowDistances).toEqual([0, 0]);
});

test("eight digits that are no day of the calendar are a gap among dates", async () => {
  const rows = beside("Date", [20240229, 20230229, 20249999, 20240000, 20240301]);
  const { matrix, skipReasons } = tableOf(rows, { columns: ["Date"] });
  expect([...matrix.values]).toEqual([45351, 45352]);
  expect(skipReasons[2]).toBe("A4 holds 20249999, not a date");

  const lines = sheet("Customer | Date", "a | 20240229", "b | 20240301", "b | 20249999");
  const { customers } = await analyze(lines, { groupBy: "Customer", dateColumn: "Date", k: 1 });
  expect(customers?.figures.Recency).toEqual([1, 0]);
});

test("a few small counts under a heading such as Staff are a measure", () => {
  expect(
    readOut(
      ["Shop | Staff", "a | 3", "b | 5", "c | 4", "d | 6"].map(
        (row, at) => `${row} | ${at ? at / 2 : "X"}`,
      ),
    ).columns,
  ).toEqual(["Staff", "X"]);
});

test("a hidden column is noted if it is used", () => {
  const rows = ["Name | X | Y", "a | 1 | 2", "b | 3 | 1"];
  const hints = { hiddenColumns: [0, 2] };
  expect(laidOut(rows, { hints }).layout.notes).toMatchObject([
    {
      message: 'Used column C ("Y"), though it is hidden.',
      fix: { option: "columns", value: "#2" },
    },
  ]);
  expect(laidOut(rows, { hints, columns: ["X"] }).layout.notes).toEqual([]);
});
