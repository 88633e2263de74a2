import type { Page } from "@playwright/test";
import { sheet } from "../fixtures/sheet";
import { fourGroups } from "../fixtures/tables";
import type { ExcelHost } from "../host";
import {
  expect,
  goPlain,
  openFold,
  openTab,
  paneWidth,
  result,
  run,
  screenshot,
  tableOn,
  test,
  tick,
  unfold,
} from "./fixtures";

const RESULT = "Cluster Analysis (1)";

const UNTIDY = [
  ["Shops, spring survey"],
  [],
  ["Shop", "Visits", "Sales", "Opened"],
  ["Ash", 1, "$2.00", 45000],
  ["Birch", 2, "$1.00", 45100],
  ["Cedar", 3, "$3.00", 45020],
  ["Dale", 11, "n/a", 45300],
  ["Elm", 10, "$12.00", 45040],
  ["Fir", 12, "$10.00", 45500],
  ["Total", 39, "$28.00"],
  [],
  ["Source: till rolls"],
];

async function selectUntidy(host: ExcelHost): Promise<void> {
  host.addSheet("Sheet1", UNTIDY, { cellFormats: { "D4:D9": "yyyy-mm-dd" } });
  await host.select("Sheet1!A:D");
}

const notes = (page: Page) => page.getByRole("region", { name: "Notes" });
const changes = (page: Page) => page.getByRole("list", { name: "Your changes" });
const clustersOn = (host: ExcelHost, name = RESULT) =>
  tableOn(host, name, "Assignments")
    .slice(1)
    .map(([label, cluster]) => `${label} ${cluster}`.trim());

test("an untidy sheet's notes show before Run, and are overruled", async ({ page, excel }) => {
  const host = await excel(selectUntidy);
  await goPlain(page);
  await expect(page.getByText("6 rows of data, under the header in row 3")).toBeVisible();
  await expect(notes(page)).toContainText("C7");
  await screenshot(page, "untidy");
  await unfold(page, /on how the table is read/);
  await notes(page).getByRole("listitem").last().scrollIntoViewIfNeeded();
  await screenshot(page, "untidy-notes");

  const total = notes(page).locator(".message", { hasText: /row 10/i });
  await total.getByRole("button").click();
  await expect(page.getByText("7 rows of data")).toBeVisible();
  await changes(page).getByRole("button", { name: "Undo: Rows kept as data: 10" }).click();
  await expect(total).toBeVisible();

  await notes(page).getByRole("button", { name: "Use the values they have" }).click();
  await expect(changes(page)).toContainText("Missing values: Use the values it has");
  await screenshot(page, "untidy-overruled");
  await run(page, 2);
  await expect(result(page)).toContainText("6 rows into 2 clusters");
  await screenshot(page, "untidy-result");
  expect(clustersOn(host)).toEqual(["Ash 1", "Birch 1", "Cedar 1", "Dale 2", "Elm 2", "Fir 2"]);
  const written = host.sheet("Cluster Details (1)").values().join("\n");
  for (const part of [/row 10.*set “Rows to keep” to 10/, /"Opened"/, /missing=partial/])
    expect(written).toMatch(part);
  expect(await paneWidth(page)).toBe(320);

  await page.reload();
  await host.select("Sheet1!A:D");
  await expect(changes(page)).toContainText("Missing values");
});

test("a note on the result is fixed and run again in one click", async ({ page, excel }) => {
  await excel(selectUntidy);
  await goPlain(page);
  await run(page, 2);
  await expect(result(page)).toContainText("5 rows into 2 clusters");
  await page.getByRole("button", { name: "Use the values they have and run again" }).click();
  await expect(result(page)).toContainText("6 rows into 2 clusters");
});

test("=KMEANS agrees with the pane on an untidy sheet", async ({ page, excel }) => {
  const host = await excel(selectUntidy);
  const spill = await host.callFunction("KMEANS", [{ ref: "Sheet1!A1:D12" }, 2]).result;
  expect((spill as unknown[][]).flat()).toEqual(["", "", "Cluster", 1, 1, 1, "", 2, 2, "", "", ""]);
  await goPlain(page);
  await run(page, 2);
  await expect(result(page)).toBeVisible();
  expect(clustersOn(host)).toEqual(["Ash 1", "Birch 1", "Cedar 1", "Dale", "Elm 2", "Fir 2"]);
});

test("rows are set by their numbers, and a slip is told at once", async ({ page, excel }) => {
  await excel(selectUntidy);
  await openFold(page, "Settings", "Rows and header");
  await page.getByLabel("Rows to leave out").fill("4-");
  await openTab(page, "Data");
  await expect(notes(page)).toContainText('“Rows to leave out” is "4-"');
  await expect(page.getByText("Columns to use (2)")).toBeVisible();
  await openTab(page, "Settings");
  await page.getByLabel("Rows to leave out").fill("4-5");
  await screenshot(page, "rows");
  await openTab(page, "Data");
  await expect(page.getByText("4 rows of data")).toBeVisible();
});

const PEOPLE = sheet(
  "Name | Skip | Age | Region | Count",
  "a    | 900  | 20  | North  | 3",
  "b    | 100  | 24  | North  | 1",
  "c    | 500  | 22  | North  | 2",
  "d    | 300  | 21  | South  | 1",
  "e    | 700  | 25  | South  | 3",
);

test("several column areas, selected or typed, make one table", async ({ page, excel }) => {
  const host = await excel(async (host) => {
    host.addSheet("Sheet1", PEOPLE);
    await host.select("Sheet1!E:E,A:A");
  });
  const range = page.getByLabel("Range");
  await expect(range).toHaveValue("Sheet1!A1:A6,E1:E6");
  await range.fill("A:A,C:C");
  await run(page, 2);
  await expect(result(page)).toBeVisible();
  await expect(range).toHaveValue("Sheet1!A1:A6,C1:C6");
  expect(host.sheet(RESULT).values("A2")).toEqual([["Source: Sheet1!A1:A6,C1:C6"]]);
  expect(tableOn(host, RESULT, "Centroids")).toEqual([
    ["Cluster", "Size", "Age"],
    [1, 3, 21],
    [2, 2, 24.5],
  ]);
});

test("categories and weights decide the clusters and their centres", async ({ page, excel }) => {
  const host = await excel((host) => host.addSheet("Sheet1", PEOPLE));
  await tick(page, "Skip");
  await tick(page, "Region");
  await page.getByLabel("Role of Count").selectOption("Row weight");
  await page.getByRole("button", { name: "Age: Number" }).click();
  await page.getByRole("textbox", { name: "Weight" }).fill("0.001");
  await expect(changes(page)).toContainText("Age × 0.001");
  await screenshot(page, "columns");

  await run(page, 2);
  await expect(result(page)).toBeVisible();
  expect(clustersOn(host)).toEqual(["a 1", "b 1", "c 1", "d 2", "e 2"]);
  const [headings, north, south] = tableOn(host, RESULT, "Centroids");
  const age = headings.indexOf("Age");
  expect(north[age]).toBeCloseTo((3 * 20 + 24 + 2 * 22) / 6);
  expect(south[age]).toBeCloseTo((21 + 3 * 25) / 4);
});

test("the columns are clustered instead", async ({ page, excel }) => {
  const marks = sheet(
    "Pupil | Maths | Art | Physics | Music | Logic",
    "Ann   | 9     | 2   | 8       | 1     | 9",
    "Bo    | 2     | 8   | 1       | 9     | 3",
    "Cy    | 7     | 3   | 8       | 2     | 6",
  );
  const host = await excel((host) => host.addSheet("Sheet1", marks));
  await openFold(page, "Settings", "Rows and header");
  await tick(page, "Cluster the columns instead");
  await openTab(page, "Data");
  await expect(page.getByText("5 columns to cluster")).toBeVisible();
  await expect(page.getByRole("checkbox", { name: "Ann" })).toBeChecked();
  await run(page, 2);
  await expect(result(page)).toBeVisible();
  expect(clustersOn(host)).toEqual(["Maths 1", "Art 2", "Physics 1", "Music 2", "Logic 1"]);
});

test.describe("in a table larger than the sample", () => {
  const large = (measures: number) => (host: ExcelHost) => {
    const rows: unknown[][] = fourGroups(3_000, measures).map((row) => [...row]);
    rows[2_500][1] = "n/a";
    host.addSheet("Sheet1", rows as never, { hiddenRows: [2_900] });
  };
  const checkAll = (page: Page) => page.getByRole("button", { name: "Check all rows" });

  test("Check all rows finds what lies beyond the sample", async ({ page, excel }) => {
    // Too many cells to be checked unasked.
    const host = await excel(large(84));
    await goPlain(page);
    await expect(notes(page)).toContainText("Notes are from the first 352 rows.");
    await expect(page.getByText("Only the first 352 rows have been seen.")).toBeVisible();
    await screenshot(page, "sampled");

    host.editingCell = true;
    await checkAll(page).click();
    await page.getByRole("button", { name: "Stop" }).click();
    host.editingCell = false;
    await checkAll(page).click();
    await expect(notes(page)).toContainText("B2501");
    await expect(page.getByText(/^2,999 rows of data/)).toBeVisible();
    expect(host.requests.filter(({ writes }) => writes)).toEqual([]);

    await host.select("Sheet1!B2501");
    await tick(page, "Include hidden and filtered rows");
    await expect(page.getByText(/^3,000 rows of data/)).toBeVisible();
    await host.edit("Sheet1!B2501", 1);
    await expect(checkAll(page)).toBeVisible();
    await expect(notes(page)).not.toContainText("B2501");
  });

  test("a turned table lists its columns from all the rows", async ({ page, excel }) => {
    await excel(large(2));
    await openFold(page, "Settings", "Rows and header");
    await tick(page, "Cluster the columns instead");
    await openTab(page, "Data");
    // All but the hidden row, and the one that lacks a value.
    await expect(page.getByText("Columns to use (2998)")).toBeVisible();
  });
});
