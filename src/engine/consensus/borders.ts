import type { Matrix } from "../../common/matrix";
import { firstHalf, nearestRows, withNoiseTakenIn } from "../scores/contact";

const NEIGHBOURS = 10;

/**
 * Gives a measure of the thickest border between two clusters: the pairs of mutual neighbours that it
 * parts, over those that halving the lesser of the two would part. Within one cloud a border is a cut
 * like any other, and has 1 or more. The measure stops at the first that reaches `enough`.
 */
export function borderGauge(data: Matrix): (labels: Int32Array, enough: number) => number {
  const nearest = nearestRows(data, NEIGHBOURS);
  const mutual = nearest.map((others, row) => others.filter((one) => nearest[one].includes(row)));

  return (labels, enough) => {
    const owners = withNoiseTakenIn(data, labels);
    const members: number[][] = [];
    owners.forEach((owner, row) => (members[owner] ??= []).push(row));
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
