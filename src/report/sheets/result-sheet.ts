import type { RunResult } from "../../analysis/analyze";
import {
  anchored,
  GAP,
  linksTo,
  section,
  table,
  text,
  type Block,
  type ReportColumn,
  type ReportTable,
} from "../plan/blocks";
import { layOutPages, layOutWithDetails, rowsOf } from "../plan/layout";
import { ASSIGNMENTS, CENTROIDS, type SheetPlan } from "../plan/sheet-plan";
import { driverPages } from "../sections/drivers";
import { MOST_SUMMARISED, summarySection } from "../sections/summary";
import { assignmentColumns, centroidColumns, rowDetails } from "../tables/main";
import { explainDistance, explainScores } from "../text/explanations";
import { detailSections, MOST_CENTROID_COLUMNS } from "./details-sheet";

/** Up to so many clusters, the assignments' headings and first row stand by this row. */
const ASSIGNMENTS_BY = { clusters: 8, row: 60 };
/** A longer summary is printed too small. */
const PAGE_ROWS = 46;

export function assignmentTable(result: RunResult): ReportTable {
  const { analysis } = result;
  return table(assignmentColumns(analysis, analysis.k, rowDetails(result)), ASSIGNMENTS);
}

/** The sheet that is handed over, with those of its details and of any drivers' lists. */
export function planResultSheet(
  result: RunResult,
  source: string,
  assignments = assignmentTable(result),
): SheetPlan {
  const { analysis } = result;
  const isTooWide = analysis.columns.length > MOST_CENTROID_COLUMNS;
  const sections = detailSections(result);
  const lists = anchored("Drivers' lists", driverPages(result));
  const top = [
    ...anchored("Summary", head(source)),
    linksTo("Details:", [...sections, ...lists]),
    GAP,
  ];
  const below = [
    ...anchored(
      "Centroids",
      centroidSection(centroidColumns(isTooWide ? { ...analysis, columns: [] } : analysis)),
    ),
    ...anchored(
      "Assignments",
      section("Assignments", [
        text(explainDistance(analysis.model), "muted"),
        text(explainScores(analysis), "muted"),
      ]),
    ),
  ];
  const summary = [...top, ...summarySection(result, summaryRows(analysis.k, below) - rowsOf(top))];
  const details = [
    text("Cluster Details", "title"),
    text(
      `Source: ${source}. The summary's charts draw on the cells at the right of this sheet.`,
      "muted",
    ),
    linksTo("Back to:", [...top, ...below]),
    linksTo("Below:", sections),
    ...sections,
  ];
  return {
    ...layOutWithDetails({ summary, below, last: assignments, details }),
    ...(lists.length > 0 && { lists: layOutPages(lists) }),
  };
}

/** With many clusters the assignments may begin lower, and the summary grows a row for each. */
function summaryRows(k: number, below: readonly Block[]): number {
  const { clusters, row } = ASSIGNMENTS_BY;
  if (k <= clusters) return Math.min(PAGE_ROWS, row - 2 - rowsOf(below));
  return PAGE_ROWS + Math.min(k, MOST_SUMMARISED.down) - clusters;
}

export function head(source: string): Block[] {
  return [text("Cluster Analysis", "title"), text(`Source: ${source}`, "muted")];
}

export function centroidSection(centroids: ReportColumn[]): Block[] {
  return section("Centroids (the centre of each cluster)", [table(centroids, CENTROIDS)]);
}
