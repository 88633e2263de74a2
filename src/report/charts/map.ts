// Clusters of places, to scale, with their centres labelled in place of a legend.
import type { RunResult } from "../../analysis/analyze";
import { sum } from "../../common/numbers";
import type { Point } from "../../common/plane";
import { count, grouped, plainNumber, series, shorten } from "../../common/wording";
import { isBeyond, kmAcross, placedIn, shapeOf, viewOf, type View } from "../geography/view";
import type { Axis, ScatterChart, ScatterSeries } from "../plan/chart";
import { DEPOT_MARKER, MAP_COLOURS, MOST_DRAWN_CLUSTERS, noMarker } from "../style/palette";
import { shortClusterTitle } from "../text/cluster-title";
import { rowsUsed } from "../text/row-noun";
import { roundStep } from "./axis";
import { captionAt, centreCaptions } from "./map-captions";
import { clusterSeries } from "./scatter";

/** Clusters whose centres have room for a name, or at least for a number. */
const MOST_LABELLED = { byName: 16, byNumber: 60 };
/** The outlines, the frame, the scale and its caption, and noise. */
const OTHER_SERIES = 5;
/** In shares of the map's width and height. */
const SCALE = { leastWidth: 0.08, inset: 0.04 };
const THIN = 0.75;
const MOST_NAMED_BEYOND = 3;
const LONGEST_NAME = 30;

/** A small map labels its centres by number. */
export function mapChart(result: RunResult, size: "small" | "large" = "large"): ScatterChart {
  const { analysis, scatter, outlines = [] } = result;
  const view = viewOf(scatter);
  const k = Math.min(analysis.k, MOST_DRAWN_CLUSTERS - OTHER_SERIES);
  const dots = scatter.dots.filter(({ cluster }) => cluster <= k);
  const centres = scatter.centroids.slice(0, k).flatMap((at, label) => {
    const name = shortClusterTitle(analysis.names, label);
    const point = placedIn(view, at);
    // A depot is on the map even if it has no stop.
    return Number.isNaN(sum(point)) ? [] : { name, number: `${label + 1}`, point };
  });
  const places = dots.map(({ at }) => placedIn(view, at));
  const mayName = size === "large" && k <= MOST_LABELLED.byName;

  const rows = rowsUsed(analysis);
  const subject = k < analysis.k ? `Map of the first ${k} clusters` : "Map";
  const shown = `${dots.length < rows ? `${grouped(dots.length)} of ` : ""}${count(rows, "place")}`;
  return {
    kind: "scatter",
    title: k < analysis.k ? `${subject} (${shown})` : `${subject} of ${shown}`,
    hasLegend: false,
    shape: shapeOf(view),
    xAxis: hiddenAxis(scatter.axes[0].title, view.west, view.east),
    yAxis: hiddenAxis(scatter.axes[1].title, view.south, view.north),
    series: [
      ...(outlines.length > 0 ? [lines("Coasts and borders", outlines, MAP_COLOURS.outline)] : []),
      lines("Frame", [frameOf(view)], MAP_COLOURS.frame),
      ...scaleBar(view),
      ...clusterSeries(analysis.names, k, dots, (at) => placedIn(view, at)),
      ...(k <= MOST_LABELLED.byNumber ? centreCaptions(centres, places, view, mayName) : []),
      {
        name: "Centroids",
        points: centres.map(({ point }) => point),
        labels: centres.map(({ name }) => name),
        marker: DEPOT_MARKER,
      },
    ],
  };
}

/** What a reader must know of the map. */
export function mapKey({ analysis, scatter, outlines = [] }: RunResult): string {
  const isSample = scatter.dots.length < rowsUsed(analysis);
  const view = viewOf(scatter);
  const beyond = scatter.dots.filter(({ at }) => isBeyond(view, at));
  const named = beyond.slice(0, MOST_NAMED_BEYOND).map(({ label }) => shorten(label, LONGEST_NAME));
  if (beyond.length > named.length) named.push("others");
  return [
    `Black diamonds are centres or depots${analysis.noiseRows ? ", and grey ones are noise" : ""}.`,
    beyond.length > 0 && `Beyond the map, and drawn on its edge: ${series(named, "and")}.`,
    isSample && "Outermost places and strays are always drawn.",
    "The scale holds at the middle latitude.",
    outlines.length > 0 && "Coasts and borders: Natural Earth.",
  ]
    .filter(Boolean)
    .join(" ");
}

function hiddenAxis(title: string, min: number, max: number): Axis {
  const look = { numberFormat: "General", hasGridlines: false, isHidden: true };
  return { title, min, max, step: max - min, ...look };
}

function lines(name: string, strokes: readonly Point[][], colour: string): ScatterSeries {
  let drawn = 0;
  return {
    name,
    points: strokes.flat(),
    gapsBefore: strokes.slice(0, -1).map(({ length }) => (drawn += length)),
    marker: noMarker(colour),
    line: colour,
    lineWidth: THIN,
  };
}

function frameOf({ west, east, south, north }: View): Point[] {
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
}

function scaleBar(view: View): ScatterSeries[] {
  const [width, height] = [view.east - view.west, view.north - view.south];
  const km = roundStep(SCALE.leastWidth * kmAcross(view));
  const from: Point = [view.west + SCALE.inset * width, view.south + SCALE.inset * height];
  const to: Point = [from[0] + (width * km) / kmAcross(view), from[1]];
  return [
    { ...lines("Scale", [[from, to]], MAP_COLOURS.scale), lineWidth: undefined },
    captionAt(to, `${plainNumber(km)} km`, "right"),
  ];
}
