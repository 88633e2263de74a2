// Each cluster's weighted sum, kept up to date as rows come and go. With 32 digits nothing drifts,
// and a mean is the float nearest to the true one, whichever way the rows came to it.
import { allocate, F64s, I32s, nowhere } from "./arrays";
import { addProductTo, addTo, quotient, roomFor, sumAt, valueOf } from "./long-sum";
import { addExactly } from "./simd";
import { columns, k, labels, NO_LABEL, rowAt, weights } from "./state";

/** Of the largest that a sum can have been. */
const LEAST_SOUND_SHARE: f64 = 1e-8;

export let sizes: I32s = nowhere<i32>();
/** Each cluster's weight. */
export let totals: F64s = nowhere<f64>();
/** Whether a row has come or gone since the cluster's mean was last taken. */
export let isStale: I32s = nowhere<i32>();

/** For each cluster, a sum for each column and then one of the weights. */
let allSums: F64s = nowhere<f64>();
let stride: i32 = 0;

export function reserveSums(mostCentres: i32): void {
  stride = roomFor(columns + 1);
  sizes = allocate<i32>(mostCentres);
  totals = allocate<f64>(mostCentres);
  isStale = allocate<i32>(mostCentres);
  allSums = allocate<f64>(mostCentres * stride);
}

export function clearSums(): void {
  sizes.clear(k);
  totals.clear(k);
  isStale.clear(k);
  allSums.clear(k * stride);
}

export function moveRow(row: i32, label: i32): void {
  if (labels[row] !== NO_LABEL) addRow(row, labels[row], -1);
  addRow(row, label, 1);
  labels[row] = label;
}

/** A sign of -1 takes the row out. */
export function addRow(row: i32, label: i32, sign: i32): void {
  const length = columns;
  const sums = sumsOf(label);
  const values = rowAt(row);
  const weight = f64(sign) * weights[row];

  if (abs(weight) === 1) {
    addExactly(values, weight, length & ~1, sums);
    if (length & 1) addTo(sumAt(sums, length - 1), weight * values[length - 1]);
  } else {
    for (let j = 0; j < length; j++) addProductTo(sumAt(sums, j), weight, values[j]);
  }
  addTo(sumAt(sums, length), weight);
  totals[label] = valueOf(sumAt(sums, length));
  sizes[label] += sign;
  isStale[label] = 1;
}

export function meanOf(label: i32, column: i32): f64 {
  return quotient(sumAt(sumsOf(label), column), sumAt(sumsOf(label), columns));
}

export function roughMeanOf(label: i32, column: i32): f64 {
  return valueOf(sumAt(sumsOf(label), column)) / totals[label];
}

/** Whether the 32 digits cover every sum, though rows up to `reach` from `origin` came and went. */
export function areSumsSound(origin: F64s, reach: f64): bool {
  let weight: f64 = 0;
  for (let label = 0; label < k; label++) weight += totals[label];
  const least = LEAST_SOUND_SHARE * weight;
  for (let label = 0; label < k; label++) {
    if (!(totals[label] > least)) return false;
    for (let j = 0; j < columns; j++) {
      if (!(abs(valueOf(sumAt(sumsOf(label), j))) > least * (abs(origin[j]) + reach))) return false;
    }
  }
  return true;
}

function sumsOf(label: i32): F64s {
  return allSums.from(label * stride);
}
