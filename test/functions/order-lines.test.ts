import { ARE_REGULARS, ORDER_LINES } from "../fixtures/order-lines";
import { failure, ref, useFormulas } from "./formulas";

const withData = useFormulas();

const OPTIONS = "groupBy=Customer ID; dateColumn=Order date; amountColumn=Sales";

test("each line gets its customer's cluster, from a fit and from a model", async () => {
  const { host, call } = await withData(ORDER_LINES);
  const fitted = (await call("KMEANS", ref("A1:H13"), 2, OPTIONS)) as unknown[][];
  const regular = Number(fitted[1][0]);
  const expected = ARE_REGULARS.map((is) => [is === null ? "" : is ? regular : 3 - regular]);
  expect(fitted).toEqual([["Cluster"], ...expected]);

  host.addSheet("Model", await call("KMEANS.MODEL", ref("A1:H13"), 2, OPTIONS));
  expect(await call("KMEANS.PREDICT", ref("A1:H13"), ref("Model!A1:A5"))).toEqual(fitted);
  expect(await call("KMEANS.PREDICT", ref("A2:H2"), ref("Model!A1:A5"))).toEqual(
    failure("one line does not tell"),
  );
});
