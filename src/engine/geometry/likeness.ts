// Distances that compare whole rows: each row is first brought into a form, such as a unit vector.
import { emptyMatrix, rowOf, type Matrix } from "../../common/matrix";
import { remembering, type Geometry } from "./geometry";

export interface Likeness {
  /** How many numbers the form of so many values takes. */
  widthFor: (columns: number) => number;
  /** Of values with no gaps. */
  writeForm: (values: Float64Array, weights: Float64Array, form: Float64Array) => void;
  /** Of the forms that start at these places. */
  distance: (
    a: Float64Array,
    fromA: number,
    b: Float64Array,
    fromB: number,
    weights: Float64Array,
  ) => number;
  /** With fewer shared columns, two rows cannot be compared. */
  fewestColumns: number;
  /** The distance between rows that have nothing to do with each other. */
  unrelated: number;
  /** About how many nanoseconds these take on all the columns. */
  work: { distance: number; writeForm: number };
}

type Comparison = Pick<Geometry, "formOf" | "cost" | "between" | "pairWork">;

/** Two rows are compared on the columns that both have, as if there were no others. */
export function comparing(likeness: Likeness, weights: Float64Array, hasGaps: boolean): Comparison {
  const width = likeness.widthFor(weights.length);
  // Where there are gaps, a form is followed by the values themselves.
  const stride = width + (hasGaps ? weights.length : 0);
  const onShared = sharedComparison(likeness, weights);

  const formOf = remembering((data) => {
    const forms = emptyMatrix(data.rows, stride);
    for (let row = 0; row < data.rows; row++) {
      const [values, form] = [rowOf(data, row), rowOf(forms, row)];
      if (hasGaps) form.set(values, width);
      if (hasGaps && values.some(Number.isNaN)) form[0] = NaN;
      else likeness.writeForm(values, weights, form);
    }
    return forms;
  });
  const distance = (a: Matrix, rowA: number, b: Matrix, rowB: number): number => {
    const fromA = rowA * stride;
    const fromB = rowB * stride;
    return hasGaps && Number.isNaN(a.values[fromA] + b.values[fromB])
      ? onShared(a.values, fromA + width, b.values, fromB + width)
      : likeness.distance(a.values, fromA, b.values, fromB, weights);
  };
  return {
    formOf,
    cost(forms, row, centreForms, label) {
      const cost = distance(forms, row, centreForms, label);
      return Number.isNaN(cost) ? likeness.unrelated : cost;
    },
    between: (forms, a, b) => distance(forms, a, forms, b),
    // Where either row has a gap, both forms are made anew.
    pairWork: (data) =>
      likeness.work.distance +
      (hasGaps ? 2 * likeness.work.writeForm * (1 - wholeShare(data) ** 2) : 0),
  };
}

const wholeShare = remembering((data) => {
  let whole = 0;
  for (let row = 0; row < data.rows; row++) if (!rowOf(data, row).some(Number.isNaN)) whole++;
  return whole / data.rows;
});

function sharedComparison(
  { widthFor, writeForm, distance, fewestColumns }: Likeness,
  allWeights: Float64Array,
): (a: Float64Array, fromA: number, b: Float64Array, fromB: number) => number {
  const { length: columns } = allWeights;
  const room = (length: number): Float64Array => new Float64Array(length);
  const [ofA, ofB, ofWeights] = [room(columns), room(columns), room(columns)];
  const [formA, formB] = [room(widthFor(columns)), room(widthFor(columns))];

  return (a, fromA, b, fromB) => {
    let shared = 0;
    for (let j = 0; j < columns; j++) {
      if (Number.isNaN(a[fromA + j] - b[fromB + j]) || allWeights[j] === 0) continue;
      ofA[shared] = a[fromA + j];
      ofB[shared] = b[fromB + j];
      ofWeights[shared++] = allWeights[j];
    }
    if (shared < fewestColumns) return NaN;
    const weights = ofWeights.subarray(0, shared);
    writeForm(ofA.subarray(0, shared), weights, formA);
    writeForm(ofB.subarray(0, shared), weights, formB);
    return distance(formA, 0, formB, 0, weights);
  };
}
