// Where the labels of a map's centres go.
import { sum } from "../../common/numbers";
import type { Point } from "../../common/plane";
import type { View } from "../geography/view";
import type { ScatterSeries, Side } from "../plan/chart";
import { MAP_COLOURS, noMarker } from "../style/palette";

export interface Centre {
  name: string;
  number: string;
  point: Point;
}

/** In shares of the map's width and height. */
type Patch = [left: number, bottom: number, right: number, top: number];

/** On a printed page. Every name counts as equally long, so that renaming one moves no label. */
const LABEL = { nameWidth: 0.16, numberWidth: 0.03, height: 0.05, gap: 0.012 };
/** Of the places. Where names would cover more, or each other, the labels are numbers. */
const MOST_COVERED = 0.15;
/** Among fewer, one place under a label would count for too much. */
const FEW_PLACES = 100;

export function captionAt(point: Point, name: string, side: Side): ScatterSeries {
  return { name, points: [point], marker: noMarker(MAP_COLOURS.scale), caption: side };
}

export function centreCaptions(
  centres: readonly Centre[],
  places: readonly Point[],
  { west, east, south, north }: View,
  mayName: boolean,
): ScatterSeries[] {
  const inShares = ([x, y]: Point): Point => [
    (x - west) / (east - west),
    (y - south) / (north - south),
  ];
  const [spots, dots] = [centres.map(({ point }) => inShares(point)), places.map(inShares)];
  const named = mayName ? arranged(spots, dots, LABEL.nameWidth) : undefined;
  const byName = named !== undefined && named.harm <= MOST_COVERED;
  const { sides } = byName ? named : arranged(spots, dots, LABEL.numberWidth);
  return centres.map(({ name, number, point }, at) =>
    captionAt(point, byName ? name : number, sides[at]),
  );
}

/** Each label takes the side that does least harm: the shares of the dots that it covers, and of itself that is lost. */
function arranged(
  spots: readonly Point[],
  dots: readonly Point[],
  width: number,
): { sides: Side[]; harm: number } {
  const { height, gap } = LABEL;
  const taken = spots.map(([x, y]): Patch => [x - gap, y - gap, x + gap, y + gap]);
  const harmOf = (patch: Patch): number => {
    const [left, bottom, right, top] = patch;
    const covered = dots.filter(([x, y]) => x > left && x < right && y > bottom && y < top);
    const clear = overlap(patch, [0, 0, 1, 1]) - sum(taken.map((other) => overlap(patch, other)));
    // Rounded, so that equal sides stay in their order.
    return (
      Math.fround(
        covered.length / Math.max(dots.length, FEW_PLACES) + 2 - clear / (width * height),
      ) - 1
    );
  };
  const chosen = spots.map(([x, y]) => {
    const choices: [Side, Patch][] = [
      ["top", [x - width / 2, y + gap, x + width / 2, y + gap + height]],
      ["bottom", [x - width / 2, y - gap - height, x + width / 2, y - gap]],
      ["right", [x + gap, y - height / 2, x + gap + width, y + height / 2]],
      ["left", [x - gap - width, y - height / 2, x - gap, y + height / 2]],
    ];
    const best = choices
      .map(([side, patch]) => ({ side, patch, harm: harmOf(patch) }))
      .reduce((least, one) => (one.harm < least.harm ? one : least));
    taken.push(best.patch);
    return best;
  });
  return { sides: chosen.map(({ side }) => side), harm: sum(chosen.map(({ harm }) => harm)) };
}

function overlap(a: Patch, b: Patch): number {
  const along = (side: number): number =>
    Math.max(Math.min(a[side + 2], b[side + 2]) - Math.max(a[side], b[side]), 0);
  return along(0) * along(1);
}
