// The page that is handed over, for a reader who knows no statistics.
import type { Analysis, RunResult } from "../../analysis/analyze";
import { seesShapes } from "../../analysis/describe/view";
import { count, grouped, shorten } from "../../common/wording";
import { profileCharts, sizesChart, valueChart } from "../charts/clusters";
import { mapChart, mapKey } from "../charts/map";
import { scatterChart } from "../charts/scatter";
import {
  charts,
  GAP,
  oneLine,
  section,
  table,
  text,
  type Block,
  type ReportColumn,
} from "../plan/blocks";
import { rowsOf } from "../plan/layout";
import { apartColumns, placeColumns, portraitColumns } from "../tables/clusters";
import { briefProfileColumns } from "../tables/profile";
import { automaticLine } from "../text/automatic";
import { answerKey } from "../text/column-titles";
import { explainGrouping } from "../text/explanations";
import { findings } from "../text/findings";
import { rowNoun, rowsUsed } from "../text/row-noun";
import { cautions, isDoubtful, verdict } from "../text/verdict";
import { areTerritories } from "./drivers";
import { movesSummary } from "./moves";

/** Clusters that one page can hold. */
export const MOST_SUMMARISED = { down: 25, across: 12 };
/** What sets the clusters apart has a table of its own while there are rows to spare. */
const APART = { belowUpTo: 5, abreastUpTo: 8, widthBelow: 110, widthAbreast: 62, widthBeside: 52 };
const CHART_ROWS = { fewest: 13, most: 19 };
const MAP = { rows: { fewest: 20, most: 27 }, shares: [0.62, 0.38] };
const PROFILE_ROWS = { fewest: 3, usual: 6, most: 10 };
/** The gap before the charts, and the profile's gap and two headings. */
const FRAME_ROWS = 4;
/** Two lines. The notes have it all. */
const LONGEST_AUTOMATIC = 280;

/** The profile and the charts shrink, as far as they can, to fit it into so many rows. */
export function summarySection(result: RunResult, rows: number): Block[] {
  const { analysis } = result;
  const lead = [...headlines(analysis), GAP];
  if (result.places) return [...lead, ...mapBlocks(result, rows - rowsOf(lead))];
  const profile = tellingColumns(analysis);
  const frameRows = FRAME_ROWS + (answerKey(analysis, profile) ? 1 : 0);
  const spare = rows - rowsOf(lead) - frameRows - CHART_ROWS.fewest - PROFILE_ROWS.fewest;
  const top = [...lead, ...portraits(analysis, spare)];
  const room = rows - rowsOf(top) - frameRows;
  const chartRows = within(CHART_ROWS, room - Math.min(profile.length, PROFILE_ROWS.usual));
  const shown = profile.slice(0, within(PROFILE_ROWS, room - chartRows));
  // A shape, such as a course over time, is read in the sheet's order and best seen as a line.
  const ofShapes = seesShapes(analysis.model.scale, analysis.model.metric);
  if (ofShapes)
    shown.sort((a, b) => analysis.columns.indexOf(a.name) - analysis.columns.indexOf(b.name));
  const [shapes] = ofShapes ? profileCharts(result) : [];
  return [
    ...top,
    ...section(
      "Averages in the columns that matter most (red is above that of all rows, and blue below)",
      shown.length > 0
        ? [table(briefProfileColumns(analysis, shown)), text(answerKey(analysis, shown), "muted")]
        : [],
    ),
    ...charts(
      [scatterChart(result), valueChart(analysis) ?? shapes ?? sizesChart(result)],
      chartRows,
    ),
  ];
}

/** Of places, a map says more than their averages. */
function mapBlocks(result: RunResult, rows: number): Block[] {
  const { analysis } = result;
  const noun = areTerritories(result) && !analysis.customers ? "stop" : rowNoun(analysis);
  const top = firstClusters(placeColumns(analysis, noun));
  const key = text(mapKey(result), "muted");
  const bars = (analysis.balance ? null : valueChart(analysis)) ?? sizesChart(result);
  const mapRows = within(MAP.rows, rows - rowsOf([...top, GAP, key]));
  return [...top, ...charts([mapChart(result), bars], mapRows, MAP.shares), key];
}

function headlines(analysis: Analysis): Block[] {
  const { notes, refresh } = analysis;
  return [
    text(verdict(analysis), isDoubtful(analysis) ? "warning" : "lead"),
    // A renaming must not change how many rows they take.
    ...findings(analysis).map((sentence) => oneLine(sentence, "lead")),
    text(cautions(analysis), "warning"),
    text(refresh?.moves ? movesSummary(refresh.moves, rowNoun(analysis)) : ""),
    text(explainGrouping(analysis), "muted"),
    text(shorten(`${leftOut(analysis)} ${automaticLine(notes)}`, LONGEST_AUTOMATIC), "muted"),
  ];
}

function leftOut(analysis: Analysis): string {
  const { clusters } = analysis;
  const skipped = clusters.length - rowsUsed(analysis);
  if (skipped <= 0) return "";
  return `${grouped(skipped)} of ${count(clusters.length, rowNoun(analysis))} ${skipped === 1 ? "was" : "were"} left out.`;
}

/** Side by side they take the fewest rows, but make the page so wide that it prints small. */
function portraits(analysis: Analysis, rows: number): Block[] {
  const { k } = analysis;
  const columns = portraitColumns(analysis);
  if (k <= APART.belowUpTo) {
    const apart = apartColumns(analysis, APART.widthBelow);
    return [table(columns), ...(apart.length > 0 ? [GAP, table([columns[0], ...apart])] : [])];
  }
  const abreast = k <= APART.abreastUpTo ? apartColumns(analysis, APART.widthAbreast) : [];
  if (abreast.length > 0) {
    const blocks = [table(columns), GAP, table(inTwoHalves([columns[0], ...abreast]))];
    if (rowsOf(blocks) <= rows) return blocks;
  }
  return firstClusters([...columns, ...apartColumns(analysis, APART.widthBeside)]);
}

function firstClusters(all: readonly ReportColumn[]): Block[] {
  const [{ down }, k] = [MOST_SUMMARISED, all[0].values.length];
  const rest = `These are the first ${down} of ${count(k, "cluster")}. The details list them all.`;
  return [
    table(all.map((one) => ({ ...one, values: one.values.slice(0, down) }))),
    text(k > down ? rest : "", "muted"),
  ];
}

/** The lower half of the rows stands at the right of the upper. */
function inTwoHalves(columns: readonly ReportColumn[]): ReportColumn[] {
  const length = Math.ceil(columns[0].values.length / 2);
  return [0, length].flatMap((first) =>
    columns.map((column) => ({
      ...column,
      values: Array.from({ length }, (_, at) => column.values[first + at] ?? null),
    })),
  );
}

/** From the one that separates the clusters best. */
function tellingColumns({ k, profile }: Analysis): Analysis["profile"] {
  if (k < 2 || k > MOST_SUMMARISED.across) return [];
  return profile.filter(({ isUsed }) => isUsed);
}

function within({ fewest, most }: { fewest: number; most: number }, wanted: number): number {
  return Math.min(Math.max(wanted, fewest), most);
}
