import { rowOf } from "../../common/matrix";
import { sum } from "../../common/numbers";
import { capitalised } from "../../common/wording";
import { degreesEast, RADIANS } from "../../engine/distances/haversine";
import { overallCentre } from "../../engine/geometry/geometry";
import { distinctNames } from "../../table/names";
import type { ClusteredTable } from "../fit/fit-table";
import { contrastsOf, type Contrast } from "./contrast";

const WINDS = [
  "north",
  "north-east",
  "east",
  "south-east",
  "south",
  "south-west",
  "west",
  "north-west",
];
/** Of the distance from the middle at which a typical row's cluster lies. */
const CENTRAL_WITHIN = 0.35;

/** For clusters of places: where each lies from the middle of them all. */
export function compassNames({ prepared, fit, partition }: ClusteredTable): string[] {
  const { sizes } = fit.summary;
  const { latitudeAt = 0 } = prepared.metric;
  const middle = overallCentre(prepared.geometry, partition).values;
  const places = sizes.map((_, label) => {
    const centre = rowOf(partition.centres, label);
    const north = centre[latitudeAt] - middle[latitudeAt];
    const east =
      degreesEast(middle[1 - latitudeAt], centre[1 - latitudeAt]) *
      Math.cos(middle[latitudeAt] * RADIANS);
    const turns = Math.atan2(east, north) / (2 * Math.PI);
    return {
      reach: Math.hypot(north, east),
      wind: WINDS.at(Math.round(turns * WINDS.length)) ?? "",
    };
  });
  const typical = medianReach(
    places.map(({ reach }) => reach),
    sizes,
  );
  const winds = places.map(({ reach, wind }) =>
    reach < CENTRAL_WITHIN * typical ? "centre" : wind,
  );

  const names = winds.map((wind, label) => {
    const reaches = places.filter((_, other) => winds[other] === wind).map(({ reach }) => reach);
    if (wind === "centre" || reaches.length === 1) return wind;
    const { reach } = places[label];
    return reach === Math.max(...reaches)
      ? `far ${wind}`
      : reach === Math.min(...reaches)
        ? `near ${wind}`
        : wind;
  });
  return distinctNames(names.map(capitalised));
}

/** By rows, since many small clusters far out would make all the large ones seem central. */
function medianReach(reaches: readonly number[], sizes: readonly number[]): number {
  let left = sum(sizes) / 2;
  const outwards = [...reaches.keys()].sort((a, b) => reaches[a] - reaches[b]);
  return reaches[outwards.find((label) => (left -= sizes[label]) < 0) ?? 0];
}

/** Longitudes are measured from the middle of all places, so that the date line makes no gap. */
export function placeContrasts({
  prepared,
  fit: { summary },
  partition,
}: ClusteredTable): Contrast[] {
  const middle = overallCentre(prepared.geometry, partition).values;
  const longitudeAt = 1 - (prepared.metric.latitudeAt ?? 0);
  const values = partition.data.values.map((degrees, at) =>
    at % 2 === longitudeAt ? degreesEast(middle[longitudeAt], degrees) : degrees,
  );
  const sample = { ...partition, data: { ...partition.data, values } };
  return contrastsOf(sample, partition.labels, summary.k).map((contrast, j) => ({
    ...contrast,
    overall: middle[j],
    means: contrast.means.map((mean, label) =>
      mean === null ? null : summary.centroids[label][j],
    ),
    totalShares: null,
  }));
}
