import type { ChartConfiguration, ChartOptions, Plugin } from "chart.js";
import { shorten, wrap } from "../../common/wording";
import { withGaps, type Axis, type ScatterChart } from "../../report/plan/chart";
import { formatFor, roughFormat } from "../../report/style/number-formats";
import { shownText } from "../numbers/shown";
import { brightnessOf } from "../theme/colour";
import { legend, markerStyle, scale } from "./config-parts";

/** In characters. A tooltip is cut off at the edge of its canvas. */
const TOOLTIP_WIDTH = 30;
/** In pixels. */
const CAPTION_GAP = 6;
const CAPTION_SIDES = {
  left: { across: -1, down: 0, textAlign: "right", textBaseline: "middle" },
  right: { across: 1, down: 0, textAlign: "left", textBaseline: "middle" },
  top: { across: 0, down: -1, textAlign: "center", textBaseline: "bottom" },
  bottom: { across: 0, down: 1, textAlign: "center", textBaseline: "top" },
} as const;

export function scatterConfig(
  chart: ScatterChart,
  ink: string,
  onPick?: (x: number) => void,
): ChartConfiguration<"scatter"> {
  const { series, xAxis, yAxis } = chart;
  const datasets = series.map((one, index) => ({
    label: one.name,
    data: withGaps(one).map((point) => ({ x: point?.[0] ?? NaN, y: point?.[1] ?? NaN })),
    ...markerStyle(one.marker),
    showLine: one.line !== undefined,
    borderColor: one.line,
    borderWidth: one.lineWidth ?? 2,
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
    plugins: [captions(chart, ink), ...(chart.shape ? [toScale(chart.shape)] : [])],
    options: {
      ...picking,
      ...(chart.shape && { layout: { autoPadding: false } }),
      scales: { x: scale(xAxis, ink), y: scale(yAxis, ink) },
      plugins: {
        legend: { ...legend(chart, ink), reverse: true },
        tooltip: {
          displayColors: false,
          // Rows with equal values lie on one spot, and all their lines would not fit.
          filter: ({ datasetIndex }, place) => place === 0 && !series[datasetIndex].gapsBefore,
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

/** Pads the plot, whose axes take no room, until it has the shape. */
function toScale(shape: number): Plugin<"scatter"> {
  return {
    id: "toScale",
    beforeLayout({ width, height, options }) {
      const high = Math.min(height - 2, (width - 2) / shape);
      const padding = { x: (width - high * shape) / 2, y: (height - high) / 2 };
      Object.assign(options.layout ?? {}, { padding });
    },
  };
}

function captions({ series, shape }: ScatterChart, ink: string): Plugin<"scatter"> {
  const halo = (brightnessOf(ink) ?? 0) > 0.5 ? "#000000" : "#FFFFFF";
  return {
    id: "captions",
    afterDatasetsDraw(canvas) {
      const { ctx } = canvas;
      ctx.save();
      Object.assign(ctx, { fillStyle: ink, strokeStyle: halo, lineWidth: 3, lineJoin: "round" });
      if (shape) ctx.font = `600 11px ${getComputedStyle(canvas.canvas).fontFamily}`;
      series.forEach(({ name, caption }, place) => {
        if (!caption) return;
        const { across, down, ...alignment } = CAPTION_SIDES[caption];
        Object.assign(ctx, alignment);
        for (const { x, y } of canvas.getDatasetMeta(place).data) {
          const at = [x + across * CAPTION_GAP, y + down * CAPTION_GAP] as const;
          if (shape) ctx.strokeText(name, ...at);
          ctx.fillText(name, ...at);
        }
      });
      ctx.restore();
    },
  };
}

function tooltipLines(text: string | undefined): string[] {
  return text ? wrap(shorten(text, 3 * TOOLTIP_WIDTH), TOOLTIP_WIDTH) : [];
}
