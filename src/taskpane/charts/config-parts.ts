// What the Chart.js configurations of all kinds of chart share. `ink` is the colour of text.
import { Color } from "@kurkle/color";
import type { ScaleOptions } from "chart.js";
import type { Axis, Chart, Marker } from "../../report/plan/chart";
import { shownText } from "../numbers/shown";

const POINT_STYLES = {
  circle: "circle",
  square: "rect",
  triangle: "triangle",
  diamond: "rectRot",
} as const;
/** A longer legend would leave no room for the points. */
const MOST_LEGEND_ENTRIES = 13;
const GRID_OPACITY = 0.15;

export function markerStyle({ shape, size, fill, outline }: Marker): object {
  return {
    pointStyle: POINT_STYLES[shape],
    pointRadius: size / 2,
    pointHoverRadius: size && size / 2 + 2,
    pointHitRadius: size && 4,
    pointBackgroundColor: fill,
    pointBorderColor: outline,
    pointBorderWidth: 1,
  };
}

export function legend({ hasLegend, series }: Chart, ink: string): object {
  return {
    display: hasLegend && series.length <= MOST_LEGEND_ENTRIES,
    position: "bottom",
    labels: { color: ink, usePointStyle: true, boxHeight: 7, padding: 8 },
  };
}

export function scale(axis: Axis, ink: string): ScaleOptions<"linear"> {
  const { title, min, max, step, numberFormat, hasGridlines = true, isHidden } = axis;
  const faint = new Color(ink).alpha(GRID_OPACITY).rgbString();
  return {
    display: !isHidden,
    min,
    max,
    grid: { display: hasGridlines, color: faint },
    border: { color: faint },
    title: { display: title !== "", text: title, color: ink, padding: 0 },
    ticks: {
      color: ink,
      stepSize: step,
      includeBounds: false,
      maxRotation: 0,
      callback: (value) => shownText(Number(value), numberFormat),
    },
  };
}
