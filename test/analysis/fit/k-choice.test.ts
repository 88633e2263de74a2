import { analyze, cluster } from "../../../src";
import { namesIn } from "../../../src/analysis/options/option";
import { CRITERIA } from "../../../src/analysis/quality/criteria";
import { suggestK } from "../../fixtures/doors";
import { cloud, noise, oneColumn } from "../../fixtures/numbers";
import peer from "../../fixtures/peers/r-scores.json";
import { messagesOf } from "../../fixtures/sheet";
import { fourGroups } from "../../fixtures/tables";

const OF_K_MEANS = namesIn(CRITERIA).filter((name) => name !== "bic");

test.each(OF_K_MEANS)("by %s, Ruspini's points are his four groups", async (chooseBy) => {
  const { k, sizes, kChoice } = await analyze(peer.ruspini, { chooseBy });
  expect([k, sizes]).toEqual([4, [23, 20, 17, 15]]);
  expect(kChoice!.reason).toMatch(/^k = 4 .+\.$/);
  expect(kChoice!.scores.map((one) => one.k)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10]);
});

test("the gaps are those of R's clusGap, to within the chance of 20 draws", async () => {
  const { scores } = await suggestK(peer.ruspini, { chooseBy: "gap", kRange: "2-6" });
  scores.forEach(({ gap }, at) => expect(Math.abs(gap! - peer.gaps[at])).toBeLessThan(0.07));
});

test("each k is scored as a run with that k would be, at every door", async () => {
  const rows = noise(80, 3);
  const { kChoice, clusters } = await analyze(rows, { kRange: [3, 5] });
  for (const { smallestSize, ...scores } of kChoice!.scores) {
    const alone = await analyze(rows, { k: scores.k });
    expect(alone).toMatchObject(scores);
    expect(Math.min(...alone.sizes)).toBe(smallestSize);
  }
  const { assignments } = await cluster(rows, { kRange: "3,5" });
  expect(Array.from(assignments, (label) => label + 1)).toEqual(clusters);
  expect(await suggestK(rows, { kRange: "3,5" })).toMatchObject(kChoice!);
});

test("scores are reported as they come", async () => {
  const seen: number[] = [];
  await suggestK(peer.ruspini, {
    kRange: "2-4",
    onScores: ({ scores }) => seen.push(scores.length),
  });
  expect(seen).toEqual([0, 1, 2, 3]);
});

test("advice at the top of the range offers a wider one", async () => {
  const { notes } = await analyze(peer.ruspini, { kRange: "2-4" });
  expect(notes.find(({ code }) => code === "k-at-limit")?.fix).toMatchObject({ value: "2-8" });
  expect(messagesOf(await analyze(peer.ruspini, { kRange: "2-5" }), "k-at-limit")).toEqual([]);
});

test("a given k is compared only on request, and is kept", async () => {
  expect((await analyze(peer.ruspini, { k: 3 })).kChoice).toBeNull();
  expect(await analyze(peer.ruspini, { k: 3, compareK: true })).toMatchObject({
    k: 3,
    kChoice: { k: 4 },
  });
});

test("with starting rows, the k that was used is scored as the run itself", async () => {
  // From rows 1 and 2 the corners are cut the long way: 4 × 5², where the best cut has 4 × 0.5².
  const corners = [
    ["X", "Y"],
    [0, 0],
    [0, 1],
    [10, 0],
    [10, 1],
  ];
  const options = { scale: "none", kRange: "2-3", compareK: true } as const;
  const { objective, kChoice } = await analyze(corners, { ...options, startRows: [1, 2] });
  expect(objective).toBe(100);
  expect(kChoice!.scores.map((one) => one.objective)).toEqual([100, 0.5]);
  expect((await analyze(corners, { ...options, k: 2 })).kChoice!.scores[0].objective).toBe(1);
});

test("a tiny table is tried only as far as it goes", async () => {
  const { k, kChoice } = await analyze(oneColumn(1, 2, 50, 51));
  expect([k, kChoice!.scores.length, kChoice!.widerRange]).toEqual([2, 2, null]);
});

describe("no-structure", () => {
  const doubts = async (rows, options) => messagesOf(await analyze(rows, options), "no-structure");
  const stretched = cloud(400, 3).map(([a, b, c]) => [10 * a + b, 10 * a - b, c]);

  test.each([
    ["even noise in one column", noise(300, 1)],
    ["even noise in two", noise(300, 2)],
    ["even noise in ten", noise(150, 10)],
    ["a round cloud", cloud(400, 4)],
    ["a stretched cloud", stretched],
  ])("is said of %s, which is still split", async (_, rows) => {
    for (const k of [2, 5]) {
      const analysis = await analyze(rows, { k });
      expect([messagesOf(analysis, "no-structure").length, analysis.sizes.length]).toEqual([1, k]);
    }
  });

  test.each([2, 3, 4, 9])("is never said of separate groups, even at k=%i", async (k) => {
    const inNoisyColumns = cloud(200, 20).map(([first, ...rest], row) => [
      first + 8 * (row % 2),
      ...rest,
    ]);
    for (const rows of [peer.ruspini, fourGroups(40, 5), inNoisyColumns]) {
      expect(await doubts(rows, { k, effort: "quick" })).toEqual([]);
    }
  });
});
