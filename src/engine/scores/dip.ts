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

/** From one value to a later one. */
interface Stretch {
  gaps: number;
  width: number;
}

/**
 * Whether some stretch is thinner, by so many standard errors, than one just before it and one just
 * after it (after Dümbgen and Walther, 2008). It must reach between `from` and `to`.
 */
export function hasDip(
  sorted: Float64Array,
  errors: number,
  from = -Infinity,
  to = Infinity,
): boolean {
  const range = sorted[sorted.length - 1] - sorted[0];
  if (!(range > 0)) return false;
  const marks = marksIn(sorted);
  const stretches = marks.map((a) =>
    marks.map((b) => ({
      gaps: Math.abs(b - a),
      width: Math.max(Math.abs(sorted[b] - sorted[a]) / range, NARROWEST),
    })),
  );

  for (let first = 1; first < marks.length && sorted[marks[first]] <= to; first++) {
    const before = stretches[first].slice(0, first);
    for (let last = first + 1; last < marks.length; last++) {
      if (sorted[marks[last]] < from) continue;
      const isHump = (hump: Stretch): boolean => isThinner(stretches[first][last], hump, errors);
      if (before.some(isHump) && stretches[last].slice(last + 1).some(isHump)) return true;
    }
  }
  return false;
}

/**
 * By how many standard errors there are fewer values halfway between two centres, at 0 and 1, than
 * at the emptier one. It adds up several such lines, of which none may have enough values by itself.
 */
export function pooledDip(lines: readonly Float64Array[]): number {
  const near = (line: Float64Array, place: number): number => {
    let count = 0;
    for (let at = 0; at < line.length; at++) if (Math.abs(line[at] - place) < NEAR) count++;
    return count;
  };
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

/** Than `DEPTH` of the hump, by the likelihood ratio of two Poisson rates. */
function isThinner(dip: Stretch, hump: Stretch, errors: number): boolean {
  const gaps = hump.gaps + dip.gaps;
  const expected = (gaps * DEPTH * dip.width) / (DEPTH * dip.width + hump.width);
  if (hump.gaps < FEWEST_GAPS || dip.gaps >= expected) return false;
  const logRatio =
    dip.gaps * Math.log(dip.gaps / expected) + hump.gaps * Math.log(hump.gaps / (gaps - expected));
  return 2 * logRatio > errors ** 2;
}
