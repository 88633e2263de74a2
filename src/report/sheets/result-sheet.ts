import type { RunResult } from "../../analysis/analyze";
import type { Note } from "../../common/notes";
import { scatterChart } from "../charts/scatter";
import {
  GAP,
  section,
  table,
  text,
  textToCopy,
  type Block,
  type ReportColumn,
  type ReportTable,
} from "../plan/blocks";
import { layOut } from "../plan/layout";
import { ASSIGNMENTS, type SheetPlan } from "../plan/sheet-plan";
import {
  choiceSection,
  clusterCharts,
  kilometreSection,
  profileSections,
  soundnessSections,
} from "../sections/clusters";
import { heatGlanceSection, heatMapSection } from "../sections/heat-map";
import { mapSection } from "../sections/map";
import { moversSection, movesSection, movesSummary } from "../sections/moves";
import { restartSection } from "../sections/restarts";
import { stepBlocks } from "../sections/steps";
import { mergeSection, treeSection } from "../sections/tree";
import { unusualSection } from "../sections/unusual-rows";
import { overviewColumns } from "../tables/clusters";
import {
  assignmentColumns,
  centroidColumns,
  fitColumns,
  rowDetails,
  turnedCentroidColumns,
} from "../tables/main";
import { automaticLine } from "../text/automatic";
import { explainDistance, explainFigures } from "../text/explanations";
import { methodParagraph, settingsLines } from "../text/method-text";
import { cautions, isDoubtful, verdict } from "../text/verdict";

/** Beyond this, a sheet has no room at the right for the rest of the result. */
const MOST_CENTROID_COLUMNS = 16_000;

export function assignmentTable(result: RunResult): ReportTable {
  const { analysis } = result;
  return table(assignmentColumns(analysis, analysis.k, rowDetails(result)), ASSIGNMENTS);
}

export function planResultSheet(
  result: RunResult,
  source: string,
  assignments = assignmentTable(result),
): SheetPlan {
  const { analysis } = result;
  const isTooWide = analysis.columns.length > MOST_CENTROID_COLUMNS;
  const blocks: Block[] = [
    { kind: "beside", blocks: story(result, source), chart: scatterChart(result) },
    ...centroidSection(centroidColumns(isTooWide ? { ...analysis, columns: [] } : analysis)),
    ...movesSection(analysis),
    ...kilometreSection(analysis),
    ...mapSection(analysis),
    ...treeSection(result),
    ...heatGlanceSection(result),
    ...clusterCharts(result),
    ...profileSections(analysis),
    ...unusualSection(analysis),
    ...soundnessSections(analysis),
    ...choiceSection(result),
    ...restartSection(analysis),
    ...noteSection(analysis.notes),
    ...section("Method", [text(methodParagraph(result))]),
    ...section(
      "Settings, to repeat the run",
      settingsLines(result).map((line, at) => (at === 0 ? textToCopy(line) : text(line))),
    ),
    ...moversSection(analysis),
    ...stepBlocks(result),
    ...mergeSection(result),
    ...section(
      "Centroids, column by column",
      isTooWide ? [table(turnedCentroidColumns(analysis), "CentroidsByColumn")] : [],
    ),
    ...heatMapSection(result),
    ...section("Assignments", [text(explainDistance(analysis.model), "muted")]),
  ];
  return layOut(blocks, assignments);
}

/** The first screen: all that a hurried reader needs. */
function story(result: RunResult, source: string): Block[] {
  const { analysis } = result;
  return [
    ...head(source),
    GAP,
    text(verdict(analysis), isDoubtful(analysis) ? "warning" : "lead"),
    text(cautions(analysis), "warning"),
    text(automaticLine(analysis.notes), "muted"),
    ...(analysis.refresh?.moves ? [text(movesSummary(analysis.refresh.moves))] : []),
    GAP,
    table(fitColumns(analysis)),
    ...explainFigures(result).map((line) => text(line, "muted")),
    GAP,
    table(overviewColumns(analysis)),
  ];
}

export function head(source: string): Block[] {
  return [text("Cluster Analysis", "title"), text(`Source: ${source}`, "muted")];
}

export function centroidSection(centroids: ReportColumn[]): Block[] {
  return section("Centroids (the centre of each cluster)", [table(centroids, "Centroids")]);
}

export function noteSection(notes: readonly Note[]): Block[] {
  return section(
    "Notes",
    notes.map(({ message }) => text(`• ${message}`)),
  );
}
