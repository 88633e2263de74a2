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
import type { Chart } from "../../report/plan/chart";
import { brightnessOf } from "../theme/colour";
import { barConfig, lineConfig } from "./category-config";
import { onDark } from "./on-dark";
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
