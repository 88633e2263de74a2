import { SMALL } from "../fixtures/tables";
import {
  button,
  expect,
  openTab,
  result,
  run,
  screenshot,
  tableOn,
  test,
  tick,
  unfold,
} from "./fixtures";

test("the table gains the clusters, and keeps its result and its choices until that is removed", async ({
  page,
  excel,
}) => {
  const host = await excel((own) => own.addSheet("Sheet1", SMALL, { table: true }));
  await tick(page, "Y");
  await run(page, 2);
  await result(page).getByRole("textbox").first().fill("Small shops");
  await button(page, "Add to my table").click();
  await expect(result(page)).toContainText('Added "Cluster" and "Cluster name" at Sheet1!D1:E6.');
  expect(host.sheet("Sheet1").tableValues(0)[1]).toEqual([...SMALL[1], 1, "Small shops"]);
  await screenshot(page, "added-columns");

  await host.select("Sheet1!E3");
  await expect(page.getByLabel("Range")).toHaveValue("Sheet1!A1:E6");
  await expect(result(page)).toContainText("Cluster Analysis (1)");
  await run(page, 2);
  await expect(result(page)).toContainText("Cluster Analysis (2)");
  const { columns } = JSON.parse(host.settings.get("model:Cluster Analysis (2)")!);
  expect(columns).toMatchObject([{ name: "X" }]);

  await button(page, "Remove this result").click();
  await screenshot(page, "remove-result");
  await button(page, "Remove it").click();
  await expect(page.getByText("Removed Cluster Analysis (2)")).toBeVisible();
  await expect(result(page)).toHaveCount(0);
  await expect(page.locator(".pane :focus")).toHaveCount(1);
  expect(host.sheetNames()).toEqual(["Sheet1", "Cluster Analysis (1)", "Cluster Details (1)"]);
});

test("a table that is selected while Excel is busy adding is the one that is assigned", async ({
  page,
  excel,
}) => {
  const host = await excel((own) => {
    own.addSheet("Sheet1", SMALL);
    own.addSheet("June", [SMALL[0], ...SMALL.slice(2)]);
    return own.select("Sheet1!A1");
  });
  await run(page, 2);
  await expect(result(page)).toContainText("Cluster Analysis (1)");
  await unfold(page, /^Saved models/);
  let release = () => {};
  const busy = new Promise<void>((resolve) => (release = resolve));
  // Excel stalls once Add has begun to read the table.
  const stalled = new Promise<void>((resolve) => {
    host.beforeBatch = (_, loads) => loads.includes("values") && (resolve(), busy);
  });
  await button(page, "Add to my table").click();
  await stalled;
  await host.select("June!A1");
  await button(page, "Assign rows: Cluster Analysis (1)").click();
  release();
  await expect(result(page)).toContainText("Cluster Analysis (2)");
  expect(tableOn(host, "Cluster Analysis (2)", "Assignments")).toHaveLength(SMALL.length - 1);
  await openTab(page, "Data");
  await expect(page.getByLabel("Range")).toHaveValue("June!A1:C5");
});
