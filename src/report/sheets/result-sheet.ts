import type { Findings } from "../../analysis/analyze";
import type { Note } from "../../common/note";
import { GAP, section, table, text, type Block, type Column, type Table } from "../plan/blocks";
import { scatterChart } from "../charts/scatter";
import { explainDistance, explainFigures } from "../text/explanations";
import { heatGlanceSection, heatMapSection } from "../sections/heat-map";
import { layOut } from "../plan/layout";
import { mapSection } from "../sections/map";
import { methodParagraph, settingsLines } from "../text/method-text";
import { moversSection, movesSection, movesSummary } from "../sections/moves";
import { restartSection } from "../sections/restarts";
import {
  choiceSection,
  clusterCharts,
  kilometreSection,
  profileSections,
  soundnessSections,
} from "../sections/clusters";
import { ASSIGNMENTS, type SheetPlan } from "../plan/sheet-plan";
import { stepBlocks } from "../sections/steps";
import { overviewColumns } from "../tables/clusters";
import {
  assignmentColumns,
  centroidColumns,
  fitColumns,
  rowDetails,
  turnedCentroidColumns,
} from "../tables/main";
import { mergeSection, treeSection } from "../sections/tree";
import { cautions, isDoubtful, verdict } from "../text/verdict";

const RESULT_NAME = /^Cluster Analysis \((\d{1,9})\)$/i;
/** Beyond this, a sheet has no room at the right for the rest of the result. */
const MOST_CENTROID_COLUMNS = 16_000;

export function isResultSheet(name: string): boolean {
  return RESULT_NAME.test(name);
}

/** One above the highest, so that a gap left by a deleted sheet is never filled. */
export function nextResultName(taken: readonly string[]): string {
  const numbers = taken.map((name) => Number(RESULT_NAME.exec(name)?.[1] ?? 0));
  return `Cluster Analysis (${Math.max(0, ...numbers) + 1})`;
}

export function assignmentTable(findings: Findings): Table {
  const { analysis } = findings;
  return table(assignmentColumns(analysis, analysis.k, rowDetails(findings)), ASSIGNMENTS);
}

export function planResultSheet(
  findings: Findings,
  source: string,
  assignments = assignmentTable(findings),
): SheetPlan {
  const { analysis } = findings;
  const isTooWide = analysis.columns.length > MOST_CENTROID_COLUMNS;
  const blocks: Block[] = [
    { kind: "beside", blocks: story(findings, source), chart: scatterChart(findings) },
    ...centroidSection(centroidColumns(isTooWide ? { ...analysis, columns: [] } : analysis)),
    ...movesSection(analysis),
    ...kilometreSection(analysis),
    ...mapSection(analysis),
    ...treeSection(findings),
    ...heatGlanceSection(findings),
    ...clusterCharts(findings),
    ...profileSections(analysis),
    ...soundnessSections(analysis),
    ...choiceSection(findings),
    ...restartSection(analysis),
    ...noteSection(analysis.notes),
    ...section("Method", [text(methodParagraph(findings))]),
    ...section(
      "Settings, to repeat the run",
      settingsLines(findings).map((line) => text(line)),
    ),
    ...moversSection(analysis),
    ...stepBlocks(findings),
    ...mergeSection(findings),
    ...section(
      "Centroids, column by column",
      isTooWide ? [table(turnedCentroidColumns(analysis), "CentroidsByColumn")] : [],
    ),
    ...heatMapSection(findings),
    ...section("Assignments", [text(explainDistance(analysis.model), "muted")]),
  ];
  return layOut(blocks, assignments);
}

/** The first screen: all that a hurried reader needs. */
function story(findings: Findings, source: string): Block[] {
  const { analysis } = findings;
  return [
    ...head(source),
    GAP,
    text(verdict(analysis), isDoubtful(analysis) ? "warning" : "lead"),
    text(cautions(analysis), "warning"),
    ...(analysis.refresh?.moves ? [text(movesSummary(analysis.refresh.moves))] : []),
    GAP,
    table(fitColumns(analysis)),
    ...explainFigures(findings).map((line) => text(line, "muted")),
    GAP,
    table(overviewColumns(analysis)),
  ];
}

export function head(source: string): Block[] {
  return [text("Cluster Analysis", "title"), text(`Source: ${source}`, "muted")];
}

export function centroidSection(centroids: Column[]): Block[] {
  return section("Centroids (the centre of each cluster)", [table(centroids, "Centroids")]);
}

export function noteSection(notes: readonly Note[]): Block[] {
  return section(
    "Notes",
    notes.map(({ message }) => text(`• ${message}`)),
  );
}
