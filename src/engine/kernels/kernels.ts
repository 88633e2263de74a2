import { Refusal } from "../../common/message";
import { BINARY } from "./binary.generated";
import { instantiate } from "./fallback.generated";

/** Where an array starts in the kernels' memory, or else a number that they keep. */
interface Global {
  value: number;
}

/** What assembly/index.ts exports. Each function is described where it is written. */
export interface Kernels extends MixtureKernels, NeighbourKernels, RulerKernels {
  memory: { buffer: ArrayBuffer };
  BLOCK: Global;
  work: Global;
  data: Global;
  weights: Global;
  labels: Global;
  costs: Global;
  centres: Global;
  sizes: Global;
  totals: Global;
  origin: Global;
  laneTotals: Global;
  laneNeighbours: Global;
  columnWeights: Global;
  reserve(rows: number, columns: number, mostCentres: number): number;
  layGrid(radius: number): void;
  trustGrid(): void;
  startAfresh(k: number): void;
  adoptCentres(): void;
  expireAll(): void;
  assign(leeway: number): number;
  moveRow(row: number, label: number): void;
  recentre(): number;
  sumAfresh(): void;
  transfer(): number;
  mergeDown(count: number, survivors: number): void;
  beginMerging(count: number): void;
  findPartner(label: number): number;
  priceOf(label: number): number;
  absorb(kept: number, gone: number): void;
  measure(): number;
  capCosts(): number;
  tryCentres(count: number): void;
  sumDistances(firstRow: number, k: number, leadingRows: number): void;
  chooseTerms(areSquares: boolean): void;
  takePresentMeans(k: number): void;
  sumCosts(firstRow: number, k: number, leadingRows: number): void;
  sumSharedDistances(firstRow: number, k: number, leadingRows: number, allWeight: number): void;
}

export type MixtureArray =
  | "marks"
  | "markEnds"
  | "gapRows"
  | "patternEnds"
  | "markCosts"
  | "whiteners"
  | "whiteMeans"
  | "precisions"
  | "pulls"
  | "memberships"
  | "markTotals"
  | "valueSums"
  | "squareSums"
  | "products"
  | "crossProducts";

interface MixtureKernels extends Record<MixtureArray, Global> {
  reserveMixture(
    rows: number,
    numbers: number,
    markKinds: number,
    markCount: number,
    patterns: number,
    mostComponents: number,
    mostSquares: number,
  ): number;
  shapeMixture(k: number, isCorrelated: boolean, isShared: boolean): void;
  expect(): number;
  sumMoments(): void;
  sumProducts(): void;
  sumGaps(): void;
}

interface RulerKernels {
  LIST_LENGTH: Global;
  listedRows: Global;
  listedLabels: Global;
  listedCosts: Global;
  listedSecondCosts: Global;
  targets: Global;
  candidates: Global;
  measureListed(count: number): void;
  estimateListed(count: number): void;
  findNearestOfListed(count: number, candidateCount: number): void;
}

interface NeighbourKernels {
  rowBlocks: Global;
  foundRows: Global;
  foundCosts: Global;
  reserveNeighbours(rows: number, columns: number): number;
  findWithin(row: number, start: number, end: number, bound: number): number;
}

/** The JavaScript build cannot address more. */
const MOST_BYTES = 2 ** 31 - 2 ** 17;
/** A memory never shrinks, so a small job must not keep a large one alive. */
const MOST_REUSED = { bytes: 32 * 2 ** 20, timesData: 3 };

let compiled: WebAssembly.Module | undefined;
let idle: WeakRef<Kernels>[] = [];

/** Kernels with a memory of their own, laid out for this much. */
export function takeKernels(rows: number, columns: number, mostCentres: number): Kernels {
  const bytes = rows * columns * Float64Array.BYTES_PER_ELEMENT;
  return takeReserved(bytes, (kernels) => kernels.reserve(rows, columns, mostCentres));
}

/** `bytes` are those of the largest arrays. `reserve` lays the memory out, or gives 0 if it cannot. */
export function takeReserved(bytes: number, reserve: (kernels: Kernels) => number): Kernels {
  const kernels = takeIdle(MOST_REUSED.bytes + MOST_REUSED.timesData * bytes) ?? newKernels();
  if (bytes < MOST_BYTES && reserve(kernels) && kernels.memory.buffer.byteLength < MOST_BYTES)
    return kernels;
  throw new Refusal("There is not enough memory to cluster this much. Use fewer rows or columns.");
}

/** Fresh memory costs about as much as clustering it, so it is kept until it is collected. */
export function giveBack(kernels: Kernels): void {
  idle.push(new WeakRef(kernels));
}

/** The largest that is not too large. */
function takeIdle(mostBytes: number): Kernels | undefined {
  const bytesOf = ({ memory }: Kernels): number => memory.buffer.byteLength;
  const alive = idle.flatMap((reference) => reference.deref() ?? []);
  const taken = alive
    .sort((a, b) => bytesOf(b) - bytesOf(a))
    .find((one) => bytesOf(one) <= mostBytes);
  idle = idle.filter((reference) => ![undefined, taken].includes(reference.deref()));
  return taken;
}

function newKernels(): Kernels {
  try {
    compiled ??= new WebAssembly.Module(BINARY);
    return new WebAssembly.Instance(compiled).exports as unknown as Kernels;
  } catch {
    // SIMD or WebAssembly is missing or forbidden. Both builds give the same bits, so only time is lost.
    return instantiate() as Kernels;
  }
}
