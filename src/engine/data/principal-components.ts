import { Matrix as DenseMatrix, QrDecomposition } from "ml-matrix";
import { PCA } from "ml-pca";
import { emptyMatrix, fromRows, type Matrix, type WeightedRows } from "../../common/matrix";
import { overallMean } from "./means";
import { evenSample, seededRandom, type Random } from "./random";

/** The directions in which rows vary most. */
export interface Components {
  mean: Float64Array;
  /** One direction in each row, from the most varied. A wide table has only its first few. */
  axes: Matrix;
}

/** Above `columns`, all the components would take too long: their cost grows with its cube. */
const WIDE = { columns: 100, components: 12, iterations: 3 };
const SAMPLE = { cells: 1e6, fewestRows: 200 };

/** A missing value counts as its column's mean. */
export function principalComponents(rows: WeightedRows, seed: number): Components {
  const { columns } = rows.data;
  const random = seededRandom(seed);
  const sample = evenSample(rows, Math.max(SAMPLE.cells / columns, SAMPLE.fewestRows), random);
  const mean = overallMean(sample).values;
  const spread = spreadAbout(mean, sample);

  const basis = columns > WIDE.columns ? leadingSubspace(spread, random) : undefined;
  const narrow = basis ? spread.mmul(basis) : spread;
  const found = new PCA(narrow.gram(), { isCovarianceMatrix: true }).getEigenvectors();
  const axes = (basis ? basis.mmul(found) : found).transpose().to2DArray();
  return { mean, axes: fromRows(axes.map(pointingUp), columns) };
}

/** The rows' coordinates on the first few components. */
export function project(data: Matrix, { mean, axes }: Components, most: number): Matrix {
  const { values, rows, columns } = data;
  const projected = emptyMatrix(rows, Math.min(most, axes.rows));
  for (let row = 0, to = 0; row < rows; row++) {
    for (let axis = 0; axis < projected.columns; axis++, to++) {
      let sum = 0;
      for (let j = 0; j < columns; j++) {
        sum += (values[row * columns + j] - mean[j] || 0) * axes.values[axis * columns + j];
      }
      projected.values[to] = sum;
    }
  }
  return projected;
}

/** Centred, weighted and brought to a size whose products neither overflow nor vanish. */
function spreadAbout(mean: Float64Array, { data, weights }: WeightedRows): DenseMatrix {
  const { values, rows, columns } = data;
  const spread = new DenseMatrix(rows, columns);
  for (let row = 0; row < rows; row++) {
    const root = Math.sqrt(weights[row]);
    for (let j = 0; j < columns; j++)
      spread.set(row, j, (values[row * columns + j] - mean[j] || 0) * root);
  }
  return spread.div(Math.max(spread.max(), -spread.min()) || 1);
}

/** A basis that nearly holds the first components (Halko, Martinsson and Tropp, 2011). */
function leadingSubspace(spread: DenseMatrix, random: Random): DenseMatrix {
  const turned = spread.transpose();
  let basis = DenseMatrix.rand(spread.columns, WIDE.components, { random }).sub(0.5);
  for (let iteration = 0; iteration < WIDE.iterations; iteration++) {
    basis = new QrDecomposition(turned.mmul(spread.mmul(basis))).orthogonalMatrix;
  }
  return basis;
}

/** A direction's sign is arbitrary. As in scikit-learn, its largest entry is made positive. */
function pointingUp(axis: number[]): number[] {
  const largest = axis.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return largest < 0 ? axis.map((entry) => -entry) : axis;
}
