import type { Matrix } from "../../common/matrix";
import { sum } from "../../common/numbers";
import { membersOf } from "../assignment";
import { firstHalf, mutualNeighbours, withNoiseTakenIn } from "../scores/contact";
import type { Sample } from "./sample";
import { highest, type Trial } from "./trials";

/** As `borderGauge` measures. Round clusters 4 deviations apart have 0.5. */
const BORDER = { thin: 0.35, fair: 0.65 };

/**
 * The finest trial whose borders all run through nearly empty space, unless the one that was agreed
 * on has as many clusters or is finer, and its own borders are fair.
 */
export function plainlyApart(
  trials: readonly Trial[],
  agreed: Trial,
  { filled }: Sample,
): Trial | undefined {
  if (trials.length === 0) return undefined;
  const thickestBorder = borderGauge(filled.data);
  const isFair = thickestBorder(agreed, BORDER.fair) < BORDER.fair;
  const finest = trials
    .filter((trial) => !isFair || (trial.k !== agreed.k && fineness(trial) > fineness(agreed)))
    .sort((a, b) => fineness(b) - fineness(a))
    .find((trial) => thickestBorder(trial, BORDER.thin) < BORDER.thin);
  const alike = trials.filter(({ k }) => k === finest?.k);
  return highest(alike, (trial) => -thickestBorder(trial, BORDER.thin));
}

/** The entropy of the clusters' sizes. Their number would rise with every few strays. */
function fineness({ sizes }: Trial): number {
  const rows = sum(sizes);
  return -sum(sizes.map((size) => (size / rows) * Math.log(size / rows)));
}

/**
 * Gives a measure of the thickest border between two clusters: the pairs of mutual neighbours that it
 * parts, over those that halving the lesser of the two would part. Within one cloud a border is a cut
 * like any other, and has 1 or more. The measure stops at the first that reaches `enough`.
 */
function borderGauge(data: Matrix): (trial: Trial, enough: number) => number {
  const mutual = mutualNeighbours(data);

  return ({ labels, k }, enough) => {
    const owners = withNoiseTakenIn(data, labels);
    const members = membersOf(owners, k);
    const borders = members.map((rows) => {
      const parted = new Float64Array(members.length);
      for (const row of rows) for (const other of mutual[row]) parted[owners[other]]++;
      return Math.max(...parted.filter((_, label) => label !== owners[rows[0]]));
    });

    let thickest = 0;
    for (const label of [...borders.keys()].sort((a, b) => borders[b] - borders[a])) {
      const half = firstHalf(data, members[label]);
      const isAcross = (other: number): boolean => owners[other] === label && !half.has(other);
      const cut = [...half].flatMap((row) => mutual[row].filter(isAcross)).length;
      // Half a pair on either side, so that a few strays with no neighbours make no clean border.
      thickest = Math.max(thickest, (borders[label] + 0.5) / (cut + 0.5));
      if (thickest >= enough) break;
    }
    return thickest;
  };
}
