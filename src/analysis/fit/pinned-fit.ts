// A pin means a cluster of the run without pins, which is the result that the user has seen. To
// search anew would only hand the number that was typed to the cluster that the row is in already.
import { Refusal, say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import type { Steps } from "../../common/progress";
import { count, didYouMean, list, quote } from "../../common/wording";
import { nameKey } from "../../table/names";
import type { Pins } from "../../table/pins";
import type { FitTask } from "../methods/method";
import type { Settings } from "../options/options";
import { solve, type Fit } from "./fit";

/** Lists of the clusters' names, of which an earlier one outranks a later. */
type Namings = readonly (readonly string[])[];

/** The user is to choose among them, so more are listed than in other messages. */
const LISTED_NAMES = 50;

/** Goes on from the `free` fit, whose clusters keep their numbers. */
export function* fitWithPins(task: FitTask<Settings>, free: Fit, namings: Namings): Steps<Fit> {
  const { points, pinning } = task.prepared;
  if (!pinning) return free;
  const { entries, codes } = pinning.pins;
  const { k, centroids } = free.summary;
  const labels = entries.map((entry) => labelOf(entry, k, namings));
  const ofRows = codes.map((code) => (code < 0 ? -1 : labels[code]));
  const anchors = { fixed: free.anchors?.fixed ?? [], pins: points.perPoint(ofRows) };
  const fit = yield* solve(
    { ...task, points, k, given: free.clustering.centroids, anchors },
    centroids,
  );
  const { runs: _ofOneStart, foundBest: _itself, ...summary } = fit.summary;
  return {
    ...fit,
    given: free.given,
    search: free.search,
    summary,
    notes: [noteOn(ofRows, free, fit), ...fit.notes],
  };
}

/** A name comes first, since depots may be named by numbers. */
function labelOf({ text, place }: Pins["entries"][number], k: number, namings: Namings): number {
  const [named] = namings
    .map((names) => names.map(nameKey).indexOf(nameKey(text)))
    .filter((label) => label >= 0);
  const number = Number(text.replace(/^cluster\s*/i, ""));
  const label = named ?? (Number.isInteger(number) ? number - 1 : -1);
  if (label >= 0 && label < k) return label;
  const [names = []] = namings;
  const orName = names.length > 0 ? `, or a name: ${list(names, quote, LISTED_NAMES)}` : "";
  throw new Refusal(
    say`${place} pins its row to ${quote(text)}, but there is no such cluster.${didYouMean(text, names)}
    Give a number from 1 to ${k}${orName}. A blank leaves the row free.`,
  );
}

function noteOn(pins: Int32Array, free: Fit, fit: Fit): Note {
  const [before, after] = [free.clustering.labels, fit.clustering.labels];
  const pinned = pins.filter((pin) => pin >= 0).length;
  const moved = pins.filter((pin, row) => pin >= 0 && pin !== before[row]).length;
  const others = pins.filter((pin, row) => pin < 0 && before[row] !== after[row]).length;
  return note(
    "rows-pinned",
    say`Kept ${count(pinned, "pinned row")} in place. Compared with the run without pins, whose numbers and names
    the clusters keep, that moved ${moved} of them and ${count(others, "other row")}.`,
  );
}
