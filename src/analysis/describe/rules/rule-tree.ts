// A small classification tree. It is grown best split first, by Gini's impurity (Breiman et al., 1984),
// to more leaves than are wanted, and then cut back to the subtree that gets most rows right.
import { indexes } from "../../../common/matrix";
import { sum } from "../../../common/numbers";
import { sortRows } from "../../../engine/data/row-order";

/** A column without gaps. With `levels`, its values are so many codes from 0, in no order. */
export interface Variable {
  values: Float64Array;
  levels?: number;
}

export interface Examples {
  variables: Variable[];
  labels: Int32Array;
  weights: Float64Array;
  k: number;
}

/** A row goes left if its value is at most `atMost`, or where there are levels, is one of `left`. */
export interface Split {
  variable: number;
  atMost: number;
  left?: boolean[];
}

export interface RuleNode {
  /** Of most of its rows. */
  label: number;
  fork?: { split: Split; sides: [RuleNode, RuleNode] };
}

interface Bud extends RuleNode {
  /** The weight of its rows in each cluster. */
  totals: number[];
  /** For each variable, its rows from the lowest value. */
  sorted: Int32Array[];
  best?: Split & { gain: number };
  fork?: { split: Split; sides: [Bud, Bud] };
}

interface Subtree {
  root: RuleNode;
  /** The weight of the rows that it gets right. */
  right: number;
}

const OVERGROWTH = 1.5;
/** Fewer rules are worth this much of the accuracy. */
const SIMPLICITY = 0.0025;
/** A gain below this share of the weight is rounding. */
const ROUNDING = 1e-10;

export function goesLeft({ atMost, left }: Split, value: number): boolean {
  return left ? left[value] : value <= atMost;
}

export function growTree(examples: Examples, mostLeaves: number): RuleNode {
  const sorted = examples.variables.map(
    ({ values }) => sortRows({ values, rows: values.length, columns: 1 }).order,
  );
  const root = budOf(examples, sorted);
  const buds = [root];
  while (buds.length < OVERGROWTH * mostLeaves) {
    const bud = buds.reduce((a, b) => ((b.best?.gain ?? 0) > (a.best?.gain ?? 0) ? b : a));
    if (!bud.best) break;
    const split = bud.best;
    const { values } = examples.variables[split.variable];
    const parts = parted(bud.sorted, (row) => goesLeft(split, values[row]), values.length);
    bud.fork = { split, sides: [budOf(examples, parts[0]), budOf(examples, parts[1])] };
    bud.sorted = [];
    buds.splice(buds.indexOf(bud), 1, ...bud.fork.sides);
  }

  const subtrees = bestSubtrees(root, mostLeaves);
  const best = subtrees.reduce((a, b) => (b.right > a.right ? b : a));
  const isEnough = ({ root: own, right }: Subtree): boolean =>
    right >= best.right - SIMPLICITY * sum(root.totals) &&
    labelsIn(own).size >= labelsIn(best.root).size;
  return (subtrees.find(isEnough) ?? best).root;
}

function labelsIn({ label, fork }: RuleNode): Set<number> {
  return new Set(fork ? fork.sides.flatMap((side) => [...labelsIn(side)]) : [label]);
}

/** The best of one leaf, the best of two, and so on. */
function bestSubtrees({ label, totals, fork }: Bud, mostLeaves: number): Subtree[] {
  const best: Subtree[] = [{ root: { label }, right: totals[label] }];
  if (!fork) return best;
  const [lefts, rights] = fork.sides.map((side) => bestSubtrees(side, mostLeaves - 1));
  lefts.forEach((one, a) => {
    rights.slice(0, Math.max(mostLeaves - a - 1, 0)).forEach((other, b) => {
      const right = one.right + other.right;
      if (right <= (best.at(a + b + 1)?.right ?? -1)) return;
      const sides: [RuleNode, RuleNode] = [one.root, other.root];
      best[a + b + 1] = { root: { label, fork: { split: fork.split, sides } }, right };
    });
  });
  return best;
}

function parted(
  sorted: readonly Int32Array[],
  isLeft: (row: number) => boolean,
  allRows: number,
): [Int32Array[], Int32Array[]] {
  const onLeft = new Uint8Array(allRows);
  let lefts = 0;
  for (const row of sorted[0]) lefts += onLeft[row] = Number(isLeft(row));
  const both = sorted.map((rows) => {
    const moved = new Int32Array(rows.length);
    for (let at = 0, left = 0, right = lefts; at < rows.length; at++)
      moved[onLeft[rows[at]] ? left++ : right++] = rows[at];
    return moved;
  });
  return [both.map((rows) => rows.subarray(0, lefts)), both.map((rows) => rows.subarray(lefts))];
}

function budOf(examples: Examples, sorted: Int32Array[]): Bud {
  const { variables, labels, weights, k } = examples;
  const totals = Array<number>(k).fill(0);
  for (const row of sorted[0]) totals[labels[row]] += weights[row];
  const bud: Bud = { label: totals.indexOf(Math.max(...totals)), totals, sorted };
  if (totals.filter(Boolean).length < 2) return bud;

  const rounding = ROUNDING * sum(totals);
  variables.forEach(({ values, levels }, variable) => {
    const rows = sorted[variable];
    const cut = levels
      ? bestSubset(examples, rows, totals, { values, levels })
      : bestCut(examples, rows, totals, values);
    if (cut.gain > (bud.best?.gain ?? 0) + rounding) bud.best = { ...cut, variable };
  });
  return bud;
}

type Cut = Omit<Split, "variable"> & { gain: number };

/** The sums of the squared totals on each side are kept up, so a step costs the same for any k. */
function bestCut(
  { labels, weights }: Pick<Examples, "labels" | "weights">,
  rows: Int32Array,
  totals: readonly number[],
  values: Float64Array,
): Cut {
  const whole = sum(totals);
  const squares = sum(totals.map((total) => total * total));
  const passed = new Float64Array(totals.length);
  let weight = 0;
  let below = 0;
  let above = squares;
  let most = squares / whole;
  let atMost = NaN;
  for (let at = 0; at + 1 < rows.length; at++) {
    const row = rows[at];
    const label = labels[row];
    const own = weights[row];
    below += own * (2 * passed[label] + own);
    above -= own * (2 * (totals[label] - passed[label]) - own);
    passed[label] += own;
    weight += own;
    if (values[row] === values[rows[at + 1]] || whole - weight < ROUNDING * whole) continue;
    const purity = below / weight + above / (whole - weight);
    if (purity <= most) continue;
    most = purity;
    atMost = values[row] / 2 + values[rows[at + 1]] / 2;
    if (atMost === values[rows[at + 1]]) atMost = values[row];
  }
  return { atMost, gain: most - squares / whole };
}

/** Levels are ranked by their share of one cluster, and cut as numbers. With two clusters that is exact. */
function bestSubset(
  examples: Examples,
  rows: Int32Array,
  totals: readonly number[],
  { values, levels }: Required<Variable>,
): Cut {
  const { k } = examples;
  const weights = new Float64Array(levels * k);
  const sizes = new Float64Array(levels);
  for (const row of rows) {
    weights[values[row] * k + examples.labels[row]] += examples.weights[row];
    sizes[values[row]] += examples.weights[row];
  }
  // Each pair of a level and a cluster stands for all of its rows.
  const pairs = indexes(levels * k).filter((pair) => weights[pair] > 0);
  const labels = indexes(levels * k).map((pair) => pair % k);
  let best: Cut = { atMost: NaN, gain: 0 };
  for (const label of indexes(k).filter((one) => totals[one] > 0)) {
    const shares = sizes.map((size, level) => weights[level * k + label] / (size || 1));
    const ranks = weights.map((_, pair) => shares[Math.floor(pair / k)]);
    pairs.sort((a, b) => ranks[a] - ranks[b] || a - b);
    const cut = bestCut({ labels, weights }, pairs, totals, ranks);
    if (cut.gain > best.gain)
      best = { ...cut, left: Array.from(shares, (share) => share <= cut.atMost) };
  }
  return best;
}
