import { ARE_REGULARS, ORDER_LINES } from "../fixtures/order-lines";
import { audit } from "./audit";
import {
  button,
  choose,
  expect,
  openTab,
  result,
  run,
  screenshot,
  tableOn,
  test,
} from "./fixtures";

test("order lines become customers, and each line gets its customer's cluster", async ({
  page,
  excel,
}) => {
  const host = await excel((own) => own.addSheet("Sheet1", ORDER_LINES, { table: true }));
  await button(page, "One row per customer").click();
  await expect(page.getByText("6 customers in 12 lines")).toBeVisible();
  await choose(page, "Share of spend by", "Category");
  const grid = page.getByRole("group", { name: "Columns to use (5)" });
  await expect(grid.getByRole("listitem").first()).toContainText("Recency");
  await expect(grid).not.toContainText("Product ID");
  await screenshot(page, "order-lines");
  await audit(page, "order lines");

  await run(page, 2);
  await expect(result(page)).toContainText("Cluster Analysis (1)");
  const [headings, ann, ...others] = tableOn(host, "Cluster Analysis (1)", "Assignments");
  expect(others).toHaveLength(5);
  expect(ann[headings.indexOf("Monetary")]).toBe(950);

  await result(page)
    .getByRole("textbox")
    .nth(Number(ann[1]) - 1)
    .fill("Regulars");
  await button(page, "Add to my table").click();
  await expect(result(page)).toContainText("Each line has its customer's cluster.");
  const names = host
    .sheet("Sheet1")
    .tableValues(0)
    .slice(1)
    .map((line) => line.at(-1));
  expect(names.map((name) => (name ? name === "Regulars" : null))).toEqual(ARE_REGULARS);

  await host.select("Sheet1!J3");
  await expect(page.getByLabel("Range")).toHaveValue("Sheet1!A1:J13");
  await openTab(page, "Data");
  await button(page, "Undo one row per customer").click();
  await expect(button(page, "One row per customer")).toBeVisible();
});
