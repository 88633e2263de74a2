import { noise } from "../fixtures/numbers";
import { fourGroups } from "../fixtures/tables";
import { audit } from "./audit";
import {
  button,
  choose,
  clusters,
  expect,
  kField,
  openTab,
  screenshot,
  test,
  unfold,
} from "./fixtures";

test("several k are compared, two are used, and their results compared", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => host.addSheet("Sheet1", fourGroups(80, 3)));
  const compare = page.getByRole("region", { name: "Compare" });
  await unfold(page, "Try k = 2-10");
  await page.getByLabel("Values of k to try").fill("2-4");
  await choose(page, "Choose by", "Least overlap");
  await button(page, "Compare").click();
  await compare.locator(".fix").click();
  await expect(button(page, "Show 8 clusters")).toBeVisible();
  await expect(compare).toContainText("Advice: 4 clusters");
  await expect(compare.getByRole("table", { name: "Sizes" }).getByRole("row")).toHaveCount(5);
  await expect(compare.getByText(/^Cluster \d splits into \d and \d\.$/)).toHaveCount(1);
  await button(page, "Elbow and silhouette curves").click();
  await expect(compare.locator("canvas")).toHaveCount(3);
  await screenshot(page, "compare-several");
  await audit(page, "several k");
  expect(host.requests.filter(({ writes }) => writes)).toEqual([]);

  await button(page, "Use this one").click();
  await expect(clusters(page)).toHaveCount(4);
  expect(host.sheet("Cluster Details (1)").values().join()).toContain("advised, used");
  await compare
    .locator("canvas")
    .first()
    .click({ position: { x: 70, y: 40 } });
  await expect(compare.getByRole("heading", { name: "2 clusters" })).toBeVisible();
  await button(page, "Use this one").click();
  await expect(clusters(page)).toHaveCount(2);

  await host.select("Sheet1!B2");
  await host.edit("Sheet1!B2", 1);
  await expect(compare).not.toContainText("Advice");
  await choose(page, "Compare with an earlier result", "Cluster Analysis (1)");
  await expect(compare).toContainText("Its rows were found by their labels.");
  await expect(compare).toContainText("Down: Cluster Analysis (2). Across: Cluster Analysis (1).");
  await screenshot(page, "compare-earlier");
  await button(page, "Use this one").click();
  await expect(clusters(page)).toHaveCount(4);
  await openTab(page, "Data");
  await expect(kField(page)).toHaveValue("4");
});

test("a comparison can be stopped, and says when there are no groups", async ({ page, excel }) => {
  const host = await excel((host) => host.addSheet("Sheet1", noise(300, 3)));
  await expect(kField(page)).toBeVisible();
  host.editingCell = true;
  await button(page, "Compare").click();
  await button(page, "Stop").click();
  host.editingCell = false;
  await expect(page.getByRole("progressbar")).toBeHidden();

  await button(page, "Try several k").click();
  const compare = page.getByRole("region", { name: "Compare" });
  await expect(compare).toContainText(/no clear groups/i);
  await host.edit("Sheet1!B2", 1);
  await expect(compare).toContainText("have changed since k was compared");
});
