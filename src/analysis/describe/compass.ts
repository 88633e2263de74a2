// Names for clusters of places, by where each lies among the others.
import { columnOf, toRows } from "../../common/matrix";
import { median, sum } from "../../common/numbers";
import { eastOf, westEdge, type Point } from "../../common/plane";
import { capitalised } from "../../common/wording";
import { RADIANS } from "../../engine/distances/haversine";
import type { ClusteredTable } from "../fit/clustered-table";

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
const CENTRE = "centre";
/** Of the distance from the middle at which a typical cluster lies. */
const CENTRAL_WITHIN = 0.35;
/** Times a typical row's distance from the middle. A cluster beyond it, as Alaska, has no say in the middle. */
const OUTLYING_BEYOND = 3;
/** Of an even share of the rows. Nor has a cluster with less. */
const HANDFUL = 0.25;
/** A wide country has its corners too, so it is taken for up to so many times as high. */
const MOST_STRETCH = 2;
/** Of two in one direction, the far one lies at least so many times as far out. */
const FARTHER = 1.6;

interface Bearing {
  wind: string;
  reach: number;
}

/** They all differ. Any that says "north" lies north of any that says "south", and so for east and west. */
export function compassNames({ prepared, fit, partition }: ClusteredTable): string[] {
  const { latitudeAt = 0 } = prepared.metric;
  const latitudes = [...columnOf(partition.data, latitudeAt)];
  const longitudes = [...columnOf(partition.data, 1 - latitudeAt)];
  const west = westEdge(longitudes);
  const middle = [median(longitudes.map((one) => eastOf(west, one))), median(latitudes)];
  const narrowing = Math.cos(middle[1] * RADIANS);
  const flat = (latitude: number, longitude: number): Point => [
    (eastOf(west, longitude) - middle[0]) * narrowing,
    latitude - middle[1],
  ];

  const centres = toRows(partition.centres).map((at) => flat(at[latitudeAt], at[1 - latitudeAt]));
  const typical = median(latitudes.map((one, row) => Math.hypot(...flat(one, longitudes[row]))));
  const { sizes } = fit.summary;
  const fewest = (HANDFUL * sum(sizes)) / sizes.length;
  const mainland = centres.filter(
    (centre, label) => sizes[label] >= fewest && Math.hypot(...centre) <= OUTLYING_BEYOND * typical,
  );
  const bearings = bearingsOf(centres, mainland.length > 1 ? mainland : centres);

  const names = bearings.map(({ wind }) => wind);
  for (const wind of new Set(names)) {
    const outwards = [...bearings.keys()]
      .filter((label) => bearings[label].wind === wind)
      .sort((a, b) => bearings[a].reach - bearings[b].reach);
    const own = namesWithin(
      wind,
      outwards.map((label) => centres[label]),
      outwards.map((label) => bearings[label].reach),
    );
    outwards.forEach((label, at) => (names[label] = own[at]));
  }
  return names.map(capitalised);
}

/** From the middle of `among`. */
function bearingsOf(centres: readonly Point[], among: readonly Point[]): Bearing[] {
  const middle = [0, 1].map((side) => median(among.map((centre) => centre[side])));
  const [width, height] = middle.map((mid, side) =>
    sum(among.map((centre) => Math.abs(centre[side] - mid))),
  );
  // Two centres have no shape, and stretched they would always lie corner to corner.
  const shape = among.length > 2 && width + height > 0 ? width / height : 1;
  const stretch = Math.min(Math.max(shape, 1 / MOST_STRETCH), MOST_STRETCH);
  const offset = ([x, y]: Point): Point => [x - middle[0], (y - middle[1]) * stretch];
  const typical = median(among.map((centre) => Math.hypot(...offset(centre))));
  return centres.map(offset).map(([east, north]) => {
    const reach = Math.hypot(east, north);
    const eighths = Math.round((Math.atan2(east, north) / (2 * Math.PI)) * WINDS.length);
    const wind = WINDS[(eighths + WINDS.length) % WINDS.length];
    return { reach, wind: reach <= CENTRAL_WITHIN * typical ? CENTRE : wind };
  });
}

/** Tells apart those of one direction, which come from the nearest outwards. */
function namesWithin(
  wind: string,
  centres: readonly Point[],
  reaches: readonly number[],
): string[] {
  const { length } = centres;
  if (length === 1) return [wind];
  if (wind !== CENTRE && reaches[length - 1] >= FARTHER * reaches[length - 2]) {
    const rest = namesWithin(wind, centres.slice(0, -1), reaches.slice(0, -1));
    const isFarTaken = rest.includes(`far ${wind}`);
    if (!isFarTaken) return [...(length === 2 ? [`near ${wind}`] : rest), `far ${wind}`];
  }
  const parts = bearingsOf(centres, centres).map((bearing) => bearing.wind);
  if (new Set(parts).size < length) return centres.map((_, at) => `${wind} ${at + 1}`);
  return parts.map((part) => (part === CENTRE ? wind : `${wind} (${part}ern part)`));
}
