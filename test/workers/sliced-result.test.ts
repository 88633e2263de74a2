import { Packer, unpack } from "../../src/workers/sliced-result";

test("long lists travel in slices, wherever they are, and come together again", async () => {
  const make = () => ({
    short: [1, 2],
    nothing: null,
    inner: {
      rows: Array.from({ length: 60_000 }, (_, row) => (row < 5 ? null : [row + 0.123456, row])),
    },
  });
  const packer = new Packer();
  const parcel = JSON.parse(JSON.stringify(packer.pack(make())));
  expect(parcel).toEqual({
    result: { short: [1, 2], nothing: null, inner: { rows: [] } },
    paths: [["inner", "rows"]],
  });

  const lengths: number[] = [];
  const result = await unpack(parcel, async (list) => {
    const slice = packer.nextSlice(list);
    if (slice) lengths.push(slice.length);
    return slice;
  });
  expect(JSON.stringify(result)).toBe(JSON.stringify(make()));
  expect(lengths).toHaveLength(2);
});
