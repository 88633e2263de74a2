// A few rules in the user's units that give most rows their cluster.
import { indexes, pickRows } from "../../../common/matrix";
import { sum, sumInAnyOrder } from "../../../common/numbers";
import type { Steps } from "../../../common/progress";
import { drawEvenly, seededRandom } from "../../../engine/data/random";
import { sortRows } from "../../../engine/data/row-order";
import { keepsGaps } from "../../../table/missing";
import { givenWeights } from "../../../table/read-table";
import type { ClusteredTable } from "../../fit/clustered-table";
import type { Contrasts } from "../profile";
import {
  hasGapsIn,
  isCategory,
  readerOf,
  testablesOf,
  type Testable,
  type Tested,
} from "./rule-columns";
import { goesLeft, growTree, type Examples, type RuleNode, type Split } from "./rule-tree";

/** It has either or both of `above` and `atMost`, or else `oneOf`. */
export interface Condition {
  column: string;
  above?: number;
  atMost?: number;
  /** Of a category, or of ordered answers. */
  oneOf?: string[];
  /** A row with a gap in the column meets it too. */
  orBlank?: true;
}

export interface Leaf {
  /** From 1. */
  cluster: number;
  conditions: Condition[];
  /** How many meet the conditions, whatever their weights. */
  rows: number;
  /** Their share of all the rows, and the share of them that are in the cluster. Both go by weight. */
  coverage: number;
  accuracy: number;
}

/** Every row that has a cluster meets the conditions of exactly one leaf. */
export interface Rules {
  accuracy: number;
  leaves: Leaf[];
}

export interface FoundRules {
  rules: Rules | null;
  tested: Tested[];
}

const MOST_CLUSTERS = 100;
const MOST_COLUMNS = 200;
const SAMPLED = { cells: 300_000, mostRows: 20_000, fewestRows: 3_000 };

export function* rulesOf(clustered: ClusteredTable, contrasts: Contrasts): Steps<FoundRules> {
  const { k } = clustered.fit.summary;
  if (k > MOST_CLUSTERS) return { rules: null, tested: [] };
  const testables = mostTelling(testablesOf(clustered), contrasts);
  const { examples, fills } = examplesOf(clustered, testables);
  yield { phase: "scoring", fraction: 0.2 };
  const root = growTree(examples, 2 * k);
  yield { phase: "scoring", fraction: 0.5 };
  const { members, borders } = followed(root, clustered, testables, fills);
  yield { phase: "scoring", fraction: 0.8 };

  const columns = new Map<number, Tested>();
  const columnAt = (at: number): Tested => {
    const column = columns.get(at) ?? {
      testable: testables[at],
      fill: hasGapsIn(clustered, testables[at]) ? fills[at] : undefined,
    };
    columns.set(at, column);
    return column;
  };
  const { layout, table, settings, labels } = clustered;
  const weights = givenWeights(layout, table, settings);
  const weightOf = (rows: number[]): number =>
    weights ? sumInAnyOrder(rows.map((row) => weights[row])) : rows.length;

  const found = pathsFrom(root, []).map(({ leaf, turns }) => {
    const rows = members.get(leaf) ?? [];
    const conditions = [...new Set(turns.map(({ split }) => split.variable))].map((at) => {
      const own = turns.filter(({ split }) => split.variable === at);
      const condition = conditionOf(testables[at], own, borders);
      const takesGaps = columnAt(at).fill !== undefined && passes(own, fills[at]);
      return takesGaps ? { ...condition, orBlank: true as const } : condition;
    });
    const right = weightOf(rows.filter((row) => labels[row] === leaf.label));
    return {
      cluster: leaf.label + 1,
      conditions,
      rows: rows.length,
      weight: weightOf(rows),
      right,
    };
  });
  const whole = sum(found.map(({ weight }) => weight));
  const leaves = found
    .sort((a, b) => a.cluster - b.cluster || b.weight - a.weight)
    .map(({ weight, right, ...leaf }) => ({
      ...leaf,
      coverage: weight / whole,
      accuracy: right / weight,
    }));
  const accuracy = sum(found.map(({ right }) => right)) / whole;
  return { rules: { accuracy, leaves }, tested: [...columns.values()] };
}

/** Of columns that part the rows equally well the first is taken, so the most telling come first. */
function mostTelling(testables: Testable[], { inOwnUnits }: Contrasts): Testable[] {
  const separation = ({ places }: Testable): number =>
    Math.fround(Math.max(...places.map((j) => inOwnUnits[j].separation)));
  return testables.sort((a, b) => separation(b) - separation(a)).slice(0, MOST_COLUMNS);
}

/** Points stand in an order of their own, so the sample is the same however the rows are sorted. */
function examplesOf(
  { prepared: { unscaled }, labels, fit, settings, table }: ClusteredTable,
  testables: readonly Testable[],
): { examples: Examples; fills: number[] } {
  const { cells, mostRows, fewestRows } = SAMPLED;
  const size = Math.max(Math.min(Math.round(cells / testables.length), mostRows), fewestRows);
  const drawn =
    unscaled.picks.length > size
      ? drawEvenly(unscaled.weights, size, seededRandom(settings.seed))
      : unscaled.weights;
  const points = indexes(drawn.length).filter((point) => drawn[point] > 0);
  const sample = pickRows(
    unscaled.source,
    points.map((point) => unscaled.picks[point]),
  );
  const weights = Float64Array.from(points, (point) => drawn[point]);
  const ofPoints = unscaled.perPoint(labels);

  const fills: number[] = [];
  const variables = testables.map((testable) => {
    const read = readerOf(testable, sample);
    const values = new Float64Array(points.length);
    for (let row = 0; row < values.length; row++) values[row] = read(row);
    const levels = isCategory(testable) ? testable.places.length : undefined;
    // Only a column with gaps needs a stand-in, but the sample may have missed them.
    const mayHaveGaps = keepsGaps(table.missing);
    const usual = (): number => (table.missing === "zero" ? 0 : middleValue(values, weights));
    const fill = levels ? commonest(values, weights, levels) : mayHaveGaps ? usual() : NaN;
    fills.push(fill);
    for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row])) values[row] = fill;
    return { values, levels };
  });
  const own = points.map((point) => ofPoints[point]);
  return { examples: { variables, labels: own, weights, k: fit.summary.k }, fills };
}

function commonest(values: Float64Array, weights: Float64Array, levels: number): number {
  const totals = Array<number>(levels).fill(0);
  values.forEach((level, row) => {
    if (!Number.isNaN(level)) totals[level] += weights[row];
  });
  return totals.indexOf(Math.max(...totals));
}

/** One of the values, so that it is an answer too where they are the steps of a scale. */
function middleValue(values: Float64Array, weights: Float64Array): number {
  const { order } = sortRows({ values, rows: values.length, columns: 1 });
  const rows = order.filter((row) => !Number.isNaN(values[row]));
  let rest = rows.reduce((total, row) => total + weights[row], 0) / 2;
  const middle = rows.find((row) => (rest -= weights[row]) <= 0);
  return middle === undefined ? 0 : values[middle];
}

/** The values nearest a split, among the rows that reach it. */
interface Border {
  below: number;
  above: number;
}

/** Sends all the rows down the tree, also those that it was not grown on. */
function followed(
  root: RuleNode,
  { table: { matrix } }: ClusteredTable,
  testables: readonly Testable[],
  fills: readonly number[],
): { members: Map<RuleNode, number[]>; borders: Map<Split, Border> } {
  const [members, borders] = [new Map<RuleNode, number[]>(), new Map<Split, Border>()];
  const senderAt = (node: RuleNode): ((row: number) => void) => {
    if (!node.fork) {
      const rows: number[] = [];
      members.set(node, rows);
      return (row) => rows.push(row);
    }
    const { split, sides } = node.fork;
    const [read, fill] = [readerOf(testables[split.variable], matrix), fills[split.variable]];
    const [sendLeft, sendRight] = sides.map(senderAt);
    const border = { below: -Infinity, above: Infinity };
    borders.set(split, border);
    return (row) => {
      const own = read(row);
      const value = Number.isNaN(own) ? fill : own;
      if (goesLeft(split, value)) {
        if (value > border.below) border.below = value;
        sendLeft(row);
      } else {
        if (value < border.above) border.above = value;
        sendRight(row);
      }
    };
  };
  const send = senderAt(root);
  for (let row = 0; row < matrix.rows; row++) send(row);
  return { members, borders };
}

interface Turn {
  split: Split;
  isLeft: boolean;
}

function pathsFrom(node: RuleNode, turns: Turn[]): { leaf: RuleNode; turns: Turn[] }[] {
  if (!node.fork) return [{ leaf: node, turns }];
  const { split, sides } = node.fork;
  return sides.flatMap((side, at) => pathsFrom(side, [...turns, { split, isLeft: at === 0 }]));
}

function passes(turns: readonly Turn[], value: number): boolean {
  return turns.every(({ split, isLeft }) => goesLeft(split, value) === isLeft);
}

/** All that a path asks of one column. A later split of it is the stricter. */
function conditionOf(
  testable: Testable,
  turns: readonly Turn[],
  borders: Map<Split, Border>,
): Condition {
  const { name: column, answers } = testable;
  const first = isCategory(testable) ? 0 : 1;
  if (answers)
    return { column, oneOf: answers.filter((_, at) => passes(turns, first + at)).flat() };
  const condition: Condition = { column };
  for (const { split, isLeft } of turns) {
    const border = borders.get(split);
    if (border) condition[isLeft ? "atMost" : "above"] = roundestIn(border);
  }
  return condition;
}

/** From `below` up to, but not including, `above`: 0, or else the number with fewest digits. */
export function roundestIn({ below, above }: Border): number {
  if (below <= 0 && above > 0) return 0;
  // Excel compares 15 digits, so to it 0.1 + 0.2 is not above 0.3.
  const limit = Math.min(above, Number(above.toPrecision(15)));
  const top = Math.floor(Math.log10(Math.max(Math.abs(below), Math.abs(above))));
  for (let power = top; power > top - 15; power--) {
    for (const digit of [10, 5]) {
      const multiple = Math.round((below / 2 + above / 2) / Number(`${digit}e${power - 1}`));
      // By way of text, since 3 times 0.1 is not 0.3.
      const round = [multiple, multiple - 1]
        .map((times) => Number(`${times * digit}e${power - 1}`))
        .find((value) => value >= below && value < limit);
      if (round !== undefined) return round;
    }
  }
  return below;
}
