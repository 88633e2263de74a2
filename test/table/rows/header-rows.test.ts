import { analyze, predict } from "../../../src";
import { laidOut, readOut, sheet } from "../../fixtures/sheet";

const DATA = ["a | 1 | 2 | 3 | 4", "b | 5 | 6 | 7 | 9"];
const GROUPS = [" | Men | | Women | ", "Town | Young | Old | Young | Old"];
const JOINED = "Men Young,Men Old,Women Young,Women Old";
const IMPORTS = Array(5).fill('{"ImportId":"QID1"}').join(" | ");
const QUESTION = "How far do you agree with each of these statements about us?";

test.each([
  ["merged groups", GROUPS, JOINED],
  ["repeated groups", [" | Men | Men | Women | Women", GROUPS[1]], JOINED],
  ["a corner above", ["Town | Men | | Women | ", " | Young | Old | Young | Old"], JOINED],
  ["a title above the groups", ["Census", ...GROUPS], JOINED],
  [
    "groups over distinct headings",
    [" | Size | | Price | ", "Item | W | H | Net | Gross"],
    "Size W,Size H,Price Net,Price Gross",
  ],
  [
    "two levels of groups",
    [" | 2020 | | | 2021", " | M | | F | M", "Town | Y | O | Y | Y"],
    "2020 M Y,2020 M O,2020 F Y,2021 M Y",
  ],
  [
    "years and units below",
    [" | In | | Out | ", "Shop | 2020 | 2021 | 2020 | 2021", " | ($) | ($) | (t) | (t)"],
    "In 2020 ($),In 2021 ($),Out 2020 (t),Out 2021 (t)",
  ],
  [
    "units and one year below",
    [" | A | B | C | D", "Land | (years) | (years) | (USD) | (%)", " | 2021 | 2021 | 2021 | 2021"],
    "A (years) 2021,B (years) 2021,C (USD) 2021,D (%) 2021",
  ],
  [
    "a row of years with a label",
    ["Land | A | B | C | D", "Year | 2021 | 2019 | 2021 | 2020"],
    "A 2021,B 2019,C 2021,D 2020",
  ],
  [
    "units beside a word",
    ["Sample | A | B | C | D", "name | cm | kg | % | °C"],
    "A cm,B kg,C %,D °C",
  ],
  ["dashes for no unit", ["Name | A | B | C | D", " | - | - | - | -"], "A,B,C,D"],
  ["a dash among units", ["Name | A | B | C | D", " | - | cm | - | kg"], "A,B cm,C,D kg"],
  [
    "the labels' heading in a row of its own",
    [" | in | in | out | out", " | mean | sum | mean | sum", "region"],
    "in mean,in sum,out mean,out sum",
  ],
  ["a unit for some", ["Name | A | B | C | D", " | cm | | | kg"], "A cm,B,C,D kg"],
  [
    "questions and import codes",
    ["Id | Q1 | Q2 | Q3 | Q4", "Response ID | Price | Staff | Food | Room", IMPORTS],
    "Q1,Q2,Q3,Q4",
  ],
  [
    "questions alone",
    [
      "V1 | Q1 | Q2 | Q3 | Q4",
      "ID | How old are you? | Do you like it? | Would you come back? | Price",
    ],
    "Q1,Q2,Q3,Q4",
  ],
  [
    "a long question over items",
    [`Id | Age | ${QUESTION} | | `, " | Response | Food | Staff | Room"],
    "Age,Food,Staff,Room",
  ],
  ["a title of two cells", ["Report: | Sales", "Name | A | B | C | D"], "A,B,C,D"],
  [
    "a title spread along its row",
    ["Sales | | Draft | | Secret", "Name | A | B | C | D"],
    "A,B,C,D",
  ],
])("%s make one heading, and no row of data", (_, header, names) => {
  expect(readOut([...header, ...DATA])).toMatchObject({
    columns: names.split(","),
    labels: ["a", "b"],
  });
});

test.each([
  [
    "amounts that look like years",
    [" | X | Y", "z | 2000 | 2000", "a | 1500 | 2500", "b | 900 | 3000"],
  ],
  ["withheld values", ["Name | X | Y", "z | (x) | (x)", "a | 1 | 2", "b | 3 | 4"]],
  ["words for missing values", ["Name | X | Y", "z | absent | ill", "a | 1 | 2", "b | 3 | 4"]],
  ["flagged values", [" | X | Y", "z | 1.5 b | 2.5 p", "a | 1 | 2", "b | 3 | 4"]],
])("a first row of %s is data", (_, rows) => {
  expect(readOut(rows).labels).toEqual(["z", "a", "b"]);
});

test("every row of the header is left out where it comes again", () => {
  const header = [...GROUPS, " | kg | kg | kg | kg"];
  expect(readOut([...header, ...DATA, ...header, ...DATA]).labels).toEqual(["a", "b", "a", "b"]);
});

test("headerRow takes one row alone", () => {
  const { columns } = readOut([...GROUPS, ...DATA], { headerRow: 2 });
  expect(columns).toEqual(["Young", "Old", "Young (2)", "Old (2)"]);
});

describe("the names that one header row gives", () => {
  const cells = sheet(...GROUPS, ...DATA);

  test("find their columns in options", async () => {
    const { model, centroids } = await analyze(cells, {
      k: 2,
      columns: ["Old", "Young (2)"],
      columnWeights: { "Young (2)": 3 },
      centroids: [
        ["Young (2)", "Old"],
        [3, 2],
        [7, 6],
      ],
    });
    expect(model.columns).toMatchObject([{ name: "Men Old" }, { name: "Women Young", weight: 3 }]);
    expect(centroids).toEqual([
      [2, 3],
      [6, 7],
    ]);
  });

  test("find them for a stored model, to assign and to refresh", async () => {
    const { model } = await analyze(cells, { k: 2, headerRow: 2, log: ["Old (2)"] });
    expect((await predict(model, cells)).rowDistances).toEqual([0, 0]);
    expect((await analyze(cells, { previous: { model } })).columns).toEqual(JOINED.split(","));
  });
});

describe("a header that is one cell short", () => {
  const GENES = ["ctrl | heat | cold", "g1 | 1 | 2 | 30", "g2 | 2 | 1 | 31"];
  const file = { hints: { untyped: true, delimiter: "," } };

  test.each([
    ["names", GENES, file, "ctrl,heat,cold"],
    ["numbers", ["name | age | pay", "1 | Ann | 31 | 7", "2 | Bob | 45 | 9"], file, "age,pay"],
    ["names, on a sheet, under a series", ["S1 | S2", "g1 | 1 | 2", "g2 | 2 | 1"], {}, "S1,S2"],
    ["names, on a sheet, when the user says so", GENES, { shortHeader: true }, "ctrl,heat,cold"],
  ])("moves along beside rows' %s", (_, rows, reading, names) => {
    const { columns, codes } = readOut(rows, reading);
    expect(columns).toEqual(names.split(","));
    expect(codes).not.toContain("overlong-rows");
  });

  test("is only offered on a sheet, where a heading may have been forgotten", () => {
    const { columns, notes } = laidOut(GENES).layout;
    expect(columns[1].name).toBe("heat");
    expect(notes[0]).toMatchObject({
      code: "short-header",
      fix: { option: "shortHeader", value: "true" },
    });
  });

  test("is not what unquoted thousands make", () => {
    const { codes } = readOut(["Who | Pay", "a | 1 | 200", "b | 12 | 350"], file);
    expect(codes).toContain("overlong-rows");
  });

  test("still serves a model that was made with the headings in place", async () => {
    const { model } = await analyze(sheet(...GENES), { k: 2, shortHeader: false });
    expect(await predict(model, sheet(...GENES), file)).toMatchObject({
      rowDistances: [0, 0],
      rowLabels: ["g1", "g2"],
    });
  });
});
