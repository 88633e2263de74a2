import type { Findings } from "../../analysis/analyze";
import type { HeatMap } from "../../analysis/describe/heat-map";
import { count, grouped } from "../../common/wording";
import { GAP, section, shadedTable, text, type Block, type Column } from "../plan/blocks";
import { heatBands } from "../heat-bands";
import { shapeUnits } from "../metric-words";
import { DEEPEST_HEAT, heatScale } from "../style/palette";
import { ROW_TITLE } from "../plan/sheet-plan";
import { clusterColumn } from "../tables/cluster-column";

const KEY = { "Very low": -1, Low: -0.5, Middle: 0, High: 0.5, "Very high": 1 };
/** A longer map cannot be taken in without scrolling far. */
const GLANCE = { aboveRows: 100, bands: 32, mostBands: 100 };

export function heatMapSection(findings: Findings): Block[] {
  const { heatMap, analysis } = findings;
  if (!heatMap) return [];
  const order = analysis.tree ? "in the tree's order" : "by cluster, from the most typical";
  return section("Heat map", [
    text(
      `The rows are ${order}. The assignments follow below these ${count(heatMap.rows.length, "row")}.`,
      "muted",
    ),
    ...shadedRows(findings, heatMap, analysis.label ?? ROW_TITLE),
  ]);
}

export function heatGlanceSection(findings: Findings): Block[] {
  const { heatMap } = findings;
  if (!heatMap || heatMap.rows.length <= GLANCE.aboveRows) return [];
  const rows = heatBands(heatMap.rows, GLANCE.bands);
  if (rows.length > GLANCE.mostBands) return [];
  return section("Heat map at a glance", [
    text(
      "Each line is the mean of neighbouring rows of the full heat map, which is just above the assignments.",
      "muted",
    ),
    ...shadedRows(findings, { ...heatMap, rows }, "Mean of"),
  ]);
}

/** The columns stand below the same columns of the centroid table, which has set their widths. */
function shadedRows(findings: Findings, heatMap: HeatMap, labelHeading: string): Block[] {
  const { k, model } = findings.analysis;
  const { rows, columns, isByRow } = heatMap;
  const beside: Column[] = [
    { heading: labelHeading, values: rows.map(({ label }) => label), align: "left" },
    clusterColumn(
      rows.map(({ cluster }) => cluster),
      k,
    ),
  ];
  const cells = columns.map((heading, j) =>
    heatColumn(
      heading,
      rows.map(({ values }) => values[j]),
    ),
  );
  const key = Object.entries(KEY).map(([heading, step]) =>
    heatColumn(heading, [step * DEEPEST_HEAT]),
  );
  const units = isByRow ? shapeUnits(model.metric) : "Standard deviations from the column's mean";
  return [
    text(
      `${units}. The colours are deepest from ${DEEPEST_HEAT} either way, and a missing value is blank.`,
      "muted",
    ),
    text(omissions(findings), "warning"),
    shadedTable([{ heading: "Key", values: ["Colour"], align: "left" }, ...key], heatScale(1)),
    GAP,
    shadedTable([...beside, ...cells], heatScale(beside.length)),
  ];
}

/** Further decimals would show in no colour, and make the sheet several times as large. */
function heatColumn(heading: string, values: readonly (number | null)[]): Column {
  const rounded = values.map((value) => value && Math.round(100 * value) / 100 + 0);
  return { heading, values: rounded, align: "center", numberFormat: "0.0", fit: "as-it-finds" };
}

/** Empty if there are none. */
function omissions({ heatMap, analysis }: Findings): string {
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
