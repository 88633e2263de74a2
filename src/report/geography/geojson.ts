// A result on the globe as RFC 7946 has it: longitude first, rings anticlockwise and cut at the date line.
import type { RunResult } from "../../analysis/analyze";
import { Refusal, say } from "../../common/message";
import { sum } from "../../common/numbers";
import { convexHull, eastOf, leftTurn, westEdge, type Point } from "../../common/plane";
import { clusterColour } from "../style/palette";
import { stopsOf, type Stop } from "./stops";

type Geometry =
  | { type: "Point"; coordinates: Point }
  | { type: "MultiPoint"; coordinates: Point[] }
  | { type: "Polygon"; coordinates: Point[][] }
  | { type: "MultiPolygon"; coordinates: Point[][][] };

/** The territories come first, so that their centres and places are drawn over them. */
export function geoJsonOf({ analysis, places, scatter }: RunResult): string {
  if (!places) {
    throw new Refusal(
      say`GeoJSON holds places, but these clusters are not on the globe. Set {metric=haversine}, on a
      table with a latitude and a longitude.`,
    );
  }
  const [noise, ...territories] = stopsOf(analysis, places);
  const belonging = (label: number): object => ({
    cluster: label + 1,
    clusterName: analysis.names[label],
  });
  const totals = (stops: readonly Stop[]): object => ({
    stops: stops.length,
    ...(places.loads && { load: sum(stops.map(({ load }) => load ?? 0)) }),
    totalKm: sum(stops.map(({ km }) => km ?? 0)),
  });
  const place = ({ name, row, at, load, km }: Stop, owner: object): string =>
    feature(point(at), { kind: "place", name, row, ...owner, load, km });

  const features = [
    ...territories.flatMap((stops, label) => {
      if (stops.length === 0) return [];
      const own = { name: analysis.names[label], ...belonging(label), ...totals(stops) };
      const { fill } = clusterColour(label + 1);
      return feature(areaOf(stops), { kind: "territory", ...own, fill });
    }),
    ...scatter.centroids.map(([x, y], label) =>
      feature(point([x, y]), { kind: "centre", name: analysis.names[label], ...belonging(label) }),
    ),
    ...territories.flatMap((stops, label) => stops.map((stop) => place(stop, belonging(label)))),
    ...noise.map((stop) => place(stop, { cluster: null, clusterName: null })),
  ];
  return `{"type":"FeatureCollection","features":[\n${features.join(",\n")}\n]}\n`;
}

function feature(geometry: Geometry, properties: object): string {
  return JSON.stringify({ type: "Feature", properties, geometry });
}

function point(at: Point): Geometry {
  return { type: "Point", coordinates: onGlobe(at) };
}

function onGlobe([x, y]: Point): Point {
  return [Math.abs(x) <= 180 ? x : eastOf(-180, x), y];
}

/** The convex hull. Stops that lie on one line have no area, and are given as their ends. */
function areaOf(stops: readonly Stop[]): Geometry {
  const west = westEdge(stops.map(({ at }) => at[0]));
  const unrolled = stops.map(({ at: [x, y] }): Point => [eastOf(west, x), y]);
  const hull = convexHull(unrolled, (at) => at);
  const sides = [
    sideOfDateLine(hull, -1),
    sideOfDateLine(hull, 1).map(([x, y]): Point => [x - 360, y]),
  ];
  const rings = sides.filter(hasArea).map((ring) => [...ring, ring[0]]);
  if (rings.length === 0) return { type: "MultiPoint", coordinates: hull.map(onGlobe) };
  return rings.length === 1
    ? { type: "Polygon", coordinates: rings }
    : { type: "MultiPolygon", coordinates: rings.map((ring) => [ring]) };
}

/** The part of a convex ring that lies east (1) or west (-1) of 180°. */
function sideOfDateLine(ring: readonly Point[], side: 1 | -1): Point[] {
  return ring.flatMap(([x, y], at) => {
    const [nextX, nextY] = ring[(at + 1) % ring.length];
    const corners: Point[] = side * (x - 180) >= 0 ? [[x, y]] : [];
    if ((x - 180) * (nextX - 180) < 0)
      corners.push([180, y + ((nextY - y) * (180 - x)) / (nextX - x)]);
    return corners;
  });
}

/** In square degrees: less than a hand's breadth squared, but more than rounding leaves. */
const NO_AREA = 1e-12;

function hasArea(ring: readonly Point[]): boolean {
  return ring.some((corner, at) => at > 1 && leftTurn(ring[0], ring[at - 1], corner) > NO_AREA);
}
