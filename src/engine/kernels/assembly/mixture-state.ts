// What the mixture's kernels share. A cost is -2 times the logarithm of a likelihood. The rows are
// centred, have 0 for a gap, and end in a further 0 where that makes their length even.
import { allocate, commit, F64s, freeAll, I32s, nowhere } from "./arrays";
import { BLOCK, columns, inBlocks, reserveState, rows, setCentreCount } from "./state";

/** How many of the columns hold numbers. */
export let numbers: i32 = 0;
export let isCorrelated: bool = false;
export let isShared: bool = false;

/**
 * Each row's marks, end to end and rising. A mark below `numbers` is a gap in that column, and a
 * later one a level of a category. Every row has the last kind, whose total is so the component's.
 */
export let marks: I32s = nowhere<i32>();
export let markEnds: I32s = nowhere<i32>();
export let markKinds: i32 = 0;
/** The rows that lack a number, with those that lack the same ones side by side. */
export let gapRows: I32s = nowhere<i32>();
export let patternEnds: I32s = nowhere<i32>();
export let patterns: i32 = 0;

/** Kinds of mark by components. */
export let markCosts: F64s = nowhere<f64>();
/** What makes a covariance round: a packed triangle, or else a factor for each column. */
export let whiteners: F64s = nowhere<f64>();
export let whiteMeans: F64s = nowhere<f64>();
/** Only for gaps in correlated columns: the covariances' inverses, and those times the means. */
export let precisions: F64s = nowhere<f64>();
export let pulls: F64s = nowhere<f64>();

/** Rows by components. */
export let memberships: F64s = nowhere<f64>();

// Sums over the rows, by their weights and memberships.
export let markTotals: F64s = nowhere<f64>();
export let valueSums: F64s = nowhere<f64>();
export let squareSums: F64s = nowhere<f64>();
export let products: F64s = nowhere<f64>();
/** A square which, with its mirror image, is what the gaps add to the products. */
export let crossProducts: F64s = nowhere<f64>();

export let block: F64s = nowhere<f64>();
export let whiteBlock: F64s = nowhere<f64>();
export let lanes: F64s = nowhere<f64>();
export let waitingRows: I32s = nowhere<i32>();
export let gapCovariance: F64s = nowhere<f64>();
export let gapSlopes: F64s = nowhere<f64>();
export let gapValues: F64s = nowhere<f64>();

/** `mostSquares` is how many components may have correlated columns. */
export function reserveMixture(
  rowCount: i32,
  numberCount: i32,
  kindCount: i32,
  markCount: i32,
  patternCount: i32,
  mostComponents: i32,
  mostSquares: i32,
): bool {
  freeAll();
  reserveState(rowCount, (numberCount + 1) & ~1, 0);
  numbers = numberCount;
  markKinds = kindCount;
  patterns = patternCount;
  const lines = mostComponents * columns;
  const square = mostSquares > 0 ? columns * columns : 0;

  marks = allocate<i32>(markCount);
  markEnds = allocate<i32>(rows + 1);
  gapRows = allocate<i32>(rows);
  patternEnds = allocate<i32>(patterns + 1);
  markCosts = allocate<f64>(markKinds * mostComponents);
  whiteners = allocate<f64>(max(lines, mostSquares * square));
  whiteMeans = allocate<f64>(lines);
  precisions = allocate<f64>(mostSquares * square);
  pulls = allocate<f64>(lines);
  memberships = allocate<f64>(inBlocks(rows) * mostComponents);
  markTotals = allocate<f64>(markKinds * mostComponents);
  valueSums = allocate<f64>(lines);
  squareSums = allocate<f64>(lines);
  products = allocate<f64>(mostSquares * square);
  crossProducts = allocate<f64>(mostSquares * square);
  block = allocate<f64>(columns * BLOCK);
  whiteBlock = allocate<f64>(columns * BLOCK);
  lanes = allocate<f64>(BLOCK);
  waitingRows = allocate<i32>(BLOCK);
  gapCovariance = allocate<f64>(square);
  gapSlopes = allocate<f64>(columns);
  gapValues = allocate<f64>(columns);
  return commit();
}

export function shapeMixture(k: i32, correlated: bool, shared: bool): void {
  setCentreCount(k);
  isCorrelated = correlated;
  isShared = shared;
}

/** A component's part of an array that has a square for each covariance. */
export function squareOf(squares: F64s, label: i32): F64s {
  return squares.from(isShared ? 0 : label * columns * columns);
}

/** The standard one reads a table, for which the kernels' memory has no place. */
export function logarithm(value: f64): f64 {
  // Splits off the power of 2 that leaves between √½ and √2, where the series of artanh is short.
  const bits = reinterpret<i64>(value);
  const exponent = (bits - reinterpret<i64>(Math.SQRT1_2)) >> 52;
  const rest = reinterpret<f64>(bits - (exponent << 52));
  const ratio = (rest - 1) / (rest + 1);
  const square = ratio * ratio;
  let series = ((square / 19 + 1.0 / 17) * square + 1.0 / 15) * square + 1.0 / 13;
  series = ((series * square + 1.0 / 11) * square + 1.0 / 9) * square + 1.0 / 7;
  series = ((series * square + 1.0 / 5) * square + 1.0 / 3) * square + 1;
  return f64(i32(exponent)) * Math.LN2 + 2 * ratio * series;
}
