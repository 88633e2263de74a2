import pastedModel from "../fixtures/released/model-cells-version-3.json";
import { oneColumn } from "../fixtures/numbers";
import { sheet } from "../fixtures/sheet";
import { SMALL } from "../fixtures/tables";
import { HostError } from "../host";
import { failure, ref, useFormulas } from "./formulas";

const withData = useFormulas();
const CLUSTERS = ["Cluster", 1, 1, 1, 2, 2];
const fail = (code = "GeneralException") => Promise.reject(new HostError(code));

test("a look-up is tried again for as long as a cell is being edited", async () => {
  const { host, kMeans } = await withData(oneColumn(0, null, 1, 9));
  let refusals = 2;
  host.beforeBatch = (_, loads) =>
    loads.includes("values") && refusals-- > 0 && fail("InvalidOperationInCellEditMode");
  expect(await kMeans(ref("A1:A4"), 2)).toEqual([1, "", 1, 2]);
  expect(refusals).toBe(-1);
});

test("one formula that is cancelled leaves the look-up to the others", async () => {
  const { host, kMeans } = await withData(SMALL);
  const edited = host.callFunction("KMEANS", [ref("A1:C6"), 2]);
  host.beforeBatch = () => edited.cancel();
  expect(await kMeans(ref("A1:C6"), 2)).toEqual(CLUSTERS);
  expect(await edited.result).toEqual(failure("abort"));
});

test("a failed look-up is done without where it could not change the answer", async () => {
  const { host, call, kMeans } = await withData(SMALL, { platform: "web" });
  host.addSheet("Zeros", oneColumn(0, null, 1, 9));
  host.beforeBatch = () => fail();
  expect(await kMeans(ref("A1:C6"), 2)).toEqual(CLUSTERS);
  expect(await kMeans(ref("Zeros!A1:A4"), 2)).toEqual([1, "", 1, 2]);
  expect((await call("KMEANS.PREDICT", ref("A1:C6"), pastedModel)).flat()).toEqual(CLUSTERS);
});

test("a failed look-up is an error where it could", async () => {
  const { host, call, kMeans } = await withData(
    sheet("Day | X | Text", "45000 | 1 | '1,200", "46000 | 2 | '1,300", "45001 | 9 | '9,000"),
  );
  host.addSheet("Times", oneColumn(8.5 / 24, 9.25 / 24, 17 / 24));
  host.addSheet("Table", sheet("Y | X", "110 | 11"), { table: true });
  host.beforeBatch = () => fail();
  expect(await kMeans(ref("A1:B4"), 2)).toEqual(failure("are dates"));
  expect(await kMeans(ref("Times!A1:A3"), 2)).toEqual(failure("are dates"));
  expect(await kMeans(ref("A1:B4"), 2, "columns=X")).toEqual(["Cluster", 1, 1, 2]);
  expect(await kMeans(ref("B1:C4"), 2)).toEqual(failure("stored as text"));
  expect(await call("KMEANS.PREDICT", ref("Table!A2:B2"), pastedModel)).toEqual(
    failure("give the rows with their header"),
  );
});

test.each(["desktop", "web"] as const)(
  "on %s an empty k is none, and 0 is wrong",
  async (platform) => {
    const { host, call, kMeans } = await withData(SMALL, { platform });
    host.addSheet("Set", sheet("Option | Value", "Scaling | Standardise", "Seed | 0"));
    const [data, empty] = [ref("A1:C6"), ref("Set!D1")];
    expect(await kMeans(data, empty, ref("Set!A1:B4"))).toEqual(CLUSTERS);
    expect(await call("KMEANS.ELBOW", data, empty)).toEqual(await call("KMEANS.ELBOW", data));
    expect(await kMeans(data, ref("Set!B3"))).toEqual(failure("k is 0"));
  },
);
