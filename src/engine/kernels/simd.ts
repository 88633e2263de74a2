import type { Matrix } from "../../common/matrix";
import type { FindNearest } from "../assignment";
import { BINARY } from "./binary.generated";

interface Exports {
  BLOCK_ROWS: WebAssembly.Global;
  nearest: (...addressesAndCounts: number[]) => void;
}

const PAGE_BYTES = 65_536;
const F64 = Float64Array.BYTES_PER_ELEMENT;
const I32 = Int32Array.BYTES_PER_ELEMENT;

let compiled: WebAssembly.Module | undefined;

/**
 * Copies `data` into a WebAssembly memory of its own, which is freed with the function returned.
 * Throws where WebAssembly or SIMD is missing or forbidden, or the data does not fit.
 */
export function simdNearest(data: Matrix, mostCentres: number): FindNearest {
  compiled ??= new WebAssembly.Module(BINARY);
  const memory = new WebAssembly.Memory({ initial: 0 });
  const kernel = new WebAssembly.Instance(compiled, { env: { memory } })
    .exports as unknown as Exports;

  const blockRows = kernel.BLOCK_ROWS.value as number;
  const paddedRows = Math.ceil(data.rows / blockRows) * blockRows;
  const rowBytes = data.columns * F64;

  const dataAt = 0;
  const blockAt = dataAt + paddedRows * rowBytes;
  const costsAt = blockAt + blockRows * rowBytes;
  const labelsAt = costsAt + paddedRows * F64;
  const centresAt = labelsAt + paddedRows * I32;
  memory.grow(Math.ceil((centresAt + mostCentres * rowBytes) / PAGE_BYTES));

  new Float64Array(memory.buffer, dataAt).set(data.values);
  const costs = new Float64Array(memory.buffer, costsAt, data.rows);
  const labels = new Int32Array(memory.buffer, labelsAt, data.rows);
  const centreValues = new Float64Array(memory.buffer, centresAt, mostCentres * data.columns);

  return ({ values, rows: k }, into) => {
    centreValues.set(values);
    kernel.nearest(dataAt, paddedRows, data.columns, centresAt, k, blockAt, labelsAt, costsAt);
    into.labels.set(labels);
    into.costs.set(costs);
  };
}
