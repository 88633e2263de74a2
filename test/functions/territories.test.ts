import { oneColumn } from "../fixtures/numbers";
import { ref, useFormulas } from "./formulas";

const withData = useFormulas();

test("a formula keeps to capacities, from its options or from the depots' range", async () => {
  const { host, call } = await withData([["lat", "lon"], ...[0, 1, 2, 3, 9].map((at) => [40, at])]);
  host.addSheet("Depots", [
    ["Depot", "lat", "lon", "Capacity"],
    ["West", 40, 0, 2],
    ["East", 40, 9, 3],
  ]);
  const [stops, depots] = [ref("A1:B6"), ref("Depots!A1:D3")];
  const options = "metric=haversine; fixedCentroids=all";
  expect(await call("KMEANS", stops, null, options, depots)).toEqual(
    oneColumn<unknown>("Cluster", 1, 1, 2, 2, 2),
  );
  expect(await call("KMEANS", stops, null, `${options}; capacities=1,4`, depots)).toEqual(
    oneColumn<unknown>("Cluster", 1, 2, 2, 2, 2),
  );
});
