// Whatever comes in, what comes out is a result with no NaN in it, or a refusal in words.
import fc from "fast-check";
import { analyze } from "../src/analysis/analyze";
import { parseModel } from "../src/analysis/model/model";
import { OPTION_NAMES } from "../src/analysis/options/options";
import { readOptions } from "../src/analysis/options/read";
import { optionsInCells } from "../src/analysis/options/text";
import { predict } from "../src/analysis/predict";
import { Refusal } from "../src/common/message";
import { SCALES } from "../src/table/scaling/scaling";
import { readAmount } from "../src/table/values/amount";
import { METHOD_NAMES, METRICS } from "./fixtures/method-cases";
import { sheet } from "./fixtures/sheet";

const runs = (numRuns: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: numRuns * Number(process.env.FUZZ_TIMES ?? 1),
});
const QUICK = { effort: "quick", kRange: "2-3" } as const;

async function expectResultOrRefusal(work: () => unknown) {
  try {
    JSON.stringify(await work(), (key, value) => {
      if (typeof value === "number" && !Number.isFinite(value))
        throw new Error(`${key} is ${value}`);
      return value;
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    expect(error.message).toMatch(/^\S.{20,}[.?]$/s);
    expect(error.message).not.toMatch(/undefined|\[object /);
  }
}

const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((all) => all.join(""));
const numberText = textOf(
  ..."0 1 9 00 123 , . - + ( ) % $ € e E308 ' / :".split(" "),
  " ",
  "\u00a0",
  "−",
);

const TABLE = sheet(
  "Name | Age | Spend | Region | Tags",
  "a    | 21  | 10    | North  | x, y",
  "b    | 25  | 12    | South  | x",
  "c    | 40  |       | North  | z:2",
  "d    | 62  | 80    | West   |",
  "e    | 67  | 85    | West   | y",
  "f    | 70  | 0     | South  | z",
);

test("text is read as a number or not at all", () => {
  const law = fc.property(numberText, (text) => {
    const amount = readAmount(text);
    // NaN stands for a reading that the text does not have, and it must have one.
    expect(amount === null || !Number.isNaN(amount.point) || !Number.isNaN(amount.comma)).toBe(
      true,
    );
    if (/^-?[1-9]\d*\.\d{1,2}$/.test(text)) expect(amount?.point).toBe(Number(text));
  });
  fc.assert(law, runs(5_000));
});

test("any option text", () => {
  const value = fc.oneof(
    fc.constantFrom(
      ...METHOD_NAMES,
      ...METRICS,
      ...SCALES,
      ..."true auto 0 1 2 3 0.5 Age Spend Region Tags #2 Age,Spend Age:2 2x2 1,4 partial mean keep drop elkan dual-tree hartigan-wong random quantile separated farthest variance-partition single centroid gap 0,0,90,90".split(
        " ",
      ),
    ),
    textOf("Age", "#", "1", "-", ",", ":", '"', "=", ";", " "),
  );
  const setting = fc.tuple(fc.constantFrom(...OPTION_NAMES), value).map((pair) => pair.join("="));
  const isReadable = (text: string) => {
    try {
      return Boolean(readOptions(optionsInCells([[text]])));
    } catch {
      return false;
    }
  };
  const text = fc.tuple(
    fc.array(setting.filter(isReadable), { maxLength: 5 }),
    fc.option(setting, { freq: 2 }),
  );
  const law = fc.asyncProperty(text, ([readable, any]) =>
    expectResultOrRefusal(() => {
      const options = readOptions(optionsInCells([[[...readable, any].join(";")]]));
      return analyze(TABLE, { ...QUICK, resamples: 2, ...options });
    }),
  );
  return fc.assert(law, runs(200));
});

test("a table of any shape", () => {
  const cell = fc.oneof(
    { weight: 5, arbitrary: fc.integer({ min: -5, max: 2030 }) },
    numberText,
    fc.constantFrom(
      null,
      "",
      true,
      "Total",
      "Name",
      "ID",
      "n/a",
      "#DIV/0!",
      "2024-01-31",
      "(kg)",
      "=A1",
    ),
  );
  const cells = fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 9 });
  const options = fc.record(
    {
      transpose: fc.boolean(),
      header: fc.boolean(),
      missing: fc.constantFrom("partial", "mean", "zero"),
      categories: fc.constant(["#1"]),
    },
    { requiredKeys: [] },
  );
  const law = fc.asyncProperty(cells, options, (rows, chosen) =>
    expectResultOrRefusal(() => analyze(rows, { ...QUICK, ...chosen })),
  );
  return fc.assert(law, runs(200));
});

test("values at the ends of what a number can be, under every method and metric", () => {
  const size = fc.constantFrom(1e308, 1e139, 1e100, 1, 1e-100, 1e-160, 1e-308, 5e-324);
  const rows = fc.tuple(size, size).chain((sizes) => {
    const value = fc
      .tuple(fc.constantFrom(...sizes), fc.integer({ min: -9, max: 9 }))
      .map(([one, tenths]) => one * (tenths / 10));
    return fc.array(fc.tuple(value, value), { minLength: 2, maxLength: 8 });
  });
  const options = fc.record({
    k: fc.integer({ min: 1, max: 3 }),
    method: fc.constantFrom(...METHOD_NAMES),
    metric: fc.oneof(fc.constant("euclidean"), fc.constantFrom(...METRICS)),
    scale: fc.oneof(fc.constant("none"), fc.constantFrom(...SCALES)),
  });
  const law = fc.asyncProperty(rows, options, (numbers, chosen) =>
    expectResultOrRefusal(async () => {
      const cells = [["X", "Y"], ...numbers];
      const steps = chosen.method === "som" ? { trainingSteps: 200 } : {};
      const sizes = chosen.method === "density" && { k: undefined, minClusterSize: 2 };
      const analysis = await analyze(cells, {
        effort: "quick",
        columns: ["X", "Y"],
        ...steps,
        ...chosen,
        ...sizes,
      });
      return [analysis, await predict(parseModel(JSON.stringify(analysis.model)), cells)];
    }),
  );
  return fc.assert(law, runs(200));
});

test("a model that is damaged anywhere", async () => {
  const options = {
    k: 3,
    method: "bisecting",
    metric: "cityblock",
    categories: ["Region"],
    tokens: ["Tags"],
    missing: "mean",
    log: ["Spend"],
    columnWeights: { Age: 2 },
  } as const;
  const { model } = await analyze(TABLE, options);
  const pathsIn = (value: unknown): string[][] =>
    typeof value === "object" && value !== null
      ? Object.entries(value).flatMap(([key, inner]) => [
          [key],
          ...pathsIn(inner).map((path) => [key, ...path]),
        ])
      : [];
  const junk = fc.constantFrom(
    undefined,
    null,
    -1,
    0,
    7,
    1e308,
    1e-308,
    "",
    "Age",
    "haversine",
    "pearson",
    "rows",
    true,
    [],
    {},
    [[]],
  );
  const damage = fc.array(fc.tuple(fc.constantFrom(...pathsIn(model)), junk), {
    minLength: 1,
    maxLength: 2,
  });
  const law = fc.asyncProperty(damage, (changes) => {
    const damaged = structuredClone(model);
    for (const [path, value] of changes) {
      const holder = path.slice(0, -1).reduce((inner, key) => inner?.[key], damaged);
      if (typeof holder === "object" && holder !== null)
        holder[path[path.length - 1]] = structuredClone(value);
    }
    const text = JSON.stringify(damaged);
    return expectResultOrRefusal(async () => [
      await predict(parseModel(text), TABLE),
      await analyze(TABLE, { previous: { model: parseModel(text) }, effort: "quick" }),
    ]);
  });
  await fc.assert(law, runs(300));
});
