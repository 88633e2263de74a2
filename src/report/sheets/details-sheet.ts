// All that a result has to say besides its summary and its two tables.
import type { RunResult } from "../../analysis/analyze";
import type { Note } from "../../common/notes";
import { anchored, oneLine, section, table, text, type Block } from "../plan/blocks";
import { cellMapSection } from "../sections/cell-map";
import {
  choiceSection,
  fitSection,
  kilometreSection,
  profileSections,
  soundnessSections,
} from "../sections/clusters";
import { whyNoLists } from "../sections/drivers";
import { heatGlanceSection, heatMapSection } from "../sections/heat-map";
import { moversSection, movesSection } from "../sections/moves";
import { restartSection } from "../sections/restarts";
import { rulesSection } from "../sections/rules";
import { stepBlocks } from "../sections/steps";
import { MOST_SUMMARISED } from "../sections/summary";
import { mergeSection, treeSection } from "../sections/tree";
import { unusualSection } from "../sections/unusual-rows";
import { portraitColumns } from "../tables/clusters";
import { turnedCentroidColumns } from "../tables/main";
import { methodParagraph, settingsLines } from "../text/method-text";

/** Beyond this, a sheet has no room at the right for the rest of the result. */
export const MOST_CENTROID_COLUMNS = 16_000;

/** Both sheets link to each that is anchored. What the user asked for comes first, unless it is long. */
export function detailSections(result: RunResult): Block[] {
  const { analysis } = result;
  const isTooWide = analysis.columns.length > MOST_CENTROID_COLUMNS;
  const glance = heatGlanceSection(result);
  return [
    ...anchored("Step by step", stepBlocks(result)),
    ...anchored("Who moved", [...movesSection(analysis), ...moversSection(analysis)]),
    ...anchored("Km", kilometreSection(analysis)),
    ...anchored("Map", cellMapSection(analysis)),
    ...anchored("Tree", treeSection(result)),
    ...anchored("Heat map", glance),
    ...anchored(
      "All clusters",
      section(
        "All clusters",
        analysis.k > MOST_SUMMARISED.down ? [table(portraitColumns(analysis))] : [],
      ),
    ),
    ...anchored("Profiles", profileSections(result)),
    ...anchored("Rules", rulesSection(result)),
    ...anchored("Unusual rows", unusualSection(analysis)),
    ...anchored("Scores", [...fitSection(result), ...soundnessSections(analysis)]),
    ...anchored("Choice of k", choiceSection(result)),
    ...restartSection(analysis),
    ...anchored("Notes", noteSection(analysis.notes)),
    ...anchored("Settings", settingsSections(result)),
    ...mergeSection(result),
    ...anchored(
      "By column",
      section(
        "Centroids, column by column",
        isTooWide ? [table(turnedCentroidColumns(analysis), "CentroidsByColumn")] : [],
      ),
    ),
    ...anchored(glance.length > 0 ? "Full heat map" : "Heat map", heatMapSection(result)),
    ...anchored("Drivers' lists", whyNoLists(result)),
  ];
}

export function noteSection(notes: readonly Note[]): Block[] {
  return section(
    "Notes",
    notes.map(({ message }) => text(`• ${message}`)),
  );
}

function settingsSections(result: RunResult): Block[] {
  return [
    ...section("Method", [text(methodParagraph(result))]),
    ...section(
      "Settings, to repeat the run",
      // The first is for copying, and a part of it would pass for the whole.
      settingsLines(result).map((line, at) => (at === 0 ? oneLine(line) : text(line))),
    ),
  ];
}
