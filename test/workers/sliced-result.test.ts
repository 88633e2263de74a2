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
  const result = await joinSlices(sliced, async (list) => {
    const slice = slicer.nextSlice(list);
    if (slice) lengths.push(slice.length);
    return slice;
  });
  expect(JSON.stringify(result)).toBe(JSON.stringify(make()));
  expect(lengths).toHaveLength(2);
});
