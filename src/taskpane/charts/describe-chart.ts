import { extent } from "../../common/numbers";
import { list } from "../../common/wording";
import type {
  Axis,
  CategoryChart,
  Chart,
  ScatterChart,
  ScatterSeries,
} from "../../report/plan/chart";
import { formatFor } from "../../report/style/number-formats";
import { count, shownText } from "../numbers/shown";

const MOST_DESCRIBED = 12;

export interface ChartText {
  name: string;
  /** What the picture shows, for someone who cannot see it. */
  description: string;
}

export function describeChart(chart: Chart): ChartText {
  const name = `Chart: ${chart.title}`;
  if (chart.kind !== "scatter") return { name, description: describeCategories(chart) };
  if (chart.shape) {
    const clouds = chart.series.filter(({ marker }) => marker.size > 0);
    return {
      name: chart.title,
      description: sentences(clouds, (one) => describeCloud(one, chart)),
    };
  }
  if (chart.series.every(({ marker }) => marker.size === 0)) {
    return { name, description: describeTree(chart) };
  }
  const curve = chart.series.find(({ line }) => line);
  if (curve) return { name: `Curve: ${chart.title}`, description: describeCurve(curve) };
  return {
    name: `Scatter plot of ${chart.yAxis.title} against ${chart.xAxis.title}`,
    description: sentences(chart.series, (series) => describeCloud(series, chart)),
  };
}

function describeCategories({ series, categories, valueAxis }: CategoryChart): string {
  return sentences(series, ({ name, values }) => {
    const pairs = values.map(
      (value, at) => `${categories[at]} ${shownText(value, valueAxis.numberFormat)}`,
    );
    return `${name}: ${list(pairs)}.`;
  });
}

function describeTree({ series, xAxis, yAxis }: ScatterChart): string {
  const leaves = series.filter(({ caption }) => caption);
  if (leaves.length > 0) {
    const widths = series.flatMap(({ points }) => points.map(([height]) => height));
    return `Branches join at ${span(xAxis, widths)}. Its leaves are ${list(leaves, ({ name }) => name)}.`;
  }
  const heights = series.flatMap(({ points }) => points.map(([, height]) => height));
  return `Branches join at ${span(yAxis, heights)}. Its lines are ${list(series, ({ name }) => name)}.`;
}

function describeCurve({ points }: ScatterSeries): string {
  const numberFormat = formatFor(points.map(([, y]) => y));
  return sentences(points, ([x, y]) => `At ${shownText(x)}, ${shownText(y, numberFormat)}.`);
}

function describeCloud({ name, points }: ScatterSeries, { xAxis, yAxis }: ScatterChart): string {
  const spans = [xAxis, yAxis].map((axis, side) =>
    span(
      axis,
      points.map((point) => point[side]),
    ),
  );
  return `${name}: ${count(points.length, "point")}, with ${spans.join(" and ")}.`;
}

function span({ title }: Axis, values: readonly number[]): string {
  const { lowest, highest } = extent(values);
  const numberFormat = formatFor([lowest, highest]);
  return `${title} from ${shownText(lowest, numberFormat)} to ${shownText(highest, numberFormat)}`;
}

function sentences<Item>(items: readonly Item[], describe: (item: Item) => string): string {
  const rest = items.length - MOST_DESCRIBED;
  const described = items.slice(0, MOST_DESCRIBED).map(describe);
  return [...described, ...(rest > 0 ? [`And ${shownText(rest)} more.`] : [])].join(" ");
}
