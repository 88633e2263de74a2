import type { ChartConfiguration, Plugin, Scale, TooltipItem } from "chart.js";
import { shorten } from "../../common/wording";
import type { CategoryChart } from "../../report/plan/chart";
import { formatFor } from "../../report/style/number-formats";
import { shownText } from "../numbers/shown";
import { legend, markerStyle, scale } from "./config-parts";

const LONGEST_CATEGORY = 32;
const CHARACTER_PIXELS = 7;
const BAR_LABEL = { room: 56, gap: 4 };

export function barConfig(chart: CategoryChart, ink: string): ChartConfiguration<"bar"> {
  const datasets = chart.series.map(({ name, values, marker, colours }) => ({
    label: name,
    data: [...values],
    backgroundColor: colours ?? marker.fill,
  }));
  return {
    type: "bar",
    data: { labels: categoryLabels(chart), datasets },
    options: {
      indexAxis: "y",
      layout: { padding: { right: BAR_LABEL.room } },
      scales: {
        x: { ...scale(chart.valueAxis, ink), display: false },
        y: { grid: { display: false }, ticks: { color: ink, callback: fittedLabel } },
      },
      plugins: { legend: legend(chart, ink), tooltip: valueTooltip(chart) },
    },
    plugins: [barLabels(chart)],
  };
}

/** Chart.js gives the labels half of the width at most, and would cut off their beginnings. */
function fittedLabel(this: Scale, value: string | number): string {
  const room = (this.chart.width - BAR_LABEL.room) / 2;
  return shorten(this.getLabelForValue(Number(value)), Math.floor(room / CHARACTER_PIXELS));
}

export function lineConfig(chart: CategoryChart, ink: string): ChartConfiguration<"line"> {
  const datasets = chart.series.map(({ name, values, marker }) => ({
    label: name,
    data: [...values],
    ...markerStyle(marker),
    borderColor: marker.fill,
    borderWidth: 2,
  }));
  return {
    type: "line",
    data: { labels: categoryLabels(chart), datasets },
    options: {
      scales: {
        x: { offset: true, grid: { display: false }, ticks: { color: ink } },
        y: scale(chart.valueAxis, ink),
      },
      plugins: { legend: legend(chart, ink), tooltip: valueTooltip(chart) },
    },
  };
}

function barLabels({ series, valueAxis }: CategoryChart): Plugin<"bar"> {
  return {
    id: "bar-labels",
    afterDatasetsDraw(canvas) {
      const { ctx } = canvas;
      ctx.save();
      ctx.fillStyle = getComputedStyle(canvas.canvas).color;
      ctx.textBaseline = "middle";
      series.forEach(({ values }, place) => {
        if (!canvas.isDatasetVisible(place)) return;
        canvas
          .getDatasetMeta(place)
          .data.forEach(({ x, y }, index) =>
            ctx.fillText(shownText(values[index], valueAxis.numberFormat), x + BAR_LABEL.gap, y),
          );
      });
      ctx.restore();
    },
  };
}

function valueTooltip({ kind, series, valueAxis }: CategoryChart): object {
  const label = ({ datasetIndex, dataIndex }: TooltipItem<"bar" | "line">): string => {
    const { name, values } = series[datasetIndex];
    return `${name}: ${shownText(values[dataIndex], kind === "bar" ? valueAxis.numberFormat : formatFor(values))}`;
  };
  return { callbacks: { label } };
}

function categoryLabels({ categories }: CategoryChart): string[] {
  return categories.map((category) => shorten(category, LONGEST_CATEGORY));
}
