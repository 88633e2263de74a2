// Using clusters again, from the pane.
import type { Page } from "@playwright/test";
import first from "../fixtures/released/model-version-1.json";
import { guardNetwork } from "../host/playwright";
import { audit } from "./audit";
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

const [FIRST, SECOND] = [1, 2].map((number) => `Cluster Analysis (${number})`);

const card = (page: Page, name: string) => page.getByRole("group", { name, exact: true });
const act = (page: Page, action: string, model: string) =>
  card(page, model).getByRole("button", { name: action }).press("Enter");

const ITEMS = ["Price", "Deals", "Quality", "Brand", "Speed", "Ease"];

/** Each of three segments cares for two items. Some people rate everything higher, or skip one. */
function survey(): (string | number)[][] {
  const rows = Array.from({ length: 60 }, (_, row) => {
    const segment = row < 26 ? 0 : row < 46 ? 1 : 2;
    const answers = ITEMS.map((_, item) => {
      if (row % 7 === 3 && item === row % 6) return row % 2 ? 99 : "";
      const wobble = (row + 2 * item) % 5 === 0 ? 1 : 0;
      return (Math.floor(item / 2) === segment ? 4 - wobble : 1) + (row % 2);
    });
    const age = ["Young", "Middle", "Older"][row % 9 === 0 ? (segment + 1) % 3 : segment];
    return [`R${101 + row}`, age, 0.5 + (row % 4) / 4, ...answers];
  });
  return [["Respondent", "Age group", "Weight", ...ITEMS], ...rows];
}

const JANUARY = [
  ["Shop", "Visits", "Spend"],
  ...[
    ["a", 1, 10],
    ["b", 2, 12],
    ["c", 1, 14],
    ["d", 3, 11],
    ["e", 2, 15],
  ],
  ...[
    ["f", 20, 90],
    ["g", 22, 95],
    ["h", 21, 99],
  ],
];
/** The second cluster is now the larger, and the columns have changed places. */
const FEBRUARY = [
  ["Shop", "Spend", "Visits"],
  ...[
    ["a", 10, 1],
    ["b", 12, 2],
    ["c", 14, 1],
    ["d", 92, 23],
  ],
  ...[
    ["f", 90, 20],
    ["g", 95, 22],
    ["h", 99, 21],
    ["i", 97, 24],
  ],
];

test("a survey researcher finds segments, hands over a typing tool and assigns newcomers", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => {
    host.addSheet("Sheet1", survey());
    host.addSheet("Wave 2", [
      ["Respondent", ...[...ITEMS].reverse()],
      ["N1", 1, 1, 1, 99, 4, 4],
      ["N2", 5, 5, 2, 2, 2, 2],
    ]);
  });
  await openFold(page, "Settings", "Codes and decimals");
  await page.getByLabel("Values that mean missing").fill("99");
  await choose(page, "Missing values", "Use the values it has");
  await choose(page, "Scaling", "Standardise each row");
  await openTab(page, "Data");
  await page.getByLabel("Role of Weight").selectOption("Row weight");
  await unfold(page, "Try k = 2-10");
  await page.getByLabel("Values of k to try").fill("2-4");
  await button(page, "Compare").click();
  await expect(button(page, "Show 3 clusters, the advice")).toBeVisible();
  await openTab(page, "Settings");
  await tick(page, "Check stability");
  await page.getByLabel("Resamples").fill("5");
  await run(page);
  await expect(clusters(page)).toContainText(["26 rows", "20 rows", "14 rows"]);
  await expect(clusters(page).first()).toContainText(/stable/i);
  expect(host.sheet("Cluster Details (1)").values().join()).toMatch(/Age group.*Older/);

  for (const [at, name] of ["Thrifty", "Choosy", "Hurried"].entries())
    await page.getByLabel(`Name of cluster ${at + 1}`).fill(name);
  const scoring = result(page).getByRole("button", { name: "Scoring sheet" });
  await scoring.click();
  await expect(result(page)).toContainText("Added Cluster Scoring (1)");
  expect(host.sheet("Cluster Scoring (1)").values().flat()).toContain("Thrifty");
  await screenshot(page, "models-scoring");

  await host.select("'Wave 2'!A1");
  await expect(page.getByLabel("Range")).toHaveValue("'Wave 2'!A1:G3");
  await openFold(page, "Result", "Saved models (1)");
  await expect(card(page, FIRST)).toContainText("K-means, on 6 columns: Price, Deals");
  await card(page, FIRST).scrollIntoViewIfNeeded();
  await screenshot(page, "models-list");
  await act(page, "Assign rows", FIRST);
  await expect(result(page)).toContainText(`2 rows were assigned to the clusters of ${FIRST}`);
  const [, ...assigned] = tableOn(host, SECOND, "Assignments");
  expect(assigned.map((row) => [row[0], row.at(-1)])).toEqual([
    ["N1", "Thrifty"],
    ["N2", "Hurried"],
  ]);
  await audit(page, "assigned rows", ".result");
  await screenshot(page, "models-assigned");
  expect(await paneWidth(page)).toBe(320);
});

test("next month's refresh keeps numbers and names, and Reopen puts the options back", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => {
    host.addSheet("Sheet1", JANUARY);
    host.addSheet("February", FEBRUARY);
  });
  const typeK = async (k: string) => {
    await openTab(page, "Data");
    await kField(page).fill(k);
    await openTab(page, "Result");
  };
  await setting(page, "Scaling", "Standardise");
  await run(page, 2);
  const name = await page.getByLabel("Name of cluster 2").inputValue();
  await setting(page, "Scaling", "None");
  await typeK("5");
  await host.select("February!A1");
  await expect(page.getByLabel("Range")).toHaveValue("February!A1:C9");
  await openFold(page, "Result", "Saved models (1)");
  await expect(card(page, FIRST)).toContainText("Refresh will make 5 clusters");
  await typeK("");

  host.editingCell = true;
  await act(page, "Refresh", FIRST);
  await expect(button(page, `Assign rows: ${FIRST}`)).toBeDisabled();
  await button(page, "Cancel").click();
  host.editingCell = false;
  await expect(page.getByText("Cancelled. No sheet was kept.")).toBeVisible();

  await act(page, "Refresh", FIRST);
  await expect(result(page)).toContainText(
    "Of the 7 rows in both results, 1 moved to another cluster. New: 1. Gone: 1.",
  );
  await expect(clusters(page)).toContainText(["3 rows", "5 rows"]);
  await expect(page.getByLabel("Name of cluster 2")).toHaveValue(name);
  await expect(card(page, SECOND)).toBeVisible();
  await screenshot(page, "models-refreshed");

  await typeK("3");
  await act(page, "Refresh", FIRST);
  await expect(clusters(page)).toHaveCount(3);

  await act(page, "Reopen", FIRST);
  await expect(kField(page)).toHaveValue("2");
  await expect(card(page, FIRST).getByRole("row", { name: "Visits" })).toContainText("21");
  await screenshot(page, "models-reopened");
  await openTab(page, "Settings");
  await expect(page.getByRole("combobox", { name: "Scaling" })).toContainText("Standardise");
});

test("a model gives SQL, is refused in words, and is deleted only when confirmed", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => {
    host.addSheet("Data", JANUARY);
    host.settings.set("model:Old", JSON.stringify(first));
    host.settings.set("model:Damaged", '{"format": "cluster-ana');
    host.settings.set("model:Newer", JSON.stringify({ ...first, version: 99 }));
  });
  await unfold(page, "Saved models (3)");
  await expect(button(page, "Assign rows: Old")).toBeDisabled();
  for (const [name, reason] of [
    ["Damaged", /damaged|cannot be read/],
    ["Newer", /Update Cluster Analysis/],
  ] as const) {
    await expect(card(page, name).getByRole("status")).toContainText(reason);
    await expect(card(page, name).getByRole("button")).toHaveText(["Delete"]);
  }
  await act(page, "Delete", "Damaged");
  await expect(page.getByRole("alertdialog")).toContainText(
    "Formulas that name it will stop working",
  );
  await expect(button(page, "Keep it")).toBeFocused();
  await screenshot(page, "models-delete");
  await audit(page, "saved models, their SQL and the question before deleting");
  await page.keyboard.press("Escape");
  await expect(button(page, "Delete: Damaged")).toBeFocused();
  expect(host.settings.size).toBe(3);
  await page.keyboard.press("Enter");
  await button(page, "Delete it").press("Enter");
  await expect(card(page, "Damaged")).toBeHidden();
  expect([...host.settings.keys()]).toEqual(["model:Old", "model:Newer", "deleted:Damaged"]);

  await host.select("Data!A1");
  await expect(page.getByLabel("Range")).toBeVisible();
  await openFold(page, "Result", "Saved models (2)");
  await act(page, "SQL", "Old");
  await page.getByLabel("Table in the database").fill("sales.shops");
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("SQL query")).toHaveValue(/FROM "sales"."shops"/);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Copy").click();
  await expect(card(page, "Old")).toContainText("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('"sales"."shops"');
  await screenshot(page, "models-sql");
  expect(await paneWidth(page)).toBe(320);

  await act(page, "Assign rows", "Old");
  await expect(page.getByRole("alert")).toContainText("The model needs a column headed");
  expect(host.sheetNames()).toEqual(["Sheet1", "Data"]);
});

test("the settings become a formula, and a run says when its model has no room", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => {
    host.addSheet("Sheet1", JANUARY);
    host.settings.set("model:Huge", "x".repeat(899_990));
  });
  await tick(page, "Visits");
  await kField(page).fill("2");
  await openFold(page, "Result", "As a formula");
  await button(page, "Insert formula").press("Enter");
  await expect(page.getByText("Inserted the formula at Sheet1!D1.")).toBeVisible();
  expect(host.sheet("Sheet1").values("D1")).toEqual([
    [{ formula: '=KMEANS(Sheet1!A1:C9,2,"columns=Spend")' }],
  ]);
  await screenshot(page, "models-formula");

  await run(page);
  await expect(result(page)).toContainText("no room for this result's model");
  await openTab(page, "Data");
  await expect(page.getByText("Columns to use (1)")).toBeVisible();
});

test("the file page says that a scoring sheet calculates when it is opened", async ({
  page,
  site,
}) => {
  await guardNetwork(page, { officeJs: false });
  await page.goto(`${site}/index.html`);
  await run(page, 4);
  await expect(result(page)).toBeVisible();
  await openFold(page, "Result", "Saved models (1)");
  await act(page, "Scoring sheet", FIRST);
  await expect(page.getByRole("region", { name: "Preview" })).toContainText(
    "calculate when the downloaded file is opened",
  );
  await expect(button(page, "As a formula")).toBeHidden();
  await screenshot(page, "models-file-page");
});
