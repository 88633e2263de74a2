import type { ChartConfiguration, ChartOptions, Plugin } from "chart.js";
import { shorten, wrap } from "../../common/wording";
import type { Axis, ScatterChart } from "../../report/plan/chart";
import { formatFor, roughFormat } from "../../report/style/number-formats";
import { shownText } from "../numbers/shown";
import { legend, markerStyle, scale } from "./config-parts";

/** In characters. A tooltip is cut off at the edge of its canvas. */
const TOOLTIP_WIDTH = 30;
/** In pixels. */
const CAPTION_GAP = 6;

export function scatterConfig(
  chart: ScatterChart,
  ink: string,
  onPick?: (x: number) => void,
): ChartConfiguration<"scatter"> {
  const { series, xAxis, yAxis } = chart;
  const datasets = series.map(({ name, points, marker, line }, index) => ({
    label: name,
    data: points.map(([x, y]) => ({ x, y })),
    ...markerStyle(marker),
    showLine: line !== undefined,
    borderColor: line,
    borderWidth: 2,
    clip: false as const,
    // Unlike Excel, Chart.js draws the lowest order on top.
    order: -index,
  }));
  const picking: ChartOptions<"scatter"> = onPick
    ? {
        interaction: { mode: "nearest", axis: "x", intersect: false },
        onClick: (_, [hit]) => hit && onPick(series[hit.datasetIndex].points[hit.index][0]),
      }
    : { interaction: { mode: "nearest", intersect: true } };
  const coordinate = ({ title }: Axis, value: number, numberFormat: string): string =>
    title && `${title}: ${shownText(value, numberFormat)}`;

  // A curve's own labels hold its numbers as the sheet writes them.
  const curve = series.find(({ line, marker }) => line && marker.size > 0);
  const curveFormat = roughFormat(curve?.points.map(([, y]) => y) ?? []);
  const titleOf = (seriesAt: number, pointAt: number): string | undefined => {
    const { labels, points } = series[seriesAt];
    const [k, score] = points[pointAt];
    return curve && labels ? `k = ${k}: ${shownText(score, curveFormat)}` : labels?.[pointAt];
  };

  return {
    type: "scatter",
    data: { datasets },
    plugins: [captions(chart, ink)],
    options: {
      ...picking,
      scales: { x: scale(xAxis, ink), y: scale(yAxis, ink) },
      plugins: {
        legend: { ...legend(chart, ink), reverse: true },
        tooltip: {
          displayColors: false,
          // Rows with equal values lie on one spot, and all their lines would not fit.
          filter: (_, place) => place === 0,
          callbacks: {
            title: ([item]) => tooltipLines(item && titleOf(item.datasetIndex, item.dataIndex)),
            label: ({ datasetIndex, dataIndex }) => {
              const { name, points } = series[datasetIndex];
              const [x, y] = points[dataIndex];
              const place = onPick
                ? []
                : [coordinate(xAxis, x, formatFor([x])), coordinate(yAxis, y, formatFor([y]))];
              return [name, ...place].flatMap(tooltipLines);
            },
          },
        },
      },
    },
  };
}

function captions({ series }: ScatterChart, ink: string): Plugin<"scatter"> {
  return {
    id: "captions",
    afterDatasetsDraw(canvas) {
      const { ctx } = canvas;
      ctx.save();
      Object.assign(ctx, { fillStyle: ink, textAlign: "right", textBaseline: "middle" });
      series.forEach(({ name, isCaption }, place) => {
        if (!isCaption) return;
        for (const { x, y } of canvas.getDatasetMeta(place).data)
          ctx.fillText(name, x - CAPTION_GAP, y);
      });
      ctx.restore();
    },
  };
}

function tooltipLines(text: string | undefined): string[] {
  return text ? wrap(shorten(text, 3 * TOOLTIP_WIDTH), TOOLTIP_WIDTH) : [];
}
