import { SMALL } from "../fixtures/tables";
import { button, expect, result, run, screenshot, test, tick } from "./fixtures";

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
