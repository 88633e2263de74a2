import fc from "fast-check";
import { toRows } from "../../../src/common/matrix";
import { takeKernels } from "../../../src/engine/kernels/kernels";
import { means } from "../../../src/engine/data/means";
import { seededRandom } from "../../../src/engine/data/random";
import { matrixOf, noise, oneColumn, REPEATABLE } from "../../fixtures/numbers";
import { naiveNearest, squaredGap, sumOf } from "../../fixtures/reference";
import { refusalOf } from "../../fixtures/refusal";
import { spaceOf, withoutWebAssembly } from "../../fixtures/space";

function assign(rows: number[][], centres: number[][], space = spaceOf(rows)) {
  space.place(matrixOf(centres));
  space.assign();
  space.measure();
  return { labels: space.labels.slice(), costs: space.costs.slice() };
}

test("the SIMD build is used where it can be, and the JavaScript build elsewhere", async () => {
  expect(await withoutWebAssembly(() => takeKernels(1, 1, 1).memory)).not.toBeInstanceOf(
    WebAssembly.Memory,
  );
  expect(takeKernels(1, 1, 1).memory).toBeInstanceOf(WebAssembly.Memory);
});

test("more than fits in memory is refused", async () => {
  expect(await refusalOf(() => takeKernels(1e8, 100, 1))).toContain("not enough memory");
});

// Each build must equal the reference to the bit, and therefore the other build.
describe.each([
  ["SIMD", (work) => work()],
  ["JavaScript", withoutWebAssembly],
])("the %s build", (_, within) => {
  const check = (name: string, work: () => void) => test(name, () => within(work));

  check("assigns as the reference does, in every shape of block", () => {
    for (const size of [1, 2, 3, 7, 8, 9, 17, 300]) {
      for (const columns of [1, 2, 3, 4, 5, 8, 33]) {
        for (const k of [1, 2, 3, 9, 20]) {
          const [rows, centres] = [noise(size, columns, 11), noise(k, columns, 12_345)];
          expect(assign(rows, centres)).toEqual(naiveNearest(rows, centres));
        }
      }
    }
  });

  check("does so on numbers of any size", () => {
    const value = fc.double({ min: -1e140, max: 1e140, noNaN: true });
    const table = fc.array(fc.tuple(value, value, value), { minLength: 1, maxLength: 20 });
    const law = fc.property(table, table, (rows, centres) => {
      expect(assign(rows, centres)).toEqual(naiveNearest(rows, centres));
    });
    fc.assert(law, REPEATABLE);
  });

  check("does so on rows that lie within the grid's rounding of a border", () => {
    const random = seededRandom(3);
    for (const columns of [1, 2, 7, 40]) {
      const centres = noise(6, columns, 77).slice(1);
      const rows = Array.from({ length: 1500 }, (_, row) => {
        const [a, b] = [centres[row % 5], centres[(row + 1 + (row % 3)) % 5]];
        const off = row % 2 ? 1 : 10 ** (-3 - 3 * random());
        return a.map((value, j) => (value + b[j]) / 2 + off * (random() - 0.5));
      });
      expect(assign(rows, centres)).toEqual(naiveNearest(rows, centres));
    }
  });

  check("does so where rows or centres lie outside the grid", () => {
    const rows = noise(900, 3).map((row, at) =>
      at % 97 ? row : row.map((value) => value * at - 9),
    );
    const centres = [
      [0.5, 0.5, 0.5],
      [4, 0, 0],
      [40, 1, 0],
      [-3, -3, -3],
      [300, 300, 300],
      [1e9, 0, 0],
    ];
    for (const some of [centres, centres.slice(1)])
      expect(assign(rows, some)).toEqual(naiveNearest(rows, some));
  });

  check("adds the terms of the columns that a row has, and finds their middles", () => {
    const columnWeights = [2, 1, 0.3, 0, 1];
    const rows = noise(1100, 5).map((row, at) => row.map((x, j) => ((at + j) % 7 ? x : NaN)));
    const centres = noise(3, 5, 99);
    const middle = (values: number[]) =>
      (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
    for (const [metric, term] of [
      [{ kind: "euclidean", usesMedians: true }, (gap: number) => gap * gap],
      [
        { kind: "cityblock", columnWeights },
        (gap: number, j: number) => columnWeights[j] * Math.abs(gap),
      ],
    ] as const) {
      const all = rows.map((row) =>
        centres.map((centre) => sumOf(row.map((x, j) => term(x - centre[j], j) || 0))),
      );
      const labels = all.map((own) => own.indexOf(Math.min(...own)));
      const space = spaceOf(rows, { metric });
      expect(assign(rows, centres, space)).toEqual({
        labels: Int32Array.from(labels),
        costs: Float64Array.from(all, (own) => Math.min(...own)),
      });
      space.recentre();
      const present = (label: number, j: number) =>
        rows
          .filter((_, at) => labels[at] === label)
          .map((row) => row[j])
          .filter(Number.isFinite);
      expect(toRows(space.centres)).toEqual(
        centres.map((centre, label) =>
          centre.map((_, j) => middle(present(label, j).sort((a, b) => a - b))),
        ),
      );
    }
  });

  check("takes the means of rows with gaps as their definition does, to the bit", () => {
    const rows = noise(200, 3).map((row, at) => row.map((x, j) => ((at + j) % 7 ? 1e9 + x : NaN)));
    const space = spaceOf(rows, { weights: rows.map((_, at) => 0.1 * 9 ** (at % 5)) });
    assign(rows, [rows[1], rows[2], rows[3]], space);
    space.recentre();
    expect(space.centres).toEqual(means(space, space.labels, 3));
  });

  check("gives a tie to the lower label", () => {
    const { labels } = assign(oneColumn(1, 1, 1, 8), oneColumn(9, 2, 0, 2));
    expect([...labels]).toEqual([1, 1, 1, 0]);
  });

  check("tells 1,700,000,000,000 from the number after it", () => {
    const rows = oneColumn(1.7e12, 1.7e12 + 1, 1.7e12 + 3);
    const { labels, costs } = assign(rows, rows.slice(0, 2));
    expect([[...labels], [...costs]]).toEqual([
      [0, 1, 1],
      [0, 0, 4],
    ]);
  });

  check("carries nothing over from an earlier use of its memory", () => {
    const used = spaceOf(noise(300, 5, 7).map((row) => row.map((value) => value * 1e100)));
    assign([], noise(9, 5, 8), used);
    used.release();
    const [rows, centres] = [noise(21, 2), noise(2, 2, 999)];
    const space = spaceOf(rows);
    expect(assign(rows, centres, space)).toEqual(naiveNearest(rows, centres));
    expect(space.measure()).toBeCloseTo(sumOf([...space.costs]), 12);
  });

  check("takes the mean that is nearest to the true one", () => {
    const space = spaceOf(
      [
        [0.1, 1e30, 1.7e12],
        [0.1, 1, 1.7e12 + 1],
        [0.1, -1e30, 1.7e12 + 2],
      ],
      { weights: [3, 6, 3] },
    );
    assign([], [[0, 0, 0]], space);
    space.recentre();
    expect(toRows(space.centres)).toEqual([[0.1, 0.5, 1.7e12 + 1]]);
  });

  check("tries centres as their definition says", () => {
    const [rows, [first, ...candidates]] = [noise(21, 3), noise(4, 3, 5)];
    const weights = rows.map((_, row) => 1 + (row % 3));
    const space = spaceOf(rows, { weights });
    const totalWith = (...centres: number[][]) =>
      expect.closeTo(
        sumOf(
          rows.map(
            (row, at) =>
              weights[at] * Math.min(...centres.map((centre) => squaredGap(row, centre))),
          ),
        ),
        12,
      );
    space.costs.fill(Infinity);
    expect(space.capCosts(Float64Array.from(first))).toEqual(totalWith(first));
    expect(space.tryCentres(matrixOf(candidates))).toEqual(
      candidates.map((one) => totalWith(first, one)),
    );
  });

  // 4 is nearer to 2 than to 7, but leaving {0, 4} saves 8, and joining {7} costs 4.5.
  check("moves a row whose own centre is nearest, where that pays", () => {
    const space = spaceOf(oneColumn(0, 4, 7));
    assign([], oneColumn(2, 7), space);
    expect([space.transfer(), space.transfer()]).toEqual([3.5, 0]);
    expect(toRows(space.centres)).toEqual([[0], [5.5]]);
  });
});

test("shortcuts save most of the work, and an outlier or a stretched grid does not cost more than none", () => {
  const workOf = (rows: number[][], takesShortcuts: boolean) => {
    const space = spaceOf(rows, { takesShortcuts });
    space.place(matrixOf(rows.slice(1, 21)));
    while (space.assign() > 0) space.recentre();
    return space.work;
  };
  const rows = noise(4000, 10);
  expect(workOf(rows, true)).toBeLessThan(workOf(rows, false) / 2);
  expect(workOf([Array(10).fill(1e4), ...rows], true)).toBeLessThan(workOf(rows, false) / 2);
  const farApart = rows.map((row, at) => row.map((value) => value + 1e7 * (at % 2)));
  expect(workOf(farApart, true)).toBeLessThan(workOf(farApart, false));
});
