// Other modules import only the types of Chart.js, so that it is loaded when the first chart is shown.
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart as Canvas,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  ScatterController,
  Tooltip,
} from "chart.js";
import type { Chart, Marker } from "../../report/plan/chart";
import { brightnessOf, mixed } from "../theme/colour";
import { barConfig, lineConfig } from "./category-config";
import { scatterConfig } from "./scatter-config";

Canvas.register(ScatterController, LineController, BarController);
Canvas.register(PointElement, LineElement, BarElement, LinearScale, CategoryScale, Legend, Tooltip);
Canvas.defaults.animation = false;
Canvas.defaults.maintainAspectRatio = false;

/** Gives a function that clears the canvas. A click on a scatter picks the nearest point's x. */
export function drawChart(
  canvas: HTMLCanvasElement,
  onPaper: Chart,
  onPick?: (x: number) => void,
): () => void {
  // The colour of the text around it tells the theme, also where colours are forced.
  const ink = getComputedStyle(canvas).color;
  const chart = (brightnessOf(ink) ?? 0) > 0.5 ? onDark(onPaper) : onPaper;
  const drawn =
    chart.kind === "scatter"
      ? new Canvas(canvas, scatterConfig(chart, ink, onPick))
      : chart.kind === "bar"
        ? new Canvas(canvas, barConfig(chart, ink))
        : new Canvas(canvas, lineConfig(chart, ink));
  return () => drawn.destroy();
}

/** Below this, a colour sinks into a dark ground. */
const LEAST_BRIGHTNESS = 0.33;

/** A report's colours are for paper. Clusters keep their fill, which is their key to the sheet. */
function onDark(chart: Chart): Chart {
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
  return (brightnessOf(colour) ?? 1) < LEAST_BRIGHTNESS ? mixed(colour, "#FFFFFF", 0.5) : colour;
}
