// What is said about the clusters: profiles, names, typical rows and stability.
import { analyze } from "../../../src";
import { renamed } from "../../../src/analysis/analyze";
import { optionsInCells } from "../../../src/analysis/options/text";
import { settingsText } from "../../../src/report/text/method-text";
import { findClusters } from "../../fixtures/doors";
import { noise, oneColumn } from "../../fixtures/numbers";
import peer from "../../fixtures/peers/r-scores.json";
import { refusalOf } from "../../fixtures/refusal";
import { messagesOf, sheet } from "../../fixtures/sheet";
import { IRIS } from "../../fixtures/tables";

const CUSTOMERS = sheet(
  "Who | Spend | Recency | Age | Region",
  "a | 10 | 90 | 20 | North",
  "b | 20 | 80 | 30 | North",
  "c | 30 | 100 | 40 | South",
  "d | 190 | 10 | 50 | South",
  "e | 210 | 20 | | South",
);
const OPTIONS = { k: 2, columns: ["Spend", "Recency"] };

test("a worked case is described", async () => {
  const { profile, ...analysis } = await analyze(CUSTOMERS, OPTIONS);
  expect(analysis).toMatchObject({
    names: ["Low Spend, high Recency", "High Spend, low Recency"],
    shares: [0.6, 0.4],
    spreads: [expect.closeTo(Math.sqrt(400 / 3)), expect.closeTo(Math.sqrt(125))],
    typicalMembers: [
      { label: "a", rowNumber: 2 },
      { label: "d", rowNumber: 5 },
    ],
  });
  expect(profile.slice(0, 3)).toMatchObject([
    {
      name: "Spend",
      isUsed: true,
      overall: 92,
      means: [20, 200],
      departures: [-72, 108].map((gap) => expect.closeTo(gap / Math.sqrt(39_280 / 4))),
      separation: expect.closeTo(38_880 / 39_280),
      totalShares: [expect.closeTo(60 / 460), expect.closeTo(400 / 460)],
    },
    { name: "Recency", isUsed: true, overall: 60, means: [90, 15] },
    { name: "Age", isUsed: false, overall: 35, means: [30, 50] },
  ]);
  expect(profile.find(({ name }) => name === "Region: South")).toMatchObject({
    overall: 0.6,
    means: [expect.closeTo(1 / 3), 1],
  });
});

test("answers in words have no total, even to a question about sales", async () => {
  const cells = sheet(
    "Who | I wait for sales | Sales staff help | Sales",
    "a | Never | Often | 10",
    "b | Never | Always | 20",
    "c | Always | Never | 30",
    "d | Often | Never | 40",
  );
  const order = ["Never", "Often", "Always"];
  const { profile } = await analyze(cells, { k: 2, order, columns: ["I wait for sales"] });
  expect(Object.fromEntries(profile.map(({ name, kind }) => [name, kind]))).toEqual({
    "I wait for sales": "measure",
    "Sales staff help": "measure",
    Sales: "amount",
  });
});

test("a share of a text's value is of all rows, blank ones too", async () => {
  const cells = sheet(
    "Who | X | Comment | Member | Country",
    "a | 1 | Late | | UK",
    "b | 2 | | | UK",
    "c | 3 | | Yes | UK",
    "d | 4 | | | UK",
    "e | 90 | Fine | Yes | UK",
    "f | 91 | | Yes | UK",
  );
  const { profile } = await analyze(cells, { k: 2 });
  const unused = profile.filter(({ isUsed }) => !isUsed);
  expect(Object.fromEntries(unused.map(({ name, means }) => [name, means]))).toEqual({
    "Comment: Late": [0.25, 0],
    "Comment: Fine": [0, 0.5],
    "Member: Yes": [0.25, 1],
  });
});

test("all the rows but an outlier are named against it", async () => {
  const { names } = await analyze([["X", "Y"], ...noise(300, 2), [900, 500]], { k: 2 });
  expect(names).toEqual([
    expect.stringMatching(/^Lower [XY], lower [XY]$/),
    expect.stringMatching(/^High [XY], high [XY]$/),
  ]);
});

test("a category's value shows in a name, however long its heading", async () => {
  const heading = "Do you own or lease a car of your own";
  const cells = [
    [heading, "X"],
    ["Yes", 1],
    ["Yes", 2],
    ["Yes", 3],
    ["No", 1],
    ["No", 3],
  ];
  const options = { k: 2, categories: [heading], columnWeights: { X: 0.01 } };
  expect((await analyze(cells, options)).names).toEqual([
    "Own or lease car of own: yes",
    "Own or lease car of own: no",
  ]);
});

test("clusters that differ only in degree still get names of their own", async () => {
  const { names } = await analyze(sheet("X", "0", "0", "0", "0", "0", "0", "10", "10", "20"), {
    k: 3,
  });
  expect(names).toEqual(["Low X", "High X", "Very high X"]);
});

test("the same traits in another order do not pass for another name", async () => {
  const cells = sheet("X | Y", ...Array(12).fill("0 | 0"), "10 | 8", "10 | 8", "19 | 20");
  const { names } = await analyze(cells, { k: 3 });
  expect(names.slice(1)).toEqual(["High X, high Y", "Very high Y, high X"]);
});

test("the user's names replace the made ones, and must differ", async () => {
  const result = await findClusters(CUSTOMERS, OPTIONS);
  expect(renamed(result, ["", "Best"]).analysis.names).toEqual(["Low Spend, high Recency", "Best"]);
  expect(await refusalOf(() => renamed(result, ["Best", "best"]))).toContain("both named");
  expect(await refusalOf(() => renamed(result, ["a", "b", "c"]))).toContain("has 3 names");
});

test("a row midway between two clusters is flagged", async () => {
  const rows = oneColumn(...Array(40).fill(0), 4.9, ...Array(30).fill(10));
  const { alsoNear } = await analyze(rows, { k: 2 });
  expect(alsoNear.flatMap((other, row) => (other ? [[row, other]] : []))).toEqual([[40, 2]]);
});

test("the settings on the sheet repeat the run", async () => {
  const options = {
    scale: "robust",
    log: ["#2"],
    kRange: "3-4",
    clusterNames: ["A; b"],
    seed: 5,
  } as const;
  const result = await findClusters(IRIS, options);
  const again = await analyze(IRIS, Object.fromEntries(optionsInCells([[settingsText(result)]])));
  const { clusters, names, objective } = result.analysis;
  expect(again).toMatchObject({ clusters, names, objective });
});

describe("stability", () => {
  test("is that of fpc's clusterboot, to within the chance of the draws", async () => {
    const { sizes, stability } = await analyze(IRIS, {
      k: 5,
      stability: true,
      resamples: 200,
      restarts: 30,
    });
    expect(sizes).toEqual(peer.irisSizes);
    stability!.overlaps.forEach((overlap, label) =>
      expect(Math.abs(overlap - peer.irisOverlaps[label])).toBeLessThan(0.05),
    );
  });

  test("is whole for separate groups, and a warning for noise", async () => {
    const options = { k: 4, stability: true, resamples: 10 };
    expect((await analyze(peer.ruspini, options)).stability!.verdicts).toEqual(
      Array(4).fill("very stable"),
    );
    expect(messagesOf(await analyze(noise(60, 6), options), "unstable-clusters")).toHaveLength(1);
  });
});
