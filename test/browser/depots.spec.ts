import type { Page } from "@playwright/test";
import { noise } from "../fixtures/numbers";
import { audit } from "./audit";
import {
  button,
  choose,
  clusters,
  expect,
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

const STOPS = [
  ["Stop", "lat", "lon", "Territory"],
  ...noise(30, 2, 3).map(([a, b], at) => [`Stop ${at + 1}`, 40 + a + (at % 3) * 4, -100 + b, ""]),
];
const DEPOTS = [
  ["Depot", "Latitude", "Longitude"],
  ["Hays", 40.1, -99.3],
  ["Pierre", 44.37, -100.35],
  ["Minot", 48.23, -101.3],
];

test("a planner picks depots, and moves a stop by typing its territory", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => {
    host.addSheet("Stops", STOPS);
    host.addSheet("Depots", DEPOTS);
    return host.select("Stops!A1");
  });
  await setting(page, "Distance", "Distance on the globe");
  await button(page, "Pick depots from the sheet").click();
  await page.getByLabel("Cells with the depots").fill("Depots!A1:C4");
  host.editingCell = true;
  await button(page, "Use these cells").click();
  await expect(button(page, "Run")).toBeDisabled();
  host.editingCell = false;
  await expect(page.getByRole("checkbox", { name: "2. Pierre" })).toBeChecked();
  await tick(page, "3. Minot");
  await choose(page, "Pinned to", "Territory");
  await expect(button(page, "Expert")).toBeVisible();
  expect(await paneWidth(page)).toBeLessThanOrEqual(320);
  await audit(page, "depots", "#settings-panel");
  await screenshot(page, "depots");

  await run(page);
  await expect(clusters(page)).toContainText(["10 rows", "10 rows", "10 rows"]);
  const places = tableOn(host, "Cluster Analysis (1)", "Centroids").map((row) => row.slice(2, 4));
  expect(places.slice(1, 3)).toEqual(DEPOTS.slice(1, 3).map((row) => row.slice(1)));
  expect(places[3]).not.toEqual(DEPOTS[3].slice(1));

  await host.edit("Stops!D2", "Pierre");
  await host.select("Stops!A1");
  await openTab(page, "Data");
  await run(page);
  await expect(clusters(page)).toContainText(["9 rows", "11 rows", "10 rows"]);
  const [, first] = tableOn(host, "Cluster Analysis (2)", "Assignments");
  expect(first).toEqual(expect.arrayContaining(["Stop 1", 2, "Pierre"]));
});

test("depots with a Capacity limit their territories, until other limits are typed", async ({
  page,
  excel,
}) => {
  await excel((host) => {
    host.addSheet("Stops", STOPS);
    const limited = DEPOTS.map((row, at) => [...row, ["Capacity", 6, 12, 12][at]]);
    host.addSheet("Depots", limited);
    return host.select("Stops!A1");
  });
  await setting(page, "Distance", "Distance on the globe");
  await button(page, "Pick depots from the sheet").click();
  await page.getByLabel("Cells with the depots").fill("Depots!A1:D4");
  await button(page, "Use these cells").click();
  const capacities = page.getByLabel("Capacity of each group");
  await expect(capacities).toHaveAttribute("placeholder", "Those of the depots");
  await screenshot(page, "capacities");
  await run(page);
  await expect(clusters(page)).toContainText(["6 rows", "12 rows", "12 rows"]);

  await openTab(page, "Settings");
  await capacities.fill("15,10,5");
  await run(page);
  await expect(clusters(page)).toContainText(["15 rows", "10 rows", "5 rows"]);
});

const nameField = (page: Page, cluster: number) => page.getByLabel(`Name of cluster ${cluster}`);

async function expectResult(page: Page, number: number, names: string[]): Promise<void> {
  await expect(result(page)).toContainText(`Cluster Analysis (${number})`);
  for (const [at, name] of names.entries()) await expect(nameField(page, at + 1)).toHaveValue(name);
}

test("the job follows the depots' cells, and outlasts an assignment and a reload", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => {
    host.addSheet(
      "Stops",
      STOPS.map((row, at) => [...row, at ? 2 + (at % 2) / 100 : "Parcels"]),
    );
    host.addSheet(
      "Depots",
      DEPOTS.map((row, at) => [...row, ["Capacity", 13, 25, 25][at]]),
    );
    return host.select("Stops!A1");
  });
  await setting(page, "Distance", "Distance on the globe");
  await button(page, "Pick depots from the sheet").click();
  await page.getByLabel("Cells with the depots").fill("Depots!A1:D4");
  await button(page, "Use these cells").click();
  await choose(page, "Balance this column", "Parcels");
  await choose(page, "Pinned to", "Territory");
  await run(page);
  await expect(clusters(page)).toContainText(["6 rows", "12 rows", "12 rows"]);
  await nameField(page, 1).fill("Ed");
  await unfold(page, /^Saved models/);
  await button(page, "Assign rows: Cluster Analysis (1)").click();
  await expect(result(page)).toContainText("Cluster Analysis (2)");
  await expect(clusters(page).first()).toContainText("Ed");

  await host.edit("Depots!D2", 25);
  await host.edit("Stops!D3", "Hays");
  await run(page);
  await expectResult(page, 3, ["Ed", "Pierre", "Minot"]);
  await expect(clusters(page)).toContainText(["11 rows", "9 rows", "10 rows"]);
  await expect(page.getByText("changed since this result")).toBeHidden();

  await host.edit("Stops!D4", "Ed");
  await host.select("Stops!A1");
  await page.reload();
  await openTab(page, "Settings");
  await expect(page.getByRole("checkbox", { name: "1. Hays (capacity 25)" })).toBeChecked();
  await expect(page.getByText("Read from Depots!A1:D4")).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Balance this column" })).toContainText(
    "Parcels",
  );
  await run(page);
  await expectResult(page, 4, ["Ed", "Pierre", "Minot"]);
  await expect(clusters(page)).toContainText(["12 rows", "9 rows", "9 rows"]);

  await host.edit("Depots!A1:D4", "");
  await run(page);
  await expect(page.getByRole("alert")).toContainText("no longer be read from Depots!A1:D4");
});

test("names outlast a Run that is pressed while they are written, and become pins", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => host.addSheet("Sheet1", STOPS));
  await setting(page, "Distance", "Distance on the globe");
  await run(page, 3);
  await expectResult(page, 1, []);
  const names = ["Ann", "Bob", "Ed"];
  let release = () => {};
  const busy = new Promise<void>((resolve) => (release = resolve));
  host.beforeBatch = () => busy;
  for (const [at, name] of names.entries()) await nameField(page, at + 1).fill(name);
  await run(page);
  release();
  await expectResult(page, 2, names);

  const [, ...rows] = tableOn(host, "Cluster Analysis (2)", "Assignments");
  await host.edit(`Sheet1!D${rows.findIndex((row) => row.includes("Ann")) + 2}`, "Ed");
  await run(page);
  await expectResult(page, 3, names);
  await button(page, "Pin these rows and run again").click();
  await expectResult(page, 4, names);
  await expect(clusters(page)).toContainText(["9 rows", "10 rows", "11 rows"]);
});

test("capacities that cannot be of stops offer a load", async ({ page, excel }) => {
  const host = await excel((host) => {
    host.addSheet(
      "Stops",
      STOPS.map((row, at) => [...row.slice(0, 3), at ? 1000 + (at % 2) : "Kilos"]),
    );
    host.addSheet(
      "Depots",
      DEPOTS.map((row, at) => [...row, ["Capacity", 6500, 12_500, 12_500][at]]),
    );
    return host.select("Stops!A1");
  });
  await setting(page, "Distance", "Distance on the globe");
  await button(page, "Pick depots from the sheet").click();
  await page.getByLabel("Cells with the depots").fill("Depots!A1:D4");
  await button(page, "Use these cells").click();
  await expect(page.getByRole("checkbox", { name: "2. Pierre" })).toBeChecked();
  await run(page);
  await expect(clusters(page)).toContainText(["10 rows", "10 rows", "10 rows"]);
  await page.getByRole("button", { name: /Use .Kilos. as the load/ }).click();
  await expect(clusters(page)).toContainText(["6 rows", "12 rows", "12 rows"]);
  expect(host.sheet("Cluster Drivers (2)").values().flat()).toContain("Territory 1: Hays");
});
