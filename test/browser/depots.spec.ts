import { noise } from "../fixtures/numbers";
import { audit } from "./audit";
import {
  button,
  choose,
  clusters,
  expect,
  openTab,
  paneWidth,
  run,
  screenshot,
  setting,
  tableOn,
  test,
  tick,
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
  await button(page, "Use these cells").click();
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
