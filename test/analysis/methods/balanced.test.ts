import fc from "fast-check";
import { readFileSync } from "node:fs";
import { parse } from "papaparse";
import { analyze, cluster } from "../../../src";
import answers from "../../fixtures/peers/methods.json";
import { noise, oneColumn, problems, REPEATABLE } from "../../fixtures/numbers";
import { digitsOf, totalsOf } from "../../fixtures/partitions";
import { squaredGap } from "../../fixtures/reference";
import { refusalOf } from "../../fixtures/refusal";

const SIX = oneColumn(0, 1, 2, 3, 4, 20);

test.each(answers.balancedRuns)(
  "$rows rows at k=$k within $limits end as with SciPy's exact assignments",
  async ({ rows: count, k, limits, labels, objective }) => {
    const rows = noise(count, 2, 5).map((row) => row.map((value) => value ** 3));
    const fit = await cluster(rows, { method: "balanced", centroids: rows.slice(0, k), ...limits });
    expect(fit.assignments.join("")).toBe(labels);
    expect(fit.objective).toBeCloseTo(objective, 9);
  },
);

/** Tries every assignment of the rows. */
function leastCost(costs: number[][], least: number, most: number): number {
  const sizes = costs[0].map(() => 0);
  const from = (row: number): number => {
    if (row === costs.length) return sizes.every((size) => size >= least) ? 0 : Infinity;
    const choices = costs[row].map((cost, label) => {
      const all = ++sizes[label] > most ? Infinity : cost + from(row + 1);
      sizes[label]--;
      return all;
    });
    return Math.min(...choices);
  };
  return from(0);
}

test("no assignment within the limits is cheaper, with equal rows and weights too", async () => {
  const leeway = fc.option(fc.nat(2), { nil: undefined, freq: 2 });
  const law = fc.asyncProperty(
    problems,
    leeway,
    leeway,
    fc.boolean(),
    async (problem, below, above, isWeighted) => {
      const rows = problem.rows.slice(0, 8);
      const k = Math.min(problem.k, 3, new Set(rows.map(String)).size);
      const [floor, ceiling] = [Math.floor(rows.length / k), Math.ceil(rows.length / k)];
      const minSize = below === undefined ? below : Math.max(floor - below, 0);
      const maxSize = above === undefined ? above : ceiling + above;
      const [least, most] =
        (below ?? above) === undefined ? [floor, ceiling] : [minSize || 1, maxSize ?? 8];
      const weights = rows.map((_, row) => (isWeighted ? 1 + (row % 3) : 1));
      const fit = await cluster(rows, {
        method: "balanced",
        k,
        minSize,
        maxSize,
        weights,
        restarts: 2,
      });
      expect(fit.sizes.filter((size) => size < least || size > most)).toEqual([]);
      const costs = rows.map((row, at) =>
        fit.centroids.map((centre) => weights[at] * squaredGap(row, centre)),
      );
      expect(fit.objective).toBeCloseTo(leastCost(costs, least, most), 5);
    },
  );
  await fc.assert(law, REPEATABLE);
});

test("a size limit is kept", async () => {
  const { assignments, objective, balance } = await cluster(SIX, { k: 2, maxSize: 3 });
  expect(digitsOf(assignments)).toBe("000111");
  expect(objective).toBeCloseTo(184, 9);
  expect(balance).toEqual({ totals: [3, 3], imbalance: 0 });
});

test("equal rows are parted where the sizes demand it", async () => {
  const fit = await cluster(oneColumn(0, 0, 0, 0, 0, 9), { method: "balanced", k: 2 });
  expect(fit.centroids).toEqual([[0], [3]]);
});

test.each([
  [{ maxSize: 2 }, "6 rows cannot fit 2 × 2 = 4 places. Raise maxSize to 3, or k to 3."],
  [{ minSize: 4 }, "6 rows cannot fill 2 × 4 = 8 places. Lower minSize to 3, or k to 1."],
  [{ load: [1, 1, 1, 1, 1, 7], maxLoad: 6 }, "one row alone has a load of 7."],
  [
    { load: [2, 2, 2, 2, 2, 3], maxLoad: 6 },
    "a total load of 13 cannot fit 2 × 6 = 12. Raise maxLoad above 6.5, or k to 3.",
  ],
  [{ load: [4, 4, 4, 0, 0, 0], maxLoad: 6 }, "the best has 8 in one cluster."],
  [{ load: [0, 0, 0, 0, 0, 0] }, "All of the loads are 0."],
])("limits that cannot be met are refused: %j", async (limits, arithmetic) => {
  expect(await refusalOf(() => cluster(SIX, { k: 2, ...limits }))).toContain(arithmetic);
});

describe("a load", () => {
  const places = noise(300, 2, 9);
  const demand = noise(300, 1, 77).map(([share]) => Math.ceil(60 * share ** 3));
  const all = demand.reduce((a, b) => a + b);

  test("is made equal to within 1%, and the balance is reported", async () => {
    const { assignments, balance } = await cluster(places, { k: 6, load: demand, effort: "quick" });
    const totals = totalsOf(assignments, demand);
    const imbalance = Math.max(...totals.map((own) => Math.abs((6 * own) / all - 1)));
    expect(balance).toEqual({ totals, imbalance: expect.closeTo(imbalance, 12) });
    expect(imbalance).toBeLessThanOrEqual(0.01);
  });

  test("keeps to the tightest limit, at little cost", async () => {
    const maxLoad = Math.ceil(all / 6);
    const fit = await cluster(places, { k: 6, load: demand, maxLoad, effort: "quick" });
    expect(Math.max(...totalsOf(fit.assignments, demand))).toBeLessThanOrEqual(maxLoad);
    expect(fit.objective).toBeLessThan(1.25 * (await cluster(places, { k: 6 })).objective);
  });

  test("under a limit that never binds gives Lloyd's clusters", async () => {
    const centroids = places.slice(0, 5);
    const fit = await cluster(places, { centroids, load: demand, maxLoad: all });
    expect(fit.assignments).toEqual((await cluster(places, { centroids })).assignments);
  });

  test("of lumps is packed where a packing exists", async () => {
    for (let seed = 1; seed <= 20; seed++) {
      // Each of four groups is 100 cut into three, so a limit of 105 can be met.
      const load = noise(5, 2, seed)
        .slice(1)
        .flatMap(([a, b]) => {
          const [first, second] = [10 + Math.floor(50 * a), 5 + Math.floor(30 * b)];
          return [first, second, 100 - first - second];
        });
      const fit = await cluster(noise(12, 2, 100 + seed), { k: 4, load, maxLoad: 105 });
      expect(Math.max(...totalsOf(fit.assignments, load))).toBeLessThanOrEqual(105);
    }
  });

  test("of tenths fits a limit that their sum overshoots only by rounding", async () => {
    const fit = await cluster(SIX, { k: 2, load: Array(6).fill(0.1), maxLoad: 0.3 });
    expect(fit.sizes).toEqual([3, 3]);
  });

  test("of 0 lets a row go to its nearest centre", async () => {
    const fit = await cluster(oneColumn(0, 1, 2, 3, 20, 21), { k: 2, load: [0, 0, 0, 2, 1, 1] });
    expect(digitsOf(fit.assignments)).toBe("000011");
  });

  test("that cannot be made equal is noted, and a blank one skips its row", async () => {
    const cells = [
      ["X", "Demand"],
      [0, 10],
      [1, null],
      [8, 1],
      [9, 1],
    ];
    const { columns, clusters, balance, notes } = await analyze(cells, { k: 2, load: "Demand" });
    expect([columns, clusters, balance!.totals]).toEqual([["X"], [2, null, 1, 1], [2, 10]]);
    expect(notes.find(({ code }) => code === "uneven-loads")!.message).toContain("from 2 to 10");
  });
});

describe("an automatic k", () => {
  const rows = noise(40, 2);

  test("is chosen among those that the limits allow", async () => {
    const { kChoice } = await cluster(rows, { minSize: 6, maxSize: 10, effort: "quick" });
    expect(kChoice!.scores.map(({ k }) => k)).toEqual([4, 5, 6]);
  });

  test("is refused with the nearest miss where they allow none", async () => {
    expect(await refusalOf(() => cluster(rows, { maxSize: 3 }))).toMatch(
      /^No k from 2 to 10 meets the limits.*10 × 3 = 30 places.*k to 14/,
    );
    expect(await refusalOf(() => cluster(rows, { minSize: 21 }))).toContain("2 × 21 = 42 places");
  });
});

test("the airports make 12 equal territories on the globe", async () => {
  const text = readFileSync("node_modules/vega-datasets/data/airports.csv", "utf8");
  const airports = parse<string[]>(text.trim()).data.slice(1);
  const places = airports.map((row) => row.slice(5).map(Number));
  const fit = await cluster(places, {
    method: "balanced",
    metric: "haversine",
    k: 12,
    restarts: 1,
  });
  expect(fit.sizes).toEqual([...Array(4).fill(282), ...Array(8).fill(281)]);
  const territoryOf = (code: string) =>
    fit.assignments[airports.findIndex(([own]) => own === code)];
  expect(digitsOf(["JFK", "LGA", "LAX", "BUR", "ANC", "MIA"].map(territoryOf))).toBe("001123");
});
