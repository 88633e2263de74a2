// Copying a message blocks its receiver, so the long lists of a result follow it in slices.

/** A result whose long lists are empty, and where those belong. */
export interface SlicedResult<Result> {
  result: Result;
  paths: string[][];
}

type Holder = Record<string, unknown>;

/** About so many characters of JSON go in one message. */
const SLICE_SIZE = 500_000;
/** What an item costs besides its characters. */
const ITEM_SIZE = 4;

export class Slicer {
  private slices: unknown[][][] = [];

  /** The result is used up. */
  slice<Result extends object>(result: Result): SlicedResult<Result> {
    this.slices = [];
    return { result, paths: this.takeLongLists(result as Holder) };
  }

  /** Of the list at this place in `paths`; undefined once it is all gone. */
  nextSlice(list: number): unknown[] | undefined {
    return this.slices[list].shift();
  }

  private takeLongLists(holder: Holder): string[][] {
    return Object.entries(holder).flatMap(([key, value]) => {
      if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return [];
      if (!Array.isArray(value))
        return this.takeLongLists(value as Holder).map((path) => [key, ...path]);

      const typical: unknown = value.find((item) => item !== null) ?? null;
      const length = Math.ceil(SLICE_SIZE / (JSON.stringify(typical).length + ITEM_SIZE));
      if (value.length <= length) return [];
      const starts = Array.from(
        { length: Math.ceil(value.length / length) },
        (_, at) => at * length,
      );
      this.slices.push(starts.map((start) => (value as unknown[]).slice(start, start + length)));
      holder[key] = [];
      return [[key]];
    });
  }
}

/** `onJoined` is told the share of the lists that have arrived. */
export async function joinSlices<Result>(
  { result, paths }: SlicedResult<Result>,
  nextSlice: (list: number) => Promise<unknown[] | undefined>,
  onJoined: (share: number) => void,
): Promise<Result> {
  for (const [index, path] of paths.entries()) {
    const holder = path.slice(0, -1).reduce((outer, key) => outer[key] as Holder, result as Holder);
    const slices: unknown[][] = [];
    for (let slice = await nextSlice(index); slice; slice = await nextSlice(index))
      slices.push(slice);
    // Joined at once, since a list that grows leaves several times its size as garbage.
    holder[path[path.length - 1]] = ([] as unknown[]).concat(...slices);
    onJoined((index + 1) / paths.length);
  }
  return result;
}
