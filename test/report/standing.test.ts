import { standingOf } from "../../src/report/text/verdict";
import { findClusters } from "../fixtures/doors";
import { noise } from "../fixtures/numbers";
import { fourGroups } from "../fixtures/tables";

const SPECK = [...noise(200, 2), [90, 90], [91, 90]];

test.each([
  ["four groups far apart", fourGroups(80, 2), 4, true],
  ["noise", noise(200, 6), 3, false],
  ["a speck beside a giant", SPECK, 2, false],
])("only real groups get a green tick: %s", async (_, cells, k, isGood) => {
  const { analysis } = await findClusters(cells, { k });
  expect(standingOf(analysis) === "good").toBe(isGood);
});
