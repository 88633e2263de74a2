// What users come for, done from start to end as they would do it.
import type { Page } from "@playwright/test";
import { sheet } from "../fixtures/sheet";
import {
  button,
  choose,
  clusters,
  expect,
  kField,
  openFold,
  openTab,
  paneWidth,
  result,
  run,
  screenshot,
  setting,
  tableOn,
  test,
  tick,
  unfold,
} from "./fixtures";

const FIRST = "Cluster Analysis (1)";
const DETAILS = "Cluster Details (1)";

const compare = (page: Page) => page.getByRole("region", { name: "Compare" });
const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name }).click();

/** An export of customers from four segments, with money as text and a total row. */
function customers(): (string | number)[][] {
  const segments = [
    { rows: 48, recency: 200, orders: 2, spend: 60 },
    { rows: 36, recency: 15, orders: 3, spend: 150 },
    { rows: 24, recency: 160, orders: 18, spend: 2_500 },
    { rows: 12, recency: 8, orders: 40, spend: 9_000 },
  ];
  const rows = segments
    .flatMap((segment) => Array<typeof segment>(segment.rows).fill(segment))
    .map(({ recency, orders, spend }, row) => {
      const near = (value: number, turn: number) =>
        Math.round(value * Math.exp(0.3 * Math.sin(turn * row)));
      const region = ["North", "South", "West"][row % 3];
      return [`C-${1001 + row}`, region, near(recency, 1.7), near(orders, 2.9), near(spend, 4.3)];
    });
  const total = rows.reduce((sum, row) => sum + Number(row[4]), 0);
  return [
    ["Customer", "Region", "Recency", "Orders", "Spend"],
    ...[...rows, ["Total", "", "", "", total]].map((row) => [...row.slice(0, 4), `$${row[4]}`]),
  ];
}

test("a marketing analyst compares k, names the segments and hands them over", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => host.addSheet("Sheet1", customers()));
  await setting(page, "Scaling", "Standardise");
  await openTab(page, "Data");
  const columns = page.getByRole("group", { name: "Columns to use" }).getByRole("listitem");
  await columns.first().getByRole("button").click();
  await columns
    .last()
    .getByRole("button")
    .click({ modifiers: ["Shift"] });
  const logarithm = page.getByRole("checkbox", { name: "Logarithm" });
  if (!(await logarithm.isChecked())) await tick(page, "Logarithm");
  await unfold(page, "Try k = 2-10");
  await page.getByLabel("Values of k to try").fill("3-7");
  await screenshot(page, "marketing-options");

  await press(page, "Compare");
  await expect(compare(page)).toContainText("Advice: 4 clusters");
  await expect(compare(page).getByRole("button", { name: "Show" })).toContainText([..."34567"]);
  await openTab(page, "Data");
  await kField(page).fill("4");

  await openTab(page, "Settings");
  await tick(page, "Check stability");
  await page.getByLabel("Resamples").fill("10");
  await run(page);
  await expect(clusters(page)).toContainText([
    "48 rows, 40%",
    "36 rows, 30%",
    "24 rows",
    "12 rows",
  ]);
  await expect(clusters(page).first()).toContainText(/stable/i);
  // The comparison came along, though k was typed.
  expect(host.sheet(DETAILS).values().join()).toContain("Smallest");
  await screenshot(page, "marketing-result");

  const name = (cluster: number) => page.getByLabel(`Name of cluster ${cluster}`);
  await expect(button(page, "Add to my table")).toBeInViewport({ ratio: 1 });
  await name(4).fill("Champions");
  await name(1).fill("Champions");
  await name(1).press("Enter");
  await expect(page.getByRole("alert")).toContainText("Champions");
  await screenshot(page, "marketing-rename");
  // Leaving the field renames too, and the click waits for that.
  await name(1).fill("Lapsed");
  await button(page, "Add to my table").click();
  await expect(result(page)).toContainText("Added");
  expect(host.sheet("Sheet1").values("F2:G2")).toEqual([[1, "Lapsed"]]);
  await name(1).fill("1/2");
  await name(1).press("Enter");
  await expect(clusters(page).first()).toContainText("Renamed");
  await expect.poll(() => host.sheet("Sheet1").values("F2:G2")).toEqual([[1, "1/2"]]);
  const assignments = tableOn(host, FIRST, "Assignments");
  expect(assignments[1]).toEqual(expect.arrayContaining(["C-1001", 1, "1/2"]));
  expect(assignments[120]).toEqual(expect.arrayContaining(["C-1120", 4, "Champions"]));
  expect(host.sheetNames()).toEqual(["Sheet1", FIRST, DETAILS]);

  await choose(page, "Horizontal", "Recency");
  await choose(page, "Vertical", "Spend");
  await expect(result(page).getByRole("img", { name: "Spend against Recency" })).toBeVisible();
  expect(await paneWidth(page)).toBe(320);
});

test("a teacher gets each iteration from the book's starting centres", async ({ page, excel }) => {
  const points = sheet(
    "Point | X | Y",
    ...["A1 | 2 | 10", "A2 | 2 | 5", "A3 | 8 | 4", "B1 | 5 | 8"],
    ...["B2 | 7 | 5", "B3 | 6 | 4", "C1 | 1 | 2", "C2 | 4 | 9"],
  );
  const host = await excel((host) => host.addSheet("Sheet1", points));
  await openFold(page, "Settings", "Expert");
  await tick(page, "Classic k-means");
  await page.getByLabel("Starting centres").fill("2, 10\n5, 8\n1, 2");
  await tick(page, "Show each iteration");
  await expect(page.getByText("3 clusters: one for each starting centre").first()).toBeAttached();
  await screenshot(page, "teaching-options");

  await run(page);
  await expect(clusters(page)).toContainText(["3 rows", "3 rows", "2 rows"]);
  const [, ...assignments] = tableOn(host, FIRST, "Assignments");
  expect(assignments.map(([, cluster]) => cluster)).toEqual([1, 3, 2, 1, 2, 2, 3, 1]);
  const cells = host.sheet(DETAILS).values().flat();
  expect(cells.join()).toMatch(/Iteration 3/);
  // From A1 to the third starting centre, which only the first pass has.
  expect(cells).toContainEqual(expect.closeTo(Math.hypot(2 - 1, 10 - 2), 6));
});
