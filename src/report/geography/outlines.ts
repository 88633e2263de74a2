// Coasts and borders from Natural Earth, cut to a map's view and thinned to what a chart can hold.
import { mesh } from "topojson-client";
import { sum } from "../../common/numbers";
import { leftTurn, type Point } from "../../common/plane";
import { kmAcross, shapeOf, type View } from "./view";

type Line = Point[];

export const MOST_OUTLINE_POINTS = 3_000;
/** In km across the map. In a narrower one even the fine coast would run through the wrong streets. */
const FROM_KM = { fine: 40, coarse: 700 };
/** Of the map's height: less than the eye sees. */
const FINEST_BEND = 1 / 800;
const SEAM = { longitude: 179.99, latitude: -89.9 };

/** Rejects if the atlas cannot be fetched. */
export async function outlinesIn(view: View): Promise<Line[]> {
  const km = kmAcross(view);
  if (km < FROM_KM.fine) return [];
  const { default: atlas } = await (km < FROM_KM.coarse
    ? import("world-atlas/countries-10m.json")
    : import("world-atlas/countries-50m.json"));
  const world = mesh(atlas).coordinates as Line[];
  const turns = [-360, 0, 360].filter((turn) => turn - 180 < view.east && turn + 180 > view.west);
  return thinned(
    turns.flatMap((turn) => world.flatMap((line) => clipped(line, turn, view))),
    view,
  );
}

/** The stretches within the view, of a line that is moved east by `turn`. */
function clipped(line: Line, turn: number, view: View): Line[] {
  const stretches: Line[] = [];
  let isJoined = false;
  for (let at = 1; at < line.length; at++) {
    const [from, to] = [line[at - 1], line[at]];
    const part = isSeam(from, to) ? null : partWithin(from, to, turn, view);
    if (part) {
      const along = (share: number): Point => [
        from[0] + turn + share * (to[0] - from[0]),
        from[1] + share * (to[1] - from[1]),
      ];
      if (!isJoined) stretches.push([along(part[0])]);
      stretches[stretches.length - 1].push(along(part[1]));
    }
    isJoined = part?.[1] === 1;
  }
  return stretches;
}

/** Where the atlas was cut open, which is no coast. */
function isSeam([from, latitude]: Point, [to]: Point): boolean {
  const isAlongDateLine = Math.min(Math.abs(from), Math.abs(to)) > SEAM.longitude;
  return isAlongDateLine || Math.abs(to - from) > 180 || latitude < SEAM.latitude;
}

/** Liang and Barsky's clipping: the shares of the way at which a segment enters and leaves. */
function partWithin(from: Point, to: Point, turn: number, view: View): [number, number] | null {
  const [west, east] = [view.west - turn, view.east - turn];
  if (Math.max(from[0], to[0]) <= west || Math.min(from[0], to[0]) >= east) return null;
  if (Math.max(from[1], to[1]) <= view.south || Math.min(from[1], to[1]) >= view.north) return null;
  const across = [west, east].map((edge) => (edge - from[0]) / (to[0] - from[0]));
  const up = [view.south, view.north].map((edge) => (edge - from[1]) / (to[1] - from[1]));
  const enters = Math.max(0, Math.min(...across), Math.min(...up));
  const leaves = Math.min(1, Math.max(...across), Math.max(...up));
  return enters < leaves ? [enters, leaves] : null;
}

function thinned(lines: Line[], view: View): Line[] {
  const height = view.north - view.south;
  const narrowing = (shapeOf(view) * height) / (view.east - view.west);
  let kept = lines;
  let bend = FINEST_BEND * height;
  do {
    kept = kept.map((line) => simplified(line, bend, narrowing)).filter(({ length }) => length > 0);
    bend *= 1.3;
  } while (sum(kept.map(({ length }) => length + 1)) > MOST_OUTLINE_POINTS);
  return kept;
}

/** Douglas and Peucker's. Nothing is left of an island that is no larger than a bend. */
function simplified(line: Line, bend: number, narrowing: number): Line {
  const flat = line.map(([x, y]): Point => [x * narrowing, y]);
  const apart = (a: number, b: number): number =>
    Math.hypot(flat[a][0] - flat[b][0], flat[a][1] - flat[b][1]);
  if (flat.every((_, at) => apart(0, at) < 4 * bend)) return [];
  const kept = [0];
  const ends = [line.length - 1];
  while (ends.length > 0) {
    const [from, to] = [kept[kept.length - 1], ends[ends.length - 1]];
    const base = apart(from, to);
    let [farthest, most] = [to, bend];
    for (let at = from + 1; at < to; at++) {
      const off =
        base > bend ? Math.abs(leftTurn(flat[from], flat[to], flat[at])) / base : apart(from, at);
      if (off > most) [farthest, most] = [at, off];
    }
    if (farthest === to) kept.push(...ends.splice(-1));
    else ends.push(farthest);
  }
  return kept.map((at) => line[at]);
}
