// The part of the globe that a map shows, on a grid of longitudes and latitudes.
import type { Scatter } from "../../analysis/describe/scatter";
import { extent, median } from "../../common/numbers";
import { eastOf, westEdge, type Point } from "../../common/plane";

/** In degrees. Across the date line, the longitudes run on past 180. */
export interface View {
  west: number;
  east: number;
  south: number;
  north: number;
}

/** Width over height on the ground. Only a view that would reach past the poles or round the globe has another. */
const USUAL_SHAPE = 1.45;
/** Of the places' span, at each side. */
const MARGIN = 0.06;
/** Of the view, so that no marker is cut in half. */
const EDGE_INSET = 0.01;
/** In degrees: about 200 m. */
const LEAST_HEIGHT = 0.002;
const KM_PER_DEGREE = 111.195;

/** A few far places, as Honolulu or a mistyped one, must not shrink all the others. */
const BEYOND = { mostShare: 0.02, fromPlaces: 20 };
/** How many times larger the map must become, and how much more for all places left beyond it. */
const ZOOM = { least: 1.3, perShare: 10 };

/** It holds every centre, and all but a few far places. The longitude is the scatter's first axis. */
export function viewOf({ dots, centroids }: Scatter): View {
  const places = dots.map(({ at }) => at);
  const centres = centroids.filter(([x, y]) => !Number.isNaN(x + y));
  let best = viewAround([...centres, ...places]);
  if (places.length < BEYOND.fromPlaces) return best;

  const flat = places.map((place) => placedIn(best, place));
  const [x, y] = [0, 1].map((side) => median(flat.map((point) => point[side])));
  const reach = ([east, north]: Point): number =>
    Math.max((Math.abs(east - x) * narrowing(y)) / USUAL_SHAPE, Math.abs(north - y));
  flat.sort((a, b) => reach(b) - reach(a));
  let least = best.north - best.south;
  for (let beyond = 1; beyond <= Math.ceil(BEYOND.mostShare * flat.length); beyond++) {
    const view = viewAround([...centres, ...flat.slice(beyond)]);
    const cost = (view.north - view.south) * (ZOOM.least + (ZOOM.perShare * beyond) / flat.length);
    if (cost < least) [best, least] = [view, cost];
  }
  return best;
}

function viewAround(places: readonly (readonly number[])[]): View {
  const edge = westEdge(places.map(([x]) => x));
  const across = extent(places.map(([x]) => eastOf(edge, x)));
  const up = extent(places.map(([, y]) => y));
  const [x, y] = [across, up].map(({ lowest, highest }) => (lowest + highest) / 2);
  const [wide, high] = [across, up].map(
    ({ lowest, highest }) => (highest - lowest) * (1 + 2 * MARGIN),
  );

  const height = Math.min(Math.max(high, (wide * narrowing(y)) / USUAL_SHAPE, LEAST_HEIGHT), 180);
  const south = Math.min(Math.max(y - height / 2, -90), 90 - height);
  const fitting = (height * USUAL_SHAPE) / narrowing(south + height / 2);
  const width = Math.min(Math.max(fitting, wide), 360);
  return { west: x - width / 2, east: x + width / 2, south, north: south + height };
}

/** A place beyond the view lies just within its edge. */
export function placedIn(view: View, place: readonly number[]): Point {
  const [x, y] = nearView(view, place);
  return [within(view.west, view.east, x), within(view.south, view.north, y)];
}

function within(least: number, most: number, value: number): number {
  const inset = EDGE_INSET * (most - least);
  if (value < least) return least + inset;
  return value > most ? most - inset : value;
}

export function isBeyond(view: View, place: readonly number[]): boolean {
  const [x, y] = nearView(view, place);
  return x < view.west || x > view.east || y < view.south || y > view.north;
}

function nearView({ west, east }: View, [longitude, latitude]: readonly number[]): Point {
  return [eastOf((west + east) / 2 - 180, longitude), latitude];
}

/** Along its middle latitude. */
export function kmAcross({ west, east, south, north }: View): number {
  return (east - west) * narrowing((south + north) / 2) * KM_PER_DEGREE;
}

/** Width over height, for a km to be as long across as it is up. */
export function shapeOf(view: View): number {
  return kmAcross(view) / ((view.north - view.south) * KM_PER_DEGREE);
}

/** A degree of longitude, in degrees of latitude. */
function narrowing(latitude: number): number {
  return Math.cos((latitude * Math.PI) / 180);
}
