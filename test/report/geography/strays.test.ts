import { findClusters } from "../../fixtures/doors";
import { noise } from "../../fixtures/numbers";

// The balancing leaves hardly any, so twenty neighbours in the middle of the points pass for them.
jest.mock("../../../src/engine/refine/balance/strays", () => ({
  straysAmong: () => Array.from({ length: 20 }, (_, at) => 1_500 + at),
}));

test("a map's sample keeps every stray", async () => {
  const stops = noise(3_000, 2).map(([a, b], row) => [`Stop ${row}`, 50 + a, 10 + b]);
  const options = { k: 2, method: "balanced", metric: "haversine", restarts: 1 } as const;
  const { analysis, scatter } = await findClusters([["Stop", "Lat", "Lon"], ...stops], options);
  const strays = analysis.balance!.strays!.map((row) => `Stop ${row}`);
  expect(strays).toHaveLength(20);
  expect(scatter.dots.length).toBeLessThan(2_100);
  expect(scatter.dots.map(({ label }) => label)).toEqual(expect.arrayContaining(strays));
});
