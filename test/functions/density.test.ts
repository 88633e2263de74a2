import { rings } from "../fixtures/crowds";
import { oneColumn } from "../fixtures/numbers";
import { ref, useFormulas } from "./formulas";

const withData = useFormulas();

test("the formulas leave noise empty, count it apart from skipped rows, and keep its model", async () => {
  const { host, call } = await withData([["X", "Y"], ...rings(240), [30, 30], [1, null]]);
  const [data, options] = [ref("A1:B243"), "minClusterSize=20; minSamples=3"];
  const clusters = oneColumn<unknown>(
    "Cluster",
    ...rings(240).map((_, at) => (at % 3 ? 1 : 2)),
    "",
    "",
  );
  expect(await call("KMEANS", data, null, options)).toEqual(clusters);
  expect(Object.fromEntries(await call("KMEANS.SUMMARY", data, null, options))).toMatchObject({
    "Rows clustered": 240,
    "Rows skipped": 1,
    "Rows left as noise": 1,
  });
  host.addSheet("Model", await call("KMEANS.MODEL", data, null, options));
  expect(await call("KMEANS.PREDICT", data, ref("Model!A1:A5"))).toEqual(clusters);
  for (const names of [
    await call("KMEANS.NAMES", data, null, options),
    await call("KMEANS.PREDICT.NAMES", data, ref("Model!A1:A5")),
  ])
    expect(names.slice(-2)).toEqual([["Noise"], [""]]);
});
