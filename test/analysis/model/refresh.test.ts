import { analyze } from "../../../src/analysis/analyze";
import { predict } from "../../../src/analysis/predict";
import first from "../../fixtures/released/model-version-1.json";
import { readModel } from "../../../src/analysis/model/model";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";

const table = (...rows: string[]) => sheet("Who | Spend", ...rows);
const JANUARY = table("a | 1", "b | 2", "c | 3", "d | 4", "e | 50", "f | 52", "g | 54", "h | 100");
const NAMES = ["Light", "Medium", "Heavy"];
const january = () => analyze(JANUARY, { k: 3, clusterNames: NAMES });
const codes = ({ notes }: { notes: { code: string }[] }) => notes.map(({ code }) => code);

test("numbers and names stay with the groups, though their sizes have changed order", async () => {
  const february = table("A  | 1", "c | 51", "e | 50", "f | 99", "h | 100", "x | 101", "y | 98");
  const { clusters, names, refresh, model } = await analyze(february, {
    previous: await january(),
  });
  expect(clusters).toEqual([1, 2, 2, 3, 3, 3, 3]);
  expect([names, model.names]).toEqual([NAMES, NAMES]);
  expect(refresh).toEqual({
    previousNames: NAMES,
    matches: [1, 2, 3],
    moves: {
      previousClusters: [1, 1, 2, 2, 3, null, null],
      counts: [
        [1, 1, 0],
        [0, 1, 1],
        [0, 0, 1],
      ],
      newcomers: [0, 0, 2],
      moved: [
        { label: "c", from: 1, to: 2 },
        { label: "f", from: 2, to: 3 },
      ],
      gone: [
        { label: "b", from: 1 },
        { label: "d", from: 1 },
        { label: "g", from: 2 },
      ],
    },
  });
  expect((await predict(model, february)).clusters).toEqual(clusters);
});

test("the matching is optimal where taking the largest overlap first is not", async () => {
  // The large new cluster has 3 of the old first and 2 of the second; the small one 2 of the first.
  const before = table("a | 0", "b | 0", "c | 0", "d | 1", "e | 1", "f | 9", "g | 9");
  const after = table("a | 9", "b | 9", "c | 9", "d | 0", "e | 0", "f | 8", "g | 8");
  const { clusters } = await analyze(after, { previous: await analyze(before, { k: 2 }) });
  expect(clusters).toEqual([2, 2, 2, 1, 1, 2, 2]);
});

test("labels keep the groups together when every value has grown tenfold", async () => {
  const grown = JANUARY.map((row, at) => (at === 0 ? row : [row[0], Number(row[1]) * 10 + 200]));
  const { clusters, refresh } = await analyze(grown, { previous: await january() });
  expect(clusters).toEqual([1, 1, 1, 1, 2, 2, 2, 3]);
  expect(refresh?.moves?.moved).toEqual([]);
});

test("a model alone keeps the numbers, and knows of no moves", async () => {
  const { model } = await january();
  const others = table("p | 99", "q | 100", "r | 101", "s | 50", "t | 51", "u | 2");
  const { clusters, refresh } = await analyze(others, { previous: { model } });
  expect(clusters).toEqual([3, 3, 3, 2, 2, 1]);
  expect(refresh?.moves).toBeNull();
});

test("a further cluster gets the next number, and a name of its own", async () => {
  const more = [...JANUARY, ...[1, 2, 3, 4, 5].map((n) => [`n${n}`, 500 + n])];
  const previous = await january();
  const result = await analyze([...more, ["i", 101], ["j", 99]], { previous, k: 4 });
  // The model would put the five newcomers with the heavy spenders, whom they outnumber, but far off.
  expect(result.refresh?.matches.filter((match) => match === null)).toHaveLength(1);
  expect(result.clusters.slice(0, 8)).toEqual([1, 1, 1, 1, 2, 2, 2, 3]);
  expect(result.names.slice(0, 3)).toEqual(NAMES);
});

test("with fewer clusters, a name outlives its number", async () => {
  const fewer = table("a | 1", "b | 2", "h | 100");
  const result = await analyze(fewer, { previous: await january(), k: 2 });
  expect(result.names).toEqual(["Light", "Heavy"]);
  expect(result.notes.find(({ code }) => code === "refreshed")?.message).toMatch(
    /"Medium".*3 is now 2/,
  );
});

test("the earlier options hold, by heading, but not those about its rows", async () => {
  const before = sheet(
    "Who | Age | Spend | Visits",
    "a | 20 | 1 | 5",
    "b | 30 | 9 | 7",
    "c | 45 | 99 | 6",
    "z | 1 | 1 | 1",
  );
  const options = {
    k: 2,
    columns: ["#2", "#3"],
    log: ["#3"],
    scale: "zscore" as const,
    skipRows: [5],
  };
  const previous = await analyze(before, options);
  expect(previous.model.options).toEqual({
    ...options,
    columns: ["Age", "Spend"],
    log: ["Spend"],
    skipRows: ["5"],
  });

  const after = sheet(
    "Visits | Spend | Who | Age",
    "5 | 1 | a | 20",
    "7 | 9 | b | 30",
    "6 | 99 | c | 45",
    "1 | 80 | d | 50",
  );
  const { model, clusters } = await analyze(after, { previous });
  expect(model.columns).toMatchObject([{ name: "Age" }, { name: "Spend", log: true }]);
  expect([model.scale, clusters]).toEqual(["zscore", [1, 1, 2, 2]]);
});

test("under another method, the columns keep their weights", async () => {
  // X parts a and b from c and d. Y, if it counted, would pair them the other way.
  const cells = sheet("Who | X | Y", "a | 0 | 0", "b | 1 | 100", "c | 10 | 0", "d | 11 | 100");
  const previous = await analyze(cells, { k: 2, columnWeights: "Y:0" });
  const { clusters } = await analyze(cells, { previous, method: "hierarchical" });
  expect(clusters).toEqual([1, 1, 2, 2]);
});

test("rows that share a label are not followed", async () => {
  const twice = [...JANUARY, ["A", 100]];
  const result = await analyze(twice, { previous: await january() });
  expect(codes(result)).toContain("repeated-labels");
  expect(result.refresh?.moves).toMatchObject({ moved: [], gone: [], newcomers: [0, 0, 0] });
});

test("a model of version 1 can be refreshed", async () => {
  const cells = sheet("Customer | Age | Spend", "a | 70 | 9000", "b | 71 | 9100", "c | 40 | 5000");
  const { clusters, settings } = await analyze(cells, { previous: { model: readModel(first) } });
  expect([clusters, settings.scale]).toEqual([[2, 2, 1], "zscore"]);
});

test("earlier rows that do not fit their model are refused", async () => {
  const previous = { ...(await january()), clusters: [1, 1, 1, 1, 2, 2, 2, 4] };
  expect(await refusalOf(() => analyze(JANUARY, { previous }))).toContain("clusters 1 to 3");
});

describe("new rows", () => {
  test("are flagged where they are far from every cluster", async () => {
    // The distances have quartiles of 0.375 and 1.625, so the fence of all rows is at 5.375.
    const { model } = await january();
    const prediction = await predict(
      model,
      table("near | 7", "between | 25", "blank |", "beyond | 106"),
    );
    expect(prediction.isFar).toEqual([false, true, null, true]);
    expect(prediction.names).toEqual(NAMES);
    expect(prediction.notes[0]).toMatchObject({
      code: "far-rows",
      message: expect.stringMatching(/^Rows 3 and 5 lie/),
    });
  });

  test.each([
    ["balanced", true],
    ["hierarchical", true],
    ["bisecting", false],
    ["som", false],
  ] as const)("are told the rule after %s: %s", async (method, isTold) => {
    const { model } = await analyze(JANUARY, { k: 2, method });
    expect(codes(await predict(model, JANUARY)).includes("nearest-centre")).toBe(isTold);
  });
});

test("rows without a label are not followed by their place", async () => {
  const unlabelled = (value: number) => table("a | 1", "b | 2", `| ${value}`, "c | 50", "d | 52");
  const previous = await analyze(unlabelled(3), { k: 2 });
  const { refresh } = await analyze(unlabelled(51), { previous });
  expect(refresh?.moves).toMatchObject({ moved: [], newcomers: [0, 1] });
});

test("the note says why nobody could be followed", async () => {
  const noteOn = async (cells, previous) =>
    (await analyze(cells, { previous })).notes.find(({ code }) => code === "refreshed")?.message;
  const { model } = await january();
  expect(await noteOn(JANUARY, { model })).toContain("its sheet, with its tables");
  const strangers = table("x | 1", "y | 50", "z | 100");
  expect(await noteOn(strangers, await january())).toContain("No label is in both results");
  const kinds = table("x | 1", "x | 2", "y | 50", "y | 51");
  const earlier = await analyze(kinds, { k: 2, label: "#1" });
  expect(await noteOn(kinds, earlier)).toMatch(/fit\. No row could be followed by its label\.$/);
});

test("a range of k that is given for a refresh does not pass unused in silence", async () => {
  const previous = await analyze(JANUARY, { kRange: "3-4" });
  const kept = await analyze(JANUARY, { previous, kRange: "2" });
  expect(kept.k).toBe(3);
  expect(kept.notes.find(({ code }) => code === "option-unused")?.message).toContain("k to auto");
  const anew = await analyze(JANUARY, { previous, kRange: "2", k: "auto" });
  expect(anew.k).toBe(2);
  expect([anew, await analyze(JANUARY, { previous })].flatMap(codes)).not.toContain(
    "option-unused",
  );
});
