import type { Page } from "@playwright/test";
import { audit } from "./audit";
import { button, expect, result, run, screenshot, test, tick } from "./fixtures";

const roleOf = (page: Page, name: string) => page.getByLabel(`Role of ${name}`, { exact: true });
const factsOf = (page: Page, name: string) => button(page, new RegExp(`^${name}: `));

/** In the first 2,000 rows, Late is empty and Early has numbers. Most of the rows come after. */
const SHOPPERS = [
  ["Name", "Spend tea", "Spend wine", "Age", "Revenue", "Bought", "Town", "Early", "Late"],
  ...Array.from({ length: 4_500 }, (_, at) => [
    `Shopper ${at}`,
    ...[at % 17, at % 23, 20 + (at % 41), 5 + (at % 97), at % 2],
    ["Ely", "Hull", "York"][at % 3],
    at < 2_000 ? at % 31 : `remark ${at}`,
    at < 2_000 ? null : at % 29,
  ]),
];

const GENES = Array.from({ length: 9 }, (_, row) =>
  Array.from({ length: 2_000 }, (_, at) => (row === 0 ? `G${at + 1}x` : Math.sin(row * (at + 1)))),
);

test("the grid shows what all the rows hold, and sets many columns at once", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => host.addSheet("Sheet1", SHOPPERS));
  await expect(factsOf(page, "Late")).toHaveAccessibleName(/Number\s+44% gaps/);
  await expect(roleOf(page, "Late")).toHaveValue("clustered");
  await expect(roleOf(page, "Early")).toHaveValue("ignored");
  await expect(page.getByText("Only the first")).toBeHidden();
  expect(host.requests.filter(({ writes }) => writes)).toEqual([]);

  await tick(page, "Late");
  await roleOf(page, "Revenue").selectOption("Value");
  await roleOf(page, "Bought").selectOption("Outcome");
  await roleOf(page, "Town").selectOption("Ignore");
  await page.getByLabel("Find columns").fill("spend");
  await page.keyboard.press("Enter");
  await button(page, "Edit these").click();
  await tick(page, "Logarithm");
  await page.getByRole("textbox", { name: "Weight" }).pressSequentially("0.5");
  await expect(factsOf(page, "Spend wine")).toHaveAccessibleName(/Number log ×0.5/);
  await screenshot(page, "columns-selected");
  await audit(page, "columns selected", ".column-grid");

  await run(page, 2);
  await expect(result(page)).toBeVisible();
  const details = JSON.stringify(host.sheet("Cluster Details (1)").values());
  for (const told of [
    "log=Spend tea,Spend wine",
    "Spend wine:0.5",
    "value=Revenue",
    "outcome=Bought",
  ])
    expect(details.replaceAll('\\"', "")).toContain(told);
  expect(details).not.toContain("Hull");
});

test("of thousands of columns few are drawn, and the keyboard reaches all", async ({
  page,
  excel,
}) => {
  await excel((host) => host.addSheet("Sheet1", GENES));
  const grid = page.getByRole("group", { name: "Columns to use (2000)" });
  await expect(grid.getByRole("listitem")).toHaveCount(60);
  await page.getByRole("checkbox", { name: "G1x" }).focus();
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Space");
  await expect(page.getByText("Columns to use (1999)")).toBeVisible();
  await expect(roleOf(page, "G1999x")).toHaveValue("unused");
  await expect(roleOf(page, "G1999x")).toBeInViewport();
});
