import type { RunResult } from "../../analysis/analyze";
import type { HeatMap, HeatRow } from "../../analysis/describe/heat-map";
import { sum } from "../../common/numbers";
import { count, grouped } from "../../common/wording";
import { GAP, section, shadedTable, text, type Block, type ReportColumn } from "../plan/blocks";
import { ROW_TITLE } from "../plan/sheet-plan";
import { DEEPEST_HEAT, heatScale } from "../style/palette";
import { centred, clusterColumn, texts, WRAPS } from "../tables/columns";
import { shapeUnits } from "../text/metric-words";

const KEY = { "Very low": -1, Low: -0.5, Middle: 0, High: 0.5, "Very high": 1 };
/** A longer map cannot be taken in without scrolling far. */
const GLANCE = { aboveRows: 100, bands: 32, mostBands: 100 };

export function heatMapSection(result: RunResult): Block[] {
  const { heatMap, analysis } = result;
  if (!heatMap) return [];
  const order = analysis.tree ? "in the tree's order" : "by cluster, from the most typical";
  return section("Heat map", [
    text(`The rows are ${order}.`, "muted"),
    ...shadedRows(result, heatMap, analysis.label ?? ROW_TITLE),
  ]);
}

export function heatGlanceSection(result: RunResult): Block[] {
  const { heatMap } = result;
  if (!heatMap || heatMap.rows.length <= GLANCE.aboveRows) return [];
  const rows = heatBands(heatMap.rows, GLANCE.bands);
  if (rows.length > GLANCE.mostBands) return [];
  return section("Heat map at a glance", [
    text(
      "Each line is the mean of neighbouring rows of the full heat map, which ends this sheet.",
      "muted",
    ),
    ...shadedRows(result, { ...heatMap, rows }, "Mean of"),
  ]);
}

function shadedRows(result: RunResult, heatMap: HeatMap, labelHeading: string): Block[] {
  const { k, model } = result.analysis;
  const { rows, columns, isByRow } = heatMap;
  const [labels, clusters] = [rows.map(({ label }) => label), rows.map(({ cluster }) => cluster)];
  const beside = [texts(labelHeading, labels), clusterColumn("Cluster", k, clusters)];
  const valuesIn = (j: number): (number | null)[] => rows.map(({ values }) => values[j]);
  const cells = columns.map((heading, j) => heatColumn(heading, valuesIn(j)));
  const key = Object.entries(KEY).map(([heading, step]) =>
    heatColumn(heading, [step * DEEPEST_HEAT]),
  );
  const units = isByRow ? shapeUnits(model.metric) : "Standard deviations from the column's mean";
  return [
    text(
      `${units}. The colours are deepest from ${DEEPEST_HEAT} either way, and a missing value is blank.`,
      "muted",
    ),
    text(omissions(result), "warning"),
    shadedTable([texts("Key", ["Colour"]), ...key], heatScale(1)),
    GAP,
    shadedTable([...beside, ...cells], heatScale(beside.length)),
  ];
}

/** Further decimals would show in no colour, and make the sheet several times as large. */
function heatColumn(heading: string, values: readonly (number | null)[]): ReportColumn {
  const rounded = values.map((value) => value && Math.round(100 * value) / 100 + 0);
  return centred(heading, rounded, "0.0", { ...WRAPS, widest: -DEEPEST_HEAT });
}

/** Empty if there are none. */
function omissions({ heatMap, analysis }: RunResult): string {
  if (!heatMap) return "";
  const { rows, allRows, columns } = heatMap;
  return [
    rows.length < allRows &&
      `The heat map is a sample: ${grouped(rows.length)} of ${count(allRows, "row")}, at even steps through their order.`,
    columns.length < analysis.columns.length &&
      `Only the first ${columns.length} of ${count(analysis.columns.length, "column")} are shown.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** About so many bands, each the mean of rows that follow each other within one cluster. */
export function heatBands(rows: readonly HeatRow[], bands: number): HeatRow[] {
  const depth = Math.ceil(rows.length / bands);
  return clusterRuns(rows).flatMap((run) => {
    const length = Math.ceil(run.length / depth);
    const edge = (band: number): number => Math.round((band * run.length) / length);
    return Array.from({ length }, (_, band) => meanOf(run.slice(edge(band), edge(band + 1))));
  });
}

function clusterRuns(rows: readonly HeatRow[]): HeatRow[][] {
  const runs: HeatRow[][] = [];
  rows.forEach((row, at) => {
    if (row.cluster !== rows[at - 1]?.cluster) runs.push([]);
    runs[runs.length - 1].push(row);
  });
  return runs;
}

function meanOf(rows: readonly HeatRow[]): HeatRow {
  const values = rows[0].values.map((_, j) => {
    const present = rows.map((row) => row.values[j]).filter((value) => value !== null);
    return present.length > 0 ? sum(present) / present.length : null;
  });
  return { label: count(rows.length, "row"), cluster: rows[0].cluster, values };
}
