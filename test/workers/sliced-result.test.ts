import { joinSlices, Slicer } from "../../src/workers/sliced-result";

test("long lists travel in slices, wherever they are, and come together again", async () => {
  const make = () => ({
    short: [1, 2],
    nothing: null,
    inner: {
      rows: Array.from({ length: 60_000 }, (_, row) => (row < 5 ? null : [row + 0.123456, row])),
    },
  });
  const slicer = new Slicer();
  const sliced = JSON.parse(JSON.stringify(slicer.slice(make())));
  expect(sliced).toEqual({
    result: { short: [1, 2], nothing: null, inner: { rows: [] } },
    paths: [["inner", "rows"]],
  });

  const lengths: number[] = [];
  const result = await joinSlices(
    sliced,
    async (list) => {
      const slice = slicer.nextSlice(list);
      if (slice) lengths.push(slice.length);
      return slice;
    },
    jest.fn(),
  );
  expect(JSON.stringify(result)).toBe(JSON.stringify(make()));
  expect(lengths).toHaveLength(2);
});

test("each long list that arrives is a step of progress", async () => {
  const long = () => Array<number>(200_000).fill(1);
  const slicer = new Slicer();
  const shares: number[] = [];
  await joinSlices(
    slicer.slice({ first: long(), short: [1], second: long() }),
    async (list) => slicer.nextSlice(list),
    (share) => shares.push(share),
  );
  expect(shares).toEqual([0.5, 1]);
});
