// Each territory's stops, on pages of their own.
import type { RunResult } from "../../analysis/analyze";
import { sum } from "../../common/numbers";
import { count, grouped } from "../../common/wording";
import { stopsOf, type Stop } from "../geography/stops";
import { GAP, pageHeading, section, table, text, type Block } from "../plan/blocks";
import { formatFor, shownText } from "../style/number-formats";
import { centred, figures, texts, WRAPS } from "../tables/columns";
import { DEGREES } from "../tables/main";
import { clusterTitle } from "../text/cluster-title";

/** Beyond these nobody prints them, and they would double the time that the sheets take. */
const MOST = { stops: 20_000, lists: 200 };
const KM = "#,##0.0";

/** Clusters of places that were balanced, or formed around depots. */
export function areTerritories({ analysis, places, settings }: RunResult): boolean {
  return places !== null && (analysis.balance ?? settings.fixedCentroids) !== undefined;
}

export function driverSections(result: RunResult): Block[] {
  const { analysis, places, loadName } = result;
  if (!places || !areTerritories(result)) return [];
  if (sum(analysis.sizes) > MOST.stops || analysis.k > MOST.lists) {
    const why =
      `Lists are written for up to ${count(MOST.stops, "stop")} in ${grouped(MOST.lists)} territories. ` +
      "For one driver's stops, filter the assignments by their cluster.";
    return section("Drivers' lists", [text(why, "muted")]);
  }
  const [, ...territories] = stopsOf(analysis, places);
  const loadFormat = formatFor(places.loads ?? []);
  return territories.flatMap((stops, label) => {
    if (stops.length === 0) return [];
    stops.sort((a, b) => (a.km ?? 0) - (b.km ?? 0) || a.name.localeCompare(b.name, "en"));
    const each = <Value>(valueOf: (stop: Stop) => Value): Value[] => stops.map(valueOf);
    const [loads, kms] = [each(({ load }) => load ?? 0), each(({ km }) => km ?? 0)];
    const load = places.loads ? ` with a load of ${shownText(sum(loads), loadFormat)}` : "";
    return [
      GAP,
      pageHeading(`Territory ${clusterTitle(analysis.names, label)}`),
      text(
        `${count(stops.length, "stop")}${load}, nearest first. The km are in a straight line from ` +
          "the centre or depot, not by road, and the order is not a route.",
        "muted",
      ),
      table([
        // A long list runs on over pages that have no heading.
        centred(
          "Territory",
          each(() => label + 1),
        ),
        texts(
          "Stop",
          each(({ name }) => name),
          "spans",
        ),
        figures(
          "Latitude",
          each(({ at }) => at[1]),
          DEGREES,
        ),
        figures(
          "Longitude",
          each(({ at }) => at[0]),
          DEGREES,
        ),
        ...(places.loads ? [figures(loadName ?? "Load", loads, loadFormat, WRAPS)] : []),
        figures("Straight-line km", kms, KM, WRAPS),
        centred(
          "Source row",
          each(({ row }) => row),
          "0",
          WRAPS,
        ),
      ]),
    ];
  });
}
