import { analyze } from "../../../src/analysis/analyze";
import { predict } from "../../../src/analysis/predict";
import type { Note } from "../../../src/common/notes";
import { atOnce } from "../../../src/common/progress";
import { planScoringSheet } from "../../../src/report/scoring/sheet/scoring-sheet";
import { sqlFor } from "../../../src/report/scoring/sql/sql";
import { summarySection } from "../../../src/report/sections/summary";
import { assignmentTable } from "../../../src/report/sheets/result-sheet";
import { verdict } from "../../../src/report/text/verdict";
import { createGrid } from "../../../src/table/grid";
import { findGroupedShape } from "../../../src/table/lines/group-lines";
import { leavingOut } from "../../../src/table/rows/spans";
import { findClusters, inspect, settingsOf } from "../../fixtures/doors";
import { BY_CUSTOMER, ORDER_LINES } from "../../fixtures/order-lines";
import pandas from "../../fixtures/peers/order-lines.json";
import { sheet } from "../../fixtures/sheet";

const OPTIONS = { ...BY_CUSTOMER, k: 2, effort: "quick" } as const;
const [HEADER, ...LINES] = ORDER_LINES;

describe("untidy lines", () => {
  test.each(pandas.cases)(
    "are grouped as pandas does: $options",
    async ({ options, customers, figures }) => {
      const found = await analyze(pandas.cells, { ...options, k: 1 });
      expect(found.rowLabels.map((label) => label.toLowerCase())).toEqual(customers);
      expect([...found.columns].sort()).toEqual(Object.keys(figures).sort());
      for (const [name, values] of Object.entries<(number | null)[]>(figures)) {
        const near = values.map((value) => (value === null ? null : expect.closeTo(value, 10)));
        expect(found.customers?.figures[name]).toEqual(near);
      }
    },
  );

  test("get a note for all that was decided, and the same answer in any order", async () => {
    const [header, ...lines] = pandas.cells;
    const options = { ...pandas.cases[0].options, auto: true, k: 3, effort: "quick" } as const;
    const found = await analyze(pandas.cells, options);
    const codes = [
      "ids-joined",
      "no-customer",
      "line-gaps",
      "returns",
      "times-of-day",
      "dates-as-days",
    ];
    expect(found.notes.map(({ code }) => code)).toEqual(expect.arrayContaining(codes));

    const { rowLabels, customers, clusters, model, profile } = found;
    const turned = await analyze([header, ...lines.reverse()], options);
    expect(turned).toMatchObject({ rowLabels, customers, clusters, model, profile });
  });
});

test("the assignment table has each customer's figures and scores, and ends in the name", async () => {
  const result = await findClusters(ORDER_LINES, OPTIONS);
  const columns = assignmentTable(result).columns.map(({ heading, values }) => [
    heading,
    ...values,
  ]);
  expect(columns[0]).toEqual(["Customer ID", "Ann", "Bob", "Cy", "Di", "Ed", "Flo"]);
  expect(columns.slice(-7, -1)).toEqual([
    ["Recency", 1, 2, 0, 89, 88, 87],
    ["Frequency", 2, 3, 2, 1, 1, 1],
    ["Monetary", 950, 920, 1000, 10, 20, 30],
    ["R score", 4, 3, 5, 1, 1, 2],
    ["F score", 3, 5, 3, 1, 1, 1],
    ["M score", 4, 3, 5, 1, 1, 2],
  ]);
  expect(columns.at(-1)?.[0]).toBe("Cluster name");
  const { columns: used, value, profile, names, clusters } = result.analysis;
  expect(names[clusters[0]! - 1]).toMatch(/recent/i);
  expect(used).toEqual(["Recency", "Frequency", "Monetary"]);
  expect(value).toMatchObject({ column: "Monetary", total: 2930 });
  expect(profile.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["Region: North", "Mean Profit"]),
  );
});

test("another value is added up, and Monetary is still clustered", async () => {
  const { columns, value } = await analyze(ORDER_LINES, { ...OPTIONS, value: "Profit" });
  expect(columns).toContain("Monetary");
  expect(value).toMatchObject({ column: "Profit", total: 293 });
});

test("under auto, a long tail of spend is taken as logarithms, and one of shares is not", () => {
  const lines = Array.from({ length: 60 }, (_, at) => [
    [`C${at}`, "Tea", 1.1 ** at],
    [`C${at}`, "Cake", 1.2 ** at / 1e4],
  ]);
  const options = { auto: true, groupBy: "Customer", amountColumn: "Sales", sharesOf: "Bought" };
  const { columns } = inspect([["Customer", "Bought", "Sales"], ...lines.flat()], options);
  const logged = columns.filter(({ namedByAuto }) => namedByAuto?.includes("log"));
  expect(logged.map(({ name }) => name)).toEqual(["Monetary"]);
});

test("segments are named by their shares", async () => {
  const lines = ["Tea", "Tea", "Tea", "Cake", "Cake"].map((bought, at) => [`C${at}`, bought]);
  const options = { groupBy: "Customer", sharesOf: "Bought", columns: ["Share of Tea"], k: 2 };
  const { names } = await analyze([["Customer", "Bought"], ...lines], options);
  expect(names).toEqual(["Much Tea", "Little Tea"]);
});

test("the verdict counts customers throughout", async () => {
  const halves = await analyze(ORDER_LINES, { ...OPTIONS, method: "balanced" });
  expect(verdict(halves)).toContain("6 customers are divided into 2 clusters of 3 customers each");
  expect(verdict({ ...halves, noiseRows: 2 })).toContain("2 other customers are noise");
});

test("the summary counts customers and says what their figures are", async () => {
  const summary = JSON.stringify(summarySection(await findClusters(ORDER_LINES, OPTIONS), 45));
  expect(summary).toContain('"heading":"Customers"');
  expect(summary).toMatch(/Recency is the days from the last .* to 2024-03-31/);
});

test.each([
  ["2042-01-09", undefined, "102"],
  ["2042-01-09", "2024-01-31", undefined],
  ["2024-02-20", undefined, undefined],
])("after January's lines, one of %s, as of %s, is a stray in row %s", (day, asOf, row) => {
  const lines = Array.from({ length: 100 }, (_, at) => [`C${at % 7}`, `2024-01-1${at % 10}`]);
  const grid = createGrid([["Customer", "Day"], ...lines, ["C1", day]]);
  const { notes } = atOnce(
    findGroupedShape(grid, settingsOf({ groupBy: "#1", dateColumn: "#2", asOf })),
  );
  expect(notes.find(({ code }) => code === "stray-dates")?.fix?.value).toBe(row);
});

test("to leave a customer out is to leave out all their lines", () => {
  const { grid } = atOnce(findGroupedShape(createGrid(ORDER_LINES), settingsOf(BY_CUSTOMER)));
  expect(leavingOut(grid, [1]).value).toBe("2,8-9");
});

describe("the offer", () => {
  const offerFor = (cells: typeof ORDER_LINES) =>
    inspect(cells, {}).notes.find(({ code }) => code === "order-lines")?.fix;

  test("picks the customer, though products and orders repeat too", () => {
    expect(offerFor(ORDER_LINES)).toEqual({
      title: "One row per customer",
      option: "groupBy",
      value: "#3",
      with: [
        { option: "dateColumn", value: "#5" },
        { option: "amountColumn", value: "#7" },
        { option: "orderColumn", value: "#1" },
      ],
    });
  });

  test("is not made where each customer has a row, though products repeat", () => {
    const ofCustomers = LINES.map((line, at) => [...line.slice(0, 2), `C${at}`, ...line.slice(3)]);
    expect(offerFor([HEADER, ...ofCustomers])).toBeUndefined();
  });
});

describe("next month's lines", () => {
  const APRIL = sheet(
    "Sales | Customer ID | Order date | Order ID | Category",
    "990 | DI  | 2024-04-30 | C1 | Tea",
    "5   | Ann | 2024-02-01 | C2 | Tea",
    "980 | Bob | 2024-04-29 | C3 | Tea",
    "15  | Ed  | 2024-02-02 | C4 | Tea",
    "970 | Cy  | 2024-04-28 | C5 | Tea",
    "25  | Flo | 2024-02-03 | C6 | Tea",
  );
  const earlier = analyze(ORDER_LINES, { ...OPTIONS, sharesOf: "#6", asOf: "2024-03-31" });

  test("are assigned as of their own latest date, though a category is gone", async () => {
    const { model, clusters } = await earlier;
    const [regular, lapsed] = [clusters[0], clusters[3]];
    const assigned = await predict(model, APRIL);
    expect(assigned.customers?.asOf).toBe("2024-04-30");
    expect(assigned.clusters).toEqual([lapsed, regular, regular, regular, lapsed, lapsed]);
    const later = await predict(model, APRIL, { asOf: "2024-05-01" });
    expect(later.customers?.figures.Recency).toEqual([90, 2, 3, 1, 89, 88]);
  });

  test("refresh the result, with moves by customer", async () => {
    const { refresh } = await analyze(APRIL, { previous: await earlier });
    expect(refresh?.moves?.moved.map(({ label }) => label)).toEqual(["Ann", "DI"]);
  });

  test("get a warning where they cover another length of time", async () => {
    const lastDays = APRIL.filter((line) => !String(line[2]).startsWith("2024-02"));
    const previous = await earlier;
    const stored = JSON.parse(JSON.stringify(previous.model));
    const warning = ({ notes }: { notes: Note[] }) =>
      notes.find(({ code }) => code === "other-period")?.message;
    expect(warning(await predict(stored, APRIL))).toBeUndefined();
    expect(warning(await predict(stored, lastDays))).toMatch(/cover 3 days.*covered 90 days/);
    expect(warning(await analyze(lastDays, { previous }))).toContain("seem to buy less");
  });

  test("may be customers already, as the scoring sheet and SQL say that they must be", async () => {
    const { model, clusters } = await analyze(ORDER_LINES, OPTIONS);
    const customers = sheet(
      "Customer ID | Recency | Frequency | Monetary",
      "X | 3 | 2 | 800",
      "Y | 80 | 1 | 9",
    );
    expect((await predict(model, customers)).clusters).toEqual([clusters[0], clusters[3]]);
    expect(sqlFor(model)).toContain("one row per customer");
    expect(JSON.stringify(planScoringSheet(model, "M").texts)).toContain("one row per customer");
  });
});

test("lines with no header are grouped, and assigned, by place", async () => {
  const options = { groupBy: "#3", dateColumn: "#5", amountColumn: "#7", header: false, k: 2 };
  const { model, clusters } = await analyze(LINES, options);
  expect((await predict(model, LINES, { header: false })).clusters).toEqual(clusters);
});

test.each([
  [{ groupBy: undefined }, "Name the customers' column in groupBy"],
  [{ dateColumn: "Region" }, 'column D ("Region"), which holds no dates'],
  [{ amountColumn: "Region" }, "Name a column of amounts"],
  [{ orderColumn: "#3" }, 'groupBy and orderColumn both name "Customer ID"'],
  [{ asOf: "2023-12-31" }, "every line is later"],
  [{ asOf: "2024-01-31", dateColumn: undefined }, "Recency needs each line's day"],
])("%j is refused", async (options, words) => {
  await expect(analyze(ORDER_LINES, { ...OPTIONS, ...options })).rejects.toThrow(words);
});

test("auto standardises the figures, though their spreads are alike", async () => {
  // Each is 1, 2 or 3 apart from its lowest.
  const lines = Array.from({ length: 9 }, (_, who) =>
    Array.from({ length: 1 + (who % 3) }, (_, order) => [
      `C${who}`,
      `2024-03-${20 - Math.floor(who / 3) - order}`,
      order === 0 ? 1 + ((who + Math.floor(who / 3)) % 3) : 0,
    ]),
  );
  const options = { groupBy: "Who", dateColumn: "Day", amountColumn: "Paid", auto: true, k: 2 };
  const { settings, columns } = await analyze([["Who", "Day", "Paid"], ...lines.flat()], options);
  expect([settings.scale, columns]).toEqual(["zscore", ["Recency", "Frequency", "Monetary"]]);
});

test("the assignments give each customer's name, and not their region", async () => {
  const cells = [
    [...HEADER, "Customer name"],
    ...LINES.map((line) => [...line, line[2] && `${line[2]} Lee`]),
  ];
  const { columns } = assignmentTable(await findClusters(cells, OPTIONS));
  const [ids, , , names] = columns;
  expect(columns.slice(0, 4).map(({ heading }) => heading)).toEqual([
    "Customer ID",
    "Cluster",
    "Distance",
    "Customer name",
  ]);
  expect(names.values).toEqual(ids.values.map((id) => `${id} Lee`));
  expect(columns.map(({ heading }) => heading)).not.toContain("Region");
});
