import type { Marker } from "../plan/chart";
import type { ColourRule, ColourScale } from "../plan/sheet-plan";

/** Okabe and Ito's eight and four of Paul Tol's, made for colour-blind readers, with text that reads on each. */
const COLOURS = [
  { fill: "#0072B2", font: "#FFFFFF" },
  { fill: "#E69F00", font: "#000000" },
  { fill: "#009E73", font: "#000000" },
  { fill: "#CC79A7", font: "#000000" },
  { fill: "#56B4E9", font: "#000000" },
  { fill: "#D55E00", font: "#000000" },
  { fill: "#F0E442", font: "#000000" },
  { fill: "#999999", font: "#000000" },
  { fill: "#332288", font: "#FFFFFF" },
  { fill: "#882255", font: "#FFFFFF" },
  { fill: "#117733", font: "#FFFFFF" },
  { fill: "#DDCC77", font: "#000000" },
];

/** Only the first eight colours are told apart by everyone, so the next come in another shape. */
const CLUSTERS_PER_SHAPE = 8;
const SHAPES = ["circle", "square", "triangle"] as const;

/** A chart holds 255 series, and the centroids take one. */
export const MOST_DRAWN_CLUSTERS = 254;
export const MOST_IN_LEGEND = 16;

/** Large, so that it shows among its points; but many large ones would hide them. */
export function centroidMarker(k: number): Marker {
  return { ...DEPOT_MARKER, size: k > MOST_IN_LEGEND ? 7 : 14 };
}

export const DEPOT_MARKER: Marker = {
  shape: "diamond",
  size: 9,
  fill: "#000000",
  outline: "#FFFFFF",
};
export const MAP_COLOURS = { outline: "#8C959E", frame: "#BFBFBF", scale: "#404040" };

/** `cluster` counts from 1, here and below. */
export function clusterColour(cluster: number): { fill: string; font: string } {
  return COLOURS[(cluster - 1) % COLOURS.length];
}

export function clusterMarker(cluster: number, size: number): Marker {
  const { fill } = clusterColour(cluster);
  const shape = SHAPES[Math.floor((cluster - 1) / CLUSTERS_PER_SHAPE) % SHAPES.length];
  return { shape, size, fill, outline: fill };
}

/** For bars that stand for no one cluster. */
export const BAR_COLOURS = { quiet: "#BFC5CC", strong: "#1B3A57" };

/** Marks the one among several that was taken, such as the nearest centre. */
export const CHOSEN_FILL = "#FFF2CC";

/** Grey, and in a shape that no cluster has. */
export function noiseMarker(size: number): Marker {
  return { shape: "diamond", size, fill: "#767676", outline: "#767676" };
}

export function noMarker(colour: string): Marker {
  return { shape: "circle", size: 0, fill: colour, outline: colour };
}

export function clusterColourRules(k: number): ColourRule[] {
  return Array.from({ length: Math.min(k, MOST_DRAWN_CLUSTERS) }, (_, label) => ({
    equals: label + 1,
    ...clusterColour(label + 1),
  }));
}

/** From ColorBrewer's red to blue, which stays apart for colour-blind readers. The palest come first. */
const SHADES = {
  above: ["#FDE7DA", "#F9C6AC", "#F4A582"],
  below: ["#E2EEF5", "#BCDAEA", "#92C5DE"],
};
/** In standard deviations. */
export const SHADED_FROM = [0.25, 0.5, 1];

export function shadeFor(departure: number | null): string | null {
  const steps = SHADED_FROM.filter((from) => Math.abs(departure ?? 0) >= from).length;
  return SHADES[(departure ?? 0) > 0 ? "above" : "below"][steps - 1] ?? null;
}

/** In standard deviations. */
export const DEEPEST_HEAT = 2;

/** Red to blue again, and no deeper than black text can be read on. */
export function heatScale(firstColumn: number): ColourScale {
  return {
    firstColumn,
    stops: [
      { value: -DEEPEST_HEAT, colour: "#4393C3" },
      { value: 0, colour: "#F7F7F7" },
      { value: DEEPEST_HEAT, colour: "#D6604D" },
    ],
  };
}

export function countScale(most: number, firstColumn: number): ColourScale {
  return {
    firstColumn,
    stops: [
      { value: 0, colour: "#F7FBFF" },
      { value: most / 2, colour: "#9ECAE1" },
      { value: most, colour: "#4292C6" },
    ],
  };
}
