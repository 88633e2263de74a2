import fc from "fast-check";
import { analyze } from "../../src";
import { noise, REPEATABLE } from "../fixtures/numbers";
import { DIRT, WHOLESALE, type Draft } from "./dirt";

const tables = fc.record({
  rows: fc.integer({ min: 8, max: 30 }),
  measures: fc.integer({ min: 1, max: 4 }),
  seed: fc.integer({ min: 1, max: 2 ** 30 }),
});

/** Amounts in cents, from -500 to 4,500. */
function cleanDraft({ rows, measures, seed }): Draft {
  const draws = noise(200, 1, seed + 1)
    .flat()
    .reverse();
  const header = ["Shop", ...["Sales", "Costs", "Stock", "Rent"].slice(0, measures)];
  const data = noise(rows + 1, measures, seed)
    .slice(1)
    .map((row, at) => [
      `Shop ${at + 1}`,
      ...row.map((value) => Math.round(500_000 * value - 50_000) / 100),
    ]);
  return {
    lines: [
      { kind: "header", cells: header },
      ...data.map((cells) => ({ kind: "data" as const, cells })),
    ],
    measures,
    options: { k: 3, restarts: 2 },
    pick: (count) => Math.floor(draws.shift()! * count),
  };
}

async function answerOf({ lines, options }: Draft) {
  const { rowLabels, clusters, centroids, objective } = await analyze(
    lines.map(({ cells }) => cells),
    options,
  );
  const clustered = rowLabels.flatMap((label, row) =>
    clusters[row] ? [[label, clusters[row]]] : [],
  );
  return { clustered, centroids, objective };
}

/** Every kind of dirt meets the same tables. */
const cleanAnswers = new Map();

async function expectSameAnswer(table, dirt: ((draft: Draft) => void)[]) {
  const [draft, key] = [cleanDraft(table), JSON.stringify(table)];
  if (!cleanAnswers.has(key)) cleanAnswers.set(key, await answerOf(draft));
  for (const apply of dirt) apply(draft);
  expect(await answerOf(draft)).toEqual(cleanAnswers.get(key));
}

test.each(Object.entries({ ...DIRT, ...WHOLESALE }))(
  "%s leaves the answer as it was",
  async (_, dirt) => {
    const law = fc.asyncProperty(tables, (table) => expectSameAnswer(table, [dirt]));
    await fc.assert(law, { ...REPEATABLE, numRuns: 40 });
  },
);

test("so does any mixture of them", async () => {
  const law = fc.asyncProperty(tables, fc.subarray(Object.keys(DIRT)), (table, names) =>
    expectSameAnswer(
      table,
      names.map((name) => DIRT[name]),
    ),
  );
  await fc.assert(law, { ...REPEATABLE, numRuns: 600 });
});
