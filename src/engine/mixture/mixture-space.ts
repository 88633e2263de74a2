import { rowOf, type Matrix, type WeightedRows } from "../../common/matrix";
import { sum } from "../../common/numbers";
import { giveBack, takeReserved, type Kernels, type MixtureArray } from "../kernels/kernels";
import { COVARIANCES, MOST_CORRELATED_COLUMNS, type Covariance } from "./covariances";
import { levelCount, levelOf, type Mixture, type Variables } from "./mixture";
import { logDeterminantOf, precisionOf, rowStart, whitenerOf } from "./triangles";

/** One component's sums over the rows, by weight and membership. Values are taken from the origin. */
export interface Moments {
  total: number;
  /** For each column, the part of the total that lacks it. */
  absent: number[];
  levelTotals: number[];
  sums: Float64Array;
  squares: Float64Array;
}

const LOG_TWO_PI = Math.log(2 * Math.PI);

/** Rows in the kernels' memory, and the two passes over them that make a step of EM. */
export class MixtureSpace {
  private readonly kernels: Kernels;
  private readonly rows: number;
  private readonly size: number;
  /** The length of a row in the kernels, which is even. */
  private readonly stride: number;
  private readonly markKinds: number;
  private readonly hasGaps: boolean;
  private k = 0;
  private allProducts?: Float64Array;

  /** The `origin` lies amid the rows, so that sums of squares keep their digits. */
  constructor(
    { data, weights }: WeightedRows,
    variables: Variables,
    readonly origin: readonly number[],
    mostComponents: number,
  ) {
    const { numbers } = variables;
    const { marks, markEnds, markKinds, patterns } = marksOf(data, variables);
    const [{ rows }, size] = [data, numbers.length];
    const stride = size + (size % 2);
    const mostSquares = size <= MOST_CORRELATED_COLUMNS ? mostComponents : 0;
    const bytes = 8 * (rows * (stride + mostComponents) + 4 * mostSquares * stride ** 2);
    this.kernels = takeReserved(bytes, (kernels) =>
      kernels.reserveMixture(
        rows,
        size,
        markKinds,
        marks.length,
        patterns.length,
        mostComponents,
        mostSquares,
      ),
    );
    [this.rows, this.size, this.stride, this.markKinds] = [rows, size, stride, markKinds];
    this.hasGaps = patterns.length > 0;

    const centred = this.floats("data", rows * stride).fill(0);
    for (let row = 0; row < rows; row++) {
      for (let j = 0; j < size; j++) {
        centred[row * stride + j] = data.values[row * data.columns + numbers[j]] - origin[j] || 0;
      }
    }
    this.floats("weights", rows).set(weights);
    let end = 0;
    this.setWhole("marks", marks);
    this.setWhole("markEnds", markEnds);
    this.setWhole("gapRows", patterns.flat());
    this.setWhole("patternEnds", [0, ...patterns.map(({ length }) => (end += length))]);
  }

  /** Rows by components. A view, which the next step overwrites. */
  get memberships(): Matrix {
    const { rows, k } = this;
    return { values: this.floats("memberships", rows * k), rows, columns: k };
  }

  /** Puts each row wholly in one component. */
  adopt(labels: Int32Array, k: number): void {
    this.shape(k, COVARIANCES.diagonal);
    const values = this.memberships.values.fill(0);
    labels.forEach((label, row) => (values[row * k + label] = 1));
  }

  /** Makes this the mixture that the passes work with. The memberships stay as they are. */
  place(mixture: Mixture): void {
    const { size, markKinds, origin } = this;
    const { shares, means, chances } = mixture;
    const [k, covariance] = [shares.length, COVARIANCES[mixture.covariance]];
    this.shape(k, covariance);
    const markCosts = this.floats("markCosts", markKinds * k);
    const centred = means.map((mean) => mean.map((value, j) => value - origin[j]));
    const logDeterminants = covariance.isCorrelated
      ? this.placeCorrelated(mixture.covariances, centred, markCosts)
      : this.placeIndependent(mixture.covariances, centred, markCosts);
    shares.forEach((share, label) => {
      chances[label].forEach((chance, level) => {
        markCosts[(size + level) * k + label] = -2 * Math.log(chance);
      });
      markCosts[(markKinds - 1) * k + label] =
        size * LOG_TWO_PI + logDeterminants[label] - 2 * Math.log(share);
    });
  }

  /** Sets the memberships, and gives the log-likelihood. */
  expect(): number {
    return this.kernels.expect();
  }

  /** A gap counts as 0 in the sums, until `products` adds what it is expected to hold. */
  moments(): Moments[] {
    const { k, size, stride, markKinds } = this;
    this.kernels.sumMoments();
    const totals = this.floats("markTotals", markKinds * k);
    return Array.from({ length: k }, (_, label) => {
      const own: number[] = [];
      for (let mark = 0; mark < markKinds; mark++) own.push(totals[mark * k + label]);
      return {
        total: own[markKinds - 1],
        absent: own.slice(0, size),
        levelTotals: own.slice(size, -1),
        sums: this.floats("valueSums", size, label * stride),
        squares: this.floats("squareSums", size, label * stride),
      };
    });
  }

  /** After `moments`: for each covariance, the packed sums of the products of two columns. */
  products({ isShared }: Covariance): number[][] {
    const { kernels, size, stride, hasGaps } = this;
    const area = stride * stride;
    // Those of all the rows are the same at every step.
    if (!isShared || !this.allProducts) kernels.sumProducts();
    if (isShared) this.allProducts ??= this.floats("products", area).slice();
    if (hasGaps) kernels.sumGaps();
    return Array.from({ length: isShared ? 1 : this.k }, (_, label) => {
      const known = (isShared && this.allProducts) || this.floats("products", area, label * area);
      const cross = this.floats("crossProducts", area, label * area);
      const packed: number[] = [];
      for (let i = 0; i < size; i++) {
        for (let j = 0; j <= i; j++) {
          const ofGaps = hasGaps ? cross[i * stride + j] + cross[j * stride + i] : 0;
          packed.push(known[i * stride + j] + ofGaps);
        }
      }
      return packed;
    });
  }

  /** Nothing of it may be used afterwards. */
  release(): void {
    giveBack(this.kernels);
  }

  private shape(k: number, { isCorrelated = false, isShared = false }: Covariance): void {
    this.k = k;
    this.kernels.shapeMixture(k, isCorrelated, isShared);
  }

  /** A gap takes back all that its column cost. These two give each component's log-determinant. */
  private placeIndependent(
    covariances: number[][],
    means: number[][],
    markCosts: Float64Array,
  ): number[] {
    const { k, stride } = this;
    const whiteners = this.floats("whiteners", k * stride);
    const whiteMeans = this.floats("whiteMeans", k * stride);
    return covariances.map((variances, label) => {
      const logarithms = variances.map((variance, j) => {
        const [at, logarithm] = [label * stride + j, Math.log(variance)];
        whiteners[at] = 1 / Math.sqrt(variance);
        whiteMeans[at] = whiteners[at] * means[label][j];
        markCosts[j * k + label] = -(whiteMeans[at] ** 2 + logarithm + LOG_TWO_PI);
        return logarithm;
      });
      return sum(logarithms);
    });
  }

  private placeCorrelated(
    covariances: number[][],
    means: number[][],
    markCosts: Float64Array,
  ): number[] {
    const { k, size, stride, hasGaps } = this;
    const area = stride * stride;
    const whiteners = covariances.map((covariance, label) => {
      const whitener = whitenerOf(covariance, size);
      this.floats("whiteners", area, label * area).set(whitener);
      if (hasGaps)
        this.floats("precisions", area, label * area).set(precisionOf(whitener, size, stride));
      return whitener;
    });
    markCosts.fill(-LOG_TWO_PI, 0, size * k);
    return means.map((mean, label) => {
      const whitener = whiteners[label] ?? whiteners[0];
      const whiteMean = this.floats("whiteMeans", size, label * stride).fill(0);
      const pull = this.floats("pulls", size, label * stride).fill(0);
      for (let i = 0; i < size; i++) {
        const start = rowStart(i);
        for (let j = 0; j <= i; j++) whiteMean[i] += whitener[start + j] * mean[j];
        for (let j = 0; j <= i; j++) pull[j] += whitener[start + j] * whiteMean[i];
      }
      return logDeterminantOf(whitener, size);
    });
  }

  private floats(name: MixtureArray | "data" | "weights", length: number, from = 0): Float64Array {
    const { kernels } = this;
    return new Float64Array(kernels.memory.buffer, kernels[name].value + 8 * from, length);
  }

  private setWhole(name: MixtureArray, values: readonly number[]): void {
    new Int32Array(this.kernels.memory.buffer, this.kernels[name].value, values.length).set(values);
  }
}

/** As assembly/mixture-state.ts describes them. A pattern is the rows that lack the same numbers. */
function marksOf(
  data: Matrix,
  { numbers, categories }: Variables,
): { marks: number[]; markEnds: number[]; markKinds: number; patterns: number[][] } {
  const [marks, markEnds]: number[][] = [[], [0]];
  const patterns = new Map<string, number[]>();
  for (let row = 0; row < data.rows; row++) {
    const values = rowOf(data, row);
    for (let j = 0; j < numbers.length; j++) if (Number.isNaN(values[numbers[j]])) marks.push(j);
    if (marks.length > markEnds[row]) {
      const key = marks.slice(markEnds[row]).join();
      if (!patterns.get(key)?.push(row)) patterns.set(key, [row]);
    }
    let first = numbers.length;
    for (const category of categories) {
      const level = levelOf(category, values);
      if (level >= 0) marks.push(first + level);
      first += levelCount(category);
    }
    markEnds.push(marks.push(first));
  }
  const markKinds = numbers.length + sum(categories.map(levelCount)) + 1;
  return { marks, markEnds, markKinds, patterns: [...patterns.values()] };
}
