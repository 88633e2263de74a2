// Each territory's stops, on pages of their own.
import type { Analysis, RunResult } from "../../analysis/analyze";
import { sum } from "../../common/numbers";
import { count, grouped } from "../../common/wording";
import { hasRepeats } from "../../table/names";
import { stopsOf, type Stop } from "../geography/stops";
import {
  GAP,
  pageHeading,
  section,
  table,
  text,
  type Block,
  type ReportColumn,
} from "../plan/blocks";
import { formatFor, shownText } from "../style/number-formats";
import { centred, countingTo, figures, texts, WRAPS } from "../tables/columns";
import { DEGREES } from "../tables/main";
import { clusterTitle } from "../text/cluster-title";

/** Beyond these nobody prints them, and they would double the time that the sheets take. */
const MOST = { stops: 20_000, lists: 200 };
/** With the lines above them, they fit A4 and Letter at full size. */
const STOPS_PER_PAGE = 38;
/** In characters. A longer text runs on over further columns. */
const LONGEST_IN_CELL = 46;
const KM = "#,##0.0";

/** Clusters of places that were balanced, or formed around depots. */
export function areTerritories({ analysis, places, settings }: RunResult): boolean {
  return places !== null && (analysis.balance ?? settings.fixedCentroids) !== undefined;
}

function areTooMany({ sizes, k }: Analysis): boolean {
  return sum(sizes) > MOST.stops || k > MOST.lists;
}

export function whyNoLists(result: RunResult): Block[] {
  if (!areTerritories(result) || !areTooMany(result.analysis)) return [];
  const why =
    `Lists are written for up to ${count(MOST.stops, "stop")} in ${grouped(MOST.lists)} territories. ` +
    "For one driver's stops, filter the assignments by their cluster.";
  return section("Drivers' lists", [text(why, "muted")]);
}

/** Each page has its territory's name and the headings, so that it can be read alone. */
export function driverPages(result: RunResult): Block[] {
  const { analysis, places } = result;
  if (!places || !areTerritories(result) || areTooMany(analysis)) return [];
  const [, ...territories] = stopsOf(analysis, places);
  const loadFormat = formatFor(places.loads ?? []);
  const areAlike = hasRepeats(territories.flat().map(titleOf));
  return territories.flatMap((stops, label) => {
    stops.sort((a, b) => (a.km ?? 0) - (b.km ?? 0) || a.name.localeCompare(b.name, "en"));
    const load = shownText(sum(stops.map(({ load }) => load ?? 0)), loadFormat);
    const totals = `${count(stops.length, "stop")}${places.loads ? ` with a load of ${load}` : ""}`;
    const pages = Math.ceil(stops.length / STOPS_PER_PAGE);
    return countingTo(pages).flatMap((page) => {
      const ofPages = pages > 1 ? ` (page ${page} of ${pages})` : "";
      const shown = stops.slice((page - 1) * STOPS_PER_PAGE, page * STOPS_PER_PAGE);
      return [
        pageHeading(`Territory ${clusterTitle(analysis.names, label)}${ofPages}`),
        text(`${totals}, nearest first. The order is not a route.`, "muted"),
        text("The km are in a straight line from the centre or depot, not by road.", "muted"),
        table([...stopColumns(shown, result, loadFormat), ...(areAlike ? [rowColumn(shown)] : [])]),
        GAP,
      ];
    });
  });
}

/** As in "Springfield, Ohio". One column is narrower than two, and so prints larger. */
function titleOf({ name, qualifier }: Stop): string {
  return qualifier ? `${name}, ${qualifier}` : name;
}

function stopColumns(
  stops: readonly Stop[],
  { places, loadName }: RunResult,
  loadFormat: string,
): ReportColumn[] {
  const titles = stops.map(titleOf);
  const isLong = titles.some(({ length }) => length > LONGEST_IN_CELL);
  const [longitudes, latitudes] = [0, 1].map((side) => stops.map(({ at }) => at[side]));
  const [loads, kms] = [stops.map(({ load }) => load ?? 0), stops.map(({ km }) => km ?? 0)];
  return [
    texts("Stop", titles, isLong ? "spans" : undefined),
    figures("Latitude", latitudes, DEGREES),
    figures("Longitude", longitudes, DEGREES),
    ...(places?.loads ? [figures(loadName ?? "Load", loads, loadFormat, WRAPS)] : []),
    figures("Km", kms, KM),
  ];
}

function rowColumn(stops: readonly Stop[]): ReportColumn {
  const rows = stops.map(({ row }) => row);
  return centred("Source row", rows, "0", WRAPS);
}
