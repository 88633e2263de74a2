// Notes on whether the clusters are real, and on how their number was chosen.
import { say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { list, quote } from "../../common/wording";
import type { KChoice } from "../fit/k-choice";
import { rangeText } from "../options/k-range";
import { methodOf, type Settings } from "../options/options";
import type { Prepared } from "../prepare/prepared";
import type { Structure } from "../quality/clarity";
import { STABLE_FROM, type Stability } from "../quality/stability";
import { dominanceIn } from "./data-notes";

const ONE_CLOUD =
  "No clear groups were found: these rows form one cloud, which does not thin out between the clusters. " +
  "They are still a fair way to cut it up, but the borders are arbitrary. " +
  "Other columns or another scaling may show groups.";
const ONLY_CATEGORIES =
  "No clear groups were found beyond the categories themselves, which go with no other column. " +
  "Clusters that follow a category only repeat it. Other columns or another scaling may show groups.";

export function structureNotes({ doubt }: Structure, prepared: Prepared): Note[] {
  if (!doubt) return [];
  const dominance = doubt === "outweighed" && dominanceIn(prepared);
  if (!dominance)
    return [{ code: "no-structure", message: doubt === "one-cloud" ? ONE_CLOUD : ONLY_CATEGORIES }];
  const message = say`No clear groups were found, because ${quote(dominance.name)} outweighs the other
    columns. The rows do fall into groups once all count equally ({scale=zscore}).`;
  return [note("no-structure", message)];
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

export function stabilityNotes(stability: Stability | null, settings: Settings): Note[] {
  const { overlaps = [] } = stability ?? {};
  const shaky = [...overlaps.keys()].filter((label) => overlaps[label] < STABLE_FROM);
  if (shaky.length === 0) return [];
  const [noun, verb] = shaky.length === 1 ? ["Cluster", "does"] : ["Clusters", "do"];
  const remedy = methodOf(settings).words.ifUnstable ?? "Try another k";
  const message = say`${noun} ${list(shaky, (label) => String(label + 1))} ${verb} not come back reliably
    when the rows are resampled, and may not be found in new data. ${remedy}.`;
  return [note("unstable-clusters", message)];
}
