import { pickRows, type Matrix, type PickedRows } from "../../common/matrix";
import { squaredDistance } from "../distances/euclidean";
import type { KernelTerms } from "../geometry/geometry";
import { takeKernels, takeReserved, type Kernels } from "./kernels";

const SAMPLED_ROWS = 63;
/** The grid reaches past the sample's farthest row, unless that lies far beyond most of the others. */
const REACH = { pastFarthest: 1.6, pastMost: 8, most: 0.9 };
/** Outside these, squared distances lose their digits, and the grid's error bound with them. */
const RADII = { least: 1e-140, most: 1e140 };

export interface LoadedRows {
  kernels: Kernels;
  /** These are views of the kernels' memory. */
  data: Matrix;
  weights: Float64Array;
  labels: Int32Array;
  costs: Float64Array;
}

export function loadRows({ source, picks, weights }: PickedRows, mostCentres: number): LoadedRows {
  const { columns } = source;
  const rows = picks?.length ?? source.rows;
  const kernels = takeKernels(rows, columns, mostCentres);
  const { buffer } = kernels.memory;
  const inBlocks = Math.ceil(rows / kernels.BLOCK.value) * kernels.BLOCK.value;
  const padded = (address: number): Float64Array =>
    new Float64Array(buffer, address, inBlocks).fill(0, rows).subarray(0, rows);

  const loaded = {
    kernels,
    data: { values: new Float64Array(buffer, kernels.data.value, rows * columns), rows, columns },
    weights: padded(kernels.weights.value),
    labels: new Int32Array(buffer, kernels.labels.value, rows),
    costs: padded(kernels.costs.value),
  };
  if (picks) pickRows(source, picks, loaded.data);
  else loaded.data.values.set(source.values);
  if (weights) loaded.weights.set(weights);
  else loaded.weights.fill(1);
  return loaded;
}

/** Without, the kernels add squares. */
export function loadTerms(kernels: Kernels, { areSquares, weights }: KernelTerms): void {
  kernels.chooseTerms(areSquares);
  new Float64Array(kernels.memory.buffer, kernels.columnWeights.value, weights.length).set(weights);
}

/** Clusters with no rows, for the kernels that merge them. `centres` is a view of their memory. */
export function loadClusters(
  { values, rows, columns }: Matrix,
  totals: Float64Array,
): { kernels: Kernels; centres: Float64Array } {
  const kernels = takeKernels(0, columns, rows);
  const centres = new Float64Array(kernels.memory.buffer, kernels.centres.value, values.length);
  centres.set(values);
  new Float64Array(kernels.memory.buffer, kernels.totals.value, rows).set(totals);
  return { kernels, centres };
}

/** For the kernels that find neighbours. */
export function loadBlocks({ values, rows, columns }: Matrix): Kernels {
  const kernels = takeReserved(values.byteLength, (own) => own.reserveNeighbours(rows, columns));
  const lanes = kernels.BLOCK.value;
  const length = Math.ceil(rows / lanes) * lanes * columns;
  const blocks = new Float64Array(kernels.memory.buffer, kernels.rowBlocks.value, length);
  for (let row = 0; row < rows; row++) {
    const lane = row % lanes;
    for (let j = 0; j < columns; j++)
      blocks[(row - lane) * columns + j * lanes + lane] = values[row * columns + j];
  }
  return kernels;
}

/** Fits the coarse grid to a sample of the rows. Its fit decides only how much time it saves. */
export function layGrid({ kernels, data }: LoadedRows): void {
  const size = Math.min(SAMPLED_ROWS, data.rows);
  const sample = Array.from({ length: size }, (_, at) =>
    Math.floor(((at + 0.5) * data.rows) / size),
  );
  const values = new Float64Array(kernels.memory.buffer, kernels.origin.value, data.columns);
  const column = new Float64Array(size);
  for (let j = 0; j < data.columns; j++) {
    sample.forEach((row, at) => (column[at] = data.values[row * data.columns + j]));
    values[j] = column.sort()[size >> 1];
  }

  const origin = { values, rows: 1, columns: data.columns };
  sample.forEach((row, at) => (column[at] = Math.sqrt(squaredDistance(data, row, origin, 0))));
  const distances = column.sort();
  const radius = Math.min(
    REACH.pastFarthest * distances[size - 1],
    REACH.pastMost * distances[Math.floor(REACH.most * size)],
  );
  if (radius > RADII.least && radius < RADII.most) kernels.layGrid(radius);
}
