import { endOfTie, risingOrder } from "../geometry/directions";
import type { Likeness } from "../geometry/likeness";

/** Weights that are not whole leave this much of a distance of 0. */
const ROUNDING = 1e-13;
/** With more, a bit for each pair of columns would take much more memory than the ranks do. */
const MOST_PAIRED_COLUMNS = 128;
const WORD = 32;

type Way = Omit<Likeness, "fewestColumns" | "unrelated">;

/** 1 - tau-b. Both ways count whole pairs, and so give the same bits. */
export function kendall(weights: Float64Array): Likeness {
  const { length: columns } = weights;
  const isPlain = columns <= MOST_PAIRED_COLUMNS && weights.every((weight) => weight === 1);
  return { ...(isPlain ? byPairs(columns) : byRanks(columns)), fewestColumns: 2, unrelated: 1 };
}

function fromAgreement(agreement: number, untiedA: number, untiedB: number): number {
  if (untiedA === 0 || untiedB === 0) return untiedA === untiedB ? 0 : 1;
  const distance = 1 - agreement / Math.sqrt(untiedA * untiedB);
  return distance < ROUNDING ? 0 : distance;
}

/**
 * A form holds how many pairs of columns are not tied, and then two words for every 32 pairs: which
 * of them rise, and which are not tied.
 */
function byPairs(mostColumns: number): Way {
  const pairsOf = (columns: number): number => (columns * (columns - 1)) / 2;
  const widthFor = (columns: number): number => 1 + 2 * Math.ceil(pairsOf(columns) / WORD);
  return {
    widthFor,
    writeForm: writePairs,
    distance(a, fromA, b, fromB, { length: columns }) {
      const [untiedA, untiedB] = [a[fromA], b[fromB]];
      const bothHaveTies = Math.max(untiedA, untiedB) < pairsOf(columns);
      let compared = bothHaveTies ? 0 : Math.min(untiedA, untiedB);
      let opposed = 0;
      for (let at = 1, end = widthFor(columns); at < end; at += 2) {
        const untied = a[fromA + at + 1] & b[fromB + at + 1];
        opposed += bitsIn((a[fromA + at] ^ b[fromB + at]) & untied);
        if (bothHaveTies) compared += bitsIn(untied);
      }
      return fromAgreement(compared - 2 * opposed, untiedA, untiedB);
    },
    work: { distance: 20 + 2 * widthFor(mostColumns), writeForm: 150 + 2 * pairsOf(mostColumns) },
  };
}

function writePairs(values: Float64Array, _weights: Float64Array, form: Float64Array): void {
  let [rising, untied, bit, at] = [0, 0, 0, 1];
  form[0] = 0;
  for (let j = 1; j < values.length; j++) {
    for (let i = 0; i < j; i++) {
      rising |= Number(values[i] < values[j]) << bit;
      untied |= Number(values[i] !== values[j]) << bit;
      if (++bit < WORD && i < values.length - 2) continue;
      form[0] += bitsIn(untied);
      form[at++] = rising;
      form[at++] = untied;
      rising = untied = bit = 0;
    }
  }
}

function bitsIn(word: number): number {
  const inTwos = (word - ((word >>> 1) & 0x55555555)) | 0;
  const inFours = (inTwos & 0x33333333) + ((inTwos >>> 2) & 0x33333333);
  return Math.imul((inFours + (inFours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * In time d log d (after Knight, 1966). A form holds the columns from the lowest value,
 * each column's rank from 1, and the weight of the pairs that are not tied.
 */
function byRanks(mostColumns: number): Way {
  const seen = new RankWeights(mostColumns);
  return {
    widthFor: (columns) => 2 * columns + 1,
    writeForm: writeRanks,
    distance(a, fromA, b, fromB, weights) {
      const { length: columns } = weights;
      const [ranksA, ranksB] = [fromA + columns, fromB + columns];
      seen.clear();
      let agreement = 0;
      for (let at = 0, added = 0; at < columns; at++) {
        const j = a[fromA + at];
        // Columns that are tied in the first row neither agree nor disagree.
        for (; a[ranksA + a[fromA + added]] < a[ranksA + j]; added++) {
          const lower = a[fromA + added];
          seen.add(b[ranksB + lower], weights[lower]);
        }
        agreement += weights[j] * seen.belowLessAbove(b[ranksB + j]);
      }
      return fromAgreement(agreement, a[ranksA + columns], b[ranksB + columns]);
    },
    work: { distance: 8 * mostColumns * Math.log2(mostColumns + 1), writeForm: 120 * mostColumns },
  };
}

function writeRanks(values: Float64Array, weights: Float64Array, form: Float64Array): void {
  const { length: columns } = values;
  const order = risingOrder(values);
  let [below, untied] = [0, 0];
  for (let at = 0, rank = 1; at < columns; rank++) {
    let weight = 0;
    for (const end = endOfTie(values, order, at); at < end; at++) {
      form[at] = order[at];
      form[columns + order[at]] = rank;
      weight += weights[order[at]];
    }
    untied += below * weight;
    below += weight;
  }
  form[2 * columns] = untied;
}

/** A Fenwick tree of the weight at each rank. */
class RankWeights {
  private readonly sums: Float64Array;
  private readonly own: Float64Array;
  private all = 0;

  constructor(ranks: number) {
    this.sums = new Float64Array(ranks + 1);
    this.own = new Float64Array(ranks + 1);
  }

  clear(): void {
    this.sums.fill(0);
    this.own.fill(0);
    this.all = 0;
  }

  add(rank: number, weight: number): void {
    for (let at = rank | 0; at < this.sums.length; at += at & -at) this.sums[at] += weight;
    this.own[rank] += weight;
    this.all += weight;
  }

  belowLessAbove(rank: number): number {
    let below = 0;
    for (let at = (rank - 1) | 0; at > 0; at -= at & -at) below += this.sums[at];
    return 2 * below + this.own[rank] - this.all;
  }
}
