import type { RunResult } from "../../analysis/analyze";
import { shortLabels } from "../../common/short-labels";
import { grouped } from "../../common/wording";
import type { Point, ScatterChart, ScatterSeries } from "../plan/chart";
import { clusterColour, MOST_IN_LEGEND, noMarker } from "../style/palette";
import { shortClusterTitle } from "../text/cluster-title";
import { axisFor } from "./axis";
import { treeTop, type Branch } from "./tree-top";

const COLOURS = { trunk: "#404040", cut: "#C00000" };
const EVERY_LEAF_NUMBERED_UP_TO = 30;
const LONGEST_CAPTION = 24;
/** As a share of the tree's own width. */
const CAPTION_ROOM = 0.2;

/** Null unless the method grew a tree of two rows or more. */
export function dendrogramChart({ analysis }: RunResult): ScatterChart | null {
  const { tree, k, names } = analysis;
  if (!tree || tree.merges.length === 0) return null;
  const { root, leaves, cutHeight } = treeTop(analysis, tree);
  const end = leaves.length + 0.5;

  const clusters = clusterStems(root, root.height).map(({ branch, cluster, from }) => ({
    cluster,
    points: [[branch.at, cutHeight ?? from], ...outline(branch, () => null)] satisfies Point[],
  }));
  const trunk = outline(root, (side, from) => (side.cluster === null ? null : (cutHeight ?? from)));
  const series = [
    ...clusters
      .sort((a, b) => a.cluster - b.cluster)
      .map(({ cluster, points }) =>
        line(shortClusterTitle(names, cluster - 1), clusterColour(cluster).fill, points),
      ),
    ...(root.cluster === null ? [line("Above the cut", COLOURS.trunk, trunk)] : []),
  ];
  if (cutHeight !== null) {
    const across = [0.5, end].map((at): Point => [at, cutHeight]);
    series.push(line(`The cut at k = ${k}`, COLOURS.cut, across));
  }

  const isWhole = leaves.length > tree.merges.length;
  const heights = series.flatMap(({ points }) => points.map(([, height]) => height));
  return {
    kind: "scatter",
    title: isWhole
      ? "The tree"
      : `The tree (the top ${leaves.length - 1} of ${grouped(tree.merges.length)} merges)`,
    hasLegend: series.length <= MOST_IN_LEGEND,
    xAxis: {
      title: isWhole ? "Leaf (one row)" : "Leaf (one row or several)",
      min: 0,
      max: end,
      step: leaves.length > EVERY_LEAF_NUMBERED_UP_TO ? 2 : 1,
      // The format's last two sections hide the tick at 0, which is no leaf.
      numberFormat: "0;;",
      hasGridlines: false,
    },
    yAxis: axisFor("Height of the merge", heights, "General"),
    series,
  };
}

/** A tree whose every leaf is one row, on its side, so that the rows' labels can be read beside it. */
export function withRowLabels(upright: ScatterChart, labels: readonly string[]): ScatterChart {
  const { xAxis, yAxis, series } = upright;
  const end = labels.length + 1;
  const captions = shortLabels(labels, LONGEST_CAPTION).map((name, at): ScatterSeries => ({
    name,
    points: [[0, end - 1 - at]],
    marker: noMarker(COLOURS.trunk),
    caption: "left",
  }));
  const room = Math.ceil((CAPTION_ROOM * yAxis.max) / yAxis.step) * yAxis.step;
  return {
    ...upright,
    // It would list the captions too.
    hasLegend: false,
    // The labels stand below zero, where the format hides the ticks.
    xAxis: { ...yAxis, min: -room, numberFormat: `${yAxis.numberFormat};;0`, hasGridlines: false },
    yAxis: { ...xAxis, title: "", max: end, step: end, numberFormat: ";;" },
    series: [
      ...series.map((one) => ({
        ...one,
        points: one.points.map(([at, height]): Point => [height, end - at]),
      })),
      ...captions,
    ],
  };
}

/** Each cluster's topmost branch, with the height that it hangs from. */
function clusterStems(
  branch: Branch,
  from: number,
): { branch: Branch; cluster: number; from: number }[] {
  const { cluster, sides = [], height } = branch;
  if (cluster !== null) return [{ branch, cluster, from }];
  return sides.flatMap((side) => clusterStems(side, height));
}

/**
 * One line from a branch's top, down each side and back, so that a subtree takes a single series.
 * `endOf` gives the height at which the line turns back on a side, or null to follow it down.
 */
function outline(branch: Branch, endOf: (side: Branch, from: number) => number | null): Point[] {
  const { at, height, sides } = branch;
  const top: Point = [at, height];
  if (!sides) return [top];
  const around = sides.flatMap((side): Point[] => {
    const corner: Point = [side.at, height];
    const end = endOf(side, height);
    const below: Point[] = end === null ? outline(side, endOf) : [[side.at, end]];
    return [corner, ...below, corner];
  });
  return [top, ...around, top];
}

function line(name: string, colour: string, points: Point[]): ScatterSeries {
  return { name, points, line: colour, marker: noMarker(colour) };
}
