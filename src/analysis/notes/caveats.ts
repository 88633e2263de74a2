// Notes on whether the clusters are real, and on how their number was chosen.
import { say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import type { Steps } from "../../common/progress";
import { list } from "../../common/wording";
import type { Components } from "../../engine/data/principal-components";
import type { KChoice } from "../fit/k-choice";
import { rangeText } from "../options/k-range";
import { methodOf } from "../options/options";
import type { PreparedTable } from "../prepare/prepare-table";
import { STABLE_FROM, type Stability } from "../quality/stability";
import { doubtAboutGroups, type Doubt } from "../quality/structure";

/** Kaufman and Rousseeuw's mark of a strong structure. Even noise in one column reaches 0.63. */
export const CLEAR_SILHOUETTE = 0.7;
/** Their mark of a reasonable one. */
export const FAIR_SILHOUETTE = 0.5;

const NO_STRUCTURE: Record<Doubt, string> = {
  "like-noise":
    "No clear groups were found: these rows divide no better than evenly spread random data. " +
    "The clusters are still a fair way to cut them up, but the borders are arbitrary. " +
    "Other columns or another scaling may show groups.",
  "only-categories":
    "No clear groups were found beyond the categories themselves, which go with no other column. " +
    "Clusters that follow a category only repeat it. Other columns or another scaling may show groups.",
};

export function* structureNotes(
  { prepared, settings }: PreparedTable,
  components: Components,
  k: number,
  silhouette: number | null,
): Steps<Note[]> {
  const { seed } = settings;
  if (methodOf(settings).onlyDivides || (silhouette ?? 0) >= CLEAR_SILHOUETTE) return [];
  const looksApart = (silhouette ?? 0) >= FAIR_SILHOUETTE && prepared.scaling.columns.length > 1;
  const doubt = yield* doubtAboutGroups(prepared, components, { k, seed, looksApart });
  return doubt ? [{ code: "no-structure", message: NO_STRUCTURE[doubt] }] : [];
}

export function limitNotes({ k, widerRange }: KChoice): Note[] {
  if (widerRange === null) return [];
  const message = say`${k} is the highest number that was tried, so more clusters may fit better.
    Set {kRange} to ${widerRange}.`;
  const title = `Try ${widerRange.replace("-", " to ")}`;
  return [note("k-at-limit", message, { title, option: "kRange", value: widerRange })];
}

export function choiceNote({ reason, scores }: KChoice): Note {
  const tried = rangeText(scores.map(({ k }) => k));
  return { code: "k-chosen", message: `k was chosen from ${tried}. ${reason}` };
}

export function stabilityNotes(stability: Stability | null): Note[] {
  const { overlaps = [] } = stability ?? {};
  const shaky = [...overlaps.keys()].filter((label) => overlaps[label] < STABLE_FROM);
  if (shaky.length === 0) return [];
  const [noun, verb] = shaky.length === 1 ? ["Cluster", "does"] : ["Clusters", "do"];
  const message =
    `${noun} ${list(shaky, (label) => String(label + 1))} ${verb} not come back reliably when the rows ` +
    "are resampled, and may not be found in new data. Try another k.";
  return [{ code: "unstable-clusters", message }];
}
