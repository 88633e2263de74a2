// AssemblyScript, compiled to WebAssembly by scripts/build-kernels.mjs.
//
// The SIMD lanes hold different rows, never different columns. Each distance is therefore summed
// column by column, as in ../scalar.ts, and the two kernels agree to the last bit.

/** Four vectors of two rows: enough independent sums to keep the processor busy. */
export const BLOCK_ROWS: usize = 8;

const F64: usize = 8;
const I32: usize = 4;
const BLOCK_COLUMN: usize = BLOCK_ROWS * F64;

/**
 * Writes each row's nearest centre to `labels` and its squared distance to `costs`. `rows` is a
 * multiple of BLOCK_ROWS, and `block` is scratch space for that many rows.
 */
export function nearest(
  data: usize,
  rows: usize,
  columns: usize,
  centres: usize,
  k: usize,
  block: usize,
  labels: usize,
  costs: usize,
): void {
  const rowBytes = columns * F64;
  for (let row: usize = 0; row < rows; row += BLOCK_ROWS) {
    const blockLabels = labels + row * I32;
    const blockCosts = costs + row * F64;
    transpose(data + row * rowBytes, rowBytes, block);
    forgetNearest(blockLabels, blockCosts);

    for (let label: usize = 0; label < k; label++) {
      const centre = centres + label * rowBytes;
      let sum01 = f64x2.splat(0);
      let sum23 = sum01;
      let sum45 = sum01;
      let sum67 = sum01;
      for (let j: usize = 0; j < columns; j++) {
        const coordinate = v128.load64_splat(centre + j * F64);
        const column = block + j * BLOCK_COLUMN;
        sum01 = addSquaredGap(sum01, v128.load(column, 0), coordinate);
        sum23 = addSquaredGap(sum23, v128.load(column, 16), coordinate);
        sum45 = addSquaredGap(sum45, v128.load(column, 32), coordinate);
        sum67 = addSquaredGap(sum67, v128.load(column, 48), coordinate);
      }
      inline.always(keepNearer(blockLabels, blockCosts, label, sum01, sum23));
      inline.always(keepNearer(blockLabels + 4 * I32, blockCosts + 4 * F64, label, sum45, sum67));
    }
  }
}

/** Copies one block of rows so that each column's values lie side by side. */
function transpose(rows: usize, rowBytes: usize, block: usize): void {
  for (let lane: usize = 0; lane < BLOCK_ROWS; lane += 2) {
    const row = rows + lane * rowBytes;
    for (let offset: usize = 0; offset < rowBytes; offset += F64) {
      const pair = f64x2(load<f64>(row + offset), load<f64>(row + rowBytes + offset));
      v128.store(block + offset * BLOCK_ROWS + lane * F64, pair);
    }
  }
}

function forgetNearest(labels: usize, costs: usize): void {
  for (let lane: usize = 0; lane < BLOCK_ROWS; lane += 2) {
    store<i64>(labels + lane * I32, 0);
    v128.store(costs + lane * F64, f64x2.splat(Infinity));
  }
}

/** Subtracts before squaring: x² - 2xc + c² would lose 1,700,000,000,000 + 1 to rounding. */
function addSquaredGap(sum: v128, values: v128, coordinate: v128): v128 {
  const gap = f64x2.sub(values, coordinate);
  return f64x2.add(sum, f64x2.mul(gap, gap));
}

/** For four rows. Only a strictly nearer centre wins, so ties go to the lower label. */
function keepNearer(labels: usize, costs: usize, label: usize, low: v128, high: v128): void {
  const bestLow = v128.load(costs, 0);
  const bestHigh = v128.load(costs, 16);
  const nearer = v128.shuffle<i32>(f64x2.lt(low, bestLow), f64x2.lt(high, bestHigh), 0, 2, 4, 6);
  v128.store(labels, v128.bitselect(i32x4.splat(i32(label)), v128.load(labels), nearer));
  v128.store(costs, f64x2.pmin(bestLow, low), 0);
  v128.store(costs, f64x2.pmin(bestHigh, high), 16);
}
