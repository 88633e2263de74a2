import { withOutlines } from "../../../src/jobs/outlines";
import { mapChart, mapKey } from "../../../src/report/charts/map";
import { findClusters } from "../../fixtures/doors";
import { sheet } from "../../fixtures/sheet";

jest.mock("world-atlas/countries-50m.json", () => {
  throw new Error("Loading the chunk failed.");
});

test("a map whose outlines cannot be fetched is drawn without, and a note says so", async () => {
  const cells = sheet("Lat | Lon", "53 | -6", "51 | 0", "52 | 21");
  const result = await withOutlines(await findClusters(cells, { k: 1, metric: "haversine" }));
  expect(result.analysis.notes.map(({ code }) => code)).toContain("no-outlines");
  expect(mapChart(result).title).toBe("Map of 3 places");
  expect(mapKey(result)).not.toContain("Natural Earth");
});
