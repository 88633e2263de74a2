// Values are judged as the user gave them, so scaling, logarithms and weights hide none.
import { LARGEST_VALUE, pickRows, presentIn, type Matrix } from "../../common/matrix";
import { inTurn, type Passes } from "../../common/progress";
import type { Points } from "../../engine/data/points";
import { NOISE } from "../../engine/labelling";
import type { Clustering } from "../../engine/result";
import { usualRange, type UsualRange } from "../../engine/scores/usual-range";
import type { Feature } from "../../table/features/features";
import { keptLabels } from "../../table/read-table";
import type { PreparedTable } from "../prepare/prepare-table";
import type { Member } from "./typical-members";

export interface UnusualRow extends Member {
  /** From 1; null for noise. */
  cluster: number | null;
  /** The one in which it stands out most. */
  column: string;
  value: number;
  /** Whom it stands out from: all the rows, or only those of its cluster. */
  among: "all" | "cluster";
  /** Their median. */
  usual: number;
  /** From that, in standard deviations of their values that do not stand out; negative below it. */
  deviations: number;
}

export interface Unusual {
  /** The oddest first. A long list is cut short, in such a way that every column has its turn. */
  unusualRows: UnusualRow[];
  /** Listed or not. */
  unusualRowCount: number;
}

const MOST_LISTED = 20;
/** What is usual is measured on no more rows than these. */
const SAMPLE = { all: 10_000, cluster: 2_000 };
const COLUMNS_PER_PASS = 50;

/** For each column; null where nothing can stand out. */
type Ranges = (UsualRange | null)[];
type Finding = Pick<UnusualRow, "value" | "among" | "usual" | "deviations"> & { j: number };

/** The `input` has every row that was read, noise included. */
export function* unusualRowsOf(
  input: PreparedTable,
  { labels, centroids }: Clustering,
): Passes<Unusual> {
  const { layout, table, prepared } = input;
  const { matrix, features, gridRows } = table;
  const cells = matrix.rows * features.filter(isMeasure).length;
  const samples = [
    ...samplesOf(prepared.unscaled, new Int32Array(labels.length), 1, SAMPLE.all),
    ...samplesOf(prepared.unscaled, labels, centroids.rows, SAMPLE.cluster),
  ];
  const [ofAll, ...ofCluster] = yield* inTurn(samples, (sample) =>
    rangesIn(sample, features, cells),
  );

  const names = keptLabels(table);
  const found: UnusualRow[] = [];
  for (let row = 0; row < matrix.rows; row++) {
    const label = labels[row];
    const finding =
      oddestValue(matrix, row, ofAll, "all") ??
      (label === NOISE ? null : oddestValue(matrix, row, ofCluster[label], "cluster"));
    if (!finding) continue;
    const { j, ...how } = finding;
    found.push({
      rowNumber: layout.grid.rowNumber(gridRows[row]),
      label: names[row],
      cluster: label === NOISE ? null : label + 1,
      column: features[j].name,
      ...how,
    });
  }
  return { unusualRows: shortList(found), unusualRowCount: found.length };
}

function* rangesIn(sample: Matrix, features: readonly Feature[], cells: number): Passes<Ranges> {
  const ranges: Ranges = [];
  for (const [j, feature] of features.entries()) {
    if (j % COLUMNS_PER_PASS === 0) yield j / features.length;
    ranges.push(isMeasure(feature) ? usualRange(presentIn(sample, j).sort(), cells) : null);
  }
  return ranges;
}

/** A category or a tag is rare, and not far out. */
function isMeasure({ source }: Feature): boolean {
  return !source;
}

/** Each cluster's rows, or even steps through them. The points are sorted, so the table's order has no part. */
function samplesOf(points: Points, labels: Int32Array, k: number, most: number): Matrix[] {
  const { source, picks, pointOf, counts } = points;
  const [labelOf, sizes] = [new Int32Array(picks.length), new Float64Array(k)];
  for (let row = 0; row < labels.length; row++) {
    labelOf[pointOf[row]] = labels[row];
    if (labels[row] !== NOISE) sizes[labels[row]]++;
  }
  const samples = Array.from(sizes, (): number[] => []);
  const passed = new Float64Array(k);
  for (let point = 0; point < picks.length; point++) {
    const label = labelOf[point];
    if (label === NOISE) continue;
    passed[label] += counts[point];
    const due = Math.round(passed[label] * Math.min(most / sizes[label], 1));
    while (samples[label].length < due) samples[label].push(picks[point]);
  }
  return samples.map((rows) => pickRows(source, rows));
}

function oddestValue(
  { values, columns }: Matrix,
  row: number,
  ranges: Ranges,
  among: Finding["among"],
): Finding | null {
  let oddest: Finding | null = null;
  for (let j = 0; j < columns; j++) {
    const range = ranges[j];
    const value = values[row * columns + j];
    if (!range || !(value < range.lowest || value > range.highest)) continue;
    const gap = value - range.median;
    // Where the spread is minute, the quotient could overflow.
    const deviations = Math.sign(gap) * Math.min(Math.abs(gap) / range.deviation, LARGEST_VALUE);
    if (oddest && Math.abs(deviations) <= Math.abs(oddest.deviations)) continue;
    oddest = { j, value, among, usual: range.median, deviations };
  }
  return oddest;
}

/** Each column's oddest row has a place before any column's second, so that no column crowds the rest out. */
function shortList(found: UnusualRow[]): UnusualRow[] {
  const seen = new Map<string, number>();
  const queued = found.sort(byOddness).map((row) => {
    const turn = seen.get(row.column) ?? 0;
    seen.set(row.column, turn + 1);
    return { row, turn };
  });
  return queued
    .sort((a, b) => byCompany(a.row, b.row) || a.turn - b.turn)
    .slice(0, MOST_LISTED)
    .map(({ row }) => row)
    .sort(byOddness);
}

/** A tight cluster makes much of a small difference, so what is odd among all rows comes first. */
function byCompany(a: UnusualRow, b: UnusualRow): number {
  return Number(a.among === "cluster") - Number(b.among === "cluster");
}

/** Ties go by what the rows hold, so that sorting the sheet changes nothing. */
function byOddness(a: UnusualRow, b: UnusualRow): number {
  const byText = (x: string, y: string): number => Number(x > y) - Number(x < y);
  return (
    byCompany(a, b) ||
    Math.abs(b.deviations) - Math.abs(a.deviations) ||
    byText(a.column, b.column) ||
    a.value - b.value ||
    (a.cluster ?? 0) - (b.cluster ?? 0) ||
    byText(a.label, b.label)
  );
}
