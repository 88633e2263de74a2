// Whether values on a line thin out between two humps, which those of a single cloud never do.
import { sum } from "../../common/numbers";

/** A dip counts as far as it is below this share of both humps, so that no ripple does however many rows there are. */
const DEPTH = 0.8;
/** A hump has at least three values. */
const FEWEST_GAPS = 2;
/** Stretches begin and end at so many even steps through the ranks, and as many through the range. */
const MARKS = 12;
/** Of the range. Equal values would be infinitely dense. */
const NARROWEST = 1e-9;
/** Of the distance between two centres. */
const NEAR = 0.2;

/**
 * How sure the deepest dip is, in standard errors; 0 if there is none. A dip is a stretch that is
 * thinner than one just before it and one just after it (after Dümbgen and Walther, 2008). Only
 * those count that reach between `from` and `to`.
 */
export function deepestDip(sorted: Float64Array, from = -Infinity, to = Infinity): number {
  const range = sorted[sorted.length - 1] - sorted[0];
  if (!(range > 0)) return 0;
  const marks = marksIn(sorted);
  const width = (first: number, last: number): number =>
    Math.max((sorted[last] - sorted[first]) / range, NARROWEST);

  let deepest = 0;
  for (const first of marks) {
    for (const last of marks) {
      if (last <= first || sorted[last] < from || sorted[first] > to) continue;
      const [gaps, span] = [last - first, width(first, last)];
      let [before, after] = [0, 0];
      for (const mark of marks) {
        if (mark <= first - FEWEST_GAPS)
          before = Math.max(before, deviance(first - mark, width(mark, first), gaps, span));
        else if (mark >= last + FEWEST_GAPS && before > deepest)
          after = Math.max(after, deviance(mark - last, width(last, mark), gaps, span));
      }
      deepest = Math.max(deepest, Math.min(before, after));
    }
  }
  return Math.sqrt(deepest);
}

/**
 * By how many standard errors there are fewer values halfway between two centres, at 0 and 1, than
 * at the emptier one. It adds up several such lines, of which none may have enough values by itself.
 */
export function pooledDip(lines: readonly Float64Array[]): number {
  const near = (line: Float64Array, place: number): number =>
    line.filter((value) => Math.abs(value - place) < NEAR).length;
  const atCentres = sum(lines.map((line) => Math.min(near(line, 0), near(line, 1))));
  const halfway = sum(lines.map((line) => near(line, 0.5)));
  return (atCentres - halfway) / Math.sqrt(atCentres + halfway) || 0;
}

/** Places in `sorted`, rising. Both shores of an empty stretch are among them. */
function marksIn(sorted: Float64Array): number[] {
  const last = sorted.length - 1;
  const marks = new Set([0, last]);
  // A stray value at either end would take all the steps through the range.
  const [low, high] = [
    sorted[Math.min(FEWEST_GAPS, last)],
    sorted[Math.max(last - FEWEST_GAPS, 0)],
  ];
  for (let step = 1, at = 1; step < MARKS; step++) {
    while (at < last && sorted[at] < low + ((high - low) * step) / MARKS) at++;
    marks.add(at - 1).add(at);
    marks.add(Math.round((last * step) / MARKS));
  }
  return [...marks].sort((a, b) => a - b);
}

/** Twice the log likelihood ratio for a dip's being thinner than `DEPTH` of a hump, as Poisson rates. */
function deviance(humpGaps: number, humpWidth: number, dipGaps: number, dipWidth: number): number {
  const gaps = humpGaps + dipGaps;
  const expected = (gaps * DEPTH * dipWidth) / (DEPTH * dipWidth + humpWidth);
  if (dipGaps >= expected) return 0;
  return (
    2 * (dipGaps * Math.log(dipGaps / expected) + humpGaps * Math.log(humpGaps / (gaps - expected)))
  );
}
