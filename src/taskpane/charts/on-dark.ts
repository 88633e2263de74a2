import type { Chart, Marker } from "../../report/plan/chart";
import { brightnessOf, channelsOf } from "../theme/colour";

/** Below this, a colour sinks into a dark ground. */
const LEAST_BRIGHTNESS = 0.33;

/** A report's colours are for paper. Clusters keep their fill, which is their key to the sheet. */
export function onDark(chart: Chart): Chart {
  if (chart.kind !== "scatter") return chart;
  const series = chart.series.map(({ marker, line, ...rest }) => ({
    ...rest,
    marker: markerOnDark(marker),
    line: line && lightened(line),
  }));
  return { ...chart, series };
}

function markerOnDark(marker: Marker): Marker {
  const { fill, outline } = marker;
  return brightnessOf(fill) === 0
    ? { ...marker, fill: outline, outline: fill }
    : { ...marker, outline: lightened(outline) };
}

function lightened(colour: string): string {
  const channels = channelsOf(colour);
  if (!channels || (brightnessOf(colour) ?? 1) >= LEAST_BRIGHTNESS) return colour;
  return `rgb(${channels.map((channel) => Math.round((channel + 255) / 2)).join(", ")})`;
}
